//! What the two processes tell each other: one line of JSON for each message.

use std::ffi::OsString;
use std::io::{self, BufRead, Write};

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::app::pipeline::Problem;
use crate::domain::origin::PageNo;
use crate::domain::sheet::Sheet;
use crate::write::folder;

/// Ties events to the request that they answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Ticket(pub u64);

/// Paths travel as `OsString`, which need not be UTF-8.
#[derive(Clone, Serialize, Deserialize)]
pub enum WorkerRequest {
    Preflight { lang: String },
    Count { files: Vec<OsString> },
    Read(Job),
}

/// One batch of a document's pages.
#[derive(Clone, Serialize, Deserialize)]
pub struct Job {
    pub files: Vec<OsString>,
    pub first: PageNo,
    /// The batch may end before this page, but never after it.
    pub last: PageNo,
    /// Pages that are not to be touched, and what to say of them.
    pub skip: Vec<(PageNo, String)>,
    pub lang: String,
    pub regulations: bool,
    /// The folder for the pictures, and the scratch folder that they pass through.
    pub pictures: Option<(OsString, OsString)>,
    pub overlays: Option<OsString>,
}

#[derive(Serialize, Deserialize)]
pub enum Event {
    Began(PageNo),
    Progressed,
    Answered(Result<WorkerAnswer, Problem>),
}

#[derive(Serialize, Deserialize)]
pub enum WorkerAnswer {
    TesseractVersion(String),
    Count(u32),
    Read(PagesRead),
}

/// A run of pages as they were read.
#[derive(Serialize, Deserialize)]
pub struct PagesRead {
    pub sheets: Vec<Sheet>,
    pub failures: Vec<(PageNo, String)>,
    /// The pages whose picture was saved, in order.
    pub pictures: Vec<PageNo>,
    /// The width and height of each page as it was decoded.
    pub sizes: Vec<(PageNo, (u32, u32))>,
    /// The first page that was not read.
    pub next: PageNo,
    /// A page failed in a way that may not recur, so this is not to be cached.
    pub crashed: bool,
}

impl PagesRead {
    pub fn before(next: PageNo) -> Self {
        Self {
            sheets: Vec::new(),
            failures: Vec::new(),
            pictures: Vec::new(),
            sizes: Vec::new(),
            next,
            crashed: false,
        }
    }

    /// For exports, which have one page for each image.
    pub fn join_sheets_of_one_image(&mut self) {
        self.sheets.dedup_by(|second, first| {
            let [one, other] = [&*first, &*second].map(|it| it.pages.first().map(|it| it.number));
            if one == other {
                first.rows.append(&mut second.rows);
            }
            one == other
        });
    }

    pub fn append(&mut self, more: Self) {
        self.sheets.extend(more.sheets);
        self.failures.extend(more.failures);
        self.pictures.extend(more.pictures);
        self.sizes.extend(more.sizes);
        self.next = more.next;
        self.crashed |= more.crashed;
    }
}

/// Starts on a new line, in case a C library has printed half of one.
pub fn send(mut pipe: impl Write, ticket: Ticket, message: &impl Serialize) -> io::Result<()> {
    pipe.write_all(&[b"\n", &folder::json(&(ticket, message))[..], b"\n"].concat())?;
    pipe.flush()
}

/// The messages until the pipe closes. Other lines are passed over.
pub fn receive<T: DeserializeOwned>(pipe: impl BufRead) -> impl Iterator<Item = (Ticket, T)> {
    let lines = pipe.split(b'\n').map_while(Result::ok);
    lines.filter_map(|line| serde_json::from_slice(&line).ok())
}
