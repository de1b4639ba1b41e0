//! Puts each continuation behind the sheet that it continues.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use super::leaf::Leaf;
use super::notice::Notice;
use crate::domain::codes::Wording;
use crate::domain::message::plain;
use crate::interpret::tables::labels;

/// At the turn of a page, so many steps may be repeated or lost without a page being amiss.
const NEAR: std::ops::RangeInclusive<i64> = -3..=2;
/// Without a title or a number, a sheet must have this share of a continuation's devices.
const LEAST_SHARED: f64 = 0.5;

/// What speaks for one leaf going on from another, the weightiest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Evidence {
    /// 1 where it agrees, -1 where it does not, and 0 where a leaf does not say.
    head: i8,
    number: i8,
    /// See [`left_open`].
    left_open: u32,
    is_in_place: bool,
}

impl Evidence {
    fn is_sure(self) -> bool {
        self.head + self.number > 0
    }
}

fn sign(agrees: Option<bool>) -> i8 {
    agrees.map_or(0, |agrees| if agrees { 1 } else { -1 })
}

fn numbers_follow(leaf: &Leaf, next: &Leaf) -> Option<bool> {
    let (own, next) = leaf.sheet_number().zip(next.sheet_number())?;
    let step = labels::number(next)?.checked_sub(labels::number(own)?);
    Some(step == Some(1) || (step == Some(0) && own <= next))
}

/// In hundredths, how far `next` names the devices that `leaf` names only once: set, and not restored.
fn left_open(leaf: &Leaf, next: &Leaf) -> u32 {
    let named = BTreeSet::from_iter(&next.figures);
    let uses = (named.iter()).map(|&it| leaf.figures.iter().filter(|own| *own == it).count());
    let weight: usize = uses.filter_map(|uses| 100_usize.checked_div(uses)).sum();
    (weight / named.len().max(1)) as u32
}

fn shares_devices(leaf: &Leaf, next: &Leaf) -> bool {
    let shared = next.figures.iter().filter(|it| leaf.figures.contains(it));
    shared.count() as f64 >= LEAST_SHARED * next.figures.len() as f64
}

fn evidence(leaf: &Leaf, next: &Leaf, is_in_place: bool) -> Option<Evidence> {
    let gap = leaf.gap_to(next)?;
    if !(gap == 0 || (is_in_place && NEAR.contains(&gap))) {
        return None;
    }
    let evidence = Evidence {
        head: sign(leaf.has_head_of(next)),
        number: sign(numbers_follow(leaf, next)),
        left_open: left_open(leaf, next),
        is_in_place,
    };
    let is_possible = match is_in_place {
        true => gap == 0 || evidence.head >= 0,
        false => {
            evidence.head > 0
                || (evidence.head == 0
                    && (evidence.number > 0
                        || (evidence.number == 0 && shares_devices(leaf, next))))
        }
    };
    is_possible.then_some(evidence)
}

/// Which leaf goes on from which, by their places in the source.
struct Links {
    /// The leaf with steps that stands before each.
    above: Vec<Option<usize>>,
    before: Vec<Option<usize>>,
    after: Vec<Option<usize>>,
}

impl Links {
    fn new(leaves: &[Leaf]) -> Self {
        let mut last = None;
        let above = leaves
            .iter()
            .enumerate()
            .map(|(at, leaf)| match leaf.has_steps() {
                true => last.replace(at),
                false => None,
            });
        Self {
            above: above.collect(),
            before: vec![None; leaves.len()],
            after: vec![None; leaves.len()],
        }
    }

    /// Unless either is taken, or the pages would run in a circle.
    fn join(&mut self, leaf: usize, next: usize) -> bool {
        let mut earlier = std::iter::successors(Some(leaf), |&at| self.before[at]);
        let is_free = self.after[leaf].is_none()
            && self.before[next].is_none()
            && earlier.all(|at| at != next);
        if is_free {
            (self.after[leaf], self.before[next]) = (Some(next), Some(leaf));
        }
        is_free
    }
}

