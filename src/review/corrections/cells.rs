//! Changes to the text of a cell, and to a row of values.

use super::position::{SlotPosition, no_such_place};
use super::replay::Replay;
use super::text::{carried, locate, same, with_breaks_of};
use super::values::{read_values, typed_value};
use super::{FootField, Refusal, Slot};
use crate::domain::regulation::{
    CellRef, Footnote, Line, Part, Reading, SheetMark, Status, Style, Value,
};

pub fn typed(text: &str) -> Reading {
    Reading::added(text, Status::Corrected)
}

pub fn typed_line(text: &str) -> Line {
    Line {
        text: typed(text),
        values: Vec::new(),
    }
}

fn retype(reading: &mut Reading, text: &str) {
    reading.text = text.to_owned();
    reading.intended = None;
    reading.status = Status::Corrected;
}

/// The item at `index`, which is added if it is the next one.
fn existing_or_next<T>(items: &mut Vec<T>, index: usize, new: impl Fn() -> T) -> Option<&mut T> {
    if index == items.len() {
        items.push(new());
    }
    items.get_mut(index)
}

/// Gives each new value the origin of the old one with its text, or else of the one in its column.
fn inherit(values: &mut [Value], mut old: Vec<Value>) {
    for moved in [true, false] {
        for value in values
            .iter_mut()
            .filter(|value| value.reading.origins.is_empty())
        {
            let same_text = |old: &Value| same(&old.reading.text, &value.reading.text);
            let nearest = (old.iter().enumerate())
                .filter(|(_, old)| {
                    if moved {
                        same_text(old)
                    } else {
                        old.covers(value.first)
                    }
                })
                .min_by_key(|(_, old)| old.first.0.abs_diff(value.first.0));
            if let Some((index, _)) = nearest {
                let new = std::mem::replace(&mut value.reading, old.remove(index).reading);
                if !moved {
                    retype(&mut value.reading, &new.text);
                }
            }
        }
    }
}

impl Replay {
    pub fn set_text(&mut self, at: SlotPosition, text: &str) -> Result<(), Refusal> {
        match at.slot {
            Slot::Station => {
                self.regulation.station = Some(text.to_owned()).filter(|name| !name.is_empty());
                return Ok(());
            }
            Slot::Foot(index, field) => return self.set_foot(at, index, field, text),
            Slot::Passage(index, _) => self.carry_facts(index, &at.text(&self.regulation), text),
            _ => {}
        }
        if text.is_empty() && at.slot == Slot::Cell(Part::Label) {
            return Err(refusal!(
                "a step needs a label",
                "een handeling moet een nummer hebben"
            ));
        }
        let text = &with_breaks_of(&at.text(&self.regulation), text);
        self.carry_findings(at, text);
        if text.is_empty() && self.remove_cell(at).is_some() {
            return Ok(());
        }
        match at.reading_mut(&mut self.regulation) {
            Some(reading) => retype(reading, text),
            None => self.add_cell(at, text).ok_or_else(no_such_place)?,
        }
        Ok(())
    }

    pub fn set_intended(&mut self, at: SlotPosition, text: &str) -> Option<()> {
        let text = &with_breaks_of(&at.reading(&self.regulation)?.text, text);
        self.carry_findings(at, text);
        let reading = at.reading_mut(&mut self.regulation)?;
        reading.intended = Some(text.to_owned());
        reading.status = Status::Corrected;
        Some(())
    }

    /// Before a cell gets a new text: keeps only its findings about the words that stay.
    fn carry_findings(&mut self, at: SlotPosition, text: &str) {
        let Some(cell) = at.cell(&self.regulation) else {
            return;
        };
        let before = at
            .reading(&self.regulation)
            .map_or("", Reading::meant)
            .to_owned();
        self.regulation.findings.retain_mut(|finding| {
            if finding.cell.as_ref() != Some(&cell) {
                return true;
            }
            finding.span = finding.span.and_then(|span| carried(span, &before, text));
            finding.span.is_some()
        });
    }

    /// What was taken from a passage, such as a year, changes with the words that it was taken from.
    fn carry_facts(&mut self, passage: usize, before: &str, after: &str) {
        let Some(passage) = self.regulation.passages.get_mut(passage) else {
            return;
        };
        let fields = passage.fields.iter_mut().map(|field| &mut field.value);
        for fact in fields.chain(&mut passage.term) {
            let new = locate(fact, before).and_then(|span| {
                after
                    .strip_prefix(&before[..span.start])?
                    .strip_suffix(&before[span.end..])
            });
            if let Some(new) = new.filter(|new| !new.is_empty()) {
                *fact = new.to_owned();
            }
        }
    }

