//! What is found on a page.

use image::GrayImage;

use super::area::{Area, Interval, TypeSize};
use super::clean::Rim;
use super::phrase::InkPhrase;
use super::rotation::Rotation;
use super::rules::Rules;
use crate::domain::mishap::{Mishap, MishapKind};
use crate::domain::origin::{Origin, Page, PageKind, Rect};

/// A straightened page, both halves of a fold-out side by side, or two sheets of one image.
pub struct Scanned {
    pub pages: Vec<Page>,
    /// Dark type on white paper, in grey, without rules, underlining, holes, borders and specks.
    pub ink: GrayImage,
    /// The height of a capital or a digit, in pixels.
    pub type_height: f32,
    pub bands: Vec<Band>,
    /// How the (first) page was turned.
    pub turn: Rotation,
    pub mishaps: Vec<Mishap>,
    /// No letter was black on the scan.
    pub is_pale: bool,
    /// What the second of two sheets in one image looks like.
    pub second_kind: Option<PageKind>,
    pub(super) parts: Vec<PagePart>,
    pub(super) non_text: NonText,
    pub(super) phrases: Vec<InkPhrase>,
    pub(super) rim: Rim,
}

/// See [`crate::domain::sheet::Row`].
pub struct Band {
    pub regions: Vec<InkRegion>,
}

/// A cell or a paragraph.
pub struct InkRegion {
    pub rect: Rect,
    /// None where the region holds no ink.
    pub lines: Vec<TextLine>,
    /// A punch hole, a blot or the cut between two halves may hide some of its text.
    pub obscured: bool,
}

pub struct TextLine {
    /// Tight around the line's ink, raised and lowered characters included.
    pub rect: Rect,
    /// The parts that are struck out.
    pub struck: Vec<Rect>,
}

/// What was on a page besides its type.
#[derive(Clone, Debug, Default)]
pub struct NonText {
    pub rules: Rules,
    /// The lines that strike words out, and the boxes of cancelled passages.
    pub strikes: Vec<Area>,
    /// Punch holes and borders.
    pub blots: Vec<Area>,
    /// Where a stamp or a streak was taken off.
    pub covers: Vec<Area>,
}

/// The part of a sheet that one page shows.
#[derive(Clone, Copy, Debug)]
pub struct PagePart {
    /// The whole page, on the sheet.
    pub page: Area,
    /// The columns for which this page is the source.
    pub share: Interval,
}

impl Scanned {
    /// Where a box of `ink` stands on the straightened page, or on each half.
    pub fn origins(&self, rect: Rect) -> Vec<Origin> {
        let area = Area::from(rect);
        let overlap = |part: &PagePart| part.share.overlap(area.x);
        // A sliver on the other side of the seam is no origin.
        let least = self
            .parts
            .iter()
            .map(overlap)
            .max()
            .unwrap_or(0)
            .min(self.type_height as i32);
        let halves = self.pages.iter().zip(&self.parts);
        halves
            .filter(|(_, part)| overlap(part) >= least)
            .map(|(page, part)| {
                let shown = area
                    .within(part.page)
                    .moved(-part.page.x.start, -part.page.y.start);
                Origin::Scan {
                    page: page.number,
                    rect: shown.into(),
                }
            })
            .collect()
    }

    pub fn has(&self, kind: MishapKind) -> bool {
        self.mishaps.iter().any(|mishap| mishap.kind == kind)
    }

    /// A mishap of the whole (first) page.
    pub fn all_over(&self, kind: MishapKind) -> Mishap {
        let page = &self.pages[0];
        let origin = Origin::Scan {
            page: page.number,
            rect: Area::sized(page.width, page.height).into(),
        };
        Mishap { kind, origin }
    }

    /// Whether `turn` says all about how the page lay.
    pub fn may_be_turned(&self) -> bool {
        self.second_kind.is_none() && !self.has(MishapKind::Mirrored)
    }

    /// Whether more lines end in one place than begin in one, as they do in a mirror.
    pub fn is_ragged_left(&self) -> bool {
        const FEWEST_LINES: usize = 3;
        let play = TypeSize(self.type_height).times(0.5);
        let most_in_line = |side: fn(&InkPhrase) -> i32| {
            let words = self.phrases.iter().filter(|phrase| phrase.is_word());
            let mut sides: Vec<i32> = words.map(side).collect();
            sides.sort_unstable();
            let near = |at: usize| sides[at..].partition_point(|&x| x <= sides[at] + play);
            (0..sides.len()).map(near).max().unwrap_or(0)
        };
        let ends = most_in_line(|word| word.area.x.end);
        ends >= FEWEST_LINES && ends > most_in_line(|word| word.area.x.start)
    }

    /// The page without what only shows through it.
    pub fn into_blank_back(mut self) -> Self {
        self.pages[0].kind = PageKind::Blank;
        Self {
            mishaps: vec![self.all_over(MishapKind::ShowThrough)],
            bands: Vec::new(),
            second_kind: None,
            non_text: NonText::default(),
            phrases: Vec::new(),
            rim: Rim::default(),
            ..self
        }
    }

    /// All regions, in reading order.
    pub fn regions(&self) -> impl Iterator<Item = &InkRegion> {
        self.bands.iter().flat_map(|band| &band.regions)
    }
}
