use crate::domain::regulation::{ProcedureId, RouteNo};
use crate::model::fixture::{check, check_runs, regulation, verdicts};
use crate::model::{RouteRef, assess, traces};

/// N sets its part first, T follows, and N clears the signal. Their columns differ.
const T: &str = "== t T 1a/1b|2,3
    T ring >N => N(1)
    T release venster 4|5 wit => N(3)
    T reverse krukje 4|5
    T operate venster 9 wit => N(4)
    T release venster 9 rood => N(8)
    T restore krukje 4|5
    T operate venster 4|5 rood => N(9)
";
const N: &str = "== n N 1a,2|3
    N receive >T => T(1)
    N reverse krukje 1L|1R
    N operate venster 1 wit => T(2)
    N release venster 7 wit => T(4)
    N reverse seinhandel X
    trein pass @signal:X
    N restore seinhandel X
    N operate venster 7 rood => T(5)
    N release venster 1 rood => T(7)
    N restore krukje 1L|1R
";

fn route(procedure: &str, route: u16) -> RouteRef {
    RouteRef {
        procedure: ProcedureId::new(procedure),
        route: RouteNo(route),
    }
}

/// The steps of each path of a route, as `t1 n1 …`.
fn steps(station: &str, procedure: &str, number: u16) -> Vec<String> {
    let traces = traces(&regulation(station), &[route(procedure, number)]).remove(0);
    let path = |trace: crate::model::Trace| {
        let steps = trace
            .frames
            .iter()
            .map(|f| format!("{}{}", f.route.procedure, f.step));
        steps.collect::<Vec<_>>().join(" ")
    };
    traces.into_iter().map(path).collect()
}

#[test]
fn two_posts_run_as_one() {
    let station = format!("{T}{N}");
    check_runs(&station);
    assert_eq!(
        steps(&station, "t", 1),
        ["t1 n1 n2 n3 t2 t3 t4 n4 n5 n6 n7 n8 t5 t6 t7 n9 n10"]
    );
}

#[test]
fn a_column_for_two_tracks_meets_both_of_the_partners() {
    let found = traces(&regulation(&format!("{T}{N}")), &[route("t", 2)]).remove(0);
    let paths: Vec<&str> = found.iter().map(|trace| trace.path.as_str()).collect();
    assert_eq!(paths, ["with N (1a,2)", "with N (3)"]);
}

#[test]
fn each_edition_of_a_sheet_has_its_own_partner() {
    let later = format!("{T}{N}")
        .replace("== t", "== t2")
        .replace("== n", "== n2");
    let paths = steps(&format!("{T}{N}{later}"), "t2", 1);
    assert!(
        paths.len() == 1 && paths[0].starts_with("t21 n21 "),
        "{paths:?}"
    );
}

#[test]
fn a_wrong_reference_gets_the_right_step() {
    for wrong in ["N(7)", "N(80)", "N(3)"] {
        let station = format!("{}{N}", T.replace("N(8)", wrong));
        let assessment = check(&station, &["doubt wrong-reference t:5 >N(8)"]);
        assert_eq!(verdicts(&assessment), "runs runs runs runs");
    }
}

#[test]
fn a_missing_sheet_leaves_the_routes_incomplete() {
    let assessment = check(T, &["doubt partner-missing t:2"]);
    assert_eq!(verdicts(&assessment), "incomplete incomplete");
}

#[test]
fn a_scrambled_sheet_leaves_its_partner_incomplete() {
    let mut station = regulation(&format!("{T}{N}"));
    station.procedures[1].scrambled = true;
    let assessment = assess(&station);
    assert_eq!(verdicts(&assessment), ["incomplete"; 4].join(" "));
    assert!(
        assessment
            .findings
            .iter()
            .all(|r| !r.finding.needs_a_look())
    );
}

#[test]
fn sheets_without_a_title_are_joined_by_their_references() {
    let mut station = regulation(&format!("{T}{N}"));
    station.procedures[1].movement = None;
    assert_eq!(verdicts(&assess(&station)), "runs runs runs runs");
}

#[test]
fn a_sheet_for_another_movement_is_no_partner() {
    let mut station = regulation(&format!("{T}{N}"));
    station.procedures[1].movement.as_mut().unwrap().place = "Verweg".into();
    assert_eq!(verdicts(&assess(&station)), ["incomplete"; 4].join(" "));
}

#[test]
fn a_misread_track_is_joined_by_its_place() {
    let station = format!("{}{}", T.replace("2,3", "3"), N.replace("1a,2|3", "1a|8"));
    let assessment = check(&station, &["doubt partner-column t:2"]);
    assert_eq!(verdicts(&assessment), "runs runs runs runs");
}

