//! Explains a fault by a wrong name for a device.

use super::{CauseSearch, Fault, PathChange, Trial};
use crate::domain::regulation::{Kind, Verb};
use crate::model::inventory::{DeviceId, Item, Suffix};
use crate::model::op::Op;

/// How many other devices are tried as the right name.
const MAX_NAMES: usize = 12;
/// Two inscriptions that are this alike may be one, worn or abbreviated.
const ALIKE: f64 = 0.6;

impl<'a> CauseSearch<'_, 'a> {
    /// A wrong name leaves two devices in trouble, so each is tried in the other's place.
    pub(super) fn renames(&self, target: &Fault) -> Vec<Trial<'a>> {
        let signals = self
            .ops
            .iter()
            .filter_map(|op| self.station.item(op)?.signal);
        let others: Vec<DeviceId> = (self.faults.iter().flat_map(Fault::devices))
            .chain(signals)
            .collect();
        let mut pairs: Vec<(DeviceId, DeviceId)> = Vec::new();
        for own in target.devices() {
            for &other in others
                .iter()
                .filter(|&&other| self.may_be_confused(own, other))
            {
                if !pairs.contains(&(own, other)) {
                    pairs.extend([(own, other), (other, own)]);
                }
            }
        }
        let mut trials = Vec::new();
        for (wrong, right) in pairs.into_iter().take(2 * MAX_NAMES) {
            for (at, op) in self.ops.iter().enumerate() {
                if op.device == Some(wrong) && op.printed().is_some() && !op.verb.is_check() {
                    let mut ops = self.ops.clone();
                    let namesake = self.ops.iter().find(|other| other.device == Some(right));
                    let owned = namesake.filter(|_| self.station.inventory[right].post().is_some());
                    (ops[at].device, ops[at].post) = (Some(right), owned.unwrap_or(op).post);
                    trials.extend(self.attempt(target, PathChange::Rename(*op, right), ops));
                }
            }
        }
        trials
    }

    /// A locking row forbids the route's own krukje. What was meant is the one krukje that fits
    /// there, which the row lacks although that krukje's route forbids this one.
    pub(super) fn meant_entry(&self, entry: &Op<'a>) -> Option<DeviceId> {
        let (station, inventory) = (self.station, &self.station.inventory);
        let is_entry = |op: &&Op| op.verb == Verb::RequireNormal && op.cell() == entry.cell();
        let own = station.item(entry).filter(|it| it.is_lock())?;
        let row: Vec<&Op> = self.ops.iter().filter(is_entry).collect();
        let at = row.iter().position(|op| op.serial == entry.serial)?;
        let field = |at: usize| station.item(row.get(at)?)?.device.name.field();
        let (low, high) = (at.checked_sub(1).and_then(field), field(at + 1));
        let forbidding = (station.habits.of(entry.device?).iter())
            .filter(|it| it.op.verb == Verb::RequireNormal)
            .flat_map(|it| station.printed(it.op.site.column));
        let thrown = forbidding.filter(|op| op.verb == Verb::Reverse);
        let mut names = thrown.filter_map(|op| op.device).filter(|&id| {
            let (item, field) = (&inventory[id], inventory[id].device.name.field());
            (item.kind(), item.post()) == (own.kind(), own.post())
                && low < field
                && (high.is_none() || field < high)
                && self.ops.iter().all(|op| op.device != Some(id))
        });
        names.next().filter(|&first| names.all(|id| id == first))
    }

    fn may_be_confused(&self, one: DeviceId, other: DeviceId) -> bool {
        let (a, b) = (&self.station.inventory[one], &self.station.inventory[other]);
        if a.name() == b.name() {
            // The sheet has the wrong post, or calls a krukje a handel.
            return one != other && ![a.kind(), b.kind()].contains(&Kind::Signal);
        }
        let is_by_likeness = a.is_indicator() || a.mentions == 0 || b.mentions == 0;
        let is_alike = || {
            strsim::levenshtein(a.name(), b.name()) == 1
                || strsim::normalized_levenshtein(a.name(), b.name()) >= ALIKE
        };
        (a.kind(), a.post()) == (b.kind(), b.post()) && (!is_by_likeness || is_alike())
    }

    /// Where the station cannot tell, the finding must still stand somewhere.
    /// First a cell that can simply be retyped, then the smaller slip, then the name that the station
    /// bears out, then one cell for many routes, and then the later step, where the run stops.
    pub(super) fn rank_of_name(&self, op: &Op, name: DeviceId) -> [isize; 4] {
        let is_awkward = self.other_routes.vouch_for(op) || !op.stands_alone();
        let loss = op.device.map_or(0, |old| self.support(old)) - self.support(name);
        let routes = op.action.map_or(0, |action| action.routes.len());
        let reach = (routes * self.ops.len() + op.serial) as isize;
        let slip = self.slip(&(*op, name)) as isize;
        [isize::from(is_awkward), slip, loss, -reach]
    }

    /// How well the rest of the station bears out that this path works a device.
    fn support(&self, device: DeviceId) -> isize {
        let inventory = &self.station.inventory;
        let item = &inventory[device];
        if !item.is_lock() {
            return isize::from(item.mentions > 2);
        }
        let place = |item: &Item| (item.device.post.clone(), item.device.name.field());
        let in_its_field =
            |window: &Item| window.kind() == Kind::Venster && place(window) == place(item);
        let has_window = self.ops.iter().any(|op| self.station.is(op, in_its_field));
        let has_mate = item.suffix != Suffix::Bare && inventory.neighbours(device).next().is_some();
        2 * isize::from(has_window) + isize::from(has_mate)
            - 3 * isize::from(inventory.lacks_side(device))
    }
}
