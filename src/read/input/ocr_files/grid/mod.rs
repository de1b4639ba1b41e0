//! Makes rows and columns from the boxes of words, for files that have no cells.

mod columns;
mod lines;

use std::ops::Range;

use super::draft::CellDraft;
use super::straighten::{BoxedWord, Straightener};
use crate::domain::origin::Rect;
use columns::Columns;
use lines::{WordGroup, WordLine, centre};

/// A list that reaches past this share of its cell may go on on the next line.
const FULL: f32 = 0.7;

/// What one or more lines have between two edges.
struct CellText {
    extent: Range<f32>,
    is_value: bool,
    lines: Vec<Vec<BoxedWord>>,
}

/// Nothing, if the words do not form a table.
pub fn rows(words: Vec<BoxedWord>, page: &Straightener) -> Option<Vec<Vec<CellDraft>>> {
    let pitch = lines::character_width(&words)?;
    let lines = lines::lines(words, pitch);
    let columns = Columns::find(&lines, pitch)?;
    let mut rows: Vec<Vec<CellText>> = Vec::new();
    for line in lines {
        let (texts, values) = part(line, &columns);
        let mut pieces = text_pieces(texts, !values.is_empty(), &columns);
        let within_columns = column_pieces(&values, &columns);
        let mut all = pieces.iter().chain(&within_columns);
        if let Some(above) = rows.last_mut()
            && all.all(|piece| wraps(piece, above, &columns))
        {
            pieces.extend(within_columns);
            merge(pieces, above);
        } else {
            pieces.extend(spanning_pieces(values, &columns).unwrap_or(within_columns));
            pieces.sort_by(|a, b| a.extent.start.total_cmp(&b.extent.start));
            rows.push(pieces);
        }
    }
    Some(
        rows.into_iter()
            .map(|row| cells(row, &columns, page))
            .collect(),
    )
}

fn piece(extent: Range<f32>, is_value: bool, words: Vec<BoxedWord>) -> CellText {
    CellText {
        extent,
        is_value,
        lines: vec![words],
    }
}

/// A line's text, and its values.
fn part(line: WordLine, columns: &Columns) -> (Vec<WordGroup>, Vec<WordGroup>) {
    let area = columns.value_area();
    if !line
        .0
        .iter()
        .any(|phrase| columns.is_value(phrase) && area.contains(&phrase.centre()))
    {
        return (line.0, Vec::new());
    }
    let (mut texts, mut values) = (Vec::new(), Vec::new());
    for WordGroup(words) in line.0 {
        // A sentence may run right up to the first value.
        let (inside, outside): (Vec<_>, Vec<_>) = words
            .into_iter()
            .partition(|word| area.contains(&centre(word.rect)));
        values.extend((!inside.is_empty()).then_some(WordGroup(inside)));
        texts.extend((!outside.is_empty()).then_some(WordGroup(outside)));
    }
    (texts, values)
}

fn text_pieces(phrases: Vec<WordGroup>, beside_values: bool, columns: &Columns) -> Vec<CellText> {
    let body = &columns.body;
    let sentence_end = if beside_values {
        columns.value_area().start
    } else {
        body.end
    };
    let mut pieces: Vec<CellText> = Vec::new();
    for phrase in phrases {
        let mut edges = columns.leading.iter().copied();
        let extent = if phrase.left() >= body.end {
            body.end..columns.right
        } else {
            let start = edges.clone().rfind(|&edge| edge <= phrase.left());
            let end = edges.find(|&edge| edge >= phrase.rect().right() as f32);
            start.unwrap_or(columns.leading[0])..end.unwrap_or(sentence_end)
        };
        match pieces.last_mut() {
            Some(last) if extent.start < last.extent.end => {
                last.extent.end = last.extent.end.max(extent.end);
                last.lines[0].extend(phrase.0);
            }
            _ => pieces.push(piece(extent, false, phrase.0)),
        }
    }
    pieces
}

