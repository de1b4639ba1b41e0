//! The steps that rebuild the printed layer, which [`super::reconstruct()`] puts in order.
//!
//! Rows are told apart (`classify`) and grouped into raw procedures (`gather`). Each gets its
//! columns and lines (`assemble`). The whole station then settles `spelling` and ambiguous `spans`.

pub mod assemble;
pub mod cells;
pub mod classify;
mod columns;
mod foldout;
pub mod gather;
pub mod header_footer;
pub mod ids;
pub mod labels;
mod lines;
mod raw_procedure;
pub mod spans;
pub mod spelling;
