//! "Runs" means it, and what is suggested is safe: on small cases, the demo and the real regulations.

use std::fs;
use std::path::Path;
use std::process::Command;

use crate::support::{Record, bvs, converted, project, records, shared, succeeded};

fn open_findings(out: &Path) -> Vec<Record> {
    let mut findings = records(&out.join("findings.csv"));
    findings.retain(|row| row["severity"] != "note");
    findings
}

/// The one error or doubt with this code on a line of the transcript.
#[track_caller]
fn finding_at(findings: &[Record], line: u32, code: &str) -> Record {
    let is_it = |row: &&Record| row["line"] == line.to_string() && row["code"] == code;
    let found: Vec<_> = findings.iter().filter(is_it).collect();
    assert_eq!(found.len(), 1, "{code} at line {line}: {findings:#?}");
    found[0].clone()
}

fn running(out: &Path) -> usize {
    let runs = records(&out.join("runs.csv"));
    runs.iter().filter(|run| run["verdict"] == "runs").count()
}

fn accept(out: &Path, finding: &Record) {
    succeeded(bvs(&[&"correct", &out, &finding["id"], &"--accept"]));
}

#[test]
fn every_small_case_holds() {
    let Some((tool, cases)) = shared("tools/try-cases").zip(shared("cases/meaning")) else {
        return;
    };
    let mut command = Command::new(tool);
    command.arg(env!("CARGO_BIN_EXE_bvs")).arg(cases);
    let report = succeeded(command.output().unwrap());
    let words: Vec<&str> = report.lines().last().unwrap().split(' ').collect();
    assert!(
        matches!(words[..], [held, "of", all, ..] if held == all && all != "0"),
        "{report}"
    );
}

#[test]
fn the_demos_misprint_is_one_finding_with_both_crops_and_the_right_number() {
    let out = converted(&project("scans/boskerk.pdf"));
    let [finding] = &open_findings(out.path())[..] else {
        panic!("{:#?}", open_findings(out.path()));
    };
    assert_eq!(
        [&finding["reading"], &finding["suggestion"]],
        ["66R", "16R"]
    );
    let page = fs::read_to_string(out.path().join("boskerk/review.html")).unwrap();
    let (_, card) = page
        .split_once(&format!("id=\"{}\"", finding["id"]))
        .unwrap();
    let (card, _) = card.split_once("</article>").unwrap();
    assert_eq!(card.matches("<figure").count(), 2, "{card}");
}

#[test]
fn three_answers_mend_nineteen_routes_of_leeuwarden() {
    let Some(file) = shared("transcripts/text/leeuwarden.txt") else {
        return;
    };
    let out = converted(&file);
    let (findings, before) = (open_findings(out.path()), running(out.path()));
    // Step 15 is right about venster 5, so nothing may be offered there.
    assert!(findings.iter().all(|row| row["line"] != "38"));
    for (line, suggestion) in [
        (16, "8 | 5"),
        (141, "A legt normaal krukje in veld 3 en 1"),
        (450, "bij A wordt vrij (rood) venster 16"),
    ] {
        let finding = finding_at(&findings, line, "not-at-rest");
        assert!(finding["suggestion"].contains(suggestion), "{finding:?}");
        accept(out.path(), &finding);
    }
    assert_eq!(running(out.path()), before + 19);
    // The barriers are closed here, and only then again by the called sheet.
    finding_at(&findings, 572, "done-twice");
    for (line, lack) in [(605, "has no step 30"), (685, "has no line 2")] {
        assert!(finding_at(&findings, line, "call-exception")["message"].contains(lack));
    }
}

#[test]
fn alkmaars_sheet_without_sentences_gets_them_from_its_sister() {
    let Some(file) = shared("transcripts/text/alkmaar.txt") else {
        return;
    };
    let out = converted(&file);
    let findings = open_findings(out.path());
    for (line, sentence) in [
        (268, "niet omgelegd mag zijn krukje in veld"),
        (269, "niet omgelegd mag zijn handel in veld"),
        (270, "I legt handel om in veld"),
        (271, "I legt krukje om in veld"),
        (276, "I legt krukje normaal in veld"),
        (277, "I legt handel normaal in veld"),
    ] {
        assert_eq!(
            finding_at(&findings, line, "text-missing")["suggestion"],
            sentence
        );
    }
    assert_eq!(finding_at(&findings, 355, "locked-out")["suggestion"], "13");
    let merged = finding_at(&findings, 385, "not-reversed");
    assert!(merged["message"].contains("run together") && merged["suggestion"].is_empty());
    let all = records(&out.path().join("findings.csv"));
    let proof = finding_at(&all, 272, "partners-prove");
    assert!(proof["message"].contains("step 7 on track 5 | 6 | 7"));
    assert!(finding_at(&all, 460, "own-steps-ran")["message"].contains("own steps all ran"));
}

#[test]
fn the_real_sheets_agree_with_their_sisters_and_their_prose_is_executed() {
    let Some(text) = shared("transcripts/text") else {
        return;
    };
    let out = converted(&text);
    let needless = ["sisters-differ", "check-lost", "span-uncertain"];
    let mut alarms = open_findings(out.path());
    alarms.retain(|row| needless.contains(&&*row["code"]));
    assert_eq!(alarms, []);
    let (actions, runs) = ["actions.csv", "runs.csv"]
        .map(|file| records(&out.path().join(file)))
        .into();
    for (document, line, action, device) in [
        ("dronrijp", "93", "restore", "T:handel:C1,2"),
        ("dronrijp", "99", "release", "T:venster:4"),
        ("dronrijp", "101", "reverse", "T:handel:B1,2"),
        ("dronrijp", "115", "operate", "T:venster:4"),
        ("nunspeet", "124", "restore", "T:krukje:12"),
    ] {
        let is_it = |row: &&Record| {
            ["document", "line", "action", "device_id"].map(|column| &*row[column])
                == [document, line, action, device]
        };
        let done = actions.iter().find(is_it).expect(line);
        let is_its_run = |run: &&Record| {
            (&*run["document"], &run["procedure"]) == (document, &done["procedure"])
        };
        assert_eq!(runs.iter().find(is_its_run).unwrap()["verdict"], "runs");
    }
    let xml = |name| fs::read_to_string(out.path().join(name).join("regulation.xml")).unwrap();
    let dronrijp = xml("dronrijp");
    for known in [
        "<post name=\"T\"",
        "<post name=\"Skz\"",
        "\"signal:D1,2\"",
        "\"points:4\"",
    ] {
        assert!(dronrijp.contains(known), "{known}");
    }
    assert!(xml("harinxmakanaal").contains("<rule kind=\"needs-lamp\""));
}
