//! A line with values, as far as spans are concerned.

use std::collections::BTreeSet;

use crate::domain::regulation::{Kind, Party, Procedure, Value, Verb};
use crate::interpret::grammar::{self, CellRole, Naming};
use crate::interpret::tables::cells::is_scanned;
use crate::interpret::tables::columns::column;
use crate::interpret::tables::lines::actor_of;

/// The first and last column of a value, from 0.
pub type Reach = (usize, usize);

#[derive(Clone, Debug)]
pub struct ValueRow {
    pub procedure: usize,
    pub step: usize,
    pub line: usize,
    pub verb: Verb,
    pub kind: Option<Kind>,
    pub works_signal: bool,
    /// The post whose devices it names, or that it rings.
    pub post: Option<Party>,
    pub cells: Vec<RowValue>,
    pub columns: usize,
    pub is_settled: bool,
    pub is_scanned: bool,
    /// A cell holds numbers that only a space parts: it may be two cells read as one.
    pub has_run_on: bool,
}

#[derive(Clone, Debug)]
pub struct RowValue {
    /// Empty for a dash.
    pub names: BTreeSet<String>,
    pub reach: Reach,
}

impl ValueRow {
    pub fn valued(&self) -> impl Iterator<Item = &RowValue> + Clone {
        self.cells.iter().filter(|cell| !cell.names.is_empty())
    }

    pub fn at(&self, column: usize) -> Option<&RowValue> {
        self.cells
            .iter()
            .find(|cell| (cell.reach.0..=cell.reach.1).contains(&column))
    }

    /// Whether the step applies in each column.
    pub fn applies(&self) -> Vec<bool> {
        (0..self.columns)
            .map(|column| self.at(column).is_some_and(|cell| !cell.names.is_empty()))
            .collect()
    }

    pub fn positions(&self) -> Vec<Reach> {
        self.valued().map(|cell| cell.reach).collect()
    }

    pub fn has_values_of(&self, other: &Self) -> bool {
        self.valued()
            .map(|cell| &cell.names)
            .eq(other.valued().map(|cell| &cell.names))
    }

    /// Lists of points and locking are typed out for every track.
    pub fn may_span(&self) -> bool {
        let is_points = self.kind == Some(Kind::Handel) && !self.works_signal;
        self.verb != Verb::RequireNormal && !is_points && self.kind != Some(Kind::Key)
    }
}

pub fn collides(row: &ValueRow) -> bool {
    row.cells
        .windows(2)
        .any(|pair| pair[0].reach.1 >= pair[1].reach.0)
}

pub fn rows(procedures: &[Procedure]) -> Vec<ValueRow> {
    let mut rows = Vec::new();
    for (procedure_index, procedure) in procedures.iter().enumerate() {
        for (step_index, step) in procedure.steps.iter().enumerate() {
            let mut carried = actor_of(step.actor.as_ref());
            for (line_index, line) in step.lines.iter().enumerate() {
                let before = carried.clone();
                let sentences = grammar::parse(&line.text.text, &mut carried);
                let gap = grammar::main_gap(&sentences);
                let sentence = sentences
                    .iter()
                    .find(|sentence| gap.is_some() && sentence.gap.as_ref() == gap);
                let said = sentence.and_then(|sentence| sentence.statements.last());
                let entry = |value: &Value| RowValue {
                    names: names(&line.text.text, value, &before),
                    reach: (column(value.first), column(value.last)),
                };
                let mut row = ValueRow {
                    procedure: procedure_index,
                    step: step_index,
                    line: line_index,
                    verb: said.map_or(Verb::Remark, |said| said.verb),
                    kind: said.and_then(|said| said.kind),
                    works_signal: said.is_some_and(|said| said.works_signal),
                    post: said
                        .and_then(|said| said.post.clone().or(said.subject.clone()))
                        .or(procedure.own_post()),
                    cells: line.values.iter().map(entry).collect(),
                    columns: usize::from(procedure.columns),
                    is_settled: false,
                    is_scanned: line.values.iter().any(|value| is_scanned(&value.reading)),
                    has_run_on: line.values.iter().any(|value| runs_on(&value.reading.text)),
                };
                if row.verb == Verb::Ring {
                    let rung = row.valued().next().and_then(|cell| cell.names.first());
                    row.post = rung.map(Party::new);
                }
                let is_lettered = row
                    .valued()
                    .flat_map(|cell| &cell.names)
                    .any(|name| name.starts_with(char::is_alphabetic));
                row.works_signal |= is_lettered;
                row.is_settled =
                    (0..row.columns).all(|column| row.at(column).is_some()) && !collides(&row);
                rows.push(row);
            }
        }
    }
    rows.iter_mut()
        .for_each(|row| row.is_settled |= row.cells.is_empty());
    rows
}

fn runs_on(text: &str) -> bool {
    text.as_bytes()
        .windows(3)
        .any(|three| matches!(three, [b'0'..=b'9', b' ', b'0'..=b'9']))
}

fn names(text: &str, value: &Value, carried: &grammar::Carried) -> BTreeSet<String> {
    if grammar::is_dash(&value.reading.text) {
        return BTreeSet::new();
    }
    let sentences = grammar::parse_with(text, &value.reading.text, &mut carried.clone());
    let said = sentences.iter().flat_map(|sentence| &sentence.statements);
    let names: BTreeSet<String> = said
        .filter_map(|said| match (&said.naming, &said.party) {
            (Naming::Named(name), _) if said.at.cell == CellRole::Value => Some(name.0.clone()),
            (_, Some(party)) => Some(party.0.clone()),
            _ => None,
        })
        .collect();
    if names.is_empty() {
        BTreeSet::from([grammar::plain(&value.reading.text)])
    } else {
        names
    }
}
