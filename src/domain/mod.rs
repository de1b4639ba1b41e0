//! The plain data that the stages hand to each other.

#[macro_use]
mod macros;

pub mod catalogue;
pub mod codes;
pub mod message;
pub mod origin;
pub mod regulation;
pub mod sheet;
pub mod statistics;
pub mod styled;
pub mod wording;
