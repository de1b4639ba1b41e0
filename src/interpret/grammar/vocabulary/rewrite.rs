//! Puts known words in the place of those that mean them.

use std::collections::HashMap;
use std::sync::LazyLock;

use super::super::cursor::Cursor;
use super::super::lexicon::{self, DETERMINERS, PREPOSITIONS, first_words, is_one_of};
use super::super::names;
use super::super::token::{Class, TextToken, bare_tokens, fold};
use crate::domain::regulation::{Term, TermKind};

#[derive(Debug)]
struct Rewrite {
    pattern: String,
    term: Term,
}

/// Entries by the words that they can start with.
#[derive(Debug, Default)]
pub struct Rewrites(HashMap<String, Vec<std::sync::Arc<Rewrite>>>);

/// The built-in words that only stand for others.
pub fn built_in() -> &'static Rewrites {
    static REWRITES: LazyLock<Rewrites> = LazyLock::new(|| {
        let mut rewrites = Rewrites::default();
        for (pattern, meaning) in lexicon::entries("means") {
            let term = Term {
                word: pattern.to_owned(),
                is: TermKind::Means,
                meaning: meaning.to_owned(),
                from_document: false,
            };
            rewrites.add(pattern.to_owned(), term);
        }
        rewrites
    });
    &REWRITES
}

/// The pattern that matches just these words.
pub fn pattern_of(words: &str) -> String {
    let words: Vec<_> = bare_tokens(words).into_iter().map(|t| t.word).collect();
    words.join(" ")
}

/// Whether a text consists of known words, numbers and posts.
pub fn is_understood(text: &str) -> bool {
    let tokens = built_in().apply(bare_tokens(text));
    let is_plain = |token: &TextToken| {
        token.class != Class::Word
            || token.is_known
            || token.has_digit()
            || (token.text.starts_with(char::is_uppercase) && names::party(&token.text).is_some())
    };
    !tokens.is_empty() && tokens.iter().all(is_plain)
}

impl Rewrites {
    pub fn add(&mut self, pattern: String, term: Term) {
        let rewrite = std::sync::Arc::new(Rewrite { pattern, term });
        for word in first_words(&rewrite.pattern) {
            let entries = self.0.entry(word.to_owned()).or_default();
            entries.push(rewrite.clone());
        }
    }

    /// The longest entry that starts at a token, and its length. Of equally long ones, the last.
    pub fn at(&self, tokens: &[TextToken], start: usize) -> Option<(&Term, usize)> {
        let first = &tokens[start];
        let entries = self.0.get(&first.word)?;
        // "Sleutel Br" is a name, whatever the list of abbreviations says of "br".
        let is_name = first.text.starts_with(char::is_uppercase)
            && start > 0
            && lexicon::noun(&tokens[start - 1].word).is_some();
        let fitting = entries.iter().filter_map(|rewrite| {
            let term = &rewrite.term;
            let is_other_letter = first.word.len() == 1 && !term.word.contains(&first.text);
            let mut cursor = Cursor::new(&tokens[start..]);
            let fits = first.class != Class::Inscription
                && !is_other_letter
                && !(is_name && term.from_document)
                && cursor.eat(&rewrite.pattern);
            (fits && cursor.position > 0).then_some((term, cursor.position))
        });
        fitting.max_by_key(|&(_, length)| length)
    }

    pub fn apply(&self, tokens: Vec<TextToken>) -> Vec<TextToken> {
        if !tokens.iter().any(|token| self.0.contains_key(&token.word)) {
            return tokens;
        }
        let mut out: Vec<TextToken> = Vec::with_capacity(tokens.len());
        let mut start = 0;
        while let Some(first) = tokens.get(start) {
            let Some((term, length)) = self.at(&tokens, start) else {
                out.push(first.clone());
                start += 1;
                continue;
            };
            start += length;
            let at = first.at.to(tokens[start - 1].at);
            let whole = |class, text: &str| TextToken {
                class,
                text: text.to_owned(),
                word: fold(text),
                is_known: false,
                head_at: 0,
                at,
                ..first.clone()
            };
            match term.is {
                TermKind::Means => {
                    let meant = bare_tokens(&term.meaning).into_iter().enumerate();
                    out.extend(meant.map(|(index, token)| TextToken {
                        at,
                        starts_line: first.starts_line && index == 0,
                        ..token
                    }));
                }
                TermKind::Post => {
                    let usual = Some(&term.meaning).filter(|name| !name.is_empty());
                    let mut post = whole(Class::Post, usual.unwrap_or(&term.word));
                    if let Some(article) = out.pop_if(|last| is_one_of(&last.word, DETERMINERS)) {
                        (post.at, post.starts_line) = (article.at.to(at), article.starts_line);
                    }
                    out.push(post);
                }
                TermKind::Nothing => {
                    // Within a noun phrase it must not part the noun from its article or number.
                    let follows_lead = out.last().is_some_and(|last| {
                        is_one_of(&last.word, DETERMINERS) || is_one_of(&last.word, PREPOSITIONS)
                    });
                    if !follows_lead && !tokens.get(start).is_some_and(TextToken::has_digit) {
                        out.push(whole(Class::Aside, ""));
                    }
                }
            }
        }
        out
    }
}
