//! Finds documents, and decodes their pages and text.

use crate::sheet::Sheet;

/// A transcript as one sheet: a row for each line, blank lines included.
pub fn transcript_sheet(text: &str) -> Sheet {
    todo!()
}
