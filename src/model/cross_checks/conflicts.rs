//! Which routes exclude each other, and by which devices.

use std::collections::{BTreeMap, BTreeSet};

use crate::domain::regulation::{Kind, Verb};
use crate::model::inventory::{DeviceId, Item, Suffix};
use crate::model::op::{Force, TrackColumn};
use crate::model::outcome::Conflict;
use crate::model::station::Station;

/// What a route does with a device.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum DeviceUse {
    /// It has the device to itself: a krukje, a knop, a seinhandel, a venster or a key.
    Takes,
    /// It needs points reversed, as other routes may at the same time.
    Reverses,
    KeepsNormal,
    KeepsFree,
}

fn uses(station: &Station, column: TrackColumn) -> BTreeSet<(DeviceId, DeviceUse)> {
    let own = station
        .printed(column)
        .iter()
        .filter(|op| op.force != Force::Ignored);
    let uses = own.filter_map(|op| {
        let item = station.item(op).filter(|item| !item.outside)?;
        let usage = match op.verb {
            Verb::Reverse if item.is_points_handel() => DeviceUse::Reverses,
            Verb::Reverse | Verb::Operate => DeviceUse::Takes,
            Verb::Take if item.kind() == Kind::Key => DeviceUse::Takes,
            Verb::RequireNormal => DeviceUse::KeepsNormal,
            Verb::RequireFree | Verb::RequireKey => DeviceUse::KeepsFree,
            _ => return None,
        };
        Some((op.device?, usage))
    });
    uses.collect()
}

/// Whether a route that works `worked` shuts out one that makes this use of `other`.
fn excludes(worked: &Item, how: DeviceUse, other: &Item, usage: DeviceUse) -> bool {
    let is_same = worked.name() == other.name();
    match (how, usage) {
        (DeviceUse::Takes | DeviceUse::Reverses, DeviceUse::KeepsNormal) => other.forbids(worked),
        (DeviceUse::Takes, DeviceUse::KeepsFree) => is_same,
        (DeviceUse::Takes, DeviceUse::Takes) => {
            is_same || (worked.suffix, other.suffix) == (Suffix::Side, Suffix::Side)
        }
        _ => false,
    }
}

pub fn conflicts(station: &Station) -> Vec<Conflict> {
    let inventory = &station.inventory;
    let columns = station
        .sheets()
        .flat_map(|(sheet, _)| station.columns(sheet));
    let all: Vec<_> = columns
        .map(|column| (column, uses(station, column)))
        .collect();
    let mut by_field: BTreeMap<DeviceId, Vec<(usize, DeviceId, DeviceUse)>> = BTreeMap::new();
    for (route, (_, uses)) in all.iter().enumerate() {
        for &(id, usage) in uses {
            by_field
                .entry(inventory[id].field)
                .or_default()
                .push((route, id, usage));
        }
    }
    let mut conflicts = Vec::new();
    for (route, (column, uses)) in all.iter().enumerate() {
        let mut clashes: Vec<(usize, DeviceId)> = Vec::new();
        for &(own, how) in uses {
            let users = by_field.get(&inventory[own].field).into_iter().flatten();
            for &(other, theirs, usage) in users.filter(|user| user.0 > route) {
                let (a, b) = (&inventory[own], &inventory[theirs]);
                clashes.extend(excludes(a, how, b, usage).then_some((other, own)));
                clashes.extend(excludes(b, usage, a, how).then_some((other, theirs)));
            }
        }
        clashes.sort_unstable();
        clashes.dedup();
        for clash in clashes.chunk_by(|a, b| a.0 == b.0) {
            let other = all[clash[0].0].0;
            let sequel =
                |one, two| station.sheet(one).sequel.as_ref() == Some(&station.sheet(two).id);
            if !sequel(column.sheet, other.sheet) && !sequel(other.sheet, column.sheet) {
                conflicts.push(Conflict {
                    first: station.route_ref(*column),
                    second: station.route_ref(other),
                    devices: (clash.iter().map(|&(_, id)| inventory[id].device.clone())).collect(),
                });
            }
        }
    }
    conflicts
}

#[cfg(test)]
mod tests {
    use crate::model::conflicts;
    use crate::model::fixture::regulation;

    #[test]
    fn routes_exclude_each_other_by_krukjes_rows_and_points() {
        let station = regulation(
            "== a \n T reverse handel 7 \n T reverse krukje 2L
             == b \n T reverse handel 7 \n T reverse krukje 2R
             == c \n T require-normal handel 7 \n T reverse krukje 3
             == d \n T require-normal krukje 2L \n T reverse handel 8 \n T reverse krukje 4
             == e \n T reverse handel 8 \n A reverse krukje 4",
        );
        let conflicts = conflicts(&station).into_iter().map(|conflict| {
            let names: Vec<_> = conflict.devices.iter().map(|d| d.name.as_str()).collect();
            let (first, second) = (conflict.first.procedure, conflict.second.procedure);
            format!("{first}{second} {}", names.join(" "))
        });
        assert_eq!(
            conflicts.collect::<Vec<_>>(),
            ["ab 2L 2R", "ac 7", "ad 2L", "bc 7"]
        );
    }
}
