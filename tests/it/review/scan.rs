//! Scans in a browser: the walkthrough, and the viewer.

use super::keyboard::{ALL_RUN, cell, decisions};
use super::*;
use crate::browser::{Browser, ENTER};
use crate::support::project;

const MARK: &str = ".source i.here";

/// The keys that the walkthrough says to press, in its order.
fn keys_of_the_walkthrough() -> Vec<String> {
    let text = fs::read_to_string(project("docs/walkthrough.md")).unwrap();
    let text = text.replace('\n', " ").replace("Press `", "press `");
    let keys = text.split("press `").skip(1);
    keys.map(|rest| {
        rest.split('`')
            .next()
            .unwrap()
            .to_lowercase()
            .replace("enter", ENTER)
    })
    .collect()
}

#[test]
fn the_walkthrough_ends_with_the_true_value() {
    let station = Station::of(&project("scans/boskerk.pdf"));
    let server = station.serve_with(&[]);
    let browser = Browser::start("en");
    browser.open(&server.url(""));
    browser.click(".documents a");
    for key in keys_of_the_walkthrough() {
        if key == ENTER {
            browser.wait_until("document.querySelector('#name-question').open");
            browser.assert_accessible();
            browser.press("Anna");
        }
        browser.press(&key);
    }
    browser.wait_until(ALL_RUN);
    assert!(station.verdicts().iter().all(|verdict| verdict == "runs"));
    let [decision] = &station.corrections()[..] else {
        panic!("one decision was made");
    };
    let columns = ["who", "change", "step", "before", "after"].map(|name| &decision[name]);
    assert_eq!(columns, ["Anna", "misprint", "12", "66R", "16R"]);

    // The name is not asked again.
    browser.open(&server.url("boskerk/review.html"));
    browser.click(&cell("1", "line 1"));
    browser.press(&format!("T wekt B{ENTER}"));
    decisions(&browser, 2);
    assert_eq!(station.corrections()[1]["who"], "Anna");
    browser.press("?");
    browser.assert_accessible();
    assert_eq!(browser.errors(), [""; 0]);
}

#[test]
fn a_scan_is_studied_at_its_full_resolution() {
    let station = Station::of(&project("scans/drielo.tif"));
    let server = station.serve();
    let browser = Browser::start("nl");
    browser.open(&server.url("drielo/review.html"));
    let number = |expression: &str| browser.evaluate(expression).as_f64().unwrap();
    let of_port =
        |property: &str| number(&format!("document.querySelector('.scan-port').{property}"));
    let current = || browser.evaluate("document.querySelector('.cell.current')?.dataset.at ?? ''");

    browser.click(&cell("3", "line 1"));
    let chosen = current();
    browser.press(&format!("{ENTER}z++c"));
    browser.wait_until(
        "(page => page.querySelector('img').naturalWidth == parseInt(page.dataset.size))
            (document.querySelector('.source i.here').closest('.page'))",
    );
    assert!(of_port("scrollWidth") > 2.0 * of_port("clientWidth"));
    assert_ne!(
        browser.evaluate("getComputedStyle(document.querySelector('.scan-leaf img')).filter"),
        "none"
    );

    // Whichever way the page is turned, a click finds the cell that was marked there.
    for _ in 0..4 {
        browser.press("t");
        let point = browser.middle(MARK);
        browser.press("\u{e00c}\u{e00c}");
        assert_eq!(current(), "");
        browser.drag("mouse", &[[point; 2]]);
        assert_eq!(current(), chosen);
        browser.press("z");
    }

    let ([x, y], top, width) = (
        browser.middle(".scan-port"),
        of_port("scrollTop"),
        of_port("scrollWidth"),
    );
    browser.drag("mouse", &[[[x, y], [x, y - 60]]]);
    assert!((of_port("scrollTop") - top - 60.0).abs() < 2.0);
    browser.drag(
        "touch",
        &[[[x - 20, y], [x - 60, y]], [[x + 20, y], [x + 60, y]]],
    );
    assert!(of_port("scrollWidth") > 1.2 * width);

    let ([x, y], room) = (browser.middle(".scan-grip"), of_port("clientWidth"));
    browser.drag("mouse", &[[[x, y], [x - 200, y]]]);
    assert!(of_port("clientWidth") > room + 150.0);
    assert_eq!(browser.errors(), [""; 0]);

    browser.open_file(&station.path("review.html"));
    browser.click("[data-scan='+']");
    assert!(of_port("scrollWidth") > 1.4 * of_port("clientWidth"));
    browser.assert_accessible();
}
