//! Words that an archive or a document adds to the built-in vocabulary.

use serde::{Deserialize, Serialize};

/// One line of a vocabulary.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Term {
    /// A word or a phrase, as the sheets have it.
    pub word: String,
    pub is: TermKind,
    /// The known words that it stands for, or the usual name of a post. May be empty otherwise.
    pub meaning: String,
    /// The document says so itself, as against someone having taught it.
    pub from_document: bool,
}

named_enum! {
    pub enum TermKind {
        /// It means what some known words mean.
        Means,
        /// It names a post or a person.
        Post,
        /// It means nothing for the apparatus.
        Nothing,
    }
}
