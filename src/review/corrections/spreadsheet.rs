//! Reads CSV as spreadsheets save it, and xlsx, and keeps them from changing values.

use std::sync::LazyLock;

use encoding_rs::WINDOWS_1252;
use regex::{Captures, Regex};

use super::formula_guard;
use crate::read::input;

/// Before a value, makes a spreadsheet take it as text.
const GUARD: char = '\'';

/// A CSV file or a worksheet under its header.
pub struct Spreadsheet {
    pub header: Vec<String>,
    pub rows: Vec<SpreadsheetRow>,
}

pub struct SpreadsheetRow {
    pub line: u64,
    pub cells: Vec<String>,
}

impl Spreadsheet {
    /// Finds the header that has all these columns, in any encoding and with any separator.
    pub fn read(bytes: &[u8], columns: &[&str]) -> Option<Self> {
        if bytes.starts_with(b"PK\x03\x04") {
            let row = |(line, cells): (u32, Vec<String>)| SpreadsheetRow {
                line: line.into(),
                cells: cells.iter().map(|cell| without_mojibake(cell)).collect(),
            };
            let mut sheets = input::xlsx_rows(bytes).ok()?.into_iter();
            return sheets
                .find_map(|rows| Self::under_header(rows.into_iter().map(row).collect(), columns));
        }
        let text = input::decode_text(bytes)
            .ok()?
            .replace("\r\n", "\n")
            .replace('\r', "\n");
        let separated = b",;\t".iter().map(|separator| rows(&text, *separator));
        let readings = separated.chain(std::iter::once_with(|| unfolded(&text)));
        let mut ragged = Vec::new();
        for table in readings.filter_map(|rows| Self::under_header(rows, columns)) {
            match table
                .rows
                .iter()
                .filter(|row| row.cells.len() != table.header.len())
                .count()
            {
                0 => return Some(table),
                count => ragged.push((count, table)),
            }
        }
        ragged
            .into_iter()
            .min_by_key(|(count, _)| *count)
            .map(|(_, table)| table)
    }

    fn under_header(rows: Vec<SpreadsheetRow>, columns: &[&str]) -> Option<Self> {
        let mut rows = rows
            .into_iter()
            .filter(|row| row.cells.iter().any(|cell| !cell.is_empty()));
        let header = rows.by_ref().find_map(|row| {
            let names: Vec<String> = row.cells.iter().map(|name| name.to_lowercase()).collect();
            let has = |column: &&str| names.iter().any(|name| name == column);
            columns.iter().all(has).then_some(names)
        })?;
        Some(Self {
            header,
            rows: rows.collect(),
        })
    }

    /// Empty where the row or the table has no such cell.
    pub fn cell<'a>(&self, row: &'a SpreadsheetRow, column: &str) -> &'a str {
        let index = self.header.iter().position(|name| name == column);
        index
            .and_then(|index| row.cells.get(index))
            .map_or("", String::as_str)
    }

    /// Whether a separator within a value has pushed cells beyond the last column.
    pub fn overflows(&self, row: &SpreadsheetRow) -> bool {
        row.cells
            .iter()
            .skip(self.header.len())
            .any(|cell| !cell.is_empty())
    }
}

/// Excel takes UTF-8 without a mark for Windows-1252, and saves `°` as `Â°`.
fn without_mojibake(cell: &str) -> String {
    let (bytes, _, unmappable) = WINDOWS_1252.encode(cell);
    let original = str::from_utf8(&bytes).ok().filter(|_| !unmappable);
    original.unwrap_or(cell).trim().to_owned()
}

fn rows(text: &str, separator: u8) -> Vec<SpreadsheetRow> {
    let mut reader = csv::ReaderBuilder::new();
    let reader = reader
        .has_headers(false)
        .flexible(true)
        .delimiter(separator);
    let records = reader
        .from_reader(text.as_bytes())
        .into_records()
        .map_while(Result::ok);
    records
        .map(|record| SpreadsheetRow {
            line: record.position().map_or(0, csv::Position::line),
            cells: record.iter().map(without_mojibake).collect(),
        })
        .collect()
}

/// Dutch Excel opens a file with commas as one column, and saves each line as one cell.
fn unfolded(text: &str) -> Vec<SpreadsheetRow> {
    let lines = rows(text, b';').into_iter().filter_map(|row| {
        let cells = rows(row.cells.join(";").trim_end_matches(';'), b',')
            .pop()?
            .cells;
        Some(SpreadsheetRow { cells, ..row })
    });
    lines.collect()
}

fn pattern(source: &str) -> Regex {
    Regex::new(source).expect("a valid pattern")
}

/// What a spreadsheet has made of a value, if it looks like one of its conversions.
pub fn conversion(value: &str) -> Option<&'static str> {
    static CONVERSIONS: LazyLock<[(Regex, &str); 3]> = LazyLock::new(|| {
        let month = r"(jan|feb|mrt|maa|mar|apr|mei|may|jun|jul|aug|sep|okt|oct|nov|dec)[a-z]*\.?";
        let dates = [
            &format!(r"\d\d?[-/. ]+{month}([-/ ]\d+)?"),
            &format!(r"{month}[-/ ]\d+(, \d+)?"),
            r"\d+[-/.]\d\d?[-/.]\d+([ t][\d:]+)?",
            r"0\d[-/]\d\d?|\d\d?[-/]0\d",
            r"\d\d?:\d\d(:\d\d)?( [ap]m)?",
            // The days since 1900.
            r"[3-6]\d{4}",
        ];
        [
            (pattern(&format!("(?i)^({})$", dates.join("|"))), "a date"),
            (
                pattern(r"(?i)^(\d+\.\d+|\d+,0+|[\d.,]+e[-+]\d+)$"),
                "a decimal number",
            ),
            (pattern(r"^#([A-Z/0]+[?!]|#+|N/[AB])$"), "an error"),
        ]
    });
    let found = CONVERSIONS
        .iter()
        .find(|(pattern, _)| pattern.is_match(value));
    found.map(|(_, name)| *name)
}

