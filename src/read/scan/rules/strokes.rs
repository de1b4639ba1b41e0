//! A thin line as a row of cuts across it.

use crate::domain::statistics::{median, share};
use crate::read::scan::area::{Area, Interval, TypeSize};

/// Ink that reaches this far sideways is a crossing rule.
pub const CROSSING: f32 = 1.1;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LineAxis {
    Horizontal,
    Vertical,
}

impl LineAxis {
    pub fn area(self, along: Interval, across: Interval) -> Area {
        self.level(Area::new(along, across))
    }

    /// The box with this axis as its x.
    pub fn level(self, area: Area) -> Area {
        match self {
            Self::Horizontal => area,
            Self::Vertical => area.transposed(),
        }
    }

    /// How long a straight stretch must be to start from. Dividers between cells are short.
    pub fn shortest_seed(self) -> f32 {
        match self {
            Self::Horizontal => 1.1,
            Self::Vertical => 0.6,
        }
    }
}

/// A cut across a stroke.
#[derive(Clone, Copy, Debug)]
pub struct Section {
    pub along: i32,
    /// The stroke's own ink.
    pub across: Interval,
    /// How thick the ink is here, with whatever touches it.
    pub thickness: i32,
    /// Nothing touches the stroke here.
    pub bare: bool,
}

impl Section {
    pub fn is_crossing(&self, size: TypeSize) -> bool {
        self.thickness > size.times(CROSSING)
    }
}

#[derive(Clone, Debug)]
pub struct Stroke {
    pub axis: LineAxis,
    /// In order, and none where the stroke is broken.
    pub sections: Vec<Section>,
    pub along: Interval,
    /// Where most of it lies.
    pub across: Interval,
}

impl Stroke {
    pub fn new(axis: LineAxis, sections: Vec<Section>) -> Option<Self> {
        let along = Interval::new(sections.first()?.along, sections.last()?.along + 1);
        let across = median(sections.iter().map(|section| section.across))?;
        Some(Self {
            axis,
            sections,
            along,
            across,
        })
    }

    pub fn area(&self) -> Area {
        self.axis.area(self.along, self.across)
    }

    /// The box of each section.
    pub fn places(&self) -> impl Iterator<Item = Area> {
        self.sections
            .iter()
            .map(|section| self.axis.area(Interval::at(section.along), section.across))
    }

    /// The box around all of it.
    pub fn course(&self) -> Area {
        self.places().fold(self.area(), Area::union)
    }

    pub fn bare_share(&self) -> f32 {
        share(&self.sections, |section| section.bare)
    }

    pub fn longest_piece(&self) -> i32 {
        self.sections
            .chunk_by(|a, b| a.along + 1 == b.along)
            .map(|piece| piece.len() as i32)
            .max()
            .unwrap_or(0)
    }
}
