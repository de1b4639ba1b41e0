//! Excel: the rows of each worksheet.

use std::collections::BTreeMap;

use roxmltree::Node;

use super::package::{Package, attribute, find, marked, name, named, parse, restyled};
use crate::domain::styled::TextStyle;
use crate::read::input::{InputError, limits};

/// Excel shows and keeps so many digits.
const DIGITS: usize = 15;

pub struct SheetRow {
    /// As Excel shows it, from 1.
    pub number: u32,
    pub cells: Vec<SheetCell>,
}

#[derive(Clone, Default)]
pub struct SheetCell {
    /// A number has a decimal comma, and a date is written `2026-08-06`.
    pub plain: String,
    pub marked: String,
    /// Excel holds it as a date, or as a decimal that may have lost a zero: `6-8`, `7,10`.
    pub is_converted: bool,
}

/// A row's number, and its cells' plain text.
type PlainRow = (u32, Vec<String>);

/// For each worksheet, its rows that hold anything.
pub fn plain_rows(bytes: &[u8]) -> Result<Vec<Vec<PlainRow>>, InputError> {
    let plain = |row: SheetRow| {
        (
            row.number,
            row.cells.into_iter().map(|it| it.plain).collect(),
        )
    };
    let sheets = worksheets(bytes)?.into_iter();
    Ok(sheets
        .map(|rows| rows.into_iter().map(plain).collect())
        .collect())
}

/// All rows of a worksheet are equally long.
pub fn worksheets(bytes: &[u8]) -> Result<Vec<Vec<SheetRow>>, InputError> {
    let mut package = Package::open(bytes)?;
    let book = package.part("xl/workbook.xml")?;
    let links = package.part("xl/_rels/workbook.xml.rels")?;
    let strings = package.optional("xl/sharedStrings.xml")?;
    let styles = package.optional("xl/styles.xml")?;
    let (book, links) = (parse(&book)?, parse(&links)?);
    let (strings, styles) = (parse(&strings)?, parse(&styles)?);
    let mut workbook = Workbook {
        strings: named(strings.root_element(), "si").collect(),
        formats: formats(styles.root_element()),
        cells: 0,
        bytes: 0,
    };
    let mut sheets = Vec::new();
    for sheet in book.descendants().filter(|node| name(*node) == "sheet") {
        let is_own = |link: &Node| attribute(*link, "Id") == attribute(sheet, "id");
        let target = (named(links.root_element(), "Relationship").find(is_own))
            .and_then(|link| attribute(link, "Target"))
            .ok_or_else(|| InputError::damaged("a worksheet is missing"))?;
        let path = (target.strip_prefix('/')).map_or_else(|| format!("xl/{target}"), String::from);
        sheets.push(workbook.rows(parse(&package.part(&path)?)?.root_element())?);
    }
    Ok(sheets)
}

#[derive(Clone, Copy, Default)]
struct CellFormat {
    style: TextStyle,
    is_date: bool,
    /// The decimals that are always shown.
    decimals: usize,
}

fn formats(styles: Node) -> Vec<CellFormat> {
    let list = |group| {
        Vec::from_iter(
            find(styles, &[group])
                .iter()
                .flat_map(Node::children)
                .filter(Node::is_element),
        )
    };
    let (fonts, codes) = (list("fonts"), list("numFmts"));
    let format = |format: Node| {
        let number = |key| attribute(format, key)?.parse::<usize>().ok();
        let is_own = |code: &&Node| attribute(**code, "numFmtId") == attribute(format, "numFmtId");
        let code = (codes.iter().find(is_own)).and_then(|code| attribute(*code, "formatCode"));
        let code = code.unwrap_or(if matches!(number("numFmtId"), Some(2 | 4)) {
            "0.00"
        } else {
            ""
        });
        // What stands in quotes or brackets is text, a colour or a language.
        let code: String = code.split(['"', '[', ']']).step_by(2).collect();
        let fraction = code.split_once('.').map_or("", |(_, fraction)| fraction);
        let font = number("fontId").and_then(|id| fonts.get(id).copied());
        CellFormat {
            style: restyled(TextStyle::default(), font),
            is_date: matches!(number("numFmtId"), Some(14..=22 | 45..=47))
                || code.to_lowercase().contains(['d', 'm', 'y', 'h']),
            decimals: fraction.bytes().take_while(|&digit| digit == b'0').count(),
        }
    };
    list("cellXfs").into_iter().map(format).collect()
}

struct Workbook<'a, 'x> {
    strings: Vec<Node<'a, 'x>>,
    formats: Vec<CellFormat>,
    /// What has been made so far. A shared string may be used any number of times.
    cells: usize,
    bytes: u64,
}

