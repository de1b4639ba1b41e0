//! The doubt on a transcript's rows whose tabs have become spaces.

use std::collections::BTreeMap;

use crate::domain::codes::Wording;
use crate::domain::origin::{LineNo, Origin};
use crate::domain::regulation::{Finding, Regulation};

pub fn doubt_columns(regulation: &mut Regulation, lines: &[LineNo]) {
    if lines.is_empty() {
        return;
    }
    let mut cells = BTreeMap::new();
    for cell in regulation.procedures.iter().flat_map(|p| p.cells()) {
        let reading = regulation.reading(&cell);
        if let Some(line) = reading.and_then(|r| r.origin()?.line()) {
            // The last cell of a row is the one that swallowed the others, or slipped.
            cells.insert(line, (cell, reading.map(|r| r.text.clone())));
        }
    }
    for &line in lines {
        let (cell, text) = cells.remove(&line).unzip();
        regulation.findings.push(Finding {
            origin: cell
                .is_none()
                .then_some(Origin::Transcript { line, cell: 1 }),
            cell,
            reading: text.flatten().unwrap_or_default(),
            ..Finding::of(Wording::LostTabs, &[])
        });
    }
}
