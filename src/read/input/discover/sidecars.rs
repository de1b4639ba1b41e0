//! Tells what an OCR engine left beside an image from a document of its own.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use crate::read::input::format::{self, FileFormat, InputKind};

/// What may follow the image's stem, and what a folder of such files is called.
const OCR_WORDS: [&str; 10] = [
    "alto", "hocr", "ocr", "page", "pagexml", "txt", "text", "fulltext", "djvu", "xml",
];
const SEPARATORS: [char; 3] = ['.', '_', '-'];

/// The scans by their folder and their stem or name, and whether each is surely one page.
#[derive(Default)]
pub struct Scans {
    beside: BTreeMap<(PathBuf, String), bool>,
    /// The same, under the folder above, for `alto/` beside `images/`.
    below: BTreeMap<(PathBuf, String), bool>,
}

impl Scans {
    /// `folder` is the real path of the folder that holds the file.
    pub fn add(&mut self, folder: &Path, path: &Path, format: FileFormat) {
        let (InputKind::Scan, is_page) = format.role() else {
            return;
        };
        for name in [path.file_stem(), path.file_name()].map(lower) {
            self.beside.insert((folder.into(), name.clone()), is_page);
            self.below
                .extend(folder.parent().map(|above| ((above.into(), name), is_page)));
        }
    }

    pub fn have_sidecar(&self, folder: &Path, path: &Path, format: FileFormat) -> bool {
        let is_engines = format == FileFormat::OcrFile;
        let extension = lower(path.extension());
        if !is_engines && !["txt", "tsv"].contains(&extension.as_str()) {
            return false;
        }
        let stem = lower(path.file_stem());
        let is_suffix = |last: &str| {
            OCR_WORDS.contains(&last) || (is_engines && last.bytes().all(|b| b.is_ascii_digit()))
        };
        let shorter = stem.rsplit_once(SEPARATORS).filter(|(_, it)| is_suffix(it));
        let above =
            (folder.parent()).filter(|_| OCR_WORDS.contains(&lower(folder.file_name()).as_str()));
        let image = |stem: &str| {
            let key = |folder: &Path| (folder.to_owned(), stem.to_owned());
            self.beside.get(&key(folder)).or_else(|| {
                let key = key(above?);
                self.beside.get(&key).or(self.below.get(&key))
            })
        };
        let Some(&is_page) = image(&stem).or_else(|| image(shorter?.0)) else {
            return false;
        };
        // A table with tabs beside a PDF or TIFF is someone's transcript of it.
        let is_plain = |text: String| {
            text.starts_with("level\tpage_num") || text.contains('\u{c}') || !text.contains('\t')
        };
        is_engines || (is_page && extension == "txt") || format::opening(path).is_ok_and(is_plain)
    }
}

fn lower(name: Option<&std::ffi::OsStr>) -> String {
    name.unwrap_or_default().to_string_lossy().to_lowercase()
}
