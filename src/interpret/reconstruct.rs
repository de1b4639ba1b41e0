//! The order in which sheets become a regulation.

use super::grammar::Vocabulary;
use super::pages;
use super::prose::passages::passages;
use super::prose::take_procedures;
use super::remarks::{self, SpanEvidence};
use super::tables::accounting::{CellsByOrigin, Explained, cells_of, steps_among_values};
use super::tables::{assemble, ditto, gather, ids, labels, roles, spans, spelling};
use super::typed::{self, interpret};
use crate::domain::regulation::{FieldName, Part, Reading, Regulation};
use crate::domain::sheet::Sheet;

/// With the built-in words alone.
#[cfg(test)]
pub fn reconstruct(document: &str, sheets: &[Sheet]) -> Regulation {
    reconstruct_with(document, sheets, &Vocabulary::default())
}

/// Rebuilds the printed layer from the sheets, and interprets it, with the words that were taught.
pub fn reconstruct_with(document: &str, sheets: &[Sheet], taught: &Vocabulary) -> Regulation {
    let rows = sheets.iter().flat_map(|sheet| &sheet.rows);
    let texts = rows.map(|row| {
        let cells: Vec<&str> = row.cells.iter().map(|cell| cell.text.as_str()).collect();
        cells.join("\t")
    });
    let is_transcribed = sheets.iter().all(|sheet| sheet.pages.is_empty());
    let vocabulary = taught.for_document(&texts.collect::<Vec<_>>(), is_transcribed);
    let sorted = vocabulary.apply(|| roles::rows(sheets));
    let posts = vocabulary.apply(|| sorted.unknown_posts());
    if posts.is_empty() {
        return vocabulary.apply(|| rebuild(document, sheets, sorted, &vocabulary));
    }
    let vocabulary = vocabulary.with_posts(&posts);
    vocabulary.apply(|| rebuild(document, sheets, roles::rows(sheets), &vocabulary))
}

fn rebuild(
    document: &str,
    sheets: &[Sheet],
    sorted: roles::SortedRows,
    vocabulary: &Vocabulary,
) -> Regulation {
    let (mut rows, mut arrangement) = pages::arrange(sorted.rows);
    let dittos = ditto::resolve(&mut rows);
    labels::demote_prose(&mut rows);
    labels::respell(&mut rows);
    let gathered = gather::gather(rows);
    let mut loose = gathered.loose;
    let mut explained = Explained::default();
    for table in gathered.unread {
        explained.add_table(table, &mut loose);
    }
    let tables = gathered
        .procedures
        .into_iter()
        .filter_map(|raw| assemble::procedure(raw, &mut loose, &mut explained));
    let (mut procedures, strays): (Vec<_>, Vec<_>) = tables
        .map(|made| (made.procedure, (made.strays, made.follows_title)))
        .unzip();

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
    for (procedure, (strays, follows_title)) in procedures.iter_mut().zip(strays) {
        findings.extend(spelling::respell_words(procedure));
        findings.extend(spelling::respell_subjects(procedure));
        typed::derive_routes(procedure);
        if follows_title {
            let title = procedure.cell(None, Part::Title);
            findings.push(remarks::span_inferred(SpanEvidence::Title).at(title));
        }
        for (step, values) in strays {
            let cell = procedure.cell(procedure.steps.get(step), Part::Text { line: 0 });
            findings.push(remarks::stray_values(&cells_of(&values)).at(cell));
            explained.add_values(values, &mut loose);
        }
    }
    findings.extend(procedures.iter().flat_map(steps_among_values));
    findings.extend(spans::settle(&mut procedures));
    let cells = CellsByOrigin::of(&procedures);
    findings.extend(dittos.into_iter().filter_map(|ditto| cells.place(ditto)));
    findings.extend(cells.keep(sorted.remarks, &mut procedures, &mut loose));

    loose.extend(arrangement.take_text());
    let titles: Vec<&Reading> = procedures
        .iter()
        .filter_map(|procedure| procedure.title.as_ref())
        .collect();
    let mut passages = passages(loose, &titles);
    take_procedures(&mut passages, &mut procedures);
    let on_cover = passages
        .iter()
        .flat_map(|passage| &passage.fields)
        .find(|field| field.name == FieldName::Station);
    let mut regulation = Regulation {
        document: document.to_owned(),
        station: spelling::station(&gathered.stations)
            .or(on_cover.map(|field| field.value.clone())),
        pages: super::mishaps::pages(sheets),
        procedures,
        passages,
        findings,
        vocabulary: vocabulary.terms().to_vec(),
        ..Regulation::default()
    };
    regulation
        .findings
        .extend(explained.left_aside(&regulation));
    regulation.findings.extend(super::mishaps::findings(sheets));
    arrangement.report(&mut regulation);
    interpret(&mut regulation);
    regulation
}
