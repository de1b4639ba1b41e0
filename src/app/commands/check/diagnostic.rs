//! A finding as a compiler would print it, with the lines of the sheet that it is about.

use std::collections::BTreeMap;
use std::ops::Range;

use annotate_snippets::{
    Annotation, AnnotationKind, Element, Level, Origin as Location, Renderer, Snippet,
};

use crate::domain::origin::Origin;
use crate::domain::regulation::{CellRef, Part, Reading, Regulation, Severity, Span};
use crate::model::{self, Reported};

/// A cell that stands further than this from its step's label is shown without it.
const MAX_LINES: usize = 60;

/// The lines on which a cell and its step's label stand.
struct Excerpt {
    /// The file, with the page if it is a scan.
    path: String,
    /// Known for a transcript.
    first_line: Option<usize>,
    text: String,
    marked: Range<usize>,
}

pub fn render(renderer: &Renderer, regulation: &Regulation, reported: &Reported) -> String {
    let finding = &reported.finding;
    let level = match finding.severity {
        Severity::Error => Level::ERROR,
        Severity::Doubt => Level::WARNING.with_name("doubt"),
        Severity::Note => Level::NOTE,
    };
    let mut elements: Vec<Element> = Vec::new();
    let own = (finding.cell.as_ref()).and_then(|cell| Excerpt::of(regulation, cell, finding.span));
    let label = match finding.addition() {
        Some(words) => Some(format!("add: {words}")),
        None => (finding.suggestion.as_ref()).map(|new| format!("should be {new}")),
    };
    match own {
        Some(excerpt) => elements.push(excerpt.snippet(AnnotationKind::Primary, label).into()),
        None => {
            let origin = regulation.place_of(finding);
            let mut location = Location::path(path(regulation, origin));
            if let Some(line) = origin.and_then(Origin::line) {
                location = location.line(line.0 as usize);
            }
            elements.push(location.into());
            let reading = Some(&finding.reading).filter(|reading| !reading.is_empty());
            let words = reading.map(|text| format!("it reads: {}", one_line(text)));
            let notes = words.into_iter().chain(label);
            elements.extend(notes.map(|note| Level::NOTE.message(note).into()));
        }
    }
    if let Some(excerpt) = (finding.related.as_ref()).and_then(|c| Excerpt::of(regulation, c, None))
    {
        let label = Some("compare this".to_owned());
        elements.push(excerpt.snippet(AnnotationKind::Context, label).into());
    }
    let law = model::law(&finding.code);
    elements.extend(law.map(|law| Level::NOTE.with_name("law").message(law).into()));
    elements.push(
        Level::NOTE
            .with_name("finding")
            .message(address(reported))
            .into(),
    );
    let title = level
        .primary_title(&finding.message.en)
        .id(finding.code.as_str());
    renderer.render(&[title.elements(elements)])
}

/// What `bvs correct` and `bvs run` need to know.
fn address(reported: &Reported) -> String {
    let finding = &reported.finding;
    let cell = finding.cell.as_ref();
    let routes: Vec<String> = finding.routes.iter().map(ToString::to_string).collect();
    let parts = [
        Some(reported.id.to_string()),
        cell.map(|cell| format!("procedure {}", cell.procedure)),
        cell.and_then(|cell| Some(format!("step {}", cell.step.as_ref()?))),
        (!routes.is_empty()).then(|| format!("route {}", routes.join(" "))),
    ];
    one_line(&parts.into_iter().flatten().collect::<Vec<_>>().join(", "))
}

fn path(regulation: &Regulation, origin: Option<Origin>) -> String {
    let file = match &regulation.provenance.sources[..] {
        [only] => &only.name,
        _ => &regulation.document,
    };
    match origin.and_then(Origin::page) {
        Some(page) => format!("{file}, page {}", page.0),
        None => file.clone(),
    }
}

/// Keeps every byte offset, and keeps a sheet's text from steering the terminal.
pub fn one_line(text: &str) -> String {
    let blank = |c: char| match c.is_control() {
        true => " ".repeat(c.len_utf8()),
        false => c.to_string(),
    };
    text.chars().map(blank).collect()
}

impl Excerpt {
    fn of(regulation: &Regulation, cell: &CellRef, span: Option<Span>) -> Option<Self> {
        let procedure = regulation.procedure(&cell.procedure)?;
        let marked = regulation.reading(cell)?;
        let siblings = procedure.cells().filter(|other| other.step == cell.step);
        let origin = marked
            .origin()
            .or_else(|| regulation.step(cell)?.label.origin());
        // A transcript has its own lines. On a scan, each line of the step is one.
        let mut rows: BTreeMap<usize, Vec<&Reading>> = BTreeMap::new();
        let mut number = origin
            .and_then(Origin::line)
            .map_or(0, |line| line.0 as usize);
        let mut marked_row = None;
        for sibling in siblings {
            let reading = regulation.reading(&sibling)?;
            number = match (reading.origin().and_then(Origin::line), sibling.part) {
                (Some(line), _) => line.0 as usize,
                (None, Part::Text { line }) if origin.and_then(Origin::line).is_none() => line,
                (None, _) => number,
            };
            rows.entry(number).or_default().push(reading);
            marked_row = marked_row.or(std::ptr::eq(reading, marked).then_some(number));
        }
        let last = marked_row?;
        let label_row = rows.keys().next().filter(|_| cell.step.is_some());
        let first = label_row
            .copied()
            .filter(|first| last - first <= MAX_LINES)
            .unwrap_or(last);
        let (mut text, mut range) = (String::new(), 0..0);
        for number in first..=last {
            let readings = rows.get(&number).into_iter().flatten();
            let shown = readings.filter(|&&r| !r.meant().is_empty() || std::ptr::eq(r, marked));
            for (index, &reading) in shown.enumerate() {
                text.push_str(if index == 0 { "" } else { " | " });
                if std::ptr::eq(reading, marked) {
                    let fitting = span.filter(|span| span.of(reading.meant()).is_some());
                    let (start, end) =
                        fitting.map_or((0, reading.meant().len()), |s| (s.start, s.end));
                    range = text.len() + start..text.len() + end;
                }
                text.push_str(&one_line(reading.meant()));
            }
            text.push('\n');
        }
        Some(Self {
            path: path(regulation, origin),
            first_line: origin.and_then(Origin::line).map(|_| first),
            text,
            marked: range,
        })
    }

    fn snippet(
        self,
        kind: AnnotationKind,
        label: Option<String>,
    ) -> Snippet<'static, Annotation<'static>> {
        Snippet::source(self.text)
            .path(self.path)
            .line_numbering(self.first_line.is_some())
            .line_start(self.first_line.unwrap_or(1))
            .annotation(AnnotationKind::Visible.span(0..0))
            .annotation(kind.span(self.marked).label(label))
    }
}
