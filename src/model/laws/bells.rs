//! Bell signals between the posts.

use super::{Concern, Law, Objection};
use crate::domain::codes::Wording;
use crate::domain::regulation::Verb;
use crate::model::op::{Op, own_post};

pub const LAWS: &[&Law] = &[&BELL_NOT_RUNG];

/// Whether `op` is the signal that `waiting` receives. Whoever hands over a key need not ring too.
fn answers(op: &Op, waiting: &Op) -> bool {
    let is_for_it = op.party().is_none() || op.party() == waiting.post;
    let is_message = waiting.action.is_some_and(|it| it.content.is_some());
    let tells = is_message && matches!(op.verb, Verb::Report | Verb::Consult | Verb::Announce);
    let rings = (tells || matches!(op.verb, Verb::Ring | Verb::Ask | Verb::HandOver)) && is_for_it;
    op.post == waiting.party() && (rings || op.is_gap())
}

static BELL_NOT_RUNG: Law = Law {
    complaint: Wording::BellNotRung,
    concern: Concern::Order,
    explanation: "A bell that a post waits for is rung, if the post that should ring takes part.",
    verbs: &[Verb::Receive],
    check: |machine, at| {
        let op = &machine.ops[at];
        let ringer = op.party()?;
        let mut others = machine.before(at).chain(machine.after(at));
        let takes_part = others.any(|other| other.verb.is_handling() && other.post == Some(ringer));
        let is_rung = machine.before(at).any(|earlier| answers(earlier, op));
        (takes_part && !is_rung).then_some(Objection(None))
    },
};

/// Of the sheets of several posts, the steps that wait for a bell which its post's sheet does not
/// ring, each with that sheet's step that rings other posts, if it has one.
pub fn unrung<'o, 'a>(ops: &'o [Op<'a>]) -> impl Iterator<Item = (&'o Op<'a>, Option<&'o Op<'a>>)> {
    let waiting = ops.iter().filter(|op| op.verb == Verb::Receive);
    waiting.filter_map(|op| {
        let ringer = op.party()?;
        let mut sheet = ops
            .iter()
            .filter(|other| own_post(other.own_site().procedure) == Some(ringer));
        sheet.clone().next()?;
        let is_rung = sheet.clone().any(|other| answers(other, op));
        (!is_rung).then(|| (op, sheet.find(|other| other.verb == Verb::Ring)))
    })
}

#[cfg(test)]
mod tests {
    use crate::model::fixture::{check, check_law, check_runs, verdicts};

    #[test]
    fn bell_not_rung() {
        let steps = "T ring >A \n A receive >T \n T reverse krukje 3 \n T restore krukje 3";
        check_law("bell-not-rung", &steps.replace(">A", ">B"), steps);
    }

    #[test]
    fn a_neighbours_bell_is_taken_on_trust() {
        check_runs("T receive >Elders \n T reverse krukje 3 \n T restore krukje 3");
    }

    #[test]
    fn a_post_does_not_wait_for_a_bell_that_goes_to_another() {
        let sheets = "== t T 1 \n T ring >N => N(1) \n T reverse krukje 3 \n T restore krukje 3
                      == n N 1 \n N receive >T => T(1) \n N reverse krukje 4 \n N restore krukje 4";
        check_runs(sheets);
        let elsewhere = check(&sheets.replace(">N", ">M"), &["doubt bell-not-rung n:1"]);
        assert_eq!(verdicts(&elsewhere), "runs incomplete");
    }
}
