//! The tables of procedures and their steps.

use super::Definition;
use super::station::OF_STATION;
use crate::domain::regulation::{Reading, SheetStatus};
use crate::domain::wording;
use crate::domain::wording::joined;
use crate::write::csv::{CsvColumn, CsvRows, Maybe, page_and_line};
use crate::write::dataset::DatasetDocument;

pub const PROCEDURES: Definition = Definition {
    name: "procedures",
    description: "One row for each sheet with its continuation sheets.",
    columns: &[
        CsvColumn::DOCUMENT,
        CsvColumn::PROCEDURE,
        CsvColumn::text("title", "The title as printed."),
        CsvColumn::text("english", "The title in English, worded from what it says."),
        CsvColumn::text(
            "post",
            "The post whose sheet this is; empty for a joint sheet.",
        ),
        CsvColumn::text("style", "joint, per-post or list."),
        CsvColumn::text("movement", "arrival, departure, siding or bridge."),
        CsvColumn::text(
            "place",
            "The neighbouring station, the siding or the bridge.",
        ),
        CsvColumn::text(
            "sheets",
            "The numbers at the foot of its sheets, parted by spaces.",
        ),
        CsvColumn::integer("year", "The latest year at the foot of its sheets."),
        CsvColumn::integer(
            "amendment",
            "The latest amendment at the foot of its sheets.",
        ),
        CsvColumn::PAGE,
        CsvColumn::LINE,
        CsvColumn::PROOFREADING,
        CsvColumn::text("proofread_by", "Who proofread it, parted by |."),
        CsvColumn::text("validated_by", "Who validated it, parted by |."),
        CsvColumn::text("question", "The open questions for an expert, parted by |."),
    ],
    key: &["document", "procedure"],
    links: OF_STATION,
    fill: procedures,
};

fn procedures(rows: &mut CsvRows, document: &DatasetDocument) {
    for procedure in &document.regulation.procedures {
        let [page, line] = page_and_line(procedure.origin());
        let movement = procedure.movement.as_ref();
        let questions =
            (procedure.attestations.iter()).filter(|it| it.status == SheetStatus::Question);
        let sheets = || procedure.sheets.iter();
        rows.push(&[
            &document.regulation.document,
            &procedure.id,
            &Maybe(procedure.title.as_ref().map(Reading::meant)),
            &wording::title(procedure),
            &Maybe(procedure.own_post()),
            &procedure.style,
            &Maybe(movement.map(|movement| movement.kind)),
            &Maybe(movement.map(|movement| &movement.place)),
            &joined(sheets().filter_map(|sheet| sheet.number.as_ref()), " "),
            &Maybe(sheets().filter_map(|sheet| sheet.year).max()),
            &Maybe(sheets().filter_map(|sheet| sheet.amendment).max()),
            &page,
            &line,
            &procedure.status(),
            &procedure.attested_by(SheetStatus::Proofread).join("|"),
            &procedure.attested_by(SheetStatus::Validated).join("|"),
            &joined(questions.map(|it| &it.remark), "|"),
        ]);
    }
}

pub const STEPS: Definition = Definition {
    name: "steps",
    description: "One row for each step. The values for each route are in the actions and the readings.",
    columns: &[
        CsvColumn::DOCUMENT,
        CsvColumn::PROCEDURE,
        CsvColumn::STEP_ID,
        CsvColumn::integer("position", "Its place in the procedure, from 1."),
        CsvColumn::STEP,
        CsvColumn::PAGE,
        CsvColumn::LINE,
        CsvColumn::text("actor", "The actor's column, where the sheet has one."),
        CsvColumn::text(
            "text",
            "The step's lines, without the values for each route.",
        ),
        CsvColumn::text(
            "english",
            "The step in English, worded from its actions; … stands for what differs by route.",
        ),
        CsvColumn::integer("branch", "The branch that it belongs to."),
        CsvColumn::boolean("withdrawn", "Struck out: kept, and never executed."),
    ],
    key: &["document", "procedure", "step_id"],
    links: &[(PROCEDURES.key, &PROCEDURES)],
    fill: steps,
};

fn steps(rows: &mut CsvRows, document: &DatasetDocument) {
    for procedure in &document.regulation.procedures {
        for (step, position) in procedure.steps.iter().zip(1_usize..) {
            let [page, line] = page_and_line(step.label.origin());
            rows.push(&[
                &document.regulation.document,
                &procedure.id,
                &step.id,
                &position,
                &step.label.meant(),
                &page,
                &line,
                &Maybe(step.actor.as_ref().map(Reading::meant)),
                &joined(step.lines.iter().map(|line| &line.text.text), " "),
                &wording::step_in_general(procedure, step),
                &Maybe(step.branch.map(|branch| branch.0)),
                &step.withdrawn,
            ]);
        }
    }
}
