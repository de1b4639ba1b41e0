//! The CSV tables of an output folder.

use crate::interlocking::Assessment;
use crate::regulation::Regulation;

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::EnumIter)]
pub enum Table {
    Actions,
    Findings,
    Runs,
}

impl Table {
    pub fn file_name(self) -> &'static str {
        todo!()
    }

    /// The header line. The file is this, followed by each document's rows.
    pub fn header(self) -> Vec<u8> {
        todo!()
    }

    pub fn rows(self, regulation: &Regulation, assessment: &Assessment) -> Vec<u8> {
        todo!()
    }
}
