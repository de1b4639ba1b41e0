//! The findings, as they stand.

use maud::{Markup, html};

use super::station::{StationPages, short_title};
use crate::domain::message::counted;
use crate::domain::regulation::{Procedure, Severity, Step};
use crate::model::Reported;

pub fn list(station: &StationPages) -> Markup {
    let all = &station.document.assessment.findings;
    let kinds = [
        (Severity::Error, "The procedure cannot run as it stands."),
        (Severity::Doubt, "Someone should look at the original."),
        (
            Severity::Note,
            "Repairs that were made, findings that were decided, and information.",
        ),
    ];
    html! {
        h1 { "Findings" }
        @for (severity, meaning) in kinds {
            @let found: Vec<_> = all.iter().filter(|r| r.finding.severity == severity).collect();
            details open[severity != Severity::Note] {
                summary { h2 { (counted(found.len(), &severity.to_string())) } span.quiet { (meaning) } }
                ul.findings { @for reported in found { (item(station, reported, true)) } }
            }
        }
    }
}

pub fn of_procedure(station: &StationPages, procedure: &Procedure) -> Markup {
    let open: Vec<_> = open_in(station, procedure).collect();
    html! {
        @if !open.is_empty() {
            h2 #findings { "Open findings" }
            ul.findings { @for reported in open { (item(station, reported, false)) } }
        }
    }
}

/// A sign beside a step that has an open finding.
pub fn mark(station: &StationPages, procedure: &Procedure, step: &Step) -> Markup {
    let findings = open_in(station, procedure).map(|reported| &reported.finding);
    let worst = findings
        .filter(|f| {
            f.cell
                .as_ref()
                .is_some_and(|cell| cell.step.as_ref() == Some(&step.id))
        })
        .min_by_key(|finding| finding.severity);
    html! {
        @if let Some(finding) = worst {
            a.mark.(finding.severity) href="#findings" title=(finding.message.en) aria-label=(finding.severity) {
                @if finding.severity == Severity::Error { "!" } @else { "?" }
            }
        }
    }
}

fn open_in<'a>(
    station: &StationPages<'a>,
    procedure: &Procedure,
) -> impl Iterator<Item = &'a Reported> {
    let all = station.document.assessment.findings.iter();
    all.filter(|Reported { finding, .. }| {
        let cell = finding.cell.as_ref();
        finding.needs_a_look() && cell.is_some_and(|cell| cell.procedure == procedure.id)
    })
}

fn item(station: &StationPages, reported: &Reported, with_title: bool) -> Markup {
    let (regulation, finding) = (station.regulation, &reported.finding);
    let cell = finding.cell.as_ref();
    let procedure = cell.and_then(|cell| regulation.procedure(&cell.procedure));
    let step = cell.and_then(|cell| regulation.step(cell));
    let origin = regulation.place_of(finding);
    html! {
        li.(finding.severity) {
            p { (finding.message.en) }
            small {
                b { (finding.severity) }
                @if let Some(procedure) = procedure {
                    @if with_title { " · " a href=(station.sheet_file(&procedure.id)) { (short_title(procedure)) } }
                    @if let Some(step) = step { " · " a href=(station.step_link(procedure, &step.id)) { "step " (step.label.meant()) } }
                }
                @if let Some(page) = origin.and_then(|origin| origin.page()) { " · page " (page.0) }
                @if let Some(line) = origin.and_then(|origin| origin.line()) { " · line " (line.0) }
                @if let Some(suggestion) = &finding.suggestion { " · suggested: “" (suggestion) "”" }
                @if let Some(decision) = reported.decision { " · decided: " (decision) }
            }
        }
    }
}
