//! Decides whether two pages are the halves of one sheet, and how they fit.

use std::collections::BTreeMap;

use crate::domain::statistics::{median, quantile, share};
use crate::read::scan::area::{Area, BoxIndex, Interval, TypeSize};
use crate::read::scan::scanned::Scanned;

/// Rules of both halves that lie this near to each other are one.
pub const SAME_LEVEL: f32 = 0.4;
/// The share of the rules at the cut that must go on in the other half.
const CONTINUED: f32 = 0.8;
const FEWEST_LEVELS: usize = 3;
/// Where a vertical rule closes both halves, so many rows must agree.
const FEWEST_CLOSED_LEVELS: usize = 8;
/// Rules that end this near to the outermost reach the cut, which may be slanted.
const AT_THE_CUT: f32 = 8.0;
/// The overlap is at most this share of a half.
const WIDEST_OVERLAP: f32 = 0.6;
/// The share of what stands in the overlap that both halves must show alike.
const AGREEMENT: f32 = 0.75;
/// Without rules, so many letters must be seen twice.
const FEWEST_TWINS: usize = 25;
/// With rules, a divider or so many letters. Fewer stand on both sides of a cut by chance.
const FEWEST_RULED_TWINS: usize = 3;

/// Where the right half lies on the left.
#[derive(Clone, Copy, Debug)]
pub struct HalfFit {
    pub x: i32,
    pub y: i32,
    /// What both halves show in full, on the left half. Empty, at the cut, if they only abut.
    pub overlap: Interval,
    /// The halves abut, and the rules of both run into the cut without a vertical one to end them.
    pub is_open: bool,
}

/// The left or the right side of what a page holds.
struct Side {
    /// The heights of the rules that reach it; of the lines, on a page without rules.
    levels: Vec<i32>,
    /// Between the innermost and the outermost of their ends.
    cut: Interval,
    /// Most of the rules end at a vertical one.
    closed: bool,
    ruled: bool,
}

impl Side {
    fn of(page: &Scanned, is_right: bool, size: TypeSize) -> Option<Self> {
        let rules = &page.non_text.rules;
        let end = |area: &Area| if is_right { area.x.end } else { area.x.start };
        let inner = Area::of(&page.ink).without_scan_edge();
        let mut beams = rules.horizontal.clone();
        beams.retain(|rule| inner.y.contains(rule.y.middle()));
        let ruled = beams.len() >= FEWEST_LEVELS;
        let mut reaching: Vec<Area> = if ruled {
            beams
        } else {
            page.phrases
                .iter()
                .map(|phrase| Area::new(phrase.area.x, phrase.body))
                .collect()
        };
        // The second from the outside, since the edge of the paper can look like a rule.
        reaching.sort_by_key(|area| if is_right { -end(area) } else { end(area) });
        let outermost = end(reaching.get(1)?);
        reaching.retain(|area| (end(area) - outermost).abs() <= size.times(AT_THE_CUT));
        let meets = |rule: &Area| {
            let tip = Area::new(Interval::at(end(rule)), rule.y);
            rules
                .vertical
                .iter()
                .any(|post| post.gap(tip) <= size.times(0.4))
        };
        let open: Vec<i32> = reaching
            .iter()
            .filter(|rule| !meets(rule))
            .map(end)
            .collect();
        let closed = 2 * open.len() < reaching.len();
        // The edge of the paper may reach further out than the frame.
        let frame = reaching.iter().find(|rule| meets(rule)).map(end);
        let ends = if closed { Vec::from_iter(frame) } else { open };
        let mut levels: Vec<i32> = reaching.iter().map(|area| area.y.middle()).collect();
        levels.sort_unstable();
        levels.dedup_by(|a, b| *a - *b <= size.times(SAME_LEVEL));
        Some(Self {
            levels,
            cut: Interval::new(quantile(ends.clone(), 0.1)?, quantile(ends, 0.9)?),
            closed,
            ruled,
        })
    }
}

