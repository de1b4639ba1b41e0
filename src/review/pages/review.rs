//! A document's page as a whole.

use std::collections::BTreeMap;

use maud::{Markup, html};

use super::editor::fingerprint;
use super::frame::{self, all_done, counted, how_to_edit, routes_that_run, say, to_do};
use super::sheet::{Sheet, title};
use super::source::{Source, locator, number};
use super::{Editor, Summary, typeset};
use crate::domain::origin::Origin;
use crate::domain::regulation::{
    Passage, ProcedureId, Reading, Regulation, Role, Severity, Status,
};
use crate::model::{Assessment, Reported};
use crate::review::corrections::Slot;

pub struct Review<'a> {
    pub regulation: &'a Regulation,
    pub assessment: &'a Assessment,
    pub source: Source<'a>,
    summary: Summary,
    pub editor: Option<&'a Editor<'a>>,
}

impl<'a> Review<'a> {
    pub fn new(
        regulation: &'a Regulation,
        assessment: &'a Assessment,
        transcript: Option<&str>,
        editor: Option<&'a Editor>,
    ) -> Self {
        Self {
            regulation,
            assessment,
            source: Source::new(regulation, transcript),
            summary: Summary::of(regulation, assessment),
            editor,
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
            @if let Some(editor) = self.editor { (editor.buttons()) }
        };
        let body = html! {
            main data-revision=[self.editor.map(|editor| editor.revision)]
                data-prints=[self.editor.map(|_| prints.join(" "))]
            {
                @for section in &sections { (section) }
            }
            @if let Some(editor) = self.editor { (editor.tools(self)) }
        };
        frame::page(name, bar, body)
    }

    pub fn figures(&self) -> Markup {
        let Summary {
            routes,
            routes_that_run: running,
            errors,
            doubts,
            ..
        } = self.summary;
        html! {
            span #figures.figures data-running=(running) {
                @if routes > 0 { span { (routes_that_run(running, routes)) } }
                (to_do(errors, doubts))
                @if errors + doubts == 0 { (all_done()) }
            }
        }
    }

    pub fn sections(&self) -> Vec<Markup> {
        let mut findings: BTreeMap<Option<&ProcedureId>, Vec<&Reported>> = BTreeMap::new();
        for reported in &self.assessment.findings {
            let id = reported.finding.cell.as_ref().map(|cell| &cell.procedure);
            let id = id.filter(|id| self.regulation.procedure(id).is_some());
            findings.entry(id).or_default().push(reported);
        }
        let sheets: Vec<Sheet> = (self.regulation.procedures.iter())
            .map(|it| Sheet::new(self, it, findings.remove(&Some(&it.id)).unwrap_or_default()))
            .collect();

        let mut sections = vec![self.contents(&sheets)];
        sections.extend(findings.get(&None).map(|general| self.general(general)));
        for (index, sheet) in sheets.iter().enumerate() {
            sections.push(sheet.section(sheets.get(index + 1).and_then(Sheet::start)));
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

    fn contents(&self, sheets: &[Sheet]) -> Markup {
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
                }
                @match self.editor {
                    Some(editor) => (editor.introduction()),
                    None => (how_to_edit()),
                }
                @if !sheets.is_empty() {
                    table.list {
                        thead { tr {
                            th { (say("Procedure", "Procedure")) }
                            th { "Post" }
                            th { (say("Needs a look", "Na te kijken")) }
                            th { (say("Routes that run", "Rijwegen die lopen")) }
                        } }
                        tbody { @for sheet in sheets {
                            tr {
                                td { a href={ "#" (sheet.anchor()) } { (title(sheet.procedure)) } }
                                td { @if let Some(post) = &sheet.procedure.post { (post.text) } }
                                td { (to_do(sheet.count(Severity::Error), sheet.count(Severity::Doubt))) }
                                td { (sheet.score()) }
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

    /// A reading as it stands on the sheet, and as the editor's script needs it.
    pub fn cell(&self, slot: Slot, reading: Option<&Reading>) -> Markup {
        let editable = reading.filter(|_| self.editor.is_some());
        let status = reading
            .map(|it| it.status)
            .filter(|status| *status != Status::Read);
        html! {
            div class={ "cell" @if let Some(status) = status { " " (status) } }
                data-cell=[self.editor.map(|_| slot)]
                data-text=[editable.map(|it| &it.text)]
                data-meant=[editable.and_then(|it| it.intended.as_ref())]
                data-at=[editable.and_then(|it| locator(&it.origins))]
                title=[reading.filter(|it| status.is_some() && it.raw != it.text).map(|it| &it.raw)]
            {
                @if let Some(reading) = reading { (printed_and_meant(reading)) }
            }
        }
    }
}

/// After a misprint come the words that were meant.
fn printed_and_meant(reading: &Reading) -> Markup {
    html! {
        (typeset(&reading.text))
        @if let Some(intended) = &reading.intended {
            " " span.meant { (typeset(&super::card::difference(&reading.text, intended).1)) }
        }
    }
}

pub fn origins<'a>(readings: impl IntoIterator<Item = &'a Reading>) -> Vec<Origin> {
    readings
        .into_iter()
        .flat_map(|reading| &reading.origins)
        .copied()
        .collect()
}
