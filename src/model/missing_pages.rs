//! Where a page is missing, that is the finding: not each lever that the page would have worked.

use std::collections::BTreeSet;

use super::outcome::{Assessment, Verdict};
use crate::domain::regulation::{CellRef, Code, Finding, ProcedureId, Severity, Stage};

/// What a procedure is blamed for when its last page is gone.
const FOR_LACK_OF_AN_END: [Code; 5] = [
    Code::NotAtRest,
    Code::LeftChanged,
    Code::Deadlock,
    Code::HandOverMissing,
    Code::WrongReference,
];

/// Takes out what follows from a missing page, for as long as nobody has closed that finding.
pub fn excuse(assessment: &mut Assessment) {
    let procedure = |cell: &Option<CellRef>| cell.as_ref().map(|it| it.procedure.clone());
    let (mut fragments, mut cut_short) = (BTreeSet::new(), BTreeSet::new());
    let mut first_steps = Vec::new();
    let findings = assessment.findings.iter().map(|it| &it.finding);
    for finding in findings.filter(|it| it.needs_a_look()) {
        if finding.code == Code::PageMissing {
            fragments.extend(procedure(&finding.cell));
            cut_short.extend(procedure(&finding.related));
            first_steps.push(finding.cell.clone());
        } else if finding.code == Code::SheetMissing {
            cut_short.extend(procedure(&finding.cell));
        }
    }
    if fragments.is_empty() && cut_short.is_empty() {
        return;
    }
    let follows = |finding: &Finding| {
        let concerns = |procedures: &BTreeSet<ProcedureId>| {
            let mut cells = finding.cell.iter().chain(&finding.related);
            cells.any(|cell| procedures.contains(&cell.procedure))
        };
        (finding.stage == Stage::Model && concerns(&fragments))
            || (FOR_LACK_OF_AN_END.contains(&finding.code) && concerns(&cut_short))
            || (finding.code == Code::StepMissing && first_steps.contains(&finding.cell))
    };
    let excused =
        (assessment.findings).extract_if(.., |it| it.decision.is_none() && follows(&it.finding));
    let excused = BTreeSet::from_iter(excused.filter_map(|it| procedure(&it.finding.cell)));
    for run in &mut assessment.runs {
        let own = &run.route.procedure;
        let is_at_fault = assessment.findings.iter().any(|it| {
            let Finding {
                severity,
                cell,
                routes,
                ..
            } = &it.finding;
            *severity == Severity::Error
                && cell.as_ref().is_some_and(|cell| cell.procedure == *own)
                && (routes.is_empty() || routes.contains(&run.route.route))
        });
        if fragments.contains(own)
            || (run.verdict == Verdict::Fails && excused.contains(own) && !is_at_fault)
        {
            run.verdict = Verdict::Incomplete;
        }
    }
}
