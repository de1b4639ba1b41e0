//! Teaching words: from the shell, in the file, and in a browser.

use std::collections::BTreeMap;

use serde_json::{Value, json};

use super::*;
use crate::browser::{Browser, ENTER};
use crate::support::project;

/// Nobody ever called a krukje a zwengel, so no lexicon will come to know it.
const SHEET: &str = "\
Station Grutterveen\t\tPost K\t\tMedewerking met:
van Zandweer op de sporen 41 en 42\t\t\t\t
\tbij aankomst op spoor\t41\t42\t
1\tK legt handel om in veld\t61\t63\t
2\tK legt zwengel om in veld\t52L\t52R\t
3\tK legt zwengel 54 om\t\t\t
4\tK poetst het koperwerk\t\t\t
5\tK legt zwengel 54 normaal\t\t\t
6\tK legt zwengel normaal in veld\t52L\t52R\t
7\tK legt handel normaal in veld\t61\t63\t
";

const ZWENGEL: [&str; 3] = ["zwengel", "--means", "krukje"];
const POLISH: [&str; 2] = ["poetst het koperwerk", "--nothing"];

impl Station {
    /// Two documents with the unknown words, and one without.
    fn archive() -> Self {
        let folder = tempfile::tempdir().unwrap();
        let input = folder.path().join("in");
        fs::create_dir(&input).unwrap();
        let plain = ARRIVAL.replace("58R", "52R");
        for (name, text) in [("noord", SHEET), ("zuid", SHEET), ("west", &plain)] {
            fs::write(input.join(format!("{name}.txt")), text).unwrap();
        }
        Self::new(folder, input)
    }

    fn command(&self, command: &str, arguments: &[&str]) -> Output {
        let mut call = bvs_command();
        call.arg(command).arg(self.out()).args(arguments);
        call.current_dir(self.folder.path()).output().unwrap()
    }

    #[track_caller]
    fn teach(&self, arguments: &[&str]) -> String {
        succeeded(self.command("teach", arguments))
    }

    fn vocabulary(&self) -> PathBuf {
        self.out().join("vocabulary.csv")
    }

    fn running(&self) -> usize {
        self.verdicts().iter().filter(|it| *it == "runs").count()
    }

    /// Every file that users see, but for the vocabulary.
    fn files(&self) -> BTreeMap<PathBuf, String> {
        let all = walkdir::WalkDir::new(self.out()).into_iter();
        let seen = all.filter_entry(|it| it.file_name() != ".bvs").flatten();
        seen.filter(|it| it.path().is_file() && it.path() != self.vocabulary())
            .map(|it| (it.path().into(), fs::read_to_string(it.path()).unwrap()))
            .collect()
    }
}

#[track_caller]
fn check_refused(output: Output, status: i32, words: &str) {
    let said = String::from_utf8_lossy(&output.stderr);
    assert_eq!(output.status.code(), Some(status), "{said}");
    assert!(said.contains(words), "{said}");
}

#[test]
fn one_word_in_many_steps_is_one_thing_to_do() {
    let text = SHEET.replace("poetst het koperwerk", "wekt T");
    let station = Station::typed("noord", &text);
    let summary = succeeded(bvs(&[&"convert", &station.input, &"-o", &station.out()]));
    assert!(
        summary.contains("0 errors, 0 doubts and 1 unknown word need a look"),
        "{summary}"
    );
    let index = fs::read_to_string(station.out().join("index.html")).unwrap();
    assert!(index.contains("1 <span class=\"en\">unknown word<") && !index.contains(">doubts<"));
    let findings = station.table("findings.csv").into_iter();
    let flagged = findings.filter(|it| it["code"] == "not-understood");
    assert_eq!(
        Vec::from_iter(flagged.map(|it| it["step"].clone())),
        ["2", "3", "5", "6"]
    );
}

#[test]
fn one_answer_mends_every_document_without_its_source_and_can_be_undone() {
    let station = Station::archive();
    let untaught = station.files();
    let listed = station.teach(&[]);
    assert!(listed.contains("8  zwengel  (in 2 documents)"), "{listed}");
    assert!(
        listed.contains("noord, step 3: K legt zwengel 54 om"),
        "{listed}"
    );
    assert!(listed.find("zwengel") < listed.find("poetst"));

    let away = station.folder.path().join("away");
    fs::rename(&station.input, &away).unwrap();
    let report = station.teach(&ZWENGEL);
    assert!(
        report.contains("2 documents were brought up to date; 6 of 6 routes run (before: 2)"),
        "{report}"
    );
    station.teach(&POLISH);
    assert!(station.teach(&[]).contains("No unknown words"));
    let actions = station.table("actions.csv");
    let turned = actions.iter().find(|it| it["device"] == "52R").unwrap();
    assert_eq!([&turned["action"], &turned["kind"]], ["reverse", "krukje"]);

    let taught = station.files();
    fs::rename(&away, &station.input).unwrap();
    succeeded(bvs(&[
        &"convert",
        &station.input,
        &"-o",
        &station.out(),
        &"--fresh",
    ]));
    assert!(station.files() == taught);

    station.teach(&["ZWENGEL", "--forget"]);
    station.teach(&[POLISH[0], "--forget"]);
    assert!(station.files() == untaught);
}

