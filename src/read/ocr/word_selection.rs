//! Chooses the words that the engine sees. It is slow, so they are few.

use super::learner::{Learner, TypedWord};

/// How often the engine sees a common shape that no word of the vocabulary has.
const SHOWINGS: usize = 2;
/// A word with a lower chance than this is in doubt.
const ASKED_BELOW: f32 = 0.98;
/// The room that a word takes beside its glyphs.
const SPACE: usize = 2;

#[derive(Clone, Copy, PartialEq)]
pub enum Round {
    /// A few words with each shape.
    Shapes,
    /// Every word that is still in doubt.
    Doubts,
}

/// The words for the engine, in the order of the text.
pub fn choose(learner: &Learner, round: Round) -> Vec<usize> {
    let shapes = &learner.glyph_set.shapes;
    let showings = |size: &usize| match round {
        Round::Shapes => (size.ilog2() as usize).min(SHOWINGS),
        Round::Doubts => *size,
    };
    let mut wanted: Vec<_> = shapes.sizes.iter().map(showings).collect();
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
        let is_unclear = !learner.evidence[at].opinion.is_clear();
        has_letters
            && !known
            && match round {
                Round::Shapes => !learner.is_settled(at),
                Round::Doubts if glyph_set.is_strange(at) => is_doubtful || is_unclear,
                Round::Doubts => is_doubtful && !learner.is_settled(at),
            }
    });
    open.map(|(at, _)| at)
}
