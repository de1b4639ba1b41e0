//! Accepting a lost step, line or value.

use super::*;
use crate::model::{Reported, Verdict};

/// Two arrival sheets that differ in their krukjes.
fn station() -> String {
    let sheet = |place: &str, krukje: &str| {
        format!(
            "Station Veldhorst\n\nVan {place} op de sporen 1 en 2\n\nop sp\t\t1\t2
1\tK\tbedient venster 71 (wordt wit)
\t\tbij T wordt vrij (wit) venster 48
2\tK\tlegt krukje om in veld
\t\t41\t42
3\tT\tlegt krukje om in veld 61 en {krukje}
4\tT\tlegt krukje normaal in veld {krukje} en 61
5\tK\tlegt krukje normaal in veld
\t\t41\t42
6\tT\tbedient venster 48 (wordt rood)
\t\tbij K wordt vrij (rood) venster 71
7\tT\twekt K\n\n"
        )
    };
    sheet("Zandweer", "62") + &sheet("Kleiveen", "63")
}

fn only_finding(fixture: &Fixture) -> Reported {
    let mut findings = assess(&fixture.shown()).findings;
    findings.retain(|it| it.finding.suggestion.is_some());
    assert_eq!(findings.len(), 1, "{findings:#?}");
    findings.remove(0)
}

/// One answer makes every route run, also from the stored file.
#[track_caller]
fn check(text: &str, suggestion: &str) {
    let mut fixture = Fixture::on(text);
    let Reported { id, finding, .. } = only_finding(&fixture);
    assert_eq!(finding.suggestion.as_deref(), Some(suggestion));
    for _ in 0..2 {
        (fixture.decide(|session| session.answer(&id, &Answer::Accept))).unwrap();
    }
    assert_eq!(fixture.corrections.last(), Some(DecisionNo(1)));
    let after = assess(&fixture.on_another(text));
    let open = after.findings.iter().find(|it| it.finding.needs_a_look());
    assert_eq!(open, None);
    assert!(after.runs.iter().all(|run| run.verdict == Verdict::Runs));
}

fn without(words: &str) -> String {
    station().replacen(words, "", 1)
}

#[test]
fn a_lost_line() {
    let line = "bij K wordt vrij (rood) venster 71";
    check(&without(&format!("\t\t{line}\n")), &format!("+ {line}"));
}

#[test]
fn a_lost_step_gets_this_sheets_numbers() {
    check(
        &without("4\tT\tlegt krukje normaal in veld 62 en 61\n"),
        "+ 4 T legt krukje normaal in veld 62 en 61",
    );
}

#[test]
fn a_lost_step_with_values() {
    check(
        &without("5\tK\tlegt krukje normaal in veld\n\t\t41\t42\n"),
        "+ 5 K legt krukje normaal in veld 41 | 42",
    );
}

#[test]
fn a_step_that_has_kept_only_its_values() {
    let sentence = "K legt krukje normaal in veld";
    let sheet = |place: &str, last: &str| {
        format!(
            "Station Veldhorst\tPost K\nVan {place} op de sporen 1 en 2\n\tbij aankomst op spoor\t1\t2
1\tK legt handel om in veld\t7\t8
2\tK legt krukje om in veld\t41\t42
3\t{last}
4\tK legt handel normaal in veld\t7\t8\n\n"
        )
    };
    let sister = sheet("Kleiveen", &format!("{sentence}\t41\t42"));
    check(&(sheet("Zandweer", "\t41\t42") + &sister), sentence);
    // Values that the sheet never sets do not bear the sentence out.
    let other = sheet("Zandweer", "\t51\t52") + &sister;
    let findings = assess(&Fixture::on(&other).shown()).findings;
    assert!(findings.iter().all(|it| it.finding.suggestion.is_none()));
}

#[test]
fn a_lost_cell_draws_no_step_from_a_sister() {
    let row = "normaal in veld\n\t\t41\t42";
    let text = station().replacen(row, "normaal in veld\n\t\t41\t-", 1);
    let findings = assess(&Fixture::on(&text).shown()).findings;
    assert!(findings.iter().any(|it| it.finding.needs_a_look()));
    assert!(findings.iter().all(|it| it.amendments.is_empty()));
}

#[test]
fn a_lost_value_erases_no_venster() {
    let text = "Station Veldhorst\n\nNaar Zandweer van de sporen 1 en 2\n\nvan sp\t\t1\t2
1\tK\tlegt krukje om in veld
\t\t71L\t71R
2\tK\tbedient venster 71 (wordt wit)
\t\tbij T wordt vrij (wit) venster 48
3\tT\tlegt krukje om in veld
\t\t48\t45
4\tT\tlegt krukje normaal in veld
\t\t48\t45
5\tT\tbedient venster (wordt rood)
\t\t48\t45
\t\tbij K wordt vrij (rood) venster 71
6\tK\tlegt krukje normaal in veld
\t\t71L\t71R\n";
    check(text, "48 | 45");
}

#[test]
fn as_printed_adds_nothing() {
    let mut fixture = Fixture::on(&without("\t\tbij K wordt vrij (rood) venster 71\n"));
    let id = only_finding(&fixture).id;
    (fixture.decide(|session| session.answer(&id, &Answer::AsPrinted(None)))).unwrap();
    assert_eq!(outlines(&fixture.shown()), outlines(&fixture.as_read));
}
