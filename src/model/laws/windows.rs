//! The vensters of the block instruments.

use super::{Concern, Law, Objection};
use crate::domain::regulation::{Kind, Severity, Verb};
use crate::model::machine::Stand;

pub const LAWS: &[&Law] = &[&WINDOW_NOT_FREE, &WINDOW_NOT_BLOCKED, &KRUKJE_HELD];

static WINDOW_NOT_FREE: Law = Law {
    code: "window-not-free",
    severity: Severity::Error,
    concern: Concern::Pairing,
    explanation: "Only a venster that is free can be worked, or be found free.",
    complaint: [
        "{step} needs {device} free, but nothing has freed it",
        "bij {step} moet {device} vrij zijn, maar niets heeft het vrijgemaakt",
    ],
    verbs: &[Verb::Operate, Verb::RequireFree],
    check: |machine, at| {
        let slot = machine.slot(&machine.ops[at])?;
        (slot.now == Stand::Blocked).then_some(Objection(slot.by))
    },
};

static WINDOW_NOT_BLOCKED: Law = Law {
    code: "window-not-blocked",
    severity: Severity::Error,
    concern: Concern::Pairing,
    explanation: "Only a venster that is blocked can become free.",
    complaint: [
        "{step} frees {device}, which is free already",
        "bij {step} wordt {device} vrij, maar het is al vrij",
    ],
    verbs: &[Verb::Release],
    check: |machine, at| {
        let slot = machine.slot(&machine.ops[at])?;
        (slot.now == Stand::Free).then_some(Objection(slot.by))
    },
};

static KRUKJE_HELD: Law = Law {
    code: "krukje-held",
    severity: Severity::Doubt,
    concern: Concern::Order,
    explanation: "A venster that is worked straight after a krukje holds that krukje until it is free again.",
    complaint: [
        "{step} puts {device} normal while {other}, blocked at {there}, still holds it",
        "{step} legt {device} normaal terwijl {other}, bediend bij {there}, het nog vasthoudt",
    ],
    verbs: &[Verb::Restore],
    check: |machine, at| {
        let op = &machine.ops[at];
        let krukje = (machine.slot(op)).filter(|slot| slot.item.is_lock() && slot.now.is_over())?;
        let since = machine.ops.get(krukje.by? + 1..at)?;
        let mut acts = since.iter().filter(|next| {
            next.post == op.post
                && matches!(next.verb, Verb::Reverse | Verb::Restore | Verb::Operate)
        });
        let first = acts.next().filter(|next| next.verb == Verb::Operate)?;
        let worked = std::iter::once(first).chain(acts.take_while(|next| next.same_step(first)));
        let mut windows = worked.filter_map(|next| machine.slot(next));
        let held = windows.all(|slot| {
            slot.item.kind() == Kind::Venster
                && (slot.rest, slot.now) == (Stand::Free, Stand::Blocked)
        });
        held.then_some(Objection(machine.slot(first)?.by))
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
