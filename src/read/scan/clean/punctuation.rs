//! Tells punctuation, accents and the pieces of broken letters from specks.

use super::composer::{Composer, LETTER};
use crate::domain::statistics::median;
use crate::read::scan::area::{Area, BoxIndex, Groups, Interval, TypeSize};
use crate::read::scan::marks::Mark;
use crate::read::scan::phrase::InkPhrase;

/// The pieces of a broken letter or a ditto mark lie this near to each other.
pub const CRACK: f32 = 0.2;

impl Composer {
    pub fn clusters(&self, small: &[Mark], crack: f32) -> Vec<Cluster> {
        let areas: Vec<Area> = small.iter().map(|mark| mark.area).collect();
        let crack = self.size.times(crack);
        Groups::of_neighbours(
            &areas,
            self.size,
            |area| area.padded(crack * 3 / 2, crack + 1),
            |_, _| true,
        )
        .into_iter()
        .filter_map(|group| {
            let parts: Vec<Mark> = group.into_iter().map(|part| small[part]).collect();
            Some(Cluster {
                whole: parts.iter().copied().reduce(Mark::merged)?,
                parts,
            })
        })
        .collect()
    }

    /// The dashes and ditto marks among the loose marks, and the traces of characters that have all
    /// but vanished: an empty cell would hide that a value is missing.
    pub fn signs(&self, loose: Vec<Cluster>, scraps: &[Mark]) -> Vec<InkPhrase> {
        let (mut signs, mut rest) = (Vec::new(), scraps.to_vec());
        for cluster in loose {
            match cluster.sign(self.size) {
                Some(sign) => signs.push(sign),
                None => {
                    // A speck beside a dash does not hide it.
                    let dash = cluster.parts.iter().find(|part| part.is_dash(self.size));
                    match dash.filter(|dash| 2 * dash.pixels > cluster.whole.pixels) {
                        Some(dash) => signs.push(InkPhrase::sign(dash.area, dash.area.y, true)),
                        None => rest.extend(cluster.parts),
                    }
                }
            }
        }
        let traces = self
            .clusters(&rest, 2.0 * CRACK)
            .into_iter()
            .filter(|cluster| cluster.is_trace(self.size));
        signs.extend(
            traces.map(|Cluster { whole, .. }| InkPhrase::sign(whole.area, whole.area.y, true)),
        );
        signs
    }

    /// Adds small marks to the phrases in which they have a place, and returns those far from any.
    pub fn punctuate(&self, mut small: Vec<Cluster>, phrases: &mut [InkPhrase]) -> Vec<Cluster> {
        const LONGEST_LEADER: f32 = 30.0;
        let reach = |phrase: &InkPhrase| Area {
            x: Interval::new(
                phrase.area.x.start - phrase.size().times(self.wide_gap),
                phrase.area.x.end + self.size.times(LONGEST_LEADER),
            ),
            y: phrase
                .area
                .y
                .union(phrase.body.grown(phrase.size().times(0.5))),
        };
        let index = BoxIndex::new(phrases.iter().map(reach), self.size);
        small.sort_by_key(|cluster| cluster.whole.area);
        let stops = BoxIndex::new(small.iter().map(|cluster| cluster.whole.area), self.size);
        let mut loose = Vec::new();
        for cluster in small {
            let area = cluster.whole.area;
            let under = Area::new(
                area.x,
                Interval::new(area.y.end + 1, area.y.end + self.size.times(0.55)),
            );
            let above_stop = !stops.overlapping(under).is_empty();
            let places = index.overlapping(area).into_iter().filter_map(|number| {
                let phrase = &phrases[number];
                if phrase.area.x.gap(area.x) >= phrase.size().times(self.wide_gap) {
                    return None;
                }
                let neighbour = phrase.marks().min_by_key(|mark| mark.gap(area))?;
                let foot = Area::new(
                    Interval::at(neighbour.x.middle()),
                    Interval::at(neighbour.y.end - 1),
                );
                let on_rule = !self.rules.overlapping(foot).is_empty();
                (!self.parted(neighbour, area)).then(|| {
                    (
                        !cluster.belongs(phrase, neighbour, above_stop, on_rule),
                        phrase.body.overlap(area.y) <= 0,
                        neighbour.gap(area),
                        number,
                    )
                })
            });
            match places.min() {
                Some((false, _, _, number)) => phrases[number].add_small(area),
                Some((true, _, gap, _)) if gap < self.size.times(0.5) => {}
                _ => loose.push(cluster),
            }
        }
        loose
    }
}

/// Small marks that lie close together.
pub struct Cluster {
    pub whole: Mark,
    parts: Vec<Mark>,
}

impl Cluster {
    /// A letter that has fallen to pieces, and not a few specks.
    pub fn is_letter(&self, size: TypeSize) -> bool {
        let area = self.whole.area;
        (size.times(0.62)..=size.times(LETTER.1)).contains(&area.height()) && !self.is_specks(size)
    }

