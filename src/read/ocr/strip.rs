//! A line scaled to a standard pitch, and cut between its letters.

use std::ops::Range;

use image::GrayImage;

/// The pitch of every strip, in pixels. About what Tesseract scales a line to.
pub const PITCH: usize = 20;
/// How far one cut may depart from the pitch.
const SLACK: usize = 4;
/// The costs of a way to cut, in pixels of ink cut through.
const STRETCH_COST: f32 = 0.4;
const BLANK_STRETCH_COST: f32 = 0.08;
const LETTER_COST: f32 = 1.5;
const OFF_CENTRE_COST: f32 = 0.08;
const MOST_OFF_CENTRE_COST: f32 = 2.0;
/// A column with less ink than this, in pixels, is paper.
const LEAST_COLUMN: f32 = 0.6;

/// Ink from 0 to 255, with a blank margin of one pitch at each end.
pub struct Strip {
    pub width: usize,
    pub height: usize,
    ink: Vec<u8>,
    /// Pixels of the strip for one of the line's image.
    scale: f32,
}

impl Strip {
    pub fn new(image: &GrayImage, pitch: f32) -> Self {
        let scale = PITCH as f32 / pitch;
        let source_width = image.width() as usize;
        let across = taps(source_width, scale);
        let down = taps(image.height() as usize, scale);
        let (width, height) = (across.len() + 2 * PITCH, down.len());
        let mut ink = vec![0; width * height];
        let mut mixed = vec![0.0; source_width];
        for ((first, weights), out) in down.iter().zip(ink.chunks_exact_mut(width)) {
            mixed.fill(0.0);
            let rows = image.chunks_exact(source_width.max(1)).skip(*first);
            for (row, weight) in rows.zip(weights) {
                for (sum, grey) in mixed.iter_mut().zip(row) {
                    *sum += weight * f32::from(255 - grey);
                }
            }
            for ((first, weights), out) in across.iter().zip(&mut out[PITCH..]) {
                let products = mixed[*first..].iter().zip(weights).map(|(a, b)| a * b);
                *out = products.sum::<f32>() as u8;
            }
        }
        Self {
            width,
            height,
            ink,
            scale,
        }
    }

    pub fn row(&self, y: usize, columns: &Range<usize>) -> &[u8] {
        &self.ink[y * self.width..][columns.clone()]
    }

    /// The most ink that any pixel in the columns has.
    pub fn darkest(&self, columns: &Range<usize>) -> u8 {
        let rows = (0..self.height).flat_map(|y| self.row(y, columns));
        rows.copied().max().unwrap_or(0)
    }

    /// The column of the line's image.
    pub fn source_column(&self, x: usize) -> u32 {
        (x.clamp(PITCH, self.width - PITCH) as f32 - PITCH as f32).div_euclid(self.scale) as u32
    }

    /// The columns of each position of the carriage. `dark` is the ink of a normal stroke.
    ///
    /// The cuts go through as little ink as they can while they keep near the pitch.
    pub fn cut(&self, dark: u8) -> Vec<Range<usize>> {
        let profile = self.profile(dark);
        let inked = |x: usize| profile[x] >= LEAST_COLUMN;
        let mut next_ink = vec![self.width; self.width + 1];
        for x in (0..self.width).rev() {
            next_ink[x] = if inked(x) { x } else { next_ink[x + 1] };
        }
        let mut best = vec![(0.0, 0); self.width];
        let mut last_ink = 0;
        for x in PITCH..self.width {
            if inked(x - 1) {
                last_ink = x - 1;
            }
            let cell_cost = |from: usize| {
                let stretch = (x - from).abs_diff(PITCH).pow(2) as f32;
                if next_ink[from] >= x {
                    return BLANK_STRETCH_COST * stretch;
                }
                let off_centre = (next_ink[from] + last_ink + 1).abs_diff(from + x) as f32 / 2.0;
                let off_centre = (OFF_CENTRE_COST * off_centre.powi(2)).min(MOST_OFF_CENTRE_COST);
                LETTER_COST + STRETCH_COST * stretch + off_centre
            };
            let through = (profile[x - 1] + profile[x]) / 2.0;
            best[x] = (x.saturating_sub(PITCH + SLACK)..=x - PITCH + SLACK)
                .map(|from| (best[from].0 + cell_cost(from) + through, from))
                .fold((f32::MAX, 0), |a, b| if b.0 < a.0 { b } else { a });
        }
        let ends = self.width - PITCH..self.width;
        let mut end = ends
            .min_by(|a, b| best[*a].0.total_cmp(&best[*b].0))
            .unwrap_or(0);
        let mut cells = Vec::new();
        while end >= PITCH {
            cells.push(best[end].1..end);
            end = best[end].1;
        }
        cells.reverse();
        cells
    }

    /// The pixels of ink in each column. A pale letter counts as much as a black one.
    fn profile(&self, dark: u8) -> Vec<f32> {
        let mut darkest = vec![0; self.width];
        for row in self.ink.chunks_exact(self.width) {
            for (darkest, ink) in darkest.iter_mut().zip(row) {
                *darkest = (*darkest).max(*ink);
            }
        }
        let strokes = (0..self.width).map(|x| {
            let near = &darkest[x.saturating_sub(PITCH / 3)..(x + PITCH / 3).min(self.width)];
            near.iter().copied().fold(dark / 4, u8::max).min(dark)
        });
        let (hazes, fulls): (Vec<_>, Vec<_>) = strokes.map(|ink| (ink / 6, ink / 2 + 1)).unzip();
        let mut sums = vec![0u32; self.width];
        for row in self.ink.chunks_exact(self.width) {
            for ((sum, ink), (haze, full)) in
                (sums.iter_mut().zip(row)).zip(hazes.iter().zip(&fulls))
            {
                *sum += u32::from(ink.saturating_sub(*haze).min(*full));
            }
        }
        (sums.iter().zip(fulls))
            .map(|(sum, full)| *sum as f32 / f32::from(full))
            .collect()
    }
}

/// For each new pixel, the first old pixel that it mixes, and the weights of a triangular filter.
fn taps(length: usize, scale: f32) -> Vec<(usize, Vec<f32>)> {
    let reach = scale.recip().max(1.0);
    (0..(length as f32 * scale).ceil() as usize)
        .map(|at| {
            let centre = (at as f32 + 0.5) / scale - 0.5;
            let first = (centre - reach).ceil() as isize;
            let weight = |x: isize| 1.0 - (x as f32 - centre).abs() / reach;
            let all = first..=(centre + reach) as isize;
            let total: f32 = all.clone().map(weight).sum();
            let weights = all.filter(|x| *x >= 0).map(|x| weight(x) / total);
            ((first.max(0) as usize).min(length), weights.collect())
        })
        .collect()
}
