//! `bvs correct --from`, with someone else's decisions.

use std::path::Path;

use super::open_document::{OpenDocument, refresh};
use crate::app::commands::{Exit, Failure, named_or_only, print, shell_word};
use crate::app::exchange;
use crate::review::corrections::{Refusal, Returned};
use crate::write::folder::{Folder, Lock};

/// The document that a file is about, by what it says itself or else by the folder that it is in.
fn document_of(folder: &Folder, file: &Path, returned: &Returned) -> Result<String, Failure> {
    let names = folder.documents().map_err(Failure::unreadable)?;
    let home = file.canonicalize().ok();
    let home = home.as_deref().and_then(Path::parent);
    let beside = home.filter(|it| it.join("regulation.xml").exists());
    let beside = beside.and_then(|it| Some(it.file_name()?.to_string_lossy().into_owned()));
    match returned.document.clone().or(beside) {
        None => named_or_only(folder, None),
        Some(name) if names.contains(&name) => Ok(name),
        Some(name) => Err(Failure::unreadable(format!(
            "{}: it holds decisions on {}, which this folder does not have. If that station has \
             another name here, give it with --document",
            file.display(),
            returned.subject().unwrap_or(name),
        ))),
    }
}

/// Takes the whole file, or nothing of it.
pub fn run(
    (folder, lock, out): (&Folder, &Lock, &Path),
    (file, bytes): (&Path, &[u8]),
    document: Option<&str>,
) -> Result<Exit, Failure> {
    let refused = |cause: Refusal| Failure::unreadable(format!("{}: {cause}", file.display()));
    let returned = Returned::parse(bytes).map_err(refused)?;
    let document = match document {
        Some(name) => name.to_owned(),
        None => document_of(folder, file, &returned)?,
    };
    let mut opened = OpenDocument::open(folder, &document)?;
    let station = opened.regulation.station.as_deref();
    let merged = exchange::merge(&returned, &mut opened.stored, station).map_err(refused)?;
    let mut report = merged.report().en + "\n";
    if !merged.is_empty() {
        report += &opened.save_merged(folder, lock)?;
        refresh(folder, lock);
    }
    let open = opened.disagreements();
    if !open.is_empty() {
        report += &format!(
            "{open}To take a side, open the review page, or run: bvs correct {} -d {} --choose NUMBER\n",
            shell_word(out),
            shell_word(Path::new(&document)),
        );
    }
    print(report).map(|()| Exit::Done)
}
