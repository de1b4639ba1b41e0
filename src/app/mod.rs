//! The commands, and the pipeline that orders the stages.

mod commands;
mod pipeline;
mod reviewing;
mod teaching;

pub use commands::run;
