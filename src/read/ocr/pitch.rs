//! Finds the distance that a typewriter's carriage moves for each letter.

use std::f32::consts::TAU;

use image::GrayImage;
use rayon::prelude::*;

use super::PageLines;
use crate::domain::statistics::median;

/// The pitches that are tried, in type heights.
const NARROWEST: f32 = 0.55;
const WIDEST: f32 = 2.0;
const STEP: f32 = 1.004;
/// Print keeps a rhythm over a letter or two. Only a typewriter keeps it this far, in type heights.
const NEAR: f32 = 2.0;
const FAR: f32 = 11.0;
/// The least strength of a typewriter's rhythm, and of one that a single line has by itself.
const LEAST_STRENGTH: f32 = 0.035;
const LINE_STRENGTH: f32 = 0.08;
/// The strength that print reaches by chance over the telling length.
const CHANCE_STRENGTH: f32 = 0.14;
/// A shorter line, in type heights, cannot show a pitch of its own.
const TELLING_LENGTH: f32 = 14.0;
/// Below this many pixels a letter has no shape to learn.
const LEAST_PITCH: f32 = 7.0;
/// Type heights that differ by less than this share are one size.
const SAME_SIZE: f32 = 0.2;
/// The nearest lag, in type heights, and the least strength of the rhythm of short lines.
const NEXT_LETTER: f32 = 0.5;
const HINT_STRENGTH: f32 = 0.01;

/// In pixels.
#[derive(Clone, Copy)]
pub enum Pitch {
    Measured(f32),
    /// The values in a form are too short to tell type from print, so their letters must prove it.
    Guessed(f32),
}

/// The pitch of each line of each page, if it has one.
pub fn pitches(pages: &[PageLines]) -> Vec<Vec<Option<Pitch>>> {
    let measured = pages.par_iter().map(|page| {
        let lines: Vec<_> = page
            .lines
            .iter()
            .map(|line| Periodicity::of_line(line, page.type_height))
            .collect();
        let all = Periodicity::sum(lines.iter().filter(|line| line.has_rhythm()));
        let pitch = all.as_ref().and_then(|all| all.pitch(LEAST_STRENGTH));
        ((lines, all), pitch)
    });
    let (rhythms, own): (Vec<_>, Vec<_>) = measured.unzip();
    let by_page = rhythms.iter().enumerate().map(|(at, (lines, all))| {
        // A page with little on it was probably typed as the nearest one in type of its size.
        let is_like = |other: &usize| {
            (pages[*other].type_height / pages[at].type_height)
                .ln()
                .abs()
                < SAME_SIZE
        };
        let others = (0..pages.len())
            .filter(is_like)
            .filter_map(|other| Some((other, own[other]?)));
        let allowed = others.filter(|(_, pitch)| all.as_ref().is_none_or(|all| all.allows(*pitch)));
        let pitch =
            own[at].or_else(|| Some(allowed.min_by_key(|(other, _)| other.abs_diff(at))?.1));
        let short = || lines.iter().filter(|line| !line.is_telling());
        let guess = pitch.is_none().then(|| Periodicity::sum(short())?.guess());
        let of_line = |line: &Periodicity| {
            let guess = guess.flatten().filter(|_| !line.is_telling());
            (line.line_pitch(pitch).map(Pitch::Measured)).or(guess.map(Pitch::Guessed))
        };
        lines.iter().map(of_line).collect()
    });
    by_page.collect()
}

/// How the gaps between letters repeat: their autocorrelation.
#[derive(Clone)]
struct Periodicity {
    by_lag: Vec<f32>,
    type_height: f32,
    /// The length of the type that was measured, in pixels.
    length: f32,
}

impl Periodicity {
    fn of_line(image: &GrayImage, type_height: f32) -> Self {
        let profile = gaps(image, type_height);
        let lags = (FAR * type_height) as usize + 1;
        let at_lag = |lag| dot(&profile, profile.get(lag..).unwrap_or_default());
        Self {
            by_lag: (0..lags).map(at_lag).collect(),
            type_height,
            length: profile.iter().filter(|value| **value != 0.0).count() as f32,
        }
    }

    fn has_rhythm(&self) -> bool {
        self.length > 2.0 * NEAR * self.type_height
    }

