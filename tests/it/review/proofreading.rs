//! The status of sheets, and the carpet.

use serde_json::{Value, json};

use super::*;
use crate::browser::{Browser, ENTER};
use crate::released::copy;
use crate::support::project;

const AT_REST: &str = "document.querySelector('main').ariaBusy == 'false'";

impl Station {
    fn mark(&self, who: &str, change: &str) -> Output {
        let procedure = &self.table("runs.csv")[0]["procedure"];
        self.correct(&["-p", procedure, "--change", change, "--who", who])
    }

    fn has_tick(&self) -> bool {
        let index = fs::read_to_string(self.out().join("index.html")).unwrap();
        index.contains("badge runs finished")
    }

    fn publish(&self, flag: &str) -> Option<i32> {
        let dataset = self.folder.path().join("dataset");
        bvs(&[&"publish", &self.out(), &"-o", &dataset, &flag])
            .status
            .code()
    }

    fn status(&self) -> String {
        self.table("runs.csv")[0]["proofreading"].clone()
    }
}

#[test]
fn a_tick_is_earned_by_proofread_sheets_whose_routes_run() {
    let sound = Station::typed("veldhorst", &ARRIVAL.replace("58R", "52R"));
    assert!(!sound.has_tick());
    succeeded(sound.mark("Anna", "proofread"));
    assert!(sound.has_tick());

    let faulty = Station::typed("veldhorst", ARRIVAL);
    for finding in faulty.table("findings.csv") {
        succeeded(faulty.correct(&[&finding["id"], "--keep"]));
    }
    succeeded(faulty.mark("Anna", "proofread"));
    assert!(faulty.verdicts().contains(&"fails".into()));
    assert!(!faulty.has_tick());
}

#[test]
fn the_status_reaches_the_dataset_which_can_require_it() {
    let station = Station::typed("veldhorst", &ARRIVAL.replace("58R", "52R"));
    assert_eq!(station.publish("--strict"), Some(0));
    assert_eq!(station.publish("--require-proofread"), Some(1));
    succeeded(station.mark("Anna", "proofread"));
    assert_eq!(station.publish("--require-proofread"), Some(0));
    assert_eq!(station.publish("--require-validated"), Some(1));
    assert!(!station.mark("Anna", "validated").status.success());
    succeeded(station.mark("Bram", "validated"));
    assert_eq!(station.publish("--require-validated"), Some(0));

    let data = station.folder.path().join("dataset/data");
    let row = &records(&data.join("tables/procedures.csv"))[0];
    let said = ["proofreading", "proofread_by", "validated_by"].map(|it| row[it].as_str());
    assert_eq!(said, ["validated", "Anna", "Bram"]);
    let site = fs::read_to_string(data.join("site/veldhorst/index.html")).unwrap();
    assert!(site.contains("1 of 1 sheet proofread (100%), 1 of them validated"));
    let xml = station.read("regulation.xml");
    assert!(xml.contains(r#"<proofreading status="validated" who="Bram""#));
}

#[test]
fn the_stored_runs_of_version_1_are_not_proofread() {
    let station = Station::typed("veldhorst", ARRIVAL);
    let old = project("tests/it/released/version-1/out/hazelhorst");
    copy(&old, &station.out().join("hazelhorst"));
    succeeded(station.correct(&["-d", "veldhorst", "--cell", "station", "--value", "Elders"]));
    let runs = station.table("runs.csv");
    let old = runs.iter().filter(|run| run["document"] == "hazelhorst");
    assert_eq!(
        Vec::from_iter(old.map(|run| &run["proofreading"])),
        ["not-proofread"; 2]
    );
}

#[test]
fn a_sheet_gets_its_status_by_keyboard_and_loses_it_by_a_change() {
    let station = Station::typed("veldhorst", ARRIVAL);
    let server = station.serve();
    let browser = Browser::start("nl");
    browser.open(&server.url("veldhorst/review.html"));
    browser.evaluate("document.querySelector('.procedure').scrollIntoView()");
    let becomes = |status: &str| {
        browser.wait_until(&format!(
            "document.querySelector('.proofreading .is-{status}')"
        ));
        assert_eq!(station.status(), status);
    };
    browser.press(&format!("qIs dit 58R?{ENTER}"));
    becomes("question");
    assert_eq!(browser.texts(".proofreading q"), ["Is dit 58R?"]);
    browser.assert_accessible();
    browser.press("g");
    becomes("proofread");
    browser.click("[data-step='5'] [data-cell='line 1 column 2']");
    browser.press(&format!("52R{ENTER}"));
    becomes("not-proofread");
    assert_eq!(browser.errors(), [""; 0]);
}

/// Makes the first value with this text read as another, as if the reader had done so.
fn plant(station: &Station, right: &str, wrong: &str) {
    let mut stored: Value = serde_json::from_str(&station.read(".bvs/as-read.json")).unwrap();
    let [right, wrong] = [right, wrong].map(|text| json!(text));
    let steps = stored[0]["procedures"][0]["steps"].as_array_mut().unwrap();
    let lines = steps
        .iter_mut()
        .flat_map(|it| it["lines"].as_array_mut().unwrap());
    let mut values = lines.flat_map(|it| it["values"].as_array_mut().unwrap());
    let value = values.find(|it| it["reading"]["text"] == right).unwrap();
    value["reading"]["text"] = wrong.clone();
    value["reading"]["raw"] = wrong;
    value["reading"]["confidence"] = json!(1);
    fs::write(station.path(".bvs/as-read.json"), stored.to_string()).unwrap();
}

#[test]
fn a_planted_misreading_is_found_on_the_carpet_and_counted() {
    let station = Station::of(&project("scans/boskerk.pdf"));
    plant(&station, "8L", "3L");
    let server = station.serve();
    let browser = Browser::start("en");
    browser.open(&server.url("boskerk/review.html"));
    browser.click("a.to-carpet");
    browser.wait_until(AT_REST);
    let cells = browser.texts(".tile").len();

    // The least sure crop comes first.
    assert_eq!(browser.texts(".alike h2")[0], "3L");
    browser.assert_accessible();
    browser.click(".tile");
    browser.assert_accessible();
    browser.press(&format!("8L{ENTER}"));
    browser.wait_until(&format!(
        "document.querySelector('.tile.seen') && {AT_REST}"
    ));
    let screens = browser.texts(".screen").len();
    for _ in 0..3 * screens {
        browser.press(ENTER);
        browser.wait_until(AT_REST);
    }
    assert_eq!(browser.texts(".tile.seen").len(), cells);
    let rows = station.corrections();
    assert_eq!([&rows[0]["before"], &rows[0]["after"]], ["3L", "8L"]);
    assert_eq!(rows.len(), 1 + screens);

    let report = succeeded(station.correct(&["--progress"]));
    let figures = format!("checked: {cells} of {cells}. Misread: 1 of {cells} (");
    assert!(report.contains(&figures), "{report}");
    browser.open(&server.url(""));
    assert!(browser.texts("#reader")[0].contains(&figures));
    assert_eq!(browser.texts("a.to-carpet").len(), 1);
    browser.assert_accessible();
    assert_eq!(browser.errors(), [""; 0]);
}
