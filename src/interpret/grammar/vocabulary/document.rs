//! What a document says about its own words: its list of abbreviations, and its posts.

use std::sync::LazyLock;

use regex::Regex;

use super::super::lexicon::{self, PEOPLE, POSTS, is_one_of};
use super::super::token::{Class, TextToken, bare_tokens, fold};
use super::super::{names, pattern, plain};
use super::rewrite::is_understood;
use crate::domain::regulation::{Term, TermKind};

/// "kr. = krukje", "hdl: handel", "vr. betekent venster".
static DEFINITION: LazyLock<Regex> = LazyLock::new(|| {
    pattern(
        r"(?:^|[\s,;(])(\p{L}[\p{L}.]{0,9}) ?(=|: |\t| - | betekent | staat voor ) ?(\p{L}[\p{L} -]*?) ?(?:[,;.()\t]|$)",
    )
});

/// The entries that a row of a document gives. Its cells are parted by tabs.
pub fn own_terms(row: &str) -> Vec<Term> {
    let cells: Vec<String> = row.split('\t').map(plain).collect();
    let row = cells.join("\t").replace("**", "");
    let row = row.trim().replace("\t=\t", " = ");
    let mut found = Vec::new();
    let mut from = 0;
    while let Some(parts) = DEFINITION.captures_at(&row, from) {
        let (word, meaning) = (&parts[1], &parts[3]);
        let term = definition(word, meaning, matches!(parts[2].trim(), "" | ":" | "-"));
        let last = parts.get(if term.is_some() { 3 } else { 1 });
        from = last.map_or(row.len(), |part| part.end());
        found.extend(term);
    }
    for cell in &cells {
        found.extend(bare_tokens(cell).windows(2).filter_map(named_post));
    }
    found
}

pub fn own(word: &str, is: TermKind, meaning: &str) -> Term {
    Term {
        word: word.to_owned(),
        is,
        meaning: meaning.to_owned(),
        from_document: true,
    }
}

/// `is_loose` says that no "=" stands between them, so that they may be an actor and his step.
fn definition(word: &str, meaning: &str, is_loose: bool) -> Option<Term> {
    let bare = word.trim_end_matches('.');
    let is_capital = bare.starts_with(char::is_uppercase);
    let is_party = is_capital && names::party(bare).is_some();
    let letters = fold(bare).replace('.', "");
    let words = bare_tokens(meaning);
    // "V" for blokvenster is short for its last part.
    let shortens = lexicon::shortens(&letters, &fold(meaning))
        || matches!(&words[..], [only] if only.word.get(1..).is_some_and(|rest| {
            (0..rest.len()).filter_map(|at| rest.get(at..)).any(|part| {
                lexicon::noun(part).is_some() && lexicon::shortens(&letters, part)
            })
        }));
    if lexicon::knows(&fold(bare)) || (is_loose && !shortens) {
        return None;
    }
    let is_someone = |token: &TextToken| {
        [POSTS, PEOPLE]
            .iter()
            .any(|class| is_one_of(token.head(), class))
    };
    if words.iter().take(2).any(is_someone) {
        return (!is_party).then(|| own(bare, TermKind::Post, ""));
    }
    let is_noun = matches!(&words[..], [only] if lexicon::noun(only.head()).is_some());
    let may_be_step = is_loose && is_party && !word.ends_with('.') && !is_noun;
    (!may_be_step && is_understood(meaning)).then(|| own(word, TermKind::Means, meaning))
}

/// After "post Noord", a bare "Noord" is that post too.
fn named_post(pair: &[TextToken]) -> Option<Term> {
    let name = &pair[1];
    let is_name = name.class == Class::Word
        && !name.is_known
        && name.text.starts_with(char::is_uppercase)
        && pair.iter().any(|it| it.text.contains(char::is_lowercase))
        && name.text.chars().all(char::is_alphabetic)
        && names::party(&name.text).is_none();
    (is_one_of(&pair[0].word, POSTS) && is_name)
        .then(|| own(&names::capitalised(&name.text), TermKind::Post, ""))
}
