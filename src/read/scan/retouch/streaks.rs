//! The lines that dust on a sheet feeder draws: square with the image, and from edge to edge.

use image::GrayImage;

use crate::domain::statistics::median;
use crate::read::scan::area::{Area, Interval};
use crate::read::scan::rules::LineAxis;

/// A line of pixels is tried in so many places, of which a few may be light.
const SAMPLES: i32 = 64;
const MOST_GAPS: usize = 3;
const TINTED: u8 = 215;
/// Type still shows in a streak that is lighter than this.
const OPAQUE: u8 = 110;
/// A streak is no wider than one part in so many of the image, apart from its grey fringe.
const WIDEST: i32 = 120;
const FRINGE: i32 = 2;
/// More lines than this are the rules of a table that the scan cuts off.
const MOST_STREAKS: usize = 4;

/// Takes the streaks out of a flattened image, and says where they were.
pub fn erase_streaks(image: &mut GrayImage) -> Vec<Area> {
    let mut streaks = Vec::new();
    for axis in [LineAxis::Vertical, LineAxis::Horizontal] {
        let mut view = View { image, axis };
        for across in view.streaks() {
            view.erase(across);
            streaks.push(axis.area(view.page().x, across));
        }
    }
    streaks
}

/// An image in which the streaks run from left to right.
struct View<'a> {
    image: &'a mut GrayImage,
    axis: LineAxis,
}

impl View<'_> {
    fn page(&self) -> Area {
        self.axis.level(Area::of(self.image))
    }

    fn place(&self, along: i32, across: i32) -> (u32, u32) {
        let point = self.axis.area(Interval::at(along), Interval::at(across));
        (point.x.start as u32, point.y.start as u32)
    }

    fn grey(&self, along: i32, across: i32) -> u8 {
        let (x, y) = self.place(along, across);
        let pixel = self.image.get_pixel_checked(x, y);
        pixel.map_or(u8::MAX, |pixel| pixel[0])
    }

    fn set(&mut self, along: i32, across: i32, grey: u8) {
        let (x, y) = self.place(along, across);
        if let Some(pixel) = self.image.get_pixel_mut_checked(x, y) {
            pixel[0] = grey;
        }
    }

    fn samples(&self, across: i32) -> impl Iterator<Item = u8> {
        let length = self.page().width();
        (0..SAMPLES).map(move |at| self.grey(length * (2 * at + 1) / (2 * SAMPLES), across))
    }

    fn streaks(&self) -> Vec<Interval> {
        let page = self.page();
        let is_dark = |&across: &i32| {
            let gaps = (0..).zip(self.samples(across));
            let mut gaps = gaps.filter(|(_, grey)| *grey >= TINTED).enumerate();
            // The frame of a table stops short of the edges.
            gaps.all(|(count, (at, _))| count < MOST_GAPS && at != 0 && at != SAMPLES - 1)
        };
        let mut lines = Interval::joined(page.y.range().filter(is_dark).map(Interval::at), 1);
        let inner = page.without_scan_edge().y;
        lines.retain(|line| line.within(inner) == *line && line.len() <= page.height() / WIDEST);
        if lines.len() > MOST_STREAKS {
            lines.clear();
        }
        lines
    }

    fn erase(&mut self, streak: Interval) {
        let mut hidden = Vec::new();
        for across in streak.grown(FRINGE).range() {
            let shade = median(self.samples(across)).unwrap_or(u8::MAX);
            if shade < OPAQUE {
                hidden.push(Interval::at(across));
                continue;
            }
            for along in self.page().x.range() {
                let grey = u32::from(self.grey(along, across)) * 255 / u32::from(shade);
                self.set(along, across, grey.min(255) as u8);
            }
        }
        for gap in Interval::joined(hidden, 1) {
            self.page().x.range().for_each(|at| self.bridge(at, gap));
        }
    }

    /// Draws on the strokes that go into the gap, straight or at a slant.
    fn bridge(&mut self, along: i32, gap: Interval) {
        let steps = gap.len() + 1;
        for (step, across) in (1..).zip(gap.range()) {
            let sides = |slant: i32| {
                let before = self.grey(along - slant * step, gap.start - 1);
                let after = self.grey(along + slant * (steps - step), gap.end);
                (i32::from(before), i32::from(after))
            };
            let (before, after) = sides(0);
            let straight = before + (after - before) * step / steps;
            let slanting = [-1, 1].map(sides).map(|(before, after)| before.max(after));
            let grey = slanting.into_iter().fold(straight, i32::min);
            self.set(along, across, grey as u8);
        }
    }
}
