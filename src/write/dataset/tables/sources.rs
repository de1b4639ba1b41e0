//! The tables that say where everything came from.

use super::Definition;
use super::station::OF_STATION;
use super::steps::PROCEDURES;
use crate::domain::regulation::Part;
use crate::write::csv::{CsvColumn, CsvRows, Maybe, page_and_line};
use crate::write::dataset::DatasetDocument;

pub const SOURCES: Definition = Definition {
    name: "sources",
    description: "The files that each document was read from.",
    columns: &[
        CsvColumn::DOCUMENT,
        CsvColumn::integer("position", "Its place in the document, from 1."),
        CsvColumn::text("file", "The file's name."),
        CsvColumn::text("sha256", "Its SHA-256 checksum."),
    ],
    key: &["document", "position"],
    links: OF_STATION,
    fill: sources,
};

fn sources(rows: &mut CsvRows, document: &DatasetDocument) {
    let regulation = &document.regulation;
    for (file, position) in regulation.provenance.sources.iter().zip(1_usize..) {
        rows.push(&[&regulation.document, &position, &file.name, &file.sha256]);
    }
}

pub const VOCABULARY: Definition = Definition {
    name: "vocabulary",
    description: "The words that each document was read with, beyond those that bvs knows.",
    columns: &[
        CsvColumn::DOCUMENT,
        CsvColumn::integer("position", "Its place among the document's words, from 1."),
        CsvColumn::text("word", "A word or a phrase, as the sheets have it."),
        CsvColumn::text("is", "What it is: means, post or nothing."),
        CsvColumn::text(
            "meaning",
            "The known words that it stands for, or a post's usual name.",
        ),
        CsvColumn::boolean(
            "taught",
            "The archive taught it; otherwise the document explains it.",
        ),
    ],
    key: &["document", "position"],
    links: OF_STATION,
    fill: vocabulary,
};

fn vocabulary(rows: &mut CsvRows, document: &DatasetDocument) {
    let name = &document.regulation.document;
    for (term, position) in document.regulation.vocabulary.iter().zip(1_usize..) {
        let taught = !term.from_document;
        rows.push(&[
            name,
            &position,
            &term.word,
            &term.is,
            &term.meaning,
            &taught,
        ]);
    }
}

pub const READINGS: Definition = Definition {
    name: "readings",
    description: "Every cell of every procedure, and whether it was read, inferred, repaired or corrected.",
    columns: &[
        CsvColumn::DOCUMENT,
        CsvColumn::PROCEDURE,
        CsvColumn::integer("position", "Its place among the procedure's cells, from 1."),
        CsvColumn::STEP_ID,
        CsvColumn::text(
            "part",
            "Which cell of the step or of the head it is, as in the XML.",
        ),
        CsvColumn::text("text", "What the sheet says, as far as is known."),
        CsvColumn::text("raw", "What the OCR or the transcript gave."),
        CsvColumn::text(
            "intended",
            "What was meant, where a reviewer confirmed a misprint.",
        ),
        CsvColumn::text(
            "status",
            "How the text came to be: read, inferred, repaired or corrected.",
        ),
        CsvColumn::text(
            "placement",
            "How a value came to stand under its track columns.",
        ),
        CsvColumn::integer(
            "confidence",
            "The chance that the OCR was exactly right, in thousandths.",
        ),
        CsvColumn::PAGE,
        CsvColumn::LINE,
    ],
    key: &["document", "procedure", "position"],
    links: &[(PROCEDURES.key, &PROCEDURES)],
    fill: readings,
};

fn readings(rows: &mut CsvRows, document: &DatasetDocument) {
    for procedure in &document.regulation.procedures {
        for (cell, position) in procedure.cells().zip(1_usize..) {
            let (reading, lines) = match cell.step.as_ref().and_then(|id| procedure.step(id)) {
                Some(step) => (step.reading(cell.part), &step.lines),
                None => (procedure.reading(cell.part), &procedure.header),
            };
            let Some(reading) = reading else { continue };
            let value = match cell.part {
                Part::Value { line, route } => lines.get(line).and_then(|line| line.value(route)),
                _ => None,
            };
            let [page, line] = page_and_line(reading.origin());
            rows.push(&[
                &document.regulation.document,
                &procedure.id,
                &position,
                &Maybe(cell.step.as_ref()),
                &cell.part,
                &reading.text,
                &reading.raw,
                &Maybe(reading.intended.as_ref()),
                &reading.status,
                &Maybe(value.map(|value| value.placement)),
                &Maybe(reading.confidence.map(|confidence| confidence.0)),
                &page,
                &line,
            ]);
        }
    }
}
