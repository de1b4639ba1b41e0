//! A glyph is the ink that one strike of a key left.

use std::ops::Range;

use super::strip::Strip;

/// Lower glyphs, in heights of an `x`, are punctuation or dirt.
const LOWEST_LETTER: f32 = 0.87;
/// So are glyphs that fit this width and height, in capitals: commas and apostrophes.
const STROKE: (f32, f32) = (0.42, 0.75);
/// A stroke that fades out ends at this share of the darkest ink.
const TRACE: f32 = 0.1;
/// The tallest glyph, in capitals.
pub const TALLEST: f32 = 1.6;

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
    /// It is so pale that it may be the back of the sheet.
    pub is_faint: bool,
}

impl Glyph {
    pub fn height(&self) -> f32 {
        self.rows.len() as f32 / self.capital
    }

    pub fn width(&self) -> f32 {
        self.columns.len() as f32 / self.capital
    }

    pub fn is_small(&self, x_height: f32) -> bool {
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
}

/// A line at a fixed pitch.
pub struct TypedLine {
    pub strip: Strip,
    pub glyphs: Vec<Glyph>,
}
