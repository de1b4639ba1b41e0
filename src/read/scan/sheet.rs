//! Takes one sheet through the steps.

use image::GrayImage;

use super::area::{Area, Interval, TypeSize};
use super::clean::Cleaned;
use super::scanned::{PagePart, Scanned};
use super::straighten::{Flat, Straightened, straighten};
use super::{account, cells, kind, retouch};
use crate::domain::mishap::{Mishap, MishapKind};
use crate::domain::origin::{Origin, Page, PageKind, PageNo};

/// Capitals of fewer pixels cannot be told apart. Typewriting has them below about 110 dpi.
const SMALLEST_TYPE: f32 = 9.5;
/// An image with a shorter long side is too coarse for a sheet, whatever size its marks seem.
const SMALLEST_IMAGE: i32 = 1200;

pub fn analyse(flat: &Flat, number: PageNo) -> (Scanned, GrayImage) {
    let Straightened {
        picture,
        mut content,
        placement,
    } = straighten(flat);
    let (size, tone) = (flat.orientation.size, flat.orientation.tone);
    let whole = Area::of(&picture);
    let mut found: Vec<(MishapKind, Area)> = (flat.mended.iter())
        .map(|&(kind, area)| (kind, placement.area_on_page(area)))
        .collect();
    let layout = |content: &Cleaned| {
        let bands = cells::find(&content.phrases, &content.non_text, whole, size);
        (kind::kind(content, &bands, whole, size), bands)
    };

    let mut retouched = None;
    let mut stamps = retouch::find_stamps(&content, size);
    if !stamps.is_empty() {
        let mut clean = picture.clone();
        for &stamp in &stamps {
            retouch::erase_stamp(&mut clean, stamp, &content, tone, size);
        }
        let without = Cleaned::find(&clean, tone, size);
        // A drawing has rings and slanting words of its own.
        if layout(&without).0 == PageKind::Drawing {
            stamps.clear();
        } else {
            (content, retouched) = (without, Some(clean));
        }
    }
    found.extend(stamps.iter().map(|&stamp| (MishapKind::Stamp, stamp)));
    let current = retouched.as_ref().unwrap_or(&picture);
    if let Some((darker, lines)) = retouch::darken_lines(current, &content, tone, size) {
        content = Cleaned::find(&darker, tone, size);
        found.extend(Area::around(lines).map(|area| (MishapKind::Faded, area)));
    }
    let streaks = flat.mended.iter().filter(|it| it.0 == MishapKind::Streak);
    let pieces = streaks.flat_map(|&(_, streak)| pieces(streak, size));
    content.non_text.covers = (pieces.map(|piece| placement.area_on_page(piece)))
        .chain(stamps)
        .collect();

    let (kind, bands) = layout(&content);
    let source = Area::of(&flat.image);
    let is_coarse = match kind {
        PageKind::Drawing | PageKind::Blank => {
            source.longer_side() < SMALLEST_IMAGE
                && size.0 < SMALLEST_TYPE
                && !content.marks.is_empty()
        }
        _ => size.0 < SMALLEST_TYPE,
    };
    if is_coarse {
        found.push((MishapKind::Coarse, whole));
    } else if kind != PageKind::Drawing {
        let is_scanned = |point: Area| source.gap(placement.middle_in_source(point)) < 0;
        let edges = account::cut_edges(&content, &picture, is_scanned, size).into_iter();
        found.extend(edges.map(|(edge, strip)| (MishapKind::CutOff(edge), strip)));
        found.extend(account::unread(&content, &bands, whole, tone, size));
    } else if !kind::has_line_work(&content, whole, size) {
        found.push((MishapKind::Illegible, whole));
    }
    let mishap = |(kind, area): (MishapKind, Area)| Mishap {
        kind,
        origin: Origin::Scan {
            page: number,
            rect: area.within(whole).into(),
        },
    };
    let scanned = Scanned {
        pages: vec![Page {
            number,
            kind,
            width: picture.width(),
            height: picture.height(),
            to_source: flat.to_source(placement.to_source),
            second_sheet: None,
        }],
        ink: content.ink(tone, size),
        type_height: size.0,
        bands,
        turn: flat.orientation.turn,
        mishaps: found.into_iter().map(mishap).collect(),
        is_pale: flat.is_pale,
        second_kind: None,
        parts: vec![PagePart {
            page: whole,
            share: whole.x,
        }],
        non_text: content.non_text,
        phrases: content.phrases,
        rim: content.rim,
    };
    (scanned, picture)
}

/// A streak in short pieces, whose boxes follow it closely on a page that was skewed.
fn pieces(streak: Area, size: TypeSize) -> impl Iterator<Item = Area> {
    let side = size.times(2.0);
    let parts = move |whole: Interval| {
        let starts = whole.range().step_by(side as usize);
        starts.map(move |start| Interval::new(start, start + side).within(whole))
    };
    parts(streak.x).flat_map(move |x| parts(streak.y).map(move |y| Area::new(x, y)))
}
