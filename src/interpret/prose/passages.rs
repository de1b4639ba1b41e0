//! Text outside the procedures: covers, registers, sections and drawings.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use regex::Regex;

use crate::domain::origin::{Origin, PageKind};
use crate::domain::regulation::{Field, FieldName, Passage, Reading, Role};
use crate::interpret::grammar::{self, fold, pattern, plain};
use crate::interpret::tables::header_footer::station_name;

/// A heading, and the lettering of a cover or a drawing, has no more words than this.
const LONGEST_HEADING: usize = 16;
const LONGEST_LETTERING: usize = 6;

static FOOTNOTE: LazyLock<Regex> = LazyLock::new(|| {
    pattern(
        r"(?i)^(?:(\*+)\)|(\*{1,4})(?:\s|[^*]*$)|(N\. ?B\.?|(?:opm|aanm|aant)\.:?|(?:opmerking|aanmerking|noot|let wel|let op)[:.!])\s)",
    )
});
static SECTION: LazyLock<Regex> = LazyLock::new(|| pattern(r"^(\d{1,2}(?:\.\d+)*)\.\s"));
static LETTERED: LazyLock<Regex> = LazyLock::new(|| pattern(r"^([a-zA-Z])[.)]\s"));
static ABBREVIATION: LazyLock<Regex> = LazyLock::new(|| pattern(r"^(\w{1,4}) ?[:=] (.+?)[;.]?$"));
static SIGNAL: LazyLock<Regex> = LazyLock::new(|| pattern(r"(?i)^(\S{1,8}) (\w+sein)\b"));
static AMENDMENT: LazyLock<Regex> = LazyLock::new(|| pattern(r"(?i)^(\d{1,2})e$"));
static DATE: LazyLock<Regex> = LazyLock::new(|| pattern(r"\b\d{1,2}[.-]\d{1,2}[.-]\d{1,4}\b"));
static ORDER: LazyLock<Regex> = LazyLock::new(|| pattern(r"(?i)\babv\.? ?(?:nr\.?)? ?(\d+)"));
static CODE: LazyLock<Regex> = LazyLock::new(|| pattern(r"(?i)^(?:[a-z] ?\d{3,5}|bvs) ?/ ?\w+$"));
static YEAR: LazyLock<Regex> = LazyLock::new(|| pattern(r"^19\d\d$"));
static SCALE: LazyLock<Regex> = LazyLock::new(|| pattern(r"(?i)^schaal\b|\b1 ?: ?\d{3,}$"));

/// A row that is part of no procedure.
#[derive(Debug)]
pub struct LooseText {
    /// Absent where only its words and its neighbours can tell.
    pub role: Option<Role>,
    pub readings: Vec<Reading>,
}

impl LooseText {
    pub fn of(role: Role, readings: Vec<Reading>) -> Self {
        Self {
            role: Some(role),
            readings,
        }
    }

    pub fn prose(readings: Vec<Reading>) -> Self {
        Self {
            role: None,
            readings,
        }
    }

    pub fn lettering(page: PageKind, readings: Vec<Reading>) -> Self {
        Self::of(
            if page == PageKind::Cover {
                Role::Cover
            } else {
                Role::Drawing
            },
            readings,
        )
    }
}

/// The mark that a footnote starts with.
pub fn footnote_mark(text: &str) -> Option<String> {
    let text = plain(text);
    let found = FOOTNOTE.captures(&text)?;
    let stars = found.get(1).or(found.get(2));
    Some(stars.map_or("N.B.", |stars| stars.as_str()).to_owned())
}

/// The text without the signs that Markdown and numbering put before it.
pub fn without_marks(text: &str) -> &str {
    let text = text.trim_start_matches(['#', '-', ' ']);
    SECTION
        .find(text)
        .map_or(text, |number| &text[number.end()..])
}

