//! Underlining that is too short to be followed as a line, such as that of a step number.

use crate::read::scan::area::{Area, BoxIndex, Interval, TypeSize};
use crate::read::scan::marks::Marks;

/// An underscore is at least this wide, and a hyphen is not.
const NARROWEST: f32 = 0.55;
/// It lies at most this far under its letter.
const DEEPEST: f32 = 0.45;
/// A digit that touches its underscore is this tall, and no letter with a flat foot is.
const TOUCHING: (f32, f32) = (1.15, 1.6);
/// A lone number has no letter nearer than this.
const ALONE: f32 = 0.5;

/// The underscores, whether they are marks of their own or the foot of one.
pub fn find_underlines(marks: &Marks, size: TypeSize) -> Vec<Area> {
    let areas = marks.marks.iter().map(|mark| mark.area);
    let letters: Vec<Area> = areas
        .clone()
        .filter(|area| area.height() >= size.times(0.5))
        .collect();
    let index = BoxIndex::new(letters.iter().copied(), size);
    let near = |area: Area| {
        index
            .overlapping(area)
            .into_iter()
            .map(|letter| letters[letter])
    };

    let is_under_letter = |dash: &Area| {
        let above = Area::new(
            Interval::at(dash.x.middle()).grown(dash.width() / 4),
            Interval::new(dash.y.start - size.times(DEEPEST), dash.y.start),
        );
        // The foot of a letter that has broken off is no wider than the letter, and leaves it short.
        near(above).any(|letter| {
            letter.y.end <= dash.y.middle()
                && (dash.y.end - letter.y.start > size.times(TOUCHING.0)
                    || dash.y.start - letter.y.end > size.times(0.12))
        })
    };
    let dashes = marks
        .marks
        .iter()
        .filter(|mark| mark.is_dash(size) && mark.area.width() >= size.times(NARROWEST));
    let mut found: Vec<Area> = dashes
        .map(|mark| mark.area)
        .filter(is_under_letter)
        .collect();

    let is_tall =
        |area: Area| (size.times(TOUCHING.0)..=size.times(TOUCHING.1)).contains(&area.height());
    for (number, area) in areas
        .enumerate()
        .filter(|&(_, area)| is_tall(area) && area.width() >= size.times(0.7))
    {
        if near(area.padded(size.times(ALONE), 0)).count() > 2 {
            continue;
        }
        let foot = Interval::new(area.y.start + size.times(0.95), area.y.end);
        let runs = marks.runs[marks.runs.partition_point(|run| run.y < foot.start)..]
            .iter()
            .take_while(|run| run.y < foot.end);
        let mut bar = runs.filter(|run| {
            run.mark as usize == number
                && run.x.len()
                    >= size
                        .times(0.7)
                        .max(area.width() * 4 / 5)
                        .min(size.times(0.9))
        });
        if let Some(top) = bar
            .next()
            .filter(|top| area.y.end - top.y <= size.times(0.27))
        {
            found.push(Area::new(area.x, Interval::new(top.y, area.y.end)));
        }
    }
    found
}
