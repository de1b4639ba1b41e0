//! Takes the markup out of a cell, and remembers where each letter stood.

use unicode_normalization::UnicodeNormalization;

use crate::domain::regulation::Span;

#[derive(Clone, Copy, Debug)]
pub struct Letter {
    pub char: char,
    pub span: Span,
    /// Raised or lowered: it belongs to the name before it, also if it is a comma.
    pub index: bool,
}

const STRIKE: &str = "~~";
const SILENT_TAGS: [&str; 8] = ["<u>", "</u>", "<p>", "</p>", "<b>", "</b>", "<i>", "</i>"];
const INDEX_GROUPS: [(&str, &str); 4] = [
    ("<sub>", "</sub>"),
    ("<sup>", "</sup>"),
    ("^{", "}"),
    ("_{", "}"),
];

/// The text without markup and struck-out parts, with indices joined to their names.
pub fn plain(text: &str) -> String {
    let letters: String = letters(text).iter().map(|letter| letter.char).collect();
    letters.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// Whether there is text, and all of it is struck out.
pub fn is_struck_out(text: &str) -> bool {
    text.contains(STRIKE) && !plain(text).chars().any(char::is_alphanumeric)
}

pub fn letters(text: &str) -> Vec<Letter> {
    let mut out = Vec::with_capacity(text.len());
    let mut at = 0;
    while let Some(char) = text[at..].chars().next() {
        let rest = &text[at..];
        if char.is_ascii_alphanumeric() || char == ' ' {
            out.push(Letter {
                char,
                span: Span {
                    start: at,
                    end: at + 1,
                },
                index: false,
            });
            at += 1;
        } else if let Some(struck) = rest.strip_prefix(STRIKE) {
            at += STRIKE.len() + struck.find(STRIKE).map_or(0, |end| end + STRIKE.len());
        } else if let Some(tag) = SILENT_TAGS.iter().find(|tag| starts_with(rest, tag)) {
            at += tag.len();
        } else if let Some((inner, length)) = index_group(rest) {
            let span = Span {
                start: at,
                end: at + length,
            };
            push_index(&mut out, inner, span);
            at += length;
        } else {
            let span = Span {
                start: at,
                end: at + char.len_utf8(),
            };
            if char == '/' && last_ink(&out).is_some_and(|letter| letter.index) {
                trim_end(&mut out);
            }
            if char != '\\' {
                out.push(Letter {
                    char: simplify(char),
                    span,
                    index: false,
                });
            }
            at = span.end;
        }
    }
    out
}

fn starts_with(text: &str, prefix: &str) -> bool {
    text.get(..prefix.len())
        .is_some_and(|start| start.eq_ignore_ascii_case(prefix))
}

/// The raised or lowered characters that `text` starts with, and their length with markup.
fn index_group(text: &str) -> Option<(&str, usize)> {
    for (open, close) in INDEX_GROUPS {
        if starts_with(text, open) {
            let inner = &text[open.len()..];
            let end = (inner.char_indices().map(|(at, _)| at))
                .find(|&at| starts_with(&inner[at..], close))?;
            return Some((&inner[..end], open.len() + end + close.len()));
        }
    }
    if let Some(after) = text.strip_prefix('^') {
        let end = after.find(|c: char| !c.is_ascii_alphanumeric() && c != '*');
        let inner = &after[..end.unwrap_or(after.len())];
        return Some((inner, 1 + inner.len()));
    }
    let mut end = 0;
    for (at, char) in text.char_indices() {
        if is_index_character(char) {
            end = at + char.len_utf8();
        } else if char != ',' || at != end || end == 0 {
            break;
        }
    }
    (end > 0).then(|| (&text[..end], end))
}

fn is_index_character(char: char) -> bool {
    matches!(char, '\u{2070}'..='\u{209c}' | '\u{1d2c}'..='\u{1d6a}' | '¹' | '²' | '³' | 'ª' | 'º' | '°')
}

fn push_index(out: &mut Vec<Letter>, inner: &str, span: Span) {
    trim_end(out);
    let after_digit = out.last().is_some_and(|l| l.char.is_ascii_digit());
    let inner: String = inner.nfkc().filter(|c| !c.is_whitespace()).collect();
    let is_ring = after_digit && matches!(inner.as_str(), "o" | "O" | "0");
    let inner = if is_ring { "°" } else { &inner };
    out.extend(inner.chars().map(|char| Letter {
        char: simplify(char),
        span,
        index: char != '*',
    }));
}

fn last_ink(letters: &[Letter]) -> Option<&Letter> {
    letters.iter().rev().find(|letter| letter.char != ' ')
}

fn trim_end(letters: &mut Vec<Letter>) {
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
