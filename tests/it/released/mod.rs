//! What users stored with an earlier release, and the programs they wrote against it, keep working.
//!
//! A sample has inputs (`in`), the output folder that the release made of them, with decisions
//! (`out`), and the release's `flags.txt` and `tables.txt`. Samples are never regenerated.

use std::fs;
use std::path::{Path, PathBuf};

use crate::support::{Record, bvs, project, records, shared, succeeded};

/// The columns of `actions.csv` that say what a station does, decisions included.
const MEANING: &str = "document procedure route step post action kind device intended";

pub fn copy(from: &Path, to: &Path) {
    for entry in walkdir::WalkDir::new(from) {
        let path = entry.unwrap().into_path();
        let copy = to.join(path.strip_prefix(from).unwrap());
        match path.is_dir() {
            true => fs::create_dir_all(copy).unwrap(),
            // Not `fs::copy`, which would keep a sample's lack of write permission.
            false => fs::write(copy, fs::read(&path).unwrap()).unwrap(),
        }
    }
}

fn columns(table: &Path, names: &str) -> Vec<Vec<String>> {
    let cells = |row: Record| names.split(' ').map(|name| row[name].clone()).collect();
    records(table).into_iter().map(cells).collect()
}

fn documents(out: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(out).unwrap().map(|it| it.unwrap().path());
    let mut documents: Vec<_> = entries
        .filter(|path| path.join("corrections.csv").is_file())
        .collect();
    documents.sort();
    documents
}

/// Every decision on file is in the XML, and the tables say what they said.
#[track_caller]
fn assert_whole(stored: &Path, out: &Path) {
    for (table, names) in [
        ("actions.csv", MEANING),
        ("runs.csv", "document procedure route verdict"),
    ] {
        let [before, now] = [stored, out].map(|folder| columns(&folder.join(table), names));
        assert_eq!(before, now, "{table}");
    }
    let findings = columns(&out.join("findings.csv"), "id severity decision");
    for decided in columns(&stored.join("findings.csv"), "id severity decision") {
        assert!(findings.contains(&decided), "{decided:?} in {findings:?}");
    }
    let decisions = |document: &PathBuf| {
        let xml = fs::read_to_string(document.join("regulation.xml")).unwrap();
        let names = "number when who decision before after reason";
        let on_file = columns(&document.join("corrections.csv"), names);
        (on_file, xml.matches("<decision ").count())
    };
    let [before, now] = [stored, out].map(|it| Vec::from_iter(documents(it).iter().map(decisions)));
    assert!(before.iter().all(|(_, applied)| *applied > 0));
    assert_eq!(before, now);
}

#[track_caller]
fn assert_interface(sample: &Path, tables: &Path) {
    let pairs = |name: &str| -> Vec<(String, String)> {
        let text = fs::read_to_string(sample.join(name)).unwrap();
        let pairs = text.lines().map(|line| line.split_once(' ').unwrap());
        pairs.map(|(a, b)| (a.to_owned(), b.to_owned())).collect()
    };
    for (command, flag) in pairs("flags.txt") {
        let help = succeeded(bvs(&[&command, &"--help"]));
        let mut options = help.lines().filter(|it| it.trim_start().starts_with('-'));
        let is_offered = options.any(|line| line.split([' ', ',']).any(|word| word == flag));
        assert!(is_offered, "{command} {flag}");
    }
    for (table, header) in pairs("tables.txt") {
        let text = fs::read_to_string(tables.join(&table)).unwrap();
        let now = format!("{},", text.lines().next().unwrap());
        assert!(now.starts_with(&format!("{header},")), "{table}: {now}");
    }
}

#[track_caller]
fn check(sample: &Path) {
    let scratch = tempfile::tempdir().unwrap();
    copy(sample, scratch.path());
    let [inputs, out, dataset] = ["in", "out", "dataset"].map(|name| scratch.path().join(name));
    let stored = sample.join("out");

    succeeded(bvs(&[&"check", &out]));
    succeeded(bvs(&[&"publish", &out, &"-o", &dataset]));
    let tables = dataset.join("data/tables");
    assert_eq!(
        columns(&tables.join("actions.csv"), MEANING),
        columns(&stored.join("actions.csv"), MEANING)
    );
    assert_interface(sample, &tables);

    // A decision that is made and taken back goes through the stored readings, without the inputs.
    for document in documents(&out) {
        let name = document.file_name().unwrap();
        let correct = |rest: &[&str]| {
            let mut command = crate::support::bvs_command();
            command.arg("correct").arg(&out).arg("-d").arg(name);
            succeeded(command.args(rest).output().unwrap());
        };
        correct(&["--cell", "station", "--value", "Elders"]);
        correct(&["--undo"]);
    }
    assert_whole(&stored, &out);

    succeeded(bvs(&[&"convert", &inputs, &"-o", &out]));
    assert_whole(&stored, &out);
}

#[test]
fn a_folder_of_version_1_opens_whole() {
    check(&project("tests/it/released/version-1"));
}

#[test]
fn the_sample_of_each_release_opens_whole() {
    let Some(releases) = shared("released") else {
        return;
    };
    let samples: Vec<_> = fs::read_dir(releases).unwrap().collect();
    assert!(!samples.is_empty());
    for sample in samples {
        check(&sample.unwrap().path());
    }
}
