//! The station's own rules in prose.

use super::{Concern, Law, Objection};
use crate::domain::codes::Wording;
use crate::domain::regulation::{Device, Kind, Rule, RuleKind, State, Style, Verb};
use crate::model::inventory::{Item, Suffix};
use crate::model::machine::{DeviceState, Machine};
use crate::model::op::Op;
use crate::model::position::DevicePosition;

pub const LAWS: &[&Law] = &[
    &KEY_HOLDS_SIGNAL,
    &SIGNALS_EXCLUDE,
    &DEVICES_EXCLUDE,
    &NEEDS_LAMP,
    &RULE_NOT_MET,
];

/// The verbs that take a device from its rest.
const WORKING: &[Verb] = &[
    Verb::Reverse,
    Verb::Clear,
    Verb::Operate,
    Verb::Take,
    Verb::Unlock,
    Verb::Open,
    Verb::Press,
];

fn is_worked(position: DevicePosition) -> bool {
    use DevicePosition::{Blocked, Clear, Held, Open, Over, Unlocked};
    matches!(
        position,
        Over(_) | Clear | Blocked | Held(_) | Unlocked | Open
    )
}

/// The rules of one kind that no free venster lifts now.
fn binding<'a>(machine: &Machine<'_, 'a>, kind: RuleKind) -> impl Iterator<Item = &'a Rule> {
    let rules = machine.station.regulation.rules.iter();
    rules.filter(move |rule| {
        let mut windows = rule.unless_free.iter().flat_map(|it| states(machine, it));
        rule.kind == kind && !windows.any(|window| window.now == DevicePosition::Free)
    })
}

/// Prose seldom names the post, calls a signal and its handel by one name, and a krukje by its field.
fn means(named: &Device, item: &Item) -> bool {
    let device = &item.device;
    let is_signal = |kind| matches!(kind, Kind::Signal | Kind::Handel);
    let is_side = item.suffix == Suffix::Side
        && named.name.suffix().is_empty()
        && named.name.field() == device.name.field();
    // Handel 7 may work points, and then has nothing to do with signal 7.
    let is_its_handel = is_signal(named.kind) && item.is_signal();
    (named.name == device.name || is_side)
        && (named.kind == device.kind || is_its_handel)
        && (named.post.is_none() || device.post.is_none() || named.post == device.post)
}

fn touches(machine: &Machine, op: &Op, named: &Device) -> bool {
    machine.station.is(op, |item| means(named, item))
}

/// A key may be on the ring of another.
fn states<'s, 'm, 'a>(
    machine: &'s Machine<'m, 'a>,
    named: &'s Device,
) -> impl Iterator<Item = &'s DeviceState<'m, 'a>> {
    let ops = machine.ops.iter().filter(|op| touches(machine, op, named));
    ops.filter_map(|op| machine.state(op))
}