/// Only if between them the values are centred over all columns.
fn spanning_pieces(values: Vec<WordGroup>, columns: &Columns) -> Option<Vec<CellText>> {
    let edges = &columns.values;
    let spans = columns.spans(&values)?;
    let spanning = |(phrase, span): (WordGroup, Range<usize>)| {
        piece(edges[span.start]..edges[span.end], true, phrase.0)
    };
    Some(values.into_iter().zip(spans).map(spanning).collect())
}

/// Each word goes to the column that it stands in.
fn column_pieces(values: &[WordGroup], columns: &Columns) -> Vec<CellText> {
    let edges = &columns.values;
    let mut pieces: Vec<CellText> = Vec::new();
    for word in values.iter().flat_map(|phrase| &phrase.0).cloned() {
        let end = edges
            .partition_point(|&edge| edge <= centre(word.rect))
            .clamp(1, edges.len() - 1);
        match pieces.last_mut() {
            Some(last) if last.extent.end == edges[end] => last.lines[0].push(word),
            _ => pieces.push(piece(edges[end - 1]..edges[end], true, vec![word])),
        }
    }
    pieces
}

/// Whether a piece is text that was wrapped from a cell of the row above.
fn wraps(piece: &CellText, above: &[CellText], columns: &Columns) -> bool {
    let Some(cell) = above
        .iter()
        .find(|cell| cell.extent.contains(&piece.extent.start))
    else {
        return false;
    };
    let Range { start, end } = cell.extent;
    let last = cell.lines.last().and_then(|line| line.last());
    let is_unfinished = last.is_some_and(|word| {
        word.text.ends_with(',') || word.rect.right() as f32 > start + FULL * (end - start)
    });
    cell.is_value == piece.is_value
        && start >= columns.body.start
        && (!piece.is_value || is_unfinished)
}

fn merge(pieces: Vec<CellText>, above: &mut [CellText]) {
    for piece in pieces {
        if let Some(cell) = above
            .iter_mut()
            .find(|cell| cell.extent.contains(&piece.extent.start))
        {
            cell.lines.extend(piece.lines);
        }
    }
}

/// Fills the gaps between a row's pieces with empty cells.
fn cells(pieces: Vec<CellText>, columns: &Columns, page: &Straightener) -> Vec<CellDraft> {
    let words = pieces.iter().flat_map(|piece| piece.lines.iter().flatten());
    let band = words
        .map(|word| word.rect)
        .reduce(Rect::union)
        .unwrap_or_default();
    let mut edges = columns.leading.clone();
    if pieces.iter().any(|piece| piece.is_value) {
        edges.extend(&columns.values[..columns.values.len() - 1]);
    }
    edges.extend([columns.body.end, columns.right]);

    let cell = |extent: Range<f32>, lines: Vec<Vec<BoxedWord>>| {
        let (x, right) = (extent.start as u32, extent.end as u32);
        let rect = Rect {
            x,
            width: right.saturating_sub(x),
            ..band
        };
        CellDraft::new(
            rect,
            (0..=u16::MAX).chain(std::iter::repeat(u16::MAX)).zip(lines),
            page,
        )
    };
    let (mut cells, mut reached) = (Vec::new(), columns.leading[0]);
    let fill_up_to = |end: f32, reached: &mut f32, cells: &mut Vec<CellDraft>| {
        for &edge in edges.iter().filter(|&&edge| edge <= end) {
            if edge > *reached {
                cells.push(cell(*reached..edge, Vec::new()));
                *reached = edge;
            }
        }
    };
    for piece in pieces {
        fill_up_to(piece.extent.start, &mut reached, &mut cells);
        // The last value column takes what is left of the body.
        let end = if piece.is_value && Some(&piece.extent.end) == columns.values.last() {
            columns.body.end
        } else {
            piece.extent.end
        };
        cells.push(cell(reached..end, piece.lines));
        reached = end.max(reached);
    }
    fill_up_to(columns.right, &mut reached, &mut cells);
    cells
}
