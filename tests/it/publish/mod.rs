//! `bvs publish`. The station's departures run; its arrival restores a handel that it never set.

mod destination;
mod facts;
mod site;

use std::collections::BTreeMap;
use std::ffi::OsStr;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use serde_json::{Value, json};
use tempfile::TempDir;

use crate::support::{Record, bvs, bvs_command, converted, project, records, succeeded};

fn transcript() -> PathBuf {
    project("tests/it/publish/veenhoek.txt")
}

/// The output folder of the fixture with some words replaced.
fn converted_with(name: &str, from: &str, to: &str) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    let text = fs::read_to_string(transcript()).unwrap();
    assert!(text.contains(from));
    fs::write(folder.path().join(name), text.replace(from, to)).unwrap();
    converted(&folder.path().join(name))
}

fn publish(inputs: &[&Path], dataset: &Path, flags: &[&str]) -> Output {
    let mut command = bvs_command();
    command.arg("publish").args(inputs).arg("-o").arg(dataset);
    command.args(flags).output().unwrap()
}

#[track_caller]
fn published(inputs: &[&Path], flags: &[&str]) -> TempDir {
    let dataset = tempfile::tempdir().unwrap();
    succeeded(publish(inputs, dataset.path(), flags));
    dataset
}

#[track_caller]
fn refused(output: Output, status: i32, words: &str) {
    let stderr = String::from_utf8_lossy(&output.stderr);
    assert_eq!(output.status.code(), Some(status), "{stderr}");
    assert!(stderr.contains(words), "{stderr}");
}

fn files(folder: &Path) -> BTreeMap<PathBuf, Vec<u8>> {
    let entries = walkdir::WalkDir::new(folder)
        .into_iter()
        .map(Result::unwrap);
    let paths = entries
        .map(|entry| entry.into_path())
        .filter(|path| path.is_file());
    let named = paths.map(|p| {
        (
            p.strip_prefix(folder).unwrap().to_owned(),
            fs::read(&p).unwrap(),
        )
    });
    named.collect()
}

fn table(dataset: &TempDir, name: &str) -> Vec<Record> {
    records(&dataset.path().join(format!("data/tables/{name}.csv")))
}

fn column(dataset: &TempDir, table_name: &str, name: &str) -> Vec<String> {
    let rows = table(dataset, table_name);
    rows.iter().map(|row| row[name].clone()).collect()
}

fn json_file(dataset: &TempDir, path: &str) -> Value {
    serde_json::from_slice(&fs::read(dataset.path().join(path)).unwrap()).unwrap()
}

/// Runs one of PyPI's validators in the dataset.
fn validator(dataset: &Path, arguments: &[&str]) -> Output {
    let target = Path::new(env!("CARGO_TARGET_TMPDIR")).parent().unwrap();
    let python = target.join("venv/bin/python");
    assert!(
        python.exists(),
        "{} is missing; `make test` creates it, with bagit and frictionless",
        python.display()
    );
    let mut command = Command::new(python);
    command.current_dir(dataset).arg("-m").args(arguments);
    command.output().unwrap()
}

const BAGIT: &[&str] = &["bagit", "--validate", "."];
const FRICTIONLESS: &[&str] = &["frictionless", "validate", "data/datapackage.json"];

/// Holds a dataset to validators that are not ours.
#[track_caller]
pub fn assert_valid(dataset: &Path) {
    succeeded(validator(dataset, BAGIT));
    succeeded(validator(dataset, FRICTIONLESS));
    let files = files(dataset);
    let regulations = files
        .keys()
        .filter(|path| path.extension() == Some(OsStr::new("xml")));
    let mut xmllint = Command::new("xmllint");
    xmllint.args(["--noout", "--schema", "data/regulations/regulation.xsd"]);
    succeeded(
        xmllint
            .args(regulations)
            .current_dir(dataset)
            .output()
            .unwrap(),
    );
}

#[test]
fn outside_validators_accept_the_dataset_until_it_is_tampered_with() {
    let out = converted_with("'t Véén 100%.txt", "Veenhoek", "=Veenhoek");
    let flags = [
        "--title",
        "Two\nlines",
        "--licence",
        "Ask us first",
        "--source",
        "Attic",
    ];
    let dataset = published(&[out.path()], &flags);
    assert_valid(dataset.path());

    let routes = dataset.path().join("data/tables/routes.csv");
    let text = fs::read_to_string(&routes).unwrap();
    fs::write(&routes, text.replacen(",2,", ",7,", 1)).unwrap();
    assert!(!validator(dataset.path(), BAGIT).status.success());
    let report = validator(dataset.path(), &[FRICTIONLESS, &["--json"]].concat());
    assert!(String::from_utf8_lossy(&report.stdout).contains("foreign-key"));
}

