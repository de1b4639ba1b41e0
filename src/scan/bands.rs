//! Cuts a page into bands, and bands into regions.

use super::area::{Area, Groups, Span, TypeSize, median, quantile, share};
use super::columns::{Gutter, Line, NEXT_LINE, gutters, lines};
use super::phrases::Phrase;
use super::rules::Rules;
use super::{Band, Region, TextLine};

/// Rules nearer to each other than this are one edge.
const SAME_EDGE: f32 = 0.75;
/// Lines at single spacing follow each other within this distance.
const SINGLE_SPACING: f32 = 1.95;
/// A first column that holds nothing wider than this holds step numbers.
const WIDEST_NUMBER: f32 = 3.6;
/// A gap this wide parts two regions even if no other line has it.
const LONE_GAP: f32 = 6.0;
/// The paper that a region without a rule takes around its ink.
const MARGIN: f32 = 0.3;

/// The page between one horizontal rule and the next.
struct Slab<'a> {
    y: Span,
    /// Its vertical rules, and the open ends of the rules above and below it.
    walls: Vec<i32>,
    lines: Vec<Line<'a>>,
}

pub fn bands(phrases: &[Phrase], rules: &Rules, page: Area, size: TypeSize) -> Vec<Band> {
    let (margin, body) = marginal_notes(phrases, rules, size);
    let slabs = slabs(&body, rules, page, size);
    let all_lines: Vec<&Line> = slabs.iter().flat_map(|slab| &slab.lines).collect();
    let mut ruled: Vec<i32> = slabs
        .iter()
        .filter(|slab| !slab.lines.is_empty())
        .flat_map(|slab| slab.walls.clone())
        .collect();
    ruled.sort_unstable();
    ruled.dedup();
    let pitches = all_lines
        .windows(2)
        .map(|pair| pair[1].body.end - pair[0].body.end);
    let layout = Layout {
        gutters: gutters(&all_lines, size),
        ruled,
        pitch: quantile(pitches, 0.3).unwrap_or(0),
        page,
        size,
    };

    let mut bands: Vec<Band> = slabs.iter().flat_map(|slab| layout.bands(slab)).collect();
    bands.extend(margin.into_iter().map(|note| Band {
        regions: vec![region(
            note.area.grown(size.times(MARGIN)).within(page),
            vec![note],
        )],
    }));
    bands
}

/// Parts what stands beside a framed table from the rest, so that it makes no column of its own.
fn marginal_notes<'a>(
    phrases: &'a [Phrase],
    rules: &Rules,
    size: TypeSize,
) -> (Vec<&'a Phrase>, Vec<&'a Phrase>) {
    const INSIDE: f32 = 0.9;
    let all: Vec<Area> = rules.all().collect();
    let is_beside = |frame: Area, phrase: &Phrase| {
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
        .partition(|phrase| frames.iter().any(|&frame| is_beside(frame, phrase)))
}

/// One position for each group of positions that lie close together, in order.
fn distinct(mut positions: Vec<i32>, near: i32) -> Vec<i32> {
    positions.sort_unstable();
    positions
        .chunk_by(|a, b| b - a < near)
        .map(|group| group[group.len() / 2])
        .collect()
}

fn nearest(positions: &[i32], to: i32) -> Option<i32> {
    positions
        .iter()
        .copied()
        .min_by_key(|position| (position - to).abs())
}

fn slabs<'a>(phrases: &[&'a Phrase], rules: &Rules, page: Area, size: TypeSize) -> Vec<Slab<'a>> {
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

    let mut cuts = distinct(
        rules
            .horizontal
            .iter()
            .map(|rule| rule.y.middle())
            .collect(),
        near,
    );
    for (rule, end) in vertical
        .iter()
        .flat_map(|rule| [(rule, rule.y.start), (rule, rule.y.end)])
    {
        let is_free =
            nearest(&cuts, end).is_none_or(|cut| (cut - end).abs() > size.times(NEXT_LINE));
        let resumes = vertical.iter().any(|other| {
            other != rule
                && other.x.gap(rule.x) < near
                && other.y.gap(Span::at(end)) < size.times(1.5)
        });
        if is_free && !resumes {
            cuts.push(end);
        }
    }
    cuts.extend([page.y.start, page.y.end]);
    cuts.sort_unstable();

    let slab = |cut: &[i32]| {
        let y = Span::new(cut[0], cut[1]);
        let inside: Vec<&Phrase> = phrases
            .iter()
            .filter(|phrase| y.contains(phrase.body.middle().clamp(0, page.y.end - 1)))
            .copied()
            .collect();
        let covers = |x: i32| {
            let pieces = vertical
                .iter()
                .filter(|rule| nearest(&columns, rule.x.middle()) == Some(x));
            2 * pieces.map(|rule| rule.y.overlap(y).max(0)).sum::<i32>() > y.len()
        };
        let present = vertical
            .iter()
            .filter(|rule| rule.y.overlap(y) > 0)
            .filter_map(|rule| nearest(&columns, rule.x.middle()));
        let mut walls = distinct(present.collect(), 1);
        walls.retain(|&x| covers(x));
        walls = distinct(walls, near);
        let beam = |at: i32| {
            rules
                .horizontal
                .iter()
                .filter(|rule| (rule.y.middle() - at).abs() < near)
                .map(|rule| rule.x)
                .reduce(Span::union)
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
        Slab {
            y,
            lines: lines(inside, &walls),
            walls,
        }
    };
    cuts.windows(2).map(slab).collect()
}

