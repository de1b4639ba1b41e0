//! The findings of repair, in both languages.

use crate::domain::regulation::{Finding, Message, Severity, Span, Stage};

/// The whole words in which two readings of a cell differ: their place in the first, and the second's.
fn difference<'a>(own: &str, other: &'a str) -> (Span, &'a str) {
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
    let message = Message::new(
        format!(
            "The image allows both \"{was}\" and \"{words}\". Only \"{words}\" agrees with the rest of the station."
        ),
        format!(
            "Het beeld laat zowel \"{was}\" als \"{words}\" toe. Alleen \"{words}\" klopt met de rest van het station."
        ),
    );
    Finding {
        reading: words.to_owned(),
        span: Some(span),
        ..Finding::new(Stage::Reading, Severity::Note, "reading-chosen", message)
    }
}

pub fn ambiguous(text: &str, rival: &str) -> Finding {
    let (span, other) = difference(text, rival);
    let words = span.of(text).unwrap_or(text);
    let message = Message::new(
        format!(
            "This was read as \"{words}\", but may be \"{other}\". Nothing else in the station tells which."
        ),
        format!(
            "Dit is gelezen als \"{words}\", maar het kan ook \"{other}\" zijn. Niets anders in het station geeft uitsluitsel."
        ),
    );
    Finding {
        reading: words.to_owned(),
        span: Some(span),
        suggestion: Some(other.to_owned()),
        ..Finding::new(
            Stage::Reading,
            Severity::Doubt,
            "reading-ambiguous",
            message,
        )
    }
}

pub fn faint(text: &str) -> Finding {
    let message = Message::new(
        "This cell is hard to read, and no other step confirms its numbers.",
        "Dit vak is slecht leesbaar, en geen andere handeling bevestigt de nummers.",
    );
    Finding {
        reading: text.to_owned(),
        ..Finding::new(Stage::Reading, Severity::Doubt, "reading-faint", message)
    }
}
