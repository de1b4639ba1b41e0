//! Puts chosen words to the engine, and finds which glyph it read as which letter.
//!
//! The words are set side by side in one line, because an engine reads a lone number badly.

use std::ops::Range;

use image::GrayImage;

use super::engine::{Engine, Symbol};
use super::evidence::EngineLetter;
use super::glyph::Glyph;
use super::strip::{PITCH, Strip};
use crate::domain::statistics::median;

/// The costs of aligning glyphs with what the engine read.
const SKIP_COST: f32 = 1.0;
const SKIP_MARK_COST: f32 = 0.5;
const WRONG_SIZE_COST: f32 = 0.6;
const PITCH_AWAY_COST: f32 = 0.5;
const WORD_START_COST: f32 = 0.5;
/// A glyph whose foot is this high, in capitals, is shown on the line.
const RAISED: f32 = 0.33;
/// Where the engine saw more or fewer letters than a word has, it counts for less.
const MISCOUNTED: f32 = 0.7;
/// The height of a composed line above and below its baseline, in capitals.
const ABOVE: f32 = 1.35;
const BELOW: f32 = 0.5;

pub struct WordGlyphs<'a> {
    pub strip: &'a Strip,
    pub glyphs: &'a [Glyph],
}

impl WordGlyphs<'_> {
    pub fn has_letters(&self) -> bool {
        self.glyphs.iter().any(|glyph| !glyph.is_mark)
    }
}

/// What the engine made of one word.
#[derive(Clone, Debug, Default)]
pub struct EngineAnswer {
    pub by_glyph: Vec<Option<EngineLetter>>,
    /// All that it read there, spaces included.
    pub text: String,
    pub chance: f32,
}

pub fn ask(words: &[WordGlyphs], engine: &dyn Engine) -> Result<Vec<EngineAnswer>, String> {
    let (image, places) = compose(words);
    let symbols = engine.read(&image)?;
    let mut answers: Vec<_> = (words.iter())
        .map(|word| EngineAnswer {
            by_glyph: vec![None; word.glyphs.len()],
            text: String::new(),
            chance: 1.0,
        })
        .collect();
    for (place, read, matched) in align(&places, &symbols) {
        let (place, read) = (&places[place], &symbols[read]);
        let answer = &mut answers[place.word];
        let mut chance = 1.0;
        for symbol in read {
            if symbol.starts_word && !answer.text.is_empty() {
                answer.text.push(' ');
            }
            answer.text.push(usual_form(symbol.letter));
            chance *= symbol.confidence;
        }
        answer.chance *= chance;
        let letter = if let [one] = read {
            usual_form(one.letter)
        } else {
            'ĳ'
        };
        // It reads a heavy point as a letter.
        if matched && !(place.is_mark && letter.is_alphanumeric()) {
            answer.by_glyph[place.at] = Some(EngineLetter { letter, chance });
        }
    }
    for answer in &mut answers {
        if answer.text.chars().count().abs_diff(answer.by_glyph.len()) > 0 {
            answer
                .by_glyph
                .iter_mut()
                .flatten()
                .for_each(|said| said.chance *= MISCOUNTED);
        }
    }
    Ok(answers)
}

/// The form that a typewriter has.
fn usual_form(letter: char) -> char {
    match letter {
        '‘' | '’' | '`' | '´' => '\'',
        '“' | '”' | '„' => '"',
        '—' | '–' | '~' => '-',
        '‚' => ',',
        other => other,
    }
}

/// A glyph in the composed line.
struct QueryGlyph {
    word: usize,
    at: usize,
    middle: f32,
    is_mark: bool,
}