#[test]
fn the_tables_and_the_json_say_what_the_conversion_said() {
    let out = converted(&transcript());
    let dataset = published(&[out.path()], &[]);
    for (ours, theirs) in [
        ("actions", "actions"),
        ("findings", "findings"),
        ("routes", "runs"),
    ] {
        let theirs = records(&out.path().join(format!("{theirs}.csv")));
        assert_eq!(table(&dataset, ours), theirs);
    }
    assert_eq!(
        column(&dataset, "routes", "verdict"),
        ["runs", "runs", "fails"]
    );
    assert!(column(&dataset, "conflicts", "devices")[0].contains("krukje"));
    assert_eq!(
        column(&dataset, "steps", "english")[1],
        "A reverses krukje …"
    );

    let json = json_file(&dataset, "data/regulations/veenhoek/regulation.json");
    assert_eq!(json["regulation"]["station"], "Veenhoek");
    assert_eq!(json["runs"][2]["verdict"], "fails");
}

#[test]
fn provenance_is_published() {
    let out = converted_with("worn.txt", "bedient venster 81", "bedlent venster 81");
    let id = &first_error(&out)["id"];
    succeeded(bvs(&[&"correct", &out.path(), id, &"--value", &"93"]));
    let dataset = published(&[out.path()], &["--strict"]);

    assert_eq!(column(&dataset, "sources", "file"), ["worn.txt"]);
    assert_eq!(column(&dataset, "sources", "sha256")[0].len(), 64);
    assert_eq!(
        column(&dataset, "stations", "bvs_version"),
        [env!("CARGO_PKG_VERSION")]
    );
    let readings = table(&dataset, "readings");
    let status = |raw: &str| &readings.iter().find(|r| r["raw"].contains(raw)).unwrap()["status"];
    assert_eq!(
        ["wekt A", "bedlent", "98"].map(status),
        ["read", "repaired", "corrected"]
    );
    assert_eq!(
        fs::read(dataset.path().join("data/regulations/worn/corrections.csv")).unwrap(),
        fs::read(out.path().join("worn/corrections.csv")).unwrap(),
    );
}

fn first_error(out: &TempDir) -> Record {
    let findings = records(&out.path().join("findings.csv"));
    findings
        .into_iter()
        .find(|f| f["severity"] == "error")
        .unwrap()
}

#[test]
fn parts_make_one_dataset_in_any_order_and_namesakes_are_both_kept() {
    let first = converted(&transcript());
    let second = converted_with("veenhoek.txt", "Zuiddorp", "Oostwoud");
    let dataset = published(&[first.path(), second.path()], &[]);
    assert_eq!(
        column(&dataset, "stations", "document"),
        ["veenhoek", "veenhoek-2"]
    );
    let again = published(&[second.path(), first.path(), second.path()], &[]);
    assert!(files(dataset.path()) == files(again.path()));
}

#[test]
fn a_plain_folder_of_regulations_gives_the_same_dataset() {
    let dataset = published(&[converted(&transcript()).path()], &[]);
    let again = published(&[&dataset.path().join("data/regulations")], &[]);
    assert!(files(dataset.path()) == files(again.path()));
}

#[test]
fn metadata_comes_from_a_file_and_flags_win() {
    let out = converted(&transcript());
    let file = out.path().join("dataset.toml");
    let flags = [
        "--metadata",
        file.to_str().unwrap(),
        "--title",
        "From the flag",
    ];
    let toml =
        "\u{feff}title = 'From the file'\r\ncreator = 'Streekarchief'\r\nlicense = 'CC0-1.0'";
    fs::write(&file, toml).unwrap();
    let package = json_file(&published(&[out.path()], &flags), "data/datapackage.json");
    assert_eq!(package["title"], "From the flag");
    assert_eq!(package["contributors"][0]["title"], "Streekarchief");
    assert_eq!(package["licenses"], json!([{ "name": "CC0-1.0" }]));

    fs::write(&file, "titel = 'Misspelt'").unwrap();
    refused(
        publish(&[out.path()], &out.path().join("dataset"), &flags),
        2,
        "titel",
    );
}
