//! Makes rows and columns from the boxes of words, for files that have no cells.

mod columns;
mod lines;

use std::ops::Range;

use super::draft::Draft;
use super::straighten::{Straightener, Word};
use crate::origin::Rect;
use columns::Columns;
use lines::{Phrase, TextLine, centre};

/// What one or more lines have between two edges.
struct Piece {
    extent: Range<f32>,
    is_value: bool,
    lines: Vec<Vec<Word>>,
}

/// Nothing, if the words do not form a table.
pub fn rows(words: Vec<Word>, page: &Straightener) -> Option<Vec<Vec<Draft>>> {
    let pitch = lines::pitch(&words)?;
    let lines = lines::lines(words, pitch);
    let columns = Columns::find(&lines, pitch)?;
    let mut rows: Vec<Vec<Piece>> = Vec::new();
    for line in lines {
        let pieces = cut(line, &columns);
        match rows.last_mut() {
            Some(above) if continues(&pieces, above, &columns) => merge(pieces, above),
            _ => rows.push(pieces),
        }
    }
    Some(
        rows.into_iter()
            .map(|row| cells(row, &columns, page))
            .collect(),
    )
}

fn piece(extent: Range<f32>, is_value: bool, words: Vec<Word>) -> Piece {
    Piece {
        extent,
        is_value,
        lines: vec![words],
    }
}

/// Gives each word of a line to a cell.
fn cut(line: TextLine, columns: &Columns) -> Vec<Piece> {
    let body = &columns.body;
    let value_area = columns.values.first().map_or(body.end, |&first| first)..body.end;
    let has_values = line
        .0
        .iter()
        .any(|phrase| columns.is_value(phrase) && value_area.contains(&phrase.centre()));
    let (mut pieces, mut values): (Vec<Piece>, Vec<Phrase>) = (Vec::new(), Vec::new());
    for phrase in line.0 {
        let is_value = has_values
            && phrase.left() >= body.start
            && value_area.contains(&phrase.centre())
            && phrase.left() >= value_area.start;
        if is_value {
            values.push(phrase);
            continue;
        }
        let is_trailing = phrase.left() >= body.end;
        let edges = columns
            .leading
            .iter()
            .copied()
            .chain([body.end, columns.right]);
        let text_end = if has_values && value_area.start > body.start {
            value_area.start
        } else {
            body.end
        };
        let start = edges
            .clone()
            .take_while(|&edge| edge <= phrase.left())
            .last()
            .unwrap_or(columns.leading[0]);
        let end = match edges
            .clone()
            .find(|&edge| edge >= phrase.rect().right() as f32)
        {
            _ if is_trailing => columns.right,
            Some(edge) if edge <= body.start => edge,
            _ => text_end,
        };
        match pieces.last_mut() {
            Some(last) if start < last.extent.end => {
                last.extent.end = last.extent.end.max(end);
                last.lines[0].extend(phrase.0);
            }
            _ => pieces.push(piece(start..end, false, phrase.0)),
        }
    }
    pieces.extend(value_pieces(values, columns));
    pieces.sort_by(|a, b| a.extent.start.total_cmp(&b.extent.start));
    pieces
}

/// Values that are centred over all columns span them. Otherwise an empty column stays empty.
fn value_pieces(values: Vec<Phrase>, columns: &Columns) -> Vec<Piece> {
    let edges = &columns.values;
    if let Some(spans) = columns.spans(&values) {
        let spanning = |(phrase, span): (Phrase, Range<usize>)| {
            piece(edges[span.start]..edges[span.end], true, phrase.0)
        };
        return values.into_iter().zip(spans).map(spanning).collect();
    }
    let mut pieces: Vec<Piece> = Vec::new();
    for word in values.into_iter().flat_map(|phrase| phrase.0) {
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

/// Whether a line only holds text that was wrapped from the row above.
fn continues(pieces: &[Piece], above: &[Piece], columns: &Columns) -> bool {
    let wraps = |piece: &Piece| {
        let mut cells = above
            .iter()
            .filter(|cell| cell.extent.contains(&piece.extent.start));
        cells.any(|cell| {
            let last = cell.lines.last().and_then(|line| line.last());
            let is_unfinished = last.is_some_and(|word| {
                word.text.ends_with(',')
                    || word.rect.right() as f32
                        > cell.extent.start + 0.65 * (cell.extent.end - cell.extent.start)
            });
            cell.is_value == piece.is_value
                && cell.extent.start >= columns.body.start
                && (!piece.is_value || is_unfinished)
        })
    };
    pieces.iter().all(wraps)
}

fn merge(pieces: Vec<Piece>, above: &mut [Piece]) {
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
fn cells(pieces: Vec<Piece>, columns: &Columns, page: &Straightener) -> Vec<Draft> {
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

    let cell = |extent: Range<f32>, lines: Vec<Vec<Word>>| {
        let (x, right) = (extent.start as u32, extent.end as u32);
        let rect = Rect {
            x,
            width: right.saturating_sub(x),
            ..band
        };
        Draft::new(
            rect,
            (0..=u16::MAX).chain(std::iter::repeat(u16::MAX)).zip(lines),
            page,
        )
    };
    let (mut cells, mut reached) = (Vec::new(), columns.leading[0]);
    let fill_up_to = |end: f32, reached: &mut f32, cells: &mut Vec<Draft>| {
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
