//! `findings.csv`: one row for each finding, so that one cell decides it on all its routes.

use super::{CsvColumn, CsvRows, Maybe, page_and_line};
use crate::domain::regulation::Regulation;
use crate::domain::wording::joined;
use crate::model::Assessment;

pub const COLUMNS: &[CsvColumn] = &[
    CsvColumn::text("id", "Identifies the finding, also after a new conversion."),
    CsvColumn::DOCUMENT,
    CsvColumn::PROCEDURE,
    CsvColumn::integer(
        "route",
        "The first route that it concerns; empty where it concerns all.",
    ),
    CsvColumn::STEP,
    CsvColumn::PAGE,
    CsvColumn::LINE,
    CsvColumn::text(
        "severity",
        "error: the procedure cannot run so; doubt: someone should look; note: a repair, a decided finding, or information.",
    ),
    CsvColumn::text("code", "The kind of finding."),
    CsvColumn::text("message", "What is the matter, in English."),
    CsvColumn::text("reading", "The words in question."),
    CsvColumn::text("suggestion", "What should stand in their place."),
    CsvColumn::text(
        "decision",
        "How a reviewer decided it: accept, value, as-printed or structure.",
    ),
    CsvColumn::text("routes", "Every route that it concerns, parted by spaces."),
    CsvColumn::text("message_nl", "What is the matter, in Dutch."),
    CsvColumn::STEP_ID,
];

pub fn push(rows: &mut CsvRows, regulation: &Regulation, assessment: &Assessment) {
    for reported in &assessment.findings {
        let finding = &reported.finding;
        let cell = finding.cell.as_ref();
        let step = cell.and_then(|cell| regulation.step(cell));
        let procedure = cell.and_then(|cell| regulation.procedure(&cell.procedure));
        let [page, line] = page_and_line(regulation.place_of(finding));
        rows.push(&[
            &reported.id,
            &regulation.document,
            &Maybe(procedure.map(|procedure| &procedure.id)),
            &Maybe(finding.routes.first()),
            &Maybe(step.map(|step| step.label.meant())),
            &page,
            &line,
            &finding.severity,
            &finding.code,
            &finding.message.en,
            &finding.reading,
            &Maybe(finding.suggestion.as_ref()),
            &Maybe(reported.decision),
            &joined(&finding.routes, " "),
            &finding.message.nl,
            &Maybe(step.map(|step| &step.id)),
        ]);
    }
}
