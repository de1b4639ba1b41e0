//! Which letter each shape is, by the votes of the glyphs whose letter is known.

use std::collections::BTreeMap;

use super::baseline::Heights;
use super::decode::Choices;
use super::evidence::{Clues, Looks};
use super::glyph::Glyph;
use super::glyph_set::GlyphSet;
use super::opinion::{MISCUT, SHARED_KEYS};
use super::spelling::{Character, UNSEEN};
use super::tally::LetterTally;

/// Likeness falls with this power of the distance, above a floor in usual distances.
const SHARPNESS: f32 = 10.0;
const NOISE_FLOOR: f32 = 0.5;
/// What each vote leaves of the chance that a shape is another letter altogether.
const DOUBT_PER_VOTE: f32 = 0.04;
/// The chance that a strange shape is a given letter that nothing speaks for.
const OTHER_LETTER: f32 = 0.02;
/// Votes by looks alone on one shape count for no more than this.
const MOST_VOTES_BY_LOOKS: f32 = 5.0;
/// Within so many usual distances of a shape with so many glyphs, a glyph is typical of it.
const TYPICAL: f32 = 1.5;
const LEAST_COMMON: usize = 6;
/// How much likelier a glyph is the remains of a shape than a new one, if it looks sound and worn.
const SOUND_REMAINS: f32 = 1.0;
const WORN_REMAINS: f32 = 100.0;
/// Text that keeps to no grammar has more rare letters.
const WORN_REMAINS_IN_FREE_TEXT: f32 = 5.0;
/// The odds that a glyph is a given letter although it is like the shapes of another.
const SHAPE_SLIP: f32 = 0.003;
/// A shape this much less alike than the nearest is passed over.
const NEGLIGIBLE: f32 = 1e-9;

/// What one glyph tells of its shape.
#[derive(Clone, Debug, Default)]
pub struct GlyphVote {
    pub letters: LetterTally,
    /// It rests on the network and the engine alone, which repeat their mistakes.
    pub is_by_looks: bool,
}

impl GlyphVote {
    pub fn foretold(letter: char, weight: f32) -> Self {
        Self {
            letters: LetterTally(vec![(letter, weight)]),
            is_by_looks: false,
        }
    }

    pub fn by_looks(letters: LetterTally) -> Self {
        Self {
            letters,
            is_by_looks: true,
        }
    }
}

/// The votes on one shape.
#[derive(Clone, Default)]
struct ShapeVotes {
    tally: LetterTally,
    /// What a vote by looks alone counts for.
    by_looks: f32,
}

impl ShapeVotes {
    fn weight(&self, vote: &GlyphVote) -> f32 {
        if vote.is_by_looks { self.by_looks } else { 1.0 }
    }

    /// The share of each letter without one vote, and the number of votes. One key strikes one
    /// letter, so the majority gets more than its part.
    fn shares(&self, without: &GlyphVote) -> (impl Iterator<Item = (char, f32)>, f32) {
        let weights = self.tally.0.iter().map(move |(letter, weight)| {
            (
                *letter,
                (weight - self.weight(without) * without.letters.get(*letter)).max(0.0),
            )
        });
        let (votes, squares) = weights
            .clone()
            .fold((0.0f32, f32::MIN_POSITIVE), |sums, (_, weight)| {
                (sums.0 + weight, sums.1 + weight * weight)
            });
        (
            weights
                .map(move |(letter, weight)| (letter, votes.min(1.0) * weight * weight / squares)),
            votes,
        )
    }
}

pub struct Alphabet<'a> {
    glyph_set: &'a GlyphSet,
    heights: &'a Heights,
    worn_remains: f32,
    /// By glyph.
    votes: &'a [GlyphVote],
    /// By shape.
    polls: Vec<ShapeVotes>,
    /// How often each letter occurs.
    pub counts: BTreeMap<char, f32>,
}

