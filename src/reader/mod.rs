//! Reads a document's pages into sheets: scan, then OCR.

mod cells;
mod layout;

use image::GrayImage;
use rayon::prelude::*;

use crate::ocr::{self, Tesseract};
use crate::origin::{Page, PageKind, PageNo};
use crate::scan::Scanned;
use crate::sheet::Sheet;

/// The pages of one document.
pub trait PageSource: Sync {
    fn count(&self) -> u32;
    fn decode(&self, page: PageNo) -> Result<GrayImage, String>;
    /// Called once for each page that was decoded, with its straightened picture.
    fn straightened(&self, page: PageNo, scanned: &Scanned, picture: &GrayImage);
    /// Called when one more page has been read, or has failed.
    fn progress(&self);
}

pub struct Settings {
    /// Tesseract's languages, such as `nld` or `nld+fra`.
    pub lang: String,
    /// The pages are regulations, so their phrases and value lists may teach the reader.
    pub regulations: bool,
}

/// Pages that were read together.
pub struct Batch {
    /// A page that failed is a sheet without rows, of the kind `Unreadable`.
    pub sheets: Vec<Sheet>,
    pub failures: Vec<(PageNo, String)>,
    /// The first page that was not read.
    pub next: PageNo,
}

/// Makes sure that Tesseract has every language, and returns its version.
pub fn preflight(lang: &str) -> Result<String, String> {
    Tesseract { lang }.check()
}

/// Reads a bounded number of pages from `first` on, in parallel on the current rayon pool.
pub fn read_batch(source: &dyn PageSource, first: PageNo, settings: &Settings) -> Batch {
    let (layouts, next) = layout::scan_batch(source, first);
    let engine = Tesseract {
        lang: &settings.lang,
    };
    let mut batch = Batch {
        sheets: Vec::new(),
        failures: Vec::new(),
        next,
    };
    for layout in layouts {
        let sheet = layout.and_then(|layout| {
            let lines = layout
                .lines
                .par_iter()
                .map(|line| ocr::read_line(line, &engine));
            let lines: Result<Vec<_>, _> = lines.collect();
            let lines = lines.map_err(|cause| (layout.scanned.pages[0].number, cause))?;
            Ok(cells::sheet(&layout.scanned, &mut lines.into_iter()))
        });
        batch.sheets.push(sheet.unwrap_or_else(|(page, cause)| {
            batch.failures.push((page, cause));
            unreadable(page)
        }));
    }
    batch
}

fn unreadable(number: PageNo) -> Sheet {
    let page = Page {
        number,
        kind: PageKind::Unreadable,
        width: 0,
        height: 0,
        to_source: Page::UNMOVED,
    };
    Sheet {
        pages: vec![page],
        rows: Vec::new(),
    }
}
