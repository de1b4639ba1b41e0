//! Sorts glyphs into shapes: groups so alike that one key must have struck them.

use std::collections::BTreeMap;

use rayon::prelude::*;

use super::patch::{FEATURES, Features, Patch, distances};
use crate::domain::statistics::median;

/// Glyphs that are compared with the shapes at once. Fixed, so that workers change nothing.
const BLOCK: usize = 128;
/// Bounds the time that a batch of noise takes.
const MOST_SHAPES: usize = 2500;
const NEAREST: usize = 12;
const PROBES: usize = 200;
const PROBE_AMONG: usize = 2000;
/// Dirt or a lost stroke moves a glyph's centre by this much, in pixels of a strip.
const SHIFT: f32 = 1.3;
/// How far a glyph may lie from its shape: in distances between neighbours, and at least and most.
const RADIUS: f32 = 1.6;
const LEAST_RADIUS: f32 = 0.045;
const MOST_RADIUS: f32 = 0.16;
/// The share of what retouching gains that is not granted.
const RETOUCH_COST: f32 = 0.2;
/// A shape with more wear than this needs so many glyphs.
const MOST_WEAR: f32 = 0.4;
const LEAST_WORN_GLYPHS: usize = 6;

/// One glyph as it is compared.
pub struct Sample {
    features: Features,
    /// From 0 for strokes of the usual weight to 1 for faint or thin ones.
    pub wear: f32,
    /// For a glyph that fits badly: the same a little to each side, and without dirt.
    retouched: Vec<Features>,
}

impl Sample {
    pub fn new(features: Features, wear: f32) -> Self {
        Self {
            features,
            wear,
            retouched: Vec::new(),
        }
    }

