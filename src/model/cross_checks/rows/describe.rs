//! What is wrong with a locking row, in words.

use super::{LockingRow, LockingRows, OneWay};
use crate::domain::codes::Wording;
use crate::domain::message::{plain, sentences};
use crate::domain::regulation::{Finding, Message, Part};
use crate::model::findings::Subject;
use crate::model::inventory::DeviceId;
use crate::model::op::Op;
use crate::model::wording;

impl<'a> LockingRows<'_, 'a> {
    /// All that is wrong with one row, as one finding.
    pub(super) fn finding(
        &self,
        row: &LockingRow<'_, 'a>,
        lacks: &[OneWay],
        surplus: &[OneWay],
    ) -> Option<Finding> {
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
            names(&mut row.astray.iter().copied())
                .map(|names| Wording::RowOrder.fill(&[("it", &names)])),
            names(&mut unknown.copied()).map(|names| Wording::UnknownEntry.fill(&[("it", &names)])),
            names(&mut surplus.iter().map(|o| o.entry))
                .zip(surplus.first())
                .map(|(names, one_way)| {
                    Wording::OneWayLocking
                        .fill(&[("it", &names), ("there", &there(one_way.lacking))])
                }),
            lacks.first().map(|one_way| {
                let names: Vec<&str> = wanted.iter().map(|(_, name)| name.as_str()).collect();
                Wording::EntryLacking.fill(&[
                    ("it", &plain(names.join(", "))),
                    ("there", &there(one_way.listing)),
                ])
            }),
        ]
        .into_iter()
        .flatten()
        .collect();
        let wording = match (&row.astray[..], &row.unknown[..]) {
            _ if clauses.is_empty() => return None,
            ([_, ..], _) => Wording::RowOrder,
            ([], [_, ..]) => Wording::UnknownEntry,
            ([], []) => Wording::OneWayLocking,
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
            ..subject.saying(wording, sentences(&clauses))
        })
    }

    /// The words at fault, and what should stand there if one replacement mends the whole row.
    fn change(
        &self,
        row: &LockingRow,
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
