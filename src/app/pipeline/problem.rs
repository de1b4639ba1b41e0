//! What can go wrong with one input, or with the run as a whole.

use std::fmt;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use crate::domain::origin::PageNo;
use crate::read::input::{InputDocument, InputError, on_disk};
use crate::write::folder::OutputError;

/// An input, or one page of it, that could not be read. The run goes on.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Unread {
    pub path: PathBuf,
    pub page: Option<PageNo>,
    pub cause: String,
}

impl Unread {
    pub fn whole(path: &Path, cause: impl ToString) -> Self {
        Self {
            path: path.to_owned(),
            page: None,
            cause: cause.to_string(),
        }
    }

    pub fn all(failures: &[(PathBuf, InputError)]) -> Vec<Self> {
        let whole = |(path, cause): &(PathBuf, InputError)| Self::whole(path, cause);
        failures.iter().map(whole).collect()
    }

    pub fn document(document: &InputDocument, cause: String) -> Self {
        match document.files.as_slice() {
            [file] => Self::whole(file, cause),
            _ => Self::whole(&document.path, cause),
        }
    }

    pub fn pages(
        document: &InputDocument,
        failures: &[(PageNo, String)],
    ) -> impl Iterator<Item = Self> {
        failures.iter().map(|(page, cause)| Self {
            path: document.file_of(*page).to_owned(),
            page: Some(*page),
            cause: cause.clone(),
        })
    }

    /// The input's name for the index, which tells nothing of where the archive is kept.
    pub fn short_name(&self, document: &InputDocument) -> String {
        let file = shown_name(&self.path);
        let folder =
            if document.loose && self.path != document.path && on_disk(&self.path) == self.path {
                format!("{}/", document.name)
            } else {
                String::new()
            };
        format!("{folder}{file}{}", self.which_page())
    }

    fn which_page(&self) -> String {
        self.page
            .map(|page| format!(", page {}", page.0))
            .unwrap_or_default()
    }
}

/// A file's name, after that of the ZIP that holds it.
pub fn shown_name(path: &Path) -> String {
    let inner = on_disk(path)
        .parent()
        .and_then(|above| path.strip_prefix(above).ok());
    inner.unwrap_or(path).to_string_lossy().into_owned()
}

impl fmt::Display for Unread {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "{}{}: {}",
            self.path.display(),
            self.which_page(),
            self.cause
        )
    }
}

/// Why a document was not finished.
#[derive(Clone, Debug, Serialize, Deserialize, thiserror::Error)]
pub enum Problem {
    /// It concerns this document alone.
    #[error("{0}")]
    Input(String),
    /// It would stop every other document too: a missing language, or a full disk.
    #[error("{0}")]
    Machine(String),
}

impl From<InputError> for Problem {
    fn from(error: InputError) -> Self {
        Self::Input(error.to_string())
    }
}

impl From<OutputError> for Problem {
    fn from(error: OutputError) -> Self {
        use std::io::ErrorKind::{FileTooLarge, QuotaExceeded, ReadOnlyFilesystem, StorageFull};
        match &error {
            OutputError::Write { source, .. }
                if [StorageFull, QuotaExceeded, FileTooLarge, ReadOnlyFilesystem]
                    .contains(&source.kind()) =>
            {
                Self::Machine(error.to_string())
            }
            _ => Self::Input(error.to_string()),
        }
    }
}
