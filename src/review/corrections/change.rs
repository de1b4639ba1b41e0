//! The kinds of change, and what each depends on.

use super::position::{SlotPosition, no_such_place};
use super::text::{same, tidy};
use super::values::write_values;
use super::{Correction, Refusal, Slot};
use crate::domain::regulation::{
    DecisionKind, Line, Message, Part, Procedure, Reading, Regulation, SheetStatus, Step,
    named_enum,
};

named_enum! {
    #[derive(clap::ValueEnum)]
    pub enum Change {
        /// The cell says TEXT; without TEXT it is empty
        Text,
        /// The cell stays as printed, and the typist meant TEXT
        Misprint,
        /// The cell is right as it stands
        Confirm,
        /// All values of a line, such as "4 | 5L | < | -"; "<" continues the cell at its left
        Values,
        /// A step after this one, or the first step; TEXT is its label and its sentence
        AddStep,
        RemoveStep,
        /// The step is struck out on the sheet
        Strike,
        Unstrike,
        /// A line, or a tier of the header, which takes the place named by --cell
        AddLine,
        RemoveLine,
        /// A column for the track TEXT, which takes the place named by --cell
        AddColumn,
        RemoveColumn,
        /// The procedure continues the one before it
        Join,
        /// A new procedure starts at this step
        Split,
        /// An empty procedure with the title TEXT, after this one or at the end
        AddProcedure,
        RemoveProcedure,
        /// The values of a scrambled sheet now stand in their columns
        Unscramble,
        /// The whole sheet was compared with its source
        Proofread,
        /// A second person has proofread the sheet too
        Validated,
        /// The sheet needs an expert; TEXT is the question
        Question,
        /// Takes the sheet's status away
        NotProofread,
        /// These crops of the carpet were read right
        #[value(hide = true)]
        Checked,
    }
}

pub fn describe_line(line: &Line, columns: u16) -> String {
    match &line.values[..] {
        [] => line.text.text.clone(),
        values => format!("{} [{}]", line.text.text, write_values(values, columns)),
    }
}

pub fn describe_step(step: &Step, columns: u16) -> String {
    let text = |reading: &Reading| reading.text.clone();
    let cells = (std::iter::once(&step.label).chain(&step.actor).map(text))
        .chain(step.lines.iter().map(|line| describe_line(line, columns)))
        .chain(step.partners.iter().map(text));
    cells.collect::<Vec<_>>().join(" ")
}

/// The last step's label and sentence, or else the title.
fn ending(procedure: &Procedure) -> String {
    let cells = match procedure.steps.last() {
        Some(step) => [Some(&step.label), step.lines.first().map(|line| &line.text)],
        None => [procedure.title.as_ref(), None],
    };
    let texts: Vec<_> = cells
        .into_iter()
        .flatten()
        .map(|cell| cell.text.as_str())
        .collect();
    texts.join(" ")
}

impl Change {
    pub(super) fn kind(self) -> DecisionKind {
        match self {
            Self::Text => DecisionKind::Value,
            Self::Misprint | Self::Confirm => DecisionKind::AsPrinted,
            _ if self == Self::Checked || self.status().is_some() => DecisionKind::Proofreading,
            _ => DecisionKind::Structure,
        }
    }

    /// The status that it gives a sheet.
    pub fn status(self) -> Option<SheetStatus> {
        match self {
            Self::Proofread => Some(SheetStatus::Proofread),
            Self::Validated => Some(SheetStatus::Validated),
            Self::Question => Some(SheetStatus::Question),
            Self::NotProofread => Some(SheetStatus::NotProofread),
            _ => None,
        }
    }

    /// Whether what it leaves behind is text for the sheet, and not an id.
    pub(super) fn writes_text(self) -> bool {
        self != Self::Split && self.kind() != DecisionKind::Proofreading
    }

    pub(super) fn depends_on_a_count(self) -> bool {
        matches!(self, Self::AddLine | Self::AddColumn | Self::RemoveColumn)
    }

    /// What stands at a place, as far as this change replaces it or depends on it.
    pub(super) fn subject(
        self,
        at: SlotPosition,
        regulation: &Regulation,
    ) -> Result<String, Refusal> {
        let procedure = at.procedure(regulation);
        let columns = procedure.map_or(1, |procedure| procedure.columns);
        let line = || at.lines(regulation)?.get(at.slot.line()?);
        let subject = match self {
            Self::Text | Self::Misprint | Self::Confirm => Some(at.text(regulation)),
            Self::Values => Some(write_values(
                line().map_or(&[], |line| &line.values),
                columns,
            )),
            Self::RemoveStep => at.step(regulation).map(|step| describe_step(step, columns)),
            Self::RemoveLine => line().map(|line| describe_line(line, columns)),
            Self::AddLine => at
                .lines(regulation)
                .map(|lines| format!("{} lines", lines.len())),
            Self::AddColumn | Self::RemoveColumn => Some(format!("{columns} columns")),
            Self::RemoveProcedure => procedure.map(ending),
            Self::Join => {
                let earlier = at.procedure.and_then(|index| index.checked_sub(1));
                let earlier = earlier.and_then(|index| regulation.procedures.get(index));
                Some(earlier.map(ending).unwrap_or_default())
            }
            _ => Some(String::new()),
        };
        subject
            .map(|subject| tidy(&subject))
            .ok_or_else(no_such_place)
    }

