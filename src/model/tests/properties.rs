//! Whatever the steps are, the model ends, and its answers agree with each other.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::domain::regulation::Severity;
use crate::model::fixture::regulation;
use crate::model::{Verdict, assess, traces};

const CLAUSES: [&str; 26] = [
    "reverse krukje 1L|1R",
    "restore krukje 1L|1R",
    "reverse krukje 2,2°",
    "restore krukje 2°,2",
    "reverse knop 3 45°",
    "restore knop 3",
    "reverse handel 4,5|-",
    "restore handel 5|#",
    "require-normal krukje 2,1",
    "require-normal handel 4",
    "reverse seinhandel X",
    "restore seinhandel X",
    "clear signal Y",
    "replace signal Y",
    "first-axle @signal:X",
    "operate venster 6 wit",
    "release venster 6|7 rood",
    "1/show lamp x lit",
    "2/show lamp x dark",
    "take key K @lock:kast",
    "insert key K",
    "hand-over >N",
    "unlock points 8",
    "ring",
    "receive",
    "restore",
];

fn sheet(post: &'static str, partner: &'static str) -> impl Strategy<Value = String> {
    let clauses = prop::collection::vec(prop::sample::select(&CLAUSES[..]), 1..3);
    let step = (clauses, prop::option::of(1..10), prop::bool::weighted(0.1));
    let step = step.prop_map(move |(clauses, reference, is_optional)| {
        let reference = reference.map_or(String::new(), |step| format!("=> {partner}({step})"));
        let branch = if is_optional { "[1] " } else { "" };
        format!("{branch}{post} {} {reference}\n", clauses.join("; "))
    });
    prop::collection::vec(step, 0..10)
        .prop_map(move |steps| format!("== {post} {post} 1|2\n{}", steps.concat()))
}

proptest! {
    #![proptest_config(Config {
        cases: 128,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn verdicts_findings_and_traces_agree(t in sheet("T", "N"), n in sheet("N", "T")) {
        let station = regulation(&(t + &n));
        let assessment = assess(&station);
        prop_assert_eq!(&assessment, &assess(&station));
        let has_error = assessment.findings.iter().any(|r| r.finding.severity == Severity::Error);
        prop_assert_eq!(has_error, assessment.runs.iter().any(|run| run.verdict == Verdict::Fails));
        let routes: Vec<_> = assessment.runs.iter().map(|run| run.route.clone()).collect();
        prop_assert_eq!(routes.len(), 4);
        for (run, traces) in assessment.runs.iter().zip(traces(&station, &routes)) {
            prop_assert_eq!(Some(run.verdict), traces.iter().map(|trace| trace.verdict).max());
            prop_assert!(run.verdict != Verdict::Runs || run.executed == run.steps);
            prop_assert!(traces.iter().all(|trace| trace.verdict != Verdict::Fails || trace.stop.is_some()));
        }
    }
}
