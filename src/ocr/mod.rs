//! Reads lines of type.

mod engine;
mod tesseract;

use std::ops::Range;

use image::{GrayImage, Luma, imageops};

pub use engine::Engine;
pub use tesseract::Tesseract;

/// The picture of one line: dark type on white, cut tightly.
pub struct Line {
    pub image: GrayImage,
    /// The height of a capital on its page, in pixels.
    pub type_height: f32,
}

/// One word as it was read.
#[derive(Clone, Debug, PartialEq)]
pub struct Word {
    pub text: String,
    /// In pixels of the line's image.
    pub columns: Range<u32>,
    /// The chance that the text is exactly right.
    pub confidence: f32,
    /// Other texts that the image supports, with their chances.
    pub alternatives: Vec<(String, f32)>,
}

pub fn read_line(line: &Line, engine: &dyn Engine) -> Result<Vec<Word>, String> {
    let margin = (line.type_height * 0.3) as u32;
    let (width, height) = line.image.dimensions();
    let height_with_margin = height.max(line.type_height as u32) + 2 * margin;
    let mut image = GrayImage::from_pixel(width + 2 * margin, height_with_margin, Luma([255]));
    let top = (height_with_margin - height) / 2;
    imageops::replace(&mut image, &line.image, margin.into(), top.into());
    let column = |x: f32| (x as u32).saturating_sub(margin).min(width);
    let symbols = engine.read(&image)?;
    let words = symbols.chunk_by(|_, next| !next.starts_word);
    Ok(words
        .map(|word| Word {
            text: word.iter().map(|symbol| symbol.letter).collect(),
            columns: column(word[0].left)..column(word[word.len() - 1].right),
            confidence: word.iter().map(|symbol| symbol.confidence).product(),
            alternatives: Vec::new(),
        })
        .collect())
}
