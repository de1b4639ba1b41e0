//! Tells rules from underlining, strike-through and the strokes of letters.

use image::GrayImage;

use super::area::{Area, Groups, Index, Span, TypeSize, median, share};
use super::marks::Mark;
use super::strokes::{Axis, Stroke, View};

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
/// A vertical line that meets one rule is longer than a bracket that touches it.
const HALF_DIVIDER: f32 = 1.7;
/// The share of a line that nothing touches. Serifs that run together stay below it.
const BARE: f32 = 0.62;
/// Serifs seldom run together for longer than this.
const LONGEST_SERIFS: f32 = 4.5;
const SHORTEST_STRIKE: f32 = 2.2;
/// Pieces of one rule lie within this distance sideways, and at most this far apart.
const IN_LINE: f32 = 0.3;
const WIDEST_BREAK: f32 = 1.3;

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
            (&mut self.horizontal, Axis::Horizontal),
            (&mut self.vertical, Axis::Vertical),
        ] {
            let level: Vec<Area> = rules.iter().map(|&rule| axis.level(rule)).collect();
            // A vertical rule often skips one row, which is what makes a spanning cell.
            let widest = if axis == Axis::Horizontal {
                WIDEST_BREAK
            } else {
                MEETS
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
fn chains(pieces: &[Area], widest_break: i32, aside: i32, size: TypeSize) -> Vec<Vec<usize>> {
    Groups::of_neighbours(
        pieces,
        size,
        |piece| Area {
            x: piece.x.grown(widest_break),
            y: piece.y.grown(aside),
        },
        |one, other| (pieces[one].y.middle() - pieces[other].y.middle()).abs() <= aside,
    )
}

fn line_through(pieces: impl Iterator<Item = Area> + Clone) -> Option<Area> {
    Some(Area {
        x: Area::around(pieces.clone())?.x,
        y: pieces.max_by_key(|piece| piece.width())?.y,
    })
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Rule,
    Underline,
    Strike,
}

/// The drawn lines of a straight page.
pub fn drawn(image: &GrayImage, level: u8, size: TypeSize) -> Vec<(Stroke, Role)> {
    let view = View::new(image, Axis::Horizontal, level, size);
    let horizontal = view.strokes(size.times(SHORTEST));
    let is_long = |stroke: &&Stroke| {
        stroke.along.len() >= size.times(FREE_HORIZONTAL) && stroke.bare_share() >= BARE
    };
    let beams = Junctions::new(horizontal.iter().filter(is_long), size);
    let vertical = vertical_rules(&View::new(image, Axis::Vertical, level, size), &beams, size);
    let posts = Junctions::new(vertical.iter(), size);
    let horizontal = horizontal.into_iter().filter_map(|stroke| {
        role(&stroke, posts.ends_met(&stroke), &view, size).map(|role| (stroke, role))
    });
    horizontal
        .chain(vertical.into_iter().map(|stroke| (stroke, Role::Rule)))
        .collect()
}

/// Tells vertical rules from the stems of letters, which can reach from one rule to the next.
fn vertical_rules(view: &View, beams: &Junctions, size: TypeSize) -> Vec<Stroke> {
    /// The next letter of a word is nearer than this.
    const BESIDE: f32 = 0.55;
    const MOSTLY: f32 = 0.88;
    let (mut rules, mut doubtful) = (Vec::new(), Vec::new());
    for stroke in view.strokes(size.times(SHORTEST_DIVIDER)) {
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
            if is_line && (ends > 0 || piece >= size.times(FREE_VERTICAL / 2.0)) {
                rules.push(stroke);
            }
            continue;
        }
        if ends == 0 {
            continue;
        }
        let beside = size.times(BESIDE);
        let left = share(free(), |at| {
            !view.has_ink(
                at.along,
                Span::new(at.across.start - beside, at.across.start - 1),
            )
        });
        let right = share(free(), |at| {
            !view.has_ink(
                at.along,
                Span::new(at.across.end + 1, at.across.end + beside),
            )
        });
        let tips = [stroke.sections.first(), stroke.sections.last()];
        let is_whole =
            ends == 2 && piece == length && tips.iter().flatten().all(|tip| tip.is_crossing(size));
        let is_long = length >= size.times(if ends == 2 { SHORTEST } else { HALF_DIVIDER });
        let is_unbroken = piece >= size.times(HALF_DIVIDER + 0.3);
        if is_long
            && ((is_whole && bare >= BARE / 2.0)
                || (bare >= MOSTLY && (is_unbroken || left.min(right) >= MOSTLY)))
        {
            rules.push(stroke);
        } else if bare >= MOSTLY
            && left.max(right) >= MOSTLY
            && (is_long
                || (left.min(right) >= MOSTLY
                    && tips.iter().flatten().any(|tip| tip.is_crossing(size))))
        {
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
    index: Index,
    reach: i32,
}

impl Junctions {
    fn new<'a>(strokes: impl Iterator<Item = &'a Stroke>, size: TypeSize) -> Self {
        let course = |stroke: &Stroke| {
            let across = stroke
                .sections
                .iter()
                .fold(stroke.across, |all, section| all.union(section.across));
            stroke.axis.area(stroke.along, across)
        };
        Self {
            index: Index::new(strokes.map(course), size),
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
                        .area(Span::at(end.along), end.across)
                        .grown(self.reach),
                )
                .is_empty()
        })
        .count()
    }
}

