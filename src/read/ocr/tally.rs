//! Letters with weights.

/// One key often serves for both: two letters, and how readily the first is the second.
pub const SHARED_KEYS: [(char, char, f32); 4] = [
    ('l', '1', 0.3),
    ('1', 'l', 0.05),
    ('O', '0', 0.3),
    ('0', 'O', 0.2),
];

#[derive(Clone, Debug, Default)]
pub struct LetterTally(pub Vec<(char, f32)>);

impl LetterTally {
    pub fn add(&mut self, letter: char, weight: f32) {
        match self.0.iter_mut().find(|entry| entry.0 == letter) {
            Some(entry) => entry.1 += weight,
            None => self.0.push((letter, weight)),
        }
    }

    pub fn add_all(&mut self, other: &Self, factor: f32) {
        for (letter, weight) in other.0.iter().filter(|_| factor > 0.0) {
            self.add(*letter, factor * weight);
        }
    }

    /// The weight of a letter, or what it gets from the one whose key it may share if that is more.
    pub fn of_key(&self, letter: char) -> f32 {
        let shared = SHARED_KEYS.iter().filter(|key| key.1 == letter);
        shared.fold(self.get(letter), |own, key| {
            own.max(key.2 * self.get(key.0))
        })
    }

    pub fn get(&self, letter: char) -> f32 {
        self.0
            .iter()
            .find(|entry| entry.0 == letter)
            .map_or(0.0, |entry| entry.1)
    }

    pub fn scale(&mut self, factor: f32) {
        self.0.iter_mut().for_each(|entry| entry.1 *= factor);
    }

    pub fn total(&self) -> f32 {
        self.0.iter().map(|entry| entry.1).sum()
    }

    pub fn best(&self) -> Option<(char, f32)> {
        self.0.iter().copied().max_by(|a, b| a.1.total_cmp(&b.1))
    }
}
