//! One procedure beside its source.

use maud::{Markup, html};

use super::frame::{anchor, say, title, verdict_badge};
use super::review::{Review, origins};
use super::source::number;
use super::status::status_line;
use super::table::{TableShape, TableView};
use crate::domain::origin::Origin;
use crate::domain::regulation::{
    Part, Procedure, Reading, Severity, SheetMark, Status, Step, Style,
};
use crate::model::{Reported, Run, Verdict};
use crate::review::corrections::{FootField, Slot};

/// With more columns than this, the table takes room from the source.
const FEW_COLUMNS: u16 = 4;

pub struct SheetView<'a> {
    pub review: &'a Review<'a>,
    pub procedure: &'a Procedure,
    pub findings: Vec<&'a Reported>,
    pub runs: Vec<&'a Run>,
}

impl<'a> SheetView<'a> {
    pub fn new(review: &'a Review, procedure: &'a Procedure, findings: Vec<&'a Reported>) -> Self {
        let runs = review
            .assessment
            .runs
            .iter()
            .filter(|run| run.route.procedure == procedure.id);
        Self {
            review,
            procedure,
            findings,
            runs: runs.collect(),
        }
    }

    pub fn count(&self, severity: Severity) -> usize {
        self.findings
            .iter()
            .filter(|it| it.finding.severity == severity)
            .count()
    }

    /// The worst verdict, and how many routes run.
    pub fn score(&self) -> Markup {
        let running = self
            .runs
            .iter()
            .filter(|run| run.verdict == Verdict::Runs)
            .count();
        html! {
            span.count { (running) "/" (self.runs.len()) }
            @if let Some(worst) = self.runs.iter().map(|run| run.verdict).max() { (verdict_badge(worst)) }
        }
    }

    fn readings(&self) -> impl Iterator<Item = (Option<&'a Step>, Slot, &'a Reading)> {
        let procedure = self.procedure;
        let head = procedure.cells().take_while(|cell| cell.step.is_none());
        let head = head
            .filter_map(|cell| Some((None, Slot::Cell(cell.part), procedure.reading(cell.part)?)));
        let steps = procedure.steps.iter().flat_map(|step| {
            step.parts()
                .filter_map(move |part| Some((Some(step), Slot::Cell(part), step.reading(part)?)))
        });
        let footnotes = procedure.footnotes.iter().enumerate();
        head.chain(steps)
            .chain(footnotes.map(|(index, it)| (None, Slot::Footnote(index), &it.reading)))
    }

    fn origins(&self) -> Vec<Origin> {
        let feet = self
            .procedure
            .sheets
            .iter()
            .flat_map(|sheet| &sheet.readings);
        origins(self.readings().map(|(.., reading)| reading).chain(feet))
    }

    /// Its first page or line.
    pub fn start(&self) -> Option<u32> {
        self.origins().into_iter().map(number).min()
    }

    /// `next` is where the next procedure starts.
    pub fn section(&self, next: Option<u32>) -> Markup {
        let (review, procedure) = (self.review, self.procedure);
        let own = self.origins().into_iter().map(number);
        // What was lost of a scrambled sheet stands between its last cell and the next sheet.
        let gap = next
            .filter(|_| procedure.scrambled)
            .map(|next| next.saturating_sub(1));
        let range = own.clone().min().zip(own.chain(gap).max());
        let open = self.findings.iter().filter(|it| it.finding.needs_a_look());
        let flagged =
            origins(open.filter_map(|it| review.regulation.reading(it.finding.cell.as_ref()?)));
        let is_editable = review.editor.is_some();
        // Then only a note can say why a route does not run.
        let is_unexplained = self.runs.iter().any(|run| run.verdict != Verdict::Runs)
            && !self.findings.iter().any(|it| it.finding.needs_a_look());

        html! {
            section.procedure.wide[procedure.columns > FEW_COLUMNS] id=(anchor(procedure))
                data-procedure=(procedure.id) data-columns=(procedure.columns)
            {
                div.head {
                    div.title role="heading" aria-level="2" {
                        (review.cell(Slot::Cell(Part::Title), procedure.title.as_ref()))
                        @if procedure.title.is_none() { span.absent { (title(procedure)) } }
                    }
                    @if procedure.post.is_some() || is_editable {
                        div.field.post { "Post" (review.cell(Slot::Cell(Part::Post), procedure.post.as_ref())) }
                    }
                }
                (status_line(procedure, is_editable))
                div.pair {
                    div {
                        @if procedure.scrambled { (self.scrambled()) }
                        div.paper { (self.table(self.shape())) (self.foot()) }
                        (review.repairs(Some(procedure), self.readings()))
                        (review.notes(&self.findings, is_unexplained))
                    }
                    aside.source {
                        @if let Some((first, last)) = range { (review.source.pane(&(first..=last).collect(), &flagged)) }
                    }
                }
            }
        }
    }

