//! Cuts a page's lines into glyphs: the ink that one strike of a key left.

use std::ops::Range;

use rayon::prelude::*;

use super::Page;
use super::baseline::Heights;
use super::patch::Patch;
use super::pitch::pitches;
use super::strip::{PITCH, Strip};

/// Ink below this share of a normal stroke's is show-through or a smudge.
const FAINTEST: f32 = 0.3;
/// A glyph's box holds the pixels with this share of its darkest ink.
const SOLID: f32 = 0.35;
/// Lower glyphs, in heights of an `x`, are punctuation or dirt.
const LOWEST_LETTER: f32 = 0.87;
/// So are glyphs that fit this width and height, in capitals: commas and apostrophes.
const STROKE: (f32, f32) = (0.42, 0.75);
/// The height of an `x` in any typeface, in capitals.
const X_HEIGHTS: (f32, f32) = (0.6, 0.76);
/// Loose ink that begins below or ends above these heights, in capitals, is another line's.
const BODY: Range<f32> = -0.1..1.3;
/// A line higher than this, in pitches, is no line of type.
const HIGHEST_LINE: f32 = 5.0;
/// A stroke that fades out ends at this share of the darkest ink.
const TRACE: f32 = 0.1;
/// The tallest glyph, in capitals.
const TALLEST: f32 = 1.6;

pub struct Glyph {
    /// The position of the carriage in the strip.
    pub cell: Range<usize>,
    /// The box of its ink.
    pub columns: Range<usize>,
    pub rows: Range<usize>,
    /// The height of a capital on its page, in pixels of the strip.
    pub capital: f32,
    /// A row of the strip. A line of marks alone has none.
    pub baseline: Option<f32>,
    pub starts_word: bool,
    /// It is too small for a letter.
    pub is_mark: bool,
}

impl Glyph {
    pub fn height(&self) -> f32 {
        self.rows.len() as f32 / self.capital
    }

    pub fn width(&self) -> f32 {
        self.columns.len() as f32 / self.capital
    }

    fn is_small(&self, x_height: f32) -> bool {
        self.height() < LOWEST_LETTER * x_height
            || self.width() < STROKE.0 && self.height() < STROKE.1
    }

    /// How high its foot and its head are above the baseline, in capitals.
    pub fn heights(&self) -> Option<(f32, f32)> {
        let above = |row: usize| Some((self.baseline? - row as f32) / self.capital);
        above(self.rows.end).zip(above(self.rows.start))
    }

    /// The rows of its ink, with the soft edge and with strokes that fade out.
    pub fn soft_rows(&self, strip: &Strip) -> Range<usize> {
        let darkest = |y: usize| strip.row(y, &self.cell).iter().copied().fold(0, u8::max);
        let trace = (TRACE * f32::from(self.rows.clone().map(darkest).fold(0, u8::max))) as u8;
        let room = (TALLEST * self.capital) as usize;
        let room = room.saturating_sub(self.rows.len());
        let fading = |rows: &mut dyn Iterator<Item = usize>| {
            rows.take(room).take_while(|y| darkest(*y) > trace).count() + 1
        };
        let above = fading(&mut (0..self.rows.start).rev());
        let below = fading(&mut (self.rows.end..strip.height));
        self.rows.start.saturating_sub(above)..(self.rows.end + below).min(strip.height)
    }

    pub fn patch(&self, strip: &Strip) -> Patch {
        Patch::new(strip, &self.cell, &self.soft_rows(strip))
    }
}

/// A line at a fixed pitch.
pub struct TypedLine {
    pub strip: Strip,
    pub glyphs: Vec<Glyph>,
}

/// Each line of each page, if it is typed.
pub fn cut_pages(pages: &[Page]) -> Vec<Vec<Option<TypedLine>>> {
    let pages = pages.par_iter().zip(pitches(pages));
    pages
        .map(|(page, pitches)| cut_page(page, &pitches))
        .collect()
}

fn cut_page(page: &Page, pitches: &[Option<f32>]) -> Vec<Option<TypedLine>> {
    let strips: Vec<_> = (page.lines.iter().zip(pitches))
        .map(|(line, pitch)| {
            let pitch = (*pitch)?;
            (line.height() as f32 <= HIGHEST_LINE * pitch).then(|| Strip::new(line, pitch))
        })
        .collect();
    let darkest = strips
        .iter()
        .flatten()
        .map(|strip| strip.darkest(&(0..strip.width)));
    let dark = quantile(darkest.map(f32::from), 0.5).unwrap_or(255.0) as u8;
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
    // Capitals, digits and letters with a stem are a third of any text.
    let capital = quantile(heights.clone(), 0.8).unwrap_or(PITCH as f32);
    let x_height =
        (quantile(heights, 0.25).unwrap_or(0.0) / capital).clamp(X_HEIGHTS.0, X_HEIGHTS.1);
    for (line, pieces) in lines.iter_mut().flatten() {
        line.glyphs
            .iter_mut()
            .for_each(|glyph| glyph.capital = capital);
        line.place(x_height);
        assemble(line, pieces);
        line.place(x_height);
    }
    lines.into_iter().map(|line| Some(line?.0)).collect()
}

/// The value that this share of the values lies below.
pub fn quantile(values: impl Iterator<Item = f32>, share: f32) -> Option<f32> {
    let mut values: Vec<f32> = values.collect();
    let at = (values.len().checked_sub(1)? as f32 * share).round() as usize;
    Some(*values.select_nth_unstable_by(at, f32::total_cmp).1)
}

/// Ink in one cell between two blank rows.
#[derive(Clone)]
struct Piece {
    columns: Range<usize>,
    rows: Range<usize>,
    pixels: usize,
}

/// Each glyph is as yet only the largest of its pieces.
fn cut_line(strip: Strip, dark: u8) -> (TypedLine, Vec<Vec<Piece>>) {
    let (mut glyphs, mut all_pieces) = (Vec::new(), Vec::new());
    let mut starts_word = true;
    for cell in strip.cut(dark) {
        let pieces = pieces(&strip, &cell, dark);
        let Some(main) = pieces.iter().max_by_key(|piece| piece.pixels).cloned() else {
            starts_word = true;
            continue;
        };
        glyphs.push(Glyph {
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

fn pieces(strip: &Strip, cell: &Range<usize>, dark: u8) -> Vec<Piece> {
    // The edge of a cell may hold a neighbour's serif.
    let darkest = f32::from(strip.darkest(&(cell.start + 2..cell.end - 2)));
    let mut pieces: Vec<Piece> = Vec::new();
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
            _ => pieces.push(Piece {
                columns,
                rows: y..y + 1,
                pixels,
            }),
        }
    }
    pieces
}

/// Gives each glyph the loose pieces that belong to this line, and drops those that have none.
fn assemble(line: &mut TypedLine, pieces: &[Vec<Piece>]) {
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
