//! Finds the smallest changes after which a path breaks no law. Each is checked by running it.
//!
//! Every breach that one change cures has one cause, and so gives one finding.

mod backing;
mod describe;
mod proposal;
mod reason;
mod rename;
mod supply;
mod weigh;

pub use describe::{complaint, diagnose};
pub use proposal::{Draft, Proposals, propose, suggest_sentences};

use std::cell::Cell;
use std::collections::BTreeSet;

use super::inventory::DeviceId;
use super::laws::{Breach, Concern, Law};
use super::machine::Machine;
use super::op::{self, Op, StepSite};
use super::station::Station;
use crate::domain::regulation::{Action, Part, RouteNo, Severity, Verb};
use supply::LostFrom;
use weigh::Weighing;

/// A path with more separate faults than this is not searched further.
const MAX_CHANGES: usize = 24;
/// How many operations may be run in trials for one sheet. What is left is reported without a remedy.
const MAX_EFFORT: usize = 1_000_000;
/// How many faults of one step are tried before the first is given up.
const MAX_PEERS: usize = 3;
/// How many steps away an action is tried.
pub const MAX_MOVE: usize = 8;

/// A breach, by its operations rather than their places.
#[derive(Clone, Copy)]
pub struct Fault<'a> {
    pub law: &'static Law,
    pub op: Op<'a>,
    pub other: Option<Op<'a>>,
}

impl<'a> Fault<'a> {
    pub fn of(breach: Breach, ops: &[Op<'a>]) -> Self {
        Self {
            law: breach.law,
            op: ops[breach.at],
            other: breach.other.map(|other| ops[other]),
        }
    }

    fn is(&self, other: &Self) -> bool {
        std::ptr::eq(self.law, other.law) && self.op.serial == other.op.serial
    }

    pub fn is_error(&self) -> bool {
        self.law.complaint.severity() == Severity::Error
    }

    fn devices(&self) -> impl Iterator<Item = DeviceId> + use<> {
        (self.op.device.into_iter()).chain(self.other.and_then(|other| other.device))
    }
}

/// What the other routes of the sheet say about a cell that they share with this one.
#[derive(Default)]
pub struct OtherRoutes {
    troubled: BTreeSet<(RouteNo, Option<DeviceId>)>,
    /// As `troubled`, on paths that were read in full.
    proven: BTreeSet<(RouteNo, Option<DeviceId>)>,
    /// The operations that have been run in trials.
    effort: Cell<usize>,
}

impl OtherRoutes {
    pub fn add(&mut self, ops: &[Op], faults: &[Fault]) {
        let key = |fault: &Fault| (fault.op.own_site().column.route, fault.op.device);
        self.troubled.extend(faults.iter().map(key));
        if !ops.iter().any(Op::is_gap) {
            self.proven.extend(faults.iter().map(key));
        }
    }

    fn is_spent(&self) -> bool {
        self.effort.get() > MAX_EFFORT
    }

    fn keys(op: &Op) -> impl Iterator<Item = (RouteNo, Option<DeviceId>)> {
        let routes = op.action.iter().flat_map(|action| &action.routes);
        routes.map(|&route| (route, op.device))
    }

    /// The cell also serves a route on which its device is in order.
    fn vouch_for(&self, op: &Op) -> bool {
        Self::keys(op).any(|key| !self.troubled.contains(&key))
    }

