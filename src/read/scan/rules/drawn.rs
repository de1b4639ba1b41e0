//! Tells rules from underlining, strike-through and the strokes of letters.

use image::GrayImage;

use crate::read::scan::area::{Area, BoxIndex, Groups, Interval, TypeSize};

use super::strokes::{LineAxis, Stroke};
use super::tracer::InkView;
use crate::domain::statistics::share;

/// Nothing shorter is taken for a line.
const SHORTEST: f32 = 1.3;
/// Except what is left of a divider, in line with those of other rows.
const SHORTEST_DIVIDER: f32 = 0.8;
/// A line that ends this near to another meets it.
const MEETS: f32 = 0.55;
/// How long a horizontal line must be to be a rule without meeting another.
const FREE_HORIZONTAL: f32 = 3.0;
/// The same for a vertical line, where a descender and an ascender can make a long stroke.
const FREE_VERTICAL: f32 = 5.0;
/// No stem of a letter is longer than the first; one that runs on into the next line is seldom longer than the second.
const LONGEST_STEM: f32 = 1.5;
const TWO_STEMS: f32 = 2.0;
/// The share of a line that nothing touches. Serifs that run together stay below it.
const BARE: f32 = 0.62;
const MOSTLY: f32 = 0.88;
const WITHOUT_SERIFS: f32 = 0.97;
/// Serifs seldom run together for longer than this.
const LONGEST_SERIFS: f32 = 4.5;
const SHORTEST_STRIKE: f32 = 2.2;
/// Pieces of one rule lie within this distance sideways, and at most this far apart.
const IN_LINE: f32 = 0.3;
pub const WIDEST_BREAK: f32 = 1.3;

/// The rules of a page, each as the box that most of it lies in.
#[derive(Clone, Debug, Default)]
pub struct Rules {
    pub horizontal: Vec<Area>,
    pub vertical: Vec<Area>,
}

impl Rules {
    pub fn all(&self) -> impl Iterator<Item = Area> {
        self.horizontal.iter().chain(&self.vertical).copied()
    }

    /// Makes one rule of pieces that lie in line.
    pub fn mend(&mut self, size: TypeSize) {
        for (rules, axis) in [
            (&mut self.horizontal, LineAxis::Horizontal),
            (&mut self.vertical, LineAxis::Vertical),
        ] {
            let level: Vec<Area> = rules.iter().map(|&rule| axis.level(rule)).collect();
            // A vertical rule often skips one row, which is what makes a spanning cell.
            let widest = if axis == LineAxis::Horizontal {
                2.0 * WIDEST_BREAK
            } else {
                0.8 * WIDEST_BREAK
            };
            *rules = chains(&level, size.times(widest), size.times(IN_LINE), size)
                .iter()
                .filter_map(|chain| line_through(chain.iter().map(|&piece| level[piece])))
                .map(|rule| axis.level(rule))
                .collect();
        }
    }
}

/// Groups boxes that follow each other from left to right.
pub fn chains(pieces: &[Area], widest_break: i32, aside: i32, size: TypeSize) -> Vec<Vec<usize>> {
    Groups::of_neighbours(
        pieces,
        size,
        |piece| piece.padded(widest_break, aside),
        |one, other| (pieces[one].y.middle() - pieces[other].y.middle()).abs() <= aside,
    )
}

