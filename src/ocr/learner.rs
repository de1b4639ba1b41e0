//! Learns a typewriter from its own pages.
//!
//! The engine reads a few words with each shape, all words are read from the shapes, and those
//! that stay doubtful go to the engine in turn.

use std::ops::Range;

use rayon::prelude::*;

use super::alphabet::{Alphabet, Tally};
use super::baseline::Heights;
use super::decode::{Reading, decode};
use super::evidence::Evidence;
use super::glyph::{Glyph, TypedLine, quantile};
use super::lesson::{self, Answer, Shown};
use super::shapes::{Sample, Shapes};
use super::spelling::{Letter, Spelling, tokens};
use super::{Engine, Grammar};

const ROUNDS: usize = 3;
/// The glyphs in one line for the engine.
const LESSON_LENGTH: usize = 48;
/// A longer run without a space is cut, which bounds the work on one word.
const LONGEST_WORD: usize = 32;
/// A letter or word with this chance is sure.
const SURE: f32 = 0.9;
/// The vote of a glyph that only the vocabulary has witnessed.
const VOCABULARY_VOTE: f32 = 0.5;
/// Even perfect strikes lie this far from their shape.
const LEAST_USUAL_DISTANCE: f32 = 0.015;
/// A glyph so many usual distances from every shape is retouched.
const POOR_FIT: f32 = 1.7;
/// How often the engine sees a common shape at first, and the chance below which it sees a word.
const FIRST_SHOWINGS: usize = 3;
const ASKED_BELOW: f32 = 0.98;

/// A typed line and the page that it is on.
pub struct Source {
    pub page: usize,
    pub line: TypedLine,
}

/// Glyphs between two spaces.
pub struct TypedWord {
    pub line: usize,
    /// Among the glyphs of its line, and among all.
    in_line: Range<usize>,
    pub glyphs: Range<usize>,
    pub answer: Option<Answer>,
    /// The likeliest first.
    pub readings: Vec<Reading>,
}

impl TypedWord {
    fn sure(&self) -> &[Letter] {
        let best = self.readings.first().filter(|best| best.chance > SURE);
        best.map_or(&[], |best| &best.letters)
    }

    /// The chances of the letters of one of its glyphs.
    fn letters_at(&self, at: usize) -> Tally {
        let mut tally = Tally::default();
        for reading in self
            .readings
            .iter()
            .take_while(|reading| reading.chance > 1e-3)
        {
            tally.add(reading.letters[at].value, reading.chance);
        }
        tally
    }
}

pub struct Learner<'a> {
    pub lines: Vec<Source>,
    pub words: Vec<TypedWord>,
    pub shapes: Shapes,
    samples: Vec<Sample>,
    pub evidence: Vec<Evidence>,
    /// What each glyph tells of its shape.
    votes: Vec<Tally>,
    /// For each page, how far its glyphs lie from their shapes.
    pub usual: Vec<f32>,
    heights: Heights,
    spelling: Spelling<'a>,
}

impl<'a> Learner<'a> {
    pub fn new(mut lines: Vec<Source>, grammar: Option<&'a dyn Grammar>) -> Self {
        let words = split(&lines);
        let glyphs: Vec<_> = (lines.iter())
            .flat_map(|source| source.line.glyphs.iter().map(move |glyph| (source, glyph)))
            .collect();
        let patch = |(source, glyph): &(&Source, &Glyph)| glyph.patch(&source.line.strip);
        let mut samples: Vec<_> = glyphs
            .par_iter()
            .map(|glyph| Sample::new(&patch(glyph)))
            .collect();
        let shapes = Shapes::gather(&samples);
        let usual = usual_distances(&glyphs, &shapes);
        (samples.par_iter_mut().zip(&glyphs).zip(&shapes.near))
            .filter(|((_, glyph), near)| {
                near.first()
                    .is_some_and(|near| near.distance > POOR_FIT * usual[glyph.0.page])
            })
            .for_each(|((sample, glyph), _)| sample.retouch(&patch(glyph)));
        agree_on_marks(&mut lines, &shapes);
        Self {
            evidence: vec![Evidence::default(); samples.len()],
            votes: vec![Tally::default(); samples.len()],
            shapes: shapes.regroup(&samples, &vec![None; samples.len()]),
            heights: Heights::default(),
            spelling: Spelling::new(grammar),
            lines,
            words,
            samples,
            usual,
        }
    }

    pub fn learn(&mut self, engine: &dyn Engine) -> Result<(), String> {
        for round in 0..ROUNDS {
            let chosen = self.choose(round);
            self.ask(&chosen, engine)?;
            self.read();
            self.read();
            if round > 0 {
                self.regroup();
                self.read();
            }
        }
        Ok(())
    }

