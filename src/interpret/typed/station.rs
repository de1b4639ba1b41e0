//! Makes one device of each thing that the sheets name, and lists the station's devices.

use std::collections::{BTreeMap, BTreeSet};

use super::actions_of;
use super::device_names::{UsualNames, complete_descriptions, pair_inscriptions};
use crate::domain::regulation::{
    Device, DeviceName, Finding, Kind, Party, PlaceKind, Procedure, Regulation, Verb,
};
use crate::interpret::{prose, remarks};

pub fn settle(regulation: &mut Regulation) {
    let spellings = UsualNames::of(&regulation.procedures);
    for procedure in &mut regulation.procedures {
        for action in actions_of(procedure) {
            if let Some(device) = &mut action.device {
                device.name = spellings.usual(device.kind, &device.name);
            }
            if let Some(key) = action
                .place
                .as_mut()
                .filter(|place| place.kind == PlaceKind::Key)
            {
                key.name = spellings.usual(Kind::Key, &DeviceName::new(&key.name)).0;
            }
        }
        find_owners(procedure);
        if !regulation.pages.is_empty() {
            pair_inscriptions(procedure, &spellings);
        }
    }
    let is_sequel =
        |first: &Procedure, second: &Procedure| first.sequel.as_ref() == Some(&second.id);
    regulation
        .procedures
        .chunk_by_mut(is_sequel)
        .for_each(complete_descriptions);
    let steps = regulation
        .procedures
        .iter()
        .flat_map(|procedure| &procedure.steps);
    let devices: BTreeSet<&Device> = steps
        .flat_map(|step| &step.actions)
        .filter_map(|action| action.device.as_ref())
        .collect();
    let posts: BTreeSet<Party> = devices
        .iter()
        .filter_map(|device| device.post.clone())
        .collect();
    regulation.inventory = devices.into_iter().cloned().collect();
    regulation.posts = posts.into_iter().collect();
    let mut steps = regulation.procedures.iter().flat_map(|it| &it.steps);
    if !regulation.posts.is_empty() || steps.any(|step| !step.partners.is_empty()) {
        let doubts = regulation.procedures.iter().flat_map(without_owner);
        regulation.findings.extend(doubts);
    }
    if !regulation.provenance.facts_only {
        prose::settle(regulation);
    }
}

/// Each post numbers its own frame, so a number without a post names no device.
fn without_owner(procedure: &Procedure) -> impl Iterator<Item = Finding> {
    let steps = procedure.steps.iter().filter(|step| !step.withdrawn);
    steps.filter(|_| !procedure.scrambled).filter_map(|step| {
        let is_loose = |device: &Device| {
            device.post.is_none() && device.kind.is_numbered() && device.name.field().is_some()
        };
        let mut actions = step.actions.iter();
        let loose = actions.find(|it| it.device.as_ref().is_some_and(is_loose))?;
        let cell = procedure.cell(Some(step), loose.source.part);
        Some(remarks::about(remarks::post_unknown(), cell, procedure))
    })
}

/// A train's effect that names no post, and a window that a guard works, belong to the one post
/// at which the procedure has that device otherwise.
fn find_owners(procedure: &mut Procedure) {
    let mut owners: BTreeMap<(Kind, DeviceName), BTreeSet<Party>> = BTreeMap::new();
    let (mut acting, mut travelling) = (BTreeSet::new(), BTreeSet::new());
    for action in actions_of(procedure) {
        acting.extend(action.actor.clone());
        if matches!(action.verb, Verb::Depart | Verb::Shunt) {
            travelling.extend(action.actor.clone());
        }
        if let Some(Device {
            post: Some(post),
            kind,
            name,
        }) = action.device.clone()
        {
            owners.entry((kind, name)).or_default().insert(post);
        }
    }
    for device in actions_of(procedure).filter_map(|action| action.device.as_mut()) {
        let Some(known) = owners.get(&(device.kind, device.name.clone())) else {
            continue;
        };
        let owner = match &device.post {
            None => known.first(),
            Some(post) if travelling.contains(post) && device.kind == Kind::Venster => {
                known.iter().find(|other| !acting.contains(*other))
            }
            Some(_) => None,
        };
        device.post = owner.cloned().or(device.post.take());
    }
}
