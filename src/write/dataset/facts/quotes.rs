//! Tells the source's sentences from its facts, and finds them where they are quoted.

use std::collections::HashSet;
use std::ops::Range;

use crate::domain::regulation::{Reading, Regulation};

/// So many words in a row, in the source's order, are a quotation.
const QUOTATION: usize = 4;
pub const OMISSION: &str = "…";

/// Every run of words in the source that is more than a list of names and numbers.
pub struct Quotes(HashSet<String>);

/// Names and numbers, with at most one word.
pub fn is_fact(text: &str) -> bool {
    let is_word = |token: &&str| {
        // A track is a Roman numeral with a letter; a word may be typed in capitals.
        let letters = token.trim_start_matches(['I', 'V', 'X']).chars();
        letters.count() > 2 || token.chars().filter(|c| c.is_lowercase()).count() > 1
    };
    let plain = ["t/m", "<sub>", "</sub>", "<sup>", "</sup>"]
        .iter()
        .fold(text.to_owned(), |text, mark| text.replace(mark, " "));
    let tokens = plain.split(|c: char| !(c.is_alphabetic() || c == '-' || c == '='));
    tokens.filter(is_word).count() <= 1
}

impl Quotes {
    pub fn of(regulation: &Regulation) -> Self {
        let procedures = regulation.procedures.iter().flat_map(|procedure| {
            let steps = procedure.steps.iter();
            (steps.flat_map(|step| step.parts().filter_map(|part| step.reading(part))))
                .chain(&procedure.title)
                .chain(procedure.header.iter().map(|line| &line.text))
                .chain(procedure.branches.iter().flat_map(|branch| &branch.heading))
                .chain(procedure.footnotes.iter().map(|note| &note.reading))
        });
        let passages = regulation.passages.iter().flat_map(|p| &p.readings);
        let decided = (regulation.decisions.iter()).flat_map(|d| [d.before.as_str(), &d.after]);
        fn versions(reading: &Reading) -> [&str; 3] {
            [&reading.text, &reading.raw, reading.meant()]
        }
        Self::of_texts(procedures.chain(passages).flat_map(versions).chain(decided))
    }

    fn of_texts<'a>(texts: impl Iterator<Item = &'a str>) -> Self {
        Self(texts.flat_map(runs).map(|(_, words)| words).collect())
    }

    /// The text with an omission mark for each quotation.
    pub fn scrub(&self, text: &str) -> String {
        let mut scrubbed = String::new();
        let mut done = None;
        for (range, _) in runs(text).into_iter().filter(|(_, w)| self.0.contains(w)) {
            if done.is_none_or(|done| range.start > done) {
                scrubbed.extend([&text[done.unwrap_or(0)..range.start], OMISSION]);
            }
            done = Some(range.end);
        }
        scrubbed + &text[done.unwrap_or(0)..]
    }
}

/// The text itself if it is a fact, or else an omission mark.
pub fn fact_or_omission(text: &str) -> String {
    if is_fact(text) { text } else { OMISSION }.to_owned()
}

/// Each run of words that is no fact: where it stands, and its words in lower case.
fn runs(text: &str) -> Vec<(Range<usize>, String)> {
    let mut words = Vec::new();
    let mut start = 0;
    for piece in text.split_inclusive(|c: char| !c.is_alphanumeric()) {
        let word = piece.trim_end_matches(|c: char| !c.is_alphanumeric());
        if !word.is_empty() {
            words.push(start..start + word.len());
        }
        start += piece.len();
    }
    let run = |words: &[Range<usize>]| {
        let range = words.first()?.start..words.last()?.end;
        let plain =
            crate::domain::wording::joined(words.iter().map(|word| &text[word.clone()]), " ");
        (!is_fact(&plain)).then(|| (range, plain.to_lowercase()))
    };
    words.windows(QUOTATION).filter_map(run).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn facts_are_names_and_numbers() {
        for fact in [
            "",
            "71R",
            "71, 72 en 74 t/m 78",
            "8 ^o",
            "ongelegd",
            "III(5), IIIb/IVa",
            "Oost-Veen",
        ] {
            assert!(is_fact(fact), "{fact}");
        }
        assert!(!is_fact("legt om") && !is_fact("LEGT KRUKJE OM"));
    }

    #[test]
    fn quotations_go_and_the_rest_stays() {
        let quotes = Quotes::of_texts(["T legt krukje om in véld 71, 72, 73"].into_iter());
        for (text, scrubbed) in [
            (
                "It says \"Legt krukje om in véld\", twice",
                "It says \"…\", twice",
            ),
            ("legt krukje om in, or: krukje om in véld", "…, or: …"),
            (
                "krukje 71, 72, 73 is restored",
                "krukje 71, 72, 73 is restored",
            ),
        ] {
            assert_eq!(quotes.scrub(text), scrubbed);
        }
    }
}
