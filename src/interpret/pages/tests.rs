//! Piles of pages of the invented station Zandvoorde, each as a transcript and as scans.

use proptest::prelude::*;

use crate::domain::origin::{Origin, Page, PageKind, PageNo, Rect};
use crate::domain::regulation::{Regulation, Severity};
use crate::domain::sheet::Sheet;
use crate::interpret::reconstruct;
use crate::read::input::transcript_sheet;

fn head(place: &str) -> String {
    format!("Station Zandvoorde||Post K||\nvan {place} op de sporen 1 en 2||||\n")
}

/// Steps 1 to 4, which set the devices from `field` on.
fn opening(place: &str, field: u32) -> String {
    let steps = (0..4).map(|it| {
        format!(
            "{}|K legt krukje om in veld|{}|{}|\n",
            it + 1,
            field + it,
            field + 4 + it
        )
    });
    head(place) + "|bij aankomst op spoor|1|2|\n" + &steps.collect::<String>()
}

/// Steps 5 to 8, which restore them. It has no head.
fn closing(field: u32) -> String {
    let steps = (0..4).map(|it| {
        format!(
            "{}|K legt krukje normaal in veld|{}|{}|\n",
            it + 5,
            field + 3 - it,
            field + 7 - it
        )
    });
    "|bij aankomst op spoor|1|2|\n".to_owned() + &steps.collect::<String>()
}

fn whole(place: &str, field: u32) -> String {
    opening(place, field) + closing(field).split_once('\n').unwrap().1
}

fn numbered(page: String, number: u32) -> String {
    format!("{page}{number}|1962\n")
}

fn typed(pages: &[String]) -> Regulation {
    reconstruct(
        "test",
        &[transcript_sheet(&pages.join("\n").replace('|', "\t"))],
    )
}

fn scan(number: u32, text: &str) -> Sheet {
    let (mut sheet, page) = (transcript_sheet(&text.replace('|', "\t")), PageNo(number));
    for (y, row) in (0..).zip(&mut sheet.rows) {
        for (x, cell) in (0..).zip(&mut row.cells) {
            let rect = Rect {
                x: x * 100,
                y: y * 50,
                width: 100,
                height: 50,
            };
            cell.origins = vec![Origin::Scan { page, rect }];
        }
    }
    sheet.pages = vec![Page {
        number: page,
        kind: PageKind::Table,
        width: 600,
        height: 900,
        to_source: Page::UNMOVED,
        second_sheet: None,
    }];
    sheet
}

fn scanned(pages: &[String]) -> Regulation {
    let sheets = (1..).zip(pages).map(|(number, text)| scan(number, text));
    reconstruct("test", &sheets.collect::<Vec<_>>())
}

/// Each procedure as the first device of each step.
fn devices(regulation: &Regulation) -> Vec<String> {
    let procedures = regulation.procedures.iter().map(|procedure| {
        let route = procedure.route_numbers().next().unwrap();
        let actions = procedure
            .steps
            .iter()
            .flat_map(|step| step.actions_on(route));
        Vec::from_iter(actions.filter_map(|it| Some(it.device.as_ref()?.name.0.clone()))).join(" ")
    });
    let mut procedures: Vec<_> = procedures.collect();
    procedures.sort();
    procedures
}

/// The findings about pages as `severity code`, and every other doubt.
fn said(regulation: &Regulation) -> Vec<String> {
    let findings = (regulation.findings.iter())
        .filter(|it| it.severity != Severity::Note || it.code.as_str().starts_with("page-"));
    findings
        .map(|it| format!("{} {}", it.severity, it.code))
        .collect()
}

const A: &str = "10 11 12 13 13 12 11 10";
const B: &str = "30 31 32 33 33 32 31 30";

#[track_caller]
fn check(pages: &[String], procedures: &[&str], findings: &[&str]) {
    for (form, regulation) in [("typed", typed(pages)), ("scanned", scanned(pages))] {
        assert_eq!(devices(&regulation), procedures, "{form}");
        assert_eq!(said(&regulation), findings, "{form}");
    }
}

#[test]
fn pages_in_order_get_no_finding() {
    check(
        &[opening("Aalst", 10), closing(10), whole("Beek", 30)],
        &[A, B],
        &[],
    );
    // Two procedures that end alike have no page too many.
    check(
        &[
            opening("Aalst", 10),
            closing(10),
            opening("Beekbergen", 10),
            closing(10),
        ],
        &[A, A],
        &[],
    );
}

