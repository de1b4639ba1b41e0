//! The output folder: what stands where, and writing it safely.

use std::path::{Path, PathBuf};

use crate::corrections::Corrections;
use crate::interlocking::Assessment;
use crate::regulation::Regulation;

#[derive(Debug, thiserror::Error)]
pub enum OutputError {}

/// An output folder that exists.
pub struct Folder {}

/// The sole right to write in a folder, until it is dropped.
pub struct Lock {}

/// A document as it stands in the folder.
pub struct Stored {
    /// Before any correction.
    pub as_read: Regulation,
    pub transcript: Option<String>,
    pub corrections: Corrections,
}

impl Folder {
    pub fn open(path: &Path) -> Result<Self, OutputError> {
        todo!()
    }

    pub fn lock(&self) -> Result<Lock, OutputError> {
        todo!()
    }

    /// The names of the converted documents, sorted.
    pub fn documents(&self) -> Result<Vec<String>, OutputError> {
        todo!()
    }

    /// Holds `regulation.xml`, `review.html`, `corrections.csv` and `pages/`.
    pub fn document_path(&self, document: &str) -> PathBuf {
        todo!()
    }

    pub fn load(&self, document: &str) -> Result<Stored, OutputError> {
        todo!()
    }

    /// Writes the corrections, applies them, runs the station, and rewrites the document's files
    /// and the folder's tables and index.
    pub fn save(
        &self,
        lock: &Lock,
        stored: &Stored,
    ) -> Result<(Regulation, Assessment), OutputError> {
        todo!()
    }
}
