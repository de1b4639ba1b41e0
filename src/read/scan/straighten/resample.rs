//! Turns, deskews and unwarps a page in a single resampling.

use image::GrayImage;
use multiversion::multiversion;

use crate::read::scan::area::{Area, Interval};
use crate::read::scan::paper::white;
use crate::read::scan::rotation::Rotation;

/// A skew that moves no pixel further than this is not worth the blur of resampling.
const NEGLIGIBLE_SHIFT: f32 = 1.0;
/// The page is resampled in squares of this side, and those without ink are skipped.
const TILE: usize = 16;
/// A square with nothing darker than this is bare paper.
const BARE: u8 = 236;
/// Positions are fixed-point numbers, and there are weights for 2 ^ `PHASE_BITS` places in a pixel.
const POSITION_BITS: u32 = 16;
const PHASE_BITS: u32 = 4;
const PHASES: usize = 1 << PHASE_BITS;
const WEIGHT_BITS: u32 = 14;

/// The straightened page's size, and where its points lie in the image.
#[derive(Clone, Copy, Debug)]
pub struct Placement {
    width: u32,
    height: u32,
    pub to_source: [f32; 6],
}

impl Placement {
    /// The straightened page is large enough to lose no corner of the image.
    pub fn new(image: Area, turn: Rotation, skew: f32) -> Self {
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
            Rotation::None => [cos, -sin, sin, cos],
            Rotation::Quarter => [sin, cos, -cos, sin],
            Rotation::Half => [-cos, sin, -sin, -cos],
            Rotation::ThreeQuarters => [-sin, -cos, cos, -sin],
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

    /// The pixel of the image that shows the middle of a box of the straightened page.
    pub fn middle_in_source(&self, area: Area) -> Area {
        let [a, b, c, d, e, f] = self.to_source;
        let (x, y) = (area.x.middle() as f32, area.y.middle() as f32);
        Area::sized(1, 1).moved(
            (a * x + b * y + c).floor() as i32,
            (d * x + e * y + f).floor() as i32,
        )
    }

    /// The box on the straightened page around a box of the image.
    pub fn area_on_page(&self, area: Area) -> Area {
        let [a, b, c, d, e, f] = self.to_source;
        let corner = |x: i32, y: i32| {
            // The transform only turns, so its inverse is its transpose.
            let (x, y) = (x as f32 - c, y as f32 - f);
            let [x, y] = [a * x + d * y, b * x + e * y].map(|it| it.round() as i32);
            Area::new(Interval::new(x, x), Interval::new(y, y))
        };
        let side = |x: i32| corner(x, area.y.start).union(corner(x, area.y.end));
        side(area.x.start).union(side(area.x.end))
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
                draw_tile(
                    &sampler,
                    [before, after],
                    strip,
                    left..width.min(left + TILE),
                    width,
                );
            }
        }
        page
    }
}

/// `sides` are the places in the source of the tile's left and right corners, each from top to bottom.
#[multiversion(targets("x86_64+avx2"))]
fn draw_tile(
    sampler: &Sampler,
    sides: [[[i64; 2]; 2]; 2],
    strip: &mut [u8],
    columns: std::ops::Range<usize>,
    width: usize,
) {
    for (y, row) in strip.chunks_mut(width).enumerate() {
        let [mut place, end] = sides.map(|[upper, lower]| {
            [0, 1].map(|axis| upper[axis] + (lower[axis] - upper[axis]) * y as i64 / TILE as i64)
        });
        let step = [0, 1].map(|axis| (end[axis] - place[axis]) / TILE as i64);
        for pixel in &mut row[columns.clone()] {
            *pixel = sampler.at(place);
            place = [place[0] + step[0], place[1] + step[1]];
        }
    }
}

struct Sampler<'a> {
    pixels: &'a [u8],
    width: usize,
    height: usize,
    /// For each square of half a tile, whether it holds anything.
    inked: Vec<bool>,
    /// Catmull-Rom weights, which keep thin strokes as dark as they were.
    weights: [[[i16; 16]; PHASES]; PHASES],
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
        let taps: [[f32; 4]; PHASES] = std::array::from_fn(|phase| {
            let t = phase as f32 / PHASES as f32;
            let outer = |t: f32| -0.5 * t * (1.0 - t) * (1.0 - t);
            let inner = |t: f32| 1.0 + t * t * (1.5 * t - 2.5);
            [outer(t), inner(t), inner(1.0 - t), outer(1.0 - t)]
        });
        let scale = f32::from(1_u16 << WEIGHT_BITS);
        let weights = taps.map(|down| {
            taps.map(|across| {
                std::array::from_fn(|tap| (down[tap / 4] * across[tap % 4] * scale).round() as i16)
            })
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

    #[inline(always)]
    fn at(&self, place: [i64; 2]) -> u8 {
        let [x, y] = place.map(|at| {
            (at + (1 << (POSITION_BITS - PHASE_BITS - 1))) >> (POSITION_BITS - PHASE_BITS)
        });
        let (left, top) = ((x >> PHASE_BITS) - 1, (y >> PHASE_BITS) - 1);
        let near = self
            .inside(left, top)
            .unwrap_or_else(|| self.at_edge(left, top));
        let weights = &self.weights[y as usize % PHASES][x as usize % PHASES];
        let sum: i32 = near
            .iter()
            .zip(weights)
            .map(|(&pixel, &weight)| i32::from(pixel) * i32::from(weight))
            .sum();
        ((sum + (1 << (WEIGHT_BITS - 1))) >> WEIGHT_BITS).clamp(0, 255) as u8
    }

    /// Four rows of four pixels, if they all lie in the image.
    #[inline(always)]
    fn inside(&self, left: i64, top: i64) -> Option<[u8; 16]> {
        if (left | top) < 0 || left as usize + 4 > self.width {
            return None;
        }
        let pixels = self
            .pixels
            .get(top as usize * self.width + left as usize..)?
            .get(..3 * self.width + 4)?;
        let mut near = [0; 16];
        for row in 0..4 {
            near[4 * row..][..4].copy_from_slice(&pixels[row * self.width..][..4]);
        }
        Some(near)
    }

    #[cold]
    fn at_edge(&self, left: i64, top: i64) -> [u8; 16] {
        std::array::from_fn(|tap| {
            let (x, y) = (left + tap as i64 % 4, top + tap as i64 / 4);
            let inside =
                (0..self.width as i64).contains(&x) && (0..self.height as i64).contains(&y);
            if inside {
                self.pixels[y as usize * self.width + x as usize]
            } else {
                u8::MAX
            }
        })
    }
}
