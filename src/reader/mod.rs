//! Reads a document's pages into sheets: scan, then OCR.

use image::GrayImage;

use crate::origin::PageNo;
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
    todo!()
}

/// Reads a bounded number of pages from `first` on, in parallel on the current rayon pool.
pub fn read_batch(source: &dyn PageSource, first: PageNo, settings: &Settings) -> Batch {
    todo!()
}
