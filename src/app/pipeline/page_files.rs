//! Makes one document of TIFFs or PDFs that each hold one page of the same station.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;
use std::path::{Path, PathBuf};

use super::identity::Identity;
use super::scans::{Cache, ScanReader};
use super::{Options, Problem, ProgressReport, in_parallel};
use crate::domain::regulation::SourceFile;
use crate::interpret::grammar::{Vocabulary, fold};
use crate::interpret::reconstruct_with;
use crate::read::input::{self, InputDocument, InputKind};
use crate::write::folder::{Folder, folder_name};
use crate::write::xml;

/// Two readings of a station's name may differ by one letter in so many.
const LETTERS_PER_MISREADING: usize = 6;

/// What to make of a folder with one TIFF or PDF for each page.
#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum PageFiles {
    /// One document for each station, unless the output folder holds the files apart
    ByStation,
    /// One document for each folder
    Together,
    /// One document for each file
    Apart,
}

pub struct PageBinder<'a> {
    pub choice: PageFiles,
    pub inputs: &'a [PathBuf],
    pub folder: &'a Folder,
    pub reader: &'a ScanReader<'a>,
    pub options: &'a Options,
    pub taught: &'a Vocabulary,
}

/// A document of the output folder that was made of some of a folder's files.
struct HeldDocument {
    is_named_by_folder: bool,
    sources: Vec<SourceFile>,
}

