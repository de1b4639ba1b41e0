//! Reviewers' decisions: their file, and how they are applied.
//!
//! A correction changes the printed layer only. The corrections of a document are replayed in
//! order on the regulation as it was read, which is then interpreted anew.

/// A [`Refusal`] in English and Dutch, from two format strings.
macro_rules! refusal {
    ($en:literal, $nl:literal $(,)?) => {
        $crate::review::corrections::Refusal($crate::domain::regulation::Message::new(
            format!($en),
            format!($nl),
        ))
    };
}

mod cells;
mod change;
mod file;
mod fingerprint;
pub mod formula_guard;
mod group;
mod locator;
mod look_alike;
mod position;
mod redaction;
mod replay;
mod session;
mod signature;
mod slot;
mod spreadsheet;
mod status;
mod structure;
#[cfg(test)]
mod tests;
mod text;
mod values;
mod worklist;

pub use change::Change;
pub use file::CorrectionsError;
pub use group::{Disagreement, Forms, LARGEST_RETURN, Returned};
pub use look_alike::{LookAlike, look_alikes};
pub use session::{Answer, Edit, Session};
pub use signature::Signature;
pub use slot::{Address, FootField, Slot};
pub use values::write_values;
pub use worklist::{DecisionCell, WorklistEntry, decision_cells, documents_of, read_worklist};

use std::collections::HashMap;

use crate::domain::regulation::{
    Code, DecisionKind, FindingId, Message, ProcedureId, Regulation, StepLabel,
};
use locator::Locator;
use replay::Replay;

/// The content of one `corrections.csv`.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Corrections {
    rows: Vec<Correction>,
}

/// Counts a document's decisions. The corrections of one decision are undone together.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, serde::Deserialize)]
pub struct DecisionNo(pub u32);

/// One row of `corrections.csv`.
#[derive(Clone, Debug, PartialEq)]
pub struct Correction {
    pub number: DecisionNo,
    pub signature: Signature,
    pub kind: DecisionKind,
    pub change: Change,
    /// As it was called at the time; `locator` finds it again.
    pub procedure: Option<ProcedureId>,
    pub step: Option<StepLabel>,
    pub slot: Slot,
    pub before: String,
    pub after: String,
    pub finding: Option<(FindingId, Code)>,
    locator: Locator,
    /// The decisions on the same thing that were made apart from this one, and merged with it.
    rivals: Vec<DecisionNo>,
}

/// Why a decision cannot be made, or a correction no longer fits.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", .0.en)]
pub struct Refusal(pub Message);

impl Corrections {
    pub fn rows(&self) -> &[Correction] {
        &self.rows
    }

    /// The regulation as it was read, corrected and interpreted anew.
    /// A correction that no longer fits becomes a finding.
    pub fn apply(&self, as_read: &Regulation) -> Regulation {
        if self.rows.is_empty() {
            return as_read.clone();
        }
        Replay::of(as_read, &self.rows).finish()
    }

    /// Whether a corrected regulation has these decisions and no others, applied or as misfits.
    pub fn are_recorded_in(&self, regulation: &Regulation) -> bool {
        let mut on_file: HashMap<_, Vec<&str>> = HashMap::new();
        for row in &self.rows {
            let key = (row.kind, row.signature.when.to_string());
            on_file.entry(key).or_default().push(row.after.trim());
        }
        let findings = regulation.findings.iter();
        let misfits = findings.filter(|it| it.code == Code::CorrectionMisfit);
        // Which of the contested ones apply cannot be told without the document as it was read.
        let uncontested = self.rows.iter().filter(|row| row.rivals.is_empty());
        (uncontested.count()..=self.rows.len())
            .contains(&(regulation.decisions.len() + misfits.count()))
            && regulation.decisions.iter().all(|decision| {
                let texts = on_file.get(&(decision.kind, decision.when.clone()));
                // Facts alone have the words of neither, and each leaves them out in its own way.
                let is_facts = regulation.provenance.facts_only;
                texts.is_some_and(|texts| {
                    is_facts || texts.iter().any(|text| decision.after.contains(text))
                })
            })
    }

    /// The latest decision.
    fn last(&self) -> Option<DecisionNo> {
        self.rows.iter().map(|row| row.number).max()
    }

    /// The latest correction that answers a finding.
    pub fn answering(&self, finding: &FindingId) -> Option<&Correction> {
        let answers = |row: &&Correction| row.finding.as_ref().is_some_and(|(id, _)| id == finding);
        self.rows.iter().rfind(answers)
    }

    /// Takes back a decision, or else the latest. One that a later decision builds on stays.
    pub fn undo(
        &mut self,
        as_read: &Regulation,
        decision: Option<DecisionNo>,
    ) -> Result<(), Refusal> {
        let decision = decision.or(self.last()).ok_or_else(|| {
            refusal!(
                "there is nothing to undo",
                "er is niets om ongedaan te maken"
            )
        })?;
        let number = decision.0;
        let mut kept = self.rows.clone();
        kept.retain(|row| row.number != decision);
        if kept.len() == self.rows.len() {
            return Err(refusal!(
                "there is no decision {number}",
                "er is geen beslissing {number}"
            ));
        }
        let misfits = Replay::of(as_read, &self.rows).misfits;
        let mut then = Replay::of(as_read, &kept).misfits.into_iter();
        if let Some(DecisionNo(later)) = then.rfind(|number| !misfits.contains(number)) {
            return Err(refusal!(
                "decision {later} builds on decision {number}: undo that one first",
                "beslissing {later} bouwt voort op beslissing {number}: maak die eerst ongedaan",
            ));
        }
        self.rows = kept;
        Ok(())
    }
}

impl Correction {
    /// Where it was made, for people.
    pub fn place(&self) -> Message {
        self.place_on(self.procedure.as_ref().map(crate::domain::message::plain))
    }

    /// The same, with another name for its sheet.
    pub fn place_on(&self, sheet: Option<Message>) -> Message {
        let (en, nl) = sheet.map(|it| (it.en, it.nl)).unzip();
        let describe = |sheet: Option<String>, step: &str, slot: String| {
            let parts = [
                sheet,
                self.step.as_ref().map(|label| format!("{step} {label}")),
                Some(slot).filter(|slot| !slot.is_empty()),
            ];
            parts.into_iter().flatten().collect::<Vec<_>>().join(", ")
        };
        let slot = self.slot.name();
        Message::new(
            describe(en, "step", slot.en),
            describe(nl, "handeling", slot.nl),
        )
    }
}
