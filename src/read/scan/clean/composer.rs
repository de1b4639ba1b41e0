//! The measures of a page by which its marks become phrases.

use crate::read::scan::area::{Area, BoxIndex, Interval, TypeSize};

/// The heights of letters, from a small `o` to a bracket.
pub const LETTER: (f32, f32) = (0.52, 1.65);

/// Builds the phrases of one page.
pub struct Composer {
    pub size: TypeSize,
    /// In type heights.
    pub wide_gap: f32,
    pub rules: BoxIndex,
}

impl Composer {
    /// Whether a rule runs between the middles of two boxes.
    pub fn parted(&self, one: Area, other: Area) -> bool {
        let middle =
            |area: Area| Area::new(Interval::at(area.x.middle()), Interval::at(area.y.middle()));
        !self
            .rules
            .overlapping(middle(one).union(middle(other)))
            .is_empty()
    }
}
