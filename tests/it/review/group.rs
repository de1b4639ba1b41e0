//! Volunteers at home, and merging what they send back.

use serde_json::json;

use super::*;
use crate::browser::{Browser, ENTER};
use crate::support::project;

impl Station {
    fn export(&self) -> PathBuf {
        let page = self.folder.path().join("mailed.html");
        succeeded(bvs(&[&"export", &self.out(), &"-o", &page]));
        page
    }

    fn merge(&self, file: &Path) -> String {
        let output = self.correct(&["--from", file.to_str().unwrap()]);
        let said = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        assert_eq!(output.status.success(), !said.contains("error: "), "{said}");
        said
    }
}

/// Someone with a browser of their own, and no server.
struct Volunteer {
    browser: Browser,
    downloads: tempfile::TempDir,
}

impl Volunteer {
    fn opens(page: &Path, language: &str, name: &str) -> Self {
        let (browser, downloads) = (Browser::start(language), tempfile::tempdir().unwrap());
        browser.download_to(downloads.path());
        browser.open_file(page);
        browser.click("#who");
        browser.press(&format!("{name}{ENTER}"));
        Self { browser, downloads }
    }

    #[track_caller]
    fn has_decided(&self, count: usize) {
        let rows = "document.querySelectorAll('#decisions button').length";
        self.browser.wait_until(&format!("{rows} == {count}"));
    }

    fn types(&self, step: &str, slot: &str, text: &str) {
        (self.browser).click(&format!("[data-step='{step}'] [data-cell='{slot}']"));
        self.browser.press(&format!("{text}{ENTER}"));
    }

    /// The last sheet.
    fn proofreads(&self) {
        let sheet = self
            .browser
            .evaluate("[...document.querySelectorAll('.procedure')].at(-1).id");
        let sheet = sheet.as_str().unwrap();
        self.browser.click(&format!("#{sheet} [data-do=proofread]"));
    }

    fn saves(&self, name: &str) -> PathBuf {
        self.browser.click("#hand-in");
        let file = self.downloads.path().join(name);
        self.browser.wait_for_file(&file);
        assert_eq!(self.browser.errors(), [""; 0]);
        file
    }
}

/// A sound sheet, with devices of its own.
fn sheet_for(place: &str, tens: u8) -> String {
    let (handles, knobs) = (
        format!("\t{tens}1\t{tens}2"),
        format!("\t{tens}3L\t{tens}3R"),
    );
    format!(
        "Station Veldhorst\t\tPost K\t\tMedewerking met:
naar {place} van de sporen 41 en 42\t\t\t\t
\tbij vertrek van spoor\t41\t42\t
1\tK legt handel om in veld{handles}\t
2\tK legt krukje om in veld{knobs}\t
3\tK legt krukje normaal in veld{knobs}\t
4\tK legt handel normaal in veld{handles}\t

"
    )
}

fn two_sheets() -> String {
    ARRIVAL.to_owned() + &sheet_for("Zandweer", 7)
}

