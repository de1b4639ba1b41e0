//! Finds the cells that may hold the misreading that was just corrected.

use super::text::{locate, only, words};
use crate::domain::origin::Origin;
use crate::domain::regulation::{CellRef, DecisionKind, Part, Reading, Regulation, Status};
use crate::interpret::grammar;

/// A cell, and what it says if it was misread in the same way.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LookAlike {
    pub cell: CellRef,
    pub text: String,
    /// Its image allows that text too, or its word is no word. The others were merely read as the
    /// same shapes, and are never corrected unseen.
    pub is_likely: bool,
}

/// The one letter that became another, at one place or more.
fn substitution(before: &str, after: &str) -> Option<(char, char)> {
    let letters =
        |text: &str| -> Vec<char> { text.chars().filter(|c| !c.is_whitespace()).collect() };
    let (before, after) = (letters(before), letters(after));
    let is_aligned = before.len() == after.len();
    let mut pairs = before
        .into_iter()
        .zip(after)
        .filter(|(old, new)| old != new);
    let first = pairs.next()?;
    (is_aligned && pairs.all(|pair| pair == first)).then_some(first)
}

/// The one word that became another.
fn changed_word<'a>(before: &'a str, after: &'a str) -> Option<(&'a str, &'a str)> {
    let changed = words(before)
        .zip(words(after))
        .filter(|(old, new)| old != new);
    only(changed).filter(|_| words(before).count() == words(after).count())
}

/// Whether a word is neither one of the language nor a device's name.
fn is_misspelt(word: &str) -> bool {
    let lower = word.to_lowercase();
    word.chars().filter(|c| c.is_lowercase()).count() > 2
        && grammar::vocabulary().all(|known| known != lower)
}

/// The other cells to which the latest decision may apply, the likely ones first.
pub fn look_alikes(regulation: &Regulation) -> Vec<LookAlike> {
    let Some(decision) = (regulation.decisions.last())
        .filter(|it| matches!(it.kind, DecisionKind::Accept | DecisionKind::Value))
    else {
        return Vec::new();
    };
    let letter = substitution(&decision.before, &decision.after);
    let word = changed_word(&decision.before, &decision.after);
    let is_misspelling = word.is_some_and(|(old, _)| is_misspelt(old));

    let offer = |reading: &Reading| {
        let mut others = reading.alternatives.iter().map(|other| &other.text);
        let allowed =
            others.find(|other| letter.is_some() && substitution(&reading.text, other) == letter);
        allowed.map(|text| (text.clone(), true)).or_else(|| {
            let (old, new) = word?;
            let text = locate(old, &reading.text)?.replaced(&reading.text, new)?;
            let has_shapes = letter.is_some() && reading.origin().and_then(Origin::page).is_some();
            (is_misspelling || has_shapes).then_some((text, is_misspelling))
        })
    };
    let is_decided = |cell: &CellRef| {
        regulation
            .decisions
            .iter()
            .any(|it| it.cell.as_ref() == Some(cell))
    };
    let mut offers: Vec<_> = (regulation.procedures.iter())
        .flat_map(|procedure| procedure.cells())
        .filter_map(|cell| {
            let reading = regulation
                .reading(&cell)
                .filter(|it| it.status != Status::Corrected)?;
            let (text, is_likely) = offer(reading)?;
            // A label counts upward, which says more than its shape.
            let is_counted = cell.part == Part::Label && !is_likely;
            (!is_counted && !is_decided(&cell)).then_some(LookAlike {
                cell,
                text,
                is_likely,
            })
        })
        .collect();
    offers.sort_by_key(|offer| !offer.is_likely);
    offers
}
