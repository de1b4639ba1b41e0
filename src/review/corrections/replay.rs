//! A regulation while corrections are applied to it.

use std::collections::BTreeMap;

use super::fingerprint::Fingerprints;
use super::group::{Sorted, sort_out};
use super::position::{SlotPosition, no_such_place};
use super::status::{drop_outdated_statuses, set_status};
use super::text::same;
use super::{Change, Correction, DecisionNo, Refusal};
use crate::domain::codes::Wording;
use crate::domain::message::plain;
use crate::domain::regulation::{
    CellRef, Code, Decision, DecisionKind, Finding, FindingId, Regulation, Stage,
};
use crate::interpret;
use crate::model::{self, Reported};

/// Its typed layer is out of date, and its step ids stay what they were, until it is finished.
pub struct Replay {
    pub regulation: Regulation,
    pub fingerprints: Fingerprints,
    pub misfits: Vec<DecisionNo>,
    /// The decisions whose finding has another id now, because their procedure has.
    renamed: Vec<(usize, Code)>,
}

impl Replay {
    pub fn of(as_read: &Regulation, corrections: &[Correction]) -> Self {
        let mut replay = Self {
            regulation: as_read.clone(),
            fingerprints: Fingerprints::of(&as_read.procedures),
            misfits: Vec::new(),
            renamed: Vec::new(),
        };
        replay
            .regulation
            .findings
            .retain(|finding| finding.stage == Stage::Reading);
        let Sorted { rows, open } = sort_out(corrections, as_read, &replay.fingerprints);
        let corrections = &rows[..];
        let mut retyped: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for (index, row) in corrections.iter().enumerate() {
            if row.change == Change::Text {
                let step = (&row.procedure, &row.step);
                retyped.entry(step).or_default().push((index, row));
            }
        }
        for (index, correction) in corrections.iter().enumerate() {
            let Err(cause) = replay.apply(correction) else {
                continue;
            };
            let in_step = (retyped.get(&(&correction.procedure, &correction.step)))
                .into_iter()
                .flatten();
            let mut later = in_step.filter(|(at, row)| {
                *at > index && (row.change, row.slot) == (correction.change, correction.slot)
            });
            match later.find_map(|(_, later)| replay.overtakes(later)) {
                Some(at) => replay.record(correction, at.cell(&replay.regulation)),
                None => {
                    replay.misfits.push(correction.number);
                    replay.regulation.findings.push(misfit(correction, cause));
                }
            }
        }
        for disagreement in open {
            let finding = disagreement.finding(&replay.regulation, &replay.fingerprints);
            replay.regulation.findings.push(finding);
        }
        replay
    }

    /// The place of a cell that was corrected twice, and now reads as the later correction has it.
    fn overtakes(&self, later: &Correction) -> Option<SlotPosition> {
        let at = later.find(&self.regulation, &self.fingerprints).ok()?;
        later.is_so(at, &self.regulation).then_some(at)
    }

    pub fn apply(&mut self, correction: &Correction) -> Result<(), Refusal> {
        let at = correction.find(&self.regulation, &self.fingerprints)?;
        if let Some(status) = correction.change.status() {
            let procedure = at.procedure_mut(&mut self.regulation);
            set_status(procedure.ok_or_else(no_such_place)?, status, correction)?;
            self.record(correction, None);
            return Ok(());
        }
        let now = correction.change.subject(at, &self.regulation)?;
        let correction = &correction.in_full(&now, &self.regulation)?;
        let is_so = correction.is_so(at, &self.regulation);
        if !is_so && !same(&now, &correction.before) {
            return Err(refusal!("it now reads \"{now}\"", "er staat nu \"{now}\""));
        }
        let id = at
            .procedure(&self.regulation)
            .map(|procedure| procedure.id.clone());
        match correction.change {
            // Marks the cell as corrected, and settles the doubts about it.
            Change::Text | Change::Misprint if is_so => self.set_text(at, &correction.after)?,
            _ if is_so => {}
            change => self.perform(change, at, &correction.after)?,
        }
        if let Some((_, code)) = &correction.finding
            && correction.kind == DecisionKind::AsPrinted
            && id != correction.procedure
        {
            self.renamed
                .push((self.regulation.decisions.len(), code.clone()));
        }
        let cell = at.cell(&self.regulation);
        self.record(
            correction,
            cell.filter(|cell| self.regulation.reading(cell).is_some()),
        );
        Ok(())
    }

