//! Takes a straight picture apart into type, rules and dirt. Start at [`Content::find`].

mod blots;
mod composer;
mod content;
mod dirt;
mod phrases;
mod punctuation;

pub use blots::is_hole;
pub use content::Cleaned;
pub use phrases::compose;
