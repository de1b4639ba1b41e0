//! From a noun phrase to the devices that it stands for.

use super::lists::{List, Name};
use super::statement::{Filling, Gap, Naming, Statement};
use super::things::Thing;
use crate::domain::regulation::{DeviceName, Kind, State, Verb};

/// A statement for each device that a thing stands for, and the gap that it leaves.
pub fn about(
    thing: &Thing,
    field: Option<&List>,
    base: &Statement,
) -> (Vec<Statement>, Option<Gap>) {
    // "Venster wordt wit in veld 41": only being freed changes its colour unaided.
    let is_freed = (thing.kind, base.verb) == (Kind::Venster, Verb::Show)
        && (field.is_some()
            || thing
                .list
                .names
                .iter()
                .any(|name| name.name.as_ref().and_then(DeviceName::field).is_some()));
    let kind = match (thing.kind, base.verb) {
        _ if is_freed => Kind::Venster,
        (Kind::BlockVenster, _) if field.is_some() => Kind::Venster,
        (Kind::Knop, Verb::Press | Verb::LetGo) => Kind::Button,
        (Kind::Venster, Verb::Show | Verb::RequireState) => Kind::Indicator,
        (kind, _) => kind,
    };
    let in_field = field.filter(|_| thing.list.names.is_empty());
    let list = in_field.unwrap_or(&thing.list);
    let base = Statement {
        verb: if is_freed { Verb::Release } else { base.verb },
        kind: Some(kind),
        state: thing.state.or(base.state),
        works_signal: kind == Kind::Handel && (base.works_signal || thing.noun.contains("sein")),
        noun: thing.is_compound.then(|| thing.noun.clone()),
        ..base.clone()
    };
    let named = |name: &Name, device: Option<DeviceName>| Statement {
        naming: device.map_or(Naming::Illegible, Naming::Named),
        state: name.state.or(base.state),
        mode: name.mode.max(base.mode),
        mark: name.mark.clone(),
        limit: name.limit.clone().or(base.limit.clone()),
        adjoins: name.adjoins,
        at: name.at,
        ..base.clone()
    };
    let mut said: Vec<Statement> = Vec::new();
    for name in &list.names {
        let device = match &name.name {
            Some(field) if in_field.is_some() && !kind.is_numbered() => {
                Some(DeviceName(format!("{} {field}", thing.noun)))
            }
            // "Krukje 41 naar links om" is 41L.
            Some(field) if kind.is_turned() && field.suffix().is_empty() => {
                let side = match (base.verb, base.state) {
                    (Verb::Reverse, Some(State::Left)) => "L",
                    (Verb::Reverse, Some(State::Right)) => "R",
                    _ => "",
                };
                Some(DeviceName(format!("{field}{side}")))
            }
            other => other.clone(),
        };
        said.push(named(name, device));
    }
    // "Krukjes normaal in veld 41" are 41° and 41.
    if let ([name], "krukjes", Verb::Restore, Some(_)) =
        (&list.names[..], &*thing.noun, base.verb, in_field)
        && let Some(field) = name.name.as_ref().filter(|name| name.suffix().is_empty())
    {
        said.insert(0, named(name, Some(DeviceName(format!("{field}°")))));
    }
    let needs_name = kind.is_numbered() || in_field.is_some() || thing.noun == "sein";
    // "De grendelstelknop" may be the only one of its kind.
    let is_described = kind == Kind::Knop && thing.is_compound && in_field.is_none();
    let required =
        (needs_name && !is_described) || !list.names.is_empty() || base.verb == Verb::RequireKey;
    let gap = list.gap.map(|token| Gap {
        token,
        filling: Filling::Device(kind),
        required,
    });
    if said.is_empty() {
        let plural = thing.noun.ends_with('s') || thing.noun == "penning";
        let description = match &thing.mounting {
            Some(mounting) => DeviceName(format!("{} {mounting}", thing.description)),
            None => DeviceName::new(&thing.description),
        };
        let naming = match kind {
            _ if kind.is_numbered() && thing.concerned && plural => Naming::Nothing,
            Kind::Knop if description.0 != "knop" => Naming::Described(description),
            _ if kind.is_numbered() => Naming::Missing,
            Kind::Key if required && gap.is_some() => Naming::Missing,
            _ if kind == Kind::Key || kind.is_hand_worked() => Naming::Earlier { plural },
            _ => Naming::Described(description),
        };
        let gap = gap.filter(|_| naming == Naming::Missing || is_described || !kind.is_numbered());
        return (
            vec![Statement {
                naming,
                at: thing.at,
                ..base
            }],
            gap,
        );
    }
    (said, gap)
}
