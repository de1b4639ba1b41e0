//! Comparing and splicing the text of cells.

use unicode_normalization::UnicodeNormalization;

use crate::domain::regulation::Span;

/// How similar two readings of one sentence are at least. Sentences that differ in "om" and
/// "normaal" stay below it.
const SAME_SENTENCE: f64 = 0.85;

/// The text on one line, with single spaces, and without what XML cannot hold.
pub fn tidy(text: &str) -> String {
    let is_gap =
        |c: char| c.is_whitespace() || c.is_control() || c == '\u{fffe}' || c == '\u{ffff}';
    let composed: String = if text.is_ascii() {
        text.to_owned()
    } else {
        text.nfc().collect()
    };
    let words: Vec<_> = composed
        .split(is_gap)
        .filter(|word| !word.is_empty())
        .collect();
    words.join(" ")
}

/// A tidy text, broken into lines where `old` is, as far as the words allow. Steps refer to each
/// other's lines by number, so a correction must not run them together.
pub fn with_breaks_of(old: &str, text: &str) -> String {
    let old: Vec<(&str, bool)> = (old.lines())
        .flat_map(|line| {
            let (words, count) = (line.split_whitespace(), line.split_whitespace().count());
            words.zip((1..).map(move |number| number == count))
        })
        .collect();
    let new: Vec<&str> = text.split(' ').collect();
    let unchanged = old
        .iter()
        .zip(&new)
        .take_while(|((a, _), b)| a == *b)
        .count();
    // Words added at the end of a line stay on that line.
    let kept = unchanged.saturating_sub(usize::from(new.len() > old.len()));
    let broken = new.iter().enumerate().flat_map(|(index, word)| {
        // After the unchanged start, words are counted from the end.
        let from_end = (index + old.len())
            .checked_sub(new.len())
            .filter(|at| *at >= kept);
        let counterpart = if index < kept { Some(index) } else { from_end };
        let ends_line = counterpart.is_some_and(|at| at + 1 < old.len() && old[at].1);
        [*word, if ends_line { "\n" } else { " " }]
    });
    broken.collect::<String>().trim_end().to_owned()
}

/// Whether two texts differ at most in the spaces around punctuation.
pub fn same(a: &str, b: &str) -> bool {
    if a == b {
        return true;
    }
    let marks = |text: &str| tidy(text).replace(' ', "");
    marks(a) == marks(b) && words(&tidy(a)).eq(words(&tidy(b)))
}

/// The letters and digits alone, in lower case.
pub fn folded(text: &str) -> String {
    let letters = text.chars().filter(|c| is_word_character(*c));
    letters.flat_map(char::to_lowercase).collect()
}

/// Whether two texts can be readings of one sentence.
pub fn alike(a: &str, b: &str) -> bool {
    let (a, b) = (folded(a), folded(b));
    a == b || strsim::normalized_levenshtein(&a, &b) >= SAME_SENTENCE
}

fn is_word_character(c: char) -> bool {
    c.is_alphanumeric() || c == '°'
}

pub fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c| !is_word_character(c))
        .filter(|word| !word.is_empty())
}

/// Where `piece` stands in `text`, if it does so exactly once and not inside a word.
pub fn locate(piece: &str, text: &str) -> Option<Span> {
    let spans = text.match_indices(piece).map(|(start, _)| Span {
        start,
        end: start + piece.len(),
    });
    only(spans.filter(|span| {
        !text[..span.start].ends_with(is_word_character)
            && !text[span.end..].starts_with(is_word_character)
    }))
}

/// Where a stretch of `before` stands in `after`, if the change did not touch it.
pub fn carried(span: Span, before: &str, after: &str) -> Option<Span> {
    let piece = span.of(before)?;
    let neighbour = |c: Option<char>| c.map_or(0, char::len_utf8);
    let from = span.start - neighbour(before[..span.start].chars().next_back());
    let to = span.end + neighbour(before[span.end..].chars().next());
    if to > span.end && after.starts_with(&before[..to]) {
        Some(span)
    } else if from < span.start && after.ends_with(&before[from..]) {
        let start = after.len() - (before.len() - span.start);
        let end = start + piece.len();
        Some(Span { start, end })
    } else {
        None
    }
}

/// The item, if there is exactly one.
pub fn only<T>(items: impl IntoIterator<Item = T>) -> Option<T> {
    let mut items = items.into_iter();
    items.next().filter(|_| items.next().is_none())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spaces_count_only_between_digits_and_letters() {
        assert!(same("7, 8", "7,8"));
        assert!(!same("7 8", "78"));
        assert!(!same("7,8", "7.8"));
    }

    #[test]
    fn line_breaks_outlive_a_correction() {
        assert_eq!(with_breaks_of("a 1\nb 2\nc", "a 7 b 2 c"), "a 7\nb 2\nc");
        assert_eq!(
            with_breaks_of("a 1\nb 2\nc", "a 1 b 2 en 3 c"),
            "a 1\nb 2 en 3\nc"
        );
        assert_eq!(
            with_breaks_of("a 1\nb 2\nc", "a 1 b 7, 8 c"),
            "a 1\nb 7, 8\nc"
        );
        assert_eq!(with_breaks_of("a 1", "a 1 b"), "a 1 b");
    }

    #[test]
    fn a_piece_is_located_as_a_whole_word() {
        assert_eq!(locate("1", "11, 1, 1°"), Some(Span { start: 4, end: 5 }));
        assert_eq!(locate("1", "1, 1"), None);
    }

    #[test]
    fn a_stretch_follows_a_change_beside_it() {
        let (first, last) = (Span { start: 0, end: 1 }, Span { start: 3, end: 4 });
        assert_eq!(carried(first, "3, 5", "3, 15"), Some(first));
        assert_eq!(
            carried(last, "3, 5", "13, 5"),
            Some(Span { start: 4, end: 5 })
        );
        assert_eq!(carried(last, "3, 5", "3, 15"), None);
        assert_eq!(carried(last, "3, 5", "3, 5L"), None);
    }
}
