//! `corrections.csv`.

use std::str::FromStr;

use super::locator::Locator;
use super::spreadsheet::{Spreadsheet, SpreadsheetRow, conversion, protect, unprotect};
use super::text::tidy;
use super::{Correction, Corrections, DecisionNo, Signature};
use crate::domain::regulation::{Code, DecisionKind, FindingId, ProcedureId, StepLabel};

/// A row has the lowest version that can hold it, so that an older bvs reads what it can apply.
const VERSION: u32 = 2;
const BEFORE_PROOFREADING: u32 = 1;

pub const COLUMNS: [&str; 17] = [
    "version",
    "number",
    "when",
    "who",
    "decision",
    "change",
    "procedure",
    "step",
    "cell",
    "track",
    "before",
    "after",
    "reason",
    "context",
    "finding",
    "code",
    "anchor",
];

/// A last column, which only a file with merged decisions has.
const RIVALS: &str = "rivals";

#[derive(Debug, thiserror::Error)]
pub enum CorrectionsError {
    #[error("it is empty, as after a failed save: put a copy back, or remove it")]
    Empty,
    #[error("its header lacks the column \"{0}\"")]
    MissingColumn(&'static str),
    #[error("the column \"{0}\" would be lost: move its text to the column \"reason\"")]
    UnknownColumn(String),
    #[error("it has format version {0}, and this bvs knows none above {VERSION}: upgrade bvs")]
    Newer(u32),
    #[error("line {line}: {cause}")]
    Row { line: u64, cause: String },
}

impl Corrections {
    pub fn parse(bytes: &[u8]) -> Result<Self, CorrectionsError> {
        if bytes.trim_ascii().is_empty() {
            return Err(CorrectionsError::Empty);
        }
        let table = Spreadsheet::read(bytes, &["version", "number"])
            .or_else(|| Spreadsheet::read(bytes, &["version"]))
            .ok_or(CorrectionsError::MissingColumn("version"))?;
        let versions = table
            .rows
            .iter()
            .filter_map(|row| table.cell(row, "version").parse().ok());
        if let Some(version) = versions.max().filter(|version| *version > VERSION) {
            return Err(CorrectionsError::Newer(version));
        }
        let table = Spreadsheet::read(bytes, &COLUMNS).ok_or_else(|| {
            let missing = COLUMNS
                .iter()
                .find(|column| !table.header.iter().any(|name| name == *column));
            CorrectionsError::MissingColumn(missing.unwrap_or(&"version"))
        })?;
        for (index, name) in table.header.iter().enumerate() {
            let is_filled =
                |row: &SpreadsheetRow| row.cells.get(index).is_some_and(|cell| !cell.is_empty());
            let is_known = COLUMNS.contains(&name.as_str()) || name == RIVALS;
            if !is_known && table.rows.iter().any(is_filled) {
                return Err(CorrectionsError::UnknownColumn(name.clone()));
            }
        }
        let rows = table.rows.iter().map(|row| {
            let line = row.line;
            Cells { table: &table, row }
                .correction()
                .map_err(|cause| CorrectionsError::Row { line, cause })
        });
        let mut rows = rows.collect::<Result<Vec<_>, _>>()?;
        // They may have been sorted in a spreadsheet.
        rows.sort_by_key(|row| row.number);
        Ok(Self { rows })
    }

