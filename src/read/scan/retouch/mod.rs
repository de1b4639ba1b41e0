//! Undoes what happened to a page after it was typed. Each test is cheap where nothing did.

mod faded;
mod ground;
mod highlighter;
mod negative;
mod stamps;
mod streaks;

pub use faded::{darken_lines, darken_page};
pub use ground::crop;
pub use highlighter::lift_highlighter;
pub use negative::is_negative;
pub use stamps::{erase_stamp, find_stamps};
pub use streaks::erase_streaks;
