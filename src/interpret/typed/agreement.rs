//! Parts of one sheet that must agree with each other.

use std::collections::BTreeSet;

use super::remarks;
use crate::domain::regulation::{Finding, Part, Procedure, Track, Verb};
use crate::domain::wording::joined;
use crate::domain::wording::which;
use crate::interpret::grammar;

/// A title or a header may list fewer tracks than the other. Where each has one that the other
/// lacks, a number is wrong.
pub fn title_against_header(procedure: &Procedure) -> Option<Finding> {
    let movement = procedure
        .movement
        .as_ref()
        .filter(|_| !procedure.scrambled)?;
    let titled: Vec<&Track> = movement.tracks.iter().collect();
    let headed: Vec<&Track> = procedure
        .routes
        .iter()
        .flat_map(|route| &route.tracks)
        .collect();
    let lacking = |own: &[&Track], other: &[&Track]| {
        let lacking = own
            .iter()
            .filter(|own| !other.iter().any(|other| own.meets(other)));
        Some(joined(lacking, ", ")).filter(|names| !names.is_empty())
    };
    let finding =
        remarks::title_disagrees(&lacking(&titled, &headed)?, &lacking(&headed, &titled)?);
    Some(remarks::about(
        finding,
        procedure.cell(None, Part::Title),
        procedure,
    ))
}

/// One finding for the first mark without a footnote, or else for a footnote without a mark.
pub fn footnotes(procedure: &Procedure) -> Option<Finding> {
    (!procedure.scrambled).then_some(())?;
    let notes = procedure
        .footnotes
        .iter()
        .filter(|note| note.mark.starts_with('*'));
    let notes: Vec<&String> = notes.map(|note| &note.mark).collect();
    let (mut borne, mut explained) = (Vec::new(), Vec::new());
    for cell in procedure.cells() {
        let reading = match &cell.step {
            Some(step) => procedure.step(step)?.reading(cell.part)?,
            None => procedure.reading(cell.part)?,
        };
        let text = if cell.part == Part::Label {
            &reading.raw
        } else {
            reading.meant()
        };
        let (own, inline) = grammar::marks(text);
        borne.extend(own.into_iter().map(|mark| (mark, cell.clone())));
        explained.extend(inline);
    }
    let is_unexplained = |mark: &String| !notes.contains(&mark) && !explained.contains(mark);
    if let Some((mark, cell)) = borne.iter().find(|(mark, _)| is_unexplained(mark)) {
        return Some(remarks::about(
            remarks::footnote_missing(mark),
            cell.clone(),
            procedure,
        ));
    }
    let unused = notes
        .iter()
        .find(|note| borne.iter().all(|(mark, _)| mark != **note))?;
    Some(remarks::about(
        remarks::mark_missing(unused),
        procedure.cell(None, Part::Title),
        procedure,
    ))
}

/// "De desbetreffende krukjes" are those that are still over, so there must be some.
/// The procedures are one and its sequels.
pub fn restored_without_device(procedures: &[Procedure]) -> Vec<Finding> {
    let mut over = BTreeSet::new();
    let mut found = Vec::new();
    for procedure in procedures {
        for step in procedure.steps.iter().filter(|step| !step.withdrawn) {
            // What a called sheet leaves over, only the model knows.
            if !step.calls.is_empty() {
                return found;
            }
            for action in &step.actions {
                match (action.verb, &action.device) {
                    (Verb::Reverse, Some(lever)) => drop(over.insert(lever)),
                    (Verb::Restore, Some(lever)) => drop(over.remove(lever)),
                    (Verb::Restore, None) if action.lost.is_none() && over.is_empty() => {
                        let cell = procedure.cell(Some(step), action.source.part);
                        found.push(remarks::about(
                            remarks::value_missing(&which("device", "het toestel")),
                            cell,
                            procedure,
                        ));
                    }
                    _ => {}
                }
            }
        }
    }
    found
}
