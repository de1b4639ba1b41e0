//! Sheets that are missing, by the numbers in the feet of the others.

use std::collections::BTreeSet;

use super::leaf::{Leaf, page_or_line};
use super::notice::Notice;
use crate::domain::codes::Wording;
use crate::domain::message::plain;
use crate::domain::origin::Confidence;
use crate::interpret::tables::labels;

/// A wider gap is a misread number, unless the sheets on both sides of it count on.
const WIDEST_UNCONFIRMED: u32 = 3;
/// Below this, a number on a scan says too little.
const LEGIBLE: Confidence = Confidence(700);

/// The numbers in a leaf's feet that can be relied on.
fn numbers(leaf: &Leaf) -> impl Iterator<Item = u32> {
    let marks = leaf.marks.iter().filter(|mark| {
        let first = mark.readings.first().and_then(|it| it.confidence);
        first.is_none_or(|confidence| confidence >= LEGIBLE)
    });
    marks.filter_map(|mark| labels::number(mark.number.as_deref()?))
}

/// A gap counts only if the sheets without a number cannot fill it. The pages that were set
/// `aside` fill nothing.
pub fn gaps(leaves: &[Leaf], aside: &BTreeSet<u32>) -> Vec<Notice> {
    let numbered = (leaves.iter().enumerate())
        .flat_map(|(at, leaf)| numbers(leaf).map(move |number| (at, number)));
    let numbered: Vec<(usize, u32)> = numbered.collect();
    let present = BTreeSet::from_iter(numbered.iter().map(|it| it.1));
    let gap = |index: usize| {
        let [(from, before), (to, after)] = [numbered[index], *numbered.get(index + 1)?];
        let absent = (before + 1..after)
            .filter(|it| !present.contains(it))
            .count();
        let (leaf, next, between) = (&leaves[from], &leaves[to], leaves.get(from + 1..to)?);
        let room = match leaf.is_scanned() {
            true => {
                let pages = page_or_line(leaf.origin?) + 1..page_or_line(next.origin?);
                between
                    .len()
                    .max(pages.filter(|it| !aside.contains(it)).count())
            }
            // Prose in a transcript does not show where its pages end.
            false if !leaves[from + 1..=to].iter().all(Leaf::has_steps) => return None,
            false => {
                between.len()
                    + leaves[from..to]
                        .iter()
                        .filter(|it| it.has_right_half())
                        .count()
            }
        };
        let earlier = index.checked_sub(1).map(|it| numbered[it].1 <= before);
        let later = numbered.get(index + 2).map(|it| it.1 >= after);
        let is_credible = match (earlier, later) {
            (Some(false), _) | (_, Some(false)) => false,
            (Some(true), Some(true)) => true,
            _ => absent as u32 <= WIDEST_UNCONFIRMED,
        };
        // Steps that count on show that nothing is missing, and a stray page has its own finding.
        let is_told = leaves[from + 1..=to].iter().any(|it| it.stands_apart)
            || (between.is_empty() && next.is_continuation());
        let holes = [("before", &plain(before)), ("after", &plain(after))];
        (absent > room && is_credible && !is_told).then(|| Notice {
            step: leaves[from..to]
                .iter()
                .rev()
                .find_map(Leaf::end)
                .filter(|_| leaves[to - 1].has_steps()),
            ..Notice::about(next, Wording::SheetMissing, &holes)
        })
    };
    (0..numbered.len()).filter_map(gap).collect()
}
