//! Puts halves that only abut edge to edge, so that the letters at the cut are whole again.

use image::GrayImage;

use super::halves::{HalfFit, SAME_LEVEL};
use crate::domain::statistics::{median, share};
use crate::read::scan::area::{Area, Interval, TypeSize};
use crate::read::scan::clean::{RIM, Tip};
use crate::read::scan::paper::{Tone, copy};
use crate::read::scan::scanned::Scanned;

/// So many rules must run into the cut from both sides.
const FEWEST_RULES: usize = 3;
/// How far a slanting cut strays from its outermost point.
const SLANT: f32 = 4.0;
/// So much height of letters must be cut before they show whether the halves match.
const LEAST_CUT_INK: f32 = 3.0;
/// The share of that ink which goes on in the other half: where they match, and where they do not.
const MATCHING: f32 = 0.88;
const CLASHING: f32 = 0.6;
/// Columns that differ less than this are equally wide. A character is wider.
const SAME_WIDTH: f32 = 0.3;

/// The cut, as the ends of the rules show it.
pub struct Seam {
    /// Each rule's end on the left half and its start on the right one, from top to bottom.
    rules: Vec<(Tip, Tip)>,
    /// Where the right half lies on the left.
    shift: i32,
    /// The cut is at `top + slope * y`.
    top: i32,
    slope: f32,
    size: TypeSize,
}

impl Seam {
    pub fn find(left: &Scanned, right: &Scanned, fit: HalfFit, size: TypeSize) -> Option<Self> {
        const PER_MILLION: f32 = 1e6;
        let at_cut = |x: i32| (x - fit.overlap.start).abs() <= size.times(SLANT);
        let resumed = |end: &Tip| {
            let starts = right.rim.starts.iter().filter(|start| {
                at_cut(start.x + fit.x) && (start.y + fit.y - end.y).abs() <= size.times(SAME_LEVEL)
            });
            Some((*end, *starts.min_by_key(|start| start.x)?))
        };
        let ends = left.rim.ends.iter().filter(|end| at_cut(end.x));
        let mut rules: Vec<(Tip, Tip)> = ends.filter_map(resumed).collect();
        rules.sort_by_key(|(end, _)| end.y);
        if !fit.is_open || rules.len() < FEWEST_RULES {
            return None;
        }
        // Medians, since a worn rule stops short.
        let slopes = rules
            .iter()
            .zip(&rules[rules.len() / 2..])
            .map(|(upper, lower)| {
                let (across, down) = (lower.0.x - upper.0.x, (lower.0.y - upper.0.y).max(1));
                (PER_MILLION * across as f32 / down as f32) as i32
            });
        let slope = median(slopes)? as f32 / PER_MILLION;
        let tops = rules
            .iter()
            .map(|(end, _)| end.x - (slope * end.y as f32).round() as i32);
        Some(Self {
            shift: median(rules.iter().map(|(end, start)| end.x - start.x))?,
            top: median(tops)?,
            slope,
            size,
            rules,
        })
    }

    /// The fit, made exact.
    pub fn refine(&self, fit: HalfFit) -> HalfFit {
        let cut = self.x(self.rules[self.rules.len() / 2].0.y);
        HalfFit {
            x: self.shift,
            overlap: Interval::new(cut, cut),
            ..fit
        }
    }

    /// The first pixel of the right half in a row of the sheet.
    fn x(&self, y: i32) -> i32 {
        self.top + (self.slope * y as f32).round() as i32
    }

    /// How far the right half is lowered in a row of the sheet. It changes only at a rule.
    fn drop(&self, y: i32) -> i32 {
        let below = self.rules.partition_point(|(end, _)| end.y <= y);
        let near = &self.rules[below.saturating_sub(2)..(below + 1).min(self.rules.len())];
        median(near.iter().map(|(end, start)| end.y - start.y)).unwrap_or(0)
    }

