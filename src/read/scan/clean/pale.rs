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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::read::scan::area::{Area, Interval};
    use crate::read::scan::paper::white;

    /// The size of each mark, where boxes (left, top, width, height) are painted in greys.
    fn mended(boxes: &[([i32; 4], u8)]) -> Vec<(i32, i32)> {
        let mut image = white(120, 80);
        for &([x, y, width, height], grey) in boxes {
            let area = Area::new(Interval::new(x, x + width), Interval::new(y, y + height));
            for row in area.rows(&image) {
                image.as_mut()[row].fill(grey);
            }
        }
        let mut marks = Marks::find(&image, Tone::BLACK.level()).marks;
        mend(&mut marks, &image, Tone::BLACK, TypeSize(30.0));
        let size = |mark: &Mark| (mark.area.width(), mark.area.height());
        marks.iter().map(size).collect()
    }

    const PALE_L: [([i32; 4], u8); 2] = [([40, 20, 5, 30], 200), ([40, 45, 20, 5], 200)];

    #[test]
    fn a_pale_letter_grows_from_its_crumbs_even_beside_a_black_one() {
        let (crumb, black) = (([41, 30, 3, 6], 150), ([18, 20, 18, 30], 0));
        let boxes = [PALE_L[0], PALE_L[1], crumb, black];
        assert_eq!(mended(&boxes), [(18, 30), (20, 30)]);
    }

    #[test]
    fn a_ghost_without_any_ink_stays_out() {
        assert_eq!(mended(&PALE_L), []);
    }
}
