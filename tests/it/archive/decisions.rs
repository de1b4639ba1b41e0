//! No decision is lost, or lands on another document.

use std::fs;
use std::os::unix::fs::symlink;
use std::process::{Command, Output};

use super::fixture::{Archive, TRANSCRIPT, assert_named, documents, failed};
use crate::support::{records, succeeded};

fn station() -> Archive {
    let archive = Archive::new();
    archive.put("in/station.txt", TRANSCRIPT);
    archive.convert("out");
    archive
}

fn error_id(archive: &Archive) -> String {
    let mut findings = records(&archive.path("out/findings.csv")).into_iter();
    findings.find(|it| it["severity"] == "error").unwrap()["id"].clone()
}

fn warnings(output: Output) -> String {
    failed(&output, 0)
}

/// Two sources of one name. The one that sorts last came first, and has a decision.
fn namesakes() -> Archive {
    let archive = Archive::new();
    archive.put("in/b/station.txt", TRANSCRIPT);
    archive.convert("out");
    archive.correct("station");
    archive.put("in/a/station.txt", other_station());
    archive.convert("out");
    archive
}

fn other_station() -> String {
    TRANSCRIPT.replace("Oosterveld", "Noorderveld")
}

#[test]
fn namesakes_keep_their_folders_when_the_register_is_lost() {
    let losses: [fn(&Archive); 3] = [
        |archive| archive.put("out/.bvs/register.json", ""),
        |archive| {
            for folder in ["out/.bvs", "out/station/.bvs", "out/station-2/.bvs"] {
                fs::remove_dir_all(archive.path(folder)).unwrap();
            }
        },
        |archive| {
            fs::remove_dir_all(archive.path("out/.bvs")).unwrap();
            archive.put("in/b/station.txt", format!("\n{TRANSCRIPT}"));
        },
    ];
    for lose in losses {
        let archive = namesakes();
        lose(&archive);
        succeeded(archive.run(&["convert", "in/a", "-o", "out"]));
        assert_eq!(documents(&archive.convert("out")), ["station", "station-2"]);
        assert!((archive.text("out/station/regulation.xml")).contains("Oosterveld"));
        assert_eq!(archive.verdicts("station"), ["runs"; 4]);
        assert_eq!(archive.verdicts("station-2")[1], "fails");
    }
}

#[test]
fn decisions_whose_source_cannot_be_told_go_to_nobody() {
    let archive = namesakes();
    let before = archive.snapshot("out/station");
    fs::remove_dir_all(archive.path("out/.bvs")).unwrap();
    archive.put("in/a/station.txt", format!("\n{}", other_station()));
    archive.put("in/b/station.txt", format!("\n{TRANSCRIPT}"));
    let summary = archive.convert("out");
    assert_eq!(documents(&summary), ["station-2", "station-3"]);
    assert!(archive.snapshot("out/station") == before);
}

fn type_decision(archive: &Archive, text: &str) {
    let path = archive.path("out/findings.csv");
    let mut table = String::from("id;severity;decision\r\n");
    for row in records(&path) {
        let decision = if row["severity"] == "error" { text } else { "" };
        table += &format!("{};{};{decision}\r\n", row["id"], row["severity"]);
    }
    fs::write(path, table).unwrap();
}

#[test]
fn decisions_typed_into_the_table_are_kept_and_named_until_they_are_applied() {
    let archive = station();
    let convert = || warnings(archive.run(&["convert", "in", "-o", "out"]));
    type_decision(&archive, "accept");
    let typed = archive.text("out/findings.csv");
    let published = warnings(archive.run(&["publish", "out", "-o", "set"]));
    assert_named(&published, "findings.csv", "1 decision not yet applied");
    assert_named(&convert(), "findings-filled-in.csv", "bvs correct");
    type_decision(&archive, "4");
    assert_named(&convert(), "findings-filled-in-2.csv", "bvs correct");
    assert_eq!(archive.text("out/findings-filled-in.csv"), typed);
    succeeded(archive.run(&["correct", "out", "--from", "out/findings-filled-in.csv"]));
    assert_eq!(archive.verdicts("station"), ["runs"; 4]);
    assert!(!convert().contains("warning"));
}

#[test]
fn the_tables_own_decisions_are_not_taken_for_typed_ones() {
    let archive = station();
    for forget in [false, true] {
        archive.correct("station");
        if forget {
            fs::remove_dir_all(archive.path("out/.bvs")).unwrap();
        }
        succeeded(archive.run(&["correct", "out", "--undo"]));
        assert!(!archive.path("out/findings-filled-in.csv").exists());
    }
}

