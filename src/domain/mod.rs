//! The plain data that the stages hand to each other.

pub mod codes;
pub mod message;
pub mod origin;
pub mod regulation;
pub mod sheet;
pub mod styled;
