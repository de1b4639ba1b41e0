//! `index.html`: the documents, those with most left to do first.

use std::cmp::Reverse;

use maud::{Markup, html};

use super::frame::{
    self, CARPET_PAGE, WORDS_PAGE, carpet_link, counted, document_link, how_to_edit,
    routes_that_run, said, say, to_do_with_words,
};
use super::status::{progress_meter, without_findings};
use super::summary::{Progress, Summary, ToDo};
use crate::review::carpet::ReaderScore;

/// `index.html`, given the documents and the inputs that could not be read, with the cause.
pub fn index_page(documents: &[Summary], failures: &[(String, String)]) -> String {
    let mut ranked: Vec<&Summary> = documents.iter().collect();
    ranked.sort_by_cached_key(|&it| {
        let stuck = it.routes.saturating_sub(it.routes_that_run);
        let unread = it.procedures.saturating_sub(it.progress().proofread);
        (
            Reverse((ToDo::of([it]).total(), it.errors, stuck, unread)),
            &it.document,
        )
    });
    let total = |figure: fn(&Summary) -> usize| documents.iter().map(figure).sum::<usize>();

    let body = html! {
        main.narrow {
            h1 { (say("What is left to do", "Wat er nog te doen is")) }
            p.figures {
                span { (counted(documents.len(), ["document", "documents"], ["document", "documenten"])) }
                span { (routes_that_run(total(|it| it.routes_that_run), total(|it| it.routes))) }
                (to_do_with_words(ToDo::of(documents), ""))
            }
            div.overall { (progress_meter(Progress::of(documents))) }
            @if let Some(score) = ReaderScore::total(documents.iter().map(|it| it.reader)).in_words() {
                p #reader { (said(&score)) }
            }
            (how_to_edit())
            @if !failures.is_empty() {
                section.failures {
                    h2 { (say("Could not be read", "Kon niet worden gelezen")) }
                    ul { @for (name, cause) in failures { li { b { (name) } " " span lang="en" { (cause) } } } }
                }
            }
            table.list.documents {
                thead { tr {
                    th { (say("Document", "Document")) }
                    th { (say("Needs a look", "Na te kijken")) }
                    th { (say("Routes", "Rijwegen")) }
                    th { (say("Proofread", "Proefgelezen")) }
                } }
                tbody { @for summary in ranked { (row(summary)) } }
            }
            p.hint {
                (say(
                    "A route runs when every step of it can be carried out on a model of the \
                     apparatus. An error stops a route; a doubt is a reading that someone should check.",
                    "Een rijweg loopt als elke handeling op een model van de toestellen kan worden \
                     verricht. Op een fout loopt een rijweg vast; een twijfel is een lezing die \
                     iemand moet nakijken.",
                ))
            }
            p.hint {
                (say(
                    "A document gets its tick when every sheet is proofread, every route runs and no finding is open.",
                    "Een document krijgt pas een vinkje als alle bladen zijn proefgelezen, alle rijwegen lopen en er geen bevinding meer openstaat.",
                ))
            }
            p.hint {
                a href=(WORDS_PAGE) { (say("Unknown and taught words", "Onbekende en aangeleerde woorden")) } ". "
                (say("One answer there holds for every document.", "Eén antwoord daar geldt voor alle documenten."))
            }
            p.hint {
                (say("For a spreadsheet:", "Voor een spreadsheet:"))
                @for file in ["findings.csv", "runs.csv", "actions.csv"] { " " a href=(file) { (file) } }
            }
        }
    };
    frame::page("Review", html! { b.name { "bvs" } span.gap {} }, body)
}

fn row(summary: &Summary) -> Markup {
    let link = document_link(&summary.document);
    let Summary {
        routes,
        routes_that_run: running,
        routes_incomplete: incomplete,
        ..
    } = *summary;
    let failing = routes.saturating_sub(running + incomplete);
    html! {
        tr {
            td {
                a.title href=(link) { (summary.station.as_ref().unwrap_or(&summary.document)) }
                small {
                    (summary.document) " · "
                    @if summary.pages > 0 {
                        (counted(summary.pages, ["page", "pages"], ["pagina", "pagina’s"]))
                    } @else {
                        (say("transcript", "transcriptie"))
                    }
                    " · " (counted(summary.procedures, ["procedure", "procedures"], ["procedure", "procedures"]))
                }
            }
            td {
                (to_do_with_words(ToDo::of([summary]), ""))
                (without_findings(summary))
            }
            td {
                @if routes == 0 {
                    small { (say("no routes", "geen rijwegen")) }
                } @else {
                    div.meter aria-hidden="true" {
                        @for (class, count) in [("runs", running), ("incomplete", incomplete), ("fails", failing)] {
                            @if count > 0 { span.(class) style={ "flex:" (count) } {} }
                        }
                    }
                    small {
                        (routes_that_run(running, routes))
                        @if incomplete > 0 { ", " (incomplete) " " (say("incomplete", "onvolledig")) }
                        @if failing > 0 { ", " (counted(failing, ["fails", "fail"], ["loopt vast", "lopen vast"])) }
                    }
                }
            }
            td {
                (progress_meter(summary.progress()))
                @if summary.pages > 0 {
                    small.to-carpet {
                        (carpet_link(&link.replace("/review.html", &format!("/{CARPET_PAGE}"))))
                        @if summary.reader.cells > 0 { " (" (summary.reader.seen) "/" (summary.reader.cells) ")" }
                    }
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn documents_with_most_left_to_do_come_first() {
        let document = |name: &str, errors, doubts| Summary {
            document: name.into(),
            errors,
            doubts,
            ..Summary::default()
        };
        let documents = [
            document("done", 0, 0),
            document("faint", 0, 2),
            document("a:<b>#", 1, 1),
            document("worst", 2, 9),
        ];
        let page = index_page(&documents, &[]);
        let links: Vec<_> = page
            .split("href=\"./")
            .skip(1)
            .filter_map(|rest| rest.split('/').next())
            .collect();
        assert_eq!(links, ["worst", "a%3A%3Cb%3E%23", "faint", "done"]);
    }
}
