//! Reads a scanned document batch by batch, from the cache where it can.

use std::ffi::OsString;
use std::path::PathBuf;
use std::sync::OnceLock;

use super::worker::{Job, PagesRead, Worker};
use super::{Options, Problem, ProgressReport, pictures};
use crate::domain::origin::PageNo;
use crate::read::input::InputDocument;
use crate::write::folder::{self, Staging};

pub struct ScanReader<'a> {
    options: &'a Options,
    regulations: bool,
    worker: Worker,
    tesseract: OnceLock<Result<String, Problem>>,
}

/// Where one document's readings and pictures are kept.
pub struct Cache {
    pub folder: PathBuf,
    pub scratch: PathBuf,
    /// Whether what is there may be used.
    pub reuse: bool,
}

impl<'a> ScanReader<'a> {
    /// `regulations` says that the pages are regulations, whose phrases may teach the reader.
    pub fn new(options: &'a Options, regulations: bool) -> Self {
        Self {
            options,
            regulations,
            worker: Worker::new(options.jobs, options.verbose),
            tesseract: OnceLock::new(),
        }
    }

    /// Tesseract's version, once it is known to have every language.
    pub fn tesseract(&self) -> Result<String, Problem> {
        let check = || self.worker.preflight(&self.options.lang);
        self.tesseract.get_or_init(check).clone()
    }

    pub fn count(&self, document: &InputDocument) -> Result<u32, Problem> {
        self.worker.count(files(document))
    }

    /// Reads all `pages` of a document, whose overlays go in a folder `name`.
    pub fn read(
        &self,
        (document, name): (&InputDocument, &str),
        pages: u32,
        cache: Option<&Cache>,
        progress: &ProgressReport,
    ) -> Result<PagesRead, Problem> {
        let mut whole = PagesRead::before(PageNo(1));
        while whole.next.0 <= pages {
            let first = whole.next;
            if let Some(batch) = cache.and_then(|cache| cache.get(first)) {
                progress.pages_skipped(batch.next.0 - first.0);
                whole.append(batch);
                continue;
            }
            let job = Job {
                files: files(document),
                first,
                last: PageNo(pages),
                skip: Vec::new(),
                lang: self.options.lang.clone(),
                regulations: self.regulations,
                pictures: cache.map(|c| (c.folder.clone().into(), c.scratch.clone().into())),
                overlays: self
                    .options
                    .overlays
                    .as_ref()
                    .map(|folder| folder.join(name).into()),
            };
            let batch = self.worker.read(job, &|| progress.page_read())?;
            if let Some(cache) = cache.filter(|_| !batch.crashed) {
                cache.put(first, &batch)?;
            }
            whole.append(batch);
        }
        Ok(whole)
    }
}

fn files(document: &InputDocument) -> Vec<OsString> {
    document.files.iter().map(OsString::from).collect()
}

impl Cache {
    fn get(&self, first: PageNo) -> Option<PagesRead> {
        let batch = self.reuse.then(|| folder::read_json(&self.path(first)));
        let batch: PagesRead = batch?.ok()?;
        let has_picture = |page: &PageNo| pictures::path(&self.folder, *page).is_file();
        (batch.next > first && batch.pictures.iter().all(has_picture)).then_some(batch)
    }

    fn put(&self, first: PageNo, batch: &PagesRead) -> Result<(), Problem> {
        let mut staging = Staging::new(&self.scratch)?;
        staging.put(&self.path(first), &folder::json(batch))?;
        Ok(staging.commit()?)
    }

    fn path(&self, first: PageNo) -> PathBuf {
        self.folder.join(format!("from-{}.json", first.0))
    }
}
