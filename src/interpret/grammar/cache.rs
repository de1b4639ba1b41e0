//! Remembers what a text came to: a station says the same few sentences over and over.

use std::cell::RefCell;
use std::collections::HashMap;
use std::hash::Hash;

use super::vocabulary::Vocabulary;

/// More than a large station has; past it everything is forgotten, so memory stays flat.
const MOST_ENTRIES: usize = 4096;

/// Its entries hold for one vocabulary, and are forgotten when another is in force.
pub struct BoundedCache<K, V>(RefCell<HashMap<K, V>>, RefCell<Vocabulary>);

impl<K: Hash + Eq, V: Clone> BoundedCache<K, V> {
    pub fn new() -> Self {
        Self(RefCell::new(HashMap::new()), RefCell::default())
    }

    pub fn get(&self, key: K, compute: impl FnOnce() -> V) -> V {
        let vocabulary = Vocabulary::in_force();
        if !self.1.replace(vocabulary.clone()).is_same(&vocabulary) {
            self.0.borrow_mut().clear();
        }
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
