//! How a page lies on the scanner: the size of its type, which side is up, and its skew.

use crate::domain::statistics::{quantile, share};
use crate::read::scan::area::{Area, BoxIndex, Groups, Interval, TypeSize};
use crate::read::scan::marks::{Mark, Marks};
use crate::read::scan::paper::Tone;
use crate::read::scan::rotation::Rotation;

/// In pixels. Nothing smaller can be read.
const SMALLEST_LETTER: i32 = 6;
/// A page with fewer letters is taken to be a sheet of this many type heights.
const FEWEST_LETTERS: usize = 3;
const HEIGHTS_ON_A_SHEET: f32 = 115.0;
/// Specks and holes fill more of their box than letters do.
const FULLEST_LETTER: f32 = 0.72;
/// A grid of rules fills less.
const EMPTIEST_LETTER: f32 = 0.1;
/// The sizes of letters, as multiples of the commonest.
const LETTER_SIZES: (f32, f32) = (0.6, 1.7);
/// The longer side of a page's commonest letter against its shorter one: as a rule, and at most.
const USUAL_LETTER: f32 = 1.4;
const LONGEST_LETTER: f32 = 1.8;
/// At this quantile of the letters' heights stand the capitals, digits and ascenders.
const CAPITALS: f32 = 0.8;
/// In degrees.
const WIDEST_SKEW: f32 = 12.0;

pub struct Orientation {
    pub turn: Rotation,
    /// In radians: the slope of the lines after the turn.
    pub skew: f32,
    pub size: TypeSize,
    pub tone: Tone,
}

impl Orientation {
    pub fn find(marks: &Marks, page: Area, stated: Option<Rotation>) -> Self {
        let Some((letters, rough)) = letters(&marks.marks) else {
            let size = TypeSize(
                (page.longer_side() as f32 / HEIGHTS_ON_A_SHEET).max(SMALLEST_LETTER as f32),
            );
            return Self {
                turn: stated.unwrap_or_default(),
                skew: 0.0,
                size,
                tone: Tone::BLACK,
            };
        };
        let turned = |turn: Rotation| -> Vec<Area> {
            letters
                .iter()
                .map(|mark| turn.area(mark.area, page))
                .collect()
        };
        let level = stated.unwrap_or_else(|| {
            if is_sideways(&turned(Rotation::None), rough) {
                Rotation::Quarter
            } else {
                Rotation::None
            }
        });
        let boxes = turned(level);
        let heights = mended(&marks.marks, rough)
            .into_iter()
            .map(|mark| level.area(mark.area, page))
            .filter(|area| area.width() < 2 * area.height());
        let size = TypeSize(
            quantile(heights.map(Area::height), CAPITALS)
                .unwrap_or(rough.0 as i32)
                .max(SMALLEST_LETTER) as f32,
        );
        let skew = skew(&ink_points(marks, page, level, size), size);
        let all: Vec<Area> = marks
            .marks
            .iter()
            .map(|mark| level.area(mark.area, page))
            .collect();
        // An upright page is by far the likeliest, but one side is as likely as the other.
        let doubt = if level == Rotation::None { 2.0 } else { 0.0 };
        let evidence = || {
            uprightness(&boxes, &all, skew, size) + top_heaviness(&boxes, level.area(page, page))
        };
        let flip = stated.is_none() && evidence() < -doubt;
        Self {
            turn: if flip {
                level.then(Rotation::Half)
            } else {
                level
            },
            skew,
            size,
            tone: Tone::of_letters(letters.iter().map(|mark| mark.darkest)),
        }
    }
}

