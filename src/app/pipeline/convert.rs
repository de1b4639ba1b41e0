//! The main job: every document of the inputs into an output folder.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use super::identity::Identity;
use super::page_files::{PageBinder, PageFiles};
use super::problem::shown_name;
use super::scans::{Cache, ScanReader};
use super::vocabulary::{self, TakenUp, take_up};
use super::{Options, Problem, ProgressReport, Unread, in_parallel, pictures, spreadsheets};
use crate::domain::regulation::Provenance;
use crate::domain::sheet::Sheet;
use crate::interpret::grammar::Vocabulary;
use crate::read::input::{self, InputDocument, InputKind, Transcript, on_disk};
use crate::write::folder::{
    Claim, Converted, DocumentCounts, Folder, OutputError, ReadSheets, folder_name,
};

/// What a run came to.
pub struct Conversion {
    /// Sorted by name.
    pub documents: Vec<Finished>,
    pub unread: Vec<Unread>,
    /// Files in the folders that are of no kind that we read.
    pub passed_over: Vec<Unread>,
    /// What an OCR engine made of an image that was read itself.
    pub sidecars: Vec<PathBuf>,
    pub clutter: Vec<PathBuf>,
}

impl Conversion {
    fn finished(&mut self, counts: &DocumentCounts) -> Option<&mut Finished> {
        let mut documents = self.documents.iter_mut();
        documents.find(|it| it.tally.summary.document == counts.summary.document)
    }
}

pub struct Finished {
    pub source: PathBuf,
    pub tally: DocumentCounts,
    /// An earlier run had made it, and nothing has changed since.
    pub unchanged: bool,
    /// The name that it would have had, if another source had not taken that.
    pub namesake: Option<String>,
    /// How many TIFFs or PDFs of one page each it was made of, if several.
    pub page_files: Option<usize>,
}

/// Fails only for a [`Problem::Machine`]. What was finished by then is in the folder.
pub fn convert(
    inputs: &[PathBuf],
    output: &Path,
    options: &Options,
    fresh: bool,
    page_files: PageFiles,
) -> Result<Conversion, Problem> {
    let excluded: Vec<&Path> = options
        .overlays
        .as_deref()
        .into_iter()
        .chain([output])
        .collect();
    let mut found = input::discover(inputs, &excluded);
    spreadsheets::set_aside(&mut found, inputs);
    if found.documents.is_empty() && found.failures.is_empty() {
        let empty = |input: &PathBuf| (input.clone(), input::InputError::NoDocuments);
        found.failures.extend(inputs.iter().map(empty));
    }
    let mut conversion = Conversion {
        documents: Vec::new(),
        unread: Unread::all(&found.failures),
        passed_over: Unread::all(&found.passed_over),
        sidecars: found.sidecars,
        clutter: found.clutter,
    };
    if found.documents.is_empty() {
        return Ok(conversion);
    }
    let folder = Folder::create(output)?;
    let stop = |error: OutputError| Problem::Machine(error.to_string());
    let retaught = take_up(&folder, &folder.lock()?, options.jobs).map_err(stop)?;
    let run = Converter {
        taught: folder.vocabulary().map_err(stop)?,
        folder,
        reader: ScanReader::new(options, true),
        options,
        // Overlays are drawn while a page is read.
        reuse: !fresh && options.overlays.is_none(),
        stop: OnceLock::new(),
    };
    let binder = PageBinder {
        choice: page_files,
        inputs,
        folder: &run.folder,
        reader: &run.reader,
        options,
        taught: &run.taught,
    };
    let documents = binder.bind(found.documents)?;
    let outcomes = run.all(&documents)?;

    let mut notes = BTreeMap::<&Path, Vec<_>>::new();
    // What an earlier run said of a file is outdated, whatever document it now belongs to.
    let files = documents.iter().flat_map(|document| &document.files);
    notes.extend(files.map(|file| (on_disk(file), Vec::new())));
    for (paths, lead) in [(&found.failures, ""), (&found.passed_over, "passed over: ")] {
        for (path, cause) in paths {
            let note = (shown_name(path), format!("{lead}{cause}"));
            notes.entry(on_disk(path)).or_default().push(note);
        }
    }
    for (document, DocumentOutcome { finished, unread }) in outcomes {
        let causes = unread
            .iter()
            .map(|u| (u.short_name(document), u.cause.clone()));
        (notes.entry(on_disk(&document.path)).or_default()).extend(causes);
        conversion.documents.extend(finished);
        conversion.unread.extend(unread);
    }
    let listed = run.folder.lock().and_then(|lock| {
        run.folder
            .note_failures(&lock, notes.into_iter().collect())?;
        run.folder.refresh(&lock)?;
        // Someone may have taught a word in the meantime.
        take_up(&run.folder, &lock, options.jobs)
    });
    if let Some(problem) = run.stop.into_inner() {
        return Err(problem);
    }
    let TakenUp { changed, failures } = listed?;
    for (name, error) in failures {
        (conversion.unread).push(Unread::whole(&run.folder.document_path(&name), error));
    }
    for counts in retaught.changed {
        if let Some(finished) = conversion.finished(&counts) {
            finished.unchanged = false;
        }
    }
    for counts in changed {
        if let Some(finished) = conversion.finished(&counts) {
            (finished.tally, finished.unchanged) = (counts, false);
        }
    }
    // Not after a stop: a mistyped language would cost the whole cache.
    run.folder.tidy();
    conversion
        .documents
        .sort_by(|a, b| a.tally.summary.document.cmp(&b.tally.summary.document));
    conversion
        .unread
        .sort_by(|a, b| (&a.path, a.page).cmp(&(&b.path, b.page)));
    Ok(conversion)
}

