//! Sees to it that no row goes missing: what is no step, header, head, foot or passage is a doubt.

use std::collections::{BTreeMap, BTreeSet};

use super::content::{self, works_device};
use super::header_footer::has_words;
use super::roles::Remark;
use crate::domain::origin::{Origin, PageKind, Rect};
use crate::domain::regulation::{
    CellRef, Finding, Footnote, Part, Procedure, Reading, Regulation, Role,
};
use crate::interpret::grammar;
use crate::interpret::prose::passages::LooseText;
use crate::interpret::remarks;

/// The cells of the steps by where they stand in the source, each with the index of its procedure.
pub struct CellsByOrigin(BTreeMap<Origin, (usize, CellRef)>);

impl CellsByOrigin {
    pub fn of(procedures: &[Procedure]) -> Self {
        let mut cells = BTreeMap::new();
        for (index, procedure) in procedures.iter().enumerate() {
            for step in &procedure.steps {
                for part in step.parts() {
                    let origins = step.reading(part).into_iter().flat_map(|own| &own.origins);
                    let cell =
                        |origin: &Origin| (*origin, (index, procedure.cell(Some(step), part)));
                    cells.extend(origins.map(cell));
                }
            }
        }
        Self(cells)
    }

    /// The finding at the cell that has its origin, if a step has it.
    pub fn place(&self, finding: Finding) -> Option<Finding> {
        let (_, cell) = self.0.get(&finding.origin?)?;
        let finding = Finding {
            origin: None,
            ..finding
        };
        Some(finding.at(cell.clone()))
    }

    /// Keeps each remark with its sheet. One that would change what its step does is a doubt.
    pub fn keep(
        &self,
        all: Vec<Remark>,
        procedures: &mut [Procedure],
        loose: &mut Vec<LooseText>,
    ) -> Vec<Finding> {
        let mut findings = Vec::new();
        for Remark { reading, beside } in all {
            let Some((index, cell)) = beside.and_then(|origin| self.0.get(&origin)) else {
                let role = match works_device(&reading.text) {
                    true => Role::Unplaced,
                    false => Role::Paragraph,
                };
                loose.push(LooseText::of(role, vec![reading]));
                continue;
            };
            if works_device(&reading.text) || grammar::footnote_limit(&reading.text).is_some() {
                findings.push(remarks::stray_values(&reading.text).at(CellRef {
                    part: Part::Text { line: 0 },
                    ..cell.clone()
                }));
            }
            procedures[*index].footnotes.push(Footnote {
                mark: String::new(),
                reading,
            });
        }
        findings
    }
}

/// A sentence that has ended up among the values of another step is a step that went missing.
pub fn steps_among_values(procedure: &Procedure) -> Vec<Finding> {
    let mut findings = Vec::new();
    for step in &procedure.steps {
        for (line, own) in step.lines.iter().enumerate() {
            let texts = own.values.iter().map(|value| value.reading.text.as_str());
            for text in texts.filter(|text| has_words(text) && works_device(text)) {
                let cell = procedure.cell(Some(step), Part::Text { line });
                findings.push(remarks::stray_values(text).at(cell));
            }
        }
    }
    findings
}

/// Text of tables that has no place in them, and that a doubt already speaks of.
#[derive(Default)]
pub struct Explained {
    /// Values of scrambled sheets, and values beside steps that have no gap.
    values: BTreeSet<Origin>,
    /// The first cell of each table that is not understood.
    tables: Vec<Reading>,
    /// All the cells of those tables.
    unread: BTreeSet<Origin>,
}

impl Explained {
    pub fn add_values(&mut self, values: Vec<Reading>, loose: &mut Vec<LooseText>) {
        self.values
            .extend(values.iter().filter_map(Reading::origin));
        loose.push(LooseText::of(Role::Unplaced, values));
    }

    pub fn add_table(&mut self, rows: Vec<Vec<Reading>>, loose: &mut Vec<LooseText>) {
        self.tables.extend(rows.iter().flatten().next().cloned());
        self.unread
            .extend(rows.iter().flatten().filter_map(Reading::origin));
        loose.extend(
            rows.into_iter()
                .map(|row| LooseText::of(Role::Unplaced, row)),
        );
    }

    /// Says which tables are not understood, which pages have no steps, and which text has no place.
    pub fn left_aside(&self, regulation: &Regulation) -> Vec<Finding> {
        let tables = self.tables.iter().map(|first| Finding {
            origin: first.origin(),
            reading: first.text.clone(),
            ..remarks::layout_unknown()
        });
        let unplaced = regulation.passages.iter().filter_map(|passage| {
            let origin = passage.readings.iter().find_map(Reading::origin);
            let is_in = |set: &BTreeSet<Origin>| origin.is_some_and(|origin| set.contains(&origin));
            let mut texts = passage.readings.iter().map(|reading| reading.text.as_str());
            let matters = match passage.role {
                Role::Unplaced if !is_in(&self.unread) => {
                    !is_in(&self.values)
                        && texts.any(|text| content::starts_with_digit(text) || works_device(text))
                }
                // A row of a table that works a device, and yet became no step.
                Role::Paragraph | Role::Heading
                    if passage.readings.len() > 1 && !passage.withdrawn =>
                {
                    texts.any(works_device).then_some(true)?
                }
                _ => return None,
            };
            Some(Finding {
                origin,
                ..remarks::unplaced(&cells_of(&passage.readings), matters)
            })
        });
        let pages = self.pages_without_steps(regulation);
        pages.into_iter().chain(tables).chain(unplaced).collect()
    }

    fn pages_without_steps(&self, regulation: &Regulation) -> Vec<Finding> {
        let steps = (regulation.procedures.iter()).flat_map(|procedure| &procedure.steps);
        let readings = steps.flat_map(|step| step.parts().filter_map(|part| step.reading(part)));
        let origins = readings.flat_map(|reading| &reading.origins);
        let spoken_for: BTreeSet<_> = (origins.chain(&self.unread))
            .filter_map(|origin| origin.page())
            .collect();
        let pages = regulation.pages.iter().filter(|page| {
            !spoken_for.contains(&page.number)
                && !matches!(page.kind, PageKind::Unreadable | PageKind::RightHalf)
        });
        let findings = pages.map(|page| Finding {
            origin: Some(Origin::Scan {
                page: page.number,
                rect: Rect {
                    width: page.width,
                    height: page.height,
                    ..Rect::default()
                },
            }),
            ..remarks::no_table(page.kind == PageKind::Table)
        });
        findings.collect()
    }
}

pub fn cells_of(readings: &[Reading]) -> String {
    let cells: Vec<&str> = readings.iter().map(|cell| cell.text.as_str()).collect();
    cells.join(" | ")
}
