//! Reading alone: the pages of each scan, written as text or for other archive tools.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use hayro::kurbo::Affine;

use super::scans::ScanReader;
use super::worker::PagesRead;
use super::{Options, Problem, ProgressReport, Unread};
use crate::domain::origin::{Page, PageKind};
use crate::domain::sheet::{Row, Sheet};
use crate::read::input::{self, InputDocument, InputKind, Pages};
use crate::write::export::{Image, SearchablePdf};
use crate::write::folder;

/// Ends a page of text, as in the output of Tesseract and pdftotext.
const FORM_FEED: &str = "\u{c}";

/// Where the pages go.
pub enum Target<'a> {
    Text(&'a mut dyn FnMut(&str) -> Result<(), Problem>),
    /// A folder, and how to write the file of one page in it.
    Xml(&'a Path, fn(&Sheet, &Page, &Image) -> String),
    Pdf(&'a mut SearchablePdf),
}

/// What a run of [`ocr`] came to.
pub struct OcrOutcome {
    pub pages: usize,
    pub unread: Vec<Unread>,
    pub passed_over: Vec<Unread>,
}

/// Reads the scans at `input` one after another. Fails only for a [`Problem::Machine`].
pub fn ocr(input: &Path, options: &Options, mut target: Target) -> Result<OcrOutcome, Problem> {
    let excluded: Vec<&Path> = options.overlays.as_deref().into_iter().collect();
    let mut found = input::discover(&[input.to_owned()], &excluded);
    let mut delivery = OcrOutcome {
        pages: 0,
        unread: Unread::all(&found.failures),
        passed_over: Unread::all(&found.passed_over),
    };
    found
        .documents
        .retain(|document| document.kind == InputKind::Scan);
    if found.documents.is_empty() && delivery.unread.is_empty() {
        delivery
            .unread
            .push(Unread::whole(input, "there are no page images in it"));
    }
    let reader = ScanReader::new(options, false);
    let counts: Vec<_> = found.documents.iter().map(|d| reader.count(d)).collect();
    let progress = ProgressReport::of_pages(counts.iter().flatten().copied().map(u64::from).sum());
    let (mut documents, mut files) = (Names::default(), Names::default());
    for (document, pages) in found.documents.iter().zip(counts) {
        let done = pages.and_then(|pages| {
            reader.tesseract()?;
            let name = documents.unique(&document.name);
            let mut reading = reader.read((document, &name), pages, None, &progress)?;
            reading.join_sheets_of_one_image();
            delivery
                .unread
                .extend(Unread::pages(document, &reading.failures));
            if reading.failures.len() < pages as usize {
                target.deliver(document, &reading, &mut files)?;
                delivery.pages += pages as usize - reading.failures.len();
            }
            Ok(())
        });
        match done {
            Err(Problem::Input(cause)) => delivery.unread.push(Unread::document(document, cause)),
            done => done?,
        }
    }
    Ok(delivery)
}

impl Target<'_> {
    fn deliver(
        &mut self,
        document: &InputDocument,
        reading: &PagesRead,
        names: &mut Names,
    ) -> Result<(), Problem> {
        let machine = |error: folder::OutputError| Problem::Machine(error.to_string());
        match self {
            Self::Text(write) => write(&reading.sheets.iter().map(text).collect::<String>()),
            Self::Xml(folder, xml) => {
                let source = Pages::open(&document.files)?;
                pages(document, reading).try_for_each(|(sheet, page, mut image)| {
                    // Other tools open the file that is named, and take its pixels as they lie.
                    if let Some(stored) = source.stored(page.number)? {
                        image.from_decoded = stored.placement((image.width, image.height));
                        (image.width, image.height) = (stored.width, stored.height);
                    }
                    let path = folder.join(names.unique(&file_stem(document, page)) + ".xml");
                    folder::write_whole(&path, xml(sheet, page, &image).as_bytes()).map_err(machine)
                })
            }
            Self::Pdf(pdf) => {
                let source = Pages::open(&document.files)?;
                pages(document, reading).try_for_each(|(sheet, page, image)| {
                    let added = pdf.add(sheet, page, &image, source.original(page.number)?);
                    added
                        .map_err(|error| Problem::Input(format!("page {}: {error}", page.number.0)))
                })
            }
        }
    }
}

/// Each page that was read, with its sheet and its image.
fn pages<'a>(
    document: &InputDocument,
    reading: &'a PagesRead,
) -> impl Iterator<Item = (&'a Sheet, &'a Page, Image)> {
    let sizes: BTreeMap<_, _> = reading.sizes.iter().copied().collect();
    let is_bound = document.files.len() == 1 && reading.next.0 > 2;
    let mut pages: Vec<_> = (reading.sheets.iter())
        .flat_map(|sheet| sheet.pages.iter().map(move |page| (sheet, page)))
        .collect();
    // A blank back may lie between the halves of a fold-out.
    pages.sort_by_key(|(_, page)| page.number);
    pages
        .into_iter()
        .filter(|(_, page)| page.kind != PageKind::Unreadable)
        .filter_map(move |(sheet, page)| {
            let &(width, height) = sizes.get(&page.number)?;
            let file = document.file_of(page.number).file_name()?.to_string_lossy();
            let name = if is_bound {
                format!("{file}#page={}", page.number.0)
            } else {
                file.into_owned()
            };
            Some((
                sheet,
                page,
                Image {
                    name,
                    width,
                    height,
                    from_decoded: Affine::IDENTITY,
                },
            ))
        })
}

/// That of the page's own image file where it has one, since other tools pair them by name.
fn file_stem(document: &InputDocument, page: &Page) -> String {
    let file = document.file_of(page.number);
    let stem = file.file_stem().unwrap_or_default().to_string_lossy();
    if document.loose {
        stem.into_owned()
    } else {
        format!("{stem}-{:04}", page.number.0)
    }
}

fn text(sheet: &Sheet) -> String {
    let line = |row: &Row| match row.cells.as_slice() {
        [paragraph] => format!("{}\n", paragraph.text),
        cells => {
            let texts: Vec<_> = cells
                .iter()
                .map(|cell| cell.text.replace('\n', " "))
                .collect();
            texts.join("\t") + "\n"
        }
    };
    sheet.rows.iter().map(line).collect::<String>() + &FORM_FEED.repeat(sheet.pages.len())
}

/// The names given out so far, in lower case.
#[derive(Default)]
struct Names(BTreeSet<String>);

impl Names {
    fn unique(&mut self, wanted: &str) -> String {
        folder::first_free(wanted, |name| self.0.insert(name.to_lowercase()))
    }
}
