//! What stands on every sheet: its head, its foot, and the column "Medewerking met".

use std::ops::Range;
use std::sync::LazyLock;

use regex::Regex;

use super::cells::{FilledCell, is_scanned};
use crate::domain::regulation::{Party, Reading, SheetMark, Span, StepLabel};
use crate::interpret::grammar::{self, pattern, plain};

/// How worn the words of a head or a foot may be.
const WEAR: f64 = 0.3;
const LONGEST_STATION_NAME: usize = 4;
/// What else a regulation may be about.
const PLACES: [&str; 8] = [
    "stat.",
    "stn",
    "stn.",
    "emplacement",
    "halte",
    "stopplaats",
    "blokpost",
    "rangeerstation",
];
/// A foot has a number, and a year or an amendment or two.
const MOST_FOOT_WORDS: usize = 6;

static SHEET_NUMBER: LazyLock<Regex> = LazyLock::new(|| pattern(r"(?i)^[\dl]{1,3} ?[a-h]?$"));
static YEAR: LazyLock<Regex> = LazyLock::new(|| pattern(r"^[1l](9\d\d)$"));
static AMENDMENT: LazyLock<Regex> =
    LazyLock::new(|| pattern(r"(?i)^([\dl]{1,2})? ?\S? ?[wvm]\S[l1it]\.?$"));
static REFERENCE: LazyLock<Regex> = LazyLock::new(|| {
    pattern(
        r"(?<post>[A-Za-z1|]{1,4})[\s.,]?[(/\[{]\s?(?<step>[\dlIO]{1,2}\s?\^?[A-Za-z]?)\s?(?:[)/\]}]|$)",
    )
});

/// "Wp 5", "T/5", "post Noord, nr 5".
static SPELLED_REFERENCE: LazyLock<Regex> = LazyLock::new(|| {
    pattern(
        r"(?i)(?<post>(?:post|seinhuis)\s+\w+|\p{L}+)[\s.,:/(-]+(?:(?:n[or]|hand\p{L}*|regel|punt|stap)\.?\s*)?(?<step>\d{1,2}[a-z]?)\b",
    )
});
/// "5 van T", "hand. 5 post Noord", "5 (Wp)".
static STEP_FIRST: LazyLock<Regex> = LazyLock::new(|| {
    pattern(
        r"(?i)(?:(?:n[or]|hand\p{L}*|regel|punt|stap)\.?\s*)?\b(?<step>\d{1,2}[a-z]?)[\s,(]+(?:(?:van|bij|v\.)\s+)?(?<post>(?:post|seinhuis)\s+\w+|\p{L}{2,}|[\p{L}--[LR]])\b",
    )
});
static POST_WITHIN: LazyLock<Regex> =
    LazyLock::new(|| pattern(r"[ ,;:.(/–—-]*\b((?i:post|seinhuis):? [\p{Lu}\d]\w*)[ ,;:.)/–—-]*"));
/// "Blad 3", "blz. 3 van 8", "- 3 -".
static SPELLED_NUMBER: LazyLock<Regex> = LazyLock::new(|| {
    pattern(
        r"(?i)\b(?:blad\p{L}*|blz|bl|pag\p{L}*|vel|fol\p{L}*)\.? ?(?:n[or]\.? ?)?(\p{L}?\d{1,3}[a-h]?)\b(?: van \d+)?|^- ?(\d{1,3}[a-h]?) ?-$",
    )
});
/// "Uitgave mei 1961", "1-5-1961".
static SPELLED_DATE: LazyLock<Regex> = LazyLock::new(|| {
    pattern(
        r"(?i)(?:\b(?:uitgave|uitg|druk|herdruk|ingaande|d\.d)\.?:? )?(?:\b\d{1,2}[ .-])?(?:\b(?:\d{1,2}|(?:jan|feb|maart|mrt|apr|mei|ju[nl]|aug|sep|o[ck]t|nov|dec)\p{L}*\.?)[ .-])?\b(19\d\d)\b",
    )
});
static SPELLED_AMENDMENT: LazyLock<Regex> = LazyLock::new(|| {
    pattern(
        r"(?i)\b(\d{1,2})e? (?:wijz\p{L}*|aanv\p{L}*|wbl)\b|\b(?:wijz\p{L}*|aanv\p{L}*|wbl)\.? (?:n[or]\.? ?)?(\d{1,2})\b",
    )
});

fn is_worn(text: &str, word: &str) -> bool {
    text.len().abs_diff(word.len()) <= word.len() / 2 && grammar::distance(text, word) <= WEAR
}

/// What follows the word "Station" or its like, which may be nothing.
pub fn station_name(text: &str) -> Option<String> {
    let text = plain(text);
    let (first, name) = text.split_once(' ').unwrap_or((&text, ""));
    // After one word a full stop ends no sentence.
    let name = (name.strip_suffix('.').filter(|it| !it.contains(' '))).unwrap_or(name);
    let is_name = name.split(' ').count() <= LONGEST_STATION_NAME && !name.ends_with('.');
    let first = first.trim_end_matches(':');
    let is_other = PLACES.contains(&grammar::fold(first).as_str())
        && first.starts_with(char::is_uppercase)
        && name.starts_with(char::is_uppercase);
    ((is_worn(first, "station") || is_other) && is_name).then(|| name.to_owned())
}

