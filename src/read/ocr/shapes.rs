//! Sorts glyphs into shapes: groups so alike that one key must have struck them.

use std::collections::BTreeMap;

use rayon::prelude::*;

use super::features::{FEATURES, Features, distances};
use crate::domain::statistics::median;

/// Glyphs that are compared with the shapes at once. Fixed, so that workers change nothing.
const BLOCK: usize = 128;
/// Bounds the time that a batch of noise takes.
pub const MOST_SHAPES: usize = 2500;
const NEAREST: usize = 8;
const PROBES: usize = 200;
const PROBE_AMONG: usize = 2000;
/// How far a glyph may lie from its shape: in distances between neighbours, and at least and most.
const RADIUS: f32 = 2.0;
const LEAST_RADIUS: f32 = 0.1;
const MOST_RADIUS: f32 = 0.2;

#[derive(Clone, Copy, Debug)]
pub struct Near {
    pub shape: usize,
    pub distance: f32,
}

pub struct Shapes {
    /// The number of glyphs of each shape.
    pub sizes: Vec<usize>,
    /// The shape of each glyph.
    pub homes: Vec<usize>,
    /// For each glyph the nearest shapes, as they would be without it. The nearest comes first.
    pub near: Vec<Vec<Near>>,
}

impl Shapes {
    pub fn gather(glyphs: &[Features]) -> Self {
        let radius = (RADIUS * neighbour_distance(glyphs)).clamp(LEAST_RADIUS, MOST_RADIUS);
        let first = Self::new(glyphs, first_homes(glyphs, radius));
        // The early glyphs chose before most shapes were there.
        let mut numbers = BTreeMap::new();
        let homes = first.homes.iter().zip(&first.near).map(|(home, near)| {
            let nearest = near.first().filter(|near| near.distance <= radius);
            let next = numbers.len();
            *numbers
                .entry(nearest.map_or(*home, |near| near.shape))
                .or_insert(next)
        });
        Self::new(glyphs, homes.collect())
    }

    fn new(glyphs: &[Features], homes: Vec<usize>) -> Self {
        let mut means = vec![Mean::default(); homes.iter().max().map_or(0, |last| last + 1)];
        for (glyph, home) in glyphs.iter().zip(&homes) {
            means[*home].add(glyph);
        }
        let sizes: Vec<_> = means.iter().map(|mean| mean.count).collect();
        let means: Vec<_> = means.iter().map(|mean| &mean.features).collect();
        let near = (glyphs.par_iter().zip(&homes))
            .map(|(glyph, home)| rank(glyph, &means, *home, sizes[*home]))
            .collect();
        Self { sizes, homes, near }
    }

    /// From a glyph to the nearest shape.
    pub fn distance(&self, glyph: usize) -> f32 {
        self.near[glyph].first().map_or(1.0, |near| near.distance)
    }
}

/// Each glyph in turn joins the nearest shape within the radius, or begins one.
fn first_homes(glyphs: &[Features], radius: f32) -> Vec<usize> {
    let mut means: Vec<Mean> = Vec::new();
    let mut homes = Vec::with_capacity(glyphs.len());
    for block in glyphs.chunks(BLOCK) {
        let old: Vec<_> = means.iter().map(|mean| &mean.features).collect();
        let found: Vec<_> = block.par_iter().map(|glyph| nearest(glyph, &old)).collect();
        let old = old.len();
        for (glyph, found) in block.iter().zip(found) {
            let new: Vec<_> = means[old..].iter().map(|mean| &mean.features).collect();
            let new = nearest(glyph, &new).map(|near| Near {
                shape: old + near.shape,
                ..near
            });
            let best = found.into_iter().chain(new).min_by(by_distance);
            let best = best.filter(|near| near.distance <= radius || means.len() >= MOST_SHAPES);
            let home = best.map_or(means.len(), |near| near.shape);
            if home == means.len() {
                means.push(Mean::default());
            }
            means[home].add(glyph);
            homes.push(home);
        }
    }
    homes
}

#[derive(Clone)]
struct Mean {
    sums: [f32; FEATURES],
    count: usize,
    features: Features,
}

impl Default for Mean {
    fn default() -> Self {
        Self {
            sums: [0.0; FEATURES],
            count: 0,
            features: Features([0; FEATURES]),
        }
    }
}

impl Mean {
    fn add(&mut self, features: &Features) {
        for (sum, value) in self.sums.iter_mut().zip(&features.0) {
            *sum += f32::from(*value);
        }
        self.count += 1;
        self.features = Features::new(&self.sums);
    }
}

fn by_distance(a: &Near, b: &Near) -> std::cmp::Ordering {
    a.distance.total_cmp(&b.distance)
}

fn measured(glyph: &Features, means: &[&Features]) -> impl Iterator<Item = Near> + use<> {
    let distances = distances(glyph, means).into_iter().enumerate();
    distances.map(|(shape, distance)| Near { shape, distance })
}

fn nearest(glyph: &Features, means: &[&Features]) -> Option<Near> {
    measured(glyph, means).min_by(by_distance)
}

/// The shapes nearest to a glyph. Its own shape must not vouch for it by its own part in the mean.
fn rank(glyph: &Features, means: &[&Features], home: usize, size: usize) -> Vec<Near> {
    let mut all: Vec<_> = measured(glyph, means).collect();
    if size > 1 {
        all[home].distance *= (size as f32 / (size - 1) as f32).powi(2);
    } else {
        all.swap_remove(home);
    }
    if all.len() > NEAREST {
        all.select_nth_unstable_by(NEAREST, by_distance);
        all.truncate(NEAREST);
    }
    all.sort_by(by_distance);
    all.shrink_to_fit();
    all
}

/// The usual distance from a glyph to the one most like it, which tells how worn the type is.
fn neighbour_distance(glyphs: &[Features]) -> f32 {
    let among = glyphs
        .iter()
        .step_by(glyphs.len().div_ceil(PROBE_AMONG).max(1));
    let among: Vec<_> = among.collect();
    let probes = among
        .iter()
        .enumerate()
        .step_by(among.len().div_ceil(PROBES).max(1));
    let nearest = probes.filter_map(|(at, features)| {
        measured(features, &among)
            .filter(|near| near.shape != at)
            .min_by(by_distance)
    });
    median(nearest.map(|near| near.distance)).unwrap_or(0.0)
}
