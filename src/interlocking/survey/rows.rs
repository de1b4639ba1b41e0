//! The printed locking rows: they ascend, name devices that exist, and exclude both ways.

use std::collections::BTreeMap;

use crate::interlocking::findings::{self, ONE_WAY_LOCKING, ROW_ORDER, Subject, UNKNOWN_DEVICE};
use crate::interlocking::inventory::{DeviceId, Inventory, Item, Suffix};
use crate::interlocking::op::{Op, own_post};
use crate::interlocking::route::{Judged, Routes};
use crate::interlocking::station::Station;
use crate::interlocking::wording::{self, fill, plain};
use crate::regulation::{Finding, Message, Part, Procedure, Style, Verb};

/// A name that occurs once is suspect only among this many entries that all occur more often.
const ENTRIES_PER_UNKNOWN: usize = 40;
/// A scrambled sheet may name anything. Beside one, it takes this many rows to know a post.
const ROWS_DESPITE_LOSS: usize = 12;

/// The locking row of one route, for one kind of device.
struct Row<'o, 'a> {
    /// Never empty.
    entries: Vec<&'o Op<'a>>,
    /// The krukjes and knoppen that the route throws; none where that or the row is not sure.
    locks: Vec<DeviceId>,
    /// Entries that break the ascending order.
    astray: Vec<usize>,
    /// Entries that nothing else in the station names.
    unknown: Vec<usize>,
}

/// The row `listing` forbids, by its entry `entry`, the route of a row that does not return it.
#[derive(Clone, Copy)]
struct OneWay {
    listing: usize,
    entry: usize,
    lacking: usize,
}

struct Rows<'o, 'a> {
    inventory: &'o Inventory,
    rows: Vec<Row<'o, 'a>>,
}

