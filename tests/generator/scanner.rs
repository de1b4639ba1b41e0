//! Ages a typed sheet and scans it: one page, or the two halves of a fold-out.

use std::f32::consts::PI;

use fastrand::Rng;
use image::{GrayImage, Luma, imageops};

use crate::form::PAGE;
use crate::noise::{Clouds, around_zero, sample};
use crate::recipe::{Recipe, Shape, Tone};
use crate::typewriter::disc;

/// Lengths are in inches.
const HOLES: [(f32, f32); 2] = [(0.34, 4.27), (0.34, 7.42)];
const HOLE_RADIUS: f32 = 0.11;
const WARP: f32 = 0.035;
const BORDER: f32 = 0.22;
const PAPER: f32 = 0.93;
const SENSOR_NOISE: f32 = 0.015;
const BILEVEL_THRESHOLD: f32 = 0.55;
/// Show-through is blurred by making it this many times smaller.
const VERSO_SHRINK: u32 = 4;

pub fn scan(ink: &GrayImage, recipe: &Recipe, rng: &mut Rng) -> Vec<GrayImage> {
    let (page, sheet) = ((PAGE.x * f32::from(recipe.dpi)) as u32, ink.width());
    let halves = match sheet > page {
        false => vec![(0, sheet)],
        true if recipe.has(Shape::NoOverlap) => vec![(0, sheet / 2), (sheet / 2, sheet)],
        true => vec![(0, page), (sheet - page, sheet)],
    };
    let quarter_turns = if recipe.has(Shape::Turned) {
        rng.u8(..4)
    } else {
        0
    };
    let scan = |(left, right): (u32, u32)| {
        let half = imageops::crop_imm(ink, left, 0, right - left, ink.height());
        let mut page = scan_page(&half.to_image(), left == 0, recipe, rng);
        for _ in 0..quarter_turns {
            page = imageops::rotate90(&page);
        }
        page
    };
    halves.into_iter().map(scan).collect()
}

fn scan_page(ink: &GrayImage, punched: bool, recipe: &Recipe, rng: &mut Rng) -> GrayImage {
    let (wear, dpi) = (recipe.wear.wear(), f32::from(recipe.dpi));
    let (width, height) = (ink.width() as f32, ink.height() as f32);
    let black_border = recipe.has(Shape::Border);
    // Halves without overlap need a margin, or the skew would crop ink that neither has.
    let has_margin = black_border || recipe.has(Shape::NoOverlap);
    let border = if has_margin { BORDER * dpi } else { 0.0 };
    let (sin, cos) = ((2.0 * rng.f32() - 1.0) * wear.skew_degrees)
        .to_radians()
        .sin_cos();
    let warp = if recipe.has(Shape::Warp) {
        WARP * dpi
    } else {
        0.0
    };
    let mut waves = |length: u32, count: f32| {
        let phase = rng.f32() * 2.0 * PI;
        let at =
            |position| warp * (count * 2.0 * PI * position as f32 / length as f32 + phase).sin();
        (0..length).map(at).collect::<Vec<_>>()
    };
    let size = [width, height].map(|length| (length + 2.0 * border) as u32);
    let (sag, sway) = (waves(size[0], 0.7), waves(size[1], 0.9));
    let stains = Clouds::new(1.6 * dpi, rng);
    let verso = imageops::thumbnail(ink, ink.width() / VERSO_SHRINK, ink.height() / VERSO_SHRINK);
    let verso_drop = (0.2 + 0.3 * rng.f32()) * dpi;
    let dirt = dirt(ink.dimensions(), punched, recipe, rng);

    GrayImage::from_fn(size[0], size[1], |column, row| {
        let (across, down) = (
            column as f32 - size[0] as f32 / 2.0,
            row as f32 - size[1] as f32 / 2.0,
        );
        let x = width / 2.0 + across * cos - down * sin + sway[row as usize] / 2.0;
        let y = height / 2.0
            + across * sin
            + down * cos
            + sag[column as usize] * (1.0 - row as f32 / height);
        let on_paper = (0.0..width).contains(&x) && (0.0..height).contains(&y);
        let behind = sample(
            &verso,
            (width - x) / VERSO_SHRINK as f32,
            (y - verso_drop) / VERSO_SHRINK as f32,
        );
        let paper =
            PAPER - wear.stains * (1.0 + stains.at(x, y)) / 2.0 - wear.show_through * behind;
        let light = match on_paper || !black_border {
            true => {
                paper * (1.0 - (wear.darkness * sample(ink, x, y)).max(0.85 * sample(&dirt, x, y)))
            }
            false => 0.06,
        };
        let light = light + (rng.f32() - 0.5) * SENSOR_NOISE;
        Luma([match wear.tone {
            Tone::Bilevel => 255 * u8::from(light > BILEVEL_THRESHOLD),
            Tone::Grey | Tone::Brown => (light * 255.0) as u8,
        }])
    })
}

/// Specks and punch holes.
fn dirt((width, height): (u32, u32), punched: bool, recipe: &Recipe, rng: &mut Rng) -> GrayImage {
    let dpi = f32::from(recipe.dpi);
    let speck = |_| {
        (
            rng.f32() * PAGE.x,
            rng.f32() * PAGE.y,
            0.003 + around_zero(rng, 0.008).abs(),
        )
    };
    let holes = HOLES
        .into_iter()
        .filter(|_| punched)
        .map(|(x, y)| (x, y, HOLE_RADIUS));
    let mut dirt = GrayImage::new(width, height);
    for (x, y, radius) in (0..recipe.wear.wear().specks).map(speck).chain(holes) {
        for (x, y, coverage) in disc(x * dpi, y * dpi, radius * dpi) {
            if let Some(Luma([pixel])) = dirt.get_pixel_mut_checked(x, y) {
                *pixel = (*pixel).max((coverage * 255.0) as u8);
            }
        }
    }
    dirt
}
