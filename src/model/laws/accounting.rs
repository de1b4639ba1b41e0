//! Every action on apparatus changes or checks a named device. One that does neither is a doubt,
//! and its route is incomplete.

use crate::domain::codes::Wording;
use crate::domain::regulation::{Finding, Kind, Verb};
use crate::model::findings::Subject;
use crate::model::machine::Machine;
use crate::model::op::{Force, Op};
use crate::model::station::Station;
use crate::model::wording;

/// The kinds of device on which a verb has an effect, if it is about apparatus at all.
fn works(verb: Verb) -> Option<fn(Kind) -> bool> {
    Some(match verb {
        Verb::Reverse | Verb::Restore | Verb::RequireNormal => Kind::is_lever,
        Verb::Operate | Verb::Release | Verb::RequireFree => Kind::is_window,
        Verb::Show => Kind::is_indicator,
        Verb::RequireState => |kind| kind.is_indicator() || kind.is_gate(),
        Verb::Clear | Verb::Replace => |kind| kind == Kind::Signal,
        Verb::Press | Verb::Hold | Verb::LetGo => |kind| kind == Kind::Button,
        Verb::Pull => |kind| matches!(kind, Kind::Knop | Kind::Bolt),
        Verb::Open | Verb::Close => Kind::is_gate,
        Verb::Unlock | Verb::Lock => Kind::is_hand_worked,
        Verb::Insert => |kind| matches!(kind, Kind::Key | Kind::Bolt),
        Verb::Take | Verb::HandOver | Verb::Carry | Verb::Fasten | Verb::RequireKey => {
            |kind| kind == Kind::Key
        }
        _ => return None,
    })
}

fn has_effect(machine: &Machine, op: &Op) -> bool {
    let Some(works) = works(op.verb) else {
        return true;
    };
    let Some(item) = machine.station.item(op) else {
        // "De sleutels" are all that the actor holds, and "de knop" is the one that was pressed.
        return match op.verb {
            Verb::HandOver | Verb::Carry => machine.states.iter().any(|s| works(s.item.kind())),
            verb => matches!(verb, Verb::Hold | Verb::LetGo),
        };
    };
    let needs_state = matches!(op.verb, Verb::Show | Verb::RequireState);
    works(item.kind()) && (op.state.is_some() || !needs_state)
}

/// A doubt for each action of a path that would do nothing. A called sheet answers for its own.
pub fn idle_actions(station: &Station, ops: &[Op]) -> Vec<Finding> {
    let machine = Machine::new(station, ops);
    let own = ops
        .iter()
        .filter(|op| op.force != Force::Ignored && op.call.is_none());
    let doubt = |op: &Op| match station.item(op) {
        Some(item) => {
            let device = wording::device(&item.device);
            Subject::of(op).finding(Wording::UnfitDevice, &[("device", &device)])
        }
        None => Subject::of(op).finding(Wording::NoEffect, &[]),
    };
    own.filter(|op| !has_effect(&machine, op))
        .map(doubt)
        .collect()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use strum::IntoEnumIterator;

    use crate::domain::regulation::{Kind, Verb};
    use crate::model::fixture::{check, check_runs, regulation, verdicts};
    use crate::model::{Verdict, assess, traces};

    const THERE_AND_BACK: [(Verb, Verb); 8] = [
        (Verb::Reverse, Verb::Restore),
        (Verb::Operate, Verb::Release),
        (Verb::Clear, Verb::Replace),
        (Verb::Close, Verb::Open),
        (Verb::Unlock, Verb::Lock),
        (Verb::Take, Verb::Insert),
        (Verb::Insert, Verb::Pull),
        (Verb::Show, Verb::Show),
    ];

    #[test]
    fn restoring_what_is_concerned_needs_something_to_restore() {
        check_runs("T reverse krukje 3,4 \n T restore");
        let idle = "T reverse krukje 3 \n T restore krukje 3 \n T restore";
        assert_eq!(
            verdicts(&check(idle, &["doubt no-effect a:3"])),
            "incomplete"
        );
    }

    #[test]
    fn keys_cannot_be_handed_over_where_there_are_none() {
        check("T hand-over >Bgl", &["doubt no-effect a:1"]);
    }

    proptest! {
        #![proptest_config(crate::domain::seeded(400, 12))]

        /// Any verb is tried on any kind of device, and on none. The trace is the witness.
        #[test]
        fn on_a_route_that_runs_every_action_moves_its_device(
            (there, back) in prop::sample::select(&THERE_AND_BACK[..]),
            kind in prop::option::weighted(0.9, prop::sample::select(Vec::from_iter(Kind::iter()))),
            has_states in any::<bool>(),
        ) {
            let step = |verb: Verb, state: &str| match kind {
                Some(kind) if has_states && verb == Verb::Show => format!("T {verb} {kind} 7 {state}"),
                Some(kind) => format!("T {verb} {kind} 7"),
                None => format!("T {verb}"),
            };
            let (there, back) = (step(there, "lit"), step(back, "dark"));
            let station = regulation(&format!("T reverse krukje 1 \n {there} \n {back} \n T restore krukje 1"));
            let assessment = assess(&station);
            let run = &assessment.runs[0];
            if run.verdict == Verdict::Runs {
                let trace = traces(&station, std::slice::from_ref(&run.route)).remove(0).remove(0);
                prop_assert!(trace.frames.iter().all(|frame| !frame.changes.is_empty()), "{:?}", trace);
            } else {
                prop_assert!(assessment.findings.iter().any(|r| r.finding.needs_a_look()));
            }
        }
    }
}
