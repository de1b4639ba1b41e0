//! Where each device is used: for which tracks, and between which other devices.
//!
//! All that compares a sheet with its sisters asks here: which of two names is right, whether a
//! track has another's device, and which step a sheet has lost.

use std::collections::BTreeMap;

use super::inventory::{DeviceId, Inventory};
use super::op::{Force, Op, SheetNo};
use crate::domain::regulation::{Action, Part, Route, Verb};

/// What is done, and to which device.
pub type Deed = (Verb, DeviceId);

pub fn deed(op: &Op) -> Option<Deed> {
    Some((op.verb, op.device?))
}

/// The printed line of its step that an action stands on.
pub fn line(action: &Action) -> Option<usize> {
    match action.source.part {
        Part::Text { line } | Part::Value { line, .. } => Some(line),
        _ => None,
    }
}

/// One operation on one route, in its place.
pub struct DeviceUse<'a> {
    pub op: Op<'a>,
    pub action: &'a Action,
    /// The levers or vensters that are worked just before it and just after it.
    pub neighbours: [Option<Deed>; 2],
}

impl<'a> DeviceUse<'a> {
    pub fn sheet(&self) -> SheetNo {
        self.op.site.column.sheet
    }

    pub fn route(&self) -> Option<&'a Route> {
        let mut routes = self.op.site.procedure.routes.iter();
        routes.find(|route| route.number == self.op.site.column.route)
    }

    /// Other tracks of its sheet have something else here.
    pub fn is_by_track(&self) -> bool {
        self.action.routes.len() < usize::from(self.op.site.procedure.columns)
    }

    /// The same is done, after or before the same other thing.
    pub fn has_place_of(&self, other: &Self) -> bool {
        let mut pairs = self.neighbours.iter().zip(other.neighbours);
        self.op.verb == other.op.verb && pairs.any(|(own, theirs)| own.is_some() && *own == theirs)
    }

    /// The routes meet in a track, however their posts spell it.
    pub fn has_track_of(&self, other: &Self) -> bool {
        self.route()
            .zip(other.route())
            .is_some_and(|(own, theirs)| {
                (own.tracks.iter()).any(|track| theirs.tracks.iter().any(|it| it.meets(track)))
            })
    }

    /// The routes name the very same track and, if both name one, the same way to it.
    pub fn has_route_of(&self, other: &Self) -> bool {
        self.route()
            .zip(other.route())
            .is_some_and(|(own, theirs)| {
                own.tracks.iter().any(|track| theirs.tracks.contains(track))
                    && (own.via.is_none() || theirs.via.is_none() || own.via == theirs.via)
            })
    }
}

#[derive(Default)]
pub struct Habits<'a> {
    uses: BTreeMap<DeviceId, Vec<DeviceUse<'a>>>,
}

impl<'a> Habits<'a> {
    /// Takes in the printed operations of one route.
    pub fn learn(&mut self, inventory: &Inventory, ops: &[Op<'a>]) {
        let landmark = |op: &Op| {
            deed(op).filter(|&(verb, id)| !verb.is_check() && inventory[id].kind().is_numbered())
        };
        let (mut after, mut next) = (vec![None; ops.len()], None);
        for (at, op) in ops.iter().enumerate().rev() {
            after[at] = next;
            next = landmark(op).or(next);
        }
        let mut before = None;
        for (op, after) in ops.iter().zip(after) {
            if let (Some(device), Some(action)) = (op.device, op.action)
                && op.force != Force::Ignored
            {
                self.uses.entry(device).or_default().push(DeviceUse {
                    op: *op,
                    action,
                    neighbours: [before, after],
                });
            }
            before = landmark(op).or(before);
        }
    }

    /// In the order of the sheets, their routes and their steps.
    pub fn of(&self, device: DeviceId) -> &[DeviceUse<'a>] {
        self.uses.get(&device).map_or(&[], Vec::as_slice)
    }

    pub fn all(&self) -> impl Iterator<Item = &DeviceUse<'a>> {
        self.uses.values().flatten()
    }

    /// A printed operation, on every route that its cell serves.
    pub fn of_cell(&self, op: &Op) -> impl Iterator<Item = &DeviceUse<'a>> {
        let uses = op.device.map_or(&[][..], |device| self.of(device)).iter();
        uses.filter(|it| op.action.is_some_and(|own| std::ptr::eq(own, it.action)))
    }
}
