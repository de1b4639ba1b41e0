//! Drops the marks that no key made.

use super::blots::{Blots, is_hole};
use crate::read::scan::area::{Area, BoxIndex, Interval, TypeSize};
use crate::read::scan::marks::Mark;
use crate::read::scan::paper::Tone;
use crate::read::scan::phrase::InkPhrase;
use crate::read::scan::rules::{LineAxis, Rules};

/// Takes out pencil lines, folds and the edge of the paper: slender marks that no key would make.
pub fn take_scratches(marks: &mut Vec<Mark>, tone: Tone, size: TypeSize) -> Vec<Mark> {
    /// The rest of a broken letter, or the next one, is nearer than this: to a firm stem, and to a faint one.
    const BESIDE: (f32, f32) = (0.6, 0.4);
    let all: Vec<Area> = marks.iter().map(|mark| mark.area).collect();
    let index = BoxIndex::new(all.iter().copied(), size);
    let is_type = |mark: &Mark| {
        let (area, is_firm) = (mark.area, tone.is_firm(mark.darkest));
        if !is_firm
            && area.longer_side() > size.times(1.5)
            && (area.shorter_side() <= size.times(0.5) || area.height() > size.times(1.7))
        {
            return false;
        }
        if area.width() > size.times(3.0) && area.height() < size.times(1.3) && mark.fill() < 0.16 {
            return false;
        }
        let is_upright = area.width() <= size.times(0.2) && area.height() >= size.times(0.52);
        let is_one = is_firm && (size.times(0.85)..=size.times(1.2)).contains(&area.height());
        let has_company = || {
            let reach = size.times(if is_firm { BESIDE.0 } else { BESIDE.1 });
            let near = index.overlapping(area.padded(reach, size.times(0.2)));
            near.into_iter()
                .any(|other| all[other].x.within(area.x.grown(1)) != all[other].x)
        };
        !is_upright || is_one || has_company()
    };
    marks.extract_if(.., |mark| !is_type(mark)).collect()
}

/// Drops what is left of rules and blots: slivers along them, and stubs in line with them.
pub fn drop_debris(marks: &mut Vec<Mark>, rules: &Rules, blots: &Blots, size: TypeSize) {
    const SLIVER: f32 = 0.22;
    const ASIDE: f32 = 0.1;
    const SMALLEST_POINT: f32 = 0.17;
    /// How far beyond its end a horizontal and a vertical rule leave crumbs.
    const STUB: (f32, f32) = (2.5, 0.6);
    let course = |axis: LineAxis, rules: &[Area]| {
        let stub = size.times(if axis == LineAxis::Horizontal {
            STUB.0
        } else {
            STUB.1
        });
        let reach = |&rule: &Area| {
            let level = axis.level(rule);
            axis.area(level.x.grown(stub), level.y.grown(size.times(ASIDE)))
        };
        (axis, rules.iter().map(reach).collect::<Vec<Area>>())
    };
    for (axis, courses) in [
        course(LineAxis::Horizontal, &rules.horizontal),
        course(LineAxis::Vertical, &rules.vertical),
    ] {
        let index = BoxIndex::new(courses.iter().copied(), size);
        marks.retain(|mark| {
            let across = axis.level(mark.area).y;
            let is_part = |rule: usize| {
                let rule = axis.level(courses[rule]).y;
                // A crumb of a rule is no thicker than the rule.
                let is_point = mark.is_round()
                    && across.len() >= size.times(SMALLEST_POINT)
                    && across.len() > rule.len() - 2 * size.times(ASIDE);
                !is_point
                    && across.len() <= size.times(SLIVER).max(rule.len() - size.times(ASIDE))
                    && rule.contains(across.middle())
            };
            !index.overlapping(mark.area).into_iter().any(is_part)
        });
    }
    let index = BoxIndex::new(blots.strips.iter().copied(), size);
    marks.retain(|mark| index.overlapping(mark.area.grown(1)).is_empty());
}

