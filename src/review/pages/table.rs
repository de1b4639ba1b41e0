//! A procedure as a table, with each open finding under its step.

use maud::{Markup, html};

use super::frame::{say, verdict_badge};
use super::sheet::Sheet;
use crate::domain::regulation::{
    Finding, Line, Part, Reading, RouteNo, Severity, Status, Step, Style, Value,
};
use crate::review::corrections::Slot;

/// Which columns a table has beside the label and the text.
#[derive(Clone, Copy)]
struct Shape {
    actor: bool,
    tracks: u16,
    partner: bool,
}

impl Shape {
    fn leading(self) -> u16 {
        1 + u16::from(self.actor)
    }

    fn width(self) -> u32 {
        u32::from(self.leading() + 1 + u16::from(self.partner)) + u32::from(self.tracks)
    }
}

impl Sheet<'_> {
    fn shape(&self) -> Shape {
        let procedure = self.procedure;
        let steps = || procedure.steps.iter();
        let mut lines = procedure
            .header
            .iter()
            .chain(steps().flat_map(|step| &step.lines));
        let has_values = procedure.columns > 1
            || procedure.scrambled
            || lines.any(|line| !line.values.is_empty());
        let is_per_post = procedure.style == Style::PerPost;
        Shape {
            actor: steps().any(|step| step.actor.is_some()),
            tracks: if has_values {
                procedure.columns.max(1)
            } else {
                0
            },
            partner: is_per_post || steps().any(|step| !step.partners.is_empty()),
        }
    }

    pub fn table(&self) -> Markup {
        let (procedure, shape) = (self.procedure, self.shape());
        let blank = [Line::default()];
        let invites =
            procedure.header.is_empty() && shape.tracks > 0 && self.review.editor.is_some();
        let tiers = if invites {
            &blank[..]
        } else {
            &procedure.header
        };
        html! {
            table.sheet style={ "--tracks:" (shape.tracks) } {
                colgroup {
                    col.label;
                    @if shape.actor { col.actor; }
                    col;
                    @if shape.tracks > 0 { col.track span=(shape.tracks); }
                    @if shape.partner { col.partner; }
                }
                thead {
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
                @for (index, step) in procedure.steps.iter().enumerate() {
                    @let earlier = index.checked_sub(1).and_then(|index| procedure.steps[index].branch);
                    @if step.branch != earlier { (self.heading(step, shape)) }
                    (self.step(index, step, shape))
                    (self.cards(Some(step), shape))
                }
            }
        }
    }

    fn heading(&self, step: &Step, shape: Shape) -> Markup {
        let mut branches = self.procedure.branches.iter().enumerate();
        let branch = branches.find(|(_, branch)| Some(branch.number) == step.branch);
        html! {
            @if let Some((index, branch)) = branch {
                tbody.branch { tr { td colspan=(shape.width()) {
                    (self.review.cell(Slot::Heading(index), branch.heading.as_ref()))
                } } }
            }
        }
    }

    fn step(&self, index: usize, step: &Step, shape: Shape) -> Markup {
        let blank = [Line::default()];
        let lines = if step.lines.is_empty() {
            &blank[..]
        } else {
            &step.lines
        };
        let tall = |class: &str, parts: Vec<Part>| {
            html! {
                td.(class) rowspan=(lines.len()) {
                    @for part in parts { (self.flagged(Some(step), part, None, step.reading(part))) }
                }
            }
        };
        let partners = (0..step.partners.len().max(1)).map(|index| Part::Partner { index });
        html! {
            tbody.step.withdrawn[step.withdrawn].lettered[step.branch.is_some()]
                data-step=(step.id) data-index=(index)
            {
                @for (number, line) in lines.iter().enumerate() {
                    tr {
                        @if number == 0 {
                            (tall("label", vec![Part::Label]))
                            @if shape.actor { (tall("actor", vec![Part::Actor])) }
                        }
                        (self.line(Some(step), number, line, shape))
                        @if number == 0 && shape.partner { (tall("partner", partners.clone().collect())) }
                    }
                }
            }
        }
    }

    fn line(&self, step: Option<&Step>, line: usize, content: &Line, shape: Shape) -> Markup {
        let is_divided = !content.values.is_empty() || step.is_none() || self.procedure.scrambled;
        let tracks = if is_divided { shape.tracks } else { 0 };
        html! {
            td.text colspan=(1 + shape.tracks - tracks) {
                (self.flagged(step, Part::Text { line }, None, Some(&content.text)))
            }
            @for route in (1..=tracks).map(RouteNo) {
                @let value = content.value(route);
                @if value.is_none_or(|value| value.first == route) {
                    @let span = value.map(|value| value.routes().count()).filter(|span| *span > 1);
                    @let is_inferred = value.is_some_and(|value| value.placement == Status::Inferred);
                    td.value.inferred[is_inferred] colspan=[span] {
                        (self.flagged(step, Part::Value { line, route }, value, value.map(|it| &it.reading)))
                    }
                }
            }
        }
    }

    /// A cell, marked if an open finding is about it.
    fn flagged(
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

    /// A finding whose step is not there stands at the head.
    fn stands_at(&self, finding: &Finding, step: Option<&Step>) -> bool {
        let own = finding.cell.as_ref().and_then(|cell| cell.step.as_ref());
        match step {
            Some(step) => own == Some(&step.id),
            None => own.is_none_or(|id| self.procedure.step(id).is_none()),
        }
    }

    fn cards(&self, step: Option<&Step>, shape: Shape) -> Markup {
        let open = self.findings.iter().filter(|it| it.finding.needs_a_look());
        html! {
            @for reported in open.filter(|it| self.stands_at(&it.finding, step)) {
                tbody.remark { tr { td colspan=(shape.width()) { (self.review.card(reported)) } } }
            }
        }
    }
}
