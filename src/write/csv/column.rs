//! Columns, and the writing of rows under them.

use crate::review::corrections::formula_guard::escape;
use std::fmt::{Display, Write};

/// A column of a table, with what a data package says of it.
#[derive(Clone, Copy, Debug)]
pub struct CsvColumn {
    pub name: &'static str,
    pub holds: Holds,
    pub description: &'static str,
}

/// The type of a column, by its Frictionless name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Holds {
    String,
    Integer,
    Boolean,
}

impl CsvColumn {
    pub const fn text(name: &'static str, description: &'static str) -> Self {
        Self {
            name,
            holds: Holds::String,
            description,
        }
    }

    pub const fn integer(name: &'static str, description: &'static str) -> Self {
        Self {
            holds: Holds::Integer,
            ..Self::text(name, description)
        }
    }

    pub const fn boolean(name: &'static str, description: &'static str) -> Self {
        Self {
            holds: Holds::Boolean,
            ..Self::text(name, description)
        }
    }

    pub const DOCUMENT: Self = Self::text("document", "The name of the source document.");
    pub const PROOFREADING: Self = Self::text(
        "proofreading",
        "The sheet's status: not-proofread, question, proofread, or validated by a second person.",
    );
    pub const PROCEDURE: Self = Self::text(
        "procedure",
        "One sheet with its continuation sheets; unique within the document.",
    );
    pub const ROUTE: Self = Self::integer("route", "The track column, from 1 at the left.");
    pub const ROUTE_NAME: Self = Self::text("route_name", "The tracks of the route.");
    pub const STEP: Self = Self::text("step", "The step's printed label.");
    pub const STEP_ID: Self = Self::text(
        "step_id",
        "The label, with .2, .3 … where it is repeated; unique within the procedure.",
    );
    pub const PAGE: Self = Self::integer("page", "The page of the scan, from 1.");
    pub const LINE: Self = Self::integer("line", "The line of the transcript, from 1.");
}

/// A value, or an empty cell.
pub struct Maybe<T>(pub Option<T>);

impl<T: Display> Display for Maybe<T> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.0.as_ref().map_or(Ok(()), |value| value.fmt(f))
    }
}

/// Several values in one cell.
/// RFC 4180 rows in which no cell can become a formula.
pub struct CsvRows {
    writer: csv::Writer<Vec<u8>>,
    cell: String,
}

impl Default for CsvRows {
    fn default() -> Self {
        let writer = csv::WriterBuilder::new()
            .terminator(csv::Terminator::CRLF)
            .flexible(true)
            .from_writer(Vec::new());
        Self {
            writer,
            cell: String::new(),
        }
    }
}

impl CsvRows {
    pub fn header(columns: &[CsvColumn]) -> Self {
        let mut rows = Self::default();
        let names: Vec<&dyn Display> = columns.iter().map(|column| &column.name as _).collect();
        rows.push(&names);
        rows
    }

    pub fn push(&mut self, cells: &[&dyn Display]) {
        // Writing to memory does not fail.
        for cell in cells {
            self.cell.clear();
            let _ = write!(self.cell, "{cell}");
            let _ = self.writer.write_field(escape(&self.cell).as_bytes());
        }
        let _ = self.writer.write_record(None::<&[u8]>);
    }

    pub fn into_bytes(self) -> Vec<u8> {
        self.writer.into_inner().unwrap_or_default()
    }
}
