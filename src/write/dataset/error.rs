use std::io;
use std::path::{Path, PathBuf};

use crate::domain::regulation::SheetStatus;

#[derive(Debug, thiserror::Error)]
pub enum PublishError {
    /// For each input, its name and the cause.
    #[error("nothing was published, because not every input could be read:\n  {}", .0.join("\n  "))]
    Unreadable(Vec<String>),
    #[error(
        "nothing was published, because errors remain:\n  {}\n\
         `bvs check` lists them, and `bvs review` mends them.",
        .0.join("\n  ")
    )]
    ErrorsRemain(Vec<String>),
    #[error(
        "nothing was published, because not every sheet is {}:\n  {}\n\
         `bvs review` is where sheets are proofread.",
        .0, .1.join("\n  ")
    )]
    NotProofread(SheetStatus, Vec<String>),
    #[error("{}: {cause}", path.display())]
    Metadata { path: PathBuf, cause: String },
    #[error("{} is left as it is, because {reason}; choose another folder with -o", path.display())]
    Occupied { path: PathBuf, reason: String },
    #[error("cannot write {}: {source}", path.display())]
    Writing { path: PathBuf, source: io::Error },
}

impl PublishError {
    pub(super) fn unreadable(path: &Path, cause: impl std::fmt::Display) -> Self {
        Self::Unreadable(vec![format!("{}: {cause}", path.display())])
    }

    pub(super) fn writing(path: &Path) -> impl Fn(io::Error) -> Self {
        |source| Self::Writing {
            path: path.to_owned(),
            source,
        }
    }
}
