//! Keys: each ring is in one lock, or with one person.

use super::{Concern, Law, Objection};
use crate::domain::codes::Wording;
use crate::domain::regulation::{Kind, Verb};
use crate::model::machine::{DeviceState, Machine};
use crate::model::op::Op;
use crate::model::position::DevicePosition;

pub const LAWS: &[&Law] = &[&KEY_NOT_HELD, &KEY_NOT_IN_LOCK, &KEY_NEEDED, &KEY_CAPTIVE];

fn rings<'s, 'm, 'a>(
    machine: &'s Machine<'m, 'a>,
) -> impl Iterator<Item = &'s DeviceState<'m, 'a>> {
    (machine.states.iter()).filter(|state| state.item.kind() == Kind::Key)
}

/// The path has keys, and none of them is with the actor.
fn empty_handed(machine: &Machine, op: &Op) -> Option<Objection> {
    let latest = rings(machine).map(|ring| ring.by).max()?;
    let holds_one = rings(machine).any(|ring| ring.now.matches(DevicePosition::Held(op.post)));
    (!holds_one).then_some(Objection(latest))
}

static KEY_NOT_HELD: Law = Law {
    complaint: Wording::KeyNotHeld,
    concern: Concern::Pairing,
    explanation: "A key is used, carried or handed over only by who holds it.",
    verbs: &[Verb::Insert, Verb::HandOver, Verb::Carry],
    check: |machine, at| {
        let op = &machine.ops[at];
        if op.device.is_none() {
            return empty_handed(machine, op);
        }
        let ring = machine
            .state(op)
            .filter(|state| state.item.kind() == Kind::Key)?;
        (!ring.now.matches(DevicePosition::Held(op.post))).then_some(Objection(ring.by))
    },
};

static KEY_NOT_IN_LOCK: Law = Law {
    complaint: Wording::KeyNotInLock,
    concern: Concern::Pairing,
    explanation: "A key is taken from, or found in, only the lock that it is in.",
    verbs: &[Verb::Take, Verb::RequireKey],
    check: |machine, at| {
        let op = &machine.ops[at];
        let ring = machine
            .state(op)
            .filter(|state| state.item.kind() == Kind::Key)?;
        let is_there = DevicePosition::InLock(op.device?, op.place()).matches(ring.now);
        (!is_there).then_some(Objection(ring.by))
    },
};

static KEY_NEEDED: Law = Law {
    complaint: Wording::KeyNeeded,
    concern: Concern::Order,
    explanation: "Hand points and derailers are unlocked only by someone who has a key.",
    verbs: &[Verb::Unlock],
    check: |machine, at| empty_handed(machine, &machine.ops[at]),
};

static KEY_CAPTIVE: Law = Law {
    complaint: Wording::KeyCaptive,
    concern: Concern::Order,
    explanation: "The key stays in hand points or a derailer until they are locked again.",
    verbs: &[Verb::Insert, Verb::HandOver],
    check: |machine, at| {
        let op = &machine.ops[at];
        let unlocked = machine.states.iter().find(|state| {
            state.now == DevicePosition::Unlocked
                && machine.changer(state).is_some_and(|by| by.post == op.post)
        })?;
        let held = rings(machine).filter(|ring| ring.now.matches(DevicePosition::Held(op.post)));
        (op.device.is_none() || held.count() == 1).then_some(Objection(unlocked.by))
    },
};

#[cfg(test)]
mod tests {
    use crate::model::assess;
    use crate::model::fixture::{check_law, check_order, check_runs, regulation, verdicts};

    const SIDING: &str = "T take key K @lock:kast \n T hand-over key K >Bgl \n Bgl unlock points 9
                          Bgl lock points 9 \n Bgl hand-over >T \n T insert key K @lock:kast";

    #[test]
    fn key_not_held() {
        check_law(
            "key-not-held",
            &SIDING.replace("Bgl hand-over >T", ""),
            SIDING,
        );
    }

    #[test]
    fn key_not_in_lock() {
        let again = |lock| format!("{SIDING} \n T require-key key K @lock:{lock}");
        check_law("key-not-in-lock", &again("toestel"), &again("kast"));
    }

    #[test]
    fn key_needed() {
        check_order("key-needed", SIDING, 2);
    }

    #[test]
    fn key_captive() {
        check_order("key-captive", SIDING, 4);
    }

    #[test]
    fn keys_are_conserved() {
        let elsewhere = SIDING.replace("insert key K @lock:kast", "insert key K @lock:toestel");
        check_law("not-at-rest", &elsewhere, SIDING);
    }

    #[test]
    fn a_place_makes_another_lock_unless_it_was_given_before() {
        let moved = |from: &str, to: &str| {
            let mut station = regulation("T take key K @lock:x \n T insert key K @lock:x");
            for (step, name) in station.procedures[0].steps.iter_mut().zip([from, to]) {
                step.actions[0].place.as_mut().unwrap().name = name.into();
            }
            verdicts(&assess(&station))
        };
        assert_eq!(moved("kast", "kast westelijk landhoofd"), "fails");
        assert_eq!(moved("kast westelijk landhoofd", "kast"), "runs");
        assert_eq!(moved("kastje", "kast"), "fails");
    }

    #[test]
    fn a_ring_travels_as_one() {
        check_runs(
            "T fasten key L @key:K; take key K @lock:kast \n T hand-over key K,L >Bgl
             Bgl insert key L @lock:post; take key M @lock:post
             Bgl insert key M @lock:post; take key L @lock:post
             Bgl hand-over >T \n T insert key K @lock:kast",
        );
    }
}
