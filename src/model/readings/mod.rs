//! Lets the station choose among the readings that the image supports.
//!
//! Only a cell's own alternatives are ever tried, so a clearly typed misprint, and anything in a
//! transcript, stays as printed.

mod describe;
mod rivals;
#[cfg(test)]
mod tests;

use crate::domain::origin::Alternative;
use crate::domain::regulation::{CellRef, Finding, Reading, Regulation, Status};
use crate::interpret::interpret;
use crate::model::assess;
use rivals::Contested;

/// How much likelier a reading becomes by letting the station run without a fault.
const ODDS_OF_RUNNING: f32 = 60.0;
/// A rival that the station cannot rule out is reported from this chance up.
const PLAUSIBLE: f32 = 0.04;
/// A cell with numbers that no other step confirms is reported below this confidence.
const LEGIBLE: f32 = 0.55;
/// Changing one cell can bring the next fault of its route to light.
const ROUNDS: usize = 4;
/// Each trial runs the whole station, so their number times its procedures is bounded.
const WORK: usize = 4000;
const FEWEST_TRIALS: usize = 80;

/// Tries the alternatives of doubtful cells, and reports the doubts that remain.
pub fn choose_readings(regulation: &mut Regulation) {
    let mut contested = rivals::contested(regulation);
    if contested.is_empty() {
        return;
    }
    let mut judge = Judge {
        faults: faults(regulation),
        trials_left: FEWEST_TRIALS.max(WORK / regulation.procedures.len().max(1)),
    };
    let mut found = Vec::new();
    for _ in 0..ROUNDS {
        let before = found.len();
        // The cells that a fault points at first: the trials may run out.
        contested.sort_by_key(|contested| mentions(&judge.faults, &contested.cell) == 0);
        contested.retain(|cell| {
            let chosen = judge.better_reading(regulation, cell);
            found.extend(chosen.clone());
            chosen.is_none()
        });
        if found.len() == before {
            break;
        }
    }
    interpret(regulation);
    let doubts: Vec<_> = (contested.iter())
        .filter_map(|cell| judge.doubt(regulation, cell))
        .collect();
    regulation.findings.extend(found.into_iter().chain(doubts));
    interpret(regulation);
}

fn faults(regulation: &Regulation) -> Vec<Finding> {
    let findings = assess(regulation).findings.into_iter();
    findings
        .map(|reported| reported.finding)
        .filter(Finding::needs_a_look)
        .collect()
}

struct Judge {
    /// The errors and doubts of the station as it is read now.
    faults: Vec<Finding>,
    trials_left: usize,
}

impl Judge {
    /// The faults that the station would have with another text in one cell.
    /// Leaves the printed layer as it was, but not the typed layer.
    fn trial(
        &mut self,
        regulation: &mut Regulation,
        cell: &CellRef,
        text: &str,
    ) -> Option<Vec<Finding>> {
        self.trials_left = self.trials_left.checked_sub(1)?;
        let own = std::mem::replace(&mut regulation.reading_mut(cell)?.text, text.to_owned());
        interpret(regulation);
        let faults = faults(regulation);
        regulation.reading_mut(cell)?.text = own;
        Some(faults)
    }

    /// Whether a fault may come from this cell: it stands on the cell's sheet, or points there.
    fn suspects(&self, cell: &CellRef) -> bool {
        let mut ends = self
            .faults
            .iter()
            .flat_map(|fault| fault.cell.iter().chain(&fault.related));
        ends.any(|end| end.procedure == cell.procedure)
    }

    fn is_flagged(&self, cell: &CellRef) -> bool {
        let mut places = self.faults.iter().filter_map(|fault| fault.cell.as_ref());
        places.any(|place| place == cell)
    }

    /// Takes the likeliest rival that leaves fewer faults, if the image allows it.
    fn better_reading(
        &mut self,
        regulation: &mut Regulation,
        contested: &Contested,
    ) -> Option<Finding> {
        let cell = &contested.cell;
        if !self.suspects(cell) {
            return None;
        }
        let is_allowed = |rival: &&Alternative| {
            rival.confidence.probability() * ODDS_OF_RUNNING > contested.chance
        };
        let (rival, faults) = contested
            .rivals
            .iter()
            .filter(is_allowed)
            .find_map(|rival| {
                let faults = self.trial(regulation, cell, &rival.text)?;
                is_better(&faults, &self.faults, cell).then_some((rival, faults))
            })?;
        self.faults = faults;
        let reading = regulation.reading_mut(cell)?;
        let finding = describe::chosen(&reading.text, &rival.text).at(cell.clone());
        choose(reading, rival);
        Some(finding)
    }

    fn doubt(&mut self, regulation: &mut Regulation, contested: &Contested) -> Option<Finding> {
        let cell = &contested.cell;
        if self.is_flagged(cell) {
            return None;
        }
        let own = regulation.reading(cell)?.text.clone();
        if let Some(rival) = &contested.shared_rival {
            return Some(describe::ambiguous(&own, &rival.text).at(cell.clone()));
        }
        if contested.is_confirmed {
            return None;
        }
        let mut plausible = contested
            .rivals
            .iter()
            .filter(|rival| rival.confidence.probability() >= PLAUSIBLE);
        let open = plausible.find(|rival| {
            let faults = self.trial(regulation, cell, &rival.text);
            faults.is_none_or(|faults| faults.len() <= self.faults.len())
        });
        let explained: f32 = contested
            .rivals
            .iter()
            .map(|rival| rival.confidence.probability())
            .sum();
        let finding = match open {
            Some(rival) => describe::ambiguous(&own, &rival.text),
            None if contested.has_numbers && contested.chance + explained < LEGIBLE => {
                describe::faint(&own)
            }
            None => return None,
        };
        Some(finding.at(cell.clone()))
    }
}

/// How often the faults point at the cell's step.
fn mentions(faults: &[Finding], cell: &CellRef) -> usize {
    let ends = faults
        .iter()
        .flat_map(|fault| fault.cell.iter().chain(&fault.related));
    ends.filter(|end| (&end.procedure, &end.step) == (&cell.procedure, &cell.step))
        .count()
}

/// Fewer faults; or as many, none of them here any more: the route now gets to its next fault.
fn is_better(trial: &[Finding], now: &[Finding], cell: &CellRef) -> bool {
    let is_cleared = mentions(now, cell) > 0 && mentions(trial, cell) == 0;
    trial.len() < now.len() || (trial.len() == now.len() && is_cleared)
}

/// The reading that is given up stays among the alternatives.
fn choose(reading: &mut Reading, rival: &Alternative) {
    let own = Alternative {
        text: std::mem::replace(&mut reading.text, rival.text.clone()),
        confidence: reading
            .confidence
            .replace(rival.confidence)
            .unwrap_or(rival.confidence),
    };
    reading
        .alternatives
        .retain(|other| other.text != rival.text);
    reading.alternatives.insert(0, own);
    reading.status = Status::Repaired;
}
