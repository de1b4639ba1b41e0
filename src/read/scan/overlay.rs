//! Draws what was found on the page, for a person to check.

use image::{GrayImage, Rgb, RgbImage};

use super::area::{Area, Interval, TypeSize};
use super::scanned::Scanned;

const REGION: [u8; 3] = [0, 90, 230];
const OBSCURED: [u8; 3] = [235, 130, 0];
const LINE: [u8; 3] = [0, 165, 60];
const STRUCK: [u8; 3] = [225, 0, 0];

/// The picture with the regions and lines drawn on it. What will not be read is shown pale.
///
/// The picture of a fold-out is that of its left half; of the right half only the type is shown.
pub fn overlay(scanned: &Scanned, picture: &GrayImage) -> RgbImage {
    let mut canvas = RgbImage::from_fn(scanned.ink.width(), scanned.ink.height(), |x, y| {
        let pale = picture
            .get_pixel_checked(x, y)
            .map_or(u8::MAX, |pixel| u8::MAX - (u8::MAX - pixel[0]) / 3);
        Rgb([pale.min(scanned.ink.get_pixel(x, y)[0]); 3])
    });
    let pen = TypeSize(scanned.type_height).times(0.07);
    for region in scanned.regions() {
        let colour = if region.obscured { OBSCURED } else { REGION };
        outline(
            &mut canvas,
            Area::from(region.rect).grown(-2 * pen),
            pen,
            colour,
        );
        for line in &region.lines {
            outline(&mut canvas, line.rect.into(), pen, LINE);
            for &struck in &line.struck {
                outline(&mut canvas, struck.into(), pen, STRUCK);
            }
        }
    }
    canvas
}

/// Draws a frame just outside the box.
fn outline(canvas: &mut RgbImage, inner: Area, pen: i32, colour: [u8; 3]) {
    let (outer, whole) = (
        inner.grown(pen),
        Area::sized(canvas.width(), canvas.height()),
    );
    let sides = [
        Area::new(outer.x, Interval::new(outer.y.start, inner.y.start)),
        Area::new(outer.x, Interval::new(inner.y.end, outer.y.end)),
        Area::new(Interval::new(outer.x.start, inner.x.start), outer.y),
        Area::new(Interval::new(inner.x.end, outer.x.end), outer.y),
    ];
    for side in sides.map(|side| side.within(whole)) {
        for y in side.y.range() {
            for x in side.x.range() {
                canvas.put_pixel(x as u32, y as u32, Rgb(colour));
            }
        }
    }
}
