//! Rows of values that neither a rule nor a first column sets apart.

use super::gutters::InkLine;
use crate::read::scan::area::{Area, BoxIndex, Interval, TypeSize};
use crate::read::scan::phrase::InkPhrase;
use crate::read::scan::rules::Rules;

/// A value has no more letters than this.
const LONGEST_VALUE: usize = 8;

fn is_value(phrase: &InkPhrase) -> bool {
    phrase.letters.len() <= LONGEST_VALUE
}

fn ends_in_comma(phrase: &InkPhrase) -> bool {
    const TAIL: f32 = 0.12;
    let depth = phrase.body.end + phrase.size().times(TAIL);
    phrase.marks().any(|mark| {
        mark.x.end == phrase.area.x.end && mark.y.start > phrase.body.middle() && mark.y.end > depth
    })
}

impl InkLine<'_> {
    fn has_under(&self, upper: &InkPhrase) -> bool {
        self.phrases
            .iter()
            .any(|phrase| phrase.area.x.overlap(upper.area.x) > 0)
    }

    /// Whether it has new values in the columns of the line above, and does not finish its lists.
    pub fn repeats(&self, above: &Self) -> bool {
        let filled_again = above.phrases.iter().filter(|upper| self.has_under(upper));
        filled_again.count() >= 2
            && self.phrases.len() >= 2
            && self
                .phrases
                .iter()
                .filter(|phrase| !is_value(phrase))
                .count()
                <= 1
            && !above.phrases.iter().any(|phrase| ends_in_comma(phrase))
    }

    /// Whether it has something under the longest text above, as a row has and stacked values have not.
    pub fn has_own_text(&self, above: &Self) -> bool {
        let longest = above
            .phrases
            .iter()
            .max_by_key(|phrase| phrase.area.width());
        longest.is_some_and(|longest| self.has_under(longest))
    }

    /// Whether both lines are rows of values, and this one lacks only the first.
    pub fn lacks_only_first(&self, above: &Self) -> bool {
        const FEWEST_VALUES: usize = 3;
        self.phrases.len() >= FEWEST_VALUES
            && above.phrases.len() == self.phrases.len() + 1
            && above
                .phrases
                .iter()
                .chain(&self.phrases)
                .all(|phrase| is_value(phrase))
    }
}

/// Parts a word from the value one space after it, where the rows around have them in two columns.
pub fn part_crowded(phrases: &[InkPhrase], rules: &Rules, size: TypeSize) -> Vec<InkPhrase> {
    const SPACE: f32 = 0.7;
    const ALIGNED: f32 = 0.4;
    /// So many rows within this distance must show the two columns.
    const FEWEST_ROWS: usize = 4;
    const AROUND: f32 = 12.0;
    let index = BoxIndex::new(phrases.iter().map(|phrase| phrase.area), size);
    let aligned = |one: i32, other: i32| (one - other).abs() <= size.times(ALIGNED);
    let parted = |phrase: &InkPhrase| {
        let words = Interval::joined(phrase.marks().map(|mark| mark.x), size.times(SPACE));
        let [word, value] = words[..] else {
            return None;
        };
        let around = phrase.area.padded(0, size.times(AROUND));
        let near = index.overlapping(around);
        let near = || near.iter().map(|&other| &phrases[other]);
        let shows_columns = |second: &&InkPhrase| {
            aligned(second.area.x.start, value.start)
                && aligned(second.area.x.end, value.end)
                && near().any(|first| {
                    aligned(first.area.x.start, word.start) && first.body.overlap(second.body) > 0
                })
        };
        let is_ruled = rules.vertical.iter().any(|rule| rule.gap(around) < 0);
        if is_ruled || near().filter(shows_columns).count() < FEWEST_ROWS {
            return None;
        }
        let part = |x: Interval| {
            let within = |marks: &[Area]| -> Vec<Area> {
                marks
                    .iter()
                    .copied()
                    .filter(|mark| x.overlap(mark.x) > 0)
                    .collect()
            };
            let (letters, small) = (within(&phrase.letters), within(&phrase.small));
            let area = Area::around(letters.iter().chain(&small).copied())?;
            Some(InkPhrase {
                area,
                letters,
                small,
                ..*phrase
            })
        };
        Some(vec![part(word)?, part(value)?])
    };
    let parts = |phrase: &InkPhrase| parted(phrase).unwrap_or_else(|| vec![phrase.clone()]);
    phrases.iter().flat_map(parts).collect()
}
