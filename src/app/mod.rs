//! The commands, and the pipeline that orders the stages.

mod commands;
mod pipeline;
mod reviewing;

pub use commands::run;
