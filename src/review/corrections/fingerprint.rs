//! Recognises a procedure by its content, whatever its id and place have become.

use std::cmp::Reverse;
use std::fmt;

use sha2::{Digest, Sha256};

use super::text::{folded, only};
use crate::domain::regulation::{Procedure, ProcedureId, Reading, Step};

const HEAD_LETTERS: usize = 4;
const STEP_LETTERS: usize = 2;

/// The percentage of a procedure that must be left, under the same title and under another.
const LEFT_UNDER_SAME_HEAD: usize = 33;
const LEFT_UNDER_OTHER_HEAD: usize = 50;

/// Short hashes of a procedure's title and post, and of each step.
#[derive(Clone, Debug, PartialEq, Eq)]
struct Hashes {
    head: String,
    steps: Vec<[u8; STEP_LETTERS]>,
}

fn hash<'a, const N: usize>(cells: impl Iterator<Item = &'a Reading>) -> [u8; N] {
    let mut hasher = Sha256::new();
    for cell in cells {
        hasher.update(folded(&cell.text) + "|");
    }
    let digest = hasher.finalize();
    std::array::from_fn(|index| b'a' + digest[index] % 26)
}

impl Hashes {
    fn of(procedure: &Procedure) -> Self {
        let step = |step: &Step| hash(step.parts().skip(1).filter_map(|part| step.reading(part)));
        let head: [u8; HEAD_LETTERS] = hash(procedure.title.iter().chain(&procedure.post));
        Self {
            head: String::from_utf8_lossy(&head).into_owned(),
            steps: procedure.steps.iter().map(step).collect(),
        }
    }

    /// The percentage of these hashes that is found among the others.
    fn share_in(&self, other: &Self) -> usize {
        let mut unused = other.steps.clone();
        let mut found = usize::from(self.head == other.head);
        for step in &self.steps {
            if let Some(index) = unused.iter().position(|other| other == step) {
                unused.swap_remove(index);
                found += 1;
            }
        }
        100 * found / (self.steps.len() + 1)
    }
}

/// A procedure as it was read, and how much the others resembled it. A procedure is taken for it
/// later only if it resembles it more than those did, so a sister sheet never takes its place.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fingerprint {
    hashes: Hashes,
    /// The greatest share in another procedure with the same head, and in any other.
    namesake: usize,
    rival: usize,
    /// Copies are counted from the end, so that inserting one earlier changes nothing.
    copies_after: usize,
}

/// The hashes of a document's procedures as they were read.
pub struct Fingerprints {
    all: Vec<(ProcedureId, Hashes)>,
    untitled: Vec<ProcedureId>,
}

impl Fingerprints {
    pub fn of(procedures: &[Procedure]) -> Self {
        let untitled = procedures.iter().filter(|p| p.title.is_none());
        Self {
            all: procedures
                .iter()
                .map(|p| (p.id.clone(), Hashes::of(p)))
                .collect(),
            untitled: untitled.map(|p| p.id.clone()).collect(),
        }
    }

    pub fn fingerprint(&self, id: &ProcedureId) -> Option<Fingerprint> {
        let (_, hashes) = self.all.iter().find(|(other, _)| other == id)?;
        let others = self
            .all
            .iter()
            .filter(|(other, _)| other != id)
            .map(|(_, hashes)| hashes);
        let namesakes = others.clone().filter(|other| other.head == hashes.head);
        let later = self.all.iter().rev().take_while(|(other, _)| other != id);
        Some(Fingerprint {
            hashes: hashes.clone(),
            namesake: namesakes
                .map(|other| hashes.share_in(other).max(1))
                .max()
                .unwrap_or(0),
            rival: others
                .map(|other| hashes.share_in(other))
                .max()
                .unwrap_or(0),
            copies_after: later.filter(|(_, other)| other == hashes).count(),
        })
    }

    pub fn recognise(&self, fingerprint: &Fingerprint) -> Option<&ProcedureId> {
        let sought = &fingerprint.hashes;
        let copies = self.all.iter().rev().filter(|(_, hashes)| hashes == sought);
        // Of a sheet that was there twice, one copy may be left.
        if let Some((id, _)) = copies
            .take(fingerprint.copies_after.saturating_add(1))
            .last()
        {
            return Some(id);
        }
        let candidates: Vec<_> = (self.all.iter())
            .filter_map(|(id, hashes)| {
                let share = sought.share_in(hashes);
                let (least, other) = if hashes.head == sought.head {
                    (LEFT_UNDER_SAME_HEAD, fingerprint.namesake)
                } else {
                    (LEFT_UNDER_OTHER_HEAD, fingerprint.rival)
                };
                let growth = hashes.steps.len().abs_diff(sought.steps.len());
                (share >= least && share > other).then_some(((share, Reverse(growth)), id))
            })
            .collect();
        let Some(best) = candidates.iter().map(|(score, _)| *score).max() else {
            // A column that is newly read changes every step. A title that was and is unique remains.
            let named = only(
                self.all
                    .iter()
                    .filter(|(_, hashes)| hashes.head == sought.head),
            );
            return named
                .map(|(id, _)| id)
                .filter(|id| fingerprint.namesake == 0 && !self.untitled.contains(id));
        };
        only(candidates.into_iter().filter(|(score, _)| *score == best)).map(|(_, id)| id)
    }
}

impl fmt::Display for Fingerprint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let steps = String::from_utf8_lossy(self.hashes.steps.as_flattened());
        let Self {
            hashes,
            namesake,
            rival,
            copies_after,
        } = self;
        write!(
            f,
            "{}.{steps}.{namesake}.{rival}.{copies_after}",
            hashes.head
        )
    }
}

impl Fingerprint {
    pub fn parse(text: &str) -> Option<Self> {
        let [head, steps, namesake, rival, copies] = text.split('.').collect::<Vec<_>>()[..] else {
            return None;
        };
        let (steps, []) = steps.as_bytes().as_chunks() else {
            return None;
        };
        Some(Self {
            hashes: Hashes {
                head: head.to_owned(),
                steps: steps.to_vec(),
            },
            namesake: namesake.parse().ok()?,
            rival: rival.parse().ok()?,
            copies_after: copies.parse().ok()?,
        })
    }
}
