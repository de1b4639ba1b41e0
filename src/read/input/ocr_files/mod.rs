//! Reads hOCR, ALTO and PAGE into sheets.
//!
//! Each format becomes a [`Layout`], which is straightened. Its own cells become rows; where it has
//! none, rows and columns are found from the boxes of its words.

mod alto;
mod cells;
mod draft;
mod grid;
mod hocr;
mod layout;
mod page;
mod straighten;
mod tree;

#[cfg(test)]
mod tests;

use std::path::{Path, PathBuf};

use super::format::Format;
use super::{InputError, limits};
use crate::domain::origin::{Page, PageKind, PageNo};
use crate::domain::sheet::Sheet;
use draft::Draft;
use layout::Layout;
use straighten::Straightener;

/// A full newspaper page has some 10,000.
const WORDS_ON_A_PAGE: usize = 100_000;

/// The sheets of one document, and the files that could not be read. Each of those takes the place
/// of one unreadable page.
pub fn layout_sheets(files: &[PathBuf]) -> (Vec<Sheet>, Vec<(PageNo, &Path, InputError)>) {
    let (mut binder, mut failures) = (Binder::default(), Vec::new());
    for file in files {
        let read = Format::of(file).and_then(|_| Ok(std::fs::read(file)?));
        if let Err(cause) = read.and_then(|bytes| binder.add_file(&bytes)) {
            let unreadable = Layout {
                kind: Some(PageKind::Unreadable),
                ..Layout::default()
            };
            failures.push((binder.add(&unreadable), file.as_path(), cause));
        }
    }
    (binder.finish(), failures)
}

/// Collects pages, and joins a right half to the page before it.
#[derive(Default)]
struct Binder {
    sheets: Vec<(Vec<Page>, Vec<Vec<Draft>>)>,
    pages: u32,
}

impl Binder {
    fn add_file(&mut self, bytes: &[u8]) -> Result<(), InputError> {
        let root = tree::parse(bytes)?;
        let layouts = match root.name.as_str() {
            "pcgts" => page::read(&root)?,
            "alto" => alto::read(&root),
            _ => hocr::read(&root),
        };
        if layouts.is_empty() {
            return Err(InputError::damaged("it describes no page"));
        }
        if self.pages as usize + layouts.len() > limits::PAGES as usize {
            return Err(InputError::TooMany {
                what: "pages",
                limit: limits::PAGES as usize,
            });
        }
        if layouts
            .iter()
            .any(|layout| layout.word_count() > WORDS_ON_A_PAGE)
        {
            return Err(InputError::TooMany {
                what: "words on a page",
                limit: WORDS_ON_A_PAGE,
            });
        }
        for layout in &layouts {
            self.add(layout);
        }
        Ok(())
    }

    fn add(&mut self, layout: &Layout) -> PageNo {
        self.pages += 1;
        let number = PageNo(self.pages);
        let straightener = Straightener::new(layout, number);
        let rows = cells::rows(layout, &straightener);
        let kind = layout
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
        };
        self.sheets.into_iter().map(sheet).collect()
    }
}