    /// The part of a place that this change is about.
    pub(super) fn narrowed(self, at: SlotPosition, regulation: &Regulation) -> SlotPosition {
        let whole = SlotPosition {
            slot: Slot::Whole,
            ..at
        };
        match self {
            Self::Text | Self::Misprint | Self::Confirm => at,
            Self::Values | Self::AddLine | Self::RemoveLine => {
                let line = at.slot.line().unwrap_or(0);
                SlotPosition {
                    slot: Slot::Cell(Part::Text { line }),
                    ..at
                }
            }
            Self::AddColumn | Self::RemoveColumn => SlotPosition {
                step: None,
                slot: at.slot.in_line(0),
                ..at
            },
            Self::AddStep | Self::RemoveStep | Self::Strike | Self::Unstrike | Self::Split => whole,
            // The first step shows later whether the two are read as one.
            Self::Join => {
                let first = at.procedure(regulation).filter(|p| !p.steps.is_empty());
                SlotPosition {
                    step: first.map(|_| 0),
                    ..whole
                }
            }
            Self::Checked => SlotPosition::default(),
            Self::AddProcedure
            | Self::RemoveProcedure
            | Self::Unscramble
            | Self::Proofread
            | Self::Validated
            | Self::Question
            | Self::NotProofread => SlotPosition {
                step: None,
                ..whole
            },
        }
    }

    pub fn name(self) -> Message {
        let (en, nl) = match self {
            Self::Text => ("corrected", "verbeterd"),
            Self::Misprint => ("misprint", "tikfout"),
            Self::Confirm => ("confirmed", "bevestigd"),
            Self::Values => ("values rearranged", "waarden herschikt"),
            Self::AddStep => ("step added", "handeling toegevoegd"),
            Self::RemoveStep => ("step removed", "handeling verwijderd"),
            Self::Strike => ("struck out", "doorgehaald"),
            Self::Unstrike => ("not struck out", "niet doorgehaald"),
            Self::AddLine => ("line added", "regel toegevoegd"),
            Self::RemoveLine => ("line removed", "regel verwijderd"),
            Self::AddColumn => ("column added", "kolom toegevoegd"),
            Self::RemoveColumn => ("column removed", "kolom verwijderd"),
            Self::Join => ("sheets joined", "bladen samengevoegd"),
            Self::Split => ("sheet split", "blad gesplitst"),
            Self::AddProcedure => ("sheet added", "blad toegevoegd"),
            Self::RemoveProcedure => ("sheet removed", "blad verwijderd"),
            Self::Unscramble => ("columns in order", "kolommen op orde"),
            Self::Checked => ("readings confirmed", "lezingen bevestigd"),
            Self::Proofread | Self::Validated | Self::Question | Self::NotProofread => {
                return self.status().unwrap_or_default().name();
            }
        };
        Message::new(en, nl)
    }
}

impl Correction {
    /// Whether the regulation is already as this correction would leave it.
    pub(super) fn is_so(&self, at: SlotPosition, regulation: &Regulation) -> bool {
        let Some(now) = self.change.subject(at, regulation).ok() else {
            return false;
        };
        let count = |subject: &str| subject.split(' ').next()?.parse::<i64>().ok();
        let growth = count(&now)
            .zip(count(&self.before))
            .and_then(|(a, b)| a.checked_sub(b));
        let procedure = at.procedure(regulation);
        match self.change {
            Change::Text | Change::Misprint | Change::Values => same(&now, &self.after),
            Change::AddStep => {
                let next = procedure.and_then(|p| p.steps.get(at.step.map_or(0, |step| step + 1)));
                next.is_some_and(|step| self.after.split(' ').next() == Some(&step.label.text))
            }
            Change::Strike | Change::Unstrike => (at.step(regulation))
                .is_some_and(|step| step.withdrawn == (self.change == Change::Strike)),
            Change::AddLine | Change::AddColumn => growth == Some(1),
            Change::RemoveColumn => growth == Some(-1),
            Change::Join => at.step.is_some_and(|step| step > 0),
            Change::Unscramble => procedure.is_some_and(|procedure| !procedure.scrambled),
            _ => false,
        }
    }
}
