//! Finds rubber stamps, and takes them off the type that they were put on.

use image::GrayImage;

use super::ground::{crop, without_ground};
use crate::domain::statistics::median;
use crate::read::scan::area::{Area, BoxIndex, Groups, Interval, TypeSize};
use crate::read::scan::clean::Cleaned;
use crate::read::scan::marks::{Mark, Marks};
use crate::read::scan::paper::{Tone, copy};
use crate::read::scan::rules::{self, Stroke};

/// The heights of a stamp's letters. No key makes one as tall.
const LETTERS: (f32, f32) = (1.45, 9.0);
const FEWEST_LETTERS: usize = 4;
/// The slopes of lettering that was not typed or printed with the page.
const SLOPES: (f32, f32) = (0.05, 1.8);
/// The sides of a stamp's frame or ring.
const FRAME: (f32, f32) = (2.5, 45.0);
/// The strokes of a stamp's letters are thicker than this.
const THICKEST_TYPE: f32 = 0.24;
/// So many letters beside a stamp show a line of type that may go on under it.
const FEWEST_ON_A_LINE: usize = 2;
/// A frame stays this near to what it holds.
const FRAME_REACH: f32 = 6.0;

/// Large lettering at a slant or on a ruled table, and frames around what is no level type.
pub fn find_stamps(content: &Cleaned, size: TypeSize) -> Vec<Area> {
    let mut stamps = lettering(content, size);
    let words = content.phrases.iter().filter(|phrase| phrase.is_word());
    let words = BoxIndex::new(words.map(|word| word.area), size);
    let is_small = |frame: &Area| frame.longer_side() <= size.times(FRAME.1);
    let is_frame = |frame: &Area| {
        let inside = content.marks.iter().filter(|mark| {
            mark.area.within(*frame) == mark.area
                && mark.area.longer_side() >= size.times(0.5)
                && words.overlapping(mark.area).is_empty()
        });
        frame.shorter_side() >= size.times(FRAME.0) && inside.count() > FEWEST_LETTERS + 1
    };
    let curves = || content.artwork.iter().map(|it| it.area).filter(is_small);
    stamps.extend(curves().filter(is_frame));
    // A frame falls into curves, and into straight pieces that were taken for rules.
    let whole = |stamp: Area| {
        let around = stamp.grown(size.times(FRAME_REACH));
        let free =
            (content.strokes.iter()).filter(|it| !is_ruling(it, &content.strokes, around, size));
        let pieces = curves().chain(free.map(Stroke::course));
        let near = pieces.filter(|piece| piece.gap(stamp) < size.times(FRAME_REACH / 2.0));
        near.fold(stamp, Area::union)
    };
    let stamps: Vec<Area> = stamps.into_iter().map(whole).collect();
    Groups::of_neighbours(&stamps, size, |area| area, |_, _| true)
        .into_iter()
        .filter_map(|group| Area::around(group.into_iter().map(|part| stamps[part])))
        .collect()
}

/// The box of each line of large letters, with room for a frame.
fn lettering(content: &Cleaned, size: TypeSize) -> Vec<Area> {
    let is_letter = |mark: &&Mark| {
        (size.times(LETTERS.0)..size.times(LETTERS.1)).contains(&mark.area.height())
            && 5 * mark.area.width() > mark.area.height()
            && mark.fill() > 0.15
    };
    let letters = content.marks.iter().filter(is_letter);
    let letters: Vec<Area> = letters.map(|mark| mark.area).collect();
    let groups = Groups::of_neighbours(
        &letters,
        size,
        |letter| letter.padded(letter.height(), 0),
        |one, other| letters[one].height() < 2 * letters[other].height(),
    );
    let rules = &content.non_text.rules;
    let table = Area::around(rules.horizontal.iter().copied()).filter(|_| rules.vertical.len() > 2);
    let line = |group: Vec<usize>| {
        let mut own: Vec<Area> = group.into_iter().map(|letter| letters[letter]).collect();
        own.sort_unstable();
        let (first, last) = (*own.first()?, *own.last()?);
        let height = median(own.iter().map(|letter| letter.height()))?;
        let run = |to: Area| (to.x.middle() - first.x.middle()) as f32;
        let rise = |to: Area| (to.y.middle() - first.y.middle()) as f32;
        let slope = rise(last) / run(last).max(1.0);
        let is_in_line = |it: &&Area| (rise(**it) - slope * run(**it)).abs() < height as f32 / 4.0;
        let in_line = own.iter().filter(is_in_line).count();
        let area = Area::around(own.iter().copied())?;
        let is_on_table = height > size.times(1.8) && table.is_some_and(|it| it.gap(area) < 0);
        // Two lines of heavy type that touch make tall marks too, but amid the letters of both.
        let is_small = |it: &&Mark| {
            it.area.gap(area) < 0 && (size.times(0.5)..size.times(1.3)).contains(&it.area.height())
        };
        let is_alone = || content.marks.iter().filter(is_small).count() < own.len();
        (in_line >= FEWEST_LETTERS.max(own.len() * 2 / 3)
            && ((SLOPES.0..SLOPES.1).contains(&slope.abs()) || is_on_table && is_alone()))
        .then(|| area.grown(height))
    };
    groups.into_iter().filter_map(line).collect()
}

