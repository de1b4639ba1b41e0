//! Gathers marks into stretches of words, and leaves the specks out.

use super::composer::{Composer, LETTER};
use super::dirt::{drop_pencil, drop_show_through};
use super::punctuation::{CRACK, Cluster};
use crate::domain::statistics::median;
use crate::read::scan::area::{Area, BoxIndex, Groups, TypeSize};
use crate::read::scan::marks::Mark;
use crate::read::scan::paper::Tone;
use crate::read::scan::phrase::{InkPhrase, LONGEST_INDEX};
use crate::read::scan::rules::Rules;

/// A gap of two spaces ends a phrase: so many characters, but within these type heights.
const TWO_SPACES: f32 = 1.95;
const WIDE_GAP: (f32, f32) = (1.6, 2.1);
/// The tallest capital that begins a word of ordinary letters.
const INITIAL: f32 = 2.4;
/// The largest lettering on a cover.
const LARGEST: f32 = 8.0;
/// Letters of one line have their middles this near to each other.
const SAME_LINE: f32 = 0.45;

/// The phrases that the marks make. `scraps` are no type on their own, but may be what is left of it.
pub fn compose(
    marks: &[Mark],
    scraps: &[Mark],
    rules: &Rules,
    tone: Tone,
    size: TypeSize,
) -> Vec<InkPhrase> {
    let wide_gap = (TWO_SPACES * letter_step(marks, size)).clamp(WIDE_GAP.0, WIDE_GAP.1);
    Composer {
        size,
        wide_gap,
        rules: BoxIndex::new(rules.all(), size),
    }
    .phrases(marks, scraps, tone)
}

/// The usual distance from a letter to the next, in type heights.
fn letter_step(marks: &[Mark], size: TypeSize) -> f32 {
    let mut letters: Vec<Area> = marks
        .iter()
        .map(|mark| mark.area)
        .filter(|area| area.shorter_side() > size.times(0.45))
        .collect();
    letters.sort_unstable_by_key(|letter| (letter.y.middle() / size.times(1.0), letter.x));
    let steps = letters
        .windows(2)
        .map(|pair| pair[1].x.middle() - pair[0].x.middle());
    median(steps.filter(|step| (size.times(0.5)..size.times(1.4)).contains(step)))
        .map_or(1.0, |step| step as f32 / size.0)
}

impl Composer {
    fn phrases(&self, marks: &[Mark], scraps: &[Mark], tone: Tone) -> Vec<InkPhrase> {
        let size = self.size;
        let (small, large): (Vec<Mark>, Vec<Mark>) = marks
            .iter()
            .partition(|mark| mark.area.height() < size.times(LETTER.0));
        let (tall, mut letters): (Vec<Mark>, Vec<Mark>) = large
            .into_iter()
            .partition(|mark| mark.area.height() > size.times(LETTER.1));
        let (broken, small): (Vec<Cluster>, Vec<Cluster>) = self
            .clusters(&small, CRACK)
            .into_iter()
            .partition(|cluster| cluster.is_letter(size));
        letters.extend(broken.iter().map(|cluster| cluster.whole));

        drop_pencil(&mut letters, tone, size);

        let mut phrases = self.chain(letters.iter().map(|mark| mark.area).collect());
        let lettering = self.share_out(&tall, &mut phrases);
        let is_lettering = |phrase: &InkPhrase| {
            phrase.letters.len() > 1 || phrase.area.height() <= size.times(INITIAL)
        };
        phrases.extend(self.chain(lettering).into_iter().filter(is_lettering));
        let mut phrases = self.merge(phrases);
        // Holes, stamps and pen strokes are tall too, but stand alone.
        phrases.retain(|phrase| {
            phrase.letters.len() > 1 || phrase.area.height() <= size.times(LETTER.1)
        });
        drop_show_through(&mut phrases, &letters, tone);

        let loose = self.punctuate(small, &mut phrases);
        let (doubtful, signs): (Vec<InkPhrase>, Vec<InkPhrase>) = self
            .signs(loose, scraps)
            .into_iter()
            .partition(|sign| sign.doubtful);
        phrases.extend(signs);
        [self.merge(phrases), doubtful].concat()
    }

    /// Strings letters together from left to right.
    fn chain(&self, mut letters: Vec<Area>) -> Vec<InkPhrase> {
        const RECENT: usize = 5;
        struct Chain {
            letters: Vec<Area>,
            last: Area,
            middle: i32,
        }
        letters.sort_unstable();
        let (mut open, mut closed): (Vec<Chain>, Vec<Chain>) = (Vec::new(), Vec::new());
        let scale = |letter: Area| {
            TypeSize(if letter.height() > self.size.times(LETTER.1) {
                letter.height() as f32
            } else {
                self.size.0
            })
        };
        for letter in letters {
            closed.extend(open.extract_if(.., |chain| {
                chain.last.x.gap(letter.x) >= scale(chain.last).times(self.wide_gap)
            }));
            let offset = |chain: &Chain| (chain.middle - letter.y.middle()).abs();
            let fitting = open.iter_mut().filter(|chain| {
                offset(chain) <= scale(letter).times(SAME_LINE) && !self.parted(chain.last, letter)
            });
            match fitting.min_by_key(|chain| offset(chain)) {
                Some(chain) => {
                    chain.letters.push(letter);
                    chain.last = if letter.x.end > chain.last.x.end {
                        letter
                    } else {
                        chain.last
                    };
                    chain.middle = median(
                        chain
                            .letters
                            .iter()
                            .rev()
                            .take(RECENT)
                            .map(|letter| letter.y.middle()),
                    )
                    .unwrap_or(chain.middle);
                }
                None => open.push(Chain {
                    letters: vec![letter],
                    last: letter,
                    middle: letter.y.middle(),
                }),
            }
        }
        closed
            .into_iter()
            .chain(open)
            .filter_map(|chain| InkPhrase::of_letters(chain.letters, self.size))
            .collect()
    }

