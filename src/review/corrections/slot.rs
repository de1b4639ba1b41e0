//! Names for everything that can be corrected.

use std::fmt;
use std::str::FromStr;
use std::sync::LazyLock;

use regex::Regex;
use serde::{Deserialize, Serialize};

use crate::domain::regulation::{CellRef, Message, Part, ProcedureId, RouteNo, StepId};

/// A place in the regulation as it is shown.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Address {
    /// Absent for a passage.
    pub procedure: Option<ProcedureId>,
    pub step: Option<StepId>,
    pub slot: Slot,
}

impl From<&CellRef> for Address {
    fn from(cell: &CellRef) -> Self {
        Self {
            procedure: Some(cell.procedure.clone()),
            step: cell.step.clone(),
            slot: Slot::Cell(cell.part),
        }
    }
}

/// A place within a step, a procedure or the document. It counts from 0, and is written from 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(into = "String", try_from = "String")]
pub enum Slot {
    /// The step or the procedure itself.
    #[default]
    Whole,
    /// The station's name.
    Station,
    Cell(Part),
    Footnote(usize),
    /// The heading of a branch.
    Heading(usize),
    Foot(usize, FootField),
    /// A passage, and a cell of it.
    Passage(usize, usize),
}

/// What the foot of a sheet states.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FootField {
    Number,
    Year,
    Amendment,
}

impl Slot {
    pub fn part(self) -> Option<Part> {
        match self {
            Self::Cell(part) => Some(part),
            _ => None,
        }
    }

    pub fn line(self) -> Option<usize> {
        match self.part()? {
            Part::Text { line } | Part::Value { line, .. } => Some(line),
            _ => None,
        }
    }

    pub fn route(self) -> Option<RouteNo> {
        match self.part()? {
            Part::Value { route, .. } => Some(route),
            _ => None,
        }
    }

    /// The same place in another line.
    pub(super) fn in_line(self, line: usize) -> Self {
        match self {
            Self::Cell(Part::Text { .. }) => Self::Cell(Part::Text { line }),
            Self::Cell(Part::Value { route, .. }) => Self::Cell(Part::Value { line, route }),
            other => other,
        }
    }

    /// The same place in another column.
    pub(super) fn in_column(self, route: RouteNo) -> Self {
        match self {
            Self::Cell(Part::Value { line, .. }) => Self::Cell(Part::Value { line, route }),
            other => other,
        }
    }

    /// The English name is the one that files and the shell use.
    pub fn name(self) -> Message {
        let counted = |en: &str, nl: &str, index: usize| {
            let number = index.saturating_add(1);
            Message::new(format!("{en} {number}"), format!("{nl} {number}"))
        };
        let joined = |a: Message, b: Message| Message::new(a.en + " " + &b.en, a.nl + " " + &b.nl);
        match self {
            Self::Whole => Message::default(),
            Self::Station => Message::new("station", "station"),
            Self::Cell(Part::Title) => Message::new("title", "titel"),
            Self::Cell(Part::Post) => Message::new("post", "post"),
            Self::Cell(Part::Label) => Message::new("label", "nummer"),
            Self::Cell(Part::Actor) => Message::new("actor", "wie"),
            Self::Cell(Part::Text { line }) => counted("line", "regel", line),
            Self::Cell(Part::Value { line, route }) => joined(
                counted("line", "regel", line),
                Message::new(format!("column {route}"), format!("kolom {route}")),
            ),
            Self::Cell(Part::Partner { index }) => counted("partner", "medewerking", index),
            Self::Footnote(index) => counted("footnote", "voetnoot", index),
            Self::Heading(index) => counted("heading", "tussenkop", index),
            Self::Foot(index, FootField::Number) => counted("sheet", "bladnummer", index),
            Self::Foot(index, FootField::Year) => counted("year", "jaar", index),
            Self::Foot(index, FootField::Amendment) => {
                counted("amendment", "wijzigingsblad", index)
            }
            Self::Passage(index, cell) => joined(
                counted("passage", "passage", index),
                counted("cell", "cel", cell),
            ),
        }
    }
}

impl fmt::Display for Slot {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.name().en)
    }
}

impl FromStr for Slot {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        parse(&name.to_lowercase()).ok_or_else(|| {
            format!(
                "\"{name}\" names no cell: use station, title, post, label, actor, \"line 1\", \
                 \"line 1 column 2\", \"partner 1\", \"footnote 1\", \"heading 1\", \"sheet 1\", \
                 \"year 1\", \"amendment 1\" or \"passage 1 cell 1\""
            )
        })
    }
}

/// A number that is left out is 1.
fn parse(name: &str) -> Option<Slot> {
    static TERM: LazyLock<Regex> =
        LazyLock::new(|| Regex::new(r"([a-z]+)[ :=-]*([0-9]*)[ ,-]*").expect("a valid pattern"));
    if !TERM.replace_all(name, "").trim().is_empty() {
        return None;
    }
    let terms = TERM.captures_iter(name).map(|term| {
        let (_, [word, digits]) = term.extract();
        let number: u16 = if digits.is_empty() {
            1
        } else {
            digits.parse().ok()?
        };
        Some((word, usize::from(number.checked_sub(1)?)))
    });
    let value = |line, column: usize| {
        let route = RouteNo(u16::try_from(column + 1).ok()?);
        Some(Slot::Cell(Part::Value { line, route }))
    };
    Some(match terms.collect::<Option<Vec<_>>>()?[..] {
        [] => Slot::Whole,
        [("station", 0)] => Slot::Station,
        [("title", 0)] => Slot::Cell(Part::Title),
        [("post", 0)] => Slot::Cell(Part::Post),
        [("label", 0)] => Slot::Cell(Part::Label),
        [("actor", 0)] => Slot::Cell(Part::Actor),
        [("line" | "text", line)] => Slot::Cell(Part::Text { line }),
        [("column", column)] => value(0, column)?,
        [("line", line), ("column", column)] => value(line, column)?,
        [("partner", index)] => Slot::Cell(Part::Partner { index }),
        [("footnote", index)] => Slot::Footnote(index),
        [("heading", index)] => Slot::Heading(index),
        [("sheet", index)] => Slot::Foot(index, FootField::Number),
        [("year", index)] => Slot::Foot(index, FootField::Year),
        [("amendment", index)] => Slot::Foot(index, FootField::Amendment),
        [("passage", index)] => Slot::Passage(index, 0),
        [("passage", index), ("cell", cell)] => Slot::Passage(index, cell),
        _ => return None,
    })
}

impl From<Slot> for String {
    fn from(slot: Slot) -> Self {
        slot.to_string()
    }
}

impl TryFrom<String> for Slot {
    type Error = String;

    fn try_from(name: String) -> Result<Self, String> {
        name.parse()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_are_read_in_their_short_forms_too() {
        for (typed, name) in [
            ("", ""),
            ("Title", "title"),
            ("text", "line 1"),
            ("column3", "line 1 column 3"),
            ("line 2, column 3", "line 2 column 3"),
            ("year", "year 1"),
            ("passage 12", "passage 12 cell 1"),
        ] {
            assert_eq!(typed.parse::<Slot>().unwrap().to_string(), name);
        }
    }

    #[test]
    fn other_names_are_refused() {
        for name in [
            "line 0",
            "column 99999",
            "title 2",
            "3",
            "row 1",
            "line 1.5",
        ] {
            assert!(name.parse::<Slot>().is_err(), "{name}");
        }
    }
}
