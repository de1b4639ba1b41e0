//! Where a line's letters stand, and which of them are raised or lowered.
//!
//! All heights are in capitals, upward from the baseline.

use std::collections::BTreeMap;

use super::glyph::Glyph;
use crate::domain::statistics::median;
use crate::domain::styled::Level;

/// A glyph's neighbours on each side that set its baseline. Few, because paper warps.
const NEIGHBOURS: usize = 7;
/// Letters whose feet differ by less stand on one line.
const TOLERANCE: f32 = 0.14;
const DESCENT: f32 = -0.3;
const X_HEIGHT: f32 = 0.72;
const LEAST_RAISE: f32 = 0.27;
/// More than the tail of an old-style digit.
const LEAST_DROP: f32 = 0.38;
/// A word seldom begins with a raised letter.
const FIRST_LETTER_WEIGHT: f32 = 2.2;
const DESCENDER_WEIGHT: f32 = 0.45;

/// The foot and the head of each letter, on this document's machines.
#[derive(Default)]
pub struct Heights(BTreeMap<char, (f32, f32)>);

impl Heights {
    /// Measures the letters in sentences, whose baseline is beyond doubt.
    pub fn learn<'a>(lines: impl Iterator<Item = (&'a [Glyph], &'a [Option<char>])>) -> Self {
        let mut seen: BTreeMap<char, Vec<(f32, f32)>> = BTreeMap::new();
        for (glyphs, letters) in lines {
            if letters
                .iter()
                .flatten()
                .filter(|letter| letter.is_lowercase())
                .count()
                >= NEIGHBOURS
            {
                for (glyph, letter) in glyphs.iter().zip(letters) {
                    if let Some((letter, heights)) = letter.zip(glyph.heights()) {
                        seen.entry(letter).or_default().push(heights);
                    }
                }
            }
        }
        let usual = seen.into_iter().filter_map(|(letter, heights)| {
            let foot = median(heights.iter().map(|height| height.0))?;
            let head = median(heights.iter().map(|height| height.1))?;
            // A letter may happen to be raised or lowered wherever it occurs.
            (-LEAST_DROP..LEAST_RAISE)
                .contains(&foot)
                .then_some((letter, (foot, head)))
        });
        Self(usual.collect())
    }

    fn of(&self, letter: char) -> (f32, f32) {
        self.0.get(&letter).copied().unwrap_or_else(|| {
            let foot = if "gjpqyçĳ".contains(letter) {
                DESCENT
            } else {
                0.0
            };
            let head = if "acegmnopqrsuvwxyzç".contains(letter) {
                X_HEIGHT
            } else {
                1.0
            };
            (foot, head)
        })
    }

    /// Finds the baseline at each glyph of a line, with the help of the letters that are known.
    pub fn set_baselines(&self, glyphs: &mut [Glyph], letters: &[Option<char>]) {
        let letter = |at: usize| letters.get(at).copied().flatten();
        let feet: Vec<Foot> = (glyphs.iter().enumerate())
            .filter(|(at, glyph)| !glyph.is_mark && letter(*at).is_none_or(char::is_alphanumeric))
            .map(|(at, glyph)| Foot {
                at,
                row: glyph.rows.end as f32
                    + letter(at).map_or(0.0, |letter| self.of(letter).0 * glyph.capital),
                may_descend: letter(at).is_none(),
                weight: if glyph.starts_word {
                    FIRST_LETTER_WEIGHT
                } else {
                    1.0
                },
            })
            .collect();
        for (at, glyph) in glyphs.iter_mut().enumerate() {
            let middle = feet.partition_point(|foot| foot.at < at);
            let end = (middle.max(NEIGHBOURS) + NEIGHBOURS).min(feet.len());
            glyph.baseline = consensus(
                &feet[end.saturating_sub(2 * NEIGHBOURS)..end],
                glyph.capital,
            );
        }
    }

    /// How a glyph stands, if it is this letter.
    pub fn level(&self, glyph: &Glyph, letter: char) -> Level {
        let Some((foot, head)) = glyph.heights().filter(|_| letter.is_alphanumeric()) else {
            return Level::Base;
        };
        let usual = self.of(letter);
        let (foot, head) = (foot - usual.0, head - usual.1);
        if foot.min(head) > LEAST_RAISE {
            Level::Raised
        } else if foot.max(head) < -LEAST_DROP {
            Level::Lowered
        } else {
            Level::Base
        }
    }
}

struct Foot {
    at: usize,
    row: f32,
    may_descend: bool,
    weight: f32,
}

fn consensus(feet: &[Foot], capital: f32) -> Option<f32> {
    let support = |row: f32| {
        let weights = feet.iter().map(|foot| match (row - foot.row) / capital {
            height if height.abs() < TOLERANCE => foot.weight,
            height if foot.may_descend && (height - DESCENT).abs() < TOLERANCE => {
                DESCENDER_WEIGHT * foot.weight
            }
            _ => 0.0,
        });
        weights.sum::<f32>()
    };
    let supported = feet.iter().rev().map(|foot| (foot.row, support(foot.row)));
    let (best, _) = supported.max_by(|a, b| a.1.total_cmp(&b.1))?;
    let rows = feet.iter().map(|foot| foot.row);
    let agreeing = rows.filter(|row| (row - best).abs() < TOLERANCE * capital);
    Some(agreeing.clone().sum::<f32>() / agreeing.count() as f32)
}
