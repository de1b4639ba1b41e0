//! Stands a page upright, and takes out its skew and its warp.

mod flat;
mod gutter;
mod orientation;
mod resample;
mod warp;

use image::GrayImage;

use super::area::Area;
use super::clean::Cleaned;
pub use flat::Flat;
use orientation::Orientation;
pub use resample::Placement;
use warp::Warp;

pub struct Straightened {
    pub picture: GrayImage,
    /// The warp is measured on the cleaned page, so cleaning is done here.
    pub content: Cleaned,
    pub placement: Placement,
}

pub fn straighten(flat: &Flat) -> Straightened {
    let Orientation {
        size,
        tone,
        turn,
        skew,
    } = flat.orientation;
    let flat = &flat.image;
    let placement = Placement::new(Area::of(flat), turn, skew);
    let mut picture = placement.draw(flat, |x, y| (x, y));
    let mut content = Cleaned::find(&picture, tone, size);
    // The edge of the scan is square with the image, however the paper lay.
    let inner = Area::of(flat).without_scan_edge();
    let is_on_paper = |rule: Area| inner.gap(placement.middle_in_source(rule)) < 0;
    if let Some(warp) = Warp::find(&content, is_on_paper, Area::of(&picture), size) {
        // From the flattened image again, so that the type is still resampled only once.
        picture = placement.draw(flat, |x, y| warp.bend(x, y));
        content = Cleaned::find(&picture, tone, size);
    }
    Straightened {
        picture,
        content,
        placement,
    }
}
