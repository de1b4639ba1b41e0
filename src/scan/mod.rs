//! From a page image to straight, clean cells and lines.

use image::GrayImage;

use crate::origin::{Origin, Page, PageNo, Rect};

/// A straightened page, or both halves of a fold-out side by side.
pub struct Scanned {
    pub pages: Vec<Page>,
    /// Dark type on white paper, in grey, without rules, underlining, holes, borders and specks.
    pub ink: GrayImage,
    /// The height of a capital or a digit, in pixels.
    pub type_height: f32,
    pub bands: Vec<Band>,
}

/// See [`crate::sheet::Row`].
pub struct Band {
    pub regions: Vec<Region>,
}

/// A cell or a paragraph.
pub struct Region {
    pub rect: Rect,
    /// None where the region holds no ink.
    pub lines: Vec<TextLine>,
}

pub struct TextLine {
    /// Tight around the line's ink, raised and lowered characters included.
    pub rect: Rect,
    /// The parts that are struck out.
    pub struck: Vec<Rect>,
}

impl Scanned {
    /// Where a box of `ink` stands on the straightened page, or on each half.
    pub fn origins(&self, rect: Rect) -> Vec<Origin> {
        todo!()
    }
}

/// Straightens a page and finds its layout. Also returns the straightened page with its rules,
/// which is what reviewers see.
pub fn analyse(image: &GrayImage, number: PageNo) -> (Scanned, GrayImage) {
    todo!()
}

/// The two pages as one, if they are the halves of a fold-out.
pub fn join(left: &Scanned, right: &Scanned) -> Option<Scanned> {
    None
}

/// The picture with the regions and lines drawn on it.
pub fn overlay(scanned: &Scanned, picture: &GrayImage) -> image::RgbImage {
    todo!()
}
