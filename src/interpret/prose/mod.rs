//! Text outside the tables.
//!
//! It is first sorted into [`passages`]. A section that tells what people do becomes one of the
//! `procedures`, whose paragraphs the grammar of steps reads once they are `restate`d. Each
//! `sentence` is also read for its `rules`, and `account` sees that none of those gets lost.

mod account;
mod mentions;
pub mod passages;
mod procedures;
mod restate;
mod rules;
mod sentence;
#[cfg(test)]
mod tests;

pub use account::settle;
pub use procedures::take_procedures;
pub use restate::as_in_a_table;
pub use rules::is_a_ruling;
