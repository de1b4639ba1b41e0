//! Explains a fault by an action that the sheet has lost.

use std::collections::BTreeSet;

use super::{CauseSearch, Fault, PathChange, Trial};
use crate::domain::regulation::{Action, Kind, Part, Verb};
use crate::model::inventory::{DeviceId, Item};
use crate::model::laws::Concern;
use crate::model::op::{self, Op};

/// Why a step is the place for a missing action, from the best reason to the worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum LostFrom {
    /// It does just this, but the device's name is lost.
    Nameless,
    /// Something in it was not understood.
    Gap,
    /// It does the same on other routes, or does what the action goes with elsewhere.
    Blank(Part),
    /// It undoes the rest of the same list.
    List,
    None,
}

impl<'a> CauseSearch<'_, 'a> {
    /// What an unread cell may have said is no fault of the steps around it.
    pub(super) fn fill_gaps(&mut self) {
        if !self.ops.iter().any(Op::is_gap) {
            return;
        }
        for lost_from in [LostFrom::Nameless, LostFrom::Gap] {
            while let Some(trial) = (self.faults.iter())
                .filter(|fault| {
                    !self.other_routes.is_spent() && !self.other_routes.accuse(&fault.op)
                })
                .filter(|fault| !self.is_misnamed(fault))
                .find_map(|fault| self.supply(fault, lost_from))
            {
                self.adopt(trial);
            }
        }
    }

    /// Another name explains a fault better than a gap, unless all that it cures has lost its name.
    fn is_misnamed(&self, fault: &Fault) -> bool {
        self.renames(fault).iter().any(|trial| {
            let mut cured =
                (self.faults.iter()).filter(|old| !trial.faults.iter().any(|f| f.is(old)));
            cured.any(|old| {
                old.law.concern == Concern::Pairing
                    && self.supply(old, LostFrom::Nameless).is_none()
            })
        })
    }

    /// The best place, no worse than `worst`, for the action that the target lacks.
    pub(super) fn supply(&self, target: &Fault<'a>, worst: LostFrom) -> Option<Trial<'a>> {
        let missing = (target.op.inverse()).filter(|_| target.law.concern == Concern::Pairing)?;
        if self.other_routes.is_spent() || self.disputes_the_rest(target) {
            return None;
        }
        let companions = match worst {
            LostFrom::Nameless | LostFrom::Gap => BTreeSet::new(),
            _ => self.station.companions(&missing),
        };
        let mut places = Vec::new();
        for step in op::steps(&self.ops) {
            let lost_from = self.lost_from(&missing, &companions, &self.ops[step.clone()]);
            let first = if lost_from == LostFrom::None {
                step.end
            } else {
                step.start + 1
            };
            places.extend((first..=step.end).rev().map(|place| (lost_from, place)));
        }
        let likeliest = self.likeliest_place(target)?;
        places.retain(|&(lost_from, _)| lost_from <= worst);
        places.sort_by_key(|&(lost_from, place)| (lost_from, place.abs_diff(likeliest)));
        let mut best: Option<Trial> = None;
        for (lost_from, place) in places {
            let host = &self.ops[place - 1];
            let supplied = Op {
                site: host.site,
                call: host.call,
                serial: self.next_serial,
                ..missing
            };
            let mut ops = self.ops.clone();
            ops.insert(place, supplied);
            let Some(trial) = self.attempt(target, PathChange::Supply(supplied, lost_from), ops)
            else {
                continue;
            };
            let in_order = (trial.faults.iter()).all(|fault| fault.law.concern != Concern::Order);
            if best
                .as_ref()
                .is_none_or(|best| trial.faults.len() < best.faults.len())
            {
                best = Some(trial);
            }
            if in_order {
                break;
            }
        }
        best
    }

    /// The path has a venster the wrong way round from start to end: no single action is lost.
    fn disputes_the_rest(&self, target: &Fault) -> bool {
        let on_it = || (self.faults.iter()).filter(|fault| fault.op.device == target.op.device);
        self.station
            .is(&target.op, |item| item.kind() == Kind::Venster)
            && on_it().any(|fault| fault.law.is_final())
            && on_it().any(|fault| !fault.law.is_final() && fault.other.is_none())
    }

    /// A procedure undoes behind the train, in reverse, what it has done before the train.
    fn likeliest_place(&self, target: &Fault) -> Option<usize> {
        let at = self
            .ops
            .iter()
            .position(|op| op.serial == target.op.serial)?;
        let (end, mirror) = (self.ops.len(), self.ops.len() - at);
        let is_signal = |op: &Op| self.station.is(op, Item::is_signal);
        let is_passage = |op: &Op| op.verb.is_passage() || is_signal(op);
        let first = self.ops.iter().position(is_signal).unwrap_or(end);
        let last = self
            .ops
            .iter()
            .rposition(is_passage)
            .map_or(0, |last| last + 1);
        Some(match (target.law.is_final(), target.other) {
            (true, _) if mirror > at => mirror.max(last),
            (true, _) => end,
            (false, Some(_)) => at,
            (false, None) => mirror.min(first),
        })
    }

    fn lost_from(
        &self,
        missing: &Op,
        companions: &BTreeSet<(Verb, DeviceId)>,
        step: &[Op],
    ) -> LostFrom {
        let (Some(site), Some(wanted)) =
            (step.first().map(|op| op.site), self.station.item(missing))
        else {
            return LostFrom::None;
        };
        let inventory = &self.station.inventory;
        let is_like = |action: &Action| {
            let sort = |item: &Item| (item.kind(), item.is_signal());
            let id = action
                .device
                .as_ref()
                .and_then(|device| inventory.id(device));
            action.verb == missing.verb
                && id.is_some_and(|id| {
                    (sort(&inventory[id]), inventory[id].post()) == (sort(wanted), wanted.post())
                })
        };
        let in_same_list =
            |own: &Action| (missing.site.step.actions.iter()).any(|a| a.device == own.device);
        let like =
            (site.step.actions.iter()).find(|action| is_like(action) && in_same_list(action));
        let mut like_here = step
            .iter()
            .filter_map(Op::printed)
            .filter(|a| is_like(a))
            .peekable();
        let line = |action: &Action| match action.source.part {
            Part::Value { line, .. } => Some(line),
            _ => None,
        };
        // An unread value is of the kind that its clause or the other columns of its line have.
        let hiding = |gap: &Op| {
            let own = gap
                .action
                .and_then(|action| Some((action.verb, action.lost?)));
            let unread = gap.action.and_then(line);
            let beside = (site.step.actions.iter())
                .filter(|action| unread.is_some() && line(action) == unread)
                .find_map(|action| Some((action.verb, action.device.as_ref()?.kind)));
            match own.or(beside) {
                Some(lost) => (lost == (missing.verb, wanted.kind())).then_some(LostFrom::Nameless),
                None => Some(LostFrom::Gap),
            }
        };
        let gap = step
            .iter()
            .filter(|op| op.is_gap())
            .filter_map(hiding)
            .min();
        let is_companion = |op: &&Op| {
            op.device
                .is_some_and(|id| companions.contains(&(op.verb, id)))
        };
        let is_lever = matches!(wanted.kind(), Kind::Handel | Kind::Krukje);
        if let Some(lost_from) = gap {
            lost_from
        } else if step.iter().any(|op| op.call.is_some()) || missing.site.is_step(site.step) {
            LostFrom::None
        } else if let Some(line) = like.and_then(line).filter(|_| like_here.peek().is_none()) {
            LostFrom::Blank(Part::Text { line })
        } else if is_lever && like_here.any(in_same_list) {
            LostFrom::List
        } else if !is_lever && step.iter().any(|op| is_companion(&op)) {
            let printed = step.iter().filter(is_companion).find_map(Op::source);
            LostFrom::Blank(printed.map_or(Part::Label, |source| source.part))
        } else {
            LostFrom::None
        }
    }
}
