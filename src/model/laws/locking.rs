//! What a route's krukje locks: the printed rows, and the handels that were set for it.

use super::{Concern, Law, Objection};
use crate::domain::codes::Wording;
use crate::domain::regulation::Verb;
use crate::model::inventory::Item;
use crate::model::machine::Machine;
use crate::model::op::Op;

pub const LAWS: &[&Law] = &[&MUST_BE_NORMAL, &LOCKED_OUT, &HANDEL_HELD, &HANDEL_NOT_HELD];

static MUST_BE_NORMAL: Law = Law {
    complaint: Wording::MustBeNormal,
    concern: Concern::Condition,
    explanation: "What a locking row names is normal when the row is reached.",
    verbs: &[Verb::RequireNormal],
    check: |machine, at| {
        let entry = machine.station.item(&machine.ops[at])?;
        let mut over = machine.states.iter().filter(|state| state.now.is_over());
        Some(Objection(over.find(|state| entry.forbids(state.item))?.by))
    },
};

static LOCKED_OUT: Law = Law {
    complaint: Wording::LockedOut,
    concern: Concern::Condition,
    explanation: "What a locking row names stays normal for as long as the route's krukje is over.",
    verbs: &[Verb::Reverse],
    check: |machine, at| {
        let op = &machine.ops[at];
        let item = machine.station.item(op)?;
        let forbids = |bar: &&usize| (machine.station).is(&machine.ops[**bar], |e| e.forbids(item));
        let bar = *machine.bars.iter().find(forbids)?;
        // A handel may still move before the route is locked, if it is back in time.
        let mut until_back = machine
            .after(at)
            .take_while(|next| next.device != op.device);
        let binds = item.is_lock()
            || machine.locks(op.post).next().is_some()
            || until_back.any(|next| locks_route(machine, next, op));
        binds.then_some(Objection(Some(bar)))
    },
};

/// Whether `op` throws a krukje or knop at the post of `beside`.
fn locks_route(machine: &Machine, op: &Op, beside: &Op) -> bool {
    op.verb == Verb::Reverse && op.post == beside.post && machine.station.is(op, Item::is_lock)
}

static HANDEL_HELD: Law = Law {
    complaint: Wording::HandelHeld,
    concern: Concern::Order,
    explanation: "The handels that were set for a route are held for as long as its krukje is over.",
    verbs: &[Verb::Restore],
    check: |machine, at| {
        let op = &machine.ops[at];
        let handel =
            (machine.state(op)).filter(|s| s.item.is_points_handel() && s.now.is_over())?;
        let since = machine.ops.get(handel.by?..at)?;
        let thrown = || since.iter().filter(|next| locks_route(machine, next, op));
        // The route's krukje is the one in the track's own column; one that all tracks share may
        // serve another part of the way.
        let columns = usize::from(op.site.procedure.columns);
        let is_own = |next: &&Op| next.action.is_some_and(|a| a.routes.len() < columns);
        let holder = machine.state(thrown().find(is_own).or_else(|| thrown().next())?)?;
        holder.now.is_over().then_some(Objection(holder.by))
    },
};

static HANDEL_NOT_HELD: Law = Law {
    complaint: Wording::HandelNotHeld,
    concern: Concern::Order,
    explanation: "Handels are set before the krukje that holds them. One that a krukje sets free is back before that krukje.",
    verbs: &[Verb::Reverse],
    check: |machine, at| {
        let op = &machine.ops[at];
        machine
            .station
            .item(op)
            .filter(|item| item.is_points_handel())?;
        let while_over = || {
            machine
                .after(at)
                .take_while(|next| next.device != op.device)
        };
        if while_over().any(|next| locks_route(machine, next, op)) {
            return None;
        }
        let outlasted = machine.locks(op.post).find(|lock| {
            while_over().any(|next| next.verb == Verb::Restore && next.device == Some(lock.device))
        })?;
        Some(Objection(outlasted.by))
    },
};

#[cfg(test)]
mod tests {
    use crate::model::fixture::{check_law, check_order};

    #[test]
    fn must_be_normal() {
        let steps = "T reverse krukje 3L \n T restore krukje 3L \n T require-normal krukje 3";
        check_order("must-be-normal", steps, 2);
    }

    #[test]
    fn a_row_forbids_a_krukje_until_the_route_is_undone() {
        let steps = |row: &str| {
            format!(
                "T require-normal krukje {row} \n T reverse krukje 3 \n T reverse krukje 4L
                 T restore krukje 4L \n T restore krukje 3 \n T reverse krukje 5
                 T restore krukje 5"
            )
        };
        check_law("locked-out", &steps("4"), &steps("4R,5"));
    }

    #[test]
    fn a_row_forbids_a_handel_that_is_over_when_the_route_is_locked() {
        let row = "T require-normal handel 7 \n T reverse handel 7";
        let route = "T reverse krukje 3 \n T restore krukje 3";
        check_law(
            "locked-out",
            &format!("{row} \n {route} \n T restore handel 7"),
            &format!("{row} \n T restore handel 7 \n {route}"),
        );
    }

    const ROUTE: &str =
        "T reverse handel 7 \n T reverse krukje 3 \n T restore krukje 3 \n T restore handel 7";

    #[test]
    fn handel_held() {
        check_order("handel-held", ROUTE, 3);
    }

    #[test]
    fn handel_not_held() {
        check_order("handel-not-held", ROUTE, 1);
    }
}
