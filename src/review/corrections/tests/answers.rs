//! Answering findings, and the look-alikes that follow.

use super::*;
use crate::domain::origin::{Alternative, Confidence, Glyphs, Origin, PageNo, Rect, ShapeNo};
use crate::domain::regulation::{CellRef, Finding, Part, Reading, RouteNo, Severity, Span, Stage};

fn first_value(regulation: &Regulation, step: usize) -> CellRef {
    let procedure = &regulation.procedures[0];
    procedure.cell(
        procedure.steps.get(step),
        Part::Value {
            line: 0,
            route: RouteNo(1),
        },
    )
}

fn add_alternative(fixture: &mut Fixture, step: usize, text: &str) {
    let cell = first_value(&fixture.as_read, step);
    let other = Alternative {
        text: text.into(),
        confidence: Confidence(300),
    };
    fixture
        .as_read
        .reading_mut(&cell)
        .unwrap()
        .alternatives
        .push(other);
}

/// Doubts each of these numbers of "61, 62", and suggests 67.
fn doubted(numbers: &[&str]) -> Fixture {
    let mut fixture = Fixture::on(ARRIVAL);
    let cell = first_value(&fixture.as_read, 0);
    let doubt = |number: &&str| Finding {
        reading: number.to_string(),
        span: "61, 62".find(number).map(|start| Span {
            start,
            end: start + 2,
        }),
        suggestion: Some("67".into()),
        ..Finding::new(Stage::Reading, Severity::Doubt, "faint", Message::default())
            .at(cell.clone())
    };
    fixture.as_read.findings = numbers.iter().map(doubt).collect();
    fixture
}

fn open_doubts(fixture: &Fixture) -> Vec<FindingId> {
    let findings = assess(&fixture.shown()).findings.into_iter();
    let open =
        findings.filter(|it| it.finding.code.as_str() == "faint" && it.finding.needs_a_look());
    open.map(|it| it.id).collect()
}

fn answered(fixture: &mut Fixture, answer: &Answer) -> Reading {
    let id = open_doubts(fixture).remove(0);
    fixture
        .decide(|session| session.answer(&id, answer))
        .unwrap();
    let shown = fixture.shown();
    shown.reading(&first_value(&shown, 0)).unwrap().clone()
}

#[track_caller]
fn check(answer: Answer, text: &str, intended: Option<&str>) {
    let mut fixture = doubted(&["62"]);
    let reading = answered(&mut fixture, &answer);
    assert_eq!(
        (reading.text.as_str(), reading.intended.as_deref()),
        (text, intended)
    );
    assert_eq!(reading.raw, "61, 62");
    assert_eq!(open_doubts(&fixture), []);
}

#[test]
fn an_answer_replaces_the_words_in_question() {
    check(Answer::Accept, "61, 67", None);
    check(Answer::Value("68".into()), "61, 68", None);
    check(Answer::Value("68, 69".into()), "61, 68, 69", None);
    check(Answer::AsPrinted(None), "61, 62", Some("61, 67"));
    check(
        Answer::AsPrinted(Some("68".into())),
        "61, 62",
        Some("61, 68"),
    );
    check(Answer::Keep, "61, 62", None);
}

#[test]
fn a_whole_cell_is_taken_as_such() {
    check(Answer::Value("61,68".into()), "61,68", None);
    check(Answer::Value("68, 61".into()), "68, 61", None);
}

#[test]
fn another_reading_of_the_image_is_not_what_the_typist_meant() {
    let mut fixture = doubted(&["62"]);
    add_alternative(&mut fixture, 0, "61, 67");
    assert_eq!(
        answered(&mut fixture, &Answer::AsPrinted(None)).meant(),
        "61, 62"
    );
}

#[test]
fn two_findings_in_one_cell_are_answered_apart() {
    let mut fixture = doubted(&["61", "62"]);
    answered(&mut fixture, &Answer::AsPrinted(Some("161".into())));
    let reading = answered(&mut fixture, &Answer::Accept);
    assert_eq!(
        (reading.text.as_str(), reading.meant()),
        ("61, 67", "161, 67")
    );
}

#[test]
fn an_answer_can_be_repeated_but_not_overruled() {
    let mut fixture = doubted(&["62"]);
    let id = open_doubts(&fixture).remove(0);
    for _ in 0..2 {
        fixture
            .decide(|session| session.answer(&id, &Answer::Accept))
            .unwrap();
    }
    let refusal = fixture
        .decide(|session| session.answer(&id, &Answer::Keep))
        .unwrap_err();
    assert!(refusal.to_string().contains("undo decision 1"));
    assert_eq!(fixture.corrections.rows().len(), 1);
}

