//! Reviewers' decisions: their file, and how they are applied.

use crate::regulation::Regulation;

/// The content of one `corrections.csv`.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Corrections {}

#[derive(Debug, thiserror::Error)]
pub enum CorrectionsError {}

impl Corrections {
    pub fn parse(bytes: &[u8]) -> Result<Self, CorrectionsError> {
        Ok(Self {})
    }

    pub fn to_csv(&self) -> Vec<u8> {
        Vec::new()
    }

    /// The regulation as it was read, corrected and interpreted anew.
    /// A correction that no longer fits becomes a finding.
    pub fn apply(&self, as_read: &Regulation) -> Regulation {
        as_read.clone()
    }
}
