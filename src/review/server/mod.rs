//! `bvs review`: serves an output folder on loopback, and takes decisions.

mod files;
pub mod http;

use std::io;
use std::net::{Ipv4Addr, SocketAddr, TcpListener, TcpStream};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};

use crate::read::input::OUTPUT_INDEX;
use crate::review::pages::{CARPET_PAGE, HOME_PAGE, WORDS_PAGE};
use http::{HttpRequest, Response, StatusCode};

/// Several times what a few tabs keep open.
const MOST_CONNECTIONS: usize = 128;

/// The documents that are served, and where decisions on them are kept.
pub trait Documents: Sync {
    /// A document's page, for editing.
    fn page(&self, document: &str) -> Result<Response, StatusCode>;
    /// A document's values and post letters, side by side.
    fn carpet(&self, document: &str) -> Result<Response, StatusCode>;
    /// Takes the decision that a page posts.
    fn decide(&self, document: &str, body: &[u8]) -> Result<Response, StatusCode>;
    /// A document's page as one file, for a volunteer.
    fn export(&self, document: &str) -> Result<Response, StatusCode>;
    /// Merges a file of someone else's decisions.
    fn merge(&self, document: &str, file: &[u8]) -> Result<Response, StatusCode>;
    /// The page of the unknown words, for teaching.
    fn words(&self) -> Response;
    /// Takes the answer that this page posts.
    fn teach(&self, body: &[u8]) -> Result<Response, StatusCode>;
    /// Takes up what was changed in the vocabulary file since the last call.
    fn follow_vocabulary(&self);
    /// Does what an answer need not wait for. After a failure, the next call tries again.
    fn catch_up(&self);
}

pub struct Server {
    listener: TcpListener,
    address: SocketAddr,
    root: PathBuf,
    documents: Box<dyn Documents>,
}

impl Server {
    /// On loopback only. Port 0 is any free port.
    pub fn listen(port: u16) -> io::Result<TcpListener> {
        TcpListener::bind((Ipv4Addr::LOCALHOST, port))
    }

    pub fn new(
        listener: TcpListener,
        root: &Path,
        documents: Box<dyn Documents>,
    ) -> io::Result<Self> {
        Ok(Self {
            address: listener.local_addr()?,
            listener,
            root: root.canonicalize()?,
            documents,
        })
    }

    pub fn url(&self) -> String {
        format!("http://{}/", self.address)
    }

    /// Serves until the process is stopped.
    pub fn serve(&self) {
        let open = AtomicUsize::new(0);
        std::thread::scope(|scope| {
            for stream in self.listener.incoming().flatten() {
                if open.load(Ordering::Relaxed) < MOST_CONNECTIONS {
                    open.fetch_add(1, Ordering::Relaxed);
                    let open = &open;
                    scope.spawn(move || {
                        self.converse(stream);
                        open.fetch_sub(1, Ordering::Relaxed);
                    });
                }
            }
        });
    }

    fn converse(&self, mut stream: TcpStream) {
        let request = HttpRequest::read(&mut stream);
        let response = request.and_then(|request| self.respond(&request));
        // A browser that has gone needs no answer.
        response.unwrap_or_else(Response::from).send(stream).ok();
        self.documents.catch_up();
    }

    /// Whether a `Host` names this server. Any other name is a site that points itself at loopback.
    fn is_own(&self, host: &str) -> bool {
        let (name, port) = host.split_once(':').unwrap_or((host, "80"));
        (name == "127.0.0.1" || name.eq_ignore_ascii_case("localhost"))
            && port == self.address.port().to_string()
    }

    fn respond(&self, request: &HttpRequest) -> Result<Response, StatusCode> {
        let host = request.header("host").filter(|host| self.is_own(host));
        let own_origin = format!("http://{}", host.ok_or(StatusCode::Forbidden)?);
        let origin = request.header("origin");
        let is_read = matches!(request.method.as_str(), "GET" | "HEAD");
        if !origin.map_or(is_read, |origin| origin == own_origin) {
            return Err(StatusCode::Forbidden);
        }

        let segments = request.segments().ok_or(StatusCode::NotFound)?;
        let segments: Vec<&str> = segments.iter().map(String::as_str).collect();
        let is_own_path = matches!(segments[..], [WORDS_PAGE | "teach"]);
        if !is_own_path && !files::is_public(&self.root, &segments[..segments.len().min(1)]) {
            return Err(StatusCode::NotFound);
        }
        let json = || match request.header("content-type") {
            Some(kind) if kind.starts_with("application/json") => Ok(&request.body),
            _ => Err(StatusCode::UnsupportedMediaType),
        };
        self.documents.follow_vocabulary();
        let response = match (request.method.as_str(), &segments[..]) {
            ("POST", [document, "decide"]) => self.documents.decide(document, json()?)?,
            ("POST", [document, "merge"]) => self.documents.merge(document, &request.body)?,
            ("POST", ["teach"]) => self.documents.teach(json()?)?,
            _ if !is_read => return Err(StatusCode::MethodNotAllowed),
            (_, []) => files::read(&self.root, &[OUTPUT_INDEX])?,
            (_, [WORDS_PAGE]) => self.documents.words(),
            (_, [document, "review.html"]) => self.documents.page(document)?,
            (_, [document, CARPET_PAGE]) => self.documents.carpet(document)?,
            (_, [document, HOME_PAGE]) => self.documents.export(document)?,
            (_, path) => files::read(&self.root, path)?,
        };
        Ok(if request.method == "HEAD" {
            response.without_body()
        } else {
            response
        })
    }
}
