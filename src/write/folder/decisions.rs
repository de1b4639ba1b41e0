//! Decisions that were typed into a file, and that the documents do not have yet.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use super::document::{CORRECTIONS, REGULATION, read_corrections};
use super::names::first_free;
use super::{Folder, Lock, OutputError, files, write_table};
use crate::read::input::sha256;
use crate::review::corrections::{DecisionCell, decision_cells};
use crate::write::csv::CsvTable;
use crate::write::xml;

/// Where a filled-in `findings.csv` is kept, since that file is written anew.
const COPY: &str = "findings-filled-in";
/// The SHA-256 of `findings.csv` as it was last written.
const WRITTEN: &str = "findings.sha256";

/// A filled-in table with decisions on findings that are still open.
pub struct Waiting {
    pub file: PathBuf,
    pub decisions: usize,
}

impl Folder {
    /// Replaces `findings.csv`, but first keeps a copy if someone has typed decisions into it.
    pub(super) fn write_findings(
        &self,
        lock: &Lock,
        documents: &[PathBuf],
    ) -> Result<(), OutputError> {
        let path = self.findings_path();
        let mut table = Vec::new();
        write_table(CsvTable::Findings, documents, &mut table)
            .map_err(OutputError::writing(&path))?;
        let mut staging = self.staging()?;
        staging.put(&path, &table)?;
        staging.put(&self.private(WRITTEN), sha256(&table).as_bytes())?;
        if path.exists()
            && let Some(old) = files::read_optional(&path)?
            && self.is_filled_in(&old, &table)
        {
            self.keep_filled_in(lock, &old)?;
        }
        staging.commit()
    }

    fn is_filled_in(&self, old: &[u8], new: &[u8]) -> bool {
        let written = fs::read_to_string(self.private(WRITTEN)).ok();
        if old.is_empty() || old == new || written == Some(sha256(old)) {
            return false;
        }
        // Who knows what it holds, if it is no longer a table that we can read.
        let Some(cells) = decision_cells(old) else {
            return true;
        };
        let known = BTreeSet::from_iter(decision_cells(new).unwrap_or_default());
        let is_own = |cell: &DecisionCell| written.is_none() && cell.looks_applied;
        (cells.iter()).any(|it| !it.text.is_empty() && !known.contains(it) && !is_own(it))
    }

    /// Never in the place of an earlier copy. Returns where it is kept.
    pub fn keep_filled_in(&self, _: &Lock, table: &[u8]) -> Result<PathBuf, OutputError> {
        let path = |name: &str| self.root.join(format!("{name}.csv"));
        let path = path(&first_free(COPY, |name| {
            path(name).symlink_metadata().is_err()
                || fs::read(path(name)).is_ok_and(|copy| copy == table)
        }));
        let mut staging = self.staging()?;
        staging.put_original(&path, table)?;
        staging.commit().map(|()| path)
    }

    /// What `bvs correct --from` has still to take, of `findings.csv` and its copies.
    pub fn waiting(&self) -> Vec<Waiting> {
        let entries = fs::read_dir(&self.root).into_iter().flatten().flatten();
        let copies = entries.filter(|it| it.file_name().to_string_lossy().starts_with(COPY));
        let mut tables: Vec<_> = copies.map(|entry| entry.path()).collect();
        tables.sort();
        let written = fs::read_to_string(self.private(WRITTEN)).ok();
        if fs::read(self.findings_path()).is_ok_and(|it| Some(sha256(&it)) != written) {
            tables.push(self.findings_path());
        }
        if tables.is_empty() {
            return Vec::new();
        }
        let mut current = Vec::new();
        for name in self.documents().unwrap_or_default() {
            // A document without its rows has no findings to decide.
            write_table(
                CsvTable::Findings,
                &[self.document_path(&name)],
                &mut current,
            )
            .ok();
        }
        let current = decision_cells(&current).unwrap_or_default().into_iter();
        let open = BTreeSet::from_iter(current.filter(|it| it.text.is_empty()).map(|it| it.id));
        let waiting = tables.into_iter().filter_map(|file| {
            let cells = decision_cells(&fs::read(&file).ok()?)?.into_iter();
            let decisions =
                (cells.filter(|it| !it.text.is_empty() && open.contains(&it.id))).count();
            (decisions > 0).then_some(Waiting { file, decisions })
        });
        waiting.collect()
    }

    pub fn findings_path(&self) -> PathBuf {
        self.root.join(CsvTable::Findings.file_name())
    }
}

/// Fails if a `regulation.xml` lags behind the `corrections.csv` beside it.
/// Content decides, since copying and version control change the files' times.
pub fn check_corrections_applied(xml: &Path) -> Result<(), OutputError> {
    let real = xml.canonicalize().map_err(OutputError::reading(xml))?;
    let Some(document) = real.parent().filter(|_| xml.ends_with(REGULATION)) else {
        return Ok(());
    };
    let (corrections, Some(bytes)) = read_corrections(document)? else {
        return Ok(());
    };
    let folder = Folder {
        root: document.parent().unwrap_or(document).to_owned(),
        presence: None,
    };
    let name = document.file_name().unwrap_or_default().to_string_lossy();
    if folder.was_made_with(&name, &bytes) {
        return Ok(());
    }
    let Ok(written) = xml::read_file(xml) else {
        return Ok(());
    };
    let is_applied = match folder.load(&name) {
        // A spreadsheet may only have laid the file out anew.
        Ok(stored) => xml::write(&stored.corrected())? == xml::write(&written)?,
        Err(_) => corrections.are_recorded_in(&written),
    };
    if is_applied {
        return Ok(());
    }
    Err(OutputError::Uncorrected(xml.with_file_name(CORRECTIONS)))
}
