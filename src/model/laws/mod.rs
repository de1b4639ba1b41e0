//! The laws of the apparatus, the same at every station.

mod accounting;
mod bells;
mod indicators;
mod keys;
mod levers;
mod lineside;
mod locking;
mod rules;
mod signals;
mod windows;

pub use accounting::idle_actions;
pub use bells::unrung;

use super::machine::Machine;
use super::position::DevicePosition;
use crate::domain::codes::Wording;
use crate::domain::regulation::{Kind, Verb};

pub struct Law {
    /// Its code, its severity and what went wrong.
    pub complaint: Wording,
    pub concern: Concern,
    /// The law itself, for users.
    pub explanation: &'static str,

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

/// A law that the operation `at` breaks.
#[derive(Clone, Copy)]
pub struct Breach {
    pub law: &'static Law,
    pub at: usize,
    /// The operation that it clashes with.
    pub other: Option<usize>,
}

/// A law's "no", with the operation that stands in the way.
struct Objection(Option<usize>);

const WATCHING: [&[&Law]; 9] = [
    levers::LAWS,
    locking::LAWS,
    windows::LAWS,
    signals::LAWS,
    keys::LAWS,
    lineside::LAWS,
    indicators::LAWS,
    bells::LAWS,
    rules::LAWS,
];

static NOT_AT_REST: Law = Law {
    complaint: Wording::NotAtRest,
    concern: Concern::Pairing,
    explanation: "At the end everything is back at rest, and every key is in its own lock.",
    verbs: &[],
    check: |_, _| None,
};

static LEFT_CHANGED: Law = Law {
    complaint: Wording::LeftChanged,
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
    let astray = (machine.states.iter()).filter(|state| {
        !state.excused && state.rest != DevicePosition::Unknown && !state.now.matches(state.rest)
    });
    astray.filter_map(|state| {
        let only_shown = state.item.is_indicator()
            || matches!(state.item.kind(), Kind::Signal | Kind::Bridge | Kind::Bolt);
        Some(Breach {
            law: if only_shown {
                &LEFT_CHANGED
            } else {
                &NOT_AT_REST
            },
            at: state.by?,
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
