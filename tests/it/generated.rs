//! Stations from the specimen generator, with shapes that the shared specimens lack.

use crate::score::{Bound, Bound::*, score};
use crate::support::{converted, generator, succeeded};

const FACTS: [Bound; 3] = [FactsAtLeast(99.0), SilentAtMost(0.4), FaultsAtLeast(100.0)];

/// Converts one station as a transcript and as a scan, which must also keep to `scan_bounds`.
#[track_caller]
fn check(options: &str, scan_bounds: &[Bound]) {
    let set = tempfile::tempdir().unwrap();
    let mut generator = generator();
    generator
        .arg(set.path())
        .args(["--neighbours", "1", "--dpi", "200"]);
    succeeded(generator.args(options.split(' ')).output().unwrap());

    let transcripts = set.path().join("transcripts");
    score(
        &transcripts,
        converted(&transcripts.join("text")).path(),
        &[&FACTS[..], &[VerdictsAtLeast(100.0)]].concat(),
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
        &[VerdictsAtLeast(100.0), AlarmsAtMost(2.0)],
    );
}

#[test]
fn fold_outs_without_overlap_and_with_footnotes() {
    // The seam cuts through characters, which raises doubts and leaves their routes incomplete.
    check("--style posts --wear worn --with no-overlap,footnotes", &[]);
}
