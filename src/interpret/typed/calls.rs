//! Finds the procedures that a step calls.

use crate::domain::regulation::{Call, Procedure, Source, Target};
use crate::interpret::grammar::{self, Callee};
use crate::interpret::tables::labels;
use crate::interpret::tables::spelling::SAME_PLACE;

pub fn resolve(
    procedures: &[Procedure],
    caller: usize,
    callees: &[Callee],
    source: Source,
) -> Call {
    let mut targets = Vec::new();
    for callee in callees {
        let others = || (0..procedures.len()).filter(|&index| index != caller);
        let wanted = callee.sheet.as_deref().and_then(labels::number);
        let by_sheet: Vec<usize> = others()
            .filter(|&index| wanted.is_some() && sheet_number(procedures, index) == wanted)
            .collect();
        let fits = |index: &usize| describes(callee, &procedures[*index]);
        let chosen: Vec<usize> = match &by_sheet[..] {
            // A place that is named exactly leaves no room for one that looks like it.
            [] => {
                let is_exact = |index: &usize| {
                    let movement = procedures[*index].movement.as_ref();
                    movement.is_some_and(|own| {
                        grammar::fold(&own.place) == grammar::fold(&callee.place)
                    })
                };
                let has_exact = others().any(|index| is_exact(&index));
                others()
                    .filter(|index| fits(index) && (!has_exact || is_exact(index)))
                    .collect()
            }
            [only] => vec![*only],
            several => several
                .iter()
                .copied()
                .filter(|index| callee.kind.is_none() || fits(index))
                .collect(),
        };
        targets.extend(
            chosen
                .into_iter()
                .filter_map(|index| target(&procedures[index], callee)),
        );
    }
    Call { targets, source }
}

/// A sheet whose foot is lost comes just before the next one.
fn sheet_number(procedures: &[Procedure], index: usize) -> Option<u32> {
    let printed = |procedure: &Procedure| {
        procedure
            .sheets
            .iter()
            .find_map(|sheet| labels::number(sheet.number.as_deref()?))
    };
    printed(procedures.get(index)?).or_else(|| printed(procedures.get(index + 1)?)?.checked_sub(1))
}

fn describes(callee: &Callee, procedure: &Procedure) -> bool {
    procedure.movement.as_ref().is_some_and(|movement| {
        Some(movement.kind) == callee.kind
            && grammar::distance(&movement.place, &callee.place) <= SAME_PLACE
    })
}

fn target(procedure: &Procedure, callee: &Callee) -> Option<Target> {
    let routes = procedure.routes.iter().filter(|route| {
        let meets = route
            .tracks
            .iter()
            .any(|own| callee.tracks.iter().any(|track| track.meets(own)));
        meets || callee.tracks.is_empty() || route.tracks.is_empty()
    });
    let routes: Vec<_> = routes.map(|route| route.number).collect();
    (!routes.is_empty()).then(|| Target {
        procedure: procedure.id.clone(),
        routes,
        exceptions: callee.exceptions.clone(),
    })
}
