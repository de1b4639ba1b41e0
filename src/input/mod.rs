//! Finds documents, and decodes their pages and text.

mod checksum;
mod discover;
mod error;
mod format;
mod limits;
mod pages;
mod transcript;

pub use checksum::{sha256, sha256_of_file};
pub use discover::{Document, Kind, OUTPUT_MARK, discover};
pub use error::InputError;
pub use pages::Pages;
pub use transcript::{Transcript, transcript_sheet};
