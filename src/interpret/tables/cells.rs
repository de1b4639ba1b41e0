//! The cells of a sheet as readings that can be cut and joined.

use std::ops::Range;

use crate::domain::origin::{Alternative, Origin};
use crate::domain::regulation::{Reading, Status};
use crate::domain::sheet::{Cell, Extent};

/// What a column holds. The order is the usual one on a sheet.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum ColumnRole {
    Label,
    Actor,
    Sentence,
    Track,
    Partner,
    Remark,
}

/// A cell that is not empty.
#[derive(Clone, Debug)]
pub struct FilledCell {
    pub reading: Reading,
    /// Its position in its row, from 0.
    pub slot: usize,
    pub extent: Extent,
    /// That of its column, where it stands in a table of steps and fits that role.
    pub role: Option<ColumnRole>,
}

impl FilledCell {
    pub fn of(cell: &Cell, slot: usize) -> Option<Self> {
        let text = cell.text.trim();
        let trimmed = |alternative: &Alternative| Alternative {
            text: alternative.text.trim().to_owned(),
            ..*alternative
        };
        let reading = Reading {
            text: text.to_owned(),
            raw: text.to_owned(),
            origins: cell.origins.clone(),
            confidence: cell.confidence,
            alternatives: cell.alternatives.iter().map(trimmed).collect(),
            glyphs: cell.glyphs.clone(),
            ..Reading::default()
        };
        (!text.is_empty()).then_some(Self {
            reading,
            slot,
            extent: cell.extent,
            role: None,
        })
    }

    pub fn text(&self) -> &str {
        &self.reading.text
    }

    pub fn part(&self, range: Range<usize>) -> Self {
        Self {
            reading: part(&self.reading, range),
            ..*self
        }
    }
}

pub fn is_scanned(reading: &Reading) -> bool {
    matches!(reading.origin(), Some(Origin::Scan { .. }))
}

/// A stretch of a reading, with the alternatives that differ only there.
pub fn part(reading: &Reading, range: Range<usize>) -> Reading {
    let text = &reading.text;
    let (before, after) = (text.get(..range.start), text.get(range.end..));
    let within = |other: &str| {
        let middle = other.strip_prefix(before?)?.strip_suffix(after?)?;
        Some(middle.trim().to_owned())
    };
    let alternatives = reading.alternatives.iter().filter_map(|alternative| {
        Some(Alternative {
            text: within(&alternative.text)?,
            confidence: alternative.confidence,
        })
    });
    let own = text.get(range).unwrap_or_default().trim().to_owned();
    Reading {
        raw: own.clone(),
        text: own,
        alternatives: alternatives.collect(),
        ..reading.clone()
    }
}

/// Two readings as the lines of one.
pub fn joined(first: &Reading, second: &Reading) -> Reading {
    let both = |a: &str, b: &str| format!("{a}\n{b}");
    let with = |alternative: &Alternative, text| Alternative {
        text,
        confidence: alternative.confidence,
    };
    let of_first = first
        .alternatives
        .iter()
        .map(|a| with(a, both(&a.text, &second.text)));
    let of_second = second
        .alternatives
        .iter()
        .map(|a| with(a, both(&first.text, &a.text)));
    let mut origins = first.origins.clone();
    origins.extend(
        second
            .origins
            .iter()
            .filter(|origin| !first.origins.contains(origin)),
    );
    Reading {
        text: both(&first.text, &second.text),
        raw: both(&first.raw, &second.raw),
        status: first.status.max(second.status),
        intended: None,
        origins,
        confidence: first.confidence.min(second.confidence),
        alternatives: of_first.chain(of_second).collect(),
        glyphs: [&first.glyphs[..], &second.glyphs].concat(),
    }
}

/// The reading with another text; the raw reading stays.
pub fn repaired(reading: &Reading, text: String) -> Reading {
    Reading {
        text,
        status: Status::Repaired,
        ..reading.clone()
    }
}
