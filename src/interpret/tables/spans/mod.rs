//! Decides what an empty cell means: part of a span, a step that does not apply, or a slip.
//!
//! The evidence is tried from the strongest down, and each row that is settled can guide others.

mod evidence;
mod row;
mod station;

use std::collections::BTreeSet;

use super::cells::joined;
use super::columns::route;
use crate::domain::regulation::{Finding, Kind, Part, Procedure, Status, Style, Value};
use crate::interpret::remarks::{self, SpanEvidence};
use evidence::{
    Slip, by_custom, by_fields, by_header, by_mirror, by_own_partners, by_partner, by_post, slips,
};
use row::{Reach, ValueRow, collides, rows};
use station::{by_bell, by_dash_elsewhere, by_own_venster};

pub fn settle(procedures: &mut [Procedure]) -> Vec<Finding> {
    move_to_owner(procedures);
    let mut rows = rows(procedures);
    let mut findings = Vec::new();
    let slipped = slips(&rows);
    type Method = fn(&ValueRow, &[ValueRow], &[Procedure]) -> Option<Vec<Reach>>;
    let methods: [(SpanEvidence, Method); 12] = [
        (SpanEvidence::Partner, by_bell),
        (SpanEvidence::Header, by_header),
        (SpanEvidence::Post, by_post),
        (SpanEvidence::Fields, by_fields),
        (SpanEvidence::Mirror, by_mirror),
        (SpanEvidence::Partner, by_partner),
        (SpanEvidence::Mirror, by_mirror),
        (SpanEvidence::Fields, by_fields),
        (SpanEvidence::Post, by_own_partners),
        (SpanEvidence::Post, by_dash_elsewhere),
        (SpanEvidence::Fields, by_own_venster),
        (SpanEvidence::Custom, by_custom),
    ];
    let mut decide = |rows: &mut [ValueRow],
                      index: usize,
                      reaches: Vec<Reach>,
                      evidence,
                      procedures: &mut [Procedure]| {
        findings.extend(apply(&mut rows[index], &reaches, evidence, procedures));
    };
    for (index, reaches) in slipped {
        match reaches {
            Slip::Like(reaches) => {
                decide(&mut rows, index, reaches, SpanEvidence::Slip, procedures)
            }
            Slip::Left => rows[index]
                .cells
                .iter_mut()
                .for_each(|cell| cell.reach = (cell.reach.0 - 1, cell.reach.1 - 1)),
        }
    }
    for (evidence, method) in methods {
        // The widest rows first: they say most about the others.
        let mut open: Vec<usize> = (0..rows.len())
            .filter(|&index| !rows[index].is_settled)
            .collect();
        open.sort_by_key(|&index| {
            (
                collides(&rows[index]),
                std::cmp::Reverse(rows[index].cells.len()),
            )
        });
        for index in open {
            let mirrored = by_mirror(&rows[index], &rows, procedures)
                .filter(|_| evidence == SpanEvidence::Custom && collides(&rows[index]));
            let found = match mirrored {
                Some(reaches) => Some((reaches, SpanEvidence::Mirror)),
                None => method(&rows[index], &rows, procedures).map(|reaches| (reaches, evidence)),
            };
            if let Some((reaches, evidence)) = found {
                decide(&mut rows, index, reaches, evidence, procedures);
            }
        }
    }
    findings
}

/// Where two lines of a step wait for one row, it goes to the post that has those devices elsewhere.
fn move_to_owner(procedures: &mut [Procedure]) {
    let rows = rows(procedures);
    let steps = rows.chunk_by(|a, b| (a.procedure, a.step) == (b.procedure, b.step));
    let with_rivals: Vec<(&ValueRow, Option<&ValueRow>)> = steps
        .flat_map(|step| {
            step.iter().map(move |row| {
                let is_open = |other: &&ValueRow| {
                    other.cells.is_empty() && other.kind.is_some() && other.kind == row.kind
                };
                (row, step.iter().find(is_open))
            })
        })
        .collect();
    let mut owned = BTreeSet::new();
    for (row, _) in with_rivals.iter().filter(|(_, rival)| rival.is_none()) {
        owned.extend(
            row.valued()
                .flat_map(|cell| &cell.names)
                .map(|name| (&row.post, row.kind, name)),
        );
    }
    for (row, rival) in with_rivals.iter().filter(|(row, _)| !row.cells.is_empty()) {
        let known_at = |post| {
            row.valued()
                .flat_map(|cell| &cell.names)
                .filter(|name| owned.contains(&(post, row.kind, *name)))
                .count()
        };
        if let Some(other) = rival.filter(|other| known_at(&other.post) > known_at(&row.post)) {
            let lines = &mut procedures[row.procedure].steps[row.step].lines;
            lines[other.line].values = std::mem::take(&mut lines[row.line].values);
        }
    }
}

fn apply(
    row: &mut ValueRow,
    reaches: &[Reach],
    evidence: SpanEvidence,
    procedures: &mut [Procedure],
) -> Option<Finding> {
    let procedure = &mut procedures[row.procedure];
    let is_per_post = procedure.style == Style::PerPost;
    let line = &mut procedure.steps[row.step].lines[row.line];
    let mut reaches = reaches.iter();
    let mut moved = None;
    for (cell, value) in row.cells.iter_mut().zip(&mut line.values) {
        if !cell.names.is_empty() {
            cell.reach = *reaches.next()?;
        }
        let reach = cell.reach;
        if (route(reach.0), route(reach.1)) != (value.first, value.last) {
            (value.first, value.last, value.placement) =
                (route(reach.0), route(reach.1), Status::Inferred);
            moved = moved.or(Some(value.first));
        }
    }
    row.is_settled = true;
    let collided = collides(row);
    let mut apart: Vec<Value> = Vec::new();
    for value in std::mem::take(&mut line.values) {
        match apart.last_mut().filter(|before| before.last >= value.first) {
            Some(before) => before.reading = joined(&before.reading, &value.reading),
            None => apart.push(value),
        }
    }
    line.values = apart;
    let first = line.values.first()?;
    let after_dash = |column: usize| {
        row.cells
            .iter()
            .rfind(|cell| cell.reach.0 < column)
            .is_some_and(|cell| cell.names.is_empty())
    };
    let has_empty = (0..row.columns).any(|column| row.at(column).is_none() && !after_dash(column));
    let is_odd_span = moved.is_some() && !row.may_span() && !first.reading.text.contains('*');
    let is_guess = evidence == SpanEvidence::Custom
        && row.kind.is_some_and(Kind::is_numbered)
        && (has_empty || is_odd_span)
        && (is_per_post || row.is_scanned);
    let is_run_on = row.is_scanned && row.has_run_on && has_empty;
    let part = Part::Value {
        line: row.line,
        route: moved.unwrap_or(first.first),
    };
    let cell = procedure.cell(procedure.steps.get(row.step), part);
    let finding = match moved {
        _ if collided || is_guess || is_run_on => remarks::span_uncertain(),
        Some(_) => remarks::span_inferred(evidence),
        None => return None,
    };
    Some(finding.at(cell))
}
