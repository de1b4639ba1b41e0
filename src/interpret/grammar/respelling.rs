//! One word put in the place of another.

use super::names;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Respelling {
    /// Where the word starts, in the text as the respellings before it left it.
    pub start: usize,
    pub worn: String,
    pub word: String,
    /// On weak grounds it decides the verb, the kind of device, "om" against "normaal", or whether "niet" stands there.
    pub is_guess: bool,
    pub is_abbreviation: bool,
}

pub fn in_case_of(worn: &str, word: &str) -> String {
    if word.contains(' ') {
        word.to_owned()
    } else if !worn.chars().any(char::is_lowercase) {
        word.to_uppercase()
    } else if worn.starts_with(char::is_uppercase) {
        names::capitalised(word)
    } else {
        word.to_owned()
    }
}
