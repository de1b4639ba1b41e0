//! Barriers, bridges, hand points and derailers.

use super::signals::cleared;
use super::{Concern, Law, Objection};
use crate::domain::codes::Wording;
use crate::domain::regulation::{Kind, Verb};
use crate::model::position::DevicePosition;

pub const LAWS: &[&Law] = &[&DONE_TWICE, &OPEN_UNDER_SIGNAL, &BRIDGE_LOCKED];

static DONE_TWICE: Law = Law {
    complaint: Wording::DoneTwice,
    concern: Concern::Pairing,
    explanation: "Barriers, bridges, bolts, hand points and derailers are opened and closed in turn.",
    verbs: &[
        Verb::Open,
        Verb::Close,
        Verb::Unlock,
        Verb::Lock,
        Verb::Pull,
        Verb::Insert,
    ],
    check: |machine, at| {
        let op = &machine.ops[at];
        let state = machine
            .state(op)
            .filter(|state| state.item.kind() != Kind::Key)?;
        (DevicePosition::after(op, state.item)?.matches(state.now)).then_some(Objection(state.by))
    },
};

static OPEN_UNDER_SIGNAL: Law = Law {
    complaint: Wording::OpenUnderSignal,
    concern: Concern::Order,
    explanation: "Barriers and bridges are closed before the signal clears, and until the train has come.",
    verbs: &[Verb::Open, Verb::Close],
    check: |machine, at| {
        let op = &machine.ops[at];
        let (signal, _) = cleared(machine)
            .find(|(signal, clearing)| !signal.passed && clearing.post == op.post)?;
        Some(Objection(signal.by))
    },
};

static BRIDGE_LOCKED: Law = Law {
    complaint: Wording::BridgeLocked,
    concern: Concern::Order,
    explanation: "Where a bridge has a key, it is opened only after that key has been taken.",
    verbs: &[Verb::Open],
    check: |machine, at| {
        (machine.state(&machine.ops[at])).filter(|state| state.item.kind() == Kind::Bridge)?;
        let too_early = machine.before(at).all(|op| op.verb != Verb::Take)
            && machine.after(at).any(|op| op.verb == Verb::Take);
        too_early.then_some(Objection(None))
    },
};

#[cfg(test)]
mod tests {
    use crate::model::fixture::{check_law, check_order};

    const CROSSING: &str = "T reverse krukje 3 \n T close barrier 1 \n T reverse seinhandel 1X
                            T restore seinhandel 1X \n T open barrier 1 \n T restore krukje 3";

    #[test]
    fn done_twice() {
        check_law(
            "done-twice",
            &format!("T close barrier 1 \n {CROSSING}"),
            CROSSING,
        );
    }

    #[test]
    fn open_under_signal() {
        check_order("open-under-signal", CROSSING, 2);
        check_order("open-under-signal", CROSSING, 4);
    }

    #[test]
    fn bridge_locked() {
        let steps = "T take key K @lock:kast \n T open bridge b \n T close bridge b
                     T insert key K @lock:kast";
        check_order("bridge-locked", steps, 1);
    }
}
