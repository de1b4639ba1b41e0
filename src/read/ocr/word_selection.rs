//! Chooses what the network and the engine see. They cost most of the time, so it is little.

use super::learner::{Learner, TypedWord};

/// How many glyphs of each shape the network sees at first.
const EXAMPLES: usize = 5;
/// How often the engine sees a common shape that no word of the vocabulary has.
const SHOWINGS: usize = 2;
/// A word with a lower chance than this is in doubt.
const ASKED_BELOW: f32 = 0.98;
/// What the engine says of a glyph that is more worn than this is not worth the time.
const MOST_WEAR: f32 = 0.9;
/// The room that a word takes beside its glyphs.
const SPACE: usize = 2;

#[derive(Clone, Copy, PartialEq)]
pub enum Round {
    /// A few words with each shape.
    Shapes,
    /// Every word that is still in doubt.
    Doubts,
}

/// Some glyphs of each shape, spread over the pages.
pub fn examples(learner: &Learner) -> Vec<usize> {
    let shapes = &learner.glyph_set.shapes;
    let mut passed = vec![0usize; shapes.sizes.len()];
    let is_example = |at: &usize| {
        let home = shapes.homes[*at];
        passed[home] += 1;
        passed[home].is_multiple_of((shapes.sizes[home] / EXAMPLES).max(1))
    };
    (0..shapes.homes.len()).filter(is_example).collect()
}

/// The other glyphs that nothing but their shape speaks for.
pub fn unconfirmed(learner: &Learner) -> Vec<usize> {
    let glyphs = learner.words.iter().flat_map(|word| {
        let is_doubtful = word.readings[0].chance < ASKED_BELOW;
        let glyphs = word.glyphs.clone().zip(learner.shown(word).glyphs);
        (glyphs.zip(learner.in_vocabulary(word)))
            .filter(move |((_, glyph), known)| !known && (is_doubtful || !glyph.is_mark))
            .map(|((at, _), _)| at)
    });
    glyphs
        .filter(|at| !learner.evidence[*at].is_seen())
        .collect()
}

/// The words for the engine, in the order of the text.
pub fn choose(learner: &Learner, round: Round) -> Vec<usize> {
    let shapes = &learner.glyph_set.shapes;
    let showings = |(size, sound): (&usize, &bool)| match round {
        Round::Shapes if *sound => (size.ilog2() as usize).min(SHOWINGS),
        Round::Shapes => 0,
        Round::Doubts => *size,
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
    let is_doubtful = word.readings[0].chance < ASKED_BELOW;
    let glyphs = word.glyphs.clone().zip(learner.in_vocabulary(word));
    let open = glyphs.filter(move |&(at, known)| {
        let opinion = learner.evidence[at].opinion.as_ref();
        let is_unclear = opinion.is_some_and(|opinion| !opinion.is_clear());
        let is_legible = glyph_set.samples[at].wear < MOST_WEAR || glyph_set.is_strange(at);
        has_letters
            && !known
            && match round {
                Round::Shapes => !learner.is_settled(at),
                Round::Doubts if glyph_set.is_strange(at) => is_doubtful || is_unclear,
                Round::Doubts => is_legible && is_doubtful && !learner.is_settled(at),
            }
    });
    open.map(|(at, _)| at)
}