pub fn check(station: &Station, routes: &Routes) -> Vec<Finding> {
    let mut frames: BTreeMap<_, Vec<Row>> = BTreeMap::new();
    for judged in routes.judged.values().filter_map(|paths| paths.first()) {
        let entries = judged.mended.iter().filter(|op| {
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
                .push(Row::of(station, judged, entries));
        }
    }
    let inventory = &station.inventory;
    let findings = frames.into_iter().flat_map(|((post, _), rows)| {
        let mut rows = Rows { inventory, rows };
        let is_lost = |(_, sheet): (_, &Procedure)| sheet.scrambled && own_post(sheet) == post;
        if rows.rows.len() >= ROWS_DESPITE_LOSS || !station.sheets().any(is_lost) {
            rows.mark_unknown();
        }
        rows.findings()
    });
    findings.collect()
}

impl<'o, 'a> Row<'o, 'a> {
    fn of(station: &Station, judged: &'o Judged<'a>, entries: Vec<&'o Op<'a>>) -> Self {
        let frame = |item: &Item| (item.device.post.clone(), item.kind());
        let own = entries.first().and_then(|op| station.item(op)).map(frame);
        let is_own_lock =
            |op: &&Op| station.is(op, |item| item.is_lock() && Some(frame(item)) == own);
        let thrown = || {
            judged
                .mended
                .iter()
                .filter(|op| op.verb == Verb::Reverse)
                .filter(is_own_lock)
        };
        let is_unread = |op: &Op| op.is_gap() && entries.iter().any(|entry| entry.same_step(op));
        let is_sure = !judged.mended.iter().any(is_unread)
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

impl<'a> Rows<'_, 'a> {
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
                    None,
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
        let count = |of: fn(&Row) -> usize| self.rows.iter().map(of).sum::<usize>();
        if count(|row| row.unknown.len()) * ENTRIES_PER_UNKNOWN > count(|row| row.entries.len()) {
            self.rows.iter_mut().for_each(|row| row.unknown.clear());
        }
    }

    /// The entry by which one row forbids the route of another.
    fn forbidding(&self, row: &Row, other: &Row) -> Option<usize> {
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

    fn one_ways(&self) -> Vec<OneWay> {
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
    fn is_listing_at_fault(&self, one_way: OneWay, all: &[OneWay]) -> bool {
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
    fn fits(&self, row: &Row, entry: usize, device: DeviceId) -> bool {
        let field = |at: usize| self.item(row.entries.get(at)?)?.device.name.field();
        let own = self.inventory[device].device.name.field();
        entry
            .checked_sub(1)
            .and_then(field)
            .is_none_or(|before| Some(before) < own)
            && field(entry + 1).is_none_or(|after| own < Some(after))
    }

    /// The entry that would return these one-way lockings.
    fn wanted(&self, lacks: &[OneWay]) -> Vec<(DeviceId, String)> {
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

    /// All that is wrong with one row, as one finding.
    fn finding(&self, row: &Row<'_, 'a>, lacks: &[OneWay], surplus: &[OneWay]) -> Option<Finding> {
        let names = |entries: &mut dyn Iterator<Item = usize>| {
            let mut names: Vec<&str> = entries
                .filter_map(|at| Some(self.item(row.entries[at])?.name()))
                .collect();
            names.dedup();
            Some(plain(names.join(", "))).filter(|names| !names.en.is_empty())
        };
        let first = row.entries.first()?;
        let there = |other: usize| wording::route(self.rows[other].entries[0].site, first.site);
        let wanted = self.wanted(lacks);
        let unknown = row.unknown.iter().filter(|at| !row.astray.contains(at));
        let clauses: Vec<Message> = [
            names(&mut row.astray.iter().copied()).map(|names| {
                let template = [
                    "the list does not ascend at {it}",
                    "de reeks loopt niet op bij {it}",
                ];
                fill(template, &[("it", &names)])
            }),
            names(&mut unknown.copied()).map(|names| {
                let template = [
                    "nothing else at this post names {it}",
                    "verder wordt {it} bij deze post nergens genoemd",
                ];
                fill(template, &[("it", &names)])
            }),
            names(&mut surplus.iter().map(|o| o.entry))
                .zip(surplus.first())
                .map(|(names, one_way)| {
                    let template = [
                        "the list forbids {it}, but {there} does not forbid this route in return",
                        "de reeks verbiedt {it}, maar {there} verbiedt deze rijweg omgekeerd niet",
                    ];
                    fill(
                        template,
                        &[("it", &names), ("there", &there(one_way.lacking))],
                    )
                }),
            lacks.first().map(|one_way| {
                let template = [
                    "the list lacks {it}, although {there} forbids this route",
                    "in de reeks ontbreekt {it}, terwijl {there} deze rijweg wel verbiedt",
                ];
                let names: Vec<&str> = wanted.iter().map(|(_, name)| name.as_str()).collect();
                fill(
                    template,
                    &[
                        ("it", &plain(names.join(", "))),
                        ("there", &there(one_way.listing)),
                    ],
                )
            }),
        ]
        .into_iter()
        .flatten()
        .collect();
        let check = match (&row.astray[..], &row.unknown[..]) {
            _ if clauses.is_empty() => return None,
            ([_, ..], _) => ROW_ORDER,
            ([], [_, ..]) => UNKNOWN_DEVICE,
            ([], []) => ONE_WAY_LOCKING,
        };
        let mut odd: Vec<usize> = [&row.astray[..], &row.unknown].concat();
        odd.extend(surplus.iter().map(|one_way| one_way.entry));
        odd.sort_unstable();
        odd.dedup();
        let (subject, suggestion) = self.change(row, &odd, &wanted);
        let related = (lacks.first().map(|o| self.rows[o.listing].entries[o.entry]))
            .or(surplus.first().map(|o| self.rows[o.lacking].entries[0]));
        Some(Finding {
            related: related.map(Op::cell),
            suggestion,
            ..check.on(&subject, wording::sentences(&clauses))
        })
    }

    /// The words at fault, and what should stand there if one replacement mends the whole row.
    fn change(
        &self,
        row: &Row,
        odd: &[usize],
        wanted: &[(DeviceId, String)],
    ) -> (Subject, Option<String>) {
        let Some(&at) = odd.first() else {
            let part = row.entries[0]
                .source()
                .map_or(Part::Label, |source| source.part);
            return (Subject::part(row.entries[0].site, part), None);
        };
        let name = match (odd, wanted) {
            ([_], [(id, name)]) if self.fits(row, at, *id) && row.entries[at].stands_alone() => {
                Some(name.clone())
            }
            _ => None,
        };
        (Subject::of(row.entries[at]), name)
    }
}

#[cfg(test)]
mod tests {
    use crate::interlocking::fixture::{check, check_law};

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
