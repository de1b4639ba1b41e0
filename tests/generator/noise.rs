//! Smooth randomness, and reading an image between its pixels.

use fastrand::Rng;
use image::{GrayImage, Luma};

/// Between `-reach` and `reach`, and most often near 0.
pub fn around_zero(rng: &mut Rng, reach: f32) -> f32 {
    (rng.f32() - rng.f32()) * reach
}

/// From 0 to 1, and 0 outside the image.
pub fn sample(image: &GrayImage, x: f32, y: f32) -> f32 {
    let (column, row, width) = (x as usize, y as usize, image.width() as usize);
    if x < 0.0 || y < 0.0 || column + 1 >= width || row + 1 >= image.height() as usize {
        return 0.0;
    }
    let (across, down) = (x - column as f32, y - row as f32);
    let pixels = &image.as_raw()[row * width + column..];
    let between =
        |at: usize| f32::from(pixels[at]) * (1.0 - across) + f32::from(pixels[at + 1]) * across;
    (between(0) * (1.0 - down) + between(width) * down) / 255.0
}

/// Random values on a grid that repeats, blended in between.
pub struct Clouds {
    knots: GrayImage,
    spacing: f32,
}

impl Clouds {
    const PERIOD: u32 = 256;

    pub fn new(spacing: f32, rng: &mut Rng) -> Self {
        let side = Self::PERIOD + 1;
        let knots = GrayImage::from_fn(side, side, |_, _| Luma([rng.u8(..)]));
        Self { knots, spacing }
    }

    /// From -1 to 1.
    pub fn at(&self, x: f32, y: f32) -> f32 {
        let wrap = |position: f32| {
            let knots = position.max(0.0) / self.spacing;
            knots - (knots as u32 / Self::PERIOD * Self::PERIOD) as f32
        };
        2.0 * sample(&self.knots, wrap(x), wrap(y)) - 1.0
    }
}