#[test]
fn a_doubled_page_counts_once() {
    let (a, b) = (whole("Aalst", 10), whole("Beek", 30));
    check(
        &[a.clone(), a.clone(), b.clone()],
        &[A, B],
        &["note page-doubled"],
    );
    check(&[a.clone(), b, a], &[A, B], &["note page-doubled"]);
    let (first, second) = (opening("Aalst", 10), closing(10));
    check(
        &[first.clone(), first.clone(), second.clone()],
        &[A],
        &["note page-doubled"],
    );
    check(
        &[first.clone(), second.clone(), second.clone()],
        &[A],
        &["note page-doubled"],
    );
    check(
        &[first.clone(), second.clone(), first, second],
        &[A],
        &["note page-doubled"; 2],
    );
}

#[test]
fn copies_that_differ_are_a_doubt() {
    let pages = [
        whole("Aalst", 10),
        whole("Aalst", 10).replacen("|12|", "|72|", 1),
    ];
    let scans = scanned(&pages);
    assert_eq!(
        (devices(&scans), said(&scans)),
        (vec![A.into()], vec!["doubt page-doubled".into()])
    );
    assert!(
        scans
            .findings
            .iter()
            .any(|it| it.message.en.contains("copy has 72, and only the other 12"))
    );
    let transcript = typed(&pages);
    assert_eq!(transcript.procedures.len(), 2);
    assert_eq!(said(&transcript), ["doubt page-doubled"]);
}

#[test]
fn a_continuation_goes_behind_its_sheet() {
    let (first, other) = (opening("Aalst", 10), whole("Beek", 30));
    let titled = head("Aalst") + &closing(10);
    check(
        &[titled, first.clone(), other.clone()],
        &[A, B],
        &["note page-order"],
    );
    let pages = [first.clone(), other.clone(), closing(10)];
    check(&pages, &[A, B], &["doubt page-order"]);
    let last = scanned(&pages).procedures[0].steps[7].label.origin();
    assert_eq!(last.and_then(Origin::page), Some(PageNo(3)));
    check(
        &[
            numbered(first, 1),
            numbered(other, 3),
            numbered(closing(10), 2),
        ],
        &[A, B],
        &["note page-order"],
    );
}

#[test]
fn a_continuation_of_nothing_spoils_no_neighbour() {
    let regulation = scanned(&[whole("Beek", 30), closing(10)]);
    assert_eq!(devices(&regulation), ["13 12 11 10", B]);
    assert_eq!(said(&regulation)[0], "doubt page-missing");
}

#[test]
fn a_gap_in_the_sheet_numbers_is_named_unless_something_can_fill_it() {
    let (a, b) = (whole("Aalst", 10), whole("Beek", 30));
    check(
        &[numbered(a.clone(), 4), numbered(b.clone(), 6)],
        &[A, B],
        &["doubt sheet-missing"],
    );
    check(
        &[
            numbered(opening("Aalst", 10), 4),
            closing(10),
            numbered(b.clone(), 6),
        ],
        &[A, B],
        &[],
    );
    check(&[numbered(a, 4), numbered(b, 35)], &[A, B], &[]);
}

#[test]
fn a_copy_fills_no_gap() {
    let (a, b) = (
        numbered(whole("Aalst", 10), 4),
        numbered(whole("Beek", 30), 6),
    );
    check(
        &[a.clone(), a, b],
        &[A, B],
        &["note page-doubled", "doubt sheet-missing"],
    );
}

#[test]
fn a_sheet_of_another_station_is_set_aside() {
    let of = |name: &str| opening("Beek", 30).replace("Zandvoorde", name);
    let pages = [whole("Aalst", 10), of("Kleihuizen"), closing(30)];
    check(&pages, &[A], &["doubt other-station"]);
    let regulation = typed(&pages);
    assert_eq!(regulation.station.as_deref(), Some("Zandvoorde"));
    let mut kept = regulation.passages.iter().flat_map(|it| &it.readings);
    assert!(kept.any(|it| it.text == "37"));
    check(
        &[whole("Aalst", 10), of("Zandvcorda"), closing(30)],
        &[A, B],
        &[],
    );
}

#[test]
fn a_page_that_could_not_be_read_is_a_doubt() {
    let mut lost = scan(2, "");
    lost.pages[0].kind = PageKind::Unreadable;
    let regulation = reconstruct("test", &[scan(1, &whole("Aalst", 10)), lost]);
    assert_eq!(said(&regulation), ["doubt page-unread"]);
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 16,
        rng_seed: proptest::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_order_gives_the_same_procedures(order in Just(vec![0, 1, 2, 3]).prop_shuffle()) {
        let pages = [opening("Aalst", 10), closing(10), opening("Beek", 30), closing(30)];
        let pages = Vec::from_iter(order.iter().map(|&at: &usize| pages[at].clone()));
        prop_assert_eq!(devices(&scanned(&pages)), [A, B]);
        prop_assert_eq!(devices(&typed(&pages)), [A, B]);
    }
}
