//! Writes out abbreviations that are the start or the skeleton of a known word.

use std::collections::BTreeSet;

use super::lexicon::{self, PEOPLE, PHRASES, is_one_of, shortens};
use super::morphology::{is_compound, is_first_part};
use super::names;
use super::parse::parse;
use super::respelling::{Respelling, in_case_of};
use super::statement::{Carried, Naming};
use super::token::{Class, TextToken};
use super::vocabulary::Vocabulary;
use crate::domain::regulation::Span;

/// Every combination of meanings is parsed, so their number is bounded.
const MOST_TRIALS: usize = 256;
const MEANINGS_TRIED: usize = 7;
/// Without a stop, a shorter start of a word is more likely another word.
const SHORTEST_BARE_START: usize = 4;
const LONGEST_ABBREVIATION: usize = 20;

#[derive(Clone)]
struct Expansion {
    word: String,
    /// The letters are the word's start, as against some letters of it.
    is_start: bool,
}

struct Trial {
    text: String,
    respellings: Vec<Respelling>,
    trouble: usize,
    /// It names no lever or window, which is what most steps are about.
    is_idle: bool,
    skeletons: usize,
}

/// The text with its abbreviations written out, if that leaves less `trouble`.
/// Where they can as well be read in another way, they are guesses.
pub fn written_out(
    text: &str,
    tokens: &[TextToken],
    carried: &Carried,
    trouble: impl Fn(&str) -> usize,
) -> Option<(String, Vec<Respelling>)> {
    let mut choices: Vec<Vec<(&TextToken, Expansion)>> = vec![Vec::new()];
    // Lower case first: a capital is more likely a post.
    let mut ordered: Vec<&TextToken> = tokens.iter().collect();
    ordered.sort_by_key(|token| token.text.starts_with(char::is_uppercase));
    for token in ordered {
        let mut meanings = expansions(token);
        meanings.truncate((MOST_TRIALS / choices.len()).saturating_sub(1));
        for earlier in choices.clone() {
            let with = |meaning: &Expansion| [&earlier[..], &[(token, meaning.clone())]].concat();
            choices.extend(meanings.iter().map(with));
        }
    }
    let mut trials: Vec<Trial> = (choices.into_iter())
        .filter_map(|choice| trial(text, choice, &trouble))
        .collect();
    let rank = |trial: &Trial| {
        (
            trial.trouble,
            trial.is_idle,
            trial.respellings.len(),
            trial.skeletons,
        )
    };
    let now = trials.first()?.trouble;
    trials.sort_by_key(rank);
    let best = trials.first()?;
    // It must make a clause, not merely be a word.
    let is_earned = best.trouble == 0 || best.trouble + best.respellings.len() < now;
    (best.trouble < now && is_earned).then_some(())?;
    let gist = |trial: &Trial| {
        let sentences = parse(&trial.text, &mut carried.clone()).into_iter();
        let said = sentences
            .flat_map(|sentence| sentence.statements)
            .map(|said| {
                let name = matches!(said.naming, Naming::Named(_)).then_some(said.naming);
                (said.verb, said.kind, name, said.state)
            });
        said.collect::<Vec<_>>()
    };
    let mut rivals = trials.iter().take_while(|trial| rank(trial) == rank(best));
    let is_guess = rivals.any(|rival| gist(rival) != gist(best));
    let respellings = best.respellings.iter().cloned();
    let respellings = respellings.map(|one| Respelling { is_guess, ..one });
    Some((best.text.clone(), respellings.collect()))
}