pub fn is_heading(text: &str) -> bool {
    let words = plain(without_marks(text));
    let is_sentence = || {
        let sentences = grammar::parse(&words, &mut grammar::Carried::default());
        sentences
            .iter()
            .flat_map(|sentence| &sentence.statements)
            .any(|said| said.verb.is_typed())
    };
    let ends_open = !words.ends_with([',', ';', ':'])
        && !words.ends_with(".)")
        && (!words.ends_with('.') || text.contains('\n'));
    let is_short = (1..=LONGEST_HEADING).contains(&words.split_whitespace().count());
    text.starts_with('#')
        || (is_short
            && ends_open
            && footnote_mark(text).is_none()
            && !text.starts_with('-')
            && !is_sentence())
}

pub fn wraps(above: &Reading, below: &Reading) -> bool {
    let line = |origin: Option<&Origin>| origin?.line().map(|line| line.0);
    let adjoins = line(above.origins.last())
        .zip(line(below.origins.first()))
        .is_some_and(|(a, b)| b == a + 1);
    // In capitals, only the last word shows that a line goes on.
    let last = above.text.rsplit(' ').next().unwrap_or_default();
    let ends_open = ["BIJ", "VAN", "NAAR", "VOOR", "DE", "HET", "EEN", "EN"].contains(&last);
    let goes_on = (ends_open || below.text.starts_with(char::is_lowercase))
        && !LETTERED.is_match(&below.text);
    let is_broken =
        above.text.ends_with('-') || (adjoins && !above.text.ends_with(['.', ';', ':']));
    (grammar::continues_title(&below.text) && grammar::movement(&above.text).is_some())
        || (goes_on
            && is_broken
            && grammar::movement(&below.text).is_none_or(|movement| movement.tracks.is_empty()))
}

/// Where in the document the reader is.
#[derive(Clone, Copy, PartialEq, Eq)]
enum DocumentPart {
    Cover,
    Register,
    Signals,
    Text,
    Signature,
    Drawing,
}

/// `titles` are the headings that became procedures: they number the sections too.
pub fn passages(mut rows: Vec<LooseText>, titles: &[&Reading]) -> Vec<Passage> {
    rows.retain(|row| !row.readings.is_empty());
    rows.sort_by_key(|row| row.readings.iter().find_map(place));
    let is_cover = |row: &LooseText| {
        row.readings
            .iter()
            .any(|r| fold(&r.text).contains("bedieningsvoorschrift"))
    };
    let has_cover = rows
        .iter()
        .take_while(|row| is_lettering(row))
        .any(is_cover);
    let mut part = if has_cover {
        DocumentPart::Cover
    } else {
        DocumentPart::Text
    };
    let headings = titles
        .iter()
        .copied()
        .chain(rows.iter().map(|row| &row.readings[0]));
    let sections: BTreeMap<_, _> = headings
        .filter_map(|heading| Some((place(heading), section_number(&heading.text)?)))
        .collect();
    let mut passage = |row: LooseText| {
        let cells: Vec<String> = row
            .readings
            .iter()
            .map(|reading| words(&reading.text))
            .collect();
        let section = sections
            .range(..=row.readings.iter().find_map(place))
            .next_back();
        let role = row.role.unwrap_or_else(|| role(&row, &cells, &mut part));
        let (term, fields) = facts(role, &cells);
        Passage {
            role,
            section: section.map(|(_, number)| number.clone()),
            term,
            withdrawn: row
                .readings
                .iter()
                .all(|reading| grammar::is_struck_out(&reading.text)),
            fields,
            readings: row.readings.into_iter().map(without_markdown).collect(),
        }
    };
    rows.into_iter().map(&mut passage).collect()
}

fn section_number(text: &str) -> Option<String> {
    let number = SECTION.captures(text.trim_start_matches(['#', ' ']))?;
    is_heading(text).then(|| number[1].to_owned())
}

/// The line, or the page and the height on it.
pub fn place(reading: &Reading) -> Option<(u32, u32)> {
    reading.origin().map(|origin| match origin {
        Origin::Scan { page, rect } => (page.0, rect.y),
        Origin::Transcript { line, .. } => (line.0, 0),
    })
}

fn without_markdown(reading: Reading) -> Reading {
    let text = reading.text.trim_start_matches(['#', ' ']);
    let text = text.strip_prefix("- ").unwrap_or(text);
    let is_bold = text.starts_with("**") && text.matches("**").count() == 2;
    Reading {
        text: if is_bold {
            text.replace("**", "")
        } else {
            text.to_owned()
        },
        ..reading
    }
}

