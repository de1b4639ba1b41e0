//! Lamps, indicators, bells and buttons. They lock nothing, so a breach stops no route.

use super::{Concern, Law, Objection};
use crate::domain::codes::Wording;
use crate::domain::regulation::Verb;
use crate::model::position::DevicePosition;

pub const LAWS: &[&Law] = &[&SHOWN_TWICE, &SHOWS_OTHERWISE, &BUTTON_NOT_PRESSED];

static SHOWN_TWICE: Law = Law {
    complaint: Wording::ShownTwice,
    concern: Concern::Pairing,
    explanation: "A lamp, an indicator or a bell changes only to something that it does not show yet.",
    verbs: &[Verb::Show],
    check: |machine, at| {
        let op = &machine.ops[at];
        let state = machine.state(op).filter(|state| !state.excused)?;
        (state.now == DevicePosition::Showing(op.state?)).then_some(Objection(state.by))
    },
};

static SHOWS_OTHERWISE: Law = Law {
    complaint: Wording::ShowsOtherwise,
    concern: Concern::Condition,
    explanation: "A lamp, an indicator, a barrier or a bridge that is checked is as the step expects.",
    verbs: &[Verb::RequireState],
    check: |machine, at| {
        let op = &machine.ops[at];
        let state = machine.state(op).filter(|state| !state.excused)?;
        let differs = match state.item.kind().is_gate() {
            true => state.now == DevicePosition::Open,
            false => state.now != DevicePosition::shown_by(op, state.item)?,
        };
        differs.then_some(Objection(state.by))
    },
};

static BUTTON_NOT_PRESSED: Law = Law {
    complaint: Wording::ButtonNotPressed,
    concern: Concern::Condition,
    explanation: "Only a button that has been pressed can be kept down or let go.",
    verbs: &[Verb::Hold, Verb::LetGo],
    check: |machine, at| {
        let op = &machine.ops[at];
        let pressed = machine.before(at).any(|earlier| {
            let is_same = op.device.is_none() || earlier.device == op.device;
            earlier.is_gap() || (earlier.verb == Verb::Press && is_same)
        });
        (!pressed).then_some(Objection(None))
    },
};

#[cfg(test)]
mod tests {
    use crate::model::fixture::{check_law, check_order, check_runs};

    const LAMP: &str = "T require-state lamp x dark \n T reverse krukje 3; show lamp x lit
                        T restore krukje 3; show lamp x dark";

    #[test]
    fn shown_twice() {
        check_law(
            "shown-twice",
            &format!("{LAMP} \n T show lamp x dark"),
            LAMP,
        );
    }

    #[test]
    fn shows_otherwise() {
        check_order("shows-otherwise", LAMP, 1);
    }

    #[test]
    fn a_neighbours_lamp_is_not_judged() {
        check_runs("T reverse krukje 3; show lamp Elders:x dark \n T restore krukje 3");
    }

    #[test]
    fn button_not_pressed() {
        let steps = "T press button x \n T hold button x; reverse krukje 3 \n T restore krukje 3";
        check_order("button-not-pressed", steps, 1);
    }
}