struct Layout {
    gutters: Vec<Gutter>,
    /// Where any row of the page has a vertical rule.
    ruled: Vec<i32>,
    /// The usual distance between lines.
    pitch: i32,
    page: Area,
    size: TypeSize,
}

impl Layout {
    fn bands(&self, slab: &Slab) -> Vec<Band> {
        if slab.lines.is_empty() {
            let is_row = slab.walls.len() > 2 && slab.y.len() > self.size.times(1.0);
            return Vec::from_iter(is_row.then(|| self.band(&[], slab, slab.y)));
        }
        let mut starts = vec![0];
        for next in 1..slab.lines.len() {
            if self.starts_band(slab, starts[starts.len() - 1], next) {
                starts.push(next);
            }
        }
        starts.push(slab.lines.len());
        let between = |next: usize| match (next.checked_sub(1), slab.lines.get(next)) {
            (Some(previous), Some(line)) => (slab.lines[previous].body.end + line.body.start) / 2,
            (None, _) => slab.y.start,
            (_, None) => slab.y.end,
        };
        starts
            .windows(2)
            .map(|pair| {
                self.band(
                    &slab.lines[pair[0]..pair[1]],
                    slab,
                    Span::new(between(pair[0]), between(pair[1])),
                )
            })
            .collect()
    }

    fn gutters_at(&self, line: &Line) -> impl Iterator<Item = i32> {
        self.gutters
            .iter()
            .filter(|gutter| gutter.y.contains(line.body.middle()))
            .map(|gutter| gutter.x)
    }

    /// The edges between columns that a line leaves open, from left to right.
    fn dividers(&self, slab: &Slab, line: &Line) -> Vec<i32> {
        let ink = Area::around(slab.lines.iter().map(Line::area))
            .unwrap_or_default()
            .x;
        let last = slab.walls.len().saturating_sub(1);
        let inner = slab.walls.iter().enumerate().filter(|&(number, &wall)| {
            (number > 0 || ink.start < wall) && (number < last || ink.end > wall)
        });
        let mut dividers: Vec<i32> = inner
            .map(|(_, &wall)| wall)
            .chain(self.gutters_at(line).filter(|&x| !line.crosses(x)))
            .collect();
        dividers.sort_unstable();
        dividers
    }

