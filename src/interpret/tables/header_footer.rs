//! What stands on every sheet: its head, its foot, and the column "Medewerking met".

use std::sync::LazyLock;

use regex::Regex;

use super::cells::{FilledCell, is_scanned};
use crate::domain::regulation::{Party, Reading, SheetMark, Span, StepLabel};
use crate::interpret::grammar::{self, pattern, plain};

/// How worn the words of a head or a foot may be.
const WEAR: f64 = 0.3;
const LONGEST_STATION_NAME: usize = 4;
/// A foot has a number, and a year or an amendment or two.
const MOST_FOOT_WORDS: usize = 6;

static SHEET_NUMBER: LazyLock<Regex> = LazyLock::new(|| pattern(r"(?i)^[\dl]{1,3} ?[a-h]?$"));
static YEAR: LazyLock<Regex> = LazyLock::new(|| pattern(r"^[1l](9\d\d)$"));
static AMENDMENT: LazyLock<Regex> =
    LazyLock::new(|| pattern(r"(?i)^([\dl]{1,2})? ?\S? ?[wvm]\S[l1it]\.?$"));
static REFERENCE: LazyLock<Regex> = LazyLock::new(|| {
    pattern(r"([A-Za-z1|]{1,4})[\s.,]?[(/\[{]\s?([\dlIO]{1,2}\s?\^?[A-Za-z]?)\s?(?:[)/\]}]|$)")
});

fn is_worn(text: &str, word: &str) -> bool {
    text.len().abs_diff(word.len()) <= word.len() / 2 && grammar::distance(text, word) <= WEAR
}

/// What follows the word "Station", which may be nothing.
pub fn station_name(text: &str) -> Option<String> {
    let text = plain(text);
    let (first, name) = text.split_once(' ').unwrap_or((&text, ""));
    let is_name = name.split(' ').count() <= LONGEST_STATION_NAME && !name.ends_with('.');
    (is_worn(first, "station") && is_name).then(|| name.to_owned())
}

/// The post in "Post T" or "Post T en overwegpost".
pub fn post_name(text: &str) -> Option<Party> {
    let text = plain(text);
    let mut words = text.split(' ');
    let post = words
        .next()
        .filter(|word| is_worn(word, "post"))
        .and(words.next())?;
    let others = words
        .next()
        .is_none_or(|word| word.eq_ignore_ascii_case("en"));
    grammar::party_of(&numerals(post)).filter(|_| others)
}

/// In a post's name, a one or an l is the numeral I.
fn numerals(name: &str) -> String {
    let is_numeral = name
        .chars()
        .all(|c| matches!(c, 'I' | 'V' | 'i' | 'v' | 'l' | '1' | '|'));
    match is_numeral {
        true => name.replace(['l', '1', '|'], "I"),
        false => name.to_owned(),
    }
}

/// "Medewerking met:", or a line of it.
pub fn is_partner_caption(text: &str) -> bool {
    let letters: String = text.chars().filter(|c| c.is_alphabetic()).collect();
    let is_line = ["mede-", "werking", "met:"]
        .iter()
        .any(|line| text.eq_ignore_ascii_case(line));
    is_line || is_worn(&letters, "medewerkingmet") || is_worn(&letters, "medewmet")
}

/// The references in a cell of "Medewerking met", each with the place of its step number.
pub fn references(text: &str) -> Vec<(Party, StepLabel, Span)> {
    let reference = |found: regex::Captures| {
        let step = found.get(2)?;
        let label = plain(step.as_str())
            .replace(['l', 'I'], "1")
            .replace('O', "0");
        let span = Span {
            start: step.start(),
            end: step.start() + step.as_str().trim_end().len(),
        };
        let post = grammar::party_of(&numerals(&found[1]))?;
        Some((post, StepLabel(label.replace(' ', "").to_lowercase()), span))
    };
    REFERENCE
        .captures_iter(text)
        .filter_map(reference)
        .collect()
}

/// A partner that has no sheet, and so no step number.
pub fn is_partner_without_step(text: &str) -> bool {
    let letters: String = text.chars().filter(|c| c.is_alphanumeric()).collect();
    is_worn(&letters, "trein") || is_worn(&letters, "overwegpost")
}

pub fn is_partner(text: &str) -> bool {
    let only_references = !REFERENCE
        .replace_all(text, "")
        .contains(char::is_alphanumeric);
    (only_references && !references(text).is_empty()) || is_partner_without_step(text)
}

/// The foot that these cells make up. `is_last` says that the row ends its page.
pub fn foot(cells: &[FilledCell], is_last: bool) -> Option<SheetMark> {
    let mut mark = SheetMark {
        readings: cells.iter().map(|cell| cell.reading.clone()).collect(),
        ..SheetMark::default()
    };
    let texts: Vec<String> = cells.iter().map(|cell| plain(cell.text())).collect();
    let parts: Vec<&str> = texts
        .iter()
        .flat_map(|text| text.split('|'))
        .map(str::trim)
        .collect();
    let (mut dated, mut unread) = (false, 0);
    for (index, part) in parts.iter().enumerate() {
        if let Some(year) = YEAR.captures(part) {
            mark.year = year[1].parse::<u16>().ok().map(|year| 1000 + year);
            dated = true;
        } else if index == 0 && SHEET_NUMBER.is_match(part) {
            mark.number = Some(part.replace('l', "1").replace(' ', "").to_lowercase());
        } else if let Some(amendment) = AMENDMENT.captures(part) {
            let number = amendment
                .get(1)
                .and_then(|n| n.as_str().replace('l', "1").parse().ok());
            mark.amendment = mark.amendment.max(number);
            dated = true;
        } else if part.contains(char::is_alphanumeric) {
            unread += 1;
        }
    }
    let first = cells.first().filter(|cell| cell.slot == 0)?;
    let is_lone_number = parts.len() == 1 && mark.number.is_some();
    // On a scan the place tells what a worn foot is.
    let is_short = texts.iter().all(|text| text.len() < 10) && parts.len() <= MOST_FOOT_WORDS / 2;
    let is_worn_foot =
        is_last && is_scanned(&first.reading) && is_short && !texts.iter().any(|t| has_words(t));
    (unread == 0 && (dated || is_lone_number) || is_worn_foot).then_some(mark)
}

/// Whether a cell holds Dutch, as against names and numbers.
pub fn has_words(text: &str) -> bool {
    const SHORTEST_WORD: usize = 4;
    let unquoted = text.split(['"', '„', '“', '”']).step_by(2);
    let mut words = unquoted.flat_map(|part| part.split(|c: char| !c.is_alphabetic()));
    words.any(|word| word.chars().count() >= SHORTEST_WORD && grammar::tracks(word).is_none())
}

/// A reading whose text is a plain name, as the typed layer needs it.
pub fn renamed(reading: &Reading, name: &str) -> Reading {
    Reading {
        text: name.to_owned(),
        alternatives: Vec::new(),
        ..reading.clone()
    }
}
