//! The columns and the line spacing of a whole page.

use super::centred::EvenColumns;
use super::gutters::{Gutter, InkLine};
use super::zones::Zone;
use crate::read::scan::area::{Area, TypeSize};

pub struct PageGrid {
    pub gutters: Vec<Gutter>,
    /// Where any row of the page has a vertical rule.
    pub ruled: Vec<i32>,
    pub even_columns: Vec<EvenColumns>,
    pub line_spacing: i32,
    pub page: Area,
    pub size: TypeSize,
}

impl PageGrid {
    pub fn gutters_at(&self, line: &InkLine) -> impl Iterator<Item = i32> {
        self.gutters
            .iter()
            .filter(|gutter| gutter.y.contains(line.body.middle()))
            .map(|gutter| gutter.x)
    }

    /// The edges between columns that a line leaves open, from left to right.
    pub fn dividers(&self, zone: &Zone, line: &InkLine) -> Vec<i32> {
        let ink = Area::around(zone.lines.iter().map(InkLine::area))
            .unwrap_or_default()
            .x;
        let last = zone.walls.len().saturating_sub(1);
        let inner = zone.walls.iter().enumerate().filter(|&(number, &wall)| {
            (number > 0 || ink.start < wall) && (number < last || ink.end > wall)
        });
        let mut dividers: Vec<i32> = inner
            .map(|(_, &wall)| wall)
            .chain(self.gutters_at(line).filter(|&x| !line.crosses(x)))
            .collect();
        dividers.sort_unstable();
        dividers
    }
}
