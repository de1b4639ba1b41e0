//! Which letter each shape is, by the votes of the glyphs whose letter has been witnessed.

use std::collections::BTreeMap;

use super::baseline::Heights;
use super::decode::Choices;
use super::evidence::Evidence;
use super::glyph::Glyph;
use super::shapes::Shapes;
use super::spelling::{Letter, UNSEEN};

/// One key often serves for both: the letter, the digit, and how readily the first is the second.
const SHARED_KEYS: [(char, char, f32); 2] = [('l', '1', 0.3), ('O', '0', 0.1)];
/// Likeness falls with this power of the distance, above a floor in usual distances.
const SHARPNESS: f32 = 10.0;
const NOISE_FLOOR: f32 = 0.5;
/// At so many usual distances and a margin, a shape is no likelier than one never seen.
const STRANGE: f32 = 3.0;
const STRANGE_MARGIN: f32 = 0.03;
/// What each vote leaves of the chance that a shape is another letter altogether.
const DOUBT_PER_VOTE: f32 = 0.04;
/// The chance that a strange shape is a given letter that nothing speaks for.
const OTHER_LETTER: f32 = 0.02;

/// Letters with weights.
#[derive(Clone, Debug, Default)]
pub struct Tally(pub Vec<(char, f32)>);

impl Tally {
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

    pub fn total(&self) -> f32 {
        self.0.iter().map(|entry| entry.1).sum()
    }

    pub fn best(&self) -> Option<(char, f32)> {
        self.0.iter().copied().max_by(|a, b| a.1.total_cmp(&b.1))
    }
}

pub struct Alphabet<'a> {
    shapes: &'a Shapes,
    heights: &'a Heights,
    /// By glyph.
    votes: &'a [Tally],
    /// By shape.
    tallies: Vec<Tally>,
    /// How often each letter occurs.
    pub counts: BTreeMap<char, f32>,
}

impl<'a> Alphabet<'a> {
    pub fn new(shapes: &'a Shapes, heights: &'a Heights, votes: &'a [Tally]) -> Self {
        let mut tallies = vec![Tally::default(); shapes.sizes.len()];
        for (vote, home) in votes.iter().zip(&shapes.homes) {
            for (letter, weight) in &vote.0 {
                tallies[*home].add(*letter, *weight);
            }
        }
        let mut counts = BTreeMap::new();
        for (tally, size) in tallies.iter().zip(&shapes.sizes) {
            let per_vote = *size as f32 / tally.total().max(1.0);
            for (letter, weight) in &tally.0 {
                *counts.entry(*letter).or_default() += per_vote * weight;
            }
        }
        Self {
            shapes,
            heights,
            votes,
            tallies,
            counts,
        }
    }

    /// What the glyph `at` may be. `usual` is how far the glyphs of its page lie from their shapes.
    pub fn choices(&self, at: usize, glyph: &Glyph, evidence: &Evidence, usual: f32) -> Choices {
        let floor = NOISE_FLOOR * usual;
        let likeness = |distance: f32| ((usual + floor) / (distance + floor)).powf(SHARPNESS);
        let mut strange = likeness(STRANGE * usual + STRANGE_MARGIN);
        let mut alike = Tally::default();
        let (no_vote, near) = (Tally::default(), &self.shapes.near[at]);
        for near in near {
            let at_home = near.shape == self.shapes.homes[at];
            let own = if at_home { &self.votes[at] } else { &no_vote };
            let size = (self.shapes.sizes[near.shape] - usize::from(at_home)) as f32;
            let tally = &self.tallies[near.shape];
            let votes = (tally.total() - own.total()).max(0.0);
            let likeness = likeness(near.distance);
            strange += likeness * size.min(UNSEEN) * DOUBT_PER_VOTE.powf(votes.min(8.0));
            for (letter, weight) in &tally.0 {
                let share = (weight - own.get(*letter)).max(0.0) / votes.max(1.0);
                alike.add(*letter, likeness * size * share);
            }
        }
        for letter in evidence.letters(glyph) {
            alike.add(letter, 0.0);
        }
        for (letter, weight) in &mut alike.0 {
            *weight = (*weight + strange) / (self.counts.get(letter).unwrap_or(&0.0) + UNSEEN);
        }
        for (letter, digit, readiness) in SHARED_KEYS {
            alike.add(digit, readiness * alike.get(letter));
        }
        let letters = alike.0.into_iter().map(|(value, weight)| {
            let letter = Letter {
                value,
                level: self.heights.level(glyph, value),
            };
            (letter, weight * evidence.weight(glyph, value))
        });
        let other = strange * OTHER_LETTER * evidence.weight(glyph, char::REPLACEMENT_CHARACTER);
        Choices::new(letters.collect(), other)
    }
}
