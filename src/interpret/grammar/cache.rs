//! Remembers what a text came to: a station says the same few sentences over and over.

use std::cell::RefCell;
use std::collections::HashMap;
use std::hash::Hash;

/// More than a large station has; past it everything is forgotten, so memory stays flat.
const MOST_ENTRIES: usize = 4096;

pub struct BoundedCache<K, V>(RefCell<HashMap<K, V>>);

impl<K: Hash + Eq, V: Clone> BoundedCache<K, V> {
    pub fn new() -> Self {
        Self(RefCell::new(HashMap::new()))
    }

    pub fn get(&self, key: K, compute: impl FnOnce() -> V) -> V {
        if let Some(known) = self.0.borrow().get(&key) {
            return known.clone();
        }
        let value = compute();
        let mut known = self.0.borrow_mut();
        if known.len() >= MOST_ENTRIES {
            known.clear();
        }
        known.insert(key, value.clone());
        value
    }
}
