//! The five real regulations, as another OCR system read them.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use crate::score::{Bound::*, score};
use crate::support::{Record, bvs, converted, records, shared, succeeded};

#[test]
fn facts_faults_and_verdicts_match_the_labels() {
    let Some(set) = shared("transcripts") else {
        return;
    };
    let out = converted(&set.join("text"));
    score(
        &set,
        out.path(),
        &[
            FactsAtLeast(99.0),
            SilentAtMost(0.4),
            FaultsAtLeast(100.0),
            VerdictsAtLeast(100.0),
        ],
    );
}

#[test]
fn nearly_every_clause_of_every_document_is_typed() {
    let Some(text) = shared("transcripts/text") else {
        return;
    };
    let out = tempfile::tempdir().unwrap();
    let summary = succeeded(bvs(&[&"convert", &text, &"-o", &out.path()]));
    let shares = summary
        .split_whitespace()
        .filter_map(|word| word.strip_suffix('%'));
    let shares: Vec<f32> = shares.map(|share| share.parse().unwrap()).collect();
    assert!(
        shares.len() >= 3 && shares.iter().all(|&share| share >= 97.0),
        "{summary}"
    );
}

#[test]
fn no_line_disappears() {
    let Some(text) = shared("transcripts/text") else {
        return;
    };
    let out = converted(&text);
    for file in fs::read_dir(&text)
        .unwrap()
        .map(|entry| entry.unwrap().path())
    {
        let xml = fs::read_to_string(
            out.path()
                .join(file.file_stem().unwrap())
                .join("regulation.xml"),
        )
        .unwrap();
        let xml = roxmltree::Document::parse(&xml).unwrap();
        let in_finding =
            |node: &roxmltree::Node| node.ancestors().any(|above| above.has_tag_name("finding"));
        let origins = xml
            .descendants()
            .filter(|node| node.has_tag_name("origin") && !in_finding(node));
        let kept: BTreeSet<usize> = origins
            .map(|origin| origin.attribute("line").unwrap().parse().unwrap())
            .collect();
        let source = fs::read_to_string(&file).unwrap();
        let lost: Vec<_> = (1..)
            .zip(source.lines())
            .filter(|(number, line)| !line.trim().is_empty() && !kept.contains(number))
            .collect();
        assert_eq!(lost, [], "{}", file.display());
    }
}

#[test]
fn the_route_that_sets_one_krukje_and_restores_another_fails_there() {
    let Some(file) = shared("transcripts/text/leeuwarden.txt") else {
        return;
    };
    let out = converted(&file);
    let runs = records(&out.path().join("runs.csv"));
    assert!(runs.iter().filter(|run| run["verdict"] == "runs").count() >= 20);
    let findings = records(&out.path().join("findings.csv"));
    let is_the_fault =
        |row: &&Record| row["severity"] == "error" && ["259", "270"].contains(&&*row["line"]);
    let [fault] = findings.iter().filter(is_the_fault).collect::<Vec<_>>()[..] else {
        panic!("one cause should give one error");
    };
    assert_eq!(
        [&fault["route"], &fault["reading"], &fault["suggestion"]],
        ["2", "24", "14"]
    );
    let own = runs
        .iter()
        .filter(|run| run["procedure"] == fault["procedure"]);
    let failing: Vec<_> = own
        .filter(|run| run["verdict"] != "runs")
        .map(|run| &run["route"])
        .collect();
    assert_eq!(failing, ["2"]);
}

/// What the steps do to numbered apparatus, and the verdicts, without line numbers.
fn facts(out: &Path) -> Vec<String> {
    let columns = |row: &Record, names: &[&str]| {
        names
            .iter()
            .map(|name| &*row[*name])
            .collect::<Vec<_>>()
            .join(" ")
    };
    let mut actions = records(&out.join("actions.csv"));
    // An index keeps the case in which it was typed: 5Ag is not 5AG.
    for row in actions.iter_mut().filter(|row| row["kind"] == "handel") {
        let mut name = row["device"].clone();
        if let Some(capital) = name.find(|c: char| c.is_ascii_alphabetic()) {
            name[capital + 1..].make_ascii_lowercase();
        }
        row.insert("device".into(), name);
    }
    let numbered = actions.iter().filter(|row| {
        row["device"].starts_with(|c: char| c.is_ascii_digit())
            && row["kind"] != "key"
            && row["kind"] != "indicator"
    });
    let actions = numbered.map(|row| {
        columns(
            row,
            &[
                "document",
                "procedure",
                "route",
                "step",
                "post",
                "action",
                "kind",
                "device",
                "state",
            ],
        )
    });
    let runs = records(&out.join("runs.csv"));
    actions
        .chain(
            runs.iter()
                .map(|row| columns(row, &["document", "procedure", "route", "verdict"])),
        )
        .collect()
}

#[test]
fn letter_case_and_blank_lines_change_nothing() {
    let Some(text) = shared("transcripts/text") else {
        return;
    };
    let expected = facts(converted(&text).path());
    let retypings: [fn(&str) -> String; 4] = [
        str::to_uppercase,
        str::to_lowercase,
        |text| text.replace('\n', "\n\n"),
        |text| {
            text.lines()
                .filter(|line| !line.is_empty())
                .collect::<Vec<_>>()
                .join("\n")
        },
    ];
    for (index, retyped) in retypings.iter().enumerate() {
        let folder = tempfile::tempdir().unwrap();
        for file in fs::read_dir(&text).unwrap().map(Result::unwrap) {
            fs::write(
                folder.path().join(file.file_name()),
                retyped(&fs::read_to_string(file.path()).unwrap()),
            )
            .unwrap();
        }
        let found = facts(converted(folder.path()).path());
        let (found, expected) = (BTreeSet::from_iter(&found), BTreeSet::from_iter(&expected));
        let differences: Vec<_> = found.symmetric_difference(&expected).take(12).collect();
        assert!(differences.is_empty(), "retyping {index}: {differences:#?}");
    }
}
