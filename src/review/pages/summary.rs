//! A document in figures.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use super::unknown::open_words;
use crate::domain::regulation::{Regulation, Severity, Step};
use crate::interpret::grammar::fold;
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
    /// The words and phrases that are not understood, the most frequent first.
    #[serde(default)]
    pub unknown_words: Vec<String>,
    /// Those of the doubts that are about these words.
    #[serde(default)]
    pub doubts_on_words: usize,
}

/// What is left to do. An unknown word counts once, however many steps it flags.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ToDo {
    pub errors: usize,
    pub doubts: usize,
    pub words: usize,
}

impl ToDo {
    pub fn of<'a>(summaries: impl IntoIterator<Item = &'a Summary>) -> Self {
        let (mut sum, mut words) = (Self::default(), BTreeSet::new());
        for summary in summaries {
            sum.errors += summary.errors;
            sum.doubts += summary.doubts.saturating_sub(summary.doubts_on_words);
            words.extend(summary.unknown_words.iter().map(|word| fold(word)));
        }
        sum.words = words.len();
        sum
    }

    pub fn total(self) -> usize {
        self.errors + self.doubts + self.words
    }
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
        let unknown = open_words(regulation, assessment);
        let places = unknown.iter().flat_map(|word| &word.places);
        let flagged: BTreeSet<_> = places.map(|(reported, _)| &reported.id).collect();
        Self {
            doubts_on_words: flagged.len(),
            unknown_words: unknown.iter().map(|word| word.words.clone()).collect(),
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
