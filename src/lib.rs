//! Turns scanned Dutch railway operating regulations into validated data, and runs every
//! procedure on an interlocking model.
//!
//! The product is the `bvs` command and the files that it writes. The library offers that
//! command, [`run`], and nothing else.

#![deny(unsafe_code)]

mod app;
mod domain;
mod interpret;
mod model;
mod read;
mod review;
mod write;

pub use app::run;
