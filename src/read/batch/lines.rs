//! Cuts the lines out of a sheet's ink.

use image::{GrayImage, imageops};

use crate::domain::origin::Rect;
use crate::read::scan::{Scanned, TextLine};

/// A taller box, in type heights, was stretched by a pen stroke or a stamp.
const TALLEST: f32 = 2.6;
/// The rows of a line's body hold this share of the ink of the fullest row.
const BODY_INK: f32 = 0.25;
/// The least height of a body, and the room for stems above and below it, in type heights.
const LEAST_BODY: f32 = 0.4;
const STEMS: f32 = 0.5;

/// The picture of each line, in the order of bands, regions and lines. Gives up the sheet's ink.
pub fn cut(scanned: &mut Scanned) -> Vec<GrayImage> {
    let (ink, size) = (std::mem::take(&mut scanned.ink), scanned.type_height);
    let is_tall = |rect: &Rect| rect.height as f32 > TALLEST * size;
    let rects = |scanned: &Scanned| -> Vec<Rect> {
        scanned
            .regions()
            .flat_map(|region| &region.lines)
            .map(|line| line.rect)
            .collect()
    };
    let mut taken: Vec<_> = rects(scanned)
        .into_iter()
        .filter(|rect| !is_tall(rect))
        .collect();
    for region in scanned.bands.iter_mut().flat_map(|band| &mut band.regions) {
        for line in std::mem::take(&mut region.lines) {
            let parts = if is_tall(&line.rect) {
                rows_of_type(&ink, line.rect, size)
            } else {
                Vec::new()
            };
            if parts.is_empty() {
                region.lines.push(line);
                continue;
            }
            for rect in parts {
                if !taken.iter().any(|other| covers_half(*other, rect)) {
                    taken.push(rect);
                    region.lines.push(TextLine {
                        rect,
                        struck: line.struck.clone(),
                    });
                }
            }
        }
    }
    rects(scanned)
        .into_iter()
        .map(|rect| crop(&ink, rect))
        .collect()
}

fn crop(ink: &GrayImage, rect: Rect) -> GrayImage {
    imageops::crop_imm(ink, rect.x, rect.y, rect.width, rect.height).to_image()
}

fn rows_of_type(ink: &GrayImage, rect: Rect, size: f32) -> Vec<Rect> {
    let sum = |row: image::buffer::Pixels<_>| {
        row.map(|grey: &image::Luma<u8>| f32::from(255 - grey.0[0]))
            .sum()
    };
    let sums: Vec<(u32, f32)> = (rect.y..).zip(crop(ink, rect).rows().map(sum)).collect();
    let least = BODY_INK * sums.iter().map(|row| row.1).fold(0.0, f32::max);
    let stems = (STEMS * size) as u32;
    (sums.chunk_by(|a, b| (a.1 > least) == (b.1 > least)))
        .filter(|rows| rows[0].1 > least && rows.len() as f32 >= LEAST_BODY * size)
        .map(|body| {
            let y = body[0].0.saturating_sub(stems).max(rect.y);
            let bottom = (body[0].0 + body.len() as u32 + stems).min(rect.bottom());
            Rect {
                y,
                height: bottom - y,
                ..rect
            }
        })
        .collect()
}

/// Both across and down.
fn covers_half(cover: Rect, rect: Rect) -> bool {
    let across = cover
        .right()
        .min(rect.right())
        .saturating_sub(cover.x.max(rect.x));
    let down = cover
        .bottom()
        .min(rect.bottom())
        .saturating_sub(cover.y.max(rect.y));
    2 * across > rect.width && 2 * down > rect.height
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_stroke_in_the_margin_does_not_tie_lines_together() {
        let is_ink = |x: u32, y: u32| x < 2 || x.is_multiple_of(4) && (20..35).contains(&(y % 60));
        let ink = GrayImage::from_fn(400, 120, |x, y| [if is_ink(x, y) { 0 } else { 255 }].into());
        let rows = rows_of_type(
            &ink,
            Rect {
                x: 0,
                y: 0,
                width: 400,
                height: 120,
            },
            20.0,
        );
        let rows: Vec<_> = rows.iter().map(|row| row.y..row.bottom()).collect();
        assert_eq!(rows, [10..45, 70..105]);
    }
}
