//! CSV, Excel and Word files, rewritten as HTML with a table row on each line.
//!
//! That text is kept with the document, so the review page shows it like any other transcript.

use std::sync::LazyLock;

use regex::Regex;

use super::encoding;
use crate::domain::origin::{LineNo, Origin};
use crate::read::input::office::{self, SheetCell, SheetRow};
use crate::read::input::{InputError, limits};

const SEPARATORS: [u8; 3] = *b",;\t";

#[derive(Default)]
pub struct TableText {
    pub html: String,
    /// The cells that a spreadsheet has made a number or a date of.
    pub converted: Vec<Origin>,
    lines: u32,
}

impl TableText {
    pub fn of_docx(bytes: &[u8]) -> Result<Self, InputError> {
        let mut text = Self::default();
        for row in office::docx_rows(bytes)? {
            text.add_line(&row);
        }
        Ok(text)
    }

    /// A line has the number of its row. Further worksheets count on, after a blank line.
    pub fn of_xlsx(bytes: &[u8]) -> Result<Self, InputError> {
        let mut text = Self::default();
        for rows in office::worksheets(bytes)? {
            text.add_rows(rows)?;
            text.add_line(&[]);
        }
        Ok(text)
    }

    pub fn of_csv(bytes: &[u8]) -> Result<Self, InputError> {
        let text = encoding::normalise(&encoding::decode(bytes)?);
        // Excel takes a first line `sep=;` for the separator.
        let stated = (text.strip_prefix("sep=")).and_then(|rest| rest.bytes().next());
        let parts = |separator: &u8| {
            let rows = records(&text, *separator);
            let is_label = |cell: &SheetCell| cell.marked.trim().parse::<u8>().is_ok();
            let rows = rows.iter().filter(|row| row.cells.len() > 1);
            let labelled = rows.clone().filter(|row| is_label(&row.cells[0]));
            (labelled.count() + rows.clone().count(), rows.count())
        };
        let likeliest = || SEPARATORS.into_iter().max_by_key(parts).unwrap_or(b',');
        let mut rows = records(&text, stated.unwrap_or_else(likeliest));
        rows.retain(|row| stated.is_none() || row.number > 1);
        let mut table = Self::default();
        table.add_rows(rows)?;
        Ok(table)
    }

    fn add_rows(&mut self, rows: Vec<SheetRow>) -> Result<(), InputError> {
        let before = self.lines;
        for SheetRow { number, cells } in rows {
            let line = before.saturating_add(number);
            if line as usize > limits::TRANSCRIPT_LINES {
                return Err(InputError::TooMany {
                    what: "lines",
                    limit: limits::TRANSCRIPT_LINES,
                });
            }
            while self.lines + 1 < line {
                self.add_line(&[]);
            }
            let line = LineNo(self.lines + 1);
            let converted = (1..).zip(&cells).filter(|(_, cell)| cell.is_converted);
            (self.converted).extend(converted.map(|(cell, _)| Origin::Transcript { line, cell }));
            self.add_line(&Vec::from_iter(cells.into_iter().map(|cell| cell.marked)));
        }
        Ok(())
    }

    fn add_line(&mut self, cells: &[String]) {
        if cells.len() > 1 || cells.iter().any(|cell| !cell.trim().is_empty()) {
            self.html += "<table><tr>";
            for cell in cells {
                let text = encoding::normalise(cell).replace('&', "&amp;");
                let text = text.replace('<', "&lt;").replace('|', "&vert;");
                self.html += &format!("<td>{}", text.replace('\n', "<br>"));
            }
            self.html += "</table>";
        }
        self.html.push('\n');
        self.lines += 1;
    }
}

/// Numbered as a spreadsheet shows them: a cell of several lines does not move the later rows.
fn records(text: &str, separator: u8) -> Vec<SheetRow> {
    static CONVERTED: LazyLock<Regex> = LazyLock::new(|| {
        let forms =
            r"^([0-9]+\.[0-9]|[0-9]{1,2}-[A-Za-z]{3}|[0-9]{1,4}[-/][0-9]{1,2}[-/][0-9]{2,4})$";
        Regex::new(forms).expect("the pattern is valid")
    });
    let mut reader = csv::ReaderBuilder::new();
    let reader = reader
        .has_headers(false)
        .flexible(true)
        .delimiter(separator);
    let records = reader.from_reader(text.as_bytes()).into_records();
    let (mut number, mut cells_made) = (0, 0);
    let row = |record: csv::StringRecord| {
        // The reader skips blank lines, and counts them to the record that follows.
        let rest = text.get(record.position()?.byte() as usize..)?;
        number += 1 + rest.bytes().take_while(|&byte| byte == b'\n').count() as u32;
        // One more than the limit is enough for the file to be refused.
        let room = (limits::TRANSCRIPT_CELLS + 1).checked_sub(cells_made)?;
        cells_made += record.len();
        let cell = |text: &str| SheetCell {
            is_converted: CONVERTED.is_match(text.trim()),
            marked: text.to_owned(),
            ..SheetCell::default()
        };
        let cells = record.iter().take(room).map(cell).collect();
        Some(SheetRow { number, cells })
    };
    records.map_while(Result::ok).map_while(row).collect()
}
