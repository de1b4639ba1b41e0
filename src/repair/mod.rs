//! Lets the station choose among the readings that the image supports.

use crate::regulation::Regulation;

/// Tries the alternatives of doubtful cells, and reports the doubts that remain.
pub fn repair(regulation: &mut Regulation) {}
