//! Which devices the station has, and what kind of thing each is.

use std::collections::BTreeSet;
use std::ops::Index;

use crate::domain::regulation::{
    Action, Device, DeviceName, Kind, Party, PlaceKind, Procedure, Regulation, Verb,
};

/// A device of one [`Inventory`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct DeviceId(usize);

/// What follows the field in a name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Suffix {
    Bare,
    /// `L` or `R`.
    Side,
    Degree,
    Other,
}

pub struct Item {
    pub device: Device,
    pub suffix: Suffix,
    /// The first device of the same post, kind and field.
    pub field: DeviceId,
    /// The first key of a key's ring. Any other device is its own.
    pub ring: DeviceId,
    /// The signal that this handel works.
    pub signal: Option<DeviceId>,
    /// It belongs to a neighbour, or is an automatic signal: the sheets tell only part of its life.
    pub outside: bool,
    /// How many actions change it.
    pub changes: usize,
    /// How many actions name it.
    pub mentions: usize,
}

impl Item {
    pub fn kind(&self) -> Kind {
        self.device.kind
    }

    pub fn name(&self) -> &str {
        self.device.name.as_str()
    }

    pub fn post(&self) -> Option<&str> {
        self.device.post.as_ref().map(Party::as_str)
    }

    /// A krukje or a knop: it locks a route.
    pub fn is_lock(&self) -> bool {
        self.kind().is_turned()
    }

    /// A signal that the station works, or its handel.
    pub fn is_signal(&self) -> bool {
        self.signal.is_some() || (self.kind() == Kind::Signal && !self.outside)
    }

    pub fn is_points_handel(&self) -> bool {
        self.kind() == Kind::Handel && self.signal.is_none()
    }

    pub fn is_indicator(&self) -> bool {
        self.kind().is_indicator()
    }

    /// Whether this entry of a locking row forbids `other`: a bare field forbids both its sides.
    pub fn forbids(&self, other: &Self) -> bool {
        self.field == other.field
            && (self.name() == other.name()
                || (self.suffix == Suffix::Bare && other.suffix == Suffix::Side))
    }
}

pub struct Inventory {
    /// Sorted by device.
    items: Vec<Item>,
}

impl Index<DeviceId> for Inventory {
    type Output = Item;

    fn index(&self, id: DeviceId) -> &Item {
        &self.items[id.0]
    }
}

fn actions(procedure: &Procedure) -> impl Iterator<Item = &Action> {
    let steps = procedure.steps.iter().filter(|step| !step.withdrawn);
    steps.flat_map(|step| &step.actions)
}

/// The other key of a `fasten`.
fn fastened_to(action: &Action) -> Option<Device> {
    let place = action.place.as_ref()?;
    (action.verb == Verb::Fasten && place.kind == PlaceKind::Key).then(|| Device {
        post: None,
        kind: Kind::Key,
        name: DeviceName::new(&place.name),
    })
}

/// A seinhandel works the signal of its name, whether or not a sheet mentions that signal.
fn signal_of_handel(action: &Action) -> Option<Device> {
    // A handel that goes by a name rather than a field is a seinhandel too.
    let handel = action.device.as_ref().filter(|d| d.kind == Kind::Handel)?;
    (action.works_signal || handel.name.field().is_none()).then(|| Device {
        post: None,
        kind: Kind::Signal,
        name: handel.name.clone(),
    })
}

impl Inventory {
    pub fn of(regulation: &Regulation) -> Self {
        let all = || regulation.procedures.iter().flat_map(actions);
        let fastened: Vec<Device> = all().filter_map(fastened_to).collect();
        let signals: BTreeSet<Device> = all().filter_map(signal_of_handel).collect();
        let named = all().filter_map(|action| action.device.as_ref());
        let devices: BTreeSet<&Device> = named.chain(&fastened).chain(&signals).collect();
        let mut inventory = Self { items: Vec::new() };
        for device in devices {
            inventory.add(device);
        }
        for action in all() {
            inventory.count(action);
        }
        inventory.link_signals(all());
        inventory.find_outsiders(regulation);
        inventory
    }

    pub fn id(&self, device: &Device) -> Option<DeviceId> {
        let found = self.items.binary_search_by(|item| item.device.cmp(device));
        found.ok().map(DeviceId)
    }

    pub fn iter(&self) -> impl Iterator<Item = (DeviceId, &Item)> {
        (self.items.iter().enumerate()).map(|(index, item)| (DeviceId(index), item))
    }

