//! Tests of the model as a whole.

mod mutation;
mod properties;

use super::fixture::{check, check_runs, regulation, summary, verdicts};
use super::*;
use crate::origin::{Origin, PageNo, Rect};
use crate::regulation::*;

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

#[track_caller]
fn check_change(from: &str, to: &str, expected: &[&str]) -> Assessment {
    assert!(ROUTES.contains(from));
    check(&ROUTES.replacen(from, to, 1), expected)
}

fn message(assessment: &Assessment) -> &str {
    &assessment.findings[0].finding.message.en
}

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
fn a_wrong_name_is_one_finding_with_both_steps() {
    let assessment = check_change(
        "restore krukje 2L|2R|3",
        "restore krukje 2L|2R|7",
        &["error not-reversed a:8 7>3"],
    );
    let finding = &assessment.findings[0].finding;
    assert_eq!(
        finding.related.as_ref().unwrap().step,
        Some(StepId::new("2"))
    );
    assert_eq!(finding.routes, [RouteNo(3)]);
    assert_eq!(verdicts(&assessment), "runs runs fails");
    assert_eq!(assessment.runs[2].executed, 7);
}

#[test]
fn the_station_tells_which_of_two_names_is_wrong() {
    check_change(
        "reverse krukje 2L|2R|3",
        "reverse krukje 2L|2R|2",
        &["error not-reversed a:2 2>3"],
    );
    check_change("9,9°", "9,90", &["error not-reversed a:4 90>9°"]);
}

#[test]
fn a_cell_for_all_routes_is_one_finding() {
    let assessment = check_change("T:8 rood", "T:3 rood", &["error not-at-rest a:7 3>8"]);
    assert_eq!(assessment.findings[0].finding.routes.len(), 3);
}

#[test]
fn handels_that_are_never_restored_are_one_finding() {
    let assessment = check_change("6,5,4|", "6|", &["error not-at-rest a:9 6>6, 5, 4"]);
    assert_eq!(
        message(&assessment),
        "After step 1 nothing brings handel 4, 5 at T back to rest. \
         It is mended if step 9 also puts handel 4, 5 at T normal."
    );
}

#[test]
fn a_lost_value_is_reported_where_it_should_stand() {
    check_change(
        "restore krukje 2L|2R|3",
        "restore krukje 2L|-|3",
        &["error not-at-rest a:8"],
    );
}

#[test]
fn a_lost_step_is_one_finding_that_says_where_it_fits() {
    let assessment = check_change("A restore krukje 9°,9", "", &["error not-at-rest a:4"]);
    assert!(
        message(&assessment).contains("a step after step 5"),
        "{}",
        message(&assessment)
    );
}

#[test]
fn a_misplaced_step_is_one_finding_for_all_routes() {
    let steps = "== a - 1|2 \n T reverse seinhandel X|Y \n T reverse krukje 2|3
                 T restore seinhandel X|Y \n T restore krukje 2|3";
    let assessment = check(steps, &["error signal-without-route a:1"]);
    assert!(message(&assessment).ends_with("It is mended if step 1 comes after step 2."));
}

#[test]
fn a_wrong_actor_is_one_finding_for_all_routes() {
    check_change(
        "T restore krukje",
        "A restore krukje",
        &["error not-reversed a:8"],
    );
}

#[test]
fn a_wrong_verb_is_one_finding() {
    let assessment = check_change(
        "T restore handel",
        "T reverse handel",
        &["error already-reversed a:9"],
    );
    assert!(message(&assessment).ends_with("step 9 puts handel 6, 5, 4 at T normal instead."));
    check_change(
        "T reverse krukje",
        "T restore krukje",
        &["error not-reversed a:2"],
    );
}

#[test]
fn two_faults_are_two_findings() {
    let station = ROUTES
        .replace("6,5,4", "6,7,4")
        .replace("restore krukje 2L", "restore krukje 12L");
    check(
        &station,
        &[
            "error not-reversed a:8 12L>2L",
            "error not-reversed a:9 7>5",
        ],
    );
}

