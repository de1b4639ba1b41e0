//! Gives each lamp, button and key one name, however the sheets spell it.

use std::collections::{BTreeMap, BTreeSet};

use super::actions_of;
use crate::domain::regulation::{Device, DeviceName, Kind, Procedure, Status, Verb};
use crate::interpret::grammar::{self, name_key};
use crate::interpret::tables::spelling::counted;

/// An inscription that occurs once is a worn copy of one that differs by this much in one word.
const WORN_WORD: f64 = 0.2;
const WORN_INSCRIPTION: f64 = 0.25;
const SHORTEST_WORN_WORD: usize = 3;
/// A key's name this long may also be written without its first letter.
const LONG_KEY_NAME: usize = 8;

/// For each inscription and key, the spelling that the station uses most.
pub struct UsualNames(BTreeMap<(Kind, String), (DeviceName, usize)>);

impl UsualNames {
    pub fn of(procedures: &[Procedure]) -> Self {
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
            (key.clone(), (name.clone(), own.0))
        });
        Self(settled.collect())
    }

    pub fn usual(&self, kind: Kind, name: &DeviceName) -> DeviceName {
        let known = self
            .0
            .get(&(kind, name_key(&name.0)))
            .filter(|_| is_inscribed(kind, name));
        known.map_or(name, |known| &known.0).clone()
    }

    fn count(&self, device: &Device) -> usize {
        self.0
            .get(&(device.kind, name_key(&device.name.0)))
            .map_or(0, |known| known.1)
    }
}

fn is_inscribed(kind: Kind, name: &DeviceName) -> bool {
    let is_worded_handel = kind == Kind::Handel && !name.0.contains(|c: char| c.is_ascii_digit());
    is_worded_handel || kind.is_inscribed() || kind == Kind::Key
}

/// Inscriptions that differ in a number or a lone letter are different things.
fn is_worn_copy(name: &str, other: &str) -> bool {
    let words = |name: &str| -> Vec<String> {
        let words = name
            .split(|c: char| !c.is_alphanumeric())
            .filter(|word| !word.is_empty());
        words.map(grammar::fold).collect()
    };
    let (own, other) = (words(name), words(other));
    let differing: Vec<_> = own.iter().zip(&other).filter(|(a, b)| a != b).collect();
    let is_wear = |a: &str, b: &str| {
        let is_word = a.len() >= SHORTEST_WORN_WORD
            && b.chars().all(char::is_alphabetic)
            && grammar::tracks(a).is_none();
        is_word && a.len() == b.len() && grammar::distance(a, b) <= WORN_WORD
    };
    own.len() == other.len() && matches!(differing[..], [(a, b)] if is_wear(a, b))
}

/// On a scan, a lamp that only goes on and a nearly equal one that only goes out are one lamp.
pub fn pair_inscriptions(procedure: &mut Procedure, spellings: &UsualNames) {
    let shown = actions_of(procedure).filter(|action| action.verb == Verb::Show);
    let counts = counted(shown.filter_map(|action| action.device.clone()));
    let unpaired: Vec<&Device> = counts
        .iter()
        .filter(|(_, count)| *count % 2 == 1)
        .map(|(device, _)| device)
        .collect();
    let rank = |device: &Device| (spellings.count(device), device.name.clone());
    for action in actions_of(procedure) {
        let Some(device) = action
            .device
            .as_mut()
            .filter(|device| unpaired.contains(&&**device))
        else {
            continue;
        };
        let is_twin = |other: &&&Device| {
            let is_near = grammar::distance(&name_key(&other.name.0), &name_key(&device.name.0))
                <= WORN_INSCRIPTION;
            (&other.post, other.kind) == (&device.post, device.kind)
                && is_near
                && rank(other) > rank(device)
        };
        if let Some(twin) = unpaired.iter().find(is_twin) {
            device.name = twin.name.clone();
            action.status = action.status.max(Status::Repaired);
        }
    }
}

/// "Het groene lampje" is the one that the procedure elsewhere describes more fully.
pub fn complete_descriptions(procedures: &mut [Procedure]) {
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
        let is_description = device.name.0.split(' ').all(grammar::is_known);
        if let (Some(only), None, true) = (fuller.next(), fuller.next(), is_description) {
            device.name = only.name.clone();
        }
    }
}
