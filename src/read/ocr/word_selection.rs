//! Chooses the words that the engine reads. They cost most of the time, so they are few.

use super::learner::{Learner, TypedWord};
use super::spelling::tokens;

/// How often the engine sees a common shape at first, and a doubtful one in a later round.
const FIRST_SHOWINGS: usize = 3;
const LATER_SHOWINGS: usize = 2;
/// The engine sees a word with a lower chance than this.
const ASKED_BELOW: f32 = 0.98;
/// It also sees a glyph so many usual distances from every shape: it may be a rare letter.
const ODD: f32 = 2.0;
/// What it says of a glyph that is more worn than this is not worth the time.
const MOST_WEAR: f32 = 0.9;
/// The room that a word takes beside its glyphs.
const SPACE: usize = 2;

#[derive(Clone, Copy, PartialEq)]
pub enum Round {
    /// A few words with each shape.
    Shapes,
    /// A few words with each shape that leaves doubt.
    Doubts,
    /// Every word that is still in doubt.
    Rest,
}

/// In the order of the text.
pub fn choose(learner: &Learner, round: Round) -> Vec<usize> {
    let shapes = &learner.glyph_set.shapes;
    let showings = |(size, sound): (&usize, &bool)| match round {
        Round::Shapes if *sound => (size.ilog2() as usize).min(FIRST_SHOWINGS),
        Round::Shapes => 0,
        Round::Doubts => LATER_SHOWINGS,
        Round::Rest => *size,
    };
    let mut wanted: Vec<_> = shapes
        .sizes
        .iter()
        .zip(&shapes.sound)
        .map(showings)
        .collect();
    // Words with rare shapes go first, and bring the common shapes with them.
    let rarity = |shape: &usize| wanted[*shape] as f32 / shapes.sizes[*shape] as f32;
    let unread = learner
        .words
        .iter()
        .enumerate()
        .filter(|(_, word)| word.answer.is_none());
    let mut candidates: Vec<_> = unread
        .map(|(at, word)| {
            let open: Vec<_> = open_glyphs(learner, word, round)
                .map(|glyph| shapes.homes[glyph])
                .collect();
            (
                open.iter().map(rarity).sum::<f32>() / (word.glyphs.len() + SPACE) as f32,
                at,
                open,
            )
        })
        .collect();
    candidates.sort_by(|a, b| b.0.total_cmp(&a.0));
    let mut chosen = Vec::new();
    for (_, word, open) in candidates {
        if open.iter().any(|shape| wanted[*shape] > 0) {
            for shape in open {
                wanted[shape] = wanted[shape].saturating_sub(1);
            }
            chosen.push(word);
        }
    }
    chosen.sort_unstable();
    chosen
}

/// The glyphs of a word about which the engine may have something to tell.
fn open_glyphs(learner: &Learner, word: &TypedWord, round: Round) -> impl Iterator<Item = usize> {
    let glyph_set = &learner.glyph_set;
    let has_letters = learner.shown(word).has_letters();
    let best = word.readings.first();
    let is_doubtful = best.is_none_or(|best| best.chance < ASKED_BELOW);
    let is_known = best.is_some_and(|best| {
        let mut words = tokens(&best.letters).filter(|token| token[0].value.is_alphanumeric());
        words.all(|token| learner.spelling.is_in_vocabulary(token))
    });
    word.glyphs.clone().filter(move |at| {
        let is_odd = glyph_set.shapes.distance(*at) > ODD * glyph_set.usual[*at];
        let is_legible = glyph_set.samples[*at].wear < MOST_WEAR || glyph_set.is_strange(*at);
        has_letters
            && match round {
                Round::Shapes => true,
                _ if is_odd => is_legible && (is_doubtful || !is_known),
                _ => is_doubtful && !learner.is_settled(*at),
            }
    })
}
