//! Puts the cells of a row under the columns of the track header.

use super::cells::FilledCell;
use super::classify::Tier;
use crate::domain::regulation::{Line, RouteNo, Status, Value};
use crate::domain::sheet::Extent;
use crate::interpret::grammar;

/// No sheet has more track columns; a wider row is something else.
pub const MOST_COLUMNS: usize = 64;

/// Where the columns of one printing of the header are.
#[derive(Clone, Debug)]
pub struct ColumnGrid {
    first_slot: usize,
    count: usize,
    /// On a scan: the middle of each column.
    middles: Vec<u32>,
}

impl ColumnGrid {
    pub fn of(tiers: &[Tier]) -> Option<Self> {
        let finest = tiers
            .iter()
            .map(|tier| &tier.tracks)
            .max_by_key(|tracks| tracks.len())?;
        Self::of_row(finest)
    }

    pub fn of_row(cells: &[FilledCell]) -> Option<Self> {
        let (first, last) = (cells.first()?, cells.last()?);
        let middles: Vec<u32> = (cells.iter())
            .filter_map(|cell| match cell.extent {
                Extent::Between { left, right } => Some(left.midpoint(right)),
                Extent::Slot => None,
            })
            .collect();
        let count = if middles.is_empty() {
            (last.slot + 1).saturating_sub(first.slot).max(cells.len())
        } else {
            middles.len()
        };
        (count <= MOST_COLUMNS).then_some(Self {
            first_slot: first.slot,
            count,
            middles,
        })
    }

    /// For rows that all have so many cells.
    pub fn of_full_rows(count: usize) -> Self {
        Self {
            first_slot: 0,
            count,
            middles: Vec::new(),
        }
    }

    pub fn count(&self) -> usize {
        self.count
    }

    /// Each cell as a value under the columns that it certainly covers.
    pub fn place(&self, cells: Vec<FilledCell>) -> Vec<Value> {
        let is_full = cells.len() == self.count;
        // A row that sticks out has slipped, and is pushed back.
        let first = cells
            .first()
            .map_or(0, |cell| cell.slot)
            .min(self.first_slot);
        let end = cells.last().map_or(0, |cell| cell.slot + 1);
        let first = first.max(end.saturating_sub(self.count));
        let mut values: Vec<Value> = Vec::new();
        for (index, cell) in cells.into_iter().enumerate() {
            let (columns, placement) = match cell.extent {
                _ if is_full => ((index, index), Status::Read),
                Extent::Between { left, right } if !self.middles.is_empty() => {
                    (self.under(left, right), Status::Read)
                }
                _ => {
                    let column = cell.slot.saturating_sub(first);
                    let placement = if first == self.first_slot {
                        Status::Read
                    } else {
                        Status::Inferred
                    };
                    ((column, column), placement)
                }
            };
            values.push(Value {
                first: route(columns.0),
                last: route(columns.1),
                placement,
                reading: cell.reading,
            });
        }
        values
    }

    /// The columns whose middle lies between two edges, else the nearest.
    fn under(&self, left: u32, right: u32) -> (usize, usize) {
        let first = self.middles.partition_point(|&middle| middle < left);
        let end = self.middles.partition_point(|&middle| middle <= right);
        if first < end {
            return (first, end - 1);
        }
        let nearest = (0..self.count)
            .min_by_key(|&column| self.middles[column].abs_diff(left.midpoint(right)));
        (nearest.unwrap_or(0), nearest.unwrap_or(0))
    }

    /// The tiers as lines. In a transcript an upper tier's track reaches up to the next.
    pub fn header(&self, tiers: Vec<Tier>) -> Vec<Line> {
        let line = |tier: Tier| {
            let mut values = self.place(tier.tracks);
            let ends: Vec<_> = values.iter().skip(1).map(|next| next.first.0 - 1).collect();
            let ends = ends.into_iter().chain([route(self.count - 1).0]);
            for (value, end) in values
                .iter_mut()
                .zip(ends)
                .filter(|_| self.middles.is_empty())
            {
                value.last = value.last.max(RouteNo(end));
            }
            Line {
                text: tier.caption.unwrap_or_default(),
                values,
            }
        };
        tiers.into_iter().map(line).collect()
    }
}

/// The route of a column counted from 0.
pub fn route(column: usize) -> RouteNo {
    RouteNo(u16::try_from(column + 1).unwrap_or(u16::MAX))
}

pub fn column(route: RouteNo) -> usize {
    usize::from(route.0).saturating_sub(1)
}

/// Whether two header cells were read as one: tracks with neither a comma nor "en" between them.
pub fn holds_two_columns(text: &str) -> bool {
    let words = grammar::plain(text);
    let mut words = words.split(' ');
    grammar::tracks(text).is_none()
        && words.clone().count() > 1
        && words.all(|word| grammar::tracks(word).is_some())
}
