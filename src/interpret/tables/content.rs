//! What kind of thing a cell holds, judged by that cell alone.

use std::ops::Range;
use std::sync::LazyLock;

use regex::Regex;
use strum::IntoEnumIterator;

use super::header_footer::{has_words, is_partner};
use crate::domain::regulation::{Kind, Verb};
use crate::domain::styled::unstruck;
use crate::interpret::grammar::{self, Carried, Naming, Statement, fold, pattern, plain};

/// A post's name and a column's heading have no more words than this.
const LONGEST_NAME: usize = 4;
/// In letters.
const LONGEST_TELEGRAM: usize = 40;
/// These only help to tell a row of headings from a step. What is under them gives the roles.
const HEADINGS: &str = "nr|no|nummer|volgnr|volgno|volgnummer|volgorde|stap|door|wie|post|handeling|\
    handelingen|omschrijving|verrichting|verrichtingen|bediening|opdracht|punt|regel|pos|werkzaamheden|spoor|sporen";
const REMARK_HEADINGS: [&str; 6] = [
    "opm",
    "aanm",
    "bijzonderh",
    "toelicht",
    "aanteken",
    "remark",
];
const DITTO_WORDS: &str = "id.|idem|idem.|dito|dito.|ditto|do.|d°|dº|d^o|\
    desgelijks|dez.|dezelfde|dto|dto.|desgl.|desgl|dgl.|insgelijks|evenzo|zelfde|hetzelfde|a.v.|a.b.";
const DITTO_SIGNS: &str = "\"|''|,,|„|”|“|〃|″|’’|‚‚|»";

static TRACK_HEADING: LazyLock<Regex> = LazyLock::new(|| {
    pattern(
        r"(?is)^((?:(?:bij|voor|aankomst|vertrek|trein|treinen|rijweg|naar|van|vanaf|uit|op|over|via|v|n|de|een)[.\s]\s*)*(?:sporen|spoor|spr|sp))(?:[.:\s]+(?:n[or]\b\.?\s*)?(\S.*?)|(\d.*?))[.:]?$",
    )
});
static WAY_HEADING: LazyLock<Regex> =
    LazyLock::new(|| pattern(r"(?i)^(naar|van|op|uit) (\d{1,2}[a-z]?)$"));
static ORDINAL_HEADING: LazyLock<Regex> =
    LazyLock::new(|| pattern(r"(?i)^(\d{1,2}) ?\^?(?:e|de|ste) (spoor|sp)\.?$"));

pub fn statements(text: &str) -> Vec<Statement> {
    let sentences = grammar::parse(&unstruck(text), &mut Carried::default());
    let said = sentences.into_iter().map(|sentence| sentence.statements);
    said.flatten().collect()
}

/// Something is done or happens in it, as far as the grammar can tell.
pub fn is_act(text: &str) -> bool {
    let has_room = has_words(text) || (text.contains(' ') && text.contains(char::is_lowercase));
    let is_typed = |text: &str| statements(text).iter().any(|said| said.verb.is_typed());
    // "Kr. om" has no word that shows it to be a sentence.
    let is_short_for_act = || {
        let (whole, respellings) = grammar::respell(text, &Carried::default());
        respellings.iter().all(|one| one.is_abbreviation)
            && grammar::names_numbered(&whole)
            && is_typed(&whole)
    };
    has_room && (is_typed(text) || (text.len() <= LONGEST_TELEGRAM && is_short_for_act()))
}

/// It names a krukje, a handel, a knop or a venster, also where its verb is unknown.
pub fn names_device(text: &str) -> bool {
    let folded = fold(text);
    let mut words = folded.split(|c: char| !c.is_alphabetic());
    grammar::names_numbered(text)
        || words.any(|word| {
            let stem = word.trim_end_matches('s').trim_end_matches("pen");
            let mut kinds = Kind::iter().filter(|kind| kind.is_numbered());
            kinds.any(|kind| stem.ends_with(kind.nouns()[1]))
        })
}

/// Something is done to a lever or a window that it names.
pub fn works_device(text: &str) -> bool {
    statements(text).iter().any(|said| {
        said.verb.is_typed()
            && said.kind.is_some_and(Kind::is_numbered)
            && matches!(said.naming, Naming::Named(_))
    })
}

/// It could be the text of a step, understood or not.
pub fn is_work(text: &str) -> bool {
    names_device(text) || is_act(text)
}

/// "Krukjes 41, 42": a value that brings its own noun.
pub fn is_named_value(text: &str) -> bool {
    text.split_once(' ').is_some_and(|(noun, rest)| {
        names_device(noun) && starts_with_digit(rest) && !has_words(rest) && !is_act(text)
    })
}

