//! Joins two lists of decisions into one that does not depend on which came first.

use std::collections::{BTreeMap, BTreeSet};

use jiff::Timestamp;

use super::subject::{Placed, are_rivals};
use crate::domain::regulation::Regulation;
use crate::read::input::sha256;
use crate::review::corrections::fingerprint::Fingerprints;
use crate::review::corrections::{Correction, Corrections, DecisionNo, Refusal};

/// Pairs of decisions on the same thing. People who check the same station stay far below it.
const MOST_RIVALRIES: usize = 20_000;

/// Stands for a decision in any folder. The second of two equal decisions has a digest of its own.
pub type Digest = String;

/// Where a decision belongs in a merged list.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Turn {
    /// Its own time or, if its author's clock was behind, that of the latest decision before it.
    time: Timestamp,
    is_late: bool,
    /// How many decisions of that same second lead up to it.
    depth: usize,
}

struct Decision<'a> {
    digest: Digest,
    turn: Turn,
    rows: Vec<Placed<'a>>,
}

impl Decision<'_> {
    fn first(&self) -> &Correction {
        self.rows[0].row
    }

    fn any_pair(&self, other: &Self, test: impl Fn(&Placed, &Placed) -> bool) -> bool {
        (self.rows.iter()).any(|own| other.rows.iter().any(|theirs| test(own, theirs)))
    }

    fn builds_on(&self, earlier: &Self) -> bool {
        self.first().signature.who == earlier.first().signature.who
            || self.any_pair(earlier, |a, b| a.overlaps(b) && !are_rivals(a, b))
    }
}

impl Corrections {
    /// The rows of each decision, after its digest.
    pub(super) fn digested(&self) -> Vec<(Digest, &[Correction])> {
        let mut repeats: BTreeMap<String, usize> = BTreeMap::new();
        let decisions = self.rows.chunk_by(|a, b| a.number == b.number);
        let digested = decisions.map(|rows| {
            let fields = rows.iter().map(|row| {
                let (signature, place) = (&row.signature, row.place().en);
                let (when, change) = (signature.when, row.change);
                let (who, after) = (&signature.who, &row.after);
                // For a status, the cells that were seen are worked out when its file returns.
                let before = match change.status() {
                    Some(_) => &signature.reason,
                    None => &row.before,
                };
                let finding = row.finding.as_ref().map_or("", |(id, _)| id.as_str());
                format!("{when}\t{who}\t{change}\t{place}\t{before}\t{after}\t{finding}\n")
            });
            let content: String = fields.collect();
            let repeat = repeats.entry(content.clone()).or_default();
            *repeat += 1;
            let digest = sha256(format!("{content}{repeat}").as_bytes());
            (format!("{digest:.16}"), rows)
        });
        digested.collect()
    }

    fn decisions(&self, as_read: &Regulation, fingerprints: &Fingerprints) -> Vec<Decision<'_>> {
        let mut decisions: Vec<Decision> = Vec::new();
        for (digest, rows) in self.digested() {
            let when = rows[0].signature.when;
            let time = decisions.last().map_or(when, |it| it.turn.time.max(when));
            let placed = rows.iter().map(|it| Placed::new(it, as_read, fingerprints));
            let mut decision = Decision {
                digest,
                turn: Turn {
                    time,
                    is_late: when < time,
                    depth: 0,
                },
                rows: placed.collect(),
            };
            let at_once = decisions.iter().rev().take_while(|it| it.turn.time == time);
            for earlier in at_once {
                let depth = earlier.turn.depth + 1;
                let next = Turn {
                    depth,
                    ..earlier.turn
                };
                if next > decision.turn && decision.builds_on(earlier) {
                    decision.turn = next;
                }
            }
            decisions.push(decision);
        }
        decisions
    }

    /// Adds the decisions of `theirs` that are not here yet, and returns who made each. All are
    /// then numbered anew, by their time. Two decisions on one thing that were each in only one of
    /// the lists become rivals.
    pub fn merge(&mut self, theirs: &Self, as_read: &Regulation) -> Result<Vec<String>, Refusal> {
        let fingerprints = Fingerprints::of(&as_read.procedures);
        let sides = [&*self, theirs].map(|side| side.decisions(as_read, &fingerprints));
        let only_in = |side: usize| -> Vec<&Decision> {
            let others = BTreeSet::from_iter(sides[1 - side].iter().map(|it| &it.digest));
            let own = sides[side].iter();
            own.filter(|it| !others.contains(&it.digest)).collect()
        };
        let (own, new) = (only_in(0), only_in(1));
        if new.is_empty() {
            return Ok(Vec::new());
        }

        let mut rivalries: BTreeSet<(&Digest, &Digest)> = BTreeSet::new();
        for side in &sides {
            let numbered = BTreeMap::from_iter(side.iter().map(|it| (it.first().number, it)));
            for decision in side {
                let named = decision.rows.iter().flat_map(|it| &it.row.rivals);
                let rivals = named.filter_map(|number| numbered.get(number));
                let rivals = rivals.filter(|rival| decision.any_pair(rival, are_rivals));
                rivalries.extend(rivals.map(|rival| (&decision.digest, &rival.digest)));
            }
        }
        let contend = |a: &Placed, b: &Placed| a.contends_with(b);
        for decision in &new {
            for rival in own.iter().filter(|it| decision.any_pair(it, contend)) {
                rivalries.insert((&decision.digest, &rival.digest));
                rivalries.insert((&rival.digest, &decision.digest));
            }
            if rivalries.len() > 2 * MOST_RIVALRIES {
                return Err(refusal!(
                    "it decides the same cells over and over, as no person would",
                    "het beslist steeds opnieuw over dezelfde cellen, zoals geen mens zou doen",
                ));
            }
        }

        let mut all: Vec<&Decision> = sides[0].iter().chain(new.iter().copied()).collect();
        all.sort_by_key(|it| (it.turn, &it.first().signature.who, &it.digest));
        let numbers = (1..).map(DecisionNo);
        let numbers = BTreeMap::from_iter(all.iter().map(|it| &it.digest).zip(numbers));
        let mut rivals: BTreeMap<&Digest, BTreeSet<DecisionNo>> = BTreeMap::new();
        for (decision, rival) in rivalries {
            rivals.entry(decision).or_default().insert(numbers[rival]);
        }
        let rows = all.iter().flat_map(|decision| {
            let rivals = rivals.get(&decision.digest);
            let number = numbers[&decision.digest];
            decision.rows.iter().map(move |placed| Correction {
                number,
                rivals: rivals.into_iter().flatten().copied().collect(),
                ..placed.row.clone()
            })
        });
        let rows = rows.collect();
        let authors = new.iter().map(|it| it.first().signature.who.clone());
        let authors = authors.collect();
        self.rows = rows;
        Ok(authors)
    }
}
