//! The picture of one glyph, and the numbers by which glyphs are compared.
//!
//! The numbers say where the outline runs in which direction. Unlike pixels, they hardly change
//! when a key is struck harder or softer.

use std::ops::Range;

use multiversion::multiversion;

use super::strip::Strip;

const DIRECTIONS: usize = 8;
const COLUMNS: usize = 6;
const ROWS: usize = 8;
/// The distance between the places where the outline is measured, in pixels of a strip.
const SPACING: (f32, f32) = (3.2, 3.5);
pub const FEATURES: usize = DIRECTIONS * COLUMNS * ROWS;
/// The length of the outline's vector, and the step in which its squares are summed. With these
/// a distance fits sixteen bits, of which a processor adds many at once.
const UNIT: f32 = 700.0;
const GRAIN: u16 = 16;
/// Ink below this share of a glyph's darkest is haze, and above that share it is full.
const HAZE: f32 = 0.1;
const FULL: f32 = 0.8;
/// A piece with at most this share of a glyph's ink may be dirt.
const MOST_DIRT: f32 = 0.3;
const MOST_PIECES: usize = 3;
const BORDER: usize = 2;

#[derive(Clone)]
pub struct Features(pub [u8; FEATURES]);

impl Features {
    /// 0 for equal outlines, and up to 2 for outlines with nothing in common.
    #[inline(always)]
    fn distance(&self, other: &Self) -> f32 {
        let squares = self.0.iter().zip(&other.0).map(|(a, b)| {
            let difference = u16::from(*a).wrapping_sub(u16::from(*b));
            difference.wrapping_mul(difference).wrapping_add(GRAIN / 2) / GRAIN
        });
        f32::from(squares.fold(0, u16::wrapping_add)) * (f32::from(GRAIN) / (UNIT * UNIT))
    }
}

#[multiversion(targets("x86_64+avx2"))]
pub fn distances(one: &Features, others: &[&Features]) -> Vec<f32> {
    let mut distances = vec![0.0; others.len()];
    for (distance, other) in distances.iter_mut().zip(others) {
        *distance = one.distance(other);
    }
    distances
}

/// Ink from 0 to 1, inside a blank border.
#[derive(Clone)]
pub struct Patch {
    width: usize,
    ink: Vec<f32>,
    /// What full ink was on the page.
    darkest: f32,
}

impl Patch {
    pub fn new(strip: &Strip, columns: &Range<usize>, rows: &Range<usize>) -> Self {
        let source = rows.clone().map(|y| strip.row(y, columns));
        let darkest = f32::from(source.clone().flatten().copied().fold(1, u8::max));
        let gain = 1.0 / (darkest * (FULL - HAZE));
        let width = columns.len() + 2 * BORDER;
        let mut ink = vec![0.0; width * (rows.len() + 2 * BORDER)];
        for (row, out) in source.zip(ink.chunks_exact_mut(width).skip(BORDER)) {
            for (value, out) in row.iter().zip(&mut out[BORDER..]) {
                *out = ((f32::from(*value) - HAZE * darkest) * gain).clamp(0.0, 1.0);
            }
        }
        Self {
            width,
            ink,
            darkest,
        }
    }

    pub fn rows(&self) -> impl Iterator<Item = &[f32]> {
        self.ink.chunks_exact(self.width)
    }

    pub fn centre(&self) -> (f32, f32) {
        let (x, y, _) = centre(&self.edges());
        (x, y)
    }

    pub fn mass(&self) -> f32 {
        self.ink.iter().sum()
    }

    /// The glyph without each of its small loose pieces in turn.
    pub fn without_dirt(&self) -> Vec<Self> {
        let most = MOST_DIRT * self.mass();
        let mut pieces = self.pieces();
        let mass = |piece: &Vec<usize>| piece.iter().map(|at| self.ink[*at]).sum::<f32>();
        pieces.retain(|piece| (1.0..=most).contains(&mass(piece)));
        pieces.sort_by(|a, b| mass(b).total_cmp(&mass(a)));
        let without = |piece: &Vec<usize>| {
            let mut clean = self.clone();
            piece.iter().for_each(|at| clean.ink[*at] = 0.0);
            clean
        };
        pieces.iter().take(MOST_PIECES).map(without).collect()
    }

    fn pieces(&self) -> Vec<Vec<usize>> {
        let mut left: Vec<bool> = self.ink.iter().map(|ink| *ink > HAZE).collect();
        let mut pieces = Vec::new();
        for start in 0..left.len() {
            let mut piece = Vec::new();
            let mut open = vec![start];
            while let Some(at) = open.pop() {
                if std::mem::take(&mut left[at]) {
                    piece.push(at);
                    open.extend([at - 1, at + 1, at - self.width, at + self.width]);
                }
            }
            pieces.extend((!piece.is_empty()).then_some(piece));
        }
        pieces
    }

