//! `findings.csv` with the column `decision` filled in.

use super::spreadsheet::{Spreadsheet, SpreadsheetRow, conversion, unprotect};
use super::text::{same, tidy};
use super::{Answer, CorrectionsError};
use crate::domain::regulation::{Finding, FindingId, Regulation};

const ACCEPT: [&str; 8] = [
    "accept",
    "accepted",
    "yes",
    "ok",
    "ja",
    "akkoord",
    "accepteren",
    "overnemen",
];
const AS_PRINTED: [&str; 5] = [
    "as-printed",
    "as printed",
    "as_printed",
    "zoals gedrukt",
    "tikfout",
];
const KEEP: [&str; 2] = ["keep", "klopt"];
/// What the table says of findings that were decided before.
const DECIDED: [&str; 2] = ["value", "structure"];
/// These are no values, and do not say what to do.
const UNCLEAR: [&str; 10] = [
    "no", "nee", "x", "?", "j", "n", "y", "reject", "true", "waar",
];

/// One filled-in row.
pub struct WorklistEntry {
    pub line: u64,
    pub finding: FindingId,
    text: String,
    /// The user marked it as text, so no spreadsheet has changed it.
    guarded: bool,
    overflows: bool,
}

pub fn read_worklist(bytes: &[u8]) -> Result<Vec<WorklistEntry>, CorrectionsError> {
    let table = Spreadsheet::read(bytes, &["id", "decision"]).ok_or_else(|| {
        let has_ids = Spreadsheet::read(bytes, &["id"]).is_some();
        CorrectionsError::MissingColumn(if has_ids { "decision" } else { "id" })
    })?;
    let entry = |row: &SpreadsheetRow| {
        let (text, guarded) = unprotect(table.cell(row, "decision"));
        let is_new = !text.is_empty() && !DECIDED.contains(&text.to_lowercase().as_str());
        is_new.then(|| WorklistEntry {
            line: row.line,
            finding: FindingId::new(table.cell(row, "id")),
            text: tidy(&text),
            guarded,
            overflows: row.cells.len() > table.header.len(),
        })
    };
    Ok(table.rows.iter().filter_map(entry).collect())
}

/// The column `decision` in one row of a `findings.csv`.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct DecisionCell {
    pub id: String,
    pub text: String,
    /// The row is as the table gives a finding that was decided.
    pub looks_applied: bool,
}

/// Nothing, if it is no such table.
pub fn decision_cells(bytes: &[u8]) -> Option<Vec<DecisionCell>> {
    let table = Spreadsheet::read(bytes, &["id", "decision"])?;
    let cells = table.rows.iter().map(|row| {
        let text = table.cell(row, "decision");
        DecisionCell {
            id: table.cell(row, "id").to_owned(),
            text: text.to_owned(),
            looks_applied: table.cell(row, "severity") == "note"
                && (DECIDED.contains(&text) || [ACCEPT[0], AS_PRINTED[0]].contains(&text)),
        }
    });
    Some(cells.collect())
}

/// The documents in which a `findings.csv` has these findings.
pub fn documents_of(bytes: &[u8], ids: &[&FindingId]) -> Vec<String> {
    let Some(table) = Spreadsheet::read(bytes, &["id", "document"]) else {
        return Vec::new();
    };
    let is_sought =
        |row: &&SpreadsheetRow| ids.iter().any(|id| id.as_str() == table.cell(row, "id"));
    let rows = table.rows.iter().filter(is_sought);
    rows.map(|row| unprotect(table.cell(row, "document")).0)
        .collect()
}

impl WorklistEntry {
    /// What it asks for, unless a spreadsheet may have changed that.
    pub fn answer(&self, finding: &Finding, regulation: &Regulation) -> Result<Answer, String> {
        if self.text.contains(char::REPLACEMENT_CHARACTER) {
            return Err(
                "a character is lost, because the file mixes encodings: save it as CSV UTF-8"
                    .into(),
            );
        }
        if self.overflows {
            return Err(
                "the row has more cells than the header: put a value that holds a comma in quotes"
                    .into(),
            );
        }
        let (word, value) = match self.text.split_once(':') {
            Some((word, value)) => (word.trim().to_lowercase(), Some(value.trim().to_owned())),
            None => (self.text.to_lowercase(), None),
        };
        match (word.as_str(), value) {
            (word, None) if ACCEPT.contains(&word) => Ok(Answer::Accept),
            (word, None) if KEEP.contains(&word) => Ok(Answer::Keep),
            (word, value) if AS_PRINTED.contains(&word) => Ok(Answer::AsPrinted(value)),
            ("value" | "waarde", Some(value)) => Ok(Answer::Value(value)),
            (word, None) if UNCLEAR.contains(&word) => Err(format!(
                "\"{word}\" does not say what to do: write accept, as-printed, keep, or the value"
            )),
            _ => match self.suspicion(finding, regulation) {
                Some(suspicion) => Err(format!(
                    "{suspicion}. Write \"value: \" before the value, which keeps it text"
                )),
                None => Ok(Answer::Value(self.text.clone())),
            },
        }
    }

    fn suspicion(&self, finding: &Finding, regulation: &Regulation) -> Option<String> {
        let text = &self.text;
        let is_suggested = finding.suggestion.as_ref().is_some_and(|it| same(it, text));
        if self.guarded || is_suggested {
            return None;
        }
        if let Some(kind) = conversion(text) {
            return Some(format!(
                "a spreadsheet seems to have made {kind} of the value: \"{text}\""
            ));
        }
        // With Dutch settings a list of two is a decimal number, whose last zeros come and go.
        let (first, second) = text.split_once(',')?;
        let (_, second) = (first.parse::<u32>().ok()?, second.parse::<u32>().ok()?);
        let exists = |field| {
            regulation
                .inventory
                .iter()
                .any(|device| device.name.field() == Some(field))
        };
        let longer = second.checked_mul(10).filter(|field| exists(*field));
        let shorter =
            Some(second / 10).filter(|field| second % 10 == 0 && !exists(second) && exists(*field));
        let other = longer.or(shorter)?;
        Some(format!(
            "a spreadsheet takes \"{text}\" for a decimal number, so \"{first},{other}\" may have been typed"
        ))
    }
}
