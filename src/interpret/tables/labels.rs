//! Step labels count upward. That tells steps from numbered prose, and respellings worn labels.

use super::cells::{is_scanned, repaired};
use super::classify::{RowKind, StepStart};
use super::content;
use crate::domain::regulation::Reading;
use crate::interpret::grammar;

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
            let is_ordinal = next.ends_with('e') && (a == 0 || label.ends_with('e'));
            (b == a + 1 && (next.parse::<u32>().is_ok() || is_ordinal)) || (a == b && next > label)
        }
        (.., Some(a), Some(b)) => (1..=LETTER_STRIDE).contains(&(b as u32).wrapping_sub(a as u32)),
        _ => false,
    }
}

/// A numbered or lettered line is a step only if someone acts in it, or in the one beside it.
pub fn demote_prose(rows: &mut [RowKind]) {
    let starts: Vec<(usize, &StepStart)> = (rows.iter().enumerate())
        .filter_map(|(index, row)| match row {
            RowKind::Step(start) => Some((index, &**start)),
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
        let StepStart { label, line, .. } = starts[at].1;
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
        rows[index] = RowKind::Free(vec![line]);
    }
}

fn is_act(start: &StepStart) -> bool {
    let text = start.body.text.as_ref().map_or("", |cell| cell.text());
    // A device with its number makes a step, also where the verb is unknown.
    let names_one =
        |pair: &[&str]| content::names_device(pair[0]) && content::starts_with_digit(pair[1]);
    let words: Vec<&str> = text.split_whitespace().collect();
    let is_order = words
        .first()
        .is_some_and(|first| grammar::party_of(first).is_some());
    (is_order && words.windows(2).any(names_one))
        || content::statements(text)
            .iter()
            .any(|said| said.verb.is_typed())
}

/// Respells the labels of a scan from their sequence.
pub fn respell(rows: &mut [RowKind]) {
    drop_specks(rows);
    renumber(rows);
    find_lost(rows);
}

fn scanned_steps(rows: &[RowKind]) -> Vec<(usize, String)> {
    let step = |(index, row): (usize, &RowKind)| match row {
        RowKind::Step(start) if is_scanned(&start.label) => Some((index, start.label.text.clone())),
        _ => None,
    };
    rows.iter().enumerate().filter_map(step).collect()
}

/// A label between two that follow each other is dirt, and its row is more of the step above.
fn drop_specks(rows: &mut [RowKind]) {
    for three in scanned_steps(rows).windows(3) {
        let [(_, before), (index, own), (_, after)] = three else {
            continue;
        };
        let is_speck = follows(before, after)
            && !follows(before, own)
            && own != before
            && own != after
            && letter(own).is_none_or(|letter| letter != 'a');
        if let (true, RowKind::Step(start)) = (is_speck && number(before).is_some(), &rows[*index])
        {
            rows[*index] = RowKind::Body(start.body.clone());
        }
    }
}

/// A label that does not fit between two that leave one number open is that number.
fn renumber(rows: &mut [RowKind]) {
    let mut labels = scanned_steps(rows);
    for at in 0..labels.len() {
        let text_at = |at: Option<usize>| labels.get(at?).map(|label| label.1.as_str());
        let Some(wanted) = expected(
            text_at(at.checked_sub(1)),
            &labels[at].1,
            text_at(Some(at + 1)),
            text_at(Some(at + 2)),
        ) else {
            continue;
        };
        if let RowKind::Step(start) = &mut rows[labels[at].0]
            && start.label.text != wanted
        {
            start.label = repaired(&start.label, wanted.clone());
        }
        labels[at].1 = wanted;
    }
}

fn expected(
    before: Option<&str>,
    own: &str,
    after: Option<&str>,
    after_next: Option<&str>,
) -> Option<String> {
    let fits_before = before.is_some_and(|before| follows(before, own));
    let fits_after = after.is_some_and(|after| follows(own, after));
    if fits_before || (letter(own).is_some() && fits_after) {
        return None;
    }
    if let Some(last) = before
        .and_then(letter)
        .filter(|_| !fits_after && own != "1" && own != "a")
    {
        let is_lettered = after.is_some_and(|after| after != "1") || number(own).is_none();
        return char::from_u32(last as u32 + 1)
            .filter(|_| is_lettered)
            .map(String::from);
    }
    let next = before.and_then(number).map(|number| number + 1);
    let wanted = match (next, after.and_then(number)) {
        (_, Some(2)) => 1,
        (Some(next), Some(after)) if after == next + 1 => next,
        (Some(next), _) if after_next.and_then(number) == Some(next + 2) && !fits_after => next,
        // The last step of its sheet, unless it repeats the number before.
        (Some(next), _) if before != Some(own) && after.is_none_or(|after| after == "1") => next,
        _ => return None,
    };
    Some(wanted.to_string())
}

/// Where one number is skipped and one row could start a step, its label was too faint to see.
fn find_lost(rows: &mut [RowKind]) {
    for pair in scanned_steps(rows).windows(2) {
        let [(from, before), (to, after)] = pair else {
            continue;
        };
        let Some(lost) = number(before)
            .map(|number| number + 1)
            .filter(|lost| number(after) == Some(lost + 1))
        else {
            continue;
        };
        let mut rows = rows[*from..*to]
            .iter_mut()
            .filter(|row| matches!(row, RowKind::Body(body) if body.text.is_some()));
        if let (Some(row), None) = (rows.next(), rows.next())
            && let RowKind::Body(body) = row
            && let Some(text) = &body.text
        {
            *row = RowKind::Step(Box::new(StepStart {
                label: repaired(&text.part(0..0).reading, lost.to_string()),
                actor: None,
                line: None,
                opens_table: false,
                body: body.clone(),
            }));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[track_caller]
    fn check(labels: &str, wanted: Option<&str>) {
        let labels: Vec<_> = labels.split(' ').collect();
        let found = expected(
            Some(labels[0]),
            labels[1],
            labels.get(2).copied(),
            labels.get(3).copied(),
        );
        assert_eq!(found.as_deref(), wanted);
    }

    #[test]
    fn a_label_is_what_its_neighbours_leave_open() {
        check("4 s 6", Some("5"));
        check("4 8 0 7", Some("5"));
        check("14 7 2", Some("1"));
        check("11 17 1", Some("12"));
        check("f 8 h", Some("g"));
        check("f 8 6", Some("g"));
    }

    #[test]
    fn labels_that_can_be_right_are_kept() {
        check("3 3a 4", None);
        check("9 9 10", None);
        check("5 a b", None);
        check("12 1 x 3", None);
        check("f 6 7", None);
    }
}
