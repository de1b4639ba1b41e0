//! Rows of spanning cells: what scans, transcripts and other engines' files have in common.

use serde::{Deserialize, Serialize};

use crate::domain::mishap::Mishap;
use crate::domain::origin::{Alternative, Confidence, Glyphs, Origin, Page};

/// One scanned page, both halves of a fold-out, or a whole transcript. Two sheets in one image
/// share their page.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Sheet {
    /// Empty for a transcript.
    pub pages: Vec<Page>,
    pub rows: Vec<Row>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub mishaps: Vec<Mishap>,
}

/// One line of a transcript, or one band of a page.
///
/// A band ends at every horizontal rule, also one that crosses only part of the table. Where rules
/// are missing it ends before each line that has ink in the first column. Outside tables a band is
/// a paragraph.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Row {
    /// From left to right, empty cells included. A blank line of a transcript has none.
    pub cells: Vec<Cell>,
}

/// One cell as it was read.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Cell {
    /// Lines are parted by `\n`. It holds the markup of [`super::styled`].
    pub text: String,
    pub extent: Extent,
    /// Never empty. A cell across the seam of a fold-out has one on each half.
    pub origins: Vec<Origin>,
    /// Unknown for a transcript.
    pub confidence: Option<Confidence>,
    /// The likeliest first.
    pub alternatives: Vec<Alternative>,
    /// Of its numbers and capitals, where the reader learned their shapes.
    #[serde(default)]
    pub glyphs: Vec<Glyphs>,
    /// The words with their boxes, where they are known.
    pub words: Vec<Word>,
}

/// How far a cell reaches across its sheet.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Extent {
    /// Between two edges, in a unit that all rows of the sheet share. Spans are certain.
    Between { left: u32, right: u32 },
    /// Only its position in the row is known: an empty neighbour may be part of its span.
    Slot,
}

/// One word of a cell.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Word {
    pub text: String,
    /// The line within the cell, from 0.
    pub line: u16,
    pub origin: Origin,
    pub confidence: Option<Confidence>,
}

/// The lines of a grid, found from the sides of its cells.
pub struct GridLines(Vec<u32>);

impl GridLines {
    /// Sides that lie within a third of the narrowest cell of each other are one line.
    pub fn of(sides: impl Iterator<Item = (u32, u32)> + Clone) -> Self {
        let widths = sides.clone().map(|(from, to)| to.saturating_sub(from));
        let tolerance = widths.min().unwrap_or_default() / 3;
        let mut lines: Vec<u32> = sides.flat_map(<[u32; 2]>::from).collect();
        lines.sort_unstable();
        lines.dedup_by(|side, line| *side - *line <= tolerance);
        Self(lines)
    }

    /// The rows or columns that a cell covers, at least one.
    pub fn span(&self, (from, to): (u32, u32)) -> std::ops::Range<usize> {
        let line = |side| {
            self.0
                .partition_point(|&line| line <= side)
                .saturating_sub(1)
        };
        line(from)..line(to).max(line(from) + 1)
    }
}
