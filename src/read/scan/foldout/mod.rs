//! Makes one sheet of the halves of a fold-out.

mod halves;
mod seam;

use image::GrayImage;

use super::area::{Area, Interval, TypeSize};
use super::cells;
use super::clean::{Rim, compose, type_alone};
use super::marks::Marks;
use super::paper::{Tone, copy, white};
use super::rules::Rules;
use super::scanned::{Band, NonText, PagePart, Scanned, TextLine};
use crate::domain::mishap::{Edge, Mishap, MishapKind};
use crate::domain::origin::{Origin, PageKind};
use halves::HalfFit;
use seam::Seam;

/// The two pages as one, if they are the halves of a fold-out.
pub fn join(left: &Scanned, right: &Scanned) -> Option<Scanned> {
    let ([first], [second]) = (&left.pages[..], &right.pages[..]) else {
        return None;
    };
    let (left_page, right_page) = (
        Area::sized(first.width, first.height),
        Area::sized(second.width, second.height),
    );
    if [first.kind, second.kind].contains(&PageKind::Drawing)
        || left.second_kind.or(right.second_kind).is_some()
        || (left_page, right_page) != (Area::of(&left.ink), Area::of(&right.ink))
    {
        return None;
    }
    let size = TypeSize(left.type_height);
    let fit = halves::fit(left, right)?;
    let cut = Seam::find(left, right, fit, size);
    let fit = cut.as_ref().map_or(fit, |cut| cut.refine(fit));
    let right_page = right_page.moved(fit.x, fit.y);
    let whole = left_page.union(right_page);
    let mut ink = white(whole.x.end as u32, whole.y.end as u32);
    let sheet = Area::of(&ink);
    let seam = fit.overlap.middle();
    let shares = [Interval::new(0, seam), Interval::new(seam, sheet.x.end)];

    let (blots, is_whole) = match &cut {
        Some(cut) => (
            holes(left, right, fit).concat(),
            cut.draw(left, right, &mut ink),
        ),
        None => (
            interleave(left, right, fit, &mut ink, size),
            fit.overlap.len() >= size.times(1.0),
        ),
    };

    let both = |areas: fn(&NonText) -> &Vec<Area>| -> Vec<Area> {
        let theirs = areas(&right.non_text)
            .iter()
            .map(|area| area.moved(fit.x, fit.y));
        areas(&left.non_text)
            .iter()
            .copied()
            .chain(theirs)
            .collect()
    };
    let mut rules = Rules {
        horizontal: both(|of| &of.rules.horizontal),
        vertical: vertical_rules(left, right, fit, size),
    };
    rules.mend(size);
    let marks = Marks::find(&ink, Tone::CURVED.level()).marks;
    let phrases = compose(&marks, &[], &rules, Tone::CURVED, size);
    if cut.is_some() {
        // The specks at the cut came back with the slivers.
        ink = type_alone(&ink, &phrases, std::array::from_fn(|grey| grey as u8), size);
    }
    let non_text = NonText {
        rules,
        strikes: both(|of| &of.strikes),
        blots,
        covers: both(|of| &of.covers),
    };

    let mut bands = cells::find(&phrases, &non_text, sheet, size);
    if !is_whole {
        mark_cut(&mut bands, seam, size);
    }

    let mut pages = vec![first.clone(), second.clone()];
    (pages[0].kind, pages[1].kind) = (PageKind::Table, PageKind::RightHalf);
    Some(Scanned {
        pages,
        ink,
        type_height: size.0,
        bands,
        turn: left.turn,
        mishaps: mishaps(left, right, fit, size),
        is_pale: left.is_pale,
        second_kind: None,
        parts: vec![
            PagePart {
                page: left_page,
                share: shares[0],
            },
            PagePart {
                page: right_page,
                share: shares[1],
            },
        ],
        non_text,
        phrases,
        rim: Rim::default(),
    })
}

/// The mishaps of both halves, but for the cut between them and the letters that it went through.
fn mishaps(left: &Scanned, right: &Scanned, fit: HalfFit, size: TypeSize) -> Vec<Mishap> {
    let kept = |half: &Scanned, edge: Edge, cut: Interval| {
        let mut kept = half.mishaps.clone();
        kept.retain(|mishap| match (mishap.kind, mishap.origin) {
            (MishapKind::UnreadInk, Origin::Scan { rect, .. }) => {
                let x = Area::from(rect).x;
                x.within(cut.grown(size.times(3.0))) != x
            }
            (kind, _) => kind != MishapKind::CutOff(edge),
        });
        kept
    };
    let theirs = kept(right, Edge::Left, fit.overlap.moved(-fit.x));
    [kept(left, Edge::Right, fit.overlap), theirs].concat()
}

/// The blots of each half, on the sheet.
fn holes(left: &Scanned, right: &Scanned, fit: HalfFit) -> [Vec<Area>; 2] {
    let theirs = right
        .non_text
        .blots
        .iter()
        .map(|blot| blot.moved(fit.x, fit.y));
    [left.non_text.blots.clone(), theirs.collect()]
}

