//! A document's page as a whole.

use std::collections::BTreeMap;

use maud::{Markup, html};
use serde::Serialize;

use super::frame::{
    self, CARPET_PAGE, anchor, carpet_link, counted, how_to_edit, routes_that_run, said, say,
    title, to_do, to_do_with_words,
};
use super::review::{Editor, Review};
use super::sheet::SheetView;
use super::source::{number, viewer};
use super::status::{status_badge, without_findings};
use super::summary::{Summary, ToDo};
use crate::domain::regulation::{Passage, ProcedureId, Reading, Role, Severity, Status};
use crate::model::Reported;
use crate::read::input::sha256;
use crate::review::corrections::Slot;

/// What the script needs to bring a page up to date.
#[derive(Serialize)]
pub struct Update {
    revision: String,
    figures: String,
    offers: String,
    /// Each after its [`fingerprint`].
    sections: Vec<(String, String)>,
}

/// Stands for a section, so that the script parses only those that have changed.
fn fingerprint(section: &Markup) -> String {
    format!("{:.16}", sha256(section.0.as_bytes()))
}

impl Review<'_> {
    pub fn update(&self, editor: &Editor) -> Update {
        let sections = self.sections().into_iter();
        Update {
            revision: editor.revision.to_owned(),
            figures: self.figures().into_string(),
            offers: editor.offers(self).into_string(),
            sections: sections
                .map(|section| (fingerprint(&section), section.into_string()))
                .collect(),
        }
    }

    pub fn page(&self) -> String {
        let Summary {
            station, document, ..
        } = &self.summary;
        let name = station.as_ref().unwrap_or(document);
        let sections = self.sections();
        let prints: Vec<_> = sections
            .iter()
            .filter(|_| self.editor.is_some())
            .map(fingerprint)
            .collect();
        let bar = html! {
            a.back href="../index.html" { "← " (say("Documents", "Documenten")) }
            a.name href="#contents" { (name) }
            (self.figures())
            span.gap {}
            @if let Some(editor) = self.editor { (editor.group.buttons()) (editor.buttons()) }
        };
        let body = html! {
            main data-revision=[self.editor.map(|editor| editor.revision)]
                data-prints=[self.editor.map(|_| prints.join(" "))]
            {
                @for section in &sections { (section) }
            }
            @if let Some(editor) = self.editor { (editor.group.tools()) }
            (viewer())
            @if let Some(editor) = self.editor { (editor.tools(self)) }
        };
        frame::page(name, bar, body)
    }

    fn figures(&self) -> Markup {
        let Summary {
            routes,
            routes_that_run: running,
            ..
        } = self.summary;
        html! {
            span #figures.figures data-running=(running) {
                @if routes > 0 { span { (routes_that_run(running, routes)) } }
                (to_do_with_words(ToDo::of([&self.summary]), "../"))
                (without_findings(&self.summary))
            }
        }
    }

    fn sections(&self) -> Vec<Markup> {
        let mut findings: BTreeMap<Option<&ProcedureId>, Vec<&Reported>> = BTreeMap::new();
        for reported in &self.assessment.findings {
            let id = reported.finding.cell.as_ref().map(|cell| &cell.procedure);
            let id = id.filter(|id| self.regulation.procedure(id).is_some());
            findings.entry(id).or_default().push(reported);
        }
        let sheets: Vec<SheetView> = (self.regulation.procedures.iter())
            .map(|it| SheetView::new(self, it, findings.remove(&Some(&it.id)).unwrap_or_default()))
            .collect();

        let mut sections = vec![self.contents(&sheets)];
        sections.extend(findings.get(&None).map(|general| self.general(general)));
        for (index, sheet) in sheets.iter().enumerate() {
            sections.push(sheet.section(sheets.get(index + 1).and_then(SheetView::start)));
        }
        sections.extend([self.passages(), self.decisions()]);
        sections.retain(|section| !section.0.is_empty());
        sections
    }

    /// The findings that belong to no procedure.
    fn general(&self, findings: &[&Reported]) -> Markup {
        html! {
            section #general.narrow {
                h2 { (say("About the document", "Over het document")) }
                @for reported in findings.iter().filter(|it| it.finding.needs_a_look()) {
                    (self.card(reported))
                }
                (self.notes(findings, false))
            }
        }
    }

    fn contents(&self, sheets: &[SheetView]) -> Markup {
        let summary = &self.summary;
        html! {
            section #contents.narrow {
                @let station = summary.station.as_ref().map(|name| Reading::added(name, Status::Read));
                h1 {
                    (self.cell(Slot::Station, station.as_ref()))
                    @if station.is_none() { span.absent { (summary.document) } }
                }
                p.figures {
                    span { (summary.document) }
                    @if summary.pages > 0 { span { (counted(summary.pages, ["page", "pages"], ["pagina", "pagina’s"])) } }
                    span { (counted(summary.procedures, ["procedure", "procedures"], ["procedure", "procedures"])) }
                    span.progress { (said(&summary.progress().in_words())) }
                    @if summary.pages > 0 && self.editor.is_some_and(|it| it.group.home.is_none()) { (carpet_link(CARPET_PAGE)) }
                }
                @match self.editor {
                    Some(editor) => (editor.group.introduction(&summary.document, editor.introduction())),
                    None => (how_to_edit()),
                }
                @if !sheets.is_empty() {
                    table.list {
                        thead { tr {
                            th { (say("Procedure", "Procedure")) }
                            th { "Post" }
                            th { (say("Needs a look", "Na te kijken")) }
                            th { (say("Routes that run", "Rijwegen die lopen")) }
                            th { "Status" }
                        } }
                        tbody { @for sheet in sheets {
                            tr {
                                td { a href={ "#" (anchor(sheet.procedure)) } { (title(sheet.procedure)) } }
                                td { @if let Some(post) = &sheet.procedure.post { (post.text) } }
                                td { (to_do(sheet.count(Severity::Error), sheet.count(Severity::Doubt))) }
                                td { (sheet.score()) }
                                td { (status_badge(sheet.procedure.status())) }
                            }
                        } }
                    }
                }
                p.hint.legend {
                    span.repaired { (say("repaired", "hersteld")) }
                    span.inferred { (say("place inferred", "plaats afgeleid")) }
                    span.corrected { (say("corrected", "verbeterd")) }
                    span { (say("printed", "gedrukt")) " " span.meant { (say("meant", "bedoeld")) } }
                }
            }
        }
    }

    /// The text outside the procedures, beside its source.
    fn passages(&self) -> Markup {
        let numbered = self.regulation.passages.iter().enumerate();
        let (apart, running): (Vec<_>, Vec<_>) = numbered.partition(|(_, it)| {
            matches!(it.role, Role::Furniture | Role::Drawing | Role::Unplaced)
        });
        let list = |passages: &[(usize, &Passage)]| {
            let origins = passages
                .iter()
                .flat_map(|(_, it)| &it.readings)
                .flat_map(|it| &it.origins);
            let places = origins.copied().map(number).collect();
            html! {
                div.pair {
                    div.text.paper { @for (index, passage) in passages { (self.passage(*index, passage)) } }
                    aside.source { (self.source.pane(&places, &[])) }
                }
            }
        };
        html! {
            @if !self.regulation.passages.is_empty() {
                section #text {
                    h2 { (say("Other text", "Overige tekst")) }
                    @if !running.is_empty() { (list(&running)) }
                    @if !apart.is_empty() {
                        details {
                            summary { (say("Captions, lettering and text without a place", "Koppen, bijschriften en tekst zonder plaats")) " (" (apart.len()) ")" }
                            (list(&apart))
                        }
                    }
                    (self.repairs(None, self.regulation.passages.iter().enumerate().flat_map(|(index, it)| {
                        it.readings.iter().enumerate().map(move |(cell, reading)| (None, Slot::Passage(index, cell), reading))
                    })))
                }
            }
        }
    }

    fn passage(&self, index: usize, passage: &Passage) -> Markup {
        html! {
            div.passage.(passage.role).withdrawn[passage.withdrawn] {
                @for (cell, reading) in passage.readings.iter().enumerate() {
                    (self.cell(Slot::Passage(index, cell), Some(reading)))
                }
            }
        }
    }
}
