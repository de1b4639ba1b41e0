//! Finds the smallest changes after which a path breaks no law. Each is checked by running it.
//!
//! Every breach that one change cures has one cause, and so gives one finding.

use super::inventory::{DeviceId, Item, Suffix, is_check};
use super::laws::{Concern, Law};
use super::machine::{Breach, Machine};
use super::op::{self, Op, Site};
use super::station::Station;
use crate::regulation::{Kind, Part, Severity, Verb};

/// A path with more separate faults than this is not searched further.
const MAX_MENDS: usize = 24;
/// How many devices of other breaches are tried as the right name.
const MAX_NAMES: usize = 12;
/// How many steps away an action is tried.
pub const MAX_MOVE: usize = 8;
/// Two inscriptions that are this alike may be one, worn or abbreviated.
const ALIKE: f64 = 0.6;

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
        self.law.severity == Severity::Error
    }

    fn devices(&self) -> impl Iterator<Item = DeviceId> + use<> {
        (self.op.device.into_iter()).chain(self.other.and_then(|other| other.device))
    }
}

/// Why a step is the place for a missing action, from the best reason to the worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Home {
    /// Something in it was not understood.
    Gap,
    /// It does the same on other routes, or works the venster's partner.
    Blank(Part),
    /// It undoes the rest of the same list.
    List,
    None,
}

#[derive(Clone, Copy)]
pub enum Change<'a> {
    Rename(Op<'a>, DeviceId),
    Supply(Op<'a>, Home),
    Drop(Op<'a>),
    /// The operation belongs before (`true`) or after a step.
    Move(Op<'a>, bool, Site<'a>),
}

pub struct Mend<'a> {
    /// Errors first, then in the order of the path.
    pub cured: Vec<Fault<'a>>,
    /// Absent where no single change cures anything.
    pub change: Option<Change<'a>>,
    /// A change to another step that cures as much.
    pub rival: Option<Change<'a>>,
}

/// A change that was run, with the path and the faults that it leaves.
struct Trial<'a> {
    change: Change<'a>,
    ops: Vec<Op<'a>>,
    faults: Vec<Fault<'a>>,
}

struct Mender<'m, 'a> {
    station: &'m Station<'a>,
    /// Whether the action of an operation also serves a route on which its device is in order.
    serves_others: &'m dyn Fn(&Op) -> bool,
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

/// The mended path, and what had to be changed.
pub fn mend<'a>(
    station: &Station<'a>,
    ops: &[Op<'a>],
    faults: Vec<Fault<'a>>,
    serves_others: &dyn Fn(&Op) -> bool,
) -> (Vec<Op<'a>>, Vec<Mend<'a>>) {
    let mut mender = Mender {
        station,
        serves_others,
        ops: ops.to_vec(),
        faults,
        given_up: Vec::new(),
        next_serial: ops.len(),
    };
    mender.fill_gaps();
    let mends = std::iter::from_fn(|| mender.mend_next());
    let mends = mends.take(MAX_MENDS).collect();
    (mender.ops, mends)
}

impl<'a> Mender<'_, 'a> {
    /// What an unread cell may have said is no fault of the steps around it.
    fn fill_gaps(&mut self) {
        if !self.ops.iter().any(Op::is_gap) {
            return;
        }
        while let Some(trial) = (self.faults.iter())
            .filter(|fault| fault.law.concern == Concern::Pairing)
            .find_map(|fault| self.supply(fault, Home::Gap))
        {
            self.adopt(trial);
        }
    }

