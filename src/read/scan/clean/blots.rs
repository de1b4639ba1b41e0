//! Punch holes, scanner borders and other patches of solid black.

use image::GrayImage;

use crate::read::scan::area::{Area, Groups, TypeSize};

/// The page is searched in squares of this side.
const SQUARE: f32 = 0.2;
/// No stroke of a letter is this many squares thick.
const CORE: i32 = 5;

/// Solid black that was erased.
#[derive(Clone, Debug, Default)]
pub struct Blots {
    /// The box of each patch.
    pub patches: Vec<Area>,
    /// Strips that together cover the patches closely.
    pub strips: Vec<Area>,
}

/// Whether a patch is small enough to be a hole or a blot of ink, and not a border.
pub fn is_hole(patch: Area, size: TypeSize) -> bool {
    const LARGEST_HOLE: f32 = 8.0;
    patch.longer_side() < size.times(LARGEST_HOLE)
}

pub fn erase(image: &mut GrayImage, level: u8, size: TypeSize) -> Blots {
    let side = size.times(SQUARE).max(2);
    let page = Area::of(image);
    let square = |column: i32, row: i32| {
        Area::sized(side as u32, side as u32).moved(column * side, row * side)
    };
    let (columns, rows) = (page.width() / side, page.height() / side);

    // For each column, how many rows of squares up to here lie in a black stretch as wide as a core.
    let mut depths = vec![0; columns as usize];
    let mut strips: Vec<Area> = Vec::new();
    for (row, first_pixels) in (0..rows).zip(image.chunks(page.width() as usize * side as usize)) {
        let is_black = |column: i32| {
            first_pixels[(column * side) as usize] < level
                && square(column, row)
                    .rows(image)
                    .all(|pixels| image.as_raw()[pixels].iter().all(|&pixel| pixel < level))
        };
        let black: Vec<bool> = (0..columns).map(is_black).collect();
        for (depth, &black) in depths.iter_mut().zip(&black) {
            *depth = if black { *depth + 1 } else { 0 };
        }
        let mut column = 0;
        for stretch in depths.chunk_by(|&a, &b| (a >= CORE) == (b >= CORE)) {
            let count = stretch.len() as i32;
            if stretch[0] >= CORE && count >= CORE {
                strips.push(square(column, row + 1 - CORE).union(square(column + count - 1, row)));
            }
            column += count;
        }
    }

    for strip in &mut strips {
        // The rim of a round hole lies outside the squares that fit in it.
        *strip = strip.grown(side + side / 2 + 1);
        strip.whiten(image);
    }
    let patches = Groups::of_neighbours(&strips, size, |strip| strip, |_, _| true)
        .into_iter()
        .filter_map(|group| Area::around(group.into_iter().map(|strip| strips[strip])))
        .collect();
    Blots { patches, strips }
}
