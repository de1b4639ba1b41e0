//! A cell while its words are still being gathered.

use std::collections::BTreeMap;

use super::parsed::{OcrText, SheetPlace};
use super::straighten::{BoxedWord, Straightener};
use crate::domain::origin::{Alternative, Confidence, Origin, Rect};
use crate::domain::sheet::{self, Cell, Extent, Row};
use crate::domain::styled::STRIKE;
use crate::domain::styled::without_markup;

pub struct CellDraft {
    pub rect: Rect,
    pub left: u32,
    pub right: u32,
    /// Only of a cell that bvs wrote.
    pub row: Option<usize>,
    /// What the file says of the cell as a whole.
    pub readings: Vec<OcrText>,
    origins: Vec<Origin>,
    words: Vec<sheet::Word>,
}

impl CellDraft {
    /// Each line comes with its number.
    pub fn new(
        rect: Rect,
        lines: impl IntoIterator<Item = (u16, Vec<BoxedWord>)>,
        page: &Straightener,
    ) -> Self {
        let words = lines.into_iter().flat_map(|(line, words)| {
            words.into_iter().map(
                move |BoxedWord {
                          text,
                          rect,
                          confidence,
                      }| sheet::Word {
                    text,
                    line,
                    origin: page.origin(rect),
                    confidence,
                },
            )
        });
        Self {
            rect,
            left: rect.x,
            right: rect.right(),
            row: None,
            readings: Vec::new(),
            origins: vec![page.origin(rect)],
            words: words.collect(),
        }
    }

    fn finish(mut self) -> Cell {
        self.words.sort_by_key(|word| word.line);
        let line = |words: &[sheet::Word]| {
            words
                .iter()
                .map(|word| word.text.as_str())
                .collect::<Vec<_>>()
                .join(" ")
        };
        let lines: Vec<_> = self
            .words
            .chunk_by(|a, b| a.line == b.line)
            .map(line)
            .collect();
        let from_words = lines.join("\n").replace(&format!("{STRIKE} {STRIKE}"), " ");
        let confidences = self
            .words
            .iter()
            .filter_map(|word| word.confidence.map(Confidence::probability));
        let mut confidence = confidences
            .reduce(|a, b| a * b)
            .map(Confidence::from_probability);

        // Where the two differ, someone has corrected the lines.
        let letters = |text: &str| without_markup(text).replace(char::is_whitespace, "");
        let agrees =
            |whole: &OcrText| self.words.is_empty() || letters(&whole.text) == letters(&from_words);
        let mut readings = self.readings.into_iter();
        let (mut text, mut alternatives) = (from_words.clone(), Vec::new());
        if let Some(whole) = readings.next().filter(agrees) {
            if self.row.is_some() || self.words.is_empty() {
                text = whole.text;
            }
            confidence = whole.confidence.or(confidence);
            let alternative = |other: OcrText| {
                Some(Alternative {
                    text: other.text,
                    confidence: other.confidence?,
                })
            };
            alternatives = readings.filter_map(alternative).collect();
        }
        let extent = Extent::Between {
            left: self.left,
            right: self.right,
        };
        Cell {
            text,
            extent,
            origins: self.origins,
            confidence,
            alternatives,
            glyphs: Vec::new(),
            words: self.words,
        }
    }
}

pub fn finish_row(drafts: Vec<CellDraft>) -> Row {
    Row {
        cells: drafts.into_iter().map(CellDraft::finish).collect(),
    }
}

/// Puts the cells that bvs wrote on two pages back into their rows. Any others come last.
pub fn join_halves(left: &mut Vec<Vec<CellDraft>>, right: Vec<Vec<CellDraft>>) {
    let (mut placed, mut others) = (BTreeMap::<SheetPlace, CellDraft>::new(), Vec::new());
    for draft in left.drain(..).chain(right).flatten() {
        let Some(row) = draft.row else {
            others.push(vec![draft]);
            continue;
        };
        let place = SheetPlace {
            row,
            left: draft.left,
            right: draft.right,
        };
        if let Some(first_half) = placed.get_mut(&place) {
            first_half.origins.extend(draft.origins);
            first_half.words.extend(draft.words);
        } else {
            placed.insert(place, draft);
        }
    }
    let mut rows = BTreeMap::<usize, Vec<CellDraft>>::new();
    for (place, draft) in placed {
        rows.entry(place.row).or_default().push(draft);
    }
    left.extend(rows.into_values().chain(others));
}
