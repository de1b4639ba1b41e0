//! Pages that are doubled or missing, from the transcript to the verdicts.

use crate::archive::fixture::{Archive, TRANSCRIPT};
use crate::support::{records, succeeded};

/// The two sheets of [`TRANSCRIPT`]: one with a misprint, and its sister.
fn sheets() -> (&'static str, &'static str) {
    TRANSCRIPT.split_once("\n\n").unwrap()
}

fn converted(pages: &[&str]) -> Archive {
    let archive = Archive::new();
    archive.put("in/station.txt", pages.join("\n\n"));
    archive.convert("out");
    archive
}

fn open_codes(archive: &Archive) -> Vec<String> {
    let findings = records(&archive.path("out/findings.csv")).into_iter();
    let open = findings.filter(|it| it["severity"] != "note");
    open.map(|it| it["code"].clone()).collect()
}

#[test]
fn a_sheet_that_is_doubled_later_keeps_its_correction() {
    let (faulty, sister) = sheets();
    let archive = converted(&[faulty, sister]);
    archive.correct("station");
    for pages in [[faulty, faulty, sister], [sister, faulty, faulty]] {
        archive.put("in/station.txt", pages.join("\n\n"));
        archive.convert("out");
        assert_eq!(archive.verdicts("station"), ["runs"; 4]);
        assert_eq!(open_codes(&archive), [""; 0]);
    }
}

#[test]
fn a_missing_first_page_is_one_finding_until_it_is_closed() {
    let rest = "\tbij aankomst op spoor\t1\t2\t
9\tT legt krukje normaal in veld\t13\t14\t
10\tT legt handel normaal in veld\t15\t16\t";
    let archive = converted(&[sheets().1, rest]);
    assert_eq!(open_codes(&archive), ["page-missing"]);
    assert_eq!(
        archive.verdicts("station"),
        ["runs", "runs", "incomplete", "incomplete"]
    );
    let findings = records(&archive.path("out/findings.csv"));
    let missing = findings.iter().find(|it| it["code"] == "page-missing");
    succeeded(archive.run(&["correct", "out", &missing.unwrap()["id"], "--keep"]));
    assert_eq!(archive.verdicts("station")[2], "fails");
}

#[test]
fn a_missing_last_page_is_one_finding() {
    let (faulty, sister) = sheets();
    let begun = faulty.split_once("\n3\t").unwrap().0;
    let archive = converted(&[begun, "4\t1962", sister, "6\t1962"]);
    assert_eq!(open_codes(&archive), ["sheet-missing"]);
    assert_eq!(
        archive.verdicts("station"),
        ["incomplete", "incomplete", "runs", "runs"]
    );
}
