//! Holds the grammar to other offices' wordings, and to dropping no word.

use proptest::prelude::*;

use super::tests::worded;
use super::*;

/// In place of a meaning: the wording must give a doubt.
const DOUBTFUL: &str = "?";

/// Each wording with what it means.
fn wordings() -> Vec<(&'static str, &'static str)> {
    let mut meaning = "";
    let lines = include_str!("wordings.txt")
        .lines()
        .filter(|line| !line.starts_with('#') && !line.is_empty());
    let wording = |line: &'static str| match line.strip_prefix("= ") {
        Some(new) => {
            meaning = new;
            None
        }
        None => Some(line.split_once(" => ").unwrap_or((line, meaning))),
    };
    lines.filter_map(wording).collect()
}

/// What a text says, and whether anything in it gives a doubt.
fn understood(text: &str) -> (Vec<Statement>, bool) {
    let (text, respellings) = respell(text, &Carried::default());
    let sentences = parse(&text, &mut Carried::default());
    let has_doubt = respellings.iter().any(|respelling| respelling.is_guess)
        || sentences
            .iter()
            .any(|sentence| !sentence.unknown.is_empty());
    let said = sentences
        .into_iter()
        .flat_map(|sentence| sentence.statements);
    (said.collect(), has_doubt)
}

#[test]
fn every_wording_is_understood() {
    let miss = |(text, meaning): (&str, &str)| {
        let (said, has_doubt) = understood(text);
        let found = said.iter().map(worded).collect::<Vec<_>>().join("; ");
        let is_right = match meaning {
            DOUBTFUL => has_doubt,
            _ => !has_doubt && found == meaning,
        };
        (!is_right).then(|| format!("{text} => {found} (doubt: {has_doubt})"))
    };
    let misses: Vec<String> = wordings().into_iter().filter_map(miss).collect();
    assert!(misses.is_empty(), "{}", misses.join("\n"));
}

#[test]
fn a_correct_word_is_not_repaired_in_silence() {
    for text in [
        "K legt zwengel 71 om",
        "K legt k. 71 om",
        "K smeert venster 71",
        "Bgl fluit",
    ] {
        assert!(understood(text).1, "{text}");
    }
}

/// All that the typed layer gets of a text, without the places of its words.
fn gist(text: &str) -> Option<String> {
    let (said, has_doubt) = understood(text);
    let each = said.iter().map(|said| {
        let kept = said.content.map(|at| at.span.end - at.span.start);
        format!(
            "{} {:?}",
            worded(said),
            (&said.subject, &said.condition, &said.limit, kept)
        )
    });
    (!has_doubt).then(|| each.collect())
}

#[rustfmt::skip]
const INSERTIONS: &[&str] = &[
    "niet", "geen", "nooit", "pas", "half", "tweemaal", "langzaam", "zwengel", "vergeet", "99",
    "krukje", "venster 99", "handel 98", "rood", "zonodig", "Oosterzand", "behalve", "(sp 9)",
    "indien het regent,", "als de brug open moet,", "tenzij P dit verbiedt,", "voor een trein op spoor 9",
];

proptest! {
    #![proptest_config(crate::domain::seeded(1000, 12))]

    #[test]
    fn an_added_word_changes_the_meaning_or_gives_a_doubt(
        (text, _) in prop::sample::select(wordings()).prop_filter("sound", |one| one.1 != DOUBTFUL),
        added in prop::sample::select(INSERTIONS),
        place: prop::sample::Index,
    ) {
        let mut words: Vec<&str> = text.split(' ').collect();
        prop_assume!(!words.contains(&added) && !text.contains("noodig"));
        words.insert(place.index(words.len() + 1), added);
        let longer = words.join(" ");
        prop_assert_ne!(gist(&longer), gist(text), "{}", longer);
    }
}