    fn set_foot(
        &mut self,
        at: SlotPosition,
        index: usize,
        field: FootField,
        text: &str,
    ) -> Result<(), Refusal> {
        let given = Some(text).filter(|text| !text.is_empty());
        let number = match field {
            FootField::Number => None,
            _ => given
                .map(str::parse)
                .transpose()
                .map_err(|_| refusal!("\"{text}\" is not a number", "\"{text}\" is geen getal"))?,
        };
        let sheet = (at.procedure_mut(&mut self.regulation))
            .and_then(|procedure| {
                existing_or_next(&mut procedure.sheets, index, SheetMark::default)
            })
            .ok_or_else(no_such_place)?;
        match field {
            FootField::Number => sheet.number = given.map(str::to_owned),
            FootField::Year => sheet.year = number,
            FootField::Amendment => sheet.amendment = number,
        }
        Ok(())
    }

    /// Removes a cell of the kinds that a sheet can do without.
    fn remove_cell(&mut self, at: SlotPosition) -> Option<()> {
        let cell = at.cell(&self.regulation)?;
        let regulation = &mut self.regulation;
        match cell.part {
            Part::Title if at.step.is_none() => at.procedure_mut(regulation)?.title = None,
            Part::Post if at.step.is_none() => at.procedure_mut(regulation)?.post = None,
            Part::Actor => at.step_mut(regulation)?.actor = None,
            Part::Value { line, route } => {
                let values = &mut at.lines_mut(regulation)?.get_mut(line)?.values;
                values.retain(|value| !value.covers(route));
            }
            Part::Partner { index } => {
                let partners = &mut at.step_mut(regulation)?.partners;
                if index < partners.len() {
                    partners.remove(index);
                }
            }
            _ => return None,
        }
        self.retarget(|other| match (cell.part, other.part) {
            _ if other == cell => None,
            (Part::Partner { index: gone }, Part::Partner { index })
                if index > gone
                    && (&other.procedure, &other.step) == (&cell.procedure, &cell.step) =>
            {
                Some(CellRef {
                    part: Part::Partner { index: index - 1 },
                    ..other
                })
            }
            _ => Some(other),
        });
        Some(())
    }

    fn add_cell(&mut self, at: SlotPosition, text: &str) -> Option<()> {
        let regulation = &mut self.regulation;
        let (procedure, reading) = (at.procedure_mut(regulation)?, typed(text));
        match (at.slot, at.step) {
            (Slot::Cell(Part::Title), None) => procedure.title = Some(reading),
            (Slot::Cell(Part::Post), None) => {
                procedure.post = Some(reading);
                if procedure.steps.iter().all(|step| step.actor.is_none()) {
                    procedure.style = Style::PerPost;
                }
            }
            (Slot::Heading(index), None) => {
                procedure.branches.get_mut(index)?.heading = Some(reading)
            }
            (Slot::Footnote(index), None) => {
                let mark: String = text.chars().take_while(|c| *c == '*').collect();
                let new = || Footnote {
                    mark: mark.clone(),
                    reading: reading.clone(),
                };
                existing_or_next(&mut procedure.footnotes, index, new)?;
            }
            (Slot::Cell(Part::Actor), _) => at.step_mut(regulation)?.actor = Some(reading),
            (Slot::Cell(Part::Partner { index }), _) => {
                existing_or_next(&mut at.step_mut(regulation)?.partners, index, || {
                    typed(text)
                })?;
            }
            (Slot::Cell(Part::Text { line }), _) => {
                existing_or_next(at.lines_mut(regulation)?, line, || typed_line(text))?;
            }
            (Slot::Cell(Part::Value { line, route }), _) if route.0 <= procedure.columns => {
                let line = existing_or_next(at.lines_mut(regulation)?, line, || typed_line(""))?;
                line.values.push(typed_value(route, text));
                line.values.sort_by_key(|value| value.first);
            }
            _ => return None,
        }
        Some(())
    }

    pub fn set_values(&mut self, at: SlotPosition, row: &str) -> Result<(), Refusal> {
        let columns = at
            .procedure(&self.regulation)
            .map_or(1, |procedure| procedure.columns);
        let values = read_values(row, columns)?;
        self.replace_values(at, values).ok_or_else(no_such_place)
    }

    fn replace_values(&mut self, at: SlotPosition, mut values: Vec<Value>) -> Option<()> {
        let (own, index) = (at.cell(&self.regulation)?, at.slot.line()?);
        let lines = at.lines_mut(&mut self.regulation)?;
        let line = existing_or_next(lines, index, || typed_line(""))?;
        let old = std::mem::take(&mut line.values);
        inherit(&mut values, old.clone());
        line.values.clone_from(&values);

        let in_row = |cell: &CellRef| {
            let slot = Slot::Cell(cell.part);
            (&cell.procedure, &cell.step, slot.line()) == (&own.procedure, &own.step, Some(index))
        };
        // A doubt about a word outlives the move of its cell.
        self.regulation
            .findings
            .retain(|it| it.span.is_some() || !it.cell.as_ref().is_some_and(in_row));
        self.retarget(|cell| match cell.part {
            Part::Value { line, route } if in_row(&cell) => {
                let reading = &old.iter().find(|value| value.covers(route))?.reading;
                let route = values.iter().find(|value| value.reading == *reading)?.first;
                Some(CellRef {
                    part: Part::Value { line, route },
                    ..cell
                })
            }
            _ => Some(cell),
        });
        Some(())
    }
}
