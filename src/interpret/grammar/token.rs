//! Cuts a cell into words, inscriptions and marks.

use unicode_normalization::UnicodeNormalization;

use super::plain::{PlainLetter, letters};
use crate::domain::regulation::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    /// A word, a number or a name, with its inner stops and strokes.
    Word,
    /// What stood between quotes.
    Inscription,
    /// The stars of a footnote.
    Mark,
    Comma,
    Colon,
    Open,
    Close,
    Dash,
    /// What the vocabulary says is a post.
    Post,
    /// What the vocabulary says means nothing for the apparatus.
    Aside,
    /// Any other sign.
    Sign,
}

/// Which cell a token comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CellRole {
    Text,
    Value,
}

/// Where some words stand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Location {
    pub cell: CellRole,
    pub span: Span,
}

impl Location {
    /// From here up to and including `last`, as far as that is in the same cell.
    pub fn to(self, last: Self) -> Self {
        let end = if last.cell == self.cell {
            last.span.end.max(self.span.end)
        } else {
            self.span.end
        };
        Self {
            span: Span { end, ..self.span },
            ..self
        }
    }
}

#[derive(Clone, Debug)]
pub struct TextToken {
    pub class: Class,
    /// As it is written, without markup.
    pub text: String,
    /// In lower case and without accents, as the lexicon has it.
    pub word: String,
    /// The lexicon has the word, or all its parts.
    pub is_known: bool,
    /// Where the last part of a compound starts in `word`; 0 for other words.
    pub head_at: usize,
    pub at: Location,
    /// A full stop follows, as after an abbreviation.
    pub stop: bool,
    pub starts_line: bool,
}

impl TextToken {
    /// The word, or the last part of a compound.
    pub fn head(&self) -> &str {
        self.word.get(self.head_at..).unwrap_or(&self.word)
    }

    pub fn has_digit(&self) -> bool {
        self.class == Class::Word && self.text.contains(|c: char| c.is_ascii_digit())
    }
}

/// Words before which an inscription ends if its closing quote is lost.
const AFTER_INSCRIPTION: [&str; 6] = ["dooft", "doven", "branden", "brandt", "gaat", "gedoofd"];
/// Some typewriters have no brackets, and put these words between strokes.
const BRACKETED: [&str; 6] = ["wit", "rood", "groen", "blauw", "geel", "word"];
const RANGE: &str = "t/m";

pub fn fold(text: &str) -> String {
    if text.is_ascii() {
        return text.to_ascii_lowercase();
    }
    let bare = text
        .nfd()
        .filter(|c| !unicode_normalization::char::is_combining_mark(*c));
    bare.flat_map(char::to_lowercase).collect()
}

/// Whether the lexicon has a word, or all its parts.
pub fn is_known(word: &str) -> bool {
    matches!(&bare_tokens(word)[..], [token] if token.is_known)
}

/// The tokens of a text as it is written.
pub fn bare_tokens(text: &str) -> Vec<TextToken> {
    cut(text, CellRole::Text)
}

