//! Decoding and OCR run in a child process, so that a crash in them costs one page at most.
//!
//! One process serves the whole run: its engines start once, and the pages of several documents
//! share its threads.

mod child;
mod process;
mod protocol;

use std::ffi::OsString;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, RwLock};

pub use child::serve;
pub use protocol::{Job, PagesRead};

use super::Problem;
use crate::domain::origin::PageNo;
use process::{Crash, Process};
use protocol::{Event, WorkerAnswer, WorkerRequest};

/// The hidden command by which `bvs` starts itself as a worker.
pub const SUBCOMMAND: &str = "page-worker";

pub struct Worker {
    jobs: usize,
    verbose: bool,
    /// Started when it is first needed, and again after a crash.
    process: Mutex<Option<Arc<Process>>>,
    /// Shared by all requests. After a crash each tries again alone, to see whose fault it was.
    turn: RwLock<()>,
}

/// How one try at a request ended.
type Attempt = Result<Result<WorkerAnswer, Problem>, Crash>;

impl Worker {
    pub fn new(jobs: usize, verbose: bool) -> Self {
        Self {
            jobs,
            verbose,
            process: Mutex::default(),
            turn: RwLock::default(),
        }
    }

    /// Makes sure that Tesseract has every language, and returns its version.
    pub fn preflight(&self, lang: &str) -> Result<String, Problem> {
        let lang = lang.to_owned();
        match self.ask_twice(&WorkerRequest::Preflight { lang }) {
            Ok(Ok(WorkerAnswer::TesseractVersion(version))) => Ok(version),
            Err(Crash(how)) => Err(Problem::Machine(format!("Tesseract cannot start ({how})"))),
            other => Err(refusal(other)),
        }
    }

    pub fn count(&self, files: Vec<OsString>) -> Result<u32, Problem> {
        match self.ask_twice(&WorkerRequest::Count { files }) {
            Ok(Ok(WorkerAnswer::Count(count))) => Ok(count),
            other => Err(refusal(other)),
        }
    }

    /// Reads one batch. Calls `progress` once for each page, however often that page is tried.
    pub fn read(&self, job: Job, progress: &dyn Fn()) -> Result<PagesRead, Problem> {
        let mut reported = 0;
        let mut attempt = |job: &Job| {
            let (mut began, mut done) = (Vec::new(), 0);
            let attempt = self.ask(&WorkerRequest::Read(job.clone()), |event| match event {
                Event::Began(page) => began.push(page),
                _ => {
                    done += 1;
                    if done > reported {
                        reported = done;
                        progress();
                    }
                }
            });
            match attempt {
                Ok(Ok(WorkerAnswer::Read(reading))) => Ok(Ok(reading)),
                Err(crash) => Ok(Err((crash, began))),
                other => Err(refusal(other)),
            }
        };
        let shared = self.turn.read();
        if let Ok(reading) = attempt(&job)? {
            return Ok(reading);
        }
        drop(shared);
        let _alone = self.turn.write();
        read_around_crashes(job, attempt)
    }

    fn ask_twice(&self, request: &WorkerRequest) -> Attempt {
        let shared = self.turn.read();
        self.ask(request, drop).or_else(|_| {
            drop(shared);
            let _alone = self.turn.write();
            self.ask(request, drop)
        })
    }

    fn ask(&self, request: &WorkerRequest, listen: impl FnMut(Event)) -> Attempt {
        let mut current = locked(&self.process);
        let process = match current.take().filter(|process| process.is_alive()) {
            Some(process) => process,
            None => match Process::start(self.jobs, self.verbose) {
                Ok(process) => Arc::new(process),
                Err(error) => {
                    let cause = format!("cannot start a process to read the pages: {error}");
                    return Ok(Err(Problem::Machine(cause)));
                }
            },
        };
        *current = Some(Arc::clone(&process));
        drop(current);
        process.ask(request, listen)
    }
}

/// A batch as it was read, or a crash and the pages that had been begun by then.
type Tried = Result<Result<PagesRead, (Crash, Vec<PageNo>)>, Problem>;

/// Finds the pages that crash on their own, and reads the batch without them.
fn read_around_crashes(
    mut job: Job,
    mut attempt: impl FnMut(&Job) -> Tried,
) -> Result<PagesRead, Problem> {
    'batch: loop {
        let (crash, began) = match attempt(&job)? {
            Ok(reading) => return Ok(reading),
            Err(crashed) => crashed,
        };
        let Some(&PageNo(last)) = began.iter().max() else {
            return Err(refusal(Err(crash)));
        };
        let mut singles = Vec::new();
        // The page that was begun last is the likeliest cause.
        for page in (job.first.0..=last).rev().map(PageNo) {
            let single = Job {
                first: page,
                last: page,
                ..job.clone()
            };
            match attempt(&single)? {
                Ok(reading) => singles.push(reading),
                Err((crash, began)) if began.is_empty() => return Err(refusal(Err(crash))),
                Err((crash, _)) => {
                    job.skip.push((page, crashed(crash)));
                    continue 'batch;
                }
            }
        }
        // Only together are the pages too much, as when memory runs out.
        let mut reading = PagesRead::before(job.first);
        singles
            .into_iter()
            .rev()
            .for_each(|single| reading.append(single));
        reading.crashed = true;
        return Ok(reading);
    }
}

fn crashed(Crash(how): Crash) -> String {
    format!("the reader crashed on it ({how}); it may be damaged, or too large for the memory")
}

/// What to say of an attempt that did not bring the answer that was asked for.
fn refusal(attempt: Attempt) -> Problem {
    match attempt {
        Ok(Ok(_)) => Problem::Machine("bvs was replaced while it ran; run it again".to_owned()),
        Ok(Err(refusal)) => refusal,
        Err(crash) => Problem::Input(crashed(crash)),
    }
}

/// A panic elsewhere leaves none of our guarded values half changed.
pub fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Reads six pages with a reader that crashes on the runs of pages that `crashes` picks.
    fn read(crashes: impl Fn(&[PageNo]) -> bool) -> PagesRead {
        let job = Job {
            files: Vec::new(),
            first: PageNo(1),
            last: PageNo(6),
            skip: Vec::new(),
            lang: String::new(),
            regulations: true,
            pictures: None,
            overlays: None,
        };
        let reading = read_around_crashes(job, |job| {
            let pages = (job.first.0..=job.last.0).map(PageNo);
            let pages: Vec<_> = pages
                .filter(|p| job.skip.iter().all(|(s, _)| s != p))
                .collect();
            if crashes(&pages) {
                return Ok(Err((Crash("signal: 11".to_owned()), pages)));
            }
            Ok(Ok(PagesRead {
                failures: job.skip.clone(),
                pictures: pages,
                ..PagesRead::before(PageNo(job.last.0 + 1))
            }))
        });
        reading.ok().unwrap()
    }

    #[test]
    fn only_the_pages_that_crash_are_lost() {
        let reading = read(|pages| pages.contains(&PageNo(2)) || pages.contains(&PageNo(5)));
        assert_eq!(reading.pictures, [1, 3, 4, 6].map(PageNo));
        assert_eq!(reading.failures.len(), 2);
        assert!(reading.failures[0].1.contains("signal: 11"));
    }

    #[test]
    fn pages_that_only_crash_together_are_read_one_by_one() {
        let reading = read(|pages| pages.len() > 1);
        assert_eq!(reading.pictures, [1, 2, 3, 4, 5, 6].map(PageNo));
        assert_eq!(reading.next, PageNo(7));
        assert!(reading.crashed && reading.failures.is_empty());
    }
}
