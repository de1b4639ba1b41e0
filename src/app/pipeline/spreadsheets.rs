//! Which CSV and Excel files are transcripts, and which of their values a spreadsheet has changed.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::PathBuf;

use crate::domain::codes::Wording;
use crate::domain::origin::Origin;
use crate::domain::regulation::{Finding, Part, Regulation};
use crate::interpret::grammar::Vocabulary;
use crate::interpret::reconstruct_with;
use crate::read::input::{Discovered, InputDocument, InputError, Transcript};

/// Each table that bvs writes has one of these sets in its first row.
const OWN_COLUMNS: [&[&str]; 3] = [
    &["bvs-vocabulary"],
    &["document", "procedure"],
    &["decision", "procedure"],
];

/// Takes out those that are no transcripts. One that was asked for by name is a failure.
pub fn set_aside(found: &mut Discovered, inputs: &[PathBuf]) {
    found.documents.retain(|document| {
        // A defect is reported when the document is converted.
        let Ok(Some(cause)) = catch_unwind(AssertUnwindSafe(|| objection(document))) else {
            return true;
        };
        match inputs.contains(&document.path) {
            true => found.failures.push((document.path.clone(), cause)),
            false => found.passed_over.push((document.path.clone(), cause)),
        }
        false
    });
}

fn objection(document: &InputDocument) -> Option<InputError> {
    let read = document
        .is_spreadsheet()
        .then(|| Transcript::read(&document.path))?;
    let sheet = match read {
        Ok(transcript) => transcript.sheet,
        // A long catalogue is no reason to fail.
        Err(cause @ (InputError::Empty | InputError::TooMany { .. })) => return Some(cause),
        Err(_) => return None,
    };
    let header = sheet.rows.iter().find(|row| !row.cells.is_empty())?;
    let has = |column: &&str| header.cells.iter().any(|cell| cell.text == *column);
    if OWN_COLUMNS.iter().any(|columns| columns.iter().all(has)) {
        return Some(InputError::OwnTable);
    }
    let regulation = reconstruct_with("", &[sheet], &Vocabulary::default());
    let unknown_layout = Finding::of(Wording::LayoutUnknown, &[]).code;
    let has_steps = !regulation.procedures.is_empty()
        || regulation
            .findings
            .iter()
            .any(|it| it.code == unknown_layout);
    (!has_steps).then_some(InputError::NoTranscript)
}

pub fn doubt_conversions(regulation: &mut Regulation, converted: &[Origin]) {
    if converted.is_empty() {
        return;
    }
    let cells = regulation.procedures.iter().flat_map(|it| it.cells());
    let doubts = cells
        .filter(|cell| cell.step.is_some() && cell.part != Part::Label)
        .filter_map(|cell| {
            let reading = regulation.reading(&cell)?;
            converted.binary_search(&reading.origin()?).ok()?;
            Some(Finding {
                reading: reading.text.clone(),
                cell: Some(cell),
                ..Finding::of(Wording::SpreadsheetValue, &[])
            })
        });
    let doubts: Vec<_> = doubts.collect();
    regulation.findings.extend(doubts);
}