pub fn cut(text: &str, cell: CellRole) -> Vec<TextToken> {
    let letters = letters(text);
    let mut out: Vec<TextToken> = Vec::new();
    let mut starts_line = false;
    let mut at = 0;
    while let Some(letter) = letters.get(at) {
        let rest = &letters[at..];
        let after_space = at == 0 || !letters[at - 1].char.is_alphanumeric();
        let (class, length) = match letter.char {
            ' ' | '\n' | '.' => {
                starts_line |= letter.char == '\n';
                if let Some(last) = out.last_mut().filter(|_| letter.char == '.') {
                    last.stop = true;
                }
                at += 1;
                continue;
            }
            '\'' if after_space && spells(&rest[1..], "t ") => (Class::Word, 2),
            '"' | '\'' if after_space && opens_quote(rest) => {
                (Class::Inscription, inscription_length(rest))
            }
            '*' => (Class::Mark, mark_length(rest)),
            ',' | ';' => (Class::Comma, 1),
            ':' => (Class::Colon, 1),
            '(' | '[' | '{' => (Class::Open, 1),
            ')' | ']' | '}' => (Class::Close, 1),
            '/' if rest.get(1).is_some_and(|l| l.char.is_alphanumeric()) => (Class::Open, 1),
            '/' => (Class::Close, 1),
            '-' => (Class::Dash, 1),
            char if char.is_alphanumeric() => (Class::Word, word_length(rest)),
            _ => (Class::Sign, 1),
        };
        let written: String = rest[..length].iter().map(|letter| letter.char).collect();
        let text = match class {
            Class::Inscription => tidy_inscription(&written),
            Class::Mark => written.chars().filter(|&c| c == '*').collect(),
            Class::Word if length == RANGE.len() && is_range(rest) => RANGE.to_owned(),
            _ => written,
        };
        let span = Span {
            start: letter.span.start,
            end: rest[length - 1].span.end,
        };
        let mut word = fold(&text);
        // "Den" and "By" may be names.
        let is_short_name =
            word.len() <= "den".len() && text != word && text != text.to_uppercase();
        if class == Class::Word
            && !super::lexicon::knows(&word)
            && (out.is_empty() || !is_short_name)
        {
            word = super::morphology::modern(&word).unwrap_or(word);
        }
        let is_listed = super::lexicon::knows(&word);
        // "Naar Nieuwebrug" names a place.
        let is_name = text.starts_with(char::is_uppercase)
            && text.contains(char::is_lowercase)
            && out
                .last()
                .is_some_and(|last| super::lexicon::is_one_of(&last.word, "van|naar|te|richting"));
        let compound = (class == Class::Word && !is_listed && !is_name)
            .then(|| super::morphology::compound(&word))
            .flatten();
        out.push(TextToken {
            class,
            is_known: is_listed || compound.is_some_and(|(_, is_sound)| is_sound),
            head_at: compound.map_or(0, |(at, _)| at),
            word,
            text,
            at: Location { cell, span },
            stop: false,
            starts_line: std::mem::take(&mut starts_line),
        });
        at += length;
    }
    out
}

fn spells(letters: &[PlainLetter], word: &str) -> bool {
    let start = letters.iter().take(word.len());
    start.map(|l| l.char.to_ascii_lowercase()).eq(word.chars())
}

/// "t/m", whose stroke is often read as a letter.
fn is_range(letters: &[PlainLetter]) -> bool {
    let ends = letters
        .get(RANGE.len())
        .is_none_or(|next| !next.char.is_alphabetic());
    let is_stroke = |middle: &PlainLetter| "/lI1i|!7jf".contains(middle.char);
    ends && spells(letters, "t")
        && letters.get(1).is_some_and(is_stroke)
        && spells(&letters[2..], "m")
}

fn word_length(letters: &[PlainLetter]) -> usize {
    if is_range(letters) {
        return RANGE.len();
    }
    let continues = |at: usize| {
        let PlainLetter { char, index, .. } = letters[at];
        let next = &letters[at + 1..];
        let joins = next.first().is_some_and(|l| l.char.is_alphanumeric());
        match char {
            _ if index => true,
            _ if is_range(&letters[at..]) => !letters[at - 1].char.is_ascii_digit(),
            '/' => joins && !BRACKETED.iter().any(|word| spells(next, word)),
            '.' => joins && !is_speck(&letters[..at], next),
            '-' | '=' => joins,
            _ => char.is_alphanumeric(),
        }
    };
    (1..letters.len())
        .find(|&at| !continues(at))
        .unwrap_or(letters.len())
}

