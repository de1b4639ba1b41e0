//! Reads a line with the engine alone: print, handwriting, or type that could not be learned.

use image::{GrayImage, imageops};

use super::{Engine, PageLines, ReadWord};

/// The paper around a line, in type heights, and the least height of a line with it.
const MARGIN: f32 = 0.2;
const LEAST_HEIGHT: f32 = 1.7;
/// A page is upright if the dictionary has this share of its first longer words.
const TELLING_WORD: usize = 4;
const WORDS_TRIED: usize = 40;
const LEAST_KNOWN: f32 = 0.25;
/// Otherwise its longest lines are read both ways.
const LINES_TRIED: usize = 3;
const LEAST_CLEAR_LETTERS: f32 = 8.0;

pub fn read_line(
    line: &GrayImage,
    type_height: f32,
    engine: &dyn Engine,
) -> Result<Vec<ReadWord>, String> {
    let margin = (MARGIN * type_height).ceil() as u32;
    let (width, height) = line.dimensions();
    let padded = (height + 2 * margin).max((LEAST_HEIGHT * type_height) as u32);
    let mut image = GrayImage::from_pixel(width + 4 * margin, padded, [255].into());
    imageops::replace(
        &mut image,
        line,
        (2 * margin).into(),
        ((padded - height) / 2).into(),
    );
    let column = |x: f32| (x as u32).saturating_sub(2 * margin).min(width);
    let symbols = engine.read(&image)?;
    let words = symbols
        .chunk_by(|_, next| !next.starts_word)
        .map(|word| ReadWord {
            text: word.iter().map(|symbol| symbol.letter).collect(),
            columns: column(word[0].left)..column(word[word.len() - 1].right),
            confidence: word.iter().map(|symbol| symbol.confidence).product(),
            alternatives: Vec::new(),
            glyphs: Vec::new(),
        });
    Ok(words.collect())
}

/// Whether a page makes more sense the other way up. `read` is what its lines were read as.
pub fn is_upside_down(
    page: &PageLines,
    read: &[Vec<ReadWord>],
    engine: &dyn Engine,
) -> Result<bool, String> {
    let words = read
        .iter()
        .flatten()
        .map(|word| word.text.trim_matches(|c: char| !c.is_alphabetic()));
    let long: Vec<_> = words
        .filter(|word| word.chars().count() >= TELLING_WORD)
        .take(WORDS_TRIED)
        .collect();
    let known = long
        .iter()
        .filter(|word| engine.knows(&word.to_lowercase()))
        .count();
    if known as f32 > LEAST_KNOWN * long.len() as f32 {
        return Ok(false);
    }
    let mut lines: Vec<_> = page.lines.iter().collect();
    lines.sort_by_key(|line| std::cmp::Reverse(line.width()));
    let lines: Vec<GrayImage> = lines.into_iter().take(LINES_TRIED).cloned().collect();
    let turned: Vec<GrayImage> = lines.iter().map(imageops::rotate180).collect();
    let clarity = |lines: &[GrayImage]| Clarity::of(lines, page.type_height, engine);
    Ok(clarity(&turned)?.beats(clarity(&lines)?))
}

/// How many letters of some lines the engine is sure of.
#[derive(Clone, Copy)]
pub struct Clarity(f32);

impl Clarity {
    pub fn of(lines: &[GrayImage], type_height: f32, engine: &dyn Engine) -> Result<Self, String> {
        let mut letters = 0.0;
        for line in lines {
            for word in read_line(line, type_height, engine)? {
                letters += word.confidence * word.text.chars().count() as f32;
            }
        }
        Ok(Self(letters))
    }

    /// Whether the same lines clearly read better this way than the other.
    pub fn beats(self, other: Self) -> bool {
        self.0 > 2.0 * other.0 + LEAST_CLEAR_LETTERS
    }
}
