//! If one route forbids another's krukje, the other forbids it back.

use super::{LockingRow, LockingRows};
use crate::model::inventory::{DeviceId, Item};

/// The row `listing` forbids, by its entry `entry`, the route of a row that does not return it.
#[derive(Clone, Copy)]
pub struct OneWay {
    pub listing: usize,
    pub entry: usize,
    pub lacking: usize,
}

impl LockingRows<'_, '_> {
    /// The entry by which one row forbids the route of another.
    fn forbidding(&self, row: &LockingRow, other: &LockingRow) -> Option<usize> {
        row.entries.iter().position(|entry| {
            let forbids = |entry: &Item| {
                other
                    .locks
                    .iter()
                    .any(|&id| entry.forbids(&self.inventory[id]))
            };
            self.item(entry).is_some_and(forbids)
        })
    }

    pub(super) fn one_ways(&self) -> Vec<OneWay> {
        let sure = || (self.rows.iter().enumerate()).filter(|(_, row)| !row.locks.is_empty());
        let field = |id: &DeviceId| self.inventory[*id].field;
        let mut one_ways = Vec::new();
        for (listing, row) in sure() {
            for (lacking, other) in sure() {
                // Routes that need one krukje, to either side, exclude each other without a row.
                let shares_a_field = || {
                    (row.locks.iter())
                        .any(|own| other.locks.iter().any(|id| field(id) == field(own)))
                };
                if let Some(entry) = self.forbidding(row, other)
                    && self.forbidding(other, row).is_none()
                    && !shares_a_field()
                {
                    one_ways.push(OneWay {
                        listing,
                        entry,
                        lacking,
                    });
                }
            }
        }
        one_ways
    }

    /// Whether the entry is more likely wrong than the other row is short of one.
    pub(super) fn is_listing_at_fault(&self, one_way: OneWay, all: &[OneWay]) -> bool {
        let (row, other) = (&self.rows[one_way.listing], &self.rows[one_way.lacking]);
        let takes_its_place = |lack: &OneWay| {
            let mut missing = self.rows[lack.listing].locks.iter();
            lack.lacking == one_way.listing && missing.any(|&id| self.fits(row, one_way.entry, id))
        };
        let unreturned = |o: &&OneWay| (o.listing, o.entry) == (one_way.listing, one_way.entry);
        let mut victims: Vec<_> = all
            .iter()
            .filter(unreturned)
            .map(|o| &self.rows[o.lacking].locks)
            .collect();
        victims.dedup();
        let others_lacks = all.iter().filter(|o| o.lacking == one_way.lacking).count();
        row.astray.contains(&one_way.entry)
            || (!other.is_damaged()
                && row.entries[one_way.entry].stands_alone()
                && (all.iter().any(takes_its_place) || victims.len() > others_lacks))
    }

    /// Whether a row would ascend with this device in the place of one entry.
    pub(super) fn fits(&self, row: &LockingRow, entry: usize, device: DeviceId) -> bool {
        let field = |at: usize| self.item(row.entries.get(at)?)?.device.name.field();
        let own = self.inventory[device].device.name.field();
        entry
            .checked_sub(1)
            .and_then(field)
            .is_none_or(|before| Some(before) < own)
            && field(entry + 1).is_none_or(|after| own < Some(after))
    }

    /// The entry that would return these one-way lockings.
    pub(super) fn wanted(&self, lacks: &[OneWay]) -> Vec<(DeviceId, String)> {
        let mut ids: Vec<DeviceId> = Vec::new();
        for lack in lacks {
            // A route is known by the krukje that the other rows name.
            let locks = &self.rows[lack.listing].locks;
            let named_by = |id: &&DeviceId| {
                let entries = self.rows.iter().flat_map(|row| &row.entries);
                entries
                    .filter_map(|op| self.item(op))
                    .filter(|e| e.forbids(&self.inventory[**id]))
                    .count()
            };
            ids.extend(locks.iter().rev().max_by_key(named_by));
        }
        ids.sort_by_key(|&id| (self.inventory[id].device.name.field(), id));
        ids.dedup();
        let fields = ids.chunk_by(|&a, &b| self.inventory[a].field == self.inventory[b].field);
        let name = |sides: &[DeviceId]| {
            let name = &self.inventory[sides[0]].device.name;
            let both = name.field().filter(|_| sides.len() > 1);
            (
                sides[0],
                both.map_or(name.to_string(), |field| field.to_string()),
            )
        };
        fields.map(name).collect()
    }
}
