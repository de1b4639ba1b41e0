//! Divides a band into its regions.

use super::grid::PageGrid;
use super::gutters::{InkLine, lines};
use super::zones::{SAME_EDGE, Zone, distinct, nearest};
use crate::domain::statistics::median;
use crate::read::scan::area::{Area, Interval, TypeSize};
use crate::read::scan::phrase::InkPhrase;
use crate::read::scan::scanned::{Band, InkRegion, TextLine};

/// A gap this wide parts two regions even if no other line has it.
pub const LONE_GAP: f32 = 6.0;
/// The paper that a region without a rule takes around its ink.
pub const MARGIN: f32 = 0.3;

impl PageGrid {
    pub fn band(&self, lines: &[InkLine], zone: &Zone, y: Interval) -> Band {
        let phrases: Vec<&InkPhrase> = lines
            .iter()
            .flat_map(|line| line.phrases.iter().copied())
            .collect();
        let ink = Area::around(phrases.iter().map(|phrase| phrase.area))
            .map(|ink| ink.grown(self.size.times(MARGIN)));
        let mut edges = zone.walls.clone();
        let gutters = distinct(
            lines
                .iter()
                .flat_map(|line| self.gutters_at(line))
                .collect(),
            1,
        );
        // The rows of a table without a frame share their outer edges.
        let is_table = !gutters.is_empty()
            || edges.len() > 1
            || lines
                .first()
                .is_some_and(|line| !self.dividers(zone, line).is_empty());
        let outer = if is_table {
            Area::around(zone.lines.iter().map(InkLine::area))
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
            // Where the frame has worn away, it stood as in the other rows.
            let frame = |x: i32, rule: Option<&i32>| {
                rule.copied()
                    .filter(|rule| !zone.walls.is_empty() && (rule - x).abs() < 3 * slack)
                    .unwrap_or(x)
            };
            edges.extend(left.then(|| frame(outer.x.start, self.ruled.first())));
            edges.extend(right.then(|| frame(outer.x.end, self.ruled.last())));
            edges.sort_unstable();
        }
        let white: Vec<i32> = edges
            .windows(2)
            .flat_map(|cell| {
                self.white_edges(Interval::new(cell[0], cell[1]), &phrases, &gutters, zone)
            })
            .collect();
        edges.extend(white);
        self.centre_values(&mut edges, &phrases, zone);
        edges.sort_unstable();
        edges.dedup();

        let y = ink.filter(|_| zone.walls.is_empty()).map_or(y, |ink| {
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
        let cells = edges
            .windows(2)
            .map(|cell| Area::new(Interval::new(cell[0], cell[1]), y).within(self.page));
        Band {
            regions: cells
                .zip(contents)
                .map(|(cell, phrases)| region(cell, phrases))
                .collect(),
        }
    }

    /// Under a rule, but with none between them, values span the columns in whose middle they stand.
    fn centre_values(&self, edges: &mut Vec<i32>, phrases: &[&InkPhrase], zone: &Zone) {
        let fits = (self.even_columns.iter())
            .filter(|it| {
                zone.ceiling.is_some() && !zone.walls.iter().any(|&x| it.middles.contains(x))
            })
            .filter_map(|columns| Some((columns, columns.edges(phrases, self.size)?)));
        let Some((columns, inner)) =
            fits.min_by_key(|(it, _)| ((it.y - zone.y.middle()).abs(), -it.count))
        else {
            return;
        };
        // The edge beside the values may be that of their ink.
        edges.retain(|&x| !columns.middles.contains(x));
        if edges.iter().all(|&x| x > columns.middles.start) {
            edges.push(columns.extent().start);
        }
        if edges.iter().all(|&x| x < columns.middles.end) {
            edges.push(columns.extent().end);
        }
        edges.extend(inner);
    }

    /// Where white space divides what lies between two edges.
    fn white_edges(
        &self,
        cell: Interval,
        phrases: &[&InkPhrase],
        gutters: &[i32],
        zone: &Zone,
    ) -> Vec<i32> {
        let inside = phrases
            .iter()
            .map(|phrase| phrase.area.x)
            .filter(|span| cell.contains(span.middle()));
        let spans = Interval::joined(inside, self.size.times(1.0));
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
            let gap = Interval::new(pair[0].end, pair[1].start);
            let is_wide = gap.len() >= self.size.times(LONE_GAP / 2.0);
            let is_value =
                !self.ruled.iter().any(|&x| pair[1].contains(x)) && pair[0].len() < 4 * gap.len();
            // A rule that has worn away stood where other rows have one, and values are centred.
            let lost: Vec<i32> = self
                .ruled
                .iter()
                .copied()
                .filter(|&x| gap.contains(x) && zone.walls.len() > 1 && (is_wide || is_value))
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
        if !zone.has_cells() {
            edges.extend(open);
        }
        edges
    }
}

/// Gives an empty cell the doubtful sign in it, if that stands where a value would: on the row's
/// first line, at the left or in the middle.
pub fn fill_in(band: &mut Band, doubtful: &[&InkPhrase], size: TypeSize) {
    const ASIDE: f32 = 2.0;
    let firsts: Vec<Option<Interval>> = band
        .regions
        .iter()
        .map(|region| region.lines.first().map(|line| Area::from(line.rect).y))
        .collect();
    let Some(level) = median(firsts.iter().flatten().copied()) else {
        return;
    };
    for (number, empty) in band
        .regions
        .iter_mut()
        .enumerate()
        .filter(|(_, region)| region.lines.is_empty())
    {
        // The last column is mostly empty, so it does not count as a neighbour.
        let is_empty = |other: usize| other + 1 < firsts.len() && firsts[other].is_none();
        let is_amid_full = !number.checked_sub(1).is_some_and(is_empty) && !is_empty(number + 1);
        let cell = Area::from(empty.rect);
        let is_in = |sign: &&&InkPhrase| {
            let x = sign.area.x.middle();
            let is_placed = (x - cell.x.start).min((x - cell.x.middle()).abs()) < size.times(ASIDE);
            let is_dash = sign.area.width() >= 2 * sign.area.height();
            (is_amid_full || is_dash)
                && is_placed
                && cell.x.grown(-size.times(MARGIN)).contains(x)
                && 2 * level.overlap(sign.area.y) >= sign.area.height()
        };
        *empty = region(
            cell,
            doubtful.iter().find(is_in).into_iter().copied().collect(),
        );
    }
}

pub fn region(area: Area, phrases: Vec<&InkPhrase>) -> InkRegion {
    let lines = lines(phrases, &[])
        .iter()
        .map(|line| TextLine {
            rect: line.area().into(),
            struck: Vec::new(),
        })
        .collect();
    InkRegion {
        rect: area.into(),
        lines,
        obscured: false,
    }
}
