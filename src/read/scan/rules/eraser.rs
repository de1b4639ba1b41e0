//! Erases lines without harming the letters that they touch.

use image::GrayImage;

use super::strokes::{Section, Stroke};
use super::tracer::InkView;
use crate::read::scan::area::{Interval, TypeSize};

/// Whitens the strokes, and gives back to each letter the part of them that it touched.
pub fn erase(
    strokes: &[&Stroke],
    image: &mut GrayImage,
    original: &GrayImage,
    level: u8,
    size: TypeSize,
) {
    let place = |stroke: &Stroke, along: i32, across: Interval| {
        stroke.axis.area(Interval::at(along), across)
    };
    for stroke in strokes {
        for section in &stroke.sections {
            place(stroke, section.along, section.across.grown(1)).whiten(image);
        }
    }
    let mut shared = Vec::new();
    for stroke in strokes {
        let view = InkView::new(image, stroke.axis, level, size);
        for &Section { along, across, .. } in stroke.sections.iter().filter(|section| !section.bare)
        {
            let (whole, middle) = (across.grown(1), across.middle());
            let touches =
                |at: i32, aside: i32| (-aside..=aside).any(|aside| view.is_ink(along + aside, at));
            let (before, after) = (whole.start - 1, whole.end);
            // A stroke of a letter may cross at a slant.
            let slant = across.len() / 2;
            let kept = match (touches(before, 0), touches(after, 0)) {
                (false, false) => continue,
                (true, _) if !touches(after, slant) => Interval::new(whole.start, middle),
                (_, true) if !touches(before, slant) => Interval::new(middle, whole.end),
                _ => whole,
            };
            shared.push(place(stroke, along, kept));
        }
    }
    for row in shared.into_iter().flat_map(|area| area.rows(original)) {
        image.as_mut()[row.clone()].copy_from_slice(&original.as_raw()[row]);
    }
}