#[test]
fn a_post_can_be_taught() {
    let text = "Station Grutterveen\n\nVan Zandweer op spoor 1\n\n\
        1\tK\tlegt krukje 71 om\n2\tde ouwe baas\tlegt krukje 72 om\n\
        3\tde ouwe baas\tlegt krukje 72 normaal\n4\tK\tlegt krukje 71 normaal\n";
    let station = Station::typed("noord", text);
    station.teach(&["de ouwe baas", "--post", "B"]);
    let actions = station.table("actions.csv").into_iter();
    assert_eq!(
        Vec::from_iter(actions.map(|it| it["actor"].clone())),
        ["K", "B", "B", "K"]
    );
    assert!(station.teach(&[]).contains("No unknown words"));
}

#[test]
fn a_name_keeps_its_capital_and_a_guess_is_overruled() {
    let text = "Station Grutterveen\n\nVan Zandweer op spoor 1\n\n\
        1\tK kantelt krukje 71\n2\tde Achterhoek legt krukje 72 om\n\
        3\tAchterhoek legt krukje 72 normaal\n4\tK legt krukje 71 normaal\n";
    let station = Station::typed("noord", text);
    let listed = station.teach(&[]);
    assert!(
        listed.contains("1  kantelt  (") && listed.contains("2  Achterhoek  ("),
        "{listed}"
    );
    station.teach(&["kantelt", "--means", "legt om"]);
    station.teach(&["Achterhoek", "--post"]);
    let actions = station.table("actions.csv").into_iter();
    let done = actions.map(|it| format!("{} {}", it["actor"], it["action"]));
    let expected = [
        "K reverse",
        "Achterhoek reverse",
        "Achterhoek restore",
        "K restore",
    ];
    assert_eq!(Vec::from_iter(done), expected);
    assert_eq!(station.verdicts(), ["runs"]);
    assert!(
        station
            .table("findings.csv")
            .iter()
            .all(|it| it["severity"] == "note")
    );
}

#[test]
fn a_device_that_is_said_to_mean_nothing_does_not_make_a_route_run() {
    let station = Station::typed("noord", SHEET);
    station.teach(&["zwengel", "--nothing"]);
    assert_eq!(station.verdicts(), ["incomplete"; 2]);
}

#[test]
fn corrections_survive_teaching_and_forgetting() {
    let text = SHEET.replace("zwengel 54 normaal", "zwengel 45 normaal");
    let station = Station::typed("noord", &text.replace("52L\t52R\t\n7", "52L\t58R\t\n7"));
    let procedure = &station.table("runs.csv")[0]["procedure"];
    let correct = |step, cell, value| {
        succeeded(station.correct(&[
            "-p", procedure, "--step", step, "--cell", cell, "--value", value,
        ]));
    };
    correct("5", "line 1", "legt slinger 54 normaal");
    station.teach(&ZWENGEL);
    correct("6", "column 2", "52R");
    let on_file = station.read("corrections.csv");
    // This word stands only in a correction.
    station.teach(&["slinger", "--means", "krukje"]);
    assert_eq!(station.running(), 2);

    station.teach(&["zwengel", "--forget"]);
    assert_eq!(station.running(), 0);
    assert_eq!(
        station.read("regulation.xml").matches("<decision ").count(),
        2
    );
    station.teach(&ZWENGEL);
    assert_eq!(station.running(), 2);
    assert_eq!(station.read("corrections.csv"), on_file);
}

#[test]
fn an_edited_file_is_taken_up_and_never_passed_over() {
    let station = Station::archive();
    let text = "bvs-vocabulary;1;\r\nword;is;meaning\r\nzwengel;Means;krukje;van René\r\n";
    let utf16 = format!("\u{feff}{}", text.replace(';', "\t"));
    let utf16: Vec<u8> = utf16.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let windows: Vec<u8> = text.chars().map(|c| c as u8).collect();
    let ways: [(&[u8], &dyn Fn()); 3] = [
        (text.as_bytes(), &|| station.convert()),
        (&utf16, &|| {
            drop(succeeded(station.correct(&["-d", "west", "--show"])))
        }),
        (&windows, &|| drop(station.teach(&["elders", "--post"]))),
    ];
    for (bytes, take_up) in ways {
        fs::remove_file(station.vocabulary()).unwrap();
        station.teach(&[]);
        assert_eq!(station.running(), 2);
        fs::write(station.vocabulary(), bytes).unwrap();
        check_refused(station.command("check", &[]), 3, "run `bvs teach ");
        check_refused(
            station.command("publish", &["-o", "dataset"]),
            3,
            "run `bvs teach ",
        );
        succeeded(bvs(&[&"check", &station.out().join("west")]));
        take_up();
        assert_eq!(station.running(), 6);
        succeeded(station.command("check", &[]));
    }
    let kept = fs::read_to_string(station.vocabulary()).unwrap();
    assert_eq!(kept, format!("\u{feff}{text}elders;post;\r\n"));
}

