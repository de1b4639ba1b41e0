//! One sheet of paper: a page of a scan, or the part of a transcript that was typed from one.

use std::ops::RangeInclusive;

use crate::domain::origin::Origin;
use crate::domain::regulation::{Message, Movement, Reading, SheetMark};
use crate::interpret::grammar::{self, fold, plain};
use crate::interpret::prose::passages::without_marks;
use crate::interpret::tables::classify::{RowKind, StepStart};
use crate::interpret::tables::gather::readings_of;
use crate::interpret::tables::labels;

/// How different two readings of one name or text may be.
pub const SAME_TEXT: f64 = 0.15;

#[derive(Default)]
pub struct Leaf {
    pub rows: Vec<RowKind>,
    pub origin: Option<Origin>,
    pub station: Option<Reading>,
    pub post: Option<String>,
    pub title: Option<String>,
    pub movement: Option<Movement>,
    pub marks: Vec<SheetMark>,
    /// Absent where it has no numbered steps.
    pub count: Option<StepCount>,
    /// The words of its table that have a digit, without the labels.
    pub figures: Vec<String>,
    /// The other words of its table.
    pub words: Vec<String>,
    /// It does not go on from the leaf before it, whatever it looks like.
    pub stands_apart: bool,
}

/// The numbers of a leaf's steps. A step whose label is lost widens the range at its end.
pub struct StepCount {
    pub first: RangeInclusive<u32>,
    pub last: RangeInclusive<u32>,
}

impl StepCount {
    /// Goes by labels that count up, so that one misread label at either end does not matter.
    fn of(labels: &[&str]) -> Option<Self> {
        let numbers = Vec::from_iter(labels.iter().filter_map(|it| labels::number(it)));
        let counts_up = |&at: &usize| numbers[at].checked_add(1) == Some(numbers[at + 1]);
        let mut pairs = (0..numbers.len().checked_sub(1)?).filter(counts_up);
        let (first, last) = match (pairs.clone().next(), pairs.next_back()) {
            (Some(from), Some(to)) => {
                let behind = numbers[to..].chunk_by(|a, b| a == b).count() - 1;
                (
                    numbers[from].saturating_sub(from as u32),
                    numbers[to].saturating_add(behind as u32),
                )
            }
            _ if numbers.len() == 1 => (numbers[0], numbers[0]),
            _ => return None,
        };
        let is_lost =
            |label: &&&str| labels::number(label).is_none() && labels::letter(label).is_none();
        let before = labels.iter().take_while(is_lost).count() as u32;
        let after = labels.iter().rev().take_while(is_lost).count() as u32;
        Some(Self {
            first: first.saturating_sub(before)..=first,
            last: last..=last.saturating_add(after),
        })
    }

    /// Whether its steps go on from another sheet.
    pub fn is_continuation(&self) -> bool {
        *self.first.start() > 1
    }

    /// How many steps are missing between these and the next; negative where they overlap.
    pub fn gap_to(&self, next: &Self) -> i64 {
        let least = i64::from(*next.first.start()) - i64::from(*self.last.end()) - 1;
        let most = i64::from(*next.first.end()) - i64::from(*self.last.start()) - 1;
        0.clamp(least, most)
    }
}

impl Leaf {
    fn of(rows: Vec<RowKind>) -> Self {
        let mut leaf = Self::default();
        let mut has_step = false;
        for row in &rows {
            leaf.origin = leaf.origin.or_else(|| origin_of(row));
            match row {
                RowKind::Station(name) if !has_step => leaf.station = Some(name.clone()),
                RowKind::Post(post) if !has_step => leaf.post = Some(fold(&post.text)),
                RowKind::Foot(mark) => leaf.marks.push(mark.clone()),
                RowKind::Free(line) if !has_step => {
                    if let Some(movement) = title_of(row) {
                        leaf.movement = Some(movement);
                        leaf.title = line.first().map(|it| plain(&it.text));
                    }
                }
                RowKind::Step(start) => {
                    has_step = true;
                    leaf.add_words(
                        start
                            .actor
                            .iter()
                            .cloned()
                            .chain(start.body.clone().into_readings()),
                    );
                }
                RowKind::Header(_) | RowKind::Body(_) => leaf.add_words(readings_of(row.clone())),
                _ => {}
            }
        }
        leaf.rows = rows;
        let labels = leaf.rows.iter().filter_map(|row| match row {
            RowKind::Step(start) => Some(start.label.text.as_str()),
            // A step whose sentence is lost still has its label in the first column.
            RowKind::Body(body) if body.text.is_none() => {
                let first = body.values.first().filter(|it| it.slot == 0)?;
                labels::number(first.text()).map(|_| first.text())
            }
            _ => None,
        });
        let labels: Vec<&str> = labels.collect();
        leaf.count = StepCount::of(&labels).filter(|_| has_step);
        let opens = leaf.movement.is_some() && labels.first() == Some(&"1");
        if let Some(count) = leaf.count.as_mut().filter(|_| opens) {
            count.first = 1..=1;
        }
        leaf
    }