    fn perform(&mut self, change: Change, at: SlotPosition, text: &str) -> Result<(), Refusal> {
        let done = match change {
            Change::Text => return self.set_text(at, text),
            Change::Values => return self.set_values(at, text),
            Change::Misprint => self.set_intended(at, text),
            Change::Confirm | Change::Checked => Some(()),
            Change::Proofread | Change::Validated | Change::Question | Change::NotProofread => None,
            Change::AddStep => self.add_step(at, text),
            Change::RemoveStep => self.remove_step(at),
            Change::Strike | Change::Unstrike => (at.step_mut(&mut self.regulation))
                .map(|step| step.withdrawn = change == Change::Strike),
            Change::AddLine => self.add_line(at, text),
            Change::RemoveLine => self.remove_line(at),
            Change::AddColumn => self.add_column(at, text),
            Change::RemoveColumn => self.remove_column(at),
            Change::Join => self.join(at),
            Change::Split => self.split(at, text),
            Change::AddProcedure => self.add_procedure(at, text),
            Change::RemoveProcedure => self.remove_procedure(at),
            Change::Unscramble => (at.procedure_mut(&mut self.regulation))
                .map(|procedure| procedure.scrambled = false),
        };
        done.ok_or_else(no_such_place)
    }

    fn record(&mut self, correction: &Correction, cell: Option<CellRef>) {
        let after = match correction.kind {
            DecisionKind::Structure => {
                let (change, place) = (correction.change, correction.place().en);
                format!("{change} ({place}) {}", correction.after)
                    .trim_end()
                    .to_owned()
            }
            DecisionKind::Proofreading if correction.change.status().is_some() => {
                format!("{} ({})", correction.change, correction.place().en)
            }
            DecisionKind::Proofreading => format!("{} {}", correction.change, correction.after),
            _ => correction.after.clone(),
        };
        self.regulation.decisions.push(Decision {
            kind: correction.kind,
            finding: correction.finding.as_ref().map(|(id, _)| id.clone()),
            cell,
            before: correction.before.clone(),
            after,
            who: correction.signature.who.clone(),
            when: correction.signature.when.to_string(),
            reason: correction.signature.reason.clone(),
        });
    }

    /// Keeps findings and decisions pointing at their cells. `follow` moves a cell, or says that it
    /// is gone; a finding goes with its cell.
    pub fn retarget(&mut self, follow: impl Fn(CellRef) -> Option<CellRef>) {
        let Regulation {
            findings,
            decisions,
            ..
        } = &mut self.regulation;
        findings.retain_mut(|finding| {
            finding.related = finding.related.take().and_then(&follow);
            let had_cell = finding.cell.is_some();
            finding.cell = finding.cell.take().and_then(&follow);
            finding.cell.is_some() == had_cell
        });
        for decision in decisions {
            decision.cell = decision.cell.take().and_then(&follow);
        }
    }

    pub fn finish(mut self) -> Regulation {
        let step_ids = |regulation: &Regulation| -> Vec<_> {
            let procedures = regulation.procedures.iter();
            procedures
                .flat_map(|p| p.steps.iter().map(|step| (p.id.clone(), step.id.clone())))
                .collect()
        };
        let old_ids = step_ids(&self.regulation);
        let kept = std::mem::take(&mut self.regulation.findings);
        interpret::interpret(&mut self.regulation);
        let derived = std::mem::replace(&mut self.regulation.findings, kept);

        let new_ids: BTreeMap<_, _> = old_ids
            .into_iter()
            .zip(step_ids(&self.regulation))
            .collect();
        self.retarget(|cell| {
            let step = match cell.step {
                Some(step) => Some(new_ids.get(&(cell.procedure.clone(), step))?.1.clone()),
                None => None,
            };
            Some(CellRef { step, ..cell })
        });
        self.regulation.findings.extend(derived);
        self.follow_renamed_findings();
        drop_outdated_statuses(&mut self.regulation.procedures);
        self.regulation
    }

    fn follow_renamed_findings(&mut self) {
        if self.renamed.is_empty() {
            return;
        }
        let findings = model::assess(&self.regulation).findings;
        for (index, code) in &self.renamed {
            let decision = &mut self.regulation.decisions[*index];
            let is_own =
                |it: &&Reported| it.finding.code == *code && it.finding.cell == decision.cell;
            if let Some(own) = findings.iter().find(is_own) {
                decision.finding = Some(own.id.clone());
            } else {
                // The old id may have gone to the same fault on a sheet that was inserted.
                let is_taken = |id: &mut FindingId| {
                    findings
                        .iter()
                        .any(|it| it.id == *id && it.finding.cell != decision.cell)
                };
                decision.finding.take_if(is_taken);
            }
        }
    }
}

fn misfit(correction: &Correction, Refusal(cause): Refusal) -> Finding {
    let Correction { before, after, .. } = correction;
    let (number, who) = (correction.number.0, &correction.signature.who);
    let (place, change) = (correction.place(), correction.change.name());
    let holes = [
        ("number", &plain(number)),
        ("who", &plain(who)),
        ("place", &place),
        ("change", &change),
        ("before", &plain(before)),
        ("after", &plain(after)),
        ("cause", &cause),
    ];
    Finding {
        reading: format!("decision {number}"),
        ..Finding::of(Wording::CorrectionMisfit, &holes)
    }
}
