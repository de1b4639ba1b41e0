//! Where one sheet stands against its sisters, although it breaks no law.

mod checks;
#[cfg(test)]
mod tests;
mod tracks;

pub use checks::{lost_checks, lost_entries};
pub use tracks::tracks;

/// An archive may hold a sheet in hundreds of editions. So many sisters are enough to ask.
const MOST_SISTERS: usize = 24;