#[test]
fn of_two_wrong_names_each_gets_its_nearest() {
    check_change(
        "6,5,4|",
        "6,14,15|",
        &["error not-reversed a:9 14>4", "error not-reversed a:9 15>5"],
    );
}

#[test]
fn an_unread_value_is_no_fault_of_its_counterpart() {
    let assessment = check_change("reverse krukje 2L|2R|3", "reverse krukje 2L|#|3", &[]);
    assert_eq!(verdicts(&assessment), "runs incomplete runs");
    assert_eq!(assessment.runs[1].executed, 1);
}

#[test]
fn an_unread_value_hides_no_other_fault() {
    let station = ROUTES
        .replace("reverse krukje 2L|", "reverse krukje #|")
        .replace("6,5,4", "6,4");
    check(&station, &["error not-at-rest a:9 4>4, 5"]);
}

#[test]
fn an_unread_step_hides_no_wrong_name() {
    let station = ROUTES.replace("6,5,4", "6,7,4").replace(
        "A restore krukje 9°,9",
        "A restore krukje 9°,9 \n T not-understood",
    );
    check(&station, &["error not-reversed a:10 7>5"]);
}

#[test]
fn a_route_on_which_nothing_is_done_does_not_run() {
    assert_eq!(
        verdicts(&check("== a - 1|2 \n T press button x|-", &[])),
        "runs incomplete"
    );
}

#[test]
fn on_a_scan_both_cells_are_flagged() {
    let mut station = regulation(&ROUTES.replace("6,5,4", "6,7,4"));
    for step in &mut station.procedures[0].steps {
        step.label.origins.push(Origin::Scan {
            page: PageNo(1),
            rect: Rect::default(),
        });
    }
    let expected = ["error not-reversed a:9 7>5", "doubt other-end a:1 5>7"];
    assert_eq!(summary(&assess(&station)), expected);
}

#[test]
fn a_withdrawn_step_is_not_executed() {
    let mut station = regulation(&format!("{ROUTES} \n T restore krukje 7"));
    station.procedures[0].steps[9].withdrawn = true;
    assert_eq!(verdicts(&assess(&station)), "runs runs runs");
}

#[test]
fn each_branch_is_a_path() {
    let steps = "T reverse krukje 2 \n [1] T restore krukje 2 \n [2] T reverse krukje 2 \n T restore krukje 2";
    let mut station = regulation(steps);
    assert_eq!(verdicts(&assess(&station)), "fails");
    station.procedures[0].branches[1].follows = Some(BranchNo(1));
    let assessment = assess(&station);
    assert_eq!(verdicts(&assessment), "runs");
    let found = traces(&station, &[assessment.runs[0].route.clone()]).remove(0);
    let paths: Vec<_> = found
        .iter()
        .map(|t| (t.path.as_str(), t.frames.len()))
        .collect();
    assert_eq!(
        paths,
        [("without steps 2 to 3", 2), ("with steps 2 to 3", 4)]
    );
}

#[test]
fn the_search_for_causes_ends_on_a_sheet_full_of_faults() {
    let steps: String = (0..300)
        .map(|n| format!("T restore handel {} \n", n % 40))
        .collect();
    let assessment = assess(&regulation(&steps));
    assert_eq!(verdicts(&assessment), "fails");
    assert!(assessment.findings.len() < 30);
}

#[test]
fn too_many_branches_end_in_incomplete() {
    let steps: String = (1..40)
        .map(|n| format!("[{n}] T press button x \n"))
        .collect();
    assert_eq!(
        verdicts(&check(&steps, &["doubt too-large a:1"])),
        "incomplete"
    );
}

#[test]
fn alternatives_are_taken_alike_in_every_step() {
    let steps = |second| {
        format!(
            "T 1/unlock points 4; 2/unlock points 5 \n T 1/lock points 4; 2/lock points {second}"
        )
    };
    check_runs(&steps("5"));
    check(&steps("6"), &["error not-at-rest a:2 6>5"]);
}

