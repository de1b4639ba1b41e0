//! Judges each sheet against the other sheets of its station.

mod conflicts;
mod names;
mod rows;
mod sisters;
mod windows;

pub use conflicts::conflicts;

use super::findings;
use super::op::{Force, Op};
use super::path::JudgedPath;
use super::route::Routes;
use super::station::Station;
use crate::domain::regulation::{Code, Finding};

pub fn findings(station: &Station, routes: &Routes) -> Vec<Finding> {
    let checks = [
        rows::check,
        names::check,
        windows::colours,
        windows::partners,
        sisters::tracks,
        sisters::lost_checks,
        sisters::lost_entries,
    ];
    let mut all = findings::merged(checks.into_iter().flat_map(|check| check(station, routes)));
    // A track that has another's krukje or venster has that track's partners too.
    let causes: Vec<Finding> = (all
        .iter()
        .filter(|it| it.code == Code::SistersDiffer)
        .cloned())
    .collect();
    let sheet = |finding: &Finding| finding.cell.as_ref().map(|cell| cell.procedure.clone());
    all.retain(|finding| {
        let explains = |cause: &Finding| {
            sheet(cause) == sheet(finding)
                && finding.routes.iter().all(|it| cause.routes.contains(it))
        };
        finding.code != Code::WindowPartner || !causes.iter().any(explains)
    });
    all
}

/// The printed operations of a path whose devices no run has found fault with already.
fn trusted<'j, 'a>(judged: &'j JudgedPath<'a>) -> impl Iterator<Item = &'j Op<'a>> {
    judged.path.ops.iter().filter(|op| {
        op.force != Force::Ignored
            && op.printed().is_some()
            && op.device.is_some_and(|id| !judged.suspects.contains(&id))
    })
}