impl PageBinder<'_> {
    pub fn bind(&self, documents: Vec<InputDocument>) -> Result<Vec<InputDocument>, Problem> {
        if self.choice == PageFiles::Apart {
            return Ok(documents);
        }
        let (series, mut documents) = self.series(documents);
        for pages in series {
            let held = self.held(&pages);
            let groups = match self.choice {
                PageFiles::Together => vec![pages.iter().collect()],
                _ => self.groups(&pages, &held)?,
            };
            let mut named_by_folder = held.iter().filter(|it| it.is_named_by_folder);
            let earlier = named_by_folder.next().map_or(&[][..], |it| &it.sources);
            let has_earlier = |group: &Vec<&InputDocument>| {
                (earlier.iter()).any(|source| group.iter().any(|page| has_name(page, source)))
            };
            // Also when a page of another station has come to stand among them.
            let main = (groups.iter()).position(|group| {
                group.len() == pages.len() || (group.len() > 1 && has_earlier(group))
            });
            let bound = |(index, group): (_, &Vec<_>)| self.document(group, main == Some(index));
            documents.extend(groups.iter().enumerate().map(bound));
        }
        Ok(documents)
    }

    /// The files of one page, in order, of each folder that has several; and the other documents.
    fn series(
        &self,
        documents: Vec<InputDocument>,
    ) -> (Vec<Vec<InputDocument>>, Vec<InputDocument>) {
        let (files, mut others): (Vec<_>, Vec<_>) =
            (documents.into_iter()).partition(|it| it.kind == InputKind::Scan && !it.loose);
        let mut folders = BTreeMap::<PathBuf, Vec<InputDocument>>::new();
        for file in files {
            (folders.entry(file.folder().0.into()).or_default()).push(file);
        }
        let mut series = Vec::new();
        for files in folders.into_values() {
            let is_alone = files.len() == 1;
            let counted = in_parallel(self.options.jobs, files, |file| {
                (!is_alone && matches!(self.reader.count(&file), Ok(1)), file)
            });
            let names = BTreeSet::from_iter(counted.iter().map(|(_, file)| &file.name));
            // A master and its copy in another format are the same page twice.
            let has_copies = names.len() < counted.len();
            let mut formats = BTreeMap::<_, Vec<_>>::new();
            for (is_page, file) in counted {
                let extension = file.path.extension().map(|it| it.to_ascii_lowercase());
                match is_page {
                    true => formats
                        .entry(extension.filter(|_| has_copies))
                        .or_default()
                        .push(file),
                    false => others.push(file),
                }
            }
            for mut pages in formats.into_values() {
                pages.sort_by(|a, b| input::natural(&a.name, &b.name));
                match pages.len() {
                    1 => others.extend(pages),
                    _ => series.push(pages),
                }
            }
        }
        (series, others)
    }

    /// Found by `regulation.xml`, which outlasts the hidden folders.
    fn held(&self, pages: &[InputDocument]) -> Vec<HeldDocument> {
        let own = folder_name(&pages[0].folder().1);
        let mut wanted = BTreeSet::from_iter(pages.iter().map(|page| folder_name(&page.name)));
        wanted.insert(own.clone());
        let entries = std::fs::read_dir(self.folder.document_path(""));
        let paths = entries.into_iter().flatten().flatten().map(|it| it.path());
        let sums = std::sync::LazyLock::new(|| {
            let sums = pages
                .iter()
                .filter_map(|page| input::checksum(&page.path).ok());
            sums.collect::<BTreeSet<_>>()
        });
        let read = |path: PathBuf| {
            let name = folder_name(&path.file_name()?.to_string_lossy());
            let unnumbered = (name.rsplit_once('-')).filter(|(_, it)| it.parse::<u32>().is_ok());
            let mut names = std::iter::once(name.as_str()).chain(unnumbered.map(|it| it.0));
            let name = names.find(|name| wanted.contains(*name))?;
            let regulation = xml::read_file(&path.join("regulation.xml")).ok()?;
            Some(HeldDocument {
                is_named_by_folder: name == own && regulation.provenance.sources.len() > 1,
                sources: regulation.provenance.sources,
            })
        };
        let mut held = Vec::from_iter(BTreeSet::from_iter(paths).into_iter().filter_map(read));
        let is_page = |source: &SourceFile| pages.iter().any(|page| has_name(page, source));
        held.retain(|it| it.sources.iter().any(is_page));
        // Every box has a 0001.tif, so one name alone says nothing. Several may be new scans.
        let is_rescanned = held.iter().filter(|it| it.sources.len() == 1).count() > 1;
        held.retain(|it| {
            let is_same = it
                .sources
                .iter()
                .any(|source| sums.contains(&source.sha256));
            is_same || (is_rescanned && it.sources.len() == 1)
        });
        held
    }

    fn groups<'d>(
        &self,
        pages: &'d [InputDocument],
        held: &[HeldDocument],
    ) -> Result<Vec<Vec<&'d InputDocument>>, Problem> {
        let holds = |it: &HeldDocument, page| it.sources.iter().any(|own| has_name(page, own));
        let (singles, bound): (Vec<_>, Vec<_>) = held.iter().partition(|it| it.sources.len() == 1);
        let holder = |page| bound.iter().position(|it| holds(it, page));
        let is_apart =
            |page: &_| holder(*page).is_none() && singles.iter().any(|it| holds(it, *page));
        let (apart, rest): (Vec<_>, Vec<_>) = pages.iter().partition(is_apart);
        let numbers = match rest.iter().map(|page| holder(page)).collect() {
            Some(numbers) => numbers,
            None if rest.len() == 1 => vec![0],
            None => {
                let names = Vec::from_iter(rest.iter().map(|page| page.name.as_str()));
                by_station(&names, &self.stations(&rest)?)
            }
        };
        let mut groups = BTreeMap::<usize, Vec<_>>::new();
        for (number, page) in numbers.into_iter().zip(rest) {
            groups.entry(number).or_default().push(page);
        }
        let apart = apart.into_iter().map(|page| vec![page]);
        Ok(groups.into_values().chain(apart).collect())
    }

    /// Reads the pages as one document. If they prove to be one, the cache has that reading.
    fn stations(&self, pages: &[&InputDocument]) -> Result<Vec<SheetStation>, Problem> {
        let document = self.document(pages, true);
        let cache = Cache {
            folder: (self.folder).cache_path(&Identity::of(&document, self.options)?.reading_key),
            scratch: self.folder.scratch_path(),
            reuse: true,
        };
        self.reader.tesseract()?;
        let progress = ProgressReport::of_pages(pages.len() as u64);
        let named = (&document, document.name.as_str());
        let sheets = match (self.reader).read(named, pages.len() as u32, Some(&cache), &progress) {
            // Each file then has its own try, and its own message.
            Err(Problem::Input(_)) => Vec::new(),
            reading => reading?.sheets,
        };
        let station = |sheet: &crate::domain::sheet::Sheet| {
            let indices = sheet.pages.iter().map(|page| page.number.0 as usize - 1);
            let read = || reconstruct_with("", std::slice::from_ref(sheet), self.taught).station;
            let name = std::panic::catch_unwind(std::panic::AssertUnwindSafe(read)).ok()??;
            Some((indices.clone().min()?..indices.max()? + 1, name))
        };
        Ok(sheets.iter().filter_map(station).collect())
    }

    fn document(&self, pages: &[&InputDocument], is_main: bool) -> InputDocument {
        let first = pages[0];
        if pages.len() == 1 {
            return first.clone();
        }
        let (folder, folders_name) = first.folder();
        let is_folder = is_main && !self.inputs.contains(&first.path);
        InputDocument {
            name: if is_main {
                folders_name
            } else {
                first.name.clone()
            },
            kind: InputKind::Scan,
            path: Path::to_owned(if is_folder { folder } else { &first.path }),
            files: pages.iter().map(|page| page.path.clone()).collect(),
            loose: true,
        }
    }
}

