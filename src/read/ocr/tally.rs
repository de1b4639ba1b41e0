//! Letters with weights.

#[derive(Clone, Debug, Default)]
pub struct LetterTally(pub Vec<(char, f32)>);

impl LetterTally {
    pub fn add(&mut self, letter: char, weight: f32) {
        match self.0.iter_mut().find(|entry| entry.0 == letter) {
            Some(entry) => entry.1 += weight,
            None => self.0.push((letter, weight)),
        }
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
