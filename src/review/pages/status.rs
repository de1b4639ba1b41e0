//! How far the proofreading is: of one sheet, and of many.

use maud::{Markup, html};

use super::frame::{badge, key, said, say};
use super::summary::{Progress, Summary};
use crate::domain::regulation::{Procedure, SheetStatus};

pub fn status_badge(status: SheetStatus) -> Markup {
    let sign = match status {
        SheetStatus::NotProofread => "",
        SheetStatus::Question => "?",
        SheetStatus::Proofread => "1",
        SheetStatus::Validated => "2",
    };
    badge(&format!("is-{status}"), sign, said(&status.name()))
}

/// Where no finding is open: a tick if that is earned, and otherwise no more than that fact.
pub fn without_findings(summary: &Summary) -> Markup {
    html! {
        @if summary.is_finished() {
            (badge("runs finished", "✓", say("finished", "klaar")))
        } @else if summary.errors + summary.doubts == 0 {
            span.hint { (say("no open findings", "geen open bevindingen")) }
        }
    }
}

/// The share done, in colour and in words.
pub fn progress_meter(progress: Progress) -> Markup {
    html! {
        div.meter aria-hidden="true" {
            @for (status, count) in progress.shares() {
                @if count > 0 { span class={ "is-" (status) } style={ "flex:" (count) } {} }
            }
        }
        small { (said(&progress.in_words())) }
    }
}

/// A sheet's status with who gave it and, on a page that can be edited, the means to give one.
pub fn status_line(procedure: &Procedure, is_editable: bool) -> Markup {
    let status = procedure.status();
    html! {
        div.proofreading {
            (status_badge(status))
            @for given in &procedure.attestations {
                span.hint {
                    @if given.status != status { (said(&given.status.name())) ": " }
                    (given.who) ", " time datetime=(given.when) { (given.when.split('T').next().unwrap_or_default()) }
                    @if !given.remark.is_empty() { ": " q { (given.remark) } }
                }
            }
            @if is_editable {
                span.gap {}
                @if !status.is_done() {
                    button type="button" data-do="proofread" { (key("G")) (say("I have proofread this sheet", "Ik heb dit blad proefgelezen")) }
                } @else if status == SheetStatus::Proofread {
                    button type="button" data-do="validated" { (key("V")) (say("Validate as second reader", "Valideren als tweede lezer")) }
                }
                button type="button" data-do="question" { (key("Q")) (say("Ask an expert", "Vraag aan een deskundige")) }
                @if status != SheetStatus::NotProofread {
                    button.quiet type="button" data-do="not-proofread" { (say("Clear the status", "Status wissen")) }
                }
                form.question hidden {
                    label { (say("Your question", "Uw vraag")) input required autocomplete="off"; }
                    button.primary { (key("Enter")) (say("Save", "Opslaan")) }
                }
            }
        }
    }
}
