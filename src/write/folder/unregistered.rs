//! Documents' folders that the register does not know, as after `.bvs` was deleted.

use std::fs;

use super::document::{CORRECTIONS, REGULATION, read_corrections};
use super::names::folder_name;
use super::{Folder, OutputError};
use crate::domain::regulation::SourceFile;
use crate::write::xml;

/// The name that a document would like, and its files.
type Wish<'a> = (&'a str, &'a [SourceFile]);

pub(super) struct Unregistered(Vec<Orphan>);

struct Orphan {
    name: String,
    /// What its `regulation.xml` was made from; nothing if that is lost too.
    files: Vec<SourceFile>,
    has_decisions: bool,
}

impl Orphan {
    fn has_name(&self, wanted: &str) -> bool {
        folder_name(&self.name) == wanted
    }

    fn has_numbered(&self, wanted: &str) -> bool {
        let parts = self.name.rsplit_once('-');
        parts.is_some_and(|(stem, n)| n.parse::<u32>().is_ok() && folder_name(stem) == wanted)
    }

    fn shared_with(&self, files: &[SourceFile]) -> usize {
        let is_own = |file: &&SourceFile| self.files.iter().any(|it| it.sha256 == file.sha256);
        files.iter().filter(is_own).count()
    }
}

impl Folder {
    pub(super) fn unregistered(
        &self,
        is_unknown: impl Fn(&str) -> bool,
    ) -> Result<Unregistered, OutputError> {
        let entries = fs::read_dir(&self.root).map_err(OutputError::reading(&self.root))?;
        let names = entries.filter_map(|entry| entry.ok()?.file_name().into_string().ok());
        let orphans = names.filter(|name| is_unknown(name)).filter_map(|name| {
            let folder = self.document_path(&name);
            let has = |file| folder.join(file).symlink_metadata().is_ok();
            (has(CORRECTIONS) || has(REGULATION)).then(|| Orphan {
                name,
                files: xml::read_file(&folder.join(REGULATION))
                    .map(|regulation| regulation.provenance.sources)
                    .unwrap_or_default(),
                has_decisions: !read_corrections(&folder).is_ok_and(|it| it.0.rows().is_empty()),
            })
        });
        let mut orphans: Vec<_> = orphans.collect();
        orphans.sort_by(|a, b| (a.name.len(), &a.name).cmp(&(b.name.len(), &b.name)));
        Ok(Unregistered(orphans))
    }
}

impl Unregistered {
    /// Gives the documents that have no name yet the folder that was theirs, where that is sure.
    pub(super) fn give_back(&mut self, wishes: &[Wish], names: &mut [Option<String>]) {
        // By content first: all files, or else most, since a page may have been scanned anew.
        let signs: [fn(usize, usize, usize) -> bool; 2] = [
            |shared, old, new| shared > 0 && shared == old && shared == new,
            |shared, old, new| 2 * shared > old.min(new),
        ];
        for is_same in signs {
            for (&(wanted, files), name) in wishes.iter().zip(&mut *names) {
                let found = self.0.iter().position(|it| {
                    name.is_none()
                        && (it.has_name(wanted) || it.has_numbered(wanted))
                        && is_same(it.shared_with(files), it.files.len(), files.len())
                });
                if let Some(found) = found {
                    *name = Some(self.0.remove(found).name);
                }
            }
        }
        // Then where one document and one folder of a name are left.
        for (index, &(wanted, _)) in wishes.iter().enumerate() {
            if names[index].is_some() || self.0.is_empty() {
                continue;
            }
            let namesakes = || (wishes.iter().zip(&*names)).filter(|(it, _)| it.0 == wanted);
            let could_be = |it: &Orphan| {
                it.has_name(wanted)
                    || (it.has_numbered(wanted) && !wishes.iter().any(|wish| it.has_name(wish.0)))
            };
            let left = Vec::from_iter((0..self.0.len()).filter(|&it| could_be(&self.0[it])));
            if let [only] = left[..]
                && namesakes().filter(|(_, name)| name.is_none()).count() == 1
                && (self.0[only].has_name(wanted) || namesakes().count() > 1)
            {
                names[index] = Some(self.0.remove(only).name);
            }
        }
    }

    /// The folders whose decisions were made on other files than any that asked for them.
    pub(super) fn reserved(&self) -> impl Iterator<Item = &str> {
        let reserved = (self.0.iter()).filter(|it| it.has_decisions && !it.files.is_empty());
        reserved.map(|it| it.name.as_str())
    }
}
