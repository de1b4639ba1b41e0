//! The record of what reviewers decided.

use serde::{Deserialize, Serialize};

use super::{CellRef, FindingId};

/// One correction, as it was applied.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Decision {
    pub kind: DecisionKind,
    /// The finding that it answers. If that finding is still made, it is only a note.
    pub finding: Option<FindingId>,
    pub cell: Option<CellRef>,
    pub before: String,
    pub after: String,
    pub who: String,
    /// RFC 3339.
    pub when: String,
    pub reason: String,
}

named_enum! {
    pub enum DecisionKind {
        /// The suggestion was taken.
        Accept,
        /// A value was typed.
        Value,
        /// The sheet really says so.
        AsPrinted,
        /// Steps, lines, columns, spans or page joins were changed.
        Structure,
        /// A sheet was given a status, or cells were found to be read right.
        Proofreading,
    }
}