pub fn fit(left: &Scanned, right: &Scanned) -> Option<HalfFit> {
    const ALIKE: f32 = 1.3;
    let size = TypeSize(left.type_height);
    if !(1.0 / ALIKE..ALIKE).contains(&(right.type_height / size.0)) {
        return None;
    }
    let (start, ends) = (Side::of(left, false, size)?, Side::of(left, true, size)?);
    let (resumes, end) = (Side::of(right, false, size)?, Side::of(right, true, size)?);
    let is_right_half = !start.closed && ends.closed && start.ruled;
    let is_left_half = resumes.closed && !end.closed;

    if is_right_half || is_left_half || ends.ruled != resumes.ruled {
        return None;
    }

    let (y, continued) = level_with(&ends.levels, &resumes.levels, size)?;
    let all = ends.levels.len().max(resumes.levels.len());
    if ends.ruled {
        let fewest = if ends.closed && resumes.closed {
            FEWEST_CLOSED_LEVELS
        } else {
            FEWEST_LEVELS
        };
        let begin_alike = start.closed == resumes.closed
            && same_columns(left, start.cut, right, resumes.cut, size);
        // Rules that stop just short of one half's cut need not go on.
        let agree = continued as f32
            >= CONTINUED * ends.levels.len().min(resumes.levels.len()) as f32
            && 2 * continued > all;
        if continued < fewest
            || !agree
            || begin_alike
            || (ends.closed && resumes.closed && continued < all)
        {
            return None;
        }
    }
    let widest = (WIDEST_OVERLAP * (ends.cut.end - start.cut.start) as f32) as i32;
    let abutting = ends.cut.end - resumes.cut.start;
    match overlap(
        left,
        right,
        y,
        Interval::new(abutting - widest, abutting),
        (ends.cut.start, resumes.cut.end),
        size,
    ) {
        Some((fit, twins)) if ends.ruled || twins >= FEWEST_TWINS => Some(fit),
        _ => ends.ruled.then_some(HalfFit {
            x: abutting,
            y,
            overlap: Interval::new(ends.cut.end, ends.cut.end),
            is_open: !ends.closed && !resumes.closed,
        }),
    }
}

/// Whether the first columns of two pages are the same, as on two sheets of one form.
fn same_columns(
    one: &Scanned,
    one_side: Interval,
    other: &Scanned,
    other_side: Interval,
    size: TypeSize,
) -> bool {
    let first = |page: &Scanned, side: Interval| {
        page.non_text
            .rules
            .vertical
            .iter()
            .map(|rule| rule.x.middle() - side.middle())
            .filter(|&x| x > size.times(1.0))
            .min()
    };
    match (first(one, one_side), first(other, other_side)) {
        (Some(one), Some(other)) => (one - other).abs() <= size.times(1.0),
        (one, other) => one == other,
    }
}

/// The shift that brings most of the right levels onto left ones, and how many those are.
fn level_with(left: &[i32], right: &[i32], size: TypeSize) -> Option<(i32, usize)> {
    let mut shifts: Vec<i32> = left
        .iter()
        .flat_map(|left| right.iter().map(move |right| left - right))
        .collect();
    shifts.sort_unstable();
    let window = |first: usize| {
        &shifts[first
            ..shifts.partition_point(|&shift| shift <= shifts[first] + size.times(SAME_LEVEL))]
    };
    let best = (0..shifts.len())
        .map(window)
        .max_by_key(|window| (window.len(), -window[0].abs()))?;
    Some((median(best.iter().copied())?, best.len()))
}

