//! From sheets to a regulation. No input or output.
//!
//! [`tables`] rebuilds what is printed, and [`typed`] derives from it what is done. Both ask the
//! [`grammar`] what a sentence says. Start at [`reconstruct()`], which puts them in order.

pub mod grammar;
mod prose;
mod reconstruct;
mod remarks;
mod tables;
#[cfg(test)]
mod tests;
mod typed;

pub use reconstruct::{reconstruct, reconstruct_with};
pub use typed::{interpret, step_meaning};
