//! What a sheet has on one of its pages: tables and paragraphs, lines and words.

use std::ops::Range;

use super::Image;
use crate::domain::origin::{Origin, Page, Rect};
use crate::domain::sheet::{self, Cell, Extent, GridLines};
use crate::domain::styled::{StyledText, without_markup};

pub enum PageRegion<'a> {
    Paragraph(PlacedCell<'a>),
    Table(PlacedTable<'a>),
}

pub struct PlacedTable<'a> {
    pub rect: Rect,
    pub rows: Vec<Vec<PlacedCell<'a>>>,
    grid: GridLines,
}

/// A cell, or as much of it as stands on this half of a fold-out.
pub struct PlacedCell<'a> {
    pub cell: &'a Cell,
    /// The row within the whole sheet.
    pub row: usize,
    pub rect: Rect,
    pub lines: Vec<PlacedLine<'a>>,
}

pub struct PlacedLine<'a> {
    pub number: u16,
    pub rect: Rect,
    pub words: Vec<PlacedWord<'a>>,
}

pub struct PlacedWord<'a> {
    pub read: &'a sheet::Word,
    pub rect: Rect,
    pub struck: bool,
}

pub fn regions<'a>(sheet: &'a sheet::Sheet, page: &Page) -> Vec<PageRegion<'a>> {
    let mut stacks: Vec<Vec<Vec<PlacedCell>>> = Vec::new();
    for (index, row) in sheet.rows.iter().enumerate() {
        let blocks: Vec<_> = row
            .cells
            .iter()
            .filter_map(|cell| PlacedCell::of(cell, index, page))
            .collect();
        match stacks.last_mut() {
            _ if blocks.is_empty() => {}
            Some(stack) if stack.last().is_some_and(|above| abut(above, &blocks)) => {
                stack.push(blocks)
            }
            _ => stacks.push(vec![blocks]),
        }
    }
    let regions = |rows: Vec<Vec<PlacedCell<'a>>>| {
        if rows.iter().all(|row| row.len() == 1) {
            return rows
                .into_iter()
                .flatten()
                .map(PageRegion::Paragraph)
                .collect();
        }
        let blocks = rows.iter().flatten();
        let (rect, grid) = (
            around(blocks.clone().map(|block| block.rect)),
            GridLines::of(blocks.map(PlacedCell::sides)),
        );
        vec![PageRegion::Table(PlacedTable { rect, rows, grid })]
    };
    stacks.into_iter().flat_map(regions).collect()
}

/// Whether the gap between two rows is small beside their height.
fn abut(above: &[PlacedCell], below: &[PlacedCell]) -> bool {
    let [above, below] = [above, below].map(|row| around(row.iter().map(|block| block.rect)));
    below.y.saturating_sub(above.bottom()) <= above.height.min(below.height)
}

fn around(rects: impl Iterator<Item = Rect>) -> Rect {
    rects.reduce(Rect::union).unwrap_or_default()
}

fn rect_on(origin: Origin, on: &Page) -> Option<Rect> {
    match origin {
        Origin::Scan { page, rect } if page == on.number => Some(rect),
        _ => None,
    }
}

impl PageRegion<'_> {
    pub fn blocks(&self) -> Vec<&PlacedCell<'_>> {
        match self {
            Self::Paragraph(block) => vec![block],
            Self::Table(table) => table.rows.iter().flatten().collect(),
        }
    }
}

impl PlacedTable<'_> {
    pub fn columns(&self, block: &PlacedCell) -> Range<usize> {
        self.grid.span(block.sides())
    }
}

impl<'a> PlacedCell<'a> {
    fn of(cell: &'a Cell, row: usize, page: &Page) -> Option<Self> {
        let rect = cell
            .origins
            .iter()
            .find_map(|&origin| rect_on(origin, page))?;
        let mut lines: Vec<PlacedLine> = Vec::new();
        for (read, struck) in cell
            .words
            .iter()
            .zip(struck_words(&cell.text).chain(std::iter::repeat(false)))
        {
            let Some(rect) = rect_on(read.origin, page) else {
                continue;
            };
            let word = PlacedWord { read, rect, struck };
            match lines.last_mut() {
                Some(line) if line.number == read.line => {
                    line.rect = line.rect.union(rect);
                    line.words.push(word);
                }
                _ => lines.push(PlacedLine {
                    number: read.line,
                    rect,
                    words: vec![word],
                }),
            }
        }
        Some(Self {
            cell,
            row,
            rect,
            lines,
        })
    }

    /// The left and the right side, in the unit of the sheet.
    pub fn sides(&self) -> (u32, u32) {
        match self.cell.extent {
            Extent::Between { left, right } => (left, right),
            Extent::Slot => (self.rect.x, self.rect.right()),
        }
    }
}

/// For each word of a cell's text, whether it is struck out.
fn struck_words(text: &str) -> impl Iterator<Item = bool> {
    let runs = StyledText::parse(text).runs;
    text.split_whitespace().scan(0, move |end, word| {
        let start = *end + text[*end..].find(word)?;
        *end = start + word.len();
        let mut struck = runs.iter().filter(|run| run.style.struck);
        Some(struck.any(|run| run.span.start <= *end && start <= run.span.end))
    })
}

impl PlacedLine<'_> {
    pub fn text(&self) -> String {
        self.words
            .iter()
            .map(PlacedWord::text)
            .collect::<Vec<_>>()
            .join(" ")
    }
}

impl PlacedWord<'_> {
    pub fn text(&self) -> String {
        without_markup(&self.read.text)
    }
}

/// From the straightened page to its image.
#[derive(Clone, Copy)]
pub struct ToImage<'a> {
    pub page: &'a Page,
    pub image: &'a Image,
}

impl ToImage<'_> {
    /// Like [`Page::to_source`].
    pub fn terms(self) -> [f32; 6] {
        self.leading_on(self.page.to_source)
    }

    fn leading_on(self, to_source: [f32; 6]) -> [f32; 6] {
        let [a, b, c, d, e, f] = to_source.map(f64::from);
        let whole = self.image.from_decoded * hayro::kurbo::Affine::new([a, d, b, e, c, f]);
        let [a, d, b, e, c, f] = whole.as_coeffs().map(|term| term as f32 + 0.0);
        [a, b, c, d, e, f]
    }

    /// Clockwise from the corner where the text starts.
    pub fn corners(self, rect: Rect) -> [(f32, f32); 4] {
        let [a, b, c, d, e, f] = self.leading_on(self.page.to_source_of(rect));
        let [left, top, right, bottom] =
            [rect.x, rect.y, rect.right(), rect.bottom()].map(|side| side as f32);
        [(left, top), (right, top), (right, bottom), (left, bottom)]
            .map(|(x, y)| (a * x + b * y + c, d * x + e * y + f))
    }

    /// The corners, kept within the image.
    pub fn pixels(self, rect: Rect) -> [(u32, u32); 4] {
        let within = |value: f32, size: u32| (value.round() as u32).min(size);
        (self.corners(rect))
            .map(|(x, y)| (within(x, self.image.width), within(y, self.image.height)))
    }

    /// `x,y x,y x,y x,y`
    pub fn polygon(self, rect: Rect) -> String {
        self.pixels(rect).map(|(x, y)| format!("{x},{y}")).join(" ")
    }

    /// How far the text is turned anticlockwise in the image, in degrees.
    pub fn rotation(self) -> f32 {
        let [a, _, _, d, ..] = self.terms();
        // Adding zero turns -0 into 0.
        ((-d).atan2(a).to_degrees() * 100.0).round() / 100.0 + 0.0
    }
}