    /// Divides the marks in which two lines touch between those lines, and returns the other tall ones.
    fn share_out(&self, tall: &[Mark], phrases: &mut [InkPhrase]) -> Vec<Area> {
        let index = BoxIndex::new(phrases.iter().map(|phrase| phrase.area), self.size);
        let mut others = Vec::new();
        let is_pen_stroke = |mark: &Mark| {
            mark.fill()
                < if mark.area.height() > 5 * mark.area.width() {
                    0.6
                } else {
                    0.12
                }
        };
        for &Mark { area, .. } in tall
            .iter()
            .filter(|mark| mark.area.height() <= self.size.times(LARGEST) && !is_pen_stroke(mark))
        {
            let mut lines = index.overlapping(area.padded(self.size.times(self.wide_gap), 0));
            lines.retain(|&line| phrases[line].body.overlap(area.y) >= self.size.times(0.4));
            lines.sort_by_key(|&line| phrases[line].body);
            lines.dedup_by(|lower, upper| phrases[*lower].body.overlap(phrases[*upper].body) > 0);
            if lines.len() < 2 {
                others.push(area);
                continue;
            }
            for line in lines {
                let phrase = &mut phrases[line];
                let part = Area::new(
                    area.x,
                    area.y.within(phrase.body.grown(self.size.times(0.3))),
                );
                phrase.area = phrase.area.union(part);
                phrase.letters.push(part);
            }
        }
        others
    }

    /// Gives raised and lowered characters to their line, and joins what punctuation has bridged.
    fn merge(&self, mut phrases: Vec<InkPhrase>) -> Vec<InkPhrase> {
        const NEAR: f32 = 1.0;

        // The first of a group keeps its baseline: the longest, or among short ones the leftmost capital.
        let rank = |InkPhrase { letters, .. }: &InkPhrase| match letters.len() {
            0..=LONGEST_INDEX => letters
                .iter()
                .map(|letter| 1 + usize::from(letter.height() >= self.size.times(0.85)))
                .max()
                .unwrap_or(0),
            many => many,
        };
        phrases.sort_by_key(|phrase| (std::cmp::Reverse(rank(phrase)), phrase.area));
        let index = BoxIndex::new(phrases.iter().map(|phrase| phrase.area), self.size);
        let mut groups = Groups::new(phrases.len());
        for (number, phrase) in phrases.iter().enumerate() {
            let around = phrase
                .area
                .padded(phrase.size().times(self.wide_gap), self.size.times(0.3));
            let mut host = None;
            let mut in_line = false;
            for other_number in index
                .overlapping(around)
                .into_iter()
                .filter(|&other| other != number)
            {
                let other = &phrases[other_number];
                let nearest = |of: &InkPhrase, to: Area| {
                    of.marks()
                        .min_by_key(|mark| mark.x.gap(to.x))
                        .unwrap_or(of.area)
                };
                let theirs = nearest(other, phrase.area);
                let ours = nearest(phrase, theirs);
                if self.parted(ours, theirs) {
                    continue;
                }
                let shared = other.body.overlap(phrase.body);
                if 5 * shared >= 3 * other.body.len().min(phrase.body.len()) {
                    groups.join(number, other_number);
                    in_line |= other_number < number;
                } else if other_number < number
                    && phrase.area.width() <= self.size.times(LONGEST_INDEX as f32)
                    && theirs.x.gap(ours.x) <= self.size.times(NEAR)
                {
                    // A character of the next line stands under a letter; an index stands beside one.
                    let is_stacked = |own: &Area| {
                        other
                            .letters
                            .iter()
                            .any(|letter| 2 * letter.x.overlap(own.x) > own.width())
                    };
                    let stacked = phrase.letters.iter().any(is_stacked);
                    let reach = other.body.overlap(
                        Area::around(phrase.letters.iter().copied())
                            .unwrap_or(phrase.area)
                            .y,
                    );
                    if reach > if stacked { self.size.times(0.33) } else { 0 } {
                        host = host.max(Some((!stacked, reach, other_number)));
                    }
                }
            }
            if let Some((_, _, host)) = host.filter(|_| !in_line) {
                groups.join(number, host);
            }
        }
        let mut merged: Vec<Option<InkPhrase>> = Vec::new();
        for (number, phrase) in phrases.into_iter().enumerate() {
            match merged.get_mut(groups.first(number)) {
                Some(Some(first)) => {
                    first.absorb(phrase);
                    merged.push(None);
                }
                _ => merged.push(Some(phrase)),
            }
        }
        merged.into_iter().flatten().collect()
    }
}
