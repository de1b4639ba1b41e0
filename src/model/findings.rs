//! The findings that are not a broken law, and how a finding is pinned to its words.

use super::op::{Op, Site};
use super::wording::{self, fill, plain};
use crate::domain::regulation::{
    CellRef, Finding, Message, Part, ProcedureId, RouteNo, Severity, Source, Span, Stage, Verb,
};

pub struct Check {
    pub code: &'static str,
    pub severity: Severity,
}

macro_rules! checks {
    ($($name:ident $severity:ident $code:literal;)*) => {
        $(pub const $name: Check = Check { code: $code, severity: Severity::$severity };)*
        #[cfg(test)]
        pub const ALL: &[Check] = &[$($name),*];
    };
}

checks! {
    OTHER_END Doubt "other-end";
    CALL_MISSING Doubt "call-missing";
    CALL_EXCEPTION Doubt "call-exception";
    CALL_STOPS Note "call-stops";
    TOO_LARGE Doubt "too-large";
    WRONG_REFERENCE Doubt "wrong-reference";
    PARTNER_MISSING Doubt "partner-missing";
    PARTNER_COLUMN Doubt "partner-column";
    PARTNER_STOPS Note "partner-stops";
    HAND_OVER_MISSING Error "hand-over-missing";
    DEADLOCK Error "deadlock";
    ROW_ORDER Doubt "row-order";
    ONE_WAY_LOCKING Doubt "one-way-locking";
    UNKNOWN_DEVICE Doubt "unknown-device";
    FIELD_HAS_SIDES Doubt "field-has-sides";
    WINDOW_COLOUR Doubt "window-colour";
    WINDOW_PARTNER Doubt "window-partner";
    NOT_EXECUTED Note "not-executed";
    DECIDED Note "decided";
}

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
    pub fn part(site: Site, part: Part) -> Self {
        let reading = site.step.reading(part).filter(|_| part != Part::Label);
        Self {
            cell: site.cell(part),
            route: site.column.route,
            reading: reading.map(|r| r.meant().to_owned()).unwrap_or_default(),
            span: None,
        }
    }

    pub fn words(site: Site, source: Source) -> Self {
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

    pub fn finding(&self, code: &str, severity: Severity, message: Message) -> Finding {
        Finding {
            routes: vec![self.route],
            reading: self.reading.clone(),
            span: self.span,
            ..Finding::new(Stage::Model, severity, code, message).at(self.cell.clone())
        }
    }
}

impl Check {
    pub fn on(&self, subject: &Subject, message: Message) -> Finding {
        subject.finding(self.code, self.severity, message)
    }
}

/// A doubt at the second of two cells that disagree.
///
/// Only a scan needs it: there either cell may have been misread, and each must be looked at.
pub fn other_end(
    op: &Op,
    first: Site,
    cell: &CellRef,
    suggestion: Option<String>,
) -> Option<Finding> {
    op.own_site().step.label.origin()?.page()?;
    let message = fill(
        [
            "This does not agree with {there}, and the fault may be here. Compare both with the scan.",
            "Dit klopt niet met {there}, en de fout kan ook hier zitten. Vergelijk beide met de scan.",
        ],
        &[("there", &wording::step(first, op.own_site()))],
    );
    let subject = match suggestion.is_some() || op.verb == Verb::RequireNormal {
        true => Subject::of(op),
        false => Subject::line_of(op),
    };
    Some(Finding {
        related: Some(cell.clone()),
        suggestion,
        ..OTHER_END.on(&subject, message)
    })
}

pub fn call_stops(subject: &Subject, called: &ProcedureId) -> Finding {
    let message = fill(
        [
            "This calls {sheet}, which does not run.",
            "Dit verwijst naar {sheet}, dat niet uitvoerbaar is.",
        ],
        &[("sheet", &plain(called))],
    );
    CALL_STOPS.on(subject, message)
}

pub fn not_executed(subject: &Subject) -> Finding {
    let message = Message::new(
        "This was not understood or not legible, so the route cannot be followed further.",
        "Dit is niet begrepen of niet leesbaar, dus de rijweg is niet verder te volgen.",
    );
    NOT_EXECUTED.on(subject, message)
}

pub fn too_large(subject: &Subject) -> Finding {
    let message = Message::new(
        "This route has more paths or orders than the model explores, so it was not checked.",
        "Deze rijweg heeft meer varianten of volgorden dan het model nagaat, en is dus niet gecontroleerd.",
    );
    TOO_LARGE.on(subject, message)
}

/// Makes one finding of those that several routes or paths give for the same words.
pub fn merged(findings: impl IntoIterator<Item = Finding>) -> Vec<Finding> {
    let mut places = std::collections::BTreeMap::new();
    let mut merged: Vec<Finding> = Vec::new();
    for finding in findings {
        let key = (finding.code.clone(), finding.cell.clone(), finding.span);
        let place = *places.entry(key).or_insert(merged.len());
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
