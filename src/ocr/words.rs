//! Writes out what the learner read.

use super::Word;
use super::baseline::Level;
use super::evidence::DIRT;
use super::learner::{Learner, TypedWord};
use super::spelling::{Letter, plain};

/// A word that is only dirt has no text.
pub fn word(learner: &Learner, typed: &TypedWord) -> Word {
    let mut texts: Vec<(String, f32)> = Vec::new();
    for reading in &typed.readings {
        let text = marked_up(&reading.letters);
        match texts.iter_mut().find(|known| known.0 == text) {
            Some(known) => known.1 += reading.chance,
            None => texts.push((text, reading.chance)),
        }
    }
    texts.sort_by(|a, b| b.1.total_cmp(&a.1));
    let shown = learner.shown(typed);
    let (left, right) = (&shown.glyphs[0], &shown.glyphs[shown.glyphs.len() - 1]);
    let mut texts = texts.into_iter();
    let (text, confidence) = texts.next().unwrap_or_default();
    Word {
        text,
        columns: shown.strip.source_column(left.columns.start)
            ..shown.strip.source_column(right.columns.end),
        confidence,
        alternatives: texts.collect(),
    }
}

fn marked_up(letters: &[Letter]) -> String {
    let runs = letters
        .chunk_by(|a, b| a.level == b.level)
        .map(|run| match run[0].level {
            Level::Normal => plain(run),
            Level::Raised => format!("^{}", plain(run)),
            Level::Lowered => format!("<sub>{}</sub>", plain(run)),
        });
    let text: String = runs.collect();
    text.split(DIRT)
        .filter(|part| !part.is_empty())
        .collect::<Vec<_>>()
        .join(" ")
}
