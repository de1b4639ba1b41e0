//! A sheet's status, which holds only for the cells that the proofreader saw.

use super::change::{describe_line, describe_step};
use super::redaction::fingerprint;
use super::text::folded;
use super::{Correction, Refusal};
use crate::domain::regulation::{Attestation, Procedure, SheetStatus};

/// Changes with anything that a proofreader compares with the source.
pub fn cells_digest(procedure: &Procedure) -> String {
    let columns = procedure.columns;
    let headings = procedure.branches.iter().flat_map(|it| &it.heading);
    let outside_steps = (procedure.title.iter().chain(&procedure.post))
        .chain(headings)
        .chain(procedure.footnotes.iter().map(|it| &it.reading));
    let mut cells = vec![columns.to_string()];
    cells.extend(outside_steps.map(|it| format!("{} / {}", it.text, it.meant())));
    for tier in &procedure.header {
        cells.push(describe_line(tier, columns));
        cells.extend(tier.text.intended.clone());
        cells.extend((tier.values.iter()).filter_map(|it| it.reading.intended.clone()));
    }
    for step in &procedure.steps {
        cells.push(format!(
            "{} {}",
            describe_step(step, columns),
            step.withdrawn
        ));
        cells.extend((step.parts()).filter_map(|part| step.reading(part)?.intended.clone()));
    }
    for sheet in &procedure.sheets {
        let [year, amendment] = [sheet.year, sheet.amendment].map(Option::unwrap_or_default);
        let number = sheet.number.as_deref().unwrap_or_default();
        cells.push(format!("{number} {year} {amendment}"));
    }
    fingerprint(&cells.join(" ¶ "))
}

pub fn set_status(
    procedure: &mut Procedure,
    status: SheetStatus,
    row: &Correction,
) -> Result<(), Refusal> {
    let (given, who) = (&mut procedure.attestations, &row.signature.who);
    match status {
        SheetStatus::NotProofread => {
            given.clear();
            return Ok(());
        }
        SheetStatus::Question if row.signature.reason.is_empty() => {
            return Err(refusal!(
                "a question needs a remark: say what the expert should look at",
                "bij een vraag hoort een toelichting: schrijf op waar de deskundige naar moet kijken",
            ));
        }
        SheetStatus::Validated => may_validate(given, row)?,
        SheetStatus::Question | SheetStatus::Proofread => {}
    }
    // Two people who proofread apart cannot know which of them is the second.
    let status = match status {
        SheetStatus::Proofread if may_validate(given, row).is_ok() => SheetStatus::Validated,
        other => other,
    };
    if status.is_done() {
        given.retain(|it| it.status.is_done());
    }
    given.push(Attestation {
        status,
        who: who.clone(),
        when: row.signature.when.to_string(),
        cells: row.before.clone(),
        remark: row.signature.reason.clone(),
    });
    Ok(())
}

/// Sets back the sheets that have changed. A question stays until someone has dealt with it.
pub fn drop_outdated_statuses(procedures: &mut [Procedure]) {
    for procedure in procedures
        .iter_mut()
        .filter(|it| !it.attestations.is_empty())
    {
        let cells = cells_digest(procedure);
        (procedure.attestations).retain(|it| !it.status.is_done() || it.cells == cells);
    }
}

fn may_validate(given: &[Attestation], row: &Correction) -> Result<(), Refusal> {
    let who = &row.signature.who;
    let mut readers = (given.iter())
        .filter(|it| it.status == SheetStatus::Proofread && it.cells == row.before)
        .peekable();
    if readers.peek().is_none() {
        return Err(refusal!(
            "the sheet must be proofread as it now stands before it can be validated",
            "het blad moet eerst in zijn huidige vorm zijn proefgelezen; daarna kan het worden gevalideerd",
        ));
    }
    if readers.all(|it| folded(&it.who) == folded(who)) {
        return Err(refusal!(
            "{who} has proofread this sheet, so someone else must validate it",
            "{who} heeft dit blad zelf proefgelezen; iemand anders moet het valideren",
        ));
    }
    Ok(())
}