#[test]
fn a_fault_is_named_with_its_line_and_nothing_is_lost() {
    let station = Station::archive();
    station.teach(&ZWENGEL);
    let before = station.files();
    check_refused(
        station.command("teach", &["slinger", "--means", "zwabber"]),
        2,
        "--known",
    );
    check_refused(
        station.command("teach", &["slinger", "--forget"]),
        2,
        "has not been taught",
    );
    check_refused(station.command("teach", &["slinger"]), 2, "--means KNOWN");
    assert!(station.teach(&["--known"]).contains("krukje, handel"));

    let faulty = fs::read_to_string(station.vocabulary()).unwrap() + "slinger;soort;krukje\r\n";
    fs::write(station.vocabulary(), &faulty).unwrap();
    let place = "vocabulary.csv, line 6: the second column";
    check_refused(
        bvs(&[&"convert", &station.input, &"-o", &station.out()]),
        2,
        place,
    );
    check_refused(station.command("teach", &POLISH), 2, place);
    check_refused(station.command("review", &[]), 2, place);
    check_refused(station.command("check", &[]), 3, place);
    assert!(station.files() == before);
    assert_eq!(fs::read_to_string(station.vocabulary()).unwrap(), faulty);
}

#[test]
fn the_vocabulary_is_published_and_facts_only_leaves_out_its_phrases() {
    let station = Station::archive();
    station.teach(&ZWENGEL);
    station.teach(&POLISH);
    let data = station.folder.path().join("dataset/data");
    let read = |name: &str| fs::read_to_string(data.join(name)).unwrap();
    succeeded(station.command("publish", &["-o", "dataset"]));
    assert_eq!(
        read("vocabulary.csv"),
        fs::read_to_string(station.vocabulary()).unwrap()
    );
    let package: Value = serde_json::from_str(&read("datapackage.json")).unwrap();
    assert_eq!(
        package["bvs"]["vocabulary"]["path"],
        json!("vocabulary.csv")
    );
    assert_eq!(records(&data.join("tables/vocabulary.csv")).len(), 4);

    succeeded(station.command("publish", &["-o", "dataset", "--facts-only"]));
    assert!(read("vocabulary.csv").contains("zwengel;means;krukje"));
    for file in walkdir::WalkDir::new(&data).into_iter().flatten() {
        let text = fs::read_to_string(file.path()).unwrap_or_default();
        assert!(!text.contains(POLISH[0]), "{}", file.path().display());
    }
}

#[test]
fn a_folder_of_version_1_can_be_taught_without_its_sources() {
    let station = Station {
        folder: tempfile::tempdir().unwrap(),
        input: "hazelhorst.txt".into(),
    };
    crate::released::copy(&project("tests/it/released/version-1/out"), &station.out());
    let handels = || {
        let actions = station.table("actions.csv").into_iter();
        actions.filter(|it| it["kind"] == "handel").count()
    };
    let before = handels();
    station.teach(&["krukje", "--means", "handel"]);
    assert!(handels() > before);
    station.teach(&["krukje", "--forget"]);
    assert_eq!((handels(), station.running()), (before, 2));
}

#[test]
fn a_word_is_taught_in_the_browser_and_that_is_undone() {
    let station = Station::archive();
    let server = station.serve();
    let browser = Browser::start("nl");
    let words = |count: usize| {
        let cards = "document.querySelectorAll('.word').length";
        browser.wait_until(&format!(
            "{cards} == {count} && !document.querySelector('[aria-busy=true]')"
        ));
    };
    browser.open(&server.url(""));
    browser.click(".figures a.unknown");
    browser.assert_accessible();
    browser.wait_until("document.querySelector('.word')");
    let unknown = browser.texts(".word h2");
    assert_eq!(unknown[0], "zwengel");
    assert_eq!(browser.texts(".word .where")[0], "8 keer in 2 documenten");
    browser.click(".word li a");
    browser.wait_until("document.querySelector('.teach a')");
    browser.click(".finding:target .teach a");
    browser.wait_until("document.activeElement.matches('.word:target [name=meaning]')");

    browser.click("#known button");
    browser.press(ENTER);
    words(unknown.len() - 1);
    assert!(browser.texts("#taught td")[0].contains("\"zwengel\" betekent \"krukje\""));
    assert_eq!(station.running(), 6);
    browser.click("#undo");
    words(unknown.len());
    assert_eq!(station.running(), 2);
    assert_eq!(browser.errors(), [""; 0]);

    browser.click(".word [name=meaning]");
    browser.press(&format!("<b>zwabber{ENTER}"));
    browser.wait_until("document.querySelector('#status.refused')");
    assert!(browser.texts("#status")[0].contains("bvs kent, en \"<b>zwabber\""));

    // The server follows an edit in Notepad.
    fs::write(
        station.vocabulary(),
        "bvs-vocabulary;1\nzwengel;means;krukje",
    )
    .unwrap();
    browser.open(&server.url(""));
    assert!(browser.texts(".figures")[0].contains("6 van 6 rijwegen"));
}