fn line_through(pieces: impl Iterator<Item = Area> + Clone) -> Option<Area> {
    Some(Area::new(
        Area::around(pieces.clone())?.x,
        pieces.max_by_key(|piece| piece.width())?.y,
    ))
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LineRole {
    Rule,
    Underline,
    Strike,
}

/// The drawn lines of a straight page.
pub fn drawn(image: &GrayImage, level: u8, size: TypeSize) -> Vec<(Stroke, LineRole)> {
    let view = InkView::new(image, LineAxis::Horizontal, level, size);
    let horizontal = view.strokes(size.times(SHORTEST));
    let is_long = |stroke: &&Stroke| {
        stroke.bare_share()
            >= if stroke.along.len() >= size.times(FREE_HORIZONTAL) {
                BARE
            } else {
                MOSTLY
            }
    };
    let beams = Junctions::new(horizontal.iter().filter(is_long), size);
    let vertical = vertical_rules(
        &InkView::new(image, LineAxis::Vertical, level, size),
        &beams,
        size,
    );
    let posts = Junctions::new(vertical.iter(), size);
    let horizontal = horizontal.into_iter().filter_map(|stroke| {
        role(&stroke, posts.ends_met(&stroke), &view, size).map(|role| (stroke, role))
    });
    horizontal
        .chain(vertical.into_iter().map(|stroke| (stroke, LineRole::Rule)))
        .collect()
}

/// Tells vertical rules from the stems of letters, which can reach from one rule to the next.
fn vertical_rules(view: &InkView, beams: &Junctions, size: TypeSize) -> Vec<Stroke> {
    /// The next letter of a word is nearer than this.
    const BESIDE: f32 = 0.55;

    let (mut rules, mut doubtful) = (Vec::new(), Vec::new());
    let strokes = view
        .strokes(size.times(SHORTEST_DIVIDER))
        .into_iter()
        .flat_map(|stroke| stroke.without_letters(view));
    for stroke in strokes.filter(|stroke| stroke.along.len() >= size.times(SHORTEST_DIVIDER)) {
        let (length, piece, ends) = (
            stroke.along.len(),
            stroke.longest_piece(),
            beams.ends_met(&stroke),
        );
        let free = || {
            stroke
                .sections
                .iter()
                .filter(|section| !section.is_crossing(size))
        };
        let bare = share(free(), |section| section.bare);
        if length >= size.times(FREE_VERTICAL) {
            let is_line = bare >= BARE || (ends == 2 && piece >= size.times(FREE_VERTICAL));
            // The stems of letters on several lines can stand in line too, but amid other letters.
            let (left, right) = view.clear_sides(free(), 1.5 * BESIDE);
            let is_crumbled = ends > 0 && left.min(right) >= BARE;
            if is_line && (is_crumbled || piece >= size.times(FREE_VERTICAL / 2.0)) {
                rules.push(stroke);
            }
            continue;
        }
        if ends == 0 && bare < MOSTLY {
            continue;
        }
        let (left, right) = view.clear_sides(free(), BESIDE);
        let tips = [stroke.sections.first(), stroke.sections.last()];
        let touching = tips
            .iter()
            .flatten()
            .filter(|tip| tip.is_crossing(size))
            .count();
        let is_whole = ends == 2 && touching == 2 && piece == length;
        let is_clear = left.min(right) >= MOSTLY;
        // The longer its longest piece, the less else is asked of it.
        let is_sure = if is_whole {
            length >= size.times(SHORTEST) && bare >= BARE / 2.0
        } else if ends > 0 {
            bare >= MOSTLY && piece >= size.times(if is_clear { LONGEST_STEM } else { TWO_STEMS })
        } else {
            is_clear && piece >= size.times(TWO_STEMS) && stroke.across.len() <= size.times(0.2)
        };
        let is_possible = match piece >= size.times(LONGEST_STEM) {
            true => bare >= MOSTLY && left.max(right) >= MOSTLY,
            false => bare >= WITHOUT_SERIFS && is_clear && touching > 0,
        };
        if is_sure {
            rules.push(stroke);
        } else if is_possible {
            doubtful.push(stroke);
        }
    }
    doubtful.retain(|piece| {
        rules
            .iter()
            .any(|rule| rule.across.gap(piece.across) < size.times(0.08))
    });
    rules.extend(doubtful);
    rules
}

struct Junctions {
    index: BoxIndex,
    reach: i32,
}

impl Junctions {
    fn new<'a>(strokes: impl Iterator<Item = &'a Stroke>, size: TypeSize) -> Self {
        Self {
            index: BoxIndex::new(strokes.map(Stroke::course), size),
            reach: size.times(MEETS),
        }
    }

    fn ends_met(&self, stroke: &Stroke) -> usize {
        let ends = [stroke.sections.first(), stroke.sections.last()]
            .into_iter()
            .flatten();
        ends.filter(|end| {
            !self
                .index
                .overlapping(
                    stroke
                        .axis
                        .area(Interval::at(end.along), end.across)
                        .grown(self.reach),
                )
                .is_empty()
        })
        .count()
    }
}

/// What a horizontal stroke is, unless it is part of the text.
fn role(stroke: &Stroke, ends_met: usize, view: &InkView, size: TypeSize) -> Option<LineRole> {
    /// Letters reach this far to each side of a strike-through, along this share of it.
    const STRUCK: (f32, f32, f32) = (0.1, 0.3, 0.3);
    /// Underlined letters stand this near.
    const UNDERLINED: f32 = 0.7;
    const WIDEST_SPACE: f32 = 2.5;
    const FEWEST_SHOWINGS: usize = 4;
    /// A stroke that climbs more than one in so many is a slant.
    const STEEPEST: i32 = 16;

    let (bare, piece) = (stroke.bare_share(), stroke.longest_piece());
    let is_line = bare >= BARE || piece >= size.times(LONGEST_SERIFS);
    if ends_met == 2 && is_line {
        return Some(LineRole::Rule);
    }
    if ends_met == 0
        && stroke.course().height() - stroke.across.len()
            > size.times(0.2).max(stroke.along.len() / STEEPEST)
    {
        return None;
    }
    let (near, far) = (size.times(STRUCK.0), size.times(STRUCK.1));
    let over = share(&stroke.sections, |at| {
        view.has_ink(
            at.along,
            Interval::new(at.across.start - far, at.across.start - near),
        )
    });
    let under = share(&stroke.sections, |at| {
        view.has_ink(
            at.along,
            Interval::new(at.across.end + near, at.across.end + far),
        )
    });
    if over.min(under) >= STRUCK.2 && (0.2..0.85).contains(&bare) {
        // It shows between the letters again and again, where a hyphen that touches its word shows once.
        let showings = stroke
            .sections
            .split(|section| !section.bare)
            .filter(|open| !open.is_empty())
            .count();
        return (piece >= size.times(SHORTEST_STRIKE) && showings >= FEWEST_SHOWINGS)
            .then_some(LineRole::Strike);
    }
    if !is_line {
        return None;
    }
    let lettered: Vec<bool> = stroke
        .sections
        .iter()
        .map(|at| {
            view.has_ink(
                at.along,
                Interval::new(
                    at.across.start - size.times(UNDERLINED),
                    at.across.start - 1,
                ),
            )
        })
        .collect();
    let widest_space = lettered
        .split(|&lettered| lettered)
        .map(<[bool]>::len)
        .max()
        .unwrap_or(0) as i32;
    if widest_space < size.times(WIDEST_SPACE) && share(&lettered, |&lettered| lettered) > 0.35 {
        return Some(LineRole::Underline);
    }
    (bare >= BARE && (ends_met > 0 || stroke.along.len() >= size.times(FREE_HORIZONTAL)))
        .then_some(LineRole::Rule)
}
