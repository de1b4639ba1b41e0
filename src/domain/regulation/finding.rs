//! Findings: what a person should know about a reading, as plain data.

use serde::{Deserialize, Serialize};

use super::{CellRef, RouteNo, Span};
use crate::domain::origin::Origin;

name_type! {
    /// The kind of a finding, in kebab case.
    Code
}

name_type! {
    /// Identifies a finding within an output folder, and survives a new conversion.
    FindingId
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Finding {
    pub code: Code,
    pub severity: Severity,
    pub stage: Stage,
    pub message: Message,
    /// Absent where the finding is about a page or a passage.
    pub cell: Option<CellRef>,
    /// Where a finding without a cell stands.
    pub origin: Option<Origin>,
    /// The routes that it concerns; empty for all.
    pub routes: Vec<RouteNo>,
    /// The other end of the fault: where the device was set, or the partner's step.
    pub related: Option<CellRef>,
    /// The words in question, as they stand in the cell.
    pub reading: String,
    /// Where `reading` stands in the cell; absent for the whole cell.
    pub span: Option<Span>,
    /// What should stand in place of `reading`.
    pub suggestion: Option<String>,
}

named_enum! {
    pub enum Severity {
        /// The procedure cannot run so.
        Error,
        /// Someone should look.
        Doubt,
        /// A repair that was made, a finding that was decided, or information.
        Note,
    }
}

named_enum! {
    /// Which stage makes a finding, and so when it is made anew.
    pub enum Stage {
        /// Reading and rebuilding the tables: once for each conversion.
        Reading,
        /// Deriving the typed layer: after each correction.
        Grammar,
        /// The interlocking: on each run.
        Model,
    }
}

/// A text for users, in both their languages.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Message {
    pub en: String,
    pub nl: String,
}

impl Message {
    pub fn new(en: impl Into<String>, nl: impl Into<String>) -> Self {
        Self {
            en: en.into(),
            nl: nl.into(),
        }
    }
}

impl Finding {
    /// A finding that stands nowhere yet.
    pub fn new(stage: Stage, severity: Severity, code: &str, message: Message) -> Self {
        Self {
            code: Code::new(code),
            severity,
            stage,
            message,
            cell: None,
            origin: None,
            routes: Vec::new(),
            related: None,
            reading: String::new(),
            span: None,
            suggestion: None,
        }
    }

    pub fn at(self, cell: CellRef) -> Self {
        Self {
            cell: Some(cell),
            ..self
        }
    }

    pub fn needs_a_look(&self) -> bool {
        self.severity != Severity::Note
    }
}
