//! Which documents the paths on the command line hold, and what becomes of every other file.

mod clutter;
mod sidecars;
#[cfg(test)]
mod tests;

use std::cmp::Ordering;
use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

pub use clutter::{OUTPUT_INDEX, OUTPUT_MARK};

use super::InputError;
use super::format::{FileFormat, InputKind};
use super::storage::{self, Member};
use crate::domain::origin::PageNo;
use clutter::{holds_results, is_catalogue_record, is_clutter};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct InputDocument {
    pub name: String,
    pub kind: InputKind,
    /// Its file, or the folder of its loose pages.
    pub path: PathBuf,
    /// In the order of the pages.
    pub files: Vec<PathBuf>,
    /// Each page has a file of its own.
    pub loose: bool,
}

impl InputDocument {
    pub fn file_of(&self, page: PageNo) -> &Path {
        let index = if self.loose {
            (page.0 as usize).saturating_sub(1)
        } else {
            0
        };
        self.files.get(index).unwrap_or(&self.path)
    }

    /// The folder that holds its first file, and what a document of that folder is called.
    pub fn folder(&self) -> (&Path, String) {
        let folder = parent(self.file_of(PageNo(1)));
        (folder, folder_name(folder))
    }

    /// Whether it is made of several files that could each have been a document.
    pub fn is_bound(&self) -> bool {
        let format = FileFormat::named(self.file_of(PageNo(1)));
        self.loose && format.is_some_and(|format| !format.role().1)
    }

    /// Such files are as often a list or a catalogue as a transcript.
    pub fn is_spreadsheet(&self) -> bool {
        self.kind == InputKind::Transcript
            && matches!(
                FileFormat::named(&self.path),
                Some(FileFormat::Csv | FileFormat::Xlsx)
            )
    }
}

/// Every file under the inputs is in one of these lists, itself or through its folder or ZIP.
#[derive(Default)]
pub struct Discovered {
    /// Sorted by path, whatever the order of the arguments.
    pub documents: Vec<InputDocument>,
    pub failures: Vec<(PathBuf, InputError)>,
    /// Found in a folder, and of no kind that we read. It may hold pages all the same.
    pub passed_over: Vec<(PathBuf, InputError)>,
    /// What an OCR engine made of an image that is read itself.
    pub sidecars: Vec<PathBuf>,
    pub clutter: Vec<PathBuf>,
}

/// Walks the inputs, but not into the folders `excluded`.
pub fn discover(inputs: &[PathBuf], excluded: &[&Path]) -> Discovered {
    let mut walk = Walk {
        seen: excluded.iter().map(|path| real(path)).collect(),
        ..Walk::default()
    };
    let (folders, files): (Vec<_>, Vec<_>) = inputs.iter().partition(|path| path.is_dir());
    for folder in folders {
        walk.seen.insert(real(folder));
        if !walk.folder(folder) {
            walk.fail(folder, InputError::NoDocuments);
        }
    }
    for file in files {
        match file.metadata().map(|_| FileFormat::named(file)) {
            Ok(Some(format)) => walk.file(file, format),
            Ok(None) if !storage::is_zip(file) => walk.fail(file, InputError::Unsupported),
            Ok(None) if walk.zip(file) => {}
            Ok(None) => walk.fail(file, InputError::NoDocuments),
            Err(error) => walk.fail(file, error.into()),
        }
    }
    walk.finish()
}

#[derive(Default)]
struct Walk {
    found: Discovered,
    /// Real paths, so that a link or a repeated argument gives nothing twice.
    seen: BTreeSet<PathBuf>,
    walked: BTreeSet<PathBuf>,
    /// The files that we can read, each after the real path of its folder.
    readable: Vec<(PathBuf, PathBuf, FileFormat)>,
}

impl Walk {
    /// This and the next two return whether there was anything to convert, or a failure.
    fn folder(&mut self, folder: &Path) -> bool {
        let entries = fs::read_dir(folder).and_then(|entries| {
            let paths = entries.map(|entry| Ok(entry?.path()));
            paths.collect::<std::io::Result<BTreeSet<_>>>()
        });
        let entries = match entries {
            Ok(entries) => entries,
            Err(error) => {
                self.fail(folder, error.into());
                return true;
            }
        };
        self.walked.insert(real(folder));
        let mut any = false;
        for path in entries {
            if path.is_dir() && self.seen.contains(&real(&path)) {
                continue;
            }
            if path.exists() && !path.is_file() && !path.is_dir() {
                // Opening a pipe or a device could wait for ever.
                self.found.passed_over.push((path, InputError::NotAFile));
            } else if is_clutter(&path) || holds_results(&path) {
                self.found.clutter.push(path);
            } else if path.is_dir() {
                self.seen.insert(real(&path));
                any |= self.folder(&path);
            } else if storage::is_zip(&path) {
                any |= self.zip(&path);
            } else {
                any |= self.entry(path);
            }
        }
        any
    }

