//! The sheets as tables, and the list of them.

use std::collections::BTreeSet;

use maud::{Markup, html};

use super::findings;
use super::page::{UP, tally};
use super::station::{StationPages, Tab, short_title, step_anchor};
use crate::domain::regulation::{Part, Party, Procedure, Reading, Status, Step, Value};
use crate::domain::wording;
use crate::domain::wording::joined;
use crate::review::pages::{TableShape, TableView, typeset};
use crate::write::dataset::document::{CORRECTIONS, JSON};
use crate::write::dataset::inputs::REGULATION;

pub fn overview(station: &StationPages) -> Markup {
    let (document, procedures) = (station.document, &station.regulation.procedures);
    let mut posts: Vec<Option<Party>> = Vec::new();
    for post in procedures.iter().map(Procedure::own_post) {
        if !posts.contains(&post) {
            posts.push(post);
        }
    }
    html! {
        h1 { (station.name()) }
        (tally(&document.summary))
        @if !station.has_text() {
            p.quiet { "Facts only: the scans and the source's sentences are left out, and the sheets are worded in English from their actions." }
        }
        @if procedures.is_empty() { p {
            "This document has no tables of steps. "
            @if station.tabs().any(|tab| tab == Tab::Text) { a href=(Tab::Text.file()) { "Read its text" } }
        } }
        @for post in &posts {
            h2 { @match post { Some(post) => { "Sheets of post " (post) }, None => "Sheets" } }
            ul.sheets {
                @for procedure in procedures.iter().filter(|p| p.own_post() == *post) {
                    (entry(station, procedure))
                }
            }
        }
        @if !station.regulation.rules.is_empty() {
            h2 { "Rules from the prose" }
            ul { @for rule in &station.regulation.rules { li { (wording::rule(rule)) } } }
        }
        p.quiet {
            "Download this station: "
            a href={ (UP) (document.file(REGULATION)) } { "XML" } " · "
            a href={ (UP) (document.file(JSON)) } { "JSON" } " · "
            a href={ (UP) (document.file(CORRECTIONS)) } { "corrections" }
        }
    }
}

fn entry(station: &StationPages, procedure: &Procedure) -> Markup {
    html! {
        li {
            div {
                a href=(station.sheet_file(&procedure.id)) {
                    @match &procedure.title {
                        Some(title) => span lang=(station.language()) { (typeset(title.meant())) },
                        None => (wording::title(procedure)),
                    }
                }
                small { (joined([foot(procedure), procedure.status().name().en].iter().filter(|it| !it.is_empty()), " · ")) }
            }
            div.chips { @for route in procedure.route_numbers() { (station.route_chip(procedure, route)) } }
        }
    }
}

/// What the foot of its sheets says.
fn foot(procedure: &Procedure) -> String {
    let marks = procedure.sheets.iter().flat_map(|sheet| {
        let number = sheet
            .number
            .as_ref()
            .map(|number| format!("sheet {number}"));
        let amendment = sheet.amendment.map(|number| format!("amendment {number}"));
        [number, sheet.year.map(|year| year.to_string()), amendment]
    });
    joined(marks.flatten(), " · ")
}

pub fn page(station: &StationPages, procedure: &Procedure) -> String {
    let origins = procedure
        .steps
        .iter()
        .filter_map(|step| step.label.origin());
    let pages: BTreeSet<_> = origins.filter_map(|origin| origin.page()).collect();
    let scans = (pages.iter()).filter_map(|page| Some((page.0, station.document.scan(*page)?)));
    let content = html! {
        (station.heading(procedure))
        p.quiet {
            "Choose a track to play its route. Dotted values were inferred, repaired or corrected."
            @if procedure.scrambled { " " b { "The values of this sheet could not be put in their columns." } }
        }
        p.quiet {
            "Status: " b { (procedure.status().name().en) } "."
            @for given in &procedure.attestations {
                " " (given.who) " (" (given.status) ", " (given.when.split('T').next().unwrap_or_default()) ")"
                @if given.remark.is_empty() { "." } @else { ": " q { (given.remark) } }
            }
        }
        div.paper { (SiteTable { station, procedure }.table(TableShape::of(procedure))) }
        @for note in &procedure.footnotes {
            p.footnote lang="nl" { b { (note.mark) } " " (reading(&note.reading, Status::Read)) }
        }
        p.quiet { (foot(procedure)) }
        (findings::of_procedure(station, procedure))
        div.scans {
            @for (number, path) in scans {
                a href={ (UP) (path) } { img loading="lazy" src={ (UP) (path) } alt=""; "Scan of page " (number) }
            }
        }
    };
    station.page(Tab::Sheets, &short_title(procedure), content)
}

