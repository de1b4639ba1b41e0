//! Stations from the specimen generator, with shapes that the shared specimens lack.

use std::path::Path;

use crate::score::{Bound, Bound::*, score};
use crate::support::{converted, generator, shared, succeeded};

const RIGHT: [Bound; 4] = [
    FactsAtLeast(99.0),
    SilentAtMost(0.4),
    FaultsAtLeast(100.0),
    VerdictsAtLeast(100.0),
];

/// The share of steps that may have a false alarm, in per cent.
struct Alarms {
    transcript: f64,
    scan: f64,
}

/// Converts one station as a transcript and as a scan.
#[track_caller]
fn check(options: &str, strikes: Option<&Path>, alarms: Alarms) {
    let set = tempfile::tempdir().unwrap();
    let mut generator = generator();
    generator
        .arg(set.path())
        .args(["--neighbours", "1", "--dpi", "200"]);
    if let Some(strikes) = strikes {
        generator.arg("--strikes").arg(strikes);
    }
    succeeded(generator.args(options.split(' ')).output().unwrap());

    for (labels, input, alarms) in [
        (set.path().join("transcripts"), "text", alarms.transcript),
        (set.path().to_owned(), "scans", alarms.scan),
    ] {
        let bounds = [&RIGHT[..], &[AlarmsAtMost(alarms)]].concat();
        score(&labels, converted(&labels.join(input)).path(), &bounds);
    }
}

#[test]
fn joint_sheets_with_two_tiers_a_third_post_prose_and_a_siding() {
    let options = "--with two-tier,third-post,block-post,footnotes,prose,siding";
    check(
        options,
        None,
        Alarms {
            transcript: 0.0,
            scan: 2.0,
        },
    );
}

#[test]
fn fold_outs_without_overlap_and_with_footnotes() {
    // A transcript does not show how wide a cell is, which leaves 8 of these 45 steps in doubt.
    let alarms = Alarms {
        transcript: 17.8,
        scan: 2.0,
    };
    check(
        "--style posts --wear worn --with no-overlap,footnotes",
        None,
        alarms,
    );
}

#[test]
fn a_fresh_station_in_the_strikes_of_a_real_typewriter() {
    let Some(strikes) = shared("real-ink/glyphs/sharp.png") else {
        return;
    };
    check(
        "--with continuations",
        Some(&strikes),
        Alarms {
            transcript: 0.0,
            scan: 0.0,
        },
    );
}
