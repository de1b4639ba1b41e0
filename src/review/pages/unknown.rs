//! A document's unknown words, with examples, and those of a whole archive.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use crate::domain::regulation::{FindingId, Part, Regulation, Status};
use crate::interpret::grammar::{UnknownWords, fold, plain, unknown_words};
use crate::model::{Assessment, Reported};

const MOST_EXAMPLES: usize = 3;
/// The words of an example on either side of the unknown ones.
const CONTEXT: usize = 8;

/// A word or phrase that is not understood, in one document or in several.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct UnknownWord {
    pub words: String,
    pub count: usize,
    pub documents: usize,
    pub examples: Vec<WordExample>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct WordExample {
    pub document: String,
    pub finding: FindingId,
    pub step: String,
    /// The text before the words, the words, and the text after them.
    pub text: [String; 3],
}

/// The words of the findings that are open.
pub fn open_words<'a>(
    regulation: &Regulation,
    assessment: &'a Assessment,
) -> Vec<UnknownWords<&'a Reported>> {
    let findings = assessment.findings.iter().map(|it| (it, &it.finding));
    unknown_words(regulation, findings.filter(|(_, it)| it.needs_a_look()))
}

impl UnknownWord {
    pub fn all_of(regulation: &Regulation, assessment: &Assessment) -> Vec<Self> {
        let described = |UnknownWords { words, places }: UnknownWords<&Reported>| Self {
            words,
            count: places.len(),
            documents: 1,
            examples: varied(places.iter().filter_map(|it| example(regulation, it))),
        };
        let words = open_words(regulation, assessment);
        words.into_iter().map(described).collect()
    }

    /// The words of several documents as one list, the most frequent first.
    pub fn merged(all: impl Iterator<Item = Self>) -> Vec<Self> {
        let mut by_spelling: BTreeMap<String, Vec<Self>> = BTreeMap::new();
        for word in all {
            by_spelling.entry(fold(&word.words)).or_default().push(word);
        }
        let merge = |same: Vec<Self>| {
            // First one of each document.
            let nth = |n| same.iter().filter_map(move |it| it.examples.get(n));
            Self {
                words: (same.iter().map(|it| it.words.clone()).max()).unwrap_or_default(),
                count: same.iter().map(|it| it.count).sum(),
                documents: same.iter().map(|it| it.documents).sum(),
                examples: varied((0..MOST_EXAMPLES).flat_map(nth).cloned()),
            }
        };
        let mut merged: Vec<Self> = by_spelling.into_values().map(merge).collect();
        merged.sort_by_key(|word| Reverse(word.count));
        merged
    }
}

/// The first few that differ in more than their numbers.
fn varied(examples: impl Iterator<Item = WordExample>) -> Vec<WordExample> {
    let wording = |it: &WordExample| it.text.concat().replace(char::is_numeric, "");
    let mut seen = BTreeSet::new();
    let new = examples.filter(|example| seen.insert(wording(example)));
    new.take(MOST_EXAMPLES).collect()
}

fn example(
    regulation: &Regulation,
    (reported, words): &(&Reported, String),
) -> Option<WordExample> {
    let cell = reported.finding.cell.as_ref()?;
    let step = regulation.step(cell);
    let reading = regulation.reading(cell)?;
    // What was guessed for the other words would mislead.
    let raw = (reading.status == Status::Repaired).then_some(reading.raw.as_str());
    let mut texts = raw.into_iter().chain([reading.meant(), &reading.raw]);
    let (before, after) = texts.find_map(|text| text.split_once(words.as_str()))?;
    let mut parts = [before, words, after].map(String::from);
    // An actor alone says little.
    if let Some(line) = step.and_then(|step| step.lines.first())
        && cell.part == Part::Actor
    {
        parts[2] += &format!(" {}", line.text.meant());
    }
    if let Some((at, _)) = parts[0].rmatch_indices(' ').nth(CONTEXT) {
        parts[0].replace_range(..at, "…");
    }
    if let Some((at, _)) = parts[2].match_indices(' ').nth(CONTEXT) {
        parts[2].replace_range(at.., " …");
    }
    // The spaces at the seams must outlast the tidying.
    let tidy = |part: String| {
        let space = |is_there| if is_there { " " } else { "" };
        let before = space(part.starts_with(char::is_whitespace));
        let after = space(part.ends_with(char::is_whitespace));
        format!("{before}{}{after}", plain(&part).trim())
    };
    Some(WordExample {
        document: regulation.document.clone(),
        finding: reported.id.clone(),
        step: step.map(|step| step.label.text.clone()).unwrap_or_default(),
        text: parts.map(tidy),
    })
}