struct Converter<'a> {
    folder: Folder,
    taught: Vocabulary,
    reader: ScanReader<'a>,
    options: &'a Options,
    reuse: bool,
    /// Once this is set, no further document is begun.
    stop: OnceLock<Problem>,
}

/// A document that has to be converted.
struct Task<'a> {
    document: &'a InputDocument,
    name: String,
    identity: Identity,
    /// The number of pages to read; none for text.
    pages: u32,
}

enum Plan<'a> {
    Convert(Task<'a>),
    Done(DocumentOutcome),
}

#[derive(Default)]
struct DocumentOutcome {
    finished: Option<Finished>,
    unread: Vec<Unread>,
}

impl Converter<'_> {
    fn all<'d>(
        &self,
        documents: &'d [InputDocument],
    ) -> Result<Vec<(&'d InputDocument, DocumentOutcome)>, Problem> {
        let lanes = self.options.jobs;
        let identities = in_parallel(lanes, documents, |d| Identity::of(d, self.options));
        let claims = documents
            .iter()
            .zip(&identities)
            .map(|(document, identity)| Claim {
                name: &document.name,
                source: on_disk(&document.path),
                content: identity
                    .as_ref()
                    .ok()
                    .map(|i| (&*i.content, &*i.reading_key)),
                files: identity.as_ref().map_or(&[], |it| &it.sources),
            });
        let names = self.folder.claim(&claims.collect::<Vec<_>>())?;
        let named = documents.iter().zip(names).zip(identities);
        let plans = in_parallel(lanes, named, |((document, name), identity)| {
            let plan = identity.and_then(|identity| self.plan(document, name, identity));
            (
                document,
                plan.unwrap_or_else(|problem| Plan::Done(self.failed(document, problem))),
            )
        });
        let (mut tasks, mut outcomes) = (Vec::new(), Vec::new());
        for (document, plan) in plans {
            match plan {
                Plan::Convert(task) => tasks.push(task),
                Plan::Done(outcome) => outcomes.push((document, outcome)),
            }
        }
        // The longest first, so that the run does not end with one of them on its own.
        tasks.sort_by_key(|task| Reverse(task.pages));
        let progress =
            ProgressReport::of_pages(tasks.iter().map(|task| u64::from(task.pages)).sum());
        let done = in_parallel(lanes, &tasks, |task| {
            self.stop
                .get()
                .is_none()
                .then(|| (task.document, self.guarded(task, &progress)))
        });
        outcomes.extend(done.into_iter().flatten());
        Ok(outcomes)
    }

    fn plan<'t>(
        &self,
        document: &'t InputDocument,
        name: String,
        identity: Identity,
    ) -> Result<Plan<'t>, Problem> {
        let mut task = Task {
            document,
            name,
            identity,
            pages: 0,
        };
        if self.reuse
            && let Some(tally) = self.folder.unchanged(&task.name, &task.identity.result_key)
        {
            return Ok(Plan::Done(DocumentOutcome {
                finished: Some(task.finished(tally, true)),
                unread: Vec::new(),
            }));
        }
        if document.kind == InputKind::Scan {
            task.pages = self.reader.count(document)?;
            self.reader.tesseract()?;
        }
        Ok(Plan::Convert(task))
    }

    /// A defect that one document brings out must not cost the others.
    fn guarded(&self, task: &Task, progress: &ProgressReport) -> DocumentOutcome {
        let defect = |_| {
            Err(Problem::Input(
                "converting it ran into a defect in bvs".to_owned(),
            ))
        };
        let outcome = catch_unwind(AssertUnwindSafe(|| self.one(task, progress)))
            .unwrap_or_else(defect)
            .unwrap_or_else(|problem| self.failed(task.document, problem));
        let verb = if outcome.finished.is_some() {
            "converted"
        } else {
            "could not convert"
        };
        progress.log(&format!("{verb} {}", task.name));
        outcome
    }

    fn failed(&self, document: &InputDocument, problem: Problem) -> DocumentOutcome {
        let mut outcome = DocumentOutcome::default();
        match problem {
            Problem::Input(cause) => outcome.unread.push(Unread::document(document, cause)),
            Problem::Machine(_) => drop(self.stop.set(problem)),
        }
        outcome
    }

    fn one(&self, task: &Task, progress: &ProgressReport) -> Result<DocumentOutcome, Problem> {
        let mut outcome = DocumentOutcome::default();
        let converted = match task.document.kind {
            InputKind::Transcript => Some(transcript(task, &self.taught)?),
            InputKind::Scan => self.scan(task, progress, &mut outcome.unread)?,
            InputKind::OcrFile => ocr_files(task, &self.taught, &mut outcome.unread),
        };
        if let Some(mut converted) = converted {
            // A document with a bad page is made again by each run, which so reports that page.
            converted.key = outcome
                .unread
                .is_empty()
                .then(|| task.identity.result_key.clone());
            outcome.finished = Some(task.finished(self.folder.store(converted)?, false));
        }
        Ok(outcome)
    }

    /// Nothing, if not one page could be read.
    fn scan(
        &self,
        task: &Task,
        progress: &ProgressReport,
        unread: &mut Vec<Unread>,
    ) -> Result<Option<Converted>, Problem> {
        let cache = Cache {
            folder: self.folder.cache_path(&task.identity.reading_key),
            scratch: self.folder.scratch_path(),
            reuse: self.reuse,
        };
        let named = (task.document, task.name.as_str());
        let reading = self
            .reader
            .read(named, task.pages, Some(&cache), progress)?;
        unread.extend(Unread::pages(task.document, &reading.failures));
        if unread.len() >= task.pages as usize {
            return Ok(None);
        }
        let mut converted = task.converted(of_pages(reading.sheets), &self.taught);
        converted.as_read.provenance.tesseract_version = Some(self.reader.tesseract()?);
        converted.pictures = (reading.pictures.into_iter())
            .map(|page| (page, pictures::path(&cache.folder, page)))
            .collect();
        Ok(Some(converted))
    }
}

