//! `bvs correct`.

use super::*;
use crate::support::shared;

fn misprinted() -> (Station, String) {
    let station = Station::typed("veldhorst", ARRIVAL);
    assert_eq!(station.verdicts(), ["runs", "fails"]);
    let id = station.finding("severity", "error")["id"].clone();
    (station, id)
}

#[track_caller]
fn refused(output: Output, status: i32, cause: &str) {
    let stderr = String::from_utf8_lossy(&output.stderr);
    assert!(
        output.status.code() == Some(status) && stderr.contains(cause),
        "{}: {stderr}",
        output.status
    );
}

#[test]
fn a_decision_is_recorded_and_can_be_undone() {
    let (station, id) = misprinted();
    let before = ["regulation.xml", "corrections.csv"].map(|name| station.read(name));
    succeeded(station.correct(&[
        &id,
        "--accept",
        "--who",
        "Tester",
        "--reason",
        "mirrors step 2",
    ]));

    assert_eq!(station.verdicts(), ["runs", "runs"]);
    let (row, finding) = (station.corrections().remove(0), station.finding("id", &id));
    assert_eq!(
        [&row["who"], &row["before"], &row["after"]],
        ["Tester", "58R", "52R"]
    );
    assert_eq!(
        [&finding["severity"], &finding["decision"]],
        ["note", "accept"]
    );
    let xml = station.read("regulation.xml");
    assert!(xml.contains("mirrors step 2") && xml.contains(&row["when"]));

    succeeded(station.correct(&["--undo"]));
    assert_eq!(
        ["regulation.xml", "corrections.csv"].map(|name| station.read(name)),
        before
    );
}

#[test]
fn as_printed_keeps_both_values() {
    let (station, id) = misprinted();
    succeeded(station.correct(&[&id, "--as-printed"]));
    assert_eq!(station.verdicts(), ["runs", "runs"]);
    let procedure = &station.table("runs.csv")[0]["procedure"];
    assert!(succeeded(station.correct(&["-p", procedure, "--show"])).contains("52L | 58R"));
    assert!(
        station
            .read("regulation.xml")
            .contains("<intended>52R</intended>")
    );
}

#[test]
fn a_value_that_is_wrong_too_leaves_an_error() {
    let (station, id) = misprinted();
    succeeded(station.correct(&[&id, "--value", "59R"]));
    let id = station.finding("severity", "error")["id"].clone();
    succeeded(station.correct(&[&id, "--value", "52R"]));
    assert_eq!(station.verdicts(), ["runs", "runs"]);
}

#[test]
fn a_correction_survives_an_inserted_sheet_and_is_reported_when_it_no_longer_fits() {
    let (station, id) = misprinted();
    succeeded(station.correct(&[&id, "--accept"]));
    let file = station.read("corrections.csv");

    fs::write(
        &station.input,
        ARRIVAL.replace("Zandweer", "Kleiweer") + ARRIVAL,
    )
    .unwrap();
    station.convert();
    assert_eq!(station.verdicts(), ["runs", "fails", "runs", "runs"]);

    fs::write(&station.input, ARRIVAL.replace("58R", "59R")).unwrap();
    station.convert();
    assert_eq!(station.verdicts(), ["runs", "fails"]);
    let misfit = station.finding("code", "correction-misfit");
    assert!(misfit["severity"] == "doubt" && misfit["message"].contains("it now reads \"59R\""));
    assert_eq!(station.read("corrections.csv"), file);
}

#[test]
fn any_cell_can_be_corrected() {
    let (station, _) = misprinted();
    let procedure = station.table("runs.csv")[0]["procedure"].clone();
    let change = |step: &str, rest: &[&str]| {
        station.correct(&[&["-p", &procedure, "--step", step], rest].concat())
    };
    succeeded(change("2", &["--cell", "column 2", "--value", "58R"]));
    assert_eq!(station.verdicts(), ["runs", "runs"]);
    succeeded(change("4", &["--change", "remove-step"]));
    assert_eq!(station.verdicts(), ["fails", "fails"]);
    refused(
        change("4", &["--change", "remove-step"]),
        2,
        "there is no step \"4\"",
    );
    refused(
        station.correct(&["f0", "--accept"]),
        2,
        "there is no finding f0",
    );
}

/// `findings.csv` as Dutch Excel saves it, with this decision on the error.
fn filled_in(station: &Station, decision: &str) -> PathBuf {
    let findings = station.table("findings.csv");
    let mut writer = csv::WriterBuilder::new();
    let mut writer = writer
        .delimiter(b';')
        .terminator(csv::Terminator::CRLF)
        .from_writer(Vec::new());
    writer.write_record(findings[0].keys()).unwrap();
    for mut finding in findings {
        if finding["severity"] == "error" {
            finding.insert("decision".into(), decision.into());
        }
        writer.write_record(finding.values()).unwrap();
    }
    let text = String::from_utf8(writer.into_inner().unwrap()).unwrap();
    let path = station.folder.path().join("ingevuld.csv");
    fs::write(&path, encoding_rs::WINDOWS_1252.encode(&text).0).unwrap();
    path
}

#[test]
fn decisions_come_from_a_spreadsheet() {
    let (station, _) = misprinted();
    for (decision, cause) in [
        ("6-aug", "a date"),
        ("7.8", "a decimal number"),
        ("x", "does not say"),
    ] {
        let file = filled_in(&station, decision);
        refused(
            station.correct(&["--from", file.to_str().unwrap()]),
            3,
            cause,
        );
    }
    assert_eq!(station.corrections(), []);

    let file = filled_in(&station, "52°");
    for _ in 0..2 {
        succeeded(station.correct(&["--from", file.to_str().unwrap()]));
    }
    let afters: Vec<_> = station
        .corrections()
        .iter()
        .map(|row| row["after"].clone())
        .collect();
    assert_eq!(afters, ["52°"]);
}

#[test]
fn typed_text_stays_text() {
    let (station, id) = misprinted();
    succeeded(station.correct(&[&id, "--value", "=1+<script>x", "--who", "@<img>"]));
    let row = station.corrections().remove(0);
    assert_eq!([&row["after"], &row["who"]], ["'=1+<script>x", "'@<img>"]);
    let page = station.read("review.html");
    assert!(
        page.contains("&lt;script&gt;x") && !page.contains("<script>x") && !page.contains("<img>")
    );
}

#[test]
fn the_suggested_ring_makes_both_routes_of_a_real_sheet_run() {
    let Some(transcript) = shared("transcripts/text/nunspeet.txt") else {
        return;
    };
    let station = Station::of(&transcript);
    let finding = station.finding("suggestion", "1°");
    let verdicts = || -> Vec<String> {
        let runs = station.table("runs.csv").into_iter();
        runs.filter(|run| run["procedure"] == finding["procedure"])
            .map(|run| run["verdict"].clone())
            .collect()
    };
    assert_eq!(finding["line"], "15");
    assert_eq!(verdicts(), ["fails", "fails"]);
    succeeded(station.correct(&[&finding["id"], "--accept"]));
    assert_eq!(verdicts(), ["runs", "runs"]);
}
