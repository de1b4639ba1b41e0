//! One document's files.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};
use strum::IntoEnumIterator;

use super::files::{self, Staging};
use super::{FORMAT, Folder, Lock, OutputError, PRIVATE, check_format};
use crate::domain::codes::Code;
use crate::domain::origin::{LineNo, Origin, PageNo};
use crate::domain::regulation::{Regulation, Term};
use crate::domain::sheet::Sheet;
use crate::interpret::grammar::Vocabulary;
use crate::interpret::interpret;
use crate::model::{self, Assessment};
use crate::read::input::sha256;
use crate::review::carpet::{self, ReaderScore};
use crate::review::corrections::Corrections;
use crate::review::pages::{self, Summary, UnknownWord};
use crate::write::csv::CsvTable;
use crate::write::xml;

pub(super) const CORRECTIONS: &str = "corrections.csv";
pub(super) const REGULATION: &str = "regulation.xml";
const REVIEW: &str = "review.html";
const PAGES: &str = "pages";
pub(super) const AS_READ: &str = ".bvs/as-read.json";
const SHEETS: &str = ".bvs/sheets.json";
const RECEIPT: &str = ".bvs/receipt.json";

/// A document as it stands in the folder.
pub struct Stored {
    /// Before any correction.
    pub as_read: Regulation,
    pub transcript: Option<String>,
    pub corrections: Corrections,
    /// The folder's vocabulary.
    pub taught: Vocabulary,
}

impl Stored {
    /// The regulation with its corrections.
    pub fn corrected(&self) -> Regulation {
        let mut regulation = self.corrections.apply(&self.as_read);
        // A correction or a repair may bring in a taught word that the sheets did not have.
        let mut brought = self.taught.used_in(changed_texts(&regulation));
        brought.retain(|term| !regulation.vocabulary.contains(term));
        if !brought.is_empty() {
            regulation.vocabulary.extend(brought);
            interpret(&mut regulation);
        }
        regulation
    }
}

/// The texts of the steps that are no longer as they were read.
fn changed_texts(regulation: &Regulation) -> impl Iterator<Item = &str> {
    let steps = regulation.procedures.iter().flat_map(|it| &it.steps);
    let readings = steps.flat_map(|step| step.parts().filter_map(|part| step.reading(part)));
    let changed = readings.filter(|reading| reading.meant() != reading.raw);
    changed.map(|reading| reading.meant())
}

/// What was read, kept so that another vocabulary needs neither the sources nor OCR.
#[derive(Default, Serialize, Deserialize)]
pub struct ReadSheets {
    pub sheets: Vec<Sheet>,
    /// The lines of a transcript whose columns cannot be told for sure.
    pub ambiguous: Vec<LineNo>,
    /// The cells that a spreadsheet has made a number or a date of, in order.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub converted: Vec<Origin>,
}

/// What a conversion hands to the folder.
#[derive(Default)]
pub struct Converted {
    pub as_read: Regulation,
    pub sheets: ReadSheets,
    /// The vocabulary with which the one was made of the other.
    pub taught: Vocabulary,
    pub transcript: Option<String>,
    /// Where the picture of each page stands now.
    pub pictures: Vec<(PageNo, PathBuf)>,
    /// Stands for the sources and the settings. Absent where the next run must try again.
    pub key: Option<String>,
}

/// A document in figures.
#[derive(Default, Serialize, Deserialize)]
pub struct DocumentCounts {
    #[serde(flatten)]
    pub summary: Summary,
    pub pages_without_table: usize,
    #[serde(default)]
    pub corrections_that_misfit: usize,
}

/// Says what a document's files were made from, and is written after them.
#[derive(Default, Serialize, Deserialize)]
struct Receipt {
    key: Option<String>,
    tally: DocumentCounts,
    /// The SHA-256 of each file, by which a later run sees that nothing was edited or lost.
    files: BTreeMap<String, String>,
    pictures: Vec<PageNo>,
    /// Stands for the folder's vocabulary as it was then.
    #[serde(default)]
    vocabulary: String,
    /// The entries of it that the document uses.
    #[serde(default)]
    taught: Vec<Term>,
    /// Absent where a version wrote the files that did not list them.
    unknown: Option<Vec<UnknownWord>>,
    /// Where findings pointed before any correction. Kept once it was needed, since it takes a run.
    flagged: Option<BTreeSet<Origin>>,
}

