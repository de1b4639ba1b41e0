//! Cuts the lines out of a sheet's ink.

use image::{GrayImage, imageops};

use crate::domain::origin::Rect;
use crate::read::scan::{InkRegion, Scanned, TextLine};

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
        absorb_pieces(&mut region.lines);
    }
    rects(scanned)
        .into_iter()
        .map(|rect| crop(&ink, rect))
        .collect()
}

/// A piece of a broken letter may have been taken for a line, across the line that it belongs to.
fn absorb_pieces(lines: &mut Vec<TextLine>) {
    for at in (0..lines.len()).rev() {
        let piece = lines[at].rect;
        let is_whole =
            |line: &&mut TextLine| line.rect.width > piece.width && covers_half(line.rect, piece);
        if let Some(whole) = lines.iter_mut().find(is_whole) {
            whole.rect = whole.rect.union(piece);
            lines.remove(at);
        }
    }
}

/// For each line, its column: the cells of a table that have both sides in the same place.
pub fn columns(scanned: &Scanned) -> Vec<Option<usize>> {
    let is_near = |a: u32, b: u32| a.abs_diff(b) as f32 <= scanned.type_height;
    let (mut known, mut columns) = (Vec::<Rect>::new(), Vec::new());
    for band in &scanned.bands {
        for InkRegion { rect, lines, .. } in &band.regions {
            let is_same = |it: &Rect| is_near(it.x, rect.x) && is_near(it.right(), rect.right());
            let column = (band.regions.len() > 1).then(|| {
                known.iter().position(is_same).unwrap_or_else(|| {
                    known.push(*rect);
                    known.len() - 1
                })
            });
            columns.extend(std::iter::repeat_n(column, lines.len()));
        }
    }
    columns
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
    fn a_piece_of_a_letter_is_not_read_twice() {
        let line = |x, y, width, height| TextLine {
            rect: Rect {
                x,
                y,
                width,
                height,
            },
            struck: Vec::new(),
        };
        let mut lines = vec![
            line(80, 7, 20, 14),
            line(0, 10, 100, 30),
            line(0, 38, 60, 30),
        ];
        absorb_pieces(&mut lines);
        let widths: Vec<_> = lines.iter().map(|line| line.rect.width).collect();
        assert_eq!(widths, [100, 60]);
    }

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
