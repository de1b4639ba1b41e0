//! Turns the changes that mend a path into findings.

use super::backing::{Backing, Ground};
use super::proposal::{self, Draft};
use super::reason::{reason, run_together};
use super::{Explanation, Fault, LostFrom, PathChange, Weighing};
use crate::domain::message::{fill, joined, plain, sentences};
use crate::domain::regulation::{Device, Finding, Kind, Message, Part, Verb};
use crate::model::findings::{self, Subject};
use crate::model::inventory::{DeviceId, Inventory};
use crate::model::op::{Op, StepSite};
use crate::model::station::Station;
use crate::model::wording;

/// More complaints than this only repeat the first.
const MAX_COMPLAINTS: usize = 2;

/// The findings for one cause. The first is the one to act on.
pub struct Diagnosis<'a> {
    pub findings: Vec<Finding>,
    pub cured: Vec<Fault<'a>>,
    /// What the route has lost, where the station has the words for it.
    pub draft: Option<Draft<'a>>,
}

pub fn diagnose<'a>(
    station: &Station<'a>,
    ops: &[Op<'a>],
    explanations: Vec<Explanation<'a>>,
) -> Vec<Diagnosis<'a>> {
    let mut causes: Vec<Vec<Explanation>> = Vec::new();
    for explanation in explanations {
        match causes
            .iter_mut()
            .find(|cause| is_same_loss(&cause[0], &explanation))
        {
            Some(cause) => cause.push(explanation),
            None => causes.push(vec![explanation]),
        }
    }
    let diagnoses = causes.iter().filter_map(|c| diagnosis(station, ops, c));
    diagnoses.collect()
}

/// Several actions that are missing from one step, or whose counterparts stand in one, are one loss.
fn is_same_loss(one: &Explanation, other: &Explanation) -> bool {
    let counterpart = |op: Op, explanation: &Explanation| {
        let fault = explanation
            .cured
            .iter()
            .find(|fault| fault.op.device == op.device);
        fault.map(|fault| fault.op.site.step.id.clone())
    };
    match (one.change, other.change) {
        (
            Some(PathChange::Supply(a, LostFrom::None)),
            Some(PathChange::Supply(b, LostFrom::None)),
        ) => counterpart(a, one) == counterpart(b, other),
        (Some(PathChange::Supply(a, _)), Some(PathChange::Supply(b, _)))
        | (Some(PathChange::Flip(a)), Some(PathChange::Flip(b))) => a.same_step(&b),
        _ => false,
    }
}

fn diagnosis<'a>(
    station: &Station<'a>,
    ops: &[Op<'a>],
    cause: &[Explanation<'a>],
) -> Option<Diagnosis<'a>> {
    let (inventory, explanation) = (&station.inventory, cause.first()?);
    let weighing = explanation.weighing;
    let cured: Vec<Fault> = cause.iter().flat_map(|m| m.cured.iter().copied()).collect();
    let fault = cured.iter().find(|f| f.is_error()).or(cured.first())?;
    let changes: Vec<PathChange> = cause
        .iter()
        .filter_map(|explanation| explanation.change)
        .collect();
    let (site, subject, suggestion) = anchor(inventory, ops, fault, &changes);
    let lost: Vec<Op> = (changes
        .iter()
        .filter(|it| matches!(it, PathChange::Supply(..))))
    .map(|change| change.op())
    .collect();
    let suggestion = suggestion.filter(|_| match lost.is_empty() {
        true => weighing.is_safe(),
        false => is_borne_out(station, &cured),
    });
    let is_open = weighing == Weighing::Even;
    let mut telling = cured.clone();
    telling.retain(|other| other.law.concern == fault.law.concern);
    let alike = |a: &Fault, b: &Fault| {
        a.law.complaint == b.law.complaint && a.op.same_step(&b.op) && a.other.or(b.other).is_none()
    };
    let mut clauses: Vec<Message> = (telling.chunk_by(alike).take(MAX_COMPLAINTS))
        .filter_map(|faults| complaint(inventory, faults, site))
        .collect();
    clauses.dedup();
    let other_name = explanation
        .rival
        .filter(|rival| is_open && matches!(rival, PathChange::Rename(..)));
    let remedies = [&changes, other_name.as_slice()].map(|c| remedy(inventory, c, site));
    let run_together = (explanation.change).and_then(|change| run_together(inventory, change));
    clauses.extend(match remedies {
        _ if run_together.is_some() => run_together,
        [Some(best), Some(rival)] => Some(wording::remedy_clause(&fill(
            [
                "{best}, or if on this route {rival}",
                "{best}, of als voor deze rijweg {rival}",
            ],
            &[("best", &best), ("rival", &rival)],
        ))),
        [best, _] => best.as_ref().map(wording::remedy_clause),
    });
    clauses.extend(reason(inventory, explanation, site));
    let parties = cured
        .iter()
        .flat_map(|f| std::iter::once(f.op).chain(f.other));
    let related = (explanation
        .rival
        .map(PathChange::op)
        .into_iter()
        .chain(parties))
    .find(|op| !op.supplied && !op.own_site().is_step(site.step));
    let finding = Finding {
        related: related.map(|op| op.cell()),
        suggestion,
        ..subject.saying(fault.law.complaint, sentences(&clauses))
    };
    let other_end = explanation.rival.filter(|_| is_open).and_then(|rival| {
        let is_name = new_name(inventory, rival).is_some();
        findings::other_end(&rival.op(), site, &subject.cell, is_name)
    });
    let draft = match explanation.change {
        Some(PathChange::Rename(op, name)) if weighing == Weighing::LostValue => {
            Draft::value(&op, inventory[name].name())
        }
        _ if changes.iter().any(|it| is_in_own_line(station, *it)) => None,
        _ => proposal::from_sister(station, ops, &lost),
    };
    Some(Diagnosis {
        findings: std::iter::once(finding).chain(other_end).collect(),
        cured,
        draft,
    })
}

