//! Gives every mark the size of a letter its fate.

use crate::domain::mishap::MishapKind;
use crate::read::scan::area::{Area, BoxIndex, Groups, TypeSize};
use crate::read::scan::clean::{Cleaned, is_hole};
use crate::read::scan::marks::Mark;
use crate::read::scan::paper::Tone;
use crate::read::scan::scanned::Band;

/// The lowest and the tallest letter, and the narrowest.
const HEIGHTS: (f32, f32) = (0.55, 1.65);
const NARROWEST: f32 = 0.33;
/// A speck fills this much of its box. So may a heavy letter, but that has paper in its middle.
const FULLEST: f32 = 0.75;
/// Marks this near to each other are shown together, and all of a sort if they make more groups.
const TOGETHER: f32 = 4.0;
const MOST_GROUPS: usize = 3;
const CROP_MARGIN: f32 = 2.5;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Fate {
    Text,
    /// What is left of a rule, or of a stroke that cancels a passage.
    Rule,
    /// A speck, a fibre, show-through, or the rim of a hole, of a stamp or of the paper.
    Dirt,
    Shown(MishapKind),
}

/// The ink of a page that is neither text, nor a rule, nor dirt.
pub fn unread(
    content: &Cleaned,
    bands: &[Band],
    page: Area,
    tone: Tone,
    size: TypeSize,
) -> Vec<(MishapKind, Area)> {
    let regions = bands.iter().flat_map(|band| &band.regions);
    let lines = regions.flat_map(|region| &region.lines);
    let lines: Vec<Area> = lines.map(|line| line.rect.into()).collect();
    let non_text = &content.non_text;
    let words = content.phrases.iter().filter(|phrase| phrase.is_word());
    let dividers = non_text.rules.vertical.iter().filter(|rule| {
        let met = non_text.rules.horizontal.iter();
        met.filter(|other| other.gap(**rule) <= 1).count() > 2
    });
    let text = Area::around(words.map(|word| word.area).chain(dividers.copied()));
    let lines = BoxIndex::new(lines, size);
    let rules = BoxIndex::new(non_text.rules.all(), size);
    let inner = page.grown(-page.shorter_side() / 16);
    let is_amid_text = |area: Area| text.is_some_and(|text| text.gap(area) < -size.times(0.5));
    // A round hole puts its own cell in doubt. A border lies around the text.
    let hides = |blot: &&Area| {
        let is_round = is_hole(**blot, size) && 2 * blot.longer_side() < 3 * blot.shorter_side();
        !is_round && is_amid_text(**blot) && page.without_scan_edge().within(**blot) == **blot
    };
    let is_solid = |area: Area| {
        let middle = area.padded(-area.width() / 4, -area.height() / 4);
        let mut rows = middle.rows(&content.erased);
        rows.all(|row| {
            content.erased.as_raw()[row]
                .iter()
                .all(|&it| it < tone.level())
        })
    };
    let fate = |mark: &Mark| {
        let area = mark.area;
        let is_at = |others: &[Area]| others.iter().any(|other| other.gap(area) < 0);
        let is_tall = area.height() > size.times(HEIGHTS.1);
        let core = area.padded(-area.width() / 3, -area.height() / 3);
        let is_at_blot = |blot: &Area| {
            let is_at_rim = blot.gap(area) < size.times(0.5);
            // What stands beside a blot amid the text is in that blot's crop.
            hides(&blot) && blot.gap(area) < size.times(CROP_MARGIN)
                || is_at_rim && (is_hole(*blot, size) || !is_amid_text(area))
        };
        if !lines.overlapping(core).is_empty() && !mark.is_artwork(size) {
            Fate::Text
        } else if is_at(&non_text.strikes)
            || !rules.overlapping(area.grown(1)).is_empty() && mark.fill() < 0.3 && !is_tall
        {
            Fate::Rule
        } else if !tone.is_firm(mark.darkest)
            || mark.fill() > FULLEST && is_solid(area)
            || area.width() < size.times(if is_tall { 2.0 * NARROWEST } else { NARROWEST })
            || non_text.blots.iter().any(is_at_blot)
            || is_at(&non_text.covers)
            || inner.within(area) != area && !is_amid_text(area)
        {
            Fate::Dirt
        } else if !is_tall {
            Fate::Shown(MishapKind::UnreadInk)
        } else if is_amid_text(area) {
            Fate::Shown(MishapKind::Pen)
        } else {
            Fate::Shown(MishapKind::PenAside)
        }
    };
    let letters = content.marks.iter().chain(&content.artwork);
    let letters = letters.filter(|mark| mark.area.height() >= size.times(HEIGHTS.0));
    let mut fates: Vec<(Fate, Area)> = letters.map(|mark| (fate(mark), mark.area)).collect();
    let blots = non_text.blots.iter().filter(hides);
    fates.extend(blots.map(|blot| (Fate::Shown(MishapKind::Blot), *blot)));

    use MishapKind::{Blot, Pen, PenAside, UnreadInk};
    let shown = |kind: MishapKind| {
        let own = fates.iter().filter(|(fate, _)| *fate == Fate::Shown(kind));
        let groups = together(&own.map(|(_, area)| *area).collect::<Vec<_>>(), size);
        let crops = groups
            .into_iter()
            .map(|area| area.grown(size.times(CROP_MARGIN)));
        crops.map(move |area| (kind, area.within(page)))
    };
    let kinds = [UnreadInk, Blot, Pen, PenAside];
    kinds.into_iter().flat_map(shown).collect()
}

fn together(areas: &[Area], size: TypeSize) -> Vec<Area> {
    let reach = |area: Area| area.grown(size.times(TOGETHER));
    let mut groups = Groups::of_neighbours(areas, size, reach, |_, _| true);
    if groups.len() > MOST_GROUPS {
        groups = vec![groups.concat()];
    }
    let around = |group: Vec<usize>| Area::around(group.into_iter().map(|mark| areas[mark]));
    groups.into_iter().filter_map(around).collect()
}
