//! One document while it is corrected.

use std::fs;
use std::path::Path;

use super::Failure;
use crate::app::commands::warn;
use crate::domain::regulation::{Finding, FindingId, Regulation};
use crate::model::{self, Assessment};
use crate::review::corrections::{
    Address, Change, Correction, DecisionNo, Edit, LookAlike, Refusal, Session, Signature,
    documents_of, look_alikes,
};
use crate::review::pages::Summary;
use crate::write::csv::CsvTable;
use crate::write::folder::{Folder, Lock, OutputError, Stored};

pub struct OpenDocument {
    pub stored: Stored,
    pub regulation: Regulation,
    assessment: Assessment,
    /// The corrections that are on disk.
    saved: Vec<Correction>,
}

/// The folder's documents, starting with those in which its table has these findings.
pub fn likely_first(
    folder: &Folder,
    out: &Path,
    ids: &[&FindingId],
) -> Result<Vec<String>, Failure> {
    let table = fs::read(out.join(CsvTable::Findings.file_name())).unwrap_or_default();
    let likely = documents_of(&table, ids);
    let mut names = folder.documents().map_err(Failure::unreadable)?;
    names.sort_by_key(|name| !likely.contains(name));
    Ok(names)
}

/// The decisions are saved by now, so a table that lags behind is no failure.
pub fn refresh(folder: &Folder, lock: &Lock) {
    if let Err(error) = folder.refresh(lock) {
        warn(error.after_saving().en);
    }
}

pub fn describe(row: &Correction) -> String {
    let Correction { before, after, .. } = row;
    let texts = match row.change {
        Change::Confirm => format!(" \"{before}\""),
        Change::Checked => format!(" ({})", after.split(' ').count()),
        change if change.status().is_some() => format!(" ({})", row.signature.who),
        _ if before.is_empty() && after.is_empty() => String::new(),
        _ => format!(" \"{before}\" → \"{after}\""),
    };
    format!(
        "{}: {}: {}{texts}",
        row.number.0,
        row.place().en,
        row.change.name().en
    )
}

impl OpenDocument {
    pub fn open(folder: &Folder, document: &str) -> Result<Self, Failure> {
        let stored = folder.load(document).map_err(|error| match error {
            OutputError::NoDocument(_) => Failure::wrong_call(error),
            _ => Failure::unreadable(error),
        })?;
        let regulation = stored.corrected();
        Ok(Self {
            assessment: model::assess(&regulation),
            saved: stored.corrections.rows().to_vec(),
            stored,
            regulation,
        })
    }

    pub fn finding(&self, id: &FindingId) -> Option<&Finding> {
        let mut findings = self.assessment.findings.iter();
        findings
            .find(|reported| reported.id == *id)
            .map(|reported| &reported.finding)
    }

    pub fn session(&mut self, signature: &Signature) -> Session<'_> {
        let shown = (&self.regulation, &self.assessment);
        Session::new(
            &mut self.stored.corrections,
            &self.stored.as_read,
            shown,
            signature.clone(),
        )
    }

    pub fn undo(&mut self, number: Option<DecisionNo>) -> Result<(), Refusal> {
        self.stored.corrections.undo(&self.stored.as_read, number)
    }

    /// The others need their image, which the shell cannot show.
    fn likely_look_alikes(&self) -> Vec<LookAlike> {
        let mut offers = look_alikes(&self.regulation);
        offers.retain(|offer| offer.is_likely);
        offers
    }

    pub fn take_look_alikes(&mut self, signature: &Signature) -> Result<(), Refusal> {
        let offers = self.likely_look_alikes();
        let mut session = self.session(signature);
        offers.into_iter().try_for_each(|offer| {
            session.edit(&Edit {
                address: Address::from(&offer.cell),
                change: Change::Text,
                text: offer.text,
                finding: None,
            })
        })
    }

    pub fn offers(&self) -> String {
        let offers = self.likely_look_alikes().into_iter().filter_map(|offer| {
            let before = &self.regulation.reading(&offer.cell)?.text;
            let Address {
                procedure,
                step,
                slot,
            } = Address::from(&offer.cell);
            let step = step
                .map(|step| format!(", step {step}"))
                .unwrap_or_default();
            Some(format!(
                "  {}{step}, {slot}: \"{before}\" → \"{}\"\n",
                procedure?, offer.text
            ))
        });
        match offers.collect::<String>() {
            list if list.is_empty() => list,
            list => format!(
                "These look the same; the same command with --alike corrects them too:\n{list}"
            ),
        }
    }

    /// Each open disagreement, with the number of each side.
    pub fn disagreements(&self) -> String {
        let mut list = String::new();
        for disagreement in self.stored.corrections.disagreements(&self.stored.as_read) {
            list += &format!("Disagreement at {}:\n", disagreement.place().en);
            for opinion in &disagreement.opinions {
                let (number, who) = (opinion.number.0, &opinion.signature.who);
                list += &format!("  {number}: {who}: {}\n", opinion.answer().en);
            }
        }
        list
    }

    /// Saves, and gives only the figures: a merge numbers all decisions anew.
    pub fn save_merged(&mut self, folder: &Folder, lock: &Lock) -> Result<String, Failure> {
        let report = self.save(folder, lock)?;
        Ok(format!("{}\n", report.lines().last().unwrap_or_default()))
    }

    /// Writes the document's files, and says what has changed. The folder must be refreshed.
    pub fn save(&mut self, folder: &Folder, lock: &Lock) -> Result<String, Failure> {
        let was_running = Summary::of(&self.regulation, &self.assessment).routes_that_run;
        (self.regulation, self.assessment) = folder
            .save_document(lock, &self.stored)
            .map_err(Failure::wrong_call)?;
        let now = self.stored.corrections.rows().to_vec();
        let lacking = |word: &str, rows: &[Correction], others: &[Correction]| -> String {
            let rows = rows.iter().filter(|row| !others.contains(row));
            rows.map(|row| format!("{word} {}\n", describe(row)))
                .collect()
        };
        let changes =
            lacking("Decision", &now, &self.saved) + &lacking("Undone", &self.saved, &now);
        self.saved = now;

        let Summary {
            document,
            routes,
            routes_that_run,
            errors,
            doubts,
            ..
        } = Summary::of(&self.regulation, &self.assessment);
        Ok(if changes.is_empty() {
            format!("{document}: nothing new to decide\n")
        } else {
            format!(
                "{changes}{document}: {routes_that_run} of {routes} routes run (before: {was_running}); \
                 errors left: {errors}, doubts: {doubts}\n"
            )
        })
    }
}
