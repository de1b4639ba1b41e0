//! Proposes the step, the line or the values that a sheet has lost.

mod sentences;
mod sister;

use std::collections::BTreeMap;

pub use sentences::suggest_sentences;
pub use sister::from_sister;

use crate::domain::message::fill;
use crate::domain::regulation::{Finding, Part, RouteNo, Style};
use crate::model::findings::{self, FindingKey};
use crate::model::op::{Op, StepSite};
use crate::model::outcome::Amendment;
use crate::model::wording;

const STEP_FROM_SISTER: [&str; 2] = [
    "the suggestion is {there}, with this sheet's numbers, as a new step after {step}",
    "het voorstel is {there}, met de nummers van dit blad, als nieuwe handeling na {step}",
];
const LINE_FROM_SISTER: [&str; 2] = [
    "the suggestion is taken from {there}, and goes at the end of {step}",
    "het voorstel komt uit {there} en hoort aan het eind van {step}",
];

/// The amendments of the findings whose suggestion is more than a replacement.
pub type Proposals = BTreeMap<FindingKey, Vec<Amendment>>;

/// What one route lacks.
pub struct Draft<'a> {
    /// The step that is amended, or that a new one follows.
    site: StepSite<'a>,
    form: DraftForm,
    /// Each line's text, with its value for this route if it has values.
    lines: Vec<(String, Option<String>)>,
    /// The step that it is taken from.
    sister: Option<StepSite<'a>>,
}

#[derive(PartialEq)]
enum DraftForm {
    Step {
        actor: Option<String>,
    },
    Lines,
    /// This line gets values. The routes that lack nothing keep the name that it has now.
    Values {
        line: usize,
        usual: String,
    },
}

impl<'a> Draft<'a> {
    /// The line of `op` ends in one name for all tracks, and this route needs another.
    pub fn value(op: &Op<'a>, name: &str) -> Option<Self> {
        let source = op.printed().filter(|_| op.stands_alone())?.source;
        let Part::Text { line } = source.part else {
            return None;
        };
        let printed = op.site.step.lines.get(line)?;
        let (text, usual) = printed.text.meant().split_at_checked(source.span.start)?;
        let is_last = source.span.of(printed.text.meant()) == Some(usual);
        (is_last && printed.values.is_empty()).then(|| Self {
            site: op.site,
            form: DraftForm::Values {
                line,
                usual: usual.to_owned(),
            },
            lines: vec![(text.trim_end().to_owned(), Some(name.to_owned()))],
            sister: None,
        })
    }

    fn route(&self) -> RouteNo {
        self.site.column.route
    }

    fn agrees_with(&self, other: &Self) -> bool {
        let shape = |(text, value): &(String, Option<String>)| (text.clone(), value.is_some());
        self.site.is_step(other.site.step)
            && self.form == other.form
            && (self.lines.iter().map(shape)).eq(other.lines.iter().map(shape))
            && (self.route() != other.route() || self.lines == other.lines)
    }
}

/// Makes a finding's suggestion of its routes' drafts, if they all ask for the same.
pub fn propose(finding: &mut Finding, drafts: &[Draft], proposals: &mut Proposals) -> Option<()> {
    let first = drafts.first()?;
    let (procedure, site) = (first.site.procedure, first.site);
    let draft = |route| drafts.iter().find(|draft| draft.route() == route);
    let is_for_all = procedure.route_numbers().all(|it| draft(it).is_some());
    if !drafts
        .iter()
        .all(|one| drafts.iter().all(|other| one.agrees_with(other)))
        || !finding.routes.iter().all(|&route| draft(route).is_some())
        || !(is_for_all || first.lines.iter().all(|(_, value)| value.is_some()))
        || finding.cell.as_ref()?.procedure != procedure.id
    {
        return None;
    }
    let own = procedure.steps.iter().position(|it| site.is_step(it))?;
    let (step, start, usual) = match &first.form {
        DraftForm::Step { .. } => (own + 1, 0, None),
        DraftForm::Lines => (own, site.step.lines.len(), None),
        DraftForm::Values { line, usual } => (own, *line, Some(usual)),
    };
    let (mut amendments, mut shown) = (Vec::new(), Vec::new());
    for (index, (text, value)) in first.lines.iter().enumerate() {
        let (line, text) = (start + index, text.clone());
        let mut words = text.clone();
        match &first.form {
            DraftForm::Step { actor } if index == 0 => {
                let label = next_label(site)?;
                let head = [Some(&label), actor.as_ref(), Some(&text)];
                words = (head.into_iter().flatten().cloned().collect::<Vec<_>>()).join(" ");
                let text = format!("{label} {text}");
                amendments.push(Amendment::Step { after: own, text });
                amendments.extend(actor.clone().map(|text| Amendment::Text {
                    step,
                    part: Part::Actor,
                    text,
                }));
            }
            DraftForm::Values { .. } => {
                let part = Part::Text { line };
                amendments.push(Amendment::Text { step, part, text });
                words.clear();
            }
            _ => amendments.push(Amendment::Line { step, line, text }),
        }
        if value.is_some() {
            let cell = |route| draft(route).map_or(usual.cloned(), |it| it.lines[index].1.clone());
            let mut row: Vec<_> = procedure.route_numbers().map(cell).collect();
            let values = row.clone();
            amendments.push(Amendment::Values { step, line, values });
            row.dedup();
            let row: Vec<&str> = row.iter().map(|it| it.as_deref().unwrap_or("-")).collect();
            words = format!("{words} {}", row.join(" | "));
        }
        shown.push(words.trim().to_owned());
    }
    let mark = usual.map_or(Finding::ADDITION, |_| "");
    finding.suggestion = Some(format!("{mark}{}", shown.join("; ")));
    if let Some(sister) = first.sister {
        let holes = [
            ("there", &wording::step(sister, site)),
            ("step", &wording::step(site, site)),
        ];
        let source = match first.form {
            DraftForm::Step { .. } => STEP_FROM_SISTER,
            _ => LINE_FROM_SISTER,
        };
        findings::add_sentence(finding, &fill(source, &holes));
        finding.related = Some(sister.cell(Part::Label));
    }
    proposals.insert(findings::key(finding), amendments);
    Some(())
}

/// The number that the sheet skips after this step, or else this step's with a letter.
fn next_label(site: StepSite) -> Option<String> {
    let is_free = |label: &String| {
        (site.procedure.steps.iter()).all(|step| step.plain_label().as_str() != label)
    };
    let stem = (site.label()).trim_end_matches(|c: char| c.is_ascii_lowercase());
    let number: u32 = stem
        .parse()
        .ok()
        .filter(|_| site.procedure.style != Style::List)?;
    let lettered = ('a'..='z').map(|letter| format!("{stem}{letter}"));
    (std::iter::once(number.checked_add(1)?.to_string()).chain(lettered)).find(is_free)
}
