//! A correction finds its own cell again, or none.

use super::*;

fn mended() -> Fixture {
    Fixture::on(&[ARRIVAL, DEPARTURE].concat()).change((0, "5", "column 2"), Change::Text, "52R")
}

fn right(sheet: &str) -> String {
    sheet.replace("58R", "52R")
}

/// The correction makes the same of `text` as reading `expected` does.
#[track_caller]
fn check_fits(fixture: &Fixture, text: &[&str], expected: &[&str]) {
    let corrected = fixture.on_another(&text.concat());
    assert_eq!(outlines(&corrected), outlines(&read(&expected.concat())));
    assert_eq!(misfits(&corrected), 0);
    assert_eq!(corrected.decisions.len(), fixture.corrections.rows().len());
}

#[track_caller]
fn check_misfit(fixture: &Fixture, text: &[&str]) {
    let corrected = fixture.on_another(&text.concat());
    assert_eq!(outlines(&corrected), outlines(&read(&text.concat())));
    assert_eq!((misfits(&corrected), corrected.decisions.len()), (1, 0));
}

#[test]
fn a_sheet_inserted_earlier() {
    check_fits(
        &mended(),
        &[DEPARTURE, ARRIVAL],
        &[DEPARTURE, &right(ARRIVAL)],
    );
}

#[test]
fn an_inserted_sheet_with_the_same_title_and_the_same_cell() {
    let older = ARRIVAL.replace("63", "66");
    check_fits(
        &mended(),
        &[&older, DEPARTURE, ARRIVAL],
        &[&older, DEPARTURE, &right(ARRIVAL)],
    );
    // A copy counts once.
    check_fits(
        &mended(),
        &[ARRIVAL, DEPARTURE, ARRIVAL],
        &[&right(ARRIVAL), DEPARTURE],
    );
}

#[test]
fn other_cells_that_are_read_differently() {
    for (old, new) in [
        ("Zandweer", "Landveer"),
        ("61, 62", "61, 67"),
        ("\n5\t", "\n15\t"),
        ("\t41\t42", "\t41\t47"),
    ] {
        let text = ARRIVAL.replace(old, new);
        check_fits(&mended(), &[&text, DEPARTURE], &[&right(&text), DEPARTURE]);
    }
}

#[test]
fn a_cell_that_is_now_read_as_it_was_corrected() {
    let (text, twice) = (
        right(ARRIVAL),
        Fixture::on(ARRIVAL).change((0, "5", "column 2"), Change::Text, "57R"),
    );
    check_fits(&mended(), &[&text], &[&text]);
    check_fits(
        &twice.change((0, "5", "column 2"), Change::Text, "52R"),
        &[&text],
        &[&text],
    );
}

#[test]
fn a_cell_that_says_something_else() {
    check_misfit(&mended(), &[&ARRIVAL.replace("58R", "59R")]);
}

#[test]
fn a_step_that_is_gone_leaves_its_mirror_alone() {
    let fixture = Fixture::on(ARRIVAL).change((0, "2", "column 1"), Change::Text, "55L");
    let without = ARRIVAL.replace("2\tK legt krukje om in veld\t52L\t52R\t\n", "");
    check_misfit(&fixture, &[&without.replace("\n5\t", "\n2\t")]);
}

#[test]
fn a_sheet_that_is_gone_leaves_its_sister_alone() {
    for sister in [
        ARRIVAL.replace("Zandweer", "Kleiweer"),
        ARRIVAL.replace("63", "66"),
    ] {
        let fixture = Fixture::on(&[ARRIVAL, DEPARTURE, &sister].concat());
        check_misfit(
            &fixture.change((0, "5", "column 2"), Change::Text, "52R"),
            &[DEPARTURE, &sister],
        );
    }
}

#[test]
fn a_column_that_has_moved_is_found_by_its_track() {
    let widened = |sheet: &str| -> String {
        let row = |line: &str| {
            let mut cells: Vec<&str> = line.split('\t').collect();
            if let Some(&last) = cells.get(3) {
                cells.insert(2, if last == "42" { "40" } else { last });
            }
            cells.join("\t") + "\n"
        };
        sheet.lines().map(row).collect::<String>()
    };
    let expected = widened(ARRIVAL).replace("52L\t58R", "52L\t52R");
    check_fits(&mended(), &[&widened(ARRIVAL)], &[&expected]);
    check_misfit(&mended(), &[&widened(ARRIVAL).replace("42", "43")]);
}

#[test]
fn a_step_that_is_now_read_is_not_added_twice() {
    let without = ARRIVAL.replace("3\tK legt krukje om in veld 54\t\t\t\n", "");
    let fixture = Fixture::on(&without).change(
        (0, "2", ""),
        Change::AddStep,
        "3 K legt krukje om in veld 54",
    );
    check_fits(&fixture, &[&without], &[ARRIVAL]);
    check_fits(&fixture, &[ARRIVAL], &[ARRIVAL]);
}

#[test]
fn corrections_without_sentences_still_apply() {
    let mut fixture = mended().change(
        (0, "3", "text"),
        Change::Text,
        "K legt krukje om in veld 55",
    );
    fixture.corrections = fixture
        .corrections
        .without_sentences(&|text| text.len() < 9, &str::to_owned);
    assert!(
        !String::from_utf8(fixture.corrections.to_csv())
            .unwrap()
            .contains("legt")
    );
    check_fits(
        &fixture,
        &[ARRIVAL],
        &[&right(ARRIVAL).replacen("veld 54", "veld 55", 1)],
    );
}

#[test]
fn a_file_that_cannot_be_trusted_is_refused() {
    let file = String::from_utf8(mended().corrections.to_csv()).unwrap();
    for (old, new, cause) in [
        ("\n1,1,", "\n3,1,", "format version 3"),
        (
            ",52R,",
            ",5-feb,",
            "line 2: a spreadsheet seems to have made a date",
        ),
        (",52R,", ",52,53,", "line 2: it has 18 cells"),
        (&file, "", "it is empty"),
        (",text,", ",paint,", "\"paint\" is not understood"),
        (",after,", ",later,", "lacks the column \"after\""),
    ] {
        let error = Corrections::parse(file.replace(old, new).as_bytes()).unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
    }
}
