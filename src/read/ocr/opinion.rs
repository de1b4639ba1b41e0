//! What the network makes of a glyph by itself, knowing neither its neighbours nor its document.

use rayon::prelude::*;
use unicode_normalization::UnicodeNormalization;

use super::features::Features;
use super::glyph::Glyph;
use super::network::{HEIGHT, Input, NETWORK, ROWS, WIDTH};
use super::strip::{PITCH, Strip};
use super::tally::LetterTally;

/// The letter of what is no single letter: the halves of two, or a scrawl.
pub const MISCUT: char = char::REPLACEMENT_CHARACTER;
/// Real type surprises the network more often than the type that it learned from.
const CAUTION: f32 = 1.2;
/// No letter is less likely than this, whatever the network says.
const LEAST_CHANCE: f32 = 3e-4;
/// A letter that lags this far, as a logarithm, adds nothing to the sum.
const HOPELESS: f32 = -12.0;
/// How much a letter that the network never saw is like the same without its accent, and like any.
const UNKNOWN_ACCENT: f32 = 0.2;
const UNKNOWN_LETTER: f32 = 0.003;
/// What the network is less clear about may be print, or a letter that it does not know.
const CLEAR: f32 = 0.9;
/// The edge of a picture, in pixels, where a neighbour's ink may be.
const EDGE: usize = 4;

/// The chances of the letters that are not negligible.
#[derive(Clone, Debug)]
pub struct Opinion(pub LetterTally);

impl Opinion {
    fn new(scores: &[f32]) -> Self {
        let best = scores.iter().copied().fold(f32::MIN, f32::max);
        let odds = scores.iter().map(|score| (score - best) / CAUTION);
        let odds = odds.map(|lag| if lag < HOPELESS { 0.0 } else { lag.exp() });
        let odds: Vec<_> = odds.collect();
        let total: f32 = odds.iter().sum();
        let chances = odds.iter().map(|odds| odds / total);
        let letters = NETWORK.letters.iter().copied().zip(chances);
        Self(LetterTally(
            letters.filter(|entry| entry.1 > LEAST_CHANCE).collect(),
        ))
    }

    /// How well a letter agrees with it, from 0 to about 1.
    pub fn weight(&self, letter: char) -> f32 {
        let chance = self.0.of_key(letter);
        if letter.is_ascii_alphanumeric() || NETWORK.letters.contains(&letter) {
            return chance + LEAST_CHANCE;
        }
        let bare = letter.nfd().next().unwrap_or(letter);
        UNKNOWN_ACCENT * self.0.get(bare) + UNKNOWN_LETTER
    }

    pub fn is_clear(&self) -> bool {
        self.clarity() >= CLEAR
    }

    /// The chance of the likeliest letter. Letters that differ only in case or share a key are one.
    pub fn clarity(&self) -> f32 {
        let mut kinds = LetterTally::default();
        for (letter, chance) in self.0.0.iter().filter(|entry| entry.0 != MISCUT) {
            let kind = match letter.to_ascii_lowercase() {
                '0' => 'o',
                '1' => 'l',
                other => other,
            };
            kinds.add(kind, *chance);
        }
        kinds.best().map_or(0.0, |best| best.1)
    }
}

pub fn opinions(glyphs: &[(&Strip, &Glyph)]) -> (Vec<Opinion>, Vec<Features>) {
    let groups = glyphs.par_chunks(ROWS).flat_map_iter(|group| {
        let inputs: Vec<_> = group
            .iter()
            .map(|(strip, glyph)| input(strip, glyph))
            .collect();
        NETWORK.run(&inputs)
    });
    groups
        .map(|output| (Opinion::new(&output.scores), Features::new(&output.hidden)))
        .unzip()
}

/// The glyph in the middle of its picture, and as dark as any other.
fn input(strip: &Strip, glyph: &Glyph) -> Input {
    let middle = (glyph.rows.start + glyph.rows.end) / 2;
    let left = ((glyph.cell.start + glyph.cell.end) / 2).saturating_sub(WIDTH / 2);
    let columns = left..(left + WIDTH).min(strip.width);
    let mut picture = vec![0.0; WIDTH * HEIGHT];
    for (at, row) in picture.chunks_mut(WIDTH).enumerate() {
        let y = (middle + at).checked_sub(HEIGHT / 2);
        if let Some(y) = y.filter(|y| *y < strip.height) {
            for (value, ink) in row.iter_mut().zip(strip.row(y, &columns)) {
                *value = f32::from(*ink);
            }
        }
    }
    let inner = picture
        .chunks(WIDTH)
        .flat_map(|row| &row[EDGE..WIDTH - EDGE]);
    let darkest = inner.copied().fold(1.0, f32::max);
    for value in &mut picture {
        *value = (*value / darkest).min(1.0);
    }
    let height = |baseline: f32| ((baseline - middle as f32) / PITCH as f32).clamp(-0.5, 1.5);
    Input {
        picture,
        middle: glyph.baseline.map(height),
    }
}
