//! The commands, and the pipeline that orders the stages.

mod commands;
mod exchange;
mod pipeline;
mod reviewing;
mod teaching;

pub use commands::run;
