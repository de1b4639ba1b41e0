//! Retyping a sheet that has lost its columns.

use super::keyboard::{ALL_RUN, TAB, cell, decisions};
use super::*;
use crate::browser::{Browser, ENTER};

/// The tracks have slid down into the rows, and no value stands in its column.
const SCRAMBLED: &str = "\
Station Veldhorst\t\tPost K\tMedewerking met:
van Zandweer op de sporen Ia, IIa en 43\t\t\t
1\tK ontvangt wekkersein van M bij aankomst op spoor\tIa\t
2\tK legt handel om in veld\tIa, 61, 62\tII, 63
3\tK legt krukje om in veld\t52L\tII(6)
4\tK legt krukje om in veld 54\tIIa\t
5\tK legt krukje om in veld 55\tIIa\t
5a\tK legt krukje normaal in veld 55, 54\tIIa\t
6\tK legt krukje normaal in veld\t\tII(7)
7\tK legt handel normaal in veld\tIa, 62, 61\tII(7)

";

fn row(browser: &Browser, step: &str) -> Vec<String> {
    let cells = format!("document.querySelectorAll(\"[data-step='{step}'] td.value .cell\")");
    let texts = format!("[...{cells}].map(it => it.dataset.text ?? '')");
    serde_json::from_value(browser.evaluate(&texts)).unwrap()
}

/// Opens the page, and goes to the finding that the sheet is scrambled.
fn at_the_finding(station: &Station, server: &Server) -> Browser {
    let scrambled = station.finding("code", "scrambled");
    let browser = Browser::start("en");
    browser.open(&server.url("veldhorst/review.html"));
    for _ in browser.texts(".finding") {
        if browser.evaluate("document.activeElement.id") != scrambled["id"] {
            browser.press("n");
        }
    }
    browser
}

#[test]
fn only_what_is_not_known_is_typed() {
    let station = Station::typed("veldhorst", SCRAMBLED);
    let server = station.serve();
    let browser = at_the_finding(&station, &server);
    browser.press("e");
    assert_eq!(browser.evaluate("entry.value"), "Ia; IIa; 43");
    browser.press(ENTER);
    decisions(&browser, 1);
    browser.assert_accessible();

    // The source still has the 52L of step 3.
    browser.press(&format!("61, 62{TAB}63{TAB}<{TAB}{TAB}52R{TAB}53{TAB}"));
    decisions(&browser, 7);
    // Steps 4 to 5a name their krukje, and steps 6 and 7 undo steps 3 and 2.
    browser.press(&TAB.repeat(3));
    assert_eq!(browser.evaluate("entry.value"), "Ia, 62, 61");
    browser.press(&format!("62, 61{}", TAB.repeat(3)));
    decisions(&browser, 13);
    assert_eq!(row(&browser, "6"), ["52L", "52R", "53"]);
    assert_eq!(row(&browser, "7"), ["62, 61", "63"]);
    browser.press(ENTER);
    browser.wait_until(ALL_RUN);
    assert_eq!(station.verdicts(), ["runs"; 3]);
    assert_eq!(browser.errors(), [""; 0]);
}

#[test]
fn a_paste_is_one_decision_and_an_empty_grid_is_not_finished() {
    let station = Station::typed("veldhorst", SCRAMBLED);
    let server = station.serve();
    let browser = at_the_finding(&station, &server);
    browser.press("e");
    browser.paste("Ia\tIIa\r\n\"61,\n62\"\t63\r\n52L\t52R\r\n52L\t52R\r\n62, 61\t63\r\n");
    decisions(&browser, 1);
    assert_eq!(row(&browser, "2"), ["61, 62", "63"]);
    assert_eq!(row(&browser, "4"), ["", ""]);
    assert_eq!(row(&browser, "7"), ["62, 61", "63"]);

    browser.click(&cell("6", "line 1 column 2"));
    for (misfit, why) in [
        ("1\t2", "room for 1"),
        ("1\n2\n3", "room for 2"),
        ("6-aug\n7", "a date"),
    ] {
        browser.paste(misfit);
        browser.wait_until(&format!(
            "document.querySelector('#status.refused')?.innerText.includes('{why}')"
        ));
    }

    browser.press_with_control('z');
    decisions(&browser, 0);
    browser.click(".banner [data-do=unscramble]");
    browser
        .wait_until("document.querySelector('#status.refused')?.innerText.includes('no values')");
    assert_eq!(station.corrections(), []);
}
