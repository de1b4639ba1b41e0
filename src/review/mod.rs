//! What people decide about a regulation, and the pages on which they do it.

pub mod carpet;
pub mod corrections;
pub mod pages;
pub mod server;
