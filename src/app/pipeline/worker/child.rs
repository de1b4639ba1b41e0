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
use crate::domain::origin::{Origin, PageNo};
use crate::domain::sheet::Sheet;
use crate::domain::statistics::median;
use crate::interpret::grammar;
use crate::read::batch::{self, Batch, PageSource, Settings};
use crate::read::input::{self, Pages};
use crate::read::scan::Scanned;
use crate::write::folder::OutputError;

/// Deeply nested PDFs need more than a thread's usual 2 MiB.
const STACK_BYTES: usize = 8 << 20;
/// A batch of scans ends before the next page with its own text. No batch is longer than this.
const LOOK_AHEAD: usize = 32;

/// Answers requests until standard input closes, which it also does when the parent is killed.
pub fn serve(jobs: usize) -> Result<(), rayon::ThreadPoolBuildError> {
    // The parent decides whether anyone sees them.
    input::show_decoder_messages();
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
    let pages = open(&job.files)?;
    let own_text = |page: &u32| {
        let number = PageNo(*page);
        if job.skip.iter().any(|(skipped, _)| *skipped == number) {
            return None;
        }
        let sheet = || input::own_text_sheet(pages.own_text(number)?, number);
        catch_unwind(AssertUnwindSafe(sheet)).ok()?
    };
    emit(ticket, &Event::Began(job.first));
    let first_sheet = own_text(&job.first.0);
    let mut ahead = (job.first.0 + 1..=job.last.0).take(LOOK_AHEAD);
    let next_typed = (first_sheet.is_none()).then(|| ahead.find(|page| own_text(page).is_some()));
    let job = &Job {
        last: next_typed
            .flatten()
            .map_or(job.last, |page| PageNo(page - 1)),
        ..job.clone()
    };
    let source = JobPages {
        ticket,
        job,
        pages,
        pictures: Mutex::default(),
        sizes: Mutex::default(),
        write_error: OnceLock::new(),
    };
    let settings = Settings {
        lang: job.lang.clone(),
        vocabulary: job.regulations.then(|| grammar::vocabulary().collect()),
    };
    let batch = match first_sheet.filter(|sheet| source.show(sheet)) {
        Some(sheet) => Batch {
            sheets: vec![sheet],
            failures: Vec::new(),
            next: PageNo(job.first.0 + 1),
        },
        None => batch::read_batch(&source, job.first, &settings),
    };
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
    /// Draws the job's first page, which needs no OCR. Returns whether that could be done.
    fn show(&self, sheet: &Sheet) -> bool {
        let page = self.job.first;
        let Ok(picture) = self.decode(page) else {
            return false;
        };
        let words = sheet
            .rows
            .iter()
            .flat_map(|row| &row.cells)
            .flat_map(|cell| &cell.words);
        let height = median(words.filter_map(|word| match word.origin {
            Origin::Scan { rect, .. } => Some(rect.height as f32),
            Origin::Transcript { .. } => None,
        }));
        if let Err(error) = self.save_picture(page, height.unwrap_or(f32::MAX), &picture) {
            self.write_error.get_or_init(|| error);
        }
        self.progress();
        true
    }

    fn save_picture(
        &self,
        page: PageNo,
        type_height: f32,
        picture: &GrayImage,
    ) -> Result<(), OutputError> {
        if let Some((folder, scratch)) = &self.job.pictures {
            let path = pictures::path(Path::new(folder), page);
            pictures::save(&path, Path::new(scratch), type_height, picture)?;
            locked(&self.pictures).insert(page);
        }
        Ok(())
    }

    fn save(
        &self,
        page: PageNo,
        scanned: &Scanned,
        picture: &GrayImage,
    ) -> Result<(), OutputError> {
        self.save_picture(page, scanned.type_height, picture)?;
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