    fn mend_next(&mut self) -> Option<Mend<'a>> {
        let first = |fault: &&Fault| (fault.law.concern, !fault.is_error());
        let target = *self.faults.iter().min_by_key(first)?;
        let mut trials = self.renames(&target);
        let is_settled = |trials: &[Trial]| trials.iter().any(|trial| trial.faults.is_empty());
        if !is_settled(&trials) {
            trials.extend(self.moves(&target));
        }
        if !is_settled(&trials) {
            trials.extend(self.supply(&target, Home::None));
            trials.extend(self.drop(&target));
        }
        trials.sort_by_cached_key(|trial| (trial.faults.len(), self.rank(trial.change)));
        let mut trials = trials.into_iter();
        let (mut cured, mut change, mut rival) = (self.faults.clone(), None, None);
        if let Some(best) = trials.next() {
            rival = trials
                .filter(|trial| trial.faults.len() == best.faults.len())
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
        Some(Mend {
            cured,
            change,
            rival,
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
    fn attempt(&self, target: &Fault, change: Change<'a>, ops: Vec<Op<'a>>) -> Option<Trial<'a>> {
        let faults = self.open_faults(&ops);
        let is_old = |fault: &Fault| self.faults.iter().any(|old| old.is(fault));
        let is_better = faults.iter().all(|f| !f.is(target) && is_old(f));
        is_better.then_some(Trial {
            change,
            ops,
            faults,
        })
    }

    /// The lower, the likelier.
    fn rank(&self, change: Change) -> (u8, isize, isize) {
        match change {
            Change::Rename(op, name) => {
                let is_awkward = (self.serves_others)(&op) || !op.stands_alone();
                let loss = op.device.map_or(0, |old| self.support(old)) - self.support(name);
                let routes = op.action.map_or(0, |action| action.routes.len());
                // Then one cell for many routes, then the later step, where the run stops.
                let reach = (routes * self.ops.len() + op.serial) as isize;
                (u8::from(is_awkward), loss, -reach)
            }
            Change::Move(..) => (2, 0, 0),
            Change::Supply(_, Home::None) => (5, 0, 0),
            Change::Supply(..) => (3, 0, 0),
            Change::Drop(op) if self.is_repeated_in_step(&op) => (4, 0, 0),
            Change::Drop(_) => (6, 0, 0),
        }
    }

    fn is_repeated_in_step(&self, op: &Op) -> bool {
        let is_twin = |o: &&Op| o.same_step(op) && (o.verb, o.device) == (op.verb, op.device);
        self.ops.iter().filter(is_twin).count() > 1
    }

    /// How well the rest of the station bears out that this path works a device.
    fn support(&self, device: DeviceId) -> isize {
        let inventory = &self.station.inventory;
        let item = &inventory[device];
        let in_its_field = |window: &Item| {
            window.kind() == Kind::Venster
                && (window.post(), window.device.name.field())
                    == (item.post(), item.device.name.field())
        };
        if !item.is_lock() {
            return isize::from(item.mentions > 2);
        }
        let has_window = self.ops.iter().any(|op| self.station.is(op, in_its_field));
        let has_mate = item.suffix != Suffix::Bare && inventory.neighbours(device).next().is_some();
        2 * isize::from(has_window) + isize::from(has_mate)
            - 3 * isize::from(inventory.lacks_side(device))
    }

    fn may_be_confused(&self, one: DeviceId, other: DeviceId) -> bool {
        let (a, b) = (&self.station.inventory[one], &self.station.inventory[other]);
        let alike =
            || !a.is_indicator() || strsim::normalized_levenshtein(a.name(), b.name()) >= ALIKE;
        one != other
            && (a.kind() == b.kind() || a.name() == b.name())
            && (a.name() == b.name() || (a.post() == b.post() && alike()))
    }

    fn renames(&self, target: &Fault) -> Vec<Trial<'a>> {
        let mut pairs: Vec<(DeviceId, DeviceId)> = Vec::new();
        for own in target.devices() {
            for other in self.faults.iter().flat_map(Fault::devices) {
                if self.may_be_confused(own, other) && !pairs.contains(&(own, other)) {
                    pairs.extend([(own, other), (other, own)]);
                }
            }
        }
        let mut trials = Vec::new();
        for (wrong, right) in pairs.into_iter().take(2 * MAX_NAMES) {
            for (at, op) in self.ops.iter().enumerate() {
                if op.device == Some(wrong) && op.printed().is_some() && !is_check(op.verb) {
                    let mut ops = self.ops.clone();
                    ops[at].device = Some(right);
                    ops[at].post = self.station.post(right).or(op.post);
                    trials.extend(self.attempt(target, Change::Rename(*op, right), ops));
                }
            }
        }
        trials
    }

    fn drop(&self, target: &Fault<'a>) -> Option<Trial<'a>> {
        let row_entry = target.other.filter(|op| op.verb == Verb::RequireNormal);
        let surplus = row_entry.unwrap_or(target.op);
        let may_go = surplus.verb == Verb::RequireNormal
            || (target.law.concern == Concern::Pairing && !is_check(surplus.verb));
        surplus.printed().filter(|_| may_go)?;
        let mut ops = self.ops.clone();
        ops.retain(|op| op.serial != surplus.serial);
        self.attempt(target, Change::Drop(surplus), ops)
    }

    /// The best place, no worse than `worst`, for the action that the target lacks.
    fn supply(&self, target: &Fault<'a>, worst: Home) -> Option<Trial<'a>> {
        let missing = (target.op.inverse()).filter(|_| target.law.concern == Concern::Pairing)?;
        // Procedures undo in reverse what they have done.
        let at = self
            .ops
            .iter()
            .position(|op| op.serial == target.op.serial)?;
        let mirror = self.ops.len() - at;
        let mut places = Vec::new();
        for step in op::steps(&self.ops) {
            let home = self.home(&missing, &self.ops[step.clone()]);
            let first = if home == Home::None {
                step.end
            } else {
                step.start + 1
            };
            places.extend((first..=step.end).rev().map(|place| (home, place)));
        }
        places.retain(|&(home, _)| home <= worst);
        places.sort_by_key(|&(home, place)| (home, place.abs_diff(mirror)));
        let mut best: Option<Trial> = None;
        for (home, place) in places {
            let host = &self.ops[place - 1];
            let supplied = Op {
                site: host.site,
                call: host.call,
                serial: self.next_serial,
                ..missing
            };
            let mut ops = self.ops.clone();
            ops.insert(place, supplied);
            let Some(trial) = self.attempt(target, Change::Supply(supplied, home), ops) else {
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

    fn home(&self, missing: &Op, step: &[Op]) -> Home {
        let (Some(site), Some(id)) = (step.first().map(|op| op.site), missing.device) else {
            return Home::None;
        };
        let wanted = &self.station.inventory[id].device;
        let like = site.step.actions.iter().find(|action| {
            let device = action.device.as_ref();
            action.verb == missing.verb
                && device.is_some_and(|d| (d.kind, &d.post) == (wanted.kind, &wanted.post))
        });
        let is_like = |op: &&Op| {
            op.verb == missing.verb
                && (self.station).is(op, |i| {
                    (i.kind(), &i.device.post) == (wanted.kind, &wanted.post)
                })
        };
        let may_hide_it = |gap: &Op| match gap.source().map(|source| source.part) {
            // An unread value is of the kind that the other columns of its line have.
            Some(Part::Value { line, .. }) if like.is_none() => {
                !site.step.actions.iter().any(|a| {
                    a.device.is_some()
                        && matches!(a.source.part, Part::Value { line: l, .. } if l == line)
                })
            }
            _ => true,
        };
        let is_partner = |op: &&Op| match (missing.verb, op.verb, op.device) {
            (Verb::Release, Verb::Operate, Some(worked)) => self.station.frees(worked, id),
            (Verb::Operate, Verb::Release, Some(freed)) => self.station.frees(id, freed),
            _ => false,
        };
        let undoes_same_list = |op: &Op| {
            let mut list = missing.site.step.actions.iter();
            op.printed()
                .is_some_and(|a| list.any(|other| other.device == a.device))
        };
        if step.iter().any(|op| op.is_gap() && may_hide_it(op)) {
            Home::Gap
        } else if step.iter().any(|op| op.call.is_some()) || missing.site.is_step(site.step) {
            Home::None
        } else if let Some(source) = step.iter().find(is_partner).and_then(Op::source) {
            Home::Blank(source.part)
        } else if step.iter().filter(is_like).any(undoes_same_list) {
            Home::List
        } else if let Some(action) = like.filter(|_| !step.iter().any(|op| is_like(&op))) {
            Home::Blank(match action.source.part {
                Part::Value { line, .. } => Part::Text { line },
                part => part,
            })
        } else {
            Home::None
        }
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
            self.attempt(target, Change::Move(mover, earlier, beside), ops)
        })
    }
}

impl<'a> Change<'a> {
    pub fn op(self) -> Op<'a> {
        match self {
            Self::Rename(op, _) | Self::Supply(op, _) | Self::Drop(op) | Self::Move(op, ..) => op,
        }
    }

    /// Whether a misreading of this other step would explain the fault as well.
    fn is_rival_of(self, best: Self) -> bool {
        !self.op().same_step(&best.op())
            && match (best, self) {
                (Self::Rename(..), Self::Rename(op, _)) => op.stands_alone(),
                (Self::Supply(_, home), Self::Drop(_)) => home != Home::None,
                _ => false,
            }
    }
}