#[test]
fn a_fault_costs_the_partner_only_if_it_waits_for_more() {
    let late = format!(
        "{T}{}",
        N.replace("restore krukje 1L|1R", "restore krukje 1L|7R")
    );
    let assessment = check(&late, &["error not-reversed n:10 7R>1R"]);
    assert_eq!(verdicts(&assessment), "runs runs runs fails");

    let early = format!(
        "{}{N}",
        T.replace("restore krukje 4|5", "restore krukje 6|5")
    );
    let assessment = check(&early, &["error not-reversed t:6 6>4"]);
    assert_eq!(verdicts(&assessment), "fails runs incomplete runs");
}

#[test]
fn a_window_that_the_partner_leaves_blank() {
    let assessment = assess(&regulation(&format!(
        "{}{N}",
        T.replace("venster 4|5", "venster 4|-")
    )));
    let codes: Vec<_> = assessment
        .findings
        .iter()
        .map(|r| r.finding.code.as_str())
        .collect();
    assert!(codes.contains(&"hand-over-missing"), "{codes:?}");
    assert_eq!(verdicts(&assessment), "runs incomplete fails fails");
}

#[test]
fn posts_that_wait_for_each_other() {
    let station = "== t T 1
        T release venster 4 => N(2)
        T operate venster 9 => N(1)
        T release venster 9 => N(3)
        T operate venster 4 => N(4)
        == n N 1
        N release venster 7 => T(2)
        N operate venster 1 => T(1)
        N operate venster 7 => T(3)
        N release venster 1 => T(4)";
    let assessment = check(station, &["error deadlock t:1"]);
    assert_eq!(verdicts(&assessment), "fails fails");
    assert_eq!(
        assessment.findings[0].finding.message.en,
        "The posts wait for each other: step 1 waits for step 2 of N; step 1 of N waits for step 2. \
         It is mended if step 1 comes after step 2."
    );
}

/// T releases N's signal before its own krukje is over. Done in the order of the sheets, all is
/// well; the fault shows only if N is the quicker.
fn racing() -> String {
    let late = T
        .replace("T reverse krukje 4|5\n", "")
        .replace("=> N(4)", "=> N(4)\nT reverse krukje 4|5");
    format!("{late}{}", N.replace("T(4)", "T(3)"))
}

#[test]
fn every_order_is_explored() {
    let assessment = check(&racing(), &["error route-locked-late t:4"; 2]);
    let error = assessment
        .findings
        .iter()
        .find(|r| r.finding.needs_a_look())
        .unwrap();
    let message = &error.finding.message.en;
    assert!(
        message.ends_with("The shortest way there is T 1, N 1-3, T 2-3, N 4-5. It is mended if step 4 comes before step 3."),
        "{message}"
    );
    assert_eq!(steps(&racing(), "t", 1), ["t1 n1 n2 n3 t2 t3 n4 n5"]);
}

#[test]
fn a_key_passes_between_sheets() {
    let station = |back: &str| {
        format!(
            "== t T 1 \n T take key K @lock:kast \n T hand-over key K >N => N(1)
             T receive >N => N(5) \n T insert key K @lock:kast
             == n N 1 \n N receive >T => T(2) \n N insert key K @lock:post \n N take key K @lock:post
             N {back} \n N ring >T => T(3)"
        )
    };
    check_runs(&station("hand-over key K >T"));
    check(&station("carry key K"), &["error key-not-held t:4"]);
}

#[test]
fn a_partner_that_is_too_large_leaves_the_route_incomplete() {
    let branches: String = (1..10)
        .map(|n| format!("[{n}] N press button x \n"))
        .collect();
    let assessment = check(&format!("{T}{N}{branches}"), &["doubt too-large n:1"]);
    assert_eq!(verdicts(&assessment), ["incomplete"; 4].join(" "));
}

#[test]
fn exploration_ends_at_its_bound() {
    let posts = ["A", "B", "C", "D", "E"];
    let mut station = "== t T 1\n".to_owned();
    station.extend(posts.map(|post| format!("T ring >{post} => {post}(1)\n")));
    for (index, post) in posts.iter().enumerate() {
        station += &format!(
            "== {post} {post} 1 \n {post} receive >T => T({})\n",
            index + 1
        );
        station += &format!("{post} reverse krukje 1 \n {post} restore krukje 1 \n").repeat(3);
    }
    let assessment = check(&station, &["doubt too-large t:1"]);
    assert_eq!(verdicts(&assessment), ["incomplete"; 6].join(" "));
}
