//! Values without rules between them, each in the middle of the columns that it holds for.

use super::gutters::InkLine;
use crate::read::scan::area::{Interval, TypeSize};
use crate::read::scan::phrase::InkPhrase;

const FEWEST_COLUMNS: usize = 3;
const NARROWEST_COLUMN: f32 = 3.0;
/// The letters of a value that shows a column, and of one that may span several.
const LONGEST_VALUE: (usize, usize) = (5, 12);
/// A value stands within this share of a column's width of its place.
const PLAY: f32 = 0.2;

/// Columns of one width, as a row with a value in each shows them.
#[derive(Clone, Copy)]
pub struct EvenColumns {
    /// From the middle of the first to that of the last.
    pub middles: Interval,
    pub count: i32,
    pub y: i32,
}

impl EvenColumns {
    /// The columns of the evenly spaced values that a line ends with.
    pub fn of(line: &InkLine, size: TypeSize) -> Option<Self> {
        let values = line.phrases.iter().rev();
        let values = values.take_while(|phrase| phrase.letters.len() <= LONGEST_VALUE.0);
        let middles: Vec<i32> = values.map(|value| value.area.x.middle()).collect();
        (FEWEST_COLUMNS..=middles.len()).rev().find_map(|count| {
            let columns = Self {
                middles: Interval::new(middles[count - 1], middles[0]),
                count: count as i32,
                y: line.body.middle(),
            };
            let mut places = (0..).zip(middles[..count].iter().rev());
            (columns.width() >= NARROWEST_COLUMN * size.0
                && places.all(|(column, &x)| columns.is_middle(x, column, column + 1)))
            .then_some(columns)
        })
    }

    fn width(self) -> f32 {
        self.middles.len() as f32 / (self.count - 1) as f32
    }

    /// The left edge of a column.
    fn edge(self, column: i32) -> i32 {
        self.middles.start + ((column as f32 - 0.5) * self.width()) as i32
    }

    pub fn extent(self) -> Interval {
        Interval::new(self.edge(0), self.edge(self.count))
    }

    fn is_middle(self, x: i32, first: i32, end: i32) -> bool {
        (x - (self.edge(first) + self.edge(end)) / 2).abs() as f32 <= PLAY * self.width()
    }

    /// The edges between a row's values, if those share out all the columns among them.
    pub fn edges(self, row: &[&InkPhrase], size: TypeSize) -> Option<Vec<i32>> {
        let inside = || {
            (row.iter()).filter(|it| {
                it.area.x.overlap(self.extent()) > size.times(1.0)
                    || self.extent().contains(it.area.x.middle())
            })
        };
        let values = Interval::joined(inside().map(|value| value.area.x), size.times(1.0));
        // One value in the middle column may be that column's alone.
        if values.len() == 1 && self.count % 2 == 1
            || inside().any(|value| value.letters.len() > LONGEST_VALUE.1)
        {
            return None;
        }
        let mut ends = vec![0];
        for value in values {
            let first = *ends.last()?;
            let fits = |&end: &i32| self.is_middle(value.middle(), first, end);
            ends.push((first + 1..=self.count).find(fits)?);
        }
        (ends.pop()? == self.count).then(|| ends[1..].iter().map(|&it| self.edge(it)).collect())
    }
}
