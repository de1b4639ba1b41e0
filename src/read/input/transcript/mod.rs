//! Transcripts: text with tabs, Markdown or HTML tables in any common encoding, CSV, Word and Excel.

mod encoding;
mod html;
mod markdown;
mod quoted;
mod spacing;
mod tabular;
#[cfg(test)]
mod tests;

use std::path::Path;

pub use encoding::decode as decode_text;

use super::format::FileFormat;
use super::{InputError, limits, storage};
use crate::domain::origin::{LineNo, Origin};
use crate::domain::sheet::{Cell, Extent, Row, Sheet};
use tabular::TableText;
pub(super) use {encoding::decode, encoding::normalise, html::unescape};

pub struct Transcript {
    /// The file's text, with its lines as they were numbered.
    pub text: String,
    pub sheet: Sheet,
    /// The lines whose tabs became spaces, and whose columns cannot be told for sure.
    pub ambiguous: Vec<LineNo>,
    /// The cells that a spreadsheet has made a number or a date of.
    pub converted: Vec<Origin>,
}

impl Transcript {
    pub fn read(path: &Path) -> Result<Self, InputError> {
        let format = FileFormat::of(path)?;
        let bytes = storage::head(path, limits::TEXT_BYTES)?;
        let table = match format {
            FileFormat::Csv => TableText::of_csv(&bytes)?,
            FileFormat::Docx => TableText::of_docx(&bytes)?,
            FileFormat::Xlsx => TableText::of_xlsx(&bytes)?,
            _ => return Self::parse(&bytes),
        };
        Ok(Self {
            converted: table.converted,
            ..Self::parse(table.html.as_bytes())?
        })
    }

    fn parse(bytes: &[u8]) -> Result<Self, InputError> {
        let text = encoding::normalise(&encoding::decode(bytes)?);
        if text.trim().is_empty() {
            return Err(InputError::Empty);
        }
        at_most(limits::TRANSCRIPT_LINES, "lines", text.lines().count())?;
        let parted = text.matches(['\t', '|', ';', ',']).count()
            + text.split("  ").filter(|part| !part.is_empty()).count();
        at_most(limits::TRANSCRIPT_CELLS, "cells", parted)?;
        let lines = lines(&text);
        let cells = lines.iter().map(|line| line.cells.len()).sum();
        at_most(limits::TRANSCRIPT_CELLS, "cells", cells)?;
        if let Some(line) = lines.iter().find(|l| l.length() > limits::LINE_CHARACTERS) {
            return Err(InputError::LineTooLong(line.number));
        }
        let ambiguous = lines.iter().filter(|line| line.ambiguous);
        Ok(Self {
            ambiguous: ambiguous.map(|line| LineNo(line.number)).collect(),
            converted: Vec::new(),
            sheet: sheet(lines),
            text,
        })
    }
}

/// A transcript as one sheet: a row for each line, blank lines included.
pub fn transcript_sheet(text: &str) -> Sheet {
    sheet(lines(&encoding::normalise(text)))
}

fn at_most(limit: usize, what: &'static str, count: usize) -> Result<(), InputError> {
    if count > limit {
        return Err(InputError::TooMany { what, limit });
    }
    Ok(())
}

/// The cells of a line of text or of a table row.
struct CellLine {
    number: u32,
    cells: Vec<String>,
    ambiguous: bool,
}

impl CellLine {
    fn new(number: u32, mut cells: Vec<String>) -> Self {
        for cell in &mut cells {
            *cell = cell.trim().to_owned();
        }
        if cells == [""] {
            cells.clear();
        }
        Self {
            number,
            cells,
            ambiguous: false,
        }
    }

    fn tabbed(number: u32, text: &str) -> Self {
        Self::new(number, text.split('\t').map(str::to_owned).collect())
    }

    fn length(&self) -> usize {
        let characters: usize = self.cells.iter().map(|cell| cell.chars().count()).sum();
        characters + self.cells.len().saturating_sub(1)
    }
}

fn lines(text: &str) -> Vec<CellLine> {
    let source: Vec<&str> = text.lines().collect();
    let roles = markdown::roles(&source);
    let has_pipe_table = roles.contains(&markdown::PipeRole::Row);
    let mut lines = if html::has_table(text) {
        html::lines(text)
    } else if let Some(lines) = quoted::lines(text) {
        lines
    } else if has_pipe_table || text.contains('\t') {
        let numbered = (1..).zip(&source);
        let mut lines: Vec<_> = numbered
            .map(|(n, line)| CellLine::tabbed(n, line))
            .collect();
        spacing::doubt_strays(&mut lines);
        lines
    } else {
        spacing::lines(&source)
    };
    lines.retain_mut(|line| {
        let index = line.number as usize - 1;
        match roles.get(index).zip(source.get(index)) {
            Some((markdown::PipeRole::Separator, _)) => return false,
            Some((markdown::PipeRole::Row, row)) if !row.contains("<td") => {
                line.cells = markdown::cells(row);
            }
            _ => {}
        }
        true
    });
    lines
}

/// Where every line has a blank one after it, that one parts nothing.
fn single_spaced(mut lines: Vec<CellLine>) -> Vec<CellLine> {
    /// Fewer may all be parted on purpose.
    const FEWEST_LINES: usize = 16;
    let is_double = lines.len() >= FEWEST_LINES
        && (lines.windows(2)).all(|pair| pair.iter().any(|it| it.cells.is_empty()));
    let mut follows_text = false;
    lines.retain(|line| {
        let is_blank = line.cells.is_empty();
        !(std::mem::replace(&mut follows_text, !is_blank) && is_blank && is_double)
    });
    lines
}

fn sheet(lines: Vec<CellLine>) -> Sheet {
    let lines = single_spaced(lines);
    // An HTML table may have many rows on one line. Their cells count on, to stay distinct.
    let (mut previous, mut count) = (0, 0);
    let rows = lines.into_iter().map(|CellLine { number, cells, .. }| {
        if std::mem::replace(&mut previous, number) != number {
            count = 0;
        }
        let cells = cells.into_iter().map(|text| {
            count += 1;
            Cell {
                text,
                extent: Extent::Slot,
                origins: vec![Origin::Transcript {
                    line: LineNo(number),
                    cell: count,
                }],
                confidence: None,
                alternatives: Vec::new(),
                glyphs: Vec::new(),
                words: Vec::new(),
            }
        });
        Row {
            cells: cells.collect(),
        }
    });
    Sheet {
        pages: Vec::new(),
        rows: rows.collect(),
        mishaps: Vec::new(),
    }
}
