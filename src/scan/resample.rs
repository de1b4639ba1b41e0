//! Turns, deskews and unwarps a page in a single resampling.

use image::GrayImage;

use super::Turn;
use super::area::Area;
use super::paper::white;

/// A skew that moves no pixel further than this is not worth the blur of resampling.
const NEGLIGIBLE_SHIFT: f32 = 1.0;
/// The page is resampled in squares of this side, and those without ink are skipped.
const TILE: usize = 16;
/// A square with nothing darker than this is bare paper.
const BARE: u8 = 236;
/// Positions are fixed-point numbers, and there are weights for 2 ^ `PHASE_BITS` places in a pixel.
const POSITION_BITS: u32 = 16;
const PHASE_BITS: u32 = 5;

/// The straightened page's size, and where its points lie in the image.
#[derive(Clone, Copy, Debug)]
pub struct Placement {
    pub width: u32,
    pub height: u32,
    pub to_source: [f32; 6],
}

impl Placement {
    /// The straightened page is large enough to lose no corner of the image.
    pub fn new(image: Area, turn: Turn, skew: f32) -> Self {
        let turned = turn.area(image, image);
        let (width, height) = (turned.width() as f32, turned.height() as f32);
        let skew = if skew.abs() * width.max(height) / 2.0 < NEGLIGIBLE_SHIFT {
            0.0
        } else {
            skew
        };
        let (sin, cos) = skew.sin_cos();
        let (width, height) = (
            (width * cos + height * sin.abs()).ceil(),
            (height * cos + width * sin.abs()).ceil(),
        );
        let [a, b, d, e] = match turn {
            Turn::None => [cos, -sin, sin, cos],
            Turn::Quarter => [sin, cos, -cos, sin],
            Turn::Half => [-cos, sin, -sin, -cos],
            Turn::ThreeQuarters => [-sin, -cos, cos, -sin],
        };
        let c = (image.width() as f32 - a * width - b * height) / 2.0;
        let f = (image.height() as f32 - d * width - e * height) / 2.0;
        // Adding zero turns a negative zero into the plain one that should be stored.
        Self {
            width: width as u32,
            height: height as u32,
            to_source: [a, b, c, d, e, f].map(|value| value + 0.0),
        }
    }

    /// Draws the straightened page. `bend` gives the place of each of its points before unwarping.
    pub fn draw(&self, source: &GrayImage, bend: impl Fn(f32, f32) -> (f32, f32)) -> GrayImage {
        let [a, b, c, d, e, f] = self.to_source;
        let locate = |x: usize, y: usize| {
            let (x, y) = bend(x as f32 + 0.5, y as f32 + 0.5);
            [a * x + b * y + c - 0.5, d * x + e * y + f - 0.5]
                .map(|place| (f64::from(place) * f64::from(1 << POSITION_BITS)) as i64)
        };
        let sampler = Sampler::new(source);
        let mut page = white(self.width, self.height);
        let width = self.width as usize;
        for (strip_number, strip) in page.chunks_mut(width * TILE).enumerate() {
            let top = strip_number * TILE;
            let mut after = [locate(0, top), locate(0, top + TILE)];
            for left in (0..width).step_by(TILE) {
                let before = std::mem::replace(
                    &mut after,
                    [locate(left + TILE, top), locate(left + TILE, top + TILE)],
                );
                if sampler.is_bare([before[0], before[1], after[0], after[1]]) {
                    continue;
                }
                for (y, row) in strip.chunks_mut(width).enumerate() {
                    let down = |[upper, lower]: [[i64; 2]; 2]| {
                        [0, 1].map(|axis| {
                            upper[axis] + (lower[axis] - upper[axis]) * y as i64 / TILE as i64
                        })
                    };
                    let (mut place, end) = (down(before), down(after));
                    let step = [0, 1].map(|axis| (end[axis] - place[axis]) / TILE as i64);
                    for pixel in &mut row[left..width.min(left + TILE)] {
                        *pixel = sampler.at(place);
                        place = [place[0] + step[0], place[1] + step[1]];
                    }
                }
            }
        }
        page
    }
}

