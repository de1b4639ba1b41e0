//! The station's own rules in prose.

use super::{Concern, Law, Objection};
use crate::domain::codes::Wording;
use crate::domain::regulation::{Device, Kind, Rule, RuleKind, State, Verb};
use crate::model::machine::{DeviceState, Machine};
use crate::model::op::Op;
use crate::model::position::DevicePosition;

pub const LAWS: &[&Law] = &[&KEY_HOLDS_SIGNAL, &SIGNALS_EXCLUDE, &NEEDS_LAMP];

fn rules<'a>(machine: &Machine<'_, 'a>, kind: RuleKind) -> impl Iterator<Item = &'a Rule> {
    let rules = machine.station.regulation.rules.iter();
    rules.filter(move |rule| rule.kind == kind)
}

/// Prose seldom names the post, and calls a signal and its handel by one name.
fn means(named: &Device, device: &Device) -> bool {
    let is_signal = |kind| matches!(kind, Kind::Signal | Kind::Handel);
    named.name == device.name
        && (named.kind == device.kind || (is_signal(named.kind) && is_signal(device.kind)))
        && (named.post.is_none() || device.post.is_none() || named.post == device.post)
}

fn touches(machine: &Machine, op: &Op, named: &Device) -> bool {
    machine.station.is(op, |item| means(named, &item.device))
}

fn state<'s, 'm, 'a>(
    machine: &'s Machine<'m, 'a>,
    named: &Device,
) -> Option<&'s DeviceState<'m, 'a>> {
    let op = machine.ops.iter().find(|op| touches(machine, op, named))?;
    machine.state(op)
}

static KEY_HOLDS_SIGNAL: Law = Law {
    complaint: Wording::KeyHoldsSignal,
    concern: Concern::Order,
    explanation: "Where the regulation says so, a signal stays at stop while a key is out of its lock.",
    verbs: &[Verb::Clear, Verb::Reverse, Verb::Take],
    check: |machine, at| {
        let op = &machine.ops[at];
        rules(machine, RuleKind::KeyHoldsSignal).find_map(|rule| {
            let (key, signal) = (
                state(machine, &rule.subject)?,
                state(machine, &rule.object)?,
            );
            let window = rule.unless_free.as_ref().and_then(|w| state(machine, w));
            if window.is_some_and(|window| window.now == DevicePosition::Free) {
                None
            } else if touches(machine, op, &rule.object) {
                (!key.now.matches(key.rest)).then_some(Objection(key.by))
            } else {
                (touches(machine, op, &rule.subject) && signal.is_cleared_signal())
                    .then_some(Objection(signal.by))
            }
        })
    },
};

static SIGNALS_EXCLUDE: Law = Law {
    complaint: Wording::SignalsExclude,
    concern: Concern::Order,
    explanation: "Where the regulation says so, two signals are never clear together.",
    verbs: &[Verb::Clear, Verb::Reverse],
    check: |machine, at| {
        let both_ways = rules(machine, RuleKind::SignalsExclude)
            .flat_map(|rule| [(&rule.subject, &rule.object), (&rule.object, &rule.subject)]);
        let other = both_ways
            .filter(|(own, _)| touches(machine, &machine.ops[at], own))
            .filter_map(|(_, other)| state(machine, other))
            .find(|other| other.is_cleared_signal())?;
        Some(Objection(other.by))
    },
};

static NEEDS_LAMP: Law = Law {
    complaint: Wording::NeedsLamp,
    concern: Concern::Order,
    explanation: "Where the regulation says so, a handel or krukje goes over only while its lamp is lit.",
    verbs: &[Verb::Reverse],
    check: |machine, at| {
        let lamp = rules(machine, RuleKind::NeedsLamp)
            .filter(|rule| touches(machine, &machine.ops[at], &rule.subject))
            .filter_map(|rule| state(machine, &rule.object))
            .find(|lamp| lamp.now != DevicePosition::Showing(State::Lit))?;
        Some(Objection(lamp.by))
    },
};

#[cfg(test)]
mod tests {
    use crate::model::fixture::{check_order, check_runs};

    #[test]
    fn key_holds_signal() {
        let steps = "T reverse krukje 3 \n T take key K @lock:kast \n T insert key K @lock:kast
                     T reverse seinhandel X \n T restore seinhandel X \n T take key K @lock:kast
                     T insert key K @lock:kast \n T restore krukje 3
                     ! key-holds-signal key K signal X";
        check_order("key-holds-signal", steps, 3);
    }

    #[test]
    fn a_free_window_lifts_the_keys_hold() {
        check_runs(
            "T reverse krukje 3 \n T take key K @lock:kast \n T release venster 6
             T reverse seinhandel X \n T restore seinhandel X \n T operate venster 6
             T insert key K @lock:kast \n T restore krukje 3
             ! key-holds-signal key K signal X venster T:6",
        );
    }

    #[test]
    fn signals_exclude() {
        let steps = "T reverse krukje 3 \n T reverse seinhandel X \n T restore seinhandel X
                     T reverse seinhandel Y \n T restore seinhandel Y \n T restore krukje 3
                     ! signals-exclude signal Y signal X";
        check_order("signals-exclude", steps, 3);
    }

    #[test]
    fn needs_lamp() {
        let steps = "T show lamp x lit \n T reverse krukje 3 \n T show lamp x dark
                     T restore krukje 3 \n ! needs-lamp krukje T:3 lamp T:x";
        check_order("needs-lamp", steps, 1);
    }
}
