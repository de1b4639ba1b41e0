//! Sees to it that no ink goes missing: what was not read has a name, or is shown to a person.

mod edges;
mod ink;

pub use edges::cut_edges;
pub use ink::unread;
