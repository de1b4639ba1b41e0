//! Sheets that were scanned or typed twice.

use std::collections::BTreeMap;

use super::leaf::{Leaf, SAME_TEXT};
use super::notice::Notice;
use crate::domain::codes::Wording;
use crate::domain::message::plain;
use crate::domain::regulation::{Message, SheetMark};
use crate::interpret::tables::classify::RowKind;
use crate::interpret::tables::gather::readings_of;

/// The share of words in which two scans of one sheet may differ.
const WORN_WORDS: f64 = 0.3;
/// The share of words and numbers in which two editions of a sheet may differ.
const AMENDED: f64 = 0.3;
const MOST_DIFFERENCES_SHOWN: usize = 6;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Likeness {
    Copy,
    CopyReadDifferently,
    OtherEdition,
}

/// Takes out the copies. The first stays, so that corrections and page numbers stay with it.
pub fn take_copies(leaves: &mut Vec<Leaf>, notices: &mut Vec<Notice>) -> Vec<Leaf> {
    let (mut kept, mut copies): (Vec<Leaf>, _) = (Vec::new(), Vec::new());
    // What the last leaf was a copy of.
    let mut copied: Option<usize> = None;
    for mut leaf in std::mem::take(leaves) {
        if !leaf.has_steps() {
            kept.push(leaf);
            continue;
        }
        let alike =
            (kept.iter().enumerate()).filter_map(|(at, it)| Some((likeness(it, &leaf)?, at)));
        let follows_copy = |at| copied.is_some_and(|it| it + 1 == at);
        let found = (alike.min()).filter(|&(_, at)| follows_copy(at) || !is_wanted(&leaf, &kept));
        copied = None;
        let Some((likeness, at)) = found else {
            kept.push(leaf);
            continue;
        };
        if likeness == Likeness::OtherEdition {
            let holes = [("there", &kept[at].place())];
            notices.push(Notice::about(&leaf, Wording::PageOfTwoEditions, &holes));
            kept.push(leaf);
            continue;
        }
        // A page is scanned again because the first try missed something.
        if leaf.steps().count() > kept[at].steps().count() {
            std::mem::swap(&mut leaf, &mut kept[at]);
        }
        let wording = match likeness {
            Likeness::Copy => Wording::PageDoubled,
            _ => Wording::PageDoubledDiffers,
        };
        let holes = [
            ("there", &kept[at].place()),
            ("differences", &differences(&kept[at], &leaf)),
        ];
        notices.push(Notice::about(&leaf, wording, &holes));
        copied = Some(at);
        copies.push(leaf);
    }
    *leaves = kept;
    copies
}

/// Two procedures may well end on the same steps, and each needs its own last page.
fn is_wanted(leaf: &Leaf, kept: &[Leaf]) -> bool {
    let before = kept.iter().rev().find(|it| it.has_steps());
    let wanting = kept.iter().filter(|it| it.leads_to(leaf));
    let supplied = kept
        .iter()
        .filter(|it| it.first_step() == leaf.first_step());
    leaf.movement.is_none()
        && before.is_some_and(|it| it.leads_to(leaf))
        && wanting.count() > supplied.count()
}

fn likeness(first: &Leaf, second: &Leaf) -> Option<Likeness> {
    if first.has_head_of(second) == Some(false)
        || first.first_step() != second.first_step()
        || !first.has_steps()
        || first.leads_to(second)
    {
        return None;
    }
    let (figures, words) = (
        unshared(&first.figures, &second.figures),
        unshared(&first.words, &second.words),
    );
    if figures > AMENDED || words > WORN_WORDS {
        return None;
    }
    let same_number = (first.sheet_number().zip(second.sheet_number())).map(|(a, b)| a == b);
    let differs = |field: fn(&SheetMark) -> Option<u16>| {
        let of = |leaf: &Leaf| leaf.marks.iter().find_map(field);
        of(first).zip(of(second)).is_some_and(|(a, b)| a != b)
    };
    let is_amended = differs(|it| it.year) || differs(|it| it.amendment);
    let same_title = first.movement.is_some() && first.movement == second.movement;
    if !first.is_scanned()
        && content(first) == content(second)
        && (same_title || same_number != Some(false))
    {
        return Some(Likeness::Copy);
    }
    if same_number == Some(false) && !(first.is_scanned() && same_title && figures == 0.0) {
        return None;
    }
    // Without labels, a page that restores looks much like the page that sets.
    if first.count.is_none() {
        return (content(first) == content(second)).then_some(Likeness::Copy);
    }
    let is_named = same_title || same_number == Some(true);
    if first.is_scanned() && !is_amended {
        let is_equal = first.figures == second.figures;
        if is_equal && (is_named || content(first) == content(second)) {
            return Some(if words <= SAME_TEXT {
                Likeness::Copy
            } else {
                Likeness::CopyReadDifferently
            });
        }
        if is_named && figures <= SAME_TEXT {
            return Some(Likeness::CopyReadDifferently);
        }
    }
    (same_title && !first.is_continuation()).then_some(Likeness::OtherEdition)
}

/// All that it says, but for the name of its station and its foot.
fn content(leaf: &Leaf) -> Vec<String> {
    let rows = (leaf.rows.iter()).filter(|row| {
        !matches!(
            row,
            RowKind::Station(_) | RowKind::Foot(_) | RowKind::HeaderFooter(_)
        )
    });
    let readings = rows.flat_map(|row| readings_of(row.clone()));
    readings.map(|it| it.text).collect()
}

/// How much more often each word stands in the first than in the second.
fn surplus<'a>(first: &'a [String], second: &'a [String]) -> BTreeMap<&'a str, i32> {
    let mut counts = BTreeMap::new();
    for (words, sign) in [(first, 1), (second, -1)] {
        for word in words {
            *counts.entry(word.as_str()).or_default() += sign;
        }
    }
    counts
}

/// The share of the words of both that the other lacks.
fn unshared(first: &[String], second: &[String]) -> f64 {
    let lacking: i32 = surplus(first, second).values().map(|it| it.abs()).sum();
    f64::from(lacking) / (first.len() + second.len()).max(1) as f64
}

fn differences(kept: &Leaf, copy: &Leaf) -> Message {
    let mut counts = surplus(&kept.figures, &copy.figures);
    if counts.values().all(|count| *count == 0) {
        counts = surplus(&kept.words, &copy.words);
    }
    let only = |sign: i32| {
        let words = counts.iter().filter(|(_, count)| count.signum() == sign);
        let words = Vec::from_iter(words.map(|(word, _)| *word).take(MOST_DIFFERENCES_SHOWN));
        plain(if words.is_empty() {
            "–".to_owned()
        } else {
            words.join(", ")
        })
    };
    crate::domain::message::fill(
        [
            "only the copy has {copy}, and only the other {kept}",
            "alleen de kopie heeft {copy}, en alleen het andere {kept}",
        ],
        &[("copy", &only(-1)), ("kept", &only(1))],
    )
}
