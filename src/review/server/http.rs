//! Just enough HTTP: one request on each connection, within fixed limits.

use std::io::{self, Read, Write};
use std::net::{Shutdown, TcpStream};
use std::time::Duration;

use percent_encoding::percent_decode_str;

use crate::review::corrections::LARGEST_RETURN;

const LARGEST_HEAD: usize = 32 * 1024;
const MOST_HEADERS: usize = 64;
const LARGEST_BODY: usize = 256 * 1024;
const PATIENCE: Duration = Duration::from_secs(20);
/// Closing a connection with unread bytes resets it, and the client may then miss the refusal.
const MOST_DISCARDED: u64 = 64 * 1024 * 1024;

/// The pages load nothing from elsewhere, and no other site may frame or embed them.
const PROTECTIONS: &str = "Content-Security-Policy: default-src 'none'; img-src 'self' data:; \
    style-src 'unsafe-inline'; script-src 'unsafe-inline'; connect-src 'self'; base-uri 'none'; \
    frame-ancestors 'none'\r\n\
    Cross-Origin-Resource-Policy: same-origin\r\n\
    X-Content-Type-Options: nosniff\r\n";

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "title_case")]
pub enum StatusCode {
    Ok = 200,
    BadRequest = 400,
    Forbidden = 403,
    NotFound = 404,
    MethodNotAllowed = 405,
    Conflict = 409,
    LengthRequired = 411,
    ContentTooLarge = 413,
    UnsupportedMediaType = 415,
    UnprocessableContent = 422,
    RequestHeaderFieldsTooLarge = 431,
    InternalServerError = 500,
}

impl StatusCode {
    /// Why a request gets this answer, in English and Dutch.
    fn reason(self) -> [&'static str; 2] {
        match self {
            Self::Ok => ["Done.", "Klaar."],
            Self::BadRequest => [
                "The request was cut short, or is not one that these pages send. Reload the page and try again.",
                "Het verzoek is onvolledig of komt niet van deze pagina’s. Laad de pagina opnieuw en probeer het nog eens.",
            ],
            Self::Forbidden => [
                "bvs review answers only its own pages, and the Host or Origin of this request is not its own. Open the address that it printed, on the same computer.",
                "bvs review antwoordt alleen aan zijn eigen pagina’s, en dit verzoek heeft een andere Host of Origin. Open op dezelfde computer het adres dat bij het starten is getoond.",
            ],
            Self::NotFound => [
                "The output folder has no such page or document. The list of documents is at /.",
                "Deze pagina of dit document staat niet in de uitvoermap. De lijst met documenten staat op /.",
            ],
            Self::MethodNotAllowed => [
                "This address can only be read, with GET or HEAD.",
                "Dit adres kan alleen worden gelezen, met GET of HEAD.",
            ],
            Self::Conflict => [
                "The document was changed in the meantime. Reload the page.",
                "Het document is intussen gewijzigd. Laad de pagina opnieuw.",
            ],
            Self::LengthRequired => [
                "A request must give its Content-Length, and cannot come in chunks.",
                "Een verzoek moet een Content-Length hebben en mag niet in delen komen.",
            ],
            Self::ContentTooLarge => [
                "This is too much to send at once. Send it in smaller parts.",
                "Dit is te veel om in één keer te versturen. Verstuur het in kleinere delen.",
            ],
            Self::UnsupportedMediaType => [
                "A decision must be sent as application/json.",
                "Een beslissing moet als application/json worden verstuurd.",
            ],
            Self::UnprocessableContent => [
                "This decision does not fit the document.",
                "Deze beslissing past niet bij het document.",
            ],
            Self::RequestHeaderFieldsTooLarge => [
                "The headers of the request are too long. Clear the browser's cookies for this address.",
                "De headers van het verzoek zijn te lang. Wis in de browser de cookies voor dit adres.",
            ],
            Self::InternalServerError => [
                "The output folder could not be read or written.",
                "De uitvoermap kon niet worden gelezen of bijgewerkt.",
            ],
        }
    }
}

pub struct HttpRequest {
    pub method: String,
    target: String,
    headers: Vec<(String, String)>,
    pub body: Vec<u8>,
}