    pub fn retouch(&mut self, patch: &Patch) {
        let steps = [-SHIFT, 0.0, SHIFT];
        let shifts = steps.iter().flat_map(|x| steps.map(|y| (*x, y)));
        let shifts: Vec<_> = shifts.filter(|shift| *shift != (0.0, 0.0)).collect();
        self.retouched = patch.features(&shifts);
        let cleaned = patch.without_dirt();
        self.retouched.extend(
            cleaned
                .iter()
                .flat_map(|clean| clean.features(&[(0.0, 0.0)])),
        );
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Near {
    pub shape: usize,
    pub distance: f32,
}

pub struct Shapes {
    /// How far a glyph may lie from its shape.
    radius: f32,
    /// The number of glyphs of each shape.
    pub sizes: Vec<usize>,
    /// A few worn glyphs that happen to look alike are no shape to measure others by.
    pub sound: Vec<bool>,
    /// The shape of each glyph.
    pub homes: Vec<usize>,
    /// For each glyph the nearest shapes, as they would be without it. The nearest comes first.
    pub near: Vec<Vec<Near>>,
}

impl Shapes {
    pub fn gather(samples: &[Sample]) -> Self {
        let radius = (RADIUS * neighbour_distance(samples)).clamp(LEAST_RADIUS, MOST_RADIUS);
        let mut means: Vec<Mean> = Vec::new();
        let mut homes = Vec::with_capacity(samples.len());
        for block in samples.chunks(BLOCK) {
            let old: Vec<_> = means.iter().map(|mean| &mean.features).collect();
            let found: Vec<_> = block
                .par_iter()
                .map(|sample| nearest(sample, &old))
                .collect();
            let old = old.len();
            for (sample, found) in block.iter().zip(found) {
                let new: Vec<_> = means[old..].iter().map(|mean| &mean.features).collect();
                let new = nearest(sample, &new).map(|near| Near {
                    shape: old + near.shape,
                    ..near
                });
                let best = found.into_iter().chain(new).min_by(by_distance);
                let best =
                    best.filter(|near| near.distance <= radius || means.len() >= MOST_SHAPES);
                let home = best.map_or(means.len(), |near| near.shape);
                if home == means.len() {
                    means.push(Mean::default());
                }
                means[home].add(&sample.features);
                means[home].update();
                homes.push(home);
            }
        }
        Self::new(samples, radius, homes)
    }

    /// Parts shapes that hold several letters, and moves each glyph to the nearest shape that fits.
    pub fn regroup(&self, samples: &[Sample], letters: &[Option<char>]) -> Self {
        let mut tallies = vec![BTreeMap::new(); self.sizes.len()];
        for (home, letter) in self.homes.iter().zip(letters) {
            if let Some(letter) = letter {
                *tallies[*home].entry(*letter).or_insert(0) += 1;
            }
        }
        let commonest =
            |tally: BTreeMap<char, usize>| Some(tally.into_iter().max_by_key(|t| t.1)?.0);
        let main: Vec<_> = tallies.into_iter().map(commonest).collect();
        let keys = self
            .homes
            .iter()
            .zip(letters)
            .zip(&self.near)
            .map(|((home, letter), near)| {
                let mut within = near.iter().take_while(|near| near.distance <= self.radius);
                match within.find(|near| letter.is_none() || main[near.shape] == *letter) {
                    Some(near) => (near.shape, main[near.shape]),
                    // What fits this well was struck by the same key, whatever it stands for.
                    None if near
                        .iter()
                        .any(|near| near.shape == *home && near.distance < self.radius / 3.0) =>
                    {
                        (*home, main[*home])
                    }
                    None => (*home, letter.or(main[*home])),
                }
            });
        let mut numbers = BTreeMap::new();
        let homes = keys.map(|key| {
            let next = numbers.len();
            *numbers.entry(key).or_insert(next)
        });
        Self::new(samples, self.radius, homes.collect())
    }

    fn new(samples: &[Sample], radius: f32, homes: Vec<usize>) -> Self {
        let mut means = vec![Mean::default(); homes.iter().max().map_or(0, |last| last + 1)];
        for (sample, home) in samples.iter().zip(&homes) {
            means[*home].add(&sample.features);
        }
        means.iter_mut().for_each(Mean::update);
        let sizes: Vec<_> = means.iter().map(|mean| mean.count as usize).collect();
        let mut wear = vec![0.0; sizes.len()];
        samples
            .iter()
            .zip(&homes)
            .for_each(|(sample, home)| wear[*home] += sample.wear);
        let sound: Vec<_> = (sizes.iter().zip(wear))
            .map(|(size, wear)| *size >= LEAST_WORN_GLYPHS || wear < MOST_WEAR * *size as f32)
            .collect();
        let listed: Vec<_> = (0..sizes.len()).filter(|shape| sound[*shape]).collect();
        let means: Vec<_> = listed.iter().map(|shape| &means[*shape].features).collect();
        let near = (samples.par_iter().zip(&homes))
            .map(|(sample, home)| {
                let mut near = rank(
                    sample,
                    &means,
                    listed.binary_search(home).ok(),
                    sizes[*home],
                );
                near.iter_mut()
                    .for_each(|near| near.shape = listed[near.shape]);
                near
            })
            .collect();
        Self {
            radius,
            sizes,
            sound,
            homes,
            near,
        }
    }

    /// From a glyph to the nearest shape.
    pub fn distance(&self, glyph: usize) -> f32 {
        self.near[glyph].first().map_or(1.0, |near| near.distance)
    }
}

#[derive(Clone)]
struct Mean {
    sums: [u32; FEATURES],
    count: u32,
    features: Features,
}

impl Default for Mean {
    fn default() -> Self {
        Self {
            sums: [0; FEATURES],
            count: 0,
            features: Features([0; FEATURES]),
        }
    }
}

impl Mean {
    fn add(&mut self, features: &Features) {
        for (sum, value) in self.sums.iter_mut().zip(&features.0) {
            *sum += u32::from(*value);
        }
        self.count += 1;
    }

    fn update(&mut self) {
        let share = 1.0 / self.count as f32;
        self.features = Features(self.sums.map(|sum| (sum as f32 * share + 0.5) as u8));
    }
}

fn by_distance(a: &Near, b: &Near) -> std::cmp::Ordering {
    a.distance.total_cmp(&b.distance)
}

fn measured(features: &Features, means: &[&Features]) -> impl Iterator<Item = Near> + use<> {
    let distances = distances(features, means).into_iter().enumerate();
    distances.map(|(shape, distance)| Near { shape, distance })
}

fn nearest(sample: &Sample, means: &[&Features]) -> Option<Near> {
    measured(&sample.features, means).min_by(by_distance)
}

/// The shapes nearest to a glyph. Its own shape must not vouch for it by its own part in the mean.
fn rank(sample: &Sample, means: &[&Features], home: Option<usize>, size: usize) -> Vec<Near> {
    let mut all: Vec<_> = measured(&sample.features, means).collect();
    match home {
        Some(home) if size > 1 => all[home].distance *= (size as f32 / (size - 1) as f32).powi(2),
        Some(home) => drop(all.swap_remove(home)),
        None => {}
    }
    let keep = |near: &mut Vec<Near>, count: usize| {
        if near.len() > count {
            near.select_nth_unstable_by(count, by_distance);
            near.truncate(count);
        }
    };
    if !sample.retouched.is_empty() {
        keep(&mut all, 4 * NEAREST);
        let shortlist: Vec<_> = all.iter().map(|near| means[near.shape]).collect();
        let plain: Vec<_> = all.iter().map(|near| near.distance).collect();
        for view in &sample.retouched {
            for ((near, plain), distance) in
                all.iter_mut().zip(&plain).zip(distances(view, &shortlist))
            {
                if Some(near.shape) != home || size > NEAREST {
                    near.distance = near
                        .distance
                        .min(distance + RETOUCH_COST * (plain - distance));
                }
            }
        }
    }
    keep(&mut all, NEAREST);
    all.sort_by(by_distance);
    all.shrink_to_fit();
    all
}

/// The usual distance from a glyph to the one most like it, which tells how worn the type is.
fn neighbour_distance(samples: &[Sample]) -> f32 {
    let among = samples
        .iter()
        .step_by(samples.len().div_ceil(PROBE_AMONG).max(1));
    let among: Vec<_> = among.map(|sample| &sample.features).collect();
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
