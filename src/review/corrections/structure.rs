//! Adding and removing steps, lines, columns and procedures. Each change returns `None`, with
//! nothing changed, where its place does not allow it.

use std::collections::BTreeMap;

use super::Slot;
use super::cells::{typed, typed_line};
use super::position::SlotPosition;
use super::replay::Replay;
use super::text::words;
use crate::domain::regulation::{
    BranchNo, CellRef, Line, Part, Passage, Procedure, ProcedureId, Reading, Regulation, Role,
    RouteNo, Status, Step, StepId, Style,
};

/// Far more than a fold-out holds.
const MOST_COLUMNS: u16 = 200;

/// `name`, or else `name.2`, `name.3` …
fn unused_step_id(name: &str, steps: &[Step]) -> StepId {
    let mut id = StepId::new(name);
    for number in 2.. {
        if steps.iter().all(|step| step.id != id) {
            break;
        }
        id = StepId(format!("{name}.{number}"));
    }
    id
}

/// An id of these words that no procedure has.
pub fn unused_procedure_id(name: &str, regulation: &Regulation) -> ProcedureId {
    let words: Vec<_> = words(name).filter(|word| word.is_ascii()).collect();
    let stem = format!("added {}", words.join(" "))
        .trim_end()
        .replace(' ', "-")
        .to_lowercase();
    let mut id = ProcedureId::new(&stem);
    for number in 2.. {
        if regulation.procedure(&id).is_none() {
            break;
        }
        id = ProcedureId(format!("{stem}-{number}"));
    }
    id
}

fn all_lines(procedure: &mut Procedure) -> impl Iterator<Item = &mut Line> {
    let steps = procedure.steps.iter_mut().flat_map(|step| &mut step.lines);
    procedure.header.iter_mut().chain(steps)
}

/// Drops the branches that have no step, and numbers the others from `first`.
fn renumber_branches(procedure: &mut Procedure, first: u16) {
    let Procedure {
        branches, steps, ..
    } = procedure;
    branches.retain(|branch| steps.iter().any(|step| step.branch == Some(branch.number)));
    let old = branches.iter().map(|branch| branch.number);
    let numbers: BTreeMap<_, _> = old.zip((first..=u16::MAX).map(BranchNo)).collect();
    let new = |old: Option<BranchNo>| numbers.get(&old?).copied();
    for branch in branches {
        branch.number = new(Some(branch.number)).unwrap_or(branch.number);
        branch.follows = new(branch.follows);
    }
    for step in steps {
        step.branch = new(step.branch);
    }
}

impl Replay {
    pub fn add_step(&mut self, at: SlotPosition, text: &str) -> Option<()> {
        let (label, sentence) = text.split_once(' ').unwrap_or((text, ""));
        let steps = &mut at.procedure_mut(&mut self.regulation)?.steps;
        let index = at.step.map_or(0, |step| step + 1);
        let is_lettered = |label: &str| label.starts_with(char::is_alphabetic);
        let neighbours = at
            .step
            .into_iter()
            .chain([index])
            .filter_map(|index| steps.get(index));
        let mut alike =
            neighbours.filter(|step| is_lettered(&step.label.text) == is_lettered(label));
        let step = Step {
            id: unused_step_id(label, steps),
            label: typed(label),
            lines: vec![typed_line(sentence)],
            branch: alike.next().and_then(|step| step.branch),
            ..Step::default()
        };
        (!label.is_empty()).then(|| steps.insert(index, step))
    }

    pub fn remove_step(&mut self, at: SlotPosition) -> Option<()> {
        let procedure = at.procedure_mut(&mut self.regulation)?;
        let (id, step) = (procedure.id.clone(), procedure.steps.remove(at.step?));
        self.retarget(|cell| {
            (cell.procedure != id || cell.step.as_ref() != Some(&step.id)).then_some(cell)
        });
        Some(())
    }

    pub fn add_line(&mut self, at: SlotPosition, text: &str) -> Option<()> {
        let (index, lines) = (at.slot.line()?, at.lines_mut(&mut self.regulation)?);
        (index <= lines.len()).then(|| lines.insert(index, typed_line(text)))?;
        self.move_lines(at, |line| Some(line + usize::from(line >= index)))
    }

