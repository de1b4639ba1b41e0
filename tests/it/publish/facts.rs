//! `--facts-only`.

use std::collections::BTreeSet;

use super::*;
use crate::support::shared;

fn words(text: &str) -> Vec<&str> {
    let words = text.split(|c: char| !c.is_alphanumeric());
    words.filter(|word| !word.is_empty()).collect()
}

/// The runs of `length` words, most of them plain lower-case ones, that both have.
fn quotations(source: &str, dataset: &Path, length: usize) -> BTreeSet<String> {
    let is_plain = |word: &&&str| word.len() > 1 && word.chars().all(char::is_lowercase);
    let source = words(source);
    let runs: BTreeSet<_> = (source.windows(length))
        .filter(|run| run.iter().filter(is_plain).count() + 1 >= length)
        .collect();
    let mut found = BTreeSet::new();
    for (path, bytes) in files(dataset) {
        let text = String::from_utf8(bytes).unwrap();
        let words = words(&text);
        let quoted = words.windows(length).filter(|run| runs.contains(run));
        found.extend(quoted.map(|run| format!("{}: {}", path.display(), run.join(" "))));
    }
    found
}

/// Publishes the facts of an output folder, and holds them to what the whole says.
#[track_caller]
fn check(out: &TempDir) -> TempDir {
    let (whole, facts) = (
        published(&[out.path()], &[]),
        published(&[out.path()], &["--facts-only"]),
    );
    for name in ["routes", "conflicts", "devices"] {
        assert!(table(&facts, name) == table(&whole, name), "{name} differ");
    }
    // The words of a message or a condition are the source's own.
    let deeds = |dataset: &TempDir| {
        let mut actions = table(dataset, "actions");
        for action in &mut actions {
            action.remove("content");
            let is_conditional = !action["condition"].is_empty();
            action.insert("condition".into(), is_conditional.to_string());
        }
        actions
    };
    assert!(deeds(&facts) == deeds(&whole), "actions differ");
    assert!(column(&facts, "actions", "content").concat().is_empty());
    for name in ["severity", "code", "line", "decision"] {
        assert_eq!(
            column(&facts, "findings", name),
            column(&whole, "findings", name)
        );
    }
    let again = published(&[facts.path()], &["--facts-only"]);
    assert!(files(again.path()) == files(facts.path()));
    facts
}

#[test]
fn the_facts_run_alike_and_quote_nothing() {
    let out = converted_with(
        "veenhoek.txt",
        "wekt T",
        "poetst elke ochtend alle koperen lantaarns",
    );
    let id = &first_error(&out)["id"];
    let reason = "The step before says: legt handel om in veld 93";
    succeeded(bvs(&[
        &"correct",
        &out.path(),
        id,
        &"--value",
        &"93",
        &"--reason",
        &reason,
    ]));
    let facts = check(&out);
    assert_valid(facts.path());

    let source =
        fs::read_to_string(transcript()).unwrap() + "poetst elke ochtend alle koperen lantaarns";
    assert_eq!(quotations(&source, facts.path(), 4), BTreeSet::new());
    assert!(!quotations(&source, published(&[out.path()], &[]).path(), 4).is_empty());
    assert_eq!(
        column(&facts, "procedures", "title")[0],
        "Departure for Zuiddorp from tracks 1, 2"
    );
    assert_eq!(column(&facts, "steps", "text")[0], "T rings A.");

    // The corrections that were published still apply to the source.
    let anew = tempfile::tempdir().unwrap();
    fs::create_dir(anew.path().join("veenhoek")).unwrap();
    let corrections = facts
        .path()
        .join("data/regulations/veenhoek/corrections.csv");
    fs::copy(corrections, anew.path().join("veenhoek/corrections.csv")).unwrap();
    succeeded(bvs(&[&"convert", &transcript(), &"-o", &anew.path()]));
    assert_eq!(records(&anew.path().join("runs.csv"))[2]["verdict"], "runs");
}

#[test]
fn a_finding_that_was_confirmed_as_printed_stays_decided() {
    let out = converted_with(
        "veenhoek.txt",
        "wekt T",
        "poetst krukje 82 en handel 93 met zachte doeken",
    );
    let findings = records(&out.path().join("findings.csv"));
    let doubt = findings
        .iter()
        .find(|f| f["reading"].contains("poetst"))
        .unwrap();
    succeeded(bvs(&[
        &"correct",
        &out.path(),
        &doubt["id"],
        &"--as-printed",
    ]));
    assert!(column(&check(&out), "findings", "decision").contains(&"as-printed".into()));
}

#[test]
fn scans_are_published_only_with_the_text() {
    let out = converted(&transcript());
    let xml = out.path().join("veenhoek/regulation.xml");
    let page = r#"<page number="1" kind="table" width="9" height="9" to-source="1 0 0 0 1 0"/>"#;
    let text = fs::read_to_string(&xml).unwrap();
    fs::write(&xml, text.replace("<posts>", &format!("{page}<posts>"))).unwrap();
    fs::create_dir(out.path().join("veenhoek/pages")).unwrap();
    fs::write(out.path().join("veenhoek/pages/1.jpg"), "a scan").unwrap();
    let has_scan = |flags| {
        files(published(&[out.path()], flags).path())
            .values()
            .any(|f| f == b"a scan")
    };
    assert!(has_scan(&[]));
    assert!(!has_scan(&["--facts-only"]));
}

#[test]
fn the_facts_of_real_regulations_run_alike_and_quote_nothing() {
    let Some(transcripts) = shared("transcripts/text") else {
        return;
    };
    let facts = check(&converted(&transcripts));
    let mut source =
        String::from_utf8(files(&transcripts).into_values().flatten().collect()).unwrap();
    // The inscription of a lamp is its name, however many words it has.
    for name in column(&facts, "devices", "device")
        .iter()
        .filter(|name| words(name).len() > 2)
    {
        source = source.replace(name, "A NAME");
    }
    // The model's Dutch messages share shorter stock phrases with the sheets by chance.
    assert_eq!(quotations(&source, facts.path(), 6), BTreeSet::new());
}
