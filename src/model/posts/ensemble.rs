//! The paths of several posts side by side, and every order in which they can be done.

use std::collections::{HashSet, VecDeque};
use std::ops::Range;

use super::links::{Link, both_ways};
use crate::domain::regulation::{Kind, Verb};
use crate::model::inventory::{Item, is_train};
use crate::model::laws;
use crate::model::machine::{Breach, Machine, Stand};
use crate::model::op::{self, Force, Op, Site};
use crate::model::station::Station;

/// A movement with more states than this is incomplete.
pub const MAX_STATES: usize = 10_000;

/// One step of one post.
pub struct Turn {
    pub strand: usize,
    pub ops: Range<usize>,
    /// The turns of other posts that must come first.
    pub awaits: Vec<usize>,
}

pub struct Ensemble<'a> {
    /// One post's path after the other.
    pub ops: Vec<Op<'a>>,
    pub turns: Vec<Turn>,
    /// The turns of each post.
    pub strands: Vec<Range<usize>>,
}

/// For each post, its first turn that has not been done.
pub type Progress = Vec<usize>;

pub enum Outcome {
    Finishes,
    /// Nobody can go on.
    Deadlock(Progress),
    /// With the turns that lead there, the offending one last.
    Breaks(Breach, Vec<usize>),
    TooLarge,
}

#[derive(Clone)]
struct State<'m, 'a> {
    machine: Machine<'m, 'a>,
    progress: Progress,
    done: Vec<usize>,
}

impl<'a> Ensemble<'a> {
    pub fn new(paths: &[&[Op<'a>]], links: &[Link<'a>]) -> Self {
        let mut ensemble = Self {
            ops: paths.concat(),
            turns: Vec::new(),
            strands: Vec::new(),
        };
        let mut offset = 0;
        for (strand, path) in paths.iter().enumerate() {
            let first = ensemble.turns.len();
            let taken = op::steps(path).filter(|step| step.len() > 1);
            ensemble.turns.extend(taken.map(|step| Turn {
                strand,
                ops: offset + step.start..offset + step.end,
                awaits: Vec::new(),
            }));
            ensemble.strands.push(first..ensemble.turns.len());
            offset += path.len();
        }
        for (waiter, giver) in both_ways(links) {
            if waiter.role.waits_for(giver.role)
                && let (Some(w), Some(g)) = (ensemble.turn(waiter.site), ensemble.turn(giver.site))
            {
                ensemble.turns[w].awaits.push(g);
            }
        }
        ensemble
    }

    /// The turn of a step, if the step does anything on this route.
    pub fn turn(&self, site: Site) -> Option<usize> {
        (0..self.turns.len()).find(|&turn| self.site(turn).is_step(site.step))
    }

    pub fn ops_of(&self, turn: usize) -> &[Op<'a>] {
        &self.ops[self.turns[turn].ops.clone()]
    }

    pub fn site(&self, turn: usize) -> Site<'a> {
        self.ops[self.turns[turn].ops.start].site
    }

    pub fn turn_of(&self, at: usize) -> Option<usize> {
        self.turns.iter().position(|turn| turn.ops.contains(&at))
    }

    fn start(&self) -> Progress {
        self.strands.iter().map(|strand| strand.start).collect()
    }

    fn is_done(&self, progress: &Progress, turn: usize) -> bool {
        turn < progress[self.turns[turn].strand]
    }

    /// A post's next turn, unless it has finished.
    pub fn next(&self, progress: &Progress, strand: usize) -> Option<usize> {
        Some(progress[strand]).filter(|&turn| turn < self.strands[strand].end)
    }

    /// A turn that this one still waits for.
    pub fn awaited(&self, progress: &Progress, turn: usize) -> Option<usize> {
        let mut awaits = self.turns[turn].awaits.iter().copied();
        awaits.find(|&other| !self.is_done(progress, other))
    }

    fn enabled(&self, progress: &Progress, strand: usize) -> Option<usize> {
        (self.next(progress, strand)).filter(|&turn| self.awaited(progress, turn).is_none())
    }

    /// One order of the allowed turns, as far as it goes. A post goes on until it has to wait.
    pub fn schedule(&self, allowed: impl Fn(usize) -> bool) -> (Vec<usize>, Progress) {
        let (mut order, mut progress) = (Vec::new(), self.start());
        loop {
            let known = order.len();
            for strand in 0..self.strands.len() {
                while let Some(turn) = self.enabled(&progress, strand).filter(|&t| allowed(t)) {
                    order.push(turn);
                    progress[strand] += 1;
                }
            }
            if order.len() == known {
                return (order, progress);
            }
        }
    }

