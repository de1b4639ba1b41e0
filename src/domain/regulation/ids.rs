//! What procedures, steps, tracks and routes are known by.

use serde::{Deserialize, Serialize};

name_type! {
    /// Made of the post and the title, so that it survives pages being added to the document.
    ProcedureId
}

name_type! {
    /// The label, with `.2`, `.3` … where it is repeated. Unique within the procedure.
    StepId
}

name_type! {
    /// A step's printed label, plain: `7`, `3a`, `g`.
    StepLabel
}

name_type! {
    /// A track, or the sections that a route runs over, parted by `/`: `4`, `IIb`, `Ia/Ib`.
    Track
}

/// The numerals that tracks and posts are named by, from one upward.
pub const ROMAN_NUMERALS: [&str; 12] = [
    "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII",
];

impl Track {
    /// Whether both name one platform track, however each post spells it: `IIa/IIb`, `II` or `2`.
    pub fn meets(&self, other: &Self) -> bool {
        self.stems().any(|a| other.stems().any(|b| a == b))
    }

    /// The sections without their letter, with Roman numerals as digits.
    pub fn stems(&self) -> impl Iterator<Item = String> {
        self.0.split('/').map(|section| {
            let stem = section.trim_end_matches(|c: char| c.is_ascii_lowercase());
            match ROMAN_NUMERALS.iter().position(|numeral| *numeral == stem) {
                Some(index) => (index + 1).to_string(),
                None => stem.to_owned(),
            }
        })
    }
}

/// A track column, counted from 1 at the left.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct RouteNo(pub u16);

impl std::fmt::Display for RouteNo {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.0.fmt(f)
    }
}
