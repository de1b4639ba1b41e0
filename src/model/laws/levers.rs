//! Krukjes, handels and knoppen, each by itself.

use super::{Concern, Law, Objection};
use crate::domain::codes::Wording;
use crate::domain::regulation::{Kind, State, Verb};
use crate::model::inventory::Suffix;
use crate::model::position::DevicePosition;

pub const LAWS: &[&Law] = &[
    &ALREADY_REVERSED,
    &NOT_REVERSED,
    &OTHER_SIDE_OVER,
    &DEGREE_ORDER,
    &KNOP_ORDER,
    &KNOP_NOT_FREED,
    &KNOP_NOT_TURNED,
];

const HALFWAY: DevicePosition = DevicePosition::Over(Some(State::Angle45));
const FULLY_OVER: DevicePosition = DevicePosition::Over(Some(State::Angle90));

static ALREADY_REVERSED: Law = Law {
    complaint: Wording::AlreadyReversed,
    concern: Concern::Pairing,
    explanation: "Only a krukje, handel or knop that is normal can be reversed.",
    verbs: &[Verb::Reverse],
    check: |machine, at| {
        let op = &machine.ops[at];
        let state = machine.state(op)?;
        let goes_further = [HALFWAY, DevicePosition::Over(Some(State::Partly))]
            .contains(&state.now)
            && state.now != DevicePosition::Over(op.state);
        (state.now.is_over() && !goes_further).then_some(Objection(state.by))
    },
};

static NOT_REVERSED: Law = Law {
    complaint: Wording::NotReversed,
    concern: Concern::Pairing,
    explanation: "Only a krukje, handel or knop that is over can be put normal.",
    verbs: &[Verb::Restore],
    check: |machine, at| {
        let state = machine.state(&machine.ops[at])?;
        (state.now == DevicePosition::Normal).then_some(Objection(state.by))
    },
};

static OTHER_SIDE_OVER: Law = Law {
    complaint: Wording::OtherSideOver,
    concern: Concern::Order,
    explanation: "L and R are the two throws of one krukje or knop: it cannot lie both ways.",
    verbs: &[Verb::Reverse],
    check: |machine, at| {
        let op = &machine.ops[at];
        let own = machine
            .state(op)
            .filter(|own| own.item.suffix == Suffix::Side)?;
        let other = machine.locks(op.post).find(|state| {
            state.item.field == own.item.field
                && state.item.suffix == Suffix::Side
                && state.device != own.device
        })?;
        Some(Objection(other.by))
    },
};

static DEGREE_ORDER: Law = Law {
    complaint: Wording::DegreeOrder,
    concern: Concern::Order,
    explanation: "The ° krukje goes over after the krukje of its field, and back before it.",
    verbs: &[Verb::Reverse, Verb::Restore],
    check: |machine, at| {
        let op = &machine.ops[at];
        let own = machine.state(op)?;
        let mate = (machine.locks(op.post))
            .find(|state| state.item.field == own.item.field && state.device != own.device);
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
    complaint: Wording::KnopOrder,
    concern: Concern::Order,
    explanation: "A knop goes to 45° before 90°, and returns by way of 45°.",
    verbs: &[Verb::Reverse, Verb::Restore],
    check: |machine, at| {
        let op = &machine.ops[at];
        let state = machine.state(op)?;
        let skips = match (op.verb, op.state) {
            (Verb::Reverse, Some(State::Angle90)) => state.now == DevicePosition::Normal,
            (Verb::Restore, Some(State::Angle45)) => state.now == HALFWAY,
            (Verb::Restore, None) => state.now == FULLY_OVER,
            _ => false,
        };
        skips.then_some(Objection(state.by))
    },
};

static KNOP_NOT_FREED: Law = Law {
    complaint: Wording::KnopNotFreed,
    concern: Concern::Order,
    explanation: "A knop that locks a route is held until the last axle has passed.",
    verbs: &[Verb::Restore],
    check: |machine, at| {
        let op = &machine.ops[at];
        let state = machine
            .state(op)
            .filter(|state| state.item.kind() == Kind::Knop)?;
        let too_early = op.state != Some(State::Angle45)
            && state.now.is_over()
            && machine.before(at).all(|op| op.verb != Verb::LastAxle)
            && machine.after(at).any(|op| op.verb == Verb::LastAxle);
        too_early.then_some(Objection(state.by))
    },
};

static KNOP_NOT_TURNED: Law = Law {
    complaint: Wording::KnopNotTurned,
    concern: Concern::Condition,
    explanation: "A knop is pulled out only to be turned: that is the next thing done on its frame.",
    verbs: &[Verb::Pull],
    check: |machine, at| {
        let op = &machine.ops[at];
        (machine.station.item(op)).filter(|item| item.kind() == Kind::Knop)?;
        let mut turns = machine.after(at).filter(|next| {
            next.is_gap()
                || (next.post == op.post && matches!(next.verb, Verb::Reverse | Verb::Restore))
        });
        let is_turned = turns.next().is_some_and(|next| {
            let field = |op| machine.station.item(op).map(|item| item.field);
            next.is_gap() || field(next) == field(op)
        });
        (!is_turned).then_some(Objection(None))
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
    fn knop_not_turned() {
        let steps = "T pull knop 3 \n T reverse knop 3 \n T restore knop 3";
        check_law("knop-not-turned", &steps.replacen('3', "8", 1), steps);
    }

    #[test]
    fn knop_not_freed() {
        check_order("knop-not-freed", KNOP, 4);
    }
}
