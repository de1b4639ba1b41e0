//! The letters of a cell in their plain spelling, each with the place where it stood.

use unicode_normalization::UnicodeNormalization;

use crate::domain::regulation::Span;
use crate::domain::styled::{Level, STRIKE, StyledText};

#[derive(Clone, Copy, Debug)]
pub struct PlainLetter {
    pub char: char,
    pub span: Span,
    /// Raised or lowered: it belongs to the name before it, also if it is a comma.
    pub index: bool,
}

/// The text without markup and struck-out parts, with indices joined to their names.
pub fn plain(text: &str) -> String {
    let letters: String = letters(text).iter().map(|letter| letter.char).collect();
    letters.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// Whether there is text, and all of it is struck out.
pub fn is_struck_out(text: &str) -> bool {
    text.contains(STRIKE) && !plain(text).chars().any(char::is_alphanumeric)
}

pub fn letters(text: &str) -> Vec<PlainLetter> {
    let mut out = Vec::with_capacity(text.len());
    for run in StyledText::parse(text).runs {
        match run.style.level {
            _ if run.style.struck => {}
            Level::Base => push_base(&mut out, run.text, run.span.start),
            Level::Raised | Level::Lowered => push_index(&mut out, run.text, run.span),
        }
    }
    out
}

fn push_base(out: &mut Vec<PlainLetter>, mut rest: &str, mut start: usize) {
    while let Some(char) = rest.chars().next() {
        let index = index_characters(rest);
        let length = index.map_or(char.len_utf8(), str::len);
        let end = start + length;
        let span = Span { start, end };
        if let Some(index) = index {
            push_index(out, index, span);
        } else if char != '\\' {
            if char == '/' && last_ink(out).is_some_and(|letter| letter.index) {
                trim_end(out);
            }
            let (char, index) = (simplify(char), false);
            out.push(PlainLetter { char, span, index });
        }
        (rest, start) = (&rest[length..], end);
    }
}

/// The characters at the start of `text` that are raised or lowered by themselves, as in `₂,₅`.
fn index_characters(text: &str) -> Option<&str> {
    let mut end = 0;
    for (at, char) in text.char_indices() {
        if is_index_character(char) {
            end = at + char.len_utf8();
        } else if char != ',' || at != end || end == 0 {
            break;
        }
    }
    (end > 0).then(|| &text[..end])
}

fn is_index_character(char: char) -> bool {
    matches!(char, '\u{2070}'..='\u{209c}' | '\u{1d2c}'..='\u{1d6a}' | '¹' | '²' | '³' | 'ª' | 'º' | '°')
}

fn push_index(out: &mut Vec<PlainLetter>, inner: &str, span: Span) {
    trim_end(out);
    let after_digit = out.last().is_some_and(|l| l.char.is_ascii_digit());
    let inner: String = inner.nfkc().filter(|c| !c.is_whitespace()).collect();
    let is_ring = after_digit && matches!(inner.as_str(), "o" | "O" | "0");
    let inner = if is_ring { "°" } else { &inner };
    out.extend(inner.chars().map(|char| PlainLetter {
        char: simplify(char),
        span,
        index: char != '*',
    }));
}

fn last_ink(letters: &[PlainLetter]) -> Option<&PlainLetter> {
    letters.iter().rev().find(|letter| letter.char != ' ')
}

fn trim_end(letters: &mut Vec<PlainLetter>) {
    while letters.pop_if(|letter| letter.char == ' ').is_some() {}
}

fn simplify(char: char) -> char {
    match char {
        '„' | '“' | '”' | '‟' | '«' | '»' => '"',
        '‘' | '’' | '‚' | '`' | '´' => '\'',
        '—' | '–' | '−' | '‐' | '‑' => '-',
        '\n' => '\n',
        other if other.is_whitespace() || other.is_control() => ' ',
        other => other,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[track_caller]
    fn check(text: &str, expected: &str) {
        assert_eq!(plain(text), expected);
    }

    #[test]
    fn indices_join_their_names() {
        check("veld 41 en 41 ^o", "veld 41 en 41°");
        check("K ₂₋₅ en K _{2,5}", "K2-5 en K2,5");
        check("K<sub>1,3</sub>/K<sup>v</sup>", "K1,3/Kv");
        check("9 ^a /9 ^b", "9a/9b");
        check("B.K/St ^K uit", "B.K/StK uit");
    }

    #[test]
    fn struck_out_text_and_tags_go() {
        check("<u>3</u> ~~oud~~ „nieuw”", "3 \"nieuw\"");
        assert!(is_struck_out("~~T wekt K~~."));
        assert!(!is_struck_out("T ~~wekt~~ K"));
    }
}
