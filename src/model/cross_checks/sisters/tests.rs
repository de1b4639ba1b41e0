use crate::model::fixture::{check, check_law, check_runs};

fn sheet(id: &str, tracks: &str, krukjes: &str) -> String {
    format!("== {id} - {tracks} \n T reverse krukje {krukjes} \n T restore krukje {krukjes} \n")
}

fn beside_two(last: &str) -> String {
    sheet("a", "1|2|3", "41|42|43") + &sheet("b", "3|2|1", "43|42|41") + &sheet("c", "1|2|3", last)
}

#[test]
fn swapped_tracks_are_one_finding_on_the_sheet_that_stands_alone() {
    check_runs(&beside_two("41|42|43"));
    let assessment = check(&beside_two("42|41|43"), &["doubt sisters-differ c:1"]);
    assert_eq!(assessment.findings[0].finding.routes.len(), 2);
}

#[test]
fn a_number_that_is_wrong_at_both_ends() {
    check(&beside_two("41|42|48"), &["doubt sisters-differ c:1"]);
}

#[test]
fn one_sheet_against_one_is_one_finding() {
    let station = sheet("a", "1|2", "41|42") + &sheet("b", "1|2", "42|41");
    check(&station, &["doubt sisters-differ a:1"]);
}

#[test]
fn each_direction_may_have_krukjes_of_its_own() {
    check_runs(&beside_two("51|52|41"));
}

#[test]
fn points_depend_on_more_than_the_track() {
    check_runs(&beside_two("42|41|43").replace("krukje", "handel"));
}

#[test]
fn a_check_that_the_other_sheets_make_before_the_same_signal() {
    let sheet = |id, first| {
        format!(
            "== {id} \n {first} \n T reverse krukje 3 \n T reverse seinhandel X
             T restore seinhandel X \n T restore krukje 3 \n"
        )
    };
    let look = "T require-state lamp blok dark";
    let with = |first| sheet("a", look) + &sheet("b", first);
    check_law("check-lost", &with("T ring"), &with(look));
}

#[test]
fn an_entry_that_the_twin_of_a_row_has() {
    let with = |row, set| {
        format!(
            "== a - 1|2 \n T require-normal handel 1,2,3,4,5,6|{row}
             T reverse handel 8|{set} \n T restore handel 8|{set}"
        )
    };
    check_law("check-lost", &with("1,2,3,5,6", 9), &with("1,2,3,5,6", 4));
    check_runs(&with("1,2,3", 9));
}
