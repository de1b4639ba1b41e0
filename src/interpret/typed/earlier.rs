//! Finds what "de sleutel", "de wissels" and "het slot" point back at.

use std::collections::{BTreeMap, BTreeSet};

use super::actions_of;
use super::merge::PendingAction;
use crate::domain::regulation::{
    Action, Device, DeviceName, Kind, Party, Place, PlaceKind, Procedure, State, Status, Step, Verb,
};
use crate::interpret::grammar::{Naming, name_key, party_of};

/// What a procedure has named so far, for "de sleutel" and "de wissels".
#[derive(Default)]
pub struct Earlier {
    last: BTreeMap<Kind, Vec<Device>>,
    lock: Option<Place>,
    all: BTreeSet<Device>,
    /// The lock that each key was last seen at.
    locks: BTreeMap<Device, Place>,
    reversed: BTreeSet<(Option<Party>, Kind)>,
    /// What was reversed "naar links" or "naar rechts".
    sided: Vec<Device>,
    /// How many steps have been resolved.
    steps: usize,
    /// The step and the clause of each act that is only said to be done or possible.
    mentions: BTreeSet<(usize, u16)>,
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

    /// "Krukje 5 normaal" is a check until such a lever has been reversed. "Venster 5 vrij" is one
    /// unless something frees it: the step itself, or a partner.
    fn settle_terse(&self, action: &mut Action, has_cause: bool) {
        let lever = action
            .device
            .as_ref()
            .map(|own| (own.post.clone(), own.kind));
        action.verb = match action.verb {
            Verb::Restore if lever.is_some_and(|own| !self.reversed.contains(&own)) => {
                Verb::RequireNormal
            }
            Verb::RequireFree if has_cause => Verb::Release,
            verb => verb,
        };
        action.status = action.status.max(Status::Inferred);
    }

    /// A krukje that went "naar links" comes back without its side being said again.
    fn follow_levers(&mut self, action: &mut Action) {
        let Some(device) = &mut action.device else {
            return;
        };
        if action.verb == Verb::Reverse {
            self.reversed.insert((device.post.clone(), device.kind));
            if matches!(action.state, Some(State::Left | State::Right)) {
                self.sided.push(device.clone());
            }
        } else if action.verb == Verb::Restore && device.name.suffix().is_empty() {
            let mut same = self.sided.iter().filter(|other| {
                (&other.post, other.kind, other.name.field())
                    == (&device.post, device.kind, device.name.field())
            });
            if let Some(first) = same
                .next()
                .filter(|first| same.all(|other| other == *first))
            {
                device.name = first.name.clone();
            }
        }
    }

    /// A lock's place is not said again for the key that was last seen at it.
    fn follow_key(&mut self, action: &mut Action) {
        let lock = action
            .place
            .as_mut()
            .filter(|place| place.kind == PlaceKind::Lock);
        let (Some(key), Some(lock)) = (&action.device, lock) else {
            return;
        };
        match self.locks.get(key) {
            Some(last) if last.name.starts_with(&format!("{}, ", lock.name)) => {
                lock.clone_from(last)
            }
            _ => drop(self.locks.insert(key.clone(), lock.clone())),
        }
    }