    pub fn remove_line(&mut self, at: SlotPosition) -> Option<()> {
        let (index, lines) = (at.slot.line()?, at.lines_mut(&mut self.regulation)?);
        (index < lines.len()).then(|| lines.remove(index))?;
        self.move_lines(at, |line| {
            (line != index).then(|| line - usize::from(line > index))
        })
    }

    fn move_lines(
        &mut self,
        at: SlotPosition,
        moved: impl Fn(usize) -> Option<usize>,
    ) -> Option<()> {
        let own = at.cell(&self.regulation)?;
        self.retarget(|cell| match Slot::Cell(cell.part).line() {
            Some(line) if (&cell.procedure, &cell.step) == (&own.procedure, &own.step) => {
                let part = Slot::Cell(cell.part).in_line(moved(line)?).part()?;
                Some(CellRef { part, ..cell })
            }
            _ => Some(cell),
        });
        Some(())
    }

    /// A value that spans the new column's place grows with it.
    pub fn add_column(&mut self, at: SlotPosition, track: &str) -> Option<()> {
        let (new, procedure) = (at.slot.route()?, at.procedure_mut(&mut self.regulation)?);
        if procedure.columns >= MOST_COLUMNS || new.0 > procedure.columns + 1 {
            return None;
        }
        procedure.columns += 1;
        if procedure.style == Style::List {
            procedure.style = Style::Joint;
        }
        let moved = |route: RouteNo| RouteNo(route.0.saturating_add(u16::from(route >= new)));
        for value in all_lines(procedure).flat_map(|line| &mut line.values) {
            (value.first, value.last) = (moved(value.first), moved(value.last));
        }
        let free_tier = procedure
            .header
            .iter()
            .position(|tier| tier.value(new).is_none());
        let line = free_tier.unwrap_or(procedure.header.len());
        self.move_columns(at, |route| Some(moved(route)))?;
        if !track.is_empty() {
            self.set_text(
                SlotPosition {
                    slot: at.slot.in_line(line),
                    ..at
                },
                track,
            )
            .ok()?;
        }
        Some(())
    }

    pub fn remove_column(&mut self, at: SlotPosition) -> Option<()> {
        let (gone, procedure) = (at.slot.route()?, at.procedure_mut(&mut self.regulation)?);
        if procedure.columns < 2 || gone.0 > procedure.columns {
            return None;
        }
        procedure.columns -= 1;
        for line in all_lines(procedure) {
            line.values
                .retain(|value| (value.first, value.last) != (gone, gone));
            for value in &mut line.values {
                value.first.0 -= u16::from(value.first > gone);
                value.last.0 -= u16::from(value.last >= gone);
            }
        }
        self.move_columns(at, |route| {
            (route != gone).then(|| RouteNo(route.0 - u16::from(route > gone)))
        })
    }

    fn move_columns(
        &mut self,
        at: SlotPosition,
        moved: impl Fn(RouteNo) -> Option<RouteNo>,
    ) -> Option<()> {
        let id = at.procedure(&self.regulation)?.id.clone();
        self.regulation.findings.retain_mut(|finding| {
            if finding.routes.is_empty() || finding.cell.as_ref().is_none_or(|c| c.procedure != id)
            {
                return true;
            }
            finding.routes = finding
                .routes
                .iter()
                .filter_map(|route| moved(*route))
                .collect();
            !finding.routes.is_empty()
        });
        self.retarget(|cell| match cell.part {
            Part::Value { line, route } if cell.procedure == id => {
                let part = Part::Value {
                    line,
                    route: moved(route)?,
                };
                Some(CellRef { part, ..cell })
            }
            _ => Some(cell),
        });
        Some(())
    }

