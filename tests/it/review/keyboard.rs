//! The pages in a browser.

use super::*;
use crate::browser::{Browser, ENTER};
use crate::support::project;

pub const TAB: &str = "\u{e004}";
const DOWN: &str = "\u{e015}";

pub const ALL_RUN: &str = "!document.querySelector('.verdicts .badge:not(.runs)')";

pub fn decisions(browser: &Browser, count: usize) {
    browser.wait_until(&format!(
        "new Set([...document.querySelectorAll('#decisions [data-number]')].map(it => it.dataset.number)).size == {count}"
    ));
}

/// Chooses from the structure menu with the arrow keys.
fn mend(browser: &Browser, action: &str) {
    browser.press("s");
    browser.wait_until("document.querySelector('#structure').open");
    for _ in browser.texts("#structure button") {
        if browser.evaluate("document.activeElement.dataset.do ?? ''") == action {
            return browser.press(ENTER);
        }
        browser.press(DOWN);
    }
    panic!("{action} is not offered");
}

pub fn cell(step: &str, name: &str) -> String {
    format!("[data-step='{step}'] [data-cell='{name}']")
}

#[test]
fn the_misprint_of_a_scan_is_mended_by_keyboard_and_stays_mended() {
    let station = Station::of(&project("scans/boskerk.pdf"));
    assert!(station.verdicts().contains(&"fails".into()));
    let misprint = station.finding("severity", "error");
    let server = station.serve();
    let browser = Browser::start("en");
    browser.open(&server.url(""));
    browser.click(".documents a");
    browser.wait_until("document.querySelector('.verdicts .fails')");

    for _ in browser.texts(".finding") {
        if browser.evaluate("document.activeElement.id") != misprint["id"] {
            browser.press("n");
        }
    }
    browser.wait_until("document.querySelector('.finding.current .crop img').naturalWidth");
    browser.press("p");
    browser.wait_until(ALL_RUN);
    assert_eq!(browser.errors(), [""; 0]);
    drop(server);

    // Of the whole output folder only the corrections are kept.
    let corrections = station.read("corrections.csv");
    fs::remove_dir_all(station.out()).unwrap();
    fs::create_dir_all(station.path("")).unwrap();
    fs::write(station.path("corrections.csv"), &corrections).unwrap();
    station.convert();
    assert!(station.verdicts().iter().all(|verdict| verdict == "runs"));
    assert_eq!(
        station.finding("id", &misprint["id"])["decision"],
        "as-printed"
    );
    browser.open_file(&station.path("review.html"));
    assert_eq!(browser.evaluate(ALL_RUN), true);
    assert_eq!(
        browser.texts(".sheet .meant"),
        [misprint["suggestion"].as_str()]
    );
    assert_eq!(browser.errors(), [""; 0]);
}

#[test]
fn a_finding_is_answered_undone_and_not_overwritten() {
    let station = Station::typed(
        "veld & 'horst' #1",
        &ARRIVAL.replacen("krukje om", "kruisje om", 1),
    );
    let server = station.serve();
    let browser = Browser::start("nl");
    browser.open(&server.url(""));
    browser.assert_accessible();
    browser.click(".documents a");
    assert_eq!(
        browser.texts(".verdicts .sign + span"),
        ["loopt", "loopt vast"]
    );

    browser.press("na");
    browser.wait_until(ALL_RUN);
    browser.press("u");
    decisions(&browser, 0);
    browser.press(&format!("ne52R{ENTER}"));
    browser.wait_until(ALL_RUN);

    browser.click(".repairs summary");
    browser.click(".repairs button");
    decisions(&browser, 2);
    assert_eq!(
        browser.texts(&cell("2", "line 1")),
        ["K legt kruisje om in veld"]
    );

    succeeded(station.correct(&["--undo"]));
    browser.click(&cell("1", "line 1 column 2"));
    browser.press(&format!("66{ENTER}"));
    browser.wait_until("document.querySelector('#status.refused')");
    assert!(browser.texts("#status")[0].contains("Niet opgeslagen: “66”"));
    decisions(&browser, 1);
    assert_eq!(station.corrections().len(), 1);
    browser.assert_accessible();
}

#[test]
fn a_corrected_word_is_offered_elsewhere() {
    let text = ARRIVAL.replace("veld 54", "veld 54 waardoor het lampje \"Zanbweer\" brandt");
    let station = Station::typed("veldhorst", &text);
    let server = station.serve();
    let browser = Browser::start("en");
    browser.open(&server.url("veldhorst/review.html"));
    browser.click(&cell("3", "line 1"));
    browser.press(&format!(
        "K legt krukje om in veld 54 waardoor het lampje \"Zandweer\" brandt{ENTER}"
    ));
    decisions(&browser, 1);
    browser.press(&format!("l{ENTER}"));
    decisions(&browser, 2);
    assert!(browser.texts(&cell("4", "line 1"))[0].contains("Zandweer"));
}

#[test]
fn a_sheet_is_retyped_and_rebuilt() {
    let station = Station::typed("veldhorst", ARRIVAL);
    let server = station.serve();
    let browser = Browser::start("en");
    browser.open(&server.url("veldhorst/review.html"));

    browser.click(&cell("1", "line 1 column 2"));
    browser.press(ENTER);
    mend(&browser, "add-column");
    browser.press(&format!("43{ENTER}"));
    decisions(&browser, 1);
    // Typed without waiting for the server.
    browser.click(&cell("1", "line 1 column 3"));
    browser.press(&format!("<{DOWN}53{ENTER}"));
    decisions(&browser, 3);
    browser.click(&cell("5", "line 1 column 2"));
    browser.press(&format!("52R{TAB}53{ENTER}"));
    decisions(&browser, 5);
    browser.click(&cell("6", "line 1 column 2"));
    browser.press(ENTER);
    mend(&browser, "widen-right");
    browser.wait_until(ALL_RUN);
    assert_eq!(station.verdicts(), ["runs"; 3]);

    mend(&browser, "add-step");
    browser.press(&format!("7 K legt krukje om in veld 55{ENTER}"));
    browser.wait_until(&format!("!({ALL_RUN})"));
    mend(&browser, "remove-step");
    browser.wait_until(ALL_RUN);
    assert_eq!(browser.errors(), [""; 0]);
}
