//! Rules that are made of separate marks: typed with dashes and bars, or worn to crumbs.

use super::drawn::{Rules, WIDEST_BREAK, chains};
use crate::domain::statistics::median;
use crate::read::scan::area::{Area, BoxIndex, Groups, Interval, TypeSize};
use crate::read::scan::marks::Mark;

const FEWEST_DASHES: usize = 4;
/// The dashes of one rule lie within this distance sideways.
const IN_LINE: f32 = 0.15;
const SHORTEST_HORIZONTAL: f32 = 3.0;
const SHORTEST_VERTICAL: f32 = 6.0;
/// A bar or an exclamation mark is no wider than this, and nearly every letter is.
const WIDEST_BAR: f32 = 0.33;
/// The next letter of a word is nearer than this.
const BESIDE: f32 = 0.5;
/// The heights of a one or a capital I without serifs.
const PLAIN_ONE: (f32, f32) = (0.86, 1.1);

/// Adds these rules to the drawn ones, and takes their marks.
pub fn take_dashed(marks: &mut Vec<Mark>, rules: &mut Rules, size: TypeSize) {
    for step in [DashFinder::dashes, DashFinder::bars, DashFinder::crumbs] {
        let is_letter =
            |area: &Area| area.height() > size.times(0.55) && area.width() > size.times(WIDEST_BAR);
        let letters: Vec<Area> = marks
            .iter()
            .map(|mark| mark.area)
            .filter(is_letter)
            .collect();
        let page = DashFinder {
            marks: marks.clone(),
            index: BoxIndex::new(letters.iter().copied(), size),
            letters,
            size,
        };
        let mut taken = step(&page, rules);
        taken.sort_unstable();
        marks.retain(|mark| taken.binary_search(&mark.area).is_err());
    }
    rules.mend(size);
}

struct DashFinder {
    marks: Vec<Mark>,
    letters: Vec<Area>,
    index: BoxIndex,
    size: TypeSize,
}

impl DashFinder {
    fn letters_in(&self, x: Interval, y: Interval) -> usize {
        self.index.overlapping(Area { x, y }).len()
    }

    fn is_alone(&self, area: Area) -> bool {
        self.letters_in(area.x.grown(self.size.times(BESIDE)), area.y) == 0
    }

    fn is_plain_one(&self, area: Area) -> bool {
        (self.size.times(PLAIN_ONE.0)..=self.size.times(PLAIN_ONE.1)).contains(&area.height())
    }

    /// The lines that pieces make from left to right, each with its pieces.
    fn lines(&self, pieces: &[Area], shortest: f32) -> Vec<(Area, Vec<Area>)> {
        const INKED: f32 = 0.4;
        let size = self.size;
        let line = |chain: Vec<usize>| {
            let chain: Vec<Area> = chain.into_iter().map(|piece| pieces[piece]).collect();
            let line = Area::new(
                Area::around(chain.iter().copied())?.x,
                median(chain.iter().map(|piece| piece.y))?,
            );
            let inked: i32 = chain.iter().map(|piece| piece.width()).sum();
            let is_line =
                line.width() >= size.times(shortest) && inked as f32 >= INKED * line.width() as f32;
            (is_line && chain.len() >= FEWEST_DASHES).then_some((line, chain))
        };
        chains(pieces, size.times(WIDEST_BREAK), size.times(IN_LINE), size)
            .into_iter()
            .filter_map(line)
            .collect()
    }

    fn dashes(&self, rules: &mut Rules) -> Vec<Area> {
        const UNDERLINED: f32 = 0.45;
        const ROW: f32 = 30.0;
        let dashes: Vec<Area> = self
            .marks
            .iter()
            .filter(|mark| mark.is_dash(self.size))
            .map(|mark| mark.area)
            .collect();
        let mut taken = Vec::new();
        for (line, chain) in self.lines(&dashes, SHORTEST_HORIZONTAL) {
            let above = self.letters_in(
                line.x,
                Interval::new(line.y.start - self.size.times(UNDERLINED), line.y.start),
            );
            let beside = self.letters_in(line.x.grown(self.size.times(ROW)), line.y);
            // Dashes in a row of words are a leader or a blank value, and stay.
            if 2 * above > chain.len() && beside <= above {
                taken.extend(chain);
            } else if 5 * beside < chain.len() + 5 {
                rules.horizontal.push(line);
                taken.extend(chain);
                taken.extend(
                    self.index
                        .overlapping(line)
                        .into_iter()
                        .map(|cross| self.letters[cross]),
                );
            }
        }
        taken
    }