/// Draws each line from the left half up to its seam, and then from the right. Returns the blots
/// that still hide something.
fn interleave(
    left: &Scanned,
    right: &Scanned,
    fit: HalfFit,
    ink: &mut GrayImage,
    size: TypeSize,
) -> Vec<Area> {
    let (sheet, holes) = (Area::of(ink), holes(left, right, fit));
    let (left_page, right_page) = (
        Area::of(&left.ink),
        Area::of(&right.ink).moved(fit.x, fit.y),
    );
    let mut blots = Vec::new();
    for (y, x) in seams(left, right, fit, &holes, sheet, size) {
        let sides = [
            Area::new(Interval::new(0, x), y),
            Area::new(Interval::new(x, sheet.x.end), y),
        ];
        copy(&left.ink, left_page, sides[0], ink);
        copy(&right.ink, right_page, sides[1], ink);
        for (side, holes) in sides.into_iter().zip(&holes) {
            // A hole within the overlap hides nothing unless there is text at its height.
            let hides = |hole: &&Area| hole.gap(side) < 0 && hole.x.within(fit.overlap) != hole.x;
            blots.extend(holes.iter().filter(hides));
        }
    }
    blots
}

/// The vertical rules of each half on its own side of the seam, without the edge of the paper at the cut.
fn vertical_rules(left: &Scanned, right: &Scanned, fit: HalfFit, size: TypeSize) -> Vec<Area> {
    let (seam, near) = (fit.overlap.middle(), size.times(0.5));
    let table = Area::around(left.non_text.rules.horizontal.iter().copied())
        .unwrap_or_default()
        .y
        .grown(size.times(2.0));
    let is_edge =
        |rule: &Area| rule.x.gap(fit.overlap) < size.times(2.0) && rule.y.within(table) != rule.y;
    let ours = left
        .non_text
        .rules
        .vertical
        .iter()
        .copied()
        .filter(|rule| rule.x.middle() < seam + near);
    let theirs = right
        .non_text
        .rules
        .vertical
        .iter()
        .map(|rule| rule.moved(fit.x, fit.y))
        .filter(|rule| rule.x.middle() > seam - near);
    ours.chain(theirs).filter(|rule| !is_edge(rule)).collect()
}

/// Where nothing shows that the halves meet, a character at the cut may be on neither.
fn mark_cut(bands: &mut [Band], cut: i32, size: TypeSize) {
    const NEAR: f32 = 1.5;
    for region in bands.iter_mut().flat_map(|band| &mut band.regions) {
        let cell = Area::from(region.rect).x;
        let is_near = |line: &TextLine| {
            Area::from(line.rect)
                .x
                .grown(size.times(NEAR))
                .contains(cut)
        };
        region.obscured |= cell.grown(-size.times(0.5)).contains(cut)
            && (region.lines.is_empty() || region.lines.iter().any(is_near));
    }
}

/// For strips of the sheet from top to bottom, where the left half gives way to the right: between
/// two letters, and so that no hole of either half is used.
fn seams(
    left: &Scanned,
    right: &Scanned,
    fit: HalfFit,
    holes: &[Vec<Area>; 2],
    sheet: Area,
    size: TypeSize,
) -> Vec<(Interval, i32)> {
    let ours = left.phrases.iter().flat_map(|phrase| phrase.marks());
    let theirs = right
        .phrases
        .iter()
        .flat_map(|phrase| phrase.marks())
        .map(|mark| mark.moved(fit.x, fit.y));
    let mut marks: Vec<Area> = ours
        .chain(theirs)
        .filter(|mark| mark.x.overlap(fit.overlap) > 0)
        .collect();
    marks.sort_by_key(|mark| mark.y);
    let mut lines: Vec<(Interval, Vec<Interval>)> = Vec::new();
    for mark in marks {
        match lines.last_mut() {
            Some((y, spans)) if y.gap(mark.y) < size.times(0.2) => {
                *y = y.union(mark.y);
                spans.push(mark.x);
            }
            _ => lines.push((mark.y, vec![mark.x])),
        }
    }

    let mut seams = Vec::new();
    let mut top = 0;
    for (number, (y, spans)) in lines.iter().enumerate() {
        let cost = |&x: &i32| {
            let hidden = |holes: &[Area], used: Interval| -> i32 {
                holes
                    .iter()
                    .filter(|hole| hole.y.overlap(*y) > 0)
                    .map(|hole| hole.x.overlap(used).max(0))
                    .sum()
            };
            let hidden = hidden(&holes[0], Interval::new(fit.overlap.start, x))
                + hidden(&holes[1], Interval::new(x, fit.overlap.end));
            let cut: i32 = spans
                .iter()
                .map(|span| (2 - span.gap(Interval::at(x))).max(0))
                .sum();
            (hidden, cut, (x - fit.overlap.middle()).abs())
        };
        let bottom = lines
            .get(number + 1)
            .map_or(y.end, |(next, _)| (y.end + next.start) / 2);
        seams.push((
            Interval::new(top, bottom),
            fit.overlap
                .range()
                .min_by_key(cost)
                .unwrap_or(fit.overlap.start),
        ));
        top = bottom;
    }
    seams.push((Interval::new(top, sheet.y.end), fit.overlap.middle()));
    seams
}
