//! Barriers, bridges, hand points and derailers.

use super::signals::cleared;
use super::{Concern, Law, Objection};
use crate::domain::regulation::{Kind, Severity, Verb};
use crate::model::machine::Stand;

pub const LAWS: &[&Law] = &[&DONE_TWICE, &OPEN_UNDER_SIGNAL, &BRIDGE_LOCKED];

static DONE_TWICE: Law = Law {
    code: "done-twice",
    severity: Severity::Doubt,
    concern: Concern::Pairing,
    explanation: "Barriers, bridges, bolts, hand points and derailers are opened and closed in turn.",
    complaint: [
        "{step} brings {device} into the position that it has already",
        "{step} brengt {device} in de stand die het al heeft",
    ],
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
        let slot = machine
            .slot(op)
            .filter(|slot| slot.item.kind() != Kind::Key)?;
        (Stand::after(op, slot.item)?.matches(slot.now)).then_some(Objection(slot.by))
    },
};

static OPEN_UNDER_SIGNAL: Law = Law {
    code: "open-under-signal",
    severity: Severity::Error,
    concern: Concern::Order,
    explanation: "Barriers and bridges are closed before the signal clears, and until the train has come.",
    complaint: [
        "around {step} {device} is open while {other} is clear, since {there}",
        "rond {step} is {device} open terwijl {other} veilig staat, sinds {there}",
    ],
    verbs: &[Verb::Open, Verb::Close],
    check: |machine, at| {
        let op = &machine.ops[at];
        let (signal, _) = cleared(machine)
            .find(|(signal, clearing)| !signal.passed && clearing.post == op.post)?;
        Some(Objection(signal.by))
    },
};

static BRIDGE_LOCKED: Law = Law {
    code: "bridge-locked",
    severity: Severity::Error,
    concern: Concern::Order,
    explanation: "Where a bridge has a key, it is opened only after that key has been taken.",
    complaint: [
        "{step} opens {device} before its key has been taken",
        "{step} opent {device} voordat de sleutel is uitgenomen",
    ],
    verbs: &[Verb::Open],
    check: |machine, at| {
        (machine.slot(&machine.ops[at])).filter(|slot| slot.item.kind() == Kind::Bridge)?;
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
