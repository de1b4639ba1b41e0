//! Finds documents, and decodes their pages and text.

mod checksum;
mod discover;
mod error;
mod format;
mod limits;
mod pages;
mod transcript;

pub use checksum::{checksum, sha256};
pub use discover::{Document, Kind, OUTPUT_MARK, discover};
pub use error::InputError;
pub use pages::Pages;
pub use transcript::{Transcript, transcript_sheet};