static KEY_HOLDS_SIGNAL: Law = Law {
    complaint: Wording::KeyHoldsSignal,
    concern: Concern::Order,
    explanation: "Where the regulation says so, a signal stays at stop while a key is out of its lock.",
    verbs: &[Verb::Clear, Verb::Reverse, Verb::Take],
    check: |machine, at| {
        let op = &machine.ops[at];
        binding(machine, RuleKind::KeyHoldsSignal).find_map(|rule| {
            let key = states(machine, &rule.subject).next()?;
            let signal = states(machine, &rule.object).next()?;
            if touches(machine, op, &rule.object) {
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
    check: |machine, at| excluded(machine, at, RuleKind::SignalsExclude),
};

static DEVICES_EXCLUDE: Law = Law {
    complaint: Wording::DevicesExclude,
    concern: Concern::Order,
    explanation: "Where the regulation says so, two other devices are never worked together.",
    verbs: WORKING,
    check: |machine, at| excluded(machine, at, RuleKind::DevicesExclude),
};

fn excluded(machine: &Machine, at: usize, kind: RuleKind) -> Option<Objection> {
    let other = binding(machine, kind).find_map(|rule| {
        let both_ways = [(&rule.subject, &rule.object), (&rule.object, &rule.subject)];
        let (_, other) =
            (both_ways.into_iter()).find(|(own, _)| touches(machine, &machine.ops[at], own))?;
        states(machine, other).find(|other| is_worked(other.now))
    })?;
    Some(Objection(other.by))
}

static NEEDS_LAMP: Law = Law {
    complaint: Wording::NeedsLamp,
    concern: Concern::Order,
    explanation: "Where the regulation says so, a device is worked only while its lamp is lit.",
    verbs: WORKING,
    check: |machine, at| {
        unmet(machine, at, RuleKind::NeedsLamp, |lamp| {
            lamp == DevicePosition::Showing(State::Lit)
        })
    },
};

static RULE_NOT_MET: Law = Law {
    complaint: Wording::RuleNotMet,
    concern: Concern::Order,
    explanation: "Where the regulation says so, a device is worked only while another is worked, normal, free or closed.",
    verbs: WORKING,
    check: |machine, at| {
        unmet(machine, at, RuleKind::NeedsWorked, is_worked)
            .or_else(|| unmet(machine, at, RuleKind::NeedsNormal, |it| !is_worked(it)))
            .or_else(|| {
                unmet(machine, at, RuleKind::NeedsFree, |it| {
                    it == DevicePosition::Free
                })
            })
            .or_else(|| {
                unmet(machine, at, RuleKind::NeedsClosed, |it| {
                    it == DevicePosition::Closed
                })
            })
    },
};

/// A rule for this operation's device whose other device does not stand as it should.
fn unmet(
    machine: &Machine,
    at: usize,
    kind: RuleKind,
    is_met: fn(DevicePosition) -> bool,
) -> Option<Objection> {
    let op = &machine.ops[at];
    let mut own = binding(machine, kind).filter(|rule| touches(machine, op, &rule.subject));
    own.find_map(|rule| {
        // Krukje 7 is worked if either of its sides is, so a worked one speaks for the others.
        let state = states(machine, &rule.object).max_by_key(|state| is_worked(state.now));
        let position = state
            .map(|it| it.now)
            .or_else(|| untouched(machine, op, &rule.object))?;
        let is_unmet = position != DevicePosition::Unknown && !is_met(position);
        // A step that was not understood may have met it.
        (is_unmet && !machine.before(at).any(Op::is_gap))
            .then(|| Objection(state.and_then(|it| it.by)))
    })
}

/// How a device stands that the path never names, if the sheet would have had to name it.
fn untouched(machine: &Machine, op: &Op, named: &Device) -> Option<DevicePosition<'static>> {
    let station = machine.station;
    let (id, item) = station
        .inventory
        .iter()
        .find(|(_, item)| means(named, item))?;
    match (op.site.procedure.style, item.kind()) {
        // Prose tells only a part of a movement, and a post's sheet only its own part.
        (Style::Prose, _) => None,
        (Style::PerPost, _) if item.post() != op.post => None,
        (_, Kind::Barrier) => Some(DevicePosition::Open),
        (_, kind) if kind.is_lever() => Some(DevicePosition::Normal),
        _ => station.rest(id, op.site.column.sheet),
    }
}

#[cfg(test)]
mod tests {
    use crate::model::fixture::{check_law, check_order, check_runs};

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
    fn devices_exclude() {
        let steps = "T reverse krukje 3L \n T restore krukje 3L \n T reverse krukje 4
                     T restore krukje 4 \n ! devices-exclude krukje 4 krukje 3";
        check_order("devices-exclude", steps, 2);
    }

    #[test]
    fn rule_not_met() {
        let steps = "T close barrier 1 \n T reverse krukje 3 \n T restore krukje 3
                     T open barrier 1 \n ! needs-closed krukje 3 barrier 1";
        check_order("rule-not-met", steps, 1);
    }

    #[test]
    fn what_a_sheet_never_names_is_at_rest() {
        let station = |kind| {
            format!(
                "T reverse krukje 3 \n T restore krukje 3 \n == b \n T reverse krukje 4
                 T restore krukje 4 \n ! {kind} krukje 3 krukje 4"
            )
        };
        check_law(
            "rule-not-met",
            &station("needs-worked"),
            &station("needs-normal"),
        );
    }

    #[test]
    fn needs_lamp() {
        let steps = "T show lamp x lit \n T reverse krukje 3 \n T show lamp x dark
                     T restore krukje 3 \n ! needs-lamp krukje T:3 lamp T:x";
        check_order("needs-lamp", steps, 1);
    }
}