fn transcript(task: &Task, taught: &Vocabulary) -> Result<Converted, Problem> {
    let transcript = Transcript::read(&task.document.path)?;
    let sheets = ReadSheets {
        sheets: vec![transcript.sheet],
        ambiguous: transcript.ambiguous,
        converted: transcript.converted,
    };
    Ok(Converted {
        transcript: Some(transcript.text),
        ..task.converted(sheets, taught)
    })
}

fn of_pages(sheets: Vec<Sheet>) -> ReadSheets {
    ReadSheets {
        sheets,
        ..ReadSheets::default()
    }
}

/// Nothing, if not one file could be read.
fn ocr_files(task: &Task, taught: &Vocabulary, unread: &mut Vec<Unread>) -> Option<Converted> {
    let (sheets, failures) = input::ocr_file_sheets(&task.document.files);
    unread.extend(
        failures
            .iter()
            .map(|(_, file, cause)| Unread::whole(file, cause)),
    );
    (failures.len() < task.document.files.len()).then(|| task.converted(of_pages(sheets), taught))
}

impl Task<'_> {
    fn converted(&self, sheets: ReadSheets, taught: &Vocabulary) -> Converted {
        let mut as_read = vocabulary::regulation(&self.name, &sheets, taught);
        as_read.provenance = Provenance {
            sources: self.identity.sources.clone(),
            bvs_version: env!("CARGO_PKG_VERSION").to_owned(),
            ..Provenance::default()
        };
        Converted {
            as_read,
            sheets,
            taught: taught.clone(),
            ..Converted::default()
        }
    }

    fn finished(&self, tally: DocumentCounts, unchanged: bool) -> Finished {
        Finished {
            source: self.document.path.clone(),
            tally,
            unchanged,
            page_files: self
                .document
                .is_bound()
                .then_some(self.document.files.len()),
            namesake: (folder_name(&self.name) != folder_name(&self.document.name))
                .then(|| self.document.name.clone()),
        }
    }
}
