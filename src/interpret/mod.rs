//! From sheets to a regulation. No input or output.
//!
//! [`tables`] rebuilds what is printed, and [`typed`] derives from it what is done. Both ask the
//! [`grammar`] what a sentence says. Start at [`reconstruct_with`], which orders them.

pub mod grammar;
mod mishaps;
mod pages;
mod prose;
mod reconstruct;
mod remarks;
mod tables;
#[cfg(test)]
mod tests;
mod typed;

#[cfg(test)]
pub use reconstruct::reconstruct;
pub use reconstruct::reconstruct_with;
pub use remarks::LOSSES;
pub use typed::{interpret, step_meaning};
