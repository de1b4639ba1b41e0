//! Stations from the specimen generator, with shapes that the shared specimens lack.

use std::process::Command;

use crate::support::{converted, score, shared, succeeded};

const FACTS: [&str; 3] = ["facts>=99", "silent<=0.4", "faults>=100"];

/// Converts one station as a transcript and as a scan, which must also keep to `scan_bounds`.
#[track_caller]
fn check(options: &str, scan_bounds: &[&str]) {
    if shared("tools/score").is_none() {
        return;
    }
    let set = tempfile::tempdir().unwrap();
    let mut generator = Command::new(env!("CARGO"));
    generator.args([
        "run",
        "--quiet",
        "--offline",
        "--example",
        "generator",
        "--",
    ]);
    generator
        .arg(set.path())
        .args(["--neighbours", "1", "--dpi", "200"]);
    succeeded(generator.args(options.split(' ')).output().unwrap());

    let transcripts = set.path().join("transcripts");
    score(
        &transcripts,
        converted(&transcripts.join("text")).path(),
        &[&FACTS[..], &["verdicts>=100"]].concat(),
    );
    let bounds = [&FACTS, scan_bounds].concat();
    score(
        set.path(),
        converted(&set.path().join("scans")).path(),
        &bounds,
    );
}

#[test]
fn joint_sheets_with_two_tiers_a_third_post_prose_and_a_siding() {
    check(
        "--with two-tier,third-post,block-post,footnotes,prose,siding",
        &["verdicts>=100", "alarms<=2"],
    );
}

#[test]
fn fold_outs_without_overlap_and_with_footnotes() {
    // The seam cuts through characters, which raises doubts and leaves their routes incomplete.
    check("--style posts --wear worn --with no-overlap,footnotes", &[]);
}
