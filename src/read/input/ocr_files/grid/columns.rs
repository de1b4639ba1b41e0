//! Finds a table's columns: fixed ones at its sides, and between them a body that holds sentences
//! or values.

use std::ops::Range;

use super::lines::{WordGroup, WordLine};
use crate::domain::statistics::median;

/// Lengths are in characters. Words that start within this distance of each other are aligned.
const ALIGNED: f32 = 0.8;
/// A column's edge lies this far before its text.
const MARGIN: f32 = 0.4;
/// Labels start within this distance of each other, also where they are set flush right.
const LABEL_DRIFT: f32 = 2.5;
/// A value is centred in its cell if it is off by no more than this.
const CENTRED: f32 = 1.6;
/// The share of the labelled lines that may cross a fixed edge, by an engine's mistakes.
const CROSSING: f32 = 0.1;
/// A phrase that is this many columns wide is two lists that nearly touch.
const GLUED: f32 = 1.3;
const FEWEST_LABELS: usize = 2;
/// Of a page's lines, at least this share is labelled if it is a table.
const LEAST_LABELLED: f32 = 0.15;
const MOST_LEADING_COLUMNS: usize = 2;
/// The columns before the body hold a label and a name, and are no wider than this together.
const WIDEST_LEAD: f32 = 20.0;
const MOST_VALUE_COLUMNS: usize = 50;

pub struct Columns {
    pitch: f32,
    /// From the table's left side to the start of the body.
    pub leading: Vec<f32>,
    pub body: Range<f32>,
    /// Past the body's end if there is a trailing column.
    pub right: f32,
    /// The edges of the value columns, or none.
    pub values: Vec<f32>,
}

impl Columns {
    pub fn find(lines: &[WordLine], pitch: f32) -> Option<Self> {
        let start = |line: &WordLine| line.0[0].left();
        let candidates = lines.iter().filter(|line| line.opens_with_label());
        let mut starts: Vec<f32> = candidates.clone().map(start).collect();
        starts.sort_by(f32::total_cmp);
        // Lines of values also open with a short word, but farther to the right.
        let label_start = *starts.get(starts.len() / 4)?;
        let labelled: Vec<_> = candidates
            .filter(|line| (start(line) - label_start).abs() <= LABEL_DRIFT * pitch)
            .collect();
        if labelled.len() < FEWEST_LABELS
            || (labelled.len() as f32) < LEAST_LABELLED * lines.len() as f32
        {
            return None;
        }
        let left = (label_start - (LABEL_DRIFT + MARGIN) * pitch).max(0.0);
        let rights = lines
            .iter()
            .flat_map(WordLine::words)
            .map(|word| word.rect.right());
        let right = rights.max()? as f32 + MARGIN * pitch;

        let openings = labelled
            .iter()
            .flat_map(|line| line.0.iter().skip(1).take(MOST_LEADING_COLUMNS))
            .map(WordGroup::left)
            .filter(|start| start - label_start <= WIDEST_LEAD * pitch);
        let mut leading = vec![left];
        leading.extend(
            fixed_edges(openings, labelled.len().div_ceil(2), &labelled, pitch)
                .take(MOST_LEADING_COLUMNS),
        );
        let body_start = *leading.last().filter(|_| leading.len() > 1)?;

        let after_one_sentence = labelled.iter().filter_map(|line| {
            let in_body: Vec<_> = line
                .0
                .iter()
                .filter(|phrase| phrase.left() > body_start)
                .collect();
            (in_body.len() == 2).then(|| in_body[1].left())
        });
        let trailing = fixed_edges(after_one_sentence, FEWEST_LABELS, &labelled, pitch).last();
        let mut columns = Self {
            pitch,
            leading,
            body: body_start..trailing.unwrap_or(right),
            right,
            values: Vec::new(),
        };
        columns.find_values(lines);
        Some(columns)
    }

    /// Whether the phrase stands in the body, and does not start at its left side.
    pub fn is_value(&self, phrase: &WordGroup) -> bool {
        phrase.left() > self.body.start + (MARGIN + ALIGNED) * self.pitch
            && phrase.left() < self.body.end
    }

    /// Empty if there are no value columns.
    pub fn value_area(&self) -> Range<f32> {
        self.values.first().map_or(self.body.end, |&first| first)..self.body.end
    }

    /// The lines with the most values have one in each column.
    fn find_values(&mut self, lines: &[WordLine]) {
        let centres = |line: &WordLine| {
            line.0
                .iter()
                .filter(|phrase| self.is_value(phrase))
                .map(WordGroup::centre)
                .collect()
        };
        let all: Vec<Vec<f32>> = lines.iter().map(centres).collect();
        let Some(count) = all
            .iter()
            .map(Vec::len)
            .max()
            .filter(|count| (2..=MOST_VALUE_COLUMNS).contains(count))
        else {
            return;
        };
        let full = all.iter().filter(|centres| centres.len() == count);
        let centres: Vec<f32> = (0..count)
            .filter_map(|column| median(full.clone().map(|centres| centres[column])))
            .collect();
        let mut edges: Vec<f32> = centres
            .windows(2)
            .map(|pair| pair[0].midpoint(pair[1]))
            .collect();
        let (first, last) = (
            2.0 * centres[0] - edges[0],
            2.0 * centres[count - 1] - edges[count - 2],
        );
        let fills_body = first - self.body.start < edges[0] - centres[0];
        edges.insert(0, if fills_body { self.body.start } else { first });
        if self.body.end == self.right {
            self.right = self.right.max(last);
            self.body.end = self.right;
        }
        edges.push(last.min(self.body.end));
        self.values = edges;
    }

    /// The value columns that each phrase spans, if between them they are centred over all.
    pub fn spans(&self, phrases: &[WordGroup]) -> Option<Vec<Range<usize>>> {
        let (mut spans, mut start) = (Vec::new(), 0);
        for phrase in phrases {
            let error = |end: usize| {
                (self.values[start].midpoint(self.values[end]) - phrase.centre()).abs()
            };
            let end = (start + 1..self.values.len()).min_by(|&a, &b| error(a).total_cmp(&error(b)));
            let end = end.filter(|&end| error(end) <= CENTRED * self.pitch)?;
            if phrase.rect().width as f32 > GLUED * (self.values[start + 1] - self.values[start]) {
                return None;
            }
            spans.push(start..end);
            start = end;
        }
        (start + 1 == self.values.len()).then_some(spans)
    }
}

/// The edges before which enough of these starts line up, and which the lines do not cross.
fn fixed_edges(
    starts: impl Iterator<Item = f32>,
    enough: usize,
    lines: &[&WordLine],
    pitch: f32,
) -> impl Iterator<Item = f32> {
    let mut starts: Vec<f32> = starts.collect();
    starts.sort_by(f32::total_cmp);
    let (mut edges, mut rest) = (Vec::new(), &starts[..]);
    while let [first, ..] = rest {
        let aligned = rest.partition_point(|&start| start <= first + ALIGNED * pitch);
        if aligned >= enough && edges.len() < MOST_VALUE_COLUMNS {
            edges.push(first - MARGIN * pitch);
        }
        rest = &rest[if aligned >= enough { aligned } else { 1 }..];
    }
    edges.into_iter().filter(move |&edge| {
        let crosses = |line: &&&WordLine| {
            line.words()
                .any(|word| (word.rect.x as f32..word.rect.right() as f32).contains(&edge))
        };
        lines.iter().filter(crosses).count() as f32 <= CROSSING * lines.len() as f32
    })
}
