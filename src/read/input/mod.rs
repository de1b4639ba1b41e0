//! Finds documents, and decodes their pages and text.

mod checksum;
mod discover;
mod error;
mod format;
mod limits;
mod ocr_files;
mod pages;
mod transcript;

pub use checksum::{checksum, sha256};
pub use discover::{InputDocument, OUTPUT_INDEX, OUTPUT_MARK, discover};
pub use error::InputError;
pub use format::InputKind;
pub use ocr_files::ocr_file_sheets;
pub use pages::{Original, Pages};
pub use transcript::{Transcript, decode_text, transcript_sheet};
