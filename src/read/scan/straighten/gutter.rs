//! Finds the strip without ink between two sheets in one image.

use crate::read::scan::area::{Area, Interval, TypeSize};
use crate::read::scan::marks::Mark;
use crate::read::scan::paper::Tone;
use crate::read::scan::rules::LineAxis;

/// The margins of two sheets together are at least this wide.
const NARROWEST: f32 = 4.0;
/// The gutter comes within this share of the image's length of its middle.
const OFF_CENTRE: f32 = 0.08;
const FEWEST_MARKS: usize = 30;

/// The image cut in two across its longer side, if there is a gutter to cut it in.
pub fn halves(marks: &[Mark], image: Area, tone: Tone, size: TypeSize) -> Option<[Area; 2]> {
    let axis = match image.width() >= image.height() {
        true => LineAxis::Horizontal,
        false => LineAxis::Vertical,
    };
    let (page, inner) = (axis.level(image), axis.level(image.without_scan_edge()));
    let is_content = |mark: &&Mark| {
        let area = axis.level(mark.area);
        let is_hole = mark.is_round() && area.shorter_side() > size.times(1.2);
        let is_fold = area.width() < size.times(2.0) && area.height() > size.times(3.0);
        // A border, or the shadow of a binding, comes in from the edge.
        let is_border = area.y.start <= page.y.start && area.y.end >= page.y.end;
        area.longer_side() >= size.times(0.5)
            && tone.is_firm(mark.darkest)
            && inner.y.overlap(area.y) > 0
            && !(is_hole || is_fold || is_border)
    };
    let spans = marks.iter().filter(is_content);
    let spans: Vec<Interval> = spans.map(|mark| axis.level(mark.area).x).collect();
    let mut blocks = Interval::joined(spans.iter().copied(), size.times(1.0));
    // A speck or a staple in the gutter.
    blocks.retain(|block| block.len() > size.times(2.0));
    let middle = Interval::at(page.x.middle());
    let gaps = blocks.windows(2);
    let gap = (gaps.map(|pair| Interval::new(pair[0].end, pair[1].start)))
        .filter(|gap| gap.len() >= size.times(NARROWEST))
        .filter(|gap| (gap.gap(middle) as f32) < OFF_CENTRE * page.width() as f32)
        .min_by_key(|gap| gap.gap(middle))?;
    let room = gap.grown(-gap.len().min(size.times(NARROWEST)) / 2);
    let cut = middle.start.clamp(room.start, room.end);
    let before = spans.iter().filter(|span| span.middle() < cut).count();
    let sides = [Interval::new(0, cut), Interval::new(cut, page.x.end)];
    (before.min(spans.len() - before) >= FEWEST_MARKS).then(|| sides.map(|x| axis.area(x, page.y)))
}
