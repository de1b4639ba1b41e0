//! The one plain spelling of devices, parties and tracks.

use super::lexicon::{self, PEOPLE};
use super::token::fold;
use crate::domain::regulation::{DeviceName, Kind, Party, ROMAN_NUMERALS, Track};

/// No frame has more fields, so a longer number or range is a misreading.
const HIGHEST_FIELD: u32 = 999;
const LONGEST_RANGE: u32 = 100;

/// A name that starts with a field: `41L`, `41°`, `41b`, `41B`.
pub fn numbered(text: &str, kind: Kind) -> Option<DeviceName> {
    let throws = kind.is_turned();
    let text = with_digits(text, throws);
    let suffix = text.trim_start_matches(|c: char| c.is_ascii_digit() || c == '/');
    let field = &text[..text.len() - suffix.len()];
    let is_field = |part: &str| {
        part.parse()
            .is_ok_and(|n: u32| (1..=HIGHEST_FIELD).contains(&n))
    };
    if !field.split('/').all(is_field) || (field.contains('/') && !kind.is_window()) {
        return None;
    }
    let suffix = suffix
        .strip_prefix('-')
        .filter(|side| throws && !side.is_empty())
        .unwrap_or(suffix);
    let letters = suffix.chars().all(|c| c.is_ascii_alphabetic());
    let suffix = match suffix.to_ascii_uppercase().as_str() {
        "" => String::new(),
        "O" | "°" if throws => "°".to_owned(),
        side @ ("L" | "R") if throws => side.to_owned(),
        _ if throws || !letters || suffix.len() > 3 => return None,
        _ if matches!(kind, Kind::Handel | Kind::Signal) => with_index(suffix),
        _ => suffix.to_ascii_lowercase(),
    };
    Some(DeviceName(format!("{field}{suffix}")))
}

/// `41-44`.
pub fn is_dashed_numbers(text: &str) -> bool {
    let is_number = |part: &str| part.starts_with(|c: char| c.is_ascii_digit());
    text.contains('-') && text.split('-').all(is_number)
}

/// A capital and its index. An index keeps its case, where its shape shows it.
fn with_index(letters: &str) -> String {
    let cased = |(at, letter): (usize, char)| match letter {
        _ if at == 0 => letter.to_ascii_uppercase(),
        'C' | 'O' | 'S' | 'U' | 'V' | 'W' | 'X' | 'Z' => letter.to_ascii_lowercase(),
        _ => letter,
    };
    letters.char_indices().map(cased).collect()
}

/// Many typewriters have no figure one, and their typists use the letter l.
fn with_digits(text: &str, may_end_in_side: bool) -> String {
    let figures = text.find(|c: char| !c.is_ascii_digit() && c != 'l');
    let mut end = figures.unwrap_or(text.len());
    let is_side = figures.is_none() && text.ends_with('l') && !text.starts_with('l');
    if may_end_in_side && is_side {
        end -= 1;
    }
    text[..end].replace('l', "1") + &text[end..]
}

/// A name that starts with a letter: a signal such as `K1,3` or `Kv`, or hand points.
pub fn lettered(text: &str, kind: Kind) -> Option<DeviceName> {
    let letters = text.chars().take_while(char::is_ascii_alphabetic).count();
    let index = |c: char| c.is_ascii_alphanumeric() || matches!(c, ',' | '-');
    let is_name = (1..=3).contains(&letters) && text.chars().all(index);
    (is_name && !lexicon::knows(&fold(text))).then(|| match text.split_at_checked(2) {
        // "St" and the letter of its points.
        Some((stop, points)) if kind == Kind::Derailer && letters == 3 => {
            DeviceName(capitalised(stop) + &capitalised(points))
        }
        _ => DeviceName(capitalised(text)),
    })
}

/// The fields from `first` up to and including `last`, without these two.
pub fn between(first: &DeviceName, last: &DeviceName) -> Option<Vec<DeviceName>> {
    let (from, to) = (first.field()?, last.field()?);
    let fields = (from + 1..to).map(|field| DeviceName(field.to_string()));
    (from < to && to - from <= LONGEST_RANGE).then(|| fields.collect())
}

