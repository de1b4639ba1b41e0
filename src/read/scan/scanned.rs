//! What is found on a page.

use image::GrayImage;

use super::area::{Area, Interval};
use super::clean::Rim;
use super::phrase::InkPhrase;
use super::rotation::Rotation;
use super::rules::Rules;
use crate::domain::origin::{Origin, Page, Rect};

/// A straightened page, or both halves of a fold-out side by side.
pub struct Scanned {
    pub pages: Vec<Page>,
    /// Dark type on white paper, in grey, without rules, underlining, holes, borders and specks.
    pub ink: GrayImage,
    /// The height of a capital or a digit, in pixels.
    pub type_height: f32,
    pub bands: Vec<Band>,
    /// How the (first) page was turned.
    pub turn: Rotation,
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

    /// All regions, in reading order.
    pub fn regions(&self) -> impl Iterator<Item = &InkRegion> {
        self.bands.iter().flat_map(|band| &band.regions)
    }
}