#[test]
fn files_that_are_links_stay_links() {
    let archive = station();
    let files = [
        (
            "out/station/corrections.csv",
            "../../kept/c.csv",
            "kept/c.csv",
        ),
        ("out/vocabulary.csv", "../kept/v.csv", "kept/v.csv"),
    ];
    fs::create_dir(archive.path("kept")).unwrap();
    for (link, target, kept) in files {
        fs::rename(archive.path(link), archive.path(kept)).unwrap();
        symlink(target, archive.path(link)).unwrap();
    }
    archive.correct("station");
    succeeded(archive.run(&["teach", "out", "zwengel", "--means", "krukje"]));
    archive.convert("out");
    assert!(files.iter().all(|it| archive.path(it.0).is_symlink()));
    assert_eq!(records(&archive.path("kept/c.csv")).len(), 1);
    assert!(archive.text("kept/v.csv").contains("zwengel"));
    assert_eq!(archive.snapshot("kept").len(), 2);

    fs::remove_file(archive.path("kept/c.csv")).unwrap();
    let stderr = failed(&archive.run(&["convert", "in", "-o", "out"]), 3);
    assert_named(&stderr, "corrections.csv", "is a link to");
    assert_eq!(archive.verdicts("station"), ["runs"; 4]);
}

#[test]
fn a_table_that_cannot_be_replaced_fails_no_decision() {
    let archive = station();
    let id = error_id(&archive);
    fs::remove_file(archive.path("out/findings.csv")).unwrap();
    fs::create_dir(archive.path("out/findings.csv")).unwrap();
    let stderr = warnings(archive.run(&["correct", "out", &id, "--accept"]));
    assert_named(&stderr, "is saved", "findings.csv");
    assert_eq!(archive.verdicts("station"), ["runs"; 4]);
}

#[test]
fn publish_refuses_xml_that_lags_behind_its_corrections() {
    let archive = station();
    let publish = || archive.run(&["publish", "out", "-o", "set"]);
    archive.correct("station");
    let decided = archive.text("out/station/corrections.csv");
    archive.put("out/station/corrections.csv", format!("\u{feff}{decided}"));
    succeeded(publish());
    succeeded(archive.run(&["correct", "out", "--undo"]));
    archive.put("out/station/corrections.csv", decided);
    assert_named(&failed(&publish(), 3), "corrections.csv", "bvs convert");
    fs::remove_dir_all(archive.path("out/station/.bvs")).unwrap();
    assert_named(&failed(&publish(), 3), "corrections.csv", "bvs convert");
    archive.convert("out");
    fs::remove_dir_all(archive.path("out/station/.bvs")).unwrap();
    succeeded(publish());
}

#[test]
fn new_folders_have_names_that_windows_takes_and_old_ones_keep_theirs() {
    let archive = Archive::new();
    archive.put("in/post: T?.txt", TRANSCRIPT);
    assert_eq!(documents(&archive.convert("out")), ["post_ T_"]);
    archive.correct("post_ T_");
    // As an earlier version left it.
    fs::rename(archive.path("out/post_ T_"), archive.path("out/post: T?")).unwrap();
    let register = archive.text("out/.bvs/register.json");
    for register in [&register.replace("post_ T_", "post: T?"), ""] {
        archive.put("out/.bvs/register.json", register);
        assert_eq!(documents(&archive.convert("out")), ["post: T?"]);
        assert_eq!(archive.verdicts("post: T?"), ["runs"; 4]);
    }
}

/// The calls by which a command syncs, moves and removes files. Nothing, without `strace`.
fn disk_calls(archive: &Archive, arguments: &[&str]) -> Option<Vec<String>> {
    let strace = || {
        let mut command = Command::new("strace");
        command.current_dir(archive.path(""));
        command.args(["-fy", "-o", "calls", "-e", "trace=/sync|rename|unlink"]);
        command
    };
    if !strace().arg("true").status().is_ok_and(|it| it.success()) {
        eprintln!("skipped: strace does not work here");
        return None;
    }
    let bvs = archive.command(&[]).get_program().to_owned();
    succeeded(strace().arg(bvs).args(arguments).output().unwrap());
    Some(archive.text("calls").lines().map(String::from).collect())
}

#[track_caller]
fn assert_in_order(calls: &[String], expected: &[(&str, &str)]) {
    let mut rest = calls.iter();
    for (call, file) in expected {
        let is_found = rest.any(|line| line.contains(call) && line.contains(file));
        assert!(is_found, "no {call} of {file} in its place in {calls:#?}");
    }
}

#[test]
fn decisions_and_datasets_are_on_disk_before_the_old_ones_go() {
    let archive = station();
    let id = error_id(&archive);
    let Some(calls) = disk_calls(&archive, &["correct", "out", &id, "--accept"]) else {
        return;
    };
    assert_in_order(
        &calls,
        &[
            ("fsync", "/.bvs-"),
            ("rename", "corrections.csv"),
            ("fsync", "out/station>"),
        ],
    );
    let publish = ["publish", "out", "-o", "sets/set"];
    succeeded(archive.run(&publish));
    assert_in_order(
        &disk_calls(&archive, &publish).unwrap(),
        &[
            ("fsync", "regulation.xml"),
            ("fsync", "/new>"),
            ("rename", "/earlier"),
            ("fsync", "/sets>"),
            ("unlink", "/earlier"),
        ],
    );
}