/// Its words bear on the apparatus. A number alone, as in "zie blad 3", does not.
pub fn bears_on_work(text: &str) -> bool {
    let words = text.replace(|c: char| c.is_ascii_digit(), "");
    let matters = |said: &Statement| said.verb != Verb::Remark;
    is_work(text) || (words.contains(char::is_lowercase) && statements(&words).iter().any(matters))
}

/// Running text, as against a name, a number or a reference.
pub fn is_text(text: &str) -> bool {
    match has_words(text) {
        true => !is_partner(text) && grammar::party_of(text).is_none(),
        false => is_act(text),
    }
}

pub fn is_brief(text: &str) -> bool {
    text.split_whitespace().count() <= LONGEST_NAME
}

/// It could name whoever acts.
pub fn is_name(text: &str) -> bool {
    let is_title = text.starts_with(char::is_uppercase) && is_brief(text) && !is_work(text);
    is_title || grammar::party_of(text).is_some()
}

pub fn starts_with_digit(text: &str) -> bool {
    plain(text).starts_with(|c: char| c.is_ascii_digit())
}

fn is_among(word: &str, choices: &str) -> bool {
    choices.split('|').any(|choice| choice == word)
}

fn letters(text: &str) -> String {
    fold(&plain(text)).replace(|c: char| !c.is_alphanumeric(), "")
}

pub fn is_usual_heading(text: &str) -> bool {
    is_among(&letters(text), HEADINGS) || heads_remarks(text)
}

pub fn heads_remarks(text: &str) -> bool {
    let word = letters(text);
    is_brief(text) && REMARK_HEADINGS.iter().any(|stem| word.starts_with(stem))
}

/// "Spoor", with no track.
pub fn is_track_word(text: &str) -> bool {
    is_among(&letters(text), "spoor|sporen|sp")
}

/// Where the words and the tracks stand in "naar spoor 1", "sp. II" or "2e spoor".
pub struct TrackHeading {
    pub words: Range<usize>,
    pub tracks: Range<usize>,
}

pub fn track_heading(text: &str) -> Option<TrackHeading> {
    let (words, tracks) = match ORDINAL_HEADING.captures(text) {
        Some(found) => (found.get(2)?, found.get(1)?),
        None => {
            let found = TRACK_HEADING
                .captures(text)
                .or(WAY_HEADING.captures(text))?;
            (found.get(1)?, found.get(2).or(found.get(3))?)
        }
    };
    grammar::tracks(tracks.as_str()).map(|_| TrackHeading {
        words: words.range(),
        tracks: tracks.range(),
    })
}

/// A word or a sign that stands for what was typed before, also between dashes.
pub fn is_ditto_mark(word: &str) -> bool {
    let bare = word.trim_matches(['-', '—', '–', ' ', '(', ')']);
    let is_dashed = bare != word && is_among(bare, "do|id");
    let lower = bare.trim_end_matches([':', ',']).to_lowercase();
    is_dashed || is_among(bare, DITTO_SIGNS) || is_among(&lower, DITTO_WORDS)
}

/// A cell with nothing but such marks.
pub fn is_ditto(text: &str) -> bool {
    is_among(text, "do|id")
        || is_among(&letters(text), "alsboven|alsvoren|alslinks|alshiernaast")
        || is_ditto_mark(text)
        || (!text.is_empty() && text.split_whitespace().all(is_ditto_mark))
}

pub fn has_ditto(text: &str) -> bool {
    is_ditto(text) || text.split_whitespace().any(is_ditto_mark)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_track_heading_has_many_forms() {
        let tracks = |text: &'static str| track_heading(text).map(|found| &text[found.tracks]);
        assert_eq!(tracks("Spoor 71"), Some("71"));
        assert_eq!(tracks("sp.VII"), Some("VII"));
        assert_eq!(tracks("sp71"), Some("71"));
        assert_eq!(tracks("v. sp. 71 en 72"), Some("71 en 72"));
        assert_eq!(tracks("bij aankomst op spoor no. 7a:"), Some("7a"));
        assert_eq!(tracks("7e spoor"), Some("7"));
        assert_eq!(tracks("op spoor"), None);
        assert_eq!(tracks("spoor vrij"), None);
    }

    #[test]
    fn ditto_marks_have_many_forms() {
        for mark in [
            "\"",
            ",,",
            "„",
            "〃",
            "id.",
            "Idem",
            "do.",
            "-do-",
            "— „ —",
            "\" \"",
        ] {
            assert!(is_ditto(mark), "{mark}");
        }
        for other in ["-", "Do", "\"Oz\"", ",", ""] {
            assert!(!is_ditto(other), "{other}");
        }
    }
}
