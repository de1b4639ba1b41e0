//! The domain types: a station's regulation as plain data.
//!
//! A regulation has two layers. The *printed* layer is made of [`Reading`]s and says what stands
//! on the sheets. The *typed* layer (routes, actions, references, calls, rules, the inventory) is
//! derived from it, and is all that the interlocking needs.

/// Declares a newtype over a string.
macro_rules! name_type {
    ($(#[$meta:meta])* $name:ident) => {
        $(#[$meta])*
        #[derive(
            Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash,
            serde::Serialize, serde::Deserialize,
        )]
        pub struct $name(pub String);

        impl $name {
            pub fn new(name: impl Into<String>) -> Self {
                Self(name.into())
            }

            pub fn as_str(&self) -> &str {
                &self.0
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.pad(&self.0)
            }
        }
    };
}

mod action;
mod decision;
mod device;
mod finding;
mod ids;
mod notation;
mod passage;
mod procedure;
mod proofreading;
mod reading;
mod term;

pub use super::catalogue::{Kind, Verb};
pub(crate) use super::macros::named_enum;
pub use action::*;
pub use decision::*;
pub use device::*;
pub use finding::*;
pub use ids::*;
pub use passage::*;
pub use procedure::*;
pub use proofreading::*;
pub use reading::*;
pub use term::*;

use serde::{Deserialize, Serialize};

use crate::domain::origin::{Origin, Page};

/// Everything that one document says.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Regulation {
    pub document: String,
    /// The station's name.
    pub station: Option<String>,
    pub provenance: Provenance,
    /// Empty for a transcript.
    pub pages: Vec<Page>,
    /// The posts that own apparatus, sorted.
    pub posts: Vec<Party>,
    /// Every device that an action names, sorted.
    pub inventory: Vec<Device>,
    pub procedures: Vec<Procedure>,
    /// All text outside the procedures, in the order of the source.
    pub passages: Vec<Passage>,
    pub rules: Vec<Rule>,
    /// What reconstruction found. The interlocking's findings are made anew by each run.
    pub findings: Vec<Finding>,
    /// The reviewers' decisions that were applied.
    pub decisions: Vec<Decision>,
    /// The document's own abbreviations, and the taught words that it uses.
    #[serde(default)]
    pub vocabulary: Vec<Term>,
}

/// What a regulation was made from, and with what.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Provenance {
    pub sources: Vec<SourceFile>,
    pub bvs_version: String,
    /// Absent where no OCR was needed.
    pub tesseract_version: Option<String>,
    /// The source's sentences were left out: only the typed layer is whole.
    pub facts_only: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct SourceFile {
    /// The file's name, without its folder.
    pub name: String,
    pub sha256: String,
}

impl Regulation {
    pub fn procedure(&self, id: &ProcedureId) -> Option<&Procedure> {
        self.procedures.iter().find(|p| p.id == *id)
    }

    pub fn procedure_mut(&mut self, id: &ProcedureId) -> Option<&mut Procedure> {
        self.procedures.iter_mut().find(|p| p.id == *id)
    }

    /// The reading in a cell, if that cell exists.
    pub fn reading(&self, cell: &CellRef) -> Option<&Reading> {
        let procedure = self.procedure(&cell.procedure)?;
        match &cell.step {
            Some(step) => procedure.step(step)?.reading(cell.part),
            None => procedure.reading(cell.part),
        }
    }

    pub fn reading_mut(&mut self, cell: &CellRef) -> Option<&mut Reading> {
        let procedure = self.procedure_mut(&cell.procedure)?;
        match &cell.step {
            Some(step) => procedure.step_mut(step)?.reading_mut(cell.part),
            None => procedure.reading_mut(cell.part),
        }
    }

    /// The step in which a cell stands.
    pub fn step(&self, cell: &CellRef) -> Option<&Step> {
        self.procedure(&cell.procedure)?.step(cell.step.as_ref()?)
    }

    /// Where to report a finding: at its step's label, else at its cell, else where it says.
    pub fn place_of(&self, finding: &Finding) -> Option<Origin> {
        let of_cell = |cell: &CellRef| {
            let label = self.step(cell).and_then(|step| step.label.origin());
            label
                .or_else(|| self.reading(cell)?.origin())
                .or_else(|| self.procedure(&cell.procedure)?.origin())
        };
        finding.cell.as_ref().and_then(of_cell).or(finding.origin)
    }
}
