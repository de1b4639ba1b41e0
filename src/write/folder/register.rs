//! Which source each document's name belongs to, and which sources could not be read.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Component, Path, PathBuf};

use serde::{Deserialize, Serialize};
use strum::IntoEnumIterator;

use super::document::{CORRECTIONS, REGULATION};
use super::names::{first_free, folder_name};
use super::{Folder, INDEX, Lock, OutputError, PRIVATE, VOCABULARY, files};
use crate::domain::regulation::SourceFile;
use crate::review::pages::WORDS_PAGE;
use crate::write::csv::CsvTable;

const REGISTER: &str = "register.json";

/// A document that needs a place in the folder.
pub struct Claim<'a> {
    /// The name that it would like.
    pub name: &'a str,
    /// Its file, or its folder of pages.
    pub source: &'a Path,
    /// The SHA-256 of its content, and the key of its page readings. Absent if it is unreadable.
    pub content: Option<(&'a str, &'a str)>,
    /// Its files, as `regulation.xml` will list them.
    pub files: &'a [SourceFile],
}

#[derive(Default, Serialize, Deserialize)]
pub(super) struct Register {
    owners: BTreeMap<String, Owner>,
    /// For each source, the inputs that failed and why.
    failures: BTreeMap<String, Vec<(String, String)>>,
}

#[derive(Clone, Default, Serialize, Deserialize)]
struct Owner {
    /// The name that it asked for.
    wanted: String,
    /// Relative to the output folder, so that both can be moved together.
    source: String,
    content: String,
    key: String,
}

/// Whether an earlier owner of a name and a new claimant are the same document.
type SameDocument<'a> = dyn Fn(&Owner, &Owner) -> bool + 'a;

impl Register {
    pub(super) fn failures(self) -> Vec<(String, String)> {
        self.failures.into_values().flatten().collect()
    }

    pub(super) fn keys(&self) -> BTreeSet<&str> {
        self.owners.values().map(|o| o.key.as_str()).collect()
    }
}

impl Folder {
    /// Gives each document a name that no other source has, and the same one as in earlier runs.
    pub fn claim(&self, claims: &[Claim]) -> Result<Vec<String>, OutputError> {
        let lock = self.lock()?;
        let mut register = self.register();
        let mut earlier: BTreeMap<String, Vec<(&String, &Owner)>> = BTreeMap::new();
        for (name, owner) in &register.owners {
            // Earlier versions allowed more in a name.
            earlier
                .entry(folder_name(&owner.wanted))
                .or_default()
                .push((name, owner));
        }
        let mut owners: Vec<Owner> = claims.iter().map(|claim| self.owner(claim)).collect();
        let mut names: Vec<Option<String>> = vec![None; claims.len()];
        let is_gone = |old: &Owner| !self.root.join(&old.source).exists();
        // From the surest sign that this is the same document to the weakest. Content comes
        // before place alone, so that corrections follow two namesakes that changed places.
        let signs: [&SameDocument; 4] = [
            &|old, new| old.source == new.source && old.content == new.content,
            &|old, new| !new.content.is_empty() && old.content == new.content,
            &|old, new| old.source == new.source,
            &|old, _| is_gone(old),
        ];
        for is_same in signs {
            for (new, name) in owners.iter_mut().zip(&mut names) {
                let Some(olds) = earlier.get_mut(new.wanted.as_str()) else {
                    continue;
                };
                let found = olds.iter().position(|(_, old)| is_same(old, new));
                if let (None, Some(index)) = (&name, found) {
                    let (known, old) = olds.remove(index);
                    *name = Some(known.clone());
                    if new.content.is_empty() {
                        (new.content, new.key) = (old.content.clone(), old.key.clone());
                    }
                }
            }
        }
        // Compared in lower case, as the file systems of macOS and Windows do.
        let mut taken: BTreeSet<_> = register.owners.keys().map(|n| n.to_lowercase()).collect();
        taken.extend(CsvTable::iter().map(|table| table.file_name().to_owned()));
        taken.extend([INDEX, WORDS_PAGE, VOCABULARY].map(String::from));
        let mut unregistered = self.unregistered(|name| !register.owners.contains_key(name))?;
        let wishes = owners.iter().zip(claims);
        let wishes = Vec::from_iter(wishes.map(|(owner, claim)| (&*owner.wanted, claim.files)));
        unregistered.give_back(&wishes, &mut names);
        let held = names.iter().flatten().map(String::as_str);
        taken.extend(held.chain(unregistered.reserved()).map(str::to_lowercase));
        let mut given = Vec::new();
        for (owner, name) in owners.into_iter().zip(names) {
            let is_free = |name: &str| self.may_use(name) && taken.insert(name.to_lowercase());
            let name = name.unwrap_or_else(|| first_free(&owner.wanted, is_free));
            register.owners.insert(name.clone(), owner);
            given.push(name);
        }
        self.write_register(&lock, &register)?;
        Ok(given)
    }

    /// Replaces what the index says went wrong with these sources: for each, inputs and causes.
    pub fn note_failures(
        &self,
        lock: &Lock,
        sources: Vec<(&Path, Vec<(String, String)>)>,
    ) -> Result<(), OutputError> {
        let mut register = self.register();
        register
            .failures
            .retain(|source, _| self.root.join(source).exists());
        for (source, failures) in sources {
            register.failures.insert(self.relative(source), failures);
        }
        register.failures.retain(|_, failures| !failures.is_empty());
        self.write_register(lock, &register)
    }

    /// Empty if it is lost or damaged: the documents then tell whose they are.
    pub(super) fn register(&self) -> Register {
        files::read_json(&self.private(REGISTER)).unwrap_or_default()
    }

    fn write_register(&self, _: &Lock, register: &Register) -> Result<(), OutputError> {
        let mut staging = self.staging()?;
        staging.put(&self.private(REGISTER), &files::json(register))?;
        staging.commit()
    }

    fn owner(&self, claim: &Claim) -> Owner {
        let (content, key) = claim.content.unwrap_or_default();
        Owner {
            wanted: folder_name(claim.name),
            source: self.relative(claim.source),
            content: content.to_owned(),
            key: key.to_owned(),
        }
    }

    /// Whether the name is free, or that of a folder that holds nothing but a document.
    fn may_use(&self, name: &str) -> bool {
        let path = self.document_path(name);
        let Ok(mut entries) = fs::read_dir(&path) else {
            return !path.exists();
        };
        let marks = [PRIVATE, CORRECTIONS, REGULATION];
        entries.next().is_none() || marks.iter().any(|mark| path.join(mark).exists())
    }

    fn relative(&self, path: &Path) -> String {
        let real = |path: &Path| fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
        let (from, to) = (real(&self.root), real(path));
        let pairs = from.components().zip(to.components());
        let shared = pairs.take_while(|(a, b)| a == b).count();
        let up = from.components().skip(shared).map(|_| Component::ParentDir);
        let relative: PathBuf = up.chain(to.components().skip(shared)).collect();
        relative.to_string_lossy().into_owned()
    }
}
