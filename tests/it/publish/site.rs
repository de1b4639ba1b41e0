//! The site, opened from disk.

use super::*;
use crate::browser::Browser;

const ARROW_LEFT: &str = "\u{e012}";
const ARROW_RIGHT: &str = "\u{e014}";
const END: &str = "\u{e010}";

fn open(dataset: &TempDir) -> Browser {
    let browser = Browser::start("en");
    browser.open_file(&dataset.path().join("data/index.html"));
    browser
}

#[track_caller]
fn follow(browser: &Browser, link: &str, arrival: &str) {
    browser.click(link);
    browser.wait_until(&format!(
        "document.readyState == 'complete' && document.querySelector('{arrival}')"
    ));
}

/// How the drawing shows a device.
#[track_caller]
fn shown(browser: &Browser, post: &str, kind: &str, name: &str) -> String {
    let part = format!("[data-post='{post}'][data-kind='{kind}'][data-name='{name}']");
    let data = format!("document.querySelector({}).dataset", json!(part));
    let state = browser.evaluate(&format!("`${{{data}.is}} ${{{data}.side}}`.trim()"));
    state.as_str().unwrap().to_owned()
}

#[test]
fn a_route_is_played_to_its_end_and_back() {
    let dataset = published(&[converted(&transcript()).path()], &[]);
    let browser = open(&dataset);
    follow(&browser, ".cards a", ".sheets");
    follow(&browser, ".sheets .chip", "#trace li");
    let state = || {
        let parts = [
            ("A", "krukje", "71"),
            ("T", "venster", "81"),
            ("T", "handel", "91"),
            ("", "signal", "91"),
        ];
        parts.map(|(post, kind, name)| shown(&browser, post, kind, name))
    };
    let at_rest = ["normal", "blocked rood", "normal", "stop"];
    assert_eq!(state(), at_rest);

    browser.press(&ARROW_RIGHT.repeat(5));
    assert_eq!(state(), ["reversed left", "free wit", "reversed", "clear"]);
    assert_eq!(shown(&browser, "T", "lamp", "n. Zd"), "showing lit");
    let caption = browser.texts("#caption").concat();
    assert!(
        caption.contains("T reverses signal handel 91."),
        "{caption}"
    );
    assert!(caption.contains("legt om het seinhandel 91"), "{caption}");
    browser.press(ARROW_LEFT);
    assert_eq!(state(), ["reversed left", "free wit", "normal", "stop"]);

    for _ in 0..5 {
        browser.click("#next");
    }
    browser.click("#play");
    browser.wait_until("document.querySelector('#caption .runs')");
    assert_eq!(state(), at_rest);

    follow(
        &browser,
        "#routes .chip:last-child",
        "[data-kind=signal][data-name=\"92\"]",
    );
    browser.press(&ARROW_RIGHT.repeat(2));
    assert_eq!(shown(&browser, "A", "krukje", "71"), "reversed right");

    follow(&browser, ".tabs a", ".sheets");
    follow(&browser, ".sheets .chip.fails", "#trace li");
    browser.press(END);
    let caption = browser.texts("#caption").concat();
    assert!(
        caption.contains("fails") && caption.contains("98"),
        "{caption}"
    );
    assert_eq!(browser.errors(), [""; 0]);
}

#[test]
fn the_search_leads_to_a_device_and_its_steps_and_text_stays_text() {
    let markup = "</script><img src=x>";
    let out = converted_with("veenhoek.txt", "n. Zd", markup);
    let dataset = published(
        &[out.path()],
        &["--title", markup, "--source", "javascript:go()"],
    );
    let browser = open(&dataset);
    assert_eq!(browser.texts("h1"), [markup]);
    assert_eq!(browser.texts("footer a"), [""; 0]);

    browser.click("#query");
    browser.press("VEENHOEK venster 81");
    assert_eq!(browser.texts("#results a")[0], "venster 81 at T");
    follow(&browser, "#results a", ".device:target");
    assert_eq!(browser.texts(":target a"), ["3. release", "8. operate"]);
    follow(&browser, ":target a", "tbody:target");
    assert!(
        browser
            .texts(":target")
            .concat()
            .contains("bedient venster 71")
    );
    follow(&browser, ".sheet .chip", "#trace li");
    assert_eq!(browser.texts("img"), [""; 0]);

    follow(&browser, ".tabs [href='conflicts.html']", ".matrix");
    browser.click(".matrix .x");
    assert!(
        browser
            .texts("#conflict")
            .concat()
            .contains("krukje 71L at A")
    );
    assert_eq!(browser.errors(), [""; 0]);
}

#[test]
fn every_link_leads_somewhere_within_the_dataset() {
    let dataset = published(&[converted(&transcript()).path()], &[]);
    let link = regex::Regex::new(r##" (?:href|src|action)="([^"#]*)(?:#([^"]*))?""##).unwrap();
    for (path, bytes) in files(dataset.path()) {
        let page = dataset.path().join(&path);
        let text = String::from_utf8(bytes).unwrap();
        let is_page = path.extension() == Some(OsStr::new("html"));
        for found in link
            .captures_iter(&text)
            .filter(|f| is_page && !f[1].starts_with("data:"))
        {
            let target = match &found[1] {
                "" => page.clone(),
                file => page.with_file_name(file),
            };
            let content =
                fs::read_to_string(target).unwrap_or_else(|_| panic!("{path:?}:{}", &found[0]));
            let anchor = found
                .get(2)
                .map(|a| a.as_str())
                .filter(|a| !a.starts_with("route="));
            assert!(
                anchor.is_none_or(|a| content.contains(&format!("id=\"{a}\""))),
                "{path:?}:{}",
                &found[0]
            );
        }
    }
}