    pub fn to_csv(&self) -> Vec<u8> {
        let mut writer = csv::WriterBuilder::new();
        let mut writer = writer
            .terminator(csv::Terminator::CRLF)
            .from_writer(Vec::new());
        let has_rivals = self.rows.iter().any(|row| !row.rivals.is_empty());
        let records = self.rows.iter().map(|row| {
            let rivals = row.rivals.iter().map(|rival| format!("#{}", rival.0));
            let cells = row.cells().map(|cell| protect(&cell));
            (cells, Vec::from_iter(rivals).join(" "))
        });
        let header = (COLUMNS.map(String::from), RIVALS.to_owned());
        for (cells, rivals) in std::iter::once(header).chain(records) {
            writer
                .write_record(cells.into_iter().chain(has_rivals.then_some(rivals)))
                .expect("equally long records are written to memory");
        }
        writer.into_inner().expect("memory needs no flush")
    }
}

impl Correction {
    /// In the order of [`COLUMNS`].
    pub(super) fn cells(&self) -> [String; COLUMNS.len()] {
        let (finding, code) = self.finding.clone().unwrap_or_default();
        [
            match self.kind {
                DecisionKind::Proofreading => VERSION.to_string(),
                _ if !self.rivals.is_empty() => VERSION.to_string(),
                _ => BEFORE_PROOFREADING.to_string(),
            },
            self.number.0.to_string(),
            self.signature.when.to_string(),
            self.signature.who.clone(),
            self.kind.to_string(),
            self.change.to_string(),
            self.procedure.clone().unwrap_or_default().0,
            self.step.clone().unwrap_or_default().0,
            self.slot.to_string(),
            self.locator.track.clone(),
            self.before.clone(),
            self.after.clone(),
            self.signature.reason.clone(),
            self.locator.context.clone(),
            finding.0,
            code.into(),
            self.locator.key(),
        ]
    }
}

struct Cells<'a> {
    table: &'a Spreadsheet,
    row: &'a SpreadsheetRow,
}

impl Cells<'_> {
    fn text(&self, column: &str) -> Result<String, String> {
        let (text, guarded) = unprotect(self.table.cell(self.row, column));
        match conversion(&text) {
            Some(kind) if !guarded => Err(format!(
                "a spreadsheet seems to have made {kind} of \"{column}\" (\"{text}\"): \
                 type the value again, after an apostrophe"
            )),
            _ if self
                .table
                .cell(self.row, column)
                .contains(char::REPLACEMENT_CHARACTER) =>
            {
                Err(format!(
                    "a character of \"{column}\" is lost, because the file mixes encodings"
                ))
            }
            _ => Ok(tidy(&text)),
        }
    }

    fn optional(&self, column: &str) -> Result<Option<String>, String> {
        Ok(Some(self.text(column)?).filter(|text| !text.is_empty()))
    }

    fn parsed<T: FromStr>(&self, column: &str) -> Result<T, String> {
        let text = self.table.cell(self.row, column);
        let value = text.parse().or_else(|_| text.to_lowercase().parse());
        value.map_err(|_| format!("\"{text}\" is not understood in the column \"{column}\""))
    }

    fn rivals(&self) -> Result<Vec<DecisionNo>, String> {
        let text = self.table.cell(self.row, RIVALS);
        let numbers = text.split_whitespace().map(|it| it.trim_start_matches('#'));
        let rivals: Result<_, _> = numbers.map(|it| it.parse().map(DecisionNo)).collect();
        rivals.map_err(|_| format!("\"{text}\" is not understood in the column \"{RIVALS}\""))
    }

    fn correction(&self) -> Result<Correction, String> {
        let (cells, columns) = (self.row.cells.len(), self.table.header.len());
        if cells < COLUMNS.len() || self.table.overflows(self.row) {
            return Err(format!(
                "it has {cells} cells, and the header has {columns}"
            ));
        }
        self.parsed::<u32>("version")?;
        let code = Code::new(&self.text("code")?);
        let key = self.table.cell(self.row, "anchor");
        Ok(Correction {
            number: DecisionNo(self.parsed("number")?),
            signature: Signature {
                who: self.text("who")?,
                when: (self.parsed("when"))
                    .map_err(|cause| cause + ": write it as 2025-03-31T14:05:00Z")?,
                reason: self.text("reason")?,
            },
            kind: self.parsed("decision")?,
            change: self.parsed("change")?,
            procedure: self.optional("procedure")?.map(ProcedureId),
            step: self.optional("step")?.map(StepLabel),
            slot: self.parsed("cell")?,
            before: self.text("before")?,
            after: self.text("after")?,
            finding: self.optional("finding")?.map(|id| (FindingId(id), code)),
            locator: Locator::parse(self.text("context")?, self.text("track")?, key)
                .ok_or_else(|| format!("the anchor \"{key}\" is damaged"))?,
            rivals: self.rivals()?,
        })
    }
}
