//! How the glyphs of a batch resemble each other, before any has a letter.

use super::baseline::Heights;
use super::features::Features;
use super::glyph::TypedLine;
use super::shapes::Shapes;
use crate::domain::statistics::median;

/// Even perfect strikes lie this far from their shape, and the worst no farther than that.
const LEAST_USUAL_DISTANCE: f32 = 0.03;
const MOST_USUAL_DISTANCE: f32 = 0.12;
/// At so many usual distances and a margin, a shape is no likelier than one never seen.
const STRANGE: f32 = 2.0;
const STRANGE_MARGIN: f32 = 0.15;
/// Likeness falls with this power of the distance, above a floor in usual distances.
const SHARPNESS: f32 = 6.0;
const NOISE_FLOOR: f32 = 1.0;
/// A shape with so many glyphs counts half as much as a large one.
const HALF_KNOWN: f32 = 4.0;
/// A shape with less than this share in a glyph's likeness is passed over.
const NEGLIGIBLE: f32 = 1e-4;

/// A typed line and where it stands.
pub struct PageLine {
    pub page: usize,
    pub column: Option<usize>,
    pub line: TypedLine,
}

/// By glyph, in the order of the lines.
pub struct GlyphSet {
    pub shapes: Shapes,
    /// How far the glyphs of its page lie from their shapes.
    usual: Vec<f32>,
}

impl GlyphSet {
    pub fn new(lines: &mut [PageLine], features: &[Features]) -> Self {
        let pages = (lines.iter())
            .flat_map(|source| std::iter::repeat_n(source.page, source.line.glyphs.len()));
        let shapes = Shapes::gather(features);
        let distances: Vec<_> = (0..features.len()).map(|at| shapes.distance(at)).collect();
        let overall = median(distances.iter().copied()).unwrap_or(0.0);
        // A page of dirt must not pass for worn type.
        let usual = page_medians(&pages.collect::<Vec<_>>(), &distances).into_iter();
        let usual = usual.map(|usual| {
            usual
                .min(2.0 * overall)
                .clamp(LEAST_USUAL_DISTANCE, MOST_USUAL_DISTANCE)
        });
        agree_on_marks(lines, &shapes);
        Self {
            shapes,
            usual: usual.collect(),
        }
    }

    /// The chance that a glyph was struck by the key of each shape near it. What these leave of 1
    /// is the chance that it is of none.
    pub fn kinship(&self, glyph: usize) -> impl Iterator<Item = (usize, f32)> {
        let floor = NOISE_FLOOR * self.usual[glyph];
        let strange = self.strange_distance(glyph) + floor;
        let odds = self.shapes.near[glyph].iter().map(move |near| {
            let is_home = near.shape == self.shapes.homes[glyph];
            let size = (self.shapes.sizes[near.shape] - usize::from(is_home)) as f32;
            let likeness = (strange / (near.distance + floor)).powi(SHARPNESS as i32);
            (near.shape, likeness * size / (size + HALF_KNOWN))
        });
        let total = 1.0 + odds.clone().map(|odds| odds.1).sum::<f32>();
        odds.map(move |(shape, odds)| (shape, odds / total))
            .filter(|kin| kin.1 > NEGLIGIBLE)
    }

    fn strange_distance(&self, glyph: usize) -> f32 {
        STRANGE * self.usual[glyph] + STRANGE_MARGIN
    }

    /// The glyph is like no shape.
    pub fn is_strange(&self, glyph: usize) -> bool {
        self.shapes.distance(glyph) > self.strange_distance(glyph)
    }
}

/// For each value, the median of its page.
fn page_medians(pages: &[usize], mut values: &[f32]) -> Vec<f32> {
    let medians = pages.chunk_by(|a, b| a == b).flat_map(|page| {
        let values = values.split_off(..page.len()).unwrap_or_default();
        std::iter::repeat_n(median(values.iter().copied()).unwrap_or(0.0), page.len())
    });
    medians.collect()
}

/// A ditto mark and a small letter are nearly of a size, so the glyphs of a shape decide together.
fn agree_on_marks(lines: &mut [PageLine], shapes: &Shapes) {
    let mut marks = vec![0; shapes.sizes.len()];
    let glyphs = lines.iter().flat_map(|source| &source.line.glyphs);
    for (glyph, home) in glyphs.zip(&shapes.homes) {
        marks[*home] += usize::from(glyph.is_mark);
    }
    let mut homes = shapes.homes.iter();
    for source in lines {
        for (glyph, home) in source.line.glyphs.iter_mut().zip(&mut homes) {
            glyph.is_mark = 2 * marks[*home] > shapes.sizes[*home];
        }
        Heights::default().set_baselines(&mut source.line.glyphs, &[]);
    }
}