    /// Leaves room for what a reviewer may have to fill in.
    fn shape(&self) -> TableShape {
        let procedure = self.procedure;
        let lines = procedure.steps.iter().flat_map(|step| &step.lines);
        let has_values = procedure.columns > 1
            || procedure.scrambled
            || lines
                .chain(&procedure.header)
                .any(|line| !line.values.is_empty());
        let shape = TableShape::of(procedure);
        TableShape {
            tracks: if has_values { shape.tracks } else { 0 },
            partner: shape.partner || procedure.style == Style::PerPost,
            always_divided: procedure.scrambled,
            ..shape
        }
    }

    fn scrambled(&self) -> Markup {
        html! {
            div.banner {
                p {
                    b { (say("The columns of this sheet were lost.", "De kolommen van dit blad zijn verloren gegaan.")) } " "
                    (say(
                        "Its routes are not judged until the tracks and values have been typed anew.",
                        "De rijwegen worden pas beoordeeld als de sporen en waarden opnieuw zijn ingetypt.",
                    ))
                    @if self.review.editor.is_some() {
                        " " (say(
                            "First name the tracks. Then click a cell, type, and go on with Tab.",
                            "Noem eerst de sporen. Klik dan op een cel, typ, en ga verder met Tab.",
                        ))
                    }
                }
                @if self.review.editor.is_some() {
                    button type="button" data-do="tracks" { (say("Name the tracks", "Sporen noemen")) }
                    button type="button" data-do="unscramble" { (say("Done: run this sheet", "Klaar: laat dit blad lopen")) }
                }
            }
        }
    }

    fn foot(&self) -> Markup {
        let (review, procedure) = (self.review, self.procedure);
        let blank = [SheetMark::default()];
        let is_editable = review.editor.is_some();
        let sheets = if procedure.sheets.is_empty() && is_editable {
            &blank[..]
        } else {
            &procedure.sheets
        };
        let fields = |sheet: &SheetMark| {
            let digits = |number: Option<u16>| number.map(|number| number.to_string());
            [
                (
                    FootField::Number,
                    say("sheet", "blad"),
                    sheet.number.clone(),
                ),
                (FootField::Year, say("year", "jaar"), digits(sheet.year)),
                (
                    FootField::Amendment,
                    say("amendment", "wijzigingsblad"),
                    digits(sheet.amendment),
                ),
            ]
        };
        html! {
            div.footnotes {
                @for (index, footnote) in procedure.footnotes.iter().enumerate() {
                    div.field {
                        @if !footnote.reading.text.starts_with(&footnote.mark) { (footnote.mark) }
                        (review.cell(Slot::Footnote(index), Some(&footnote.reading)))
                    }
                }
            }
            @for (index, sheet) in sheets.iter().enumerate() {
                div.foot {
                    @for (field, name, text) in fields(sheet) {
                        @if text.is_some() || is_editable {
                            @let origins = origins(&sheet.readings);
                            @let reading = text.map(|text| Reading { origins, ..Reading::added(text, Status::Read) });
                            div.field { (name) (review.cell(Slot::Foot(index, field), reading.as_ref())) }
                        }
                    }
                }
            }
        }
    }
}