    /// Of an order, only what must have happened for these turns to be reached.
    pub fn leading_to(&self, order: &[usize], turns: &[usize]) -> Vec<usize> {
        let mut needed = self.start();
        let mut open = turns.to_vec();
        while let Some(turn) = open.pop() {
            let known = &mut needed[self.turns[turn].strand];
            open.extend((*known..=turn).flat_map(|earlier| &self.turns[earlier].awaits));
            *known = (*known).max(turn + 1);
        }
        let order = order.iter().copied();
        order.filter(|&turn| self.is_done(&needed, turn)).collect()
    }

    /// Whether it can matter to another post when this turn is taken.
    fn is_visible(&self, station: &Station, turn: usize) -> bool {
        let is_shared =
            |item: &Item| item.is_lock() || item.is_signal() || item.kind() == Kind::Key;
        self.ops_of(turn).iter().any(|op| {
            is_train(op.verb) || (op.verb != Verb::RequireNormal && station.is(op, is_shared))
        })
    }

    /// Tries every order, breadth first. Each path has been judged alone, so only what posts do to
    /// each other counts here; `sound` says whether all their hand-overs are known.
    pub fn explore(&self, station: &Station<'a>, sound: bool, max_states: usize) -> Outcome {
        let (order, progress) = self.schedule(|_| true);
        if order.len() < self.turns.len() {
            return Outcome::Deadlock(progress);
        } else if !sound && max_states > 0 {
            return Outcome::Finishes;
        }
        let mut ops = self.ops.clone();
        for op in ops.iter_mut().filter(|op| op.force == Force::Shared) {
            op.force = Force::Strict;
        }
        let visible: Vec<bool> = (0..self.turns.len())
            .map(|t| self.is_visible(station, t))
            .collect();
        let mut queue = VecDeque::from([State {
            machine: Machine::new(station, &ops),
            progress: self.start(),
            done: Vec::new(),
        }]);
        let mut seen = HashSet::new();
        while let Some(mut state) = queue.pop_front() {
            // What no other post can notice, and what is the only thing to do, needs no choice.
            let choices = loop {
                let strands = 0..self.strands.len();
                let turns: Vec<_> = strands
                    .filter_map(|s| self.enabled(&state.progress, s))
                    .collect();
                let Some(&turn) = turns.iter().find(|&&t| !visible[t] || turns.len() == 1) else {
                    break turns;
                };
                if let Some(breach) = self.take(&mut state, turn) {
                    return Outcome::Breaks(breach, state.done);
                }
            };
            // Every other device is moved by one post only, so the progress tells how it stands.
            let keys = state
                .machine
                .slots
                .iter()
                .filter(|s| s.item.kind() == Kind::Key);
            let keys: Vec<Stand> = keys.map(|slot| slot.now).collect();
            if !seen.insert((state.progress.clone(), keys)) {
                continue;
            } else if seen.len() > max_states {
                return Outcome::TooLarge;
            } else if choices.is_empty()
                && let Some(breach) =
                    laws::left_behind(&state.machine).find(|b| self.is_between_posts(b))
            {
                return Outcome::Breaks(breach, state.done.clone());
            }
            for turn in choices {
                let mut next = state.clone();
                match self.take(&mut next, turn) {
                    Some(breach) => return Outcome::Breaks(breach, next.done),
                    None => queue.push_back(next),
                }
            }
        }
        Outcome::Finishes
    }

    fn take(&self, state: &mut State, turn: usize) -> Option<Breach> {
        let mut breaches = Vec::new();
        for at in self.turns[turn].ops.clone() {
            state.machine.execute(at, &mut breaches);
        }
        state.progress[self.turns[turn].strand] += 1;
        state.done.push(turn);
        breaches.into_iter().find(|b| self.is_between_posts(b))
    }

    fn is_between_posts(&self, breach: &Breach) -> bool {
        let op = &self.ops[breach.at];
        let is_across = breach.other.is_some_and(|o| !self.ops[o].same_strand(op));
        op.force == Force::Shared || (is_across && breach.law.concern == laws::Concern::Order)
    }
}
