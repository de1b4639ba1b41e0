//! Finds and erases the lines on a page: rules, underlining and strike-through.

mod dashed;
mod drawn;
mod eraser;
mod slants;
mod strokes;
mod tracer;
mod underlines;

pub use dashed::take_dashed;
pub use drawn::{LineRole, Rules, drawn};
pub use eraser::erase;
pub use slants::{cancelled, find_slants};
pub use strokes::{LineAxis, Section, Stroke};
pub use underlines::find_underlines;
