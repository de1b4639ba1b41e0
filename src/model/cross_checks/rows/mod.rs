//! The printed locking rows: they ascend, name devices that exist, and exclude both ways.

mod describe;
mod symmetry;

use std::collections::BTreeMap;

use crate::domain::regulation::{Finding, Procedure, Style, Verb};
use crate::model::findings;
use crate::model::inventory::{DeviceId, Inventory, Item, Suffix};
use crate::model::op::{Op, own_post};
use crate::model::path::JudgedPath;
use crate::model::route::Routes;
use crate::model::station::Station;
use symmetry::OneWay;

/// A name that occurs once is suspect only among this many entries that all occur more often.
const ENTRIES_PER_UNKNOWN: usize = 40;
/// A scrambled sheet may name anything. Beside one, it takes this many rows to know a post.
const ROWS_DESPITE_LOSS: usize = 12;

/// The locking row of one route, for one kind of device.
struct LockingRow<'o, 'a> {
    /// Never empty.
    entries: Vec<&'o Op<'a>>,
    /// The krukjes and knoppen that the route throws; none where that or the row is not sure.
    locks: Vec<DeviceId>,
    /// Entries that break the ascending order.
    astray: Vec<usize>,
    /// Entries that nothing else in the station names.
    unknown: Vec<usize>,
}

struct LockingRows<'o, 'a> {
    inventory: &'o Inventory,
    rows: Vec<LockingRow<'o, 'a>>,
}

pub fn check(station: &Station, routes: &Routes) -> Vec<Finding> {
    let mut frames: BTreeMap<_, Vec<LockingRow>> = BTreeMap::new();
    for judged in routes.judged.values().filter_map(|paths| paths.first()) {
        let entries = judged.adjusted.iter().filter(|op| {
            op.verb == Verb::RequireNormal
                && op.printed().is_some()
                && op.site.procedure.style != Style::List
        });
        let mut by_frame: BTreeMap<_, Vec<&Op>> = BTreeMap::new();
        for (op, item) in entries.filter_map(|op| Some((op, station.item(op)?))) {
            by_frame
                .entry((item.post(), item.kind()))
                .or_default()
                .push(op);
        }
        for (frame, entries) in by_frame {
            frames
                .entry(frame)
                .or_default()
                .push(LockingRow::of(station, judged, entries));
        }
    }
    let inventory = &station.inventory;
    let findings = frames.into_iter().flat_map(|((post, _), rows)| {
        let mut rows = LockingRows { inventory, rows };
        let is_lost = |(_, sheet): (_, &Procedure)| sheet.scrambled && own_post(sheet) == post;
        if rows.rows.len() >= ROWS_DESPITE_LOSS || !station.sheets().any(is_lost) {
            rows.mark_unknown();
        }
        rows.findings()
    });
    findings.collect()
}

impl<'o, 'a> LockingRow<'o, 'a> {
    fn of(station: &Station, judged: &'o JudgedPath<'a>, entries: Vec<&'o Op<'a>>) -> Self {
        let frame = |item: &Item| (item.device.post.clone(), item.kind());
        let own = entries.first().and_then(|op| station.item(op)).map(frame);
        let is_own_lock =
            |op: &&Op| station.is(op, |item| item.is_lock() && Some(frame(item)) == own);
        let thrown = || {
            judged
                .adjusted
                .iter()
                .filter(|op| op.verb == Verb::Reverse)
                .filter(is_own_lock)
        };
        let is_unread = |op: &Op| op.is_gap() && entries.iter().any(|entry| entry.same_step(op));
        let is_sure = !judged.adjusted.iter().any(is_unread)
            && !(judged.suspects.iter()).any(|&id| Some(frame(&station.inventory[id])) == own);
        Self {
            locks: thrown()
                .filter(|_| is_sure)
                .filter_map(|op| op.device)
                .collect(),
            astray: astray(station, &entries),
            unknown: Vec::new(),
            entries,
        }
    }

    fn is_damaged(&self) -> bool {
        !self.astray.is_empty() || !self.unknown.is_empty()
    }
}

/// The fewest entries without which each cell of a row ascends.
fn astray(station: &Station, entries: &[&Op]) -> Vec<usize> {
    let place = |op: &Op| {
        station
            .item(op)
            .map(|item| (item.device.name.field(), item.suffix))
    };
    let part = |op: &Op| op.source().map(|source| source.part);
    let ascends = |a: &Op, b: &Op| match (place(a), place(b)) {
        (Some((Some(x), one)), Some((Some(y), other))) if part(a) == part(b) && a.same_step(b) => {
            let differ = a.device != b.device && (one, other) != (Suffix::Side, Suffix::Bare);
            x < y || (x == y && differ && (one, other) != (Suffix::Bare, Suffix::Side))
        }
        _ => true,
    };
    if entries.windows(2).all(|pair| ascends(pair[0], pair[1])) {
        return Vec::new();
    }
    // The longest ascending selection that ends in each entry: its length, and the entry before.
    let mut chains: Vec<(usize, Option<usize>)> = Vec::new();
    for (at, entry) in entries.iter().enumerate() {
        let before = (0..at)
            .rev()
            .filter(|&earlier| ascends(entries[earlier], entry));
        let best = before.max_by_key(|&earlier| chains[earlier].0);
        chains.push((best.map_or(1, |earlier| chains[earlier].0 + 1), best));
    }
    let last = (0..entries.len()).rev().max_by_key(|&at| chains[at].0);
    let kept: Vec<usize> = std::iter::successors(last, |&at| chains[at].1).collect();
    (0..entries.len()).filter(|at| !kept.contains(at)).collect()
}

