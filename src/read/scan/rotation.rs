//! Turning a page by quarters.

use super::area::{Area, Interval};

/// How far an image is turned clockwise to stand upright.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Rotation {
    #[default]
    None,
    Quarter,
    Half,
    ThreeQuarters,
}

impl Rotation {
    /// This turn, followed by another.
    pub fn then(self, other: Self) -> Self {
        [Self::None, Self::Quarter, Self::Half, Self::ThreeQuarters]
            [(self as usize + other as usize) % 4]
    }

    /// Where a box of the page lies once the page is turned.
    pub(super) fn area(self, area: Area, page: Area) -> Area {
        let mirrored = |span: Interval, whole: Interval| {
            Interval::new(whole.end - span.end, whole.end - span.start)
        };
        match self {
            Self::None => area,
            Self::Quarter => Area::new(mirrored(area.y, page.y), area.x),
            Self::Half => Area::new(mirrored(area.x, page.x), mirrored(area.y, page.y)),
            Self::ThreeQuarters => Area::new(area.y, mirrored(area.x, page.x)),
        }
    }
}
