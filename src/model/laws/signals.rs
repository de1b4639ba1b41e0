//! Signals, and the routes that they protect.

use super::{Concern, Law, Objection};
use crate::domain::codes::Wording;
use crate::domain::regulation::{Kind, PlaceKind, State, Verb};
use crate::model::inventory::{Item, Suffix};
use crate::model::machine::{DeviceState, Machine};
use crate::model::op::Op;
use crate::model::position::DevicePosition;

pub const LAWS: &[&Law] = &[
    &SIGNAL_WITHOUT_ROUTE,
    &ROUTE_LOCKED_LATE,
    &ROUTE_UNDONE,
    &SIGNAL_AT_STOP,
    &SIGNAL_REPEATED,
];

/// Whether `op` clears a signal that the station works.
pub fn clears_signal(machine: &Machine, op: &Op) -> bool {
    matches!(op.verb, Verb::Reverse | Verb::Clear) && machine.station.is(op, Item::is_signal)
}

/// The signals that are clear, each with the operation that cleared it.
pub fn cleared<'s, 'm, 'a>(
    machine: &'s Machine<'m, 'a>,
) -> impl Iterator<Item = (&'s DeviceState<'m, 'a>, &'m Op<'a>)> {
    let signals = machine
        .states
        .iter()
        .filter(|state| state.is_cleared_signal());
    signals.filter_map(|state| Some((state, machine.changer(state)?)))
}

/// Whether the krukje of `at` is part of the route of a signal that another post has cleared.
///
/// On a sheet of its own, a post says so by working a venster before it undoes its route.
fn serves(machine: &Machine, at: usize, clearing: &Op) -> bool {
    let op = &machine.ops[at];
    let sheet = machine.ops.iter().filter(|other| other.same_path(op));
    let mut setting = sheet.take_while(|other| other.verb != Verb::Restore);
    op.same_path(clearing)
        || (setting.any(|other| other.verb == Verb::Operate)
            && !machine.before(at).any(|other| other.verb.is_passage()))
}

static SIGNAL_WITHOUT_ROUTE: Law = Law {
    complaint: Wording::SignalWithoutRoute,
    concern: Concern::Order,
    explanation: "A signal is cleared only over a route that a krukje, a knop or a key has locked.",
    verbs: &[Verb::Reverse, Verb::Clear],
    check: |machine, at| {
        let op = &machine.ops[at];
        let halfway = |lock: &DeviceState| lock.now == DevicePosition::Over(Some(State::Angle45));
        if !clears_signal(machine, op) {
            return None;
        } else if let Some(knop) = machine.locks(op.post).find(|lock| halfway(lock)) {
            let follows =
                |next: &Op| next.device == Some(knop.device) && next.verb == Verb::Reverse;
            return machine.after(at).any(follows).then_some(Objection(knop.by));
        } else if machine.locks(op.post).next().is_some() {
            return None;
        }
        let by_key = |other: &Op| other.verb == Verb::Insert && other.post == op.post;
        let mut frame = machine.station.inventory.iter();
        let unlocked = if frame.any(|(_, item)| item.is_lock() && item.post() == op.post) {
            true
        } else {
            let mut changers = machine
                .states
                .iter()
                .filter_map(|state| machine.changer(state));
            machine.ops.iter().any(by_key) && !changers.any(by_key)
        };
        unlocked.then_some(Objection(None))
    },
};

static ROUTE_LOCKED_LATE: Law = Law {
    complaint: Wording::RouteLockedLate,
    concern: Concern::Order,
    explanation: "Every krukje of a route, at every post, is over before the signal is cleared.",
    verbs: &[Verb::Reverse],
    check: |machine, at| {
        let op = &machine.ops[at];
        let lock = machine.station.item(op).filter(|item| item.is_lock())?;
        let (signal, _) = cleared(machine).find(|(signal, clearing)| {
            let for_next_signal = machine.after(at).any(|next| {
                clears_signal(machine, next)
                    && next.post == op.post
                    && !next.same_step(clearing)
                    && (lock.suffix != Suffix::Degree || next.verb == Verb::Clear)
            });
            !signal.passed && !for_next_signal && serves(machine, at, clearing)
        })?;
        Some(Objection(signal.by))
    },
};

static ROUTE_UNDONE: Law = Law {
    complaint: Wording::RouteUndone,
    concern: Concern::Order,
    explanation: "A route is not undone under a signal that is clear.",
    verbs: &[Verb::Restore, Verb::Take],
    check: |machine, at| {
        let op = &machine.ops[at];
        let lock = machine.state(op)?;
        let locking = machine.changer(lock)?;
        let is_key = lock.item.kind() == Kind::Key && locking.verb == Verb::Insert;
        let is_thrown = lock.item.is_lock() && lock.now.is_over();
        if !is_key && !is_thrown {
            return None;
        }
        let (signal, _) = cleared(machine).find(|(signal, clearing)| {
            let mut step = machine.after(at).take_while(|next| next.same_step(op));
            let drops_with_it =
                step.any(|n| n.verb == Verb::Replace && n.device == clearing.device);
            let is_its_route = if clearing.post == op.post {
                lock.by < signal.by
            } else {
                !is_key && !signal.passed && serves(machine, at, clearing)
            };
            is_its_route && !drops_with_it
        })?;
        Some(Objection(signal.by))
    },
};