    fn sum<'a>(mut lines: impl Iterator<Item = &'a Self>) -> Option<Self> {
        let mut all = lines.next()?.clone();
        for line in lines {
            all.length += line.length;
            for (sum, value) in all.by_lag.iter_mut().zip(&line.by_lag) {
                *sum += value;
            }
        }
        Some(all)
    }

    /// It does not contradict the pitch.
    fn allows(&self, pitch: f32) -> bool {
        !self.is_telling() || self.strength(pitch, NEAR) >= LEAST_STRENGTH
    }

    fn is_telling(&self) -> bool {
        self.length >= TELLING_LENGTH * self.type_height
    }

    /// The pitch of this line: its page's, unless it clearly has another or none.
    fn line_pitch(&self, page: Option<f32>) -> Option<f32> {
        let own = || self.is_telling().then(|| self.pitch(LINE_STRENGTH))?;
        page.filter(|pitch| self.allows(*pitch)).or_else(own)
    }

    /// The pitch with the strongest rhythm from a lag on, and that strength.
    fn strongest(&self, near: f32) -> Option<(f32, f32)> {
        let narrowest = LEAST_PITCH.max(NARROWEST * self.type_height);
        std::iter::successors(Some(narrowest), |pitch| Some(pitch * STEP))
            .take_while(|pitch| *pitch <= WIDEST * self.type_height)
            .map(|pitch| (pitch, self.strength(pitch, near)))
            .max_by(|a, b| a.1.total_cmp(&b.1))
    }

    fn guess(&self) -> Option<f32> {
        let (pitch, strength) = self.strongest(NEXT_LETTER)?;
        (self.is_telling() && strength >= HINT_STRENGTH).then_some(pitch)
    }

    fn pitch(&self, least_strength: f32) -> Option<f32> {
        let (pitch, strength) = self.strongest(NEAR)?;
        let chance = CHANCE_STRENGTH * (TELLING_LENGTH * self.type_height / self.length).sqrt();
        (strength >= least_strength.max(chance)).then_some(pitch)
    }

    fn strength(&self, pitch: f32, near: f32) -> f32 {
        let near = (near * self.type_height) as usize;
        let (turn_sin, turn_cos) = (TAU / pitch).sin_cos();
        let (mut sin, mut cos) = (TAU * near as f32 / pitch).sin_cos();
        let mut sum = 0.0;
        for value in self.by_lag.iter().skip(near) {
            // The overtone tells the pitch from its half and its double.
            sum += value * (cos + 0.5 * (cos * cos - sin * sin));
            (sin, cos) = (
                sin * turn_cos + cos * turn_sin,
                cos * turn_cos - sin * turn_sin,
            );
        }
        let lags = self.by_lag.len().saturating_sub(near) as f32;
        sum / (lags * self.by_lag[0]).max(f32::MIN_POSITIVE)
    }
}

/// For each column, how much more it is inside a letter than its surroundings are.
fn gaps(image: &GrayImage, type_height: f32) -> Vec<f32> {
    let mut columns = vec![0u32; image.width() as usize];
    for row in image.chunks_exact(columns.len().max(1)) {
        for (sum, grey) in columns.iter_mut().zip(row) {
            *sum += u32::from(255 - grey);
        }
    }
    // Stems must count for little more than serifs, or `m` would beat three times.
    let inked = columns
        .iter()
        .filter(|sum| **sum > 255)
        .map(|sum| *sum as f32);
    let full = median(inked).unwrap_or(1.0);
    let mut total = 0.0;
    let mut sums = vec![total];
    for sum in &columns {
        total += (*sum as f32 / full).min(1.0);
        sums.push(total);
    }
    let reach = (0.6 * type_height) as usize + 1;
    (0..columns.len())
        .map(|x| {
            let (from, to) = (x.saturating_sub(reach), (x + reach).min(columns.len()));
            sums[x + 1] - sums[x] - (sums[to] - sums[from]) / (2 * reach) as f32
        })
        .collect()
}

/// Eight sums side by side, so that the compiler may use vector instructions.
fn dot(a: &[f32], b: &[f32]) -> f32 {
    let mut sums = [0.0; 8];
    for (a, b) in a.as_chunks::<8>().0.iter().zip(b.as_chunks::<8>().0) {
        for lane in 0..8 {
            sums[lane] += a[lane] * b[lane];
        }
    }
    sums.iter().sum()
}
