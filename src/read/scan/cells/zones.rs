//! Cuts a page at its horizontal rules, and finds the vertical rules of each part.

use super::gutters::{InkLine, NEXT_LINE, lines};
use crate::domain::statistics::share;
use crate::read::scan::area::{Area, Groups, Interval, TypeSize};
use crate::read::scan::phrase::InkPhrase;
use crate::read::scan::rules::Rules;

/// Rules nearer to each other than this are one edge.
pub const SAME_EDGE: f32 = 0.75;
/// A vertical rule divides a zone if this share of it is there.
const COVERAGE: f32 = 0.36;
/// The loose end of a vertical rule cuts only a zone taller than this; in a lower one it is wear.
const TALLEST_ROW: f32 = 7.0;

/// The page between one horizontal rule and the next.
pub struct Zone<'a> {
    pub y: Interval,
    /// Its vertical rules, and the open ends of the rules above and below it.
    pub walls: Vec<i32>,
    /// How far the rule above it reaches.
    pub ceiling: Option<Interval>,
    pub lines: Vec<InkLine<'a>>,
}

impl Zone<'_> {
    /// Whether rules divide it, and do not merely frame it.
    pub fn has_cells(&self) -> bool {
        self.walls.len() > 2
    }
}

/// Parts what stands beside a framed table from the rest, so that it makes no column of its own.
pub fn marginal_notes<'a>(
    phrases: &[&'a InkPhrase],
    rules: &Rules,
    size: TypeSize,
) -> (Vec<&'a InkPhrase>, Vec<&'a InkPhrase>) {
    const INSIDE: f32 = 0.9;
    let all: Vec<Area> = rules.all().collect();
    let is_beside = |frame: Area, phrase: &InkPhrase| {
        frame.y.contains(phrase.body.middle()) && frame.x.gap(phrase.area.x) > 0
    };
    let frames: Vec<Area> = Groups::of_neighbours(
        &all,
        size,
        |rule| rule.grown(size.times(SAME_EDGE)),
        |_, _| true,
    )
    .into_iter()
    .filter(|grid| grid.len() >= 4)
    .filter_map(|grid| Area::around(grid.into_iter().map(|rule| all[rule])))
    .filter(|&frame| {
        let level = phrases
            .iter()
            .filter(|phrase| frame.y.contains(phrase.body.middle()));
        share(level, |phrase| !is_beside(frame, phrase)) >= INSIDE
    })
    .collect();
    phrases
        .iter()
        .copied()
        .partition(|phrase| frames.iter().any(|&frame| is_beside(frame, phrase)))
}

/// One position for each group of positions that lie close together, in order.
pub fn distinct(mut positions: Vec<i32>, near: i32) -> Vec<i32> {
    positions.sort_unstable();
    positions
        .chunk_by(|a, b| b - a < near)
        .map(|group| group[group.len() / 2])
        .collect()
}

pub fn nearest(positions: &[i32], to: i32) -> Option<i32> {
    positions
        .iter()
        .copied()
        .min_by_key(|position| (position - to).abs())
}

/// The heights at which the page is cut, its top and bottom included.
fn cuts(horizontal: &[Area], vertical: &[Area], page: Area, size: TypeSize) -> Vec<i32> {
    let near = size.times(SAME_EDGE);
    let mut cuts = distinct(
        horizontal.iter().map(|rule| rule.y.middle()).collect(),
        near,
    );
    cuts.insert(0, page.y.start);
    cuts.push(page.y.end);
    for (rule, end) in vertical
        .iter()
        .flat_map(|rule| [(rule, rule.y.start), (rule, rule.y.end)])
    {
        let next = cuts
            .partition_point(|&cut| cut < end)
            .clamp(1, cuts.len() - 1);
        let zone = Interval::new(cuts[next - 1], cuts[next]);
        let resumes = |other: &Area| {
            other != rule
                && other.x.gap(rule.x) < near
                && other.y.gap(Interval::at(end)) < size.times(NEXT_LINE)
        };
        if zone.len() > size.times(TALLEST_ROW)
            && zone.grown(-size.times(NEXT_LINE)).contains(end)
            && !vertical.iter().any(resumes)
        {
            cuts.insert(next, end);
        }
    }
    cuts
}

pub fn zones<'a>(
    phrases: &[&'a InkPhrase],
    rules: &Rules,
    page: Area,
    size: TypeSize,
) -> Vec<Zone<'a>> {
    let near = size.times(SAME_EDGE);
    // A line that meets no rule and parts no words is a fold, a pencil mark or the paper's edge.
    let is_wall = |rule: &&Area| {
        let level = || {
            phrases
                .iter()
                .filter(|phrase| rule.y.contains(phrase.body.middle()))
        };
        rules
            .horizontal
            .iter()
            .any(|other| other.gap(**rule) < near)
            || (level().any(|phrase| phrase.area.x.end <= rule.x.end)
                && level().any(|phrase| phrase.area.x.start >= rule.x.start))
    };
    let vertical: Vec<Area> = rules.vertical.iter().filter(is_wall).copied().collect();
    let columns = distinct(
        vertical.iter().map(|rule| rule.x.middle()).collect(),
        near / 2,
    );

    let cuts = cuts(&rules.horizontal, &vertical, page, size);

    let zone = |cut: &[i32]| {
        let y = Interval::new(cut[0], cut[1]);
        let inside: Vec<&InkPhrase> = phrases
            .iter()
            .filter(|phrase| y.contains(phrase.body.middle().clamp(0, page.y.end - 1)))
            .copied()
            .collect();
        let present: Vec<&Area> = vertical
            .iter()
            .filter(|rule| rule.y.overlap(y) > 0)
            .collect();
        let divides = |&x: &i32| {
            let pieces = || {
                present
                    .iter()
                    .filter(|rule| nearest(&columns, rule.x.middle()) == Some(x))
            };
            let length: i32 = pieces().map(|rule| rule.y.overlap(y)).sum();
            // A line that stops at a word is an arrow under it, and no rule.
            let is_cut = inside.iter().any(|phrase| {
                phrase.area.x.grown(-size.times(0.5)).contains(x)
                    && pieces().all(|rule| rule.y.overlap(phrase.body) <= 0)
            });
            length as f32 > COVERAGE * y.len() as f32 && !is_cut
        };
        let mut walls = distinct(columns.iter().copied().filter(divides).collect(), near);
        let beam = |at: i32| {
            rules
                .horizontal
                .iter()
                .filter(|rule| (rule.y.middle() - at).abs() < near)
                .map(|rule| rule.x)
                .reduce(Interval::union)
        };
        if let (Some(upper), Some(lower), Some(&first), Some(&last)) =
            (beam(y.start), beam(y.end), walls.first(), walls.last())
        {
            let ends = upper.within(lower);
            walls.extend(
                [ends.start]
                    .into_iter()
                    .filter(|&end| end < first - 2 * near),
            );
            walls.extend([ends.end].into_iter().filter(|&end| end > last + 2 * near));
            walls.sort_unstable();
        }
        let mut lines = lines(inside, &walls);
        // A small mark that is alone on its line, and in no cell, is dirt.
        let is_type = |phrase: &&InkPhrase| {
            phrase.letters.len() > 1 || phrase.area.height() > size.times(0.8)
        };
        lines.retain(|line| {
            walls.len() > 2 || line.phrases.len() > 1 || line.phrases.iter().any(is_type)
        });
        Zone {
            y,
            walls,
            ceiling: beam(y.start),
            lines,
        }
    };
    cuts.windows(2).map(zone).collect()
}
