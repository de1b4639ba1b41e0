//! What all pages share.

use maud::{Markup, html};

use crate::model::Verdict;
use crate::review::pages::{Summary, html_document, typeset};
use crate::write::dataset::Metadata;
use crate::write::dataset::metadata::{is_web_address, one_line};

/// The way from a station's pages to the payload's root.
pub const UP: &str = "../../";

/// A semaphore, which also spares the browser a request for an icon that is not there.
const ICON: &str = "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16'%3E\
%3Cpath d='M3 1v15' stroke='%23444' stroke-width='2'/%3E%3Cpath d='M3 9l9-5' stroke='%23c22' stroke-width='3'/%3E\
%3Ccircle cx='12' cy='4' r='3' fill='%23c22'/%3E%3C/svg%3E";

/// `root` is the way from the page to the payload's root.
pub fn page(metadata: &Metadata, root: &str, title: &str, body: Markup) -> String {
    let head = html! { link rel="stylesheet" href={ (root) "site/site.css" }; };
    let body = html! {
        (body)
        footer {
            @for (caption, value) in metadata.credits() {
                span {
                    (caption) ": "
                    @if is_web_address(value) { a href=(value) { (value) } } @else { (value) }
                }
            }
            span { "Read by machine, and published with bvs " (env!("CARGO_PKG_VERSION")) }
        }
    };
    html_document(title, ICON, head, body)
}

pub fn search_box(root: &str) -> Markup {
    html! {
        form.search role="search" action={ (root) "index.html" } {
            input #query type="search" name="q" aria-label="Search"
                placeholder="Search a station, track, device or word";
        }
    }
}

/// A verdict in a sign and a word, so that it does not rest on colour.
pub fn verdict(verdict: Verdict) -> Markup {
    html! { span.verdict.(verdict) { (sign(verdict)) " " (verdict) } }
}

pub fn sign(verdict: Verdict) -> &'static str {
    match verdict {
        Verdict::Runs => "✓",
        Verdict::Incomplete => "?",
        Verdict::Fails => "✗",
    }
}

/// How many of a document's routes have each verdict.
pub fn tally(summary: &Summary) -> Markup {
    let failing =
        (summary.routes).saturating_sub(summary.routes_that_run + summary.routes_incomplete);
    let shares = [
        (Verdict::Runs, summary.routes_that_run, "running"),
        (Verdict::Incomplete, summary.routes_incomplete, "incomplete"),
        (Verdict::Fails, failing, "failing"),
    ];
    let shares = || shares.iter().filter(|(_, count, _)| *count > 0);
    html! {
        @if summary.routes > 0 { div.tally {
            div.bar aria-hidden="true" {
                @for (verdict, count, _) in shares() { i.(verdict) style={ "flex:" (count) } {} }
            }
            @for (verdict, count, word) in shares() { span { (sign(*verdict)) " " (count) " " (word) } " " }
        } }
        @if summary.procedures > 0 { p.quiet { (summary.progress().in_words().en) } }
    }
}

/// JSON that no text within it can end, or turn into HTML.
pub fn script_safe(value: &impl serde::Serialize) -> String {
    let json = serde_json::to_string(value).expect("plain data with text for keys is valid JSON");
    json.replace('<', "\\u003c")
}

/// A reading on one line, without the marks for raised, lowered and struck-out characters.
pub fn plain(text: &str) -> String {
    let html = typeset(text).into_string();
    // Tags and text take turns, since every angle bracket of the text is escaped.
    let escaped: String = html.split(['<', '>']).step_by(2).collect();
    one_line(&quick_xml::escape::unescape(&escaped).unwrap_or_default())
}
