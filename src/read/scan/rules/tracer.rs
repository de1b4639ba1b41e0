//! Follows thin straight lines through gaps and letters.

use image::GrayImage;

use super::strokes::{CROSSING, LineAxis, Section, Stroke};
use crate::domain::statistics::{median, share};
use crate::read::scan::area::{Area, Interval, TypeSize};

const THICKEST: f32 = 0.42;
/// The widest break that a line is followed across.
const WIDEST_BREAK: f32 = 0.6;
/// After a break, ink belongs to the line if it is this long, or if this share of it is bare.
const LONG_PIECE: f32 = 2.0;
const BARE_PIECE: f32 = 0.8;
/// How quickly the course follows the ink.
const STEERING: f32 = 0.08;
/// What is shorter than this beyond the last crossing is a letter that touches the rule there.
const SHORTEST_TAIL: f32 = 1.25;

/// An image as ink and paper, seen along one axis.
#[derive(Clone, Copy)]
pub struct InkView<'a> {
    pixels: &'a [u8],
    axis: LineAxis,
    extent: Area,
    strides: (usize, usize),
    level: u8,
    size: TypeSize,
}

impl<'a> InkView<'a> {
    pub fn new(image: &'a GrayImage, axis: LineAxis, level: u8, size: TypeSize) -> Self {
        let width = image.width() as usize;
        let strides = if axis == LineAxis::Horizontal {
            (1, width)
        } else {
            (width, 1)
        };
        Self {
            pixels: image.as_raw(),
            axis,
            extent: axis.level(Area::of(image)),
            strides,
            level,
            size,
        }
    }

    #[inline]
    pub fn is_ink(&self, along: i32, across: i32) -> bool {
        self.extent.x.contains(along)
            && self.extent.y.contains(across)
            && self.pixels[along as usize * self.strides.0 + across as usize * self.strides.1]
                < self.level
    }

    pub fn has_ink(&self, along: i32, across: Interval) -> bool {
        across.range().any(|across| self.is_ink(along, across))
    }

