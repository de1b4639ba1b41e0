//! What a correction is about, and whether two corrections say the same about it.

use crate::domain::regulation::{Procedure, Regulation};
use crate::review::corrections::fingerprint::Fingerprints;
use crate::review::corrections::text::same;
use crate::review::corrections::{Change, Correction, Slot};

/// A sheet or a step: where it stands in the document as it was read or else, if a reviewer made
/// it, what it is called.
#[derive(Clone, Copy, PartialEq)]
enum Known<'a> {
    At(Option<usize>),
    Called(Option<&'a str>),
}

/// A correction with its place, in terms that two folders share.
#[derive(Clone, Copy)]
pub struct Placed<'a> {
    pub row: &'a Correction,
    sheet: Known<'a>,
    step: Known<'a>,
    slot: Slot,
}

/// Changes of one topic, at one place, answer the same question.
#[derive(PartialEq)]
enum Topic {
    Cell,
    Striking,
    Status,
    Own(Change),
}

impl<'a> Placed<'a> {
    pub fn new(row: &'a Correction, as_read: &Regulation, fingerprints: &Fingerprints) -> Self {
        let (sheet, step, slot) = match row.find(as_read, fingerprints) {
            Ok(at) => (Known::At(at.procedure), Known::At(at.step), at.slot),
            Err(_) => (
                Known::Called(row.procedure.as_ref().map(|id| id.as_str())),
                Known::Called(row.step.as_ref().map(|label| label.as_str())),
                row.slot,
            ),
        };
        Self {
            row,
            sheet,
            step,
            slot,
        }
    }

    pub fn sheet<'b>(&self, as_read: &'b Regulation) -> Option<&'b Procedure> {
        match self.sheet {
            Known::At(index) => as_read.procedures.get(index?),
            Known::Called(_) => None,
        }
    }

    fn topic(&self) -> Topic {
        match self.row.change {
            // Without a cell, it only closes its finding.
            Change::Confirm if self.slot == Slot::Whole => Topic::Own(Change::Confirm),
            Change::Text | Change::Misprint | Change::Confirm => Topic::Cell,
            Change::Strike | Change::Unstrike => Topic::Striking,
            other if other.status().is_some() => Topic::Status,
            other => Topic::Own(other),
        }
    }

    pub fn is_about_a_cell(&self) -> bool {
        self.topic() == Topic::Cell
    }

    fn asks_the_same(&self, other: &Self) -> bool {
        (self.sheet, self.step, self.slot) == (other.sheet, other.step, other.slot)
            && self.topic() == other.topic()
            && (self.topic() != Topic::Own(Change::Confirm)
                || self.row.finding == other.row.finding)
    }

    /// Whether it removes or rewrites the place of the other.
    fn covers(&self, other: &Self) -> bool {
        let in_sheet = self.sheet == other.sheet;
        let in_step = in_sheet && self.step == other.step;
        let in_line = in_step && self.slot.line() == other.slot.line();
        // Closing a finding says nothing against removing what it stands in.
        let writes = matches!(
            other.row.change,
            Change::Text | Change::Misprint | Change::Values
        );
        match self.row.change {
            Change::RemoveProcedure => writes && in_sheet,
            Change::RemoveStep => writes && in_step,
            Change::RemoveLine => writes && in_line,
            Change::Values => in_line && other.is_about_a_cell() && other.slot.route().is_some(),
            _ => false,
        }
    }

    pub fn overlaps(&self, other: &Self) -> bool {
        self.asks_the_same(other)
            || self.covers(other)
            || other.covers(self)
            || (self.row.finding.is_some() && self.row.finding == other.row.finding)
    }

    /// Whether it leaves nothing of an earlier correction that its author knew.
    pub fn replaces(&self, earlier: &Self) -> bool {
        match (self.row.change, earlier.row.change) {
            (Change::Confirm | Change::Misprint, Change::Text) => {
                self.asks_the_same(earlier) && !same(self.printed(), earlier.printed())
            }
            (Change::Confirm, Change::Misprint) => {
                self.asks_the_same(earlier) && self.row.signature.who != earlier.row.signature.who
            }
            (Change::Question, _) => false,
            (_, Change::Question)
            | (Change::Text | Change::Misprint | Change::Strike | Change::Unstrike, _)
            | (Change::Values, Change::Values) => self.asks_the_same(earlier),
            _ => false,
        }
    }

    /// What the sheet says in its cell, by this correction.
    fn printed(&self) -> &'a str {
        match self.row.change {
            Change::Misprint => &self.row.before,
            _ => &self.row.after,
        }
    }

    fn meant(&self) -> Option<&'a str> {
        (self.row.change == Change::Misprint).then_some(&self.row.after)
    }

    /// Whether it is a row of values that holds what the other says of one of them.
    pub fn holds(&self, other: &Self) -> bool {
        let column = other.slot.route().map(|route| usize::from(route.0));
        let value = column.and_then(|it| self.row.after.split('|').nth(it.checked_sub(1)?));
        self.row.change == Change::Values
            && self.covers(other)
            && value.is_some_and(|value| same(value.trim(), other.printed()))
    }

    pub fn agrees_with(&self, other: &Self) -> bool {
        if !self.asks_the_same(other) {
            return self.holds(other) || other.holds(self);
        }
        if !self.is_about_a_cell() {
            return self.row.change == other.row.change && same(&self.row.after, &other.row.after);
        }
        same(self.printed(), other.printed())
            && match (self.meant(), other.meant()) {
                (Some(own), Some(theirs)) => same(own, theirs),
                (own, theirs) => own == theirs,
            }
    }

    /// The same correction, made on the text that the first of `others` at its place started from.
    pub fn made_first<'b>(&self, mut others: impl Iterator<Item = &'b Self>) -> Correction
    where
        'a: 'b,
    {
        let mut row = self.row.clone();
        if matches!(row.change, Change::Text | Change::Values)
            && let Some(first) = others.find(|other| self.asks_the_same(other))
        {
            row.before.clone_from(&first.row.before);
            row.locator.clone_from(&first.row.locator);
            row.step.clone_from(&first.row.step);
        }
        row
    }

    /// Any number of people can confirm crops, or proofread a sheet. But a question must not be
    /// taken away by someone who never saw it.
    pub fn contends_with(&self, other: &Self) -> bool {
        let changes = [self.row.change, other.row.change];
        let is_contestable = match self.topic() {
            Topic::Own(Change::Checked) => false,
            Topic::Status => changes.contains(&Change::Question),
            _ => true,
        };
        is_contestable && self.overlaps(other)
    }
}

/// Whether neither author knew the other's decision, and both are about the same thing.
pub fn are_rivals(a: &Placed, b: &Placed) -> bool {
    a.row.rivals.contains(&b.row.number) && b.row.rivals.contains(&a.row.number) && a.overlaps(b)
}
