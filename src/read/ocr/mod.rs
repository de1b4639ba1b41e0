//! Reads lines of type: by the shapes of the document's own letters where it is typewritten, and
//! with a general engine where it is not. `docs/reading.md` explains the method.

mod alphabet;
mod baseline;
mod columns;
mod decode;
mod engine;
mod evidence;
mod features;
mod glyph;
mod glyph_set;
mod labels;
mod learner;
mod network;
mod opinion;
mod pitch;
mod plain;
mod query;
mod segmentation;
mod shapes;
mod spelling;
mod strip;
mod tally;
mod tesseract;
#[cfg(test)]
mod tests;
mod word_selection;
mod words;

use std::collections::BTreeMap;
use std::ops::Range;

use image::GrayImage;
use rayon::prelude::*;

use crate::domain::origin::Glyphs;
use crate::domain::styled::Level;
pub use engine::Engine;
use glyph_set::PageLine;
use learner::Learner;
pub use plain::{Clarity, is_upside_down};
pub use shapes::MOST_SHAPES;
use spelling::Speller;
pub use tesseract::Tesseract;
use word_selection::Round;

/// The lines of one sheet.
pub struct PageLines {
    /// Dark type on white, cut tightly.
    pub lines: Vec<GrayImage>,
    /// For each line in a table, a number for its column that no other column of the sheet has.
    pub columns: Vec<Option<usize>>,
    /// The height of a capital, in pixels.
    pub type_height: f32,
}

/// One word as it was read.
#[derive(Clone, Debug, PartialEq)]
pub struct ReadWord {
    /// Marked up as a cell's text is. Empty for what is probably dirt.
    pub text: String,
    /// In pixels of the line's image.
    pub columns: Range<u32>,
    /// The chance that the text is exactly right.
    pub confidence: f32,
    /// Other texts that the image supports, with their chances.
    pub alternatives: Vec<(String, f32)>,
    /// Of its numbers and capitals. Shapes count from 0, and stay below [`MOST_SHAPES`].
    pub glyphs: Vec<Glyphs>,
}

/// What is known of the text before it is read.
pub trait Grammar: Sync {
    /// In lower case.
    fn vocabulary(&self) -> Vec<&'static str>;
    /// The share of all tokens (runs of letters and digits) that are this one, by its form.
    fn chance(&self, token: &str, level: Level) -> f32;
    /// The factor by which a whole word is likelier than the chances of its tokens say.
    fn suits(&self, word: &str) -> f32;
    /// Given the text of each line of all pages, the lines whose text follows from other lines.
    fn expected(&self, lines: &[String]) -> Vec<(usize, String)>;
}

/// The words of each line of all pages, which are learned together.
pub fn read(
    pages: &[PageLines],
    engine: &dyn Engine,
    grammar: Option<&dyn Grammar>,
) -> Result<Vec<Vec<ReadWord>>, String> {
    let cut = segmentation::cut_pages(pages);
    let mut columns = BTreeMap::new();
    let lines = cut.into_iter().enumerate().flat_map(|(page, lines)| {
        (lines.into_iter().enumerate()).map(move |(at, line)| (page, at, line))
    });
    let cut = lines.map(|(page, at, line)| {
        let next = columns.len();
        let column = pages[page].columns.get(at).copied().flatten();
        Some(PageLine {
            page,
            column: column.map(|column| *columns.entry((page, column)).or_insert(next)),
            line: line?,
        })
    });
    let (numbers, typed): (Vec<_>, _) = cut
        .enumerate()
        .filter_map(|(at, line)| Some((at, line?)))
        .unzip();
    let images: Vec<_> = pages
        .iter()
        .flat_map(|page| page.lines.iter().map(move |line| (line, page)))
        .collect();
    let written = |learner: &Learner| {
        let mut lines = vec![Vec::new(); images.len()];
        for word in &learner.words {
            lines[numbers[word.line]].push(words::word(learner, word));
        }
        lines
    };
    let expected = |learner: &Learner| {
        let Some(grammar) = grammar else {
            return Vec::new();
        };
        let text = |line: &Vec<ReadWord>| line.iter().map(|word| word.text.as_str()).collect();
        let texts: Vec<_> = written(learner).iter().map(text).collect();
        let expected = grammar.expected(&texts).into_iter();
        expected
            .filter_map(|(line, text)| Some((numbers.binary_search(&line).ok()?, text)))
            .collect()
    };
    let mut learner = Learner::new(typed, Speller::new(engine, grammar));
    learner.read();
    learner.level();
    for round in [Round::Shapes, Round::Doubts] {
        learner.expect(&expected(&learner));
        learner.read();
        learner.ask(&word_selection::choose(&learner, round), engine)?;
    }
    learner.level();
    learner.read();
    learner.read();
    let lines = written(&learner);
    (lines.into_par_iter().zip(&images).enumerate())
        .map(
            |(at, (words, (image, page)))| match numbers.binary_search(&at) {
                Ok(_) => Ok(words),
                Err(_) => plain::read_line(image, page.type_height, engine),
            },
        )
        .collect()
}
