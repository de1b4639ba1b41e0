//! From outlines on a skewed or turned image to boxes on a straight page.

use hayro::kurbo::{self, Affine, Point, Size, Vec2};

use super::parsed::{OcrLine, OcrPage, Outline};
use crate::domain::origin::{Confidence, Origin, Page, PageKind, PageNo, Rect};
use crate::domain::styled::without_markup;

pub struct Straightener {
    number: PageNo,
    size: Size,
    from_source: Affine,
}

/// A word on the straight page.
#[derive(Clone)]
pub struct BoxedWord {
    pub text: String,
    pub rect: Rect,
    pub confidence: Option<Confidence>,
}

impl Straightener {
    pub fn new(ocr_page: &OcrPage, number: PageNo) -> Self {
        let stated = ocr_page.straightened.map(|(size, [a, b, c, d, e, f])| {
            (
                size,
                Affine::new([a, d, b, e, c, f].map(f64::from)).inverse(),
            )
        });
        let (size, from_source) = stated
            .filter(|(_, from_source)| from_source.is_finite())
            .unwrap_or_else(|| {
                let turn = Affine::rotate(-writing_direction(ocr_page));
                let pieces = ocr_page.lines().flat_map(|line| &line.pieces);
                let corners = pieces.flat_map(|piece| &piece.outline.0);
                let image = corners.fold(
                    ocr_page.size.min(Size::new(1e6, 1e6)).to_rect(),
                    |image, &corner| image.union_pt(corner),
                );
                let turned = turn.transform_rect_bbox(image);
                (
                    turned.size(),
                    turn.then_translate(-turned.origin().to_vec2()),
                )
            });
        Self {
            number,
            size,
            from_source,
        }
    }

    pub fn page(&self, kind: PageKind) -> Page {
        let [a, d, b, e, c, f] = self
            .from_source
            .inverse()
            .as_coeffs()
            .map(|term| term as f32 + 0.0);
        let [width, height] =
            [self.size.width, self.size.height].map(|side| (side.round() as u32).max(1));
        Page {
            number: self.number,
            kind,
            width,
            height,
            to_source: [a, b, c, d, e, f],
            second_sheet: None,
        }
    }

    pub fn origin(&self, rect: Rect) -> Origin {
        Origin::Scan {
            page: self.number,
            rect,
        }
    }

    pub fn rect(&self, outline: &Outline) -> Option<Rect> {
        let around = bounds(outline.0.iter().map(|&point| self.from_source * point))?;
        let [x, y, right, bottom] =
            [around.x0, around.y0, around.x1, around.y1].map(|side| side.round() as u32);
        Some(Rect {
            x,
            y,
            width: right - x,
            height: bottom - y,
        })
    }

    /// A piece of several words is shared out by their length, which suits a fixed pitch.
    pub fn words(&self, line: &OcrLine) -> Vec<BoxedWord> {
        let length = |text: &str| without_markup(text).chars().count() as u64;
        let mut words = Vec::new();
        for piece in &line.pieces {
            let (text, rect) = (
                piece.reading.text.trim(),
                self.rect(&piece.outline).unwrap_or_default(),
            );
            let whole = length(text).max(1);
            let share =
                |characters: u64| (u64::from(rect.width) * characters.min(whole) / whole) as u32;
            let mut before = 0;
            for word in text.split(char::is_whitespace) {
                if !word.is_empty() {
                    let rect = Rect {
                        x: rect.x + share(before),
                        width: share(length(word)),
                        ..rect
                    };
                    words.push(BoxedWord {
                        text: word.to_owned(),
                        rect,
                        confidence: piece.reading.confidence,
                    });
                }
                before += length(word) + 1;
            }
        }
        words
    }
}

fn bounds(points: impl Iterator<Item = Point>) -> Option<kurbo::Rect> {
    points
        .map(|point| kurbo::Rect::from_points(point, point))
        .reduce(|a, b| a.union(b))
}

/// The angle at which the lines run, clockwise. Long lines count for more.
fn writing_direction(ocr_page: &OcrPage) -> f64 {
    let run = |line: &OcrLine| -> Option<Vec2> {
        let centre = |outline: &Outline| Some(bounds(outline.0.iter().copied())?.center());
        match (&line.baseline.0[..], &line.pieces[..]) {
            ([first, .., last], _) => Some(*last - *first),
            (_, [first, .., last]) => Some(centre(&last.outline)? - centre(&first.outline)?),
            _ => None,
        }
    };
    let runs: Vec<Vec2> = ocr_page.lines().filter_map(run).collect();
    // Angles are taken from the mean, because upside down they would wrap around.
    let mean = runs.iter().fold(Vec2::ZERO, |sum, &run| sum + run);
    let mut turns: Vec<_> = runs
        .iter()
        .map(|&run| (mean.cross(run).atan2(mean.dot(run)), run.hypot2()))
        .collect();
    turns.sort_by(|a, b| a.0.total_cmp(&b.0));
    let mut weight_left = turns.iter().map(|(_, weight)| weight).sum::<f64>() / 2.0;
    let median = turns.iter().find(|(_, weight)| {
        weight_left -= weight;
        weight_left <= 0.0
    });
    mean.atan2() + median.map_or(0.0, |(turn, _)| *turn)
}
