//! Finds the sides on which the scan ends before the sheet does.

use image::GrayImage;

use crate::domain::mishap::Edge;
use crate::read::scan::area::{Area, Interval, TypeSize};
use crate::read::scan::clean::Cleaned;
use crate::read::scan::rules::LineAxis;

/// A rule, and a letter, that ends this near to the edge runs into it.
const REACH: (f32, f32) = (0.6, 0.1);
/// A black border is erased with a margin, so it begins this far from the end of a rule.
const BORDER: f32 = 1.0;
/// So much of the page is shown with the edge.
const SHOWN: f32 = 14.0;

/// Each side that rules or words run into, with a strip along it.
pub fn cut_edges(
    content: &Cleaned,
    picture: &GrayImage,
    is_scanned: impl Fn(Area) -> bool,
    size: TypeSize,
) -> Vec<(Edge, Area)> {
    let (rules, page) = (&content.non_text.rules, Area::of(picture));
    let cut = |edge: Edge| {
        let (axis, towards, across, fewest_rules, fewest_words) = match edge {
            Edge::Left | Edge::Right => (
                LineAxis::Horizontal,
                &rules.horizontal,
                &rules.vertical,
                3,
                2,
            ),
            Edge::Top | Edge::Bottom => {
                (LineAxis::Vertical, &rules.vertical, &rules.horizontal, 2, 1)
            }
        };
        let beyond = |area: Area, by: i32| {
            let Area { x, y } = axis.level(area);
            let at = match edge {
                Edge::Left | Edge::Top => x.start - by,
                Edge::Right | Edge::Bottom => x.end - 1 + by,
            };
            axis.area(Interval::at(at), Interval::at(y.middle()))
        };
        let is_border = |point: Area| {
            let Area { x, y } = axis.level(point);
            let line = axis.area(x, y.grown(size.times(2.0)));
            let mut greys = line.rows(picture).flat_map(|row| &picture.as_raw()[row]);
            line.within(page) == line && greys.all(|&grey| grey < 128)
        };
        let runs_off = |rule: &&Area| {
            let is_closed = |other: &Area| other.gap(beyond(**rule, 0)) <= size.times(0.25);
            // A fold or the edge of the paper runs off the scan too, but is no part of a table.
            let is_ruling = axis == LineAxis::Horizontal
                || across.iter().filter(|it| it.gap(**rule) <= 1).count() > 2;
            (!is_scanned(beyond(**rule, size.times(REACH.0)))
                || is_border(beyond(**rule, size.times(BORDER))))
                && page.without_scan_edge().gap(**rule) < 0
                && is_ruling
                && !across.iter().any(is_closed)
        };
        let open: Vec<Area> = towards.iter().filter(runs_off).copied().collect();
        let words = content.phrases.iter().filter(|phrase| phrase.is_word());
        let words: Vec<Area> = (words.map(|word| word.area))
            .filter(|word| !is_scanned(beyond(*word, size.times(REACH.1) + 1)))
            .collect();
        if open.len() < fewest_rules && words.len() < fewest_words {
            return None;
        }
        let tips = Area::around(open.iter().chain(&words).map(|area| beyond(*area, 0)))?;
        let Area { x, y } = axis.level(tips);
        let strip = axis.area(x.grown(size.times(SHOWN)), y.grown(size.times(2.0)));
        Some((edge, strip.within(page)))
    };
    let edges = [Edge::Left, Edge::Right, Edge::Top, Edge::Bottom];
    edges.into_iter().filter_map(cut).collect()
}
