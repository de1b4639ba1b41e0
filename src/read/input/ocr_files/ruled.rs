//! Rows and cells for a page whose rules are known, from the grid finder of scans.

use super::draft::CellDraft;
use super::straighten::{BoxedWord, Straightener};
use crate::domain::origin::Rect;
use crate::domain::styled::without_markup;
use crate::read::scan::{WordBox, WordCell, word_rows};

pub fn rows(
    words: &[BoxedWord],
    rules: &[Rect],
    page: &Straightener,
) -> Option<Vec<Vec<CellDraft>>> {
    let boxes = words.iter().map(|word| WordBox {
        rect: word.rect,
        characters: without_markup(&word.text).chars().count(),
        ends_in_comma: word.text.ends_with(','),
    });
    let draft = |cell: WordCell| {
        let line = |line: Vec<usize>| Vec::from_iter(line.iter().map(|&it| words[it].clone()));
        let numbers = (0..=u16::MAX).chain(std::iter::repeat(u16::MAX));
        CellDraft::new(
            cell.rect,
            numbers.zip(cell.lines.into_iter().map(line)),
            page,
        )
    };
    let rows = word_rows(&Vec::from_iter(boxes), rules)?.into_iter();
    Some(
        rows.map(|row| row.into_iter().map(draft).collect())
            .collect(),
    )
}