    fn is_trace(&self, size: TypeSize) -> bool {
        let is_lacy = self.parts.len() > 1 || self.whole.fill() < 0.65;
        (size.times(0.45)..=size.times(1.3)).contains(&self.whole.area.longer_side())
            && is_lacy
            && !self.is_specks(size)
    }

    /// Most of its ink is in round dots.
    fn is_specks(&self, size: TypeSize) -> bool {
        let dots = self.parts.iter().filter(|part| {
            part.is_round()
                && (size.times(0.15)..size.times(0.42)).contains(&part.area.longer_side())
        });
        2 * dots.map(|dot| dot.pixels).sum::<u32>() > self.whole.pixels
    }

    /// Whether it stands where punctuation, an accent or a piece of a letter would.
    fn belongs(
        &self,
        phrase: &InkPhrase,
        neighbour: Area,
        above_stop: bool,
        on_rule: bool,
    ) -> bool {
        /// How high a point stands. A letter on a rule keeps a piece of it, and so seems to stand lower.
        const HIGHEST_STOP: (f32, f32) = (0.13, 0.28);
        let (area, size) = (self.whole.area, phrase.size());
        let baseline = median(
            phrase
                .letters
                .iter()
                .filter(|letter| letter.x.gap(area.x) < size.times(4.0))
                .map(|letter| letter.y.end),
        );
        let baseline = baseline
            .filter(|_| phrase.letters.len() > 8)
            .unwrap_or(phrase.body.end);
        // In type heights above the baseline.
        let (top, foot) = (
            (baseline - area.y.start) as f32 / size.0,
            (baseline - area.y.end) as f32 / size.0,
        );
        let (gap, stacked) = (neighbour.gap(area), neighbour.x.overlap(area.x) > 0);

        let follows = area.x.start >= phrase.area.x.start;

        if gap <= size.times(0.1) && top > -0.35 && foot < 1.15 {
            return true;
        }
        if area.longer_side() < size.times(0.1).max(2) {
            return false;
        }
        if stacked && area.y.end <= neighbour.y.start {
            return gap <= size.times(0.38) && foot < 1.35;
        }
        let is_quote = top > 0.7 && area.height() >= size.times(0.25);
        if is_quote
            || self.parts.len() > 2
            || (!self.whole.is_round() && area.longer_side() >= size.times(0.25))
        {
            return top > 0.0 && foot < 1.1;
        }
        let highest = if on_rule {
            HIGHEST_STOP.1
        } else {
            HIGHEST_STOP.0
        };
        let is_stop =
            (-0.3..highest).contains(&foot) && top > 0.05 && area.longer_side() >= size.times(0.13);
        let is_colon = above_stop && (0.25..0.7).contains(&foot);
        let is_crumb = gap <= size.times(0.25) && top > 0.0 && foot < 0.95;
        is_crumb || ((is_stop || is_colon) && (follows || gap < size.times(0.5)))
    }

    /// The phrase that it makes on its own, if it is a dash, a ditto mark or the like.
    fn sign(&self, size: TypeSize) -> Option<InkPhrase> {
        let area = self.whole.area;
        let ticks = self.parts.iter().filter(|part| {
            part.area.height() >= size.times(0.22)
                && 4 * part.area.height() >= 5 * part.area.width()
        });
        let is_blob = area.height() >= size.times(0.36)
            && area.longer_side() >= size.times(0.42)
            && area.width() >= size.times(0.3);
        let is_sure_ditto =
            ticks.count() >= 2 || (is_blob && self.parts.len() == 1 && self.whole.fill() > 0.55);
        // A dash is one stroke of even thickness, where specks that touch are lumpy.
        let is_flat = self
            .parts
            .iter()
            .all(|part| part.is_dash(size) || part.area.height() <= size.times(0.15));
        let is_dash = area.height() <= size.times(0.38)
            && 2 * area.width()
                >= size
                    .times(if is_flat { 0.5 } else { 0.9 })
                    .max(3 * area.height());
        let is_sure_dash = is_dash
            && is_flat
            && self
                .parts
                .iter()
                .any(|part| part.is_dash(size) && part.fill() > 0.6)
            && area.width() >= size.times(0.42).max(area.height() * 11 / 5)
            && self.whole.fill() > 0.45;
        let top = if is_dash {
            area.y.middle() - size.times(0.55)
        } else if (is_sure_ditto || (is_blob && !self.is_specks(size)))
            && area.height() <= size.times(LETTER.1)
        {
            area.y.start
        } else {
            return None;
        };
        Some(InkPhrase::sign(
            area,
            Interval::new(top, top + size.times(1.0)),
            !is_sure_dash && !is_sure_ditto,
        ))
    }
}
