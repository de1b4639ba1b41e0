//! From sheets to a regulation.
//!
//! Rows are sorted into `item`s and gathered into `draft`s. Each draft becomes a `table` with
//! columns and lines, whose worn words and ambiguous `spans` are then settled from the whole
//! station. That is the printed layer; `interpret` derives the typed layer from it.

mod columns;
mod draft;
mod foldout;
pub(super) mod furniture;
mod gather;
pub(super) mod ids;
mod item;
pub(super) mod labels;
mod lines;
pub(super) mod mending;
mod piece;
pub(super) mod prose;
mod spans;
mod table;
#[cfg(test)]
mod tests;

use super::remarks;
use super::typed::{self, interpret};

use std::collections::BTreeSet;

use crate::domain::origin::{Origin, PageKind, Rect};
use crate::domain::regulation::{FieldName, Finding, Part, Reading, Regulation, Role};
use crate::domain::sheet::Sheet;
use prose::Loose;

/// Rebuilds the printed layer from the sheets, and interprets it.
pub fn reconstruct(document: &str, sheets: &[Sheet]) -> Regulation {
    let mut items = item::items(sheets);
    labels::demote_prose(&mut items);
    labels::mend(&mut items);
    let gathered = gather::gather(items);
    let mut loose = gathered.loose;
    let tables = gathered
        .drafts
        .into_iter()
        .filter_map(|draft| table::table(draft, &mut loose));
    let (mut procedures, strays): (Vec<_>, Vec<_>) =
        tables.map(|table| (table.procedure, table.strays)).unzip();

    // Titles are mended before ids are made of them, and findings need the ids.
    let mut mended = procedures.clone();
    mending::mend_titles(&mut mended);
    ids::name_procedures(&mut mended);
    for (procedure, mended) in procedures.iter_mut().zip(mended) {
        procedure.id = mended.id;
        ids::name_steps(procedure);
    }
    let mut findings = mending::mend_titles(&mut procedures);
    findings.extend(mending::mend_posts(&mut procedures));
    for (procedure, strays) in procedures.iter_mut().zip(strays) {
        findings.extend(mending::mend_words(procedure));
        findings.extend(mending::mend_subjects(procedure));
        typed::derive_routes(procedure);
        for (step, values) in strays {
            let cell = procedure.cell(procedure.steps.get(step), Part::Text { line: 0 });
            findings.push(remarks::stray_values(&cells_of(&values)).at(cell));
            loose.push(Loose::of(Role::Unplaced, values));
        }
    }
    findings.extend(spans::settle(&mut procedures));

    let titles: Vec<&Reading> = procedures
        .iter()
        .filter_map(|procedure| procedure.title.as_ref())
        .collect();
    let passages = prose::passages(loose, &titles);
    let on_cover = passages
        .iter()
        .flat_map(|passage| &passage.fields)
        .find(|field| field.name == FieldName::Station);
    let mut regulation = Regulation {
        document: document.to_owned(),
        station: mending::station(&gathered.stations).or(on_cover.map(|field| field.value.clone())),
        pages: sheets
            .iter()
            .flat_map(|sheet| sheet.pages.clone())
            .collect(),
        procedures,
        passages,
        findings,
        ..Regulation::default()
    };
    regulation.findings.extend(left_aside(&regulation));
    interpret(&mut regulation);
    regulation
}

/// Says which pages have no steps, and which text of a table has no place.
fn left_aside(regulation: &Regulation) -> Vec<Finding> {
    let steps = regulation
        .procedures
        .iter()
        .flat_map(|procedure| &procedure.steps);
    let readings = steps.flat_map(|step| step.parts().filter_map(|part| step.reading(part)));
    let with_steps: BTreeSet<_> = readings
        .flat_map(|reading| &reading.origins)
        .filter_map(|origin| origin.page())
        .collect();
    let pages = regulation.pages.iter().filter(|page| {
        !with_steps.contains(&page.number)
            && !matches!(page.kind, PageKind::Unreadable | PageKind::RightHalf)
    });
    let pages = pages.map(|page| Finding {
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
    let unplaced = regulation
        .passages
        .iter()
        .filter(|passage| passage.role == Role::Unplaced);
    let unplaced = unplaced.map(|passage| Finding {
        origin: passage.readings.iter().find_map(Reading::origin),
        ..remarks::unplaced(&cells_of(&passage.readings))
    });
    pages.chain(unplaced).collect()
}

fn cells_of(readings: &[Reading]) -> String {
    let cells: Vec<&str> = readings
        .iter()
        .map(|reading| reading.text.as_str())
        .collect();
    cells.join(" | ")
}
