//! From the text of a step, with one track's value filled in, to its sentences.

use super::cache::BoundedCache;
use super::clause::clauses;
use super::constituent::{Constituent, PhraseKind};
use super::lexicon::WordMeaning;
use super::meaning::{bare, sentence};
use super::phrase::phrases;
use super::statement::{Carried, Filling, Gap, Sentence, Statement};
use super::token::{CellRole, Class, TextToken};
use super::vocabulary::tokens;
use crate::domain::regulation::{Mode, Party, Verb};

pub fn parse(text: &str, carried: &mut Carried) -> Vec<Sentence> {
    remembered(text, None, carried)
}

/// Parses the text with a value standing in the gap that it is meant for.
pub fn parse_with(text: &str, value: &str, carried: &mut Carried) -> Vec<Sentence> {
    remembered(text, Some(value), carried)
}

fn remembered(text: &str, value: Option<&str>, carried: &mut Carried) -> Vec<Sentence> {
    type ParseKey = (String, Option<String>, Carried);
    thread_local!(static PARSED: BoundedCache<ParseKey, (Vec<Sentence>, Carried)> = BoundedCache::new());
    let question = (text.to_owned(), value.map(str::to_owned), carried.clone());
    let answer = || {
        let words = match value {
            Some(value) => filled(text, value, carried),
            None => tokens(text, CellRole::Text),
        };
        let mut after = carried.clone();
        (sentences(&words, &mut after), after)
    };
    let (found, after) = PARSED.with(|parsed| parsed.get(question, answer));
    *carried = after;
    found
}

fn filled(text: &str, value: &str, carried: &Carried) -> Vec<TextToken> {
    let mut words = tokens(text, CellRole::Text);
    let open = parse(text, &mut carried.clone());
    let gaps: Vec<&Gap> = open
        .iter()
        .filter_map(|sentence| sentence.gap.as_ref())
        .collect();
    let value = tokens(value, CellRole::Value);
    let fillings = match one_name_repeated(&value).filter(|_| gaps.len() > 1) {
        Some(name) => gaps.iter().map(|&gap| (gap, vec![name.clone()])).collect(),
        None => Vec::from_iter(main_gap(&open).map(|gap| (gap, value))),
    };
    for (gap, value) in fillings.into_iter().rev() {
        let value = match gap.filling {
            Filling::Device(kind) if kind.is_inscribed() => {
                inscriptions(value, &words[..gap.token])
            }
            _ => value,
        };
        words.splice(gap.token..gap.token, value);
    }
    words
}

/// The gap that a row of values fills: the last that must be filled, else the last.
pub fn main_gap(sentences: &[Sentence]) -> Option<&Gap> {
    let gaps = sentences
        .iter()
        .filter_map(|sentence| sentence.gap.as_ref());
    gaps.max_by_key(|gap| gap.required)
}

/// Whether a value says that its step does not apply.
pub fn is_dash(value: &str) -> bool {
    if matches!(value.trim(), "..." | "…") {
        return true;
    }
    let words = tokens(value, CellRole::Value);
    let is_stroke = |token: &TextToken| {
        token.class == Class::Dash
            || matches!(&*token.text, "_" | "=" | "~" | "/")
            || super::lexicon::is_one_of(&token.word, "@dash")
    };
    !words.is_empty() && words.iter().all(is_stroke)
}

/// "sein K3 K3": the cells of several lines were read as one, and name one signal.
fn one_name_repeated(value: &[TextToken]) -> Option<&TextToken> {
    let names: Vec<_> = value
        .iter()
        .filter(|token| !super::lexicon::knows(&token.word))
        .collect();
    let (last, earlier) = names.split_last()?;
    (!earlier.is_empty() && earlier.iter().all(|name| name.word == last.word)).then_some(last)
}