    /// Dividers typed with `!`, `|` or `:`, one on each line.
    fn bars(&self, rules: &mut Rules) -> Vec<Area> {
        const FEWEST_IN_COLUMN: usize = 3;
        const NEXT_ROW: f32 = 4.0;
        /// A bar stands for the divider this far above and below it.
        const REACH: f32 = 0.7;
        let size = self.size;
        let Some(table) =
            Area::around(rules.horizontal.iter().copied()).filter(|_| rules.horizontal.len() > 1)
        else {
            return Vec::new();
        };
        let is_part = |area: &Area| {
            area.width() <= size.times(WIDEST_BAR)
                && area.shorter_side() >= size.times(0.07)
                && table.gap(*area) < size.times(0.5)
        };
        let parts: Vec<Area> = self
            .marks
            .iter()
            .map(|mark| mark.area)
            .filter(is_part)
            .collect();
        let stack = |part: Area| part.padded(0, size.times(0.4));
        let bars: Vec<(Area, Vec<usize>)> = Groups::of_neighbours(&parts, size, stack, |_, _| true)
            .into_iter()
            .filter_map(|group| Some((Area::around(group.iter().map(|&part| parts[part]))?, group)))
            .filter(|(bar, _)| {
                (size.times(0.6)..size.times(1.7)).contains(&bar.height())
                    && bar.width() <= size.times(WIDEST_BAR + 0.07)
            })
            .collect();
        let others = BoxIndex::new(
            self.marks
                .iter()
                .map(|mark| mark.area)
                .filter(|area| area.longer_side() > size.times(0.25)),
            size,
        );
        let is_sure = |(bar, group): &&(Area, Vec<usize>)| {
            let beside = [
                Interval::new(bar.x.start - size.times(BESIDE), bar.x.start),
                Interval::new(bar.x.end, bar.x.end + size.times(BESIDE)),
            ];
            beside
                .into_iter()
                .all(|x| others.overlapping(Area { x, ..*bar }).is_empty())
                && (group.len() == 2 || bar.height() > size.times(PLAIN_ONE.1))
        };
        let sure: Vec<Area> = bars.iter().filter(is_sure).map(|bar| bar.0).collect();
        let column = BoxIndex::new(sure.iter().copied(), size);
        let in_line = |bar: Area, reach: f32| {
            column
                .overlapping(Area::new(
                    Interval::at(bar.x.middle()).grown(size.times(0.25)),
                    bar.y.grown(size.times(reach)),
                ))
                .len()
        };
        // Among drawn dividers, or scattered over the page, such marks are crumbs of rules or of letters.
        let stacked = sure
            .iter()
            .filter(|&&bar| in_line(bar, NEXT_ROW) >= FEWEST_IN_COLUMN)
            .count();
        if stacked
            < FEWEST_IN_COLUMN
                .max(2 * rules.vertical.len())
                .max(sure.len() / 4)
        {
            return Vec::new();
        }
        let mut taken = Vec::new();
        for entry @ (bar, group) in &bars {
            let is_spaced = self.letters_in(bar.x.grown(size.times(0.2)), bar.y) == 0;
            let is_bar = is_sure(&entry)
                || ((self.is_alone(*bar)
                    || (is_spaced && group.len() == 2 && bar.height() > size.times(PLAIN_ONE.0)))
                    && in_line(*bar, 4.0 * NEXT_ROW) > 0);
            if is_bar {
                rules.vertical.push(Area::new(
                    Interval::at(bar.x.middle()).grown(1),
                    bar.y.grown(size.times(REACH)),
                ));
                taken.extend(group.iter().map(|&part| parts[part]));
            }
        }
        taken
    }

    /// Pieces of vertical rules: in line with a known one, or with enough of each other.
    fn crumbs(&self, rules: &mut Rules) -> Vec<Area> {
        const THICKEST: f32 = 0.2;
        let size = self.size;
        let is_crumb = |area: &Area| {
            area.width() <= size.times(THICKEST)
                && area.height() >= size.times(0.25).max(2 * area.width())
                && self.is_alone(*area)
        };
        let crumbs: Vec<Area> = self
            .marks
            .iter()
            .map(|mark| mark.area)
            .filter(is_crumb)
            .collect();
        let level: Vec<Area> = crumbs
            .iter()
            .filter(|&&crumb| !self.is_plain_one(crumb))
            .map(|crumb| crumb.transposed())
            .collect();
        let lines = self
            .lines(&level, SHORTEST_VERTICAL)
            .into_iter()
            .map(|(line, _)| line.transposed());
        rules
            .vertical
            .extend(lines.filter(|line| self.letters_in(line.x, line.y) == 0));

        // Other small marks nearby would make it a piece of a broken letter.
        let others = BoxIndex::new(self.marks.iter().map(|mark| mark.area), size);
        let is_piece = |crumb: &Area| {
            let around = Area::new(crumb.x.grown(size.times(0.3)), crumb.y);
            let continues = |rule: &Area| {
                let is_hairline = crumb.width() <= rule.width() + 1;
                rule.x.gap(crumb.x) < size.times(0.12)
                    && (is_hairline || !self.is_plain_one(*crumb))
            };
            others.overlapping(around).len() == 1 && rules.vertical.iter().any(continues)
        };
        let pieces: Vec<Area> = crumbs.into_iter().filter(is_piece).collect();
        rules.vertical.extend(&pieces);
        pieces
    }
}
