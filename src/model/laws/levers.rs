//! Krukjes, handels and knoppen, each by itself.

use super::{Concern, Law, Objection};
use crate::domain::regulation::{Kind, Severity, State, Verb};
use crate::model::inventory::Suffix;
use crate::model::machine::Stand;

pub const LAWS: &[&Law] = &[
    &ALREADY_REVERSED,
    &NOT_REVERSED,
    &OTHER_SIDE_OVER,
    &DEGREE_ORDER,
    &KNOP_ORDER,
    &KNOP_NOT_FREED,
];

const HALFWAY: Stand = Stand::Over(Some(State::Angle45));
const FULLY_OVER: Stand = Stand::Over(Some(State::Angle90));

static ALREADY_REVERSED: Law = Law {
    code: "already-reversed",
    severity: Severity::Error,
    concern: Concern::Pairing,
    explanation: "Only a krukje, handel or knop that is normal can be reversed.",
    complaint: [
        "{step} reverses {device}, which is still over since {there}",
        "{step} legt {device} om, maar dat ligt nog om sinds {there}",
    ],
    verbs: &[Verb::Reverse],
    check: |machine, at| {
        let op = &machine.ops[at];
        let slot = machine.slot(op)?;
        let goes_further = [HALFWAY, Stand::Over(Some(State::Partly))].contains(&slot.now)
            && slot.now != Stand::Over(op.state);
        (slot.now.is_over() && !goes_further).then_some(Objection(slot.by))
    },
};

static NOT_REVERSED: Law = Law {
    code: "not-reversed",
    severity: Severity::Error,
    concern: Concern::Pairing,
    explanation: "Only a krukje, handel or knop that is over can be put normal.",
    complaint: [
        "{step} puts {device} normal, but it is not over",
        "{step} legt {device} normaal, maar dat is niet omgelegd",
    ],
    verbs: &[Verb::Restore],
    check: |machine, at| {
        let slot = machine.slot(&machine.ops[at])?;
        (slot.now == Stand::Normal).then_some(Objection(slot.by))
    },
};

static OTHER_SIDE_OVER: Law = Law {
    code: "other-side-over",
    severity: Severity::Error,
    concern: Concern::Order,
    explanation: "L and R are the two throws of one krukje or knop: it cannot lie both ways.",
    complaint: [
        "{step} reverses {device} while the same field is over as {other}, since {there}",
        "{step} legt {device} om terwijl hetzelfde veld sinds {there} om ligt als {other}",
    ],
    verbs: &[Verb::Reverse],
    check: |machine, at| {
        let op = &machine.ops[at];
        let own = machine
            .slot(op)
            .filter(|own| own.item.suffix == Suffix::Side)?;
        let other = machine.locks(op.post).find(|slot| {
            slot.item.field == own.item.field
                && slot.item.suffix == Suffix::Side
                && slot.device != own.device
        })?;
        Some(Objection(other.by))
    },
};

static DEGREE_ORDER: Law = Law {
    code: "degree-order",
    severity: Severity::Error,
    concern: Concern::Order,
    explanation: "The ° krukje goes over after the krukje of its field, and back before it.",
    complaint: [
        "{step} moves {device} out of turn: the ° krukje may be over only while the other krukje of its field is",
        "{step} beweegt {device} voor zijn beurt: het °-krukje mag alleen om liggen zolang het andere krukje van dat veld om ligt",
    ],
    verbs: &[Verb::Reverse, Verb::Restore],
    check: |machine, at| {
        let op = &machine.ops[at];
        let own = machine.slot(op)?;
        let mate = (machine.locks(op.post))
            .find(|slot| slot.item.field == own.item.field && slot.device != own.device);
        match (op.verb, own.item.suffix, mate) {
            (Verb::Reverse, Suffix::Degree, None) => Some(Objection(None)),
            (Verb::Restore, _, Some(mate)) if mate.item.suffix == Suffix::Degree => {
                Some(Objection(mate.by))
            }
            _ => None,
        }
    },
};

static KNOP_ORDER: Law = Law {
    code: "knop-order",
    severity: Severity::Error,
    concern: Concern::Order,
    explanation: "A knop goes to 45° before 90°, and returns by way of 45°.",
    complaint: [
        "{step} turns {device} out of turn: it goes from normal to 45° to 90°, and back the same way",
        "{step} draait {device} voor zijn beurt: de knop gaat van normaal naar 45° naar 90°, en zo terug",
    ],
    verbs: &[Verb::Reverse, Verb::Restore],
    check: |machine, at| {
        let op = &machine.ops[at];
        let slot = machine.slot(op)?;
        let skips = match (op.verb, op.state) {
            (Verb::Reverse, Some(State::Angle90)) => slot.now == Stand::Normal,
            (Verb::Restore, Some(State::Angle45)) => slot.now == HALFWAY,
            (Verb::Restore, None) => slot.now == FULLY_OVER,
            _ => false,
        };
        skips.then_some(Objection(slot.by))
    },
};

static KNOP_NOT_FREED: Law = Law {
    code: "knop-not-freed",
    severity: Severity::Error,
    concern: Concern::Order,
    explanation: "A knop that locks a route is held until the last axle has passed.",
    complaint: [
        "{step} puts {device} normal before the last axle has freed it",
        "{step} legt {device} normaal voordat de laatste as de knop heeft vrijgemaakt",
    ],
    verbs: &[Verb::Restore],
    check: |machine, at| {
        let op = &machine.ops[at];
        let slot = machine
            .slot(op)
            .filter(|slot| slot.item.kind() == Kind::Knop)?;
        let too_early = op.state != Some(State::Angle45)
            && slot.now.is_over()
            && machine.before(at).all(|op| op.verb != Verb::LastAxle)
            && machine.after(at).any(|op| op.verb == Verb::LastAxle);
        too_early.then_some(Objection(slot.by))
    },
};

#[cfg(test)]
mod tests {
    use crate::model::fixture::{check_law, check_order};

    #[test]
    fn already_reversed() {
        check_law(
            "already-reversed",
            "T reverse handel 3 \n T reverse handel 3 \n T restore handel 3",
            "T reverse handel 3 \n A reverse handel 3 \n T restore handel 3 \n A restore handel 3",
        );
    }

    #[test]
    fn not_reversed() {
        check_law(
            "not-reversed",
            "T reverse krukje 3 \n T restore handel 3 \n T restore krukje 3",
            "T reverse handel 3 \n T restore handel 3",
        );
    }

    #[test]
    fn other_side_over() {
        let steps = "T reverse krukje 3L \n T restore krukje 3L \n T reverse krukje 3R
                     T restore krukje 3R";
        check_order("other-side-over", steps, 2);
    }

    #[test]
    fn degree_order() {
        let steps = "T reverse krukje 3 \n T reverse krukje 3° \n T restore krukje 3°
                     T restore krukje 3";
        check_order("degree-order", steps, 1);
        check_order("degree-order", steps, 3);
    }

    const KNOP: &str = "T reverse knop 3L 45° \n T reverse knop 3L 90° \n T restore knop 3L 45°
                        trein last-axle \n T restore knop 3L";

    #[test]
    fn knop_order() {
        check_law(
            "knop-order",
            &KNOP.replace("T restore knop 3L 45°", ""),
            KNOP,
        );
        check_law(
            "knop-order",
            &KNOP.replace("T reverse knop 3L 45°", ""),
            KNOP,
        );
    }

    #[test]
    fn knop_not_freed() {
        check_order("knop-not-freed", KNOP, 4);
    }
}
