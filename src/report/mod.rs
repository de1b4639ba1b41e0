//! The review pages.

use serde::{Deserialize, Serialize};

use crate::interlocking::Assessment;
use crate::regulation::Regulation;

/// What the index and the closing summary say of one document.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Summary {
    pub document: String,
    pub station: Option<String>,
    pub pages: usize,
    pub procedures: usize,
    pub routes: usize,
    pub routes_that_run: usize,
    pub routes_incomplete: usize,
    pub errors: usize,
    pub doubts: usize,
    /// The clauses of numbered steps, and how many of them became typed actions.
    pub clauses: usize,
    pub typed_clauses: usize,
}

impl Summary {
    pub fn of(regulation: &Regulation, assessment: &Assessment) -> Self {
        Self::default()
    }
}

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
