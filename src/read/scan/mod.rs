//! From a page image to straight, clean cells and lines.
//!
//! Each folder is a step, and the files beside them are shared. `docs/layout.md` has the methods.

mod account;
mod area;
mod cells;
mod clean;
mod foldout;
mod kind;
mod marks;
mod overlay;
mod paper;
mod phrase;
mod retouch;
mod rotation;
mod rules;
mod scanned;
mod sheet;
mod straighten;
#[cfg(test)]
mod tests;
mod two_sheets;

use image::GrayImage;

use crate::domain::origin::PageNo;
pub use cells::{WordBox, WordCell, word_rows};
pub use foldout::join;
pub use overlay::overlay;
pub use paper::downscale;
pub use rotation::Rotation;
pub use scanned::{InkRegion, Scanned, TextLine};
use straighten::Flat;

/// Straightens a page and finds its layout. Also returns the straightened page with its rules,
/// which is what reviewers see.
pub fn analyse(image: &GrayImage, number: PageNo) -> (Scanned, GrayImage) {
    one_or_two(&Flat::of(image, None, false), number)
}

/// Like [`analyse`], for when the reading shows that the page is mirrored.
pub fn analyse_mirrored(image: &GrayImage, number: PageNo) -> (Scanned, GrayImage) {
    one_or_two(&Flat::of(image, None, true), number)
}

/// Like [`analyse`], for when the reading shows that the page was turned the wrong way:
/// `analyse_turned(image, number, scanned.turn.then(Turn::Half))`.
pub fn analyse_turned(image: &GrayImage, number: PageNo, turn: Rotation) -> (Scanned, GrayImage) {
    sheet::analyse(&Flat::of(image, Some(turn), false), number)
}

fn one_or_two(flat: &Flat, number: PageNo) -> (Scanned, GrayImage) {
    two_sheets::analyse(flat, number).unwrap_or_else(|| sheet::analyse(flat, number))
}
