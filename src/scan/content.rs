//! Takes a straight picture apart into type, rules and dirt.

use image::GrayImage;

use super::area::{Area, Index, TypeSize};
use super::blots::{self, Blots};
use super::marks::{Mark, Marks};
use super::paper::{Tone, white};
use super::phrases::{Composer, Phrase};
use super::rules::{self, Role, Rules};
use super::strokes::{self, Axis, Stroke};
use super::{Band, bands, underlines};

/// The grey edge of a letter, and any stroke of it too faint to count as ink, lie this near to it.
const HALO: f32 = 0.12;

/// What was on a page besides its type.
#[derive(Clone, Debug, Default)]
pub struct Furniture {
    pub rules: Rules,
    /// The lines that strike something out.
    pub strikes: Vec<Area>,
    /// Punch holes and borders.
    pub blots: Vec<Area>,
}

pub struct Content {
    pub furniture: Furniture,
    pub phrases: Vec<Phrase>,
    /// The rules as they run, which shows how the page is warped.
    pub strokes: Vec<Stroke>,
    /// Ink that is neither type, nor a straight line, nor solid black.
    pub artwork: Vec<Mark>,
    /// The picture without its blots and drawn lines.
    erased: GrayImage,
}

impl Content {
    pub fn find(picture: &GrayImage, tone: Tone, size: TypeSize) -> Self {
        let level = tone.level();
        let mut erased = picture.clone();
        let blots = blots::erase(&mut erased, level, size);
        let drawn = rules::drawn(&erased, level, size);
        strokes::erase(
            &drawn.iter().map(|(stroke, _)| stroke).collect::<Vec<_>>(),
            &mut erased,
            picture,
            level,
            size,
        );
        let areas = |axis: Axis, role: Role| -> Vec<Area> {
            drawn
                .iter()
                .filter(|line| line.0.axis == axis && line.1 == role)
                .map(|line| line.0.area())
                .collect()
        };
        let mut rules = Rules {
            horizontal: areas(Axis::Horizontal, Role::Rule),
            vertical: areas(Axis::Vertical, Role::Rule),
        };
        let strikes = areas(Axis::Horizontal, Role::Strike);

        let found = Marks::find(&erased, level);
        let underscores = underlines::find(&found, size);
        let mut marks = found.marks;
        cut_off(&underscores, &mut marks, &mut erased, size);
        rules::take_dashed(&mut marks, &mut rules, size);
        rules.mend(size);
        drop_debris(&mut marks, &rules, &blots, size);
        drop_scratches(&mut marks, tone, size);
        let phrases = Composer::new(rules.all(), size).phrases(&marks, tone);
        let artwork = marks
            .iter()
            .filter(|mark| {
                mark.area.height() > size.times(1.8) && mark.area.longer_side() > size.times(4.0)
            })
            .copied()
            .collect();
        let strokes = drawn
            .into_iter()
            .filter(|line| line.1 == Role::Rule)
            .map(|line| line.0)
            .collect();
        Self {
            furniture: Furniture {
                rules,
                strikes,
                blots: blots.patches,
            },
            phrases,
            strokes,
            artwork,
            erased,
        }
    }

    /// The type alone, at full contrast.
    pub fn ink(&self, tone: Tone, size: TypeSize) -> GrayImage {
        let curve = tone.curve();
        let mut ink = white(self.erased.width(), self.erased.height());
        for mark in self.phrases.iter().flat_map(Phrase::marks) {
            for row in mark.grown(size.times(HALO)).rows(&self.erased) {
                for (target, &grey) in ink.as_mut()[row.clone()]
                    .iter_mut()
                    .zip(&self.erased.as_raw()[row])
                {
                    *target = curve[usize::from(grey)];
                }
            }
        }
        ink
    }
}