    /// The other devices in the same field.
    pub fn neighbours(&self, id: DeviceId) -> impl Iterator<Item = &Item> {
        let field = self[id].field;
        let others = self.iter().filter(move |(other, _)| *other != id);
        others.filter_map(move |(_, item)| (item.field == field).then_some(item))
    }

    /// A krukje or knop without `L` or `R`, in a field that other steps throw to a side.
    pub fn lacks_side(&self, id: DeviceId) -> bool {
        // A side that is only set or only restored is itself a misprint.
        let is_side = |item: &Item| item.suffix == Suffix::Side && item.changes > 1;
        self[id].is_lock() && self[id].suffix == Suffix::Bare && self.neighbours(id).any(is_side)
    }

    fn add(&mut self, device: &Device) {
        let id = DeviceId(self.items.len());
        let number = device.name.field();
        let on_frame = device.kind.is_lever();
        let suffix = match device.name.suffix() {
            _ if number.is_none() || !on_frame => Suffix::Other,
            "" => Suffix::Bare,
            "L" | "R" => Suffix::Side,
            "°" => Suffix::Degree,
            _ => Suffix::Other,
        };
        let same_frame = (self.items.iter().rev())
            .take_while(|item| item.device.post == device.post && item.kind() == device.kind);
        let field = same_frame
            .filter(|item| suffix != Suffix::Other && item.suffix != Suffix::Other)
            .find(|item| item.device.name.field() == number)
            .map_or(id, |item| item.field);
        self.items.push(Item {
            device: device.clone(),
            suffix,
            field,
            ring: id,
            signal: None,
            outside: false,
            changes: 0,
            mentions: 0,
        });
    }

    fn count(&mut self, action: &Action) {
        let Some(id) = action.device.as_ref().and_then(|device| self.id(device)) else {
            return;
        };
        let item = &mut self.items[id.0];
        item.mentions += 1;
        item.changes += usize::from(!action.verb.is_check());
        if let Some(other) = fastened_to(action).and_then(|key| self.id(&key)) {
            let rings = [self[id].ring, self[other].ring];
            for item in (self.items.iter_mut()).filter(|item| rings.contains(&item.ring)) {
                item.ring = rings[0].min(rings[1]);
            }
        }
    }

    /// A handel with a bare number is a seinhandel only if most steps that work it say so.
    fn link_signals<'r>(&mut self, actions: impl Iterator<Item = &'r Action>) {
        let mut votes = vec![0; self.items.len()];
        for action in actions {
            let signal = signal_of_handel(action).and_then(|signal| self.id(&signal));
            if let Some(handel) = signal.and_then(|_| self.id(action.device.as_ref()?)) {
                let item = &mut self.items[handel.0];
                votes[handel.0] += usize::from(!action.verb.is_check());
                if item.suffix != Suffix::Bare || 2 * votes[handel.0] > item.changes {
                    item.signal = signal;
                }
            }
        }
    }

    fn find_outsiders(&mut self, regulation: &Regulation) {
        let works_apparatus = |item: &&Item| item.kind().is_numbered();
        let posts: BTreeSet<Option<Party>> = (self.items.iter().filter(works_apparatus))
            .map(|item| item.device.post.clone())
            .collect();
        for item in &mut self.items {
            item.outside = item.kind() == Kind::BlockVenster
                || (item.device.post.is_some() && !posts.contains(&item.device.post));
        }
        for procedure in &regulation.procedures {
            for signal in automatic_signals(procedure) {
                let has_handel = |id| self.items.iter().any(|item| item.signal == Some(id));
                if let Some(id) = self.id(signal).filter(|&id| !has_handel(id)) {
                    self.items[id.0].outside = true;
                }
            }
        }
    }
}

/// The signals that a procedure first names when a person's act puts them to "stop".
fn automatic_signals(procedure: &Procedure) -> Vec<&Device> {
    let (mut named, mut automatic) = (Vec::new(), Vec::new());
    for step in procedure.steps.iter().filter(|step| !step.withdrawn) {
        let sets_something = step.actions.iter().any(|action| {
            use Verb::{Operate, Press, Reverse, Take};
            matches!(action.verb, Reverse | Take | Operate | Press)
        });
        for action in &step.actions {
            let signal = action.device.as_ref().filter(|d| d.kind == Kind::Signal);
            if let Some(signal) = signal.filter(|signal| !named.contains(signal)) {
                named.push(signal);
                if action.verb == Verb::Replace && sets_something {
                    automatic.push(signal);
                }
            }
        }
    }
    automatic
}
