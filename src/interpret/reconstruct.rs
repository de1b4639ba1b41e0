//! The order in which sheets become a regulation.

use std::collections::BTreeSet;

use super::grammar::Vocabulary;
use super::prose::passages::{LooseText, passages};
use super::remarks;
use super::tables::{assemble, classify, gather, ids, labels, spans, spelling};
use super::typed::{self, interpret};
use crate::domain::origin::{Origin, PageKind, Rect};
use crate::domain::regulation::{FieldName, Finding, Part, Reading, Regulation, Role};
use crate::domain::sheet::Sheet;

/// Rebuilds the printed layer from the sheets, and interprets it.
pub fn reconstruct(document: &str, sheets: &[Sheet]) -> Regulation {
    reconstruct_with(document, sheets, &Vocabulary::default())
}

/// [`reconstruct`], with the words that an archive has taught.
pub fn reconstruct_with(document: &str, sheets: &[Sheet], taught: &Vocabulary) -> Regulation {
    let rows = sheets.iter().flat_map(|sheet| &sheet.rows);
    let texts = rows.map(|row| {
        let cells: Vec<&str> = row.cells.iter().map(|cell| cell.text.as_str()).collect();
        cells.join("\t")
    });
    let vocabulary = taught.for_document(&texts.collect::<Vec<_>>());
    vocabulary.apply(|| rebuild(document, sheets, &vocabulary))
}

fn rebuild(document: &str, sheets: &[Sheet], vocabulary: &Vocabulary) -> Regulation {
    let mut rows = classify::rows(sheets);
    labels::demote_prose(&mut rows);
    labels::respell(&mut rows);
    let gathered = gather::gather(rows);
    let mut loose = gathered.loose;
    let tables = gathered
        .procedures
        .into_iter()
        .filter_map(|raw| assemble::procedure(raw, &mut loose));
    let (mut procedures, strays): (Vec<_>, Vec<_>) =
        tables.map(|made| (made.procedure, made.strays)).unzip();

    // Titles are respelled before ids are made of them, and findings need the ids.
    let mut respelled = procedures.clone();
    spelling::respell_titles(&mut respelled);
    ids::name_procedures(&mut respelled);
    for (procedure, respelled) in procedures.iter_mut().zip(respelled) {
        procedure.id = respelled.id;
        ids::name_steps(procedure);
    }
    let mut findings = spelling::respell_titles(&mut procedures);
    findings.extend(spelling::respell_posts(&mut procedures));
    for (procedure, strays) in procedures.iter_mut().zip(strays) {
        findings.extend(spelling::respell_words(procedure));
        findings.extend(spelling::respell_subjects(procedure));
        typed::derive_routes(procedure);
        for (step, values) in strays {
            let cell = procedure.cell(procedure.steps.get(step), Part::Text { line: 0 });
            findings.push(remarks::stray_values(&cells_of(&values)).at(cell));
            loose.push(LooseText::of(Role::Unplaced, values));
        }
    }
    findings.extend(spans::settle(&mut procedures));

    let titles: Vec<&Reading> = procedures
        .iter()
        .filter_map(|procedure| procedure.title.as_ref())
        .collect();
    let passages = passages(loose, &titles);
    let on_cover = passages
        .iter()
        .flat_map(|passage| &passage.fields)
        .find(|field| field.name == FieldName::Station);
    let mut regulation = Regulation {
        document: document.to_owned(),
        station: spelling::station(&gathered.stations)
            .or(on_cover.map(|field| field.value.clone())),
        pages: sheets
            .iter()
            .flat_map(|sheet| sheet.pages.clone())
            .collect(),
        procedures,
        passages,
        findings,
        vocabulary: vocabulary.terms().to_vec(),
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
