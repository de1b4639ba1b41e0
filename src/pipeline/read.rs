//! Reading alone: the pages of each document, handed on as sheets.

use std::path::Path;

use super::scans::ScanReader;
use super::{Options, Problem, Progress, Unread};
use crate::input::{self, Document, Kind};
use crate::sheet::Sheet;

/// Reads the scans at `input` one after another. Fails only for a [`Problem::Machine`].
pub fn read(
    input: &Path,
    options: &Options,
    mut deliver: impl FnMut(&Document, &[Sheet]) -> Result<(), Problem>,
) -> Result<Vec<Unread>, Problem> {
    let excluded: Vec<&Path> = options.overlays.as_deref().into_iter().collect();
    let mut found = input::discover(&[input.to_owned()], &excluded);
    let mut unread: Vec<_> = found
        .failures
        .iter()
        .map(|(p, e)| Unread::whole(p, e))
        .collect();
    found
        .documents
        .retain(|document| document.kind == Kind::Scan);
    if found.documents.is_empty() && unread.is_empty() {
        unread.push(Unread::whole(input, "there are no page images in it"));
    }
    let reader = ScanReader::new(options, false);
    let counts: Vec<_> = found.documents.iter().map(|d| reader.count(d)).collect();
    let progress = Progress::of_pages(counts.iter().flatten().copied().map(u64::from).sum());
    for (document, pages) in found.documents.iter().zip(counts) {
        let done = pages.and_then(|pages| {
            reader.tesseract()?;
            let reading = reader.read((document, &document.name), pages, None, &progress)?;
            let any_read = reading.failures.len() < pages as usize;
            let failures = reading.failures.into_iter();
            unread.extend(failures.map(|(page, cause)| Unread::page(document, page, cause)));
            if any_read {
                deliver(document, &reading.sheets)
            } else {
                Ok(())
            }
        });
        match done {
            Err(Problem::Input(cause)) => unread.push(Unread::document(document, cause)),
            done => done?,
        }
    }
    Ok(unread)
}
