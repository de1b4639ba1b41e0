//! Reads a document's pages into sheets: scan, then OCR.

mod cells;
mod grammar;
mod layout;

use image::GrayImage;

use crate::ocr::{self, Grammar, Tesseract};
use crate::origin::{Page, PageKind, PageNo};
use crate::scan::Scanned;
use crate::sheet::Sheet;
use grammar::Regulations;
pub use layout::guarded;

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

/// Tesseract's version, without starting it.
pub fn engine_version() -> String {
    Tesseract::version()
}

/// Reads a bounded number of pages from `first` on, in parallel on the current rayon pool.
pub fn read_batch(source: &dyn PageSource, first: PageNo, settings: &Settings) -> Batch {
    let (layouts, next) = layout::scan_batch(source, first);
    let (mut scans, mut pages, mut failures) = (Vec::new(), Vec::new(), Vec::new());
    for layout in layouts {
        match layout {
            Ok(layout) => {
                scans.push(layout.scanned);
                pages.push(layout.page);
            }
            Err(failure) => failures.push(failure),
        }
    }
    let engine = Tesseract {
        lang: &settings.lang,
    };
    let grammar = settings.regulations.then(|| Regulations::new(scans.iter()));
    let grammar = grammar.as_ref().map(|grammar| grammar as &dyn Grammar);
    let mut learned = guarded(|| ocr::read(&pages, &engine, grammar)).map(Vec::into_iter);
    let mut sheets = Vec::new();
    for (scanned, page) in scans.iter().zip(&pages) {
        // If one page spoils the learning, the others can still be read by themselves.
        let sheet = guarded(|| match &mut learned {
            Ok(lines) => Ok(cells::sheet(scanned, lines)),
            Err(_) => {
                let lines = ocr::read(std::slice::from_ref(page), &engine, None)?;
                Ok(cells::sheet(scanned, &mut lines.into_iter()))
            }
        });
        match sheet {
            Ok(sheet) => sheets.push(sheet),
            Err(cause) => failures.extend(
                scanned
                    .pages
                    .iter()
                    .map(|page| (page.number, cause.clone())),
            ),
        }
    }
    failures.sort();
    sheets.extend(failures.iter().map(|failure| unreadable(failure.0)));
    sheets.sort_by_key(|sheet| sheet.pages.first().map(|page| page.number));
    Batch {
        sheets,
        failures,
        next,
    }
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
