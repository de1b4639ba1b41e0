//! The dataset's CSV tables.

mod sources;
mod station;
mod steps;

use super::package::Resource;
use super::{Bag, Document, PublishError};
use crate::write::csv::{Column, Rows, Table};

/// A table: what it holds, how it is tied to the others, and how a document fills it.
pub struct Definition {
    pub name: &'static str,
    pub description: &'static str,
    pub columns: &'static [Column],
    pub key: &'static [&'static str],
    /// Its columns that hold the key of another table, and that table.
    pub links: &'static [(&'static [&'static str], &'static Definition)],
    fill: fn(&mut Rows, &Document),
}

impl Definition {
    pub fn path(&self) -> String {
        format!("tables/{}.csv", self.name)
    }
}

const ROUTES: Definition = Definition {
    name: "routes",
    description: "Each track column of each procedure, with the model's verdict.",
    columns: Table::Runs.columns(),
    key: &["document", "procedure", "route"],
    links: &[(steps::PROCEDURES.key, &steps::PROCEDURES)],
    fill: |rows, d| Table::Runs.push_rows(rows, &d.regulation, &d.assessment),
};

const ACTIONS: Definition = Definition {
    name: "actions",
    description: "One row for each device of each action on each route. Withdrawn steps are left out.",
    columns: Table::Actions.columns(),
    key: &["document", "procedure", "route", "step_id", "action_no"],
    links: &[(ROUTES.key, &ROUTES), (steps::STEPS.key, &steps::STEPS)],
    fill: |rows, d| Table::Actions.push_rows(rows, &d.regulation, &d.assessment),
};

const FINDINGS: Definition = Definition {
    name: "findings",
    description: "Errors and doubts that are still open, and notes of repairs and decisions.",
    columns: Table::Findings.columns(),
    key: &["document", "id"],
    links: station::OF_STATION,
    fill: |rows, d| Table::Findings.push_rows(rows, &d.regulation, &d.assessment),
};

pub const DEFINITIONS: [&Definition; 10] = [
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
];

pub struct Catalogue([(&'static Definition, Rows); DEFINITIONS.len()]);

impl Catalogue {
    pub fn new() -> Self {
        Self(DEFINITIONS.map(|table| (table, Rows::header(table.columns))))
    }

    pub fn add(&mut self, document: &Document) {
        for (table, rows) in &mut self.0 {
            (table.fill)(rows, document);
        }
    }

    pub fn write(self, bag: &mut Bag) -> Result<Vec<Resource>, PublishError> {
        let mut resources = Vec::new();
        for (table, rows) in self.0 {
            let csv = rows.into_bytes();
            resources.push(Resource::new(table, &csv));
            bag.put(&table.path(), csv)?;
        }
        Ok(resources)
    }
}
