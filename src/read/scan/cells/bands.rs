//! Gathers the lines of a page into bands: rows of a table, or paragraphs.

use std::ops::Range;

use super::centred::EvenColumns;
use super::grid::PageGrid;
use super::gutters::{InkLine, NEXT_LINE, gutters};
use super::regions::{LONE_GAP, MARGIN, fill_in, region};
use super::zones::{Zone, marginal_notes, zones};
use crate::domain::statistics::{median, quantile, share};
use crate::read::scan::area::{Area, Interval, TypeSize};
use crate::read::scan::phrase::InkPhrase;
use crate::read::scan::rules::Rules;
use crate::read::scan::scanned::Band;

/// Lines at single spacing follow each other within this distance.
const SINGLE_SPACING: f32 = 1.95;
/// A first column that holds nothing wider than this holds step numbers.
const WIDEST_NUMBER: f32 = 3.6;
/// With fewer pairs of lines, single spacing is assumed.
const FEWEST_SPACINGS: usize = 5;

pub fn bands(phrases: &[InkPhrase], rules: &Rules, page: Area, size: TypeSize) -> Vec<Band> {
    let (doubtful, sure): (Vec<&InkPhrase>, Vec<&InkPhrase>) =
        phrases.iter().partition(|phrase| phrase.doubtful);
    let (margin, body) = marginal_notes(&sure, rules, size);
    let zones = zones(&body, rules, page, size);
    let all_lines: Vec<&InkLine> = zones.iter().flat_map(|zone| &zone.lines).collect();
    let mut ruled: Vec<i32> = zones
        .iter()
        .filter(|zone| !zone.lines.is_empty())
        .flat_map(|zone| zone.walls.clone())
        .collect();
    ruled.sort_unstable();
    ruled.dedup();
    let is_text = |line: &InkLine| line.phrases.iter().any(|phrase| phrase.letters.len() > 2);
    let pairs = zones
        .iter()
        .flat_map(|zone| zone.lines.windows(2))
        .filter(|pair| pair.iter().all(is_text));
    let spacings: Vec<i32> = pairs
        .map(|pair| pair[1].body.end - pair[0].body.end)
        .filter(|&spacing| spacing > size.times(1.2))
        .collect();
    let is_known = spacings.len() >= FEWEST_SPACINGS;
    let grid = PageGrid {
        gutters: gutters(&all_lines, size),
        ruled,
        even_columns: (all_lines.iter())
            .filter_map(|line| EvenColumns::of(line, size))
            .collect(),
        line_spacing: quantile(spacings, 0.12).filter(|_| is_known).unwrap_or(0),
        page,
        size,
    };

    let mut bands: Vec<Band> = zones.iter().flat_map(|zone| grid.bands(zone)).collect();
    for band in &mut bands {
        fill_in(band, &doubtful, size);
    }
    bands.extend(margin.into_iter().map(|note| Band {
        regions: vec![region(
            note.area.grown(size.times(MARGIN)).within(page),
            vec![note],
        )],
    }));
    bands
}

impl PageGrid {
    fn bands(&self, zone: &Zone) -> Vec<Band> {
        if zone.lines.is_empty() {
            let is_row = zone.has_cells() && zone.y.len() > self.size.times(1.0);
            return Vec::from_iter(is_row.then(|| self.band(&[], zone, zone.y)));
        }
        let mut starts = vec![0];
        for next in 1..zone.lines.len() {
            if self.starts_band(zone, starts[starts.len() - 1], next) {
                starts.push(next);
            }
        }
        starts.push(zone.lines.len());
        let between = |next: usize| match (next.checked_sub(1), zone.lines.get(next)) {
            (Some(previous), Some(line)) => (zone.lines[previous].body.end + line.body.start) / 2,
            (None, _) => zone.y.start,
            (_, None) => zone.y.end,
        };
        starts
            .windows(2)
            .map(|pair| {
                self.band(
                    &zone.lines[pair[0]..pair[1]],
                    zone,
                    Interval::new(between(pair[0]), between(pair[1])),
                )
            })
            .collect()
    }

    /// Whether line `next` of a zone ends the band that began with line `first`.
    fn starts_band(&self, zone: &Zone, first: usize, next: usize) -> bool {
        let (band, previous, line) = (
            &zone.lines[first..next],
            &zone.lines[next - 1],
            &zone.lines[next],
        );
        // Values on one line would become one cell with the sentence on the other.
        let clash = |one: &InkLine, other: &InkLine| {
            one.gaps().any(|gap| {
                let mut between = self.gutters_at(one).filter(|&x| gap.contains(x)).peekable();
                between.peek().is_some() && between.all(|x| other.crosses(x))
            })
        };
        if band
            .iter()
            .any(|other| clash(line, other) || clash(other, line))
        {
            return true;
        }
        let has_lone_gap = |line: &InkLine| {
            line.gaps()
                .any(|gap| gap.len() >= self.size.times(LONE_GAP))
        };
        match (
            self.dividers(zone, previous).first(),
            self.dividers(zone, line).first(),
        ) {
            (None, None) => {
                has_lone_gap(previous) || has_lone_gap(line) || self.starts_paragraph(band, line)
            }
            (Some(_), Some(&divider)) => self.starts_row(zone, first..next, divider),
            _ => true,
        }
    }