/// The pages of a sheet, by their index, and the station in its head.
type SheetStation = (Range<usize>, String);

fn has_name(page: &InputDocument, source: &SourceFile) -> bool {
    (page.path.file_name()).is_some_and(|name| name.to_string_lossy() == source.name)
}

/// For each file a number, which those of one document share.
///
/// A page that names no station goes with the page before it, or else with the one after it, if
/// the names of their files differ only in a number.
fn by_station(files: &[&str], sheets: &[SheetStation]) -> Vec<usize> {
    let (mut stations, mut numbers) = (Vec::<String>::new(), vec![None; files.len()]);
    for (pages, name) in sheets {
        let name = fold(name).replace(|c: char| !c.is_alphanumeric(), "");
        let is_same = |other: &String| {
            strsim::levenshtein(&name, other)
                <= name.len().min(other.len()) / LETTERS_PER_MISREADING
        };
        let number = stations.iter().position(is_same).unwrap_or_else(|| {
            stations.push(name);
            stations.len() - 1
        });
        (numbers.iter_mut().take(pages.end).skip(pages.start)).for_each(|it| *it = Some(number));
    }
    // `blad 2` and `blad 10a` are of one series.
    let series = |index: usize| {
        let name = files[index].to_lowercase();
        name.rfind(|c: char| c.is_ascii_digit())
            .map(|last| name[..last].replace(|c: char| !c.is_alphabetic(), ""))
    };
    let forwards = (1..files.len()).map(|index| (index - 1, index));
    let backwards = forwards
        .clone()
        .rev()
        .map(|(before, index)| (index, before));
    for (from, to) in forwards.chain(backwards) {
        if numbers[to].is_none() && series(to).is_some() && series(to) == series(from) {
            numbers[to] = numbers[from];
        }
    }
    let own = numbers.into_iter().zip(stations.len()..);
    own.map(|(number, own)| number.unwrap_or(own)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each page is `file: station`.
    #[track_caller]
    fn check(pages: &[&str], expected: &[usize]) {
        let (files, stations): (Vec<_>, Vec<_>) =
            pages.iter().map(|it| it.split_once(':').unwrap()).unzip();
        let named = stations.iter().enumerate().filter(|it| !it.1.is_empty());
        let sheets = Vec::from_iter(named.map(|(at, name)| (at..at + 1, name.to_string())));
        assert_eq!(by_station(&files, &sheets), expected);
    }

    #[test]
    fn pages_of_one_station_are_one_document() {
        check(&["m1:", "m2:Veldhorst", "m2a:", "m3:VELDHORSI"], &[0; 4]);
    }

    #[test]
    fn other_stations_and_other_papers_stay_apart() {
        check(
            &["1:Aarle Noord", "2:", "3:Aarle Zuid", "4:"],
            &[0, 0, 1, 1],
        );
        check(&["a:Baarl", "b:Maarl", "brief:"], &[0, 1, 4]);
        check(&["1:", "2:"], &[0, 1]);
    }
}
