//! A movement step by step, with the apparatus after each.

use super::inventory::Item;
use super::machine::Machine;
use super::op::{Force, Op};
use super::outcome::{Position, Trace, TraceStep};
use super::position::DevicePosition;
use super::posts::{Member, MovementRun};
use super::station::Station;
use crate::domain::regulation::{Device, Kind, Party, Verb};

pub fn trace<'a>(
    station: &Station<'a>,
    movement: &MovementRun<'_, 'a>,
    own: &Member<'_, 'a>,
) -> Trace {
    let paths = movement
        .members
        .iter()
        .map(|member| &member.judged.path.ops);
    let ops: Vec<Op> = paths.flatten().copied().collect();
    let mut machine = Machine::new(station, &ops);
    let rest = positions(&machine);
    let mut frames = Vec::new();
    let mut steps: Vec<_> = super::op::steps(&ops).collect();
    let mut shown = rest.clone();
    for site in own.shortest.as_ref().unwrap_or(&movement.order) {
        // A step that is called twice is taken in turn.
        let Some(next) = steps
            .iter()
            .position(|step| ops[step.start].site.is_step(site.step))
        else {
            continue;
        };
        let step = steps.remove(next);
        step.for_each(|at| machine.execute(at, &mut Vec::new()));
        let now = positions(&machine);
        let changed = now.iter().zip(&shown).filter(|(now, before)| now != before);
        frames.push(TraceStep {
            route: station.route_ref(site.column),
            step: site.step.id.clone(),
            changes: changed.map(|(now, _)| now.clone()).collect(),
        });
        shown = now;
    }
    Trace {
        path: name(station, movement, own),
        verdict: own.verdict,
        rest: with_rows(station, &ops, rest),
        frames,
        stop: own.stop.clone(),
    }
}

fn name(station: &Station, movement: &MovementRun, own: &Member) -> String {
    let partners = (movement.members.iter().filter(|m| m.column != own.column)).map(|member| {
        let procedure = station.sheet(member.column.sheet);
        let post = super::op::own_post(procedure).unwrap_or_default();
        let route = procedure
            .routes
            .iter()
            .find(|r| r.number == member.column.route);
        let name = route
            .map(|route| route.name.clone())
            .filter(|name| !name.is_empty());
        let choices = name
            .into_iter()
            .chain(member.judged.path.choices.iter().cloned());
        match choices.collect::<Vec<_>>().join(", ") {
            choices if choices.is_empty() => format!("with {post}"),
            choices => format!("with {post} ({choices})"),
        }
    });
    let choices = own.judged.path.choices.iter().cloned();
    choices.chain(partners).collect::<Vec<_>>().join("; ")
}

/// Adds what the locking rows keep normal, and sorts as the devices stand on the frame.
fn with_rows(
    station: &Station,
    ops: &[Op],
    mut rest: Vec<(Device, Position)>,
) -> Vec<(Device, Position)> {
    for op in ops.iter().filter(|op| op.verb == Verb::RequireNormal) {
        let is_new = |item: &&Item| rest.iter().all(|(device, _)| *device != item.device);
        if let Some(item) = station.item(op).filter(is_new) {
            rest.push((item.device.clone(), Position::Normal));
        }
    }
    rest.sort_by_cached_key(|(d, _)| (d.post.clone(), d.kind, d.name.field(), d.name.clone()));
    rest
}

/// How every device of the path stands, each key of a ring included.
fn positions(machine: &Machine) -> Vec<(Device, Position)> {
    let inventory = &machine.station.inventory;
    let mut positions = Vec::new();
    for state in &machine.states {
        let colour = |verbs: &[Verb]| {
            let ops = machine.ops.iter().filter(|op| op.force != Force::Ignored);
            let mut own =
                ops.filter(|op| op.device == Some(state.device) && verbs.contains(&op.verb));
            own.find_map(|op| op.state)
        };
        // A lock that one step names and another does not is the same lock.
        let is_at_rest = state.item.kind() == Kind::Key && state.now.matches(state.rest);
        let position = match if is_at_rest { state.rest } else { state.now } {
            DevicePosition::Normal => Position::Normal,
            DevicePosition::Over(angle) => Position::Reversed(angle),
            DevicePosition::Free => Position::Free(colour(&[Verb::Release, Verb::RequireFree])),
            DevicePosition::Blocked => Position::Blocked(colour(&[Verb::Operate])),
            DevicePosition::Showing(state) => Position::Showing(state),
            DevicePosition::Stop => Position::Stop,
            DevicePosition::Clear => Position::Clear,
            DevicePosition::Open => Position::Open,
            DevicePosition::Closed => Position::Closed,
            DevicePosition::Locked => Position::Locked,
            DevicePosition::Unlocked => Position::Unlocked,
            DevicePosition::InLock(_, lock) => Position::InLock(lock.to_owned()),
            DevicePosition::Held(Some(holder)) => Position::HeldBy(Party::new(holder)),
            DevicePosition::Held(None) | DevicePosition::Unknown => Position::Unknown,
        };
        if state.item.kind() == Kind::Key {
            let ring = inventory.iter().filter(|(_, key)| key.ring == state.device);
            positions.extend(ring.map(|(_, key)| (key.device.clone(), position.clone())));
        } else {
            positions.push((state.item.device.clone(), position));
        }
    }
    positions
}