    /// For each side, the share of the sections that have no other ink within so many type heights.
    pub fn clear_sides<'s>(
        &self,
        sections: impl Iterator<Item = &'s Section> + Clone,
        within: f32,
    ) -> (f32, f32) {
        let reach = self.size.times(within);
        (
            share(sections.clone(), |at| {
                !self.has_ink(
                    at.along,
                    Interval::new(at.across.start - reach, at.across.start - 1),
                )
            }),
            share(sections, |at| {
                !self.has_ink(
                    at.along,
                    Interval::new(at.across.end + 1, at.across.end + reach),
                )
            }),
        )
    }

    /// The ink across the axis through an inked point, up to `limit` on each side.
    fn cut(&self, along: i32, across: i32, limit: i32) -> Interval {
        let reach = |step: i32| {
            (1..=limit)
                .take_while(|count| self.is_ink(along, across + step * count))
                .count() as i32
        };
        Interval::new(across - reach(-1), across + reach(1) + 1)
    }

    /// Every stroke that is at least `shortest` long.
    pub fn strokes(&self, shortest: i32) -> Vec<Stroke> {
        let step = self.size.times(self.axis.shortest_seed() * 0.8);
        let (probes, breadth) = (
            self.extent.width().div_euclid(step) + 1,
            self.extent.height(),
        );
        let mut seen = vec![false; probes as usize * breadth as usize];
        let slot =
            |along: i32, across: i32| (along / step) as usize * breadth as usize + across as usize;
        let mut strokes = Vec::new();
        for (along, across) in self.edges(step) {
            let cut = self.cut(along, across, self.size.times(THICKEST));
            if cut.len() > self.size.times(THICKEST)
                || seen[slot(along, cut.middle().min(cut.end - 1))]
            {
                continue;
            }
            let Some(stroke) = self.trace(along, cut) else {
                continue;
            };
            for section in stroke
                .sections
                .iter()
                .filter(|section| section.along % step == 0)
            {
                for across in section.across.grown(1).within(self.extent.y).range() {
                    seen[slot(section.along, across)] = true;
                }
            }
            if stroke.along.len() >= shortest {
                strokes.push(stroke);
            }
        }
        strokes
    }

    /// Where ink begins on lines across the axis, `step` apart.
    fn edges(&self, step: i32) -> Vec<(i32, i32)> {
        let width = self.strides.0.max(self.strides.1);
        let mut edges = Vec::new();
        let (row_step, column_step) = if self.axis == LineAxis::Horizontal {
            (1, step as usize)
        } else {
            (step as usize, 1)
        };
        for (y, row) in self.pixels.chunks(width).enumerate().step_by(row_step) {
            for (x, _) in row
                .iter()
                .enumerate()
                .step_by(column_step)
                .filter(|&(_, &pixel)| pixel < self.level)
            {
                let (along, across) = if self.axis == LineAxis::Horizontal {
                    (x as i32, y as i32)
                } else {
                    (y as i32, x as i32)
                };
                if !self.is_ink(along, across - 1) {
                    edges.push((along, across));
                }
            }
        }
        edges
    }

    fn trace(&self, along: i32, cut: Interval) -> Option<Stroke> {
        let (middle, seed) = (
            (cut.start + cut.end - 1) / 2,
            self.size.times(self.axis.shortest_seed()),
        );
        let reach = |step: i32| {
            (1..=2 * seed)
                .take_while(|count| self.is_ink(along + step * count, middle))
                .count() as i32
        };
        let straight = Interval::new(along - reach(-1), along + reach(1) + 1);
        if straight.len() < seed {
            return None;
        }
        let thickest = self.size.times(THICKEST);
        let cuts = straight
            .range()
            .step_by(2)
            .map(|along| self.cut(along, middle, thickest));
        let (_, usual) = median(
            cuts.filter(|cut| cut.len() <= thickest)
                .map(|cut| (cut.len(), cut)),
        )?;
        let mut sections = self.follow_both_ways(along, usual, 0.0);
        if self.axis == LineAxis::Vertical {
            for _ in 0..2 {
                self.cut_tail(&mut sections);
                sections.reverse();
            }
        }
        Stroke::new(self.axis, sections)
    }

    /// The stroke through an inked point that drifts `slope` across for each pixel along.
    pub fn trace_slanting(&self, along: i32, across: i32, slope: f32) -> Option<Stroke> {
        let thickest = self.size.times(THICKEST);
        let cut = Some(self.cut(along, across, thickest)).filter(|cut| cut.len() <= thickest)?;
        Stroke::new(self.axis, self.follow_both_ways(along, cut, slope))
    }

    fn follow_both_ways(&self, along: i32, usual: Interval, slope: f32) -> Vec<Section> {
        let mut sections = self.follow(along - 1, -1, usual, -slope);
        sections.reverse();
        sections.extend(self.follow(along, 1, usual, slope));
        sections
    }

    fn follow(&self, start: i32, step: i32, usual: Interval, mut drift: f32) -> Vec<Section> {
        let (mut centre, mut thickness) =
            ((usual.start + usual.end) as f32 / 2.0, usual.len() as f32);
        let (widest_break, crossing) = (self.size.times(WIDEST_BREAK), self.size.times(CROSSING));
        let slack = 1.0 + self.size.0 / 30.0;
        let mut sections: Vec<Section> = Vec::new();
        let (mut piece, mut missing, mut in_the_open) = (0, 0, 0);
        for along in (0..).map(|count| start + step * count) {
            centre += drift;
            let Some(inked) = [0, -1, 1]
                .map(|aside| centre as i32 + aside)
                .into_iter()
                .find(|&at| self.is_ink(along, at))
            else {
                let last = &sections[piece..];
                let is_letter = (1..self.size.times(LONG_PIECE) as usize).contains(&last.len())
                    && share(last, |section| {
                        section.bare
                            || (section.is_crossing(self.size) && self.axis == LineAxis::Vertical)
                    }) < BARE_PIECE;
                if is_letter && (last[0].along - start).abs() > 0 {
                    sections.truncate(piece);
                    break;
                }
                (piece, missing) = (sections.len(), missing + 1);
                if missing > widest_break {
                    break;
                }
                continue;
            };
            missing = 0;
            let cut = self.cut(along, inked, crossing);
            let (low, high) = (centre - thickness / 2.0, centre + thickness / 2.0);
            let bare = cut.start as f32 >= low - slack && cut.end as f32 <= high + slack;
            in_the_open = if bare { in_the_open + 1 } else { 0 };
            // The strokes of letters would lead a slanting course astray.
            if bare && (drift == 0.0 || in_the_open > widest_break) {
                let astray = (cut.start + cut.end) as f32 / 2.0 - centre;
                centre += STEERING * astray;
                if drift != 0.0 {
                    // A pen stroke curves; a rule does not.
                    drift += STEERING * STEERING / 4.0 * astray;
                }
                thickness += STEERING / 4.0 * (cut.len() as f32 - thickness);
            }
            let across = if bare {
                cut
            } else {
                Interval::new(low.round() as i32, high.round() as i32)
            };
            sections.push(Section {
                along,
                across,
                thickness: cut.len(),
                bare,
            });
        }
        sections
    }

    fn cut_tail(&self, sections: &mut Vec<Section>) {
        let crossing = sections
            .iter()
            .rposition(|section| section.is_crossing(self.size));
        if let (Some(crossing), Some(last)) = (crossing, sections.last())
            && (last.along - sections[crossing].along).abs() < self.size.times(SHORTEST_TAIL)
            && crossing as i32 > self.size.times(SHORTEST_TAIL)
        {
            sections.truncate(crossing + 1);
        }
    }
}

impl Stroke {
    /// The stroke without the rows in which it only runs through a letter, from one rule to the next.
    pub fn without_letters(self, view: &InkView) -> Vec<Self> {
        /// How clear of letters a broken stretch must be: one that is mostly there, and one that is not.
        const BESIDE: (f32, f32) = (0.4, 0.85);
        let size = view.size;
        const TALLEST_ROW: f32 = 4.5;
        const WHOLE: f32 = 0.92;
        let mut parts = vec![Vec::new()];
        for stretch in self
            .sections
            .chunk_by(|a, b| a.is_crossing(size) == b.is_crossing(size))
        {
            let first = parts
                .last()
                .and_then(|part: &Vec<Section>| part.last())
                .unwrap_or(&stretch[0])
                .along;
            let next = self
                .sections
                .iter()
                .find(|section| section.along > stretch[stretch.len() - 1].along);
            let length = next.unwrap_or(&stretch[stretch.len() - 1]).along - first;
            let is_row = !stretch[0].is_crossing(size)
                && (size.times(1.0)..size.times(TALLEST_ROW)).contains(&length);
            let is_plain = || {
                let is_mostly_there = stretch.len() as f32 >= BARE_PIECE * length as f32;
                let (before, after) = view.clear_sides(
                    stretch.iter(),
                    if is_mostly_there { BESIDE.0 } else { BESIDE.1 },
                );
                share(stretch, |section| section.bare)
                    .min(before)
                    .min(after)
                    >= BARE_PIECE
            };
            if is_row && (stretch.len() as f32) < WHOLE * length as f32 && !is_plain() {
                parts.push(Vec::new());
            } else if let Some(part) = parts.last_mut() {
                part.extend(stretch);
            }
        }
        parts
            .into_iter()
            .filter_map(|part| Self::new(self.axis, part))
            .collect()
    }
}
