//! Judges each sheet against the other sheets of its station.

mod conflicts;
mod names;
mod rows;
mod windows;

pub use conflicts::conflicts;

use super::findings;
use super::op::{Force, Op};
use super::path::JudgedPath;
use super::route::Routes;
use super::station::Station;
use crate::domain::regulation::Finding;

pub fn findings(station: &Station, routes: &Routes) -> Vec<Finding> {
    let checks = [
        rows::check,
        names::check,
        windows::colours,
        windows::partners,
    ];
    findings::merged(checks.into_iter().flat_map(|check| check(station, routes)))
}

/// The printed operations of a path whose devices no run has found fault with already.
fn trusted<'j, 'a>(judged: &'j JudgedPath<'a>) -> impl Iterator<Item = &'j Op<'a>> {
    judged.path.ops.iter().filter(|op| {
        op.force != Force::Ignored
            && op.printed().is_some()
            && op.device.is_some_and(|id| !judged.suspects.contains(&id))
    })
}
