use strum::IntoEnumIterator;

use super::*;
use crate::domain::regulation::*;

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
        condition: None,
        content: None,
        noun: None,
        lost: None,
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

/// On a sheet with the tracks G1 and G2.
#[track_caller]
fn check_line(actions: impl Into<Vec<Action>>, expected: &str) {
    let route = |number| Route {
        number: RouteNo(number),
        name: format!("G{number}"),
        tracks: Vec::new(),
        via: None,
    };
    let procedure = Procedure {
        columns: 2,
        routes: vec![route(1), route(2)],
        ..Procedure::default()
    };
    assert_eq!(lines(&procedure, &step(actions)), [expected]);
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
fn a_line_has_a_gap_for_the_values_under_the_tracks() {
    let in_text = |id, routes| action(Verb::Reverse, id, routes);
    let in_value = |id, route: u16| {
        let mut action = action(Verb::Reverse, id, &[route]);
        action.source.part = Part::Value {
            line: 0,
            route: RouteNo(route),
        };
        action
    };
    let both = in_text("T:krukje:71", &[1, 2]);
    check_line([both.clone()], "T reverses krukje 71.");
    check_line(
        [in_text("T:krukje:71", &[2])],
        "T reverses krukje 71 (only for G2).",
    );
    check_line(
        [both, in_value("T:krukje:72", 1), in_value("T:krukje:73", 2)],
        "T reverses krukjes 71, …",
    );
}

#[test]
fn a_common_noun_is_translated() {
    let place = Some(Place {
        kind: PlaceKind::Lock,
        name: "bloktoestel".into(),
    });
    check(
        [
            action(Verb::Close, "barrier:overwegbomen", &[1]),
            Action {
                place,
                ..action(Verb::Take, "key:Q.", &[1])
            },
        ],
        "T closes the barriers. T takes key Q. out of the lock on the block instrument.",
    );
}

#[test]
fn a_dutch_noun_has_its_gender_and_is_said_once() {
    for (id, expected) in [
        ("bridge:brug", "de brug"),
        ("barrier:overwegbomen", "de overweg"),
        ("T:bell:schel", "de schel bij T"),
        ("signal:lichtsein", "het lichtsein"),
        ("bridge:Zandvaart", "brug \"Zandvaart\""),
        ("key:brugslot", "sleutel brugslot"),
    ] {
        assert_eq!(device(&Device::from_id(id).unwrap()).nl, expected);
    }
    assert_eq!(which_device(Kind::Venster).nl, "welk venster");
    assert_eq!(
        which_device(Kind::Key),
        Message::new("which key", "welke sleutel")
    );
}

#[test]
fn a_sheet_is_called_by_its_title() {
    let titled = |title: &str| Procedure {
        title: Some(Reading::added(title, Status::Read)),
        ..Procedure::default()
    };
    assert_eq!(
        sheet(&titled("van Zandweer\nop spoor 4")).nl,
        "het blad \"van Zandweer op spoor 4\""
    );
    assert!(sheet(&titled(&"één ".repeat(40))).en.ends_with(" één …\""));
    assert_eq!(sheet(&Procedure::default()).nl, "het blad zonder titel");
}
