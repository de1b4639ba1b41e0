//! Tells tables, prose, covers, drawings and blank pages apart.

use super::area::{Area, TypeSize};
use super::clean::Cleaned;
use super::scanned::Band;
use crate::domain::origin::PageKind;
use crate::domain::statistics::share;

/// A page with fewer letters, and no line work, is blank.
const FEWEST_LETTERS: usize = 3;
/// So much line work makes a drawing: at least, and for each letter on the page.
const LINE_WORK: (f32, f32) = (60.0, 0.7);
const FEWEST_TABLE_ROWS: usize = 3;
/// A cover has no more lines than this.
const COVER_LINES: usize = 20;

pub fn kind(content: &Cleaned, bands: &[Band], page: Area, size: TypeSize) -> PageKind {
    let words = content
        .phrases
        .iter()
        .map(|phrase| phrase.letters.len())
        .filter(|&letters| letters > 1);
    let letters: usize = words.sum();
    let filled = |band: &Band| {
        band.regions
            .iter()
            .filter(|region| !region.lines.is_empty())
            .count()
    };
    let rules = &content.non_text.rules;
    let is_ruled = |band: &Band| {
        let mut inner = band
            .regions
            .iter()
            .skip(1)
            .map(|region| Area::from(region.rect));
        inner.any(|cell| {
            rules.vertical.iter().any(|rule| {
                rule.y.contains(cell.y.middle())
                    && (rule.x.middle() - cell.x.start).abs() < size.times(0.5)
            })
        })
    };
    let rows = |least: usize, ruled: bool| {
        bands
            .iter()
            .filter(|band| filled(band) >= least && (!ruled || is_ruled(band)))
            .count()
    };
    let is_grid =
        rules.horizontal.len() > FEWEST_TABLE_ROWS && rows(2, true) >= FEWEST_TABLE_ROWS - 1;

    let is_mottled = !is_grid
        && content.phrases.len() > COVER_LINES / 2
        && !content.phrases.iter().any(|phrase| phrase.is_word())
        && rows(3, false) < FEWEST_TABLE_ROWS;
    if content.is_picture
        || is_mottled
        || line_work(content, is_grid, page, size) > LINE_WORK.0.max(LINE_WORK.1 * letters as f32)
    {
        PageKind::Drawing
    } else if is_grid || rows(3, false) >= FEWEST_TABLE_ROWS {
        PageKind::Table
    } else if letters < FEWEST_LETTERS {
        PageKind::Blank
    } else if is_cover(bands, page, size) {
        PageKind::Cover
    } else {
        PageKind::Prose
    }
}

/// Whether a drawing is one of lines, and no photograph or mottle that may be spoilt text.
pub fn has_line_work(content: &Cleaned, page: Area, size: TypeSize) -> bool {
    !content.is_picture && line_work(content, false, page, size) > LINE_WORK.0
}

/// The length, in type heights, of the lines that are no part of a frame, a table or the paper's edge.
fn line_work(content: &Cleaned, is_grid: bool, page: Area, size: TypeSize) -> f32 {
    const PEN: f32 = 0.12;
    let inner = page.grown(-page.shorter_side() / 16);
    let rules = &content.non_text.rules;
    let is_loose = |rule: &&Area| {
        rules
            .vertical
            .iter()
            .all(|post| post.gap(**rule) > size.times(0.5))
    };
    let loose = rules
        .horizontal
        .iter()
        .filter(|rule| inner.y.contains(rule.y.middle()) && is_loose(rule));
    let curves = content.artwork.iter().filter(|mark| {
        inner.x.contains(mark.area.x.middle()) && inner.y.contains(mark.area.y.middle())
    });
    let curves = curves
        .map(|mark| mark.pixels as f32 / (PEN * size.0))
        .sum::<f32>();
    // Loose rules alone may be a form or a register; with slants and curves they are tracks.
    let straight = if is_grid {
        0.0
    } else {
        loose
            .map(|rule| rule.width() as f32)
            .sum::<f32>()
            .min(8.0 * curves)
    };
    (curves + straight) / size.0
}

/// A few short lines, far apart, that are centred, indented or large.
fn is_cover(bands: &[Band], page: Area, size: TypeSize) -> bool {
    let lines: Vec<Area> = bands
        .iter()
        .flat_map(|band| &band.regions)
        .flat_map(|region| &region.lines)
        .map(|line| line.rect.into())
        .collect();
    let Some(all) = Area::around(lines.iter().copied()) else {
        return false;
    };
    let is_displayed = |line: &Area| {
        let is_centred = (line.x.middle() - page.x.middle()).abs() < page.width() / 12
            && 4 * line.width() < 3 * page.width();
        is_centred || line.height() > size.times(1.8) || line.x.start > page.width() / 4
    };
    let is_airy = all.height() >= size.times(3.0) * (lines.len() as i32 - 1);
    (2..=COVER_LINES).contains(&lines.len()) && is_airy && share(&lines, is_displayed) >= 0.5
}
