//! What all the pages share.

use maud::{DOCTYPE, Markup, PreEscaped, html};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};

use super::summary::ToDo;
use super::typeset;
use crate::domain::regulation::{Message, Procedure, Severity};
use crate::interpret::grammar::fold;
use crate::model::Verdict;
use crate::read::input::sha256;

/// The page of the unknown words, beside the index.
pub const WORDS_PAGE: &str = "words.html";

/// Beside a document's page. Only the server makes it.
pub const CARPET_PAGE: &str = "carpet.html";

const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b'.');

/// From the index to a document's page.
pub fn document_link(document: &str) -> String {
    format!("./{}/review.html", utf8_percent_encode(document, ESCAPED))
}

pub fn carpet_link(href: &str) -> Markup {
    html! { a.to-carpet href=(href) { (say("Check the values side by side", "Waarden naast elkaar controleren")) } }
}

/// The id of a word on the page of the unknown words.
pub fn word_anchor(words: &str) -> String {
    format!("w-{:.12}", sha256(fold(words).as_bytes()))
}

/// A text in both languages, of which the page shows one.
pub fn say(en: &str, nl: &str) -> Markup {
    html! { span.en { (en) } span.nl { (nl) } }
}

pub fn said(message: &Message) -> Markup {
    say(&message.en, &message.nl)
}

/// A number with its noun, given as singular and plural.
pub fn counted(count: usize, en: [&str; 2], nl: [&str; 2]) -> Markup {
    let form = usize::from(count != 1);
    html! { (count) " " (say(en[form], nl[form])) }
}

/// A state as a sign and a word, so that it never rests on its colour.
pub fn badge(class: &str, sign: &str, words: Markup) -> Markup {
    html! { span.badge.(class) { span.sign aria-hidden="true" { (sign) } " " span { (words) } } }
}

pub fn verdict_badge(verdict: Verdict) -> Markup {
    match verdict {
        Verdict::Runs => badge("runs", "✓", say("runs", "loopt")),
        Verdict::Incomplete => badge("incomplete", "…", say("incomplete", "onvolledig")),
        Verdict::Fails => badge("fails", "✕", say("fails", "loopt vast")),
    }
}

pub fn severity_badge(severity: Severity) -> Markup {
    match severity {
        Severity::Error => badge("error", "!", say("Error", "Fout")),
        Severity::Doubt => badge("doubt", "?", say("Doubt", "Twijfel")),
        Severity::Note => badge("note", "i", say("Note", "Opmerking")),
    }
}

/// The errors and doubts that are open.
pub fn to_do(errors: usize, doubts: usize) -> Markup {
    html! {
        @if errors > 0 {
            (badge("error", "!", counted(errors, ["error", "errors"], ["fout", "fouten"]))) " "
        }
        @if doubts > 0 {
            (badge("doubt", "?", counted(doubts, ["doubt", "doubts"], ["twijfel", "twijfels"])))
        }
    }
}

/// The same with the unknown words, which link to their page in the folder `root`.
pub fn to_do_with_words(left: ToDo, root: &str) -> Markup {
    let nouns = (
        ["unknown word", "unknown words"],
        ["onbekend woord", "onbekende woorden"],
    );
    html! {
        (to_do(left.errors, left.doubts))
        @if left.words > 0 {
            " " a.unknown href={ (root) (WORDS_PAGE) } {
                (badge("doubt", "?", counted(left.words, nouns.0, nouns.1)))
            }
        }
    }
}

pub fn all_done() -> Markup {
    badge("runs", "✓", say("nothing to look at", "niets na te kijken"))
}

pub fn routes_that_run(running: usize, all: usize) -> Markup {
    say(
        &format!("{running} of {all} routes run"),
        &format!("{running} van {all} rijwegen lopen"),
    )
}

pub fn how_to_edit() -> Markup {
    html! {
        p.hint.unserved {
            (say("To correct these pages, run", "Wilt u deze pagina’s verbeteren? Start dan"))
            " " code { "bvs review " (say("FOLDER", "MAP")) } " "
            (say("on this output folder.", "met deze uitvoermap."))
        }
    }
}

pub fn key(name: &str) -> Markup {
    html! { kbd { (name) } }
}

pub fn title(procedure: &Procedure) -> Markup {
    match &procedure.title {
        Some(title) => typeset(title.meant()),
        None => say("(no title)", "(geen titel)"),
    }
}

pub fn anchor(procedure: &Procedure) -> String {
    format!("p-{}", procedure.id)
}

/// Any page, of the review or of the site.
pub fn html_document(title: &str, icon: &str, head: Markup, body: Markup) -> String {
    let page = html! {
        (DOCTYPE)
        html lang="en" {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                link rel="icon" href=(icon);
                title { (title) }
                (head)
            }
            body { (body) }
        }
    };
    page.into_string()
}

pub fn page(title: &str, bar: Markup, body: Markup) -> String {
    let head = html! {
        style { (PreEscaped(include_str!("assets/page.css"))) (PreEscaped(include_str!("assets/status.css"))) }
        script { (PreEscaped(include_str!("assets/page.js"))) }
    };
    let body = html! {
        header.bar {
            (bar)
            button #language.quiet type="button" { (say("Nederlands", "English")) }
        }
        (body)
    };
    html_document(&format!("{title} · bvs"), "data:,", head, body)
}
