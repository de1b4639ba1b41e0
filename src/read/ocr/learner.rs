//! Learns a typewriter from its own pages.
//!
//! The network sees every glyph, and alike glyphs get their letter together. Each reading of the
//! words teaches the next, and what stays doubtful goes to the engine.

use std::ops::Range;

use rayon::prelude::*;

use super::Engine;
use super::alphabet::Alphabet;
use super::baseline::Heights;
use super::decode::{Hypothesis, decode};
use super::evidence::Clues;
use super::glyph_set::{GlyphSet, PageLine};
use super::labels::{GlyphVote, labels};
use super::opinion::opinions;
use super::query::{self, EngineAnswer, WordGlyphs};
use super::spelling::{Place, Speller, tokens};
use super::tally::LetterTally;

/// The glyphs in one line for the engine.
const QUERY_LENGTH: usize = 48;
/// A longer run without a space is cut, which bounds the work on one word.
const LONGEST_WORD: usize = 32;
/// A letter or word with this chance is sure.
const SURE: f32 = 0.9;
/// The proof that a glyph gives in a word of the vocabulary, and where the grammar foretold it.
const VOCABULARY_PROOF: f32 = 0.5;
const EXPECTED_PROOF: f32 = 1.5;
/// A shape with so much proof needs no more.
const SETTLING_PROOF: f32 = 2.5;

/// Glyphs between two spaces.
pub struct TypedWord {
    pub line: usize,
    column: Option<usize>,
    is_spaced_out: bool,
    /// Among the glyphs of its line, and among all.
    in_line: Range<usize>,
    pub glyphs: Range<usize>,
    pub answer: Option<EngineAnswer>,
    /// The likeliest first.
    pub readings: Vec<Hypothesis>,
}

impl TypedWord {
    fn place(&self) -> Place<'_> {
        let best = self.readings.first().filter(|best| best.chance > SURE);
        Place {
            column: self.column,
            is_spaced_out: self.is_spaced_out,
            counted: best.map_or(&[], |best| &best.letters),
        }
    }

    /// The chances of the letters of one of its glyphs.
    fn letters_at(&self, at: usize) -> LetterTally {
        let mut tally = LetterTally::default();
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
    pub lines: Vec<PageLine>,
    pub words: Vec<TypedWord>,
    pub glyph_set: GlyphSet,
    pub evidence: Vec<Clues>,
    votes: Vec<GlyphVote>,
    /// By shape.
    proofs: Vec<f32>,
    heights: Heights,
    pub spelling: Speller<'a>,
}

impl<'a> Learner<'a> {
    pub fn new(mut lines: Vec<PageLine>, spelling: Speller<'a>) -> Self {
        let typed = lines.iter().map(|source| &source.line);
        let glyphs = typed.flat_map(|line| line.glyphs.iter().map(|glyph| (&line.strip, glyph)));
        let (opinions, features) = opinions(&glyphs.collect::<Vec<_>>());
        let glyph_set = GlyphSet::new(&mut lines, &features);
        Self {
            words: split(&lines),
            evidence: opinions.into_iter().map(Clues::new).collect(),
            votes: Vec::new(),
            proofs: Vec::new(),
            heights: Heights::default(),
            spelling,
            lines,
            glyph_set,
        }
    }

    /// Takes in the texts that the grammar foretells for some lines.
    pub fn expect(&mut self, lines: &[(usize, String)]) {
        for (line, text) in lines {
            let first = self.words.partition_point(|word| word.line < *line);
            let words = self.words[first..]
                .iter()
                .take_while(|word| word.line == *line);
            let words: Vec<_> = words
                .filter(|word| self.shown(word).has_letters())
                .collect();
            if let [word] = words[..]
                && word.glyphs.len() == text.chars().count()
            {
                for (at, letter) in word.glyphs.clone().zip(text.chars()) {
                    self.evidence[at].expected = Some(letter);
                    self.votes[at] = foretold(letter);
                }
            }
        }
    }

    /// For each glyph of a word, whether it is read as part of a word of the vocabulary.
    pub fn in_vocabulary(&self, word: &TypedWord) -> impl Iterator<Item = bool> {
        tokens(&word.readings[0].letters).flat_map(|token| {
            std::iter::repeat_n(self.spelling.is_in_vocabulary(token), token.len())
        })
    }