    fn add_words(&mut self, readings: impl IntoIterator<Item = Reading>) {
        for reading in readings {
            let text = plain(&reading.text);
            let words = text.split(|c: char| !c.is_alphanumeric() && c != '°');
            for word in words.filter(|word| !word.is_empty()) {
                match word.contains(|c: char| c.is_ascii_digit()) {
                    true => self.figures.push(word.to_owned()),
                    false => self.words.push(fold(word)),
                }
            }
        }
    }

    pub fn steps(&self) -> impl DoubleEndedIterator<Item = &StepStart> {
        self.rows.iter().filter_map(|row| match row {
            RowKind::Step(start) => Some(&**start),
            _ => None,
        })
    }

    pub fn has_steps(&self) -> bool {
        self.steps().next().is_some()
    }

    /// Where the label of its last step stands.
    pub fn end(&self) -> Option<Origin> {
        self.steps().next_back()?.label.origin()
    }

    pub fn first_step(&self) -> Option<u32> {
        Some((*self.count.as_ref()?.first.start()).max(1))
    }

    pub fn is_scanned(&self) -> bool {
        matches!(self.origin, Some(Origin::Scan { .. }))
    }

    pub fn is_continuation(&self) -> bool {
        self.count.as_ref().is_some_and(StepCount::is_continuation)
    }

    /// See [`StepCount::gap_to`]. Nothing, unless the next is a continuation.
    pub fn gap_to(&self, next: &Self) -> Option<i64> {
        let next = next.count.as_ref().filter(|it| it.is_continuation())?;
        Some(self.count.as_ref()?.gap_to(next))
    }

    /// Whether the steps of the next go on from its own, without a gap.
    pub fn leads_to(&self, next: &Self) -> bool {
        self.gap_to(next) == Some(0)
    }

    /// Whether the right half of a fold-out follows its foot. That may have had a number of its own.
    pub fn has_right_half(&self) -> bool {
        let mut rest = (self.rows.iter()).skip_while(|row| !matches!(row, RowKind::Foot(_)));
        rest.any(|row| matches!(row, RowKind::Body(_)))
    }

    /// As it is printed, such as `10a`.
    pub fn sheet_number(&self) -> Option<&str> {
        self.marks.iter().rev().find_map(|it| it.number.as_deref())
    }

    /// Whether both are about the same movement at the same post. Nothing, if they do not say.
    pub fn has_head_of(&self, other: &Self) -> Option<bool> {
        if (self.post.as_ref().zip(other.post.as_ref())).is_some_and(|(a, b)| a != b) {
            return Some(false);
        }
        let (own, other) = self.movement.as_ref().zip(other.movement.as_ref())?;
        let agree = |a: &[_], b: &[_]| a == b || a.is_empty() || b.is_empty();
        Some(
            own.kind == other.kind
                && grammar::distance(&own.place, &other.place) <= SAME_TEXT
                && agree(&own.tracks, &other.tracks)
                && agree(&own.via, &other.via),
        )
    }

    /// Where it stands in the source, for people.
    pub fn place(&self) -> Message {
        let at = self.origin.map(page_or_line).unwrap_or_default();
        match self.is_scanned() {
            true => Message::new(format!("on page {at}"), format!("op pagina {at}")),
            false => Message::new(format!("at line {at}"), format!("bij regel {at}")),
        }
    }
}

pub fn page_or_line(origin: Origin) -> u32 {
    match origin {
        Origin::Scan { page, .. } => page.0,
        Origin::Transcript { line, .. } => line.0,
    }
}

