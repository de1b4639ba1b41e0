//! Why a change is the likely one, in words.

use super::backing::Ground;
use super::{Explanation, PathChange, Weighing};
use crate::domain::message::fill;
use crate::domain::regulation::{Action, Message, Part, Verb};
use crate::model::inventory::{DeviceId, Inventory};
use crate::model::op::StepSite;
use crate::model::wording;

const EVIDENCE_EVEN: [&str; 2] = [
    "nothing else in the station tells which",
    "uit de rest van het document blijkt niet wat juist is",
];
const VALUE_LOST: [&str; 2] = [
    "this step has one number for all tracks, while {there} has {right} for some, so a value seems lost here",
    "deze handeling heeft één nummer voor alle sporen, terwijl {there} voor sommige {right} heeft, dus hier lijkt een waarde weggevallen",
];
const IN_SAME_PLACE: [&str; 2] = [
    "another sheet has {right} in the same place",
    "een ander blad heeft {right} op dezelfde plaats",
];
const FOR_SAME_TRACK: [&str; 2] = [
    "another sheet has {right} for the same track",
    "een ander blad heeft {right} voor hetzelfde spoor",
];
const IN_OTHER_COLUMNS: [&str; 2] = [
    "the other tracks of this sheet have {right}",
    "de andere sporen van dit blad hebben {right}",
];
const IN_OTHER_STEPS: [&str; 2] = [
    "other steps of this sheet have {right}",
    "andere handelingen van dit blad hebben {right}",
];
const IN_SAME_FIELD: [&str; 2] = [
    "the field of {right} is in use beside it",
    "het veld van {right} wordt ernaast ook gebruikt",
];
const NOWHERE_ELSE: [&str; 2] = [
    "no other route works {wrong}",
    "geen andere rijweg gebruikt {wrong}",
];
const FOR_OTHER_TRACKS: [&str; 2] = [
    "elsewhere {wrong} serves other tracks only",
    "elders dient {wrong} alleen voor andere sporen",
];
const FORBIDS_IN_RETURN: [&str; 2] = [
    "the route of {right} forbids this one, and the list lacks it",
    "de rijweg van {right} verbiedt deze rijweg, maar staat niet in de reeks",
];
const COLUMNS_RUN_TOGETHER: [&str; 2] = [
    "this cell names {it}, which is set for the next column only, so the values of two columns may have run together",
    "deze cel noemt {it}, maar dat hoort bij de kolom ernaast, dus misschien zijn de waarden van twee kolommen door elkaar gelopen",
];

/// Why this end of a disagreement is the wrong one, or that nothing tells.
pub fn reason(
    inventory: &Inventory,
    explanation: &Explanation,
    seen_from: StepSite,
) -> Option<Message> {
    let PathChange::Rename(op, right) = explanation.change? else {
        return None;
    };
    let there = explanation.rival.map(|rival| rival.op().site);
    let template = match explanation.weighing {
        _ if op.verb.is_check() => FORBIDS_IN_RETURN,
        Weighing::Unopposed => return None,
        Weighing::Even => there.map(|_| EVIDENCE_EVEN)?,
        Weighing::LostValue => VALUE_LOST,
        Weighing::Proven(ground) => match ground {
            Ground::SamePlace => IN_SAME_PLACE,
            Ground::SameTrack => FOR_SAME_TRACK,
            Ground::OtherColumns => IN_OTHER_COLUMNS,
            Ground::OtherSteps => IN_OTHER_STEPS,
            Ground::Pair
            | Ground::OtherSide
            | Ground::Field
            | Ground::FieldAsElsewhere
            | Ground::FieldAsOnOtherTracks => IN_SAME_FIELD,
            Ground::Named | Ground::PastTheFrame | Ground::LacksSide => NOWHERE_ELSE,
            Ground::OtherTracks => FOR_OTHER_TRACKS,
        },
    };
    let name = |id: DeviceId| wording::device(&inventory[id].device);
    Some(fill(
        template,
        &[
            ("right", &name(right)),
            ("wrong", &name(op.device?)),
            ("there", &wording::step(there.unwrap_or(op.site), seen_from)),
        ],
    ))
}

/// A value with a surplus name, that also names what only the next column sets.
pub fn run_together(inventory: &Inventory, change: PathChange) -> Option<Message> {
    let PathChange::Drop(op) = change else {
        return None;
    };
    let (route, part) = (op.site.column.route, op.printed()?.source.part);
    let all = || op.site.procedure.steps.iter().flat_map(|it| &it.actions);
    let is_set = |own: &Action, distance: u16| {
        all().any(|other| {
            (&other.device, other.verb) == (&own.device, Verb::Reverse)
                && (other.routes.iter()).any(|it| it.0.abs_diff(route.0) == distance)
        })
    };
    let mut cell = (op.site.step.actions_on(route))
        .filter(|it| it.source.part == part && matches!(part, Part::Value { .. }));
    let stray = cell.find(|it| it.verb == Verb::Restore && is_set(it, 1) && !is_set(it, 0))?;
    let device = wording::devices(inventory, &[inventory.id(stray.device.as_ref()?)?]);
    Some(fill(COLUMNS_RUN_TOGETHER, &[("it", &device)]))
}
