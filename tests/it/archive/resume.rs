//! A run does only what earlier runs have left to do.

use std::fs;

use serde_json::Value;

use super::fixture::{Archive, TRANSCRIPT, assert_named, failed, page};
use crate::support::succeeded;

fn changed(summary: &Value) -> Vec<&str> {
    let documents = summary["documents"].as_array().unwrap().iter();
    let changed = documents.filter(|document| document["unchanged"] == false);
    changed
        .map(|document| document["document"].as_str().unwrap())
        .collect()
}

#[test]
fn equal_input_gives_equal_bytes_whatever_the_jobs() {
    let archive = Archive::mixed();
    succeeded(archive.run(&["convert", "in", "-o", "one", "--jobs", "1"]));
    succeeded(archive.run(&["convert", "in", "-o", "many", "--jobs", "4"]));
    archive.assert_equal("one", "many");
}

#[test]
fn a_second_run_needs_no_ocr_and_changes_nothing() {
    let archive = Archive::mixed();
    archive.convert("out");
    let before = archive.snapshot("out");
    let mut again = archive.command(&["convert", "in", "-o", "out", "--json"]);
    let again = succeeded(
        again
            .env("TESSDATA_PREFIX", archive.path("in"))
            .output()
            .unwrap(),
    );
    assert_eq!(changed(&serde_json::from_str(&again).unwrap()), [""; 0]);
    assert!(archive.snapshot("out") == before);
}

#[test]
fn only_what_was_added_changed_or_lost_is_made_again() {
    let archive = Archive::mixed();
    archive.convert("out");
    archive.put("in/west.txt", TRANSCRIPT);
    archive.put("in/scan oost/2.png", page(20));
    fs::remove_file(archive.path("out/scan zuid/pages/1.jpg")).unwrap();
    archive.put("out/noord/regulation.xml", "edited");
    assert_eq!(
        changed(&archive.convert("out")),
        ["noord", "scan oost", "scan zuid", "west"]
    );
    archive.convert("anew");
    archive.assert_equal("out", "anew");
}

#[test]
fn readings_are_cached_by_content_and_fresh_passes_them_by() {
    let archive = Archive::new();
    archive.put("in/a/1.png", page(1));
    archive.convert("out");
    let cached = archive.snapshot("out/.bvs/cache").into_keys();
    let picture = cached
        .into_iter()
        .find(|path| path.ends_with("1.jpg"))
        .unwrap();
    archive.put(&format!("out/.bvs/cache/{}", picture.display()), "marked");
    fs::rename(archive.path("in/a"), archive.path("in/b")).unwrap();
    archive.convert("out");
    assert_eq!(archive.text("out/b/pages/1.jpg"), "marked");
    succeeded(archive.run(&["convert", "in", "-o", "out", "--fresh"]));
    assert!(image::open(archive.path("out/b/pages/1.jpg")).is_ok());
}

#[test]
fn a_page_that_is_taken_out_loses_its_picture() {
    let archive = Archive::mixed();
    archive.convert("out");
    fs::remove_file(archive.path("in/scan oost/3.png")).unwrap();
    archive.convert("out");
    assert_eq!(archive.snapshot("out/scan oost/pages").len(), 2);
}

#[test]
fn a_correction_follows_its_source_when_that_changes_and_moves() {
    let archive = Archive::new();
    archive.put("old/station.txt", TRANSCRIPT);
    succeeded(archive.run(&["convert", "old", "-o", "out"]));
    archive.correct("station");
    fs::remove_dir_all(archive.path("old")).unwrap();
    archive.put("in/station.txt", format!("\n\n{TRANSCRIPT}"));
    archive.convert("out");
    assert_eq!(archive.verdicts("station"), ["runs"; 4]);
}

#[test]
fn an_unreadable_corrections_file_is_reported_and_left_alone() {
    let archive = Archive::mixed();
    archive.convert("out");
    let mangled = "mijn,eigen\n\"aantekening";
    archive.put("out/oost/corrections.csv", mangled);
    let stderr = failed(&archive.run(&["convert", "in", "-o", "out"]), 3);
    assert_named(&stderr, "corrections.csv", "left as it is");
    assert_eq!(archive.text("out/oost/corrections.csv"), mangled);
}

#[test]
fn a_folder_of_a_newer_version_is_refused_untouched() {
    for marker in ["out/.bvs/format", "out/station/.bvs/format"] {
        let archive = Archive::new();
        archive.put("in/station.txt", TRANSCRIPT);
        archive.convert("out");
        archive.put(marker, "99");
        let before = archive.snapshot("out/station");
        let output = archive.run(&["convert", "in", "-o", "out"]);
        assert!(!output.status.success());
        assert_named(
            &String::from_utf8_lossy(&output.stderr),
            "out",
            "newer version",
        );
        assert!(archive.snapshot("out/station") == before);
    }
}
