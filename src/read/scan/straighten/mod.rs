//! Stands a page upright, and takes out its skew and its warp.

mod orientation;
mod resample;
mod warp;

use std::borrow::Cow;

use image::GrayImage;

use super::area::{Area, TypeSize};
use super::clean::Cleaned;
use super::marks::Marks;
use super::paper::{self, Tone};
use super::rotation::Rotation;
use orientation::Orientation;
use resample::Placement;
use warp::Warp;

/// Larger images are reduced before anything else. A4 at 600 dpi stays below it.
const MOST_PIXELS: f64 = 40e6;
/// Type of twice this height in pixels or more is reduced by a whole factor.
const AMPLE_TYPE: f32 = 24.0;

pub struct Straightened {
    pub picture: GrayImage,
    /// The warp is measured on the cleaned page, so cleaning is done here.
    pub content: Cleaned,
    pub orientation: Orientation,
    pub to_source: [f32; 6],
}

pub fn straighten(image: &GrayImage, turn: Option<Rotation>) -> Straightened {
    let (flat, orientation, reduction) = prepare(image, turn);
    let Orientation { size, tone, .. } = orientation;
    let placement = Placement::new(Area::of(&flat), orientation.turn, orientation.skew);
    let mut picture = placement.draw(&flat, |x, y| (x, y));
    let mut content = Cleaned::find(&picture, tone, size);
    // The edge of the scan is square with the image, however the paper lay.
    let inner = Area::of(&flat).without_scan_edge();
    let is_on_paper = |rule: Area| inner.gap(placement.middle_in_source(rule)) < 0;
    if let Some(warp) = Warp::find(&content, is_on_paper, Area::of(&picture), size) {
        // From the flattened image again, so that the type is still resampled only once.
        picture = placement.draw(&flat, |x, y| warp.bend(x, y));
        content = Cleaned::find(&picture, tone, size);
    }
    let to_source = placement.to_source.map(|value| value * reduction as f32);
    Straightened {
        picture,
        content,
        orientation,
        to_source,
    }
}

/// The flattened image, its orientation, and the factor by which both were reduced.
fn prepare(image: &GrayImage, turn: Option<Rotation>) -> (GrayImage, Orientation, u32) {
    let pixels = f64::from(image.width()) * f64::from(image.height());
    let for_memory = (pixels / MOST_PIXELS).sqrt().ceil() as u32;
    let image = match for_memory {
        0 => Cow::Owned(paper::white(1, 1)),
        1 => Cow::Borrowed(image),
        factor => Cow::Owned(paper::reduce(image, factor)),
    };
    let mut flat = paper::flatten(&image);
    let mut orientation = Orientation::find(
        &Marks::find(&flat, Tone::BLACK.level()),
        Area::of(&flat),
        turn,
    );
    let for_type = ((orientation.size.0 / AMPLE_TYPE) as u32).max(1);
    if for_type > 1 {
        flat = paper::reduce(&flat, for_type);
        orientation.size = TypeSize(orientation.size.0 / for_type as f32);
    }
    (flat, orientation, for_memory.max(1) * for_type)
}