/// The sheet has the line for this action, which lacks only a value. A sister's would double it.
fn is_in_own_line(station: &Station, change: PathChange) -> bool {
    let PathChange::Supply(op, LostFrom::Blank(_) | LostFrom::List) = change else {
        return false;
    };
    let sort = |device: &Device| (device.kind, device.post.clone());
    let lost = station.item(&op).map(|item| sort(&item.device));
    (op.site.step.actions.iter()).any(|it| {
        (it.verb, it.device.as_ref().map(sort)) == (op.verb, lost.clone()) && op.verb != Verb::Show
    })
}

/// Other sheets work these devices for this track too, so they are no surplus where they stand.
fn is_borne_out<'a>(station: &Station<'a>, unpaired: &[Fault<'a>]) -> bool {
    unpaired.iter().all(|Fault { op, .. }| {
        let backing = op.device.map(|id| Backing::of(station, id, &[*op]));
        backing.is_some_and(|it| it.has(Ground::SamePlace) || it.has(Ground::SameTrack))
    })
}

/// Where the finding stands, and what should stand there if a replacement is all it takes.
fn anchor<'a>(
    inventory: &Inventory,
    ops: &[Op<'a>],
    fault: &Fault<'a>,
    changes: &[PathChange<'a>],
) -> (StepSite<'a>, Subject, Option<String>) {
    let at = |op: Op<'a>, suggestion| (op.own_site(), Subject::of(&op), suggestion);
    let at_step = |op: Op<'a>| (op.own_site(), Subject::line_of(&op), None);
    let is_elsewhere = |op: Op, right: DeviceId| {
        op.device
            .is_some_and(|wrong| inventory[wrong].name() == inventory[right].name())
    };
    match changes.first().copied() {
        Some(PathChange::Move(op, _, beside)) if !beside.is_step(op.site.step) => {
            (op.site, Subject::part(op.site, Part::Label), None)
        }
        Some(PathChange::Move(op, ..) | PathChange::Flip(op)) => at_step(op),
        Some(PathChange::Rename(op, right)) if is_elsewhere(op, right) => at_step(op),
        // The called sheet runs by itself, so what this one did before the call is what is left open.
        Some(PathChange::Supply(..)) if fault.op.call.is_some() => {
            at_step(fault.other.unwrap_or(fault.op))
        }
        Some(PathChange::Supply(_, LostFrom::None)) => at_step(fault.op),
        None | Some(PathChange::Supply(_, LostFrom::Gap | LostFrom::Nameless)) => {
            at(fault.op, None)
        }
        Some(PathChange::Supply(op, LostFrom::Blank(part))) => {
            (op.site, Subject::part(op.site, part), None)
        }
        Some(PathChange::Supply(missing, LostFrom::List)) => {
            let kind = |op: &Op| op.device.map(|id| inventory[id].kind());
            let is_listed = |op: &&Op| {
                op.same_step(&missing) && op.verb == missing.verb && kind(op) == kind(&missing)
            };
            let last = *ops.iter().rfind(is_listed).unwrap_or(&fault.op);
            let names = changes.iter().rev().filter_map(|change| change.op().device);
            let list = names.fold(Subject::of(&last).reading, |list, id| {
                format!("{list}, {}", inventory[id].name())
            });
            // The order in a list of handels is free, so the missing ones can go at its end.
            let is_free = last
                .device
                .is_some_and(|id| inventory[id].is_points_handel());
            at(last, (is_free && last.stands_alone()).then_some(list))
        }
        Some(change) => at(change.op(), new_name(inventory, change)),
    }
}

/// The name that mends a cell by taking the place of the printed one.
fn new_name(inventory: &Inventory, change: PathChange) -> Option<String> {
    let PathChange::Rename(op, right) = change else {
        return None;
    };
    let (wrong, right) = (&inventory[op.device?], &inventory[right]);
    if !op.stands_alone() || (wrong.kind(), wrong.post()) != (right.kind(), right.post()) {
        return None;
    }
    if !right.is_indicator() && right.kind() != Kind::Barrier {
        return Some(right.name().to_owned());
    }
    // An inscription stands in quotes, or among other words.
    let words = Subject::of(&op).reading;
    (words.matches(wrong.name()).count() == 1).then(|| words.replace(wrong.name(), right.name()))
}

/// The changes, as the end of "it is mended if …".
fn remedy(inventory: &Inventory, changes: &[PathChange], seen_from: StepSite) -> Option<Message> {
    let change = *changes.first()?;
    let op = change.op();
    let devices = |changes: &[PathChange]| {
        let ids: Vec<DeviceId> = changes.iter().filter_map(|c| c.op().device).collect();
        wording::devices(inventory, &ids)
    };
    let acts: Vec<Message> = (changes.chunk_by(|a, b| a.op().verb == b.op().verb))
        .map(|same| fill(same[0].op().verb.row().remedy, &[("it", &devices(same))]))
        .collect();
    // A called sheet runs by itself, so the remedy lies with the caller.
    let step = wording::step(op.own_site(), seen_from);
    let template = match change {
        PathChange::Rename(_, right) => {
            let (wrong, right) = (&inventory[op.device?], &inventory[right]);
            let [wrong, right] = [wrong, right].map(|item| match new_name(inventory, change) {
                Some(_) if !item.is_indicator() => plain(item.name()),
                _ => wording::device(&item.device),
            });
            let template = [
                "{step} has {right} for {wrong}",
                "{wrong} in {step} wordt gelezen als {right}",
            ];
            return Some(fill(
                template,
                &[("step", &step), ("right", &right), ("wrong", &wrong)],
            ));
        }
        PathChange::Move(_, earlier, beside) if !beside.is_step(op.site.step) => {
            return Some(wording::moving(op.site, earlier, beside, seen_from));
        }
        PathChange::Move(_, true, _) => ["{step} first {acts}", "{step} eerst {acts}"],
        PathChange::Move(_, false, _) => ["{step} {acts} last", "{step} als laatste {acts}"],
        PathChange::Supply(..) if op.call.is_some() => [
            "this sheet itself also {acts}, besides calling those steps in its {step}",
            "dit blad zelf ook {acts}, naast de verwijzing in {step}",
        ],
        PathChange::Supply(_, LostFrom::None) => [
            "a step after {step} {acts}",
            "een handeling na {step} {acts}",
        ],
        PathChange::Flip(_) => ["{step} {acts} instead", "{step} in plaats daarvan {acts}"],
        PathChange::Supply(..) => ["{step} also {acts}", "{step} ook {acts}"],
        PathChange::Drop(_) => [
            "{step} leaves out {devices}",
            "{devices} uit {step} vervalt",
        ],
    };
    let acts = joined(&acts, ", ");
    Some(fill(
        template,
        &[
            ("step", &step),
            ("acts", &acts),
            ("devices", &devices(changes)),
        ],
    ))
}

fn object(inventory: &Inventory, op: &Op) -> Message {
    match op.device {
        Some(id) => wording::device(&inventory[id].device),
        None if op.place().is_empty() => Message::new("the keys", "de sleutels"),
        None => fill(["signal {n}", "sein {n}"], &[("n", &plain(op.place()))]),
    }
}

/// What went wrong in faults that differ only in their device.
pub fn complaint(inventory: &Inventory, faults: &[Fault], seen_from: StepSite) -> Option<Message> {
    let fault = faults.first()?;
    let other = fault.other.as_ref().unwrap_or(&fault.op);
    let ids: Vec<DeviceId> = faults.iter().filter_map(|fault| fault.op.device).collect();
    let subject = match ids.is_empty() {
        true => object(inventory, &fault.op),
        false => wording::devices(inventory, &ids),
    };
    let post = fault.op.post.map(plain);
    let words = [
        ("device", &subject),
        ("it_is", &wording::it_is(inventory, &ids)),
        ("step", &wording::step(fault.op.site, seen_from)),
        (
            "post",
            &post.unwrap_or_else(|| Message::new("the post", "de post")),
        ),
        ("other", &object(inventory, other)),
        ("there", &wording::step(other.site, seen_from)),
    ];
    Some(fault.law.complaint.fill(&words))
}
