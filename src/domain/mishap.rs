//! What befell a sheet of paper or its scan.

use serde::{Deserialize, Serialize};

use crate::domain::origin::Origin;

/// Something on a page that a person may have to see, and where it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Mishap {
    pub kind: MishapKind,
    pub origin: Origin,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum MishapKind {
    Negative,
    Mirrored,
    /// The second of two sheets in one image.
    SecondSheet,
    /// A blank back, through which the front shows.
    ShowThrough,
    Streak,
    Highlighted,
    Faded,
    Stamp,
    /// A pen stroke on the table.
    Pen,
    /// A pen stroke elsewhere.
    PenAside,
    /// Solid black amid the text.
    Blot,
    /// Marks the size of letters that became no text.
    UnreadInk,
    CutOff(Edge),
    Coarse,
    Illegible,
}

/// A side of the upright page.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Edge {
    Left,
    Right,
    Top,
    Bottom,
}
