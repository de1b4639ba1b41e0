//! One cause gives one finding, with the change that mends it.

use super::*;

#[track_caller]
fn check_change(from: &str, to: &str, expected: &[&str]) -> Assessment {
    assert!(ROUTES.contains(from));
    check(&with_sister(&ROUTES.replacen(from, to, 1)), expected)
}

/// A sound sheet follows, by which the first can be judged.
fn with_sister(sheet: &str) -> String {
    format!("{sheet} \n {}", ROUTES.replace("== a", "== b"))
}

fn message(assessment: &Assessment) -> &str {
    &assessment.findings[0].finding.message.en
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
    assert_eq!(verdicts(&assessment), "runs runs fails runs runs runs");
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
fn the_sheets_other_steps_tell_which_name_is_wrong() {
    let steps = "T take key K @lock:kast \n T unlock points 4 \n T lock points 4a
                 T unlock points 4a \n T lock points 4a \n T insert key K @lock:kast";
    check(steps, &["error not-at-rest a:2 4>4a"]);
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
        &with_sister(&station),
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
fn a_wrong_name_is_found_beside_a_lost_action() {
    let station = ROUTES
        .replace("; release venster T:8 rood", "")
        .replace("restore krukje 2L", "restore krukje 12L");
    check(
        &station,
        &["error not-reversed a:8 12L>2L", "error not-at-rest a:3"],
    );
}

#[test]
fn an_unread_value_is_no_fault_of_its_counterpart() {
    let assessment = check_change("reverse krukje 2L|2R|3", "reverse krukje 2L|#|3", &[]);
    assert_eq!(verdicts(&assessment), "runs incomplete runs runs runs runs");
    assert_eq!(assessment.runs[1].executed, 1);
}

#[test]
fn an_unread_value_hides_no_other_fault() {
    let station = ROUTES
        .replace("reverse krukje 2L|", "reverse krukje #|")
        .replace("6,5,4", "6,4");
    check(&with_sister(&station), &["error not-at-rest a:9 4>4, 5"]);
}

#[test]
fn an_unread_value_in_a_list_hides_no_wrong_name() {
    check_change("4,5,6|", "4,7,6,#|", &["error not-reversed a:1 7>5"]);
}

#[test]
fn two_unread_values_are_no_wrong_name() {
    check(
        &ROUTES
            .replace("4,5,6|", "4,#,6|")
            .replace("6,5,4|", "6,5,#|"),
        &[],
    );
}

#[test]
fn an_unread_step_hides_no_wrong_name() {
    let station = ROUTES.replace("6,5,4", "6,7,4").replace(
        "A restore krukje 9°,9",
        "A restore krukje 9°,9 \n T not-understood",
    );
    check(&with_sister(&station), &["error not-reversed a:10 7>5"]);
}

#[test]
fn a_route_on_which_nothing_is_done_does_not_run() {
    assert_eq!(
        verdicts(&check("== a - 1|2 \n T press button x|-", &[])),
        "runs incomplete"
    );
}

fn on_a_scan(text: &str) -> Vec<String> {
    let mut station = regulation(text);
    for step in &mut station.procedures[0].steps {
        step.label.origins.push(Origin::Scan {
            page: PageNo(1),
            rect: Rect::default(),
        });
    }
    summary(&assess(&station))
}

#[test]
fn even_evidence_flags_both_cells_of_a_scan_and_suggests_nothing() {
    let expected = ["error not-reversed a:9", "doubt other-end a:1"];
    assert_eq!(on_a_scan(&ROUTES.replace("6,5,4", "6,7,4")), expected);
}

#[test]
fn a_sister_sheet_settles_it_at_either_end() {
    for (from, to, expected) in [
        ("6,5,4", "6,7,4", "error not-reversed a:9 7>5"),
        ("4,5,6", "4,7,6", "error not-reversed a:1 7>5"),
    ] {
        assert_eq!(
            on_a_scan(&with_sister(&ROUTES.replace(from, to))),
            [expected]
        );
    }
}

#[test]
fn the_other_side_of_a_krukje_settles_it() {
    let station = ROUTES.replace("reverse krukje 2L|2R", "reverse krukje 2L|7R");
    assert_eq!(on_a_scan(&station), ["error not-reversed a:2 7R>2R"]);
}

#[test]
fn a_handel_that_no_sister_has_may_be_surplus() {
    check(&ROUTES.replace("6,5,4", "6,4"), &["error not-at-rest a:9"]);
}

#[test]
fn a_row_that_forbids_its_own_krukje_gets_the_one_that_forbids_it() {
    let station = "== a - 1|2 \n T require-normal krukje 2,14,15|2,14,15
        T reverse krukje 14|13 \n T restore krukje 14|13";
    check(station, &["error locked-out a:1 14>13"]);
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
