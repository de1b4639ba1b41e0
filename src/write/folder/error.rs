//! Why the output folder cannot be read or written.

use std::io;
use std::path::{Path, PathBuf};

use crate::domain::regulation::Message;
use crate::interpret::grammar::VocabularyFault;
use crate::review::corrections::CorrectionsError;
use crate::write::xml::XmlError;

#[derive(Debug, thiserror::Error)]
pub enum OutputError {
    #[error("{} is not an output folder of `bvs convert`. Convert your scans first, with `bvs convert SCANS -o OUT`, and name OUT here", .0.display())]
    NotAFolder(PathBuf),
    #[error("{} was written by a newer version of bvs; upgrade bvs to use it", .0.display())]
    Newer(PathBuf),
    #[error("the output folder has no document `{0}`")]
    NoDocument(String),
    #[error("{} is damaged or out of date; run `bvs convert` again to rebuild it", .0.display())]
    Stale(PathBuf),
    #[error("cannot read {}: {source}", path.display())]
    Read { path: PathBuf, source: io::Error },
    #[error("cannot write {}: {source}", path.display())]
    Write { path: PathBuf, source: io::Error },
    #[error("{}: {source}. The file is left as it is: mend it and try again", path.display())]
    Corrections {
        path: PathBuf,
        source: CorrectionsError,
    },
    #[error("{}, {fault}. The file is left as it is: mend it and try again", path.display())]
    Vocabulary {
        path: PathBuf,
        fault: VocabularyFault,
    },
    #[error("the vocabulary of {path} has changed since its documents were written; run `bvs teach {path}` to take it up", path = .0.display())]
    Untaught(PathBuf),
    #[error("{} is a link to {}, which is not there. Bring that file back, or remove the link", path.display(), target.display())]
    BrokenLink { path: PathBuf, target: PathBuf },
    #[error("{} has changed since regulation.xml was written; run `bvs convert` again to take it up", .0.display())]
    Uncorrected(PathBuf),
    #[error("the regulation cannot be written as valid XML: {0}")]
    Xml(#[from] XmlError),
}

impl OutputError {
    /// For the pages.
    pub fn message(&self) -> Message {
        let dutch = match self {
            Self::Vocabulary { path, fault } => format!(
                "{}, regel {}: {}. Het bestand is niet veranderd: verbeter het en probeer het opnieuw",
                path.display(),
                fault.line,
                fault.message.nl
            ),
            _ => format!("er ging iets mis: {self}"),
        };
        Message::new(self.to_string(), dutch)
    }

    /// For a file that could not follow a decision.
    pub fn after_saving(&self) -> Message {
        Message::new(
            format!(
                "what you decided is saved, but one file lags behind: {self}. If it is open in another program, close it there"
            ),
            format!(
                "uw beslissing is opgeslagen, maar één bestand loopt achter: {self}. Als het in een ander programma open staat, sluit het daar"
            ),
        )
    }

    pub fn reading(path: &Path) -> impl FnOnce(io::Error) -> Self {
        let path = path.to_owned();
        |source| Self::Read { path, source }
    }

    pub fn writing(path: &Path) -> impl FnOnce(io::Error) -> Self {
        let path = path.to_owned();
        |source| Self::Write { path, source }
    }
}