    /// Draws both halves on the sheet, and tells whether nothing is missing between them.
    pub fn draw(&self, left: &Scanned, right: &Scanned, sheet: &mut GrayImage) -> bool {
        let (ours, theirs) = (self.restored(left, 0), self.restored(right, self.shift));
        let whole = Area::of(sheet);
        for y in whole.y.range() {
            let row = |from: i32, to: i32| Area::new(Interval::new(from, to), Interval::at(y));
            let place = Area::of(&theirs).moved(self.shift, self.drop(y));
            copy(&ours, Area::of(&ours), row(0, self.x(y)), sheet);
            copy(&theirs, place, row(self.x(y), whole.x.end), sheet);
        }
        // A strip of whole characters leaves stems against stems, so the columns have the first word.
        let continued = self.continued_ink(sheet);
        let is_whole = match self.column_is_whole(left, right) {
            Some(is_whole) => is_whole && continued.is_none_or(|share| share >= CLASHING),
            None => continued.is_some_and(|share| share >= MATCHING),
        };
        if is_whole {
            self.close_crack(sheet);
        }
        is_whole
    }

    /// A half's type with the slivers at the cut, which on that half alone looked like dirt.
    fn restored(&self, half: &Scanned, shift: i32) -> GrayImage {
        let mut ink = half.ink.clone();
        for (area, patch) in &half.rim.marks {
            let cut = Interval::at(self.x(area.y.middle()) - shift);
            if area.x.gap(cut) <= self.size.times(RIM) {
                copy(patch, *area, *area, &mut ink);
            }
        }
        ink
    }

    /// Of the ink that touches the cut on the side that has less, the share that goes on across it.
    fn continued_ink(&self, sheet: &GrayImage) -> Option<f32> {
        let touches = |y: i32, from: i32| {
            let pixels = Area::sized(2, 1).moved(self.x(y) + from, y).rows(sheet);
            pixels
                .flatten()
                .any(|at| sheet.as_raw()[at] < Tone::CURVED.level())
        };
        let rows = |from: i32| -> Vec<i32> {
            let all = Area::of(sheet).y.range();
            all.filter(|&y| touches(y, from)).collect()
        };
        let mut sides = [rows(-2), rows(0)];
        sides.sort_by_key(Vec::len);
        let [fewer, more] = sides;
        let goes_on = |&y: &i32| (y - 1..=y + 1).any(|y| more.binary_search(&y).is_ok());
        (fewer.len() as i32 >= self.size.times(LEAST_CUT_INK)).then(|| share(&fewer, goes_on))
    }

    /// Whether the cut column is as wide as one next to it, or narrower than a run of equal ones.
    fn column_is_whole(&self, left: &Scanned, right: &Scanned) -> Option<bool> {
        const FEWEST_ROWS: usize = 2;
        let same = |one: i32, other: i32| (one - other).abs() <= self.size.times(SAME_WIDTH);
        // How far the vertical rules of a half are from the cut, the nearest first.
        let walls = |half: &Scanned, cut: i32, y: i32| -> Vec<i32> {
            let rules = half.non_text.rules.vertical.iter();
            let mut walls: Vec<i32> = rules
                .filter(|rule| rule.y.contains(y))
                .map(|rule| (rule.x.middle() - cut).abs())
                .collect();
            walls.sort_unstable();
            walls
        };
        let is_whole_at = |y: i32| {
            let sides = [
                walls(left, self.x(y), y),
                walls(right, self.x(y) - self.shift, y - self.drop(y)),
            ];
            let width = sides[0].first()? + sides[1].first()?;
            let is_alike = |walls: &Vec<i32>| matches!(walls[..], [a, b, ..] if same(b - a, width));
            let is_wider = |walls: &Vec<i32>| matches!(walls[..], [a, b, c, ..] if same(b - a, c - b) && b - a > width);
            let is_whole = sides.iter().any(is_alike);
            (is_whole || sides.iter().any(is_wider)).then_some(is_whole)
        };
        let rows = self
            .rules
            .windows(2)
            .map(|pair| (pair[0].0.y + pair[1].0.y) / 2);
        let (whole, narrow): (Vec<bool>, Vec<bool>) =
            rows.filter_map(is_whole_at).partition(|&is_whole| is_whole);
        (whole.len().max(narrow.len()) >= FEWEST_ROWS).then_some(whole.len() > narrow.len())
    }

    /// The last pixel of each half is partly paper, which would leave a pale line through a letter.
    fn close_crack(&self, sheet: &mut GrayImage) {
        for y in Area::of(sheet).y.range() {
            for row in Area::sized(4, 1).moved(self.x(y) - 2, y).rows(sheet) {
                if let [before, one, other, after] = &mut sheet.as_mut()[row] {
                    let bridge = (*before).max(*after);
                    (*one, *other) = (bridge.min(*one), bridge.min(*other));
                }
            }
        }
    }
}