struct Sampler<'a> {
    pixels: &'a [u8],
    width: usize,
    height: usize,
    /// For each square of half a tile, whether it holds anything.
    inked: Vec<bool>,
    /// Catmull-Rom weights, which keep thin strokes as dark as they were.
    weights: [[f32; 4]; 1 << PHASE_BITS],
}

impl<'a> Sampler<'a> {
    const SQUARE: usize = TILE / 2;

    fn new(source: &'a GrayImage) -> Self {
        let (width, height) = (source.width() as usize, source.height() as usize);
        let mut inked = Vec::new();
        let mut darkest = vec![0; width];
        for strip in source.chunks(width * Self::SQUARE) {
            darkest.fill(u8::MAX);
            for row in strip.chunks(width) {
                for (darkest, &pixel) in darkest.iter_mut().zip(row) {
                    *darkest = pixel.min(*darkest);
                }
            }
            inked.extend(
                darkest
                    .chunks(Self::SQUARE)
                    .map(|square| square.iter().any(|&pixel| pixel < BARE)),
            );
        }
        let weights = std::array::from_fn(|phase| {
            let t = phase as f32 / (1 << PHASE_BITS) as f32;
            let outer = |t: f32| -0.5 * t * (1.0 - t) * (1.0 - t);
            let inner = |t: f32| 1.0 + t * t * (1.5 * t - 2.5);
            [outer(t), inner(t), inner(1.0 - t), outer(1.0 - t)]
        });
        Self {
            pixels: source.as_raw(),
            width,
            height,
            inked,
            weights,
        }
    }

    fn is_bare(&self, corners: [[i64; 2]; 4]) -> bool {
        let squares = |axis: usize, length: usize| {
            let places = corners.map(|corner| corner[axis] >> POSITION_BITS);
            let first = places
                .into_iter()
                .fold(i64::MAX, i64::min)
                .clamp(0, length as i64) as usize;
            let end =
                (places.into_iter().fold(i64::MIN, i64::max) + 2).clamp(0, length as i64) as usize;
            first / Self::SQUARE..end.div_ceil(Self::SQUARE)
        };
        let (across, columns) = (squares(0, self.width), self.width.div_ceil(Self::SQUARE));
        !squares(1, self.height)
            .any(|row| self.inked[row * columns..][across.clone()].contains(&true))
    }

    #[inline]
    fn at(&self, place: [i64; 2]) -> u8 {
        let [x, y] = place.map(|at| {
            (at + (1 << (POSITION_BITS - PHASE_BITS - 1))) >> (POSITION_BITS - PHASE_BITS)
        });
        let (left, top) = ((x >> PHASE_BITS) - 1, (y >> PHASE_BITS) - 1);
        let near: [[u8; 4]; 4] = if left >= 0
            && top >= 0
            && left + 4 <= self.width as i64
            && top + 4 <= self.height as i64
        {
            let first = top as usize * self.width + left as usize;
            std::array::from_fn(|row| {
                self.pixels[first + row * self.width..]
                    .first_chunk()
                    .copied()
                    .unwrap_or_default()
            })
        } else {
            self.at_edge(left, top)
        };
        if near
            .iter()
            .fold(u32::MAX, |all, &row| all & u32::from_ne_bytes(row))
            == u32::MAX
        {
            return u8::MAX;
        }
        let [across, down] = [x, y].map(|at| self.weights[(at & ((1 << PHASE_BITS) - 1)) as usize]);
        let mut columns = [0.0; 4];
        for (row, weight) in near.into_iter().zip(down) {
            for (column, pixel) in columns.iter_mut().zip(row) {
                *column += f32::from(pixel) * weight;
            }
        }
        let [a, b, c, d]: [f32; 4] = std::array::from_fn(|column| columns[column] * across[column]);
        ((a + c) + (b + d) + 0.5) as u8
    }

    #[cold]
    fn at_edge(&self, left: i64, top: i64) -> [[u8; 4]; 4] {
        std::array::from_fn(|row| {
            std::array::from_fn(|column| {
                let (x, y) = (left + column as i64, top + row as i64);
                let inside =
                    (0..self.width as i64).contains(&x) && (0..self.height as i64).contains(&y);
                if inside {
                    self.pixels[y as usize * self.width + x as usize]
                } else {
                    u8::MAX
                }
            })
        })
    }
}
