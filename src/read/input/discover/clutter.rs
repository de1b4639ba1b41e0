//! The files and folders that are known to hold no pages.

use std::path::Path;

use crate::read::input::format::{self, FileFormat};

/// The hidden folder by which an output folder, and each document in it, is known.
pub const OUTPUT_MARK: &str = ".bvs";
pub const OUTPUT_INDEX: &str = "index.html";
/// A folder with one of these holds results: an output folder or a published dataset.
const RESULT_MARKS: [&str; 2] = [OUTPUT_MARK, "bagit.txt"];
/// What stands at the top of an output folder, which may also be the input.
const OUTPUT_FILES: [&str; 6] = [
    OUTPUT_INDEX,
    "words.html",
    "actions.csv",
    "findings.csv",
    "runs.csv",
    "vocabulary.csv",
];
/// What operating systems and file servers leave behind, in lower case like the lists below.
const STRAY_NAMES: [&str; 9] = [
    "__macosx",
    "@eadir",
    "$recycle.bin",
    "system volume information",
    "lost+found",
    "thumbs.db",
    "ehthumbs.db",
    "desktop.ini",
    "icon\r",
];
/// Text files that speak about a folder.
const STRAY_TEXTS: [&str; 7] = [
    "readme",
    "leesmij",
    "license",
    "licence",
    "copying",
    "md5sums",
    "sha256sums",
];
/// Checksums, and what photo software keeps beside an image.
const STRAY_EXTENSIONS: [&str; 7] = ["md5", "sha1", "sha256", "sha512", "sfv", "xmp", "icc"];
/// The catalogue records that come with scans.
const RECORDS: [&str; 4] = ["<mets", "<mods", "<ead", "<premis"];

pub fn holds_results(folder: &Path) -> bool {
    RESULT_MARKS.iter().any(|mark| folder.join(mark).exists())
}

pub fn is_clutter(path: &Path) -> bool {
    let lower =
        |part: Option<&std::ffi::OsStr>| part.unwrap_or_default().to_string_lossy().to_lowercase();
    let (name, extension) = (lower(path.file_name()), lower(path.extension()));
    let is_about_folder = STRAY_TEXTS.contains(&lower(path.file_stem()).as_str())
        && !path.is_dir()
        && (extension.is_empty() || FileFormat::named(path) == Some(FileFormat::Text));
    let is_ours =
        OUTPUT_FILES.contains(&name.as_str()) && path.with_file_name(OUTPUT_MARK).exists();
    is_ours
        || name.starts_with('.')
        || name.starts_with("~$")
        || STRAY_NAMES.contains(&name.as_str())
        || STRAY_EXTENSIONS.contains(&extension.as_str())
        || is_about_folder
}

pub fn is_catalogue_record(path: &Path) -> bool {
    path.extension()
        .is_some_and(|extension| extension.eq_ignore_ascii_case("xml"))
        && format::opening(path).is_ok_and(|text| RECORDS.iter().any(|root| text.contains(root)))
}
