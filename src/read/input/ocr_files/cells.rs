//! From the blocks of a page to rows of cells.

use std::collections::BTreeMap;

use super::draft::CellDraft;
use super::parsed::{GridSpan, OcrBlock, OcrPage};
use super::straighten::Straightener;
use super::{grid, ruled};
use crate::domain::origin::Rect;
use crate::domain::sheet::GridLines;
use crate::domain::statistics::median;

/// Blocks that cover this share of their table are its cells, and not just boxes around its text.
const TILED: f64 = 0.85;

type CellRows = Vec<Vec<CellDraft>>;

pub fn rows(ocr_page: &OcrPage, page: &Straightener) -> CellRows {
    let mut ours = BTreeMap::<usize, Vec<CellDraft>>::new();
    let mut tables = BTreeMap::<usize, Vec<&OcrBlock>>::new();
    let mut loose = Vec::new();
    for block in &ocr_page.blocks {
        match (block.place, block.table) {
            (Some(place), _) => {
                let mut cell = draft(block, page);
                (cell.row, cell.left, cell.right) = (Some(place.row), place.left, place.right);
                ours.entry(place.row).or_default().push(cell);
            }
            (None, Some(table)) => tables.entry(table).or_default().push(block),
            (None, None) => loose.push(block),
        }
    }
    let mut parts: Vec<CellRows> = vec![ours.into_values().collect()];
    for blocks in tables.into_values() {
        match slots(&blocks, page) {
            Some(slots) => parts.push(table(&blocks, &slots, page)),
            None => loose.extend(blocks),
        }
    }
    let has_words = |block: &OcrBlock| block.lines.iter().any(|line| !line.pieces.is_empty());
    loose.retain(|block| has_words(block) || !block.readings.is_empty());
    let paragraph = |block: &&OcrBlock| vec![draft(block, page)];
    let lines = loose.iter().flat_map(|block| &block.lines);
    let words: Vec<_> = lines.flat_map(|line| page.words(line)).collect();
    let rules = ocr_page.rules.iter().flatten();
    let rules = Vec::from_iter(rules.filter_map(|rule| page.rect(rule)));
    // Without vertical rules the finder of scans misses centred values and lists that nearly touch.
    let has_walls = rules.iter().any(|rule| rule.height > rule.width);
    let unruled = (!has_walls)
        .then(|| grid::rows(words.clone(), page))
        .flatten();
    let has_no_paragraphs = ocr_page.rules.is_some();
    let rest =
        match unruled.or_else(|| has_no_paragraphs.then(|| ruled::rows(&words, &rules, page))?) {
            Some(rows) => {
                let wordless = loose.iter().filter(|block| !has_words(block));
                parts.extend(wordless.map(|block| vec![paragraph(block)]));
                rows
            }
            None => loose.iter().map(paragraph).collect(),
        };
    parts.sort_by_key(|rows| rows.first().map(|row| top(row)));
    interleave(parts.into_iter().flatten(), rest)
}

fn top(row: &[CellDraft]) -> Option<u32> {
    row.iter().map(|cell| cell.rect.y).min()
}

/// Merges from top to bottom, and keeps the order within each.
fn interleave(tables: impl Iterator<Item = Vec<CellDraft>>, rest: CellRows) -> CellRows {
    let (mut rows, mut rest) = (Vec::new(), rest.into_iter().peekable());
    for row in tables {
        rows.extend(std::iter::from_fn(|| {
            rest.next_if(|other| top(other) < top(&row))
        }));
        rows.push(row);
    }
    rows.extend(rest);
    rows
}

fn rect(block: &OcrBlock, page: &Straightener) -> Rect {
    let pieces = block.lines.iter().flat_map(|line| &line.pieces);
    let around_text = || {
        pieces
            .filter_map(|piece| page.rect(&piece.outline))
            .reduce(Rect::union)
    };
    page.rect(&block.outline)
        .or_else(around_text)
        .unwrap_or_default()
}

fn draft(block: &OcrBlock, page: &Straightener) -> CellDraft {
    let lines = (0..=u16::MAX)
        .chain(std::iter::repeat(u16::MAX))
        .zip(&block.lines);
    let lines = lines.map(|(nth, line)| (line.number.unwrap_or(nth), page.words(line)));
    let mut draft = CellDraft::new(rect(block, page), lines, page);
    draft.readings.clone_from(&block.readings);
    draft
}

/// As the file states them, or else from where the blocks stand, if they are cells at all.
fn slots(blocks: &[&OcrBlock], page: &Straightener) -> Option<Vec<GridSpan>> {
    if let Some(stated) = blocks.iter().map(|block| block.slot.clone()).collect() {
        return Some(stated);
    }
    let rects: Vec<Rect> = blocks.iter().map(|block| rect(block, page)).collect();
    let area = |rect: &Rect| f64::from(rect.width) * f64::from(rect.height);
    let whole = rects.iter().copied().reduce(Rect::union)?;
    if rects.len() < 2 || rects.iter().map(area).sum::<f64>() <= TILED * area(&whole) {
        return None;
    }
    let (across, down) = (
        |rect: &Rect| (rect.x, rect.right()),
        |rect: &Rect| (rect.y, rect.bottom()),
    );
    let (columns, rows) = (
        GridLines::of(rects.iter().map(across)),
        GridLines::of(rects.iter().map(down)),
    );
    Some(
        rects
            .iter()
            .map(|rect| GridSpan {
                rows: rows.span(down(rect)),
                columns: columns.span(across(rect)),
            })
            .collect(),
    )
}

/// A cell that spans rows has its text in the first, and is empty in the others.
fn table(blocks: &[&OcrBlock], slots: &[GridSpan], page: &Straightener) -> CellRows {
    /// No cell is taller than so many rows.
    const TALLEST: usize = 100;
    let cells: Vec<_> = blocks.iter().map(|block| draft(block, page)).collect();
    let mut sides = BTreeMap::<usize, Vec<u32>>::new();
    for (cell, slot) in cells.iter().zip(slots) {
        sides.entry(slot.columns.start).or_default().push(cell.left);
        sides.entry(slot.columns.end).or_default().push(cell.right);
    }
    let edge = |column| {
        sides
            .get(&column)
            .and_then(|sides| median(sides.iter().copied()))
            .unwrap_or_default()
    };

    let mut rows: BTreeMap<usize, Vec<CellDraft>> = slots
        .iter()
        .map(|slot| (slot.rows.start, Vec::new()))
        .collect();
    for (cell, slot) in cells.into_iter().zip(slots) {
        let (rect, mut with_text) = (cell.rect, Some(cell));
        for (_, row) in rows.range_mut(slot.rows.clone()).take(TALLEST) {
            let mut cell = with_text
                .take()
                .unwrap_or_else(|| CellDraft::new(rect, [], page));
            cell.left = edge(slot.columns.start);
            cell.right = edge(slot.columns.end).max(cell.left);
            row.push(cell);
        }
    }
    rows.values_mut()
        .for_each(|row| row.sort_by_key(|cell| cell.left));
    rows.into_values().collect()
}
