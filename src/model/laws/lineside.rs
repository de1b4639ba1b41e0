//! Barriers, bridges, hand points and derailers.

use super::signals::cleared;
use super::{Concern, Law, Objection};
use crate::domain::codes::Wording;
use crate::domain::regulation::{Kind, Verb};
use crate::model::machine::DeviceState;
use crate::model::op::Op;
use crate::model::position::DevicePosition;

pub const LAWS: &[&Law] = &[
    &DONE_TWICE,
    &OPEN_UNDER_SIGNAL,
    &BRIDGE_LOCKED,
    &BRIDGE_OPEN,
];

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
        // A key that comes out only behind the bolt is in the bridge's own lock, and holds nothing.
        let is_bolt = |op: &Op| machine.station.is(op, |item| item.kind() == Kind::Bolt);
        let mut locking = (machine.after(at)).filter(|op| op.verb == Verb::Take || is_bolt(op));
        let too_early = machine.before(at).all(|op| op.verb != Verb::Take)
            && locking.next().is_some_and(|op| op.verb == Verb::Take);
        too_early.then_some(Objection(None))
    },
};

static BRIDGE_OPEN: Law = Law {
    complaint: Wording::BridgeOpen,
    concern: Concern::Order,
    explanation: "A bridge's key goes back, its bolt is drawn and its signals clear only when it is closed.",
    verbs: &[Verb::Insert, Verb::Pull, Verb::Clear, Verb::Reverse],
    check: |machine, at| {
        let op = &machine.ops[at];
        let is_open = |state: &&DeviceState| {
            state.item.kind() == Kind::Bridge && state.now == DevicePosition::Open
        };
        let opened = machine.states.iter().find(is_open)?.by?;
        let own = machine.state(op)?;
        let frees_the_line = match (op.verb, own.item.kind()) {
            (Verb::Insert, Kind::Key) => {
                let is_taking = |earlier: &Op| {
                    earlier.verb == Verb::Take
                        && machine.station.is(earlier, |key| key.ring == own.device)
                };
                DevicePosition::after(op, own.item)?.matches(own.rest)
                    && machine.before(opened).any(is_taking)
            }
            (Verb::Pull, kind) => kind == Kind::Bolt,
            (Verb::Clear, _) => true,
            (Verb::Reverse, _) => own.item.is_signal(),
            _ => false,
        };
        frees_the_line.then_some(Objection(Some(opened)))
    },
};

#[cfg(test)]
mod tests {
    use crate::model::fixture::{check_law, check_order, check_runs};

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
        check_order("bridge-open", steps, 3);
    }

    #[test]
    fn signals_clear_only_over_a_closed_bridge() {
        let steps = "T reverse knop 1; replace signal 9 \n T open bridge b \n T close bridge b
                     T restore knop 1; clear signal 9";
        check_order("bridge-open", steps, 3);
    }

    #[test]
    fn a_bridge_that_rests_open_gives_its_key_once_it_is_bolted() {
        check_runs(
            "T open bridge b; close bridge b \n T pull bolt s; take key K @lock:brug
             T insert key K @lock:brug; insert bolt s \n T open bridge b",
        );
    }

    #[test]
    fn barriers_that_are_found_closed_have_been_closed() {
        let steps = "T close barrier 1 \n T require-state barrier 1 closed \n T open barrier 1";
        check_order("shows-otherwise", steps, 2);
        check_runs("T require-state barrier 1 closed");
    }
}
