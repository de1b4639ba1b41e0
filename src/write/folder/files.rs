//! Files that appear whole or not at all.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use serde::Serialize;
use serde::de::DeserializeOwned;
use tempfile::{NamedTempFile, TempDir};

use super::OutputError;

/// Files that are written aside, and moved into place only when all of them are complete.
pub struct Staging {
    aside: TempDir,
    /// Where each file stands now, and where it belongs.
    moves: Vec<(PathBuf, PathBuf)>,
    /// What a person made. It goes first, and is on disk before anything else is moved.
    originals: Vec<(NamedTempFile, PathBuf)>,
}

impl Staging {
    /// `scratch` must be on the same file system as the destinations.
    pub fn new(scratch: &Path) -> Result<Self, OutputError> {
        let aside = fs::create_dir_all(scratch).and_then(|()| TempDir::new_in(scratch));
        Ok(Self {
            aside: aside.map_err(OutputError::writing(scratch))?,
            moves: Vec::new(),
            originals: Vec::new(),
        })
    }

    /// A file that already holds these bytes is left alone.
    pub fn put(&mut self, path: &Path, bytes: &[u8]) -> Result<(), OutputError> {
        let same_length = fs::metadata(path).is_ok_and(|old| old.len() == bytes.len() as u64);
        if same_length && fs::read(path).is_ok_and(|old| old == bytes) {
            return Ok(());
        }
        self.stream(path, |file| file.write_all(bytes))
    }

    pub fn stream(
        &mut self,
        path: &Path,
        fill: impl FnOnce(&mut BufWriter<File>) -> io::Result<()>,
    ) -> Result<(), OutputError> {
        self.add(path, |aside| {
            let mut file = BufWriter::new(File::create(aside)?);
            fill(&mut file)?;
            file.flush()
        })
    }

    /// For a file that cannot be made again. A link stays a link: the file behind it is replaced.
    pub fn put_original(&mut self, path: &Path, bytes: &[u8]) -> Result<(), OutputError> {
        let prepare = || {
            let is_link = path.is_symlink();
            let target = if is_link {
                path.canonicalize()?
            } else {
                path.to_owned()
            };
            // The file behind a link may be on another file system.
            let beside = target.parent().filter(|_| is_link);
            let mut file = tempfile::Builder::new()
                .prefix(".bvs-")
                .make_in(beside.unwrap_or(self.aside.path()), |it| {
                    File::create_new(it)
                })?;
            file.write_all(bytes)?;
            if let Ok(old) = fs::metadata(&target) {
                // Not every file system has permissions.
                file.as_file().set_permissions(old.permissions()).ok();
            }
            file.as_file().sync_all()?;
            Ok((file, target))
        };
        let original = prepare().map_err(OutputError::writing(path))?;
        self.originals.push(original);
        Ok(())
    }

    /// Takes no extra room where the file system has hard links.
    pub fn link(&mut self, path: &Path, original: &Path) -> Result<(), OutputError> {
        self.add(path, |aside| {
            fs::hard_link(original, aside).or_else(|_| fs::copy(original, aside).map(drop))
        })
    }

    fn add(
        &mut self,
        path: &Path,
        make: impl FnOnce(&Path) -> io::Result<()>,
    ) -> Result<(), OutputError> {
        let aside = self.aside.path().join(self.moves.len().to_string());
        make(&aside).map_err(OutputError::writing(path))?;
        self.moves.push((aside, path.to_owned()));
        Ok(())
    }

    /// Moves the files into place, in the order in which they were added.
    pub fn commit(self) -> Result<(), OutputError> {
        for (file, to) in self.originals {
            let moved = file.persist(&to).map_err(|it| it.error);
            moved.map_err(OutputError::writing(&to))?;
            sync_folder(to.parent().unwrap_or(&to));
        }
        self.moves.iter().try_for_each(|(from, to)| place(from, to))
    }

    /// As [`Self::commit`], for files within `folder`. A new folder appears with all its files.
    pub fn commit_folder(self, folder: &Path) -> Result<(), OutputError> {
        if folder.exists() {
            return self.commit();
        }
        let aside = self.aside.path().join("folder");
        for (from, to) in &self.moves {
            place(from, &aside.join(to.strip_prefix(folder).unwrap_or(to)))?;
        }
        place(&aside, folder)
    }
}

/// Writes one file outside an output folder, whole or not at all.
pub fn write_whole(path: &Path, bytes: &[u8]) -> Result<(), OutputError> {
    // A link, a pipe or a device must be written to, not replaced.
    if path.symlink_metadata().is_ok_and(|old| !old.is_file()) {
        return fs::write(path, bytes).map_err(OutputError::writing(path));
    }
    let folder = path
        .parent()
        .filter(|folder| !folder.as_os_str().is_empty());
    let mut staging = Staging::new(folder.unwrap_or(Path::new(".")))?;
    staging.put(path, bytes)?;
    staging.commit()
}

fn place(from: &Path, to: &Path) -> Result<(), OutputError> {
    let parent = to.parent().map_or(Ok(()), fs::create_dir_all);
    let moved = parent.and_then(|()| fs::rename(from, to));
    moved.map_err(OutputError::writing(to))
}

/// Makes the names in a folder outlast a power cut, on the file systems that can be asked to.
pub fn sync_folder(folder: &Path) {
    File::open(folder).and_then(|it| it.sync_all()).ok();
}

/// The content of a file, or nothing where there is no such file.
pub fn read_optional(path: &Path) -> Result<Option<Vec<u8>>, OutputError> {
    match fs::read(path) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => match fs::read_link(path) {
            Ok(target) => Err(OutputError::BrokenLink {
                path: path.to_owned(),
                target,
            }),
            Err(_) => Ok(None),
        },
        read => read.map(Some).map_err(OutputError::reading(path)),
    }
}

/// Reads one of the folder's own records.
pub fn read_json<T: DeserializeOwned>(path: &Path) -> Result<T, OutputError> {
    let bytes = read_optional(path)?.unwrap_or_default();
    serde_json::from_slice(&bytes).map_err(|_| OutputError::Stale(path.to_owned()))
}

pub fn json(value: &impl Serialize) -> Vec<u8> {
    serde_json::to_vec(value).expect("plain data with text for keys is valid JSON")
}
