//! Finds the words for lost actions on a sheet that has them in the same place.

use std::collections::BTreeSet;

use super::{Draft, DraftForm};
use crate::domain::regulation::{Action, Kind, Line, Part, Reading, Status, Step, Verb};
use crate::interpret::step_meaning;
use crate::model::diagnosis::faults;
use crate::model::habits::{DeviceUse, deed, line};
use crate::model::op::{self, Op, StepSite};
use crate::model::path;
use crate::model::station::Station;

/// How many steps of other sheets are tried.
const MOST_SISTERS: usize = 8;

/// A sister step's operation, and the lost one that it stands for.
type Pairing<'o, 'a> = (&'o Op<'a>, &'o Op<'a>);

fn does_the_same(one: &Op, other: &Op) -> bool {
    deed(one) == deed(other) && (one.verb != Verb::Show || one.state == other.state)
}

/// The lines of a sister step that supply all that is `lost` from a path, and nothing else.
pub fn from_sister<'a>(
    station: &Station<'a>,
    ops: &[Op<'a>],
    lost: &[Op<'a>],
) -> Option<Draft<'a>> {
    let first = lost.first()?;
    // A facts-only file has no Dutch to take, and an unread cell may hold what seems lost.
    if station.regulation.provenance.facts_only || ops.iter().any(Op::is_gap) {
        return None;
    }
    let is_sister = |it: &&DeviceUse| {
        it.sheet() != first.site.column.sheet
            && it.op.site.procedure.style == first.site.procedure.style
            && lost.iter().any(|op| does_the_same(op, &it.op))
    };
    let uses = lost.iter().filter_map(|op| op.device);
    let mut sisters: Vec<_> =
        (uses.flat_map(|id| station.habits.of(id)).filter(is_sister)).collect();
    let tracks = |site: StepSite<'a>| path::tracks(site.procedure, site.column);
    sisters.sort_by_key(|it| tracks(it.op.site) != tracks(first.site));
    let mut seen = BTreeSet::new();
    let sisters =
        (sisters.into_iter()).filter(|it| seen.insert(std::ptr::from_ref(it.op.site.step)));
    (sisters.take(MOST_SISTERS)).find_map(|sister| draft(station, ops, lost, sister.op.site))
}

fn draft<'a>(
    station: &Station<'a>,
    ops: &[Op<'a>],
    lost: &[Op<'a>],
    sister: StepSite<'a>,
) -> Option<Draft<'a>> {
    let theirs = (station.printed(sister.column).iter())
        .filter(|op| op.site.is_step(sister.step) && op.device.is_some());
    let line_of = |op: &Op| op.action.and_then(line);
    let is_lost = |op: &&Op| lost.iter().any(|it| does_the_same(it, op));
    let lines: BTreeSet<usize> = theirs.clone().filter(is_lost).filter_map(line_of).collect();
    let (taken, rest): (Vec<&Op>, Vec<&Op>) =
        theirs.partition(|op| line_of(op).is_some_and(|it| lines.contains(&it)));
    let pairs = paired(station, &taken, lost)?;
    // What else those lines say, such as where the train is, need not hold on this sheet.
    let mut said = sister.step.actions_on(sister.column.route);
    if said.any(|it| it.device.is_none() && line(it).is_some_and(|it| lines.contains(&it))) {
        return None;
    }
    let host = match rest.is_empty() {
        true => place_of_step(station, ops, sister)?,
        false => place_of_lines(station, ops, &rest)?,
    };
    let site = ops
        .get(host.checked_sub(1)?)
        .filter(|op| op.call.is_none())?
        .site;
    let supplied = pairs.iter().map(|&(_, &op)| Op { site, ..op });
    let mut mended = ops.to_vec();
    mended.splice(host..host, supplied);
    let (before, after) = (faults(station, ops), faults(station, &mended));
    let is_left = (after.iter()).any(|it| lost.iter().any(|op| op.device == it.op.device));
    if is_left || after.len() >= before.len() {
        return None;
    }
    let actor = sister.step.actor.as_ref().map(|it| it.meant().to_owned());
    let worded = lines.iter().map(|&it| worded(station, sister, it, &pairs));
    let draft = Draft {
        site,
        form: match rest.is_empty() {
            true => DraftForm::Step { actor },
            false => DraftForm::Lines,
        },
        lines: worded.collect::<Option<_>>()?,
        sister: Some(sister),
    };
    says_what_is_lost(station, &draft, lost).then_some(draft)
}

