//! Lists the words of a regulation that are not understood, and those that they may mean.

use std::collections::{BTreeMap, BTreeSet};

use strum::IntoEnumIterator;

use super::super::lexicon::{self, PHRASES, WordMeaning};
use super::super::token::{CellRole, Class, TextToken, fold};
use super::super::{names, plain};
use super::Vocabulary;
use super::file::{check_term, taught_term};
use super::rewrite::pattern_of;
use super::tokens;
use crate::domain::codes::Code;
use crate::domain::regulation::{Finding, Kind, Reading, Regulation, TermKind};

/// A word or phrase that one entry of a vocabulary would mend.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UnknownWords<K> {
    /// With a capital only if it always has one.
    pub words: String,
    /// The findings about it, each with the words as they stand there.
    pub places: Vec<(K, String)>,
}

/// The words that some findings are about, the most frequent first. Where every word of a clause
/// is known, the clause itself is listed.
pub fn unknown_words<'a, K: Copy>(
    regulation: &Regulation,
    findings: impl Iterator<Item = (K, &'a Finding)>,
) -> Vec<UnknownWords<K>> {
    let mut found: BTreeMap<String, Vec<(K, String)>> = BTreeMap::new();
    let mut add = |key, words: &str| {
        let places = found.entry(fold(&plain(words))).or_default();
        places.push((key, words.to_owned()));
    };
    let (mut clauses, mut guesses) = (Vec::new(), Vec::new());
    Vocabulary::of(regulation).apply(|| {
        for (key, finding) in findings {
            let text = &finding.reading;
            if finding.code == Code::ActorUnknown {
                add(key, text);
            } else if finding.code == Code::NotUnderstood {
                clauses.extend(strange_runs(text).into_iter().map(|run| (key, text, run)));
            } else if finding.code == Code::WordGuessed
                && let Some(cell) = finding.cell.as_ref().and_then(|it| regulation.reading(it))
            {
                guesses.extend(replaced(cell).map(|token| (key, &cell.raw, vec![token])));
            }
        }
    });
    // On a scan, a guess that is made once is worn type sooner than a word.
    let mut counts: BTreeMap<String, usize> = BTreeMap::new();
    for (_, _, run) in &guesses {
        *counts.entry(run[0].word.clone()).or_default() += 1;
    }
    guesses.retain(|(_, _, run)| regulation.pages.is_empty() || counts[&run[0].word] > 1);
    clauses.extend(guesses);

    // A word that is unknown by itself is one thing to do, whatever stands beside it elsewhere.
    let alone: BTreeSet<&str> = (clauses.iter())
        .filter(|(_, _, run)| run.len() == 1)
        .map(|(_, _, run)| run[0].word.as_str())
        .collect();
    let is_alone = |token: &TextToken| !token.is_known && alone.contains(token.word.as_str());
    for (key, text, run) in &clauses {
        for part in run.chunk_by(|one, next| !is_alone(one) && !is_alone(next)) {
            let span = part[0].at.to(part[part.len() - 1].at).span;
            add(*key, span.of(text).unwrap_or_default());
        }
    }
    // What cannot be taught, or has been, is a fault of the step.
    let terms = regulation.vocabulary.iter();
    let taught: BTreeSet<String> = terms.map(|term| pattern_of(&term.word)).collect();
    let can_be_taught = |words: &str| {
        check_term(&taught_term(words, TermKind::Nothing, "")).is_ok()
            && !taught.contains(&pattern_of(words))
    };
    let described = |places: Vec<(K, String)>| {
        // Small letters sort after capitals.
        let words = plain(places.iter().map(|(_, words)| words).max()?);
        can_be_taught(&words).then_some(UnknownWords { words, places })
    };
    let mut found: Vec<_> = found.into_values().filter_map(described).collect();
    found.sort_by_key(|unknown| std::cmp::Reverse(unknown.places.len()));
    found
}

/// The unknown words of a cell for which others were put.
fn replaced(cell: &Reading) -> impl Iterator<Item = TextToken> {
    let kept = tokens(&cell.text, CellRole::Text);
    let raw = tokens(&cell.raw, CellRole::Text).into_iter();
    raw.filter(move |token| {
        token.class == Class::Word && !token.is_known && kept.iter().all(|it| it.word != token.word)
    })
}

fn strange_runs(text: &str) -> Vec<Vec<TextToken>> {
    let tokens = tokens(text, CellRole::Text);
    let is_wording = |token: &TextToken| {
        let is_party =
            token.text.starts_with(char::is_uppercase) && names::party(&token.text).is_some();
        token.class == Class::Word && !token.has_digit() && !is_party
    };
    let strange = tokens.split(|token| token.is_known || !is_wording(token));
    let mut runs: Vec<_> = strange.filter(|run| !run.is_empty()).collect();
    if runs.is_empty() {
        let known = tokens.split(|token| !is_wording(token));
        // One known word is no phrase, and teaching it would spoil the steps that are understood.
        runs.extend(
            known
                .filter(|run| run.len() > 1)
                .max_by_key(|run| run.len()),
        );
    }
    runs.into_iter().map(<[_]>::to_vec).collect()
}

/// The usual word for each thing that the grammar tells apart. Any other known word will do too.
pub struct KnownWords {
    pub devices: Vec<&'static str>,
    pub verbs: Vec<&'static str>,
    /// Positions, colours, and the small words that go with a verb.
    pub others: Vec<&'static str>,
}

pub fn known_words() -> KnownWords {
    let nouns = lexicon::vocabulary().filter_map(|word| Some((lexicon::noun(word)?, word)));
    let nouns: Vec<_> = nouns.collect();
    let usual_noun = |kind: Kind| {
        let own = nouns.iter().filter(|(of, _)| *of == kind).map(|it| it.1);
        own.min_by_key(|word| (*word != kind.nouns()[1], word.len()))
    };
    let is_other = |word: &&'static str| {
        let mut phrases = PHRASES.by_first_word.get(word).into_iter().flatten();
        phrases.any(|&(pattern, meaning)| match meaning {
            WordMeaning::Cue(cue) => cue == *word && !pattern.contains(' '),
            WordMeaning::Colour(_) => pattern.split('|').next() == Some(word),
            _ => false,
        })
    };
    let is_verb = |word: &&str| lexicon::verb(word) == Some(word);
    KnownWords {
        devices: Kind::iter().filter_map(usual_noun).collect(),
        verbs: lexicon::vocabulary().filter(is_verb).collect(),
        others: lexicon::vocabulary().filter(is_other).collect(),
    }
}
