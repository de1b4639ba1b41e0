//! Teaches a folder a word, for the shell and the page alike, and says what came of it.

use serde::{Deserialize, Serialize};

use super::pipeline::{TakenUp, take_up};
use crate::domain::message::sentences;
use crate::domain::regulation::{Message, Term, TermKind};
use crate::interpret::grammar::{check_term, is_same_word, taught_term};
use crate::review::pages::{UnknownWord, in_words};
use crate::write::folder::{Folder, Lock, OutputError};

/// What someone says of a word.
#[derive(Serialize, Deserialize)]
pub struct WordAnswer {
    pub word: String,
    /// Absent to forget it.
    pub is: Option<TermKind>,
    #[serde(default)]
    pub meaning: String,
}

pub struct Taught {
    pub report: Message,
    /// The answer that takes this one back.
    pub undo: WordAnswer,
    pub failures: Vec<(String, OutputError)>,
}

pub enum TeachError {
    Refused(Message),
    Folder(OutputError),
}

impl From<OutputError> for TeachError {
    fn from(error: OutputError) -> Self {
        Self::Folder(error)
    }
}

/// Takes up the vocabulary file on all cores.
pub fn follow(folder: &Folder, lock: &Lock) -> Result<TakenUp, OutputError> {
    take_up(folder, lock, rayon::current_num_threads())
}

/// The unknown words, those of documents that an earlier version wrote included.
pub fn unknown_words(folder: &Folder, lock: &Lock) -> Result<Vec<UnknownWord>, OutputError> {
    let mut unlisted = folder.documents()?;
    unlisted.retain(|name| matches!(folder.summary(name), Ok((_, None))));
    for name in &unlisted {
        folder.save_document(lock, &folder.load(name)?)?;
    }
    if !unlisted.is_empty() {
        folder.refresh(lock)?;
    }
    folder.unknown_words()
}

pub fn teach(folder: &Folder, lock: &Lock, answer: &WordAnswer) -> Result<Taught, TeachError> {
    let WordAnswer { word, is, meaning } = answer;
    let term = is.map(|is| taught_term(word, is, meaning));
    let taught = folder.vocabulary()?;
    let before = (taught.terms().iter()).find(|it| is_same_word(&it.word, word));
    let mut report = match (&term, before) {
        (Some(term), _) => {
            check_term(term).map_err(TeachError::Refused)?;
            vec![in_words(term)]
        }
        (None, Some(_)) => Vec::new(),
        (None, None) => {
            return Err(TeachError::Refused(Message::new(
                format!("\"{word}\" has not been taught, so it cannot be forgotten"),
                format!("\"{word}\" is niet aangeleerd, en kan dus niet worden vergeten"),
            )));
        }
    };
    if let Some(Message { en, nl }) = before.filter(|_| before != term.as_ref()).map(in_words) {
        report.push(Message::new(
            format!("forgotten: {en}"),
            format!("vergeten: {nl}"),
        ));
    }
    let was_running = routes(folder)?.0;
    folder.set_term(lock, word, term.as_ref())?;
    let taken = follow(folder, lock)?;
    if taken.changed.is_empty() {
        folder.refresh(lock)?;
    }
    report.extend(effect(&taken, was_running, routes(folder)?));
    Ok(Taught {
        report: sentences(&report),
        undo: restoring(word, before),
        failures: taken.failures,
    })
}

fn restoring(word: &str, before: Option<&Term>) -> WordAnswer {
    WordAnswer {
        word: before.map_or(word, |term| &term.word).to_owned(),
        is: before.map(|term| term.is),
        meaning: before.map(|term| term.meaning.clone()).unwrap_or_default(),
    }
}

/// How many of the folder's routes run, and how many it has.
fn routes(folder: &Folder) -> Result<(usize, usize), OutputError> {
    let names = folder.documents()?;
    let summaries = names.iter().filter_map(|name| folder.summary(name).ok());
    Ok(summaries.fold((0, 0), |(running, all), (summary, _)| {
        (running + summary.routes_that_run, all + summary.routes)
    }))
}

fn effect(taken: &TakenUp, before: usize, (running, all): (usize, usize)) -> Vec<Message> {
    let (en, nl) = match taken.changed.len() {
        0 => {
            return vec![Message::new(
                "no document changes",
                "geen document verandert",
            )];
        }
        1 => ("1 document was".into(), "1 document is".into()),
        n => (
            format!("{n} documents were"),
            format!("{n} documenten zijn"),
        ),
    };
    let mut effect = vec![Message::new(
        format!("{en} brought up to date; {running} of {all} routes run (before: {before})"),
        format!("{nl} bijgewerkt; {running} van {all} rijwegen lopen (eerst: {before})"),
    )];
    for counts in &taken.changed {
        let (name, misfits) = (&counts.summary.document, counts.corrections_that_misfit);
        effect.extend((misfits > 0).then(|| Message::new(
            format!("corrections of {name} that do not fit now, and are kept and flagged: {misfits}"),
            format!("verbeteringen van {name} die nu niet passen, en zijn bewaard en gemeld: {misfits}"),
        )));
    }
    effect
}
