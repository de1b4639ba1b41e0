//! Finds documents, and decodes their pages and text.

mod checksum;
mod discover;
mod error;
mod format;
mod limits;
mod ocr_files;
mod office;
mod pages;
mod storage;
mod transcript;

pub use checksum::{checksum, sha256};
pub use discover::{Discovered, InputDocument, OUTPUT_INDEX, OUTPUT_MARK, discover, natural};
pub use error::InputError;
pub use format::{FileFormat, InputKind};
pub use ocr_files::{letters_checksum, ocr_file_sheets, own_text_sheet};
#[cfg(test)]
pub use office::fixture as office_fixture;
pub use office::xlsx_rows;
pub use pages::{Original, Pages, show_decoder_messages};
pub use storage::on_disk;
pub use transcript::{Transcript, decode_text, transcript_sheet};
