//! What the reader may expect of a regulation.

use crate::domain::styled::Level;
use crate::read::ocr::Grammar;
use crate::read::scan::Scanned;

const ROMAN: [&str; 10] = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X"];
/// How well a mark suits where a regulation has none.
const ODD_MARK: f32 = 0.03;
/// How much commoner `t/m` is than its letters suggest.
const RANGE: f32 = 1e5;
const MARKS: &str = " .,:;-'\"()/*+=°";

pub struct Regulations {
    vocabulary: Vec<&'static str>,
    /// For each sheet, the lines that stand alone in its first column, numbered over all sheets.
    first_columns: Vec<Vec<usize>>,
}

impl Regulations {
    pub fn new<'a>(vocabulary: &[&'static str], sheets: impl Iterator<Item = &'a Scanned>) -> Self {
        let mut line = 0;
        let first_column = |sheet: &Scanned| {
            let mut column = Vec::new();
            for band in &sheet.bands {
                if matches!(&band.regions[..], [first, _, ..] if first.lines.len() == 1) {
                    column.push(line);
                }
                line += band
                    .regions
                    .iter()
                    .map(|region| region.lines.len())
                    .sum::<usize>();
            }
            column
        };
        Self {
            vocabulary: vocabulary.to_vec(),
            first_columns: sheets.map(first_column).collect(),
        }
    }
}

impl Grammar for Regulations {
    fn vocabulary(&self) -> Vec<&'static str> {
        self.vocabulary.clone()
    }

    fn chance(&self, token: &str, level: Level) -> f32 {
        if level == Level::Raised {
            return if matches!(token, "a" | "b" | "e" | "o" | "v") {
                0.02
            } else {
                0.0
            };
        }

        let (number, suffix) = token.split_at(token.bytes().take_while(u8::is_ascii_digit).count());
        match (number.len(), suffix) {
            _ if number.starts_with('0') => 0.0,
            (1, "") => 0.01,
            (2, "") => 3e-3,
            (1 | 2, "L" | "R") => 1e-3,
            (1 | 2, "A" | "B" | "a" | "b") => 2e-4,
            // A signal lever may bear the letter of any post.
            (1 | 2, _) if matches!(suffix.as_bytes(), [b'A'..=b'H' | b'P' | b'T']) => 3e-5,
            (0, _) if ROMAN.contains(&token) => 5e-3,
            // A post, or a track such as `K3`.
            (0, _) => match token.as_bytes() {
                [b'A'..=b'Z'] => 5e-4,
                [b'A'..=b'Z', b'1'..=b'9'] if !token.starts_with(['I', 'O']) => 2e-4,
                _ => 0.0,
            },
            _ => 0.0,
        }
    }

    fn suits(&self, word: &str) -> f32 {
        let is_digit = |at: usize| word.as_bytes().get(at).is_some_and(u8::is_ascii_digit);
        let marks = word
            .match_indices(['(', '.', '/', '*', '\''])
            .filter(|(at, _)| is_digit(at + 1));
        let odd = marks.filter(|&(at, mark)| match mark {
            // A reference names a post, a distance has three decimals, and a list has commas.
            "(" => is_digit(at.wrapping_sub(1)),
            "." => !is_digit(at + 3),
            "/" => at == 0,
            _ => true,
        });
        let foreign = word.matches(|mark: char| !mark.is_alphanumeric() && !MARKS.contains(mark));
        let range = if word.contains("t/m") { RANGE } else { 1.0 };
        range * ODD_MARK.powi((odd.count() + foreign.count()) as i32)
    }

    /// Steps count upward: a number between two that agree on it is known.
    fn expected(&self, lines: &[String]) -> Vec<(usize, String)> {
        let number = |line: usize| lines.get(line)?.parse::<u8>().ok();
        let neighbours = self
            .first_columns
            .iter()
            .flat_map(|column| column.array_windows());
        neighbours
            .filter_map(|&[before, line, after]| {
                let step = number(before)?.checked_add(1)?;
                (number(after) == step.checked_add(1)).then(|| (line, step.to_string()))
            })
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn expected(column: &[&str]) -> Vec<(usize, String)> {
        let grammar = Regulations {
            vocabulary: Vec::new(),
            first_columns: vec![(0..column.len()).collect()],
        };
        grammar.expected(
            &column
                .iter()
                .map(|text| text.to_string())
                .collect::<Vec<_>>(),
        )
    }

    #[test]
    fn a_step_follows_from_neighbours_that_agree() {
        assert_eq!(expected(&["9", "19", "11"]), [(1, "10".to_owned())]);
        assert_eq!(expected(&["3", "3a", "4"]), []);
        assert_eq!(expected(&["255", "0", "x"]), []);
    }

    #[test]
    fn marks_suit_only_where_regulations_have_them() {
        let grammar = Regulations::new(&[], [].into_iter());
        for word in ["III(12)", "3R,4", "41.275", "/wit/", "7*,8"] {
            assert_eq!(grammar.suits(word), 1.0, "{word}");
        }
        assert!(grammar.suits("t/m") > 1.0);
        for word in ["111(12)", "3R.4", "/1L"] {
            assert!(grammar.suits(word) < 0.1, "{word}");
        }
    }
}
