//! Walks over tokens and matches word patterns.
//!
//! A pattern is words parted by spaces. `a|b` is either word, and a word with `?` may be missing.
//! `@lock` is any word of that class, or a compound that ends in one.

use super::lexicon::{PatternIndex, is_one_of};
use super::token::{Class, Location, TextToken};

#[derive(Clone, Copy)]
pub struct Cursor<'a> {
    tokens: &'a [TextToken],
    pub position: usize,
}

impl<'a> Cursor<'a> {
    pub fn new(tokens: &'a [TextToken]) -> Self {
        Self {
            tokens,
            position: 0,
        }
    }

    pub fn peek(&self) -> Option<&'a TextToken> {
        self.tokens.get(self.position)
    }

    pub fn previous(&self) -> Option<&'a TextToken> {
        self.tokens.get(self.position.checked_sub(1)?)
    }

    pub fn at_end(&self) -> bool {
        self.peek().is_none()
    }

    pub fn advance(&mut self) -> Option<&'a TextToken> {
        self.eat_if(|_| true)
    }

    pub fn eat_if(&mut self, test: impl Fn(&TextToken) -> bool) -> Option<&'a TextToken> {
        let token = self.peek().filter(|token| test(token))?;
        self.position += 1;
        Some(token)
    }

    pub fn eat_class(&mut self, class: Class) -> Option<&'a TextToken> {
        self.eat_if(|token| token.class == class)
    }

    /// A word that the lexicon does not have: a name.
    pub fn eat_name(&mut self) -> Option<&'a TextToken> {
        self.eat_if(|token| token.class == Class::Word && !token.is_known && token.head_at == 0)
    }

    /// Moves past the pattern if it is here.
    pub fn eat(&mut self, pattern: &str) -> bool {
        let mut trial = *self;
        for part in pattern.split(' ') {
            let choices = part.strip_suffix('?').unwrap_or(part);
            let is_class = choices.starts_with('@');
            let fits = |token: &TextToken| {
                is_one_of(if is_class { token.head() } else { &token.word }, choices)
            };
            if trial.eat_if(fits).is_none() && choices.len() == part.len() {
                return false;
            }
        }
        *self = trial;
        true
    }

    /// [`Self::eat`], for use with `?`.
    pub fn expect(&mut self, pattern: &str) -> Option<()> {
        self.eat(pattern).then_some(())
    }

    pub fn sees(&self, pattern: &str) -> bool {
        { *self }.eat(pattern)
    }

    /// Runs a parser, and stays put if it fails.
    pub fn attempt<T>(&mut self, parser: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let mut trial = *self;
        let found = parser(&mut trial)?;
        *self = trial;
        Some(found)
    }

    /// The meaning of the longest of the table's patterns that is here.
    pub fn longest<T: Copy>(&mut self, table: &PatternIndex<T>) -> Option<T> {
        let candidates = table.by_first_word.get(self.peek()?.word.as_str())?;
        let ends = candidates.iter().rev().filter_map(|&(pattern, meaning)| {
            let mut trial = *self;
            trial.eat(pattern).then_some((trial.position, meaning))
        });
        let (end, meaning) = ends.max_by_key(|&(end, _)| end)?;
        self.position = end;
        Some(meaning)
    }

    /// The tokens from `start` up to here.
    pub fn since(&self, start: usize) -> &'a [TextToken] {
        self.tokens.get(start..self.position).unwrap_or_default()
    }

    pub fn location_since(&self, start: usize) -> Option<Location> {
        let tokens = self.since(start);
        let first = tokens.first()?.at;
        Some(tokens.iter().fold(first, |all, token| all.to(token.at)))
    }
}

/// The tokens as one name, with the stops of its abbreviations.
pub fn spelled(tokens: &[TextToken]) -> String {
    let mut name = String::new();
    for (index, token) in tokens.iter().enumerate() {
        if index > 0 && token.class != Class::Close && !name.ends_with('(') {
            name.push(' ');
        }
        name.push_str(&token.text);
        if token.stop && index + 1 < tokens.len() {
            name.push('.');
        }
    }
    name
}