fn words(text: &str) -> String {
    plain(&without_marks(text).replace("**", ""))
}

fn is_lettering(row: &LooseText) -> bool {
    let count: usize = row
        .readings
        .iter()
        .map(|r| words(&r.text).split_whitespace().count())
        .sum();
    count <= LONGEST_LETTERING
}

fn role(row: &LooseText, cells: &[String], part: &mut DocumentPart) -> Role {
    let (marked, text) = (&row.readings[0].text, cells[0].as_str());
    let folded = fold(text);
    let is_sentence = !is_lettering(row) && !ORDER.is_match(text);
    let is_heading = cells.len() == 1 && is_heading(marked);
    *part = match *part {
        _ if is_heading && folded.contains("wijzigingsblad") => DocumentPart::Register,
        _ if folded.starts_with("de chef ") => DocumentPart::Signature,
        _ if SCALE.is_match(text) => DocumentPart::Drawing,
        DocumentPart::Cover | DocumentPart::Drawing if !is_sentence => *part,
        DocumentPart::Signature if text.ends_with(',') => DocumentPart::Signature,
        DocumentPart::Signature if !is_sentence => DocumentPart::Drawing,
        DocumentPart::Register if cells.len() > 1 || AMENDMENT.is_match(text) => {
            DocumentPart::Register
        }
        _ if is_heading && folded.contains("omschrijving") && folded.contains("seinen") => {
            DocumentPart::Signals
        }
        DocumentPart::Signals if !is_heading || SIGNAL.is_match(text) => DocumentPart::Signals,
        _ => DocumentPart::Text,
    };
    match *part {
        _ if !marked.contains(char::is_alphanumeric) => Role::Furniture,
        DocumentPart::Cover => Role::Cover,
        DocumentPart::Drawing => Role::Drawing,
        DocumentPart::Signature => Role::Signature,
        DocumentPart::Register if AMENDMENT.is_match(text) => Role::Amendment,
        DocumentPart::Register if cells.len() > 1 => Role::Furniture,
        DocumentPart::Signals if SIGNAL.is_match(text) || !is_heading => Role::SignalDescription,
        _ if ABBREVIATION.is_match(text) => Role::Abbreviation,
        _ if station_name(text).is_some() => Role::Furniture,
        _ if is_heading => Role::Heading,
        _ => Role::Paragraph,
    }
}

fn facts(role: Role, cells: &[String]) -> (Option<String>, Vec<Field>) {
    let text = cells[0].as_str();
    let group = |regex: &Regex, index| Some(regex.captures(text)?.get(index)?.as_str().to_owned());
    let date = || {
        cells
            .iter()
            .find_map(|cell| Some(DATE.find(cell)?.as_str().to_owned()))
    };
    let (term, fields) = match role {
        Role::Cover => {
            let fields = vec![
                (FieldName::Code, group(&CODE, 0)),
                (
                    FieldName::Station,
                    station_name(text).filter(|name| !name.is_empty()),
                ),
                (FieldName::Year, group(&YEAR, 0)),
                (FieldName::Order, group(&ORDER, 1)),
                (FieldName::Date, date()),
            ];
            (None, fields)
        }
        Role::Amendment => {
            let order = cells
                .get(1)
                .filter(|cell| cell.chars().all(|c| c.is_ascii_digit()));
            (
                group(&AMENDMENT, 1),
                vec![
                    (FieldName::Order, order.cloned()),
                    (FieldName::Date, date()),
                ],
            )
        }
        Role::Abbreviation => (
            group(&ABBREVIATION, 1),
            vec![(FieldName::Meaning, group(&ABBREVIATION, 2))],
        ),
        Role::SignalDescription => {
            let kind = group(&SIGNAL, 2).map(|kind| kind.to_lowercase());
            (group(&SIGNAL, 1), vec![(FieldName::SignalType, kind)])
        }
        _ => (group(&LETTERED, 1), Vec::new()),
    };
    let known = fields.into_iter().filter_map(|(name, value)| {
        Some(Field {
            name,
            value: value?,
        })
    });
    (term, known.collect())
}
