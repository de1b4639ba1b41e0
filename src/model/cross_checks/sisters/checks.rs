//! A sheet that has lost a check breaks no law. Only its sisters can tell.

use std::collections::{BTreeMap, BTreeSet};

use super::MOST_SISTERS;
use crate::domain::codes::Wording;
use crate::domain::regulation::{Finding, Part, Procedure, Style, Verb};
use crate::model::findings::Subject;
use crate::model::habits::DeviceUse;
use crate::model::inventory::{DeviceId, Item};
use crate::model::op::{Op, TrackColumn};
use crate::model::route::Routes;
use crate::model::station::Station;
use crate::model::wording;

/// So many entries make two rows twins by more than chance, with one witness and with several.
const FEWEST_ENTRIES: [usize; 2] = [5, 3];

fn names(station: &Station, column: TrackColumn, device: DeviceId) -> bool {
    (station.printed(column).iter()).any(|op| op.device == Some(device))
}

/// What was not read may be just what seems lost.
fn is_read(station: &Station, column: TrackColumn) -> bool {
    !station.printed(column).iter().any(Op::is_gap)
}

fn same_direction(one: &Procedure, other: &Procedure) -> bool {
    let movements = one.movement.as_ref().zip(other.movement.as_ref());
    movements.is_some_and(|(a, b)| (a.kind, &a.place) == (b.kind, &b.place))
}

/// What every other sheet checks before it clears a signal, this sheet checks too.
pub fn lost_checks(station: &Station, _: &Routes) -> Vec<Finding> {
    let mut findings = Vec::new();
    let mut told = BTreeSet::new();
    let is_check = |op: &&Op| op.verb.is_check() && op.verb != Verb::RequireNormal;
    for (signal, _) in station.inventory.iter().filter(|(_, it)| it.is_signal()) {
        let mut clearings: Vec<&DeviceUse> = (station.habits.of(signal).iter())
            .filter(|it| matches!(it.op.verb, Verb::Clear | Verb::Reverse) && !it.is_by_track())
            .filter(|it| it.op.site.procedure.style != Style::List)
            .collect();
        clearings.dedup_by_key(|it| it.sheet());
        clearings.truncate(MOST_SISTERS);
        let checks = |it: &DeviceUse| -> BTreeMap<DeviceId, &Op> {
            let before = (station.printed(it.op.site.column).iter())
                .take_while(|op| !op.same_step(&it.op))
                .filter(is_check)
                .filter(|op| op.action.is_some_and(|own| own.routes == it.action.routes));
            before.filter_map(|op| Some((op.device?, op))).collect()
        };
        let all: Vec<_> = clearings.iter().map(|it| checks(it)).collect();
        for (at, own) in clearings.iter().enumerate() {
            let others = || {
                (all.iter().enumerate())
                    .filter(|it| it.0 != at)
                    .map(|it| it.1)
            };
            let column = own.op.site.column;
            let is_lost = |(device, check): &(&DeviceId, &&Op)| {
                // One signal may serve several directions, each with checks of its own.
                let matters = names(station, column, **device)
                    || same_direction(own.op.site.procedure, check.site.procedure);
                let mut own = station.printed(column).iter().filter(is_check);
                others().all(|it| it.contains_key(device))
                    && !own.any(|op| op.device == Some(**device))
                    && matters
                    && is_read(station, column)
            };
            let Some((&device, witness)) = others().next().and_then(|it| it.iter().find(is_lost))
            else {
                continue;
            };
            if !told.insert((column.sheet, device)) {
                continue;
            }
            let holes = [
                ("device", &wording::devices(&station.inventory, &[device])),
                ("signal", &wording::devices(&station.inventory, &[signal])),
                ("there", &wording::step(witness.site, own.op.site)),
            ];
            findings.push(Finding {
                routes: own.action.routes.clone(),
                related: Some(witness.cell()),
                ..Subject::line_of(&own.op).finding(Wording::CheckLost, &holes)
            });
        }
    }
    findings
}

/// A row of handels that is another route's but for one, which this route does not name at all.
///
/// Rows of krukjes need no twin: they must exclude each other both ways.
pub fn lost_entries(station: &Station, _: &Routes) -> Vec<Finding> {
    let mut rows: BTreeMap<TrackColumn, BTreeMap<DeviceId, &Op>> = BTreeMap::new();
    for entry in station.habits.all().map(|it| &it.op) {
        if entry.verb == Verb::RequireNormal && station.is(entry, Item::is_points_handel) {
            let row = rows.entry(entry.site.column).or_default();
            row.extend(entry.device.map(|id| (id, entry)));
        }
    }
    let mut findings = Vec::new();
    for (&column, row) in rows.iter().filter(|(it, _)| is_read(station, **it)) {
        let Some((&device, first)) = row.first_key_value() else {
            continue;
        };
        let others = station.habits.of(device).iter().map(|it| it.op.site.column);
        let twins = (others.filter(|&other| other != column))
            .filter_map(|other| rows.get(&other))
            .filter(|other| row.keys().all(|id| other.contains_key(id)));
        let surplus: Vec<Vec<&Op>> = (twins.take(MOST_SISTERS))
            .map(|other| other.iter().filter(|(id, _)| !row.contains_key(id)))
            .map(|more| more.filter(|(id, _)| !names(station, column, **id)))
            .map(|more| more.map(|(_, op)| *op).collect())
            .collect();
        let single = surplus.iter().filter(|it| it.len() == 1).map(|it| it[0]);
        let lost: BTreeSet<DeviceId> = single.clone().filter_map(|op| op.device).collect();
        let fewest = FEWEST_ENTRIES[usize::from(single.clone().count() > lost.len())];
        let Some(witness) = single.clone().next() else {
            continue;
        };
        if row.len() < fewest || surplus.iter().any(Vec::is_empty) {
            continue;
        }
        let device = wording::devices(&station.inventory, witness.device.as_slice());
        let there = wording::route(witness.site, first.site);
        let part = first.source().map_or(Part::Label, |source| source.part);
        let holes = [("device", &device), ("there", &there)];
        findings.push(Finding {
            related: Some(witness.cell()),
            ..Subject::part(first.site, part).finding(Wording::EntryLost, &holes)
        });
    }
    findings
}
