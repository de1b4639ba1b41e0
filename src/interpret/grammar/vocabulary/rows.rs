//! The rows of a vocabulary file, built-in or taught, however a spreadsheet has saved them.

use std::ops::Range;

use crate::domain::message::{Message, fill, plain};

pub const SIGNATURE: &str = "bvs-vocabulary";
const VERSION: &str = "1";
const COLUMNS: [&str; 3] = ["word", "is", "meaning"];
/// Excel writes one of these, by the language of its user.
pub const SEPARATORS: [char; 3] = [';', ',', '\t'];

/// What is wrong with a vocabulary file, and where.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line}: {}", message.en)]
pub struct VocabularyFault {
    /// From 1.
    pub line: usize,
    pub message: Message,
}

pub fn fault(line: usize, wording: [&'static str; 2], text: &str) -> VocabularyFault {
    let message = fill(wording, &[("text", &plain(text))]);
    VocabularyFault { line, message }
}

pub struct VocabularyRow {
    pub line: usize,
    pub word: String,
    pub is: String,
    pub meaning: String,
    /// The archive's own further columns.
    pub notes: Vec<String>,
    /// From 0. A note may have several.
    pub lines: Range<usize>,
}

pub fn lines_of(text: &str) -> Vec<&str> {
    let lines = text.trim_start_matches('\u{feff}').lines();
    lines.flat_map(|line| line.split('\r')).collect()
}

pub fn is_comment(line: &str) -> bool {
    let bare = line.trim_start_matches([' ', '"']);
    bare.starts_with('#') || bare.starts_with("sep=")
}

/// Every row, the signature and the header too.
pub fn all_rows(lines: &[&str]) -> Result<Vec<VocabularyRow>, VocabularyFault> {
    let mut rows = Vec::new();
    let mut next = 0;
    while let Some(&first) = lines.get(next) {
        let start = next;
        next += 1;
        if !first.contains(char::is_alphanumeric) || is_comment(first) {
            continue;
        }
        let (text, separator) = spelling_of(first);
        let mut found = Cells::default();
        found.read(&text, separator);
        while found.is_open {
            let Some(more) = lines
                .get(next)
                .filter(|_| found.done.len() >= COLUMNS.len())
            else {
                let wording = [
                    "a quotation mark is not closed",
                    "een aanhalingsteken is niet gesloten",
                ];
                return Err(fault(start + 1, wording, ""));
            };
            found.read(&format!(" {more}"), separator);
            next += 1;
        }
        let mut cells = found.all().into_iter();
        let [word, is, meaning] = std::array::from_fn(|_| cells.next().unwrap_or_default());
        rows.push(VocabularyRow {
            line: start + 1,
            word,
            is: is.to_lowercase(),
            meaning,
            notes: cells.filter(|note| !note.is_empty()).collect(),
            lines: start..next,
        });
    }
    Ok(rows)
}

/// A line and its separator. Each line has its own: an Excel that expects another separator shows
/// the old lines in one column, saves each as one cell, and parts the new ones in its own way.
fn spelling_of(line: &str) -> (String, char) {
    let unfolded = |outer: char| {
        let text = Cells::of(line, outer).join(&outer.to_string());
        text.trim_end_matches(outer).to_owned()
    };
    let texts = std::iter::once(line.to_owned()).chain(SEPARATORS.into_iter().map(unfolded));
    let mut spellings = texts.flat_map(|text| SEPARATORS.map(|it| (text.clone(), it)));
    let fits = |(text, separator): &(String, char)| {
        let cells = Cells::of(text, *separator);
        let is_word = |cell: &String| !cell.is_empty() && cell.chars().all(char::is_alphanumeric);
        let is_padded = |cell: &String| cell.ends_with(SEPARATORS);
        cells.get(1).is_some_and(is_word) && !cells.get(2).is_some_and(is_padded)
    };
    let first_separator = line.chars().find(|c| SEPARATORS.contains(c));
    (spellings.find(fits)).unwrap_or((line.to_owned(), first_separator.unwrap_or(SEPARATORS[0])))
}

/// The cells of a row, while it is read.
#[derive(Default)]
struct Cells {
    done: Vec<String>,
    last: String,
    /// Within quotation marks.
    is_open: bool,
}

impl Cells {
    fn of(line: &str, separator: char) -> Vec<String> {
        let mut cells = Self::default();
        cells.read(line, separator);
        cells.all()
    }

    fn read(&mut self, text: &str, separator: char) {
        let mut chars = text.chars().peekable();
        while let Some(char) = chars.next() {
            match char {
                '"' if self.is_open && chars.next_if_eq(&'"').is_some() => self.last.push(char),
                '"' if self.is_open || self.last.trim().is_empty() => self.is_open ^= true,
                _ if char == separator && !self.is_open => {
                    self.done.push(std::mem::take(&mut self.last));
                }
                _ => self.last.push(char),
            }
        }
    }

    fn all(self) -> Vec<String> {
        let cells = self.done.iter().chain([&self.last]);
        cells.map(|cell| one_line(cell)).collect()
    }
}

pub fn one_line(text: &str) -> String {
    let words = text.split(|c: char| c.is_whitespace() || c.is_control());
    Vec::from_iter(words.filter(|word| !word.is_empty())).join(" ")
}

pub fn rows(text: &str) -> Result<Vec<VocabularyRow>, VocabularyFault> {
    let mut rows = all_rows(&lines_of(text))?;
    let Some(first) = rows.first().map(|row| row.line) else {
        return Ok(rows);
    };
    // Sorting in a spreadsheet moves the signature and the header among the others.
    let is_signature = |row: &mut VocabularyRow| row.word.eq_ignore_ascii_case(SIGNATURE);
    let signatures: Vec<_> = rows.extract_if(.., is_signature).collect();
    if signatures.is_empty() {
        let wording = [
            "the first line must be \"{text};1\"",
            "de eerste regel moet \"{text};1\" zijn",
        ];
        return Err(fault(first, wording, SIGNATURE));
    }
    if let Some(row) = signatures.iter().find(|row| row.is != VERSION) {
        let wording = [
            "this bvs reads version 1 of the vocabulary, not version \"{text}\"",
            "deze bvs leest versie 1 van de woordenlijst, niet versie \"{text}\"",
        ];
        return Err(fault(row.line, wording, &row.is));
    }
    rows.retain(|row| !(row.word.eq_ignore_ascii_case(COLUMNS[0]) && row.is == COLUMNS[1]));
    Ok(rows)
}
