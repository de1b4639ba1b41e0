//! Unattended runs over a whole archive: resuming, kills, crashes and limits.

mod decisions;
pub mod fixture;
mod limits;
mod resume;
mod survival;