    /// The cell is at fault on a route that has nothing unread to excuse it.
    fn accuse(&self, op: &Op) -> bool {
        Self::keys(op).any(|key| self.proven.contains(&key))
    }
}

#[derive(Clone, Copy)]
enum PathChange<'a> {
    Rename(Op<'a>, DeviceId),
    /// With the verb that it should have.
    Flip(Op<'a>),
    Supply(Op<'a>, LostFrom),
    Drop(Op<'a>),
    /// The operation belongs before (`true`) or after a step.
    Move(Op<'a>, bool, StepSite<'a>),
}

pub struct Explanation<'a> {
    /// Errors first, then in the order of the path.
    cured: Vec<Fault<'a>>,
    /// Absent where no single change cures anything.
    change: Option<PathChange<'a>>,
    /// A change to another step that cures as much.
    rival: Option<PathChange<'a>>,
    weighing: Weighing,
}

/// A change that was run, with the path and the faults that it leaves.
struct Trial<'a> {
    change: PathChange<'a>,
    ops: Vec<Op<'a>>,
    faults: Vec<Fault<'a>>,
}

struct CauseSearch<'m, 'a> {
    station: &'m Station<'a>,
    other_routes: &'m OtherRoutes,
    ops: Vec<Op<'a>>,
    faults: Vec<Fault<'a>>,
    /// Faults that no change cures. Their devices are not judged further.
    given_up: Vec<Fault<'a>>,
    next_serial: usize,
}

pub fn faults<'a>(station: &Station<'a>, ops: &[Op<'a>]) -> Vec<Fault<'a>> {
    let breaches = Machine::breaches(station, ops).into_iter();
    breaches.map(|breach| Fault::of(breach, ops)).collect()
}

/// The path as it would run, and what had to be changed.
pub fn explain<'a>(
    station: &Station<'a>,
    ops: &[Op<'a>],
    faults: Vec<Fault<'a>>,
    other_routes: &OtherRoutes,
) -> (Vec<Op<'a>>, Vec<Explanation<'a>>) {
    let mut search = CauseSearch {
        station,
        other_routes,
        ops: ops.to_vec(),
        faults,
        given_up: Vec::new(),
        next_serial: ops.len(),
    };
    search.fill_gaps();
    let explanations = std::iter::from_fn(|| search.explain_next());
    let mut explanations: Vec<Explanation> = explanations.take(MAX_CHANGES).collect();
    explanations.extend((!search.faults.is_empty()).then_some(Explanation {
        cured: search.faults,
        change: None,
        rival: None,
        weighing: Weighing::Even,
    }));
    (search.ops, explanations)
}

impl<'a> CauseSearch<'_, 'a> {
    /// The changes that cure a fault, the best first.
    fn trials(&self, target: &Fault<'a>) -> Vec<Trial<'a>> {
        let mut trials = self.renames(target);
        let is_settled = |trials: &[Trial]| trials.iter().any(|trial| trial.faults.is_empty());
        if !is_settled(&trials) {
            trials.extend(self.flip(target));
            trials.extend(self.moves(target));
        }
        if !is_settled(&trials) {
            trials.extend(self.supply(target, LostFrom::None));
            trials.extend(self.drop(target));
        }
        trials.sort_by_cached_key(|trial| (trial.faults.len(), self.rank(trial.change)));
        trials
    }

    fn explain_next(&mut self) -> Option<Explanation<'a>> {
        let mut targets = self.faults.clone();
        targets.sort_by_key(|fault| (fault.law.concern, !fault.is_error()));
        let target = *targets.first().filter(|_| !self.other_routes.is_spent())?;
        // Of two lost actions, one may have to be back before the other can be.
        let peers = targets
            .iter()
            .filter(|fault| fault.op.same_step(&target.op));
        let mut attempts = peers.take(MAX_PEERS).map(|fault| self.trials(fault));
        let mut trials = attempts.find(|t| !t.is_empty()).unwrap_or_default();
        let fewest = trials.first().map(|best| best.faults.len());
        trials.retain(|trial| Some(trial.faults.len()) == fewest);
        let (chosen, weighing) = self.weigh(&trials);
        let (mut cured, mut change, mut rival) = (self.faults.clone(), None, None);
        if chosen < trials.len() {
            let best = trials.remove(chosen);
            rival = trials
                .iter()
                .map(|trial| trial.change)
                .find(|rival| rival.is_rival_of(best.change));
            change = Some(best.change);
            self.adopt(best);
        } else {
            self.given_up.push(target);
            self.faults = self.open_faults(&self.ops);
        }
        cured.retain(|fault| !self.faults.iter().any(|left| left.is(fault)));
        cured.sort_by_key(|fault| (!fault.is_error(), fault.law.concern));
        Some(Explanation {
            cured,
            change,
            rival,
            weighing,
        })
    }

    fn adopt(&mut self, trial: Trial<'a>) {
        (self.ops, self.faults) = (trial.ops, trial.faults);
        self.next_serial += 1;
    }

    fn open_faults(&self, ops: &[Op<'a>]) -> Vec<Fault<'a>> {
        let ring = |fault: &Fault| self.station.item(&fault.op).map(|item| item.ring);
        let mut faults = faults(self.station, ops);
        faults.retain(|fault| {
            let follows =
                |old: &Fault| old.is(fault) || (ring(old).is_some() && ring(old) == ring(fault));
            !self.given_up.iter().any(follows)
        });
        faults
    }

    /// Runs a changed path. It counts if the target is gone and nothing new is broken.
    fn attempt(
        &self,
        target: &Fault,
        change: PathChange<'a>,
        ops: Vec<Op<'a>>,
    ) -> Option<Trial<'a>> {
        if self.other_routes.is_spent() {
            return None;
        }
        self.other_routes.effort.update(|effort| effort + ops.len());
        let faults = self.open_faults(&ops);
        let is_old = |fault: &Fault| self.faults.iter().any(|old| old.is(fault));
        // A breach that a wrong name was hiding may come to light, if another fault is its cause.
        let follows_from_old = |fault: &Fault| {
            let cause = fault.other.and_then(|other| other.device);
            (faults.iter()).any(|old| is_old(old) && cause.is_some() && old.op.device == cause)
        };
        let is_better = faults.len() < self.faults.len()
            && (faults.iter()).all(|f| !f.is(target) && (is_old(f) || follows_from_old(f)));
        is_better.then_some(Trial {
            change,
            ops,
            faults,
        })
    }

    /// The lower, the likelier.
    fn rank(&self, change: PathChange) -> (u8, [isize; 4]) {
        let class = match change {
            PathChange::Rename(op, name) => return (0, self.rank_of_name(&op, name)),
            PathChange::Flip(_) | PathChange::Move(..) => 1,
            PathChange::Drop(op) if self.is_surplus_in_a_span(&op) => 2,
            PathChange::Supply(_, LostFrom::None) => 5,
            PathChange::Supply(..) => 3,
            PathChange::Drop(op) if self.is_repeated_in_step(&op) => 4,
            PathChange::Drop(_) => 6,
        };
        (class, [0; 4])
    }

    /// One cell under several columns, with a name that is wrong for them all.
    fn is_surplus_in_a_span(&self, op: &Op) -> bool {
        let is_span =
            |a: &Action| a.routes.len() > 1 && matches!(a.source.part, Part::Value { .. });
        op.action.is_some_and(is_span)
            && self.is_listed_with_others(op)
            && !self.other_routes.vouch_for(op)
    }

    fn is_listed_with_others(&self, op: &Op) -> bool {
        let part = |op: &Op| op.source().map(|source| source.part);
        self.ops
            .iter()
            .any(|o| o.serial != op.serial && o.same_step(op) && part(o) == part(op))
    }

    fn is_repeated_in_step(&self, op: &Op) -> bool {
        let is_twin = |o: &&Op| o.same_step(op) && (o.verb, o.device) == (op.verb, op.device);
        self.ops.iter().filter(is_twin).count() > 1
    }

    /// "Om" may have been read for "normaal", or the other way round.
    fn flip(&self, target: &Fault<'a>) -> Option<Trial<'a>> {
        let own = (self.ops.iter().enumerate()).filter(|(_, op)| op.device == target.op.device);
        own.rev().find_map(|(at, op)| {
            let verb = match op.printed()?.verb {
                _ if self.is_repeated_in_step(op) => return None,
                Verb::Reverse | Verb::RequireNormal => Verb::Restore,
                Verb::Restore => Verb::Reverse,
                _ => return None,
            };
            let mut ops = self.ops.clone();
            ops[at].verb = verb;
            self.attempt(target, PathChange::Flip(ops[at]), ops)
        })
    }

    fn drop(&self, target: &Fault<'a>) -> Option<Trial<'a>> {
        let row_entry = target.other.filter(|op| op.verb == Verb::RequireNormal);
        let surplus = row_entry.unwrap_or(target.op);
        let may_go = surplus.verb == Verb::RequireNormal
            || (target.law.concern == Concern::Pairing && !surplus.verb.is_check());
        surplus.printed().filter(|_| may_go)?;
        let mut ops = self.ops.clone();
        ops.retain(|op| op.serial != surplus.serial);
        let change = match self.meant_entry(&surplus) {
            Some(name) => PathChange::Rename(surplus, name),
            None => PathChange::Drop(surplus),
        };
        self.attempt(target, change, ops)
    }

    /// The nearest place to which the step, or the action alone, of either party can go.
    fn moves(&self, target: &Fault<'a>) -> Option<Trial<'a>> {
        let is_reversed = |f: &Fault| !f.is(target) && f.op.device == target.op.device;
        if target.law.concern != Concern::Order && !self.faults.iter().any(is_reversed) {
            return None;
        }
        let steps: Vec<_> = op::steps(&self.ops).collect();
        let mut candidates = Vec::new();
        for mover in std::iter::once(target.op).chain(target.other) {
            let at = self.ops.iter().position(|op| op.serial == mover.serial)?;
            let own = steps.iter().position(|step| step.contains(&at))?;
            if mover.printed().is_none() || mover.verb == Verb::RequireNormal {
                continue;
            }
            for (index, step) in steps.iter().enumerate() {
                let distance = index.abs_diff(own);
                let place = if index <= own { step.start } else { step.end };
                if (1..=MAX_MOVE).contains(&distance) {
                    candidates.push((distance, mover, steps[own].clone(), place));
                } else if distance == 0 {
                    candidates.push((0, mover, at..at + 1, step.start + 1));
                    candidates.push((0, mover, at..at + 1, step.end));
                }
            }
        }
        candidates.sort_by_key(|candidate| candidate.0);
        candidates.into_iter().find_map(|(_, mover, range, place)| {
            let earlier = place <= range.start;
            let beside = self
                .ops
                .get(if earlier { place } else { place - 1 })?
                .own_site();
            let ops = op::moved(&self.ops, range, place);
            self.attempt(target, PathChange::Move(mover, earlier, beside), ops)
        })
    }
}

impl<'a> PathChange<'a> {
    fn op(self) -> Op<'a> {
        match self {
            Self::Rename(op, _)
            | Self::Supply(op, _)
            | Self::Flip(op)
            | Self::Drop(op)
            | Self::Move(op, ..) => op,
        }
    }

    /// Whether a misreading of this other step would explain the fault as well.
    fn is_rival_of(self, best: Self) -> bool {
        !self.op().same_step(&best.op())
            && match (best, self) {
                (Self::Rename(..), Self::Rename(op, _)) => op.stands_alone(),
                (Self::Supply(_, lost_from), Self::Drop(_))
                | (Self::Drop(_), Self::Supply(_, lost_from)) => lost_from != LostFrom::None,
                _ => false,
            }
    }
}
