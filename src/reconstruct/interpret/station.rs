//! Makes one device of each thing that the sheets name, and lists the station's devices.

use std::collections::{BTreeMap, BTreeSet};

use super::merge::Found;
use crate::language::{self, Naming, name_key};
use crate::reconstruct::mending::counted;
use crate::regulation::{
    Action, Device, DeviceName, Kind, Party, Place, PlaceKind, Procedure, Regulation, Rule, Status,
    Verb,
};

/// An inscription that occurs once is a worn copy of one that differs by this much in one word.
const WORN_WORD: f64 = 0.2;
const SHORTEST_WORN_WORD: usize = 3;
/// A key's name this long may also be written without its first letter.
const LONG_KEY_NAME: usize = 8;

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
            .filter(|device| !language::is_numbered(device.kind))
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

    pub fn resolve(&mut self, found: Vec<Found>) -> Vec<Action> {
        let mut actions = Vec::new();
        let mut last_clause = BTreeMap::new();
        for Found {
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

fn actions_of(procedure: &mut Procedure) -> impl DoubleEndedIterator<Item = &mut Action> {
    procedure
        .steps
        .iter_mut()
        .flat_map(|step| &mut step.actions)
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

pub fn settle(regulation: &mut Regulation) {
    let spellings = Spellings::of(&regulation.procedures);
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
    if !regulation.provenance.facts_only {
        regulation.rules = rules(regulation, &spellings);
    }
}

/// For each inscription and key, the spelling that the station uses most.
struct Spellings(BTreeMap<(Kind, String), DeviceName>);

impl Spellings {
    fn of(procedures: &[Procedure]) -> Self {
        let actions = procedures
            .iter()
            .flat_map(|procedure| &procedure.steps)
            .flat_map(|step| &step.actions);
        let devices = actions.filter_map(|action| action.device.as_ref());
        let named = devices.filter(|device| is_inscribed(device.kind, &device.name));
        let written = counted(named.map(|device| (device.kind, &device.name)));
        let mut usual: BTreeMap<(Kind, String), (usize, usize, &DeviceName)> = BTreeMap::new();
        for (&(kind, name), &count) in &written {
            let (total, most, best) = usual
                .entry((kind, name_key(&name.0)))
                .or_insert((0, 0, name));
            *total += count;
            if count > *most {
                (*most, *best) = (count, name);
            }
        }
        let original = |(kind, key): &(Kind, String), total: usize, name: &DeviceName| {
            let is_original = |other: &str, more: usize, usual: &DeviceName| match kind {
                Kind::Key => key.len() >= LONG_KEY_NAME && other.get(1..) == Some(key),
                _ => total == 1 && more > total && is_worn_copy(&name.0, &usual.0),
            };
            usual.iter().find(|((own, other), (more, _, usual))| {
                own == kind && is_original(other, *more, usual)
            })
        };
        let settled = usual.iter().map(|(key, own)| {
            let name = original(key, own.0, own.2).map_or(own.2, |(_, other)| other.2);
            (key.clone(), name.clone())
        });
        Self(settled.collect())
    }

    fn usual(&self, kind: Kind, name: &DeviceName) -> DeviceName {
        let known = self
            .0
            .get(&(kind, name_key(&name.0)))
            .filter(|_| is_inscribed(kind, name));
        known.unwrap_or(name).clone()
    }
}

fn is_inscribed(kind: Kind, name: &DeviceName) -> bool {
    let is_worded_handel = kind == Kind::Handel && !name.0.contains(|c: char| c.is_ascii_digit());
    is_worded_handel
        || matches!(
            kind,
            Kind::Lamp | Kind::Indicator | Kind::Button | Kind::Key
        )
}

/// Inscriptions that differ in a number or a lone letter are different things.
fn is_worn_copy(name: &str, other: &str) -> bool {
    let words = |name: &str| -> Vec<String> {
        let words = name
            .split(|c: char| !c.is_alphanumeric())
            .filter(|word| !word.is_empty());
        words.map(language::fold).collect()
    };
    let (own, other) = (words(name), words(other));
    let differing: Vec<_> = own.iter().zip(&other).filter(|(a, b)| a != b).collect();
    let is_wear = |a: &str, b: &str| {
        let is_word = a.len() >= SHORTEST_WORN_WORD
            && b.chars().all(char::is_alphabetic)
            && language::tracks(a).is_none();
        is_word && a.len() == b.len() && language::distance(a, b) <= WORN_WORD
    };
    own.len() == other.len() && matches!(differing[..], [(a, b)] if is_wear(a, b))
}

/// "Het groene lampje" is the one that the procedure elsewhere describes more fully.
fn complete_descriptions(procedures: &mut [Procedure]) {
    let devices: BTreeSet<Device> = procedures
        .iter_mut()
        .flat_map(actions_of)
        .filter_map(|action| action.device.clone())
        .collect();
    for device in procedures
        .iter_mut()
        .flat_map(actions_of)
        .filter_map(|action| action.device.as_mut())
    {
        let start = format!("{} ", device.name);
        let mut fuller = devices.iter().filter(|other| {
            (&other.post, other.kind) == (&device.post, device.kind)
                && other.name.0.starts_with(&start)
        });
        let is_description = device
            .name
            .0
            .split(' ')
            .all(|word| language::vocabulary().any(|known| known == word));
        if let (Some(only), None, true) = (fuller.next(), fuller.next(), is_description) {
            device.name = only.name.clone();
        }
    }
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

fn rules(regulation: &Regulation, spellings: &Spellings) -> Vec<Rule> {
    let passages = regulation
        .passages
        .iter()
        .flat_map(|passage| &passage.readings);
    let footnotes = regulation
        .procedures
        .iter()
        .flat_map(|procedure| &procedure.footnotes);
    let usual = |device: Device| Device {
        name: spellings.usual(device.kind, &device.name),
        ..device
    };
    let readings = passages.chain(footnotes.map(|note| &note.reading));
    let found = readings.flat_map(|reading| {
        language::bindings(reading.meant())
            .into_iter()
            .map(move |binding| (binding, reading))
    });
    let rule =
        |((kind, subject, object, unless_free), reading): (_, &crate::regulation::Reading)| Rule {
            kind,
            subject: usual(subject),
            object: usual(object),
            unless_free,
            origin: reading.origin(),
        };
    found.map(rule).collect()
}
