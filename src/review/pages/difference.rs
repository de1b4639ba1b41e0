//! The words in which two texts differ.

use maud::{Markup, html};

use super::frame::say;
use super::typeset;

/// What two texts have between the words that they start and end with alike.
pub fn difference(before: &str, after: &str) -> (String, String) {
    let pieces = |text| -> Vec<&str> { str::split_inclusive(text, [' ', ',', '\n']).collect() };
    let (mut old, mut new) = (pieces(before), pieces(after));
    while old.len().min(new.len()) > 1 && old.last() == new.last() {
        old.pop();
        new.pop();
    }
    let shared = old.iter().zip(&new).take_while(|(a, b)| a == b).count();
    let shared = shared.min(old.len().min(new.len()).saturating_sub(1));
    let rest = |pieces: &[&str]| {
        pieces[shared..]
            .concat()
            .trim_end_matches([' ', ',', '\n'])
            .to_owned()
    };
    (rest(&old), rest(&new))
}

pub fn replacement(before: &str, after: &str) -> Markup {
    let or_blank = |text: &str| html! { @if text.is_empty() { i { (say("empty", "leeg")) } } @else { (typeset(text)) } };
    html! { span.change { del { (or_blank(before)) } " → " ins { (or_blank(after)) } } }
}

pub fn changed_words(before: &str, after: &str) -> Markup {
    let (old, new) = difference(before, after);
    html! { @if before != after { (replacement(&old, &new)) } }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_difference_is_whole_words() {
        let check = |before, after, old: &str, new: &str| {
            assert_eq!(difference(before, after), (old.to_owned(), new.to_owned()));
        };
        check(
            "K legt krukje om in veld 40",
            "K legt krukje om in veld 4°",
            "40",
            "4°",
        );
        check("3,41,5", "3,47,5", "41", "47");
        check("3, 5", "3, 4, 5", "3", "3, 4");
        check("", "7", "", "7");
    }
}
