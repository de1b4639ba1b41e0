//! Finds the cells that may hold the misreading that was just corrected.

use super::text::{locate, only, words};
use crate::language;
use crate::origin::Confidence;
use crate::regulation::{CellRef, DecisionKind, Reading, Regulation, Status};

/// Below this, a cell that reads just like the corrected one is worth a look.
const SURE: Confidence = Confidence(950);

/// A cell, and what it says if it was misread in the same way.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LookAlike {
    pub cell: CellRef,
    pub text: String,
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

/// The one word that became another, if it is no word of the language and no device's name.
fn misspelling<'a>(before: &'a str, after: &'a str) -> Option<(&'a str, &'a str)> {
    let (old, new) = only(
        words(before)
            .zip(words(after))
            .filter(|(old, new)| old != new),
    )?;
    let is_word = old.chars().filter(|c| c.is_lowercase()).count() > 2;
    let is_known = language::vocabulary().any(|word| word == old.to_lowercase());
    (is_word && !is_known && words(before).count() == words(after).count()).then_some((old, new))
}

/// The other cells to which the latest decision may apply.
pub fn look_alikes(regulation: &Regulation) -> Vec<LookAlike> {
    let Some(decision) = (regulation.decisions.last())
        .filter(|it| matches!(it.kind, DecisionKind::Accept | DecisionKind::Value))
    else {
        return Vec::new();
    };
    let (before, after) = (decision.before.as_str(), decision.after.as_str());
    let (letter, word) = (substitution(before, after), misspelling(before, after));

    let by_shape = |reading: &Reading| {
        let is_unsure = reading
            .confidence
            .is_some_and(|confidence| confidence < SURE);
        let mut others = reading.alternatives.iter().map(|other| other.text.as_str());
        let letter = Some(letter?);
        let other = others.find(|other| substitution(&reading.text, other) == letter);
        let other = other.or((is_unsure && reading.text == before).then_some(after));
        other.map(str::to_owned)
    };
    let by_word = |reading: &Reading| {
        let (old, new) = word?;
        locate(old, &reading.text)?.replaced(&reading.text, new)
    };
    let is_decided = |cell: &CellRef| {
        regulation
            .decisions
            .iter()
            .any(|it| it.cell.as_ref() == Some(cell))
    };
    (regulation.procedures.iter())
        .flat_map(|procedure| procedure.cells())
        .filter_map(|cell| {
            let reading = regulation
                .reading(&cell)
                .filter(|it| it.status != Status::Corrected)?;
            let text = by_word(reading).or_else(|| by_shape(reading))?;
            (!is_decided(&cell)).then_some(LookAlike { cell, text })
        })
        .collect()
}
