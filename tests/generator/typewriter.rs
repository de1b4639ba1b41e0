//! Strikes a form on paper. In the result, 255 is full ink.

use std::collections::HashMap;

use ab_glyph::{Font, FontVec, ScaleFont, point};
use fastrand::Rng;
use image::{GrayImage, Luma, imageops};

use crate::Result;
use crate::form::{Form, LINE, PAGE, Point};
use crate::markup::{Key, Level};
use crate::noise::{Clouds, around_zero, sample};
use crate::recipe::{Recipe, Rules, Shape, Tone, Wear};
use crate::strikes::{self, Strike, Strikes};
use crate::typeface::Typeface;

/// The resolution at which the type is cut.
const SLUG_DPI: f32 = 600.0;
/// A slug's picture and the start of its baseline, in inches.
const SLUG_SIZE: Point = Point { x: 0.14, y: 0.22 };
const SLUG_ORIGIN: Point = Point { x: 0.02, y: 0.155 };
/// How far the ribbon spreads a strike, in inches.
const SPREAD: f32 = 0.0032;
/// The weave of the ribbon, in inches.
const WEAVE: f32 = 0.011;
/// The rise in pressure from no ink to full ink.
const SOFTNESS: f32 = 0.3;
/// Where a pixel is sampled.
const QUARTERS: [(f32, f32); 4] = [(-0.25, -0.25), (0.25, -0.25), (-0.25, 0.25), (0.25, 0.25)];
const HALF_LINE_SHIFT: f32 = 0.36 * LINE;

pub struct Typewriter {
    pitch: u8,
    slugs: HashMap<char, Slug>,
    /// A character that has real strikes is not typed with its slug.
    strikes: Strikes,
}

struct Slug {
    /// The pressure that it puts on the ribbon.
    face: GrayImage,
    /// How this type bar is bent, from -1 to 1.
    bend: Point,
}

struct Paper {
    ink: GrayImage,
    dpi: f32,
    wear: Wear,
    weave: Clouds,
}

impl Typewriter {
    pub fn new(typeface: Typeface, pitch: u8, strikes: Strikes) -> Result<Self> {
        let font = typeface.load()?;
        let rng = &mut Rng::with_seed(u64::from(pitch) << 8 | typeface as u64);
        // Light and heavy faces press equally hard.
        let peak = cut(&font, 'l', pitch)
            .into_raw()
            .into_iter()
            .max()
            .unwrap_or(u8::MAX);
        let slug = |character| {
            let mut face = cut(&font, character, pitch);
            face.iter_mut()
                .for_each(|value| *value = (f32::from(*value) * 255.0 / f32::from(peak)) as u8);
            let bend = Point {
                x: around_zero(rng, 1.0),
                y: around_zero(rng, 1.0),
            };
            (character, Slug { face, bend })
        };
        let slugs = ('!'..='~').chain("éëï".chars()).map(slug).collect();
        Ok(Self {
            pitch,
            slugs,
            strikes,
        })
    }

    /// The width of a character, in inches.
    pub fn advance(&self) -> f32 {
        1.0 / f32::from(self.pitch)
    }

    pub fn type_out(&self, form: &Form, recipe: &Recipe, rng: &mut Rng) -> GrayImage {
        let dpi = f32::from(recipe.dpi);
        let mut paper = Paper {
            ink: GrayImage::new((form.width * dpi) as u32, (PAGE.y * dpi) as u32),
            dpi,
            wear: recipe.wear.wear(),
            weave: Clouds::new(WEAVE * dpi, rng),
        };
        let gaps = (recipe.rules == Rules::Broken).then(|| Clouds::new(0.06 * dpi, rng));
        for &stroke in &form.strokes {
            paper.draw(stroke, gaps.as_ref());
        }
        for (start, keys) in &form.lines {
            let baseline = start.y + around_zero(rng, paper.wear.misalignment);
            for (column, &key) in keys.iter().enumerate() {
                let x = start.x + column as f32 * self.advance();
                for (character, shift) in characters(key, recipe) {
                    let at = Point {
                        x,
                        y: baseline + shift,
                    };
                    if let Some(strikes) = self.strikes.get(&character) {
                        paper.copy(
                            &strikes[rng.usize(..strikes.len())],
                            at,
                            self.advance(),
                            rng,
                        );
                    } else if let Some(slug) = self.slugs.get(&character) {
                        paper.strike(slug, at, rng);
                    }
                }
            }
        }
        paper.ink
    }
}

/// The characters that a key puts in one place, each with its distance below the baseline.
fn characters(key: Key, recipe: &Recipe) -> impl Iterator<Item = (char, f32)> {
    let character = match key.character {
        '1' if recipe.has(Shape::LForOne) => 'l',
        other => other,
    };
    let shift = match key.level {
        Level::OnTheLine => 0.0,
        Level::Raised => -HALF_LINE_SHIFT,
        Level::Lowered => HALF_LINE_SHIFT,
    };
    let underline = key.underlined.then_some((RULE_KEY, 0.15 * LINE));
    let struck = key.struck.then_some((RULE_KEY, -0.2 * LINE));
    [Some((character, shift)), underline, struck]
        .into_iter()
        .flatten()
}

/// Its slug is a bar on the baseline that joins its neighbours, as few fonts' underscores do.
const RULE_KEY: char = '_';

