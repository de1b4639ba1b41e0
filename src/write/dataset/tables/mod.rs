//! The dataset's CSV tables.

mod sources;
mod station;
mod steps;

use super::DatasetDocument;
use crate::write::csv::{CsvColumn, CsvRows, CsvTable};

/// A table: what it holds, how it is tied to the others, and how a document fills it.
pub struct Definition {
    pub name: &'static str,
    pub description: &'static str,
    pub columns: &'static [CsvColumn],
    pub key: &'static [&'static str],
    /// Its columns that hold the key of another table, and that table.
    pub links: &'static [(&'static [&'static str], &'static Definition)],
    fill: fn(&mut CsvRows, &DatasetDocument),
}

impl Definition {
    pub fn path(&self) -> String {
        format!("tables/{}.csv", self.name)
    }
}

const ROUTES: Definition = Definition {
    name: "routes",
    description: "Each track column of each procedure, with the model's verdict.",
    columns: CsvTable::Runs.columns(),
    key: &["document", "procedure", "route"],
    links: &[(steps::PROCEDURES.key, &steps::PROCEDURES)],
    fill: |rows, d| CsvTable::Runs.push_rows(rows, &d.regulation, &d.assessment),
};

const ACTIONS: Definition = Definition {
    name: "actions",
    description: "One row for each device of each action on each route. Withdrawn steps are left out.",
    columns: CsvTable::Actions.columns(),
    key: &["document", "procedure", "route", "step_id", "action_no"],
    links: &[(ROUTES.key, &ROUTES), (steps::STEPS.key, &steps::STEPS)],
    fill: |rows, d| CsvTable::Actions.push_rows(rows, &d.regulation, &d.assessment),
};

const FINDINGS: Definition = Definition {
    name: "findings",
    description: "Errors and doubts that are still open, and notes of repairs and decisions.",
    columns: CsvTable::Findings.columns(),
    key: &["document", "id"],
    links: station::OF_STATION,
    fill: |rows, d| CsvTable::Findings.push_rows(rows, &d.regulation, &d.assessment),
};

pub const DEFINITIONS: [&Definition; 11] = [
    &station::STATIONS,
    &station::DEVICES,
    &steps::PROCEDURES,
    &ROUTES,
    &steps::STEPS,
    &ACTIONS,
    &station::CONFLICTS,
    &FINDINGS,
    &sources::READINGS,
    &sources::SOURCES,
    &sources::VOCABULARY,
];

pub struct DatasetTables([(&'static Definition, CsvRows); DEFINITIONS.len()]);

impl DatasetTables {
    pub fn new() -> Self {
        Self(DEFINITIONS.map(|table| (table, CsvRows::header(table.columns))))
    }

    pub fn add(&mut self, document: &DatasetDocument) {
        for (table, rows) in &mut self.0 {
            (table.fill)(rows, document);
        }
    }

    pub fn into_csv(self) -> impl Iterator<Item = (&'static Definition, Vec<u8>)> {
        self.0
            .into_iter()
            .map(|(table, rows)| (table, rows.into_bytes()))
    }
}