/// Finds the shift, within `shifts`, at which both halves show the same letters and dividers, and
/// counts those. `cuts` are where the left half ends and the right one begins.
fn overlap(
    left: &Scanned,
    right: &Scanned,
    y: i32,
    shifts: Interval,
    cuts: (i32, i32),
    size: TypeSize,
) -> Option<(HalfFit, usize)> {
    /// How much the boxes of one letter differ, and how far a warp moves it.
    const PLAY: f32 = 0.15;
    const SWAY: f32 = 0.4;
    let signs = |page: &Scanned| -> Vec<Area> {
        let letters = page
            .phrases
            .iter()
            .flat_map(|phrase| phrase.letters.iter().copied());
        letters
            .chain(page.non_text.rules.vertical.iter().copied())
            .collect()
    };
    let (ours, theirs) = (signs(left), signs(right));
    let index = BoxIndex::new(theirs.iter().copied(), size);
    let (play, sway) = (size.times(PLAY), size.times(SWAY));
    let is_divider =
        |sign: Area| sign.height() > 4 * sign.width() && sign.height() > size.times(1.5);

    let mut votes: BTreeMap<i32, Vec<(usize, i32)>> = BTreeMap::new();
    for (number, &sign) in ours.iter().enumerate() {
        let possible = Area::new(
            Interval::new(sign.x.start - shifts.end, sign.x.end - shifts.start),
            Interval::at(sign.y.middle() - y),
        );
        for twin in index
            .overlapping(possible)
            .into_iter()
            .map(|twin| theirs[twin])
        {
            let is_divider = is_divider(sign);
            let slack = if is_divider { size.times(0.6) } else { play };
            let same_box = (sign.width() - twin.width()).abs() <= play
                && (sign.height() - twin.height()).abs() <= slack;
            if same_box && (is_divider || looks_alike(left, sign, right, twin)) {
                votes
                    .entry(sign.x.middle() - twin.x.middle())
                    .or_default()
                    .push((number, sign.y.middle() - twin.y.middle()));
            }
        }
    }

    let candidate = |&x: &i32| {
        let zone = Interval::new(cuts.1 + x, cuts.0);
        let blots: Vec<Area> = right
            .non_text
            .blots
            .iter()
            .map(|blot| blot.moved(x, y))
            .chain(left.non_text.blots.iter().copied())
            .collect();
        let shows = |sign: Area| {
            sign.x.start > zone.start
                && sign.x.end < zone.end
                && blots.iter().all(|blot| blot.gap(sign) > 0)
        };
        let mut twins: Vec<(usize, i32)> = votes
            .range(x - sway..=x + sway)
            .flat_map(|(_, twins)| twins)
            .copied()
            .filter(|&(sign, _)| shows(ours[sign]))
            .collect();
        twins.sort_unstable();
        twins.dedup_by_key(|twin| twin.0);
        let shown = ours
            .iter()
            .filter(|&&sign| shows(sign))
            .count()
            .max(theirs.iter().filter(|sign| shows(sign.moved(x, y))).count());
        let fit = HalfFit {
            x,
            y: median(twins.iter().map(|twin| twin.1))?,
            overlap: zone,
            is_open: false,
        };
        let is_no_chance =
            twins.len() >= FEWEST_RULED_TWINS || twins.iter().any(|twin| is_divider(ours[twin.0]));
        (is_no_chance && twins.len() as f32 >= AGREEMENT * shown as f32)
            .then_some((fit, twins.len()))
    };
    votes
        .keys()
        .filter_map(candidate)
        .max_by_key(|(fit, twins)| (twins + votes[&fit.x].len(), fit.x))
}

/// Whether two letters have their ink in the same places, give or take a pixel.
fn looks_alike(one: &Scanned, here: Area, other: &Scanned, there: Area) -> bool {
    const COVERED: f32 = 0.9;
    const DARK: u8 = 110;
    const TINTED: u8 = 200;
    let covers = |one: &Scanned, here: Area, other: &Scanned, there: Area| {
        let (dx, dy) = (
            there.x.middle() - here.x.middle(),
            there.y.middle() - here.y.middle(),
        );
        let below = |page: &Scanned, x: i32, y: i32, grey: u8| {
            page.ink
                .get_pixel_checked(x as u32, y as u32)
                .is_some_and(|pixel| pixel[0] < grey)
        };
        let points = here.y.range().flat_map(|y| {
            here.x
                .range()
                .skip(y as usize % 2)
                .step_by(2)
                .map(move |x| (x, y))
        });
        let missed = |(x, y): (i32, i32)| {
            ![(0, 0), (1, 0), (-1, 0), (0, 1), (0, -1)]
                .iter()
                .any(|near| below(other, x + dx + near.0, y + dy + near.1, TINTED))
        };
        share(points.filter(|&(x, y)| below(one, x, y, DARK)), missed) <= 1.0 - COVERED
    };
    covers(one, here, other, there) && covers(other, there, one, here)
}