    fn zip(&mut self, zip: &Path) -> bool {
        if !self.seen.insert(real(zip)) {
            return true;
        }
        let members = match storage::members(zip) {
            Ok(members) => members,
            Err(error) => {
                self.fail(zip, error);
                return true;
            }
        };
        let mut any = false;
        for member in members {
            match member {
                Member::Unsafe(name) => {
                    self.fail(zip, InputError::UnsafeMember(name));
                    any = true;
                }
                Member::File(path)
                    if path.ancestors().take_while(|it| *it != zip).any(is_clutter) =>
                {
                    self.found.clutter.push(path);
                }
                Member::File(path) if storage::is_zip(&path) => {
                    self.found.passed_over.push((path, InputError::NestedZip));
                }
                Member::File(path) => {
                    self.walked.insert(real(parent(&path)));
                    any |= self.entry(path);
                }
            }
        }
        any
    }

    fn entry(&mut self, path: PathBuf) -> bool {
        let format = FileFormat::named(&path);
        match format {
            Some(format) => self.file(&path, format),
            None if is_catalogue_record(&path) => self.found.clutter.push(path),
            None => {
                let cause = storage::head(&path, 1).err();
                let cause = cause.unwrap_or(InputError::Unsupported);
                self.found.passed_over.push((path, cause));
            }
        }
        format.is_some()
    }

    fn file(&mut self, path: &Path, format: FileFormat) {
        let folder = real(parent(path));
        if (self.seen).insert(folder.join(path.file_name().unwrap_or_default())) {
            self.readable.push((folder, path.to_owned(), format));
        }
    }

    fn fail(&mut self, path: &Path, error: InputError) {
        self.found.failures.push((path.to_owned(), error));
    }

    fn finish(mut self) -> Discovered {
        let mut scans = sidecars::Scans::default();
        for (folder, path, format) in &self.readable {
            scans.add(folder, path, *format);
        }
        let mut loose = BTreeMap::<(PathBuf, InputKind), Vec<PathBuf>>::new();
        for (folder, path, format) in self.readable {
            match format.role() {
                _ if scans.have_sidecar(&folder, &path, format) => self.found.sidecars.push(path),
                (kind, true) => loose.entry((folder, kind)).or_default().push(path),
                (kind, false) => self.found.documents.push(InputDocument {
                    name: stem(&path),
                    kind,
                    files: vec![path.clone()],
                    path,
                    loose: false,
                }),
            }
        }
        for ((folder, kind), mut files) in loose {
            files.sort_by(|a, b| natural(&stem(a), &stem(b)).then_with(|| a.cmp(b)));
            let Some(first) = files.first() else { continue };
            // Some pages picked from a folder are another document than the whole folder.
            let is_whole =
                self.walked.contains(&folder) || loose_pages(&folder, kind) == files.len();
            let path = if is_whole { parent(first) } else { first }.to_owned();
            let name = match files.len() {
                1 if !self.walked.contains(&folder) => stem(first),
                _ => folder_name(parent(first)),
            };
            self.found.documents.push(InputDocument {
                name,
                kind,
                path,
                files,
                loose: true,
            });
        }
        let documents = &mut self.found.documents;
        documents.sort_by_cached_key(|document| (real(&document.path), document.kind));
        self.found
    }
}

fn folder_name(folder: &Path) -> String {
    if storage::is_zip(folder) && folder.is_file() {
        return stem(folder);
    }
    let real = real(folder);
    let name = folder.file_name().or(real.file_name()).unwrap_or_default();
    name.to_string_lossy().into_owned()
}

fn loose_pages(folder: &Path, kind: InputKind) -> usize {
    let paths = fs::read_dir(folder)
        .into_iter()
        .flatten()
        .flatten()
        .map(|entry| entry.path());
    let is_page = |path: &PathBuf| {
        path.is_file()
            && !is_clutter(path)
            && FileFormat::named(path).map(FileFormat::role) == Some((kind, true))
    };
    paths.filter(is_page).count()
}

fn real(path: &Path) -> PathBuf {
    match storage::within_zip(path) {
        Some((zip, inner)) => real(zip).join(inner),
        None => fs::canonicalize(path).unwrap_or_else(|_| path.to_owned()),
    }
}

fn parent(path: &Path) -> &Path {
    let parent = path.parent().filter(|p| !p.as_os_str().is_empty());
    parent.unwrap_or(Path::new("."))
}

fn stem(path: &Path) -> String {
    path.file_stem()
        .unwrap_or_default()
        .to_string_lossy()
        .into_owned()
}

/// Orders numbers by their value and letters without regard to case: `blad 2` before `Blad 10`.
pub fn natural(a: &str, b: &str) -> Ordering {
    fn parts(name: &str) -> Vec<(usize, Vec<u8>)> {
        let name = name.to_lowercase().replace([' ', '_', '-'], " ");
        let runs = name
            .as_bytes()
            .chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit());
        runs.map(|run| {
            if run.iter().all(u8::is_ascii_digit) {
                let digits: Vec<u8> = run.iter().copied().skip_while(|&b| b == b'0').collect();
                (digits.len(), digits)
            } else {
                (usize::MAX, run.trim_ascii().to_vec())
            }
        })
        .collect()
    }
    parts(a).cmp(&parts(b))
}