fn compose(words: &[WordGlyphs]) -> (GrayImage, Vec<QueryGlyph>) {
    let glyphs = || words.iter().flat_map(|word| word.glyphs);
    let capital = glyphs().map(|glyph| glyph.capital).fold(0.0, f32::max);
    let (above, below) = (ABOVE * capital, BELOW * capital);
    let width = glyphs().map(|glyph| glyph.cell.len()).sum::<usize>() + PITCH * words.len();
    let mut image = GrayImage::from_pixel(width as u32, (above + below) as u32, [255].into());
    let mut places = Vec::new();
    let mut x = PITCH / 2;
    for (word, shown) in words.iter().enumerate() {
        let baseline = median(shown.glyphs.iter().filter_map(|glyph| glyph.baseline));
        for (at, glyph) in shown.glyphs.iter().enumerate() {
            let raised = !glyph.is_mark && glyph.heights().is_some_and(|(foot, _)| foot > RAISED);
            let baseline = baseline
                .filter(|_| !raised)
                .unwrap_or(glyph.rows.end as f32);
            paste(
                &mut image,
                shown.strip,
                glyph,
                x,
                (above - baseline).round() as isize,
            );
            let middle = (x + glyph.cell.len() / 2) as f32;
            places.push(QueryGlyph {
                word,
                at,
                middle,
                is_mark: glyph.is_mark,
            });
            x += glyph.cell.len();
        }
        x += PITCH;
    }
    (image, places)
}

/// Faint glyphs are shown as dark as the rest.
fn paste(image: &mut GrayImage, strip: &Strip, glyph: &Glyph, x: usize, down: isize) {
    let gain = 255.0 / f32::from(strip.darkest(&glyph.cell).max(1));
    let width = image.width() as usize;
    for y in glyph.soft_rows(strip) {
        let row = y
            .checked_add_signed(down)
            .and_then(|y| image.chunks_exact_mut(width).nth(y));
        for (grey, ink) in row
            .into_iter()
            .flat_map(|row| &mut row[x..])
            .zip(strip.row(y, &glyph.cell))
        {
            *grey = 255 - (f32::from(*ink) * gain) as u8;
        }
    }
}

/// The symbols that belong to each place, and whether they are its glyph or only stand near it.
fn align(places: &[QueryGlyph], symbols: &[Symbol]) -> Vec<(usize, Range<usize>, bool)> {
    let match_cost = |place: &QueryGlyph, read: &[Symbol]| {
        let (first, last) = (read[0], read[read.len() - 1]);
        let away = (first.left - place.middle)
            .max(place.middle - last.right)
            .max(0.0);
        PITCH_AWAY_COST * away / PITCH as f32
            + WRONG_SIZE_COST * f32::from(place.is_mark == first.letter.is_alphanumeric())
            + WORD_START_COST * f32::from(first.starts_word != (place.at == 0))
    };
    // The least cost up to each place and symbol, and how many of each the last step took.
    let mut table = vec![vec![(0.0, 0, 0); symbols.len() + 1]; places.len() + 1];
    for (p, s) in (0..=places.len())
        .flat_map(|p| (0..=symbols.len()).map(move |s| (p, s)))
        .skip(1)
    {
        let place = p.checked_sub(1).map(|last| &places[last]);
        let is_ij = matches!(symbols[..s], [.., i, j] if (i.letter, j.letter) == ('i', 'j'));
        let steps = [
            place
                .filter(|_| s > 0)
                .map(|place| (match_cost(place, &symbols[s - 1..s]), 1, 1)),
            place
                .filter(|_| is_ij)
                .map(|place| (match_cost(place, &symbols[s - 2..s]) + SKIP_MARK_COST, 1, 2)),
            place.map(|place| {
                (
                    if place.is_mark {
                        SKIP_MARK_COST
                    } else {
                        SKIP_COST
                    },
                    1,
                    0,
                )
            }),
            (s > 0).then_some((SKIP_COST, 0, 1)),
        ];
        let totals = steps
            .into_iter()
            .flatten()
            .map(|(cost, dp, ds)| (table[p - dp][s - ds].0 + cost, dp, ds));
        table[p][s] = totals
            .min_by(|a, b| a.0.total_cmp(&b.0))
            .unwrap_or_default();
    }
    let mut pairs = Vec::new();
    let (mut p, mut s) = (places.len(), symbols.len());
    while s > 0 && !places.is_empty() {
        let (_, dp, ds) = table[p][s];
        let opens_next = dp == 0 && symbols[s - 1].starts_word && p < places.len();
        if ds > 0 {
            pairs.push((
                if opens_next { p } else { p.saturating_sub(1) },
                s - ds..s,
                dp > 0,
            ));
        }
        (p, s) = (p - dp, s - ds);
    }
    pairs.reverse();
    pairs
}
