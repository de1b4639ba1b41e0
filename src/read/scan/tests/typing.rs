//! Types small pages from text, in a block letter that needs no font.

use image::{GrayImage, Luma};

use crate::read::scan::area::{Area, Interval};
use crate::read::scan::paper::white;

/// In pixels: a dot of a letter, a character, a line, and the margin.
const DOT: i32 = 3;
pub const PITCH: i32 = 7 * DOT;
pub const LINE: i32 = 12 * DOT;
pub const CAPITAL: i32 = 7 * DOT;
const MARGIN: i32 = 150;

/// Each row of a letter as five bits; the eighth and ninth row hang below the baseline.
fn letter(character: char) -> [u8; 9] {
    match character {
        'a' => [0, 0, 14, 1, 15, 17, 15, 0, 0],
        'b' => [16, 16, 22, 25, 17, 17, 30, 0, 0],
        'd' => [1, 1, 13, 19, 17, 17, 15, 0, 0],
        'e' => [0, 0, 14, 17, 31, 16, 14, 0, 0],
        'g' => [0, 0, 15, 17, 17, 17, 15, 1, 14],
        'h' => [16, 16, 22, 25, 17, 17, 17, 0, 0],
        'i' => [4, 0, 12, 4, 4, 4, 14, 0, 0],
        'j' => [2, 0, 6, 2, 2, 2, 2, 18, 12],
        'k' => [16, 16, 18, 20, 24, 20, 18, 0, 0],
        'l' => [12, 4, 4, 4, 4, 4, 14, 0, 0],
        'n' => [0, 0, 22, 25, 17, 17, 17, 0, 0],
        'o' => [0, 0, 14, 17, 17, 17, 14, 0, 0],
        'r' => [0, 0, 22, 25, 16, 16, 16, 0, 0],
        's' => [0, 0, 15, 16, 14, 1, 30, 0, 0],
        't' => [8, 8, 28, 8, 8, 9, 6, 0, 0],
        'u' => [0, 0, 17, 17, 17, 19, 13, 0, 0],
        'v' => [0, 0, 17, 17, 17, 10, 4, 0, 0],
        'T' => [31, 4, 4, 4, 4, 4, 4, 0, 0],
        '1' => [4, 12, 4, 4, 4, 4, 14, 0, 0],
        '2' => [14, 17, 1, 2, 4, 8, 31, 0, 0],
        '3' => [31, 2, 4, 2, 1, 17, 14, 0, 0],
        '4' => [2, 6, 10, 18, 31, 2, 2, 0, 0],
        '5' => [31, 16, 30, 1, 1, 17, 14, 0, 0],
        '6' => [6, 8, 16, 30, 17, 17, 14, 0, 0],
        '7' => [31, 1, 2, 4, 8, 8, 8, 0, 0],
        '8' => [14, 17, 17, 14, 17, 17, 14, 0, 0],
        '-' => [0, 0, 0, 31, 0, 0, 0, 0, 0],
        '.' => [0, 0, 0, 0, 0, 12, 12, 0, 0],
        '"' => [10, 10, 10, 0, 0, 0, 0, 0, 0],
        '!' => [4, 4, 4, 4, 4, 0, 4, 0, 0],
        ' ' => [0; 9],
        other => panic!("the test typewriter has no key for {other}"),
    }
}

/// The box of the capitals at these columns of a line.
pub fn place(columns: std::ops::Range<i32>, line: i32) -> Area {
    let x = Interval::new(columns.start * PITCH, columns.end * PITCH - 2 * DOT);
    Area::new(x, Interval::new(0, CAPITAL).moved(line * LINE)).moved(MARGIN, MARGIN)
}

pub fn paint(page: &mut GrayImage, area: Area, grey: u8) {
    for row in area.rows(page) {
        page.as_mut()[row].fill(grey);
    }
}

/// `=`, `|` and `+` are drawn as rules; all else is typed.
pub fn page(text: &str) -> GrayImage {
    let lines: Vec<&[u8]> = text.lines().map(str::as_bytes).collect();
    let columns = lines.iter().map(|line| line.len()).max().unwrap() as i32;
    let mut page = white(
        (columns * PITCH + 2 * MARGIN) as u32,
        (lines.len() as i32 * LINE + 4 * MARGIN) as u32,
    );
    let key = |x: i32, y: i32| {
        *lines
            .get(y as usize)
            .and_then(|line| line.get(x as usize))
            .unwrap_or(&b' ')
    };
    for (x, y) in (0..lines.len() as i32).flat_map(|y| (0..columns).map(move |x| (x, y))) {
        let corner = place(x..x + 1, y);
        if !b"=|+".contains(&key(x, y)) {
            for (row, bits) in (0..).zip(letter(char::from(key(x, y)))) {
                for column in (0..5).filter(|column| bits & (16 >> column) != 0) {
                    let dot = Area::sized(DOT as u32 + 1, DOT as u32 + 1);
                    paint(
                        &mut page,
                        dot.moved(corner.x.start + column * DOT, corner.y.start + row * DOT),
                        0,
                    );
                }
            }
            continue;
        }
        let node = Area::sized(2, 2).moved(corner.x.middle(), corner.y.middle());
        if b"=+".contains(&key(x, y)) && b"=+|".contains(&key(x + 1, y)) {
            paint(&mut page, node.union(node.moved(PITCH, 0)), 0);
        }
        if b"|+".contains(&key(x, y)) && b"|+=".contains(&key(x, y + 1)) {
            paint(&mut page, node.union(node.moved(0, LINE)), 0);
        }
    }
    page
}

/// Scans a page: `source` gives the place on it of each pixel of an image `zoom` times as large.
pub fn scanned(page: &GrayImage, zoom: f32, source: impl Fn(f32, f32) -> (f32, f32)) -> GrayImage {
    let [width, height] = [page.width(), page.height()].map(|length| (length as f32 * zoom) as u32);
    GrayImage::from_fn(width, height, |x, y| {
        let samples = [(0.25, 0.25), (0.75, 0.25), (0.25, 0.75), (0.75, 0.75)].map(|(dx, dy)| {
            let (x, y) = source((x as f32 + dx) / zoom, (y as f32 + dy) / zoom);
            page.get_pixel_checked(x as u32, y as u32)
                .map_or(255, |pixel| u32::from(pixel[0]))
        });
        Luma([(samples.iter().sum::<u32>() / 4) as u8])
    })
}

pub fn skewed(page: &GrayImage, degrees: f32) -> GrayImage {
    let (sin, cos) = degrees.to_radians().sin_cos();
    let (cx, cy) = (page.width() as f32 / 2.0, page.height() as f32 / 2.0);
    scanned(page, 1.0, |x, y| {
        (
            cx + (x - cx) * cos + (y - cy) * sin,
            cy - (x - cx) * sin + (y - cy) * cos,
        )
    })
}

pub fn disc(page: &mut GrayImage, (x, y): (i32, i32), radius: i32) {
    for dy in -radius..=radius {
        let half = f64::from(radius * radius - dy * dy).sqrt() as i32;
        paint(
            page,
            Area::new(Interval::at(x).grown(half), Interval::at(y + dy)),
            0,
        );
    }
}

pub fn pen(page: &mut GrayImage, from: (i32, i32), to: (i32, i32)) {
    let steps = (to.0 - from.0).abs().max((to.1 - from.1).abs());
    for step in 0..=steps {
        let along = |from: i32, to: i32| from + (to - from) * step / steps;
        paint(
            page,
            Area::sized(3, 3).moved(along(from.0, to.0), along(from.1, to.1)),
            0,
        );
    }
}
