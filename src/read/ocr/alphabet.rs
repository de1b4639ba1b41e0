//! What a glyph may be: by its own looks, put right by the labels of the shapes that it is like.

use std::collections::BTreeMap;

use super::baseline::Heights;
use super::decode::Choices;
use super::evidence::Clues;
use super::glyph::Glyph;
use super::glyph_set::GlyphSet;
use super::labels::Label;
use super::opinion::MISCUT;
use super::spelling::Character;
use super::tally::{LetterTally, SHARED_KEYS};

/// The power with which it counts that a glyph looks other than its shape does.
const OWN_LOOKS: f32 = 0.5;
/// The chance that a glyph is not the letter of its shape, however alike they are.
const SHAPE_SLIP: f32 = 0.01;
/// How much of the network's doubt of the cut goes to each letter that was not tried.
const OTHER_LETTER: f32 = 0.2;
/// The doubt that is added for a glyph like no other, whatever the network says.
const UNSUPPORTED: f32 = 0.02;

pub struct Alphabet<'a> {
    glyph_set: &'a GlyphSet,
    heights: &'a Heights,
    /// For each shape, how much more each letter is than the network makes of it.
    gains: Vec<LetterTally>,
    /// How often each letter occurs.
    pub counts: BTreeMap<char, f32>,
}

impl<'a> Alphabet<'a> {
    pub fn new(glyph_set: &'a GlyphSet, heights: &'a Heights, labels: &[Label]) -> Self {
        let mut counts = BTreeMap::new();
        for (label, size) in labels.iter().zip(&glyph_set.shapes.sizes) {
            for (letter, chance) in &label.chances.0 {
                *counts.entry(*letter).or_default() += *size as f32 * chance;
            }
        }
        let gains = |label: &Label| {
            let gain = |&(letter, chance): &(char, f32)| {
                (letter, chance / label.seen.weight(letter).powf(OWN_LOOKS))
            };
            LetterTally(label.chances.0.iter().map(gain).collect())
        };
        Self {
            glyph_set,
            heights,
            gains: labels.iter().map(gains).collect(),
            counts,
        }
    }

    /// What the glyph `at` may be.
    pub fn choices(&self, at: usize, glyph: &Glyph, clues: &Clues) -> Choices {
        let (mut odds, mut alone) = (LetterTally::default(), 1.0 + SHAPE_SLIP);
        for (shape, kinship) in self.glyph_set.kinship(at) {
            odds.add_all(&self.gains[shape], kinship);
            alone -= kinship;
        }
        for letter in clues.letters(glyph) {
            odds.add(letter, 0.0);
        }
        for (letter, odds) in &mut odds.0 {
            let looks = clues.looks(glyph, *letter);
            *odds = *odds * looks.powf(OWN_LOOKS) + alone * looks;
        }
        let shared =
            SHARED_KEYS.map(|(letter, other, readiness)| (other, readiness * odds.get(letter)));
        for (letter, least) in shared {
            odds.add(letter, (least - odds.get(letter)).max(0.0));
        }
        let looks = odds.total();
        for (letter, odds) in &mut odds.0 {
            *odds *= clues.suits(glyph, *letter);
        }
        // Where no letter suits, the baseline is wrong, and the cut no more doubtful for that.
        odds.scale(looks / odds.total().max(f32::EPSILON));
        let letters = odds.0.into_iter().map(|(value, odds)| {
            let level = self.heights.level(glyph, value);
            (Character { value, level }, odds)
        });
        let doubt = clues.opinion.weight(MISCUT) + UNSUPPORTED * alone;
        Choices::new(letters.collect(), alone * OTHER_LETTER * doubt)
    }
}
