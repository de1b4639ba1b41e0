//! Puts the stages in order, and schedules, caches and guards the work.

mod convert;
mod identity;
mod ocr;
mod page_files;
mod pictures;
mod problem;
mod progress;
mod scans;
mod spacing;
mod spreadsheets;
mod vocabulary;
mod worker;

use std::path::PathBuf;
use std::sync::Mutex;

pub use convert::{Conversion, Finished, convert};
pub use ocr::{Target, ocr};
pub use page_files::PageFiles;
pub use problem::{Problem, Unread};
pub use vocabulary::{TakenUp, take_up};
pub use worker::{SUBCOMMAND as WORKER_SUBCOMMAND, serve as serve_as_worker};

use progress::ProgressReport;
use worker::locked;

/// As much as the main thread has, since the same code runs on both.
const LANE_STACK_BYTES: usize = 8 << 20;

/// How pages are read.
pub struct Options {
    /// Tesseract's languages, such as `nld` or `nld+fra`.
    pub lang: String,
    pub jobs: usize,
    /// Where to draw the layout of each page.
    pub overlays: Option<PathBuf>,
    /// Lets through what the decoders and Tesseract print.
    pub verbose: bool,
}

/// Works on `lanes` items at a time. They are begun, and their results returned, in order.
///
/// Not a rayon pool: a lane mostly waits for the worker, and must then not take up another item.
fn in_parallel<T: Send, R: Send>(
    lanes: usize,
    items: impl IntoIterator<Item = T, IntoIter: Send>,
    work: impl Fn(T) -> R + Sync,
) -> Vec<R> {
    let (queue, results) = (
        Mutex::new(items.into_iter().enumerate()),
        Mutex::new(Vec::new()),
    );
    let next = || locked(&queue).next();
    let lane = || {
        while let Some((index, item)) = next() {
            let result = work(item);
            locked(&results).push((index, result));
        }
    };
    std::thread::scope(|scope| {
        for _ in 1..lanes {
            // Where the system has no more threads to give, the other lanes do the work.
            let thread = std::thread::Builder::new().stack_size(LANE_STACK_BYTES);
            thread.spawn_scoped(scope, lane).ok();
        }
        lane();
    });
    let mut results = std::mem::take(&mut *locked(&results));
    results.sort_by_key(|(index, _)| *index);
    results.into_iter().map(|(_, result)| result).collect()
}
