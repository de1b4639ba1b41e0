//! The CSV tables of an output folder.

mod actions;
mod column;
mod findings;
mod runs;

pub use column::{CsvColumn, CsvRows, Maybe};
pub use runs::runs_with_status;

use crate::domain::origin::Origin;
use crate::domain::regulation::{Procedure, Regulation, RouteNo};
use crate::model::Assessment;

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::EnumIter)]
pub enum CsvTable {
    Actions,
    Findings,
    Runs,
}

impl CsvTable {
    pub fn file_name(self) -> &'static str {
        match self {
            Self::Actions => "actions.csv",
            Self::Findings => "findings.csv",
            Self::Runs => "runs.csv",
        }
    }

    pub const fn columns(self) -> &'static [CsvColumn] {
        match self {
            Self::Actions => actions::COLUMNS,
            Self::Findings => findings::COLUMNS,
            Self::Runs => runs::COLUMNS,
        }
    }

    /// The header line. The file is this, followed by each document's rows.
    pub fn header(self) -> Vec<u8> {
        CsvRows::header(self.columns()).into_bytes()
    }

    pub fn rows(self, regulation: &Regulation, assessment: &Assessment) -> Vec<u8> {
        let mut rows = CsvRows::default();
        self.push_rows(&mut rows, regulation, assessment);
        rows.into_bytes()
    }

    pub fn push_rows(self, rows: &mut CsvRows, regulation: &Regulation, assessment: &Assessment) {
        match self {
            Self::Actions => actions::push(rows, regulation),
            Self::Findings => findings::push(rows, regulation, assessment),
            Self::Runs => runs::push(rows, regulation, assessment),
        }
    }
}

/// The cells `page` and `line`.
pub fn page_and_line(origin: Option<Origin>) -> [Maybe<u32>; 2] {
    [
        Maybe(origin.and_then(Origin::page).map(|page| page.0)),
        Maybe(origin.and_then(Origin::line).map(|line| line.0)),
    ]
}

fn route_name(procedure: &Procedure, number: RouteNo) -> &str {
    let route = procedure.routes.iter().find(|route| route.number == number);
    route.map_or("", |route| &route.name)
}
