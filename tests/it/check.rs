//! `bvs check` and `bvs run`.

use std::path::Path;
use std::process::Output;

use crate::score::{Bound::*, score};
use crate::support::{self, Record, bvs, converted, records, succeeded};

/// The second route sets krukje 23 and puts 28 back. The sister sheet shows that 23 is right.
const SHEET: &str = "\
Station Veldhuizen

Naar Oosterend van de sporen 1 en 2

1\tT\twekt B\t
van sp\t\t1\t2
2\tB\tlegt krukje om in veld\t
\t\t41L\t41R
3\tB\tbedient venster 41 (wordt wit)\t
\t\tbij T wordt vrij (wit) venster 70\t
4\tT\tlegt krukje om in veld\t
\t\t22\t23
5\tT\tlegt om het seinhandel 4K\t
6\ttrein\tover isolerende las voorbij sein 4K\t
7\tT\tlegt normaal het seinhandel 4K\t
8\tT\tlegt krukje normaal in veld\t
\t\t22\t28
9\tT\tbedient venster 70 (wordt rood)\t
\t\tbij B wordt vrij (rood) venster 41\t
10\tB\tlegt krukje normaal in veld\t
\t\t41L\t41R

Station Veldhuizen

Naar Westerend van de sporen 1 en 2

1\tT\twekt B\t
van sp\t\t1\t2
2\tB\tlegt krukje om in veld\t
\t\t41L\t41R
3\tB\tbedient venster 41 (wordt wit)\t
\t\tbij T wordt vrij (wit) venster 70\t
4\tT\tlegt krukje om in veld\t
\t\t22\t23
5\tT\tlegt om het seinhandel 4K\t
6\ttrein\tover isolerende las voorbij sein 4K\t
7\tT\tlegt normaal het seinhandel 4K\t
8\tT\tlegt krukje normaal in veld\t
\t\t22\t23
9\tT\tbedient venster 70 (wordt rood)\t
\t\tbij B wordt vrij (rood) venster 41\t
10\tB\tlegt krukje normaal in veld\t
\t\t41L\t41R
";

fn out(transcript: &str) -> tempfile::TempDir {
    let input = tempfile::tempdir().unwrap();
    std::fs::write(input.path().join("veldhuizen.txt"), transcript).unwrap();
    converted(input.path())
}

/// What a command printed on both streams, if it ended with this status.
#[track_caller]
fn ended(output: Output, status: i32) -> String {
    let text = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
    assert_eq!(output.status.code(), Some(status), "{text}");
    text
}

#[track_caller]
fn has_in_order(text: &str, pieces: &[&str]) {
    let mut rest = text;
    for piece in pieces {
        let found = rest.split_once(piece);
        rest = found
            .unwrap_or_else(|| panic!("no {piece:?} in its place in\n{text}"))
            .1;
    }
}

#[test]
fn check_prints_an_error_with_its_source_lines() {
    let out = out(SHEET);
    let id = records(&out.path().join("findings.csv"))
        .into_iter()
        .find(|f| f["severity"] == "error");
    has_in_order(
        &ended(bvs(&[&"check", &out.path()]), 1),
        &[
            "error[not-reversed]: Step 8 puts krukje 28 at T normal, but it is not over.",
            "veldhuizen.txt:17",
            "16 | 8 | T | legt krukje normaal in veld\n17 | 22 | 28\n",
            "^^ should be 23",
            "12 | 22 | 23\n",
            "law: Only a krukje",
            &id.unwrap()["id"],
            "3 of 4 routes run, 1 fail, 0 incomplete; 1 error, 0 doubts",
        ],
    );
}

#[test]
fn check_needs_only_the_xml() {
    let (out, elsewhere) = (
        out(&SHEET.replace("28", "23")),
        tempfile::tempdir().unwrap(),
    );
    let copy = elsewhere.path().join("copy.xml");
    std::fs::copy(out.path().join("veldhuizen/regulation.xml"), &copy).unwrap();
    std::fs::write(elsewhere.path().join("other.xml"), "<other/>").unwrap();
    for path in [&copy, elsewhere.path()] {
        has_in_order(
            &succeeded(bvs(&[&"check", &path])),
            &["copy.xml: valid; 4 of 4 routes run"],
        );
    }
}

