//! `runs.csv`: the verdict on each route.

use super::{Column, Maybe, Rows, route_name};
use crate::domain::regulation::Regulation;
use crate::model::Assessment;

pub const COLUMNS: &[Column] = &[
    Column::DOCUMENT,
    Column::PROCEDURE,
    Column::ROUTE,
    Column::ROUTE_NAME,
    Column::text(
        "verdict",
        "runs, fails, or incomplete: something that matters was unreadable or not understood.",
    ),
    Column::integer("steps", "The number of steps."),
    Column::integer("executed", "How many of them the model executed."),
];

pub fn push(rows: &mut Rows, regulation: &Regulation, assessment: &Assessment) {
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
