//! Step labels count upward. That tells steps from numbered prose, and mends worn labels.

use super::item::{Item, Start};
use super::piece::{is_scanned, repaired};
use crate::language::{self, Carried};
use crate::regulation::Reading;

/// Typists skip the i, which looks like a numeral.
const LETTER_STRIDE: u32 = 2;

/// The number of a label such as `7` or `3a`.
pub fn number(label: &str) -> Option<u32> {
    let digits = label.trim_end_matches(|c: char| c.is_ascii_alphabetic());
    digits
        .parse()
        .ok()
        .filter(|_| label.len() - digits.len() <= 1)
}

pub fn letter(label: &str) -> Option<char> {
    label.parse().ok().filter(char::is_ascii_alphabetic)
}

/// Whether `next` can come straight after `label`.
pub fn follows(label: &str, next: &str) -> bool {
    match (number(label), number(next), letter(label), letter(next)) {
        (Some(a), Some(b), ..) => {
            (b == a + 1 && next.parse::<u32>().is_ok()) || (a == b && next > label)
        }
        (.., Some(a), Some(b)) => (1..=LETTER_STRIDE).contains(&(b as u32).wrapping_sub(a as u32)),
        _ => false,
    }
}

/// A numbered or lettered line is a step only if someone acts in it, or in the one beside it.
pub fn demote_prose(items: &mut [Item]) {
    let starts: Vec<(usize, &Start)> = (items.iter().enumerate())
        .filter_map(|(index, item)| match item {
            Item::Step(start) => Some((index, start)),
            _ => None,
        })
        .collect();
    let acts: Vec<bool> = starts
        .iter()
        .map(|(_, start)| start.line.is_none() || is_act(start))
        .collect();
    let runs_on = |at: usize| {
        let pair = starts.get(at).zip(starts.get(at + 1));
        pair.is_some_and(|(a, b)| follows(&a.1.label.text, &b.1.label.text))
    };
    let is_step = |at: usize| {
        let before = at
            .checked_sub(1)
            .is_some_and(|before| acts[before] && runs_on(before));
        let after = runs_on(at) && acts[at + 1];
        // "T wekt K" starts like a lettered step, and is none.
        let Start { label, line, .. } = starts[at].1;
        let is_unmarked =
            |line: &Reading| line.text.get(1..2) == Some(" ") && !line.text.starts_with('-');
        let is_lone_letter =
            letter(&label.text).is_some() && line.as_ref().is_some_and(is_unmarked);
        before || after || (acts[at] && !is_lone_letter)
    };
    let prose: Vec<_> = (0..starts.len())
        .filter(|&at| !is_step(at))
        .filter_map(|at| Some((starts[at].0, starts[at].1.line.clone()?)))
        .collect();
    for (index, line) in prose {
        items[index] = Item::Free(vec![line]);
    }
}

fn is_act(start: &Start) -> bool {
    let text = start.body.text.as_ref().map_or("", |piece| piece.text());
    let sentences = language::parse(&text.replace("~~", ""), &mut Carried::default());
    let mut said = sentences.iter().flat_map(|sentence| &sentence.statements);
    said.any(|statement| statement.verb.is_typed())
}

/// On a scan, a label that does not fit between two that leave one number open is that number.
pub fn mend(items: &mut [Item]) {
    let mut labels: Vec<_> = (items.iter_mut())
        .filter_map(|item| match item {
            Item::Step(start) if is_scanned(&start.label) => Some(&mut start.label),
            _ => None,
        })
        .collect();
    for at in 0..labels.len() {
        let text_at = |at: Option<usize>| labels.get(at?).map(|label| label.text.as_str());
        let (before, own, after) = (
            text_at(at.checked_sub(1)),
            labels[at].text.as_str(),
            text_at(Some(at + 1)),
        );
        let fits_before = before.is_some_and(|before| follows(before, own));
        let fits_after = after.is_some_and(|after| follows(own, after));
        let is_lettered = letter(own).is_some() && (fits_before || fits_after);
        let expected = before.and_then(number).map(|number| number + 1);
        let after_next = text_at(Some(at + 2)).and_then(number);
        let wanted = match (expected, after.and_then(number)) {
            _ if is_lettered || (fits_before && own.parse::<u32>().is_ok()) => None,
            (_, Some(2)) if !fits_before => Some(1),
            (Some(expected), Some(next)) if next == expected + 1 && !fits_before => Some(expected),
            (Some(expected), _)
                if after_next == Some(expected + 2) && !fits_before && !fits_after =>
            {
                Some(expected)
            }
            // The last step of its sheet.
            (Some(expected), None | Some(1))
                if !fits_before && own != expected.saturating_sub(1).to_string() =>
            {
                Some(expected)
            }
            _ => None,
        };
        if let Some(wanted) = wanted
            .map(|number| number.to_string())
            .filter(|wanted| wanted != own)
        {
            *labels[at] = repaired(labels[at], wanted);
        }
    }
}