fn digest(taught: &Vocabulary) -> String {
    match taught.terms() {
        [] => String::new(),
        terms => sha256(&files::json(&terms)),
    }
}

/// A document's new files, not yet in place.
struct StagedDocument {
    folder: PathBuf,
    staging: Staging,
    receipt: Receipt,
}

impl Folder {
    pub fn load(&self, document: &str) -> Result<Stored, OutputError> {
        let folder = self.document_path(document);
        if !super::is_plain_name(document) || !folder.join(PRIVATE).is_dir() {
            return Err(OutputError::NoDocument(document.to_owned()));
        }
        check_format(&folder)?;
        let (mut as_read, transcript): (Regulation, _) = files::read_json(&folder.join(AS_READ))?;
        // Its folder may have been renamed, and a save must come back to that folder.
        as_read.document = document.to_owned();
        Ok(Stored {
            as_read,
            transcript,
            corrections: read_corrections(&folder)?.0,
            taught: self.vocabulary()?,
        })
    }

    /// Nothing, for a document of a version that did not keep them.
    pub fn sheets(&self, document: &str) -> Result<Option<ReadSheets>, OutputError> {
        let path = self.document_path(document).join(SHEETS);
        path.exists().then(|| files::read_json(&path)).transpose()
    }

    /// Whether a document would read differently with this vocabulary.
    pub fn lags_behind(&self, document: &str, taught: &Vocabulary) -> Result<bool, OutputError> {
        let Ok(receipt) = self.receipt(document) else {
            return Ok(!taught.terms().is_empty());
        };
        if receipt.vocabulary == digest(taught) {
            return Ok(false);
        }
        let Some(ReadSheets { sheets, .. }) = self.sheets(document)? else {
            return Ok(true);
        };
        let (corrections, _) = read_corrections(&self.document_path(document))?;
        let rows = sheets.iter().flat_map(|sheet| &sheet.rows);
        let rows = rows.map(|row| Vec::from_iter(row.cells.iter().map(|it| &*it.text)).join("\t"));
        let rows: Vec<String> = rows.collect();
        let texts = (rows.iter())
            .chain(corrections.rows().iter().map(|row| &row.after))
            .chain(&receipt.tally.summary.unknown_words);
        let used = taught.used_in(texts.map(String::as_str));
        Ok(
            used.len() != receipt.taught.len()
                || used.iter().any(|it| !receipt.taught.contains(it)),
        )
    }

    /// Records that a document which does not lag behind this vocabulary need not be asked again.
    pub fn confirm(
        &self,
        _: &Lock,
        document: &str,
        taught: &Vocabulary,
    ) -> Result<(), OutputError> {
        match self.receipt(document) {
            Ok(mut receipt) if receipt.vocabulary != digest(taught) => {
                receipt.vocabulary = digest(taught);
                let path = self.document_path(document).join(RECEIPT);
                let mut staging = self.staging()?;
                staging.put(&path, &files::json(&receipt))?;
                staging.commit()
            }
            _ => Ok(()),
        }
    }

    /// Writes a document that was made anew of its sheets, with the vocabulary that it holds.
    /// [`Self::refresh`] must follow.
    pub fn save_taught(&self, _: &Lock, stored: &Stored) -> Result<DocumentCounts, OutputError> {
        let mut draft = self.redraft(stored)?;
        draft.put_reading(stored)?;
        draft.derive(stored)?;
        draft.commit()
    }

    fn redraft(&self, stored: &Stored) -> Result<StagedDocument, OutputError> {
        let mut draft = self.draft(&stored.as_read.document)?;
        draft.receipt = self.receipt(&stored.as_read.document).unwrap_or_default();
        let (on_disk, bytes) = read_corrections(&draft.folder)?;
        let unchanged = bytes.filter(|_| on_disk == stored.corrections);
        draft.corrections(unchanged, &stored.corrections)?;
        Ok(draft)
    }

    /// Writes the corrections, applies them, runs the station, and rewrites the document's files.
    /// [`Self::refresh`] must follow.
    pub fn save_document(
        &self,
        _: &Lock,
        stored: &Stored,
    ) -> Result<(Regulation, Assessment), OutputError> {
        let mut draft = self.redraft(stored)?;
        let saved = draft.derive(stored)?;
        draft.commit()?;
        Ok(saved)
    }

