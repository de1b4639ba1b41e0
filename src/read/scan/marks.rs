//! Connected patches of ink.

use image::GrayImage;

use super::area::{Area, Groups, Interval, TypeSize};

/// Ink from left to right in one row of pixels.
#[derive(Clone, Copy, Debug)]
pub struct InkRun {
    pub x: Interval,
    pub y: i32,
    /// The number of the mark that it is part of.
    pub mark: u32,
}

#[derive(Clone, Copy, Debug)]
pub struct Mark {
    pub area: Area,
    pub pixels: u32,
    pub darkest: u8,
}

impl Mark {
    /// The share of its box that is ink.
    pub fn fill(&self) -> f32 {
        self.pixels as f32 / (self.area.width() as f32 * self.area.height() as f32)
    }

    pub fn merged(self, other: Self) -> Self {
        Self {
            area: self.area.union(other.area),
            pixels: self.pixels + other.pixels,
            darkest: self.darkest.min(other.darkest),
        }
    }

    /// Too large or too sparse for type.
    pub fn is_artwork(&self, size: TypeSize) -> bool {
        let (length, is_sparse) = (self.area.longer_side(), self.fill() < 0.15);
        self.area.height() > size.times(1.2)
            && (is_sparse && length > size.times(2.0) || self.area.shorter_side() > size.times(4.0))
    }

    pub fn is_round(&self) -> bool {
        2 * self.area.longer_side() <= 3 * self.area.shorter_side() + 1 && self.fill() > 0.6
    }

    /// A hyphen, an underscore or a piece of a rule.
    pub fn is_dash(&self, size: TypeSize) -> bool {
        const SHORTEST: f32 = 0.3;
        const THICKEST: f32 = 0.33;
        const SLENDER: f32 = 1.8;
        let (width, height) = (self.area.width(), self.area.height());
        width >= size.times(SHORTEST)
            && height <= size.times(THICKEST)
            && width as f32 >= SLENDER * height as f32
    }
}

pub struct Marks {
    /// From top to bottom.
    pub runs: Vec<InkRun>,
    pub marks: Vec<Mark>,
}

impl Marks {
    /// The patches of pixels darker than `level`, joined also at their corners.
    pub fn find(image: &GrayImage, level: u8) -> Self {
        let width = (image.width() as usize).max(1);
        let mut runs = Vec::new();
        let mut row_starts = vec![0];
        for (y, row) in image.chunks_exact(width).enumerate() {
            push_runs(row, y as i32, level, &mut runs);
            row_starts.push(runs.len());
        }

        let mut groups = Groups::new(runs.len());
        for rows in row_starts.windows(3) {
            let (mut upper, mut lower) = (rows[0], rows[1]);
            while upper < rows[1] && lower < rows[2] {
                if runs[upper].x.gap(runs[lower].x) <= 0 {
                    groups.join(upper, lower);
                }
                if runs[upper].x.end < runs[lower].x.end {
                    upper += 1;
                } else {
                    lower += 1;
                }
            }
        }

        let mut marks: Vec<Mark> = Vec::new();
        for number in 0..runs.len() {
            let InkRun { x, y, .. } = runs[number];
            let pixels = &image.as_raw()[y as usize * width..][x.start as usize..x.end as usize];
            let part = Mark {
                area: Area::new(x, Interval::at(y)),
                pixels: x.len() as u32,
                darkest: pixels.iter().copied().fold(u8::MAX, u8::min),
            };
            let first = groups.first(number);
            if first == number {
                runs[number].mark = marks.len() as u32;
                marks.push(part);
            } else {
                runs[number].mark = runs[first].mark;
                let mark = &mut marks[runs[first].mark as usize];
                *mark = mark.merged(part);
            }
        }
        Self { runs, marks }
    }
}

fn push_runs(row: &[u8], y: i32, level: u8, runs: &mut Vec<InkRun>) {
    const CHUNK: usize = 32;
    let mut start = None;
    let mut close = |start: &mut Option<i32>, end: usize| {
        runs.extend(start.take().map(|start| InkRun {
            x: Interval::new(start, end as i32),
            y,
            mark: 0,
        }));
    };
    let (chunks, rest) = row.as_chunks::<CHUNK>();
    let mut last = [u8::MAX; CHUNK];
    last[..rest.len()].copy_from_slice(rest);
    for (number, chunk) in chunks.iter().chain([&last]).enumerate() {
        if start.is_none() && chunk.iter().copied().fold(u8::MAX, u8::min) >= level {
            continue;
        }
        let ink = chunk.iter().enumerate().fold(0_u32, |bits, (at, &pixel)| {
            bits | u32::from(pixel < level) << at
        });
        let mut changes = ink ^ (ink << 1 | u32::from(start.is_some()));
        while changes != 0 {
            let x = number * CHUNK + changes.trailing_zeros() as usize;
            match start {
                None => start = Some(x as i32),
                Some(_) => close(&mut start, x),
            }
            changes &= changes - 1;
        }
    }
}
