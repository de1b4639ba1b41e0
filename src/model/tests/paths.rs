//! Branches, alternatives, sequels and calls.

use super::*;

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
    check(&steps("6"), &["error not-at-rest a:2"]);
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

#[test]
fn a_sheet_that_stops_in_its_sequel_says_so() {
    let mut station =
        regulation("== open \n T reverse krukje 3 \n == close \n T restore krukje 3 \n T restore");
    station.procedures[0].sequel = Some(ProcedureId::new("close"));
    let found = assess(&station).findings.into_iter().map(|it| it.finding);
    let places = found.map(|it| format!("{} {}", it.code, it.cell.unwrap().procedure));
    assert_eq!(
        Vec::from_iter(places),
        ["no-effect close", "call-stops open"]
    );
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
    assert_eq!(summary(&assessment), ["error not-reversed a:9"]);
    assert_eq!(verdicts(&assessment), "fails runs runs incomplete");
    let assessment = calling(&ROUTES.replace("4,5,6|", "4,6|"), "a", &["1", "9"]);
    assert_eq!(summary(&assessment), ["error not-reversed a:1"]);
}
