//! Names for files.

use std::collections::BTreeSet;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::write::folder::first_free;

const LONGEST_SLUG: usize = 80;

/// Hands out names that differ.
#[derive(Default)]
pub struct Unique(BTreeSet<String>);

impl Unique {
    /// The name itself the first time, then with `-2`, `-3` …
    pub fn take(&mut self, wanted: &str) -> String {
        first_free(wanted, |name| self.0.insert(name.to_owned()))
    }
}

/// A name that every file system, web host and bag validator takes as it is.
pub fn slug(name: &str) -> String {
    let plain: String = name.nfd().filter(|&c| !is_combining_mark(c)).collect();
    let words = plain.split(|c: char| !c.is_ascii_alphanumeric());
    let mut slug = crate::domain::wording::joined(words.filter(|word| !word.is_empty()), "-");
    slug.truncate(LONGEST_SLUG);
    match slug.as_str() {
        "" => "unnamed".to_owned(),
        _ => slug.to_ascii_lowercase(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn slugs_are_plain_and_differ() {
        let mut names = Unique::default();
        let slugs = ["'t Véén 100%", "../T veen 100", "..", "駅"].map(|n| names.take(&slug(n)));
        assert_eq!(
            slugs,
            ["t-veen-100", "t-veen-100-2", "unnamed", "unnamed-2"]
        );
    }
}