/// Whitens a stamp, but not the rules and the lines of type under it.
pub fn erase_stamp(
    picture: &mut GrayImage,
    stamp: Area,
    content: &Cleaned,
    tone: Tone,
    size: TypeSize,
) {
    let (zone, level) = (
        stamp.grown(size.times(1.0)).within(Area::of(picture)),
        tone.level(),
    );
    let strokes = content.strokes.iter();
    let (table, free): (Vec<&Stroke>, Vec<&Stroke>) =
        strokes.partition(|it| is_ruling(it, &content.strokes, zone, size));
    let (original, mut bare) = (picture.clone(), picture.clone());
    rules::erase(&table, &mut bare, &original, level, size);
    let stamped = crop(&bare, zone);
    let found = Marks::find(&stamped, level);
    let hull = Hull::of(&found, stamped.height(), size);

    // The type is what is thin, once the straight sides of the frame are gone.
    rules::erase(&free, &mut bare, &original, level, size);
    let mut bare = crop(&bare, zone);
    let sides = rules::find_slants(&found, &stamped, level, size);
    rules::erase(
        &sides.iter().collect::<Vec<_>>(),
        &mut bare,
        &stamped,
        level,
        size,
    );
    let thin = without_ground(&bare, size.times(THICKEST_TYPE / 2.0), 0);

    let mut clean = crop(picture, zone);
    for run in &found.runs {
        let mark = &found.marks[run.mark as usize];
        if is_stamped(mark, size) || hull.holds(mark.area) {
            let area = Area::new(run.x, Interval::at(run.y));
            area.grown(size.times(0.1)).whiten(&mut clean);
        }
    }
    let (x, y) = (-zone.x.start, -zone.y.start);
    let near = content
        .marks
        .iter()
        .filter(|it| it.area.gap(zone) < size.times(2.0));
    let beside = near.map(|mark| mark.area.moved(x, y));
    let beside = beside.filter(|&area| is_typed(area, size) && !hull.holds(area));
    let mut feet: Vec<i32> = beside.map(|area| area.y.end).collect();
    feet.sort_unstable();
    let is_on_a_line = |letter: &Area| {
        let near = Interval::at(letter.y.end).grown(size.times(0.1));
        let below = |y: i32| feet.partition_point(|&foot| foot < y);
        below(near.end) - below(near.start) >= FEWEST_ON_A_LINE
    };
    let letters = Marks::find(&thin, level)
        .marks
        .into_iter()
        .map(|it| it.area);
    for letter in letters.filter(|it| is_typed(*it, size) && is_on_a_line(it)) {
        // With its punctuation, its index, and a neighbour that hangs below the line.
        let line = Interval::new(
            letter.y.end - size.times(1.4),
            letter.y.end + size.times(0.35),
        );
        let area = Area::new(letter.x.grown(size.times(1.0)), line);
        copy(&thin, Area::of(&thin), area, &mut clean);
    }
    copy(&clean, zone, zone, picture);
    for place in table.iter().flat_map(|rule| rule.places()) {
        copy(&original, Area::of(&original), place.within(zone), picture);
    }
}

fn is_stamped(mark: &Mark, size: TypeSize) -> bool {
    mark.area.height() >= size.times(LETTERS.0)
        || mark.area.width() > size.times(2.0)
            && (mark.fill() < 0.25 || mark.area.height() < size.times(0.5))
}

fn is_typed(area: Area, size: TypeSize) -> bool {
    (size.times(0.55)..size.times(LETTERS.0)).contains(&area.height())
        && area.width() >= size.times(0.3)
}

/// For each row of pixels, how far a stamp reaches.
struct Hull(Vec<Option<Interval>>);

impl Hull {
    fn of(found: &Marks, rows: u32, size: TypeSize) -> Self {
        let mut hull: Vec<Option<Interval>> = vec![None; rows as usize];
        for run in &found.runs {
            if is_stamped(&found.marks[run.mark as usize], size) {
                let row = &mut hull[run.y as usize];
                *row = Some(row.map_or(run.x, |row| row.union(run.x)));
            }
        }
        Self(hull)
    }

    fn holds(&self, area: Area) -> bool {
        let row = usize::try_from(area.y.middle()).ok();
        let row = row.and_then(|row| *self.0.get(row)?);
        row.is_some_and(|row| row.contains(area.x.middle()))
    }
}

/// Whether a rule goes on outside the zone, or is a divider between two that do.
fn is_ruling(stroke: &Stroke, all: &[Stroke], zone: Area, size: TypeSize) -> bool {
    let goes_on = |stroke: &Stroke| stroke.area().within(zone) != stroke.area();
    let meets_rule = |end: i32| {
        let tip = stroke.axis.area(Interval::at(end), stroke.across);
        (all.iter()).any(|it| goes_on(it) && it.area().gap(tip) < size.times(0.4))
    };
    goes_on(stroke) || meets_rule(stroke.along.start) && meets_rule(stroke.along.end)
}
