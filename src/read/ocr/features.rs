//! The numbers by which glyphs are compared: what the network's last hidden layer holds of each.
//!
//! The network has learned to see past wear, so unlike pixels they hardly change when a key is
//! struck harder or softer, or through carbon paper.

use multiversion::multiversion;

pub const FEATURES: usize = 192;
/// The length of the vector. Hardly any one feature is half of that, so each fits a byte.
const UNIT: f32 = 500.0;

#[derive(Clone)]
pub struct Features(pub [u8; FEATURES]);

impl Features {
    /// Only the proportions of the values count.
    pub fn new(values: &[f32]) -> Self {
        let squares: f32 = values.iter().map(|value| value * value).sum();
        let scale = UNIT / squares.sqrt().max(f32::EPSILON);
        Self(std::array::from_fn(|at| (values[at] * scale + 0.5) as u8))
    }

    /// 0 for equal glyphs, and up to 2 for glyphs with nothing in common.
    #[inline(always)]
    fn distance(&self, other: &Self) -> f32 {
        let squares = self.0.iter().zip(&other.0).map(|(a, b)| {
            let difference = i32::from(i16::from(*a) - i16::from(*b));
            difference * difference
        });
        squares.fold(0, i32::wrapping_add) as f32 / (UNIT * UNIT)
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
