//! Finds the regulations to publish, and gives each a name of its own.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use walkdir::{DirEntry, WalkDir};

use super::names::{Unique, slug};
use super::{PublishError, bag};
use crate::xml::{self, XmlError};

pub const REGULATION: &str = "regulation.xml";

pub struct Input {
    pub xml: PathBuf,
    /// The document's name, with a number where another document has the same.
    pub name: String,
    /// The name of its folders in the dataset.
    pub folder: String,
}

impl Input {
    /// A file of the document's own folder. An XML file under another name has no such folder.
    pub fn beside(&self, name: &str) -> Option<PathBuf> {
        let path = self.xml.with_file_name(name);
        (self.xml.ends_with(REGULATION) && path.is_file()).then_some(path)
    }
}

/// In an order that does not depend on how the inputs were given. A copy counts once.
pub fn gather(paths: &[PathBuf]) -> Result<Vec<Input>, PublishError> {
    let mut found = BTreeMap::new();
    let mut failures = Vec::new();
    for path in paths {
        let outcomes: Vec<_> = walk(path).filter_map(|e| identify(e).transpose()).collect();
        if outcomes.is_empty() {
            let advice = "holds no regulation XML; run `bvs convert` first";
            failures.push(format!("{}: {advice}", path.display()));
        }
        for outcome in outcomes {
            match outcome {
                Ok((identity, xml)) => drop(found.entry(identity).or_insert(xml)),
                Err(failure) => failures.push(failure),
            }
        }
    }
    if !failures.is_empty() {
        return Err(PublishError::Unreadable(failures));
    }
    let (mut names, mut folders) = (Unique::default(), Unique::default());
    let inputs = found.into_iter().map(|((wanted, _), xml)| {
        // An empty name would be a missing key in the tables.
        let name = names.take(if wanted.is_empty() {
            "unnamed"
        } else {
            &wanted
        });
        let folder = folders.take(&slug(&name));
        Input { xml, name, folder }
    });
    Ok(inputs.collect())
}

/// Passes over hidden files, and over datasets within the input.
fn walk(path: &Path) -> impl Iterator<Item = Result<DirEntry, walkdir::Error>> {
    let is_wanted = |entry: &DirEntry| {
        let is_hidden = entry.file_name().as_encoded_bytes().starts_with(b".");
        entry.depth() == 0 || !(is_hidden || entry.path().join(bag::DECLARATION).exists())
    };
    let walker = WalkDir::new(path).follow_links(true).sort_by_file_name();
    walker.into_iter().filter_entry(is_wanted)
}

/// A document's name and the checksum of its file.
type Identity = (String, String);

fn identify(
    entry: Result<DirEntry, walkdir::Error>,
) -> Result<Option<(Identity, PathBuf)>, String> {
    let entry = entry.map_err(|error| match (error.path(), error.io_error()) {
        (Some(path), Some(cause)) => format!("{}: {cause}", path.display()),
        _ => error.to_string(),
    })?;
    let path = entry.path();
    let must_be_one = entry.depth() == 0 || path.ends_with(REGULATION);
    let is_xml = (path.extension()).is_some_and(|extension| extension.eq_ignore_ascii_case("xml"));
    if !entry.file_type().is_file() || !(is_xml || must_be_one) {
        return Ok(None);
    }
    let name = match xml::read_file(path) {
        Ok(regulation) => regulation.document,
        Err(e) if matches!(e.cause, XmlError::NotARegulation(_)) && !must_be_one => {
            return Ok(None);
        }
        Err(error) => return Err(error.to_string()),
    };
    let sum = bag::checksum(path).map_err(|error| format!("{}: {error}", path.display()))?;
    Ok(Some(((name, sum), entry.into_path())))
}
