//! What the review page puts in a procedure's table: cells to edit, and the open findings.

use maud::{Markup, html};

use super::frame::{say, verdict_badge};
use super::sheet::SheetView;
use super::table::{TableShape, TableView, WantedLine};
use crate::domain::origin::Origin;
use crate::domain::regulation::{
    Action, Finding, Kind, Line, Part, Procedure, Reading, Role, Severity, Step, Value, Verb,
};
use crate::domain::wording::joined;
use crate::interpret::LOSSES;
use crate::review::corrections::Slot;

impl TableView for SheetView<'_> {
    fn procedure(&self) -> &Procedure {
        self.procedure
    }

    fn head(&self, shape: TableShape) -> Markup {
        let procedure = self.procedure;
        let blank = [Line::default()];
        let invites =
            procedure.header.is_empty() && shape.tracks > 0 && self.review.editor.is_some();
        let tiers = if invites {
            &blank[..]
        } else {
            &procedure.header
        };
        let titled = procedure
            .movement
            .as_ref()
            .filter(|_| self.review.editor.is_some());
        html! {
            colgroup {
                col.label;
                @if shape.actor { col.actor; }
                col;
                @if shape.tracks > 0 { col.track span=(shape.tracks); }
                @if shape.partner { col.partner; }
            }
            thead data-tracks=[titled.map(|it| joined(&it.tracks, "; "))] {
                @for (index, tier) in tiers.iter().enumerate() {
                    tr {
                        td colspan=(shape.leading()) {}
                        (self.line(None, index, tier, shape))
                        @if shape.partner { td {} }
                    }
                }
                tr.verdicts {
                    th colspan=(shape.leading() + u16::from(shape.tracks > 0)) {}
                    @for route in procedure.route_numbers() {
                        th scope="col" {
                            @for run in self.runs.iter().filter(|run| run.route.route == route) {
                                (verdict_badge(run.verdict))
                            }
                        }
                    }
                    @if shape.partner { th.caption scope="col" { (say("With", "Met")) } }
                }
            }
            (self.cards(None, shape))
        }
    }

    fn heading(&self, index: usize, heading: Option<&Reading>) -> Option<Markup> {
        Some(self.review.cell(Slot::Heading(index), heading))
    }

    /// Marked if an open finding is about it.
    fn cell(
        &self,
        step: Option<&Step>,
        part: Part,
        value: Option<&Value>,
        reading: Option<&Reading>,
    ) -> Markup {
        let is_here = |other: Part| match (part, other, value) {
            (Part::Value { line, .. }, Part::Value { line: other, route }, Some(value)) => {
                line == other && value.covers(route)
            }
            _ => part == other,
        };
        let here = (self.findings.iter().map(|it| &it.finding)).filter(|it| {
            self.stands_at(it, step) && it.cell.as_ref().is_some_and(|cell| is_here(cell.part))
        });
        let cell = self.review.cell(Slot::Cell(part), reading);
        match here.map(|finding| finding.severity).min() {
            Some(Severity::Note) | None => cell,
            Some(severity) => html! { div.flag.(severity) { (cell) } },
        }
    }

    fn after(&self, step: &Step, shape: TableShape) -> Markup {
        self.cards(Some(step), shape)
    }

    /// On a scrambled sheet, a line whose sentence asks for values or that has some already.
    fn wanted(&self, step: &Step, line: usize) -> Option<WantedLine> {
        let is_loss_here = |finding: &Finding| {
            let part = finding.cell.as_ref().map(|cell| cell.part);
            LOSSES.contains(&finding.code)
                && self.stands_at(finding, Some(step))
                && part.and_then(|part| Slot::Cell(part).line()) == Some(line)
        };
        let is_wanted = self.procedure.scrambled
            && self.review.editor.is_some()
            && (step.lines.get(line).is_some_and(|it| !it.values.is_empty())
                || self.findings.iter().any(|it| is_loss_here(&it.finding)));
        is_wanted.then(|| WantedLine {
            found: self.found_beside(step.lines.get(line)),
            mirror: mirror(self.procedure, step, line),
        })
    }
}

/// The line of an action whose device stands under the tracks, and that device's kind.
fn gap(action: &Action) -> Option<(usize, Kind)> {
    match action.source.part {
        Part::Value { line, .. } => Some((
            line,
            action.lost.or(action.device.as_ref().map(|it| it.kind))?,
        )),
        Part::Text { line } => Some((line, action.lost?)),
        _ => None,
    }
}

/// The one earlier line that a line can undo: levers are restored, and a freed venster is operated.
fn mirror(procedure: &Procedure, step: &Step, line: usize) -> Option<(usize, usize)> {
    let (verb, kind) = step.actions.iter().find_map(|action| {
        let (_, kind) = gap(action).filter(|(at, _)| *at == line)?;
        match action.verb {
            Verb::Restore => Some((Verb::Reverse, kind)),
            Verb::Operate => Some((Verb::Release, kind)),
            _ => None,
        }
    })?;
    let earlier = procedure.steps.iter().take_while(|it| it.id != step.id);
    let mut lines = earlier.enumerate().flat_map(|(index, earlier)| {
        let done = earlier.actions.iter().filter(move |it| it.verb == verb);
        done.filter_map(gap)
            .filter(move |(_, other)| *other == kind)
            .map(move |(line, _)| (index, line))
    });
    let first = lines.next()?;
    lines.all(|other| other == first).then_some(first)
}

/// Whether something stands to the right of a cell, in its row.
fn is_beside(other: &Origin, cell: &Origin) -> bool {
    match (other, cell) {
        (
            Origin::Transcript { line, cell },
            Origin::Transcript {
                line: own,
                cell: first,
            },
        ) => line == own && cell > first,
        (
            Origin::Scan { page, rect },
            Origin::Scan {
                page: own,
                rect: row,
            },
        ) => {
            page == own
                && rect.x > row.x
                && (row.y..row.bottom()).contains(&rect.y.midpoint(rect.bottom()))
        }
        _ => false,
    }
}

impl SheetView<'_> {
    /// The values that were set aside from a line's row, unless there are more of them than columns.
    fn found_beside(&self, line: Option<&Line>) -> Vec<String> {
        let Some(own) = line.and_then(|line| line.text.origins.first()) else {
            return Vec::new();
        };
        let passages = self.review.regulation.passages.iter();
        let found: Vec<String> = (passages.filter(|it| it.role == Role::Unplaced))
            .flat_map(|it| &it.readings)
            .filter(|it| it.origins.first().is_some_and(|at| is_beside(at, own)))
            .map(|it| joined(it.text.split_whitespace(), " "))
            .collect();
        match found.len() <= usize::from(self.procedure.columns) {
            true => found,
            false => Vec::new(),
        }
    }

    /// A finding whose step is not there stands at the head.
    fn stands_at(&self, finding: &Finding, step: Option<&Step>) -> bool {
        let own = finding.cell.as_ref().and_then(|cell| cell.step.as_ref());
        match step {
            Some(step) => own == Some(&step.id),
            None => own.is_none_or(|id| self.procedure.step(id).is_none()),
        }
    }

    fn cards(&self, step: Option<&Step>, shape: TableShape) -> Markup {
        let open = self.findings.iter().filter(|it| it.finding.needs_a_look());
        html! {
            @for reported in open.filter(|it| self.stands_at(&it.finding, step)) {
                tbody.remark { tr { td colspan=(shape.width()) { (self.review.card(reported)) } } }
            }
        }
    }
}
