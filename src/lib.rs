//! Turns scanned Dutch railway operating regulations into validated data, and runs every
//! procedure on an interlocking model.
//!
//! The product is the `bvs` command and the files that it writes. The library offers that
//! command, [`run`], and nothing else.

#![deny(unsafe_code)]

mod cli;
mod corrections;
mod export;
mod input;
mod interlocking;
mod language;
mod ocr;
mod origin;
mod output;
mod pipeline;
mod publish;
mod reader;
mod reconstruct;
mod regulation;
mod repair;
mod report;
mod scan;
mod server;
mod sheet;
mod tables;
mod xml;

pub use cli::run;
