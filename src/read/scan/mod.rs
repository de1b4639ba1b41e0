//! From a page image to straight, clean cells and lines.
//!
//! Each folder is a step, and the files beside them are shared. `docs/layout.md` has the methods.

mod area;
mod cells;
mod clean;
mod foldout;
mod kind;
mod marks;
mod overlay;
mod paper;
mod phrase;
mod rotation;
mod rules;
mod scanned;
mod straighten;
#[cfg(test)]
mod tests;

use image::GrayImage;

use crate::domain::origin::{Page, PageNo};
use area::Area;
pub use cells::{WordBox, WordCell, word_rows};
pub use foldout::join;
pub use overlay::overlay;
pub use paper::downscale;
pub use rotation::Rotation;
use scanned::PagePart;
pub use scanned::{InkRegion, Scanned, TextLine};
use straighten::straighten;

/// Straightens a page and finds its layout. Also returns the straightened page with its rules,
/// which is what reviewers see.
pub fn analyse(image: &GrayImage, number: PageNo) -> (Scanned, GrayImage) {
    analyse_as(image, number, None)
}

/// Like [`analyse`], for when the reading shows that the page was turned the wrong way:
/// `analyse_turned(image, number, scanned.turn.then(Turn::Half))`.
pub fn analyse_turned(image: &GrayImage, number: PageNo, turn: Rotation) -> (Scanned, GrayImage) {
    analyse_as(image, number, Some(turn))
}

fn analyse_as(image: &GrayImage, number: PageNo, turn: Option<Rotation>) -> (Scanned, GrayImage) {
    let straight = straighten(image, turn);
    let (picture, content) = (straight.picture, straight.content);
    let (size, whole) = (straight.orientation.size, Area::of(&picture));
    let bands = cells::find(&content.phrases, &content.non_text, whole, size);
    let page = Page {
        number,
        kind: kind::kind(&content, &bands, whole, size),
        width: picture.width(),
        height: picture.height(),
        to_source: straight.to_source,
    };
    let ink = content.ink(straight.orientation.tone, size);
    (
        Scanned {
            pages: vec![page],
            ink,
            type_height: size.0,
            bands,
            turn: straight.orientation.turn,
            parts: vec![PagePart {
                page: whole,
                share: whole.x,
            }],
            non_text: content.non_text,
            phrases: content.phrases,
            rim: content.rim,
        },
        picture,
    )
}
