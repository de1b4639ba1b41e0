//! An image made black on white, before it is turned.

use std::borrow::Cow;

use image::{GrayImage, imageops};

use super::gutter;
use super::orientation::Orientation;
use crate::domain::mishap::MishapKind;
use crate::read::scan::area::{Area, Interval, TypeSize};
use crate::read::scan::marks::Marks;
use crate::read::scan::paper::{self, Tone};
use crate::read::scan::retouch;
use crate::read::scan::rotation::Rotation;

/// Larger images are reduced before anything else. A4 at 600 dpi stays below it.
const MOST_PIXELS: f64 = 40e6;
/// Type of twice this height in pixels or more is reduced by a whole factor.
const AMPLE_TYPE: f32 = 24.0;

pub struct Flat {
    pub image: GrayImage,
    pub orientation: Orientation,
    /// What was undone, and where.
    pub mended: Vec<(MishapKind, Area)>,
    /// No letter was black before the page was darkened.
    pub is_pale: bool,
    /// The sides of a gutter that may lie between two sheets.
    pub halves: Option<[Area; 2]>,
    /// A point lies in the decoded image at `scale` times its place, plus `shift`.
    scale: [f32; 2],
    shift: [f32; 2],
}

impl Flat {
    pub fn of(source: &GrayImage, turn: Option<Rotation>, is_mirrored: bool) -> Self {
        let pixels = f64::from(source.width()) * f64::from(source.height());
        let for_memory = (pixels / MOST_PIXELS).sqrt().ceil() as u32;
        let mut image = match for_memory {
            0 => Cow::Owned(paper::white(1, 1)),
            1 => Cow::Borrowed(source),
            factor => Cow::Owned(paper::reduce(source, factor)),
        };
        let (whole, mut mended) = (Area::of(&image), Vec::new());
        if retouch::is_negative(&image) {
            imageops::invert(image.to_mut());
            mended.push((MishapKind::Negative, whole));
        }
        let mut flat = paper::flatten(&image);
        drop(image);
        if is_mirrored {
            imageops::flip_horizontal_in_place(&mut flat);
            mended.push((MishapKind::Mirrored, whole));
        }
        let streaks = retouch::erase_streaks(&mut flat).into_iter();
        mended.extend(streaks.map(|streak| (MishapKind::Streak, streak)));
        let mut marks = Marks::find(&flat, Tone::BLACK.level());
        let is_pale = retouch::darken_page(&mut flat, &marks.marks);
        if is_pale {
            marks = Marks::find(&flat, Tone::BLACK.level());
        }
        let mut orientation = Orientation::find(&marks, whole, turn);
        let mut halves = gutter::halves(&marks.marks, whole, orientation.tone, orientation.size);

        let for_type = ((orientation.size.0 / AMPLE_TYPE) as u32).max(1);
        if for_type > 1 {
            flat = paper::reduce(&flat, for_type);
            orientation.size = TypeSize(orientation.size.0 / for_type as f32);
            let areas = mended.iter_mut().map(|(_, area)| area);
            for area in areas.chain(halves.iter_mut().flatten()) {
                *area = reduced(*area, for_type);
            }
        }
        let lifted = retouch::lift_highlighter(&mut flat, orientation.size).into_iter();
        mended.extend(lifted.map(|area| (MishapKind::Highlighted, area)));
        let scale = (for_memory.max(1) * for_type) as f32;
        let width = (whole.width() as u32 * for_memory) as f32;
        Self {
            image: flat,
            orientation,
            mended,
            is_pale,
            halves,
            scale: [if is_mirrored { -scale } else { scale }, scale],
            shift: [if is_mirrored { width } else { 0.0 }, 0.0],
        }
    }

    /// A part of the image, which may lie another way than the rest.
    pub fn part(&self, area: Area) -> Self {
        let image = retouch::crop(&self.image, area);
        let marks = Marks::find(&image, Tone::BLACK.level());
        let (x, y) = (area.x.start, area.y.start);
        let own = self.mended.iter().filter(|(_, it)| it.gap(area) < 0);
        Self {
            orientation: Orientation::find(&marks, Area::of(&image), None),
            image,
            mended: (own.map(|(kind, it)| (*kind, it.within(area).moved(-x, -y)))).collect(),
            halves: None,
            shift: [
                self.shift[0] + self.scale[0] * x as f32,
                self.shift[1] + self.scale[1] * y as f32,
            ],
            ..*self
        }
    }

    /// Makes a transform that leads to this image lead on to the decoded one.
    pub fn to_source(&self, [a, b, c, d, e, f]: [f32; 6]) -> [f32; 6] {
        let ([x, y], [left, top]) = (self.scale, self.shift);
        // Adding zero turns a negative zero into the plain one that should be stored.
        [a * x, b * x, c * x + left, d * y, e * y, f * y + top].map(|value| value + 0.0)
    }
}

fn reduced(area: Area, factor: u32) -> Area {
    let [x, y] = [area.x, area.y].map(|Interval { start, end }| {
        Interval::new(start / factor as i32, (end as u32).div_ceil(factor) as i32)
    });
    Area::new(x, y)
}
