//! One cell of the printed layer, and how to point at it.

use serde::{Deserialize, Serialize};

use super::{ProcedureId, RouteNo, StepId};
use crate::domain::origin::{Alternative, Confidence, Glyphs, Origin};

/// The text of one cell, with where it came from and what was done to it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Reading {
    /// What the sheet says, as far as is known.
    pub text: String,
    /// What the OCR or the transcript gave. Never changed.
    pub raw: String,
    pub status: Status,
    /// What the typist meant, where a reviewer confirmed `text` as a misprint.
    pub intended: Option<String>,
    /// Several for a wrapped cell; none for one that was added.
    pub origins: Vec<Origin>,
    pub confidence: Option<Confidence>,
    pub alternatives: Vec<Alternative>,
    /// Of its numbers and capitals, where the reader learned their shapes.
    #[serde(default)]
    pub glyphs: Vec<Glyphs>,
}

impl Reading {
    /// A reading that stands nowhere in the source.
    pub fn added(text: impl Into<String>, status: Status) -> Self {
        Self {
            text: text.into(),
            status,
            ..Self::default()
        }
    }

    /// The text that is interpreted and executed.
    pub fn meant(&self) -> &str {
        self.intended.as_deref().unwrap_or(&self.text)
    }

    pub fn origin(&self) -> Option<Origin> {
        self.origins.first().copied()
    }
}

named_enum! {
    /// How a value came to be, from the least to the most interference.
    #[derive(Default)]
    pub enum Status {
        /// As it was read.
        #[default]
        Read,
        /// Its place or its presence was concluded from the rest of the station.
        Inferred,
        /// A worn word was respelled, or another reading of the image was chosen.
        Repaired,
        /// A reviewer decided it.
        Corrected,
    }
}

/// One cell of a procedure.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct CellRef {
    pub procedure: ProcedureId,
    /// Absent for the title, the post and the track header.
    pub step: Option<StepId>,
    pub part: Part,
}

/// A cell within a step or, without a step, within the head of a procedure.
///
/// `line` and `index` count from 0. In the head, `line` is a tier of the track header.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(tag = "part", rename_all = "kebab-case")]
pub enum Part {
    Title,
    Post,
    Label,
    Actor,
    Text {
        line: usize,
    },
    /// The value cell of that line that covers `route`.
    Value {
        line: usize,
        route: RouteNo,
    },
    Partner {
        index: usize,
    },
}

/// A stretch of a reading's [`Reading::meant`] text, in bytes.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize,
)]
pub struct Span {
    pub start: usize,
    pub end: usize,
}

impl Span {
    /// The stretch itself, if it fits the text.
    pub fn of(self, text: &str) -> Option<&str> {
        text.get(self.start..self.end)
    }

    /// The text with this stretch replaced, if it fits the text.
    pub fn replaced(self, text: &str, with: &str) -> Option<String> {
        self.of(text)?;
        Some([text.get(..self.start)?, with, text.get(self.end..)?].concat())
    }
}

/// The words of a step that something was derived from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Source {
    pub part: Part,
    pub span: Span,
}
