//! All that the glyphs of a batch show by themselves, before any has a letter.

use rayon::prelude::*;

use super::baseline::Heights;
use super::glyph::{Glyph, TypedLine};
use super::shapes::{Sample, Shapes};
use super::template::{self, Template};
use crate::domain::statistics::median;

/// Even perfect strikes lie this far from their shape, and the worst no farther than that.
const LEAST_USUAL_DISTANCE: f32 = 0.011;
const MOST_USUAL_DISTANCE: f32 = 0.07;
/// At so many usual distances and a margin, a shape is no likelier than one never seen.
const STRANGE: f32 = 3.0;
const STRANGE_MARGIN: f32 = 0.03;
/// A glyph so many usual distances from every shape is looked at more closely.
const POOR_FIT: f32 = 2.0;
/// Strokes are sound above this share of their page's weight, and wholly worn below that.
const SOUND: f32 = 0.85;
const WORN: f32 = 0.6;
const MOST_TEMPLATES: usize = 120;
const TEMPLATE_GLYPHS: usize = 16;
const KEPT_REMAINS: usize = 10;
const STRANGE_COST: f32 = 4.0;

/// A typed line and the page that it is on.
pub struct PageLine {
    pub page: usize,
    pub line: TypedLine,
}

/// A shape that a glyph could be a worn strike of.
#[derive(Clone, Copy)]
pub struct TemplateMatch {
    /// A typical glyph of the shape, which stays with it when shapes are regrouped.
    pub example: usize,
    pub cost: f32,
}

/// By glyph, in the order of the lines.
pub struct GlyphSet {
    pub samples: Vec<Sample>,
    pub shapes: Shapes,
    /// How far the glyphs of its page lie from their shapes.
    pub usual: Vec<f32>,
    pub remains: Vec<Vec<TemplateMatch>>,
}

impl GlyphSet {
    pub fn new(lines: &mut [PageLine]) -> Self {
        let glyphs: Vec<(&PageLine, &Glyph)> = (lines.iter())
            .flat_map(|source| source.line.glyphs.iter().map(move |glyph| (source, glyph)))
            .collect();
        let pages: Vec<_> = glyphs.iter().map(|(source, _)| source.page).collect();
        let patch = |at: usize| glyphs[at].1.patch(&glyphs[at].0.line.strip);
        let described = (0..glyphs.len())
            .into_par_iter()
            .map(|at| patch(at).describe());
        let (features, weights): (Vec<_>, Vec<_>) = described.unzip();
        let wear = (weights.iter().zip(page_medians(&pages, &weights)))
            .map(|(weight, usual)| ((SOUND - weight / usual) / (SOUND - WORN)).clamp(0.0, 1.0));
        let mut samples: Vec<_> = features
            .into_iter()
            .zip(wear)
            .map(|(features, wear)| Sample::new(features, wear))
            .collect();
        let shapes = Shapes::gather(&samples);

        let distances: Vec<_> = (0..glyphs.len()).map(|at| shapes.distance(at)).collect();
        let overall = median(distances.iter().copied()).unwrap_or(0.0);
        // A page of dirt must not pass for worn type.
        let usual: Vec<_> = (page_medians(&pages, &distances).into_iter())
            .map(|usual| {
                usual
                    .min(2.0 * overall)
                    .clamp(LEAST_USUAL_DISTANCE, MOST_USUAL_DISTANCE)
            })
            .collect();

        let common = common_shapes(&shapes, &distances);
        let templates: Vec<_> = (common.par_iter())
            .map(|members| Template::new(&members.iter().map(|at| patch(*at)).collect::<Vec<_>>()))
            .collect();
        let remains = (samples.par_iter_mut().enumerate())
            .map(|(at, sample)| {
                if distances[at] <= POOR_FIT * usual[at] {
                    return Vec::new();
                }
                let patch = patch(at);
                sample.retouch(&patch);
                let mut remains: Vec<_> = (template::costs(&patch, &templates)
                    .into_iter()
                    .zip(&common))
                .filter(|(_, members)| members.len() == TEMPLATE_GLYPHS || !members.contains(&at))
                .map(|(cost, members)| TemplateMatch {
                    example: members[0],
                    cost,
                })
                .collect();
                remains.sort_by(|a, b| a.cost.total_cmp(&b.cost));
                remains.truncate(KEPT_REMAINS);
                remains
            })
            .collect();
        agree_on_marks(lines, &shapes);
        let shapes = shapes.regroup(&samples, &vec![None; samples.len()]);
        Self {
            samples,
            shapes,
            usual,
            remains,
        }
    }

    /// The distance from which a shape says nothing about this glyph.
    pub fn strange_distance(&self, glyph: usize) -> f32 {
        STRANGE * self.usual[glyph] + STRANGE_MARGIN
    }

    /// The glyph is like no shape, nor like what wear leaves of one.
    pub fn is_strange(&self, glyph: usize) -> bool {
        self.shapes.distance(glyph) > self.strange_distance(glyph)
            && self.remains[glyph]
                .first()
                .is_none_or(|remains| remains.cost > STRANGE_COST)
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

/// The most typical glyphs of each of the commonest shapes.
fn common_shapes(shapes: &Shapes, distances: &[f32]) -> Vec<Vec<usize>> {
    let mut members = vec![Vec::new(); shapes.sizes.len()];
    for (at, home) in shapes
        .homes
        .iter()
        .enumerate()
        .filter(|(_, home)| shapes.sound[**home])
    {
        members[*home].push(at);
    }
    members.retain(|members| members.len() > 1);
    members.sort_by_key(|members| std::cmp::Reverse(members.len()));
    members.truncate(MOST_TEMPLATES);
    for members in &mut members {
        members.sort_by(|a, b| distances[*a].total_cmp(&distances[*b]));
        members.truncate(TEMPLATE_GLYPHS);
    }
    members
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
