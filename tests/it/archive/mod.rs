//! Unattended runs over a whole archive: resuming, kills, crashes and limits.

pub mod fixture;
mod limits;
mod resume;
mod survival;