    /// Takes in that the grammar expects these words to say these texts.
    pub fn expect(&mut self, texts: &[(usize, String)]) {
        for (word, text) in texts {
            let glyphs = self.words[*word].glyphs.clone();
            if text.chars().count() == glyphs.len() {
                for (at, letter) in glyphs.zip(text.chars()) {
                    self.evidence[at].expected = Some(letter);
                }
            }
        }
        self.read();
        self.read();
    }

    pub fn shown(&self, word: &TypedWord) -> Shown<'_> {
        let line = &self.lines[word.line].line;
        Shown {
            strip: &line.strip,
            glyphs: &line.glyphs[word.in_line.clone()],
        }
    }

    /// The words that the engine should read next, in the order of the text.
    fn choose(&self, round: usize) -> Vec<usize> {
        // Each shape is shown a few times a round. The last round takes all that is left.
        let times = |size: usize| match round {
            0 => (size.ilog2() as usize).min(FIRST_SHOWINGS),
            _ if round + 1 < ROUNDS => 2,
            _ => size,
        };
        let mut wanted: Vec<_> = self.shapes.sizes.iter().map(|size| times(*size)).collect();
        let doubtful_shapes = |word: &TypedWord| -> Vec<usize> {
            let glyphs = self.shown(word).glyphs;
            if word.answer.is_some()
                || glyphs.iter().all(|glyph| glyph.is_mark)
                || word
                    .readings
                    .first()
                    .is_some_and(|best| best.chance > ASKED_BELOW)
            {
                return Vec::new();
            }
            let distance = |at: &usize| {
                self.shapes.near[*at]
                    .first()
                    .map_or(f32::MAX, |near| near.distance)
            };
            let mut doubtful: Vec<_> = word.glyphs.clone().collect();
            if round > 0 {
                let worst = doubtful
                    .iter()
                    .copied()
                    .max_by(|a, b| distance(a).total_cmp(&distance(b)));
                doubtful.retain(|at| {
                    Some(*at) == worst
                        || self.votes[*at].0.is_empty()
                            && self.shapes.sizes[self.shapes.homes[*at]] < 4
                });
            }
            doubtful.iter().map(|at| self.shapes.homes[*at]).collect()
        };
        let mut candidates: Vec<_> = (self.words.iter().enumerate())
            .map(|(at, word)| {
                let shapes = doubtful_shapes(word);
                let rarity = shapes
                    .iter()
                    .map(|shape| wanted[*shape] as f32 / self.shapes.sizes[*shape] as f32);
                (
                    rarity.sum::<f32>() / (word.glyphs.len() + 2) as f32,
                    at,
                    shapes,
                )
            })
            .collect();
        candidates.sort_by(|a, b| b.0.total_cmp(&a.0));
        let mut chosen = Vec::new();
        for (_, word, shapes) in candidates {
            if shapes.iter().any(|shape| wanted[*shape] > 0) {
                shapes
                    .iter()
                    .for_each(|shape| wanted[*shape] = wanted[*shape].saturating_sub(1));
                chosen.push(word);
            }
        }
        chosen.sort_unstable();
        chosen
    }

    fn ask(&mut self, chosen: &[usize], engine: &dyn Engine) -> Result<(), String> {
        let mut length = 0;
        let lessons = chosen.chunk_by(|word, _| {
            length += self.words[*word].glyphs.len() + 1;
            length < LESSON_LENGTH || std::mem::take(&mut length) == 0
        });
        let lessons: Vec<_> = lessons.collect();
        let answers = lessons.par_iter().map(|lesson| {
            let shown: Vec<_> = lesson
                .iter()
                .map(|word| self.shown(&self.words[*word]))
                .collect();
            lesson::ask(&shown, engine)
        });
        let answers: Vec<_> = answers.collect::<Result<_, _>>()?;
        for (word, answer) in chosen.iter().zip(answers.into_iter().flatten()) {
            let word = &mut self.words[*word];
            for (at, said) in word.glyphs.clone().zip(&answer.by_glyph) {
                self.evidence[at].said = *said;
                self.votes[at] =
                    Tally(said.iter().map(|said| (said.letter, said.chance)).collect());
            }
            word.answer = Some(answer);
        }
        Ok(())
    }

    /// Reads every word from the shapes, and lets the witnessed glyphs vote anew.
    fn read(&mut self) {
        let alphabet = Alphabet::new(&self.shapes, &self.heights, &self.votes);
        self.spelling
            .learn(&alphabet.counts, self.words.iter().map(TypedWord::sure));
        let readings = self.words.par_iter().map(|word| {
            let usual = self.usual[self.lines[word.line].page];
            let glyphs = word.glyphs.clone().zip(self.shown(word).glyphs);
            let choices =
                glyphs.map(|(at, glyph)| alphabet.choices(at, glyph, &self.evidence[at], usual));
            decode(&choices.collect::<Vec<_>>(), &self.spelling, word.sure())
        });
        let readings: Vec<_> = readings.collect();
        for (word, readings) in self.words.iter_mut().zip(readings) {
            word.readings = readings;
        }
        self.votes = self
            .words
            .par_iter()
            .flat_map_iter(|word| self.votes_of(word))
            .collect();
    }

    fn votes_of(&self, word: &TypedWord) -> Vec<Tally> {
        let known = tokens(&word.readings[0].letters).flat_map(|token| {
            std::iter::repeat_n(self.spelling.is_in_vocabulary(token), token.len())
        });
        let glyphs = word.glyphs.clone().zip(self.shown(word).glyphs).zip(known);
        let votes = glyphs.map(|((at, glyph), known)| {
            let evidence = &self.evidence[at];
            let weight = match known {
                _ if evidence.said.is_some() || evidence.expected.is_some() || glyph.is_mark => 1.0,
                true => VOCABULARY_VOTE,
                false => return Tally::default(),
            };
            // Half of the old vote stays, or two glyphs would swap their letters for ever.
            let kept = if self.votes[at].0.is_empty() {
                0.0
            } else {
                0.3
            };
            let mut vote = word.letters_at(at - word.glyphs.start);
            vote.0
                .iter_mut()
                .for_each(|entry| entry.1 *= weight * (1.0 - kept));
            for (letter, old) in self.votes[at].0.iter().filter(|entry| entry.1 > 0.02) {
                vote.add(*letter, kept * old);
            }
            vote
        });
        votes.collect()
    }

    /// Uses the letters that are sure to mend the shapes and the baselines.
    fn regroup(&mut self) {
        let letters = self.words.iter().flat_map(|word| {
            (0..word.glyphs.len()).map(|at| {
                word.letters_at(at)
                    .best()
                    .filter(|best| best.1 > SURE)
                    .map(|best| best.0)
            })
        });
        let letters: Vec<_> = letters.collect();
        self.shapes = self.shapes.regroup(&self.samples, &letters);
        let mut rest = &letters[..];
        let by_line = self
            .lines
            .iter()
            .filter_map(|source| rest.split_off(..source.line.glyphs.len()));
        let by_line: Vec<_> = by_line.collect();
        let glyphs = self.lines.iter().map(|source| &source.line.glyphs[..]);
        self.heights = Heights::learn(glyphs.zip(by_line.iter().copied()));
        for (source, letters) in self.lines.iter_mut().zip(by_line) {
            self.heights.set_baselines(&mut source.line.glyphs, letters);
        }
    }
}

