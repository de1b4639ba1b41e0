//! Keeps findings decided when their ids change, as they may when a document is renamed or
//! reworded.

use std::collections::BTreeMap;

use crate::domain::regulation::{CellRef, Code, DecisionKind, FindingId, Regulation, RouteNo};
use crate::model::{Assessment, Reported, assess};

/// What tells a finding from the others without its words; the last counts those that are alike.
type FindingKey = ((Code, Option<CellRef>, Vec<RouteNo>), usize);

/// The findings that a reviewer confirmed "as printed". Other decisions remove their finding.
pub struct ConfirmedFindings(BTreeMap<FindingKey, FindingId>);

impl ConfirmedFindings {
    pub fn of(regulation: &Regulation) -> Self {
        let mut decisions = regulation.decisions.iter();
        if !decisions.any(|decision| decision.kind == DecisionKind::AsPrinted) {
            return Self(BTreeMap::new());
        }
        let assessment = assess(regulation);
        let decided = identified(&assessment).filter(|(_, r)| r.decision.is_some());
        Self(
            decided
                .map(|(identity, r)| (identity, r.id.clone()))
                .collect(),
        )
    }

    /// Points the decisions of the changed regulation at their findings again, and assesses it.
    pub fn assess(&self, regulation: &mut Regulation) -> Assessment {
        let assessment = assess(regulation);
        let renamed: BTreeMap<_, _> = identified(&assessment)
            .filter_map(|(identity, reported)| Some((self.0.get(&identity)?, &reported.id)))
            .filter(|(old, new)| old != new)
            .collect();
        if renamed.is_empty() {
            return assessment;
        }
        for id in regulation.decisions.iter_mut().flat_map(|d| &mut d.finding) {
            if let Some(new) = renamed.get(id) {
                id.clone_from(new);
            }
        }
        assess(regulation)
    }
}

fn identified(assessment: &Assessment) -> impl Iterator<Item = (FindingKey, &Reported)> {
    let mut findings: Vec<_> = assessment.findings.iter().collect();
    // Not in the order of the report, which moves a finding when it becomes a note.
    findings.sort_by_key(|reported| (reported.finding.origin, reported.finding.span));
    let mut seen = BTreeMap::new();
    findings.into_iter().map(move |reported| {
        let finding = &reported.finding;
        let kind = (
            finding.code.clone(),
            finding.cell.clone(),
            finding.routes.clone(),
        );
        let count = seen.entry(kind.clone()).or_insert(0);
        *count += 1;
        ((kind, *count), reported)
    })
}