    /// Whether line `next` of a slab ends the band that began with line `first`.
    fn starts_band(&self, slab: &Slab, first: usize, next: usize) -> bool {
        let (band, previous, line) = (
            &slab.lines[first..next],
            &slab.lines[next - 1],
            &slab.lines[next],
        );
        let divides = |x: i32, line: &Line| line.gaps().any(|gap| gap.contains(x));
        let clash = |one: &Line, other: &Line| {
            self.gutters_at(one)
                .any(|x| divides(x, one) && other.crosses(x))
        };
        if band
            .iter()
            .any(|other| clash(line, other) || clash(other, line))
        {
            return true;
        }
        let has_lone_gap = |line: &Line| {
            line.gaps()
                .any(|gap| gap.len() >= self.size.times(LONE_GAP))
        };
        match (
            self.dividers(slab, previous).first(),
            self.dividers(slab, line).first(),
        ) {
            (None, None) => {
                has_lone_gap(previous) || has_lone_gap(line) || self.starts_paragraph(band, line)
            }
            (Some(_), Some(&divider)) => self.starts_row(slab, band, line, divider),
            _ => true,
        }
    }

    fn starts_paragraph(&self, band: &[Line], line: &Line) -> bool {
        const BLANK_LINE: f32 = 1.35;
        const INDENT: f32 = 1.5;
        let Some(previous) = band.last() else {
            return true;
        };
        let scale = TypeSize(line.body.len().min(previous.body.len()) as f32);
        let usual = self.pitch.clamp(scale.times(1.6), scale.times(3.4));
        let step = line.body.end - previous.body.end;
        let (above, here) = (previous.area().x, line.area().x);
        let indented = here.start - above.start > scale.times(INDENT)
            && here.end - above.end > scale.times(INDENT);
        step as f32 > BLANK_LINE * usual as f32 || indented || above.gap(here) > 0
    }

    /// Whether a line begins a row of a table whose first column ends at `divider`.
    fn starts_row(&self, slab: &Slab, band: &[Line], line: &Line, divider: i32) -> bool {
        /// A first column with more lines than this between two rules is not one wrapped cell.
        const LONGEST_WRAP: usize = 3;
        const RUNNING_TEXT: f32 = 18.0;
        let size = self.size;
        let entry = |line: &Line| {
            Area::around(
                line.phrases
                    .iter()
                    .map(|phrase| phrase.area)
                    .filter(|area| area.x.middle() < divider),
            )
        };
        let Some(previous) = band.last() else {
            return true;
        };
        let is_ruled = !slab.walls.is_empty();
        let Some(here) = entry(line) else {
            return !is_ruled && line.body.end - previous.body.end > size.times(2.0 * NEXT_LINE);
        };
        let entries: Vec<Area> = slab.lines.iter().filter_map(entry).collect();
        let Some(above) = band.iter().rfind(|line| entry(line).is_some()) else {
            // An entry in the middle of its cell has its row's first lines above it.
            return entries.len() > 1 || !is_ruled;
        };
        let step = line.body.end - above.body.end;
        let width = median(entries.iter().map(|entry| entry.width())).unwrap_or(0);
        let has_values = line.area().x.end > divider;
        if here.width() <= size.times(WIDEST_NUMBER)
            && width <= size.times(WIDEST_NUMBER)
            && (has_values || step > size.times(SINGLE_SPACING))
        {
            return true;
        }
        if step > size.times(SINGLE_SPACING) {
            return true;
        }
        let is_prose = |line: &Line| {
            line.phrases
                .iter()
                .all(|phrase| phrase.area.width() >= size.times(RUNNING_TEXT))
        };
        let is_two_columns =
            share(&slab.lines, |line| line.phrases.len() > 1 && is_prose(line)) > 0.5;
        has_values && !is_two_columns && (entries.len() > LONGEST_WRAP || !is_ruled)
    }