    pub fn join(&mut self, at: SlotPosition) -> Option<()> {
        let index = at.procedure?.checked_sub(1)?;
        let mut tail = self.regulation.procedures.remove(index + 1);
        let host = &mut self.regulation.procedures[index];
        let last_branch = host.branches.iter().map(|branch| branch.number.0).max();
        renumber_branches(&mut tail, last_branch.unwrap_or(0).saturating_add(1));

        let mut step_ids = BTreeMap::new();
        for mut step in tail.steps {
            let id = unused_step_id(step.id.as_str(), &host.steps);
            step_ids.insert(std::mem::replace(&mut step.id, id.clone()), id);
            host.steps.push(step);
        }
        host.sheets.extend(tail.sheets);
        host.branches.extend(tail.branches);
        host.footnotes.extend(tail.footnotes);
        host.columns = host.columns.max(tail.columns);
        host.scrambled |= tail.scrambled;

        // The head fills the host's gaps, and is otherwise a repetition.
        let mut repeated: Vec<Reading> = Vec::new();
        for (own, other) in [(&mut host.title, tail.title), (&mut host.post, tail.post)] {
            match own {
                Some(_) => repeated.extend(other),
                None => *own = other,
            }
        }
        if host.header.is_empty() {
            host.header = tail.header;
        } else {
            for tier in tail.header {
                repeated.push(tier.text);
                repeated.extend(tier.values.into_iter().map(|value| value.reading));
            }
        }
        let id = host.id.clone();
        self.keep_as_passage(Role::Furniture, repeated);
        self.retarget(|cell| {
            if cell.procedure != tail.id {
                return Some(cell);
            }
            let step = Some(step_ids.get(&cell.step?)?.clone());
            Some(CellRef {
                procedure: id.clone(),
                step,
                ..cell
            })
        });
        Some(())
    }

    fn keep_as_passage(&mut self, role: Role, mut readings: Vec<Reading>) {
        readings.retain(|reading| !reading.origins.is_empty());
        if !readings.is_empty() {
            self.regulation.passages.push(Passage {
                role,
                section: None,
                term: None,
                withdrawn: false,
                fields: Vec::new(),
                readings,
            });
        }
    }

    /// The new procedure starts with the same post and header, and without a title.
    pub fn split(&mut self, at: SlotPosition, id: &str) -> Option<()> {
        let id = Some(ProcedureId::new(id))
            .filter(|id| !id.0.is_empty() && self.regulation.procedure(id).is_none())?;
        let host = at.procedure_mut(&mut self.regulation)?;
        let mut tail = Procedure {
            id: id.clone(),
            steps: host.steps.split_off(at.step.filter(|step| *step > 0)?),
            style: host.style,
            post: host.post.as_ref().map(|post| typed(post.meant())),
            columns: host.columns,
            header: host.header.clone(),
            branches: host.branches.clone(),
            scrambled: host.scrambled,
            ..Procedure::default()
        };
        for tier in &mut tail.header {
            tier.text = typed(tier.text.meant());
            for value in &mut tier.values {
                (value.reading, value.placement) =
                    (typed(value.reading.meant()), Status::Corrected);
            }
        }
        renumber_branches(host, 1);
        renumber_branches(&mut tail, 1);
        let (host, moved) = (host.id.clone(), tail.clone());
        self.regulation.procedures.insert(at.procedure? + 1, tail);
        self.retarget(|cell| {
            let step = cell.step.as_ref().and_then(|step| moved.step(step));
            Some(match step {
                Some(_) if cell.procedure == host => moved.cell(step, cell.part),
                _ => cell,
            })
        });
        Some(())
    }

    pub fn add_procedure(&mut self, at: SlotPosition, title: &str) -> Option<()> {
        let procedure = Procedure {
            id: unused_procedure_id(title, &self.regulation),
            title: Some(title).filter(|title| !title.is_empty()).map(typed),
            columns: 1,
            ..Procedure::default()
        };
        let procedures = &mut self.regulation.procedures;
        procedures.insert(
            at.procedure.map_or(procedures.len(), |index| index + 1),
            procedure,
        );
        Some(())
    }

    /// Its text stays in the regulation, as text without a place.
    pub fn remove_procedure(&mut self, at: SlotPosition) -> Option<()> {
        let regulation = &self.regulation;
        let cells = at.procedure(regulation)?.cells();
        let readings = cells
            .filter_map(|cell| regulation.reading(&cell).cloned())
            .collect();
        self.keep_as_passage(Role::Unplaced, readings);
        let gone = self.regulation.procedures.remove(at.procedure?);
        self.retarget(|cell| (cell.procedure != gone.id).then_some(cell));
        Some(())
    }
}