fn split(lines: &[Source]) -> Vec<TypedWord> {
    let mut words = Vec::new();
    let mut first = 0;
    for (line, source) in lines.iter().enumerate() {
        let mut at = 0;
        let runs = source.line.glyphs.chunk_by(|_, next| !next.starts_word);
        for length in runs
            .flat_map(|run| run.chunks(LONGEST_WORD))
            .map(<[_]>::len)
        {
            words.push(TypedWord {
                line,
                in_line: at..at + length,
                glyphs: first..first + length,
                answer: None,
                readings: Vec::new(),
            });
            at += length;
            first += length;
        }
    }
    words
}

/// A ditto mark and a small letter are nearly of a size, so the glyphs of a shape decide together.
fn agree_on_marks(lines: &mut [Source], shapes: &Shapes) {
    let mut marks = vec![0; shapes.sizes.len()];
    let glyphs = lines.iter().flat_map(|source| &source.line.glyphs);
    for (glyph, home) in glyphs.zip(&shapes.homes) {
        marks[*home] += usize::from(glyph.is_mark);
    }
    let mut homes = shapes.homes.iter();
    for source in lines {
        for (glyph, home) in source.line.glyphs.iter_mut().zip(&mut homes) {
            glyph.is_mark = 2 * marks[*home] > shapes.sizes[*home];
        }
        Heights::default().set_baselines(&mut source.line.glyphs, &[]);
    }
}

fn usual_distances(glyphs: &[(&Source, &Glyph)], shapes: &Shapes) -> Vec<f32> {
    let mut by_page = vec![Vec::new(); glyphs.last().map_or(0, |last| last.0.page + 1)];
    for ((source, _), near) in glyphs.iter().zip(&shapes.near) {
        by_page[source.page].extend(near.first().map(|near| near.distance));
    }
    let all = quantile(by_page.iter().flatten().copied(), 0.5).unwrap_or(0.0);
    // A page of dirt must not pass for worn type.
    let usual = |page: Vec<f32>| {
        quantile(page.into_iter(), 0.5)
            .unwrap_or(all)
            .min(2.0 * all)
    };
    by_page
        .into_iter()
        .map(|page| usual(page).max(LEAST_USUAL_DISTANCE))
        .collect()
}