/// The marks that look like letters of the commonest size, and that size.
fn letters(marks: &[Mark]) -> Option<(Vec<Mark>, TypeSize)> {
    const LARGEST: usize = 400;
    let shaped = |mark: &&Mark| {
        let side = mark.area.longer_side();
        (SMALLEST_LETTER..LARGEST as i32).contains(&side)
            && side <= 3 * mark.area.shorter_side()
            && mark.fill() > EMPTIEST_LETTER
    };
    let commonest_of = |side_of: fn(Area) -> i32| {
        // Dark marks weigh most, so that neither grain nor show-through sets the size.
        let mut weights = [0.0; LARGEST];
        for mark in marks
            .iter()
            .filter(shaped)
            .filter(|mark| mark.fill() < FULLEST_LETTER)
        {
            let side = side_of(mark.area);
            weights[side as usize] += side as f32 * (1.0 - f32::from(mark.darkest) / 255.0).powi(3);
        }
        let around = |side: usize| {
            weights[side * 5 / 6..=(side * 6 / 5).min(LARGEST - 1)]
                .iter()
                .sum::<f32>()
        };
        let side = (0..LARGEST).max_by(|&a, &b| around(a).total_cmp(&around(b)))?;
        Some(side as f32)
    };
    // Heavy type runs together, which makes its marks longer but no thicker.
    let (length, thickness) = (
        commonest_of(Area::longer_side)?,
        commonest_of(Area::shorter_side)?,
    );
    let commonest = TypeSize(if length > LONGEST_LETTER * thickness {
        USUAL_LETTER * thickness
    } else {
        length
    });
    let sizes = commonest.times(LETTER_SIZES.0)..=commonest.times(LETTER_SIZES.1);
    let mut letters: Vec<Mark> = marks
        .iter()
        .filter(shaped)
        .filter(|mark| sizes.contains(&mark.area.longer_side()))
        .copied()
        .collect();
    let dark = Tone::of_letters(quantile(letters.iter().map(|mark| mark.darkest), 0.1).into_iter());
    letters.retain(|mark| dark.is_firm(mark.darkest));
    (letters.len() >= FEWEST_LETTERS).then_some((letters, commonest))
}

/// The letters with their broken pieces put back together, without which worn type would seem smaller.
fn mended(marks: &[Mark], mut size: TypeSize) -> Vec<Mark> {
    const CRACK: f32 = 0.14;
    const PIECE: f32 = 0.7;
    const ROUNDS: usize = 2;
    let mut whole = Vec::new();
    for _ in 0..ROUNDS {
        let small: Vec<Mark> = marks
            .iter()
            .filter(|mark| mark.area.longer_side() < size.times(3.0))
            .copied()
            .collect();
        let areas: Vec<Area> = small.iter().map(|mark| mark.area).collect();
        let is_piece = |number: usize| {
            areas[number].shorter_side() < size.times(PIECE / 2.0)
                || areas[number].longer_side() < size.times(PIECE)
        };
        let belong = |one: usize, other: usize| is_piece(one) || is_piece(other);
        let groups = Groups::of_neighbours(
            &areas,
            size,
            |area| area.grown(size.times(CRACK) + 1),
            belong,
        );
        let glued: Vec<Mark> = groups
            .into_iter()
            .filter_map(|group| {
                group
                    .into_iter()
                    .map(|part| small[part])
                    .reduce(Mark::merged)
            })
            .collect();
        let Some((found, larger)) = letters(&glued) else {
            break;
        };
        whole = found;
        if larger.0 <= size.0 {
            break;
        }
        size = larger;
    }
    whole
}

/// A letter is nearer to its neighbour in the word than to the next line.
fn is_sideways(letters: &[Area], size: TypeSize) -> bool {
    const CLEAR_MAJORITY: f32 = 1.3;
    let index = BoxIndex::new(letters.iter().copied(), size);
    let (mut beside, mut above) = (2.0, 0.0);
    for &letter in letters {
        let near = index
            .overlapping(letter.grown(size.times(0.8)))
            .into_iter()
            .map(|other| letters[other]);
        let offsets = near.filter(|other| other.gap(letter) >= 0).map(|other| {
            (
                (other.x.middle() - letter.x.middle()).abs(),
                (other.y.middle() - letter.y.middle()).abs(),
            )
        });
        match offsets.min_by_key(|(x, y)| x * x + y * y) {
            Some((x, y)) if x > 2 * y => beside += 1.0,
            Some((x, y)) if y > 2 * x => above += 1.0,
            _ => {}
        }
    }
    above > CLEAR_MAJORITY * beside
}

