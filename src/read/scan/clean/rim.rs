//! What stands where the rules end. Only the next page shows whether that is the cut of a fold-out.

use image::{GrayImage, Luma};

use crate::domain::statistics::median;
use crate::read::scan::area::{Area, BoxIndex, Interval, TypeSize};
use crate::read::scan::paper::Tone;
use crate::read::scan::rules::{LineAxis, Section, Stroke};

/// The grey edge of a letter, and any stroke of it too faint to count as ink, lie this near to it.
pub const HALO: f32 = 0.12;
/// The pieces of a cut letter, and the punctuation that has lost its word, lie this near to the cut.
pub const RIM: f32 = 1.0;

/// Where a horizontal rule starts or ends.
#[derive(Clone, Copy)]
pub struct Tip {
    pub x: i32,
    pub y: i32,
}

#[derive(Default)]
pub struct Rim {
    pub starts: Vec<Tip>,
    pub ends: Vec<Tip>,
    /// The place and the picture of each mark above or below a tip, whether it seemed type or dirt.
    pub marks: Vec<(Area, GrayImage)>,
}

impl Rim {
    pub fn new(
        rules: &[Stroke],
        marks: &[Area],
        image: &GrayImage,
        tone: Tone,
        size: TypeSize,
    ) -> Self {
        const LARGEST_MARK: f32 = 3.0;
        let tip = |x: i32, sections: &[Section]| {
            let y = median(sections.iter().map(|section| section.across.middle()))?;
            Some(Tip { x, y })
        };
        let mut rim = Self::default();
        for rule in rules
            .iter()
            .filter(|rule| rule.axis == LineAxis::Horizontal)
        {
            let (all, few) = (rule.sections.len(), size.times(2.0) as usize);
            rim.starts
                .extend(tip(rule.along.start, &rule.sections[..few.min(all)]));
            rim.ends.extend(tip(
                rule.along.end,
                &rule.sections[all.saturating_sub(few)..],
            ));
        }
        let (page, curve) = (Area::of(image), tone.curve());
        let tips = rim
            .starts
            .iter()
            .chain(&rim.ends)
            .map(|tip| Interval::at(tip.x));
        let strips = Interval::joined(tips, size.times(RIM)).into_iter();
        let strips = BoxIndex::new(
            strips.map(|x| Area::new(x.grown(size.times(RIM)), page.y)),
            size,
        );
        let is_kept = |mark: &&Area| {
            mark.longer_side() <= size.times(LARGEST_MARK) && !strips.overlapping(**mark).is_empty()
        };
        for mark in marks.iter().filter(is_kept) {
            let area = mark.grown(size.times(HALO)).within(page);
            let picture = GrayImage::from_fn(area.width() as u32, area.height() as u32, |x, y| {
                let grey = image.get_pixel(area.x.start as u32 + x, area.y.start as u32 + y)[0];
                Luma([curve[usize::from(grey)]])
            });
            rim.marks.push((area, picture));
        }
        rim
    }
}
