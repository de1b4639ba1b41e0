//! Lists the words of a regulation that are not understood.

use std::collections::BTreeMap;

use super::super::names;
use super::super::token::{CellRole, Class, TextToken, tokens};
use super::Vocabulary;
use crate::domain::codes::Code;
use crate::domain::regulation::{CellRef, Regulation, Span};

/// A word or phrase that one entry of a vocabulary would mend.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UnknownWords {
    /// In lower case, unless it is an actor.
    pub words: String,
    /// The cells in which it stands, and where in their text.
    pub places: Vec<(CellRef, Span)>,
}

/// The most frequent first. Where every word of a clause is known, the clause itself is listed.
pub fn unknown_words(regulation: &Regulation) -> Vec<UnknownWords> {
    let mut found: BTreeMap<String, Vec<(CellRef, Span)>> = BTreeMap::new();
    Vocabulary::of(regulation).apply(|| {
        for finding in &regulation.findings {
            let (Some(cell), text) = (&finding.cell, &finding.reading) else {
                continue;
            };
            let whole = Span {
                start: 0,
                end: text.len(),
            };
            let spans = match &finding.code {
                code if *code == Code::ActorUnknown => vec![whole],
                code if *code == Code::NotUnderstood => strange_runs(text),
                _ => continue,
            };
            let offset = finding.span.map_or(0, |span| span.start);
            for span in spans {
                let words = super::super::plain(span.of(text).unwrap_or_default());
                let is_actor = finding.code == Code::ActorUnknown;
                let words = if is_actor {
                    words
                } else {
                    words.to_lowercase()
                };
                let span = Span {
                    start: span.start + offset,
                    end: span.end + offset,
                };
                found.entry(words).or_default().push((cell.clone(), span));
            }
        }
    });
    let mut found: Vec<_> = (found.into_iter())
        .map(|(words, places)| UnknownWords { words, places })
        .collect();
    found.sort_by_key(|unknown| std::cmp::Reverse(unknown.places.len()));
    found
}

fn strange_runs(text: &str) -> Vec<Span> {
    let tokens = tokens(text, CellRole::Text);
    let is_wording = |token: &TextToken| {
        let is_party =
            token.text.starts_with(char::is_uppercase) && names::party(&token.text).is_some();
        token.class == Class::Word && !token.has_digit() && !is_party
    };
    let span = |run: &[TextToken]| Some(run.first()?.at.to(run.last()?.at).span);
    let strange = tokens.split(|token| token.is_known || !is_wording(token));
    let strange: Vec<Span> = strange.filter_map(span).collect();
    if !strange.is_empty() {
        return strange;
    }
    let runs = tokens.split(|token| !is_wording(token));
    Vec::from_iter(runs.max_by_key(|run| run.len()).and_then(span))
}
