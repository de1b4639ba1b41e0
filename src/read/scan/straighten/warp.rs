//! Measures how the rules and lines of a deskewed page still bend.

use crate::domain::statistics::{median, quantile};
use crate::read::scan::area::{Area, Interval, TypeSize};
use crate::read::scan::clean::Cleaned;
use crate::read::scan::phrase::InkPhrase;
use crate::read::scan::rules::{LineAxis, Stroke};

/// A page is unwarped if its lines stray this far from straight.
const NOTICEABLE: f32 = 0.24;
/// The field of shifts has so many knots along the lines, and so many across them.
const ALONG: usize = 11;
const ACROSS: usize = 6;
const KNOTS: usize = ALONG * ACROSS;
/// How strongly the field resists curving along the lines, changing from line to line, and shifting at all.
const STIFFNESS: (f32, f32, f32) = (0.5, 0.3, 1e-4);
/// A rule is sampled at this distance.
const STEP: f32 = 1.5;
/// A typed line shows its course if it has this many letters on its baseline.
const FEWEST_LETTERS: usize = 12;
/// Typed letters jump, so they count for less than a rule.
const LETTER_WEIGHT: f32 = 0.15;

/// Points that should lie on one straight line.
struct Course {
    /// Along and across.
    points: Vec<(f32, f32)>,
    weight: f32,
}

pub struct Warp {
    vertical_shift: ShiftField,
    horizontal_shift: ShiftField,
}

impl Warp {
    /// None if the page is as good as flat.
    pub fn find(
        content: &Cleaned,
        is_on_paper: impl Fn(Area) -> bool + Copy,
        page: Area,
        size: TypeSize,
    ) -> Option<Self> {
        let rules = |axis: LineAxis| {
            content
                .strokes
                .iter()
                .filter(move |stroke| stroke.axis == axis && is_on_paper(stroke.course()))
                .filter_map(move |stroke| Course::of_rule(stroke, size))
        };
        let lines = content
            .phrases
            .iter()
            .filter_map(|phrase| Course::of_baseline(phrase, size));
        let (level, upright): (Vec<Course>, Vec<Course>) = (
            rules(LineAxis::Horizontal).chain(lines).collect(),
            rules(LineAxis::Vertical).collect(),
        );
        let warp = Self {
            vertical_shift: ShiftField::fit(&level, page, size),
            horizontal_shift: ShiftField::fit(&upright, page.transposed(), size),
        };
        let stray = warp
            .vertical_shift
            .stray(&level)
            .max(warp.horizontal_shift.stray(&upright) / 1.5);
        (stray > NOTICEABLE * size.0).then_some(warp)
    }

    /// Where a point of the flat page lies on the warped one.
    pub fn bend(&self, x: f32, y: f32) -> (f32, f32) {
        (
            x + self.horizontal_shift.at((y, x)),
            y + self.vertical_shift.at((x, y)),
        )
    }
}

impl Course {
    fn of_rule(stroke: &Stroke, size: TypeSize) -> Option<Self> {
        let bare = stroke
            .sections
            .iter()
            .filter(|section| section.bare)
            .step_by(size.times(STEP) as usize);
        let points: Vec<(f32, f32)> = bare
            .map(|at| {
                (
                    at.along as f32,
                    (at.across.start + at.across.end) as f32 / 2.0,
                )
            })
            .collect();
        (points.len() > 3).then_some(Self {
            points,
            weight: 1.0,
        })
    }

    fn of_baseline(phrase: &InkPhrase, size: TypeSize) -> Option<Self> {
        const NEIGHBOURS: usize = 7;
        let mut letters = phrase.letters.clone();
        letters.sort_unstable();
        let on_baseline = |near: &[Area]| {
            let letter = near[NEIGHBOURS / 2];
            let baseline = median(near.iter().map(|letter| letter.y.end))?;
            ((letter.y.end - baseline).abs() <= size.times(0.1))
                .then_some((letter.x.middle() as f32, letter.y.end as f32))
        };
        let points: Vec<(f32, f32)> = letters
            .windows(NEIGHBOURS)
            .filter_map(on_baseline)
            .collect();
        (points.len() >= FEWEST_LETTERS).then_some(Self {
            points,
            weight: LETTER_WEIGHT,
        })
    }

    /// How far each point lies from the course's mean, by some measure.
    fn deviations(&self, measure: impl Fn((f32, f32)) -> f32) -> Vec<f32> {
        let values: Vec<f32> = self.points.iter().map(|&point| measure(point)).collect();
        let mean = values.iter().sum::<f32>() / values.len() as f32;
        values.iter().map(|value| value - mean).collect()
    }
}

/// A smooth shift across the lines, interpolated between knots.
struct ShiftField {
    shifts: [f32; KNOTS],
    extent: Area,
}

