//! Makes the paper white and the ink black, whatever the lighting and the browning.

use image::{GrayImage, Luma};
use multiversion::multiversion;

use super::area::Area;
use crate::domain::statistics::{median, quantile};

/// The paper's shade is measured in so many blocks across the page.
const BLOCKS_ACROSS: usize = 64;
const SMALLEST_BLOCK: usize = 16;
const SAMPLES_ACROSS: usize = 7;
/// A block darker than this share of the page's paper is a border or a hole, not a stain.
const DARKEST_PAPER: f32 = 0.45;
/// A block holds ink if its darkest pixel is below this share of its paper.
const INKED: f32 = 0.72;
/// Ink is never taken to be paler than this, or the show-through on a blank page would turn black.
const PALEST_INK: f32 = 0.55;
/// The share of the paper's shade that counts as grain: at least and at most.
const GRAIN: (f32, f32) = (0.04, 0.2);
/// How many times the usual spread within a block the grain reaches.
const GRAIN_SPREADS: f32 = 3.5;
/// Gains are fixed-point numbers with this many bits after the point.
const GAIN_BITS: u32 = 10;

pub fn white(width: u32, height: u32) -> GrayImage {
    GrayImage::from_vec(
        width,
        height,
        vec![u8::MAX; width as usize * height as usize],
    )
    .unwrap_or_else(|| GrayImage::from_pixel(width, height, Luma([u8::MAX])))
}

/// Copies an area of the sheet from an image that lies on it at `place`.
pub fn copy(image: &GrayImage, place: Area, area: Area, sheet: &mut GrayImage) {
    let area = area.within(place).within(Area::of(sheet));
    let sources = area.moved(-place.x.start, -place.y.start).rows(image);
    for (source, target) in sources
        .zip(area.rows(sheet))
        .filter(|(source, target)| source.len() == target.len())
    {
        sheet.as_mut()[target].copy_from_slice(&image.as_raw()[source]);
    }
}

#[derive(Clone, Copy)]
struct Tile {
    paper: u8,
    spread: u8,
    darkest: u8,
}

/// Divides the paper's shade out of an image that is not empty, and stretches its contrast.
pub fn flatten(image: &GrayImage) -> GrayImage {
    let (width, height) = (image.width() as usize, image.height() as usize);
    let pixels = &image.as_raw()[..width * height];
    let side = (width.min(height) / BLOCKS_ACROSS).max(SMALLEST_BLOCK);
    let columns = width.div_ceil(side);
    let blocks: Vec<Tile> = pixels
        .chunks(width * side)
        .flat_map(|strip| measure(strip, width, side))
        .collect();

    let usual = f32::from(
        quantile(blocks.iter().map(|block| block.paper), 0.8)
            .unwrap_or(u8::MAX)
            .max(1),
    );
    let is_paper = |shade: u8| f32::from(shade) >= DARKEST_PAPER * usual;
    let shades: Vec<u8> = blocks.iter().map(|block| block.paper).collect();
    // A closing lifts the blocks that are full of type, and leaves the edge of a stain where it is.
    let shades = filter(&filter(&shades, columns, u8::max), columns, u8::min);
    let shades: Vec<f32> = shades
        .iter()
        .map(|&shade| {
            if is_paper(shade) {
                f32::from(shade)
            } else {
                usual
            }
        })
        .collect();

    let on_paper = || {
        blocks
            .iter()
            .zip(&shades)
            .filter(|(block, _)| is_paper(block.paper))
    };
    let spread = f32::from(median(on_paper().map(|(block, _)| block.spread)).unwrap_or(0));
    let paper = 1.0 - (GRAIN_SPREADS * spread / usual).clamp(GRAIN.0, GRAIN.1);
    let darkest = on_paper().map(|(block, shade)| f32::from(block.darkest) / shade);
    let percents = darkest
        .filter(|&ratio| ratio < INKED)
        .map(|ratio| (ratio * 100.0) as u8);
    let ink = quantile(percents, 0.4).map_or(PALEST_INK, |percent| {
        (f32::from(percent) / 100.0).min(PALEST_INK)
    });

    let stretch = f32::from(u8::MAX) / (paper - ink);
    let gains: Vec<f32> = shades
        .iter()
        .map(|shade| stretch / shade * (1 << GAIN_BITS) as f32)
        .collect();
    let gain_rows: Vec<&[f32]> = gains.chunks(columns).collect();
    let across = |row: usize| -> Vec<u16> {
        (0..width)
            .map(|x| {
                let (before, after, part) = between_blocks(x, side, columns);
                (gain_rows[row][before] * (1.0 - part) + gain_rows[row][after] * part) as u16
            })
            .collect()
    };
    let mut flat = GrayImage::new(image.width(), image.height());
    let (mut current, mut upper, mut lower) = (0, across(0), across(1.min(gain_rows.len() - 1)));
    for (y, (source, target)) in pixels.chunks(width).zip(flat.chunks_mut(width)).enumerate() {
        let (before, after, part) = between_blocks(y, side, gain_rows.len());
        if before != current {
            (current, upper, lower) = (before, lower, across(after));
        }
        apply(
            source,
            &upper,
            &lower,
            (part * 256.0) as u32,
            (ink * stretch) as u32,
            target,
        );
    }
    flat
}

/// The blocks whose centres lie on either side of a position, and how far it is towards the second.
fn between_blocks(position: usize, side: usize, count: usize) -> (usize, usize, f32) {
    let place = (position as f32 / side as f32 - 0.5).max(0.0);
    let before = (place as usize).min(count - 1);
    (before, (before + 1).min(count - 1), place - before as f32)
}