impl Workbook<'_, '_> {
    fn rows(&mut self, sheet: Node) -> Result<Vec<SheetRow>, InputError> {
        let mut filled = BTreeMap::<u32, BTreeMap<usize, SheetCell>>::new();
        let mut number = 0_u32;
        for row in find(sheet, &["sheetData"])
            .into_iter()
            .flat_map(|data| named(data, "row"))
        {
            let stated = attribute(row, "r").and_then(|number| number.parse().ok());
            number = stated.unwrap_or(number.saturating_add(1));
            let mut next = 0;
            for node in named(row, "c") {
                let column = attribute(node, "r").and_then(place).map_or(next, |it| it.1);
                next = column + 1;
                let cell = self.cell(node)?;
                if !cell.plain.trim().is_empty() {
                    filled.entry(number).or_default().insert(column, cell);
                }
            }
        }
        // A merge hides all cells but its first, and may leave their old values in the file.
        let merges = find(sheet, &["mergeCells"])
            .into_iter()
            .flat_map(|it| it.children());
        for (from, to) in merges.filter_map(|merge| attribute(merge, "ref")?.split_once(':')) {
            let Some((first, last)) = place(from).zip(place(to)) else {
                continue;
            };
            for (&row, cells) in filled.range_mut(first.0..=last.0.max(first.0)) {
                cells.retain(|&at, _| (row, at) == first || !(first.1..=last.1).contains(&at));
            }
        }
        let ends = filled.values().filter_map(|cells| cells.keys().next_back());
        let width = ends.max().map_or(0, |last| last + 1);
        self.cells = self
            .cells
            .saturating_add(width.saturating_mul(filled.len()));
        if self.cells > limits::TRANSCRIPT_CELLS {
            return Err(InputError::TooMany {
                what: "cells",
                limit: limits::TRANSCRIPT_CELLS,
            });
        }
        let row = |(number, mut cells): (u32, BTreeMap<usize, SheetCell>)| SheetRow {
            number,
            cells: (0..width)
                .map(|at| cells.remove(&at).unwrap_or_default())
                .collect(),
        };
        Ok(filled.into_iter().map(row).collect())
    }

    fn cell(&mut self, cell: Node) -> Result<SheetCell, InputError> {
        let index = |text: &str| text.trim().parse::<usize>().ok();
        let format = attribute(cell, "s").and_then(index).unwrap_or(0);
        let format = self.formats.get(format).copied().unwrap_or_default();
        let stored = find(cell, &["v"])
            .and_then(|it| it.text())
            .unwrap_or_default();
        let whole = |text: &str| vec![(format.style, text.to_owned())];
        let (runs, is_converted) = match (attribute(cell, "t"), stored.parse::<f64>()) {
            (Some("s"), _) if !stored.is_empty() => {
                let string = index(stored).and_then(|index| self.strings.get(index));
                let string = string.ok_or_else(|| InputError::damaged("a cell's text is missing"));
                (runs(*string?, format.style), false)
            }
            (Some("inlineStr"), _) => {
                let string = find(cell, &["is"]).unwrap_or(cell);
                (runs(string, format.style), false)
            }
            (Some("b"), _) => (whole(if stored == "1" { "TRUE" } else { "FALSE" }), true),
            (None | Some("n"), Ok(days)) if format.is_date => (whole(&date(days)), true),
            (None | Some("n"), Ok(number)) => {
                let shown = decimal(number, format.decimals);
                let may_lack_zero = (shown.split_once(',')).is_some_and(|(_, it)| it.len() == 1);
                (whole(&shown), may_lack_zero || format.decimals > 0)
            }
            (kind, _) => (whole(stored), matches!(kind, Some("d" | "e"))),
        };
        let plain: String = runs.iter().map(|(_, text)| text.as_str()).collect();
        self.bytes += plain.len() as u64;
        if self.bytes > limits::TEXT_BYTES {
            return Err(InputError::TooLarge {
                limit: limits::TEXT_BYTES,
            });
        }
        Ok(SheetCell {
            plain,
            marked: marked(&runs),
            is_converted,
        })
    }
}

/// A run with properties of its own has nothing of the cell's font.
fn runs(string: Node, style: TextStyle) -> Vec<(TextStyle, String)> {
    let run = |run: Node| {
        let own = find(run, &["rPr"]).map(|own| restyled(TextStyle::default(), Some(own)));
        let text = find(run, &["t"])?.text()?.replace("_x000D_", "");
        Some((own.unwrap_or(style), text))
    };
    let all = std::iter::once(string).chain(named(string, "r"));
    all.filter_map(run).collect()
}

/// The row of `C7` from 1, and its column from 0.
fn place(reference: &str) -> Option<(u32, usize)> {
    let (letters, row) = reference.split_at(reference.find(|c: char| c.is_ascii_digit())?);
    let column = letters.bytes().try_fold(0_u16, |column, letter| {
        let letter = letter.to_ascii_uppercase().checked_sub(b'@')?;
        column.checked_mul(26)?.checked_add(letter.into())
    })?;
    Some((row.parse().ok()?, usize::from(column.checked_sub(1)?)))
}

/// As Dutch Excel shows it. That is how a list of two, such as `6,8`, became a number.
fn decimal(number: f64, decimals: usize) -> String {
    let rounded = format!("{number:.*e}", DIGITS - 1)
        .parse()
        .unwrap_or(number);
    let shown = match decimals {
        0 => rounded.to_string(),
        _ => format!("{rounded:.*}", decimals.min(DIGITS)),
    };
    shown.replace('.', ",")
}

fn date(days: f64) -> String {
    let since = jiff::Span::new().try_days(days as i64);
    let day = since.and_then(|since| jiff::civil::date(1899, 12, 30).checked_add(since));
    day.map_or_else(|_| "#NUM!".to_owned(), |day| day.to_string())
}
