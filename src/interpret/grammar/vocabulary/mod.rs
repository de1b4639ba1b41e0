//! The words that hold for one document: the built-in ones, its own, and those that were taught.
//!
//! Taught words and abbreviations are rewritten to built-in ones as a text is cut into tokens, so
//! the parsers know the built-in words only.

mod document;
mod file;
mod rewrite;
mod rows;
#[cfg(test)]
mod tests;
mod unknown;

use std::cell::RefCell;
use std::collections::HashMap;
use std::sync::Arc;

pub use file::{check_term, is_same_word, parse_terms, taught_term, with_entry, write_terms};
use rewrite::Rewrites;
pub use rows::VocabularyFault;
pub(super) use rows::{VocabularyRow, rows};
pub use unknown::{UnknownWords, known_words, unknown_words};

use super::lexicon;
use super::token::{CellRole, Class, TextToken, bare_tokens, cut};
use crate::domain::regulation::{Regulation, Term, TermKind};

/// The default is the built-in vocabulary alone.
#[derive(Clone, Debug, Default)]
pub struct Vocabulary(Arc<Additions>);

#[derive(Debug, Default)]
struct Additions {
    terms: Vec<Term>,
    rewrites: Rewrites,
    usage: Usage,
}

/// What respelling asks of a document.
#[derive(Clone, Debug, Default, PartialEq)]
struct Usage {
    /// How often it has each word.
    counts: HashMap<String, usize>,
    /// All of its text, folded.
    text: String,
    /// It has only capitals, or none, so that they tell nothing.
    is_one_case: bool,
    /// It is a transcript, whose words someone has already made out.
    is_transcribed: bool,
}

/// In words. Fewer occur together by chance.
const SHORTEST_SENTENCE: usize = 3;
/// A few lines without a capital are no custom.
const FEWEST_TELLING_LETTERS: usize = 500;

fn is_one_case<'a>(texts: impl Iterator<Item = &'a str>) -> bool {
    let (mut capitals, mut small) = (0, 0);
    for letter in texts.flat_map(str::chars) {
        capitals += usize::from(letter.is_uppercase());
        small += usize::from(letter.is_lowercase());
    }
    // Markup and repairs may leave a few of the other case.
    capitals + small >= FEWEST_TELLING_LETTERS && 200 * capitals.min(small) < capitals + small
}

thread_local!(static IN_FORCE: RefCell<Vocabulary> = RefCell::default());

impl Vocabulary {
    /// The built-in vocabulary with these entries. Of two for one word, the later holds.
    pub fn with(terms: Vec<Term>) -> Self {
        Self::counting(terms, Usage::default())
    }

    fn counting(terms: Vec<Term>, usage: Usage) -> Self {
        let mut rewrites = Rewrites::default();
        for term in &terms {
            rewrites.add(rewrite::pattern_of(&term.word), term.clone());
        }
        Self(Arc::new(Additions {
            terms,
            rewrites,
            usage,
        }))
    }

    /// The vocabulary with which a regulation was read.
    pub fn of(regulation: &Regulation) -> Self {
        let steps = regulation.procedures.iter().flat_map(|it| &it.steps);
        let lines = steps.flat_map(|step| &step.lines);
        let usage = Usage {
            is_one_case: is_one_case(lines.map(|line| line.text.raw.as_str())),
            is_transcribed: regulation.pages.is_empty(),
            ..Usage::default()
        };
        Self::counting(regulation.vocabulary.clone(), usage)
    }

    pub fn terms(&self) -> &[Term] {
        &self.0.terms
    }

    /// The entries that a document gives itself, and those of this vocabulary that it uses.
    /// The cells of a row are parted by tabs.
    pub fn for_document(&self, rows: &[String], is_transcribed: bool) -> Self {
        let mut terms: Vec<Term> = Vec::new();
        let mut counts = HashMap::new();
        for row in rows {
            for term in document::own_terms(row) {
                if terms.iter().all(|other| other.word != term.word) {
                    terms.push(term);
                }
            }
            for token in bare_tokens(row) {
                *counts.entry(token.word).or_default() += 1;
            }
        }
        terms.extend(self.used_in(rows.iter().map(String::as_str)));
        Self::counting(
            terms,
            Usage {
                counts,
                text: super::token::fold(&rows.join("\n")),
                is_one_case: is_one_case(rows.iter().map(String::as_str)),
                is_transcribed,
            },
        )
    }

