//! The apparatus while a path is executed.

use super::inventory::{DeviceId, Item, is_check, is_train};
use super::laws::{self, Law};
use super::op::{Force, Op, opposite};
use super::station::Station;
use crate::domain::regulation::{Kind, State, Style, Verb};

/// How a device stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Stand<'a> {
    Normal,
    /// With a knop's angle.
    Over(Option<State>),
    Free,
    Blocked,
    Showing(State),
    Stop,
    Clear,
    Open,
    Closed,
    Locked,
    Unlocked,
    /// A ring hangs by this key in the named lock.
    InLock(DeviceId, &'a str),
    Held(Option<&'a str>),
    Unknown,
}

impl<'a> Stand<'a> {
    /// How an operation leaves a venster or an indicator, or expects to find it.
    pub fn shown_by(op: &Op, item: &Item) -> Option<Stand<'static>> {
        match op.verb {
            Verb::Operate if item.kind() == Kind::Venster => Some(Stand::Blocked),
            Verb::Release | Verb::RequireFree if item.kind() == Kind::Venster => Some(Stand::Free),
            Verb::Show | Verb::RequireState if item.is_indicator() => op.state.map(Stand::Showing),
            _ => None,
        }
    }

    /// How an operation leaves its device, if it changes it.
    pub fn after(op: &Op<'a>, item: &Item) -> Option<Self> {
        use State::{Angle45, Angle90, Fully, Partly};
        let angle = (op.state).filter(|state| matches!(state, Angle45 | Angle90 | Partly | Fully));
        Some(match (op.verb, item.kind()) {
            (Verb::RequireState, Kind::Bridge) => Self::Closed,
            (verb, _) if is_check(verb) => return None,
            (Verb::Reverse, _) => Self::Over(angle),
            (Verb::Restore, _) if matches!(angle, Some(Angle45 | Partly)) => Self::Over(angle),
            (Verb::Restore, _) => Self::Normal,
            (Verb::Clear, _) => Self::Clear,
            (Verb::Replace, _) => Self::Stop,
            (Verb::Open, _) => Self::Open,
            (Verb::Close, _) => Self::Closed,
            (Verb::Unlock, _) => Self::Unlocked,
            (Verb::Lock, _) => Self::Locked,
            (Verb::Insert, Kind::Bolt) => Self::InLock(op.device?, ""),
            (Verb::Insert, _) => Self::InLock(op.device?, op.place()),
            (Verb::Take, _) | (Verb::Pull, Kind::Bolt) => Self::Held(op.post),
            (Verb::HandOver, _) => Self::Held(op.party()),
            _ => return Stand::shown_by(op, item),
        })
    }

    pub fn is_over(self) -> bool {
        matches!(self, Self::Over(_))
    }

    /// Like `==`, but a lock or a person without a name may be any.
    pub fn matches(self, other: Self) -> bool {
        match (self, other) {
            (Self::InLock(a, here), Self::InLock(b, there)) => {
                a == b && (here == there || here.is_empty() || there.is_empty())
            }
            (Self::Held(a), Self::Held(b)) => a == b || a.is_none() || b.is_none(),
            _ => self == other,
        }
    }
}

/// One device, or one ring of keys, that a path touches.
#[derive(Clone, Copy)]
pub struct Slot<'m, 'a> {
    pub device: DeviceId,
    pub item: &'m Item,
    pub rest: Stand<'a>,
    pub now: Stand<'a>,
    /// The operation that last changed it.
    pub by: Option<usize>,
    /// A train has come since this signal was cleared.
    pub passed: bool,
    /// It need not return to rest.
    pub excused: bool,
}

impl Slot<'_, '_> {
    pub fn is_cleared_signal(&self) -> bool {
        self.item.is_signal() && (self.now == Stand::Clear || self.now.is_over())
    }
}

/// A law that the operation `at` breaks.
#[derive(Clone, Copy)]
pub struct Breach {
    pub law: &'static Law,
    pub at: usize,
    /// The operation that it clashes with.
    pub other: Option<usize>,
}