static SIGNAL_AT_STOP: Law = Law {
    complaint: Wording::SignalAtStop,
    concern: Concern::Order,
    explanation: "A train passes only a signal that is clear.",
    verbs: &[Verb::FirstAxle, Verb::LastAxle, Verb::Pass],
    check: |machine, at| {
        let place = machine.ops[at].action?.place.as_ref()?;
        let name = (place.kind == PlaceKind::Signal).then_some(place.name.as_str())?;
        let repeats = |item: &Item| {
            let inscription = item.name().split_once(' ');
            item.kind() == Kind::Indicator
                && inscription
                    .is_some_and(|(word, n)| word.eq_ignore_ascii_case("sein") && n == name)
        };
        let mut signals = (machine.states.iter())
            .filter(|state| {
                (state.item.is_signal() && state.item.name() == name) || repeats(state.item)
            })
            .peekable();
        let first = signals.peek()?.by;
        let at_stop = signals.all(|state| state.now == state.rest && !state.passed);
        at_stop.then_some(Objection(first))
    },
};

static SIGNAL_REPEATED: Law = Law {
    complaint: Wording::SignalRepeated,
    concern: Concern::Pairing,
    explanation: "Only a signal at stop can clear, and only a clear one can return to stop.",
    verbs: &[Verb::Clear, Verb::Replace],
    check: |machine, at| {
        let op = &machine.ops[at];
        let state = machine.state(op).filter(|state| state.item.is_signal())?;
        let by_its_handel = machine
            .changer(state)
            .is_some_and(|by| by.device != op.device);
        let repeated = DevicePosition::after(op, state.item) == Some(state.now) && !by_its_handel;
        repeated.then_some(Objection(state.by))
    },
};

#[cfg(test)]
mod tests {
    use crate::model::fixture::{check_law, check_order, check_runs};

    const ROUTE: &str = "A reverse krukje 2 \n T reverse krukje 3 \n T reverse seinhandel 1X
                         trein pass @signal:1X \n T restore seinhandel 1X \n T restore krukje 3
                         A restore krukje 2";

    #[test]
    fn signal_without_route() {
        check_order("signal-without-route", ROUTE, 2);
    }

    #[test]
    fn a_knop_clears_its_signal_at_ninety_degrees() {
        let steps = "T reverse knop 3 45° \n T reverse knop 3 90° \n T clear signal X
                     trein first-axle; replace signal X \n T restore knop 3 45° \n T restore knop 3";
        check_order("signal-without-route", steps, 2);
    }

    #[test]
    fn a_key_locks_the_route_of_a_post_without_krukjes() {
        let steps = "Brw take key K @lock:brug \n Brw insert key K @lock:toestel
                     Brw reverse seinhandel X \n Brw restore seinhandel X
                     Brw take key K @lock:toestel \n Brw insert key K @lock:brug";
        check_order("signal-without-route", steps, 2);
        check_order("route-undone", steps, 4);
    }

    #[test]
    fn route_locked_late() {
        let steps = "T reverse krukje 3 \n A reverse krukje 2 \n T reverse seinhandel 1X
                     T restore seinhandel 1X \n T restore krukje 3 \n A restore krukje 2";
        check_order("route-locked-late", steps, 2);
    }

    #[test]
    fn the_next_signal_has_its_own_krukje() {
        check_runs(
            "T reverse krukje 3; clear signal 2X \n T reverse krukje 4 \n T reverse seinhandel 1X
             trein pass @signal:2X; replace signal 2X \n T restore seinhandel 1X
             T restore krukje 4,3",
        );
    }

    #[test]
    fn route_undone() {
        check_order("route-undone", ROUTE, 5);
    }

    #[test]
    fn another_post_undoes_its_part_only_behind_the_train() {
        let steps = "A reverse krukje 2 \n T reverse krukje 3 \n T reverse seinhandel 1X
                     trein pass \n A restore krukje 2 \n T restore seinhandel 1X \n T restore krukje 3";
        check_order("route-undone", steps, 4);
    }

    #[test]
    fn signal_at_stop() {
        check_order("signal-at-stop", ROUTE, 3);
        check_order("signal-at-stop", ROUTE, 4);
    }

    #[test]
    fn signal_repeated() {
        let steps = "T reverse krukje 3; clear signal X \n trein first-axle; replace signal X
                     T restore krukje 3";
        check_law(
            "signal-repeated",
            &steps.replace("; clear signal X", ""),
            steps,
        );
    }

    #[test]
    fn an_automatic_signal_rests_clear() {
        let steps = "T reverse krukje 3; replace signal 900 \n T restore krukje 3";
        check_law(
            "left-changed",
            steps,
            &format!("{steps} \n trein last-axle; clear signal 900"),
        );
    }

    #[test]
    fn one_step_does_not_make_a_handel_a_seinhandel() {
        check_runs(
            "T reverse seinhandel 7 \n T reverse krukje 3 \n T restore krukje 3 \n T restore handel 7",
        );
    }
}
