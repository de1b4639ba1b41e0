//! Runs the small convolutional network that `tests/trainer` trains, and whose file it describes.

use std::sync::LazyLock;

use multiversion::multiversion;

/// The size of the picture of a glyph, in pixels of a strip.
pub const WIDTH: usize = 24;
pub const HEIGHT: usize = 32;
/// The rows and outputs that are multiplied at once: their sums fit a processor's registers.
pub const ROWS: usize = 6;
const LANES: usize = 16;

pub static NETWORK: LazyLock<Network> = LazyLock::new(|| {
    Network::parse(include_bytes!("network.bin")).expect("the embedded network is whole")
});

pub struct Input {
    /// Ink from 0 to 1, row by row.
    pub picture: Vec<f32>,
    /// How high the picture's middle is above the baseline, in pitches.
    pub middle: Option<f32>,
}

pub struct Output {
    /// For each letter, the logarithm of its odds.
    pub scores: Vec<f32>,
    /// The last layer before those.
    pub hidden: Vec<f32>,
}

pub struct Network {
    pub letters: Vec<char>,
    convolutions: Vec<Layer>,
    hidden: Layer,
    output: Layer,
}

impl Network {
    fn parse(mut bytes: &[u8]) -> Option<Self> {
        let length = size(&mut bytes)?;
        let letters = str::from_utf8(bytes.split_off(..length)?).ok()?;
        let mut layers: Vec<_> = std::iter::from_fn(|| Layer::parse(&mut bytes)).collect();
        Some(Self {
            letters: letters.chars().collect(),
            output: layers.pop()?,
            hidden: layers.pop()?,
            convolutions: layers,
        })
    }

    /// [`ROWS`] glyphs at once waste nothing.
    pub fn run(&self, inputs: &[Input]) -> Vec<Output> {
        let mut features = Vec::new();
        for input in inputs {
            let (mut values, mut size) = (input.picture.clone(), (WIDTH, HEIGHT));
            for layer in &self.convolutions {
                values = layer.apply(&layer.windows(&values, size), 0.0);
                size = (size.0 / layer.stride, size.1 / layer.stride);
            }
            features.extend(values);
            features.extend(input.middle.map_or([0.0; 2], |y| [1.0, 4.0 * (y - 0.5)]));
        }
        let hidden = self.hidden.apply(&features, 0.0);
        let scores = self.output.apply(&hidden, f32::MIN);
        let rows = scores.chunks(self.letters.len());
        rows.zip(hidden.chunks(self.hidden.biases.len()))
            .map(|(scores, hidden)| Output {
                scores: scores.to_vec(),
                hidden: hidden.to_vec(),
            })
            .collect()
    }
}

fn size(bytes: &mut &[u8]) -> Option<usize> {
    Some(u16::from_le_bytes(bytes.split_off(..2)?.try_into().ok()?).into())
}

fn numbers(bytes: &mut &[u8], count: usize) -> Option<Vec<f32>> {
    let numbers = bytes.split_off(..4 * count)?.as_chunks().0.iter();
    Some(numbers.copied().map(f32::from_le_bytes).collect())
}

struct Layer {
    side: usize,
    stride: usize,
    inputs: usize,
    biases: Vec<f32>,
    /// For each group of outputs, the weights of each input.
    weights: Vec<[f32; LANES]>,
}

impl Layer {
    fn parse(bytes: &mut &[u8]) -> Option<Self> {
        let (side, stride) = (size(bytes)?, size(bytes)?);
        let (inputs, outputs) = (size(bytes)?, size(bytes)?);
        let (scales, biases) = (numbers(bytes, outputs)?, numbers(bytes, outputs)?);
        let steps = bytes.split_off(..inputs * outputs)?;
        let weight = |input: usize, output: usize| {
            let step = || f32::from(steps[input * outputs + output].cast_signed());
            scales.get(output).map_or(0.0, |scale| scale * step())
        };
        let places = (0..outputs)
            .step_by(LANES)
            .flat_map(|first| (0..inputs).map(move |input| (input, first)));
        Some(Self {
            side,
            stride,
            inputs,
            biases,
            weights: places
                .map(|(input, first)| std::array::from_fn(|lane| weight(input, first + lane)))
                .collect(),
        })
    }

    /// What the kernel covers at each of its places. The channels of a pixel lie together.
    fn windows(&self, values: &[f32], (width, height): (usize, usize)) -> Vec<f32> {
        let (channels, margin) = (values.len() / (width * height), self.side / 2);
        let row = (width + 2 * margin) * channels;
        let mut padded = vec![0.0; row * (height + 2 * margin)];
        let inner = padded.chunks_mut(row).skip(margin);
        for (to, from) in inner.zip(values.chunks(width * channels)) {
            to[margin * channels..][..from.len()].copy_from_slice(from);
        }
        let mut windows = Vec::with_capacity(self.inputs * width * height / self.stride.pow(2));
        for top in (0..height).step_by(self.stride) {
            for x in (0..width).step_by(self.stride) {
                for y in top..top + self.side {
                    windows.extend(&padded[y * row + x * channels..][..self.side * channels]);
                }
            }
        }
        windows
    }

    /// The outputs for each row of inputs, none below `least`.
    fn apply(&self, rows: &[f32], least: f32) -> Vec<f32> {
        let width = self.biases.len();
        let mut outputs = vec![0.0; rows.len() / self.inputs * width];
        let blocks = rows.chunks(ROWS * self.inputs);
        for (block, outputs) in blocks.zip(outputs.chunks_mut(ROWS * width)) {
            let rows = std::array::from_fn(|at| block.get(at * self.inputs..).unwrap_or(block));
            let rows = rows.map(|row| if row.is_empty() { block } else { row });
            let groups = self.weights.chunks(self.inputs);
            for (first, weights) in (0..width).step_by(LANES).zip(groups) {
                for (row, sums) in outputs.chunks_mut(width).zip(multiply(rows, weights)) {
                    let terms = sums.iter().zip(&self.biases[first..]);
                    for (output, (sum, bias)) in row[first..].iter_mut().zip(terms) {
                        *output = (sum + bias).max(least);
                    }
                }
            }
        }
        outputs
    }
}

/// Every processor rounds these sums alike, because they are never fused or reordered.
#[multiversion(targets("x86_64+avx512f", "x86_64+avx2"))]
fn multiply(rows: [&[f32]; ROWS], weights: &[[f32; LANES]]) -> [[f32; LANES]; ROWS] {
    #[inline(always)]
    fn add(sums: &mut [f32; LANES], weights: &[f32; LANES], value: f32) {
        for lane in 0..LANES {
            sums[lane] += weights[lane] * value;
        }
    }
    let count = weights.len();
    let [a, b, c, d, e, f] = rows;
    let (a, b, c) = (&a[..count], &b[..count], &c[..count]);
    let (d, e, f) = (&d[..count], &e[..count], &f[..count]);
    let mut sums = [[0.0; LANES]; ROWS];
    for at in 0..count {
        add(&mut sums[0], &weights[at], a[at]);
        add(&mut sums[1], &weights[at], b[at]);
        add(&mut sums[2], &weights[at], c[at]);
        add(&mut sums[3], &weights[at], d[at]);
        add(&mut sums[4], &weights[at], e[at]);
        add(&mut sums[5], &weights[at], f[at]);
    }
    sums
}