impl HttpRequest {
    pub fn read(stream: &mut TcpStream) -> Result<Self, StatusCode> {
        let broken = |_| StatusCode::BadRequest;
        stream.set_read_timeout(Some(PATIENCE)).map_err(broken)?;
        let mut bytes = Vec::new();
        let mut request = loop {
            let mut chunk = [0; 4096];
            match stream.read(&mut chunk).map_err(broken)? {
                0 => return Err(StatusCode::BadRequest),
                count => bytes.extend(&chunk[..count]),
            }
            match Self::parse(&bytes)? {
                Some(request) => break request,
                None if bytes.len() > LARGEST_HEAD => {
                    return Err(StatusCode::RequestHeaderFieldsTooLarge);
                }
                None => {}
            }
        };

        if request.header("transfer-encoding").is_some() {
            return Err(StatusCode::LengthRequired);
        }
        let length = request.header("content-length").unwrap_or("0");
        let length: usize = length.parse().map_err(|_| StatusCode::BadRequest)?;
        let is_file = request.target.ends_with("/merge");
        if length
            > if is_file {
                LARGEST_RETURN
            } else {
                LARGEST_BODY
            }
        {
            return Err(StatusCode::ContentTooLarge);
        }
        let received = request.body.len().min(length);
        request.body.resize(length, 0);
        stream
            .read_exact(&mut request.body[received..])
            .map_err(broken)?;
        Ok(request)
    }

    /// The request, once its head is whole, with as much of the body as there is.
    fn parse(bytes: &[u8]) -> Result<Option<Self>, StatusCode> {
        let mut headers = [httparse::EMPTY_HEADER; MOST_HEADERS];
        let mut head = httparse::Request::new(&mut headers);
        let httparse::Status::Complete(length) =
            head.parse(bytes).map_err(|_| StatusCode::BadRequest)?
        else {
            return Ok(None);
        };
        let header = |header: &httparse::Header| {
            (
                header.name.to_lowercase(),
                String::from_utf8_lossy(header.value).into_owned(),
            )
        };
        Ok(Some(Self {
            method: head.method.unwrap_or_default().to_owned(),
            target: head.path.unwrap_or_default().to_owned(),
            headers: head.headers.iter().map(header).collect(),
            body: bytes[length..].to_vec(),
        }))
    }

    /// `name` is in lower case.
    pub fn header(&self, name: &str) -> Option<&str> {
        let found = self.headers.iter().find(|(other, _)| other == name);
        found.map(|(_, value)| value.as_str())
    }

    /// The decoded parts of the path.
    pub fn segments(&self) -> Option<Vec<String>> {
        let path = self.target.strip_prefix('/')?.split('?').next()?;
        let decoded = |segment| Some(percent_decode_str(segment).decode_utf8().ok()?.into_owned());
        path.split_terminator('/').map(decoded).collect()
    }
}

pub struct Response {
    status: StatusCode,
    media_type: &'static str,
    length: usize,
    body: Vec<u8>,
}

impl From<StatusCode> for Response {
    fn from(status: StatusCode) -> Self {
        let [en, nl] = status.reason();
        Self::text(status, format!("{status}\n{en}\n{nl}\n"))
    }
}

impl Response {
    pub const HTML: &str = "text/html; charset=utf-8";

    pub fn new(status: StatusCode, media_type: &'static str, body: impl Into<Vec<u8>>) -> Self {
        let body = body.into();
        Self {
            status,
            media_type,
            length: body.len(),
            body,
        }
    }

    pub fn text(status: StatusCode, text: String) -> Self {
        Self::new(status, "text/plain; charset=utf-8", text)
    }

    pub fn without_body(self) -> Self {
        Self {
            body: Vec::new(),
            ..self
        }
    }

    pub fn send(self, mut stream: TcpStream) -> io::Result<()> {
        let Self {
            status,
            media_type,
            length,
            body,
        } = self;
        let head = format!(
            "HTTP/1.1 {} {status}\r\nContent-Type: {media_type}\r\nContent-Length: {length}\r\n\
             Cache-Control: no-cache\r\nConnection: close\r\n{PROTECTIONS}\r\n",
            status as u16
        );
        stream.set_nodelay(true)?;
        stream.set_write_timeout(Some(PATIENCE))?;
        stream.write_all(head.as_bytes())?;
        stream.write_all(&body)?;
        stream.shutdown(Shutdown::Write)?;
        io::copy(&mut stream.take(MOST_DISCARDED), &mut io::sink()).map(drop)
    }
}