    pub fn shown(&self, word: &TypedWord) -> WordGlyphs<'_> {
        let line = &self.lines[word.line].line;
        WordGlyphs {
            strip: &line.strip,
            glyphs: &line.glyphs[word.in_line.clone()],
        }
    }

    /// The letter of this glyph's shape is so well proven that the engine can add nothing.
    pub fn is_settled(&self, glyph: usize) -> bool {
        self.proofs[self.glyph_set.shapes.homes[glyph]] >= SETTLING_PROOF
    }

    pub fn ask(&mut self, chosen: &[usize], engine: &dyn Engine) -> Result<(), String> {
        let mut length = 0;
        let queries = chosen.chunk_by(|word, _| {
            length += self.words[*word].glyphs.len() + 1;
            length < QUERY_LENGTH || std::mem::take(&mut length) == 0
        });
        let queries: Vec<_> = queries.collect();
        let answers = queries.par_iter().map(|query| {
            let shown: Vec<_> = query
                .iter()
                .map(|word| self.shown(&self.words[*word]))
                .collect();
            query::ask(&shown, engine)
        });
        let answers: Vec<_> = answers.collect::<Result<_, _>>()?;
        for (word, answer) in chosen.iter().zip(answers.into_iter().flatten()) {
            let word = &mut self.words[*word];
            for (at, said) in word.glyphs.clone().zip(&answer.by_glyph) {
                self.evidence[at].said = *said;
            }
            word.answer = Some(answer);
        }
        Ok(())
    }

    /// Labels the shapes, reads every word by them, and lets the glyphs vote anew.
    pub fn read(&mut self) {
        let labels = labels(&self.glyph_set.shapes, &self.evidence, &self.votes);
        self.proofs = labels.iter().map(|label| label.proof).collect();
        let alphabet = Alphabet::new(&self.glyph_set, &self.heights, &labels);
        self.spelling
            .learn(&alphabet.counts, self.words.iter().map(TypedWord::place));
        let readings = self.words.par_iter().map(|word| {
            let glyphs = word.glyphs.clone().zip(self.shown(word).glyphs);
            let choices = glyphs.map(|(at, glyph)| alphabet.choices(at, glyph, &self.evidence[at]));
            decode(&choices.collect::<Vec<_>>(), &self.spelling, word.place())
        });
        let readings: Vec<_> = readings.collect();
        for (word, readings) in self.words.iter_mut().zip(readings) {
            word.readings = readings;
        }
        find_spaced_out(&mut self.words);
        self.votes = self
            .words
            .par_iter()
            .flat_map_iter(|word| self.votes_of(word))
            .collect();
    }

    fn votes_of(&self, word: &TypedWord) -> Vec<GlyphVote> {
        let glyphs = self.evidence[word.glyphs.clone()].iter().enumerate();
        let votes = glyphs
            .zip(self.in_vocabulary(word))
            .map(|((at, clues), known)| {
                clues.expected.map_or_else(
                    || GlyphVote {
                        letters: word.letters_at(at),
                        proof: if known { VOCABULARY_PROOF } else { 0.0 },
                    },
                    foretold,
                )
            });
        votes.collect()
    }

    /// Uses the letters that are sure to mend the baselines.
    pub fn level(&mut self) {
        let letters = self.words.iter().flat_map(|word| {
            (0..word.glyphs.len()).map(|at| {
                word.letters_at(at)
                    .best()
                    .filter(|best| best.1 > SURE)
                    .map(|best| best.0)
            })
        });
        let letters: Vec<_> = letters.collect();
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

/// Marks the words that have two lone small letters close by in their line.
fn find_spaced_out(words: &mut [TypedWord]) {
    for line in words.chunk_by_mut(|a, b| a.line == b.line) {
        let is_lone = |word: &TypedWord| matches!(word.readings[0].letters[..], [one] if one.value.is_lowercase() && one.value != 'l');
        let lone: Vec<_> = line.iter().map(is_lone).collect();
        for (at, word) in line.iter_mut().enumerate() {
            let near = at.saturating_sub(2)..(at + 3).min(lone.len());
            word.is_spaced_out = near.filter(|other| *other != at && lone[*other]).count() >= 2;
        }
    }
}

fn foretold(letter: char) -> GlyphVote {
    GlyphVote {
        letters: LetterTally(vec![(letter, 1.0)]),
        proof: EXPECTED_PROOF,
    }
}

fn split(lines: &[PageLine]) -> Vec<TypedWord> {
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
                column: source.column,
                is_spaced_out: false,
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
