//! Puts the phrases of a page into rows and cells, or paragraphs.

mod bands;
mod centred;
mod grid;
mod gutters;
mod regions;
mod rows;
mod words;
mod zones;

pub use words::{WordBox, WordCell, word_rows};

use super::area::{Area, Interval, TypeSize};
use super::clean::is_hole;
use super::phrase::InkPhrase;
use super::scanned::{Band, NonText};

/// The bands of the page, with what is struck out or hidden in them.
pub fn find(phrases: &[InkPhrase], non_text: &NonText, page: Area, size: TypeSize) -> Vec<Band> {
    let phrases = rows::part_crowded(phrases, &non_text.rules, size);
    let mut bands = bands::bands(&phrases, &non_text.rules, page, size);
    let holes: Vec<Area> = non_text
        .blots
        .iter()
        .copied()
        .filter(|blot| is_hole(*blot, size))
        .collect();
    for region in bands.iter_mut().flat_map(|band| &mut band.regions) {
        let inner = Area::from(region.rect).grown(-size.times(0.6));
        region.obscured = holes.iter().any(|hole| hole.gap(inner) < 0);
        for line in &mut region.lines {
            let is_covered = |cover: &Area| cover.gap(line.rect.into()) < 0;
            region.obscured |= non_text.covers.iter().any(is_covered);
            line.struck = struck(&non_text.strikes, line.rect.into(), size)
                .into_iter()
                .map(Into::into)
                .collect();
        }
    }
    bands
}

/// The parts of a line that are struck out. A typed stroke fades out and comes back.
fn struck(strikes: &[Area], line: Area, size: TypeSize) -> Vec<Area> {
    const FADES: f32 = 2.5;
    let is_through = |strike: &&Area| {
        strike.x.overlap(line.x) > 0
            && (line.y.contains(strike.y.middle()) || strike.y.contains(line.y.middle()))
    };
    let parts = strikes
        .iter()
        .filter(is_through)
        .map(|strike| strike.x.within(line.x));

    let parts = Interval::joined(parts, size.times(FADES));
    parts.into_iter().map(|x| Area { x, ..line }).collect()
}