#[multiversion(targets("x86_64+avx2"))]
fn apply(source: &[u8], upper: &[u16], lower: &[u16], part: u32, black: u32, target: &mut [u8]) {
    for (((target, &pixel), &upper), &lower) in target.iter_mut().zip(source).zip(upper).zip(lower)
    {
        let gain = (u32::from(upper) * (256 - part) + u32::from(lower) * part) >> 8;
        *target = ((u32::from(pixel) * gain) >> GAIN_BITS)
            .saturating_sub(black)
            .min(255) as u8;
    }
}

fn measure(strip: &[u8], width: usize, side: usize) -> Vec<Tile> {
    let mut darkest = vec![u8::MAX; width];
    for row in strip.chunks(width) {
        for (darkest, &pixel) in darkest.iter_mut().zip(row) {
            *darkest = pixel.min(*darkest);
        }
    }
    let step = side.div_ceil(SAMPLES_ACROSS);
    let mut samples = Vec::new();
    let block = |(column, darkest): (usize, &[u8])| {
        samples.clear();
        for row in strip.chunks(width).step_by(step) {
            samples.extend(row[column * side..][..darkest.len()].iter().step_by(step));
        }
        samples.sort_unstable();
        let (middle, paper): (u8, u8) =
            (samples[samples.len() / 2], samples[samples.len() * 3 / 4]);
        Tile {
            paper,
            spread: paper - middle,
            darkest: darkest.iter().copied().fold(u8::MAX, u8::min),
        }
    };
    darkest.chunks(side).enumerate().map(block).collect()
}

/// Combines each value of a grid with its eight neighbours.
fn filter(grid: &[u8], columns: usize, combine: fn(u8, u8) -> u8) -> Vec<u8> {
    let near = |at: usize, count: usize| at.saturating_sub(1)..(at + 2).min(count);
    (0..grid.len())
        .map(|at| {
            near(at / columns, grid.len() / columns)
                .flat_map(|row| &grid[row * columns..][near(at % columns, columns)])
                .fold(grid[at], |all, &value| combine(all, value))
        })
        .collect()
}

/// Averages squares of `factor` pixels a side, or of what there is at the edge.
pub fn reduce(image: &GrayImage, factor: u32) -> GrayImage {
    let size = (
        image.width().div_ceil(factor),
        image.height().div_ceil(factor),
    );
    downscale(image, factor, size, |sum, count| (sum / count) as u8)
}

/// Makes a pixel of each square of `factor` pixels a side, from their sum and their number.
pub fn downscale(
    image: &GrayImage,
    factor: u32,
    size: (u32, u32),
    mean: impl Fn(u32, u32) -> u8,
) -> GrayImage {
    let mut reduced = GrayImage::new(size.0, size.1);
    let (width, factor, reduced_width) = (
        image.width() as usize,
        factor as usize,
        reduced.width() as usize,
    );
    let mut sums = vec![0_u32; width];
    for (strip, target) in image
        .chunks(width * factor)
        .zip(reduced.chunks_mut(reduced_width))
    {
        sums.fill(0);
        for row in strip.chunks(width) {
            for (sum, &pixel) in sums.iter_mut().zip(row) {
                *sum += u32::from(pixel);
            }
        }
        let rows = strip.len() / width;
        for (target, square) in target.iter_mut().zip(sums.chunks(factor)) {
            *target = mean(square.iter().sum(), (square.len() * rows) as u32);
        }
    }
    reduced
}

/// How dark the type of a flattened page is.
#[derive(Clone, Copy, Debug)]
pub struct Tone {
    /// The darkness, from 0 to 255, of the darkest pixel of a usual letter.
    full: f32,
}

impl Tone {
    pub const BLACK: Self = Self { full: 255.0 };
    /// The tone that finds the same ink again after [`Self::curve`].
    pub const CURVED: Self = Self {
        full: 255.0 * (Self::INK - Self::HAZE) / (1.0 - Self::HAZE) / Self::INK,
    };
    /// Shares of the type's darkness: where ink begins, what show-through stays below, and haze.
    const INK: f32 = 0.32;
    const FIRM: f32 = 0.55;
    const HAZE: f32 = 0.08;
    const TRACE: f32 = 0.14;
    const PALEST: f32 = 150.0;

    pub fn of_letters(darkest_pixels: impl Iterator<Item = u8>) -> Self {
        median(darkest_pixels).map_or(Self::BLACK, |grey| Self {
            full: f32::from(u8::MAX - grey).max(Self::PALEST),
        })
    }

    /// The grey that has this share of the type's darkness.
    pub fn grey(self, share: f32) -> u8 {
        u8::MAX - (self.full * share) as u8
    }

    /// Pixels below this grey are ink.
    pub fn level(self) -> u8 {
        self.grey(Self::INK)
    }

    /// Pixels below this grey may be the faintest strokes of a letter.
    pub fn trace_level(self) -> u8 {
        self.grey(Self::TRACE)
    }

    pub fn is_firm(self, grey: u8) -> bool {
        grey < self.grey(Self::FIRM)
    }

    pub fn is_pale_type(self, grey: u8) -> bool {
        grey < self.grey((Self::INK + Self::FIRM) / 2.0)
    }

    /// For each grey, what it becomes when haze is white and the type is black.
    pub fn curve(self) -> [u8; 256] {
        std::array::from_fn(|grey| {
            let darkness = ((255 - grey) as f32 / self.full - Self::HAZE) / (1.0 - Self::HAZE);
            u8::MAX - (darkness * 255.0) as u8
        })
    }
}