pub fn capitalised(text: &str) -> String {
    let mut chars = text.chars();
    let first = chars.next().into_iter().flat_map(char::to_uppercase);
    first.chain(chars.flat_map(char::to_lowercase)).collect()
}

pub fn is_roman(text: &str) -> bool {
    ROMAN_NUMERALS
        .iter()
        .any(|numeral| numeral.eq_ignore_ascii_case(text))
}

/// A post or a person, if the word can be one.
pub fn party(text: &str) -> Option<Party> {
    let name = text.trim_end_matches(|c: char| c.is_ascii_digit());
    let word = name.to_ascii_lowercase();
    if !name.chars().all(|c| c.is_ascii_alphabetic()) || lexicon::knows(&word) {
        return None;
    }
    if lexicon::is_one_of(&word, PEOPLE) {
        let number = &text[name.len()..];
        let spaced = format!("{} {number}", capitalised(name));
        return Some(Party::new(spaced.trim_end()));
    }
    match name.len() {
        _ if name.len() != text.len() => None,
        1 => Some(Party::new(name.to_ascii_uppercase())),
        _ if is_roman(name) => Some(Party::new(name.to_ascii_uppercase())),
        2 | 3 => Some(Party::new(capitalised(name))),
        4 | 5 if name != word && !word[1..].contains(['a', 'e', 'i', 'o', 'u']) => {
            Some(Party::new(capitalised(name)))
        }
        _ => None,
    }
}

/// A track or a run of sections: `4`, `G2`, `IIb`, `4a/4b`, or a line such as `K`.
pub fn track(text: &str) -> Option<Track> {
    let sections: Option<Vec<String>> = text.split('/').map(section).collect();
    Some(Track(sections?.join("/")))
}

fn section(text: &str) -> Option<String> {
    if !text.is_ascii() || text.is_empty() {
        return None;
    }
    if is_roman(text) {
        return Some(text.to_ascii_uppercase());
    }
    let (stem, last) = text.split_at(text.len() - 1);
    let has_letter = last.chars().all(|c| c.is_ascii_alphabetic());
    if stem.is_empty() && last != "l" {
        return last
            .chars()
            .all(char::is_alphanumeric)
            .then(|| last.to_ascii_uppercase());
    }
    if has_letter && is_roman(stem) {
        return Some(stem.to_ascii_uppercase() + &last.to_ascii_lowercase());
    }
    let prefix = usize::from(text.starts_with(|c: char| c.is_ascii_alphabetic() && c != 'l'));
    let number = with_digits(&text[prefix..], false);
    let digits = number.chars().take_while(char::is_ascii_digit).count();
    let suffix = &number[digits..];
    let fits = (1..=3).contains(&digits) && suffix.len() <= 1;
    (fits && suffix.chars().all(|c| c.is_ascii_alphabetic()))
        .then(|| text[..prefix].to_ascii_uppercase() + &number.to_ascii_lowercase())
}

/// What two spellings of one inscription or key have in common.
pub fn name_key(name: &str) -> String {
    let folded = fold(name);
    let words = folded.split(|c: char| !c.is_alphanumeric() && c != '°');
    words
        .map(|word| match word {
            "van" => "v",
            "naar" => "n",
            "spoor" => "sp",
            other => other,
        })
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[track_caller]
    fn check(text: &str, kind: Kind, expected: Option<&str>) {
        assert_eq!(numbered(text, kind), expected.map(DeviceName::new));
    }

    #[test]
    fn a_suffix_is_spelt_as_its_kind_has_it() {
        check("41l", Kind::Krukje, Some("41L"));
        check("41o", Kind::Krukje, Some("41°"));
        check("41B", Kind::Venster, Some("41b"));
        check("41b", Kind::Handel, Some("41B"));
        check("41B", Kind::Krukje, None);
    }

    #[test]
    fn the_letter_l_is_a_one() {
        check("l7R", Kind::Krukje, Some("17R"));
        check("ll", Kind::Krukje, Some("11"));
        check("4l", Kind::Venster, Some("41"));
    }

    #[test]
    fn tracks_have_one_spelling() {
        assert_eq!(track("viiA/VIIb"), Some(Track::new("VIIa/VIIb")));
        assert_eq!(track("h12"), Some(Track::new("H12")));
        assert_eq!(track("spoor"), None);
    }
}
