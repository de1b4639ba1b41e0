//! Scans the pages of a batch in parallel, joins the halves of fold-outs, and keeps only the lines.

use std::collections::BTreeMap;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Mutex, PoisonError};

use image::GrayImage;
use rayon::prelude::*;

use super::{PageSource, sides};
use crate::domain::origin::{PageKind, PageNo};
use crate::read::ocr::{self, Engine};
use crate::read::scan::{self, Scanned};

/// Enough to learn a typewriter well, and few enough to bound the memory.
const BATCH_PAGES: u32 = 24;

/// A sheet whose picture has been given up for the pictures of its lines.
pub struct CutSheet {
    pub scanned: Scanned,
    /// In the order of bands, regions and lines.
    pub page: ocr::PageLines,
}

/// A page and what is wrong with it.
pub type PageFailure = (PageNo, String);

/// The sheets from the page `first` on, and the first page that was left.
pub fn scan_batch(
    source: &dyn PageSource,
    first: PageNo,
    engine: &dyn Engine,
) -> (Vec<Result<CutSheet, PageFailure>>, PageNo) {
    let left = (source.count() + 1).saturating_sub(first.0);
    // Batches of equal size, so that the last is not too small to learn from.
    let end = first.0 + left.div_ceil(left.div_ceil(BATCH_PAGES).max(1));
    let queue = Mutex::new(Queue::starting_at(first));
    // The bridge hands pages out in order, so few wait for the page before them.
    (first.0..end).map(PageNo).par_bridge().for_each(|page| {
        let scanned = analyse(source, page, engine).map(|(scanned, picture)| {
            source.straightened(page, &scanned, &picture);
            scanned
        });
        source.progress();
        let mut queue = queue.lock().unwrap_or_else(PoisonError::into_inner);
        queue.add(page, scanned);
    });
    let mut queue = queue.into_inner().unwrap_or_else(PoisonError::into_inner);
    let mut next = PageNo(end);
    if queue.unpaired.is_some()
        && end <= source.count()
        && let Ok((right, picture)) = analyse(source, next, engine)
        && queue.join(&right)
    {
        source.straightened(next, &right, &picture);
        source.progress();
        next.0 += 1;
    }
    queue.flush();
    (queue.sheets, next)
}

fn analyse(
    source: &dyn PageSource,
    page: PageNo,
    engine: &dyn Engine,
) -> Result<(Scanned, GrayImage), String> {
    guarded(|| sides::analyse(&source.decode(page)?, page, engine))
}

/// Turns a panic into a failure, so that it costs a page and not the run.
pub fn guarded<T>(job: impl FnOnce() -> Result<T, String>) -> Result<T, String> {
    catch_unwind(AssertUnwindSafe(job))
        .unwrap_or_else(|_| Err("reading it ran into a defect in bvs".into()))
}

/// Puts pages back in order, to pair the halves.
struct Queue {
    expected: PageNo,
    early: BTreeMap<PageNo, Result<Scanned, String>>,
    /// The last page, which may yet prove a left half.
    unpaired: Option<Scanned>,
    sheets: Vec<Result<CutSheet, PageFailure>>,
}

impl Queue {
    fn starting_at(first: PageNo) -> Self {
        Self {
            expected: first,
            early: BTreeMap::new(),
            unpaired: None,
            sheets: Vec::new(),
        }
    }

    fn add(&mut self, page: PageNo, scanned: Result<Scanned, String>) {
        self.early.insert(page, scanned);
        while let Some(scanned) = self.early.remove(&self.expected) {
            match scanned {
                Ok(right) if self.join(&right) => {}
                // The back of a left half comes before the right half.
                Ok(back) if back.pages[0].kind == PageKind::Blank => {
                    self.sheets.push(Ok(cut(back)));
                }
                Ok(scanned) => {
                    self.flush();
                    self.unpaired = Some(scanned);
                }
                Err(cause) => {
                    self.flush();
                    self.sheets.push(Err((self.expected, cause)));
                }
            }
            self.expected.0 += 1;
        }
    }

    fn join(&mut self, right: &Scanned) -> bool {
        let left = self.unpaired.as_ref();
        let Ok(Some(both)) = guarded(|| Ok(left.and_then(|left| scan::join(left, right)))) else {
            return false;
        };
        self.unpaired = Some(both);
        self.flush();
        true
    }

    fn flush(&mut self) {
        self.sheets.extend(self.unpaired.take().map(cut).map(Ok));
    }
}

pub fn cut(mut scanned: Scanned) -> CutSheet {
    let lines = super::lines::cut(&mut scanned);
    let page = ocr::PageLines {
        lines,
        columns: super::lines::columns(&scanned),
        type_height: scanned.type_height,
    };
    CutSheet { scanned, page }
}