impl ShiftField {
    fn fit(courses: &[Course], extent: Area, size: TypeSize) -> Self {
        /// A course that misses the first fit by this much is a pen stroke, and counts for half.
        const OUTLIER: f32 = 0.08;
        let mut field = Self {
            shifts: [0.0; KNOTS],
            extent,
        };
        for round in 0..2 {
            let mut equations = Equations::stiff();
            for course in courses {
                let misses = course.deviations(|point| point.1 - field.at(point));
                let miss = misses.iter().map(|miss| miss * miss).sum::<f32>() / misses.len() as f32;
                let trust = if round == 0 {
                    1.0
                } else {
                    1.0 / (1.0 + miss / (OUTLIER * size.0).powi(2))
                };
                equations.add_course(course, &field, course.weight * trust);
            }
            field.shifts = equations.solve();
        }
        field
    }

    /// The four knots around a point, each with its part in it.
    fn knots(&self, (along, across): (f32, f32)) -> [(usize, f32); 4] {
        let between = |position: f32, length: i32, knots: usize| {
            let place = (position / length as f32).clamp(0.0, 1.0) * (knots - 1) as f32;
            let before = (place as usize).min(knots - 2);
            (before, place - before as f32)
        };
        let ((column, u), (row, v)) = (
            between(along, self.extent.width(), ALONG),
            between(across, self.extent.height(), ACROSS),
        );
        let first = row * ALONG + column;
        [
            (first, (1.0 - u) * (1.0 - v)),
            (first + 1, u * (1.0 - v)),
            (first + ALONG, (1.0 - u) * v),
            (first + ALONG + 1, u * v),
        ]
    }

    fn at(&self, point: (f32, f32)) -> f32 {
        self.knots(point)
            .iter()
            .map(|&(knot, part)| self.shifts[knot] * part)
            .sum()
    }

    /// In pixels, how far the field bends the worse of the courses.
    fn stray(&self, courses: &[Course]) -> f32 {
        // Across all of the table, since a broken rule is many short courses.
        let along = courses
            .iter()
            .flat_map(|course| &course.points)
            .map(|point| Interval::at(point.0 as i32))
            .reduce(Interval::union)
            .unwrap_or_default();
        let worst = |course: &Course| {
            let places = along.range().step_by((along.len() as usize / ALONG).max(1));
            let shifts = places.map(|along| {
                Interval::at((self.at((along as f32, course.points[0].1)) * 10.0) as i32)
            });
            shifts
                .reduce(Interval::union)
                .map(|shifts| shifts.len() / 2)
        };
        quantile(courses.iter().filter_map(worst), 0.9).unwrap_or(0) as f32 / 10.0
    }
}

/// The normal equations of the least-squares fit; the last column is the right-hand side.
struct Equations(Vec<[f64; KNOTS + 1]>);

impl Equations {
    fn stiff() -> Self {
        let mut equations = Self(vec![[0.0; KNOTS + 1]; KNOTS]);
        for knot in 0..KNOTS {
            equations.add(&[(knot, 1.0)], 0.0, STIFFNESS.2);
            if knot % ALONG + 2 < ALONG {
                equations.add(
                    &[(knot, 1.0), (knot + 1, -2.0), (knot + 2, 1.0)],
                    0.0,
                    STIFFNESS.0 * 0.1,
                );
            }
            if knot + ALONG < KNOTS {
                equations.add(&[(knot, 1.0), (knot + ALONG, -1.0)], 0.0, STIFFNESS.1 * 0.1);
            }
        }
        equations
    }

    /// Asks that a sum of shifts has a value.
    fn add(&mut self, terms: &[(usize, f32)], value: f32, weight: f32) {
        for &(row, factor) in terms {
            for &(column, other) in terms.iter().chain(&[(KNOTS, value)]) {
                self.0[row][column] += f64::from(weight) * f64::from(factor) * f64::from(other);
            }
        }
    }

    /// Asks that the field follows a course, at whatever height that lies.
    fn add_course(&mut self, course: &Course, field: &ShiftField, weight: f32) {
        let count = course.points.len() as f32;
        let mut mean = [0.0; KNOTS];
        for (&point, deviation) in course.points.iter().zip(course.deviations(|point| point.1)) {
            let knots = field.knots(point);
            self.add(&knots, deviation, weight);
            for (knot, part) in knots {
                mean[knot] += part / count;
            }
        }
        let mean: Vec<(usize, f32)> = mean
            .into_iter()
            .enumerate()
            .filter(|&(_, part)| part > 0.0)
            .collect();
        self.add(&mean, 0.0, -weight * count);
    }

    /// Gauss-Jordan elimination, which needs no pivoting since the matrix is positive definite.
    fn solve(mut self) -> [f32; KNOTS] {
        for pivot in 0..KNOTS {
            let source = self.0[pivot];
            for (_, row) in self
                .0
                .iter_mut()
                .enumerate()
                .filter(|&(row, _)| row != pivot)
            {
                let factor = row[pivot] / source[pivot];
                for (value, source) in row.iter_mut().zip(source) {
                    *value -= factor * source;
                }
            }
        }
        std::array::from_fn(|knot| (self.0[knot][KNOTS] / self.0[knot][knot]) as f32)
    }
}