/// The post in "Post T", "Seinhuis Noord" or "Post T en overwegpost".
pub fn post_name(text: &str) -> Option<Party> {
    let text = plain(text);
    let mut words = text.split(' ');
    let first = words.next()?.trim_end_matches(':');
    let is_exact = ["post", "seinhuis"].contains(&grammar::fold(first).as_str());
    let name = words
        .next()
        .filter(|_| is_exact || is_worn(first, "post"))?;
    let others = words.next();
    others
        .is_none_or(|word| word.eq_ignore_ascii_case("en"))
        .then_some(())?;
    let is_figure = name.len() <= 2 && name.chars().all(|c| c.is_ascii_digit());
    let name = if is_figure {
        name.to_owned()
    } else {
        numerals(name)
    };
    let is_proper = is_figure || (is_exact && name.starts_with(char::is_uppercase));
    grammar::party_of(&format!("{first} {name}"))
        .or_else(|| grammar::party_of(&name))
        .or_else(|| is_proper.then(|| Party::new(name)))
}

/// Where the post stands in a line of a page's head, and what stands before and after it:
/// "Station Oosterzand, post K", "Instructie voor post K te Oosterzand".
pub fn parts_around_post(text: &str) -> Option<[Range<usize>; 3]> {
    let mut posts = POST_WITHIN.captures_iter(text);
    let found = posts.next().filter(|_| posts.next().is_none())?;
    let (whole, post) = (found.get(0)?, found.get(1)?);
    let before = text[..whole.start()].rsplit(' ').next().unwrap_or_default();
    let is_spot = ["bij", "nabij", "langs", "met", "in", "naar", "aan"].contains(&before);
    let is_all = post_name(text).is_some();
    post_name(post.as_str()).filter(|_| !is_spot && !is_all)?;
    Some([0..whole.start(), post.range(), whole.end()..text.len()])
}

pub fn is_head(text: &str) -> bool {
    station_name(text).is_some() || post_name(text).is_some() || is_partner_caption(text)
}

/// In a post's name, a one or an l is the numeral I.
pub fn numerals(name: &str) -> String {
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
    spelled_references(text).unwrap_or_else(|| found_by(&REFERENCE, text))
}

/// References without the usual brackets, if the cell holds nothing else.
fn spelled_references(text: &str) -> Option<Vec<(Party, StepLabel, Span)>> {
    [&SPELLED_REFERENCE, &STEP_FIRST]
        .into_iter()
        .find_map(|form| {
            let rest = form.replace_all(text, " ");
            let mut others = rest.split(|c: char| !c.is_alphanumeric());
            let is_all = others.all(|word| matches!(word, "" | "en" | "zie" | "na" | "met"));
            let found = found_by(form, text);
            (is_all && !found.is_empty() && found.len() == form.find_iter(text).count())
                .then_some(found)
        })
}

fn found_by(form: &Regex, text: &str) -> Vec<(Party, StepLabel, Span)> {
    let reference = |found: regex::Captures| {
        let step = found.name("step")?;
        let label = plain(step.as_str())
            .replace(['l', 'I'], "1")
            .replace('O', "0");
        let span = Span {
            start: step.start(),
            end: step.start() + step.as_str().trim_end().len(),
        };
        let post =
            post_name(&found["post"]).or_else(|| grammar::party_of(&numerals(&found["post"])))?;
        Some((post, StepLabel(label.replace(' ', "").to_lowercase()), span))
    };
    form.captures_iter(text).filter_map(reference).collect()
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

/// It names a partner in a form that, outside a column of them, might be something else.
pub fn is_reference(text: &str) -> bool {
    is_partner(text) || spelled_references(text).is_some()
}

/// Reads a foot that is spelled out, if the text is nothing else.
fn spelled_foot(text: &str, is_known_foot: bool, mark: &mut SheetMark) -> bool {
    let mut rest = text.to_owned();
    let mut take = |form: &Regex| {
        let found = form.captures(&rest)?;
        let value = found.iter().skip(1).flatten().next()?.as_str().to_owned();
        rest = form.replace(&rest, "").into_owned();
        Some(value)
    };
    let number = take(&SPELLED_NUMBER);
    let amendment = take(&SPELLED_AMENDMENT);
    let year = take(&SPELLED_DATE);
    let is_foot = rest != text && (is_known_foot || !rest.contains(char::is_alphanumeric));
    if is_foot {
        mark.number = number.or(mark.number.take());
        mark.amendment = mark.amendment.max(amendment.and_then(|n| n.parse().ok()));
        mark.year = year.and_then(|year| year.parse().ok()).or(mark.year);
    }
    is_foot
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
    let (mut dated, mut is_spelled, mut unread) = (false, false, 0);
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
        } else if spelled_foot(part, false, &mut mark) {
            is_spelled = true;
        } else if part.contains(char::is_alphanumeric) {
            unread += 1;
        }
    }
    if unread == 0 && (is_spelled || (dated && mark.number.is_some())) {
        return Some(mark);
    }
    let first = cells.first().filter(|cell| cell.slot == 0)?;
    let is_lone_number = parts.len() == 1 && mark.number.is_some();
    // On a scan the place tells what a worn foot is.
    let is_short = texts.iter().all(|text| text.len() < 10) && parts.len() <= MOST_FOOT_WORDS / 2;
    let is_worn_foot =
        is_last && is_scanned(&first.reading) && is_short && !texts.iter().any(|t| has_words(t));
    (unread == 0 && (dated || is_lone_number) || is_worn_foot).then_some(mark)
}

/// What can be read from a row that is a foot by its place. Every office has its own imprint.
pub fn imprint(cells: &[FilledCell]) -> SheetMark {
    let mut mark = SheetMark {
        readings: cells.iter().map(|cell| cell.reading.clone()).collect(),
        ..SheetMark::default()
    };
    for cell in cells {
        spelled_foot(&plain(cell.text()), true, &mut mark);
    }
    mark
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
