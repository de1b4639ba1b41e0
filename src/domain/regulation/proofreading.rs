//! What people have said of a whole sheet.

use serde::{Deserialize, Serialize};

use super::Message;

named_enum! {
    /// How far a sheet has been compared with its source.
    #[derive(Default)]
    pub enum SheetStatus {
        #[default]
        NotProofread,
        /// It waits for an expert.
        Question,
        Proofread,
        /// A second person has proofread it too.
        Validated,
    }
}

impl SheetStatus {
    pub fn is_done(self) -> bool {
        self >= Self::Proofread
    }

    pub fn name(self) -> Message {
        let (en, nl) = match self {
            Self::NotProofread => ("not proofread", "niet proefgelezen"),
            Self::Question => ("question for an expert", "vraag voor een deskundige"),
            Self::Proofread => ("proofread", "proefgelezen"),
            Self::Validated => ("validated", "gevalideerd"),
        };
        Message::new(en, nl)
    }
}

/// A status that one person gave a sheet.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Attestation {
    pub status: SheetStatus,
    pub who: String,
    /// RFC 3339.
    pub when: String,
    /// A digest of the cells that this person saw.
    pub cells: String,
    pub remark: String,
}
