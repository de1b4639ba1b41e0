//! Mending the structure of a sheet.

use super::*;
use crate::domain::regulation::{Finding, Part, RouteNo, Severity, Stage};

#[track_caller]
fn check(place: (&str, &str), change: Change, text: &str, (row, expected): (usize, &str)) {
    let fixture = Fixture::on(ARRIVAL).change((0, place.0, place.1), change, text);
    assert_eq!(outline(&fixture.shown().procedures[0])[row], expected);
}

#[test]
fn values_are_spanned_moved_and_emptied() {
    let step = |values: &str| format!("2 K legt krukje om in veld [{values}]");
    check(("2", ""), Change::Values, "52L|<", (2, &step("52L | <")));
    check(("2", ""), Change::Values, " | 52L", (2, &step(" | 52L")));
    check(("2", "column 2"), Change::Text, "", (2, &step("52L | ")));
}

#[test]
fn steps_lines_and_columns_come_and_go() {
    check(("", ""), Change::AddStep, "0 K wekt M", (1, "0 K wekt M"));
    check(
        ("3", ""),
        Change::AddStep,
        "3 K wekt M",
        (4, "3.2 K wekt M"),
    );
    check(
        ("3", ""),
        Change::RemoveStep,
        "",
        (3, "4 K legt krukje normaal in veld 54"),
    );
    check(
        ("3", "line 2"),
        Change::AddLine,
        "K wekt M",
        (3, "3 K legt krukje om in veld 54 / K wekt M"),
    );
    check(
        ("", "column 2"),
        Change::AddColumn,
        "43",
        (0, "bij aankomst op spoor [41 | 43 | 42]"),
    );
    check(
        ("", "column 1"),
        Change::RemoveColumn,
        "",
        (2, "2 K legt krukje om in veld [52R]"),
    );
}

#[test]
fn a_fact_follows_the_passage_that_it_was_taken_from() {
    let mut fixture = Fixture::on(ARRIVAL);
    fixture.as_read.passages[0].readings[0].text = "Uitgave 1988".into();
    fixture.as_read.passages[0].term = Some("1988".into());
    let fixture = fixture.change((9, "", "passage 1"), Change::Text, "Uitgave 1968");
    let shown = fixture
        .change((9, "", "station"), Change::Text, "Veldhoorn")
        .shown();
    assert_eq!(shown.passages[0].term.as_deref(), Some("1968"));
    assert_eq!(shown.station.as_deref(), Some("Veldhoorn"));
}

#[test]
fn what_cannot_be_done_is_refused() {
    for (place, change, text) in [
        (("2", ""), Change::Values, "52L"),
        (("2", ""), Change::Values, "< | 52L"),
        (("2", "column 3"), Change::Text, "52L"),
        (("2", "label"), Change::Text, ""),
        (("9", "text"), Change::Text, "K wekt M"),
        (("", "year"), Change::Text, "last"),
        (("", ""), Change::Join, ""),
        (("1", ""), Change::Split, ""),
        (("", ""), Change::Unscramble, ""),
    ] {
        let mut fixture = Fixture::on(ARRIVAL);
        assert!(
            fixture
                .attempt((0, place.0, place.1), change, text)
                .is_err(),
            "{change} {text}"
        );
        assert_eq!(fixture.corrections, Corrections::default());
    }
}

#[test]
fn a_sheet_is_split_and_joined_again() {
    let fixture = Fixture::on(ARRIVAL).change((0, "4", ""), Change::Split, "");
    let lengths: Vec<_> = fixture
        .shown()
        .procedures
        .iter()
        .map(|it| it.steps.len())
        .collect();
    assert_eq!(lengths, [3, 3]);
    let fixture = fixture
        .change((1, "5", "column 2"), Change::Text, "52R")
        .change((1, "", ""), Change::Join, "");
    let joined = fixture.on_another(ARRIVAL);
    assert_eq!(
        outlines(&joined),
        outlines(&read(&ARRIVAL.replace("58R", "52R")))
    );
    assert_eq!(
        joined
            .reading(joined.decisions[1].cell.as_ref().unwrap())
            .unwrap()
            .raw,
        "58R"
    );
}

#[test]
fn a_decision_that_another_builds_on_is_not_undone() {
    let mut fixture = (Fixture::on(ARRIVAL).change((0, "6", ""), Change::AddStep, "7 K wekt M"))
        .change((0, "7", "text"), Change::Text, "K wekt N");
    let refusal = fixture
        .corrections
        .undo(&fixture.as_read, Some(DecisionNo(1)))
        .unwrap_err();
    assert!(
        refusal
            .to_string()
            .contains("decision 2 builds on decision 1")
    );
    for _ in 0..2 {
        fixture.corrections.undo(&fixture.as_read, None).unwrap();
    }
    assert_eq!(fixture.shown(), fixture.as_read);
}

#[test]
fn a_doubt_follows_its_cell_until_that_is_edited() {
    let mut fixture = Fixture::on(ARRIVAL);
    let procedure = &fixture.as_read.procedures[0];
    let cell = procedure.cell(
        procedure.steps.get(4),
        Part::Value {
            line: 0,
            route: RouteNo(2),
        },
    );
    let doubt = Finding::new(Stage::Reading, Severity::Doubt, "faint", Message::default());
    fixture.as_read.findings = vec![Finding {
        reading: "58R".into(),
        ..doubt.at(cell)
    }];
    let doubted = |fixture: &Fixture| {
        let shown = fixture.shown();
        let doubt = shown
            .findings
            .iter()
            .find(|it| it.code.as_str() == "faint")?;
        Some(shown.reading(doubt.cell.as_ref()?)?.text.clone())
    };

    let fixture = (fixture.change((0, "", "column 1"), Change::AddColumn, "40"))
        .change((0, "5", "line 1"), Change::AddLine, "K wekt M")
        .change((0, "5", "label"), Change::Text, "4")
        .change((0, "3", ""), Change::Split, "");
    assert_eq!(doubted(&fixture).as_deref(), Some("58R"));
    assert_eq!(
        doubted(&fixture.change((1, "4.2", "line 2 column 3"), Change::Text, "52R")),
        None
    );
}

#[test]
fn a_corrected_passage_is_found_when_it_has_become_a_step() {
    let (title, set) = ("## Rangeren\n\n", "K legt krukje 58 om.\n\n");
    let alone = Fixture::on(&format!("{title}{set}"));
    let mut fixture = alone.change((9, "", "passage 2"), Change::Text, "K legt krukje 53 om.");
    fixture.as_read = read(&format!("{title}{set}K legt krukje 53 normaal."));
    let shown = fixture.shown();
    assert_eq!(
        shown.procedures[0].steps[0].lines[0].text.text,
        "K legt krukje 53 om."
    );
    assert!(
        assess(&shown)
            .findings
            .iter()
            .all(|it| !it.finding.needs_a_look())
    );
}