/// The same deed or, for one lever among others that are the same, another of its kind.
fn paired<'o, 'a>(
    station: &Station,
    taken: &[&'o Op<'a>],
    lost: &'o [Op<'a>],
) -> Option<Vec<Pairing<'o, 'a>>> {
    let mut spare = (lost.iter()).filter(|op| taken.iter().all(|it| !does_the_same(it, op)));
    let (odd, more) = (spare.next(), spare.next());
    let sort = |op: &Op| station.item(op).map(|it| (op.verb, it.kind(), it.post()));
    let pair = |&theirs: &&'o Op<'a>| {
        let same = lost.iter().find(|op| does_the_same(op, theirs));
        let is_like = |op: &&Op| sort(op) == sort(theirs) && station.is(op, |it| it.is_lock());
        Some((theirs, same.or(odd.filter(is_like))?))
    };
    (taken.len() == lost.len() && more.is_none())
        .then(|| taken.iter().map(pair).collect())
        .flatten()
}

/// Before the step that follows the sister's step there, or after the one that precedes it.
fn place_of_step(station: &Station, ops: &[Op], sister: StepSite) -> Option<usize> {
    let theirs: Vec<&[Op]> = (station.printed(sister.column).chunk_by(Op::same_step))
        .filter(|step| step.iter().any(|op| op.action.is_some()))
        .collect();
    let at = theirs
        .iter()
        .position(|it| it[0].site.is_step(sister.step))?;
    let counterpart = |at: usize| {
        let wanted = (theirs.get(at)?.iter()).find(|op| op.device.is_some())?;
        op::steps(ops).find(|step| ops[step.clone()].iter().any(|op| does_the_same(op, wanted)))
    };
    let next = counterpart(at + 1).map(|step| step.start);
    next.or_else(|| Some(counterpart(at.checked_sub(1)?)?.end))
}

/// The end of the step that does what the sister's step does besides, if to another venster.
fn place_of_lines(station: &Station, ops: &[Op], rest: &[&Op]) -> Option<usize> {
    let theirs = rest.first()?;
    let sort = |op: &Op| {
        let item = station.item(op)?;
        Some((op.verb, op.state, item.kind(), item.device.post.clone()))
    };
    let same = ops.iter().find(|op| does_the_same(op, theirs));
    let is_window = station.is(theirs, |it| it.kind() == Kind::Venster);
    let like = || ops.iter().rfind(|op| is_window && sort(op) == sort(theirs));
    let host = same.or_else(like)?;
    Some(ops.iter().rposition(|op| op.same_step(host))? + 1)
}

/// One line of the sister's step, with this route's names.
fn worded(
    station: &Station,
    sister: StepSite,
    number: usize,
    pairs: &[Pairing],
) -> Option<(String, Option<String>)> {
    let printed = sister.step.lines.get(number)?;
    let renamed = |reading: &Reading, is_value: bool| {
        let is_here = |it: &&Action| {
            line(it) == Some(number) && matches!(it.source.part, Part::Value { .. }) == is_value
        };
        let odd = pairs.iter().find(|(theirs, own)| {
            theirs.device != own.device && theirs.action.filter(is_here).is_some()
        });
        match odd {
            Some((theirs, own)) => {
                (theirs.source()?.span).replaced(reading.meant(), station.item(own)?.name())
            }
            None => Some(reading.meant().to_owned()),
        }
    };
    let value = match printed.value(sister.column.route) {
        Some(value) => Some(renamed(&value.reading, true)?),
        None => None,
    };
    Some((renamed(&printed.text, false)?, value))
}

/// Words can mean something else in another step, where they follow another "bij".
fn says_what_is_lost(station: &Station, draft: &Draft, lost: &[Op]) -> bool {
    let added = |text: &str| Reading::added(text, Status::Inferred);
    let mut step = match &draft.form {
        DraftForm::Step { actor } => Step {
            actor: actor.as_deref().map(added),
            ..Step::default()
        },
        _ => draft.site.step.clone(),
    };
    let start = step.lines.len();
    step.lines
        .extend(draft.lines.iter().map(|(text, value)| Line {
            text: added(&format!("{text} {}", value.as_deref().unwrap_or_default())),
            values: Vec::new(),
        }));
    let (actions, ..) = step_meaning(draft.site.procedure, &step);
    let new: Vec<&Action> = (actions.iter().filter(|it| line(it) >= Some(start))).collect();
    let is_said = |op: &Op| {
        new.iter().any(|action| {
            (action.device.as_ref().zip(station.item(op))).is_some_and(|(said, item)| {
                (action.verb, said.kind) == (op.verb, item.kind())
                    && (said.post.is_none() || said.post == item.device.post)
                    && (item.is_indicator() || said.name == item.device.name)
            })
        })
    };
    lost.iter().all(is_said) && new.iter().all(|it| it.verb != Verb::NotUnderstood)
}