struct SiteTable<'a> {
    station: &'a StationPages<'a>,
    procedure: &'a Procedure,
}

impl TableView for SiteTable<'_> {
    fn procedure(&self) -> &Procedure {
        self.procedure
    }

    fn head(&self, shape: TableShape) -> Markup {
        html! {
            thead { tr {
                th scope="col" { "Step" }
                @if shape.actor { th scope="col" { "Who" } }
                th.wide scope="col" { "What" }
                @for route in self.procedure.route_numbers() {
                    th.track scope="col" { (self.station.route_chip(self.procedure, route)) }
                }
                @if shape.partner { th scope="col" { "With" } }
            } }
        }
    }

    fn heading(&self, _: usize, heading: Option<&Reading>) -> Option<Markup> {
        heading.map(|it| html! { span lang=(self.station.language()) { (typeset(&it.text)) } })
    }

    fn cell(
        &self,
        step: Option<&Step>,
        part: Part,
        value: Option<&Value>,
        cell: Option<&Reading>,
    ) -> Markup {
        let Some((step, cell)) = step.zip(cell) else {
            return Markup::default();
        };
        let text = reading(cell, value.map_or(Status::Read, |value| value.placement));
        match part {
            Part::Label => html! { (text) (findings::mark(self.station, self.procedure, step)) },
            Part::Text { line } => self.sentence(step, line, text),
            Part::Partner { .. } => html! { div { (text) } },
            _ => text,
        }
    }

    fn anchor(&self, step: &Step) -> Option<String> {
        Some(step_anchor(self.procedure, &step.id))
    }
}

impl SiteTable<'_> {
    /// A line's text above its English, and after the last line the sheets that the step calls.
    fn sentence(&self, step: &Step, line: usize, text: Markup) -> Markup {
        let has_text = self.station.has_text();
        let english = wording::lines(self.procedure, step).into_iter().nth(line);
        html! {
            span.typed[has_text] lang=(self.station.language()) { (text) }
            @if let Some(english) = english.filter(|it| has_text && !it.is_empty()) { span.english { (english) } }
            @if line + 1 >= step.lines.len() { (self.calls(step)) }
        }
    }

    fn calls(&self, step: &Step) -> Markup {
        let targets = step.calls.iter().flat_map(|call| &call.targets);
        html! {
            @for target in targets {
                @if let Some(called) = self.station.regulation.procedure(&target.procedure) {
                    span.english {
                        "→ " a href=(self.station.sheet_file(&called.id)) { (short_title(called)) }
                        @if !target.exceptions.is_empty() {
                            ", with exceptions at step " (joined(target.exceptions.iter().map(|e| &e.step), ", "))
                        }
                    }
                }
            }
        }
    }
}

/// A cell's text, marked where it is not simply as it was read.
pub fn reading(reading: &Reading, placement: Status) -> Markup {
    let status = reading.status.max(placement);
    let history = match reading.raw == reading.text || reading.raw.is_empty() {
        true => status.to_string(),
        false => format!("{status}; read as “{}”", reading.raw),
    };
    html! {
        @if status == Status::Read { (typeset(&reading.text)) }
        @else { span.touched title=(history) { (typeset(&reading.text)) } }
        @if let Some(intended) = &reading.intended { " " ins lang="en" { "[meant: " (typeset(intended)) "]" } }
    }
}
