//! The inside of the worker process.

use std::collections::{BTreeMap, BTreeSet};
use std::ffi::OsString;
use std::io;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};
use std::process;
use std::sync::{Mutex, OnceLock};

use image::GrayImage;

use super::locked;
use super::protocol::{self, Event, Job, PagesRead, Ticket, WorkerAnswer, WorkerRequest};
use crate::app::pipeline::{Problem, pictures};
use crate::domain::origin::PageNo;
use crate::interpret::grammar;
use crate::read::batch::{self, PageSource, Settings};
use crate::read::input::Pages;
use crate::read::scan::Scanned;
use crate::write::folder::OutputError;

/// Deeply nested PDFs need more than a thread's usual 2 MiB.
const STACK_BYTES: usize = 8 << 20;

/// Answers requests until standard input closes, which it also does when the parent is killed.
pub fn serve(jobs: usize) -> Result<(), rayon::ThreadPoolBuildError> {
    // The parent decides whether anyone sees them.
    crate::read::input::show_decoder_messages();
    let pool = rayon::ThreadPoolBuilder::new().num_threads(jobs);
    pool.stack_size(STACK_BYTES).build_global()?;
    for (ticket, request) in protocol::receive(io::stdin().lock()) {
        // A thread of its own, not a task of the pool: a task that waits takes up other tasks,
        // and would be held up by a whole batch of another document.
        std::thread::spawn(move || match catch_unwind(|| answer(ticket, request)) {
            Ok(answer) => emit(ticket, &Event::Answered(answer)),
            Err(_) => process::abort(),
        });
    }
    Ok(())
}

fn emit(ticket: Ticket, event: &Event) {
    // If nobody listens, standard input has closed too, and the process is about to end.
    protocol::send(io::stdout().lock(), ticket, event).ok();
}

fn answer(ticket: Ticket, request: WorkerRequest) -> Result<WorkerAnswer, Problem> {
    match request {
        WorkerRequest::Preflight { lang } => batch::preflight(&lang)
            .map(WorkerAnswer::TesseractVersion)
            .map_err(Problem::Machine),
        WorkerRequest::Count { files } => Ok(WorkerAnswer::Count(open(&files)?.count())),
        WorkerRequest::Read(job) => read(ticket, &job).map(WorkerAnswer::Read),
    }
}

fn open(files: &[OsString]) -> Result<Pages, Problem> {
    let files: Vec<PathBuf> = files.iter().map(PathBuf::from).collect();
    Pages::open(&files).map_err(Problem::from)
}

fn read(ticket: Ticket, job: &Job) -> Result<PagesRead, Problem> {
    let source = JobPages {
        ticket,
        job,
        pages: open(&job.files)?,
        pictures: Mutex::default(),
        sizes: Mutex::default(),
        write_error: OnceLock::new(),
    };
    let settings = Settings {
        lang: job.lang.clone(),
        vocabulary: job.regulations.then(|| grammar::vocabulary().collect()),
    };
    let batch = batch::read_batch(&source, job.first, &settings);
    if let Some(error) = source.write_error.get() {
        return Err(Problem::Machine(error.to_string()));
    }
    let pictures = locked(&source.pictures).iter().copied().collect();
    let sizes = locked(&source.sizes).clone().into_iter().collect();
    Ok(PagesRead {
        sheets: batch.sheets,
        failures: batch.failures,
        pictures,
        sizes,
        next: batch.next,
        crashed: !job.skip.is_empty(),
    })
}

struct JobPages<'a> {
    ticket: Ticket,
    job: &'a Job,
    pages: Pages,
    pictures: Mutex<BTreeSet<PageNo>>,
    sizes: Mutex<BTreeMap<PageNo, (u32, u32)>>,
    write_error: OnceLock<OutputError>,
}

impl JobPages<'_> {
    fn save(
        &self,
        page: PageNo,
        scanned: &Scanned,
        picture: &GrayImage,
    ) -> Result<(), OutputError> {
        if let Some((folder, scratch)) = &self.job.pictures {
            let path = pictures::path(Path::new(folder), page);
            pictures::save_reduced(&path, Path::new(scratch), scanned, picture)?;
            locked(&self.pictures).insert(page);
        }
        match &self.job.overlays {
            Some(folder) => pictures::save_overlay(Path::new(folder), page, scanned, picture),
            None => Ok(()),
        }
    }
}

impl PageSource for JobPages<'_> {
    fn count(&self) -> u32 {
        self.job.last.0
    }

    fn decode(&self, page: PageNo) -> Result<GrayImage, String> {
        if let Some((_, cause)) = self.job.skip.iter().find(|(skipped, _)| *skipped == page) {
            return Err(cause.clone());
        }
        emit(self.ticket, &Event::Began(page));
        let image = catch_unwind(AssertUnwindSafe(|| self.pages.decode(page)))
            .map_err(|_| "the file is damaged: its decoder gave up")?
            .map_err(|error| error.to_string())?;
        locked(&self.sizes).insert(page, image.dimensions());
        Ok(image)
    }

    fn straightened(&self, page: PageNo, scanned: &Scanned, picture: &GrayImage) {
        if let Err(error) = self.save(page, scanned, picture) {
            self.write_error.get_or_init(|| error);
        }
    }

    fn progress(&self) {
        emit(self.ticket, &Event::Progressed);
    }
}
