//! Findings: what a person should know about a reading, as plain data.

use serde::{Deserialize, Serialize};

use super::{CellRef, RouteNo, Span};
use crate::domain::codes::Wording;
pub use crate::domain::codes::{Code, Severity, Stage};
use crate::domain::message::Holes;
pub use crate::domain::message::Message;
use crate::domain::origin::Origin;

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
    /// What should stand in place of `reading` or, after [`Finding::ADDITION`], be added to the sheet.
    pub suggestion: Option<String>,
}

impl Finding {
    /// Starts a suggestion that adds a step or a line, and replaces nothing.
    pub const ADDITION: &str = "+ ";

    /// A finding that stands nowhere yet.
    pub fn of(wording: Wording, holes: &Holes) -> Self {
        Self::saying(wording, wording.fill(holes))
    }

    /// With a message that was put together from this wording and other clauses.
    pub fn saying(wording: Wording, message: Message) -> Self {
        Self {
            code: wording.code(),
            severity: wording.severity(),
            stage: wording.stage(),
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

    /// As another release might have stored it.
    #[cfg(test)]
    pub fn new(stage: Stage, severity: Severity, code: &str, message: Message) -> Self {
        Self {
            code: Code::new(code),
            severity,
            stage,
            ..Self::saying(Wording::Decided, message)
        }
    }

    pub fn at(self, cell: CellRef) -> Self {
        Self {
            cell: Some(cell),
            ..self
        }
    }

    /// The step or the lines that the suggestion adds.
    pub fn addition(&self) -> Option<&str> {
        self.suggestion.as_ref()?.strip_prefix(Self::ADDITION)
    }

    pub fn needs_a_look(&self) -> bool {
        self.severity != Severity::Note
    }
}