    /// Writes a newly read document, with the corrections that its folder already holds.
    /// [`Self::refresh`] must follow.
    pub fn store(&self, converted: Converted) -> Result<DocumentCounts, OutputError> {
        let mut stored = Stored {
            as_read: converted.as_read,
            transcript: converted.transcript,
            corrections: Corrections::default(),
            taught: converted.taught,
        };
        loop {
            let mut draft = self.draft(&stored.as_read.document)?;
            let (corrections, bytes) = read_corrections(&draft.folder)?;
            stored.corrections = corrections;
            draft.receipt.key.clone_from(&converted.key);
            draft.corrections(bytes.clone(), &stored.corrections)?;
            draft.put(&format!("{PRIVATE}/format"), FORMAT.to_string().as_bytes())?;
            draft.put_reading(&stored)?;
            draft.put(SHEETS, &files::json(&converted.sheets))?;
            for (page, picture) in &converted.pictures {
                draft
                    .staging
                    .link(&picture_path(&draft.folder, *page), picture)?;
                let full = full_picture(&picture_path(&draft.folder, *page));
                if full_picture(picture).is_file() {
                    draft.staging.link(&full, &full_picture(picture))?;
                } else {
                    // It would be of an earlier scan.
                    fs::remove_file(full).ok();
                }
                draft.receipt.pictures.push(*page);
            }
            draft.derive(&stored)?;
            // The lock is taken late so that documents are made side by side. A reviewer may
            // have decided something in the meantime; then the files are made again.
            let _lock = self.lock()?;
            if files::read_optional(&draft.folder.join(CORRECTIONS))? == bytes {
                return draft.commit();
            }
        }
    }

    /// The tally of a document that was made from `key`, if all its files are as they were left.
    pub fn unchanged(&self, document: &str, key: &str) -> Option<DocumentCounts> {
        let folder = self.document_path(document);
        check_format(&folder).ok()?;
        let receipt: Receipt = files::read_json(&folder.join(RECEIPT)).ok()?;
        let is_intact = |(name, sum): (&String, &String)| {
            fs::read(folder.join(name)).is_ok_and(|bytes| sha256(&bytes) == *sum)
        };
        let has_picture = |page: &PageNo| picture_path(&folder, *page).is_file();
        (receipt.key.as_deref() == Some(key)
            && receipt.tally.summary.document == document
            && receipt.files.iter().all(is_intact)
            && receipt.pictures.iter().all(has_picture))
        .then_some(receipt.tally)
    }

    /// A document's figures and, if they were listed, its unknown words.
    pub fn summary(
        &self,
        document: &str,
    ) -> Result<(Summary, Option<Vec<UnknownWord>>), OutputError> {
        let receipt = self.receipt(document)?;
        Ok((receipt.tally.summary, receipt.unknown))
    }

    /// Whether a document's files were made with this very `corrections.csv`.
    pub(super) fn was_made_with(&self, document: &str, corrections: &[u8]) -> bool {
        let receipt = self.receipt(document).unwrap_or_default();
        receipt.files.get(CORRECTIONS) == Some(&sha256(corrections))
    }

    fn receipt(&self, document: &str) -> Result<Receipt, OutputError> {
        files::read_json(&self.document_path(document).join(RECEIPT))
    }

    fn draft(&self, document: &str) -> Result<StagedDocument, OutputError> {
        let folder = self.document_path(document);
        check_format(&folder)?;
        Ok(StagedDocument {
            folder,
            staging: self.staging()?,
            receipt: Receipt::default(),
        })
    }
}

impl StagedDocument {
    fn put(&mut self, name: &str, bytes: &[u8]) -> Result<(), OutputError> {
        self.receipt.files.insert(name.to_owned(), sha256(bytes));
        self.staging.put(&self.folder.join(name), bytes)
    }

    fn put_reading(&mut self, stored: &Stored) -> Result<(), OutputError> {
        self.receipt.vocabulary = digest(&stored.taught);
        self.receipt.flagged = None;
        self.put(
            AS_READ,
            &files::json(&(&stored.as_read, &stored.transcript)),
        )
    }

