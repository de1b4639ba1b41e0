//! Finds the regulations to publish, and gives each a name of its own.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use super::names::{Unique, slug};
use super::{PublishError, bag};
use crate::interpret::grammar::Vocabulary;
use crate::write::folder::{Folder, check_corrections_applied};
use crate::write::xml;

pub const REGULATION: &str = "regulation.xml";

pub struct Input {
    pub xml: PathBuf,
    /// The document's name, with a number where another document has the same.
    pub name: String,
    /// The name of its folders in the dataset.
    pub folder: String,
    /// The vocabulary of its output folder.
    pub taught: Vocabulary,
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
    let is_dataset = |folder: &Path| folder.join(bag::DECLARATION).exists();
    for outcome in paths
        .iter()
        .flat_map(|path| xml::find_except(path, is_dataset))
    {
        let identified = outcome.and_then(|(xml, regulation)| {
            let checksum = bag::checksum(&xml).map_err(|it| format!("{}: {it}", xml.display()))?;
            let taught = Folder::vocabulary_behind(&xml).map_err(|it| it.to_string())?;
            check_corrections_applied(&xml).map_err(|it| it.to_string())?;
            Ok(((regulation.document, checksum), (xml, taught)))
        });
        match identified {
            Ok((identity, input)) => drop(found.entry(identity).or_insert(input)),
            Err(failure) => failures.push(failure),
        }
    }
    failures.dedup();
    if !failures.is_empty() {
        return Err(PublishError::Unreadable(failures));
    }
    let (mut names, mut folders) = (Unique::default(), Unique::default());
    let inputs = found.into_iter().map(|((wanted, _), (xml, taught))| {
        // An empty name would be a missing key in the tables.
        let name = names.take(if wanted.is_empty() {
            "unnamed"
        } else {
            &wanted
        });
        let folder = folders.take(&slug(&name));
        Input {
            xml,
            name,
            folder,
            taught,
        }
    });
    Ok(inputs.collect())
}