#[test]
fn check_names_what_it_cannot_read_and_goes_on() {
    let (out, empty) = (out(SHEET), tempfile::tempdir().unwrap());
    let xml = std::fs::read(out.path().join("veldhuizen/regulation.xml")).unwrap();
    let (cut, missing) = (out.path().join("cut.xml"), out.path().join("missing.xml"));
    std::fs::write(&cut, &xml[..xml.len() / 2]).unwrap();
    let good = out.path().join("veldhuizen");
    has_in_order(
        &ended(bvs(&[&"check", &cut, &missing, &empty.path(), &good]), 3),
        &[
            "3 of 4 routes run",
            "cut.xml: ",
            "missing.xml: ",
            "holds no regulation XML",
        ],
    );
}

#[test]
fn run_lists_the_routes_with_their_verdicts() {
    has_in_order(
        &succeeded(bvs(&[&"run", &out(SHEET).path()])),
        &[
            "  1  ",
            "Naar Oosterend van de sporen 1 en 2",
            "route 1  runs",
            "route 2  fails",
        ],
    );
}

#[test]
fn run_shows_the_apparatus_after_each_step() {
    let out = out(SHEET);
    let trace = |route: &str| {
        succeeded(bvs(&[
            &"run",
            &out.path(),
            &"--procedure",
            &"oosterend",
            &"--route",
            &route,
        ]))
    };
    has_in_order(
        &trace("1"),
        &[
            "T: venster 70 blocked (red)",
            "2 B      legt krukje om in veld 41L",
            "-> krukje 41L at B: reversed",
            "[T: krukje 22 reversed, handel 4K reversed, venster 70 free (white)]",
            "[everything at rest]",
            "The route runs.",
        ],
    );
    let failing = trace("2");
    has_in_order(&failing, &["  7 T ", "The route fails (step 8, line 16)."]);
    assert!(!failing.contains("  9 T "), "{failing}");
}

#[test]
fn run_says_what_there_is_to_choose_from() {
    let out = out(SHEET);
    let unknown = bvs(&[&"run", &out.path(), &"--procedure", &"7"]);
    has_in_order(&ended(unknown, 2), &["has no procedure \"7\""]);
    let unknown = bvs(&[&"run", &out.path(), &"--procedure", &"1", &"--route", &"3"]);
    has_in_order(&ended(unknown, 2), &["its routes are 1 to 2"]);
}

/// The errors and doubts of the model that stand on this line of a document.
fn found_at(out: &Path, document: &str, line: &str) -> Vec<Record> {
    let mut findings = records(&out.join("findings.csv"));
    findings.retain(|f| f["document"] == document && f["line"] == line && f["severity"] != "note");
    findings
}

#[test]
fn the_real_faults_are_found_with_their_remedies() {
    let Some(labels) = support::shared("transcripts") else {
        return;
    };
    let out = converted(&labels.join("text"));
    score(
        &labels,
        out.path(),
        &[FaultsAtLeast(100.0), VerdictsAtLeast(100.0)],
    );
    for (document, line, suggestion) in [
        ("leeuwarden", "108", "2b"),
        ("leeuwarden", "259", "14"),
        ("nunspeet", "15", "1°"),
        ("alkmaar", "116", "18"),
        ("alkmaar", "199", "11"),
        ("alkmaar", "243", "25, 24, 23"),
    ] {
        let mut findings = found_at(out.path(), document, line);
        findings.retain(|finding| finding["suggestion"] == suggestion);
        assert_eq!(findings.len(), 1, "{document}:{line}");
        succeeded(bvs(&[
            &"correct",
            &out.path(),
            &findings[0]["id"],
            &"--accept",
        ]));
        let left = found_at(out.path(), document, line);
        assert!(
            left.iter().all(|f| f["code"] != findings[0]["code"]),
            "{left:?}"
        );
    }
}
