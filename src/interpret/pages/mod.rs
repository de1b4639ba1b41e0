//! Pages that are doubled, out of order, missing or of another station.
//!
//! The rows are cut into a `leaf` for each sheet of paper. Leaves of other `stations` and `copies`
//! are set aside, the rest is put in `order`, and its `numbers` are counted. Every reading keeps
//! its origin, so pages and lines stay those of the source.

mod copies;
mod leaf;
mod notice;
mod numbers;
mod order;
mod stations;
#[cfg(test)]
mod tests;

use std::collections::BTreeSet;

use super::prose::passages::LooseText;
use super::tables::classify::RowKind;
use super::tables::gather::readings_of;
use crate::domain::codes::{Code, Wording};
use crate::domain::origin::{Origin, PageKind, Rect};
use crate::domain::regulation::{Finding, Reading, Regulation, Role};
use leaf::Leaf;
use notice::Notice;

/// What was found, and what was taken out.
#[derive(Default)]
pub struct Arrangement {
    notices: Vec<Notice>,
    aside: Vec<LooseText>,
    /// The pages or lines of what was taken out.
    places: BTreeSet<u32>,
}

/// The rows of the document's own sheets, each once and in the order in which they are read.
pub fn arrange(rows: Vec<RowKind>) -> (Vec<RowKind>, Arrangement) {
    let mut found = Arrangement::default();
    let mut leaves = leaf::cut(rows);
    let foreign = stations::take_foreign(&mut leaves, &mut found.notices);
    found.set_aside(foreign, Role::Unplaced);
    let copies = copies::take_copies(&mut leaves, &mut found.notices);
    found.set_aside(copies, Role::Furniture);
    let leaves = order::put_in_order(leaves, &mut found.notices);
    found.notices.extend(numbers::gaps(&leaves, &found.places));
    let rows = leaves.into_iter().flat_map(|leaf| {
        // Like a table that is not understood, this ends the procedure before it.
        let end = leaf.stands_apart.then(|| RowKind::Unread(Vec::new()));
        end.into_iter().chain(leaf.rows)
    });
    (rows.collect(), found)
}

impl Arrangement {
    fn set_aside(&mut self, leaves: Vec<Leaf>, role: Role) {
        for row in leaves.into_iter().flat_map(|leaf| leaf.rows) {
            let readings = readings_of(row);
            let origins = readings.iter().filter_map(Reading::origin);
            self.places.extend(origins.map(leaf::page_or_line));
            self.aside.push(LooseText::of(role, readings));
        }
    }

    /// The text of the sheets that were taken out.
    pub fn take_text(&mut self) -> Vec<LooseText> {
        std::mem::take(&mut self.aside)
    }

    /// Adds its findings, in place of those that only say that a sheet gave no steps.
    pub fn report(self, regulation: &mut Regulation) {
        let is_aside = |origin| self.places.contains(&leaf::page_or_line(origin));
        regulation.findings.retain(|finding| {
            !(matches!(finding.code, Code::NoTable | Code::UnplacedText)
                && finding.origin.is_some_and(is_aside))
        });
        let unread = (regulation.pages.iter()).filter(|page| page.kind == PageKind::Unreadable);
        let unread = unread.map(|page| Finding {
            origin: Some(Origin::Scan {
                page: page.number,
                rect: Rect::default(),
            }),
            ..Finding::of(Wording::PageUnread, &[])
        });
        let notices = self.notices.into_iter();
        let placed = notices.map(|notice| notice.placed(&regulation.procedures));
        let findings: Vec<_> = placed.chain(unread).collect();
        regulation.findings.extend(findings);
    }
}