/// How many standard deviations the page looks more upright than upside down.
///
/// Neighbours of unequal height mostly share their foot, since ascenders and capitals outnumber
/// descenders, and full stops and commas hang at the foot of a letter.
fn uprightness(letters: &[Area], all: &[Area], skew: f32, size: TypeSize) -> f32 {
    const LEVEL: f32 = 0.11;
    const UNEQUAL: f32 = 0.17;
    const STOP_SIZES: (f32, f32) = (0.12, 0.55);
    let index = BoxIndex::new(all.iter().copied(), size);
    let (mut upright, mut inverted) = (0.0_f32, 0.0_f32);
    for &letter in letters {
        let beside = Area::new(letter.x.grown(size.times(0.7)), letter.y);
        for other in index
            .overlapping(beside)
            .into_iter()
            .map(|other| all[other])
        {
            if other.x.gap(letter.x) < 0 || other.height() > size.times(1.5) {
                continue;
            }
            let drop = skew * (other.x.middle() - letter.x.middle()) as f32;
            let top = ((other.y.start - letter.y.start) as f32 - drop) / size.0;
            let foot = ((other.y.end - letter.y.end) as f32 - drop) / size.0;
            if other.height() > size.times(STOP_SIZES.1) {
                if other.x.start > letter.x.start {
                    upright += f32::from(foot.abs() < LEVEL && top.abs() > UNEQUAL);
                    inverted += f32::from(top.abs() < LEVEL && foot.abs() > UNEQUAL);
                }
            } else if other.height() >= size.times(STOP_SIZES.0)
                && other.width() < size.times(STOP_SIZES.1)
                && letter.height() >= size.times(0.85)
            {
                upright += f32::from(foot > -LEVEL && other.x.start > letter.x.start);
                inverted += f32::from(top < LEVEL && other.x.start < letter.x.start);
            }
        }
    }
    (upright - inverted) / (upright + inverted).max(1.0).sqrt()
}

/// A page that is not full is typed at the top. This decides for pages of a few digits and capitals.
fn top_heaviness(letters: &[Area], page: Area) -> f32 {
    const WEIGHT: f32 = 1.5;
    WEIGHT * (2.0 * share(letters, |letter| letter.y.middle() < page.y.middle()) - 1.0)
}

/// An even sample of the ink on the turned page, without edges, borders and holes.
fn ink_points(marks: &Marks, page: Area, turn: Rotation, size: TypeSize) -> Vec<(f32, f32)> {
    const WANTED: u64 = 24_000;
    let thin = |mark: &Mark| {
        let outline = (mark.area.width() + mark.area.height()) as f32;
        mark.fill() < 0.2 || (mark.pixels as f32) < 0.6 * size.0 * outline
    };
    let total: u64 = marks
        .marks
        .iter()
        .filter(|mark| thin(mark))
        .map(|mark| u64::from(mark.pixels))
        .sum();
    let step = (total / WANTED) as i32 | 1;
    let inner = turn.area(page, page).without_scan_edge();
    let (mut points, mut skip) = (Vec::new(), 0);
    for run in marks
        .runs
        .iter()
        .filter(|run| thin(&marks.marks[run.mark as usize]))
    {
        while skip < run.x.len() {
            let point = turn.area(
                Area::new(Interval::at(run.x.start + skip), Interval::at(run.y)),
                page,
            );
            if inner.gap(point) < 0 {
                points.push((point.x.start as f32, point.y.start as f32));
            }
            skip += step;
        }
        skip -= run.x.len();
    }
    points
}

/// The angle at which the ink gathers most sharply in lines.
fn skew(points: &[(f32, f32)], size: TypeSize) -> f32 {
    /// For each round: the step in degrees, the steps to each side, the height of a bin, and the
    /// share of the points that is used.
    const ROUNDS: [(f32, i32, f32, usize); 3] = [
        (0.4, (WIDEST_SKEW / 0.4) as i32, 0.3, 4),
        (0.08, 6, 0.1, 1),
        (0.016, 5, 0.05, 1),
    ];
    let reach = points
        .iter()
        .fold(0.0_f32, |reach, (x, y)| reach.max(x + y));
    let mut best = 0.0;
    for (step, steps, bin, every) in ROUNDS {
        let scale = 1.0 / (bin * size.0).max(1.0);
        let mut bins = vec![0.0_f32; (2.0 * reach * scale) as usize + 3];
        let mut sharpness = |angle: f32| {
            let (sin, cos) = angle.sin_cos();
            bins.fill(0.0);
            for (x, y) in points.iter().step_by(every) {
                let place = (y * cos - x * sin + reach) * scale;
                let (bin, part) = (place as usize, place - place as usize as f32);
                bins[bin] += 1.0 - part;
                bins[bin + 1] += part;
            }
            // Smoothed, or the level angle would win because whole pixels fall in single bins.
            bins.windows(3)
                .map(|near| (near[0] + 2.0 * near[1] + near[2]).powi(2))
                .sum::<f32>()
        };
        let centre = best;
        let mut most = sharpness(centre);
        for angle in (-steps..=steps).map(|count| centre + (count as f32 * step).to_radians()) {
            let score = sharpness(angle);
            if score > most {
                (most, best) = (score, angle);
            }
        }
    }
    best
}
