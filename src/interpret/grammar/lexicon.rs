//! The built-in words and fixed phrases, as the files in `words/` give them.

use std::collections::{BTreeSet, HashMap, HashSet};
use std::sync::LazyLock;

use super::verb_forms::{VerbForm, verb_forms};
use super::vocabulary::{VocabularyRow, rows};
use crate::domain::regulation::{Kind, Mode, State};

/// What a fixed phrase contributes to its clause.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WordMeaning {
    /// A finite verb, in the form that the frames use.
    Verb(&'static str),
    /// A particle, participle or stock object that a frame asks for.
    Cue(&'static str),
    Colour(State),
    Angle(State),
    Mode(Mode),
    Train,
    /// A button is held down meanwhile.
    Holding,
    /// Starts a clause whose verb may come last.
    Subordinator,
    And,
    Or,
    /// Says nothing that the model needs.
    Filler,
}

const FILES: [&str; 4] = [
    include_str!("words/apparatus.csv"),
    include_str!("words/verbs.csv"),
    include_str!("words/phrases.csv"),
    include_str!("words/classes.csv"),
];

static ROWS: LazyLock<Vec<VocabularyRow>> = LazyLock::new(|| {
    let of_file = |text| rows(text).expect("the built-in files are tested");
    FILES.into_iter().flat_map(of_file).collect()
});

/// The patterns and meanings of the rows of one sort.
pub fn entries(is: &'static str) -> impl Iterator<Item = (&'static str, &'static str)> {
    let rows = ROWS.iter().filter(move |row| row.is == is);
    rows.map(|row| (row.word.as_str(), row.meaning.as_str()))
}

fn meaning_of(row: &'static VocabularyRow) -> Option<WordMeaning> {
    Some(match row.is.as_str() {
        "finite" => WordMeaning::Verb(&row.meaning),
        "cue" => WordMeaning::Cue(&row.meaning),
        "colour" => WordMeaning::Colour(row.meaning.parse().ok()?),
        "angle" => WordMeaning::Angle(row.meaning.parse().ok()?),
        "mode" => WordMeaning::Mode(Mode::named(&row.meaning)?),
        "train" => WordMeaning::Train,
        "holding" => WordMeaning::Holding,
        "subordinator" => WordMeaning::Subordinator,
        "and" => WordMeaning::And,
        "or" => WordMeaning::Or,
        "nothing" => WordMeaning::Filler,
        _ => return None,
    })
}

fn phrases() -> impl Iterator<Item = (&'static str, WordMeaning)> {
    (ROWS.iter()).filter_map(|row| Some((row.word.as_str(), meaning_of(row)?)))
}

fn nouns() -> impl Iterator<Item = (&'static str, Kind)> {
    entries("noun").filter_map(|(words, kind)| Some((words, kind.parse().ok()?)))
}

pub static PHRASES: LazyLock<PatternIndex<WordMeaning>> =
    LazyLock::new(|| PatternIndex::new(phrases()));
pub static NOUNS: LazyLock<PatternIndex<Kind>> = LazyLock::new(|| PatternIndex::new(nouns()));

static FORMS: LazyLock<HashMap<String, VerbForm>> = LazyLock::new(|| {
    let forms = entries("verb").flat_map(|(parts, verb)| verb_forms(parts, verb, cue_of));
    let mut all = HashMap::new();
    for (word, form) in forms {
        all.entry(word).or_insert(form);
    }
    all
});

/// Patterns with their meanings, by the words that they can start with.
pub struct PatternIndex<T> {
    pub by_first_word: HashMap<&'static str, Vec<(&'static str, T)>>,
}

impl<T: Copy> PatternIndex<T> {
    fn new(entries: impl Iterator<Item = (&'static str, T)>) -> Self {
        let mut by_first_word: HashMap<_, Vec<_>> = HashMap::new();
        for (pattern, meaning) in entries {
            for word in first_words(pattern) {
                by_first_word
                    .entry(word)
                    .or_default()
                    .push((pattern, meaning));
            }
        }
        Self { by_first_word }
    }
}

pub fn first_words(pattern: &str) -> impl Iterator<Item = &str> {
    let optional = pattern.split(' ').take_while(|part| part.ends_with('?'));
    let starts = pattern.split(' ').take(optional.count() + 1);
    starts.flat_map(|part| part.trim_end_matches('?').split('|'))
}

// Classes of words. In a pattern, each stands for any of its words.
pub const COLOUR_ADJECTIVES: &str = "@colour";
pub const DETERMINERS: &str = "@determiner";
pub const ADJECTIVES: &str = "@adjective";
/// What locks, lamps and buttons are mounted on.
pub const MOUNTINGS: &str = "@mounting";
pub const LOCKS: &str = "@lock";
/// Spots on the line that are never the subject of a clause.
pub const SPOTS: &str = "@spot";
pub const PREPOSITIONS: &str = "@preposition";
/// People other than the posts, in full or as the sheets abbreviate them.
pub const PEOPLE: &str = "@person";
/// What a post is called before its name.
pub const POSTS: &str = "@post";

static CLASSES: LazyLock<HashMap<&str, HashSet<&str>>> = LazyLock::new(|| {
    let mut classes: HashMap<_, HashSet<_>> = HashMap::new();
    for (words, class) in entries("class") {
        classes.entry(class).or_default().extend(words.split('|'));
    }
    classes
});

/// The words that stand in the files, apart from the people, who are names.
static LISTED: LazyLock<BTreeSet<&'static str>> = LazyLock::new(|| {
    let rows = ROWS
        .iter()
        .filter(|row| row.is != "verb" && !(row.is == "class" && row.meaning == PEOPLE[1..]));
    let words = rows.flat_map(|row| row.word.split([' ', '|', '?']));
    let plain_forms = FORMS.iter().filter(|(_, form)| form.is_usual());
    words
        .chain(plain_forms.map(|(word, _)| word.as_str()))
        .filter(|word| word.starts_with(char::is_alphabetic))
        .collect()
});

