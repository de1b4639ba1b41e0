//! Two sheets in one image. They stay one page, on which the second is put under the first.

use image::GrayImage;

use super::area::Area;
use super::paper::{copy, white};
use super::rotation::Rotation;
use super::scanned::{PagePart, Scanned};
use super::sheet;
use super::straighten::Flat;
use crate::domain::mishap::{Mishap, MishapKind};
use crate::domain::origin::{Origin, PageKind, PageNo, Rect, SecondSheet};

/// A sheet of A4 is up to 140 type heights long. Two beside each other are wider than the first of
/// these, and two above each other are taller than the second.
const TWO_SHEETS: (f32, f32) = (150.0, 175.0);
/// A sheet has so many words or rules. The columns of values in a wide table have no words.
const FEWEST_WORDS: usize = 3;
const FEWEST_RULES: usize = 3;

/// Both sheets, each straightened by itself, if the image holds two.
pub fn analyse(flat: &Flat, number: PageNo) -> Option<(Scanned, GrayImage)> {
    let (mut halves, image) = (flat.halves?, Area::of(&flat.image));
    let mut parts = halves.map(|half| flat.part(half));
    let [turn, other_turn] = [0, 1].map(|part| parts[part].orientation.turn);
    let upright = |half: Area| turn.area(half, image);
    if turn == other_turn && upright(halves[1]) < upright(halves[0]) {
        halves.reverse();
        parts.reverse();
    }
    let is_beside = upright(halves[0]).y == upright(halves[1]).y;
    let least = if is_beside {
        TWO_SHEETS.0
    } else {
        TWO_SHEETS.1
    };
    let is_plain = turn == other_turn.then(Rotation::Half)
        || image.longer_side() >= flat.orientation.size.times(least);
    if !is_plain && !is_beside {
        return None;
    }
    let [first, second] = parts.map(|part| sheet::analyse(&part, number));
    let is_sheet = |scanned: &Scanned| {
        let words = scanned.phrases.iter().filter(|phrase| phrase.is_word());
        (words.count() >= FEWEST_WORDS || scanned.pages[0].kind == PageKind::Drawing)
            && (is_plain || scanned.non_text.rules.horizontal.len() >= FEWEST_RULES)
    };
    (is_sheet(&first.0) && is_sheet(&second.0)).then(|| {
        let picture = stacked(&first.1, &second.1);
        (both(first.0, second.0), picture)
    })
}

fn stacked(upper: &GrayImage, lower: &GrayImage) -> GrayImage {
    let place = Area::of(lower).moved(0, upper.height() as i32);
    let whole = Rect::from(Area::of(upper).union(place));
    let mut both = white(whole.width, whole.height);
    copy(upper, Area::of(upper), Area::of(upper), &mut both);
    copy(lower, place, place, &mut both);
    both
}

fn both(mut first: Scanned, mut second: Scanned) -> Scanned {
    let top = first.ink.height();
    first.ink = stacked(&first.ink, &second.ink);
    let (page, lower) = (&mut first.pages[0], &second.pages[0]);
    let [a, b, c, d, e, f] = lower.to_source;
    (page.width, page.height) = first.ink.dimensions();
    page.second_sheet = Some(SecondSheet {
        top,
        to_source: [a, b, c - b * top as f32, d, e, f - e * top as f32],
    });
    second.mishaps.push(Mishap {
        kind: MishapKind::SecondSheet,
        origin: Origin::Scan {
            page: page.number,
            rect: Area::of(&second.ink).into(),
        },
    });
    for mishap in &mut second.mishaps {
        if let Origin::Scan { rect, .. } = &mut mishap.origin {
            rect.y += top;
        }
    }
    for region in second.bands.iter_mut().flat_map(|band| &mut band.regions) {
        region.rect.y += top;
        for line in &mut region.lines {
            line.rect.y += top;
            line.struck.iter_mut().for_each(|part| part.y += top);
        }
    }
    let whole = Area::of(&first.ink);
    first.parts = vec![PagePart {
        page: whole,
        share: whole.x,
    }];
    first.second_kind = Some(lower.kind);
    first.bands.extend(second.bands);
    first.mishaps.extend(second.mishaps);
    first
}
