//! Learns a typewriter from its own pages.
//!
//! The network sees a few glyphs of each shape, and all words are read from the shapes. What the
//! vocabulary does not confirm goes to the network too, and what stays doubtful to the engine.

use std::ops::Range;

use rayon::prelude::*;

use super::Engine;
use super::alphabet::{Alphabet, GlyphVote};
use super::baseline::Heights;
use super::decode::{Hypothesis, decode};
use super::evidence::Clues;
use super::glyph_set::{GlyphSet, PageLine};
use super::opinion::opinions;
use super::query::{self, EngineAnswer, WordGlyphs};
use super::spelling::{Character, Speller, tokens};
use super::tally::LetterTally;

/// The glyphs in one line for the engine.
const QUERY_LENGTH: usize = 48;
/// A longer run without a space is cut, which bounds the work on one word.
const LONGEST_WORD: usize = 32;
/// A letter or word with this chance is sure.
const SURE: f32 = 0.9;
/// The vote of a glyph that only the vocabulary has labelled.
const VOCABULARY_VOTE: f32 = 0.5;
/// A shape that the engine or the vocabulary has labelled so often needs no more.
const SETTLING_VOTES: usize = 5;
/// The vote of a glyph that the grammar foretold.
const EXPECTED_VOTE: f32 = 1.5;
/// So much of a vote is the glyph's own clues. Without it a shape would talk itself into certainty.
const OWN_SHARE: f32 = 0.5;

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
                    self.votes[at] = GlyphVote::foretold(letter, EXPECTED_VOTE);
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

    /// So many glyphs have voted on this glyph's shape that one more changes nothing.
    pub fn is_settled(&self, glyph: usize) -> bool {
        self.voters[self.glyph_set.shapes.homes[glyph]] >= SETTLING_VOTES
    }

    /// Shows some glyphs, in rising order, to the network.
    pub fn examine(&mut self, chosen: &[usize]) {
        let lines = self.lines.iter().map(|source| &source.line);
        let glyphs: Vec<_> = lines
            .flat_map(|line| line.glyphs.iter().map(|glyph| (&line.strip, glyph)))
            .collect();
        let shown: Vec<_> = chosen.iter().map(|at| glyphs[*at]).collect();
        for (&at, opinion) in chosen.iter().zip(opinions(&shown)) {
            self.evidence[at].opinion = Some(opinion);
            self.votes[at] = GlyphVote::by_looks(self.evidence[at].verdict(glyphs[at].1));
        }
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
            let glyphs = &self.lines[word.line].line.glyphs[word.in_line.clone()];
            for ((at, glyph), said) in word.glyphs.clone().zip(glyphs).zip(&answer.by_glyph) {
                let clues = &mut self.evidence[at];
                clues.said = *said;
                if said.is_some() && clues.expected.is_none() {
                    self.votes[at] = GlyphVote::by_looks(clues.verdict(glyph));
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
        let homes = &self.glyph_set.shapes.homes;
        for ((vote, clues), home) in self.votes.iter().zip(&self.evidence).zip(homes) {
            let is_confirmed = !vote.is_by_looks && !vote.letters.0.is_empty();
            self.voters[*home] += usize::from(is_confirmed || clues.said.is_some());
        }
    }

    fn votes_of(&self, word: &TypedWord) -> Vec<GlyphVote> {
        let known = self.in_vocabulary(word);
        let glyphs = word.glyphs.clone().zip(self.shown(word).glyphs).zip(known);
        let votes = glyphs.map(|((at, glyph), known)| {
            let clues = &self.evidence[at];
            let mut letters = word.letters_at(at - word.glyphs.start);
            if clues.expected.is_some() {
                self.votes[at].clone()
            } else if known {
                letters.scale(if clues.is_seen() {
                    1.0
                } else {
                    VOCABULARY_VOTE
                });
                GlyphVote {
                    letters,
                    is_by_looks: false,
                }
            } else if clues.is_seen() {
                let own = OWN_SHARE;
                letters.scale(1.0 - own);
                for (letter, chance) in clues.verdict(glyph).0 {
                    letters.add(letter, own * chance);
                }
                GlyphVote::by_looks(letters)
            } else {
                GlyphVote::default()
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
