//! Tells which letters a worn glyph could be the remains of.
//!
//! Wear takes ink away and seldom adds any. So the glyph is laid on the picture of each common
//! shape: ink outside the picture speaks strongly against the shape, and missing ink only mildly.

use multiversion::multiversion;

use super::patch::Patch;

const WIDTH: usize = 32;
const HEIGHT: usize = 40;
/// How far lost ink may have moved a glyph's centre, across and down.
const SHIFTS: (i32, i32) = (4, 6);
/// The ink from which a pixel belongs to a glyph, and from which it is a trace of a stroke.
const INK: f32 = 0.4;
const TRACE: f32 = 0.2;
/// The ink from which a pixel of a shape is its core, its body and its halo.
const CORE: f32 = 0.7;
const BODY: f32 = 0.45;
const HALO: f32 = 0.1;
/// Costs, as logarithms of likelihood: of all the ink lying outside the halo or the body, of the
/// whole core missing, and of a loose piece being dirt.
const STRAY_COST: f32 = 60.0;
const SPILL_COST: f32 = 8.0;
const LOSS_COST: f32 = 9.0;
const DIRT_COST: f32 = 3.0;
/// So few pixels count as a whole glyph, for which a speck is no trifle.
const LEAST_INK: f32 = 40.0;

type Greys = [[f32; WIDTH]; HEIGHT];

/// A bit for each pixel, two rows to a word.
#[derive(Clone, Copy)]
struct Bits([u64; HEIGHT / 2]);

impl Bits {
    fn new(rows: &[u32; HEIGHT], (across, down): (i32, i32)) -> Self {
        let row = |y: usize| {
            let row = rows
                .get(y.wrapping_add_signed(-down as isize))
                .copied()
                .unwrap_or(0);
            u64::from(((u64::from(row) << 16) << (across + 16) >> 32) as u32)
        };
        Self(std::array::from_fn(|at| {
            row(2 * at) | row(2 * at + 1) << 32
        }))
    }

    #[inline(always)]
    fn outside(&self, other: &Self) -> f32 {
        let counts = self
            .0
            .iter()
            .zip(&other.0)
            .map(|(a, b)| (a & !b).count_ones());
        counts.fold(0, u32::wrapping_add) as f32
    }

    fn count(&self) -> f32 {
        self.outside(&Self([0; HEIGHT / 2]))
    }
}

fn rows(picture: &Greys, least: f32) -> [u32; HEIGHT] {
    picture.map(|row| {
        row.iter()
            .rfold(0, |bits, ink| bits << 1 | u32::from(*ink >= least))
    })
}

fn widened(rows: [u32; HEIGHT]) -> [u32; HEIGHT] {
    let at = |y: usize| rows.get(y).copied().unwrap_or(0);
    std::array::from_fn(|y| at(y) | at(y) << 1 | at(y) >> 1 | at(y.wrapping_sub(1)) | at(y + 1))
}

/// The mean of some glyphs, with their centres in the middle.
fn picture(patches: &[Patch]) -> Greys {
    let mut picture = [[0.0; WIDTH]; HEIGHT];
    for patch in patches {
        let (x, y) = patch.centre();
        let left = (WIDTH as f32 / 2.0 - x).round() as isize;
        let top = (HEIGHT as f32 / 2.0 - y).round() as isize;
        for (y, row) in patch.rows().enumerate() {
            let Some(sums) = picture.get_mut(y.wrapping_add_signed(top)) else {
                continue;
            };
            let sums = sums.iter_mut().skip(left.max(0) as usize);
            for (sum, ink) in sums.zip(row.iter().skip((-left).max(0) as usize)) {
                *sum += ink / patches.len() as f32;
            }
        }
    }
    picture
}

/// The picture of a shape.
pub struct Template {
    core: Bits,
    body: Bits,
    halo: Bits,
}

impl Template {
    pub fn new(patches: &[Patch]) -> Self {
        let picture = picture(patches);
        let darkest = picture.as_flattened().iter().copied().fold(0.0, f32::max);
        let [core, body, halo] =
            [CORE, BODY, HALO].map(|least| Bits::new(&rows(&picture, least * darkest), (0, 0)));
        Self { core, body, halo }
    }
}

/// For each template, the cost of taking the glyph for what is left of it.
pub fn costs(patch: &Patch, templates: &[Template]) -> Vec<f32> {
    let mut costs = vec![f32::MAX; templates.len()];
    let cleaned = patch
        .without_dirt()
        .into_iter()
        .map(|clean| (clean, DIRT_COST));
    for (patch, extra) in [(patch.clone(), 0.0)].into_iter().chain(cleaned) {
        let picture = picture(&[patch]);
        let (ink, traces) = (rows(&picture, INK), widened(rows(&picture, TRACE)));
        let shifts =
            (-SHIFTS.0..=SHIFTS.0).flat_map(|x| (-SHIFTS.1..=SHIFTS.1).map(move |y| (x, y)));
        let placings: Vec<_> = shifts
            .map(|shift| (Bits::new(&ink, shift), Bits::new(&traces, shift)))
            .collect();
        let ink = Bits::new(&ink, (0, 0)).count().max(LEAST_INK);
        for (cost, template) in costs.iter_mut().zip(templates) {
            *cost = cost.min(extra + least_cost(&placings, ink, template));
        }
    }
    costs
}

#[multiversion(targets("x86_64+avx2+popcnt"))]
fn least_cost(placings: &[(Bits, Bits)], ink: f32, template: &Template) -> f32 {
    let (stray, spill) = (STRAY_COST / ink, SPILL_COST / ink);
    let loss = LOSS_COST / template.core.count().max(1.0);
    let mut least: f32 = STRAY_COST / 3.0;
    for (ink, traces) in placings {
        let cost = stray * ink.outside(&template.halo);
        if cost < least {
            least = least.min(
                cost + spill * ink.outside(&template.body) + loss * template.core.outside(traces),
            );
        }
    }
    least
}
