//! A document in figures.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use super::unknown::open_words;
use crate::domain::regulation::{Message, Regulation, Severity, SheetStatus, Step};
use crate::interpret::grammar::fold;
use crate::model::{Assessment, Verdict};
use crate::review::carpet::ReaderScore;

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
    /// How many procedures have each status, but for those that are not proofread.
    #[serde(default)]
    pub statuses: BTreeMap<SheetStatus, usize>,
    /// Known only in an output folder, which keeps the document as it was read.
    #[serde(default)]
    pub reader: ReaderScore,
}

/// How many sheets have which status.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Progress {
    pub sheets: usize,
    /// Those that are validated too.
    pub proofread: usize,
    pub validated: usize,
    pub questions: usize,
}

impl Progress {
    pub fn of(summaries: &[Summary]) -> Self {
        let with = |status| -> usize {
            summaries
                .iter()
                .filter_map(|it| it.statuses.get(&status))
                .sum()
        };
        Self {
            sheets: summaries.iter().map(|it| it.procedures).sum(),
            proofread: with(SheetStatus::Proofread) + with(SheetStatus::Validated),
            validated: with(SheetStatus::Validated),
            questions: with(SheetStatus::Question),
        }
    }

    pub fn shares(self) -> [(SheetStatus, usize); 4] {
        let untouched = self.sheets.saturating_sub(self.proofread + self.questions);
        [
            (SheetStatus::Validated, self.validated),
            (SheetStatus::Proofread, self.proofread - self.validated),
            (SheetStatus::Question, self.questions),
            (SheetStatus::NotProofread, untouched),
        ]
    }

    pub fn in_words(self) -> Message {
        let Self {
            sheets,
            proofread,
            validated,
            questions,
        } = self;
        let Some(percent) = (100 * proofread).checked_div(sheets) else {
            return Message::new("no sheets", "geen bladen");
        };
        let (noun_en, noun_nl) = if sheets == 1 {
            ("sheet", "blad")
        } else {
            ("sheets", "bladen")
        };
        let mut en = format!("{proofread} of {sheets} {noun_en} proofread ({percent}%)");
        let mut nl = format!("{proofread} van {sheets} {noun_nl} proefgelezen ({percent}%)");
        if validated > 0 {
            en += &format!(", {validated} of them validated");
            nl += &format!(", waarvan {validated} gevalideerd");
        }
        if questions > 0 {
            en += &format!("; {questions} with a question for an expert");
            nl += &format!("; {questions} met een vraag voor een deskundige");
        }
        Message::new(en, nl)
    }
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
    pub fn progress(&self) -> Progress {
        Progress::of(std::slice::from_ref(self))
    }

    /// Every sheet is proofread, every route runs, and no finding is open.
    pub fn is_finished(&self) -> bool {
        self.procedures > 0
            && self.progress().proofread == self.procedures
            && self.routes_that_run == self.routes
            && self.errors + self.doubts == 0
    }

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
        let mut statuses = BTreeMap::new();
        for procedure in &regulation.procedures {
            *statuses.entry(procedure.status()).or_default() += 1;
        }
        statuses.remove(&SheetStatus::NotProofread);
        Self {
            statuses,
            reader: ReaderScore::default(),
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
