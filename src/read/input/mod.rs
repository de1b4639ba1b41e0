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
pub use discover::{InputDocument, InputKind, OUTPUT_INDEX, OUTPUT_MARK, discover};
pub use error::InputError;
pub use ocr_files::ocr_file_sheets;
pub use pages::{Original, Pages};
pub use transcript::{Transcript, decode_text, transcript_sheet};

/// Property tests that try the same cases on every run.
#[cfg(test)]
fn seeded(cases: u32) -> proptest::test_runner::Config {
    proptest::test_runner::Config {
        cases,
        rng_seed: proptest::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        ..Default::default()
    }
}
