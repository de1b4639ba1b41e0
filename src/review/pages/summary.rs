//! A document in figures.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::domain::regulation::{Regulation, Severity, Step};
use crate::model::{Assessment, Verdict};

/// What the index and the closing summary say of one document.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Summary {
    pub document: String,
    pub station: Option<String>,
    pub pages: usize,
    pub procedures: usize,
    pub routes: usize,
    pub routes_that_run: usize,
    pub routes_incomplete: usize,
    pub errors: usize,
    pub doubts: usize,
    /// The clauses of numbered steps, and how many of them became typed actions.
    pub clauses: usize,
    pub typed_clauses: usize,
}

impl Summary {
    pub fn of(regulation: &Regulation, assessment: &Assessment) -> Self {
        let runs = |verdict| {
            assessment
                .runs
                .iter()
                .filter(|run| run.verdict == verdict)
                .count()
        };
        let findings = |severity| {
            let all = assessment.findings.iter();
            all.filter(|reported| reported.finding.severity == severity)
                .count()
        };
        let clauses: Vec<bool> = (regulation.procedures.iter())
            .flat_map(|procedure| &procedure.steps)
            .filter(|step| step.label.meant().starts_with(|c: char| c.is_ascii_digit()))
            .flat_map(clauses_typed)
            .collect();
        Self {
            document: regulation.document.clone(),
            station: regulation.station.clone(),
            pages: regulation.pages.len(),
            procedures: regulation.procedures.len(),
            routes: assessment.runs.len(),
            routes_that_run: runs(Verdict::Runs),
            routes_incomplete: runs(Verdict::Incomplete),
            errors: findings(Severity::Error),
            doubts: findings(Severity::Doubt),
            clauses: clauses.len(),
            typed_clauses: clauses.iter().filter(|typed| **typed).count(),
        }
    }
}

/// For each clause of a step, whether all its actions are typed.
fn clauses_typed(step: &Step) -> impl Iterator<Item = bool> {
    let mut typed = BTreeMap::new();
    for action in &step.actions {
        *typed.entry(action.clause).or_insert(true) &= action.verb.is_typed();
    }
    typed.into_values()
}
