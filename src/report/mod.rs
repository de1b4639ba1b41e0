//! The review pages.

mod summary;

pub use summary::Summary;

use crate::interlocking::Assessment;
use crate::regulation::Regulation;

/// A document's `review.html`. Beside it stand `pages/<number>.jpg` for a scan; `transcript` is
/// the text of a transcript.
pub fn review_page(
    regulation: &Regulation,
    assessment: &Assessment,
    transcript: Option<&str>,
) -> String {
    String::new()
}

/// `index.html`, given the documents and the inputs that could not be read, with the cause.
pub fn index_page(documents: &[Summary], failures: &[(String, String)]) -> String {
    String::new()
}
