//! The sheets as tables, and the list of them.

use std::collections::BTreeSet;

use maud::{Markup, html};

use super::findings;
use super::page::{UP, tally};
use super::station::{Station, Tab, short_title, step_anchor};
use crate::domain::regulation::{Line, Party, Procedure, Reading, Status, Step};
use crate::review::pages::typeset;
use crate::write::csv::joined;
use crate::write::dataset::document::{CORRECTIONS, JSON};
use crate::write::dataset::inputs::REGULATION;
use crate::write::dataset::wording;

pub fn overview(station: &Station) -> Markup {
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

fn entry(station: &Station, procedure: &Procedure) -> Markup {
    html! {
        li {
            div {
                a href=(station.sheet_file(&procedure.id)) {
                    @match &procedure.title {
                        Some(title) => span lang=(station.language()) { (typeset(title.meant())) },
                        None => (wording::title(procedure)),
                    }
                }
                small { (foot(procedure)) }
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

pub fn page(station: &Station, procedure: &Procedure) -> String {
    let table = Table {
        station,
        procedure,
        has_actors: procedure.steps.iter().any(|step| step.actor.is_some()),
        has_partners: procedure.steps.iter().any(|step| !step.partners.is_empty()),
    };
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
        div.paper { (table.render()) }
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

struct Table<'a> {
    station: &'a Station<'a>,
    procedure: &'a Procedure,
    has_actors: bool,
    has_partners: bool,
}

impl Table<'_> {
    fn columns(&self) -> usize {
        self.procedure.route_numbers().count()
    }

    fn render(&self) -> Markup {
        let procedure = self.procedure;
        let width =
            self.columns() + 2 + usize::from(self.has_actors) + usize::from(self.has_partners);
        html! {
            table.sheet {
                thead { tr {
                    th scope="col" { "Step" }
                    @if self.has_actors { th scope="col" { "Who" } }
                    th.wide scope="col" { "What" }
                    @for route in procedure.route_numbers() {
                        th.track scope="col" { (self.station.route_chip(procedure, route)) }
                    }
                    @if self.has_partners { th scope="col" { "With" } }
                } }
                @for run in procedure.steps.chunk_by(|a, b| a.branch == b.branch) {
                    @let number = run.first().and_then(|step| step.branch);
                    @let branch = procedure.branches.iter().find(|b| Some(b.number) == number);
                    @if let Some(heading) = branch.and_then(|branch| branch.heading.as_ref()) {
                        tbody.branch { tr { th colspan=(width) lang=(self.station.language()) { (typeset(&heading.text)) } } }
                    }
                    @for step in run { (self.step(step)) }
                }
            }
        }
    }

    fn step(&self, step: &Step) -> Markup {
        let blank = [Line::default()];
        let lines = if step.lines.is_empty() {
            &blank[..]
        } else {
            &step.lines
        };
        let english = wording::lines(self.procedure, step);
        html! {
            tbody #(step_anchor(self.procedure, &step.id)) .withdrawn[step.withdrawn] .branch[step.branch.is_some()] {
                @for (index, (line, english)) in lines.iter().zip(&english).enumerate() {
                    tr {
                        @if index == 0 {
                            th scope="rowgroup" rowspan=(lines.len()) {
                                (reading(&step.label, Status::Read))
                                (findings::mark(self.station, self.procedure, step))
                            }
                            @if self.has_actors {
                                td.typed rowspan=(lines.len()) { @if let Some(actor) = &step.actor { (reading(actor, Status::Read)) } }
                            }
                        }
                        td colspan=[line.values.is_empty().then(|| self.columns() + 1)] {
                            span.typed[self.station.has_text()] lang=(self.station.language()) { (reading(&line.text, Status::Read)) }
                            @if self.station.has_text() && !english.is_empty() { span.english { (english) } }
                            @if index + 1 == lines.len() { (self.calls(step)) }
                        }
                        @if !line.values.is_empty() { (self.values(line)) }
                        @if index == 0 && self.has_partners {
                            td.typed.partner rowspan=(lines.len()) {
                                @for partner in &step.partners { div { (reading(partner, Status::Read)) } }
                            }
                        }
                    }
                }
            }
        }
    }

    fn values(&self, line: &Line) -> Markup {
        let routes = self.procedure.route_numbers();
        let by_route: Vec<_> = routes.map(|route| line.value(route)).collect();
        html! {
            @for cells in by_route.chunk_by(|a, b| a.is_some() && a == b) {
                td.value.typed colspan=(cells.len()) {
                    @if let Some(Some(value)) = cells.first() { (reading(&value.reading, value.placement)) }
                }
            }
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
