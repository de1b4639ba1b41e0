//! The apparatus while a path is executed.

use super::inventory::{DeviceId, Item};
use super::op::{Force, Op, opposite};
use super::position::DevicePosition;
use super::station::Station;
use crate::domain::regulation::{Kind, Style, Verb};

/// One device, or one ring of keys, that a path touches.
#[derive(Clone, Copy)]
pub struct DeviceState<'m, 'a> {
    pub device: DeviceId,
    pub item: &'m Item,
    pub rest: DevicePosition<'a>,
    pub now: DevicePosition<'a>,
    /// The operation that last changed it.
    pub by: Option<usize>,
    /// A train has come since this signal was cleared.
    pub passed: bool,
    /// It need not return to rest.
    pub excused: bool,
}

impl DeviceState<'_, '_> {
    pub fn is_cleared_signal(&self) -> bool {
        self.item.is_signal() && (self.now == DevicePosition::Clear || self.now.is_over())
    }
}

#[derive(Clone)]
pub struct Machine<'m, 'a> {
    pub station: &'m Station<'a>,
    pub ops: &'m [Op<'a>],
    pub states: Vec<DeviceState<'m, 'a>>,
    /// The entries of locking rows that are in force, as far as they forbid a device of this path.
    pub bars: Vec<usize>,
}

