//! Slanting pen strokes, which cancel the passage that they cross.

use image::GrayImage;

use super::strokes::{LineAxis, Stroke};
use super::tracer::InkView;
use crate::read::scan::area::{Area, TypeSize};
use crate::read::scan::marks::Marks;
use crate::read::scan::phrase::InkPhrase;

const SHORTEST: f32 = 5.0;
const LOWEST: f32 = 1.3;
/// Even with the letters that it runs through, a stroke fills little of its box.
const FULLEST: f32 = 0.25;
/// A page with more such marks is a drawing, where they cancel nothing.
const MOST_MARKS: usize = 24;
/// The arms of a cross, or a few strokes that touch.
const STROKES_IN_A_MARK: usize = 4;
/// Lines are tried through every pair of so many points, and judged on so many.
const TRIED: usize = 20;
const JUDGED: usize = 400;
const ON_THE_LINE: f32 = 0.12;

pub fn find_slants(marks: &Marks, image: &GrayImage, level: u8, size: TypeSize) -> Vec<Stroke> {
    let candidates: Vec<usize> = (0..marks.marks.len())
        .filter(|&number| {
            let mark = marks.marks[number];
            mark.area.longer_side() >= size.times(SHORTEST)
                && mark.area.shorter_side() >= size.times(LOWEST)
                && mark.fill() < FULLEST
        })
        .collect();
    if candidates.len() > MOST_MARKS {
        return Vec::new();
    }
    let mut strokes = Vec::new();
    for number in candidates {
        let runs = marks.runs.iter().filter(|run| run.mark as usize == number);
        let all: Vec<(i32, i32)> = runs.map(|run| (run.x.middle(), run.y)).collect();
        let mut points: Vec<(i32, i32)> = all
            .iter()
            .copied()
            .step_by(all.len().div_ceil(JUDGED))
            .collect();
        for _ in 0..STROKES_IN_A_MARK {
            let Some((from, to)) = likeliest_line(&points, size) else {
                break;
            };
            let (dx, dy) = direction(&points, from, to, size);
            points.retain(|&point| distance(point, from, to) > 0.5 * size.0);
            let (axis, starts, slope) = if dx.abs() >= dy.abs() {
                (LineAxis::Horizontal, [from, to], dy / dx)
            } else {
                (
                    LineAxis::Vertical,
                    [(from.1, from.0), (to.1, to.0)],
                    dx / dy,
                )
            };
            let view = InkView::new(image, axis, level, size);
            let traced = starts
                .into_iter()
                .filter_map(|(along, across)| view.trace_slanting(along, across, slope));
            strokes.extend(
                traced
                    .max_by_key(|stroke| stroke.along.len())
                    .filter(|stroke| stroke.course().longer_side() >= size.times(SHORTEST - 1.0)),
            );
        }
    }
    strokes
}

/// The direction that best fits all the points near a line.
fn direction(
    points: &[(i32, i32)],
    from: (i32, i32),
    to: (i32, i32),
    size: TypeSize,
) -> (f32, f32) {
    let near = points
        .iter()
        .filter(|&&point| distance(point, from, to) < ON_THE_LINE * size.0);
    let near: Vec<(f32, f32)> = near.map(|&(x, y)| (x as f32, y as f32)).collect();
    let mean = |term: &dyn Fn(f32, f32) -> f32| {
        near.iter().map(|&(x, y)| term(x, y)).sum::<f32>() / near.len() as f32
    };
    let (cx, cy) = (mean(&|x, _| x), mean(&|_, y| y));
    let twice = (2.0 * mean(&|x, y| (x - cx) * (y - cy)))
        .atan2(mean(&|x, y| (x - cx).powi(2) - (y - cy).powi(2)));
    ((twice / 2.0).cos(), (twice / 2.0).sin())
}

fn distance(point: (i32, i32), from: (i32, i32), to: (i32, i32)) -> f32 {
    let (dx, dy) = ((to.0 - from.0) as f32, (to.1 - from.1) as f32);
    ((point.0 - from.0) as f32 * dy - (point.1 - from.1) as f32 * dx).abs()
        / (dx * dx + dy * dy).sqrt()
}

/// The two points whose line passes the most others.
fn likeliest_line(points: &[(i32, i32)], size: TypeSize) -> Option<((i32, i32), (i32, i32))> {
    let tried: Vec<(i32, i32)> = points
        .iter()
        .copied()
        .step_by(points.len().div_ceil(TRIED).max(1))
        .collect();
    let pairs = tried
        .iter()
        .enumerate()
        .flat_map(|(number, &from)| tried[..number].iter().map(move |&to| (from, to)));
    pairs
        .filter(|(from, to)| (from.0 - to.0).abs() + (from.1 - to.1).abs() >= size.times(2.0))
        .max_by_key(|&(from, to)| {
            points
                .iter()
                .filter(|&&point| distance(point, from, to) < ON_THE_LINE * size.0)
                .count()
        })
}

/// The box of what a stroke cancels: a whole passage if it crosses several lines, or else the words
/// that it runs along.
pub fn cancelled(stroke: &Stroke, phrases: &[InkPhrase], size: TypeSize) -> Option<Area> {
    const FEWEST_LETTERS: usize = 8;
    let crossing = |phrase: &InkPhrase| {
        let words = Area::new(phrase.area.x, phrase.body).grown(-size.times(0.25));
        Area::around(stroke.places().filter(|place| place.gap(words) < 0))
            .map(|through| (phrase.area, through))
    };
    let crossed: Vec<(Area, Area)> = phrases
        .iter()
        .filter(|phrase| phrase.letters.len() >= FEWEST_LETTERS)
        .filter_map(crossing)
        .collect();
    match crossed[..] {
        [(_, through)] => (through.width() >= size.times(SHORTEST / 2.0)).then_some(through),
        _ => Some(Area::around(crossed.iter().map(|crossed| crossed.0))?.union(stroke.course())),
    }
}