#[derive(Clone)]
pub struct Machine<'m, 'a> {
    pub station: &'m Station<'a>,
    pub ops: &'m [Op<'a>],
    pub slots: Vec<Slot<'m, 'a>>,
    /// The entries of locking rows that are in force, as far as they forbid a device of this path.
    pub bars: Vec<usize>,
}

impl<'m, 'a> Machine<'m, 'a> {
    /// The apparatus at rest.
    pub fn new(station: &'m Station<'a>, ops: &'m [Op<'a>]) -> Self {
        let mut machine = Self {
            station,
            ops,
            slots: Vec::with_capacity(ops.len() / 2),
            bars: Vec::new(),
        };
        for (at, op) in ops.iter().enumerate() {
            if op.force == Force::Ignored || op.verb == Verb::RequireNormal {
                continue;
            }
            let Some(item) = station.item(op).filter(|_| machine.slot(op).is_none()) else {
                continue;
            };
            if let Some(rest) = machine.rest(at, item) {
                machine.slots.push(Slot {
                    device: item.ring,
                    item: &station.inventory[item.ring],
                    rest,
                    now: rest,
                    by: None,
                    passed: false,
                    // A list may leave it to other sheets to clear an automatic signal again.
                    excused: item.outside
                        && (item.kind() != Kind::Signal || op.site.procedure.style == Style::List),
                });
            }
        }
        machine
    }

    /// Every law that a path breaks. An operation that breaks one is done all the same.
    pub fn breaches(station: &'m Station<'a>, ops: &'m [Op<'a>]) -> Vec<Breach> {
        let mut machine = Self::new(station, ops);
        let mut breaches = Vec::new();
        (0..ops.len()).for_each(|at| machine.execute(at, &mut breaches));
        breaches.extend(laws::left_behind(&machine));
        breaches
    }

    pub fn slot(&self, op: &Op) -> Option<&Slot<'m, 'a>> {
        let ring = self.station.item(op)?.ring;
        self.slots.iter().find(|slot| slot.device == ring)
    }

    /// The operation that last changed a slot.
    pub fn changer(&self, slot: &Slot) -> Option<&'m Op<'a>> {
        self.ops.get(slot.by?)
    }

    /// The krukjes and knoppen that are over at a post.
    pub fn locks(&self, post: Option<&str>) -> impl Iterator<Item = &Slot<'m, 'a>> {
        self.slots.iter().filter(move |slot| {
            slot.now.is_over()
                && slot.item.is_lock()
                && (post.is_none() || slot.item.post() == post)
        })
    }

    /// What the same sheet has done before `at`, the latest first.
    pub fn before(&self, at: usize) -> impl Iterator<Item = &'m Op<'a>> + use<'m, 'a> {
        let op = &self.ops[at];
        (self.ops[..at].iter().rev()).take_while(move |other| other.same_strand(op))
    }

    /// What the same sheet will do after `at`.
    pub fn after(&self, at: usize) -> impl Iterator<Item = &'m Op<'a>> + use<'m, 'a> {
        let op = &self.ops[at];
        (self.ops[at + 1..].iter()).take_while(move |other| other.same_strand(op))
    }

    pub fn execute(&mut self, at: usize, breaches: &mut Vec<Breach>) {
        let known = breaches.len();
        match self.ops[at].force {
            Force::Ignored => return,
            Force::Unjudged | Force::Shared => {}
            Force::Strict if self.another_alternative_holds(at) => return,
            Force::Strict => breaches.extend(laws::objections(self, at)),
            Force::IfPossible if laws::objections(self, at).next().is_some() => return,
            Force::IfPossible => {}
        }
        if breaches.len() == known || !is_check(self.ops[at].verb) {
            self.apply(at);
        }
    }

    /// Of checks that are joined by "of", one is enough.
    fn another_alternative_holds(&self, at: usize) -> bool {
        let op = &self.ops[at];
        let Some(own) = op.alternative().filter(|_| is_check(op.verb)) else {
            return false;
        };
        let step = || (self.ops.iter().enumerate()).filter(|(_, other)| other.same_step(op));
        let holds = |number| {
            let mut checks = step().filter(|(_, other)| other.alternative() == Some(number));
            checks.all(|(index, _)| laws::objections(self, index).next().is_none())
        };
        step()
            .filter_map(|(_, other)| other.alternative())
            .any(|number| number != own && holds(number))
    }

    /// How a device stands before the operation `at` first touches it.
    fn rest(&self, at: usize, item: &Item) -> Option<Stand<'a>> {
        let op = &self.ops[at];
        let learned = || self.station.rest(op.device?, op.site.column.sheet);
        Some(match (item.kind(), op.verb) {
            (Kind::Krukje | Kind::Handel | Kind::Knop, _) => Stand::Normal,
            (Kind::Venster, Verb::Release) => learned().unwrap_or(Stand::Blocked),
            (Kind::Venster, _) => learned().unwrap_or(Stand::Free),
            (Kind::Lamp | Kind::Indicator | Kind::Bell, Verb::Show) => {
                learned().unwrap_or(Stand::Showing(opposite(op.state?)))
            }
            (Kind::Lamp | Kind::Indicator | Kind::Bell, Verb::RequireState) => {
                learned().unwrap_or(Stand::Showing(op.state?))
            }
            (Kind::Signal, _) if item.outside => Stand::Clear,
            (Kind::Signal, _) => Stand::Stop,
            (Kind::Barrier, Verb::Open | Verb::Close) | (Kind::Bridge, Verb::Close) => Stand::Open,
            (Kind::Bridge, Verb::Open) => Stand::Closed,
            (Kind::Points | Kind::Derailer, Verb::Lock | Verb::Unlock) => Stand::Locked,
            (Kind::Bolt, Verb::Insert) => Stand::Held(None),
            (Kind::Bolt, _) => Stand::InLock(op.device?, ""),
            (Kind::Key, Verb::Take | Verb::RequireKey) => Stand::InLock(op.device?, op.place()),
            (Kind::Key, Verb::Insert | Verb::HandOver | Verb::Carry) => Stand::Unknown,
            _ => return None,
        })
    }

    fn apply(&mut self, at: usize) {
        let (ops, station) = (self.ops, self.station);
        let op = &ops[at];
        let Some(item) = station.item(op).filter(|_| !is_train(op.verb)) else {
            return self.apply_without_device(at);
        };
        if op.verb == Verb::RequireNormal && self.slots.iter().any(|slot| item.forbids(slot.item)) {
            self.bars.push(at);
        }
        let Some(stand) = Stand::after(op, item) else {
            return;
        };
        for slot in &mut self.slots {
            if slot.device == item.ring {
                slot.now = stand;
                slot.excused |= op.force != Force::Strict;
            } else if item.signal == Some(slot.device) {
                slot.now = if stand.is_over() {
                    Stand::Clear
                } else {
                    Stand::Stop
                };
            } else {
                continue;
            }
            slot.by = Some(at);
            slot.passed &= !slot.is_cleared_signal();
        }
        if item.is_lock() && self.locks(op.post).next().is_none() {
            self.bars.retain(|&bar| ops[bar].post != op.post);
        }
    }

    fn apply_without_device(&mut self, at: usize) {
        let op = &self.ops[at];
        // A step that was not understood may have been the train's.
        let train_comes = is_train(op.verb) || op.is_gap();
        for slot in &mut self.slots {
            let changed_here = slot.by.is_some_and(|by| self.ops[by].same_strand(op));
            slot.passed |= train_comes && changed_here && slot.now != slot.rest;
            if op.verb == Verb::HandOver
                && slot.item.kind() == Kind::Key
                && slot.now.matches(Stand::Held(op.post))
            {
                (slot.now, slot.by) = (Stand::Held(op.party()), Some(at));
            }
            // Another regulation may prescribe any movement of the bridge.
            if op.verb == Verb::Follow && slot.item.kind() == Kind::Bridge {
                (slot.now, slot.excused) = (Stand::Unknown, true);
            }
        }
    }
}
