//! Finds the place of a correction again by what stood there and around it.

use super::fingerprint::{Fingerprint, Fingerprints};
use super::position::SlotPosition;
use super::redaction::{is_withheld, revealed};
use super::text::{alike, folded, only, tidy};
use super::{Change, Correction, Refusal, Slot};
use crate::domain::regulation::{Line, Part, Passage, Procedure, Regulation, RouteNo, Style};

/// The surroundings of a correction when it was made.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Locator {
    /// The text of the line or the passage.
    pub context: String,
    /// The header above the column.
    pub track: String,
    /// Absent for a procedure that a reviewer made, which keeps its id.
    pub fingerprint: Option<Fingerprint>,
    /// Which of how many steps or passages with this context it was, from 0.
    nth: usize,
    among: usize,
    columns: u16,
}

fn line_text(lines: &[Line], line: usize) -> &str {
    lines.get(line).map_or("", |line| &line.text.text)
}

fn passage_text(passage: &Passage) -> String {
    let cells: Vec<_> = passage
        .readings
        .iter()
        .map(|cell| cell.text.as_str())
        .collect();
    tidy(&cells.join(" "))
}

fn track(procedure: &Procedure, route: RouteNo) -> String {
    let tiers = procedure.header.iter().filter_map(|tier| tier.value(route));
    let tiers: Vec<_> = tiers.map(|value| value.reading.text.as_str()).collect();
    tidy(&tiers.join(" "))
}

/// The indices of the texts that say the same as `context`.
fn saying<T: AsRef<str>>(context: &str, texts: impl Iterator<Item = T>) -> Vec<usize> {
    let context = folded(context);
    let matches = texts
        .enumerate()
        .filter(|(_, text)| folded(text.as_ref()) == context);
    matches.map(|(index, _)| index).collect()
}

fn steps_saying(context: &str, procedure: &Procedure, line: usize) -> Vec<usize> {
    saying(
        context,
        procedure
            .steps
            .iter()
            .map(|step| line_text(&step.lines, line)),
    )
}

impl Locator {
    pub fn at(
        position: SlotPosition,
        regulation: &Regulation,
        fingerprints: &Fingerprints,
    ) -> Self {
        let mut locator = Self::default();
        if let Slot::Passage(index, _) = position.slot {
            let texts = regulation.passages.iter().map(passage_text);
            locator.context = texts.clone().nth(index).unwrap_or_default();
            locator.count(index, &saying(&locator.context, texts));
        } else if let Some(procedure) = position.procedure(regulation) {
            locator.fingerprint = fingerprints.fingerprint(&procedure.id);
            locator.columns = procedure.columns;
            if let Some(route) = position.slot.route() {
                locator.track = track(procedure, route);
            }
            let line = position.slot.line().or(position.step.map(|_| 0));
            if let (Some(line), Some(lines)) = (line, position.lines(regulation)) {
                locator.context = tidy(line_text(lines, line));
                if let Some(step) = position.step {
                    locator.count(step, &steps_saying(&locator.context, procedure, line));
                }
            }
        }
        locator
    }

    fn count(&mut self, own: usize, all: &[usize]) {
        self.nth = all.iter().filter(|index| **index < own).count();
        self.among = all.len();
    }

    /// The same one of these, if there are still as many.
    fn counted(&self, all: &[usize]) -> Option<usize> {
        all.get(self.nth)
            .copied()
            .filter(|_| all.len() == self.among)
    }

    /// What is not for people to read, as one word.
    pub fn key(&self) -> String {
        let fingerprint = self
            .fingerprint
            .as_ref()
            .map(Fingerprint::to_string)
            .unwrap_or_default();
        format!(
            "k{}.{}.{}/{fingerprint}",
            self.nth, self.among, self.columns
        )
    }

    /// A row that was written by hand has no key, and is found by its id and label alone.
    pub fn parse(context: String, track: String, key: &str) -> Option<Self> {
        let mut locator = Self {
            context,
            track,
            ..Self::default()
        };
        if !key.is_empty() {
            let (counts, fingerprint) = key.strip_prefix('k')?.split_once('/')?;
            let [nth, among, columns] = counts.split('.').collect::<Vec<_>>()[..] else {
                return None;
            };
            (locator.nth, locator.among) = (nth.parse().ok()?, among.parse().ok()?);
            locator.columns = columns.parse().ok()?;
            if !fingerprint.is_empty() {
                locator.fingerprint = Some(Fingerprint::parse(fingerprint)?);
            }
        }
        Some(locator)
    }
}

