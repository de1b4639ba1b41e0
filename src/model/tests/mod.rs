//! Tests of the model as a whole.

mod causes;
mod mutation;
mod paths;
mod properties;

use super::fixture::{check, check_runs, regulation, summary, verdicts};
use super::*;
use crate::domain::codes::Wording;
use crate::domain::origin::{Origin, PageNo, Rect};
use crate::domain::regulation::*;

const ROUTES: &str = "== a - 1|2|3
    T reverse handel 4,5,6|4|-
    T reverse krukje 2L|2R|3
    T operate venster 8 wit; release venster A:1 wit
    A reverse krukje 9,9°; clear signal X
    trein first-axle @signal:X; replace signal X
    A restore krukje 9°,9
    A operate venster 1 rood; release venster T:8 rood
    T restore krukje 2L|2R|3
    T restore handel 6,5,4|4|-";

#[test]
fn a_sound_sheet_runs() {
    let runs = check(ROUTES, &[]).runs;
    assert_eq!(runs.len(), 3);
    assert!(
        runs.iter()
            .all(|r| (r.verdict, r.steps, r.executed) == (Verdict::Runs, 9, 9))
    );
}

#[test]
fn a_trace_starts_at_rest_and_stops_at_the_fault() {
    let station = regulation(&ROUTES.replace("restore krukje 2L", "restore krukje 12L"));
    let trace = traces(&station, &[assess(&station).runs[0].route.clone()])
        .remove(0)
        .remove(0);
    let window = trace
        .rest
        .iter()
        .find(|(device, _)| device.id() == "A:venster:1");
    assert_eq!(window.unwrap().1, Position::Blocked(Some(State::Rood)));
    let changes: Vec<_> = trace.frames[3]
        .changes
        .iter()
        .map(|(d, p)| (d.id(), p.clone()))
        .collect();
    assert!(
        changes.contains(&("signal:X".into(), Position::Clear)),
        "{changes:?}"
    );
    assert_eq!((trace.verdict, trace.frames.len()), (Verdict::Fails, 7));
    assert_eq!(trace.stop.unwrap().code.as_str(), "not-reversed");
}

#[test]
fn ids_are_unique_and_stay_when_other_faults_go() {
    let ids = |text: &str, document: &str| {
        let station = Regulation {
            document: document.into(),
            ..regulation(text)
        };
        assess(&station)
            .findings
            .into_iter()
            .map(|r| r.id)
            .collect::<Vec<_>>()
    };
    let both = ids(&ROUTES.replace("6,5,4", "16,15,4"), "x");
    let one = ids(&ROUTES.replace("6,5,4", "6,15,4"), "x");
    assert!(both.len() == 2 && both[0] != both[1] && both.contains(&one[0]));
    assert_ne!(one, ids(&ROUTES.replace("6,5,4", "6,15,4"), "y"));
}

#[test]
fn only_as_printed_settles_a_finding_that_is_still_made() {
    let faulty = ROUTES.replace("6,5,4", "6,7,4");
    let id = assess(&regulation(&faulty)).findings.remove(0).id;
    let decided = |text: &str, kind| {
        let mut station = regulation(text);
        station.decisions.push(Decision {
            kind,
            finding: Some(id.clone()),
            cell: None,
            before: "7".into(),
            after: "5".into(),
            who: String::new(),
            when: String::new(),
            reason: String::new(),
        });
        let [reported] = &assess(&station).findings[..] else {
            panic!("not one finding")
        };
        assert_eq!(reported.id, id);
        (reported.finding.severity, reported.decision)
    };
    use DecisionKind::{Accept, AsPrinted, Value};
    assert_eq!(
        decided(&faulty, AsPrinted),
        (Severity::Note, Some(AsPrinted))
    );
    assert_eq!(decided(&faulty, Value), (Severity::Error, None));
    assert_eq!(decided(ROUTES, Accept), (Severity::Note, Some(Accept)));
}

#[test]
fn the_manual_has_exactly_the_codes_and_laws() {
    let mut manual = Vec::new();
    for (page, columns) in [("findings.md", 2), ("model.md", 3)] {
        let text =
            std::fs::read_to_string(format!("{}/docs/{page}", env!("CARGO_MANIFEST_DIR"))).unwrap();
        let tables = text.split("\n\n").filter(|it| it.starts_with("| Code |"));
        for row in tables.flat_map(|table| table.lines().skip(2)) {
            let cells: Vec<_> = row
                .split('|')
                .skip(1)
                .take(columns)
                .map(str::trim)
                .collect();
            manual.push(cells.join(" "));
        }
    }
    let wordings: Vec<_> = <Wording as strum::IntoEnumIterator>::iter().collect();
    let codes = wordings.chunk_by(|a, b| a.code() == b.code()).map(|same| {
        let mut severities: Vec<_> = same.iter().map(|it| it.severity().to_string()).collect();
        severities.dedup();
        let code = same[0].code();
        let row = format!(
            "`{code}` {} {}",
            severities.join(" or "),
            law(&code).unwrap_or_default()
        );
        row.trim_end().to_owned()
    });
    let codes: Vec<_> = codes.collect();
    let lacking: Vec<_> = codes.iter().filter(|row| !manual.contains(row)).collect();
    let surplus: Vec<_> = manual.iter().filter(|row| !codes.contains(row)).collect();
    assert_eq!((lacking, surplus), (vec![], vec![]));
}
