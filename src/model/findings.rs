//! How a finding is pinned to its words.

use super::op::{Op, StepSite};
use super::wording;
use crate::domain::codes::Wording;
use crate::domain::message::{Holes, joined, sentences};
use crate::domain::regulation::{
    CellRef, Code, Finding, Message, Part, RouteNo, Source, Span, Verb,
};

/// The words that a finding is about.
#[derive(Clone)]
pub struct Subject {
    pub cell: CellRef,
    pub route: RouteNo,
    pub reading: String,
    pub span: Option<Span>,
}

impl Subject {
    /// A cell as a whole.
    pub fn part(site: StepSite, part: Part) -> Self {
        let reading = site.step.reading(part).filter(|_| part != Part::Label);
        Self {
            cell: site.cell(part),
            route: site.column.route,
            reading: reading.map(|r| r.meant().to_owned()).unwrap_or_default(),
            span: None,
        }
    }

    pub fn words(site: StepSite, source: Source) -> Self {
        let whole = Self::part(site, source.part);
        Self {
            reading: (source.span.of(&whole.reading).unwrap_or_default()).to_owned(),
            span: Some(source.span),
            ..whole
        }
    }

    pub fn of(op: &Op) -> Self {
        let mut subject = match op.source() {
            Some(source) => Self::words(op.own_site(), source),
            None => Self::part(op.own_site(), Part::Label),
        };
        let device = op.printed().and_then(|action| action.device.as_ref());
        if let Some(device) = device.filter(|_| subject.reading.is_empty()) {
            subject.reading = device.name.to_string();
        }
        subject
    }

    /// As [`Subject::of`], but a value stands for its whole line. What concerns the line is then one
    /// finding for all its routes.
    pub fn line_of(op: &Op) -> Self {
        match op.source().map(|source| source.part) {
            Some(Part::Value { line, .. }) => Self::part(op.own_site(), Part::Text { line }),
            _ => Self::of(op),
        }
    }

    pub fn finding(&self, wording: Wording, holes: &Holes) -> Finding {
        self.saying(wording, wording.fill(holes))
    }

    pub fn saying(&self, wording: Wording, message: Message) -> Finding {
        Finding {
            routes: vec![self.route],
            reading: self.reading.clone(),
            span: self.span,
            ..Finding::saying(wording, message).at(self.cell.clone())
        }
    }
}

/// A doubt at the second of two cells that disagree.
///
/// Only a scan needs it: there either cell may have been misread, and each must be looked at.
/// `is_name` says that the doubt is about the device's name rather than its line.
pub fn other_end(op: &Op, first: StepSite, cell: &CellRef, is_name: bool) -> Option<Finding> {
    op.own_site().step.label.origin()?.page()?;
    let there = wording::step(first, op.own_site());
    let subject = match is_name || op.verb == Verb::RequireNormal {
        true => Subject::of(op),
        false => Subject::line_of(op),
    };
    Some(Finding {
        related: Some(cell.clone()),
        ..subject.finding(Wording::OtherEnd, &[("there", &there)])
    })
}

pub fn add_sentence(finding: &mut Finding, clause: &Message) {
    finding.message = joined([&finding.message, &sentences([clause])], " ");
}

/// What makes the findings of several routes one.
pub type FindingKey = (Code, Option<CellRef>, Option<Span>);

pub fn key(finding: &Finding) -> FindingKey {
    (finding.code.clone(), finding.cell.clone(), finding.span)
}

/// Makes one finding of those that several routes or paths give for the same words.
pub fn merged(findings: impl IntoIterator<Item = Finding>) -> Vec<Finding> {
    let mut places = std::collections::BTreeMap::new();
    let mut merged: Vec<Finding> = Vec::new();
    for finding in findings {
        let place = *places.entry(key(&finding)).or_insert(merged.len());
        let Some(first) = merged.get_mut(place) else {
            merged.push(finding);
            continue;
        };
        first.routes.extend(finding.routes);
        first.routes.sort();
        first.routes.dedup();
        first
            .suggestion
            .take_if(|own| Some(&*own) != finding.suggestion.as_ref());
    }
    merged
}
