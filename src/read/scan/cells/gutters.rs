//! Finds the columns that only white space divides.

use crate::read::scan::area::{Area, Interval, TypeSize};
use crate::read::scan::phrase::InkPhrase;

/// So many lines must leave the same gap before it is a gutter.
const FEWEST_LINES: usize = 3;
/// A gutter ends where so many lines leave it unused, or so many run through it.
const LONGEST_SILENCE: (usize, usize) = (20, 7);
/// A line this far from the one before is not its continuation.
pub const NEXT_LINE: f32 = 2.5;

/// The phrases that stand at one height, from left to right.
pub struct InkLine<'a> {
    pub phrases: Vec<&'a InkPhrase>,
    pub body: Interval,
    /// Where vertical rules cross it.
    pub walls: Vec<i32>,
}

impl InkLine<'_> {
    pub fn area(&self) -> Area {
        Area::around(self.phrases.iter().map(|phrase| phrase.area)).unwrap_or_default()
    }

    /// The white between its phrases, where no rule stands.
    pub fn gaps(&self) -> impl Iterator<Item = Interval> {
        let gaps = self
            .phrases
            .windows(2)
            .map(|pair| Interval::new(pair[0].area.x.end, pair[1].area.x.start));
        gaps.filter(|gap| {
            gap.len() > 0 && !self.walls.iter().any(|&wall| gap.grown(2).contains(wall))
        })
    }

    fn takes(&self, phrase: &InkPhrase) -> bool {
        // A low phrase may be a ditto mark as well as a small letter, so its baseline says little.
        let lies_in = |low: &InkPhrase, body: Interval| {
            4 * low.area.height() < 3 * low.body.len()
                && 2 * body.overlap(low.area.y) >= low.area.height()
        };
        5 * self.body.overlap(phrase.body) >= 2 * self.body.len().min(phrase.body.len())
            || lies_in(phrase, self.body)
            || self
                .phrases
                .iter()
                .all(|other| lies_in(other, phrase.body.grown(phrase.body.len() / 8)))
    }

    pub fn crosses(&self, x: i32) -> bool {
        self.phrases.iter().any(|phrase| phrase.area.x.contains(x))
    }
}

/// Sorts phrases into lines, from top to bottom.
pub fn lines<'a>(mut phrases: Vec<&'a InkPhrase>, walls: &[i32]) -> Vec<InkLine<'a>> {
    phrases.sort_by_key(|phrase| (phrase.body.middle(), phrase.area));
    let mut lines: Vec<InkLine> = Vec::new();
    for phrase in phrases {
        match lines.last_mut() {
            Some(line) if line.takes(phrase) => {
                if line.phrases.iter().all(|other| {
                    (other.letters.len(), other.area.height())
                        < (phrase.letters.len(), phrase.area.height())
                }) {
                    line.body = phrase.body;
                }
                line.phrases.push(phrase);
            }
            _ => lines.push(InkLine {
                phrases: vec![phrase],
                body: phrase.body,
                walls: walls.to_vec(),
            }),
        }
    }
    for line in &mut lines {
        line.phrases.sort_by_key(|phrase| phrase.area);
    }
    lines
}

/// White space that runs down between two columns.
#[derive(Clone, Copy, Debug)]
pub struct Gutter {
    pub x: i32,
    pub y: Interval,
}

/// The gutters of a page, from left to right. Gaps in which a rule of another row would stand are
/// left to that rule.
pub fn gutters(lines: &[&InkLine], size: TypeSize) -> Vec<Gutter> {
    let mut gaps: Vec<(usize, Interval)> = lines
        .iter()
        .enumerate()
        .flat_map(|(number, line)| line.gaps().map(move |gap| (number, gap)))
        .collect();
    let mut gutters = Vec::new();
    while let Some(x) = most_open(&gaps) {
        let open: Vec<(usize, Interval)> =
            gaps.extract_if(.., |(_, gap)| gap.contains(x)).collect();
        let goes_on = |upper: &(usize, Interval), lower: &(usize, Interval)| {
            let between = &lines[upper.0..lower.0];
            between.len() <= LONGEST_SILENCE.0
                && between.iter().filter(|line| line.crosses(x)).count() <= LONGEST_SILENCE.1
        };
        for stretch in open.chunk_by(goes_on) {
            let (first, mut last) = (stretch[0].0, stretch[stretch.len() - 1].0);
            let crossing = lines[first..=last]
                .iter()
                .filter(|line| line.crosses(x))
                .count();
            let shared = stretch
                .iter()
                .fold(stretch[0].1, |shared, (_, gap)| shared.within(*gap));
            // Double spaces in prose line up by chance, but narrowly and among many other lines.
            let is_wide = shared.len() >= size.times(3.0);
            let enough = if is_wide {
                FEWEST_LINES - 1
            } else {
                FEWEST_LINES.max(if lines[first].walls.len() > 2 {
                    crossing
                } else {
                    crossing / 2
                })
            };
            if stretch.len() < enough {
                continue;
            }
            let x = least_crossed(shared, &lines[first..=last], size);
            while lines.get(last + 1).is_some_and(|next| {
                !next.crosses(x) && next.body.end - lines[last].body.end <= size.times(NEXT_LINE)
            }) {
                last += 1;
            }
            gutters.push(Gutter {
                x,
                y: lines[first].body.union(lines[last].body),
            });
        }
    }
    gutters.sort_by_key(|gutter| (gutter.x, gutter.y));
    gutters
}

/// A place that lies in the most gaps, if that is more than one.
fn most_open(gaps: &[(usize, Interval)]) -> Option<i32> {
    let mut ends: Vec<(i32, i32)> = gaps
        .iter()
        .flat_map(|(_, gap)| [(gap.start, 1), (gap.end, -1)])
        .collect();
    ends.sort_unstable();
    let depths = ends.iter().scan(0, |depth, &(x, change)| {
        *depth += change;
        Some((*depth, x))
    });
    depths.max().filter(|&(depth, _)| depth > 1).map(|(_, x)| x)
}

/// The place nearest to the middle of a gap that the fewest lines run through.
fn least_crossed(gap: Interval, lines: &[&InkLine], size: TypeSize) -> i32 {
    let places = gap.range().step_by(size.times(0.25) as usize);
    let cost = |&x: &i32| {
        (
            lines.iter().filter(|line| line.crosses(x)).count(),
            (x - gap.middle()).abs(),
        )
    };
    places.min_by_key(cost).unwrap_or(gap.middle())
}
