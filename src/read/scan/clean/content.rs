//! Erases blots, lines and dirt in turn, and keeps the type.

use image::GrayImage;

use super::blots;
use super::dirt;
use super::pale;
use super::phrases::compose;
use super::rim::{HALO, Rim};
use crate::domain::statistics::share;
use crate::read::scan::area::{Area, BoxIndex, TypeSize};
use crate::read::scan::marks::{Mark, Marks};
use crate::read::scan::paper::{Tone, white};
use crate::read::scan::phrase::InkPhrase;
use crate::read::scan::rules::{self, LineAxis, LineRole, Rules, Stroke};
use crate::read::scan::scanned::NonText;

pub struct Cleaned {
    pub non_text: NonText,
    pub phrases: Vec<InkPhrase>,
    /// The rules as they run, which shows how the page is warped.
    pub strokes: Vec<Stroke>,
    pub rim: Rim,
    /// Ink that is neither type, nor a straight line, nor solid black.
    pub artwork: Vec<Mark>,
    /// Much of the page is a photograph or a dark ground.
    pub is_picture: bool,
    /// The picture without its blots and drawn lines.
    pub erased: GrayImage,
    /// The marks of `erased`, but for typed rules and the debris of rules and blots.
    pub marks: Vec<Mark>,
}

impl Cleaned {
    pub fn find(picture: &GrayImage, tone: Tone, size: TypeSize) -> Self {
        let level = tone.level();
        let mut erased = picture.clone();
        let blots = blots::erase(&mut erased, level, size);
        let is_picture = is_picture(picture, level);
        let drawn = if is_picture {
            Vec::new()
        } else {
            rules::drawn(&erased, level, size)
        };
        rules::erase(
            &drawn.iter().map(|(stroke, _)| stroke).collect::<Vec<_>>(),
            &mut erased,
            picture,
            level,
            size,
        );
        let areas = |axis: LineAxis, role: LineRole| -> Vec<Area> {
            drawn
                .iter()
                .filter(|line| line.0.axis == axis && line.1 == role)
                .map(|line| line.0.area())
                .collect()
        };
        let mut rules = Rules {
            horizontal: areas(LineAxis::Horizontal, LineRole::Rule),
            vertical: areas(LineAxis::Vertical, LineRole::Rule),
        };
        let mut strikes = areas(LineAxis::Horizontal, LineRole::Strike);

        let mut found = Marks::find(&erased, level);
        let mut artwork: Vec<Mark> = found
            .marks
            .iter()
            .filter(|mark| mark.is_artwork(size))
            .copied()
            .collect();
        let slants = rules::find_slants(&found, picture, level, size);
        if !slants.is_empty() {
            rules::erase(
                &slants.iter().collect::<Vec<_>>(),
                &mut erased,
                picture,
                level,
                size,
            );
            found = Marks::find(&erased, level);
        }
        let underscores = rules::find_underlines(&found, size);
        let mut marks = found.marks;
        cut_off(&underscores, &mut marks, &mut erased, size);
        if !is_picture {
            rules::take_dashed(&mut marks, &mut rules, size);
        }
        dirt::drop_debris(&mut marks, &rules, &blots, size);
        pale::mend(&mut marks, &erased, tone, size);
        let all_marks: Vec<Area> = marks.iter().map(|mark| mark.area).collect();
        let scratches = dirt::take_scratches(&mut marks, tone, size);

        let mut phrases = compose(&marks, &scratches, &rules, tone, size);
        dirt::drop_fringe(&mut phrases, &rules, &blots, Area::of(picture), size);
        dirt::drop_margin_grain(&mut phrases, &marks, &rules, size);
        phrases.retain(|phrase| !is_picture || phrase.is_word());
        strikes.extend(
            slants
                .iter()
                .filter_map(|stroke| rules::cancelled(stroke, &phrases, size)),
        );
        artwork.retain(|mark| strikes.iter().all(|strike| strike.gap(mark.area) >= 0));
        let strokes: Vec<Stroke> = drawn
            .into_iter()
            .filter(|line| line.1 == LineRole::Rule)
            .map(|line| line.0)
            .collect();
        Self {
            non_text: NonText {
                rules,
                strikes,
                blots: blots.patches,
                covers: Vec::new(),
            },
            phrases,
            rim: Rim::new(&strokes, &all_marks, &erased, tone, size),
            strokes,
            artwork,
            is_picture,
            erased,
            marks: [marks, scratches].concat(),
        }
    }

    /// The type alone, at full contrast.
    pub fn ink(&self, tone: Tone, size: TypeSize) -> GrayImage {
        type_alone(&self.erased, &self.phrases, tone.curve(), size)
    }
}

/// The marks of the phrases on white paper, with each grey replaced as `curve` says.
pub fn type_alone(
    image: &GrayImage,
    phrases: &[InkPhrase],
    curve: [u8; 256],
    size: TypeSize,
) -> GrayImage {
    let mut ink = white(image.width(), image.height());
    for mark in phrases.iter().flat_map(InkPhrase::marks) {
        for row in mark.grown(size.times(HALO)).rows(image) {
            for (target, &grey) in ink.as_mut()[row.clone()]
                .iter_mut()
                .zip(&image.as_raw()[row])
            {
                *target = curve[usize::from(grey)];
            }
        }
    }
    ink
}

/// Whether more of the page is dark than the densest type would make it, borders aside.
fn is_picture(picture: &GrayImage, level: u8) -> bool {
    const DENSEST_TYPE: f32 = 0.33;
    const STEP: usize = 7;
    let page = Area::of(picture);
    let inner = page.padded(-page.width() / 5, -page.height() / 5);
    let samples = inner
        .rows(picture)
        .step_by(STEP)
        .flat_map(|row| picture.as_raw()[row].iter().step_by(STEP));
    share(samples, |&pixel| pixel < level) > DENSEST_TYPE
}

/// Erases underscores, and takes them off the marks that they are part of.
fn cut_off(underscores: &[Area], marks: &mut Vec<Mark>, image: &mut GrayImage, size: TypeSize) {
    let index = BoxIndex::new(marks.iter().map(|mark| mark.area), size);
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