    /// Whether a line puts values in white columns that its band has left empty so far.
    fn opens_columns(&self, band: &[InkLine], line: &InkLine) -> bool {
        let gutters: Vec<i32> = self.gutters_at(line).collect();
        let column = |x: i32| gutters.partition_point(|&gutter| gutter < x);
        let is_new = |phrase: &&&InkPhrase| {
            let own = column(phrase.area.x.middle());
            let mut earlier = band
                .iter()
                .flat_map(|line| &line.phrases)
                .map(|other| other.area.x);
            own > 0
                && earlier.all(|other| !(column(other.start)..=column(other.end)).contains(&own))
        };
        line.phrases.iter().filter(is_new).count() >= line.phrases.len().min(2)
    }

    fn starts_paragraph(&self, band: &[InkLine], line: &InkLine) -> bool {
        const BLANK_LINE: f32 = 1.35;
        const INDENT: f32 = 1.5;
        /// Any word would have fitted on a line that is this much shorter than the next.
        const SHORT_LINE: f32 = 22.0;
        let Some(previous) = band.last() else {
            return true;
        };
        let scale = TypeSize(line.body.len().min(previous.body.len()) as f32);
        let usual = self.line_spacing.clamp(scale.times(1.6), scale.times(3.4));
        let step = line.body.end - previous.body.end;
        let (above, here) = (previous.area().x, line.area().x);
        let is_centred = (here.middle() - above.middle()).abs() < scale.times(INDENT);
        let is_hanging = band.len() == 1 && above.end >= here.end - scale.times(4.0 * INDENT);
        let indented = here.start - above.start > scale.times(INDENT) && !is_centred && !is_hanging;
        let ended = here.end - above.end > scale.times(SHORT_LINE) && !is_centred;
        step as f32 > BLANK_LINE * usual as f32 || ended || indented || above.gap(here) > 0
    }

    /// Whether line `next`, with nothing before `divider`, is a row of values and wraps no cells.
    fn is_row_of_values(&self, zone: &Zone, next: usize, divider: i32) -> bool {
        /// So many such lines in a row are not one cell's values: in white columns, and between rules.
        const FEWEST_IN_A_ROW: (usize, usize) = (3, 7);
        let repeats = |&number: &usize| {
            let line = &zone.lines[number];
            line.area().x.start > divider && line.repeats(&zone.lines[number - 1])
        };
        if !repeats(&next) {
            return false;
        }
        let in_a_row = (1..next).rev().take_while(repeats).count()
            + (next..zone.lines.len()).take_while(repeats).count();
        if zone.walls.contains(&divider) {
            return in_a_row >= FEWEST_IN_A_ROW.1;
        }
        let (above, line) = (&zone.lines[next - 1], &zone.lines[next]);
        let is_spaced = line.body.end - above.body.end > self.size.times(SINGLE_SPACING);
        in_a_row >= FEWEST_IN_A_ROW.0
            || (is_spaced && line.has_own_text(above))
            || line.lacks_only_first(above)
    }

    /// Whether the line after `band` begins a row of a table whose first column ends at `divider`.
    fn starts_row(&self, zone: &Zone, band: Range<usize>, divider: i32) -> bool {
        /// A first column with more lines than this between two rules is not one wrapped cell.
        const LONGEST_WRAP: usize = 3;
        const RUNNING_TEXT: f32 = 15.0;
        let (size, next) = (self.size, band.end);
        let (band, line) = (&zone.lines[band], &zone.lines[next]);
        let entry = |line: &InkLine| {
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
        let is_ruled = zone.walls.contains(&divider);
        let widths = |line: &InkLine, left: bool| -> i32 {
            let side = line
                .phrases
                .iter()
                .filter(|phrase| (phrase.area.x.middle() < divider) == left);
            side.map(|phrase| phrase.area.width()).sum()
        };
        let is_prose = |line: &&InkLine| {
            widths(line, true).min(widths(line, false)) >= size.times(RUNNING_TEXT)
        };
        let divided: Vec<&InkLine> = zone
            .lines
            .iter()
            .filter(|line| self.gutters_at(line).any(|x| x == divider) && !line.crosses(divider))
            .collect();
        if divided.len() > LONGEST_WRAP && share(&divided, is_prose) > 0.45 {
            // Two columns of running text are read one after the other.
            return false;
        }
        let Some(here) = entry(line) else {
            let is_far = line.body.end - previous.body.end > size.times(2.0 * NEXT_LINE);
            return (!is_ruled && is_far)
                || self.opens_columns(band, line)
                || self.is_row_of_values(zone, next, divider);
        };
        let entries: Vec<Area> = zone.lines.iter().filter_map(entry).collect();
        let Some(above) = band.iter().rfind(|line| entry(line).is_some()) else {
            // An entry in the middle of its cell has its row's first lines above it.
            return entries.len() > 1
                || !is_ruled
                || !zone
                    .ceiling
                    .is_some_and(|rule| rule.contains(here.x.middle()));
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
        // Where most rows stand apart, a line that follows closely is a wrapped one.
        let is_spaced = share(entries.windows(2), |pair| {
            pair[1].y.end - pair[0].y.end > size.times(NEXT_LINE)
        }) > 0.6;
        has_values && !is_spaced && (entries.len() > LONGEST_WRAP || !is_ruled)
    }
}
