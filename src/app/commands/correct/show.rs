//! `bvs correct --show`: the names by which cells are corrected.

use super::Failure;
use super::open_document::{OpenDocument, describe};
use crate::domain::regulation::{Part, Procedure, ProcedureId, Reading, Regulation, SheetStatus};
use crate::review::corrections::{Slot, write_values};

pub fn listing(opened: &OpenDocument, procedure: Option<&str>) -> Result<String, Failure> {
    let lines = match procedure {
        None => overview(opened),
        Some(id) => {
            let procedure = opened.regulation.procedure(&ProcedureId::new(id));
            let missing = || Failure::wrong_call(format!("there is no procedure \"{id}\""));
            cells(procedure.ok_or_else(missing)?, &opened.regulation)
        }
    };
    Ok(lines.into_iter().map(|line| line + "\n").collect())
}

fn shown(reading: &Reading) -> String {
    let meant = reading
        .intended
        .as_ref()
        .map(|meant| format!(" (meant: {meant})"));
    reading.text.replace('\n', " ") + &meant.unwrap_or_default()
}

fn overview(opened: &OpenDocument) -> Vec<String> {
    let procedures = opened
        .regulation
        .procedures
        .iter()
        .map(|it| match it.status() {
            SheetStatus::NotProofread => format!("procedure {}", it.id),
            status => format!("procedure {} ({})", it.id, status.name().en),
        });
    let passages = opened
        .regulation
        .passages
        .iter()
        .enumerate()
        .flat_map(|(index, passage)| {
            let cells = passage.readings.iter().enumerate();
            cells.map(move |(cell, reading)| {
                format!("{}: {}", Slot::Passage(index, cell), shown(reading))
            })
        });
    let decisions = opened
        .stored
        .corrections
        .rows()
        .iter()
        .map(|row| format!("decision {}", describe(row)));
    let disagreements = opened.disagreements();
    let lines = procedures.chain(passages).chain(decisions);
    lines
        .chain(disagreements.lines().map(String::from))
        .collect()
}

fn cells(procedure: &Procedure, regulation: &Regulation) -> Vec<String> {
    let scrambled = if procedure.scrambled {
        ", scrambled"
    } else {
        ""
    };
    let mut lines = vec![format!("columns: {}{scrambled}", procedure.columns)];
    for given in &procedure.attestations {
        let line = format!(
            "{}: {}, {} {}",
            given.status, given.who, given.when, given.remark
        );
        lines.push(line.trim_end().to_owned());
    }
    for cell in procedure
        .cells()
        .filter(|cell| !matches!(cell.part, Part::Label | Part::Value { .. }))
    {
        let step = regulation.step(&cell);
        let name = step
            .map(|step| format!("step {}", step.id))
            .unwrap_or_default();
        let text = regulation.reading(&cell).map(shown).unwrap_or_default();
        lines.push(format!("{name:10}{:11}{text}", Slot::Cell(cell.part)));
        let tiers = step.map_or(&procedure.header, |step| &step.lines);
        let line = Slot::Cell(cell.part)
            .line()
            .and_then(|line| tiers.get(line));
        if let Some(line) = line.filter(|line| !line.values.is_empty()) {
            lines.push(format!(
                "{:12}values   {}",
                "",
                write_values(&line.values, procedure.columns)
            ));
        }
    }
    let headings = (procedure.branches.iter().enumerate())
        .filter_map(|(index, branch)| Some((Slot::Heading(index), branch.heading.as_ref()?)));
    let footnotes = (procedure.footnotes.iter().enumerate())
        .map(|(index, it)| (Slot::Footnote(index), &it.reading));
    lines.extend(
        headings
            .chain(footnotes)
            .map(|(slot, reading)| format!("{:10}{slot:11}{}", "", shown(reading))),
    );
    lines
}