    /// The features, and the weight of the strokes: their width times their darkness.
    pub fn describe(&self) -> (Features, f32) {
        let edges = self.edges();
        let (x, y, length) = centre(&edges);
        (self.pool(&edges, x, y), self.darkest * self.mass() / length)
    }

    /// The features about the glyph's centre, moved by each of the shifts.
    pub fn features(&self, shifts: &[(f32, f32)]) -> Vec<Features> {
        let edges = self.edges();
        let (x, y, _) = centre(&edges);
        shifts
            .iter()
            .map(|shift| self.pool(&edges, x + shift.0, y + shift.1))
            .collect()
    }

    fn edges(&self) -> Vec<Edge> {
        let mut edges = Vec::with_capacity(self.ink.len());
        let rows: Vec<_> = self.ink.chunks_exact(self.width).collect();
        for (y, [above, here, below]) in rows.array_windows().enumerate() {
            let windows = above
                .array_windows()
                .zip(here.array_windows())
                .zip(below.array_windows());
            for (x, (([a, b, c], [d, _, f]), [g, h, i])) in windows.enumerate() {
                let across = c + 2.0 * f + i - a - 2.0 * d - g;
                let down = g + 2.0 * h + i - a - 2.0 * b - c;
                let strength = across.abs().max(down.abs());
                if strength > HAZE {
                    edges.push(Edge {
                        x: x + 1,
                        y: y + 1,
                        strength,
                        directions: directions(across, down),
                    });
                }
            }
        }
        edges
    }

    fn pool(&self, edges: &[Edge], centre_x: f32, centre_y: f32) -> Features {
        let across = spline::<COLUMNS>(self.width, centre_x, SPACING.0);
        let down = spline::<ROWS>(self.ink.len() / self.width, centre_y, SPACING.1);
        let mut grid = [[[0.0f32; DIRECTIONS]; COLUMNS]; ROWS];
        for row in edges.chunk_by(|a, b| a.y == b.y) {
            let mut sums = [[0.0; DIRECTIONS]; COLUMNS];
            for edge in row {
                let (first, weights) = across[edge.x];
                for (sum, weight) in sums[first..first + 3].iter_mut().zip(weights) {
                    add(sum, &edge.directions, weight);
                }
            }
            let (first, weights) = down[row[0].y];
            for (cells, weight) in grid[first..first + 3].iter_mut().zip(weights) {
                add(cells.as_flattened_mut(), sums.as_flattened(), weight);
            }
        }
        // The root lets a faint stroke count nearly as much as a heavy one.
        let values = grid.as_flattened().as_flattened();
        let scale = UNIT * UNIT / values.iter().sum::<f32>().max(f32::MIN_POSITIVE);
        Features(std::array::from_fn(|at| (values[at] * scale).sqrt() as u8))
    }
}

struct Edge {
    x: usize,
    y: usize,
    strength: f32,
    directions: [f32; DIRECTIONS],
}

/// The middle of an outline, and its length.
fn centre(edges: &[Edge]) -> (f32, f32, f32) {
    let (mut length, mut x, mut y) = (f32::MIN_POSITIVE, 0.0, 0.0);
    for edge in edges {
        length += edge.strength;
        x += edge.strength * edge.x as f32;
        y += edge.strength * edge.y as f32;
    }
    (x / length, y / length, length)
}

/// A gradient as the sum of the two nearest of eight directions.
fn directions(x: f32, y: f32) -> [f32; DIRECTIONS] {
    let least = |a: f32, b: f32| std::f32::consts::SQRT_2 * if a < b { a } else { b };
    let straight = [x - y.abs(), y - x.abs(), -x - y.abs(), -y - x.abs()];
    let [a, b, c, d] = straight;
    [
        a,
        b,
        c,
        d,
        least(x, y),
        least(-x, y),
        least(-x, -y),
        least(x, -y),
    ]
    .map(|part| if part > 0.0 { part } else { 0.0 })
}

fn add(sums: &mut [f32], values: &[f32], weight: f32) {
    for (sum, value) in sums.iter_mut().zip(values) {
        *sum += weight * value;
    }
}

/// For each pixel, the first of three places that it counts for, and how much for each.
fn spline<const PLACES: usize>(pixels: usize, centre: f32, spacing: f32) -> Vec<(usize, [f32; 3])> {
    let last = (PLACES - 1) as f32;
    let bell = |off: f32| match off.abs() {
        off if off < 0.5 => 0.75 - off * off,
        off => 0.5 * (1.5 - off).max(0.0).powi(2),
    };
    (0..pixels)
        .map(|pixel| {
            let place = ((pixel as f32 - centre) / spacing + last / 2.0).clamp(-0.5, last + 0.5);
            let first = ((place - 0.5) as usize).min(PLACES - 3);
            (
                first,
                std::array::from_fn(|at| bell(place - (first + at) as f32)),
            )
        })
        .collect()
}
