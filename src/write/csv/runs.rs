//! `runs.csv`: the verdict on each route.

use super::{CsvColumn, CsvRows, Maybe, route_name};
use crate::domain::regulation::Regulation;
use crate::model::Assessment;

pub const COLUMNS: &[CsvColumn] = &[
    CsvColumn::DOCUMENT,
    CsvColumn::PROCEDURE,
    CsvColumn::ROUTE,
    CsvColumn::ROUTE_NAME,
    CsvColumn::text(
        "verdict",
        "runs, fails, or incomplete: something that matters was unreadable or not understood.",
    ),
    CsvColumn::integer("steps", "The number of steps."),
    CsvColumn::integer("executed", "How many of them the model executed."),
];

pub fn push(rows: &mut CsvRows, regulation: &Regulation, assessment: &Assessment) {
    for run in &assessment.runs {
        let procedure = regulation.procedure(&run.route.procedure);
        rows.push(&[
            &regulation.document,
            &run.route.procedure,
            &run.route.route,
            &Maybe(procedure.map(|procedure| route_name(procedure, run.route.route))),
            &run.verdict,
            &run.steps,
            &run.executed,
        ]);
    }
}
