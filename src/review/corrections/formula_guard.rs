//! Keeps a spreadsheet from taking a cell for a formula.
//!
//! A spreadsheet with Dutch settings parts cells at semicolons and ignores our quotes, so the text
//! after a semicolon, a tab or a line break is guarded like the start of a cell.

use std::borrow::Cow;

const GUARD: char = '\'';
const CELL_BREAKS: [char; 4] = [';', '\t', '\n', '\r'];
const FORMULA_SIGNS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];

/// The cell with an apostrophe before anything that could start a formula.
pub fn escape(cell: &str) -> Cow<'_, str> {
    if is_plain(cell) || !pieces(cell).any(starts_formula) {
        return Cow::Borrowed(cell);
    }
    let mut guarded = String::with_capacity(cell.len() + 1);
    for piece in pieces(cell) {
        if starts_formula(piece) {
            guarded.push(GUARD);
        }
        guarded.push_str(piece);
    }
    Cow::Owned(guarded)
}

/// The inverse of [`escape`]. A cell whose apostrophe a spreadsheet dropped stays as it is.
pub fn unescape(cell: &str) -> String {
    pieces(cell)
        .map(|piece| match piece.strip_prefix(GUARD) {
            Some(rest) if starts_formula(rest) => rest,
            _ => piece,
        })
        .collect()
}

fn pieces(cell: &str) -> impl Iterator<Item = &str> {
    cell.split_inclusive(CELL_BREAKS)
}

/// Skips apostrophes too, so that a text that looks guarded is guarded again.
fn starts_formula(piece: &str) -> bool {
    piece
        .trim_start_matches(|c: char| c.is_whitespace() || c.is_control() || c == GUARD || c == '"')
        .starts_with(FORMULA_SIGNS)
}

/// A lone dash or a negative number.
fn is_plain(cell: &str) -> bool {
    cell.strip_prefix('-')
        .is_some_and(|rest| rest.bytes().all(|byte| byte.is_ascii_digit()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn plain_values_stay_as_they_are() {
        for cell in ["", "71R", "78°", "-", "-12", "6-8", "'s-Heerenveld", "a; b"] {
            assert_eq!(escape(cell), cell);
            assert_eq!(unescape(cell), cell);
        }
    }

    #[test]
    fn formulas_are_guarded() {
        for (cell, guarded) in [
            ("=1+1", "'=1+1"),
            ("-2+3", "'-2+3"),
            (" @SUM(A1)", "' @SUM(A1)"),
            ("\t+A1", "\t'+A1"),
            ("a;=A1", "a;'=A1"),
            ("'=A1", "''=A1"),
        ] {
            assert_eq!(escape(cell), guarded);
        }
    }

    #[test]
    fn unescape_undoes_escape() {
        let alphabet = ['=', '-', '\'', '"', ';', ' ', '\n', '1', 'é'];
        let mut rng = fastrand::Rng::with_seed(7);
        for _ in 0..5000 {
            let length = rng.usize(..7);
            let cell: String = (0..length).filter_map(|_| rng.choice(alphabet)).collect();
            assert_eq!(unescape(&escape(&cell)), cell);
        }
    }
}