    /// The entries of this vocabulary that some texts use.
    pub fn used_in<'a>(&self, texts: impl Iterator<Item = &'a str>) -> Vec<Term> {
        let mut used: Vec<Term> = Vec::new();
        for text in texts.take_while(|_| !self.terms().is_empty()) {
            let tokens = bare_tokens(text);
            for start in 0..tokens.len() {
                let found = self.0.rewrites.at(&tokens, start).map(|(term, _)| term);
                used.extend(found.filter(|term| !used.contains(term)).cloned());
            }
        }
        used
    }

    /// This vocabulary, with further posts that the document has.
    pub fn with_posts(&self, posts: &[String]) -> Self {
        let posts = (posts.iter()).map(|post| document::own(post, TermKind::Post, ""));
        let terms = posts.chain(self.terms().iter().cloned());
        Self::counting(terms.collect(), self.0.usage.clone())
    }

    /// Whether a row is an entry in a list of abbreviations.
    pub fn is_defined_by(row: &str) -> bool {
        let is_entry = |term: &Term| term.is == TermKind::Means && row.starts_with(&term.word);
        document::own_terms(row).iter().any(is_entry)
    }

    /// Does some work during which the grammar, on this thread, reads with this vocabulary.
    pub fn apply<T>(&self, work: impl FnOnce() -> T) -> T {
        struct Restore(Vocabulary);
        impl Drop for Restore {
            fn drop(&mut self) {
                IN_FORCE.set(self.0.clone());
            }
        }
        let _outer = Restore(IN_FORCE.replace(self.clone()));
        work()
    }

    pub(super) fn in_force() -> Self {
        IN_FORCE.with_borrow(Self::clone)
    }

    pub(super) fn is_same(&self, other: &Self) -> bool {
        let (own, other) = (&self.0, &other.0);
        Arc::ptr_eq(own, other) || (own.terms == other.terms && own.usage == other.usage)
    }

    pub(super) fn count(&self, word: &str) -> usize {
        self.0.usage.counts.get(word).copied().unwrap_or(0)
    }

    /// Whether the document has this sentence, perhaps after another post.
    pub(super) fn has_sentence(&self, text: &str) -> bool {
        let text = text.trim();
        let by_post = text
            .split_once(' ')
            .filter(|(first, _)| super::names::party(first).is_some());
        let said = by_post.map_or(text, |(_, said)| said);
        said.split(' ').count() >= SHORTEST_SENTENCE
            && self.0.usage.text.contains(&super::token::fold(said))
    }

    pub(super) fn is_one_case(&self) -> bool {
        self.0.usage.is_one_case
    }

    pub(super) fn is_transcribed(&self) -> bool {
        self.0.usage.is_transcribed
    }

    fn rewritten(&self, tokens: Vec<TextToken>) -> Vec<TextToken> {
        rewrite::built_in().apply(self.0.rewrites.apply(tokens))
    }
}

/// The tokens of a cell, in the words that the vocabulary in force puts for them.
pub fn tokens(text: &str, cell: CellRole) -> Vec<TextToken> {
    Vocabulary::in_force().rewritten(cut(text, cell))
}

/// Whether a text names any apparatus, or a field of it.
pub fn names_apparatus(text: &str) -> bool {
    let names = |word: &str| lexicon::noun(word).is_some() || lexicon::touches_apparatus(word);
    tokens(text, CellRole::Text)
        .iter()
        .any(|token| names(token.head()))
}

/// Whether a text names a lever or a window.
pub fn names_numbered(text: &str) -> bool {
    let tokens = tokens(text, CellRole::Text);
    let words = tokens.iter().filter(|token| token.class == Class::Word);
    let mut kinds = words.filter_map(|token| lexicon::noun(token.head()));
    kinds.any(|kind| kind.is_lever() || kind.is_window())
}
