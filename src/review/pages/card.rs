//! A finding: where it is, what is the matter, and what can be done.

use maud::{Markup, html};

use super::difference::replacement;
use super::frame::{WORDS_PAGE, anchor, key, said, say, severity_badge, title, word_anchor};
use super::review::{Review, origins};
use super::source::place;
use super::typeset;
use crate::domain::regulation::{CellRef, Finding, Part, Span};
use crate::model::Reported;
use crate::review::corrections::Slot;

impl Review<'_> {
    pub fn card(&self, reported: &Reported) -> Markup {
        let finding = &reported.finding;
        let cell = finding.cell.as_ref();
        html! {
            article.finding.(finding.severity) id=(reported.id) tabindex="-1" data-code=(finding.code)
                data-target=[cell.map(|cell| self.shown_slot(cell))]
                data-words=[self.selection(finding)]
            {
                header {
                    (severity_badge(finding.severity))
                    span.where { (self.whereabouts(finding)) }
                    code.id { (reported.id) }
                }
                p.message { (said(&finding.message)) }
                div.crops {
                    @if let Some(cell) = cell.filter(|cell| cell.step.is_some() || !finding.reading.is_empty()) {
                        (self.evidence(say("This cell", "Deze cel"), cell, false))
                    } @else if let Some(origin) = self.regulation.place_of(finding) {
                        figure { (self.source.crop(&[origin], &[])) }
                    }
                    @if let Some(related) = &finding.related {
                        (self.evidence(self.related(related, cell), related, true))
                    }
                }
                @if let Some(words) = finding.addition() {
                    p.suggestion { (say("Suggestion: add", "Voorstel: voeg toe")) " " span.change { ins { (typeset(words)) } } }
                } @else if let Some(suggestion) = &finding.suggestion {
                    p.suggestion { (say("Suggestion", "Voorstel")) " " (replacement(&finding.reading, suggestion)) }
                }
                @if let Some(words) = self.words.get(&reported.id) {
                    p.suggestion.teach {
                        (say("Say once, for all documents, what this means:", "Geef voor alle documenten tegelijk aan wat dit betekent:"))
                        @for words in words { " " a href={ "../" (WORDS_PAGE) "#" (word_anchor(words)) } { "“" (words) "”" } }
                    }
                }
                @if let Some(editor) = self.editor { (editor.group.sides(finding)) (choices(reported)) }
            }
        }
    }

    /// A value that spans columns is known by its first.
    fn shown_slot(&self, cell: &CellRef) -> Slot {
        let first = |line: usize, route| {
            let lines = match self.regulation.step(cell) {
                Some(step) => &step.lines,
                None => &self.regulation.procedure(&cell.procedure)?.header,
            };
            Some(lines.get(line)?.value(route)?.first)
        };
        Slot::Cell(match cell.part {
            Part::Value { line, route } => Part::Value {
                line,
                route: first(line, route).unwrap_or(route),
            },
            part => part,
        })
    }

    /// The words in question, as a browser counts them in the cell.
    fn selection(&self, finding: &Finding) -> Option<String> {
        let text = self.regulation.reading(finding.cell.as_ref()?)?.meant();
        let Span { start, end } = finding.span?;
        let units = |end| Some(text.get(..end)?.encode_utf16().count());
        Some(format!("{} {}", units(start)?, units(end)?))
    }

    pub fn step_name(&self, cell: &CellRef) -> Option<Markup> {
        let step = self.regulation.step(cell)?;
        Some(html! { (say("step", "handeling")) " " (step.label.text) })
    }

    pub fn whereabouts(&self, finding: &Finding) -> Markup {
        let cell = finding.cell.as_ref();
        let procedure = cell.and_then(|cell| self.regulation.procedure(&cell.procedure));
        let routes = procedure.map_or(&[][..], |procedure| &procedure.routes);
        let names: Vec<&str> = (routes.iter())
            .filter(|route| finding.routes.contains(&route.number) && !route.name.is_empty())
            .map(|route| route.name.as_str())
            .collect();
        let tracks = (!names.is_empty() && names.len() < routes.len())
            .then(|| html! { (say("track", "spoor")) " " (names.join("; ")) });
        let parts = [
            cell.and_then(|cell| self.step_name(cell)),
            tracks,
            self.regulation.place_of(finding).map(place),
        ];
        html! {
            @for (index, part) in parts.into_iter().flatten().enumerate() {
                @if index > 0 { " · " }
                (part)
            }
        }
    }

    fn related(&self, related: &CellRef, own: Option<&CellRef>) -> Markup {
        let elsewhere = (self.regulation.procedure(&related.procedure))
            .filter(|_| own.is_none_or(|own| own.procedure != related.procedure));
        html! {
            (say("Compare", "Vergelijk"))
            @if let Some(step) = self.step_name(related) { " " (step) }
            @if let Some(procedure) = elsewhere {
                " · " a href={ "#" (anchor(procedure)) } {
                    @if let Some(post) = &procedure.post { "post " (post.text) ", " }
                    (title(procedure))
                }
            }
        }
    }

    /// The cell in the source, or its whole step with the cell marked.
    fn evidence(&self, caption: Markup, cell: &CellRef, whole_step: bool) -> Markup {
        let marked = origins(self.regulation.reading(cell));
        let shown = match self.regulation.step(cell) {
            Some(step) if whole_step || marked.is_empty() || cell.part == Part::Label => {
                origins(step.parts().filter_map(|part| step.reading(part)))
            }
            _ => marked.clone(),
        };
        html! {
            @if !shown.is_empty() || whole_step {
                figure { figcaption { (caption) } (self.source.crop(&shown, &marked)) }
            }
        }
    }
}

fn choices(reported: &Reported) -> Markup {
    let finding = &reported.finding;
    html! {
        div.choices {
            @if finding.cell.is_some() {
                @if finding.suggestion.is_some() {
                    button.primary type="button" data-do="accept" { (key("A")) (say("Accept", "Overnemen")) }
                }
                button type="button" data-do="edit" { (key("E")) (say("Type a value", "Waarde typen")) }
            }
            @if finding.suggestion.is_some() && reported.amendments.is_empty() {
                button type="button" data-do="as-printed" { (key("P")) (say("As printed: a misprint", "Staat er zo: een tikfout")) }
            }
            button type="button" data-do="keep" { (key("K")) (say("Leave as it is", "Zo laten")) }
        }
    }
}
