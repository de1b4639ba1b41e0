//! Takes a straight picture apart into type, rules and dirt. Start at [`Content::find`].

mod blots;
mod composer;
mod content;
mod dirt;
mod pale;
mod phrases;
mod punctuation;
mod rim;

pub use blots::is_hole;
pub use content::{Cleaned, type_alone};
pub use phrases::compose;
pub use rim::{RIM, Rim, Tip};
