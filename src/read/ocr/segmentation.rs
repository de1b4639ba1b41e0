//! Cuts a page's lines into glyphs.

use std::ops::Range;

use rayon::prelude::*;

use super::PageLines;
use super::baseline::Heights;
use super::glyph::{Glyph, TALLEST, TypedLine};
use super::opinion::{Opinion, opinions};
use super::pitch::{Pitch, pitches};
use super::strip::{PITCH, Strip};
use crate::domain::statistics::{median, ranked};

/// Ink below this share of a normal stroke's is show-through or a smudge.
const FAINTEST: f32 = 0.15;
/// Below this share it may still be.
const FAINT: f32 = 0.3;
/// A glyph's box holds the pixels with this share of its darkest ink.
const SOLID: f32 = 0.35;
/// The height of an `x` in any typeface, in capitals.
const X_HEIGHTS: (f32, f32) = (0.6, 0.76);
/// Loose ink that begins below or ends above these heights, in capitals, is another line's.
const BODY: Range<f32> = -0.1..1.3;
/// A line higher than this, in pitches, is no line of type.
const HIGHEST_LINE: f32 = 5.0;
/// A guessed pitch suits a line whose letters are on average this clear to the network.
const LEAST_CLARITY: f32 = 0.8;

/// Each line of each page, if it is typed.
pub fn cut_pages(pages: &[PageLines]) -> Vec<Vec<Option<TypedLine>>> {
    let pages = pages.par_iter().zip(pitches(pages));
    pages
        .map(|(page, pitches)| cut_page(page, &pitches))
        .collect()
}

fn cut_page(page: &PageLines, pitches: &[Option<Pitch>]) -> Vec<Option<TypedLine>> {
    let strips: Vec<_> = (page.lines.iter().zip(pitches))
        .map(|(line, pitch)| {
            let (Pitch::Measured(pitch) | Pitch::Guessed(pitch)) = (*pitch)?;
            (line.height() as f32 <= HIGHEST_LINE * pitch).then(|| Strip::new(line, pitch))
        })
        .collect();
    let darkest = strips
        .iter()
        .flatten()
        .map(|strip| strip.darkest(&(0..strip.width)));
    let dark = median(darkest.map(f32::from)).unwrap_or(255.0) as u8;
    let mut lines: Vec<_> = strips
        .into_iter()
        .map(|strip| Some(cut_line(strip?, dark)))
        .collect();
    // Ditto marks stand alone, so only words tell the size of the type.
    let glyphs = lines
        .iter()
        .flatten()
        .flat_map(|(line, _)| line.glyphs.array_windows());
    let heights = glyphs
        .filter(|[_, next]| !next.starts_word)
        .map(|[glyph, _]| glyph.rows.len() as f32);
    let heights = heights.filter(|height| *height > PITCH as f32 / 2.0);
    let height_at = |share: f32| {
        ranked(heights.clone(), |count| {
            ((count - 1) as f32 * share).round() as usize
        })
    };
    // Capitals, digits and letters with a stem are a third of any text.
    let capital = height_at(0.8).unwrap_or(PITCH as f32);
    let x_height = (height_at(0.25).unwrap_or(0.0) / capital).clamp(X_HEIGHTS.0, X_HEIGHTS.1);
    for (line, pieces) in lines.iter_mut().flatten() {
        line.glyphs
            .iter_mut()
            .for_each(|glyph| glyph.capital = capital);
        line.place(x_height);
        assemble(line, pieces);
        line.place(x_height);
    }
    let lines = lines.into_iter().map(|line| Some(line?.0));
    without_wrong_guesses(lines.collect(), pitches)
}

/// A guess stands if it suits most of its lines, and then only for those.
fn without_wrong_guesses(
    mut lines: Vec<Option<TypedLine>>,
    pitches: &[Option<Pitch>],
) -> Vec<Option<TypedLine>> {
    let guessed = (lines.iter_mut().zip(pitches))
        .filter(|(_, pitch)| matches!(pitch, Some(Pitch::Guessed(_))))
        .map(|(line, _)| (line.as_ref().is_some_and(is_clear), line));
    let guessed: Vec<_> = guessed.collect();
    let is_typed = 2 * guessed.iter().filter(|line| line.0).count() > guessed.len();
    for (is_clear, line) in guessed {
        line.take_if(|_| !(is_typed && is_clear));
    }
    lines
}

