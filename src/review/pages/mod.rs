//! The review pages. Each holds its own style and script, and its text in both languages.

mod card;
mod carpet;
mod decisions;
mod difference;
mod document;
mod editor;
mod frame;
mod group;
mod guide;
mod index;
mod review;
mod sheet;
mod sheet_table;
mod source;
mod status;
mod summary;
mod table;
mod typeset;
mod unknown;
mod words;

pub use document::Update;
pub use frame::{CARPET_PAGE, WORDS_PAGE, html_document};
pub use group::{Group, HOME_PAGE, Home};
pub use index::index_page;
pub use review::Editor;
pub use summary::{Progress, Summary, ToDo};
pub use table::{TableShape, TableView};
pub use typeset::typeset;
pub use unknown::UnknownWord;
pub use words::{WordsPage, in_words};

use crate::domain::regulation::Regulation;
use crate::model::Assessment;
use review::Review;

/// A document's `review.html`. Beside it stand `pages/<number>.jpg` for a scan; `transcript` is
/// the text of a transcript.
pub fn review_page(
    regulation: &Regulation,
    assessment: &Assessment,
    transcript: Option<&str>,
) -> String {
    Review::new(regulation, assessment, transcript, None).page()
}

impl Editor<'_> {
    /// The same page, with the means to decide and correct.
    pub fn page(
        &self,
        regulation: &Regulation,
        assessment: &Assessment,
        transcript: Option<&str>,
    ) -> String {
        Review::new(regulation, assessment, transcript, Some(self)).page()
    }

    /// The page as one file, if its group is at home.
    pub fn page_for_home(
        &self,
        regulation: &Regulation,
        assessment: &Assessment,
        transcript: Option<&str>,
    ) -> String {
        group::without_linked_pictures(&self.page(regulation, assessment, transcript))
    }

    /// What turns an earlier page into this one.
    pub fn update(
        &self,
        regulation: &Regulation,
        assessment: &Assessment,
        transcript: Option<&str>,
    ) -> Update {
        Review::new(regulation, assessment, transcript, Some(self)).update(self)
    }
}
