//! `vocabulary.csv`: the words that were taught for all documents of a folder.

use std::path::{Path, PathBuf};

use unicode_normalization::UnicodeNormalization;

use super::document::{AS_READ, REGULATION};
use super::{Folder, Lock, OutputError, PRIVATE, files};
use crate::domain::regulation::Term;
use crate::interpret::grammar::{Vocabulary, VocabularyFault, parse_terms, with_entry};
use crate::read::input::decode_text;

pub const VOCABULARY: &str = "vocabulary.csv";

impl Folder {
    pub fn vocabulary_path(&self) -> PathBuf {
        self.root.join(VOCABULARY)
    }

    /// Empty where there is no such file.
    pub fn vocabulary(&self) -> Result<Vocabulary, OutputError> {
        let entries = parse_terms(&self.vocabulary_text()?).map_err(|it| self.faulty(it))?;
        let terms = entries.into_iter().map(|(_, term)| term);
        Ok(Vocabulary::with(terms.collect()))
    }

    /// Gives a word another entry, or none. The documents must then take the file up.
    pub fn set_term(&self, _: &Lock, word: &str, term: Option<&Term>) -> Result<(), OutputError> {
        let text =
            with_entry(&self.vocabulary_text()?, word, term).map_err(|it| self.faulty(it))?;
        let mut staging = self.staging()?;
        staging.put_original(&self.vocabulary_path(), text.as_bytes())?;
        staging.commit()
    }

    /// The vocabulary of the output folder in which a `regulation.xml` stands, if it does.
    /// Fails if the file would read differently with that vocabulary.
    pub fn vocabulary_behind(xml: &Path) -> Result<Vocabulary, OutputError> {
        let found = xml.canonicalize().ok().and_then(|xml| {
            let document = xml.parent()?;
            let root = document.parent()?;
            let is_ours = xml.ends_with(REGULATION)
                && document.join(AS_READ).is_file()
                && root.join(PRIVATE).is_dir();
            let name = document.file_name()?.to_str()?;
            is_ours.then(|| (root.to_owned(), name.to_owned()))
        });
        let Some((root, document)) = found else {
            return Ok(Vocabulary::default());
        };
        let folder = Self {
            root,
            presence: None,
        };
        let taught = folder.vocabulary()?;
        if folder.lags_behind(&document, &taught)? {
            return Err(OutputError::Untaught(folder.root));
        }
        Ok(taught)
    }

    fn vocabulary_text(&self) -> Result<String, OutputError> {
        let path = self.vocabulary_path();
        let bytes = files::read_optional(&path)?.unwrap_or_default();
        let not_text = |error| std::io::Error::other(format!("{error}. Save it as CSV"));
        let text = decode_text(&bytes).map_err(not_text);
        let text = text.map_err(OutputError::reading(&path))?;
        Ok(text.nfc().collect())
    }

    fn faulty(&self, fault: VocabularyFault) -> OutputError {
        let path = self.vocabulary_path();
        OutputError::Vocabulary { path, fault }
    }
}