fn cut(font: &FontVec, character: char, pitch: u8) -> GrayImage {
    let pixels = |inches: f32| inches * SLUG_DPI;
    let mut face = GrayImage::new(pixels(SLUG_SIZE.x) as u32, pixels(SLUG_SIZE.y) as u32);
    let (advance, origin) = (
        pixels(1.0 / f32::from(pitch)),
        point(pixels(SLUG_ORIGIN.x), pixels(SLUG_ORIGIN.y)),
    );
    let scale = advance / font.as_scaled(1.0).h_advance(font.glyph_id('0'));
    let glyph = font
        .glyph_id(character)
        .with_scale_and_position(scale, origin);
    if character == RULE_KEY {
        let bar = GrayImage::from_pixel(advance as u32 + 2, pixels(0.008) as u32, Luma([255]));
        imageops::replace(&mut face, &bar, origin.x as i64, origin.y as i64 - 2);
    } else if let Some(outline) = font.outline_glyph(glyph) {
        let corner = outline.px_bounds().min;
        outline.draw(|x, y, coverage| {
            if let Some(pixel) =
                face.get_pixel_mut_checked(corner.x as u32 + x, corner.y as u32 + y)
            {
                *pixel = Luma([(coverage * 255.0) as u8]);
            }
        });
    }
    imageops::blur(&face, pixels(SPREAD))
}

impl Paper {
    fn strike(&mut self, slug: &Slug, at: Point, rng: &mut Rng) {
        let Wear {
            misalignment,
            unevenness,
            grain,
            ink_threshold,
            ..
        } = self.wear;
        let mut astray = |bend: f32| (bend + around_zero(rng, 1.0)) * misalignment;
        let left = (at.x - SLUG_ORIGIN.x + astray(slug.bend.x)) * self.dpi;
        let top = (at.y - SLUG_ORIGIN.y + astray(slug.bend.y)) * self.dpi;
        let force = 1.0 + around_zero(rng, 1.5 * unevenness);
        // A slug that is not flat on the paper prints its head or its foot harder.
        let tilt =
            (slug.bend.y + around_zero(rng, 1.0)) * 2.0 * unevenness / (SLUG_SIZE.y * self.dpi);
        let zoom = SLUG_DPI / self.dpi;
        for y in top as u32..(top + SLUG_SIZE.y * self.dpi) as u32 {
            let force = force + tilt * (y as f32 - at.y * self.dpi);
            for x in left as u32..(left + SLUG_SIZE.x * self.dpi) as u32 {
                let mut ink = 0.0;
                for (dx, dy) in QUARTERS {
                    let (x, y) = (x as f32 + dx, y as f32 + dy);
                    let relief = sample(&slug.face, (x - left) * zoom, (y - top) * zoom);
                    if relief > 0.0 {
                        let pressure = relief * force * (1.0 + grain * self.weave.at(x, y));
                        ink += ((pressure - ink_threshold) / SOFTNESS + 0.5).clamp(0.0, 1.0) / 4.0;
                    }
                }
                self.darken(x, y, ink * force.min(1.0));
            }
        }
    }

    /// A real strike, which brings its own wear, at a size that makes it `advance` wide.
    fn copy(&mut self, strike: &Strike, at: Point, advance: f32, rng: &mut Rng) {
        let zoom = strikes::ADVANCE / (advance * self.dpi);
        let mut place = |at: f32| (at + around_zero(rng, self.wear.misalignment)) * self.dpi;
        let left = place(at.x) - strikes::ORIGIN.x / zoom;
        let top = place(at.y) - strikes::ORIGIN.y / zoom;
        // A scanner's threshold follows the ink, or pale strikes would vanish whole.
        let gain = match self.wear.tone {
            Tone::Bilevel => 255.0 / f32::from(strike.darkest),
            Tone::Grey | Tone::Brown => 1.0 / self.wear.darkness,
        };
        for y in top as u32..=(top + strike.ink.height() as f32 / zoom) as u32 {
            for x in left as u32..=(left + strike.ink.width() as f32 / zoom) as u32 {
                let quarters = QUARTERS.map(|(dx, dy)| {
                    let (x, y) = (x as f32 + dx - left, y as f32 + dy - top);
                    sample(&strike.ink, x * zoom, y * zoom)
                });
                self.darken(x, y, gain * quarters.iter().sum::<f32>() / 4.0);
            }
        }
    }

    /// A pen line. With `gaps`, a thin one that skips.
    fn draw(&mut self, [from, to]: [Point; 2], gaps: Option<&Clouds>) {
        let radius = if gaps.is_some() { 0.0025 } else { 0.0048 } * self.dpi;
        let (dx, dy) = ((to.x - from.x) * self.dpi, (to.y - from.y) * self.dpi);
        let steps = dx.hypot(dy).ceil() * 2.0;
        for step in 0..=steps as u32 {
            let along = step as f32 / steps;
            let (x, y) = (
                from.x * self.dpi + dx * along,
                from.y * self.dpi + dy * along,
            );
            if gaps.is_none_or(|gaps| gaps.at(x, y) < 0.5) {
                for (x, y, ink) in disc(x, y, radius) {
                    self.darken(x, y, ink);
                }
            }
        }
    }

    fn darken(&mut self, x: u32, y: u32, ink: f32) {
        if let Some(Luma([pixel])) = self.ink.get_pixel_mut_checked(x, y) {
            *pixel = (*pixel).max((ink * 255.0) as u8);
        }
    }
}

/// The pixels in and around a circle, and how far it covers each.
pub fn disc(x: f32, y: f32, radius: f32) -> impl Iterator<Item = (u32, u32, f32)> {
    let around = move |centre: f32| (centre - radius - 1.0) as u32..=(centre + radius + 1.0) as u32;
    around(y).flat_map(move |row| {
        around(x).map(move |column| {
            let distance = (column as f32 - x).hypot(row as f32 - y);
            (column, row, (radius + 0.5 - distance).clamp(0.0, 1.0))
        })
    })
}
