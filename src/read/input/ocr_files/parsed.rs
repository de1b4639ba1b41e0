//! What the formats have in common. Coordinates are those of the page's image.

use std::ops::Range;

use hayro::kurbo::{Point, Size};

use crate::domain::origin::{Confidence, PageKind};
use crate::domain::styled::{Level, TextStyle};

/// Larger coordinates than this are nonsense.
const FARTHEST: f64 = 1e6;

#[derive(Default)]
pub struct OcrPage {
    pub size: Size,
    /// In reading order.
    pub blocks: Vec<OcrBlock>,
    /// Known only of a PDF.
    pub rules: Option<Vec<Outline>>,
    /// This and the next are known only of a file that bvs wrote.
    pub kind: Option<PageKind>,
    pub straightened: Option<(Size, [f32; 6])>,
}

/// A paragraph or a cell.
#[derive(Default)]
pub struct OcrBlock {
    pub outline: Outline,
    pub lines: Vec<OcrLine>,
    /// Of the whole block, the likeliest first.
    pub readings: Vec<OcrText>,
    /// The table that it stands in, by a number of its own.
    pub table: Option<usize>,
    pub slot: Option<GridSpan>,
    pub place: Option<SheetPlace>,
}

/// The rows and columns of its table that a cell covers.
#[derive(Clone)]
pub struct GridSpan {
    pub rows: Range<usize>,
    pub columns: Range<usize>,
}

/// Where a cell stood in the sheet that bvs wrote.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct SheetPlace {
    pub row: usize,
    pub left: u32,
    pub right: u32,
}

#[derive(Default)]
pub struct OcrLine {
    /// Within its block, where the file says so.
    pub number: Option<u16>,
    pub baseline: Outline,
    /// A piece is a word, or the whole line where the file has no words.
    pub pieces: Vec<OcrPiece>,
}

pub struct OcrPiece {
    pub outline: Outline,
    pub reading: OcrText,
}

#[derive(Clone)]
pub struct OcrText {
    /// Marked up as in [`crate::domain::sheet::Cell::text`].
    pub text: String,
    pub confidence: Option<Confidence>,
}

#[derive(Clone, Default)]
pub struct Outline(pub Vec<Point>);

impl OcrPage {
    pub fn lines(&self) -> impl Iterator<Item = &OcrLine> {
        self.blocks.iter().flat_map(|block| &block.lines)
    }

    pub fn word_count(&self) -> usize {
        let pieces = self.lines().flat_map(|line| &line.pieces);
        self.blocks.len()
            + pieces
                .map(|piece| piece.reading.text.split_whitespace().count())
                .sum::<usize>()
    }
}

impl Outline {
    /// From numbers parted by commas or spaces.
    pub fn polygon(points: &str, scale: f64) -> Self {
        let numbers = numbers(points);
        Self(
            numbers
                .as_chunks()
                .0
                .iter()
                .map(|&[x, y]| Point::new(x * scale, y * scale))
                .collect(),
        )
    }

    pub fn upright(left: f64, top: f64, right: f64, bottom: f64) -> Self {
        Self(
            [(left, top), (right, top), (right, bottom), (left, bottom)]
                .map(Point::from)
                .into(),
        )
    }

    pub fn or(self, other: &Self) -> Self {
        if self.0.is_empty() {
            other.clone()
        } else {
            self
        }
    }
}

pub fn numbers(text: &str) -> Vec<f64> {
    let numbers = text
        .split([',', ' ', '\n', '\t'])
        .filter_map(|number| number.parse::<f64>().ok());
    numbers.filter(|number| number.abs() <= FARTHEST).collect()
}

/// From the names of styles, which PAGE and ALTO share.
pub fn named_style(has: impl Fn(&str) -> bool) -> TextStyle {
    TextStyle {
        level: match (has("superscript"), has("subscript")) {
            (true, _) => Level::Raised,
            (_, true) => Level::Lowered,
            _ => Level::Base,
        },
        struck: has("strikethrough"),
        underlined: false,
    }
}

/// Marks each word by itself, since words may end up in different cells.
pub fn mark_words(style: TextStyle, text: &str) -> String {
    let words: Vec<_> = text.split(' ').map(|word| style.mark(word)).collect();
    words.join(" ")
}