    /// `has_partner` says that the step names a partner's step.
    pub fn resolve(&mut self, found: Vec<PendingAction>, has_partner: bool) -> Vec<Action> {
        let mut actions = Vec::new();
        let mut last_clause = BTreeMap::new();
        let works_handel =
            (found.iter()).any(|it| it.kind == Some(Kind::Handel) && !it.action.verb.is_check());
        for PendingAction {
            mut action,
            kind,
            naming,
            owner,
            owner_is_carried,
            is_terse,
            is_mention,
        } in found
        {
            if is_mention && kind.is_some_and(Kind::is_numbered) {
                self.mentions.insert((self.steps, action.clause));
            }
            // "Het inrijsein toont veilig" only tells what the handel is for: the signal follows it.
            if works_handel && kind == Some(Kind::Signal) && matches!(naming, Naming::Described(_))
            {
                action.content = action.device.take().map(|signal| signal.name.0);
                action.verb = Verb::Remark;
            }
            if is_terse {
                let is_cause =
                    |other: &Action| other.clause < action.clause && !other.verb.is_check();
                let has_cause =
                    has_partner || owner != action.actor || actions.iter().any(is_cause);
                self.settle_terse(&mut action, has_cause);
            }
            self.follow_levers(&mut action);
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
            self.follow_key(&mut action);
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
        self.steps += 1;
        actions
    }

    /// "Nadat T krukje 5 heeft omgelegd" and "waardoor krukje 5 kan worden omgelegd" are remarks
    /// where a step of its own, or another post's sheet, reverses that krukje.
    pub fn settle_mentions(&self, procedure: &mut Procedure) {
        let own_post = procedure.own_post();
        let acts: Vec<(usize, Action)> = (procedure.steps.iter().enumerate())
            .flat_map(|(at, step)| step.actions.iter().map(move |action| (at, action)))
            .filter(|(at, action)| {
                !self.mentions.is_empty()
                    && !action.verb.is_check()
                    && !self.mentions.contains(&(*at, action.clause))
            })
            .map(|(at, action)| (at, action.clone()))
            .collect();
        for &(at, clause) in &self.mentions {
            let actions = procedure.steps[at].actions.iter_mut();
            for action in actions.filter(|action| action.clause == clause) {
                let Some(device) = &action.device else {
                    continue;
                };
                let (before, after): (Vec<_>, Vec<_>) = (acts.iter())
                    .filter(|(_, other)| other.device == action.device)
                    .partition(|(step, other)| (*step, other.clause) < (at, clause));
                let mut beside = before.last().into_iter().chain(after.first());
                let is_others = own_post.is_some() && device.post != own_post;
                if is_others || beside.any(|(_, other)| other.verb == action.verb) {
                    action.content = Some(format!("{} {}", device.kind, device.name));
                    (action.verb, action.device) = (Verb::Remark, None);
                }
            }
        }
    }
}

/// In a step that starts with "hij" or "nadat hij", whoever acted last.
pub fn antecedent(procedure: &Procedure, step: &Step) -> Option<Party> {
    let words = step.lines.first()?.text.meant().split_whitespace();
    let mut opening = words.take(3).take_while(|word| party_of(word).is_none());
    opening.find(|word| word.eq_ignore_ascii_case("hij"))?;
    let before = procedure
        .steps
        .iter()
        .take_while(|other| other.id != step.id);
    let acts = before
        .flat_map(|other| &other.actions)
        .filter(|action| !action.verb.is_effect());
    let actors = acts.filter_map(|action| action.actor.as_ref());
    actors.filter(|actor| !actor.is_train()).last().cloned()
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

/// "Handelt voor het openen en sluiten" only closes a bridge that a later step opens again:
/// that bridge rests open.
pub fn settle_bridges(procedure: &mut Procedure) {
    let is_bridge = |action: &Action| {
        action
            .device
            .as_ref()
            .is_some_and(|own| own.kind == Kind::Bridge)
    };
    let mut next = None;
    for step in procedure.steps.iter_mut().rev() {
        let moves: Vec<_> = (step.actions.iter().filter(|action| is_bridge(action)))
            .map(|action| (action.verb, action.clause))
            .collect();
        if let [(Verb::Open, first), (Verb::Close, second)] = moves[..]
            && first == second
            && next == Some(Verb::Open)
        {
            step.actions
                .retain(|action| !(is_bridge(action) && action.verb == Verb::Open));
        }
        next = step
            .actions
            .iter()
            .find(|action| is_bridge(action))
            .map(|action| action.verb)
            .or(next);
    }
}

/// "Stelt sein K veilig met handel 41" tells what that handel is for. Where the sheet never says
/// that the signal returns, it goes with the handel.
pub fn settle_signals(procedure: &mut Procedure) {
    let actions = procedure.steps.iter().flat_map(|step| &step.actions);
    let replaced = actions.filter(|action| action.verb == Verb::Replace);
    let replaced: BTreeSet<Device> = replaced.filter_map(|it| it.device.clone()).collect();
    for step in &mut procedure.steps {
        let is_numbered = |it: &Device| it.kind == Kind::Handel && it.name.field().is_some();
        let by_handel = (step.actions.iter())
            .any(|it| it.verb == Verb::Reverse && it.device.as_ref().is_some_and(is_numbered));
        for action in (step.actions.iter_mut()).filter(|it| by_handel && it.verb == Verb::Clear) {
            if let Some(signal) = action.device.take_if(|signal| !replaced.contains(signal)) {
                action.content = Some(format!("{} {}", signal.kind.nouns()[1], signal.name));
                action.verb = Verb::Remark;
            }
        }
    }
}
