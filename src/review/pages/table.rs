//! A procedure as an HTML table, on the review pages and on the dataset's site.

use maud::{Markup, html};

use crate::domain::regulation::{Line, Part, Procedure, Reading, RouteNo, Status, Step, Value};

/// Which columns a table has beside the label and the text.
#[derive(Clone, Copy)]
pub struct TableShape {
    pub actor: bool,
    pub tracks: u16,
    pub partner: bool,
    /// A line without values has empty cells for them; otherwise its text takes their room.
    pub always_divided: bool,
}

impl TableShape {
    pub fn of(procedure: &Procedure) -> Self {
        Self {
            actor: procedure.steps.iter().any(|step| step.actor.is_some()),
            tracks: procedure.columns.max(1),
            partner: procedure.steps.iter().any(|step| !step.partners.is_empty()),
            always_divided: false,
        }
    }

    /// The columns before the text.
    pub fn leading(self) -> u16 {
        1 + u16::from(self.actor)
    }

    pub fn width(self) -> u32 {
        u32::from(self.leading() + 1 + u16::from(self.partner)) + u32::from(self.tracks)
    }
}

/// A line whose values are to be typed anew.
pub struct WantedLine {
    /// What stood beside its sentence in the source, from left to right.
    pub found: Vec<String>,
    /// The indices of the step and the line that it undoes, and whose values it probably repeats.
    pub mirror: Option<(usize, usize)>,
}

/// A page says what stands in the head and in each cell, and gets the rows and their spans.
pub trait TableView {
    fn procedure(&self) -> &Procedure;

    /// All that comes before the first step.
    fn head(&self, shape: TableShape) -> Markup;

    /// The heading of the branch at this index, if it is to have a row.
    fn heading(&self, index: usize, heading: Option<&Reading>) -> Option<Markup>;

    /// What stands in a cell. In the header there is no step.
    fn cell(
        &self,
        step: Option<&Step>,
        part: Part,
        value: Option<&Value>,
        reading: Option<&Reading>,
    ) -> Markup;

    /// The id by which links reach a step.
    fn anchor(&self, _step: &Step) -> Option<String> {
        None
    }

    /// Rows under a step.
    fn after(&self, _step: &Step, _shape: TableShape) -> Markup {
        Markup::default()
    }

    fn wanted(&self, _step: &Step, _line: usize) -> Option<WantedLine> {
        None
    }

    fn table(&self, shape: TableShape) -> Markup {
        let Procedure {
            steps, branches, ..
        } = self.procedure();
        let heading = |step: &Step| {
            let index = branches
                .iter()
                .position(|it| Some(it.number) == step.branch)?;
            self.heading(index, branches[index].heading.as_ref())
        };
        html! {
            table.sheet style={ "--tracks:" (shape.tracks) } {
                (self.head(shape))
                @for (index, step) in steps.iter().enumerate() {
                    @let earlier = index.checked_sub(1).and_then(|index| steps[index].branch);
                    @if step.branch != earlier { @if let Some(heading) = heading(step) {
                        tbody.branch { tr { td colspan=(shape.width()) { (heading) } } }
                    } }
                    (self.step(index, step, shape))
                    (self.after(step, shape))
                }
            }
        }
    }

    fn step(&self, index: usize, step: &Step, shape: TableShape) -> Markup {
        let blank = [Line::default()];
        let lines = if step.lines.is_empty() {
            &blank[..]
        } else {
            &step.lines
        };
        let tall = |class: &str, parts: Vec<Part>| {
            html! {
                td.(class) role=[(parts == [Part::Label]).then_some("rowheader")] rowspan=(lines.len()) {
                    @for part in parts { (self.cell(Some(step), part, None, step.reading(part))) }
                }
            }
        };
        let partners = (0..step.partners.len().max(1)).map(|index| Part::Partner { index });
        html! {
            tbody.step.withdrawn[step.withdrawn].lettered[step.branch.is_some()]
                id=[self.anchor(step)] data-step=(step.id) data-index=(index)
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

    /// The text and the values of a step's line, or of a tier of the header.
    fn line(&self, step: Option<&Step>, line: usize, content: &Line, shape: TableShape) -> Markup {
        let is_divided = !content.values.is_empty() || step.is_none() || shape.always_divided;
        let tracks = if is_divided { shape.tracks } else { 0 };
        let wanted = step.and_then(|step| self.wanted(step, line));
        let mirror = wanted.as_ref().and_then(|it| it.mirror);
        let mirror = mirror.map(|(step, line)| format!("{step} {}", line + 1));
        html! {
            td.text colspan=(1 + shape.tracks - tracks) {
                (self.cell(step, Part::Text { line }, None, Some(&content.text)))
            }
            @for route in (1..=tracks).map(RouteNo) {
                @let value = content.value(route);
                @if value.is_none_or(|value| value.first == route) {
                    @let span = value.map(|value| value.routes().count()).filter(|span| *span > 1);
                    @let is_inferred = value.is_some_and(|value| value.placement == Status::Inferred);
                    @let found = wanted.as_ref().and_then(|it| it.found.get(usize::from(route.0) - 1));
                    td.value.inferred[is_inferred].wanted[wanted.is_some()] colspan=[span]
                        data-found=[found] data-mirror=[&mirror]
                    {
                        (self.cell(step, Part::Value { line, route }, value, value.map(|it| &it.reading)))
                    }
                }
            }
        }
    }
}