/// The words that worn ones are compared with, in lower case and without accents.
pub fn vocabulary() -> impl Iterator<Item = &'static str> {
    LISTED.iter().copied()
}

pub fn knows(word: &str) -> bool {
    static KNOWN: LazyLock<HashSet<&str>> = LazyLock::new(|| {
        vocabulary()
            .chain(FORMS.keys().map(String::as_str))
            .collect()
    });
    KNOWN.contains(word)
}

pub fn noun(word: &str) -> Option<Kind> {
    let mut nouns = NOUNS.by_first_word.get(word)?.iter();
    nouns.find_map(|&(pattern, kind)| (!pattern.contains(' ')).then_some(kind))
}

/// The name by which the frames ask for a particle.
fn cue_of(particle: &'static str) -> &'static str {
    let listed =
        entries("cue").find(|(words, _)| !words.contains(' ') && is_one_of(particle, words));
    listed.map_or(particle, |(_, cue)| cue)
}

/// The meanings of the fixed phrases that a word is part of.
pub fn meanings_with(word: &str) -> impl Iterator<Item = WordMeaning> {
    let has_word = move |pattern: &str| pattern.split([' ', '|', '?']).any(|own| own == word);
    phrases().filter_map(move |(pattern, meaning)| has_word(pattern).then_some(meaning))
}

pub fn verb_form(word: &str) -> Option<VerbForm> {
    FORMS.get(word).copied()
}

/// The form in which the frames know a finite verb.
pub fn verb(word: &str) -> Option<&'static str> {
    let mut phrases = PHRASES.by_first_word.get(word).into_iter().flatten();
    let listed = phrases.find_map(|&(pattern, meaning)| match meaning {
        WordMeaning::Verb(verb) if !pattern.contains(' ') => Some(verb),
        _ => None,
    });
    listed.or_else(|| {
        verb_form(word)
            .filter(|form| form.may_be_finite())
            .map(|form| form.verb)
    })
}

pub fn is_one_of(word: &str, choices: &str) -> bool {
    match choices.strip_prefix('@') {
        Some(class) => CLASSES.get(class).is_some_and(|words| words.contains(word)),
        None => (choices.as_bytes().split(|&byte| byte == b'|')).any(|one| one == word.as_bytes()),
    }
}

/// Whether some letters are the start of a word, or its first letter and some of the others.
pub fn shortens(letters: &str, word: &str) -> bool {
    let mut rest = word.chars();
    letters.len() < word.len()
        && letters.chars().next() == word.chars().next()
        && letters.chars().all(|letter| rest.any(|own| own == letter))
}

/// Whether a word names apparatus whose state the model follows, or works it.
pub fn touches_apparatus(word: &str) -> bool {
    noun(word).is_some_and(|kind| !kind.is_indicator())
        || verb_form(word).is_some_and(|form| is_one_of(form.verb, "legt|bedient"))
        || is_one_of(word, "veld|vrij|handelingen|wisselstraat|rijweg")
}

#[cfg(test)]
mod tests {
    use super::super::frames::FRAMES;
    use super::*;

    #[test]
    fn every_row_means_something() {
        for row in ROWS.iter() {
            let is_sound = match row.is.as_str() {
                "noun" => row.meaning.parse::<Kind>().is_ok(),
                "verb" => !verb_forms(&row.word, &row.meaning, cue_of).is_empty(),
                "class" | "means" => !row.meaning.is_empty(),
                _ => meaning_of(row).is_some(),
            };
            assert!(is_sound, "line {}: {}", row.line, row.word);
        }
    }

    #[test]
    fn no_pattern_has_two_meanings() {
        let patterns = (phrases().map(|entry| entry.0)).chain(nouns().map(|entry| entry.0));
        let mut seen = BTreeSet::new();
        for word in patterns
            .filter(|p| !p.contains(' '))
            .flat_map(|p| p.split('|'))
        {
            assert!(seen.insert(word), "{word} stands twice");
        }
    }

    #[test]
    fn every_frame_can_be_reached() {
        let has = |name: &'static str| {
            let meanings = [WordMeaning::Verb(name), WordMeaning::Cue(name)];
            phrases().any(|entry| meanings.contains(&entry.1))
                || (FORMS.values()).any(|form| form.verb == name || form.particle == Some(name))
        };
        for frame in FRAMES {
            let cues = frame.cues.split([' ', '|', '?']);
            for name in frame.verbs.split('|').chain(cues) {
                assert!(name.is_empty() || has(name), "no phrase gives {name}");
            }
        }
    }
}
