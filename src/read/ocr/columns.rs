//! A column of a table holds few forms of value, such as `19.7` or the letter of a post.

use std::collections::HashMap;

/// How much likelier a word is if all the others in its column have its form. Little enough that
/// a clear glyph is never overruled.
const ODDS_OF_FORM: f32 = 50.0;
/// A column with so many words is half believed.
const HALF_KNOWN: f32 = 3.0;

/// The forms of the words in each column, and how often.
#[derive(Default)]
pub struct ColumnForms {
    counts: HashMap<(usize, String), f32>,
    totals: HashMap<usize, f32>,
}

impl ColumnForms {
    pub fn new(words: impl Iterator<Item = (usize, impl Iterator<Item = char>)>) -> Self {
        let mut forms = Self::default();
        for (column, word) in words {
            *forms.totals.entry(column).or_default() += 1.0;
            if let Some(form) = form(word) {
                *forms.counts.entry((column, form)).or_default() += 1.0;
            }
        }
        forms
    }

    /// How much likelier its column makes a word. `counted` is what was taken in for this word.
    pub fn odds(
        &self,
        column: usize,
        word: impl Iterator<Item = char>,
        counted: impl Iterator<Item = char>,
    ) -> f32 {
        let Some(key) = form(word).map(|form| (column, form)) else {
            return 1.0;
        };
        let Some(count) = self.counts.get(&key) else {
            return 1.0;
        };
        let others = count - f32::from(form(counted).as_ref() == Some(&key.1));
        1.0 + ODDS_OF_FORM * others / (self.totals[&column] + HALF_KNOWN)
    }
}

/// A value with 9 for each digit, so that no number is preferred to another. A word has no form.
fn form(word: impl Iterator<Item = char>) -> Option<String> {
    let mut form = String::new();
    for letter in word {
        if letter.is_lowercase() && !form.contains('9') {
            return None;
        }
        form.push(if letter.is_ascii_digit() { '9' } else { letter });
    }
    form.contains(char::is_alphanumeric).then_some(form)
}
