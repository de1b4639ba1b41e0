//! The steps that rebuild the printed layer, which [`super::reconstruct()`] puts in order.
//!
//! Each column gets its role (`roles`), and rows are told apart (`classify`) and grouped into raw
//! procedures (`gather`). Each gets its columns and lines (`assemble`). The whole station then
//! settles `spelling` and ambiguous `spans`, and `accounting` reports what is left over.

pub mod accounting;
pub mod assemble;
pub mod cells;
pub mod classify;
mod columns;
mod content;
pub mod ditto;
mod foldout;
pub mod gather;
pub mod header_footer;
pub mod ids;
pub mod labels;
mod lines;
mod proof;
mod raw_procedure;
pub mod roles;
pub mod spans;
pub mod spelling;
