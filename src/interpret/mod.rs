//! From sheets to a regulation. No input or output.
//!
//! [`tables`] rebuilds what is printed, and [`typed`] derives from it what is done. Both ask the
//! [`grammar`] what a sentence says.

pub mod grammar;
mod remarks;
mod tables;
mod typed;

pub use tables::reconstruct;
pub use typed::{interpret, step_meaning};
