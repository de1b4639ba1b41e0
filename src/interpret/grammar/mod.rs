//! The regulations' Dutch: lexicon, device names and clause grammar.
//!
//! Text goes from letters (`plain`) over tokens and phrases to clauses, each of which is matched
//! against the `frames` and worded as statements.

mod abbreviations;
mod cache;
mod calls;
mod clause;
mod constituent;
pub(super) mod cursor;
mod devices;
mod frames;
mod kept;
pub(super) mod lexicon;
pub(super) mod lists;
mod meaning;
mod morphology;
mod names;
mod parse;
mod phrase;
pub(super) mod places;
mod plain;
mod respelling;
mod spelling;
mod statement;
#[cfg(test)]
mod tests;
pub(super) mod things;
mod title;
pub(super) mod token;
mod tracks;
mod verb_forms;
pub(super) mod vocabulary;
#[cfg(test)]
mod wording_tests;

pub use calls::Callee;
pub use lexicon::vocabulary;
pub use names::name_key;
pub use parse::{is_dash, main_gap, parse, parse_with};
pub use places::party_of;
pub use plain::{is_struck_out, plain};
pub use respelling::Respelling;
pub use spelling::{distance, respell};
pub use statement::{Carried, Filling, Gap, Naming, Sentence, Statement};
pub use title::{
    BranchHeading, Caption, branch_heading, caption, continues_title, glued_caption, movement,
    pattern, undoes,
};
pub use token::{CellRole, Location, fold, is_known};
pub use tracks::{Limit, footnote_limit, marks, tracks};
pub use vocabulary::{
    UnknownWords, Vocabulary, VocabularyFault, check_term, is_same_word, known_words, parse_terms,
    taught_term, unknown_words, with_entry, write_terms,
};
pub use vocabulary::{names_apparatus, names_numbered};