/// Whether a spreadsheet might take a text for a number or a date, and write it differently.
fn is_fragile(text: &str) -> bool {
    static NUMERIC: LazyLock<Regex> =
        LazyLock::new(|| pattern(r"^[(.,€$ ]*\d[-\d.,/: %)eE]*( [apAP][mM]?)?$"));
    let text = text.trim_start_matches(GUARD);
    let is_count = text
        .parse::<u16>()
        .is_ok_and(|count| count.to_string() == text);
    (NUMERIC.is_match(text) && !is_count) || conversion(text).is_some()
}

/// A text as a cell that a spreadsheet saves unchanged, also in Windows-1252.
pub fn protect(text: &str) -> String {
    let mut cell = String::from(if is_fragile(text) { "'" } else { "" });
    let survives = without_mojibake(text) == text;
    for c in formula_guard::escape(text).chars() {
        let is_safe = |c: char| survives && !WINDOWS_1252.encode(c.encode_utf8(&mut [0; 4])).2;
        if c == '\\' || !(c.is_ascii() || is_safe(c)) {
            cell.extend(c.escape_unicode());
        } else {
            cell.push(c);
        }
    }
    cell
}

/// The text of a cell, and whether it was guarded as text.
pub fn unprotect(cell: &str) -> (String, bool) {
    static ESCAPE: LazyLock<Regex> = LazyLock::new(|| pattern(r"\\u\{([0-9a-f]{1,6})\}"));
    let text = formula_guard::unescape(&ESCAPE.replace_all(cell, |escape: &Captures| {
        let c = u32::from_str_radix(&escape[1], 16)
            .ok()
            .and_then(char::from_u32);
        c.map_or_else(|| escape[0].to_owned(), String::from)
    }));
    match text.strip_prefix(GUARD) {
        Some(rest) if is_fragile(rest) => (rest.to_owned(), true),
        _ => (text, false),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[track_caller]
    fn check(bytes: &[u8], decision: &str) {
        let table = Spreadsheet::read(bytes, &["id", "decision"]).unwrap();
        assert_eq!(table.rows.len(), 1);
        assert_eq!(table.cell(&table.rows[0], "id"), "f1");
        assert_eq!(table.cell(&table.rows[0], "decision"), decision);
    }

    #[test]
    fn tables_are_read_as_spreadsheets_save_them() {
        check("id,decision\nf1,\"4°, 5\"\n".as_bytes(), "4°, 5");
        check("\u{feff}ID;Decision\r\nf1;4°,5\r\n;\r\n".as_bytes(), "4°,5");
        check(b"id;decision\r\nf1;4\xb0\r\n", "4°");

        check("sep=;\rid;decision\rf1;4Â°\r".as_bytes(), "4°");
        check(b"id,decision\r\n\"f1,\"\"4,5\"\"\"\r\n", "4,5");
        check(b"id,decision;\r\nf1,a;b\r\n", "a;b");
        let utf16 = "\u{feff}id\tdecision\r\nf1\t4°\r\n".encode_utf16();
        check(&utf16.flat_map(u16::to_le_bytes).collect::<Vec<_>>(), "4°");
    }

    #[test]
    fn a_workbook_gives_what_its_csv_would() {
        let text = |text: &str| format!("<c t='inlineStr'><is><t>{text}</t></is></c>");
        let workbook = |decision: &str| {
            let [id, heading, finding] = ["id", "Decision", "f1"].map(text);
            input::office_fixture::xlsx(&format!(
                "<sheetData><row>{id}{heading}</row><row>{finding}{decision}</row></sheetData>"
            ))
        };
        check(&workbook(&text("4°, 5")), "4°, 5");
        check(&workbook("<c><v>12</v></c>"), "12");
        check(&workbook("<c><v>10.7</v></c>"), "10,7");
        check(&workbook("<c s='1'><v>46240</v></c>"), "2026-08-06");
    }

    #[test]
    fn conversions_are_recognised() {
        for value in [
            "6-aug",
            "08-Jun",
            "aug-06",
            "6-8-2026",
            "2026-08-06",
            "46240",
            "7.8",
            "1,00E+05",
            "#NAAM?",
        ] {
            assert!(conversion(value).is_some(), "{value}");
        }
        for value in ["6-8", "7,8", "7,10", "2/3", "4°", "12", "-", "1966", "T(4)"] {
            assert_eq!(conversion(value), None, "{value}");
        }
    }

    #[test]
    fn only_fragile_values_are_guarded() {
        for (text, cell) in [
            ("7,10", "'7,10"),
            ("6-8", "'6-8"),
            ("=A1", "'=A1"),
            ("D₂", r"D\u{2082}"),
        ] {
            assert_eq!(protect(text), cell);
        }
        for text in ["7", "7L", "4°", "-", "'t Veld"] {
            assert_eq!(protect(text), text);
        }
    }
}