fn origin_of(row: &RowKind) -> Option<Origin> {
    readings_of(row.clone()).iter().find_map(Reading::origin)
}

fn title_of(row: &RowKind) -> Option<Movement> {
    match row {
        RowKind::Free(line) => grammar::movement(without_marks(&line.first()?.text)),
        _ => None,
    }
}

pub fn cut(rows: Vec<RowKind>) -> Vec<Leaf> {
    let mut starts = vec![false; rows.len()];
    let mut before: Option<Origin> = None;
    // In a transcript with double spacing, one blank line parts nothing.
    let lines = Vec::from_iter(rows.iter().filter_map(origin_of).map(page_or_line));
    let steps = lines.windows(2).map(|pair| pair[0].abs_diff(pair[1]));
    let spacing = steps.filter(|&step| step > 0).min().unwrap_or(1);
    // Of the leaf so far.
    let (mut label, mut has_text): (Option<&str>, _) = (None, false);
    for (at, row) in rows.iter().enumerate() {
        let origin = origin_of(row);
        let distance =
            (before.zip(origin)).map_or(0, |(a, b)| page_or_line(a).abs_diff(page_or_line(b)));
        let is_scanned = matches!(origin, Some(Origin::Scan { .. }));
        let after_foot = at > 0 && matches!(rows[at - 1], RowKind::Foot(_));
        let opens = match row {
            _ if is_scanned && distance > 0 => true,
            RowKind::Station(_) => label.is_some() || (has_text && !is_scanned),
            _ if is_scanned => false,
            RowKind::Foot(_) => false,
            _ if after_foot => label.is_some() || has_text,
            RowKind::Post(_) => label.is_some(),
            RowKind::Free(_) => label.is_some() && title_of(row).is_some(),
            RowKind::Header(_) => distance > spacing && label.is_some() && has_steps(&rows[at..]),
            RowKind::Step(_) => {
                distance > spacing && label.is_some_and(|label| breaks_off(label, &rows[at..]))
            }
            _ => false,
        };
        if opens && !is_right_half(&rows[at..], origin) {
            (starts[at], label, has_text) = (true, None, false);
        }
        match row {
            RowKind::Step(start) => label = Some(&start.label.text),
            RowKind::Free(_) | RowKind::Unread(_) => has_text |= title_of(row).is_none(),
            _ => {}
        }
        before = origin.or(before);
    }
    let mut leaves: Vec<Vec<RowKind>> = Vec::new();
    for (row, starts) in rows.into_iter().zip(starts) {
        match leaves.last_mut().filter(|_| !starts) {
            Some(leaf) => leaf.push(row),
            None => leaves.push(vec![row]),
        }
    }
    leaves.into_iter().map(Leaf::of).collect()
}

/// Whether a step comes before the table ends.
fn has_steps(rows: &[RowKind]) -> bool {
    let is_in_table = |row: &&RowKind| matches!(row, RowKind::Header(_) | RowKind::Body(_));
    matches!(
        rows.iter().find(|row| !is_in_table(row)),
        Some(RowKind::Step(_))
    )
}

/// Whether the table that these rows start counts on its own, and not on from `label`.
fn breaks_off(label: &str, rows: &[RowKind]) -> bool {
    let table = rows.iter().map_while(|row| match row {
        RowKind::Step(start) => Some(Some(start.label.text.as_str())),
        RowKind::Header(_) | RowKind::Body(_) => Some(None),
        _ => None,
    });
    let mut next = table.flatten();
    next.next().zip(next.next()).is_some_and(|(first, second)| {
        labels::number(label).and(labels::number(first)).is_some()
            && !labels::follows(label, first)
            && labels::follows(first, second)
    })
}

/// Rows of values without a step stay with the steps before them.
fn is_right_half(rows: &[RowKind], start: Option<Origin>) -> bool {
    let page = start.and_then(Origin::page);
    let mut has_values = false;
    for row in rows {
        match row {
            _ if page.is_some() && origin_of(row).and_then(Origin::page) != page => break,
            RowKind::Step(_) => return false,
            RowKind::Station(_) | RowKind::Foot(_) => break,
            RowKind::Free(_) if title_of(row).is_some() => break,
            RowKind::Body(body) => has_values |= body.values.len() > 1,
            _ => {}
        }
    }
    has_values
}
