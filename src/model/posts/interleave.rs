//! The paths of several posts side by side, and every order in which they can be done.

use std::collections::{HashSet, VecDeque};
use std::ops::Range;

use super::links::{Link, both_ways};
use crate::domain::regulation::{Kind, Verb};
use crate::model::inventory::Item;
use crate::model::laws::{self, Breach};
use crate::model::machine::Machine;
use crate::model::op::{self, Force, Op, StepSite};
use crate::model::position::DevicePosition;
use crate::model::station::Station;

/// A movement with more states than this is incomplete.
pub const MAX_STATES: usize = 10_000;

/// One step of one post.
pub struct PostStep {
    pub post_index: usize,
    pub ops: Range<usize>,
    /// The turns of other posts that must come first.
    pub awaits: Vec<usize>,
}

pub struct Interleaving<'a> {
    /// One post's path after the other.
    pub ops: Vec<Op<'a>>,
    pub turns: Vec<PostStep>,
    /// The turns of each post.
    pub by_post: Vec<Range<usize>>,
}

/// For each post, its first turn that has not been done.
pub type NextTurns = Vec<usize>;

pub enum Exploration {
    Finishes,
    /// Nobody can go on.
    Deadlock(NextTurns),
    /// With the turns that lead there, the offending one last.
    Breaks(Breach, Vec<usize>),
    TooLarge,
}

#[derive(Clone)]
struct SearchNode<'m, 'a> {
    machine: Machine<'m, 'a>,
    progress: NextTurns,
    done: Vec<usize>,
}

impl<'a> Interleaving<'a> {
    pub fn new(paths: &[&[Op<'a>]], links: &[Link<'a>]) -> Self {
        let mut interleaving = Self {
            ops: paths.concat(),
            turns: Vec::new(),
            by_post: Vec::new(),
        };
        let mut offset = 0;
        for (post_index, path) in paths.iter().enumerate() {
            let first = interleaving.turns.len();
            let taken = op::steps(path).filter(|step| step.len() > 1);
            interleaving.turns.extend(taken.map(|step| PostStep {
                post_index,
                ops: offset + step.start..offset + step.end,
                awaits: Vec::new(),
            }));
            interleaving.by_post.push(first..interleaving.turns.len());
            offset += path.len();
        }
        for (waiter, giver) in both_ways(links) {
            if waiter.role.waits_for(giver.role)
                && let (Some(w), Some(g)) = (
                    interleaving.turn(waiter.site),
                    interleaving.turn(giver.site),
                )
            {
                interleaving.turns[w].awaits.push(g);
            }
        }
        interleaving
    }

    /// The turn of a step, if the step does anything on this route.
    pub fn turn(&self, site: StepSite) -> Option<usize> {
        (0..self.turns.len()).find(|&turn| self.site(turn).is_step(site.step))
    }

    pub fn ops_of(&self, turn: usize) -> &[Op<'a>] {
        &self.ops[self.turns[turn].ops.clone()]
    }

    pub fn site(&self, turn: usize) -> StepSite<'a> {
        self.ops[self.turns[turn].ops.start].site
    }

    pub fn turn_of(&self, at: usize) -> Option<usize> {
        self.turns.iter().position(|turn| turn.ops.contains(&at))
    }

    fn start(&self) -> NextTurns {
        self.by_post
            .iter()
            .map(|post_index| post_index.start)
            .collect()
    }

    fn is_done(&self, progress: &NextTurns, turn: usize) -> bool {
        turn < progress[self.turns[turn].post_index]
    }

    /// A post's next turn, unless it has finished.
    pub fn next(&self, progress: &NextTurns, post_index: usize) -> Option<usize> {
        Some(progress[post_index]).filter(|&turn| turn < self.by_post[post_index].end)
    }

    /// A turn that this one still waits for.
    pub fn awaited(&self, progress: &NextTurns, turn: usize) -> Option<usize> {
        let mut awaits = self.turns[turn].awaits.iter().copied();
        awaits.find(|&other| !self.is_done(progress, other))
    }