impl<'a> Alphabet<'a> {
    pub fn new(
        glyph_set: &'a GlyphSet,
        heights: &'a Heights,
        votes: &'a [GlyphVote],
        has_grammar: bool,
    ) -> Self {
        let shapes = &glyph_set.shapes;
        let mut by_looks = vec![0.0; shapes.sizes.len()];
        for (vote, home) in votes
            .iter()
            .zip(&shapes.homes)
            .filter(|(vote, _)| vote.is_by_looks)
        {
            by_looks[*home] += vote.letters.total();
        }
        let poll = |by_looks: f32| ShapeVotes {
            tally: LetterTally::default(),
            by_looks: MOST_VOTES_BY_LOOKS / by_looks.max(MOST_VOTES_BY_LOOKS),
        };
        let mut polls: Vec<_> = by_looks.into_iter().map(poll).collect();
        for (vote, home) in votes.iter().zip(&shapes.homes) {
            let poll = &mut polls[*home];
            for (letter, weight) in &vote.letters.0 {
                poll.tally.add(*letter, weight * poll.weight(vote));
            }
        }
        let mut counts = BTreeMap::new();
        for (poll, size) in polls.iter().zip(&shapes.sizes) {
            for (letter, share) in poll.shares(&GlyphVote::default()).0 {
                *counts.entry(letter).or_default() += *size as f32 * share;
            }
        }
        Self {
            glyph_set,
            heights,
            worn_remains: if has_grammar {
                WORN_REMAINS
            } else {
                WORN_REMAINS_IN_FREE_TEXT
            },
            votes,
            polls,
            counts,
        }
    }

    /// What the glyph `at` may be.
    pub fn choices(&self, at: usize, glyph: &Glyph, evidence: &Clues) -> Choices {
        let (mut alike, strange) = self.alike(at);
        let suggested = evidence.letters(glyph);
        for letter in &suggested {
            alike.add(*letter, 0.0);
        }
        for (letter, weight) in &mut alike.0 {
            let rarity = self.commonness(*letter).recip();
            let novelty = if suggested.contains(letter) {
                rarity
            } else {
                rarity.min(OTHER_LETTER)
            };
            *weight = *weight * rarity + strange * novelty;
        }
        if evidence.opinion.is_some() {
            // Glyphs of two letters can be alike, so the shapes alone never rule a letter out.
            let least = SHAPE_SLIP * alike.best().map_or(0.0, |best| best.1);
            alike.0.iter_mut().for_each(|entry| entry.1 += least);
        }
        for (other, weight) in
            SHARED_KEYS.map(|(letter, other, readiness)| (other, readiness * alike.get(letter)))
        {
            alike.add(other, weight);
        }
        let glyph_set = self.glyph_set;
        let is_typical = glyph_set.shapes.distance(at) < TYPICAL * glyph_set.usual[at]
            && glyph_set.shapes.sizes[glyph_set.shapes.homes[at]] >= LEAST_COMMON;
        let looks = if is_typical {
            Looks::Typical
        } else {
            Looks::Odd {
                wear: glyph_set.samples[at].wear,
            }
        };
        let weight = |letter| evidence.weight(glyph, letter, looks);
        let letters = alike.0.into_iter().map(|(value, likeness)| {
            (
                Character {
                    value,
                    level: self.heights.level(glyph, value),
                },
                likeness * weight(value),
            )
        });
        Choices::new(
            letters.collect(),
            strange * OTHER_LETTER * weight(MISCUT),
            |letter| self.commonness(letter),
        )
    }

    fn commonness(&self, letter: char) -> f32 {
        self.counts.get(&letter).unwrap_or(&0.0) + UNSEEN
    }

    /// How many glyphs of each letter look like this one, and the same for a letter not yet known.
    fn alike(&self, at: usize) -> (LetterTally, f32) {
        let GlyphSet {
            shapes,
            usual,
            remains,
            samples,
        } = self.glyph_set;
        let floor = NOISE_FLOOR * usual[at];
        let likeness =
            |distance: f32| ((usual[at] + floor) / (distance + floor)).powi(SHARPNESS as i32);
        let novel = likeness(self.glyph_set.strange_distance(at));
        let worn =
            novel * SOUND_REMAINS * (self.worn_remains / SOUND_REMAINS).powf(samples[at].wear);
        let by_outline = shapes.near[at]
            .iter()
            .map(|near| (near.shape, likeness(near.distance)));
        let by_template = remains[at]
            .iter()
            .map(|of| (shapes.homes[of.example], worn * (-of.cost).exp()));
        let (mut alike, mut strange, no_vote) =
            (LetterTally::default(), novel, GlyphVote::default());
        for (shape, likeness) in by_outline.chain(by_template) {
            if likeness < NEGLIGIBLE * alike.0.first().map_or(0.0, |first| first.1) {
                continue;
            }
            let at_home = shape == shapes.homes[at];
            let size = (shapes.sizes[shape] - usize::from(at_home)) as f32;
            let (shares, votes) =
                self.polls[shape].shares(if at_home { &self.votes[at] } else { &no_vote });
            // A lone glyph that nobody has read says nothing of this one.
            if size > 1.0 || votes > 0.0 {
                strange += likeness * size.min(UNSEEN) * DOUBT_PER_VOTE.powf(votes.min(8.0));
            }
            shares.for_each(|(letter, share)| alike.add(letter, likeness * size * share));
        }
        (alike, strange)
    }
}
