//! Darkens type that has faded: a whole page, or the lines of a red ribbon among black ones.

use image::GrayImage;

use crate::domain::statistics::{median, quantile, share};
use crate::read::scan::area::{Area, BoxIndex, Groups, TypeSize};
use crate::read::scan::clean::Cleaned;
use crate::read::scan::marks::{Mark, Marks};
use crate::read::scan::paper::Tone;

/// Darkness is multiplied by no more than this, or the grain of the paper would become ink.
const MOST_GAIN: f32 = 3.2;

/// Darkens a page that has much ink, but no black letter. Says whether it was one.
pub fn darken_page(image: &mut GrayImage, marks: &[Mark]) -> bool {
    const FEWEST_MARKS: usize = 60;
    const FEWEST_BLACK: usize = 3;
    const BLACK: u8 = 30;
    /// In pixels.
    const SPECK: i32 = 4;
    let letters = || (marks.iter()).filter(|it| it.area.longer_side() > SPECK && !it.is_round());
    let black = letters().filter(|mark| mark.darkest < BLACK).count();
    if letters().count() < FEWEST_MARKS || black >= FEWEST_BLACK.max(letters().count() / 100) {
        return false;
    }
    let darkest = quantile(letters().map(|mark| mark.darkest), 0.1).unwrap_or(0);
    darken(image, Area::of(image), 255.0 / darkness(darkest));
    true
}

/// The picture with its faded lines as dark as the rest, and where they are.
///
/// Show-through is as pale. But it is all over the page, also where other type and rules stand.
pub fn darken_lines(
    picture: &GrayImage,
    content: &Cleaned,
    tone: Tone,
    size: TypeSize,
) -> Option<(GrayImage, Vec<Area>)> {
    /// Shares of the type's darkness: where a faded letter begins, and what it must reach.
    const OUTLINE: f32 = 0.15;
    const PALEST: f32 = 0.24;
    /// Pale marks elsewhere count against a line if they have this share of its darkness.
    const PEER: f32 = 0.6;
    let marks = Marks::find(&content.erased, tone.grey(OUTLINE)).marks;
    let heights = size.times(0.5)..=size.times(1.7);
    let letters = marks
        .iter()
        .filter(|it| heights.contains(&it.area.height()));
    let (firm, pale): (Vec<Mark>, Vec<Mark>) = letters.partition(|it| tone.is_firm(it.darkest));
    let areas: Vec<Area> = pale.iter().map(|mark| mark.area).collect();
    let groups = Groups::of_neighbours(
        &areas,
        size,
        |area| area.padded(size.times(2.0), 0),
        |one, other| (areas[one].y.middle() - areas[other].y.middle()).abs() < size.times(0.45),
    );
    let black = BoxIndex::new(firm.iter().map(|mark| mark.area), size);
    let rules = BoxIndex::new(content.non_text.rules.all(), size);
    let line = |group: &Vec<usize>| {
        let area = Area::around(group.iter().map(|&it| areas[it]))?;
        let grey = median(group.iter().map(|&it| pale[it].darkest))?;
        let foot = median(group.iter().map(|&it| areas[it].y.end))?;
        let stands = |&it: &usize| (areas[it].y.end - foot).abs() <= size.times(0.15);
        let body = area.padded(0, -area.height() / 4);
        // Light strikes among firm ones are wear, which the reader knows about.
        let is_apart = black.overlapping(body.padded(size.times(0.6), 0)).len() <= group.len() / 8;
        (group.len() >= 2
            && grey < tone.grey(PALEST)
            && share(group, stands) >= 0.6
            && is_apart
            && rules.overlapping(body).is_empty())
        .then_some((area, grey, group.len()))
    };
    let lines: Vec<(Area, u8, usize)> = groups.iter().filter_map(line).collect();
    let usual = darkness(median(lines.iter().map(|line| line.1))?);
    let faded: usize = lines.iter().map(|line| line.2).sum();
    let is_stray = |mark: &&Mark| {
        let beside = black.overlapping(mark.area.padded(size.times(1.0), 0));
        let is_worn = |other: usize| (firm[other].area.y.end - mark.area.y.end).abs() <= 2;
        darkness(mark.darkest) >= PEER * usual
            && lines.iter().all(|line| line.0.gap(mark.area) >= 0)
            && !beside.into_iter().any(is_worn)
    };
    if 2 * pale.iter().filter(is_stray).count() > faded || faded > firm.len() {
        return None;
    }
    let mut darker = picture.clone();
    for &(area, grey, _) in &lines {
        // With the stops and quotes at its ends.
        let area = area.padded(size.times(1.0), size.times(0.1));
        darken(&mut darker, area, darkness(tone.grey(1.0)) / darkness(grey));
    }
    Some((darker, lines.iter().map(|line| line.0).collect()))
}

fn darkness(grey: u8) -> f32 {
    f32::from(u8::MAX - grey).max(1.0)
}

fn darken(image: &mut GrayImage, area: Area, gain: f32) {
    let gain = gain.min(MOST_GAIN);
    let curve: [u8; 256] = std::array::from_fn(|it| u8::MAX - ((255 - it) as f32 * gain) as u8);
    for row in area.rows(image) {
        for grey in &mut image.as_mut()[row] {
            *grey = curve[usize::from(*grey)];
        }
    }
}
