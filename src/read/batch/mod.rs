//! Reads a document's pages into sheets: scan, then OCR.

mod cells;
mod grammar;
mod lines;
mod scanning;
mod sides;

use std::slice::from_ref;

use image::GrayImage;

use crate::domain::mishap::MishapKind;
use crate::domain::origin::{Page, PageKind, PageNo};
use crate::domain::sheet::Sheet;
use crate::read::ocr::{self, Tesseract};
use crate::read::scan::{self, Rotation, Scanned};
use grammar::Regulations;
use scanning::CutSheet;
pub use scanning::guarded;

/// The pages of one document.
pub trait PageSource: Sync {
    fn count(&self) -> u32;
    fn decode(&self, page: PageNo) -> Result<GrayImage, String>;
    /// Called for each page that was decoded, with its straightened picture, and again if the page
    /// proves to be upside down.
    fn straightened(&self, page: PageNo, scanned: &Scanned, picture: &GrayImage);
    /// Called when one more page has been read, or has failed.
    fn progress(&self);
}

pub struct Settings {
    /// Tesseract's languages, such as `nld` or `nld+fra`.
    pub lang: String,
    /// Given where the pages are regulations, whose words and value lists may teach the reader.
    pub vocabulary: Option<Vec<&'static str>>,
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
    let reader = BatchReader { source, settings };
    let (cuts, next) = scanning::scan_batch(source, first, &reader.engine());
    let (mut scans, mut pages, mut failures) = (Vec::new(), Vec::new(), Vec::new());
    for cut in cuts {
        match cut {
            Ok(cut) => {
                scans.push(cut.scanned);
                pages.push(cut.page);
            }
            Err(failure) => failures.push(failure),
        }
    }
    let mut together = guarded(|| reader.read(&scans, &pages)).map(Vec::into_iter);
    let mut sheets = Vec::new();
    for (scanned, page) in scans.iter().zip(&pages) {
        let sheet = guarded(|| {
            let lines = match &mut together {
                Ok(lines) => lines.take(page.lines.len()).collect(),
                // If one page spoils the learning, the others can still be read by themselves.
                Err(_) => reader.read(from_ref(scanned), from_ref(page))?,
            };
            reader.sheet(scanned, page, lines)
        });
        match sheet {
            Ok(sheet) => sheets.extend(cells::apart(sheet, scanned.second_kind)),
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

struct BatchReader<'a> {
    source: &'a dyn PageSource,
    settings: &'a Settings,
}

impl BatchReader<'_> {
    fn engine(&self) -> Tesseract<'_> {
        Tesseract {
            lang: &self.settings.lang,
        }
    }

    fn read(
        &self,
        scans: &[Scanned],
        pages: &[ocr::PageLines],
    ) -> Result<Vec<Vec<ocr::ReadWord>>, String> {
        let grammar = self
            .settings
            .vocabulary
            .as_ref()
            .map(|words| Regulations::new(words, scans.iter()));
        let mut lines = ocr::read(
            pages,
            &self.engine(),
            grammar.as_ref().map(|grammar| grammar as _),
        )?;
        // Each batch of a document has shapes of its own.
        let first = scans.iter().flat_map(|scanned| &scanned.pages).next();
        let before = first.map_or(0, |page| page.number.0.saturating_sub(1));
        let glyphs = lines.iter_mut().flatten().flat_map(|word| &mut word.glyphs);
        for shape in glyphs.flat_map(|glyphs| &mut glyphs.shapes) {
            shape.0 = shape
                .0
                .wrapping_add(before.wrapping_mul(ocr::MOST_SHAPES as u32));
        }
        Ok(lines)
    }

    /// Reads the page again if its lines show that the scan stood it on its head.
    fn sheet(
        &self,
        scanned: &Scanned,
        page: &ocr::PageLines,
        lines: Vec<Vec<ocr::ReadWord>>,
    ) -> Result<Sheet, String> {
        let number = match &scanned.pages[..] {
            [only]
                if scanned.may_be_turned()
                    && ocr::is_upside_down(page, &lines, &self.engine())? =>
            {
                only.number
            }
            _ => return Ok(self.fill(scanned, lines)),
        };
        let image = self.source.decode(number)?;
        let (scanned, picture) =
            scan::analyse_turned(&image, number, scanned.turn.then(Rotation::Half));
        self.source.straightened(number, &scanned, &picture);
        let CutSheet { scanned, page } = scanning::cut(scanned);
        let mut lines = self.read(from_ref(&scanned), from_ref(&page))?;
        // Its batch may have given out the same numbers.
        lines
            .iter_mut()
            .flatten()
            .for_each(|word| word.glyphs.clear());
        Ok(self.fill(&scanned, lines))
    }

    fn fill(&self, scanned: &Scanned, lines: Vec<Vec<ocr::ReadWord>>) -> Sheet {
        let is_illegible = !scanned.has(MishapKind::Coarse)
            && sides::is_illegible(scanned, &lines, &self.engine());
        let mut sheet = cells::sheet(scanned, lines);
        if is_illegible {
            sheet.mishaps.push(scanned.all_over(MishapKind::Illegible));
        }
        sheet
    }
}

fn unreadable(number: PageNo) -> Sheet {
    let page = Page {
        number,
        kind: PageKind::Unreadable,
        width: 0,
        height: 0,
        to_source: Page::UNMOVED,
        second_sheet: None,
    };
    Sheet {
        pages: vec![page],
        ..Sheet::default()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Blank pages, of which the second cannot be decoded and the third makes its decoder panic.
    struct Flawed(u32);

    impl PageSource for Flawed {
        fn count(&self) -> u32 {
            self.0
        }

        fn decode(&self, page: PageNo) -> Result<GrayImage, String> {
            match page.0 {
                2 => Err("torn".into()),
                3 => panic!("on purpose"),
                _ => Ok(GrayImage::from_pixel(80, 100, [255].into())),
            }
        }

        fn straightened(&self, _: PageNo, _: &Scanned, _: &GrayImage) {}

        fn progress(&self) {}
    }

    fn batch(pages: u32, first: u32) -> Batch {
        let settings = Settings {
            lang: "nld".into(),
            vocabulary: Some(Vec::new()),
        };
        read_batch(&Flawed(pages), PageNo(first), &settings)
    }

    #[test]
    fn a_page_fails_alone() {
        let batch = batch(4, 1);
        let kinds: Vec<_> = batch
            .sheets
            .iter()
            .map(|sheet| sheet.pages[0].kind)
            .collect();
        assert_eq!(
            kinds,
            [
                PageKind::Blank,
                PageKind::Unreadable,
                PageKind::Unreadable,
                PageKind::Blank
            ]
        );
        assert_eq!(batch.failures[0], (PageNo(2), "torn".to_owned()));
        assert_eq!(batch.failures[1].0, PageNo(3));
    }

    #[test]
    fn a_long_document_is_read_in_batches_of_one_size() {
        assert_eq!(batch(26, 1).next, PageNo(14));
        assert_eq!(batch(26, 14).next, PageNo(27));
    }
}
