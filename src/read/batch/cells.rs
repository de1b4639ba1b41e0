//! Puts the words that were read into the cells of a sheet.

use crate::domain::origin::{Alternative, Confidence, Origin, PageKind, Rect};
use crate::domain::sheet::{Cell, Extent, Row, Sheet, Word};
use crate::domain::styled::STRIKE;
use crate::read::ocr;
use crate::read::scan::{InkRegion, Scanned, TextLine};

const MOST_ALTERNATIVES: usize = 8;
/// A reading less likely than this is not one that the image supports.
const LEAST_CHANCE: f32 = 0.002;
/// The chance that a hole or a blot in a cell hides nothing.
const OBSCURED: f32 = 0.5;

/// `lines` are in the order of bands, regions and lines.
pub fn sheet(scanned: &Scanned, lines: Vec<Vec<ocr::ReadWord>>) -> Sheet {
    let lines = &mut lines.into_iter();
    let rows = scanned.bands.iter().map(|band| Row {
        cells: (band.regions.iter())
            .map(|region| cell(scanned, region, lines))
            .collect(),
    });
    Sheet {
        pages: scanned.pages.clone(),
        rows: rows.collect(),
        mishaps: scanned.mishaps.clone(),
    }
}

/// Makes two sheets of a page that holds two.
pub fn apart(mut first: Sheet, second_kind: Option<PageKind>) -> Vec<Sheet> {
    let mut pages = first.pages.clone();
    let (Some(kind), Some(second)) = (second_kind, pages[0].second_sheet) else {
        return vec![first];
    };
    pages[0].kind = kind;
    let is_lower = |it: &Origin| matches!(it, Origin::Scan { rect, .. } if rect.y >= second.top);
    let is_lower_row = |row: &mut Row| row.cells.iter().flat_map(|it| &it.origins).any(is_lower);
    let second = Sheet {
        pages,
        rows: first.rows.extract_if(.., is_lower_row).collect(),
        mishaps: (first.mishaps.extract_if(.., |it| is_lower(&it.origin))).collect(),
    };
    vec![first, second]
}

/// A word in its cell.
struct Placed {
    read: ocr::ReadWord,
    line: u16,
    rect: Rect,
    struck: bool,
}

fn cell(
    scanned: &Scanned,
    region: &InkRegion,
    lines: &mut impl Iterator<Item = Vec<ocr::ReadWord>>,
) -> Cell {
    let read = (region.lines.iter().zip(lines)).filter(|(_, words)| !words.is_empty());
    let words: Vec<Placed> = (read.zip(0..=u16::MAX))
        .flat_map(|((line, words), number)| {
            words.into_iter().map(move |word| place(word, line, number))
        })
        .collect();
    let seen = if region.obscured { OBSCURED } else { 1.0 };
    let confidence = seen
        * words
            .iter()
            .map(|word| word.read.confidence)
            .product::<f32>();
    Cell {
        text: text(&words, None),
        extent: Extent::Between {
            left: region.rect.x,
            right: region.rect.right(),
        },
        origins: scanned.origins(region.rect),
        confidence: Some(Confidence::from_probability(confidence)),
        alternatives: alternatives(&words, confidence),
        glyphs: (words.iter().flat_map(|word| word.read.glyphs.clone())).collect(),
        words: (words.iter())
            .filter(|word| !word.read.text.is_empty())
            .filter_map(|word| {
                Some(Word {
                    text: word.read.text.clone(),
                    line: word.line,
                    origin: *scanned.origins(word.rect).first()?,
                    confidence: Some(Confidence::from_probability(word.read.confidence)),
                })
            })
            .collect(),
    }
}

fn place(read: ocr::ReadWord, line: &TextLine, number: u16) -> Placed {
    let rect = Rect {
        x: line.rect.x + read.columns.start,
        width: read.columns.len().max(1) as u32,
        ..line.rect
    };
    let middle = rect.x + rect.width / 2;
    Placed {
        read,
        line: number,
        rect,
        struck: (line.struck.iter()).any(|part| (part.x..part.right()).contains(&middle)),
    }
}

/// The cell's text, with one word replaced if wished.
fn text(words: &[Placed], replaced: Option<(usize, &str)>) -> String {
    let texts = words.iter().enumerate().map(|(at, word)| match replaced {
        Some((index, other)) if index == at => (word, other),
        _ => (word, word.read.text.as_str()),
    });
    let texts: Vec<_> = texts.filter(|(_, text)| !text.is_empty()).collect();
    let lines = texts.chunk_by(|a, b| a.0.line == b.0.line).map(|line| {
        let runs = line.chunk_by(|a, b| a.0.struck == b.0.struck).map(|run| {
            let texts: Vec<_> = run.iter().map(|(_, text)| *text).collect();
            let mark = if run[0].0.struck { STRIKE } else { "" };
            format!("{mark}{}{mark}", texts.join(" "))
        });
        runs.collect::<Vec<_>>().join(" ")
    });
    lines.collect::<Vec<_>>().join("\n")
}

/// The likeliest texts that differ in one word.
fn alternatives(words: &[Placed], confidence: f32) -> Vec<Alternative> {
    let mut changes = Vec::new();
    for (at, word) in words.iter().enumerate() {
        let rest = confidence / word.read.confidence.max(f32::MIN_POSITIVE);
        let others = word.read.alternatives.iter();
        let likely = others.filter(|(_, chance)| *chance >= LEAST_CHANCE);
        changes.extend(likely.map(|(other, chance)| (at, other.as_str(), rest * chance)));
    }
    changes.sort_by(|a, b| b.2.total_cmp(&a.2));
    (changes.into_iter().take(MOST_ALTERNATIVES))
        .map(|(at, other, chance)| Alternative {
            text: text(words, Some((at, other))),
            confidence: Confidence::from_probability(chance),
        })
        .collect()
}