/// What a horizontal stroke is, unless it is part of the text.
fn role(stroke: &Stroke, ends_met: usize, view: &View, size: TypeSize) -> Option<Role> {
    /// Letters reach this far to each side of a strike-through, along this share of it.
    const STRUCK: (f32, f32, f32) = (0.1, 0.3, 0.3);
    /// Underlined letters stand this near.
    const UNDERLINED: f32 = 0.7;
    const WIDEST_SPACE: f32 = 2.5;

    let (bare, piece) = (stroke.bare_share(), stroke.longest_piece());
    let is_line = bare >= BARE || piece >= size.times(LONGEST_SERIFS);
    if ends_met == 2 && is_line {
        return Some(Role::Rule);
    }
    let (near, far) = (size.times(STRUCK.0), size.times(STRUCK.1));
    let over = share(&stroke.sections, |at| {
        view.has_ink(
            at.along,
            Span::new(at.across.start - far, at.across.start - near),
        )
    });
    let under = share(&stroke.sections, |at| {
        view.has_ink(
            at.along,
            Span::new(at.across.end + near, at.across.end + far),
        )
    });
    if over.min(under) >= STRUCK.2 && (0.2..0.85).contains(&bare) {
        return (piece >= size.times(SHORTEST_STRIKE)).then_some(Role::Strike);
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
                Span::new(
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
        return Some(Role::Underline);
    }
    (bare >= BARE && (ends_met > 0 || stroke.along.len() >= size.times(FREE_HORIZONTAL)))
        .then_some(Role::Rule)
}

/// Finds the rules that are typed with dashes and bars, or worn to crumbs, and takes their marks.
pub fn take_dashed(marks: &mut Vec<Mark>, rules: &mut Rules, size: TypeSize) {
    const FEWEST_DASHES: usize = 4;
    const THINNEST_LETTER: f32 = 0.28;

    let is_letter = |mark: &Mark| {
        mark.area.height() > size.times(0.55) && mark.area.width() > size.times(THINNEST_LETTER)
    };
    let letters: Vec<Area> = marks
        .iter()
        .filter(|mark| is_letter(mark))
        .map(|mark| mark.area)
        .collect();
    let index = Index::new(letters.iter().copied(), size);
    let lines = |pieces: Vec<Area>,
                 aside: f32,
                 shortest: f32,
                 least_inked: f32|
     -> Vec<(Area, Vec<Area>)> {
        chains(&pieces, size.times(WIDEST_BREAK), size.times(aside), size)
            .into_iter()
            .filter(|chain| chain.len() >= FEWEST_DASHES)
            .filter_map(|chain| {
                let chain: Vec<Area> = chain.into_iter().map(|piece| pieces[piece]).collect();
                let line = Area {
                    x: Area::around(chain.iter().copied())?.x,
                    y: median(chain.iter().map(|piece| piece.y))?,
                };
                let inked: i32 = chain.iter().map(|piece| piece.width()).sum();
                (line.width() >= size.times(shortest)
                    && inked as f32 >= least_inked * line.width() as f32)
                    .then_some((line, chain))
            })
            .collect()
    };

    let mut taken = Vec::new();
    let dashes = marks
        .iter()
        .filter(|mark| mark.is_dash(size))
        .map(|mark| mark.area)
        .collect();
    for (line, chain) in lines(dashes, 0.15, FREE_HORIZONTAL, 0.4) {
        let count = |x: Span, y: Span| index.overlapping(Area { x, y }).len();
        let above = count(
            line.x,
            Span::new(line.y.start - size.times(0.45), line.y.start),
        );
        let beside = count(line.x.grown(size.times(30.0)), line.y);
        if 2 * above > chain.len() && beside <= above {
            taken.extend(chain);
        } else if 5 * beside < chain.len() + 5 {
            // Dashes in a row of words are a leader or a blank value. Crosses at junctions go too.
            rules.horizontal.push(line);
            taken.extend(chain);
            taken.extend(
                index
                    .overlapping(line)
                    .into_iter()
                    .map(|cross| letters[cross]),
            );
        }
    }

    let stands_alone = |area: Area| {
        index
            .overlapping(Area {
                x: area.x.grown(size.times(0.3)),
                y: area.y,
            })
            .is_empty()
    };
    let bars = marks.iter().map(|mark| mark.area).filter(|&area| {
        area.width() <= size.times(THINNEST_LETTER)
            && area.height() >= area.width()
            && stands_alone(area)
    });
    let beams = Index::new(rules.horizontal.iter().copied(), size);
    for (line, chain) in lines(
        bars.map(Area::transposed).collect(),
        0.15,
        FREE_HORIZONTAL,
        0.3,
    ) {
        // A column of ones or capital I's is as tall as the type, and no taller.
        let height = median(chain.iter().map(|piece| piece.width())).unwrap_or(0);
        let is_type = (size.times(0.88)..=size.times(1.08)).contains(&height);
        let ruled = !beams
            .overlapping(line.transposed().grown(size.times(WIDEST_BREAK)))
            .is_empty();
        let clearance = size.times(if line.width() < size.times(2.0 * FREE_HORIZONTAL) {
            0.6
        } else {
            0.0
        });
        let is_clear = index
            .overlapping(
                Area {
                    y: line.y.grown(clearance),
                    ..line
                }
                .transposed(),
            )
            .len()
            <= chain.len() / 8;
        if !is_type && is_clear && (ruled || height > size.times(1.0)) {
            // Typed bars stop half a line short of the rules that they join.
            rules.vertical.push(
                Area {
                    x: line.x.grown(size.times(0.4)),
                    ..line
                }
                .transposed(),
            );
            taken.extend(chain.into_iter().map(Area::transposed));
        }
    }
    taken.sort_unstable();
    marks.retain(|mark| taken.binary_search(&mark.area).is_err());
}
