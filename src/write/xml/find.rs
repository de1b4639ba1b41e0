//! The regulations at a path.

use std::path::{Path, PathBuf};

use walkdir::{DirEntry, WalkDir};

use super::{XmlError, read_file};
use crate::domain::regulation::Regulation;
use crate::read::input::FileFormat;

/// A regulation with its file, or why a file is none.
type FoundRegulation = Result<(PathBuf, Regulation), String>;

/// The file itself, or every regulation in a folder, read one at a time.
pub fn find(path: &Path) -> impl Iterator<Item = FoundRegulation> {
    find_except(path, |_| false)
}

/// As [`find`], without the folders within that are `passed_over`.
pub fn find_except(
    path: &Path,
    passed_over: fn(&Path) -> bool,
) -> impl Iterator<Item = FoundRegulation> {
    let is_visible = move |entry: &DirEntry| {
        let is_hidden = entry.file_name().as_encoded_bytes().starts_with(b".");
        entry.depth() == 0 || !(is_hidden || passed_over(entry.path()))
    };
    let walker = WalkDir::new(path).follow_links(true).sort_by_file_name();
    let entries = walker.into_iter().filter_entry(is_visible);
    let mut found = entries.filter_map(read).peekable();
    let advice = "holds no regulation XML; run `bvs convert` first";
    let none = (found.peek().is_none()).then(|| Err(format!("{}: {advice}", path.display())));
    found.chain(none)
}

/// Whether its name is that of a scan or a transcript.
fn is_source(path: &Path) -> bool {
    let is_xml = path
        .extension()
        .is_some_and(|it| it.eq_ignore_ascii_case("xml"));
    !is_xml && FileFormat::named(path).is_some()
}

fn read(entry: Result<DirEntry, walkdir::Error>) -> Option<FoundRegulation> {
    let entry = match entry {
        Ok(entry) => entry,
        Err(error) => {
            let cause = error.path().zip(error.io_error());
            return Some(Err(cause.map_or(error.to_string(), |(path, cause)| {
                format!("{}: {cause}", path.display())
            })));
        }
    };
    let must_be_one = entry.depth() == 0 || entry.file_name() == "regulation.xml";
    let is_xml = (entry.path().extension()).is_some_and(|e| e.eq_ignore_ascii_case("xml"));
    if entry.file_type().is_dir() || !(must_be_one || is_xml) {
        return None;
    }
    match read_file(entry.path()) {
        Err(error) if is_source(entry.path()) && !matches!(error.cause, XmlError::Io(_)) => {
            Some(Err(format!(
                "{0}: this is not a regulation's XML. Convert it first, with `bvs convert {0} -o OUT`, and name OUT here",
                entry.path().display()
            )))
        }
        Ok(regulation) => Some(Ok((entry.into_path(), regulation))),
        Err(error) if matches!(error.cause, XmlError::NotARegulation(_)) && !must_be_one => None,
        Err(error) => Some(Err(error.to_string())),
    }
}
