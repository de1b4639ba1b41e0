//! From a page image to straight, clean cells and lines.

mod area;
mod bands;
mod blots;
mod columns;
mod content;
mod dashed;
mod dirt;
mod eraser;
mod foldout;
mod halves;
mod kind;
mod marks;
mod overlay;
mod paper;
mod phrases;
mod pose;
mod punctuation;
mod regions;
mod resample;
mod rules;
mod slabs;
mod slants;
mod strokes;
#[cfg(test)]
mod tests;
mod tracer;
mod underlines;
mod warp;

use std::borrow::Cow;

use image::GrayImage;

use self::area::{Area, TypeSize};
use self::content::{Content, Furniture};
use self::foldout::Part;
pub use self::foldout::join;
use self::marks::Marks;
pub use self::overlay::overlay;
use self::paper::Tone;
use self::phrases::Phrase;
use self::pose::Pose;
use self::resample::Placement;
use self::warp::Warp;
use crate::domain::origin::{Origin, Page, PageNo, Rect};

/// Larger images are reduced before anything else. A4 at 600 dpi stays below it.
const MOST_PIXELS: f64 = 40e6;
/// Type of twice this height in pixels or more is reduced by a whole factor.
const AMPLE_TYPE: f32 = 24.0;

/// How far an image is turned clockwise to stand upright.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Turn {
    #[default]
    None,
    Quarter,
    Half,
    ThreeQuarters,
}

/// A straightened page, or both halves of a fold-out side by side.
pub struct Scanned {
    pub pages: Vec<Page>,
    /// Dark type on white paper, in grey, without rules, underlining, holes, borders and specks.
    pub ink: GrayImage,
    /// The height of a capital or a digit, in pixels.
    pub type_height: f32,
    pub bands: Vec<Band>,
    /// How the (first) page was turned.
    pub turn: Turn,
    parts: Vec<Part>,
    furniture: Furniture,
    phrases: Vec<Phrase>,
}

/// See [`crate::domain::sheet::Row`].
pub struct Band {
    pub regions: Vec<Region>,
}

/// A cell or a paragraph.
pub struct Region {
    pub rect: Rect,
    /// None where the region holds no ink.
    pub lines: Vec<TextLine>,
    /// A punch hole, a blot or the cut between two halves may hide some of its text.
    pub obscured: bool,
}

pub struct TextLine {
    /// Tight around the line's ink, raised and lowered characters included.
    pub rect: Rect,
    /// The parts that are struck out.
    pub struck: Vec<Rect>,
}

impl Scanned {
    /// Where a box of `ink` stands on the straightened page, or on each half.
    pub fn origins(&self, rect: Rect) -> Vec<Origin> {
        let area = Area::from(rect);
        let overlap = |part: &Part| part.share.overlap(area.x);
        // A sliver on the other side of the seam is no origin.
        let least = self
            .parts
            .iter()
            .map(overlap)
            .max()
            .unwrap_or(0)
            .min(self.type_height as i32);
        let halves = self.pages.iter().zip(&self.parts);
        halves
            .filter(|(_, part)| overlap(part) >= least)
            .map(|(page, part)| {
                let shown = area
                    .within(part.page)
                    .moved(-part.page.x.start, -part.page.y.start);
                Origin::Scan {
                    page: page.number,
                    rect: shown.into(),
                }
            })
            .collect()
    }

    /// All regions, in reading order.
    pub fn regions(&self) -> impl Iterator<Item = &Region> {
        self.bands.iter().flat_map(|band| &band.regions)
    }
}

/// Straightens a page and finds its layout. Also returns the straightened page with its rules,
/// which is what reviewers see.
pub fn analyse(image: &GrayImage, number: PageNo) -> (Scanned, GrayImage) {
    analyse_as(image, number, None)
}

/// Like [`analyse`], for when the reading shows that the page was turned the wrong way:
/// `analyse_turned(image, number, scanned.turn.then(Turn::Half))`.
pub fn analyse_turned(image: &GrayImage, number: PageNo, turn: Turn) -> (Scanned, GrayImage) {
    analyse_as(image, number, Some(turn))
}

fn analyse_as(image: &GrayImage, number: PageNo, turn: Option<Turn>) -> (Scanned, GrayImage) {
    let (flat, pose, reduction) = prepare(image, turn);
    let Pose {
        turn,
        skew,
        size,
        tone,
    } = pose;
    let placement = Placement::new(Area::of(&flat), turn, skew);
    let mut picture = placement.draw(&flat, |x, y| (x, y));
    let whole = Area::of(&picture);
    let mut content = Content::find(&picture, tone, size);
    if let Some(warp) = Warp::find(&content, whole, size) {
        // From the flattened image again, so that the type is still resampled only once.
        picture = placement.draw(&flat, |x, y| warp.bend(x, y));
        content = Content::find(&picture, tone, size);
    }
    drop(flat);

    let bands = content.furniture.bands(&content.phrases, whole, size);
    let page = Page {
        number,
        kind: kind::kind(&content, &bands, whole, size),
        width: placement.width,
        height: placement.height,
        to_source: placement.to_source.map(|value| value * reduction as f32),
    };
    let ink = content.ink(tone, size);
    (
        Scanned {
            pages: vec![page],
            ink,
            type_height: size.0,
            bands,
            turn,
            parts: vec![Part {
                page: whole,
                share: whole.x,
            }],
            furniture: content.furniture,
            phrases: content.phrases,
        },
        picture,
    )
}

/// The flattened image, its pose, and the factor by which both were reduced.
fn prepare(image: &GrayImage, turn: Option<Turn>) -> (GrayImage, Pose, u32) {
    let pixels = f64::from(image.width()) * f64::from(image.height());
    let for_memory = (pixels / MOST_PIXELS).sqrt().ceil() as u32;
    let image = match for_memory {
        0 => Cow::Owned(paper::white(1, 1)),
        1 => Cow::Borrowed(image),
        factor => Cow::Owned(paper::reduce(image, factor)),
    };
    let mut flat = paper::flatten(&image);
    let mut pose = Pose::find(
        &Marks::find(&flat, Tone::BLACK.level()),
        Area::of(&flat),
        turn,
    );
    let for_type = ((pose.size.0 / AMPLE_TYPE) as u32).max(1);
    if for_type > 1 {
        flat = paper::reduce(&flat, for_type);
        pose.size = TypeSize(pose.size.0 / for_type as f32);
    }
    (flat, pose, for_memory.max(1) * for_type)
}
