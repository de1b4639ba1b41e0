//! The apparatus, its laws, and the runner. No input or output.
//!
//! The [`station`] is learned from all sheets. Each [`route`] is then spelled out as paths, which
//! run on the [`machine`] under the [`laws`]; if a path breaks one, [`diagnosis`] finds the cause.
//! The [`posts`] of a movement run together, and the [`cross_checks`] compare sheet with sheet.
//! Both the diagnosis and those checks go by the station's [`habits`].

mod cross_checks;
mod diagnosis;
mod execute;
mod findings;
#[cfg(test)]
mod fixture;
mod habits;
mod inventory;
mod laws;
mod machine;
mod missing_pages;
mod op;
mod outcome;
mod path;
mod position;
mod posts;
mod readings;
mod report;
mod route;
mod station;
#[cfg(test)]
mod tests;
mod trace;
mod wording;

use std::collections::{BTreeMap, BTreeSet};

pub use outcome::*;
pub use readings::choose_readings;

use crate::domain::regulation::{Code, Regulation};
use op::TrackColumn;
use posts::Member;
use route::Routes;
use station::Station;

/// Runs every route and checks the station as a whole.
pub fn assess(regulation: &Regulation) -> Assessment {
    let station = Station::of(regulation);
    let routes = Routes::judge(&station);
    let (movements, between_posts) = posts::run(&station, &routes);
    let mut members: BTreeMap<TrackColumn, Vec<&Member>> = BTreeMap::new();
    for member in movements.iter().flat_map(|movement| &movement.members) {
        members.entry(member.column).or_default().push(member);
    }
    let runs = (members.into_iter()).map(|(column, members)| run(&station, column, &members));
    let between_sheets = cross_checks::findings(&station, &routes);
    let mut assessment = Assessment {
        runs: runs.collect(),
        findings: report::reported(
            regulation,
            [routes.findings.clone(), between_posts, between_sheets].concat(),
            &routes.proposals,
        ),
    };
    missing_pages::excuse(&mut assessment);
    assessment
}

/// Every pair of routes that cannot be set together. Their number grows with the square of the
/// routes', so they are no part of an assessment.
pub fn conflicts(regulation: &Regulation) -> Vec<Conflict> {
    cross_checks::conflicts(&Station::of(regulation))
}

/// A route is as good as its worst path.
fn run(station: &Station, column: TrackColumn, members: &[&Member]) -> Run {
    let steps = station.sheet(column.sheet).steps.iter();
    let steps = steps.filter(|step| !step.withdrawn).count();
    let verdict = members.iter().map(|member| member.verdict).max();
    let executed = |member: &&Member| {
        let ops = &member.judged.path.ops;
        let left = ops.iter().skip(member.reach).map(|op| op.own_site());
        let left: BTreeSet<_> = (left.filter(|site| site.column == column))
            .map(|site| &site.step.id)
            .collect();
        if ops.is_empty() {
            0
        } else {
            steps.saturating_sub(left.len())
        }
    };
    Run {
        route: station.route_ref(column),
        verdict: verdict.unwrap_or(Verdict::Incomplete),
        steps,
        executed: members.iter().map(executed).min().unwrap_or(0),
    }
}

/// Every path of each of these routes.
pub fn traces(regulation: &Regulation, routes: &[RouteRef]) -> Vec<Vec<Trace>> {
    let station = Station::of(regulation);
    let judged = Routes::judge(&station);
    let (movements, _) = posts::run(&station, &judged);
    let mut found: BTreeMap<&RouteRef, Vec<Trace>> =
        routes.iter().map(|r| (r, Vec::new())).collect();
    for movement in &movements {
        for member in &movement.members {
            if let Some(traces) = found.get_mut(&station.route_ref(member.column)) {
                traces.push(trace::trace(&station, movement, member));
            }
        }
    }
    let traces = routes.iter().map(|route| found.get(route).cloned());
    traces.map(Option::unwrap_or_default).collect()
}

/// The law that a finding with this code says is broken.
pub fn law(code: &Code) -> Option<&'static str> {
    laws::all()
        .find(|law| law.complaint.code() == *code)
        .map(|law| law.explanation)
}