#[test]
fn two_volunteers_work_from_disk_and_their_disagreement_is_shown_and_settled() {
    let station = Station::typed("veldhorst", &two_sheets());
    let page = station.export();

    let anna = Volunteer::opens(&page, "nl", "Anna");
    assert!(anna.browser.texts(".group")[0].contains("opnieuw doorgerekend"));
    anna.browser.press("na");
    anna.has_decided(1);
    assert_eq!(anna.browser.texts(".finding"), [""; 0]);
    anna.types("3", "line 1", "een vergissing");
    anna.has_decided(2);
    anna.browser.press("u");
    anna.has_decided(1);
    anna.proofreads();
    anna.has_decided(2);
    // She closes the page, and comes back to it.
    anna.browser.open("about:blank");
    anna.browser.open_file(&page);
    anna.has_decided(2);
    assert_eq!(anna.browser.texts(".cell.corrected"), ["52R"]);
    anna.browser.assert_accessible();
    let annas = anna.saves("veldhorst-anna.json");
    assert!(fs::metadata(&annas).unwrap().len() < 4000);

    let bram = Volunteer::opens(&page, "en", "<b>Bram");
    bram.types("5", "line 1 column 2", "53R");
    bram.has_decided(1);
    bram.proofreads();
    bram.has_decided(2);
    let brams = bram.saves("veldhorst-b-bram.json");

    // Meanwhile a sheet has turned up before the others, and the coordinator has decided too.
    fs::write(&station.input, sheet_for("Oudega", 8) + &two_sheets()).unwrap();
    station.convert();
    succeeded(station.correct(&[
        "--cell",
        "station",
        "--value",
        "Veldhorst N.",
        "--who",
        "Cor",
    ]));

    assert!(station.merge(&annas).contains("2 decisions by Anna"));
    assert!(station.verdicts().iter().all(|verdict| verdict == "runs"));
    let server = station.serve();
    let coordinator = &anna.browser;
    coordinator.open(&server.url("veldhorst/review.html"));
    coordinator.choose_file("#returned", &brams);
    coordinator.wait_until("document.querySelector('.sides')");
    assert!(coordinator.texts("#status")[0].contains("1 verschil van mening"));
    let sides = coordinator.texts(".sides button");
    assert!(sides[0].contains("52R") && sides[0].contains("Anna"));
    assert!(sides[1].contains("53R") && sides[1].contains("<b>Bram"));
    assert_eq!(coordinator.texts(".cell.corrected"), [""; 0]);
    assert!(station.verdicts().contains(&"fails".into()));
    assert!(station.read("regulation.xml").contains("\"validated\""));
    coordinator.assert_accessible();

    coordinator.click(".sides button");
    coordinator.wait_until("!document.querySelector('.sides, .verdicts .fails')");
    assert_eq!(coordinator.errors(), [""; 0]);
    let settled = station.read("corrections.csv");
    for file in [&brams, &annas] {
        assert!(station.merge(file).contains("no new decisions"));
    }
    assert_eq!(station.read("corrections.csv"), settled);
    let sent: serde_json::Value = serde_json::from_slice(&fs::read(&annas).unwrap()).unwrap();
    let corrections = station.corrections();
    let kept = corrections.iter().find(|it| it["who"] == "Anna").unwrap();
    assert_eq!(json!(kept["when"]), sent["decisions"][0][0]["when"]);

    let other = Station::typed("oudega", &ARRIVAL.replace("Veldhorst", "Oudega"));
    assert!(other.merge(&annas).contains("decisions on Veldhorst"));
    let forced = other.correct(&["-d", "oudega", "--from", annas.to_str().unwrap()]);
    assert_eq!(forced.status.code(), Some(3));
    assert_eq!(other.corrections().len(), 0);
}

#[test]
fn a_sheet_that_was_changed_and_then_proofread_at_home_is_proofread_on_return() {
    let station = Station::typed("veldhorst", ARRIVAL);
    let page = station.export();
    let anna = Volunteer::opens(&page, "en", "Anna");
    anna.types("5", "label", "5a");
    anna.has_decided(1);
    anna.types("5", "line 1", "K legt het krukje weer normaal in het veld");
    anna.has_decided(2);
    anna.types("5", "line 1 column 2", "52R");
    anna.has_decided(3);
    anna.proofreads();
    anna.has_decided(4);
    let file = anna.saves("veldhorst-anna.json");

    // She goes on at another computer.
    anna.browser.evaluate("localStorage.clear()");
    anna.browser.open_file(&page);
    anna.has_decided(0);
    anna.browser.choose_file("#returned", &file);
    anna.has_decided(4);

    station.merge(&file);
    let xml = station.read("regulation.xml");
    assert!(xml.contains("\"proofread\"") && !xml.contains("correction-misfit"));
    assert!(xml.contains(">52R<") && xml.contains("weer normaal"));
}

#[test]
fn another_folders_corrections_are_merged_and_a_side_is_taken_from_the_shell() {
    let [ours, theirs] = [("Anna", "52R"), ("Bram", "53R")].map(|(who, value)| {
        let station = Station::typed("veldhorst", ARRIVAL);
        let id = &station.finding("severity", "error")["id"];
        succeeded(station.correct(&[id, "--value", value, "--who", who]));
        station
    });
    let said = ours.merge(&theirs.path("corrections.csv"));
    assert!(
        said.contains("1: Anna: \"52R\"\n  2: Bram: \"53R\""),
        "{said}"
    );
    assert_eq!(ours.finding("code", "disagreement")["severity"], "doubt");
    succeeded(ours.correct(&["--choose", "1"]));
    theirs.merge(&ours.path("corrections.csv"));
    assert_eq!(theirs.read("corrections.csv"), ours.read("corrections.csv"));
    assert_eq!(theirs.verdicts(), ["runs", "runs"]);
}

#[test]
fn the_page_that_the_server_exports_holds_its_scans() {
    let station = Station::of(&project("scans/boskerk.pdf"));
    let (server, browser) = (station.serve(), Browser::start("en"));
    let downloads = tempfile::tempdir().unwrap();
    browser.download_to(downloads.path());
    browser.open(&server.url("boskerk/review.html"));
    browser.click("#export");
    let page = downloads.path().join("boskerk.html");
    browser.wait_for_file(&page);
    drop(server);
    browser.open_file(&page);
    browser.press("n");
    browser.wait_until("document.querySelector('.finding.current .crop img').naturalWidth");
    let is_own = "[...document.images].every(it => it.src.startsWith('blob:'))";
    assert_eq!(browser.evaluate(is_own), true);
    assert_eq!(browser.errors(), [""; 0]);
}
