//! Tells white on black, as from microfilm, from black on white.

use image::GrayImage;

use crate::domain::statistics::median;
use crate::read::scan::area::Area;

/// The ground of a negative is darker than this, however thin the film.
const LIGHTEST_GROUND: u8 = 160;
const TILES_ACROSS: i32 = 32;
const SAMPLES_ACROSS: i32 = 24;
/// Type stands out from its ground by so many greys, and twice as far as anything does the other way.
const CONTRAST: i32 = 40;
const FEWEST_TILES: usize = 3;
/// A photograph has about as many tiles of each sort.
const CLEAR_MAJORITY: usize = 2;

/// Whether the fine detail of an image is lighter than what surrounds it.
pub fn is_negative(image: &GrayImage) -> bool {
    let page = Area::of(image);
    let samples = |area: Area| -> Vec<u8> {
        let step = (area.shorter_side() / SAMPLES_ACROSS).max(1) as usize;
        let rows = area.rows(image).step_by(step);
        rows.flat_map(|row| image.as_raw()[row].iter().step_by(step).copied())
            .collect()
    };
    let middle = page.padded(-page.width() / 5, -page.height() / 5);
    if median(samples(middle)).is_none_or(|ground| ground > LIGHTEST_GROUND) {
        return false;
    }
    let side = (page.shorter_side() / TILES_ACROSS).max(SAMPLES_ACROSS);
    let (mut light, mut dark) = (0, 0);
    for y in page.y.range().step_by(side as usize) {
        for x in page.x.range().step_by(side as usize) {
            let mut greys = samples(Area::sized(side as u32, side as u32).moved(x, y));
            greys.sort_unstable();
            let grey = |rank: usize| i32::from(greys[rank]);
            let (ground, last) = (grey(greys.len() / 2), greys.len() - 1);
            // Past the extremes, which may be dust.
            let (up, down) = (grey(last - last / 50) - ground, ground - grey(last / 50));
            light += usize::from(up > CONTRAST.max(2 * down));
            dark += usize::from(down > CONTRAST.max(2 * up));
        }
    }
    light >= FEWEST_TILES.max(CLEAR_MAJORITY * dark)
}
