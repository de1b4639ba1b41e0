//! Views on the source: the scanned pages, or the transcript's lines.

use std::collections::BTreeSet;

use maud::{Markup, PreEscaped, html};

use super::frame::say;
use super::typeset;
use crate::domain::origin::{LineNo, Origin, Page, PageNo, Rect};
use crate::domain::regulation::Regulation;
use crate::domain::sheet::{Cell, Row};
use crate::read::input::transcript_sheet;

/// How many pixels of the screen the short side of a page would take in a crop.
const CROP_SCALE: f64 = 1200.0;
/// The margins of a crop, beside and above its cell, as parts of the page's short side.
const SIDE_MARGINS: u32 = 24;
const TOP_MARGINS: u32 = 110;

/// In bytes.
const LONG_LINE: usize = 100;
const SHORT_CELL: usize = 8;

pub struct SourceView<'a> {
    pages: &'a [Page],
    /// One for each line of a transcript.
    rows: Vec<Row>,
}

fn rects_on(page: PageNo, origins: &[Origin]) -> impl Iterator<Item = Rect> {
    origins.iter().filter_map(move |origin| match origin {
        Origin::Scan { page: on, rect } if *on == page => Some(*rect),
        _ => None,
    })
}

fn whole(page: &Page) -> Rect {
    Rect {
        x: 0,
        y: 0,
        width: page.width.max(1),
        height: page.height.max(1),
    }
}

/// The style that puts one box where it stands in another.
fn placed(inner: Rect, outer: Rect) -> String {
    let percent = |part: f64, whole: u32| 100.0 * part / f64::from(whole.max(1));
    format!(
        "left:{:.2}%;top:{:.2}%;width:{:.2}%;height:{:.2}%",
        percent(f64::from(inner.x) - f64::from(outer.x), outer.width),
        percent(f64::from(inner.y) - f64::from(outer.y), outer.height),
        percent(inner.width.into(), outer.width),
        percent(inner.height.into(), outer.height),
    )
}

fn picture(page: &Page) -> String {
    format!("pages/{}.jpg", page.number.0)
}

/// A window on a page, with boxes around the marked cells.
fn window(page: &Page, window: Rect, marked: &[Origin]) -> Markup {
    html! {
        span.window style={ "aspect-ratio:" (window.width) "/" (window.height) } {
            img src=(picture(page)) alt="" loading="lazy" style=(placed(whole(page), window));
            @for rect in rects_on(page.number, marked) { i style=(placed(rect, window)) {} }
        }
    }
}

/// What makes the panes before it zoom, pan and turn.
pub fn viewer() -> Markup {
    html! {
        style { (PreEscaped(include_str!("assets/viewer.css"))) }
        script { (PreEscaped(include_str!("assets/viewer.js"))) }
    }
}

/// Where a cell stands, for the script: `page x y width height`, or `line cell`.
pub fn locator(origins: &[Origin]) -> Option<String> {
    Some(match *origins.first()? {
        Origin::Scan { page, rect } => {
            let rect = rects_on(page, origins).fold(rect, Rect::union);
            format!(
                "{} {} {} {} {}",
                page.0, rect.x, rect.y, rect.width, rect.height
            )
        }
        Origin::Transcript { line, cell } => format!("{} {cell}", line.0),
    })
}

pub fn place(origin: Origin) -> Markup {
    match origin {
        Origin::Scan { page, .. } => html! { (say("page", "pagina")) " " (page.0) },
        Origin::Transcript { line, .. } => html! { (say("line", "regel")) " " (line.0) },
    }
}

/// The page or the line.
pub fn number(origin: Origin) -> u32 {
    match origin {
        Origin::Scan { page, .. } => page.0,
        Origin::Transcript { line, .. } => line.0,
    }
}

impl<'a> SourceView<'a> {
    pub fn new(regulation: &'a Regulation, transcript: Option<&str>) -> Self {
        Self {
            pages: &regulation.pages,
            rows: transcript
                .map(|text| transcript_sheet(text).rows)
                .unwrap_or_default(),
        }
    }

    /// The part of the source that holds `shown`, with the `marked` cells standing out.
    pub fn crop(&self, shown: &[Origin], marked: &[Origin]) -> Markup {
        let lines: BTreeSet<u32> = shown
            .iter()
            .filter_map(|origin| Some(origin.line()?.0))
            .collect();
        html! {
            @for page in self.pages {
                @if let Some(rect) = rects_on(page.number, shown).reduce(Rect::union) {
                    @let side = page.width.min(page.height).max(1);
                    @let rect = widened(rect, side, whole(page));
                    @let width = CROP_SCALE * f64::from(rect.width) / f64::from(side);
                    span.crop style={ "width:" (width.round()) "px" } { (window(page, rect, marked)) }
                }
            }
            @if !lines.is_empty() { (self.lines(&lines, marked, true)) }
        }
    }

    /// These pages or lines in full.
    pub fn pane(&self, numbers: &BTreeSet<u32>, marked: &[Origin]) -> Markup {
        html! {
            @for page in self.pages.iter().filter(|page| numbers.contains(&page.number.0)) {
                figure.page data-page=(page.number.0) data-size={ (page.width) " " (page.height) } {
                    figcaption { a href=(picture(page)) target="_blank" { (say("Page", "Pagina")) " " (page.number.0) } }
                    (window(page, whole(page), marked))
                }
            }
            @if !self.rows.is_empty() { (self.lines(numbers, marked, false)) }
        }
    }

    /// Abridged, a long line keeps only its marked cells.
    fn lines(&self, numbers: &BTreeSet<u32>, marked: &[Origin], is_abridged: bool) -> Markup {
        let is_marked = |cell: &Cell| cell.origins.iter().any(|origin| marked.contains(origin));
        let rows = numbers.iter().filter_map(|&line| {
            let row = self.rows.get(usize::try_from(line).ok()?.checked_sub(1)?)?;
            let filled = row.cells.iter().rposition(|cell| !cell.text.is_empty())?;
            Some((LineNo(line), &row.cells[..=filled]))
        });
        html! {
            div.lines lang="nl" {
                @for (line, cells) in rows {
                    div data-line=(line.0) {
                        b { (line.0) }
                        @let length: usize = cells.iter().map(|cell| cell.text.len()).sum();
                        @let is_cut = is_abridged && length > LONG_LINE && cells.iter().any(is_marked);
                        @for cell in cells {
                            @if is_marked(cell) {
                                span.marked { (typeset(&cell.text)) }
                            } @else if is_cut && cell.text.len() > SHORT_CELL {
                                span { "…" }
                            } @else {
                                span { (typeset(&cell.text)) }
                            }
                        }
                    }
                }
            }
        }
    }
}

fn widened(rect: Rect, side: u32, page: Rect) -> Rect {
    let (beside, above) = (side / SIDE_MARGINS, side / TOP_MARGINS);
    let (x, y) = (rect.x.saturating_sub(beside), rect.y.saturating_sub(above));
    Rect {
        x,
        y,
        width: rect
            .right()
            .saturating_add(beside)
            .min(page.width)
            .saturating_sub(x)
            .max(1),
        height: rect
            .bottom()
            .saturating_add(above)
            .min(page.height)
            .saturating_sub(y)
            .max(1),
    }
}
