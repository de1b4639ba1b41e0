//! Columns in a file whose tabs have become spaces.

use std::ops::Range;

use super::CellLine;

/// The widths that editors give a tab, the most telling first.
const TAB_WIDTHS: [usize; 4] = [8, 4, 3, 2];
/// Fewer gaps than this may fit a width by chance.
const GAPS_THAT_PROVE: usize = 4;
/// How many rows above and below show how wide a table is.
const NEIGHBOURS: usize = 2;

/// What became of each tab.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Spacing {
    /// This many spaces, so every empty cell can be counted.
    Fixed(usize),
    /// Spaces up to the next multiple of this, which may be a single one.
    Stops(usize),
    /// One space, like that between words.
    Single,
    /// Some run of spaces.
    Free,
}

pub fn lines(text: &[&str]) -> Vec<CellLine> {
    let text: Vec<Vec<char>> = text.iter().map(|line| line.chars().collect()).collect();
    let spacing = Spacing::of(&text);
    let mut lines: Vec<CellLine> = (1..)
        .zip(&text)
        .map(|(number, line)| CellLine::new(number, spacing.cells(line)))
        .collect();
    let mut rows: Vec<_> = lines.iter_mut().zip(&text).collect();
    rows.retain(|(line, _)| line.cells.len() > 1);
    let widths: Vec<usize> = rows.iter().map(|(line, _)| line.cells.len()).collect();
    for (index, (line, characters)) in rows.into_iter().enumerate() {
        let near = widths.iter().take(index + NEIGHBOURS + 1);
        let widest = near.skip(index.saturating_sub(NEIGHBOURS)).max();
        let is_short = widest.is_some_and(|&widest| line.cells.len() < widest);
        line.ambiguous = has_values(line)
            && match spacing {
                Spacing::Fixed(_) => false,
                Spacing::Stops(width) => {
                    after_hidden_stops(characters, width).any(|next| is_short || next.is_numeric())
                }
                Spacing::Single => true,
                Spacing::Free => is_short,
            };
    }
    lines
}

/// Parts and doubts the numbered lines without tabs that continue a table that has its tabs.
pub fn doubt_strays(lines: &mut [CellLine]) {
    let is_stray = |line: &CellLine| matches!(&line.cells[..], [text] if after_number(&Vec::from_iter(text.chars())).is_some());
    let strays: Vec<bool> = lines.iter().map(is_stray).collect();
    let mut start = 0;
    for run in strays.chunk_by(|a, b| a == b) {
        let end = start + run.len();
        let is_row = |index: usize| lines.get(index).is_some_and(|line| line.cells.len() > 2);
        if run[0] && start > 0 && is_row(start - 1) {
            for line in &mut lines[start..end] {
                let text: Vec<char> = line.cells.concat().chars().collect();
                *line = CellLine::new(line.number, Spacing::Single.cells(&text));
                line.ambiguous = has_values(line);
            }
        }
        start = end;
    }
}

/// Whether a number stands after the first cell, and so could belong in another column.
fn has_values(line: &CellLine) -> bool {
    line.cells
        .iter()
        .skip(1)
        .any(|cell| cell.contains(char::is_numeric))
}

impl Spacing {
    fn of(text: &[Vec<char>]) -> Self {
        let gaps: Vec<_> = text.iter().flat_map(|line| gaps(line)).collect();
        let numbered: Vec<_> = text.iter().filter_map(|line| after_number(line)).collect();
        let tight = numbered
            .iter()
            .filter(|rest| !rest.starts_with(&[' ', ' ']));
        if tight.count() * 2 > numbered.len() {
            return Self::Single;
        }
        let fits = |width| {
            let fixed = gaps.iter().all(|gap| gap.len() % width == 0);
            let stops = gaps.iter().all(|gap| gap.end % width == 0);
            (fixed.then_some(Self::Fixed(width))).or(stops.then_some(Self::Stops(width)))
        };
        let proven = TAB_WIDTHS.into_iter().find_map(fits);
        proven
            .filter(|_| gaps.len() >= GAPS_THAT_PROVE)
            .unwrap_or(Self::Free)
    }

    fn cells(self, line: &[char]) -> Vec<String> {
        let mut cells = Vec::new();
        let mut start = 0;
        let label_end = after_number(line).map(|rest| line.len() - rest.len());
        let tight =
            label_end.filter(|&end| self == Self::Single && line.get(end + 1) != Some(&' '));
        for gap in tight.map(|end| end..end + 1).into_iter().chain(gaps(line)) {
            // Typists put two spaces after a sentence.
            let ends_sentence = gap.len() == 2 && line[..gap.start].ends_with(&['.']);
            let tabs = match self {
                Self::Fixed(width) | Self::Stops(width) => gap.len().div_ceil(width),
                Self::Single | Self::Free if gap.end == line.len() || ends_sentence => continue,
                Self::Single | Self::Free => 1,
            };
            cells.push(line[start..gap.start].iter().collect());
            cells.resize(cells.len() + tabs - 1, String::new());
            start = gap.end;
        }
        cells.push(line[start..].iter().collect());
        // What is left of a last tab that ended one place before a stop.
        if matches!(self, Self::Stops(width) if line.len().is_multiple_of(width))
            && line.ends_with(&[' '])
            && start < line.len()
        {
            cells.push(String::new());
        }
        cells
    }
}

/// The runs of two or more spaces.
fn gaps(line: &[char]) -> impl Iterator<Item = Range<usize>> {
    let mut end = 0;
    line.chunk_by(|a, b| a == b).filter_map(move |run| {
        end += run.len();
        run.starts_with(&[' ', ' ']).then(|| end - run.len()..end)
    })
}

/// The rest of a line that starts with a row's number, such as `7` or `3a`.
fn after_number(line: &[char]) -> Option<&[char]> {
    let (label, rest) = line.split_at(line.iter().position(|&c| c == ' ')?);
    let digits = label.iter().take_while(|c| c.is_ascii_digit()).count();
    let is_label = match &label[digits..] {
        [] => true,
        [letter] => letter.is_alphabetic(),
        _ => false,
    };
    ((1..=2).contains(&digits) && is_label).then_some(rest)
}

/// The characters after single spaces that end at a tab stop, and so may have been tabs.
fn after_hidden_stops(line: &[char], width: usize) -> impl Iterator<Item = char> {
    let ends = line.windows(3).skip(width - 2).step_by(width);
    ends.filter(|end| end[0] != ' ' && end[1] == ' ' && end[2] != ' ')
        .map(|end| end[2])
}
