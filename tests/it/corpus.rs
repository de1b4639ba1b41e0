//! The facts of the five real regulations that the repository holds.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use crate::publish::assert_valid;
use crate::support::{Record, bvs, project, records, shared, succeeded};

fn documents() -> Vec<PathBuf> {
    let entries = fs::read_dir(project("corpus")).unwrap();
    let folders: Vec<_> = entries
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.is_dir())
        .collect();
    assert_eq!(folders.len(), 5);
    folders
}

#[test]
fn the_corpus_is_valid_and_runs_as_its_readme_says() {
    let out = tempfile::tempdir().unwrap();
    let dataset = out.path().join("dataset");
    succeeded(bvs(&[&"publish", &project("corpus"), &"-o", &dataset]));
    assert_valid(&dataset);
    let routes = records(&dataset.join("data/tables/routes.csv"));
    let readme = fs::read_to_string(project("corpus/README.md")).unwrap();
    for folder in documents() {
        let mut xmllint = Command::new("xmllint");
        xmllint.args(["--noout", "--schema"]).args([
            project("schemas/regulation.xsd"),
            folder.join("regulation.xml"),
        ]);
        succeeded(xmllint.output().unwrap());
        let name = folder.file_name().unwrap().to_str().unwrap();
        let own = || routes.iter().filter(|route| route["document"] == name);
        let [runs, fails, incomplete] = ["runs", "fails", "incomplete"]
            .map(|verdict| own().filter(|route| route["verdict"] == verdict).count());
        let row = format!(
            "| `{name}` | {} | {runs} | {fails} | {incomplete} |",
            own().count()
        );
        assert!(readme.contains(&row), "corpus/README.md lacks {row}");
    }
}

#[test]
fn most_routes_run_and_each_of_the_others_says_why_not() {
    let out = tempfile::tempdir().unwrap();
    let dataset = out.path().join("dataset");
    succeeded(bvs(&[&"publish", &project("corpus"), &"-o", &dataset]));
    let [routes, findings] =
        ["routes", "findings"].map(|it| records(&dataset.join(format!("data/tables/{it}.csv"))));
    let (running, others): (Vec<_>, Vec<_>) = routes.iter().partition(|it| it["verdict"] == "runs");
    assert!(running.len() >= 124, "{}", running.len());
    // Neither the grammar's limits nor the model's bounds are faults of the source.
    let faults = ["scrambled", "value-missing", "call-exception", "no-effect"];
    let waits = ["own-steps-ran", "partner-stops", "call-stops"];
    for route in others {
        let explains = |finding: &Record| {
            let on = || finding["routes"].split(' ');
            ["document", "procedure"]
                .iter()
                .all(|&it| finding[it] == route[it])
                && (finding["routes"].is_empty() || on().any(|it| it == route["route"]))
                && faults.iter().chain(&waits).any(|it| *it == finding["code"])
        };
        assert!(findings.iter().any(explains), "{route:?}");
    }
}

#[test]
fn every_correction_has_a_reason_and_says_who_made_it() {
    let corrections: Vec<_> = documents()
        .iter()
        .flat_map(|folder| records(&folder.join("corrections.csv")))
        .collect();
    assert!(!corrections.is_empty());
    for correction in corrections {
        assert!(
            correction["who"] == "model-labelled" && !correction["reason"].is_empty(),
            "{correction:?}"
        );
    }
}

#[test]
fn rebuilding_gives_the_same_files() {
    let Some(transcripts) = shared("transcripts/text") else {
        return;
    };
    let out = tempfile::tempdir().unwrap();
    let mut rebuild = Command::new(project("corpus/rebuild"));
    rebuild
        .env("BVS", env!("CARGO_BIN_EXE_bvs"))
        .args([&transcripts, out.path()]);
    succeeded(rebuild.output().unwrap());
    for folder in documents() {
        for file in ["regulation.xml", "corrections.csv"] {
            let rebuilt = out.path().join(folder.file_name().unwrap()).join(file);
            let is_same = fs::read(rebuilt).unwrap() == fs::read(folder.join(file)).unwrap();
            assert!(
                is_same,
                "{} is out of date: run `make corpus`",
                folder.join(file).display()
            );
        }
    }
}
