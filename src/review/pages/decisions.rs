//! What was repaired, noted and decided.

use maud::{Markup, html};

use super::difference::changed_words;
use super::frame::{counted, said, say};
use super::review::Review;
use crate::domain::codes::Code;
use crate::domain::message::plain;
use crate::domain::regulation::{
    Decision, DecisionKind, Finding, Message, Procedure, ProcedureId, Reading, Regulation, Stage,
    Status, Step,
};
use crate::domain::wording;
use crate::model::Reported;
use crate::review::corrections::{Change, Correction, Slot};

fn kind_name(kind: DecisionKind) -> Markup {
    match kind {
        DecisionKind::Accept => say("suggestion accepted", "voorstel overgenomen"),
        DecisionKind::Value => say("corrected", "verbeterd"),
        DecisionKind::AsPrinted => say("as printed", "zoals gedrukt"),
        DecisionKind::Structure => say("structure mended", "opbouw hersteld"),
        DecisionKind::Proofreading => say("proofreading", "proeflezen"),
    }
}

impl Review<'_> {
    pub fn repairs<'a>(
        &self,
        procedure: Option<&Procedure>,
        readings: impl Iterator<Item = (Option<&'a Step>, Slot, &'a Reading)>,
    ) -> Markup {
        let repaired: Vec<_> = readings
            .filter(|(.., it)| it.status == Status::Repaired)
            .collect();
        html! {
            @if !repaired.is_empty() {
                details.repairs {
                    summary { (counted(repaired.len(), ["repair", "repairs"], ["herstelde lezing", "herstelde lezingen"])) }
                    table.list { @for (step, slot, reading) in repaired {
                        tr {
                            td.where {
                                @match step {
                                    Some(step) => { (say("step", "handeling")) " " (step.label.text) }
                                    None => (said(&slot.name())),
                                }
                            }
                            td {
                                (changed_words(&reading.raw, &reading.text))
                                @if !self.regulation.pages.is_empty() { (self.source.crop(&reading.origins, &[])) }
                            }
                            @if self.editor.is_some() {
                                td.action { button type="button" data-do="unrepair" data-raw=(reading.raw)
                                    data-procedure=[procedure.map(|it| &it.id)]
                                    data-step=[step.map(|it| &it.id)] data-slot=(slot)
                                { (say("Undo", "Ongedaan maken")) } }
                            }
                        }
                    } }
                }
            }
        }
    }

    /// Repairs and corrections have lists of their own.
    pub fn notes(&self, findings: &[&Reported], is_unfolded: bool) -> Markup {
        let is_repair = |finding: &Finding| {
            let reading = finding
                .cell
                .as_ref()
                .and_then(|cell| self.regulation.reading(cell));
            finding.stage == Stage::Reading
                && matches!(finding.code, Code::WordRepaired | Code::NameRepaired)
                && reading.is_some()
        };
        let notes: Vec<_> = findings
            .iter()
            .filter(|it| !it.finding.needs_a_look() && !is_repair(&it.finding))
            .filter(|it| {
                it.decision
                    .is_none_or(|kind| kind == DecisionKind::AsPrinted)
            })
            .collect();
        html! {
            @if !notes.is_empty() {
                details.notes open[is_unfolded] {
                    summary { (counted(notes.len(), ["note", "notes"], ["opmerking", "opmerkingen"])) }
                    table.list { @for Reported { finding, decision, .. } in notes {
                        tr {
                            td.where { (self.whereabouts(finding)) }
                            td {
                                @if let Some(kind) = decision { b { (kind_name(*kind)) ": " } }
                                (said(&finding.message))
                            }
                        }
                    } }
                }
            }
        }
    }

    /// The latest first. The editor lists the file, where misfits stand too; a report, what was applied.
    pub fn decisions(&self) -> Markup {
        let rows: Vec<Markup> = match self.editor {
            Some(editor) => editor
                .corrections
                .rows()
                .iter()
                .rev()
                .map(|row| undoable(row, self.regulation))
                .collect(),
            None => self
                .regulation
                .decisions
                .iter()
                .rev()
                .map(|decision| applied(decision, self.regulation))
                .collect(),
        };
        html! {
            @if !rows.is_empty() {
                section #decisions.narrow {
                    h2 { (say("Decisions", "Beslissingen")) }
                    table.list { @for row in rows { (row) } }
                }
            }
        }
    }
}

fn signed(who: &str, when: &str, reason: &str) -> Markup {
    let minute = when
        .get(.."YYYY-MM-DDThh:mm".len())
        .unwrap_or(when)
        .replace('T', " ");
    html! { td { (who) small { time datetime=(when) { (minute) " UTC" } } @if !reason.is_empty() { small { (reason) } } } }
}

fn what(decision: &Decision) -> Markup {
    let (first, rest) = decision.after.split_once(' ').unwrap_or_default();
    match first.parse::<Change>() {
        Ok(change) if decision.kind == DecisionKind::Proofreading => html! {
            (said(&change.name())) " "
            @if change == Change::Checked { "(" (rest.split(' ').count()) ")" } @else { (rest) }
        },
        _ => {
            html! { (kind_name(decision.kind)) " " (changed_words(&decision.before, &decision.after)) }
        }
    }
}

/// A sheet that is gone is known only by its id.
fn sheet_name(id: &ProcedureId, regulation: &Regulation) -> Message {
    regulation
        .procedure(id)
        .map_or_else(|| plain(id), wording::sheet)
}

fn applied(decision: &Decision, regulation: &Regulation) -> Markup {
    let place = decision.cell.as_ref().map(|cell| {
        let step = |word: &str| {
            cell.step
                .as_ref()
                .map(|id| format!(", {word} {id}"))
                .unwrap_or_default()
        };
        let Message { en, nl } = sheet_name(&cell.procedure, regulation);
        Message::new(en + &step("step"), nl + &step("handeling"))
    });
    html! {
        tr {
            td { (what(decision)) small { (said(&place.unwrap_or_default())) } }
            (signed(&decision.who, &decision.when, &decision.reason))
        }
    }
}

fn undoable(row: &Correction, regulation: &Regulation) -> Markup {
    let sheet = row.procedure.as_ref().map(|id| sheet_name(id, regulation));
    let signature = &row.signature;
    html! {
        tr {
            td.where { (row.number.0) }
            td {
                span.what {
                    (said(&row.change.name())) " "
                    @match row.change {
                        Change::Text | Change::Misprint | Change::Values => (changed_words(&row.before, &row.after)),
                        Change::RemoveStep | Change::RemoveLine => del { (row.before) },
                        Change::AddStep | Change::AddLine | Change::AddColumn | Change::AddProcedure => ins { (row.after) },
                        _ => {}
                    }
                }
                small { (said(&row.place_on(sheet))) }
            }
            (signed(&signature.who, &signature.when.to_string(), &signature.reason))
            td.action { button type="button" data-do="undo" data-number=(row.number.0) { (say("Undo", "Ongedaan maken")) } }
        }
    }
}
