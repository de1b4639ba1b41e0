use strum::IntoEnumIterator;

use super::*;
use crate::regulation::*;

fn action(verb: Verb, device: &str, routes: &[u16]) -> Action {
    Action {
        routes: routes.iter().copied().map(RouteNo).collect(),
        only_tracks: Vec::new(),
        clause: 1,
        verb,
        actor: Some(Party::new("T")),
        device: Device::from_id(device),
        printed: None,
        state: None,
        party: None,
        place: None,
        works_signal: false,
        mode: Mode::Always,
        status: Status::Read,
        source: Source {
            part: Part::Text { line: 0 },
            span: Span::default(),
        },
    }
}

fn step(actions: impl Into<Vec<Action>>) -> Step {
    Step {
        actions: actions.into(),
        ..Step::default()
    }
}

#[track_caller]
fn check(actions: impl Into<Vec<Action>>, expected: &str) {
    assert_eq!(step_on(&step(actions), RouteNo(1)), expected);
}

/// Expects the line as `text | first-last value | …`, on a sheet of four columns.
#[track_caller]
fn check_line(actions: impl Into<Vec<Action>>, expected: &str) {
    let procedure = Procedure {
        columns: 4,
        ..Procedure::default()
    };
    let line = lines(&procedure, &step(actions)).remove(0);
    let values = line
        .values
        .iter()
        .map(|v| format!(" | {}-{} {}", v.first, v.last, v.text));
    assert_eq!(line.text.clone() + &values.collect::<String>(), expected);
}

#[test]
fn a_step_becomes_sentences() {
    let handels = ["T:handel:71", "T:handel:72"].map(|id| action(Verb::Reverse, id, &[1]));
    check(handels, "T reverses handels 71, 72.");
    let freed = Action {
        state: Some(State::Wit),
        ..action(Verb::Release, "A:venster:81", &[1])
    };
    check(
        [action(Verb::Operate, "T:venster:73", &[1]), freed],
        "T operates venster 73. At A, venster 81 becomes free (white).",
    );
    let turned = Action {
        state: Some(State::Angle45),
        mode: Mode::IfNeeded,
        printed: Some(DeviceName::new("47")),
        ..action(Verb::Reverse, "T:knop:74", &[1])
    };
    check(
        [turned],
        "If needed, T reverses knop 74 (misprinted as 47) to 45°.",
    );
}

#[test]
fn no_two_verbs_are_worded_alike() {
    let worded = |verb| step_on(&step([action(verb, "T:handel:71", &[1])]), RouteNo(1));
    let different: std::collections::BTreeSet<_> = Verb::iter().map(worded).collect();
    assert_eq!(different.len(), Verb::iter().count());
}

#[test]
fn what_differs_by_route_goes_under_the_tracks() {
    let reverse = |id, routes| action(Verb::Reverse, id, routes);
    check_line(
        [reverse("T:krukje:71L", &[1, 2, 3, 4])],
        "T reverses krukje 71L.",
    );
    check_line(
        [
            reverse("T:handel:71", &[1, 2]),
            reverse("T:handel:72", &[1, 2, 4]),
        ],
        "T reverses handel … | 1-2 71, 72 | 4-4 72",
    );
    let forbid = |id, routes| action(Verb::RequireNormal, id, routes);
    check_line(
        [forbid("T:krukje:71", &[1]), forbid("T:krukje:72", &[3])],
        "At T, krukje … must be normal. | 1-1 71 | 3-3 72",
    );
    check_line(
        [forbid("T:krukje:71", &[2])],
        "At T, krukje 71 must be normal. | 2-2 applies",
    );
}
