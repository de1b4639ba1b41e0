//! Which documents the paths on the command line hold.

use std::cmp::Ordering;
use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use super::InputError;
use super::format::{FileFormat, InputKind};
use crate::domain::origin::PageNo;

/// The hidden folder by which an output folder, and each document in it, is known.
pub const OUTPUT_MARK: &str = ".bvs";
pub const OUTPUT_INDEX: &str = "index.html";
/// A folder with one of these holds results: an output folder or a published dataset.
const RESULT_MARKS: [&str; 2] = [OUTPUT_MARK, "bagit.txt"];
/// Folders that operating systems and file servers leave behind, in lower case.
const STRAY_FOLDERS: [&str; 5] = [
    "__macosx",
    "@eadir",
    "$recycle.bin",
    "system volume information",
    "lost+found",
];
/// Text files that speak about a folder, in lower case.
const STRAY_TEXTS: [&str; 7] = [
    "readme",
    "leesmij",
    "license",
    "licence",
    "copying",
    "md5sums",
    "sha256sums",
];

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
}

#[derive(Default)]
pub struct Discovered {
    /// Sorted by path, whatever the order of the arguments.
    pub documents: Vec<InputDocument>,
    pub failures: Vec<(PathBuf, InputError)>,
}

/// Walks the inputs, but not into the folders `excluded`.
pub fn discover(inputs: &[PathBuf], excluded: &[&Path]) -> Discovered {
    let mut walk = Walk {
        seen: excluded.iter().map(|path| real(path)).collect(),
        ..Walk::default()
    };
    let (folders, files): (Vec<_>, Vec<_>) = inputs.iter().partition(|path| path.is_dir());
    for folder in folders {
        walk.root(folder);
    }
    for file in files {
        match file.metadata().map(|_| FileFormat::named(file)) {
            Ok(Some(format)) => walk.file(file, format),
            Ok(None) => walk.fail(file, InputError::Unsupported),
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
    /// The loose pages of each folder, by its real path.
    loose: BTreeMap<(PathBuf, InputKind), Vec<PathBuf>>,
}

impl Walk {
    fn root(&mut self, folder: &Path) {
        self.seen.insert(real(folder));
        if !self.folder(folder) {
            self.fail(folder, InputError::NoDocuments);
        }
    }

    /// Returns whether there was anything to convert or to report.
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
        for path in entries.iter().filter(|path| !is_stray(path)) {
            if path.is_dir() {
                let holds_results = RESULT_MARKS.iter().any(|mark| path.join(mark).exists());
                any |= !holds_results && self.seen.insert(real(path)) && self.folder(path);
            } else if path.exists() && !path.is_file() {
                // Opening a pipe or a device could wait for ever.
            } else if let Some(format) = FileFormat::named(path) {
                self.file(path, format);
                any = true;
            }
        }
        any
    }

    fn file(&mut self, path: &Path, format: FileFormat) {
        let folder = real(parent(path));
        if !self
            .seen
            .insert(folder.join(path.file_name().unwrap_or_default()))
        {
            return;
        }
        let (kind, is_loose) = format.role();
        if is_loose {
            let pages = self.loose.entry((folder, kind)).or_default();
            pages.push(path.to_owned());
        } else {
            self.found.documents.push(InputDocument {
                name: stem(path),
                kind,
                path: path.to_owned(),
                files: vec![path.to_owned()],
                loose: false,
            });
        }
    }

    fn fail(&mut self, path: &Path, error: InputError) {
        self.found.failures.push((path.to_owned(), error));
    }

    fn finish(mut self) -> Discovered {
        for ((folder, kind), mut files) in self.loose {
            files.sort_by(|a, b| natural(&stem(a), &stem(b)).then_with(|| a.cmp(b)));
            let Some(first) = files.first() else { continue };
            let given = parent(first);
            // Some pages picked from a folder are another document than the whole folder.
            let is_whole =
                self.walked.contains(&folder) || loose_pages(&folder, kind) == files.len();
            let path = if is_whole { given } else { first }.to_owned();
            let name = match files.len() {
                1 if !self.walked.contains(&folder) => first.file_stem(),
                _ => given.file_name().or(folder.file_name()),
            };
            let name = name.unwrap_or_default();
            self.found.documents.push(InputDocument {
                name: name.to_string_lossy().into_owned(),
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

fn loose_pages(folder: &Path, kind: InputKind) -> usize {
    let paths = fs::read_dir(folder)
        .into_iter()
        .flatten()
        .flatten()
        .map(|entry| entry.path());
    let is_page = |path: &PathBuf| {
        path.is_file()
            && !is_stray(path)
            && FileFormat::named(path).map(FileFormat::role) == Some((kind, true))
    };
    paths.filter(is_page).count()
}

fn is_stray(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default();
    let name = name.to_string_lossy().to_lowercase();
    let is_about_folder = STRAY_TEXTS.contains(&stem(path).to_lowercase().as_str())
        && FileFormat::named(path) == Some(FileFormat::Text);
    let is_our_index = name == OUTPUT_INDEX && path.with_file_name(OUTPUT_MARK).exists();
    is_our_index
        || name.starts_with('.')
        || name.starts_with("~$")
        || STRAY_FOLDERS.contains(&name.as_str())
        || is_about_folder
}

fn real(path: &Path) -> PathBuf {
    fs::canonicalize(path).unwrap_or_else(|_| path.to_owned())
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
fn natural(a: &str, b: &str) -> Ordering {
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