#[test]
fn one_of_two_checks_is_enough() {
    let with = |other| {
        format!("{ROUTES} \n == b \n A 1/require-free venster 1; 2/require-free venster {other}")
    };
    check_runs(&with("T:8"));
    assert_eq!(
        verdicts(&assess(&regulation(&with("1")))),
        "runs runs runs fails"
    );
}

#[test]
fn what_is_done_if_needed_need_not_be_undone() {
    check_runs("T ?operate venster 4 \n T ?operate venster 4");
}

#[test]
fn a_footnote_makes_a_path_for_each_track() {
    let mut station =
        regulation("== a - 1,2 \n T reverse handel 4 \n T restore handel 4 \n T ring");
    let limit = |station: &mut Regulation, step: usize| {
        station.procedures[0].steps[step].actions[0].only_tracks = vec![Track::new("2")];
        verdicts(&assess(station))
    };
    assert_eq!(limit(&mut station, 0), "fails");
    assert_eq!(limit(&mut station, 1), "runs");
}

#[test]
fn a_procedure_runs_with_its_sequel() {
    let mut station = regulation("== open \n T reverse krukje 3,4 \n == close \n T restore");
    assert_eq!(verdicts(&assess(&station)), "fails incomplete");
    station.procedures[0].sequel = Some(ProcedureId::new("close"));
    assert_eq!(verdicts(&assess(&station)), "runs runs");
}

/// A sheet whose second step calls `target`, but for some of its steps.
fn calling(sheets: &str, target: &str, exceptions: &[&str]) -> Assessment {
    let caller = "== b \n T reverse krukje 7 \n T perform \n T restore krukje 7";
    let mut station = regulation(&format!("{sheets} \n {caller}"));
    let step = &mut station.procedures[1].steps[1];
    let exception = |step: &&str| Exception {
        step: StepLabel::new(*step),
        lines: Vec::new(),
    };
    step.calls.push(Call {
        targets: vec![Target {
            procedure: ProcedureId::new(target),
            routes: vec![RouteNo(1), RouteNo(2)],
            exceptions: exceptions.iter().map(exception).collect(),
        }],
        source: step.actions[0].source,
    });
    assess(&station)
}

#[test]
fn a_call_is_run_with_its_exceptions() {
    assert_eq!(
        verdicts(&calling(ROUTES, "a", &["1", "9"])),
        "runs runs runs runs"
    );
    let assessment = calling(ROUTES, "a", &["8"]);
    assert_eq!(verdicts(&assessment), "runs runs runs fails");
    assert_eq!(summary(&assessment), ["error not-at-rest b:2"]);
}

#[test]
fn a_call_that_does_not_fit_is_incomplete() {
    for (target, exception, code) in [
        ("a", "12", "call-exception"),
        ("z", "1", "call-missing"),
        ("b", "1", "call-missing"),
    ] {
        let assessment = calling(ROUTES, target, &[exception]);
        assert_eq!(summary(&assessment), [format!("doubt {code} b:2")]);
        assert_eq!(verdicts(&assessment), "runs runs runs incomplete");
    }
}

#[test]
fn a_called_sheets_fault_is_reported_once() {
    let assessment = calling(&ROUTES.replace("6,5,4", "6,7,4"), "a", &[]);
    assert_eq!(summary(&assessment), ["error not-reversed a:9 7>5"]);
    assert_eq!(verdicts(&assessment), "fails runs runs incomplete");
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
fn the_manual_has_every_law_and_code() {
    let read = |name: &str| {
        std::fs::read_to_string(format!("{}/docs/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
    };
    let (model, codes) = (read("model.md"), read("findings.md"));
    for law in laws::all() {
        assert!(
            model.contains(&format!(
                "| `{}` | {} | {}",
                law.code, law.severity, law.explanation
            )),
            "{}",
            law.code
        );
    }
    for check in findings::ALL {
        assert!(
            codes.contains(&format!("| `{}` | {} |", check.code, check.severity)),
            "{}",
            check.code
        );
    }
}
