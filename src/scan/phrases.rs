//! Gathers marks into stretches of words, and leaves the specks out.

use super::area::{Area, Groups, Index, Span, TypeSize, median, quantile};
use super::marks::Mark;
use super::paper::Tone;

/// A gap of two spaces or more ends a phrase.
pub const WIDE_GAP: f32 = 2.0;
/// The heights of letters, from a small `o` to a bracket.
const LETTER: (f32, f32) = (0.52, 1.65);
/// The largest lettering on a cover.
const LARGEST: f32 = 8.0;
/// Letters of one line have their middles this near to each other.
const SAME_LINE: f32 = 0.45;
/// The pieces of a broken letter or a ditto mark lie this near to each other.
const CRACK: f32 = 0.2;

/// Words on one line with no wide gap and no rule between them.
#[derive(Clone, Debug)]
pub struct Phrase {
    pub area: Area,
    /// From the top of its capitals to its baseline.
    pub body: Span,
    /// The boxes of its letters; none for a lone dash or ditto mark.
    pub letters: Vec<Area>,
    /// The boxes of its punctuation, accents and crumbs.
    pub small: Vec<Area>,
}

impl Phrase {
    fn of_letters(letters: Vec<Area>, size: TypeSize) -> Option<Self> {
        let height =
            quantile(letters.iter().map(|letter| letter.height()), 0.6)?.max(size.times(1.0));
        // Of two feet the one that a raised letter does not have, and else the usual one.
        let baseline = median(letters.iter().map(|letter| letter.y.end))?;
        let area = Area::around(letters.iter().copied())?;
        Some(Self {
            area,
            body: Span::new(baseline - height, baseline),
            letters,
            small: Vec::new(),
        })
    }

    fn add_small(&mut self, area: Area) {
        self.area = self.area.union(area);
        self.small.push(area);
    }

    fn absorb(&mut self, other: Self) {
        self.area = self.area.union(other.area);
        self.letters.extend(other.letters);
        self.small.extend(other.small);
    }

    pub fn marks(&self) -> impl Iterator<Item = Area> {
        self.letters.iter().chain(&self.small).copied()
    }

    fn size(&self) -> TypeSize {
        TypeSize(self.body.len() as f32)
    }
}

/// Builds the phrases of one page.
pub struct Composer {
    size: TypeSize,
    rules: Index,
}

impl Composer {
    pub fn new(rules: impl Iterator<Item = Area>, size: TypeSize) -> Self {
        Self {
            size,
            rules: Index::new(rules, size),
        }
    }

    pub fn phrases(&self, marks: &[Mark], tone: Tone) -> Vec<Phrase> {
        let size = self.size;
        let (small, large): (Vec<Mark>, Vec<Mark>) = marks
            .iter()
            .partition(|mark| mark.area.height() < size.times(LETTER.0));
        let (tall, mut letters): (Vec<Mark>, Vec<Mark>) = large
            .into_iter()
            .partition(|mark| mark.area.height() > size.times(LETTER.1));
        let (broken, small): (Vec<Cluster>, Vec<Cluster>) = self
            .clusters(&small)
            .into_iter()
            .partition(|cluster| cluster.is_letter(size));
        letters.extend(broken.iter().map(|cluster| cluster.whole));

        let mut phrases = self.chain(letters.iter().map(|mark| mark.area).collect());
        let lettering = self.share_out(&tall, &mut phrases);
        phrases.extend(self.chain(lettering));
        let mut phrases = self.merge(phrases);
        // Holes, stamps and pen strokes are tall too, but stand alone.
        phrases.retain(|phrase| {
            phrase.letters.len() > 1 || phrase.area.height() <= size.times(LETTER.1)
        });
        drop_show_through(&mut phrases, &letters, tone, size);

        let loose = self.punctuate(small, &mut phrases);
        phrases.extend(
            loose
                .iter()
                .filter(|cluster| {
                    tone.is_firm(cluster.whole.darkest) || cluster.whole.is_dash(size)
                })
                .filter_map(|cluster| cluster.sign(size)),
        );
        self.merge(phrases)
    }

    /// Whether a rule runs between the middles of two boxes.
    fn parted(&self, one: Area, other: Area) -> bool {
        let middle = |area: Area| Area {
            x: Span::at(area.x.middle()),
            y: Span::at(area.y.middle()),
        };
        !self
            .rules
            .overlapping(middle(one).union(middle(other)))
            .is_empty()
    }

