//! Finds the cells that may hold the misreading that was just corrected.

use std::collections::BTreeSet;

use super::text::{locate, only, words};
use crate::domain::origin::{Origin, ShapeNo};
use crate::domain::regulation::{
    CellRef, Decision, DecisionKind, Part, Reading, Regulation, Status,
};
use crate::interpret::grammar;

/// A cell, and what it says if it was misread in the same way.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LookAlike {
    pub cell: CellRef,
    pub text: String,
    /// Its image allows that text too, its word is no word, or its shape was corrected twice. The
    /// others are never corrected unseen.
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

/// Each character of a reading's text, with its shape if that is known.
fn shaped(text: &str, reading: &Reading) -> Vec<(char, Option<ShapeNo>)> {
    let letters: Vec<_> = text.chars().collect();
    let mut unused: Vec<_> = reading.glyphs.iter().collect();
    let tokens = letters.chunk_by(|a, b| a.is_alphanumeric() && b.is_alphanumeric());
    let shaped = tokens.flat_map(|token| {
        let at = (unused.iter()).position(|it| it.text.chars().eq(token.iter().copied()));
        let shapes = at.map_or(&[][..], |at| &unused.remove(at).shapes);
        (token.iter().enumerate()).map(move |(at, letter)| (*letter, shapes.get(at).copied()))
    });
    shaped.collect()
}

/// A shape that was read as one letter and is another.
#[derive(Clone, Copy, PartialEq)]
struct Relabel {
    shape: ShapeNo,
    read: char,
    right: char,
}

/// What a decision teaches of the shapes in its cell.
fn relabels(decision: &Decision, regulation: &Regulation) -> Option<Vec<Relabel>> {
    let reading = regulation.reading(decision.cell.as_ref()?)?;
    let (read, right) = substitution(&decision.before, &decision.after)?;
    let before = shaped(&decision.before, reading).into_iter();
    let after = decision.after.chars().filter(|it| !it.is_whitespace());
    let changed = (before.filter(|it| !it.0.is_whitespace()).zip(after))
        .filter(|((old, _), new)| old != new)
        .filter_map(|((_, shape), _)| {
            Some(Relabel {
                shape: shape?,
                read,
                right,
            })
        });
    corrects(decision).then(|| changed.collect())
}

/// A reading's text with the new letter for each glyph of these shapes, if it has any.
fn relabelled(reading: &Reading, relabels: &[Relabel]) -> Option<String> {
    let letters = shaped(&reading.text, reading)
        .into_iter()
        .map(|(letter, shape)| {
            let relabel = relabels
                .iter()
                .find(|it| (it.read, Some(it.shape)) == (letter, shape));
            relabel.map_or(letter, |it| it.right)
        });
    Some(letters.collect()).filter(|text| *text != reading.text)
}

fn corrects(decision: &Decision) -> bool {
    matches!(decision.kind, DecisionKind::Accept | DecisionKind::Value)
}

/// The other cells to which the latest decision may apply, the likely ones first.
pub fn look_alikes(regulation: &Regulation) -> Vec<LookAlike> {
    let Some(decision) = regulation.decisions.last().filter(|it| corrects(it)) else {
        return Vec::new();
    };
    let letter = substitution(&decision.before, &decision.after);
    let word = changed_word(&decision.before, &decision.after);
    let is_misspelling = word.is_some_and(|(old, _)| is_misspelt(old));
    let taught = relabels(decision, regulation).unwrap_or_default();
    // One damaged strike may have strayed into another letter's shape. Two show a wrong label.
    let confirmed: Vec<_> = (regulation.decisions.iter())
        .filter(|earlier| earlier.cell != decision.cell)
        .flat_map(|earlier| relabels(earlier, regulation).unwrap_or_default())
        .filter(|relabel| taught.contains(relabel))
        .collect();

    let offer = |reading: &Reading| {
        let mut others = reading.alternatives.iter().map(|other| &other.text);
        let allowed =
            others.find(|other| letter.is_some() && substitution(&reading.text, other) == letter);
        let likely = relabelled(reading, &confirmed).or_else(|| allowed.cloned());
        let by_shape = || Some((relabelled(reading, &taught)?, false));
        likely
            .map(|text| (text, true))
            .or_else(by_shape)
            .or_else(|| {
                let (old, new) = word?;
                let text = locate(old, &reading.text)?.replaced(&reading.text, new)?;
                let has_shapes =
                    letter.is_some() && reading.origin().and_then(Origin::page).is_some();
                (is_misspelling || has_shapes).then_some((text, is_misspelling))
            })
    };
    let decided = BTreeSet::from_iter(regulation.decisions.iter().flat_map(|it| &it.cell));
    let mut offers: Vec<_> = (regulation.procedures.iter())
        .flat_map(|procedure| procedure.cells())
        .filter_map(|cell| {
            let reading = regulation
                .reading(&cell)
                .filter(|it| it.status != Status::Corrected)?;
            let (text, is_likely) = offer(reading)?;
            // A label counts upward, which says more than its shape.
            let is_counted = cell.part == Part::Label && !is_likely;
            (!is_counted && !decided.contains(&cell)).then_some(LookAlike {
                cell,
                text,
                is_likely,
            })
        })
        .collect();
    offers.sort_by_key(|offer| !offer.is_likely);
    offers
}
