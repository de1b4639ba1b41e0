//! The output folder: what stands where, and writing it safely.
//!
//! Beside what users see, the folder and each document have a private `.bvs` folder. It holds
//! nothing that a new conversion cannot make again.

mod decisions;
mod document;
mod error;
mod files;
mod names;
mod register;
mod unregistered;
mod vocabulary;

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use strum::IntoEnumIterator;

pub use decisions::{Waiting, check_corrections_applied};
pub use document::{Converted, DocumentCounts, ReadSheets, Stored, full_picture};
pub use error::OutputError;
pub use files::{Staging, json, read_json, sync_folder, write_whole};
pub use names::{first_free, folder_name};
pub use register::Claim;
pub use vocabulary::VOCABULARY;

use crate::interpret::grammar::write_terms;
pub use crate::read::input::OUTPUT_INDEX as INDEX;
use crate::read::input::OUTPUT_MARK as PRIVATE;
use crate::review::pages::{self, UnknownWord, WORDS_PAGE, WordsPage};
use crate::write::csv::{CsvTable, runs_with_status};

/// The version of the private files' layout.
const FORMAT: u32 = 1;
const SCRATCH: &str = "scratch";
const CACHE: &str = "cache";

/// An output folder that exists.
pub struct Folder {
    root: PathBuf,
    /// Locked, shared, by every process that may be using the scratch folder or the cache.
    presence: Option<File>,
}

/// The sole right to write in a folder, until it is dropped.
pub struct Lock {
    _file: File,
}

impl Folder {
    pub fn open(path: &Path) -> Result<Self, OutputError> {
        let mut folder = Self {
            root: path.to_owned(),
            presence: None,
        };
        let has_own = path.join(PRIVATE).is_dir() && !path.join(document::REGULATION).exists();
        if !has_own && folder.documents().unwrap_or_default().is_empty() {
            return Err(OutputError::NotAFolder(path.to_owned()));
        }
        check_format(path)?;
        // A folder that is only read may be on a medium that cannot be written.
        let presence = folder.lock_file("presence").ok();
        folder.presence = presence.filter(|file| file.lock_shared().is_ok());
        Ok(folder)
    }

    /// Opens the folder, and makes it first if need be.
    pub fn create(path: &Path) -> Result<Self, OutputError> {
        fs::create_dir_all(path.join(PRIVATE)).map_err(OutputError::writing(path))?;
        let folder = Self::open(path)?;
        folder.if_alone(|| fs::remove_dir_all(folder.private(SCRATCH)));
        let mut staging = folder.staging()?;
        staging.put(&folder.private("format"), FORMAT.to_string().as_bytes())?;
        staging.commit()?;
        Ok(folder)
    }

    /// Waits until no other thread or process is writing.
    pub fn lock(&self) -> Result<Lock, OutputError> {
        let locked = self.lock_file("lock").and_then(|f| f.lock().map(|()| f));
        let file = locked.map_err(OutputError::writing(&self.root))?;
        Ok(Lock { _file: file })
    }

    /// The names of the converted documents, sorted.
    pub fn documents(&self) -> Result<Vec<String>, OutputError> {
        let entries = fs::read_dir(&self.root).map_err(OutputError::reading(&self.root))?;
        let mut names: Vec<String> = entries
            .filter_map(|entry| entry.ok()?.file_name().into_string().ok())
            .filter(|name| self.document_path(name).join(document::AS_READ).is_file())
            .collect();
        names.sort();
        Ok(names)
    }

    /// Holds `regulation.xml`, `review.html`, `corrections.csv` and `pages/`.
    pub fn document_path(&self, document: &str) -> PathBuf {
        self.root.join(document)
    }

