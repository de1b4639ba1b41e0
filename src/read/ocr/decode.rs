//! The likeliest readings of one word, from what each of its glyphs may be.

use super::spelling::{Character, Place, SHORTEST_WORD, Speller, tokens};
use crate::domain::styled::Level;

/// Readings that are kept while a word is spelled out.
const BEAM: usize = 16;
/// A letter that looks this much less likely than the best is not tried.
const FAINTEST_CHOICE: f32 = 5e-5;
const MOST_CHOICES: usize = 8;
/// How many letters that were not tried might stand in a word, and in one of the vocabulary.
const UNTRIED: f32 = 5.0;
const UNTRIED_IN_VOCABULARY: f32 = 0.02;
const MOST_MENDED_TOKENS: usize = 4;
/// A reading this far behind the best, as a logarithm, cannot catch up.
const HOPELESS: f32 = 9.0;

/// What one glyph may be.
pub struct Choices {
    /// Each with the likelihood of the glyph's looks. Never empty.
    letters: Vec<(Character, f32)>,
    /// The same for any other letter.
    other: f32,
}

impl Choices {
    /// Keeps the letters that are likeliest.
    pub fn new(mut letters: Vec<(Character, f32)>, other: f32) -> Self {
        let least = FAINTEST_CHOICE * letters.iter().map(|it| it.1).fold(0.0, f32::max);
        letters.retain(|choice| choice.1 > least);
        letters.sort_by(|a, b| b.1.total_cmp(&a.1));
        letters.truncate(MOST_CHOICES);
        if letters.is_empty() {
            let unread = Character {
                value: '?',
                level: Level::Base,
            };
            return Self {
                letters: vec![(unread, 1e-4)],
                other: 1.0,
            };
        }
        Self { letters, other }
    }

    fn likelihood(&self, letter: char) -> f32 {
        let choice = self.letters.iter().find(|choice| choice.0.value == letter);
        choice.map_or(self.other, |choice| choice.1)
    }
}

#[derive(Clone, Debug, Default)]
pub struct Hypothesis {
    /// One for each glyph.
    pub letters: Vec<Character>,
    pub chance: f32,
}

/// The likeliest first. What their chances leave of 1 is the chance of something unforeseen.
pub fn decode(word: &[Choices], spelling: &Speller, place: Place) -> Vec<Hypothesis> {
    let score = |letters: Vec<Character>| {
        let looks = word
            .iter()
            .zip(&letters)
            .map(|(glyph, letter)| glyph.likelihood(letter.value).ln());
        (
            looks.sum::<f32>() + spelling.log_chance(&letters, place),
            letters,
        )
    };
    let rank = |readings: Vec<Vec<Character>>| {
        let mut scored: Vec<_> = readings.into_iter().map(score).collect();
        scored.sort_by(|a, b| b.0.total_cmp(&a.0));
        scored
    };
    let mut beam = vec![Vec::with_capacity(word.len())];
    for glyph in word {
        if let [(only, _)] = glyph.letters[..] {
            beam.iter_mut().for_each(|start| start.push(only));
            continue;
        }
        if beam.len() > BEAM {
            beam = rank(beam)
                .into_iter()
                .take(BEAM)
                .map(|scored| scored.1)
                .collect();
        }
        let longer = |start: &Vec<Character>, letter| [start.as_slice(), &[letter]].concat();
        beam = (beam.iter())
            .flat_map(|start| {
                glyph
                    .letters
                    .iter()
                    .map(move |choice| longer(start, choice.0))
            })
            .collect();
    }
    let mut scored = rank(beam);
    for mended in mended(&scored[0].1, spelling) {
        if scored.iter().all(|reading| reading.1 != mended) {
            scored.push(score(mended));
        }
    }
    scored.sort_by(|a, b| b.0.total_cmp(&a.0));
    scored.truncate(BEAM);
    let best = scored[0].0;
    scored.retain(|reading| reading.0 > best - HOPELESS);
    if scored.len() > 1 {
        for (score, letters) in &mut scored {
            *score += spelling.log_familiarity(letters);
        }
        scored.sort_by(|a, b| b.0.total_cmp(&a.0));
    }
    let best = scored[0].0;
    let total = scored
        .iter()
        .map(|reading| (reading.0 - best).exp())
        .sum::<f32>()
        + unforeseen(word, &scored[0].1, spelling);
    (scored.into_iter())
        .map(|(score, letters)| Hypothesis {
            letters,
            chance: (score - best).exp() / total,
        })
        .collect()
}

/// The reading with a part replaced by a word of the vocabulary, in each way. A mark in that part
/// may be what is left of a letter.
fn mended(reading: &[Character], spelling: &Speller) -> Vec<Vec<Character>> {
    let mut edges = vec![0];
    let mut known = Vec::new();
    for token in tokens(reading) {
        known.push(spelling.is_in_vocabulary(token));
        edges.push(edges[edges.len() - 1] + token.len());
    }
    let mut all = Vec::new();
    for first in 0..known.len() {
        for last in first..known.len().min(first + MOST_MENDED_TOKENS) {
            let part = edges[first]..edges[last + 1];
            let small = reading[part.clone()]
                .iter()
                .filter(|letter| letter.value.is_lowercase());
            if first == last && known[first] || 2 * small.count() < part.len() {
                continue;
            }
            let is_name = reading[part.start].value.is_uppercase() && part.len() <= SHORTEST_WORD;
            for word in spelling
                .similar(&reading[part.clone()])
                .filter(|_| !is_name)
            {
                let mut mended = reading.to_vec();
                for (letter, value) in mended[part.clone()].iter_mut().zip(word) {
                    *letter = Character {
                        value: *value,
                        level: Level::Base,
                    };
                }
                all.push(mended);
            }
        }
    }
    all
}

/// The odds, against the best reading, that a glyph is a letter that was not tried.
fn unforeseen(word: &[Choices], best: &[Character], spelling: &Speller) -> f32 {
    let mut glyphs = word.iter();
    let odds = tokens(best).map(|token| {
        let untried = if spelling.is_in_vocabulary(token) {
            UNTRIED_IN_VOCABULARY
        } else {
            UNTRIED
        };
        let odds = token
            .iter()
            .zip(&mut glyphs)
            .map(|(letter, glyph)| glyph.other / glyph.likelihood(letter.value));
        untried * odds.sum::<f32>()
    });
    odds.sum()
}