/// Drops what only resembles type: along a rule, a black border or the edge of the paper.
pub fn drop_fringe(
    phrases: &mut Vec<InkPhrase>,
    rules: &Rules,
    blots: &Blots,
    page: Area,
    size: TypeSize,
) {
    const FRINGE: f32 = 1.2;
    const BESIDE_RULE: f32 = 0.25;
    const ROW: f32 = 4.0;
    const WORD: usize = 3;
    let is_border = |strip: &Area| {
        blots
            .patches
            .iter()
            .any(|patch| !is_hole(*patch, size) && patch.gap(*strip) < 0)
    };
    let borders = BoxIndex::new(blots.strips.iter().copied().filter(is_border), size);
    let (beams, posts) = (
        BoxIndex::new(rules.horizontal.iter().copied(), size),
        BoxIndex::new(rules.vertical.iter().copied(), size),
    );
    let inner = page.grown(-page.shorter_side() / 16);
    phrases.retain(|InkPhrase { area, letters, .. }| {
        let stout = letters
            .iter()
            .filter(|letter| letter.width() > size.times(0.3))
            .count();
        if stout < WORD
            && !borders
                .overlapping(area.grown(size.times(FRINGE)))
                .is_empty()
        {
            return false;
        }
        let (aside, row) = (size.times(BESIDE_RULE), size.times(ROW));
        let has = |rules: &BoxIndex, x: Interval, y: Interval| {
            !rules.overlapping(Area { x, y }).is_empty()
        };
        let along_beam =
            area.height() <= aside && has(&beams, area.x.grown(row), area.y.grown(aside));
        let along_post = area.width() <= aside
            && has(&posts, area.x.grown(aside), area.y.grown(size.times(0.5)));
        let in_row = has(
            &beams,
            area.x,
            Interval::new(area.y.start - row, area.y.start),
        ) && has(
            &beams,
            area.x,
            Interval::new(area.y.end, area.y.end + 2 * row),
        );
        let on_beam = letters.len() <= 1
            && area.height() < size.times(0.75)
            && has(&beams, area.x.grown(aside), area.y);
        !on_beam && (stout > 0 || !(along_beam || along_post || (inner.gap(*area) >= 0 && !in_row)))
    });
}

/// Drops the grain of a fold or of the paper's edge: what stands beside all the text and all the
/// rules, and is neither a whole letter nor level with a line.
pub fn drop_margin_grain(
    phrases: &mut Vec<InkPhrase>,
    marks: &[Mark],
    rules: &Rules,
    size: TypeSize,
) {
    const LEVEL: f32 = 0.25;
    let words: Vec<(Interval, Interval)> = phrases
        .iter()
        .filter(|phrase| phrase.is_word())
        .map(|word| (word.area.x, word.body))
        .collect();
    let rows = rules
        .horizontal
        .iter()
        .filter(|_| rules.horizontal.len() > 2)
        .map(|rule| rule.x);
    let Some(text) = words
        .iter()
        .map(|word| word.0)
        .chain(rows)
        .reduce(Interval::union)
    else {
        return;
    };
    phrases.retain(|InkPhrase { area, letters, .. }| {
        if text.overlap(area.x) > 0 || area.width() > size.times(1.5) {
            return true;
        }
        let is_whole = |letter: &Area| {
            letter.width() >= size.times(0.4)
                && marks
                    .iter()
                    .any(|mark| mark.area == *letter && mark.fill() > 0.2)
        };
        let is_level = |&(_, body): &(Interval, Interval)| {
            area.y.within(body.grown(size.times(LEVEL))) == area.y
        };
        letters.iter().any(is_whole)
            || (area.width() >= size.times(0.3) && words.iter().any(is_level))
    });
}

/// Drops the faint, slender pieces of a pencil line that are no part of a word.
pub fn drop_pencil(letters: &mut Vec<Mark>, tone: Tone, size: TypeSize) {
    const SLENDER: f32 = 0.3;
    const BESIDE: f32 = 0.5;
    let is_slender = |mark: &Mark| mark.area.width() <= size.times(SLENDER);
    let stout = BoxIndex::new(
        letters
            .iter()
            .filter(|mark| !is_slender(mark))
            .map(|mark| mark.area),
        size,
    );
    letters.retain(|mark| {
        let beside = mark.area.padded(size.times(BESIDE), 0);
        !is_slender(mark) || tone.is_firm(mark.darkest) || !stout.overlapping(beside).is_empty()
    });
}

/// Drops the phrases without a single firm letter, if there are enough of them to be the back of the
/// sheet. On a page of uneven strikes, one that is darker than the rest may be a value.
pub fn drop_show_through(phrases: &mut Vec<InkPhrase>, letters: &[Mark], tone: Tone) {
    const FEWEST_GHOSTS: usize = 6;
    let mut faint: Vec<Area> = letters
        .iter()
        .filter(|mark| !tone.is_firm(mark.darkest))
        .map(|mark| mark.area)
        .collect();
    faint.sort_unstable();
    let is_ghost = |phrase: &InkPhrase| {
        phrase
            .letters
            .iter()
            .all(|letter| faint.binary_search(letter).is_ok())
    };
    if phrases.iter().filter(|phrase| is_ghost(phrase)).count() >= FEWEST_GHOSTS {
        let darkest = |phrase: &InkPhrase| {
            letters
                .iter()
                .filter(|mark| phrase.letters.contains(&mark.area))
                .map(|mark| mark.darkest)
                .min()
        };
        phrases.retain(|phrase| {
            !is_ghost(phrase) || darkest(phrase).is_some_and(|grey| tone.is_pale_type(grey))
        });
    }
}
