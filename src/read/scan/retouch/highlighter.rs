//! A highlighter is an even grey with darker type in it, whatever its colour was.

use image::GrayImage;

use super::ground::{crop, without_ground};
use crate::domain::statistics::{median, share};
use crate::read::scan::area::{Area, Interval, TypeSize};
use crate::read::scan::marks::Marks;
use crate::read::scan::paper::copy;

/// The page is searched in squares of this side, which no stroke of a letter fills.
const SQUARE: f32 = 0.4;
const FEWEST_SQUARES: u32 = 6;
/// A square without paper has nothing lighter than this.
const TINTED: u8 = 222;
/// Under a darker ground no type is left to see.
const DARKEST_TINT: u8 = 30;
/// So much of a patch is within so many greys of its tint. Heavy, blurred type has all greys.
const EVEN: (f32, u8) = (0.45, 22);
/// So much of it at least is type.
const TYPED: f32 = 0.02;
/// A page with more tint than this is a photograph.
const MOST_TINT: f32 = 0.3;

/// Makes the paper under each stroke of a highlighter white again, and says where they were.
pub fn lift_highlighter(image: &mut GrayImage, size: TypeSize) -> Vec<Area> {
    let (page, side) = (Area::of(image), size.times(SQUARE).max(3));
    let squares = lightest(image, side as usize);
    if share(squares.iter(), |&grey| grey < TINTED) > MOST_TINT {
        return Vec::new();
    }
    let patches = Marks::find(&squares, TINTED);
    let enlarged = |area: Area| {
        let [x, y] = [area.x, area.y].map(|it| Interval::new(it.start * side, it.end * side));
        Area::new(x, y)
    };
    let mut lifted = Vec::new();
    for (number, patch) in (0..).zip(&patches.marks) {
        let area = enlarged(patch.area).grown(side + side / 2);
        // A torn hole is grey with dark in it too.
        let is_hole = patch.is_round() && patch.fill() < 0.85;
        if is_hole
            || patch.pixels < FEWEST_SQUARES
            || patch.area.shorter_side() < 2
            || area.within(page) != area
        {
            continue;
        }
        let runs = patches.runs.iter().filter(|run| run.mark == number);
        let rows = runs.flat_map(|run| enlarged(Area::new(run.x, Interval::at(run.y))).rows(image));
        let greys: Vec<u8> = rows.flat_map(|row| &image.as_raw()[row]).copied().collect();
        if let Some(tint) = tint(&greys) {
            let clear = without_ground(&crop(image, area), size.times(0.25), tint);
            copy(&clear, area, area, image);
            lifted.push(area);
        }
    }
    lifted
}

/// The grey of an even ground with type on it.
fn tint(greys: &[u8]) -> Option<u8> {
    let tint = median(greys.iter().copied())?;
    let is_even = share(greys, |grey| grey.abs_diff(tint) <= EVEN.1) >= EVEN.0;
    let is_typed = share(greys, |&grey| grey < tint / 2) >= TYPED;
    (tint >= DARKEST_TINT && is_even && is_typed).then_some(tint)
}

/// The lightest pixel of each whole square.
fn lightest(image: &GrayImage, side: usize) -> GrayImage {
    let width = (image.width() as usize).max(1);
    let mut squares = GrayImage::new(image.width() / side as u32, image.height() / side as u32);
    let (mut columns, across) = (vec![0; width], (width / side).max(1));
    for (strip, target) in image.chunks(width * side).zip(squares.chunks_mut(across)) {
        columns.fill(0);
        for row in strip.chunks(width) {
            for (lightest, &grey) in columns.iter_mut().zip(row) {
                *lightest = grey.max(*lightest);
            }
        }
        for (target, square) in target.iter_mut().zip(columns.chunks(side)) {
            *target = square.iter().copied().fold(0, u8::max);
        }
    }
    squares
}
