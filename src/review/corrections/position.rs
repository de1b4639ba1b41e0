//! A place in a regulation by its indices, which outlive changes of labels and ids.

use super::{Address, FootField, Refusal, Slot};
use crate::domain::regulation::{CellRef, Line, Part, Procedure, Reading, Regulation, Step};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct SlotPosition {
    pub procedure: Option<usize>,
    pub step: Option<usize>,
    pub slot: Slot,
}

pub fn no_such_place() -> Refusal {
    refusal!(
        "the sheet has no such place",
        "het blad heeft die plaats niet"
    )
}

impl SlotPosition {
    pub fn of(address: &Address, regulation: &Regulation) -> Result<Self, Refusal> {
        let mut position = Self {
            slot: address.slot,
            ..Self::default()
        };
        if let Some(id) = &address.procedure {
            let index = regulation.procedures.iter().position(|p| p.id == *id);
            position.procedure = Some(index.ok_or_else(|| {
                refusal!(
                    "there is no procedure \"{id}\"",
                    "er is geen procedure \"{id}\""
                )
            })?);
        }
        if let Some(id) = &address.step {
            let steps = position
                .procedure(regulation)
                .map(|procedure| &procedure.steps);
            let index = steps.and_then(|steps| steps.iter().position(|step| step.id == *id));
            position.step = Some(index.ok_or_else(|| {
                refusal!("there is no step \"{id}\"", "er is geen handeling \"{id}\"")
            })?);
        }
        Ok(position)
    }

    pub fn procedure(self, regulation: &Regulation) -> Option<&Procedure> {
        regulation.procedures.get(self.procedure?)
    }

    pub fn procedure_mut(self, regulation: &mut Regulation) -> Option<&mut Procedure> {
        regulation.procedures.get_mut(self.procedure?)
    }

    pub fn step(self, regulation: &Regulation) -> Option<&Step> {
        self.procedure(regulation)?.steps.get(self.step?)
    }

    pub fn step_mut(self, regulation: &mut Regulation) -> Option<&mut Step> {
        self.procedure_mut(regulation)?.steps.get_mut(self.step?)
    }

    /// The lines of the step or, without a step, the tiers of the header.
    pub fn lines(self, regulation: &Regulation) -> Option<&Vec<Line>> {
        match self.step {
            Some(_) => Some(&self.step(regulation)?.lines),
            None => Some(&self.procedure(regulation)?.header),
        }
    }

    pub fn lines_mut(self, regulation: &mut Regulation) -> Option<&mut Vec<Line>> {
        match self.step {
            Some(_) => Some(&mut self.step_mut(regulation)?.lines),
            None => Some(&mut self.procedure_mut(regulation)?.header),
        }
    }

    /// Another cell of the same step or head, whether it exists or not.
    pub fn cell_at(self, regulation: &Regulation, part: Part) -> Option<CellRef> {
        Some(
            self.procedure(regulation)?
                .cell(self.step(regulation), part),
        )
    }

    pub fn cell(self, regulation: &Regulation) -> Option<CellRef> {
        self.cell_at(regulation, self.slot.part()?)
    }

    pub fn reading(self, regulation: &Regulation) -> Option<&Reading> {
        match self.slot {
            Slot::Cell(_) => regulation.reading(&self.cell(regulation)?),
            Slot::Footnote(index) => {
                Some(&self.procedure(regulation)?.footnotes.get(index)?.reading)
            }
            Slot::Heading(index) => self
                .procedure(regulation)?
                .branches
                .get(index)?
                .heading
                .as_ref(),
            Slot::Passage(index, cell) => regulation.passages.get(index)?.readings.get(cell),
            Slot::Whole | Slot::Station | Slot::Foot(..) => None,
        }
    }

    pub fn reading_mut(self, regulation: &mut Regulation) -> Option<&mut Reading> {
        match self.slot {
            Slot::Cell(_) => regulation.reading_mut(&self.cell(regulation)?),
            Slot::Footnote(index) => Some(
                &mut self
                    .procedure_mut(regulation)?
                    .footnotes
                    .get_mut(index)?
                    .reading,
            ),
            Slot::Heading(index) => self
                .procedure_mut(regulation)?
                .branches
                .get_mut(index)?
                .heading
                .as_mut(),
            Slot::Passage(index, cell) => {
                regulation.passages.get_mut(index)?.readings.get_mut(cell)
            }
            Slot::Whole | Slot::Station | Slot::Foot(..) => None,
        }
    }

    /// What the sheet says here: nothing, where a cell has yet to be filled.
    pub fn text(self, regulation: &Regulation) -> String {
        let text = match self.slot {
            Slot::Station => regulation.station.clone(),
            Slot::Foot(index, field) => (self.procedure(regulation))
                .and_then(|procedure| procedure.sheets.get(index))
                .and_then(|sheet| match field {
                    FootField::Number => sheet.number.clone(),
                    FootField::Year => sheet.year.map(|year| year.to_string()),
                    FootField::Amendment => sheet.amendment.map(|number| number.to_string()),
                }),
            _ => self.reading(regulation).map(|reading| reading.text.clone()),
        };
        text.unwrap_or_default()
    }
}
