//! `runs.csv`: the verdict on each route.

use std::io;

use super::{CsvColumn, CsvRows, Maybe, route_name};
use crate::domain::regulation::{Procedure, Regulation, SheetStatus};
use crate::model::Assessment;

pub const COLUMNS: &[CsvColumn] = &[
    CsvColumn::DOCUMENT,
    CsvColumn::PROCEDURE,
    CsvColumn::ROUTE,
    CsvColumn::ROUTE_NAME,
    CsvColumn::text(
        "verdict",
        "runs, fails, or incomplete: something that matters was unreadable or not understood.",
    ),
    CsvColumn::integer("steps", "The number of steps."),
    CsvColumn::integer("executed", "How many of them the model executed."),
    CsvColumn::PROOFREADING,
];

pub fn push(rows: &mut CsvRows, regulation: &Regulation, assessment: &Assessment) {
    for run in &assessment.runs {
        let procedure = regulation.procedure(&run.route.procedure);
        rows.push(&[
            &regulation.document,
            &run.route.procedure,
            &run.route.route,
            &Maybe(procedure.map(|procedure| route_name(procedure, run.route.route))),
            &run.verdict,
            &run.steps,
            &run.executed,
            &procedure.map(Procedure::status).unwrap_or_default(),
        ]);
    }
}

/// A document's stored rows. Those of a version that knew no status lack the last column.
pub fn runs_with_status(mut stored: impl io::Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    stored.read_to_end(&mut bytes)?;
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .from_reader(&bytes[..]);
    let (mut record, mut rows, mut start) = (csv::ByteRecord::new(), Vec::new(), 0);
    while reader.read_byte_record(&mut record)? && record.len() < COLUMNS.len() {
        let rest = &bytes[start..];
        let length = (reader.position().byte() as usize - start).min(rest.len());
        let row = rest[..length].trim_ascii_end();
        rows.extend(row);
        rows.extend(format!(",{}", SheetStatus::NotProofread).bytes());
        start += row.len();
    }
    rows.extend(&bytes[start..]);
    Ok(rows)
}