    /// Rewrites the tables, the index and the list of words from the documents' files.
    /// A table that cannot be replaced, as while a spreadsheet has it open, holds up no other file.
    pub fn refresh(&self, lock: &Lock) -> Result<(), OutputError> {
        let mut failures = self.register().failures();
        let (mut documents, mut summaries, mut words) = (Vec::new(), Vec::new(), Vec::new());
        for name in self.documents()? {
            let folder = self.document_path(&name);
            let has_rows = |table| folder.join(document::rows_name(table)).is_file();
            match self.summary(&name) {
                Ok((summary, unknown)) if CsvTable::iter().all(has_rows) => {
                    words.extend(unknown.into_iter().flatten());
                    summaries.push(summary);
                    documents.push(folder);
                }
                _ => failures.push((name.clone(), OutputError::Stale(name.into()).to_string())),
            }
        }
        let tables = CsvTable::iter().map(|table| match table {
            CsvTable::Findings => self.write_findings(lock, &documents),
            _ => {
                let mut staging = self.staging()?;
                let path = self.root.join(table.file_name());
                staging.stream(&path, |file| write_table(table, &documents, file))?;
                staging.commit()
            }
        });
        let tables: Vec<_> = tables.collect();
        let mut staging = self.staging()?;
        let index = pages::index_page(&summaries, &failures);
        staging.put(&self.root.join(INDEX), index.as_bytes())?;
        let taught = self.vocabulary();
        let words = WordsPage {
            unknown: &UnknownWord::merged(words.into_iter()),
            taught: taught.as_ref().map_or(&[], |it| it.terms()),
            faults: &Vec::from_iter(taught.as_ref().err().map(OutputError::message)),
            is_editable: false,
        };
        staging.put(&self.root.join(WORDS_PAGE), words.page().as_bytes())?;
        if self.vocabulary_path().symlink_metadata().is_err() {
            staging.put(&self.vocabulary_path(), write_terms(&[]).as_bytes())?;
        }
        staging.commit()?;
        tables.into_iter().collect()
    }

    /// The unknown words of all documents, the most frequent first.
    pub fn unknown_words(&self) -> Result<Vec<UnknownWord>, OutputError> {
        let names = self.documents()?;
        let words = names.iter().filter_map(|name| self.summary(name).ok()?.1);
        Ok(UnknownWord::merged(words.flatten()))
    }

    /// The folder for the page readings with this key.
    pub fn cache_path(&self, key: &str) -> PathBuf {
        self.private(CACHE).join(key)
    }

    /// Clears away what killed runs left, and the readings that no document uses any more.
    pub fn tidy(&self) {
        self.if_alone(|| {
            fs::remove_dir_all(self.private(SCRATCH)).ok();
            let register = self.register();
            let keys = register.keys();
            for entry in fs::read_dir(self.private(CACHE))?.flatten() {
                if !keys.contains(entry.file_name().to_string_lossy().as_ref()) {
                    fs::remove_dir_all(entry.path())?;
                }
            }
            Ok(())
        });
    }

    /// For files that are not yet complete.
    pub fn scratch_path(&self) -> PathBuf {
        self.private(SCRATCH)
    }

    fn staging(&self) -> Result<Staging, OutputError> {
        Staging::new(&self.scratch_path())
    }

    /// Does a chore unless another process has the folder open. A later run makes up for a failure.
    fn if_alone(&self, chore: impl FnOnce() -> io::Result<()>) {
        if let Some(presence) = &self.presence {
            if presence.try_lock().is_ok() {
                chore().ok();
            }
            presence.lock_shared().ok();
        }
    }

    fn private(&self, name: &str) -> PathBuf {
        self.root.join(PRIVATE).join(name)
    }

    fn lock_file(&self, name: &str) -> io::Result<File> {
        fs::create_dir_all(self.root.join(PRIVATE))?;
        let mut options = File::options();
        options.read(true).append(true).create(true);
        options.open(self.private(name))
    }
}

/// The table of the documents in these folders.
fn write_table(table: CsvTable, documents: &[PathBuf], to: &mut impl Write) -> io::Result<()> {
    to.write_all(&table.header())?;
    documents.iter().try_for_each(|folder| {
        let mut rows = File::open(folder.join(document::rows_name(table)))?;
        match table {
            CsvTable::Runs => to.write_all(&runs_with_status(rows)?),
            _ => io::copy(&mut rows, to).map(drop),
        }
    })
}

/// Refuses an output folder, or a document in one, whose layout we do not know.
fn check_format(folder: &Path) -> Result<(), OutputError> {
    match read_json::<u32>(&folder.join(PRIVATE).join("format")) {
        Ok(format) if format > FORMAT => Err(OutputError::Newer(folder.to_owned())),
        _ => Ok(()),
    }
}

fn is_plain_name(name: &str) -> bool {
    Path::new(name).file_name() == Some(name.as_ref())
}