impl LockingRows<'_, '_> {
    fn item(&self, op: &Op) -> Option<&Item> {
        op.device.map(|id| &self.inventory[id])
    }

    fn findings(&self) -> Vec<Finding> {
        let one_ways = self.one_ways();
        // For each row: the routes that it fails to forbid, and its entries that nobody returns.
        let mut lacks: Vec<Vec<OneWay>> = vec![Vec::new(); self.rows.len()];
        let mut surplus = lacks.clone();
        let mut findings = Vec::new();
        for &one_way in &one_ways {
            match self.is_listing_at_fault(one_way, &one_ways) {
                true => surplus[one_way.listing].push(one_way),
                false => lacks[one_way.lacking].push(one_way),
            }
        }
        for (number, row) in self.rows.iter().enumerate() {
            let Some(finding) = self.finding(row, &lacks[number], &surplus[number]) else {
                continue;
            };
            if let ([one_way], [], false) =
                (&lacks[number][..], &surplus[number][..], row.is_damaged())
            {
                let entry = self.rows[one_way.listing].entries[one_way.entry];
                let site = row.entries[0].site;
                findings.extend(findings::other_end(
                    entry,
                    site,
                    &row.entries[0].cell(),
                    true,
                ));
            }
            findings.push(finding);
        }
        findings
    }

    fn mark_unknown(&mut self) {
        let inventory = self.inventory;
        for row in &mut self.rows {
            let is_unknown = |op: &Op| {
                op.device.is_some_and(|id| {
                    let (item, mut field) = (&inventory[id], inventory.neighbours(id));
                    let explains = |other: &Item| {
                        item.suffix != Suffix::Side
                            || other.suffix == Suffix::Side
                            || other.changes == 0
                    };
                    item.mentions == 1 && op.stands_alone() && !field.any(explains)
                })
            };
            row.unknown = (0..row.entries.len())
                .filter(|&at| is_unknown(row.entries[at]))
                .collect();
        }
        let count = |of: fn(&LockingRow) -> usize| self.rows.iter().map(of).sum::<usize>();
        if count(|row| row.unknown.len()) * ENTRIES_PER_UNKNOWN > count(|row| row.entries.len()) {
            self.rows.iter_mut().for_each(|row| row.unknown.clear());
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::model::fixture::{check, check_law};

    fn station(rows: &[(&str, &str)]) -> String {
        let sheet = |&(krukje, row): &(&str, &str)| {
            format!(
                "== r{krukje} \n T require-normal krukje {row} \n T reverse krukje {krukje}
                 T restore krukje {krukje} \n"
            )
        };
        rows.iter().map(sheet).collect()
    }

    #[test]
    fn row_order() {
        let with = |row| station(&[("2", row)]);
        check_law("row-order", &with("3,14,5,6"), &with("3,4L,4R,5"));
    }

    #[test]
    fn one_way_locking() {
        let with = |row| station(&[("2", "3,4"), ("3", "2,4"), ("4", row)]);
        check_law("one-way-locking", &with("3"), &with("2,3"));
    }

    #[test]
    fn the_two_sides_of_a_krukje_need_no_row() {
        check(&station(&[("2L", "2R,3"), ("2R", "3"), ("3", "2")]), &[]);
    }

    #[test]
    fn a_misread_entry_is_one_finding_with_the_right_name() {
        let rows = [
            ("2", "3,9"),
            ("3", "2"),
            ("8L", "2"),
            ("8R", "2"),
            ("9", "7"),
        ];
        check(&station(&rows), &["doubt one-way-locking r2:1 9>8"]);
    }

    #[test]
    fn an_entry_that_nothing_else_names() {
        let usual = "11,12,13,14,15,16,17,18,19,20";
        let with = |row| {
            station(&[
                ("2", row),
                ("3", usual),
                ("4", usual),
                ("5", usual),
                ("6", usual),
            ])
        };
        check_law("unknown-device", &with("11,91"), &with("11"));
    }

    #[test]
    fn a_small_station_may_name_a_device_once() {
        check(&station(&[("2", "11,91"), ("3", "11")]), &[]);
    }
}
