//! Where a reading stands in its source, and how sure it is.

use serde::{Deserialize, Serialize};

/// A page of a scanned document, counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct PageNo(pub u32);

/// A line of a transcript, counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct LineNo(pub u32);

/// A box in pixels.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize,
)]
pub struct Rect {
    pub x: u32,
    pub y: u32,
    pub width: u32,
    pub height: u32,
}

impl Rect {
    pub fn right(self) -> u32 {
        self.x.saturating_add(self.width)
    }

    pub fn bottom(self) -> u32 {
        self.y.saturating_add(self.height)
    }

    /// The smallest box that holds both.
    pub fn union(self, other: Self) -> Self {
        let (x, y) = (self.x.min(other.x), self.y.min(other.y));
        Self {
            x,
            y,
            width: self.right().max(other.right()) - x,
            height: self.bottom().max(other.bottom()) - y,
        }
    }
}

/// The place of a reading in its source.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(untagged)]
pub enum Origin {
    /// A box on the straightened page (see [`Page::to_source`]).
    Scan { page: PageNo, rect: Rect },
    /// A cell of a transcript's line; `cell` counts from 1.
    Transcript { line: LineNo, cell: u32 },
}

impl Origin {
    pub fn page(self) -> Option<PageNo> {
        match self {
            Self::Scan { page, .. } => Some(page),
            Self::Transcript { .. } => None,
        }
    }

    pub fn line(self) -> Option<LineNo> {
        match self {
            Self::Scan { .. } => None,
            Self::Transcript { line, .. } => Some(line),
        }
    }
}

/// The chance that a reading is exactly right, in thousandths.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Confidence(pub u16);

impl Confidence {
    pub const CERTAIN: Self = Self(1000);

    pub fn from_probability(probability: f32) -> Self {
        Self((probability.clamp(0.0, 1.0) * f32::from(Self::CERTAIN.0)).round() as u16)
    }

    pub fn probability(self) -> f32 {
        f32::from(self.0) / f32::from(Self::CERTAIN.0)
    }
}

/// Another text for a whole cell that the image supports.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Alternative {
    pub text: String,
    pub confidence: Confidence,
}

/// Glyphs of one document that one key must have struck.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ShapeNo(pub u32);

/// A number or a name such as `4L` or `T` as it was read, and the shape of each of its characters.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Glyphs {
    pub text: String,
    pub shapes: Vec<ShapeNo>,
}

/// One scanned page.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Page {
    pub number: PageNo,
    pub kind: PageKind,
    /// The size of the straightened page, to which all boxes refer.
    pub width: u32,
    pub height: u32,
    /// `[a, b, c, d, e, f]`: the point (x, y) of the straightened page is
    /// (ax + by + c, dx + ey + f) in the image as it was decoded.
    pub to_source: [f32; 6],
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub second_sheet: Option<SecondSheet>,
}

/// Where an image holds two sheets, the straightened page has the second under the first.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct SecondSheet {
    pub top: u32,
    /// As [`Page::to_source`], for the points from `top` down.
    pub to_source: [f32; 6],
}

impl Page {
    /// The `to_source` of a page that needed no straightening.
    pub const UNMOVED: [f32; 6] = [1.0, 0.0, 0.0, 0.0, 1.0, 0.0];

    /// The `to_source` that holds for a box.
    pub fn to_source_of(&self, rect: Rect) -> [f32; 6] {
        let second = self.second_sheet.filter(|second| rect.y >= second.top);
        second.map_or(self.to_source, |second| second.to_source)
    }
}

/// What a page looks like.
#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    Serialize,
    Deserialize,
    strum::Display,
    strum::EnumString,
    strum::EnumIter,
)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum PageKind {
    Table,
    /// The right half of a fold-out, joined to the page before it.
    RightHalf,
    Prose,
    Cover,
    Drawing,
    Blank,
    /// The image could not be decoded or read.
    Unreadable,
}
