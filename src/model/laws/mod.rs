//! The laws of the apparatus, the same at every station.

mod indicators;
mod keys;
mod levers;
mod lineside;
mod locking;
mod rules;
mod signals;
mod windows;

use super::machine::{Breach, Machine, Stand};
use crate::domain::regulation::{Kind, Severity, Verb};

pub struct Law {
    pub code: &'static str,
    pub severity: Severity,
    pub concern: Concern,
    /// The law itself, for users.
    pub explanation: &'static str,
    /// What went wrong, in English and Dutch. `{device}`, `{post}` and `{step}` are those of the
    /// operation; `{other}` and `{there}` are the device and step that it clashes with.
    pub complaint: [&'static str; 2],
    /// The operations that it watches.
    verbs: &'static [Verb],
    check: fn(&Machine, usize) -> Option<Objection>,
}

/// What a breach points to, and so which changes may mend it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Concern {
    /// What is done and what is undone do not pair up: a wrong name, or a lost action.
    Pairing,
    /// The right things are done at the wrong time.
    Order,
    /// A printed condition does not hold.
    Condition,
}

/// A law's "no", with the operation that stands in the way.
struct Objection(Option<usize>);

const WATCHING: [&[&Law]; 8] = [
    levers::LAWS,
    locking::LAWS,
    windows::LAWS,
    signals::LAWS,
    keys::LAWS,
    lineside::LAWS,
    indicators::LAWS,
    rules::LAWS,
];

static NOT_AT_REST: Law = Law {
    code: "not-at-rest",
    severity: Severity::Error,
    concern: Concern::Pairing,
    explanation: "At the end everything is back at rest, and every key is in its own lock.",
    complaint: [
        "after {step} nothing brings {device} back to rest",
        "na {step} brengt niets {device} terug in de ruststand",
    ],
    verbs: &[],
    check: |_, _| None,
};

static LEFT_CHANGED: Law = Law {
    code: "left-changed",
    severity: Severity::Doubt,
    explanation: "A lamp, an indicator, a signal or a bridge ends as it began.",
    ..NOT_AT_REST
};

impl Law {
    /// Whether it judges the end of a path rather than a step.
    pub fn is_final(&self) -> bool {
        self.verbs.is_empty()
    }
}

pub fn all() -> impl Iterator<Item = &'static Law> {
    let watching = WATCHING.into_iter().flatten().copied();
    watching.chain([&NOT_AT_REST, &LEFT_CHANGED])
}

/// The laws that the operation `at` would break now.
pub fn objections(machine: &Machine, at: usize) -> impl Iterator<Item = Breach> {
    static BY_VERB: std::sync::LazyLock<Vec<Vec<&Law>>> = std::sync::LazyLock::new(|| {
        let watching = |verb| all().filter(|law| law.verbs.contains(&verb)).collect();
        <Verb as strum::IntoEnumIterator>::iter()
            .map(watching)
            .collect()
    });
    let laws = &BY_VERB[machine.ops[at].verb as usize];
    laws.iter().filter_map(move |&law| {
        let Objection(other) = (law.check)(machine, at)?;
        Some(Breach { law, at, other })
    })
}

/// What is not at rest at the end of a path.
pub fn left_behind(machine: &Machine) -> impl Iterator<Item = Breach> {
    let astray = (machine.slots.iter()).filter(|slot| {
        !slot.excused && slot.rest != Stand::Unknown && !slot.now.matches(slot.rest)
    });
    astray.filter_map(|slot| {
        let only_shown = slot.item.is_indicator()
            || matches!(slot.item.kind(), Kind::Signal | Kind::Bridge | Kind::Bolt);
        Some(Breach {
            law: if only_shown {
                &LEFT_CHANGED
            } else {
                &NOT_AT_REST
            },
            at: slot.by?,
            other: None,
        })
    })
}

#[cfg(test)]
mod tests {
    use crate::model::fixture::check_law;

    #[test]
    fn not_at_rest() {
        check_law(
            "not-at-rest",
            "T reverse krukje 3",
            "T reverse krukje 3 \n T restore krukje 3",
        );
    }

    #[test]
    fn left_changed() {
        let on = "T reverse krukje 3; show lamp x lit \n T restore krukje 3";
        check_law("left-changed", on, &format!("{on}; show lamp x dark"));
    }
}
