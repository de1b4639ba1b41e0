//! Puts the findings in order, gives them ids, and applies the reviewers' decisions.

use std::collections::BTreeSet;

use sha2::{Digest, Sha256};

use super::diagnosis::{Proposals, suggest_sentences};
use super::findings;
use super::outcome::Reported;
use crate::domain::codes::Wording;
use crate::domain::regulation::{
    Decision, DecisionKind, Finding, FindingId, Regulation, Severity, Stage,
};

/// Crockford's base 32, which leaves out the letters that look like digits.
const DIGITS: &[u8; 32] = b"0123456789abcdefghjkmnpqrstvwxyz";
const ID_DIGITS: usize = 8;

/// The regulation's own findings and the model's.
pub fn reported(
    regulation: &Regulation,
    found: Vec<Finding>,
    proposals: &Proposals,
) -> Vec<Reported> {
    let own = regulation
        .findings
        .iter()
        .filter(|f| f.stage != Stage::Model);
    let mut own: Vec<Finding> = own.cloned().collect();
    suggest_sentences(regulation, &mut own);
    let as_printed = (regulation.decisions.iter()).filter(|it| it.kind == DecisionKind::AsPrinted);
    let settled = BTreeSet::from_iter(as_printed.flat_map(|it| &it.finding));
    let mut taken = BTreeSet::new();
    let mut all: Vec<Reported> = Vec::new();
    for mut finding in own.into_iter().chain(found) {
        let mut ids = (0..).map(|repeat| id(&regulation.document, &finding, repeat));
        let id = ids.find(|id| taken.insert(id.clone())).unwrap_or_default();
        // A typed value that is wrong too leaves its finding open.
        let is_settled = settled.contains(&id);
        if is_settled {
            finding.severity = Severity::Note;
        }
        let decision = is_settled.then_some(DecisionKind::AsPrinted);
        all.push(Reported {
            id,
            amendments: (proposals.get(&findings::key(&finding)).cloned()).unwrap_or_default(),
            finding,
            decision,
        });
    }
    for decision in regulation.decisions.iter().rev() {
        if let Some(id) = decision
            .finding
            .clone()
            .filter(|id| taken.insert(id.clone()))
        {
            all.push(Reported {
                id,
                finding: decided(decision),
                decision: Some(decision.kind),
                amendments: Vec::new(),
            });
        }
    }
    all.sort_by_cached_key(|reported| place(regulation, &reported.finding));
    all
}

fn place(regulation: &Regulation, finding: &Finding) -> impl Ord + use<> {
    use crate::domain::origin::Origin;
    let origin = regulation.place_of(finding).map(|origin| match origin {
        Origin::Scan { page, rect } => (page.0, rect.y),
        Origin::Transcript { line, .. } => (line.0, 0),
    });
    (origin, finding.severity, finding.routes.first().copied())
}

/// Made of nothing that moves when pages are added or sentences are reworded.
fn id(document: &str, finding: &Finding, repeat: u32) -> FindingId {
    let place = match &finding.cell {
        // The numbers tell two faults of one cell apart, however their names are spelled.
        Some(cell) => {
            let step = cell.step.as_ref().map_or("", |step| step.as_str());
            let numbers: String = finding
                .reading
                .matches(|c: char| c.is_ascii_digit())
                .collect();
            format!("{}\0{step}\0{}\0{numbers}", cell.procedure, cell.part)
        }
        None => finding.reading.clone(),
    };
    let hash = Sha256::digest(format!("{document}\0{}\0{place}\0{repeat}", finding.code));
    let digit = |byte: &u8| char::from(DIGITS[usize::from(*byte) % DIGITS.len()]);
    // The letter in front keeps a spreadsheet from taking it for a number.
    FindingId(
        std::iter::once('f')
            .chain(hash.iter().take(ID_DIGITS).map(digit))
            .collect(),
    )
}

/// The record of a finding that a decision has taken away.
fn decided(decision: &Decision) -> Finding {
    let wording = match decision.kind {
        DecisionKind::AsPrinted => Wording::Confirmed,
        _ => Wording::Decided,
    };
    Finding {
        cell: decision.cell.clone(),
        reading: decision.before.clone(),
        suggestion: Some(decision.after.clone()).filter(|after| !after.is_empty()),
        ..Finding::of(wording, &[])
    }
}
