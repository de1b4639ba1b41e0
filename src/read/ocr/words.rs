//! Writes out what the learner read.

use super::ReadWord;
use super::evidence::DIRT;
use super::learner::{Learner, TypedWord};
use super::query::EngineAnswer;
use super::spelling::{Character, is_code, plain, tokens};
use crate::domain::origin::{Glyphs, ShapeNo};
use crate::domain::styled::TextStyle;

/// How far the engine is trusted with a word in unknown type.
const FOREIGN: f32 = 0.9;

/// A word that is only dirt has no text.
pub fn word(learner: &Learner, typed: &TypedWord) -> ReadWord {
    let mut texts: Vec<(String, f32)> = Vec::new();
    for reading in &typed.readings {
        let text = marked_up(&reading.letters);
        match texts.iter_mut().find(|known| known.0 == text) {
            Some(known) => known.1 += reading.chance,
            None => texts.push((text, reading.chance)),
        }
    }
    // Print or handwriting was cut where it has no gaps, so only the engine's reading makes sense.
    if let Some(answer) = typed
        .answer
        .as_ref()
        .filter(|answer| is_foreign(learner, typed, answer))
    {
        let own = texts
            .iter()
            .find(|own| own.0 == answer.text)
            .map_or(0.0, |own| own.1);
        texts = vec![(answer.text.clone(), own.max(FOREIGN * answer.chance))];
    }
    texts.sort_by(|a, b| b.1.total_cmp(&a.1));
    let shown = learner.shown(typed);
    let (left, right) = (&shown.glyphs[0], &shown.glyphs[shown.glyphs.len() - 1]);
    let mut texts = texts.into_iter();
    let (text, confidence) = texts.next().unwrap_or_default();
    ReadWord {
        text,
        columns: shown.strip.source_column(left.columns.start)
            ..shown.strip.source_column(right.columns.end),
        confidence,
        alternatives: texts.collect(),
        glyphs: glyphs(learner, typed),
    }
}

fn glyphs(learner: &Learner, typed: &TypedWord) -> Vec<Glyphs> {
    let mut homes = &learner.glyph_set.shapes.homes[typed.glyphs.clone()];
    let codes = tokens(&typed.readings[0].letters).filter_map(|token| {
        let own = homes.split_off(..token.len())?;
        is_code(token).then(|| Glyphs {
            text: plain(token),
            shapes: own.iter().map(|home| ShapeNo(*home as u32)).collect(),
        })
    });
    codes.collect()
}

fn is_foreign(learner: &Learner, typed: &TypedWord, answer: &EngineAnswer) -> bool {
    let strange = typed
        .glyphs
        .clone()
        .filter(|at| learner.glyph_set.is_strange(*at) && !learner.evidence[*at].opinion.is_clear())
        .count();
    let is_miscut = answer.text.chars().count() != typed.glyphs.len();
    let least = if is_miscut { 2 } else { 4 };
    !answer.text.is_empty() && strange >= least && 2 * strange >= typed.glyphs.len()
}

fn marked_up(letters: &[Character]) -> String {
    let runs = letters.chunk_by(|a, b| a.level == b.level).map(|run| {
        let level = run[0].level;
        TextStyle {
            level,
            ..TextStyle::default()
        }
        .mark(&plain(run))
    });
    let text: String = runs.collect();
    text.split(DIRT)
        .filter(|part| !part.is_empty())
        .collect::<Vec<_>>()
        .join(" ")
}
