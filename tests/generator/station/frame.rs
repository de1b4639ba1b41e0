//! Hands out the fields of one post's frame.

use std::fmt;

use fastrand::Rng;

use super::procedure::{Devices, Post};

pub struct Frame {
    pub post: Post,
    last_field: u32,
}

/// A krukje in one of its reversed positions.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Throw {
    pub field: u32,
    pub side: &'static str,
}

impl fmt::Display for Throw {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}{}", self.field, self.side)
    }
}

impl Frame {
    pub fn new(post: Post, rng: &mut Rng) -> Self {
        Self {
            post,
            last_field: rng.u32(..12),
        }
    }

    /// The next free field. Now and then one stays empty.
    pub fn field(&mut self, rng: &mut Rng) -> u32 {
        self.last_field += 1 + u32::from(rng.u8(..6) == 0);
        self.last_field
    }

    /// A throw for each of so many routes. Neighbours often share a krukje.
    pub fn throws(&mut self, routes: usize, rng: &mut Rng) -> Vec<Throw> {
        let mut throws = Vec::new();
        while throws.len() < routes {
            let field = self.field(rng);
            let shared = throws.len() + 2 <= routes && rng.bool();
            let sides: &[_] = if shared { &["L", "R"] } else { &[""] };
            throws.extend(sides.iter().map(|side| Throw { field, side }));
        }
        throws
    }
}

/// The krukje of a field, and the one that goes over after it.
pub fn with_degree(field: u32) -> Devices {
    Devices::Always(vec![field.to_string(), format!("{field}°")])
}

/// The windows above the krukjes.
pub fn windows(throws: &[Throw]) -> Devices {
    Devices::one_each(throws.iter().map(|throw| throw.field))
}