    fn band(&self, lines: &[Line], slab: &Slab, y: Span) -> Band {
        let phrases: Vec<&Phrase> = lines
            .iter()
            .flat_map(|line| line.phrases.iter().copied())
            .collect();
        let ink = Area::around(phrases.iter().map(|phrase| phrase.area))
            .map(|ink| ink.grown(self.size.times(MARGIN)));
        let mut edges = slab.walls.clone();
        let gutters: Vec<i32> = lines
            .first()
            .map(|line| self.gutters_at(line).collect())
            .unwrap_or_default();
        // The rows of a table without a frame share their outer edges.
        let is_table = !gutters.is_empty()
            || edges.len() > 1
            || lines
                .first()
                .is_some_and(|line| !self.dividers(slab, line).is_empty());
        let outer = if is_table {
            Area::around(slab.lines.iter().map(Line::area))
                .map(|all| all.grown(self.size.times(MARGIN)))
        } else {
            ink
        };
        if let Some(outer) = outer {
            let slack = self.size.times(1.0);
            let (left, right) = (
                edges
                    .first()
                    .is_none_or(|&wall| outer.x.start < wall - slack),
                edges.last().is_none_or(|&wall| outer.x.end > wall + slack),
            );
            edges.extend(left.then_some(outer.x.start));
            edges.extend(right.then_some(outer.x.end));
            edges.sort_unstable();
        }
        let white: Vec<i32> = edges
            .windows(2)
            .flat_map(|cell| {
                self.white_edges(Span::new(cell[0], cell[1]), &phrases, &gutters, slab)
            })
            .collect();
        edges.extend(white);
        edges.sort_unstable();
        edges.dedup();

        let y = ink.filter(|_| slab.walls.is_empty()).map_or(y, |ink| {
            if is_table {
                y.within(ink.y.grown(self.size.times(1.0)))
            } else {
                ink.y
            }
        });
        let mut contents = vec![Vec::new(); edges.len().saturating_sub(1)];
        for phrase in phrases {
            let cell = edges
                .partition_point(|&edge| edge <= phrase.area.x.middle())
                .saturating_sub(1)
                .min(contents.len().saturating_sub(1));
            if let Some(content) = contents.get_mut(cell) {
                content.push(phrase);
            }
        }
        let cells = edges.windows(2).map(|cell| {
            Area {
                x: Span::new(cell[0], cell[1]),
                y,
            }
            .within(self.page)
        });
        Band {
            regions: cells
                .zip(contents)
                .map(|(cell, phrases)| region(cell, phrases))
                .collect(),
        }
    }

    /// Where white space divides what lies between two edges.
    fn white_edges(
        &self,
        cell: Span,
        phrases: &[&Phrase],
        gutters: &[i32],
        slab: &Slab,
    ) -> Vec<i32> {
        let mut spans: Vec<Span> = phrases
            .iter()
            .map(|phrase| phrase.area.x)
            .filter(|span| cell.contains(span.middle()))
            .collect();
        spans.sort_unstable();
        spans.dedup_by(|next, block| {
            let joins = next.gap(*block) < self.size.times(1.0);
            *block = if joins { block.union(*next) } else { *block };
            joins
        });
        let near = self.size.times(SAME_EDGE);
        let open: Vec<i32> = gutters
            .iter()
            .copied()
            .filter(|&x| {
                cell.grown(-near).contains(x) && !spans.iter().any(|span| span.contains(x))
            })
            .collect();
        let mut edges = Vec::new();
        let mut left = cell.start;
        for pair in spans.windows(2) {
            let gap = Span::new(pair[0].end, pair[1].start);
            let is_wide = gap.len() >= self.size.times(LONE_GAP / 2.0);
            let is_value =
                !self.ruled.iter().any(|&x| pair[1].contains(x)) && pair[0].len() < 4 * gap.len();
            // A rule that has worn away stood where other rows have one, and values are centred.
            let lost: Vec<i32> = self
                .ruled
                .iter()
                .copied()
                .filter(|&x| gap.contains(x) && !slab.walls.is_empty() && (is_wide || is_value))
                .collect();
            if let Some(rule) = nearest(&lost, 2 * pair[0].middle() - left) {
                edges.push(rule);
                left = rule;
            } else if open.iter().any(|&x| gap.contains(x)) {
                edges.extend(&open);
            } else if gap.len() >= self.size.times(LONE_GAP) {
                edges.push(gap.middle());
            }
        }
        if slab.walls.is_empty() {
            edges.extend(open);
        }
        edges
    }
}

fn region(area: Area, phrases: Vec<&Phrase>) -> Region {
    let lines = lines(phrases, &[])
        .iter()
        .map(|line| TextLine {
            rect: line.area().into(),
            struck: Vec::new(),
        })
        .collect();
    Region {
        rect: area.into(),
        lines,
        obscured: false,
    }
}