#[test]
fn a_finding_stays_decided_when_its_title_is_read_differently() {
    let mut fixture = doubted(&["62"]);
    answered(&mut fixture, &Answer::Keep);
    let doubt = fixture.as_read.findings.remove(0);
    fixture.as_read = read(&ARRIVAL.replace("Zandweer", "Landveer"));
    fixture.as_read.findings = vec![doubt.at(first_value(&fixture.as_read, 0))];
    assert_eq!(open_doubts(&fixture), []);
}

#[test]
fn the_same_misprint_on_an_inserted_sheet_stays_open() {
    let errors = |regulation: &Regulation| -> Vec<FindingId> {
        let findings = assess(regulation).findings.into_iter();
        findings
            .filter(|it| it.finding.severity == Severity::Error)
            .map(|it| it.id)
            .collect()
    };
    for answer in [Answer::AsPrinted(None), Answer::Keep] {
        let mut fixture = Fixture::on(ARRIVAL);
        let ids = errors(&fixture.as_read);
        fixture
            .decide(|session| session.answer(&ids[0], &answer))
            .unwrap();
        let longer =
            fixture.on_another(&[&ARRIVAL.replace("63", "66"), DEPARTURE, ARRIVAL].concat());
        assert_eq!(errors(&longer), ids);
    }
}

#[test]
fn the_same_shape_is_offered_elsewhere() {
    let mut fixture = Fixture::on(ARRIVAL);
    add_alternative(&mut fixture, 1, "57L");
    add_alternative(&mut fixture, 4, "32L");
    let shown = fixture
        .change((0, "1", "column 1"), Change::Text, "61, 67")
        .shown();
    let offer = LookAlike {
        cell: first_value(&shown, 1),
        text: "57L".into(),
        is_likely: true,
    };
    assert_eq!(look_alikes(&shown), [offer]);
}

#[test]
fn a_corrected_glyph_teaches_its_shape() {
    let mut fixture = Fixture::on(ARRIVAL);
    // The 3 of the last cell was struck by another key.
    for (step, text, shapes) in [
        (0, "63", [6, 3]),
        (1, "53L", [5, 3]),
        (4, "33", [3, 3]),
        (5, "13", [1, 9]),
    ] {
        let cell = first_value(&fixture.as_read, step);
        let reading = fixture.as_read.reading_mut(&cell).unwrap();
        (reading.text, reading.raw) = (text.into(), text.into());
        reading.glyphs = vec![Glyphs {
            text: text.into(),
            shapes: shapes.map(ShapeNo).into(),
        }];
    }
    let offers = |fixture: &Fixture| -> Vec<_> {
        let offers = look_alikes(&fixture.shown()).into_iter();
        offers.map(|offer| (offer.text, offer.is_likely)).collect()
    };
    let fixture = fixture.change((0, "1", "column 1"), Change::Text, "68");
    assert_eq!(
        offers(&fixture),
        [("58L".into(), false), ("88".into(), false)]
    );
    let fixture = fixture.change((0, "2", "column 1"), Change::Text, "58L");
    assert_eq!(offers(&fixture), [("88".into(), true)]);
}

#[test]
fn the_same_number_is_offered_only_where_there_is_an_image_of_it() {
    let mut fixture = Fixture::on(ARRIVAL).change((0, "1", "column 1"), Change::Text, "61, 67");
    assert_eq!(look_alikes(&fixture.shown()), []);
    let cell = first_value(&fixture.as_read, 5);
    let origin = Origin::Scan {
        page: PageNo(1),
        rect: Rect::default(),
    };
    fixture.as_read.reading_mut(&cell).unwrap().origins = vec![origin];
    let offer = LookAlike {
        cell,
        text: "67, 61".into(),
        is_likely: false,
    };
    assert_eq!(look_alikes(&fixture.shown()), [offer]);
}

#[test]
fn a_list_that_may_have_lost_a_zero_is_caught() {
    let fixture = Fixture::on(&ARRIVAL.replace("63", "60"));
    let finding = Finding::new(Stage::Model, Severity::Error, "any", Message::default());
    let answer = |decision: &str| {
        let entries = read_worklist(format!("id;decision\nf1;{decision}\n").as_bytes()).unwrap();
        entries[0].answer(&finding, &fixture.as_read)
    };
    assert!(
        answer("61,6")
            .unwrap_err()
            .contains("\"61,60\" may have been typed")
    );
    assert!(
        answer("61,620")
            .unwrap_err()
            .contains("\"61,62\" may have been typed")
    );
    assert_eq!(answer("61,62"), Ok(Answer::Value("61,62".into())));
    assert_eq!(answer("'61,6"), Ok(Answer::Value("61,6".into())));
    assert_eq!(answer("waarde: 61,6"), Ok(Answer::Value("61,6".into())));
    assert_eq!(answer("Ja"), Ok(Answer::Accept));
    assert!(answer("nee").is_err());
}