/// A stop after a word of the lexicon is dirt in the space, unless it abbreviates.
fn is_speck(before: &[PlainLetter], after: &[PlainLetter]) -> bool {
    let word = |letters: &[PlainLetter]| {
        let own = letters.iter().map(|letter| letter.char);
        fold(&own.take_while(|c| c.is_alphanumeric()).collect::<String>())
    };
    let is_known = |word: &str| word.len() > 1 && word != "km" && super::lexicon::knows(word);
    let is_number = |word: &str| word.starts_with(|c: char| c.is_ascii_digit());
    let (first, second) = (word(before), word(after));
    // "kr.5"
    let is_lower = (before.iter().skip(1)).all(|letter| letter.char.is_ascii_lowercase());
    let is_one_word = first.chars().count() == before.len();
    is_one_word
        && (is_known(&first)
            || (first.len() > 1 && first != "km" && is_lower && is_number(&second))
            || (is_known(&second)
                && (is_number(&first) || super::names::is_roman(&first) || second.ends_with('t'))))
}

fn mark_length(letters: &[PlainLetter]) -> usize {
    let stars = letters.iter().take_while(|l| l.char == '*').count();
    stars + usize::from(letters.get(stars).is_some_and(|l| l.char == ')'))
}

fn is_quote(letter: &PlainLetter) -> bool {
    matches!(letter.char, '"' | '\'')
}

fn opens_quote(letters: &[PlainLetter]) -> bool {
    let ink = letters.iter().skip(1).find(|l| !is_quote(l));
    ink.is_some_and(|l| l.char.is_alphanumeric() || letters[1..].iter().any(|l| l.char == '"'))
}

fn inscription_length(letters: &[PlainLetter]) -> usize {
    let body = letters.iter().take_while(|l| is_quote(l)).count();
    let word_starts = |at: usize| !letters[at - 1].char.is_alphanumeric();
    let closes = |at: &usize| {
        is_quote(&letters[*at]) && !(word_starts(*at) && spells(&letters[*at..], "'t "))
    };
    let ends_unclosed = |at: &usize| {
        let verb = |word: &&str| spells(&letters[*at..], word);
        word_starts(*at) && AFTER_INSCRIPTION.iter().any(verb)
    };
    let close = (body..letters.len()).find(closes);
    let unclosed = (body..close.unwrap_or(letters.len())).find(ends_unclosed);
    let Some(close) = close.filter(|_| unclosed.is_none()) else {
        let line_end = (body..letters.len()).find(|&at| letters[at].char == '\n');
        return unclosed.or(line_end).unwrap_or(letters.len());
    };
    // A raised character that was read as a quote closes the inscription one word early.
    let tail = &letters[close + 1..];
    let quotes_left = tail.iter().filter(|l| is_quote(l)).count();
    let closed_again = tail.last().is_some_and(is_quote) && quotes_left == 1;
    if closed_again && tail.iter().filter(|l| l.char == ' ').count() <= 1 {
        return letters.len();
    }
    close + 1
}

fn tidy_inscription(written: &str) -> String {
    let unquoted = written.trim_matches(['"', '\'']).replace('"', "");
    unquoted.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::interpret::grammar::vocabulary::tokens;

    #[track_caller]
    fn check(text: &str, expected: &str) {
        let found: Vec<_> = tokens(text, CellRole::Text)
            .into_iter()
            .map(|t| t.text)
            .collect();
        assert_eq!(found.join("|"), expected);
    }

    #[test]
    fn names_stay_whole() {
        check(
            "sleutel B.K/St ^K, km 12.345.",
            "sleutel|B.K/StK|,|km|12.345",
        );
        check("K.legt.krukje 41.en 42", "K|legt|krukje|41|en|42");
        check("41L,42t/m44", "41L|,|42|t/m|44");
        check("42 tlm 44", "42|t/m|44");
        check("sein K _{1,3} en 47**", "sein|K1,3|en|47|**");
    }

    #[test]
    fn strokes_can_be_brackets() {
        check(
            "vrij/wit/ venster 41 /wordt rood/",
            "vrij|/|wit|/|venster|41|/|wordt|rood|/",
        );
    }

    #[test]
    fn inscriptions_survive_lost_quotes() {
        check("lampje „v. Oz ” dooft", "lampje|v. Oz|dooft");
        check("lampje \"v. Oz dooft", "lampje|v. Oz|dooft");
        check("lampje 'n. Oz' dooft", "lampje|n. Oz|dooft");
    }
}
