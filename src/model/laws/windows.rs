//! The vensters of the block instruments.

use super::{Concern, Law, Objection};
use crate::domain::codes::Wording;
use crate::domain::regulation::{Kind, Verb};
use crate::model::position::DevicePosition;

pub const LAWS: &[&Law] = &[&WINDOW_NOT_FREE, &WINDOW_NOT_BLOCKED, &KRUKJE_HELD];

static WINDOW_NOT_FREE: Law = Law {
    complaint: Wording::WindowNotFree,
    concern: Concern::Pairing,
    explanation: "Only a venster that is free can be worked, or be found free.",
    verbs: &[Verb::Operate, Verb::RequireFree],
    check: |machine, at| {
        let state = machine.state(&machine.ops[at])?;
        (state.now == DevicePosition::Blocked).then_some(Objection(state.by))
    },
};

static WINDOW_NOT_BLOCKED: Law = Law {
    complaint: Wording::WindowNotBlocked,
    concern: Concern::Pairing,
    explanation: "Only a venster that is blocked can become free.",
    verbs: &[Verb::Release],
    check: |machine, at| {
        let state = machine.state(&machine.ops[at])?;
        (state.now == DevicePosition::Free).then_some(Objection(state.by))
    },
};

static KRUKJE_HELD: Law = Law {
    complaint: Wording::KrukjeHeld,
    concern: Concern::Order,
    explanation: "A venster that is worked straight after a krukje holds that krukje until it is free again.",
    verbs: &[Verb::Restore],
    check: |machine, at| {
        let op = &machine.ops[at];
        let krukje =
            (machine.state(op)).filter(|state| state.item.is_lock() && state.now.is_over())?;
        let since = machine.ops.get(krukje.by? + 1..at)?;
        let mut acts = since.iter().filter(|next| {
            next.post == op.post
                && matches!(next.verb, Verb::Reverse | Verb::Restore | Verb::Operate)
        });
        let first = acts.next().filter(|next| next.verb == Verb::Operate)?;
        let worked = std::iter::once(first).chain(acts.take_while(|next| next.same_step(first)));
        let mut windows = worked.filter_map(|next| machine.state(next));
        let held = windows.all(|state| {
            state.item.kind() == Kind::Venster
                && (state.rest, state.now) == (DevicePosition::Free, DevicePosition::Blocked)
        });
        held.then_some(Objection(machine.state(first)?.by))
    },
};

#[cfg(test)]
mod tests {
    use crate::model::fixture::{check_law, check_order};

    const THERE_AND_BACK: &str = "A operate venster 2; release venster T:5
                                  T operate venster 5; release venster A:2";

    #[test]
    fn window_not_free() {
        let twice = format!("A operate venster 2 \n {THERE_AND_BACK}");
        check_law("window-not-free", &twice, THERE_AND_BACK);
    }

    #[test]
    fn a_window_that_is_blocked_at_rest_is_not_found_free() {
        let looking_at = |window| format!("{THERE_AND_BACK} \n == other \n {window}");
        check_law(
            "window-not-free",
            &looking_at("T require-free venster 5"),
            &looking_at("A require-free venster 2"),
        );
    }

    #[test]
    fn a_sheet_cannot_choose_its_own_state_at_rest() {
        let third =
            |steps| format!("{THERE_AND_BACK} \n == b \n {THERE_AND_BACK} \n == c \n {steps}");
        check_law(
            "window-not-blocked",
            &third("trein last-axle; release venster A:2 \n A operate venster 2"),
            &third(THERE_AND_BACK),
        );
    }

    #[test]
    fn krukje_held() {
        let steps = format!("A reverse krukje 2L \n {THERE_AND_BACK} \n A restore krukje 2L");
        check_order("krukje-held", &steps, 3);
    }
}
