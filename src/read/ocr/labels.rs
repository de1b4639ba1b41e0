//! Which letter each shape is, decided for all its glyphs together.
//!
//! The network and the engine repeat a mistake on every copy, so their say is a mean: a hundred
//! glyphs are no surer by looks than one. Only what does not come from looks adds up.

use super::evidence::{Clues, EngineLetter};
use super::opinion::{MISCUT, Opinion};
use super::shapes::Shapes;
use super::tally::LetterTally;

/// The powers with which the means count: of the network, the engine and the readings in context.
const BY_LOOKS: f32 = 0.75;
const BY_ENGINE: f32 = 0.5;
const BY_CONTEXT: f32 = 0.4;
/// No letter is ruled out by the last readings more than this.
const LEAST_READ: f32 = 1e-3;
/// The proof that every letter has to begin with, and the power with which proof counts.
const LEAST_PROOF: f32 = 0.3;
const BY_PROOF: f32 = 2.5;
/// A digit is missing if it has less than this share of all digits, of which there are so many.
const MISSING: f32 = 0.01;
const ENOUGH_DIGITS: f32 = 60.0;
/// How much likelier a missing digit is for a shape whose own digit has other shapes, once both
/// have so many glyphs.
const MISSING_ODDS: f32 = 50.0;
const ENOUGH_COPIES: f32 = 4.0;
const NEGLIGIBLE: f32 = 1e-5;

/// What the last reading of its word tells of one glyph.
#[derive(Clone, Default)]
pub struct GlyphVote {
    pub letters: LetterTally,
    /// How much it counts as proof: it completes a known word, or a count of steps.
    pub proof: f32,
}

/// All that the glyphs of one shape tell of it.
#[derive(Clone, Default)]
struct Poll {
    size: f32,
    seen: LetterTally,
    read: LetterTally,
    proven: LetterTally,
    said: Vec<EngineLetter>,
}

pub struct Label {
    /// The mean of the network's opinions.
    pub seen: Opinion,
    pub chances: LetterTally,
    /// The proof of its best proven letter.
    pub proof: f32,
}

/// By shape. `votes` is empty before the first reading.
pub fn labels(shapes: &Shapes, clues: &[Clues], votes: &[GlyphVote]) -> Vec<Label> {
    let mut polls = vec![Poll::default(); shapes.sizes.len()];
    for (clues, home) in clues.iter().zip(&shapes.homes) {
        polls[*home].size += 1.0;
        polls[*home].seen.add_all(&clues.opinion.0, 1.0);
        polls[*home].said.extend(clues.said);
    }
    let mut digits = LetterTally::default();
    for (vote, home) in votes.iter().zip(&shapes.homes) {
        polls[*home].read.add_all(&vote.letters, 1.0);
        polls[*home].proven.add_all(&vote.letters, vote.proof);
        for (digit, chance) in vote.letters.0.iter().filter(|it| it.0.is_ascii_digit()) {
            digits.add(*digit, *chance);
        }
    }
    polls.into_iter().map(|poll| poll.label(&digits)).collect()
}

impl Poll {
    fn label(mut self, digits: &LetterTally) -> Label {
        let missing = self.missing_digits(digits);
        self.seen.scale(self.size.recip());
        let seen = Opinion(self.seen);
        let mut chances = LetterTally::default();
        let tallied = [&seen.0, &self.read].map(|tally| tally.0.iter().map(|entry| entry.0));
        let said = self.said.iter().map(|said| said.letter);
        for letter in tallied
            .into_iter()
            .flatten()
            .chain(said)
            .chain(missing.clone())
        {
            chances.add(letter, 0.0);
        }
        chances.0.retain(|entry| entry.0 != MISCUT);
        for (letter, odds) in &mut chances.0 {
            let said: f32 = self.said.iter().map(|said| said.weight(*letter)).sum();
            let read = match self.read.0.is_empty() {
                true => seen.weight(*letter),
                false => self.read.of_key(*letter) / self.size + LEAST_READ,
            };
            *odds = seen.weight(*letter).powf(BY_LOOKS)
                * read.powf(BY_CONTEXT)
                * if self.said.is_empty() {
                    1.0
                } else {
                    said.powf(BY_ENGINE)
                }
                * (self.proven.of_key(*letter) + LEAST_PROOF).powf(BY_PROOF)
                * if missing.contains(letter) {
                    MISSING_ODDS
                } else {
                    1.0
                };
        }
        let best = chances.best().map_or(1.0, |best| best.1);
        chances.0.retain(|entry| entry.1 > NEGLIGIBLE * best);
        chances.scale(chances.total().max(f32::MIN_POSITIVE).recip());
        Label {
            seen,
            chances,
            proof: self.proven.best().map_or(0.0, |best| best.1),
        }
    }

    /// The digits that the document lacks, if this shape is a digit that it can spare.
    fn missing_digits(&self, digits: &LetterTally) -> Vec<char> {
        let elsewhere = |digit: char| digits.get(digit) - self.read.get(digit);
        let is_spare = digits.total() >= ENOUGH_DIGITS
            && self.size >= ENOUGH_COPIES
            && (self.read.best()).is_some_and(|(own, _)| elsewhere(own) >= ENOUGH_COPIES);
        ('0'..='9')
            .filter(|digit| is_spare && elsewhere(*digit) < MISSING * digits.total())
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The chance of 3 for a shape of so many glyphs that the network takes for a 5, of which some
    /// are step numbers. Each of the `other` digits has a shape of ten glyphs.
    fn chance_of_three(size: usize, steps: usize, other: &str) -> f32 {
        let only = |digit: char| LetterTally(vec![(digit, 1.0)]);
        let (mut homes, mut clues, mut votes) = (Vec::new(), Vec::new(), Vec::new());
        let mut add = |home, seen, letters, proof| {
            homes.push(home);
            clues.push(Clues::new(Opinion(seen)));
            votes.push(GlyphVote { letters, proof });
        };
        for at in 0..size {
            let seen = LetterTally(vec![('5', 0.95), ('3', 0.05)]);
            match at < steps {
                true => add(0, seen, only('3'), 1.5),
                false => add(0, seen.clone(), seen, 0.0),
            }
        }
        for (home, digit) in (1..).zip(other.chars()) {
            (0..10).for_each(|_| add(home, only(digit), only(digit), 0.0));
        }
        let shapes = Shapes {
            sizes: vec![0; other.len() + 1],
            homes,
            near: Vec::new(),
        };
        labels(&shapes, &clues, &votes)[0].chances.get('3')
    }

    #[test]
    fn many_copies_are_no_surer_than_a_few() {
        let (few, many) = (chance_of_three(2, 0, ""), chance_of_three(200, 0, ""));
        assert!(many > 0.02 && (few - many).abs() < 1e-3, "{few} {many}");
    }

    #[test]
    fn step_numbers_overrule_looks() {
        assert!(chance_of_three(40, 3, "") > 0.95);
    }

    #[test]
    fn a_digit_with_two_shapes_yields_one_to_a_digit_with_none() {
        assert!(chance_of_three(10, 0, "012456789") > 0.5);
        assert!(chance_of_three(10, 0, "0123456789") < 0.05);
        assert!(chance_of_three(10, 0, "01246789") < 0.05);
    }
}