fn trial(
    original: &str,
    mut choice: Vec<(&TextToken, Expansion)>,
    trouble: impl Fn(&str) -> usize,
) -> Option<Trial> {
    choice.sort_by_key(|(token, _)| token.at.span.start);
    let (mut text, mut respellings, mut done) = (String::new(), Vec::new(), 0);
    for (token, meaning) in &choice {
        let Span { start, end } = token.at.span;
        let end = end + usize::from(original.get(end..)?.starts_with('.'));
        text += original.get(done..start)?;
        let mut word = in_case_of(&token.text, &meaning.word);
        word.extend(
            original[end..]
                .starts_with(char::is_alphanumeric)
                .then_some(' '),
        );
        respellings.push(Respelling {
            start: text.len(),
            worn: original.get(start..end)?.to_owned(),
            word: word.clone(),
            is_guess: false,
            is_abbreviation: true,
        });
        text += &word;
        done = end;
    }
    text += &original[done..];
    Some(Trial {
        trouble: trouble(&text),
        is_idle: !super::vocabulary::names_numbered(&text),
        skeletons: choice.iter().filter(|(_, one)| !one.is_start).count(),
        text,
        respellings,
    })
}

/// What a token may stand for: the likeliest first, and one word for each meaning.
fn expansions(token: &TextToken) -> Vec<Expansion> {
    let letters = token.word.replace('.', "");
    let is_capital = token.text.starts_with(char::is_uppercase);
    let is_name = is_one_of(&letters, PEOPLE)
        || (is_capital && (letters.len() == 1 || names::is_roman(&letters)));
    let is_word = token.class == Class::Word && letters.bytes().all(|c| c.is_ascii_lowercase());
    if !is_word || token.is_known || is_name || letters.len() > LONGEST_ABBREVIATION {
        return Vec::new();
    }
    let fits = |letters: &str, word: &str| {
        let has_vowel = letters[1..].contains(['a', 'e', 'i', 'o', 'u']);
        let is_long_start = letters.len() >= SHORTEST_BARE_START
            && word.starts_with(letters)
            && is_often_short(word);
        let fewest = if lexicon::noun(word).is_some() { 2 } else { 3 };
        letters.len() + 1 < word.len()
            && shortens(letters, word)
            && (token.stop || is_long_start || (!has_vowel && letters.len() >= fewest))
            && (word.starts_with(letters) || is_often_short(word))
    };
    // In "seinhdl" only the last part is short.
    let cuts = (0..letters.len()).filter(|&at| at == 0 || is_first_part(&letters[..at]));
    let mut found: Vec<(&str, Expansion)> = Vec::new();
    for (first, rest) in cuts.map(|at| letters.split_at(at)) {
        let words = lexicon::vocabulary().filter(|word| fits(rest, word));
        let words = words.filter(|word| {
            first.is_empty() || (lexicon::noun(word).is_some() && !is_compound(word))
        });
        found.extend(words.filter(|word| !is_one_of(word, "@rare")).map(|word| {
            let is_start = word.starts_with(rest);
            (
                word,
                Expansion {
                    word: format!("{first}{word}"),
                    is_start,
                },
            )
        }));
    }
    let vocabulary = Vocabulary::in_force();
    found.sort_by_key(|(word, meaning)| {
        let is_noun = lexicon::noun(word).is_some();
        let is_unused = vocabulary.count(word) == 0;
        (
            !(is_noun && word.len() <= "venster".len()),
            !meaning.is_start,
            !is_noun,
            is_unused,
            word.len(),
        )
    });
    let mut seen = BTreeSet::new();
    found.retain(|(word, _)| seen.insert(sense(word)));
    let found = found.into_iter().map(|(_, meaning)| meaning);
    found.take(MEANINGS_TRIED).collect()
}

/// The words of which typists leave out the vowels.
fn is_often_short(word: &str) -> bool {
    lexicon::noun(word).is_some()
        || lexicon::verb_form(word).is_some()
        || is_one_of(
            word,
            "veld|wordt|normaal|trein|wekkersein|moet|moeten|voorbij",
        )
        || is_one_of(word, lexicon::SPOTS)
}

/// Equal for words that would do the same in a clause.
fn sense(word: &str) -> String {
    let starts_phrase = PHRASES.by_first_word.contains_key(word);
    match (lexicon::noun(word), lexicon::verb_form(word)) {
        (Some(kind), _) => kind.to_string(),
        (_, Some(form)) if !starts_phrase => format!("{} {:?}", form.verb, form.particle),
        _ => word.to_owned(),
    }
}
