//! What the learner asks of a general OCR engine.

use image::GrayImage;

/// Reads single lines. Its answer depends on the image alone.
pub trait Engine: Sync {
    fn read(&self, line: &GrayImage) -> Result<Vec<Symbol>, String>;
    /// Whether its language has the word.
    fn knows(&self, word: &str) -> bool;
}

/// One character as an engine read it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Symbol {
    pub letter: char,
    /// Roughly where it stands, in pixels of the line's image.
    pub left: f32,
    pub right: f32,
    /// From 0 to 1.
    pub confidence: f32,
    pub starts_word: bool,
}
