//! Makes letters whole that were struck so lightly that only crumbs of them count as ink.

use image::GrayImage;

use super::composer::LETTER;
use super::rim::HALO;
use crate::read::scan::area::{BoxIndex, TypeSize};
use crate::read::scan::marks::{Mark, Marks};
use crate::read::scan::paper::Tone;

/// The widths of one pale letter and of a few that touch, in type heights.
const WIDTHS: (f32, f32) = (0.3, 3.0);
/// A pencil line fills less of its box, and a smudge more.
const FILLS: (f32, f32) = (0.2, 0.85);

/// Replaces the crumbs of each pale letter by one mark as large as its faintest strokes.
pub fn mend(marks: &mut Vec<Mark>, image: &GrayImage, tone: Tone, size: TypeSize) {
    let is_sound =
        |mark: &Mark| tone.is_firm(mark.darkest) && mark.area.height() >= size.times(LETTER.0);
    // The haze around a sound letter would join it to its neighbour.
    let mut rest = image.clone();
    for mark in marks.iter().filter(|mark| is_sound(mark)) {
        mark.area.grown(size.times(HALO / 2.0)).whiten(&mut rest);
    }
    let index = BoxIndex::new(marks.iter().map(|mark| mark.area), size);
    let (mut is_crumb, mut letters) = (vec![false; marks.len()], Vec::new());
    for letter in Marks::find(&rest, tone.trace_level()).marks {
        if !is_like_a_letter(&letter, size) {
            continue;
        }
        let mut crumbs = index.overlapping(letter.area);
        crumbs.retain(|at| {
            let mark = &marks[*at];
            !is_sound(mark) && mark.area.within(letter.area) == mark.area
        });
        // A point or a dash has a haze around it, and nothing more.
        let is_sign = matches!(crumbs[..], [only] if tone.is_firm(marks[only].darkest)
            && letter.area.height() <= marks[only].area.height() + 2 * size.times(HALO));
        if !crumbs.is_empty() && !is_sign {
            crumbs.iter().for_each(|at| is_crumb[*at] = true);
            letters.push(letter);
        }
    }
    let mut is_crumb = is_crumb.into_iter();
    marks.retain(|_| is_crumb.next() == Some(false));
    marks.extend(letters);
}

fn is_like_a_letter(mark: &Mark, size: TypeSize) -> bool {
    let is_within = |length: i32, (least, most): (f32, f32)| {
        (size.times(least)..=size.times(most)).contains(&length)
    };
    is_within(mark.area.height(), LETTER)
        && is_within(mark.area.width(), WIDTHS)
        && (FILLS.0..FILLS.1).contains(&mark.fill())
}
