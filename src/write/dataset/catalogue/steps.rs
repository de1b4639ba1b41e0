//! The tables of procedures and their steps.

use super::Definition;
use super::station::OF_STATION;
use crate::domain::regulation::Reading;
use crate::write::csv::{Column, Maybe, Rows, joined, page_and_line};
use crate::write::dataset::{Document, wording};

pub const PROCEDURES: Definition = Definition {
    name: "procedures",
    description: "One row for each sheet with its continuation sheets.",
    columns: &[
        Column::DOCUMENT,
        Column::PROCEDURE,
        Column::text("title", "The title as printed."),
        Column::text("english", "The title in English, worded from what it says."),
        Column::text(
            "post",
            "The post whose sheet this is; empty for a joint sheet.",
        ),
        Column::text("style", "joint, per-post or list."),
        Column::text("movement", "arrival, departure, siding or bridge."),
        Column::text(
            "place",
            "The neighbouring station, the siding or the bridge.",
        ),
        Column::text(
            "sheets",
            "The numbers at the foot of its sheets, parted by spaces.",
        ),
        Column::integer("year", "The latest year at the foot of its sheets."),
        Column::integer(
            "amendment",
            "The latest amendment at the foot of its sheets.",
        ),
        Column::PAGE,
        Column::LINE,
    ],
    key: &["document", "procedure"],
    links: OF_STATION,
    fill: procedures,
};

fn procedures(rows: &mut Rows, document: &Document) {
    for procedure in &document.regulation.procedures {
        let [page, line] = page_and_line(procedure.origin());
        let movement = procedure.movement.as_ref();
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
        ]);
    }
}

pub const STEPS: Definition = Definition {
    name: "steps",
    description: "One row for each step. The values for each route are in the actions and the readings.",
    columns: &[
        Column::DOCUMENT,
        Column::PROCEDURE,
        Column::STEP_ID,
        Column::integer("position", "Its place in the procedure, from 1."),
        Column::STEP,
        Column::PAGE,
        Column::LINE,
        Column::text("actor", "The actor's column, where the sheet has one."),
        Column::text(
            "text",
            "The step's lines, without the values for each route.",
        ),
        Column::text(
            "english",
            "The step in English, worded from its actions; … stands for what differs by route.",
        ),
        Column::integer("branch", "The branch that it belongs to."),
        Column::boolean("withdrawn", "Struck out: kept, and never executed."),
    ],
    key: &["document", "procedure", "step_id"],
    links: &[(PROCEDURES.key, &PROCEDURES)],
    fill: steps,
};

fn steps(rows: &mut Rows, document: &Document) {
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
