//! Devices and the people who work them.

use serde::{Deserialize, Serialize};

use super::Kind;

name_type! {
    /// A post, a person or the train, as the sheets abbreviate them.
    Party
}

impl Party {
    const TRAIN: &str = "trein";

    pub fn train() -> Self {
        Self::new(Self::TRAIN)
    }

    pub fn is_train(&self) -> bool {
        self.0 == Self::TRAIN
    }
}

name_type! {
    /// A device's name in its one plain spelling: a field and its suffix (`L`, `R`, `°`, a letter),
    /// a signal with its indices, or the inscription of a lamp or a key.
    DeviceName
}

impl DeviceName {
    /// The position on the frame, if the name starts with one.
    pub fn field(&self) -> Option<u32> {
        self.0.strip_suffix(self.suffix())?.parse().ok()
    }

    /// What follows the field.
    pub fn suffix(&self) -> &str {
        self.0.trim_start_matches(|c: char| c.is_ascii_digit())
    }
}

/// One piece of apparatus.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Device {
    /// Absent for what belongs to the whole station: signals, keys, barriers, points, bridges.
    pub post: Option<Party>,
    pub kind: Kind,
    pub name: DeviceName,
}
