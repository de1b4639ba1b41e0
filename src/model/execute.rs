//! Executes operations on the machine, under the laws.

use super::laws::{self, Breach};
use super::machine::Machine;
use super::op::{Force, Op};
use super::station::Station;

impl<'m, 'a> Machine<'m, 'a> {
    /// Every law that a path breaks. An operation that breaks one is done all the same.
    pub fn breaches(station: &'m Station<'a>, ops: &'m [Op<'a>]) -> Vec<Breach> {
        let mut machine = Self::new(station, ops);
        let mut breaches = Vec::new();
        (0..ops.len()).for_each(|at| machine.execute(at, &mut breaches));
        breaches.extend(laws::left_behind(&machine));
        breaches
    }

    pub fn execute(&mut self, at: usize, breaches: &mut Vec<Breach>) {
        let known = breaches.len();
        match self.ops[at].force {
            Force::Ignored => return,
            Force::Unjudged | Force::Shared => {}
            Force::Strict if self.another_alternative_holds(at) => return,
            Force::Strict => breaches.extend(laws::objections(self, at)),
            Force::IfPossible if self.cause_was_left_out(at) => return,
            Force::IfPossible if laws::objections(self, at).next().is_some() => return,
            Force::IfPossible => {}
        }
        if breaches.len() == known || !self.ops[at].verb.is_check() {
            self.apply(at);
        }
    }

    /// What follows from something that is done "zonodig" happens only if that was done.
    fn cause_was_left_out(&self, at: usize) -> bool {
        let op = &self.ops[at];
        let step = (0..at).rev().take_while(|&by| self.ops[by].same_step(op));
        let acts =
            step.filter(|&by| !self.ops[by].verb.is_effect() && !self.ops[by].verb.is_check());
        let done = acts.filter_map(|by| Some(self.state(&self.ops[by])?.by == Some(by)));
        op.verb.is_effect() && done.max() == Some(false)
    }

    /// Of checks that are joined by "of", one is enough.
    fn another_alternative_holds(&self, at: usize) -> bool {
        let op = &self.ops[at];
        let Some(own) = op.alternative().filter(|_| op.verb.is_check()) else {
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
}
