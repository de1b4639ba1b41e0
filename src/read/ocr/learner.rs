//! Learns a typewriter from its own pages.
//!
//! The engine reads a few words with each shape, all words are read from the shapes, and those
//! that stay doubtful go to the engine in turn.

use std::ops::Range;

use rayon::prelude::*;

use super::Engine;
use super::alphabet::{Alphabet, GlyphVote, LetterTally};
use super::baseline::Heights;
use super::decode::{Hypothesis, decode};
use super::evidence::Clues;
use super::glyph_set::{GlyphSet, PageLine};
use super::query::{self, EngineAnswer, WordGlyphs};
use super::spelling::{Character, Speller, tokens};

/// The glyphs in one line for the engine.
const QUERY_LENGTH: usize = 48;
/// A longer run without a space is cut, which bounds the work on one word.
const LONGEST_WORD: usize = 32;
/// A letter or word with this chance is sure.
const SURE: f32 = 0.9;
/// The vote of a glyph that only the vocabulary has labelled.
const VOCABULARY_VOTE: f32 = 0.5;
/// A shape with so many votes needs no more.
const SETTLING_VOTES: usize = 5;
/// The vote of a glyph that the grammar foretold.
const EXPECTED_VOTE: f32 = 1.5;
/// So much of a vote stays when it is cast again, or two glyphs would swap their letters for ever.
const INERTIA: f32 = 0.3;

/// Glyphs between two spaces.
pub struct TypedWord {
    pub line: usize,
    /// Among the glyphs of its line, and among all.
    in_line: Range<usize>,
    pub glyphs: Range<usize>,
    pub answer: Option<EngineAnswer>,
    /// The likeliest first.
    pub readings: Vec<Hypothesis>,
}

impl TypedWord {
    fn sure(&self) -> &[Character] {
        let best = self.readings.first().filter(|best| best.chance > SURE);
        best.map_or(&[], |best| &best.letters)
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
    voters: Vec<usize>,
    heights: Heights,
    pub spelling: Speller<'a>,
}

impl<'a> Learner<'a> {
    pub fn new(mut lines: Vec<PageLine>, spelling: Speller<'a>) -> Self {
        let glyph_set = GlyphSet::new(&mut lines);
        Self {
            words: split(&lines),
            evidence: vec![Clues::default(); glyph_set.samples.len()],
            votes: vec![GlyphVote::default(); glyph_set.samples.len()],
            voters: Vec::new(),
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
                    self.votes[at] = GlyphVote::new(letter, EXPECTED_VOTE, false);
                }
            }
        }
    }

    pub fn shown(&self, word: &TypedWord) -> WordGlyphs<'_> {
        let line = &self.lines[word.line].line;
        WordGlyphs {
            strip: &line.strip,
            glyphs: &line.glyphs[word.in_line.clone()],
        }
    }

    /// So many glyphs have voted on this glyph's shape that one more changes nothing.
    pub fn is_settled(&self, glyph: usize) -> bool {
        self.voters[self.glyph_set.shapes.homes[glyph]] >= SETTLING_VOTES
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
                if let Some(said) = said.filter(|_| self.evidence[at].expected.is_none()) {
                    self.votes[at] = GlyphVote::new(said.letter, said.chance, true);
                }
            }
            word.answer = Some(answer);
        }
        Ok(())
    }

    /// Reads every word from the shapes, and lets the labelled glyphs vote anew.
    pub fn read(&mut self) {
        let alphabet = Alphabet::new(
            &self.glyph_set,
            &self.heights,
            &self.votes,
            self.spelling.has_grammar(),
        );
        self.spelling
            .learn(&alphabet.counts, self.words.iter().map(TypedWord::sure));
        let readings = self.words.par_iter().map(|word| {
            let glyphs = word.glyphs.clone().zip(self.shown(word).glyphs);
            let choices = glyphs.map(|(at, glyph)| alphabet.choices(at, glyph, &self.evidence[at]));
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
        self.voters = vec![0; self.glyph_set.shapes.sizes.len()];
        for (vote, home) in self.votes.iter().zip(&self.glyph_set.shapes.homes) {
            self.voters[*home] += usize::from(!vote.letters.0.is_empty());
        }
    }

    fn votes_of(&self, word: &TypedWord) -> Vec<GlyphVote> {
        let known = tokens(&word.readings[0].letters).flat_map(|token| {
            std::iter::repeat_n(self.spelling.is_in_vocabulary(token), token.len())
        });
        let glyphs = word.glyphs.clone().zip(self.shown(word).glyphs).zip(known);
        let votes = glyphs.map(|((at, glyph), known)| {
            let (evidence, old) = (&self.evidence[at], &self.votes[at]);
            let weight = match known {
                _ if evidence.expected.is_some() => return old.clone(),
                _ if evidence.said.is_some() || glyph.is_mark => 1.0,
                true => VOCABULARY_VOTE,
                false => return GlyphVote::default(),
            };
            let kept = if old.letters.0.is_empty() {
                0.0
            } else {
                INERTIA
            };
            let mut letters = word.letters_at(at - word.glyphs.start);
            letters
                .0
                .iter_mut()
                .for_each(|entry| entry.1 *= weight * (1.0 - kept));
            for (letter, old) in old.letters.0.iter().filter(|entry| entry.1 > 0.02) {
                letters.add(*letter, kept * old);
            }
            GlyphVote {
                letters,
                is_engine_only: !known,
            }
        });
        votes.collect()
    }

    /// Uses the letters that are sure to mend the shapes and the baselines.
    pub fn regroup(&mut self) {
        let letters = self.words.iter().flat_map(|word| {
            (0..word.glyphs.len()).map(|at| {
                word.letters_at(at)
                    .best()
                    .filter(|best| best.1 > SURE)
                    .map(|best| best.0)
            })
        });
        let letters: Vec<_> = letters.collect();
        self.glyph_set.shapes = self
            .glyph_set
            .shapes
            .regroup(&self.glyph_set.samples, &letters);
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
