//! Devices that the rest of the station does not know by that name.

use super::trusted;
use crate::domain::codes::Wording;
use crate::domain::regulation::{Finding, Kind, Verb};
use crate::model::findings::Subject;
use crate::model::inventory::Item;
use crate::model::route::Routes;
use crate::model::station::Station;
use crate::model::wording;

pub fn check(station: &Station, routes: &Routes) -> Vec<Finding> {
    let inventory = &station.inventory;
    let mut findings = Vec::new();
    for op in routes.judged.values().flatten().flat_map(trusted) {
        let Some(id) = op.device else { continue };
        let item = &inventory[id];
        let is_worked_window = |other: &Item| {
            other.changes > 0 && (other.kind(), other.post()) == (Kind::Venster, item.post())
        };
        let wording = match op.verb {
            Verb::Reverse if item.mentions <= 2 && inventory.lacks_side(id) => {
                Wording::FieldHasSides
            }
            Verb::RequireFree
                if item.kind() == Kind::Venster
                    && item.mentions == 1
                    && inventory.iter().any(|(_, other)| is_worked_window(other)) =>
            {
                Wording::UnknownDevice
            }
            _ => continue,
        };
        let device = wording::device(&item.device);
        findings.push(Subject::of(op).finding(wording, &[("device", &device)]));
    }
    findings
}

#[cfg(test)]
mod tests {
    use crate::model::fixture::check_law;

    #[test]
    fn field_has_sides() {
        let sheets = |name| {
            format!(
                "T reverse krukje 3L \n T restore krukje 3L
                 == other \n T reverse krukje {name} \n T restore krukje {name}"
            )
        };
        check_law("field-has-sides", &sheets("3"), &sheets("3R"));
    }

    #[test]
    fn a_window_that_is_only_looked_at_once() {
        let steps = |name| {
            format!("T require-free venster {name} \n T operate venster 2 \n T release venster 2")
        };
        check_law("unknown-device", &steps("7"), &steps("2"));
    }
}
