//! Reads hOCR, ALTO and PAGE into sheets.
//!
//! Each format becomes a [`OcrPage`], which is straightened. Its own cells become rows; where it has
//! none, rows and columns are found from the boxes of its words.

mod alto;
mod cells;
mod draft;
mod grid;
mod hocr;
mod levels;
mod page;
mod parsed;
mod ruled;
mod straighten;
mod tree;

#[cfg(test)]
mod tests;

use std::path::{Path, PathBuf};

use super::format::FileFormat;
use super::pages::PageText;
use super::transcript::normalise;
use super::{InputError, limits, storage};
use crate::domain::origin::{Page, PageKind, PageNo};
use crate::domain::sheet::Sheet;
use draft::CellDraft;
pub use levels::letters_checksum;
use parsed::{OcrBlock, OcrLine, OcrPage, OcrPiece, OcrText, Outline};
use straighten::Straightener;

/// A full newspaper page has some 10,000.
const WORDS_ON_A_PAGE: usize = 100_000;

/// The sheets of one document, and the files that could not be read. Each of those takes the place
/// of one unreadable page.
pub fn ocr_file_sheets(files: &[PathBuf]) -> (Vec<Sheet>, Vec<(PageNo, &Path, InputError)>) {
    let (mut collector, mut failures) = (SheetCollector::default(), Vec::new());
    for file in files {
        let read = FileFormat::of(file).and_then(|_| storage::head(file, limits::TEXT_BYTES));
        if let Err(cause) = read.and_then(|bytes| collector.add_file(&bytes)) {
            let unreadable = OcrPage {
                kind: Some(PageKind::Unreadable),
                ..OcrPage::default()
            };
            failures.push((collector.add(&unreadable), file.as_path(), cause));
        }
    }
    (collector.finish(), failures)
}

/// The sheet of a PDF page that needs no OCR.
pub fn own_text_sheet(text: PageText, number: PageNo) -> Option<Sheet> {
    let outline = |it: hayro::kurbo::Rect| Outline::upright(it.x0, it.y0, it.x1, it.y1);
    let piece = |(area, text): (_, String)| OcrPiece {
        outline: outline(area),
        reading: OcrText {
            text: normalise(&text),
            confidence: None,
        },
    };
    let line = OcrLine {
        pieces: text.words.into_iter().map(piece).collect(),
        ..OcrLine::default()
    };
    let mut collector = SheetCollector {
        pages: number.0.checked_sub(1)?,
        ..SheetCollector::default()
    };
    collector.add(&OcrPage {
        blocks: vec![OcrBlock {
            lines: vec![line],
            ..OcrBlock::default()
        }],
        straightened: Some((text.size, Page::UNMOVED)),
        rules: Some(text.rules.into_iter().map(outline).collect()),
        ..OcrPage::default()
    });
    collector.finish().pop()
}

/// Collects pages, and joins a right half to the page before it.
#[derive(Default)]
struct SheetCollector {
    sheets: Vec<(Vec<Page>, Vec<Vec<CellDraft>>)>,
    pages: u32,
}

impl SheetCollector {
    fn add_file(&mut self, bytes: &[u8]) -> Result<(), InputError> {
        let root = tree::parse(bytes)?;
        let ocr_pages = match root.name.as_str() {
            "pcgts" => page::read(&root)?,
            "alto" => alto::read(&root),
            _ => hocr::read(root),
        };
        if ocr_pages.is_empty() {
            return Err(InputError::damaged("it describes no page"));
        }
        if self.pages as usize + ocr_pages.len() > limits::PAGES as usize {
            return Err(InputError::TooMany {
                what: "pages",
                limit: limits::PAGES as usize,
            });
        }
        if ocr_pages
            .iter()
            .any(|ocr_page| ocr_page.word_count() > WORDS_ON_A_PAGE)
        {
            return Err(InputError::TooMany {
                what: "words on a page",
                limit: WORDS_ON_A_PAGE,
            });
        }
        for ocr_page in &ocr_pages {
            self.add(ocr_page);
        }
        Ok(())
    }

    fn add(&mut self, ocr_page: &OcrPage) -> PageNo {
        self.pages += 1;
        let number = PageNo(self.pages);
        let straightener = Straightener::new(ocr_page, number);
        let rows = cells::rows(ocr_page, &straightener);
        let kind = ocr_page
            .kind
            .unwrap_or(match rows.iter().map(Vec::len).max() {
                None => PageKind::Blank,
                Some(1) => PageKind::Prose,
                Some(_) => PageKind::Table,
            });
        let page = straightener.page(kind);
        match self.sheets.last_mut() {
            Some((pages, left)) if kind == PageKind::RightHalf && pages.len() == 1 => {
                pages.push(page);
                draft::join_halves(left, rows);
            }
            _ => self.sheets.push((vec![page], rows)),
        }
        number
    }

    fn finish(self) -> Vec<Sheet> {
        let sheet = |(pages, rows): (_, Vec<_>)| Sheet {
            pages,
            rows: rows.into_iter().map(draft::finish_row).collect(),
            mishaps: Vec::new(),
        };
        self.sheets.into_iter().map(sheet).collect()
    }
}