fn is_clear(line: &TypedLine) -> bool {
    let glyphs: Vec<_> = line.glyphs.iter().map(|it| (&line.strip, it)).collect();
    let clarity: f32 = opinions(&glyphs).0.iter().map(Opinion::clarity).sum();
    clarity > LEAST_CLARITY * glyphs.len() as f32
}

/// Ink in one cell between two blank rows.
#[derive(Clone)]
struct Fragment {
    columns: Range<usize>,
    rows: Range<usize>,
    pixels: usize,
}

/// Each glyph is as yet only the largest of its pieces.
fn cut_line(strip: Strip, dark: u8) -> (TypedLine, Vec<Vec<Fragment>>) {
    let (mut glyphs, mut all_pieces) = (Vec::new(), Vec::new());
    let mut starts_word = true;
    for cell in strip.cut(dark) {
        let pieces = pieces(&strip, &cell, dark);
        let Some(main) = pieces.iter().max_by_key(|piece| piece.pixels).cloned() else {
            starts_word = true;
            continue;
        };
        glyphs.push(Glyph {
            is_faint: f32::from(strip.darkest(&inner(&cell))) <= FAINT * f32::from(dark),
            cell,
            columns: main.columns,
            rows: main.rows,
            capital: PITCH as f32,
            baseline: None,
            is_mark: false,
            starts_word: std::mem::take(&mut starts_word),
        });
        all_pieces.push(pieces);
    }
    (TypedLine { strip, glyphs }, all_pieces)
}

/// The edge of a cell may hold a neighbour's serif.
fn inner(cell: &Range<usize>) -> Range<usize> {
    cell.start + 2..cell.end - 2
}

fn pieces(strip: &Strip, cell: &Range<usize>, dark: u8) -> Vec<Fragment> {
    let darkest = f32::from(strip.darkest(&inner(cell)));
    let mut pieces: Vec<Fragment> = Vec::new();
    if darkest <= FAINTEST * f32::from(dark) {
        return pieces;
    }
    let solid = |ink: &u8| *ink > (SOLID * darkest) as u8;
    for y in 0..strip.height {
        let row = strip.row(y, cell);
        let Some((first, last)) = row.iter().position(solid).zip(row.iter().rposition(solid))
        else {
            continue;
        };
        let columns = cell.start + first..cell.start + last + 1;
        let pixels = row.iter().filter(|ink| solid(ink)).count();
        match pieces.last_mut() {
            Some(piece) if piece.rows.end == y => {
                piece.rows.end += 1;
                piece.columns = hull(&piece.columns, &columns);
                piece.pixels += pixels;
            }
            _ => pieces.push(Fragment {
                columns,
                rows: y..y + 1,
                pixels,
            }),
        }
    }
    pieces
}

/// Gives each glyph the loose pieces that belong to this line, and drops those that have none.
fn assemble(line: &mut TypedLine, pieces: &[Vec<Fragment>]) {
    let (mut pieces, mut after_gap) = (pieces.iter(), false);
    line.glyphs.retain_mut(|glyph| {
        let (capital, baseline) = (glyph.capital, glyph.baseline);
        let height = |row: usize| baseline.map(|baseline| (baseline - row as f32) / capital);
        let on_line = pieces.next().into_iter().flatten().filter(|piece| {
            piece.rows.len() as f32 > X_HEIGHTS.0 * capital
                || height(piece.rows.start).is_none_or(|head| head > BODY.start)
                    && height(piece.rows.end).is_none_or(|foot| foot < BODY.end)
        });
        let Some(main) = on_line.clone().max_by_key(|piece| piece.pixels) else {
            after_gap = true;
            return false;
        };
        glyph.starts_word |= std::mem::take(&mut after_gap);
        (glyph.rows, glyph.columns) = (main.rows.clone(), main.columns.clone());
        for piece in
            on_line.filter(|piece| hull(&main.rows, &piece.rows).len() as f32 <= TALLEST * capital)
        {
            glyph.rows = hull(&glyph.rows, &piece.rows);
            glyph.columns = hull(&glyph.columns, &piece.columns);
        }
        true
    });
}

impl TypedLine {
    fn place(&mut self, x_height: f32) {
        for glyph in &mut self.glyphs {
            glyph.is_mark = glyph.is_small(x_height);
        }
        Heights::default().set_baselines(&mut self.glyphs, &[]);
    }
}

fn hull(a: &Range<usize>, b: &Range<usize>) -> Range<usize> {
    a.start.min(b.start)..a.end.max(b.end)
}