/// In a track column an inscription may stand without its quotes.
fn inscriptions(value: Vec<TextToken>, before: &[TextToken]) -> Vec<TextToken> {
    let is_field = before.last().is_some_and(|token| token.word == "veld");
    if is_field || value.iter().any(|token| token.class == Class::Inscription) {
        return value;
    }
    let quoted = |words: &[TextToken]| {
        let first = words.first()?;
        let text = super::cursor::spelled(words);
        Some(TextToken {
            class: Class::Inscription,
            word: super::token::fold(&text),
            text,
            at: first.at.to(words.last()?.at),
            ..first.clone()
        })
    };
    value
        .split(|token| token.word == "en")
        .filter_map(quoted)
        .collect()
}

fn sentences(tokens: &[TextToken], carried: &mut Carried) -> Vec<Sentence> {
    let phrases = phrases(tokens, carried.subject.is_some());
    let by_train = carried.subject.as_ref().is_some_and(Party::is_train);
    let mut found: Vec<Sentence> = Vec::new();
    let mut after_or = false;
    for clause in clauses(&phrases, by_train) {
        let is_or = |content: &PhraseKind| matches!(content, PhraseKind::Fixed(WordMeaning::Or));
        after_or |= clause
            .phrases
            .first()
            .is_some_and(|phrase| is_or(&phrase.content));
        let starts_anew = clause.phrases.first().is_some_and(|first| {
            let before = first.range.start.checked_sub(1).map(|at| &tokens[at]);
            first.starts_line || before.is_none_or(|last| last.stop && last.text.len() > 1)
        });
        if starts_anew
            && carried.condition_is_used
            && clause.frame.is_some_and(|frame| frame.is_act())
        {
            carried.condition = None;
        }
        let is_condition = |phrase: &&Constituent| matches!(phrase.content, PhraseKind::Condition);
        for condition in clause.phrases.iter().filter(is_condition) {
            let own = condition_of(&tokens[condition.range.clone()]);
            let waiting = carried
                .condition
                .take()
                .filter(|_| !carried.condition_is_used);
            carried.condition =
                Some(waiting.map_or(own.clone(), |first| format!("{first}, {own}")));
            carried.condition_is_used = false;
        }
        let Some(mut sentence) = sentence(&clause, tokens, carried) else {
            continue;
        };
        put_under_condition(&mut sentence, carried);
        if let Some(earlier) = found.last_mut().filter(|_| std::mem::take(&mut after_or)) {
            for (choice, number) in [(earlier, 1), (&mut sentence, 2)] {
                choice
                    .statements
                    .iter_mut()
                    .for_each(|said| said.mode = Mode::Either(number));
            }
        }
        found.push(sentence);
    }
    // A condition that nothing follows is that of the clause before it, or else stands by itself.
    let is_condition = |phrase: &&Constituent| matches!(phrase.content, PhraseKind::Condition);
    if let Some(last) = phrases
        .iter()
        .rfind(is_condition)
        .filter(|_| !carried.condition_is_used)
    {
        if let Some(sentence) = found.last_mut() {
            put_under_condition(sentence, carried);
        }
        if !carried.condition_is_used {
            let remark = Statement {
                content: Some(last.at),
                ..bare(Verb::Remark, carried, last.at)
            };
            found.push(Sentence {
                statements: vec![remark],
                gap: None,
                calls: Vec::new(),
                unknown: Vec::new(),
                at: last.at,
            });
        }
    }
    found
}

/// In lower case at its start, so that one condition has one wording wherever it stands.
fn condition_of(words: &[TextToken]) -> String {
    let text = super::cursor::spelled(words).replace(" ,", ",");
    let (first, rest) = text.split_once(' ').unwrap_or((&text, ""));
    format!("{} {rest}", first.to_lowercase())
}

fn put_under_condition(sentence: &mut Sentence, carried: &mut Carried) {
    for said in sentence
        .statements
        .iter_mut()
        .filter(|_| carried.condition.is_some())
    {
        said.condition.clone_from(&carried.condition);
        if said.mode == Mode::Always {
            said.mode = Mode::Conditional;
        }
    }
    carried.condition_is_used |= carried.condition.is_some() && !sentence.statements.is_empty();
}