/// Erases underscores, and takes them off the marks that they are part of.
fn cut_off(underscores: &[Area], marks: &mut Vec<Mark>, image: &mut GrayImage, size: TypeSize) {
    let index = Index::new(marks.iter().map(|mark| mark.area), size);
    for &underscore in underscores {
        let mut erased = underscore.grown(1);
        for number in index.overlapping(underscore) {
            let area = &mut marks[number].area;
            if area.x == underscore.x && area.y.end == underscore.y.end {
                area.y.end = underscore.y.start;
                erased.y.start += i32::from(area.height() > 0);
            }
        }
        erased.whiten(image);
    }
    marks.retain(|mark| mark.area.height() > 0);
}

/// Drops pencil lines, folds and the edge of the paper: slender marks that no key would make.
fn drop_scratches(marks: &mut Vec<Mark>, tone: Tone, size: TypeSize) {
    const SLENDER: f32 = 0.3;
    const BESIDE: f32 = 0.6;
    let stout = marks
        .iter()
        .map(|mark| mark.area)
        .filter(|area| area.shorter_side() > size.times(SLENDER));
    let stout = Index::new(stout, size);
    marks.retain(|mark| {
        let (area, is_firm) = (mark.area, tone.is_firm(mark.darkest));
        if !is_firm
            && area.longer_side() > size.times(1.5)
            && (area.shorter_side() <= size.times(0.5) || area.height() > size.times(1.7))
        {
            return false;
        }
        let is_upright = area.width() <= size.times(0.2) && area.height() >= size.times(0.52);
        let is_one = is_firm && (size.times(0.85)..=size.times(1.2)).contains(&area.height());
        !is_upright
            || is_one
            || !stout
                .overlapping(Area {
                    x: area.x.grown(size.times(BESIDE)),
                    ..area
                })
                .is_empty()
    });
}

/// Drops what is left of rules and blots: slivers along them, and stubs in line with them.
fn drop_debris(marks: &mut Vec<Mark>, rules: &Rules, blots: &Blots, size: TypeSize) {
    const SLIVER: f32 = 0.22;
    const STUB: f32 = 1.0;
    let course = |axis: Axis, rules: &[Area]| {
        let reach = |&rule: &Area| {
            let level = axis.level(rule);
            axis.area(
                level.x.grown(size.times(STUB)),
                level.y.grown(size.times(0.1)),
            )
        };
        (axis, rules.iter().map(reach).collect::<Vec<Area>>())
    };
    for (axis, courses) in [
        course(Axis::Horizontal, &rules.horizontal),
        course(Axis::Vertical, &rules.vertical),
    ] {
        let index = Index::new(courses.iter().copied(), size);
        marks.retain(|mark| {
            let across = axis.level(mark.area).y;
            let is_part = |rule: usize| {
                let rule = axis.level(courses[rule]).y;
                across.len() <= size.times(SLIVER).max(rule.len() - size.times(0.1))
                    && rule.contains(across.middle())
            };
            !index.overlapping(mark.area).into_iter().any(is_part)
        });
    }
    let index = Index::new(blots.strips.iter().copied(), size);
    marks.retain(|mark| index.overlapping(mark.area.grown(1)).is_empty());
}

impl Furniture {
    /// The bands of the page, with what is struck out or hidden in them.
    pub fn bands(&self, phrases: &[Phrase], page: Area, size: TypeSize) -> Vec<Band> {
        let mut bands = bands::bands(phrases, &self.rules, page, size);
        let holes: Vec<Area> = self
            .blots
            .iter()
            .copied()
            .filter(|blot| blot.longer_side() < size.times(8.0))
            .collect();
        for region in bands.iter_mut().flat_map(|band| &mut band.regions) {
            let inner = Area::from(region.rect).grown(-size.times(0.6));
            region.obscured = holes.iter().any(|hole| hole.gap(inner) < 0);
            for line in &mut region.lines {
                let area = Area::from(line.rect);
                let through = self.strikes.iter().filter(|strike| {
                    strike.x.overlap(area.x) > 0 && area.y.contains(strike.y.middle())
                });
                line.struck = through
                    .map(|strike| {
                        Area {
                            x: strike.x.within(area.x),
                            ..area
                        }
                        .into()
                    })
                    .collect();
            }
        }
        bands
    }
}
