//! Makes documents of their sheets, and again when the folder's vocabulary has changed.

use std::panic::{AssertUnwindSafe, catch_unwind};

use super::{in_parallel, spacing, spreadsheets};
use crate::domain::regulation::{Provenance, Reading, Regulation};
use crate::interpret::grammar::Vocabulary;
use crate::interpret::{interpret, reconstruct_with};
use crate::model;
use crate::write::folder::{DocumentCounts, Folder, Lock, OutputError, ReadSheets};

/// The regulation as it is read, before any correction.
pub fn regulation(document: &str, read: &ReadSheets, taught: &Vocabulary) -> Regulation {
    let mut regulation = reconstruct_with(document, &read.sheets, taught);
    Vocabulary::of(&regulation).apply(|| model::choose_readings(&mut regulation));
    spacing::doubt_columns(&mut regulation, &read.ambiguous);
    spreadsheets::doubt_conversions(&mut regulation, &read.converted);
    regulation
}

/// What became of the documents that lagged behind the vocabulary.
#[derive(Default)]
pub struct TakenUp {
    pub changed: Vec<DocumentCounts>,
    /// These are as they were, and the next call tries them again.
    pub failures: Vec<(String, OutputError)>,
}

/// Brings every document, the tables and the index in line with the vocabulary file.
pub fn take_up(folder: &Folder, lock: &Lock, lanes: usize) -> Result<TakenUp, OutputError> {
    let taught = folder.vocabulary()?;
    let outcomes = in_parallel(lanes, folder.documents()?, |name| {
        let work = AssertUnwindSafe(|| take_up_in(folder, lock, &name, &taught));
        let damaged = |_| Err(OutputError::Stale(folder.document_path(&name)));
        (catch_unwind(work).unwrap_or_else(damaged), name)
    });
    let mut taken = TakenUp::default();
    for (outcome, name) in outcomes {
        match outcome {
            Ok(changed) => taken.changed.extend(changed),
            Err(error) => taken.failures.push((name, error)),
        }
    }
    if !taken.changed.is_empty() {
        folder.refresh(lock)?;
    }
    Ok(taken)
}

fn take_up_in(
    folder: &Folder,
    lock: &Lock,
    document: &str,
    taught: &Vocabulary,
) -> Result<Option<DocumentCounts>, OutputError> {
    if !folder.lags_behind(document, taught)? {
        return folder.confirm(lock, document, taught).map(|()| None);
    }
    let mut stored = folder.load(document)?;
    stored.taught = taught.clone();
    match folder.sheets(document)? {
        Some(sheets) => {
            stored.as_read = Regulation {
                provenance: Provenance {
                    bvs_version: env!("CARGO_PKG_VERSION").to_owned(),
                    ..stored.as_read.provenance
                },
                ..regulation(document, &sheets, taught)
            };
        }
        None => reinterpret(&mut stored.as_read, taught),
    }
    folder.save_taught(lock, &stored).map(Some)
}

/// Without the sheets, the tables stay as they were rebuilt, and only their words are read anew.
fn reinterpret(regulation: &mut Regulation, taught: &Vocabulary) {
    let cells = regulation.procedures.iter().flat_map(|it| it.cells());
    let readings = cells.filter_map(|cell| regulation.reading(&cell));
    let used = taught.used_in(readings.map(Reading::meant));
    regulation.vocabulary.retain(|term| term.from_document);
    regulation.vocabulary.extend(used);
    interpret(regulation);
}