impl<'m, 'a> Machine<'m, 'a> {
    /// The apparatus at rest.
    pub fn new(station: &'m Station<'a>, ops: &'m [Op<'a>]) -> Self {
        let mut machine = Self {
            station,
            ops,
            states: Vec::with_capacity(ops.len() / 2),
            bars: Vec::new(),
        };
        for (at, op) in ops.iter().enumerate() {
            if op.force == Force::Ignored || op.verb == Verb::RequireNormal {
                continue;
            }
            let Some(item) = station.item(op).filter(|_| machine.state(op).is_none()) else {
                continue;
            };
            if let Some(rest) = machine.rest(at, item) {
                machine.states.push(DeviceState {
                    device: item.ring,
                    item: &station.inventory[item.ring],
                    rest,
                    now: rest,
                    by: None,
                    passed: false,
                    // A list may leave it to other sheets to clear an automatic signal again.
                    excused: item.outside
                        && (item.kind() != Kind::Signal
                            || matches!(op.site.procedure.style, Style::List | Style::Prose)),
                });
            }
        }
        machine.start_midway();
        machine
    }

    /// Prose may tell only how a route is given up. A lever that it only restores then starts over,
    /// if a table or a rule tells how it got there, and its signal starts clear.
    fn start_midway(&mut self) {
        let (ops, station) = (self.ops, self.station);
        let is_restoring =
            |op: &&Op| op.verb == Verb::Restore && op.site.procedure.style == Style::Prose;
        for op in ops.iter().filter(is_restoring) {
            let reverses = |other: &Op| other.verb == Verb::Reverse && other.device == op.device;
            let Some(item) = station.item(op).filter(|_| !ops.iter().any(reverses)) else {
                continue;
            };
            let columns = station
                .sheets()
                .flat_map(|(sheet, _)| station.columns(sheet));
            let is_told = columns
                .flat_map(|column| station.printed(column))
                .any(reverses)
                || (station.regulation.rules.iter()).any(|rule| {
                    (rule.subject.kind, &rule.subject.name) == (item.kind(), &item.device.name)
                });
            for state in self.states.iter_mut().filter(|_| is_told) {
                if state.device == item.ring {
                    state.rest = DevicePosition::Over(None);
                } else if item.signal == Some(state.device) {
                    state.rest = DevicePosition::Clear;
                } else if !state.item.is_indicator() {
                    continue;
                }
                (state.now, state.excused) = (state.rest, true);
            }
        }
    }

    pub fn state(&self, op: &Op) -> Option<&DeviceState<'m, 'a>> {
        let ring = self.station.item(op)?.ring;
        self.states.iter().find(|state| state.device == ring)
    }

    /// The operation that last changed a device.
    pub fn changer(&self, state: &DeviceState) -> Option<&'m Op<'a>> {
        self.ops.get(state.by?)
    }

    /// The krukjes and knoppen that are over at a post.
    pub fn locks(&self, post: Option<&str>) -> impl Iterator<Item = &DeviceState<'m, 'a>> {
        self.states.iter().filter(move |state| {
            state.now.is_over()
                && state.item.is_lock()
                && (post.is_none() || state.item.post() == post)
        })
    }

    /// What the same sheet has done before `at`, the latest first.
    pub fn before(&self, at: usize) -> impl Iterator<Item = &'m Op<'a>> + use<'m, 'a> {
        let op = &self.ops[at];
        (self.ops[..at].iter().rev()).take_while(move |other| other.same_path(op))
    }

    /// What the same sheet will do after `at`.
    pub fn after(&self, at: usize) -> impl Iterator<Item = &'m Op<'a>> + use<'m, 'a> {
        let op = &self.ops[at];
        (self.ops[at + 1..].iter()).take_while(move |other| other.same_path(op))
    }

    /// How a device stands before the operation `at` first touches it.
    fn rest(&self, at: usize, item: &Item) -> Option<DevicePosition<'a>> {
        let op = &self.ops[at];
        let learned = || self.station.rest(op.device?, op.site.column.sheet);
        let closes = |next: &Op| next.same_step(op) && next.verb == Verb::Close;
        Some(match (item.kind(), op.verb) {
            (kind, _) if kind.is_lever() => DevicePosition::Normal,
            (kind, Verb::Release) if kind.is_window() => {
                learned().unwrap_or(DevicePosition::Blocked)
            }
            (kind, _) if kind.is_window() => learned().unwrap_or(DevicePosition::Free),
            (kind, Verb::Show) if kind.is_indicator() => {
                learned().unwrap_or(DevicePosition::Showing(opposite(op.state?)))
            }
            (kind, Verb::RequireState) if kind.is_indicator() => {
                learned().unwrap_or(DevicePosition::Showing(op.state?))
            }
            (Kind::Signal, _) if item.outside => DevicePosition::Clear,
            (Kind::Signal, _) => DevicePosition::Stop,
            (Kind::Barrier, Verb::Open | Verb::Close) | (Kind::Bridge, Verb::Close) => {
                DevicePosition::Open
            }
            // "Openen en sluiten" as one act does not say how the bridge was found.
            (Kind::Bridge, Verb::Open) if self.after(at).any(closes) => DevicePosition::Unknown,
            (Kind::Bridge, Verb::Open) => DevicePosition::Closed,
            (kind, Verb::RequireState) if kind.is_gate() => DevicePosition::Closed,
            (kind, Verb::Lock | Verb::Unlock) if kind.is_hand_worked() => DevicePosition::Locked,
            (Kind::Bolt, Verb::Insert) => DevicePosition::Held(None),
            (Kind::Bolt, _) => DevicePosition::InLock(op.device?, ""),
            (Kind::Key, Verb::Take | Verb::RequireKey) => {
                DevicePosition::InLock(op.device?, op.place())
            }
            (Kind::Key, Verb::Insert | Verb::HandOver | Verb::Carry) => DevicePosition::Unknown,
            _ => return None,
        })
    }

    /// Does an operation, whatever the laws say.
    pub fn apply(&mut self, at: usize) {
        let (ops, station) = (self.ops, self.station);
        let op = &ops[at];
        let Some(item) = station.item(op).filter(|_| !op.verb.is_passage()) else {
            return self.apply_without_device(at);
        };
        if op.verb == Verb::RequireNormal
            && self.states.iter().any(|state| item.forbids(state.item))
        {
            self.bars.push(at);
        }
        let Some(position) = DevicePosition::after(op, item) else {
            return;
        };
        for state in &mut self.states {
            if state.device == item.ring {
                state.now = position;
                state.excused |= op.force != Force::Strict;
            } else if item.signal == Some(state.device) {
                state.now = if position.is_over() {
                    DevicePosition::Clear
                } else {
                    DevicePosition::Stop
                };
            } else {
                continue;
            }
            state.by = Some(at);
            state.passed &= !state.is_cleared_signal();
        }
        if item.is_lock() && self.locks(op.post).next().is_none() {
            self.bars.retain(|&bar| ops[bar].post != op.post);
        }
    }

    fn apply_without_device(&mut self, at: usize) {
        let op = &self.ops[at];
        // A step that was not understood may have been the train's.
        let train_comes = op.verb.is_passage() || op.is_gap();
        for state in &mut self.states {
            let changed_here = state.by.is_some_and(|by| self.ops[by].same_path(op));
            state.passed |= train_comes && changed_here && state.now != state.rest;
            if op.verb == Verb::HandOver
                && state.item.kind() == Kind::Key
                && state.now.matches(DevicePosition::Held(op.post))
            {
                (state.now, state.by) = (DevicePosition::Held(op.party()), Some(at));
            }
            // Another regulation may prescribe any movement of the bridge.
            if op.verb == Verb::Follow && state.item.kind() == Kind::Bridge {
                (state.now, state.excused) = (DevicePosition::Unknown, true);
            }
        }
    }
}
