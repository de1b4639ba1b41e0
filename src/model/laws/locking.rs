//! What a route's krukje locks: the printed rows, and the handels that were set for it.

use super::{Concern, Law, Objection};
use crate::domain::regulation::{Severity, Verb};
use crate::model::inventory::Item;
use crate::model::machine::Machine;
use crate::model::op::Op;

pub const LAWS: &[&Law] = &[&MUST_BE_NORMAL, &LOCKED_OUT, &HANDEL_HELD, &HANDEL_NOT_HELD];

static MUST_BE_NORMAL: Law = Law {
    code: "must-be-normal",
    severity: Severity::Error,
    concern: Concern::Condition,
    explanation: "What a locking row names is normal when the row is reached.",
    complaint: [
        "{step} wants {device} normal, but {other} is over since {there}",
        "{step} eist dat {device} normaal ligt, maar {other} ligt om sinds {there}",
    ],
    verbs: &[Verb::RequireNormal],
    check: |machine, at| {
        let entry = machine.station.item(&machine.ops[at])?;
        let mut over = machine.slots.iter().filter(|slot| slot.now.is_over());
        Some(Objection(over.find(|slot| entry.forbids(slot.item))?.by))
    },
};

static LOCKED_OUT: Law = Law {
    code: "locked-out",
    severity: Severity::Error,
    concern: Concern::Condition,
    explanation: "What a locking row names stays normal for as long as the route's krukje is over.",
    complaint: [
        "{step} reverses {device}, which the locking row of {there} forbids on this route",
        "{step} legt {device} om, terwijl {there} dat voor deze rijweg verbiedt",
    ],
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
    code: "handel-held",
    severity: Severity::Error,
    concern: Concern::Order,
    explanation: "The handels that were set for a route are held for as long as its krukje is over.",
    complaint: [
        "{step} puts {device} normal while {other}, over since {there}, still holds it",
        "{step} legt {device} normaal terwijl {other}, omgelegd bij {there}, het nog vasthoudt",
    ],
    verbs: &[Verb::Restore],
    check: |machine, at| {
        let op = &machine.ops[at];
        let handel = (machine.slot(op)).filter(|s| s.item.is_points_handel() && s.now.is_over())?;
        let since = machine.ops.get(handel.by?..at)?;
        let thrown = || since.iter().filter(|next| locks_route(machine, next, op));
        // The route's krukje is the one in the track's own column; one that all tracks share may
        // serve another part of the way.
        let columns = usize::from(op.site.procedure.columns);
        let is_own = |next: &&Op| next.action.is_some_and(|a| a.routes.len() < columns);
        let holder = machine.slot(thrown().find(is_own).or_else(|| thrown().next())?)?;
        holder.now.is_over().then_some(Objection(holder.by))
    },
};

static HANDEL_NOT_HELD: Law = Law {
    code: "handel-not-held",
    severity: Severity::Error,
    concern: Concern::Order,
    explanation: "Handels are set before the krukje that holds them. One that a krukje sets free is back before that krukje.",
    complaint: [
        "{step} reverses {device} after {other} has locked the route at {there}",
        "{step} legt {device} om nadat {other} bij {there} de rijweg heeft vastgelegd",
    ],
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