impl Correction {
    /// Its place in the regulation now. Whether the same text stands there is for the caller to see.
    pub(super) fn find(
        &self,
        regulation: &Regulation,
        fingerprints: &Fingerprints,
    ) -> Result<SlotPosition, Refusal> {
        if is_withheld(&self.locator.context) {
            let lines = regulation.procedures.iter().flat_map(|procedure| {
                procedure
                    .header
                    .iter()
                    .chain(procedure.steps.iter().flat_map(|step| &step.lines))
            });
            let texts = (lines.map(|line| line.text.text.clone()))
                .chain(
                    regulation
                        .procedures
                        .iter()
                        .filter_map(|it| Some(it.title.as_ref()?.text.clone())),
                )
                .chain(regulation.passages.iter().map(passage_text));
            if let Some(context) =
                revealed(&self.locator.context, texts).filter(|it| !is_withheld(it))
            {
                let mut whole = self.clone();
                whole.locator.context = context;
                return whole.find(regulation, fingerprints);
            }
        }
        let mut position = SlotPosition {
            slot: self.slot,
            ..SlotPosition::default()
        };
        if let Slot::Passage(_, cell) = self.slot {
            let Some(index) = self.find_passage(&regulation.passages, cell) else {
                return self.find_in_prose(&regulation.procedures).ok_or_else(|| {
                    refusal!("its passage is not found", "de passage is niet te vinden")
                });
            };
            position.slot = Slot::Passage(index, cell);
            return Ok(position);
        }
        let Some(id) = &self.procedure else {
            return Ok(position);
        };

        let id = match &self.locator.fingerprint {
            Some(fingerprint) => fingerprints.recognise(fingerprint),
            None => Some(id),
        };
        position.procedure = regulation.procedures.iter().position(|p| Some(&p.id) == id);
        let procedure = (position.procedure(regulation))
            .ok_or_else(|| refusal!("its sheet is not found", "het blad is niet te vinden"))?;
        if self.step.is_some() {
            position.step = Some(self.find_step(procedure).ok_or_else(|| {
                refusal!("its step is not found", "de handeling is niet te vinden")
            })?);
        }
        if self.slot.line().is_some() && !self.changes_columns() {
            let line = position
                .lines(regulation)
                .and_then(|lines| self.find_line(lines));
            position.slot =
                position.slot.in_line(line.ok_or_else(|| {
                    refusal!("its line is not found", "de regel is niet te vinden")
                })?);
        }
        if let Some(route) = self.slot.route() {
            let route = self
                .find_column(procedure, route)
                .ok_or_else(|| refusal!("its column is not found", "de kolom is niet te vinden"))?;
            position.slot = position.slot.in_column(route);
        }
        Ok(position)
    }

    fn changes_columns(&self) -> bool {
        matches!(self.change, Change::AddColumn | Change::RemoveColumn)
    }

    fn find_passage(&self, passages: &[Passage], cell: usize) -> Option<usize> {
        let texts = passages.iter().map(passage_text);
        let corrected = self.locator.context.replacen(&self.before, &self.after, 1);
        (self
            .locator
            .counted(&saying(&self.locator.context, texts.clone())))
        .or_else(|| {
            only(saying(&corrected, texts)).filter(|index| cell < passages[*index].readings.len())
        })
    }

    /// What was a passage when it was corrected may be the title or a step of a procedure now.
    fn find_in_prose(&self, procedures: &[Procedure]) -> Option<SlotPosition> {
        let in_prose = (procedures.iter().enumerate()).filter(|(_, it)| it.style == Style::Prose);
        let cells = in_prose.flat_map(|(index, procedure)| {
            let at = move |step, part| SlotPosition {
                procedure: Some(index),
                step,
                slot: Slot::Cell(part),
            };
            let title = procedure
                .title
                .iter()
                .map(move |it| (at(None, Part::Title), it.text.as_str()));
            let steps = (procedure.steps.iter().enumerate()).map(move |(step, it)| {
                (
                    at(Some(step), Part::Text { line: 0 }),
                    line_text(&it.lines, 0),
                )
            });
            title.chain(steps)
        });
        let (positions, texts): (Vec<_>, Vec<_>) = cells.unzip();
        let same = saying(&self.locator.context, texts.into_iter());
        Some(positions[self.locator.counted(&same).or_else(|| only(same))?])
    }

    /// By its label and by its wording. Either may be read differently now, but where they point
    /// at different steps, neither is trusted.
    fn find_step(&self, procedure: &Procedure) -> Option<usize> {
        let label = folded(self.step.as_ref()?.as_str());
        let steps = procedure.steps.iter().enumerate();
        let labelled: Vec<usize> = steps
            .filter(|(_, step)| folded(&step.label.text) == label)
            .filter(|(_, step)| self.find_line(&step.lines).is_some())
            .map(|(index, _)| index)
            .collect();
        let line = self.slot.line().unwrap_or(0);
        match self
            .locator
            .counted(&steps_saying(&self.locator.context, procedure, line))
        {
            Some(worded) => (labelled.is_empty() || labelled.contains(&worded)).then_some(worded),
            None => only(labelled),
        }
    }

    fn find_line(&self, lines: &[Line]) -> Option<usize> {
        let line = self.slot.line().unwrap_or(0);
        let (text, context) = (line_text(lines, line), &self.locator.context);
        let by_hand = self.locator.columns == 0 && context.is_empty();
        let rewritten = self.slot.route().is_none() && folded(text) == folded(&self.after);
        if by_hand || alike(text, context) || (rewritten && !text.is_empty()) {
            return Some(line);
        }
        only(saying(context, lines.iter().map(|line| &line.text.text)))
    }

    fn find_column(&self, procedure: &Procedure, route: RouteNo) -> Option<RouteNo> {
        let Locator {
            track: sought,
            columns,
            ..
        } = &self.locator;
        let named: Vec<RouteNo> = (procedure.route_numbers())
            .filter(|route| {
                !sought.is_empty() && folded(&track(procedure, *route)) == folded(sought)
            })
            .collect();
        if [0, procedure.columns].contains(columns) {
            (named.is_empty() || named.contains(&route)).then_some(route)
        } else if self.changes_columns() {
            Some(route)
        } else {
            only(named)
        }
    }
}
