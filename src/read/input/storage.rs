//! Files on disk and files in a ZIP, behind one kind of path: `download.zip/box 1/blad 1.jpg`.
//!
//! A name in a ZIP is only ever looked up. Nothing is written under it.

use std::fs::File;
use std::io::{self, BufReader, Read, Seek};
use std::path::{Component, Path, PathBuf};

use zip::ZipArchive;
use zip::result::ZipError;

use super::{InputError, limits};

pub fn is_zip(path: &Path) -> bool {
    (path.extension()).is_some_and(|extension| extension.eq_ignore_ascii_case("zip"))
}

/// The ZIP that a path leads into, and the rest of the path.
pub fn within_zip(path: &Path) -> Option<(&Path, &Path)> {
    let mut above = path.ancestors().skip(1);
    let zip = above.find(|above| is_zip(above) && above.is_file())?;
    Some((zip, path.strip_prefix(zip).ok()?))
}

/// The file or folder itself, or the ZIP that holds it.
pub fn on_disk(path: &Path) -> &Path {
    within_zip(path).map_or(path, |(zip, _)| zip)
}

/// A file in a ZIP.
pub enum Member {
    File(PathBuf),
    /// A link, or a name that leads out of the ZIP.
    Unsafe(String),
}

pub fn members(zip: &Path) -> Result<Vec<Member>, InputError> {
    let mut archive = archive(zip)?;
    if archive.len() > limits::ZIP_FILES {
        return Err(InputError::TooMany {
            what: "files in the ZIP",
            limit: limits::ZIP_FILES,
        });
    }
    let (mut members, mut names, mut total) = (Vec::new(), Vec::new(), 0_u64);
    for index in 0..archive.len() {
        let entry = archive.by_index_raw(index)?;
        total = total.saturating_add(entry.size());
        if entry.encrypted() {
            return Err(InputError::Locked);
        }
        let name = entry.name()?;
        match inner_path(&name).filter(|_| !entry.is_symlink()) {
            _ if entry.is_dir() => {}
            Some(path) => {
                members.push(Member::File(zip.join(&path)));
                names.push(path);
            }
            None => members.push(Member::Unsafe(name.into_owned())),
        }
    }
    names.sort();
    if archive.has_duplicate_names() || names.windows(2).any(|pair| pair[0] == pair[1]) {
        return Err(InputError::damaged("two files in it have one name"));
    }
    if total > limits::ZIP_BYTES {
        return Err(InputError::TooLarge {
            limit: limits::ZIP_BYTES,
        });
    }
    Ok(members)
}

/// Windows has written ZIPs with backslashes.
fn inner_path(name: &str) -> Option<PathBuf> {
    let name = name.replace('\\', "/");
    let parts = Path::new(&name).components();
    let parts = parts.filter(|part| *part != Component::CurDir);
    let is_plain = parts.clone().all(|it| matches!(it, Component::Normal(_)));
    Some(parts.collect::<PathBuf>()).filter(|path| is_plain && path.file_name().is_some())
}

fn archive(zip: &Path) -> Result<ZipArchive<BufReader<File>>, InputError> {
    Ok(ZipArchive::new(BufReader::new(File::open(zip)?))?)
}

/// Hands over a file's bytes, and how many there are.
pub fn reading<T>(
    path: &Path,
    read: impl FnOnce(&mut dyn Read, u64) -> io::Result<T>,
) -> Result<T, InputError> {
    let Some((zip, inner)) = within_zip(path) else {
        let mut file = File::open(path)?;
        let length = file.metadata()?.len();
        return Ok(read(&mut file, length)?);
    };
    let mut archive = archive(zip)?;
    let is_it = |name: &str| inner_path(name).as_deref() == Some(inner);
    let index = archive
        .index_for_name(&inner.to_string_lossy())
        .or_else(|| (archive.file_names()).position(|name| name.is_ok_and(|name| is_it(&name))));
    let entry = archive.by_index(index.ok_or(io::Error::from(io::ErrorKind::NotFound))?)?;
    let length = entry.size();
    if length > limits::ZIP_FILE_BYTES {
        return Err(InputError::TooLarge {
            limit: limits::ZIP_FILE_BYTES,
        });
    }
    // One byte more reaches the end, where the checksum is tested.
    let mut bytes = entry.take(length + 1);
    let result = read(&mut bytes, length).map_err(|error| match error.kind() {
        io::ErrorKind::StorageFull => InputError::Io(error),
        _ => InputError::damaged(error),
    })?;
    if bytes.limit() == 0 {
        return Err(InputError::damaged("it is longer than its ZIP says"));
    }
    Ok(result)
}

/// At most `length` bytes from the start.
pub fn head(path: &Path, length: u64) -> Result<Vec<u8>, InputError> {
    let mut head = Vec::new();
    reading(path, |bytes, _| bytes.take(length).read_to_end(&mut head))?;
    Ok(head)
}

/// A file in a ZIP is unpacked into a temporary file without a name.
pub fn open(path: &Path) -> Result<File, InputError> {
    if within_zip(path).is_none() {
        return Ok(File::open(path)?);
    }
    let mut file = tempfile::tempfile()?;
    reading(path, |bytes, _| io::copy(bytes, &mut file))?;
    file.rewind()?;
    Ok(file)
}

impl From<ZipError> for InputError {
    fn from(error: ZipError) -> Self {
        match error {
            ZipError::Io(error) if error.kind() != io::ErrorKind::UnexpectedEof => Self::Io(error),
            ZipError::CompressionMethodNotSupported(_) | ZipError::UnsupportedArchive(_) => {
                Self::Packing
            }
            _ => Self::damaged("it is not a whole ZIP"),
        }
    }
}
