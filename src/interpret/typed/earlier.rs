//! Finds what "de sleutel", "de wissels" and "het slot" point back at.

use std::collections::{BTreeMap, BTreeSet};

use super::actions_of;
use super::merge::PendingAction;
use crate::domain::regulation::{
    Action, Device, DeviceName, Kind, Party, Place, PlaceKind, Procedure, Status, Verb,
};
use crate::interpret::grammar::{Naming, name_key};

/// What a procedure has named so far, for "de sleutel" and "de wissels".
#[derive(Default)]
pub struct Earlier {
    last: BTreeMap<Kind, Vec<Device>>,
    lock: Option<Place>,
    all: BTreeSet<Device>,
}

impl Earlier {
    /// "Bij T" does not carry over to a lamp that the procedure has shown only at the actor's post.
    fn return_to_actor(&self, action: &mut Action) {
        let Some(device) = action
            .device
            .as_mut()
            .filter(|device| !device.kind.is_numbered())
        else {
            return;
        };
        let is_named_at = |post: &Option<Party>| {
            let is_same = |other: &Device| {
                (&other.post, other.kind) == (post, device.kind)
                    && name_key(&other.name.0) == name_key(&device.name.0)
            };
            self.all.iter().any(is_same)
        };
        if !is_named_at(&device.post) && is_named_at(&action.actor) {
            device.post.clone_from(&action.actor);
        }
    }

    pub fn resolve(&mut self, found: Vec<PendingAction>) -> Vec<Action> {
        let mut actions = Vec::new();
        let mut last_clause = BTreeMap::new();
        for PendingAction {
            mut action,
            kind,
            naming,
            owner,
            owner_is_carried,
        } in found
        {
            if owner_is_carried {
                self.return_to_actor(&mut action);
            }
            self.all.extend(action.device.clone());
            let earlier = kind
                .and_then(|kind| self.last.get(&kind))
                .cloned()
                .unwrap_or_default();
            match &mut action.place {
                Some(lock) if lock.kind != PlaceKind::Lock => {}
                Some(lock) if lock.name.is_empty() => {
                    *lock = self.lock.clone().unwrap_or(lock.clone())
                }
                lock => self.lock = lock.clone().or(self.lock.take()),
            }
            if action.verb == Verb::Fasten && action.place.is_none() {
                action.place = earlier.last().map(|key| Place {
                    kind: PlaceKind::Key,
                    name: key.name.0.clone(),
                });
            }
            if let Some(device) = action
                .device
                .as_ref()
                .filter(|_| action.verb != Verb::Fasten)
            {
                let named = self.last.entry(device.kind).or_default();
                if last_clause.insert(device.kind, action.clause) != Some(action.clause) {
                    named.clear();
                }
                named.push(device.clone());
            }
            match (naming, kind) {
                // "De sleutels" are all that the actor holds, which only the model knows.
                (Naming::Earlier { plural: true }, Some(Kind::Key)) => actions.push(action),
                (Naming::Earlier { plural }, Some(kind)) => {
                    let unnamed = [Device {
                        post: owner,
                        kind,
                        name: DeviceName(kind.to_string()),
                    }];
                    let meant = match &earlier[..] {
                        [] => &unnamed,
                        all if plural => all,
                        all => &all[all.len() - 1..],
                    };
                    actions.extend(meant.iter().map(|device| Action {
                        device: Some(device.clone()),
                        status: action.status.max(Status::Inferred),
                        ..action.clone()
                    }));
                }
                _ => actions.push(action),
            }
        }
        actions
    }
}

/// "De sleutel" before any key has been named is the one that is named next.
pub fn name_by_later(procedure: &mut Procedure) {
    let mut next: BTreeMap<Kind, DeviceName> = BTreeMap::new();
    for device in actions_of(procedure)
        .rev()
        .filter_map(|action| action.device.as_mut())
    {
        match next.get(&device.kind) {
            Some(name) if device.name.0 == device.kind.to_string() => device.name = name.clone(),
            _ => drop(next.insert(device.kind, device.name.clone())),
        }
    }
}