pub fn put_in_order(mut leaves: Vec<Leaf>, notices: &mut Vec<Notice>) -> Vec<Leaf> {
    let mut links = Links::new(&leaves);
    let continuations =
        Vec::from_iter((0..leaves.len()).filter(|&at| leaves[at].is_continuation()));
    let first_step = |at: usize| leaves[at].first_step();
    let is_settled = |at: usize| {
        links.above[at].is_some_and(|above| {
            let (leaf, next) = (&leaves[above], &leaves[at]);
            leaf.leads_to(next)
                && leaf.has_head_of(next) != Some(false)
                && numbers_follow(leaf, next) != Some(false)
        })
    };
    // A page that fits where it lies is questioned only if a stray one could take its place.
    let stray = continuations.iter().filter(|&&at| !is_settled(at));
    let mut questioned = BTreeSet::from_iter(stray.map(|&at| first_step(at)));
    // Two pages that have changed places both fit by their steps, and neither by its devices.
    let mut unlike = BTreeSet::new();
    for &at in &continuations {
        let is_unlike = links.above[at].is_some_and(|it| !shares_devices(&leaves[it], &leaves[at]));
        if is_unlike && !unlike.insert(first_step(at)) {
            questioned.insert(first_step(at));
        }
    }
    let mut candidates = Vec::new();
    for (at, next) in leaves.iter().enumerate() {
        let above = links.above[at];
        if next.is_continuation() && questioned.contains(&first_step(at)) {
            candidates.extend(leaves.iter().enumerate().filter_map(|(from, leaf)| {
                Some((evidence(leaf, next, above == Some(from))?, from, at))
            }));
        } else if let Some(above) =
            above.filter(|_| next.is_continuation() || goes_on_unnumbered(next))
        {
            links.join(above, at);
        }
    }
    candidates.sort_by_key(|&(evidence, from, at)| (Reverse(evidence), from.abs_diff(at)));
    for (evidence, from, at) in candidates {
        if links.join(from, at) && !evidence.is_in_place {
            let wording = match evidence.is_sure() {
                true => Wording::PageOrder,
                false => Wording::PageOrderByStep,
            };
            notices.push(Notice::about(
                &leaves[at],
                wording,
                &[("there", &leaves[from].place())],
            ));
        }
    }
    for at in continuations {
        if links.before[at].is_none() {
            notices.extend(leave_stray(&mut leaves, at, &mut links));
        }
    }
    let mut leaves = Vec::from_iter(leaves.into_iter().map(Some));
    (reading_order(&links)
        .into_iter()
        .filter_map(|at| leaves[at].take()))
    .collect()
}

/// Lettered steps, or steps without labels, under no title of their own.
fn goes_on_unnumbered(leaf: &Leaf) -> bool {
    leaf.count.is_none() && leaf.movement.is_none()
}

/// A continuation of nothing is kept from the sheet before it, unless that has the same title.
fn leave_stray(leaves: &mut [Leaf], at: usize, links: &mut Links) -> Option<Notice> {
    let (leaf, above) = (&leaves[at], links.above[at].map(|above| &leaves[above]));
    let first = leaf.first_step()?;
    let gap = above.and_then(|above| above.gap_to(leaf));
    let head = above.and_then(|above| above.has_head_of(leaf));
    // The steps above have no numbers to go by, or a sheet has only lost its first rows.
    let is_untold = above.is_some() && gap.is_none() && leaf.movement.is_none();
    let is_alone = leaf.steps().count() == 1 && !leaf.is_scanned();
    let lacks_little =
        NEAR.contains(&(i64::from(first) - 1)) && (leaf.movement.is_some() || above.is_none());
    if is_untold || is_alone || lacks_little {
        return None;
    }
    let skips = gap.is_some_and(|gap| gap > 0) && head != Some(false);
    let notice = Notice {
        step: (leaf
            .steps()
            .find(|it| labels::number(&it.label.text).is_some()))
        .and_then(|it| it.label.origin()),
        related: above.filter(|_| skips).and_then(Leaf::end),
        ..Notice::about(leaf, Wording::PageMissing, &[("step", &plain(first))])
    };
    let is_joined =
        skips && head == Some(true) && links.above[at].is_some_and(|above| links.join(above, at));
    leaves[at].stands_apart = !is_joined;
    Some(notice)
}

fn reading_order(links: &Links) -> Vec<usize> {
    let mut order = Vec::new();
    let mut is_placed = vec![false; links.before.len()];
    for start in (0..links.before.len()).filter(|&at| links.before[at].is_none()) {
        for at in std::iter::successors(Some(start), |&at| links.after[at]) {
            // Text between two pages that lie in order stays between them.
            let from = links.before[at].filter(|_| links.before[at] == links.above[at]);
            let stretch = from.map_or(at, |from| from + 1)..=at;
            order.extend(stretch.filter(|&at| !std::mem::replace(&mut is_placed[at], true)));
        }
    }
    order
}
