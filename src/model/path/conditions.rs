//! What a path leaves out when the condition of a step ("wanneer …", "als …") does not hold.

use std::collections::{BTreeMap, BTreeSet};

use crate::domain::regulation::Verb;
use crate::model::inventory::DeviceId;
use crate::model::op::{self, Op};
use crate::model::station::Station;

/// The conditions on which it depends whether apparatus is worked, in the order of the path.
pub fn conditions<'a>(ops: &[Op<'a>]) -> Vec<&'a str> {
    let mut seen = BTreeSet::new();
    let working = (ops.iter()).filter(|op| op.device.is_some() || op.verb == Verb::Perform);
    let all = working.filter_map(Op::condition);
    all.filter(|&condition| seen.insert(condition)).collect()
}

/// How far each device has been taken from where it was.
#[derive(Default)]
struct Balance(BTreeMap<DeviceId, i32>);

impl Balance {
    fn add(&mut self, station: &Station, op: &Op) {
        if let Some(item) = station.item(op) {
            *self.0.entry(item.ring).or_default() += direction(op);
        }
    }

    fn is_even(&self) -> bool {
        self.0.values().all(|&distance| distance == 0)
    }
}

/// 1 for what takes a device from its rest, and -1 for what brings it back.
fn direction(op: &Op) -> i32 {
    use Verb::*;
    match op.verb {
        Reverse | Operate | Clear | Open | Unlock | Take => 1,
        Restore | Release | Replace | Close | Lock | Insert => -1,
        _ => 0,
    }
}

/// The path if the condition does not hold. There is none if another post waits for what it leaves out.
///
/// A sheet states a condition once, for all the steps of a detour. So what follows is left out too,
/// as far as the step after which the apparatus stands as it did before.
pub fn without<'a>(station: &Station, ops: &[Op<'a>], condition: &str) -> Option<Vec<Op<'a>>> {
    let mut left_out: Vec<bool> =
        (ops.iter().map(|op| op.condition() == Some(condition))).collect();
    let first = left_out.iter().position(|&is| is)?;
    let mut own = Balance::default();
    for (op, _) in ops.iter().zip(&left_out).filter(|(_, is)| **is) {
        own.add(station, op);
    }
    if let Some(end) = end_of_detour(station, ops, first).filter(|_| !own.is_even()) {
        left_out[first..end].fill(true);
    } else {
        // What was not done need not be undone.
        for (op, is_left_out) in ops.iter().zip(&mut left_out).skip(first) {
            let distance = station.item(op).and_then(|item| own.0.get(&item.ring));
            if !*is_left_out && direction(op) < 0 && distance > Some(&0) {
                own.add(station, op);
                *is_left_out = true;
            }
        }
    }
    for step in op::steps(ops).filter(|step| step.len() > 1) {
        left_out[step.start] = left_out[step.start + 1..step.end].iter().all(|&is| is);
        if left_out[step.start] && !ops[step.start].site.step.references.is_empty() {
            return None;
        }
    }
    let kept = ops.iter().zip(left_out).filter(|(_, is)| !is);
    Some(kept.map(|(op, _)| *op).collect())
}

fn end_of_detour(station: &Station, ops: &[Op], first: usize) -> Option<usize> {
    let mut balance = Balance::default();
    let mut steps = op::steps(ops).filter(|step| step.end > first);
    let last = steps.find(|step| {
        for op in &ops[step.start.max(first)..step.end] {
            balance.add(station, op);
        }
        balance.is_even()
    })?;
    Some(last.end)
}

#[cfg(test)]
mod tests {
    use crate::domain::regulation::Mode;
    use crate::model::fixture::regulation;
    use crate::model::{assess, traces};

    /// With these steps under one condition: the verdict and the steps of each path.
    #[track_caller]
    fn check(steps: &str, conditional: &[usize], expected: [&str; 2]) {
        let mut station = regulation(steps);
        for &number in conditional {
            for action in &mut station.procedures[0].steps[number - 1].actions {
                (action.mode, action.condition) = (Mode::Conditional, Some("het mist".into()));
            }
        }
        let route = assess(&station).runs.remove(0).route;
        let paths = traces(&station, &[route])
            .remove(0)
            .into_iter()
            .map(|trace| {
                let steps: String = trace.frames.iter().map(|it| it.step.as_str()).collect();
                format!("{} {steps}", trace.verdict)
            });
        assert_eq!(paths.collect::<Vec<_>>(), expected);
    }

    const NESTED: &str =
        "T reverse krukje 1 \n T reverse krukje 2 \n T restore krukje 1 \n T restore krukje 2";

    #[test]
    fn equal_words_are_one_condition() {
        check(NESTED, &[1, 3], ["runs 24", "runs 1234"]);
    }

    #[test]
    fn what_was_not_done_is_not_undone() {
        check(NESTED, &[2], ["runs 13", "runs 1234"]);
    }

    #[test]
    fn what_must_be_undone_cannot_depend_on_a_condition() {
        check(NESTED, &[4], ["fails 123", "runs 1234"]);
    }

    #[test]
    fn a_condition_covers_its_detour() {
        let steps = "T take key K @lock:kast \n T unlock points 9 \n T lock points 9
                     T insert key K @lock:kast \n T take key K @lock:kast \n T unlock points 9
                     T lock points 9 \n T insert key K @lock:kast";
        check(steps, &[3], ["runs 1278", "runs 12345678"]);
    }
}
