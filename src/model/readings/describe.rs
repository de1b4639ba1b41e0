//! The findings of choosing among readings.

use crate::domain::codes::Wording;
use crate::domain::message::plain;
use crate::domain::regulation::{Finding, Span};

/// The whole words in which two readings of a cell differ: their place in the first, and the second's.
pub fn difference<'a>(own: &str, other: &'a str) -> (Span, &'a str) {
    let is_break = |c: char| c.is_whitespace() || c == ',';
    let shared = |a: &mut dyn Iterator<Item = char>, b: &mut dyn Iterator<Item = char>| -> usize {
        a.zip(b)
            .take_while(|(a, b)| a == b)
            .map(|(a, _)| a.len_utf8())
            .sum()
    };
    let head = shared(&mut own.chars(), &mut other.chars());
    let tail = shared(
        &mut own[head..].chars().rev(),
        &mut other[head..].chars().rev(),
    );
    let start = own[..head].trim_end_matches(|c| !is_break(c)).len();
    let kept = own[own.len() - tail..]
        .trim_start_matches(|c| !is_break(c))
        .len();
    let span = Span {
        start,
        end: own.len() - kept,
    };
    (span, &other[start..other.len() - kept])
}

pub fn chosen(given_up: &str, text: &str) -> Finding {
    let (span, was) = difference(text, given_up);
    let words = span.of(text).unwrap_or(text);
    let holes = [("was", &plain(was)), ("words", &plain(words))];
    Finding {
        reading: words.to_owned(),
        span: Some(span),
        ..Finding::of(Wording::ReadingChosen, &holes)
    }
}

pub fn ambiguous(text: &str, rival: &str) -> Finding {
    let (span, other) = difference(text, rival);
    let words = span.of(text).unwrap_or(text);
    let holes = [("other", &plain(other)), ("words", &plain(words))];
    Finding {
        reading: words.to_owned(),
        span: Some(span),
        suggestion: Some(other.to_owned()),
        ..Finding::of(Wording::ReadingAmbiguous, &holes)
    }
}

pub fn faint(text: &str) -> Finding {
    Finding {
        reading: text.to_owned(),
        ..Finding::of(Wording::ReadingFaint, &[])
    }
}
