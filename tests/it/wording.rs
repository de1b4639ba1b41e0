//! Sheets in the wordings and layouts of other offices, with nothing taught.

use std::collections::BTreeMap;
use std::path::Path;

use crate::score::{Bound::*, score};
use crate::support::{Record, bvs, converted, project, records, shared, succeeded};

const NUMBERED: [&str; 4] = ["krukje", "handel", "knop", "venster"];

fn table(out: &Path, name: &str) -> Vec<Record> {
    records(&out.join(name).with_extension("csv"))
}

fn open_findings(out: &Path) -> Vec<Record> {
    let mut findings = table(out, "findings");
    findings.retain(|row| row["severity"] != "note");
    findings
}

fn all_run(out: &Path) -> bool {
    let runs = table(out, "runs");
    !runs.is_empty() && runs.iter().all(|run| run["verdict"] == "runs")
}

/// Whether some row has all these values, given as `column=value`.
fn has(rows: &[Record], values: &[&str]) -> bool {
    let fits = |row: &Record, pair: &str| {
        let (column, value) = pair.split_once('=').unwrap();
        row[column] == value
    };
    (rows.iter()).any(|row| values.iter().all(|pair| fits(row, pair)))
}

/// What a document does on each track, grouped by post but without the posts' names.
fn facts(actions: &[Record], document: &str) -> Vec<Vec<String>> {
    let mut by_post: BTreeMap<_, Vec<String>> = BTreeMap::new();
    let is_own = |row: &&Record| row["document"] == document && NUMBERED.contains(&&*row["kind"]);
    for row in actions.iter().filter(is_own) {
        let track = row["route_name"].replace("II", "2").replace('I', "1");
        let fact = format!(
            "{track} {} {} {}",
            row["action"], row["kind"], row["device"]
        );
        by_post.entry((&row["post"], track)).or_default().push(fact);
    }
    let mut facts: Vec<_> = by_post.into_values().collect();
    facts.sort();
    facts
}

/// Each file in `styles` is the same arrival on two tracks, as another office might have typed it.
#[test]
fn every_style_gives_the_facts_of_the_plain_sheet() {
    let folder = project("tests/it/styles");
    let out = converted(&folder);
    let actions = table(out.path(), "actions");
    let plain = facts(&actions, "plain");
    assert_eq!(plain.concat().len(), 29);
    for file in folder
        .read_dir()
        .unwrap()
        .map(|entry| entry.unwrap().path())
    {
        let style = file.file_stem().unwrap().to_str().unwrap();
        assert_eq!(facts(&actions, style), plain, "{style}");
    }
    assert_eq!(open_findings(out.path()), []);
    assert!(all_run(out.path()));
}

/// Six invented stations, each in the style of another office, with model-made labels.
#[test]
fn the_stations_of_other_offices_match_their_labels() {
    let set = project("tests/it/offices");
    let bounds = [
        FactsAtLeast(100.0),
        SilentAtMost(0.0),
        VerdictsAtLeast(100.0),
    ];
    score(&set, converted(&set.join("text")).path(), &bounds);
}

#[test]
fn the_house_styles_match_their_labels() {
    let Some(set) = shared("house-styles") else {
        return;
    };
    let bounds = [
        FactsAtLeast(98.0),
        SilentAtMost(0.3),
        FaultsAtLeast(100.0),
        VerdictsAtLeast(100.0),
    ];
    score(&set, converted(&set.join("text")).path(), &bounds);
}

#[test]
fn the_cases_of_wording_hold() {
    let Some(cases) = shared("cases/wording") else {
        return;
    };
    let cases: [(_, bool, &[&str]); 6] = [
        ("infinitives", false, &["action=restore", "device=8"][..]),
        ("blokvenster", false, &["kind=venster", "device=7"]),
        ("kr", true, &["kind=krukje", "device=5"]),
        ("seinkrukje", true, &["kind=krukje", "device=1"]),
        ("post-in-actor-column", false, &["step=13", "post=B"]),
        ("report-of-a-state", true, &["action=report"]),
    ]
    .map(|(name, runs, action)| (cases.join(name).with_extension("txt"), runs, action));
    for (case, runs, action) in cases {
        let out = converted(&case);
        assert_eq!(all_run(out.path()), runs, "{}", case.display());
        assert!(
            has(&table(out.path(), "actions"), action),
            "{}",
            case.display()
        );
        let has_error = has(&open_findings(out.path()), &["severity=error"]);
        assert_eq!(has_error, !runs, "{}", case.display());
    }
}

#[test]
fn a_column_of_remarks_changes_nothing_and_a_fallen_table_is_flagged() {
    let Some(cases) = shared("cases/files") else {
        return;
    };
    let read = |case: &str| {
        let out = tempfile::tempdir().unwrap();
        succeeded(bvs(&[&"convert", &cases.join(case), &"-o", &out.path()]));
        let columns = ["route", "step", "post", "action", "kind", "device"];
        let actions = table(out.path(), "actions").into_iter();
        let actions = actions.map(|row| columns.map(|name| row[name].clone()));
        (Vec::from_iter(actions), open_findings(out.path()).len())
    };
    let clean = read("clean-transcript.txt");
    assert!(!clean.0.is_empty());
    assert_eq!(read("extra-column"), clean);
    let fallen = read("writer-text");
    assert!(fallen.0 == clean.0 || fallen.1 > clean.1);
}

#[test]
fn conditions_limits_and_places_in_the_real_text_reach_the_typed_layer() {
    let Some(text) = shared("transcripts/text") else {
        return;
    };
    let out = converted(&text);
    let actions = table(out.path(), "actions");
    let at = |document: &str, line: &str| -> Vec<Record> {
        let is_here = |row: &&Record| row["document"] == document && row["line"] == line;
        actions.iter().filter(is_here).cloned().collect()
    };
    #[rustfmt::skip]
    let expected: [(_, _, &[&str]); 13] = [
        ("leeuwarden", "536", &["action=release", "mode=if-needed"]),
        ("leeuwarden", "621", &["step=c", "place=sleutelrelaiskastje, wissel 4"]),
        ("leeuwarden", "632", &["action=insert", "place=bedieningstoestel, zuidelijk landhoofd"]),
        ("leeuwarden", "705", &["action=close", "kind=bridge"]),
        ("alkmaar", "151", &["route=2", "party=I"]),
        ("alkmaar", "499", &["route=2", "action=first-axle", "place=A1,2 A3 A4,6,7"]),
        ("alkmaar", "511", &["route=3", "only_tracks=IV"]),
        ("alkmaar", "524", &["kind=lamp", "mode=meanwhile"]),
        ("alkmaar", "540", &["condition=wanneer het rangeerdeel opgesloten moet worden"]),
        ("nunspeet", "32", &["route=2", "action=staff"]),
        ("nunspeet", "109", &["action=perform"]),
        ("nunspeet", "117", &["action=restore"]),
        ("nunspeet", "163", &["action=require-state", "state=closed"]),
    ];
    for (document, line, values) in expected {
        assert!(has(&at(document, line), values), "{document} {line}");
    }
    // The dash covers the whole step.
    assert!(!has(&at("nunspeet", "32"), &["route=1"]));
    assert!(!has(&open_findings(out.path()), &["code=span-uncertain"]));
}