    /// Leaves the file alone if it is `on_disk` already, since a person may have laid it out.
    fn corrections(
        &mut self,
        on_disk: Option<Vec<u8>>,
        corrections: &Corrections,
    ) -> Result<(), OutputError> {
        let is_new = on_disk.is_none();
        let bytes = on_disk.unwrap_or_else(|| corrections.to_csv());
        self.receipt
            .files
            .insert(CORRECTIONS.to_owned(), sha256(&bytes));
        if !is_new {
            return Ok(());
        }
        let path = self.folder.join(CORRECTIONS);
        if path.exists() || (self.folder.exists() && !corrections.rows().is_empty()) {
            return self.staging.put_original(&path, &bytes);
        }
        self.staging.put(&path, &bytes)
    }

    fn derive(&mut self, stored: &Stored) -> Result<(Regulation, Assessment), OutputError> {
        let regulation = stored.corrected();
        // A reviewer waits for this, so the XML is written and validated beside the run.
        let (written, assessment) = std::thread::scope(|scope| {
            let writing = scope.spawn(|| xml::write(&regulation));
            let assessment = model::assess(&regulation);
            let review = pages::review_page(&regulation, &assessment, stored.transcript.as_deref());
            self.put(REVIEW, review.as_bytes())?;
            for table in CsvTable::iter() {
                self.put(&rows_name(table), &table.rows(&regulation, &assessment))?;
            }
            let written = writing
                .join()
                .unwrap_or_else(|panic| std::panic::resume_unwind(panic));
            Ok::<_, OutputError>((written?, assessment))
        })?;
        self.put(REGULATION, written.as_bytes())?;
        let findings = &regulation.findings;
        let count = |code: Code| findings.iter().filter(|it| it.code == code).count();
        let as_read = &stored.as_read;
        let reader = ReaderScore::of(as_read, &regulation, |origin| {
            let find = || carpet::flagged(as_read, &model::assess(as_read));
            self.receipt
                .flagged
                .get_or_insert_with(find)
                .contains(&origin)
        });
        self.receipt.tally = DocumentCounts {
            summary: Summary {
                reader,
                ..Summary::of(&regulation, &assessment)
            },
            pages_without_table: count(Code::NoTable),
            corrections_that_misfit: count(Code::CorrectionMisfit),
        };
        self.receipt.unknown = Some(UnknownWord::all_of(&regulation, &assessment));
        self.receipt.taught.clone_from(&regulation.vocabulary);
        self.receipt.taught.retain(|term| !term.from_document);
        Ok((regulation, assessment))
    }

    fn commit(mut self) -> Result<DocumentCounts, OutputError> {
        let path = self.folder.join(RECEIPT);
        let before: Receipt = files::read_json(&path).unwrap_or_default();
        self.staging.put(&path, &files::json(&self.receipt))?;
        for page in before.pictures {
            if self.receipt.pictures.binary_search(&page).is_err() {
                // A picture too many does no harm, so failing to remove it is no error.
                fs::remove_file(picture_path(&self.folder, page)).ok();
                fs::remove_file(full_picture(&picture_path(&self.folder, page))).ok();
            }
        }
        self.staging.commit_folder(&self.folder)?;
        Ok(self.receipt.tally)
    }
}

/// Where a document keeps its rows of one of the folder's tables.
pub(super) fn rows_name(table: CsvTable) -> String {
    format!("{PRIVATE}/{}.rows", table.file_name())
}

/// Where a page stands at the scan's own resolution, if its picture is reduced.
pub fn full_picture(picture: &Path) -> PathBuf {
    picture.with_extension("full.jpg")
}

fn picture_path(folder: &Path, page: PageNo) -> PathBuf {
    folder.join(PAGES).join(format!("{}.jpg", page.0))
}

/// The corrections in a document's folder, and the bytes of their file if there is one.
pub(super) fn read_corrections(
    folder: &Path,
) -> Result<(Corrections, Option<Vec<u8>>), OutputError> {
    let path = folder.join(CORRECTIONS);
    let bytes = files::read_optional(&path)?;
    let parsed = bytes.as_deref().map(Corrections::parse).transpose();
    let corrections = parsed.map_err(|source| OutputError::Corrections { path, source })?;
    Ok((corrections.unwrap_or_default(), bytes))
}