    fn clusters(&self, small: &[Mark]) -> Vec<Cluster> {
        let areas: Vec<Area> = small.iter().map(|mark| mark.area).collect();
        let crack = self.size.times(CRACK);
        Groups::of_neighbours(&areas, self.size, |area| area.grown(crack + 1), |_, _| true)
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

    /// Strings letters together from left to right.
    fn chain(&self, mut letters: Vec<Area>) -> Vec<Phrase> {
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
                chain.last.x.gap(letter.x) >= scale(chain.last).times(WIDE_GAP)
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
            .filter_map(|chain| Phrase::of_letters(chain.letters, self.size))
            .collect()
    }

    /// Divides the marks in which two lines touch between those lines, and returns the other tall ones.
    fn share_out(&self, tall: &[Mark], phrases: &mut [Phrase]) -> Vec<Area> {
        let index = Index::new(phrases.iter().map(|phrase| phrase.area), self.size);
        let mut others = Vec::new();
        for &Mark { area, .. } in tall
            .iter()
            .filter(|mark| mark.area.height() <= self.size.times(LARGEST))
        {
            let mut lines = index.overlapping(Area {
                x: area.x.grown(self.size.times(WIDE_GAP)),
                ..area
            });
            lines.retain(|&line| phrases[line].body.overlap(area.y) >= self.size.times(0.4));
            lines.sort_by_key(|&line| phrases[line].body);
            lines.dedup_by(|lower, upper| phrases[*lower].body.overlap(phrases[*upper].body) > 0);
            if lines.len() < 2 {
                others.push(area);
                continue;
            }
            for line in lines {
                let phrase = &mut phrases[line];
                let part = Area {
                    y: area.y.within(phrase.body.grown(self.size.times(0.3))),
                    ..area
                };
                phrase.area = phrase.area.union(part);
                phrase.letters.push(part);
            }
        }
        others
    }

    /// Gives raised and lowered characters to their line, and joins what punctuation has bridged.
    fn merge(&self, mut phrases: Vec<Phrase>) -> Vec<Phrase> {
        const NEAR: f32 = 1.0;
        const LONGEST_INDEX: f32 = 5.0;
        // The largest come first, and keep their baseline. A raised letter yields to the one before it.
        phrases.sort_by_key(|phrase| (std::cmp::Reverse(phrase.letters.len()), phrase.area));
        let index = Index::new(phrases.iter().map(|phrase| phrase.area), self.size);
        let mut groups = Groups::new(phrases.len());
        for (number, phrase) in phrases.iter().enumerate() {
            let around = Area {
                x: phrase.area.x.grown(phrase.size().times(WIDE_GAP)),
                y: phrase.area.y.grown(self.size.times(0.3)),
            };
            let mut host = None;
            let mut in_line = false;
            for other_number in index
                .overlapping(around)
                .into_iter()
                .filter(|&other| other != number)
            {
                let other = &phrases[other_number];
                let nearest = |of: &Phrase, to: Area| {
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
                    && phrase.area.width() <= self.size.times(LONGEST_INDEX)
                    && theirs.x.gap(ours.x) <= self.size.times(NEAR)
                {
                    // A character of the next line stands under a letter; an index stands beside one.
                    let (reach, stacked) = (
                        other.body.overlap(phrase.area.y),
                        2 * theirs.x.overlap(ours.x) > ours.width(),
                    );
                    if reach
                        > if stacked {
                            self.size.times(0.2)
                        } else {
                            -self.size.times(0.1)
                        }
                    {
                        host = host.max(Some((!stacked, reach, other_number)));
                    }
                }
            }
            if let Some((_, _, host)) = host.filter(|_| !in_line) {
                groups.join(number, host);
            }
        }
        let mut merged: Vec<Option<Phrase>> = Vec::new();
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

    /// Adds small marks to the phrases in which they have a place, and returns those far from any.
    fn punctuate(&self, mut small: Vec<Cluster>, phrases: &mut [Phrase]) -> Vec<Cluster> {
        const LONGEST_LEADER: f32 = 30.0;
        let reach = |phrase: &Phrase| Area {
            x: Span::new(
                phrase.area.x.start - phrase.size().times(WIDE_GAP),
                phrase.area.x.end + self.size.times(LONGEST_LEADER),
            ),
            y: phrase
                .area
                .y
                .union(phrase.body.grown(phrase.size().times(0.5))),
        };
        let index = Index::new(phrases.iter().map(reach), self.size);
        small.sort_by_key(|cluster| cluster.whole.area);
        let stops = Index::new(small.iter().map(|cluster| cluster.whole.area), self.size);
        let mut loose = Vec::new();
        for cluster in small {
            let area = cluster.whole.area;
            let under = Area {
                x: area.x,
                y: Span::new(area.y.end + 1, area.y.end + self.size.times(0.55)),
            };
            let above_stop = !stops.overlapping(under).is_empty();
            let places = index.overlapping(area).into_iter().filter_map(|number| {
                let phrase = &phrases[number];
                if phrase.area.x.gap(area.x) >= phrase.size().times(WIDE_GAP) {
                    return None;
                }
                let neighbour = phrase.marks().min_by_key(|mark| mark.gap(area))?;
                (!self.parted(neighbour, area)).then(|| {
                    (
                        !cluster.belongs(phrase, neighbour, above_stop),
                        neighbour.gap(area),
                        number,
                    )
                })
            });
            match places.min() {
                Some((false, _, number)) => phrases[number].add_small(area),
                Some((true, gap, _)) if gap < self.size.times(0.5) => {}
                _ => loose.push(cluster),
            }
        }
        loose
    }
}

/// Small marks that lie close together.
struct Cluster {
    whole: Mark,
    parts: Vec<Mark>,
}

impl Cluster {
    /// A letter that has fallen to pieces, and not a few specks.
    fn is_letter(&self, size: TypeSize) -> bool {
        let area = self.whole.area;
        (size.times(0.62)..=size.times(LETTER.1)).contains(&area.height()) && !self.is_specks(size)
    }

    /// Most of its ink is in round dots.
    fn is_specks(&self, size: TypeSize) -> bool {
        let dots = self
            .parts
            .iter()
            .filter(|part| is_round(part) && part.area.longer_side() < size.times(0.42));
        2 * dots.map(|dot| dot.pixels).sum::<u32>() > self.whole.pixels
    }

    /// Whether it stands where punctuation, an accent or a piece of a letter would.
    fn belongs(&self, phrase: &Phrase, neighbour: Area, above_stop: bool) -> bool {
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
        if is_quote || (!is_round(&self.whole) && area.longer_side() >= size.times(0.25)) {
            return top > 0.0 && foot < 1.1;
        }
        let is_stop =
            (-0.3..0.13).contains(&foot) && top > 0.05 && area.longer_side() >= size.times(0.13);
        let is_colon = above_stop && (0.25..0.7).contains(&foot);
        let is_crumb = gap <= size.times(0.25) && top > 0.0 && foot < 0.95;
        is_crumb || ((is_stop || is_colon) && (follows || gap < size.times(0.5)))
    }

    /// The phrase that it makes on its own, if it is a dash, a ditto mark or the like.
    fn sign(&self, size: TypeSize) -> Option<Phrase> {
        let area = self.whole.area;
        let ticks = self.parts.iter().filter(|part| {
            part.area.height() >= size.times(0.22)
                && 4 * part.area.height() >= 5 * part.area.width()
        });
        let is_ditto = ticks.count() >= 2
            || (self.parts.len() == 1
                && area.shorter_side() >= size.times(0.3)
                && area.longer_side() >= size.times(0.42)
                && self.whole.fill() > 0.55);
        // A dash is one stroke of even thickness, where specks that touch are lumpy.
        let is_dash = self
            .parts
            .iter()
            .all(|part| part.is_dash(size) || part.area.height() <= size.times(0.15))
            && self.whole.is_dash(size)
            && area.width() >= size.times(0.36).max(area.height() * 11 / 5)
            && self.whole.fill() > 0.45;
        let top = if is_dash {
            area.y.middle() - size.times(0.55)
        } else if is_ditto && area.height() <= size.times(LETTER.1) {
            area.y.start
        } else {
            return None;
        };
        Some(Phrase {
            area,
            body: Span::new(top, top + size.times(1.0)),
            letters: Vec::new(),
            small: vec![area],
        })
    }
}

fn is_round(mark: &Mark) -> bool {
    2 * mark.area.longer_side() <= 3 * mark.area.shorter_side() + 1 && mark.fill() > 0.6
}

/// Drops the phrases without a single firm letter, if there are enough of them to be the back of the sheet.
fn drop_show_through(phrases: &mut Vec<Phrase>, letters: &[Mark], tone: Tone, size: TypeSize) {
    const FEWEST_GHOSTS: usize = 6;
    let mut faint: Vec<Area> = letters
        .iter()
        .filter(|mark| !tone.is_firm(mark.darkest))
        .map(|mark| mark.area)
        .collect();
    faint.sort_unstable();
    let is_ghost = |phrase: &Phrase| {
        phrase
            .letters
            .iter()
            .all(|letter| faint.binary_search(letter).is_ok())
    };
    if phrases.iter().filter(|phrase| is_ghost(phrase)).count() >= FEWEST_GHOSTS {
        phrases.retain(|phrase| !is_ghost(phrase));
    }
}
