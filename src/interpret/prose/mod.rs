//! Text outside the tables: its [`passages`], and the [`rules`] that it states.

pub mod passages;
pub mod rules;