    fn enabled(&self, progress: &NextTurns, post_index: usize) -> Option<usize> {
        (self.next(progress, post_index)).filter(|&turn| self.awaited(progress, turn).is_none())
    }

    /// One order of the allowed turns, as far as it goes. A post goes on until it has to wait.
    pub fn schedule(&self, allowed: impl Fn(usize) -> bool) -> (Vec<usize>, NextTurns) {
        let (mut order, mut progress) = (Vec::new(), self.start());
        loop {
            let known = order.len();
            for post_index in 0..self.by_post.len() {
                while let Some(turn) = self.enabled(&progress, post_index).filter(|&t| allowed(t)) {
                    order.push(turn);
                    progress[post_index] += 1;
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
            let known = &mut needed[self.turns[turn].post_index];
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
            op.verb.is_passage() || (op.verb != Verb::RequireNormal && station.is(op, is_shared))
        })
    }

    /// Tries every order, breadth first. Each path has been judged alone, so only what posts do to
    /// each other counts here; `sound` says whether all their hand-overs are known.
    pub fn explore(&self, station: &Station<'a>, sound: bool, max_states: usize) -> Exploration {
        let (order, progress) = self.schedule(|_| true);
        if order.len() < self.turns.len() {
            return Exploration::Deadlock(progress);
        } else if !sound && max_states > 0 {
            return Exploration::Finishes;
        }
        let mut ops = self.ops.clone();
        for op in ops.iter_mut().filter(|op| op.force == Force::Shared) {
            op.force = Force::Strict;
        }
        let visible: Vec<bool> = (0..self.turns.len())
            .map(|t| self.is_visible(station, t))
            .collect();
        let mut queue = VecDeque::from([SearchNode {
            machine: Machine::new(station, &ops),
            progress: self.start(),
            done: Vec::new(),
        }]);
        let mut seen = HashSet::new();
        while let Some(mut node) = queue.pop_front() {
            // What no other post can notice, and what is the only thing to do, needs no choice.
            let choices = loop {
                let by_post = 0..self.by_post.len();
                let turns: Vec<_> = by_post
                    .filter_map(|s| self.enabled(&node.progress, s))
                    .collect();
                let Some(&turn) = turns.iter().find(|&&t| !visible[t] || turns.len() == 1) else {
                    break turns;
                };
                if let Some(breach) = self.take(&mut node, turn) {
                    return Exploration::Breaks(breach, node.done);
                }
            };
            // Every other device is moved by one post only, so the progress tells how it stands.
            let keys = node
                .machine
                .states
                .iter()
                .filter(|s| s.item.kind() == Kind::Key);
            let keys: Vec<DevicePosition> = keys.map(|state| state.now).collect();
            if !seen.insert((node.progress.clone(), keys)) {
                continue;
            } else if seen.len() > max_states {
                return Exploration::TooLarge;
            } else if choices.is_empty()
                && let Some(breach) =
                    laws::left_behind(&node.machine).find(|b| self.is_between_posts(b))
            {
                return Exploration::Breaks(breach, node.done.clone());
            }
            for turn in choices {
                let mut next = node.clone();
                match self.take(&mut next, turn) {
                    Some(breach) => return Exploration::Breaks(breach, next.done),
                    None => queue.push_back(next),
                }
            }
        }
        Exploration::Finishes
    }

    fn take(&self, node: &mut SearchNode, turn: usize) -> Option<Breach> {
        let mut breaches = Vec::new();
        for at in self.turns[turn].ops.clone() {
            node.machine.execute(at, &mut breaches);
        }
        node.progress[self.turns[turn].post_index] += 1;
        node.done.push(turn);
        breaches.into_iter().find(|b| self.is_between_posts(b))
    }

    fn is_between_posts(&self, breach: &Breach) -> bool {
        let op = &self.ops[breach.at];
        let is_across = breach.other.is_some_and(|o| !self.ops[o].same_path(op));
        op.force == Force::Shared || (is_across && breach.law.concern == laws::Concern::Order)
    }
}
