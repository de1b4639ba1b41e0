//! Reads a line with the engine alone: print, handwriting, or type that could not be learned.

use image::{GrayImage, imageops};

use super::{Engine, Word};

/// The paper around a line, in type heights, and the least height of a line with it.
const MARGIN: f32 = 0.2;
const LEAST_HEIGHT: f32 = 1.7;

pub fn read_line(
    line: &GrayImage,
    type_height: f32,
    engine: &dyn Engine,
) -> Result<Vec<Word>, String> {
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
        .map(|word| Word {
            text: word.iter().map(|symbol| symbol.letter).collect(),
            columns: column(word[0].left)..column(word[word.len() - 1].right),
            confidence: word.iter().map(|symbol| symbol.confidence).product(),
            alternatives: Vec::new(),
        });
    Ok(words.collect())
}
