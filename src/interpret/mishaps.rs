//! Tells people what befell the pages.

use crate::domain::codes::Wording;
use crate::domain::mishap::{Edge, MishapKind};
use crate::domain::origin::{Page, PageKind};
use crate::domain::regulation::Finding;
use crate::domain::sheet::Sheet;

/// Each page once and in order. One that holds two sheets is a table if either is.
pub fn pages(sheets: &[Sheet]) -> Vec<Page> {
    let mut pages: Vec<Page> = sheets.iter().flat_map(|it| it.pages.clone()).collect();
    pages.sort_by_key(|page| (page.number, page.kind != PageKind::Table));
    pages.dedup_by_key(|page| page.number);
    pages
}

pub fn findings(sheets: &[Sheet]) -> impl Iterator<Item = Finding> {
    let mishaps = sheets.iter().flat_map(|sheet| &sheet.mishaps);
    mishaps.map(|mishap| Finding {
        origin: Some(mishap.origin),
        ..Finding::of(wording(mishap.kind), &[])
    })
}

fn wording(kind: MishapKind) -> Wording {
    match kind {
        MishapKind::Negative => Wording::ScanNegative,
        MishapKind::Mirrored => Wording::ScanMirrored,
        MishapKind::SecondSheet => Wording::ScanOfTwoSheets,
        MishapKind::ShowThrough => Wording::ScanOfBack,
        MishapKind::Streak => Wording::ScanStreaked,
        MishapKind::Highlighted => Wording::ScanHighlighted,
        MishapKind::Faded => Wording::ScanFaded,
        MishapKind::Stamp => Wording::Stamp,
        MishapKind::Pen => Wording::Pen,
        MishapKind::PenAside => Wording::PenAside,
        MishapKind::Blot => Wording::InkBlot,
        MishapKind::UnreadInk => Wording::InkUnread,
        MishapKind::CutOff(Edge::Left) => Wording::CutOffLeft,
        MishapKind::CutOff(Edge::Right) => Wording::CutOffRight,
        MishapKind::CutOff(Edge::Top) => Wording::CutOffTop,
        MishapKind::CutOff(Edge::Bottom) => Wording::CutOffBottom,
        MishapKind::Coarse => Wording::ScanCoarse,
        MishapKind::Illegible => Wording::PageIllegible,
    }
}
