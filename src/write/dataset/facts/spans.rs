//! Where the stretches of a step's cells stand once the cells are reworded.

use std::collections::BTreeMap;

use crate::domain::regulation::{Part, Source, Span};

/// Equal spans stay equal and different ones different, because that is how the model ties a
/// finding to its action, and the devices of a range to each other.
pub struct Spans {
    /// The new text of each cell that has one.
    texts: BTreeMap<Part, String>,
    moved: BTreeMap<Source, Span>,
}

impl Spans {
    pub fn new(texts: BTreeMap<Part, String>) -> Self {
        Self {
            texts,
            moved: BTreeMap::new(),
        }
    }

    /// The place of `name` in the new text, or else an empty span.
    pub fn moved(&mut self, source: Source, name: Option<String>) -> Span {
        let Some(text) = self.texts.get(&source.part) else {
            return source.span;
        };
        let is_taken = |span: &Span| {
            (self.moved.iter()).any(|(old, new)| old.part == source.part && new == span)
        };
        let name = name.filter(|name| !name.is_empty());
        let named = name.iter().flat_map(|name| occurrences(text, name));
        let empty = (0..).map(|at| Span { start: at, end: at });
        let free = named.chain(empty).find(|span| !is_taken(span));
        *self.moved.entry(source).or_insert(free.unwrap_or_default())
    }
}

/// Each place where the word stands by itself.
fn occurrences(text: &str, word: &str) -> impl Iterator<Item = Span> {
    let continues = |c: char| c.is_alphanumeric() || c == '°';
    let spans = text.match_indices(word).map(|(start, _)| Span {
        start,
        end: start + word.len(),
    });
    spans.filter(move |span| {
        !text[..span.start].ends_with(continues) && !text[span.end..].starts_with(continues)
    })
}
