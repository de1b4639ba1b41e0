//! The conflict table as a matrix.

use std::collections::{BTreeMap, BTreeSet};

use maud::{Markup, html};

use super::page::UP;
use super::station::{StationPages, full_name, route_name, short_title};
use crate::domain::regulation::{Procedure, RouteNo};
use crate::domain::wording::joined;
use crate::model::{Conflict, RouteRef};

/// A browser labours under a larger matrix.
const MOST_ROUTES: usize = 400;

struct MatrixAxis<'a> {
    id: &'a RouteRef,
    procedure: &'a Procedure,
    route: RouteNo,
    /// Stands for the procedure in the narrow column heads.
    group: usize,
}

pub fn matrix(station: &StationPages) -> Markup {
    let mut pairs: BTreeMap<(&RouteRef, &RouteRef), &Conflict> = BTreeMap::new();
    for conflict in &station.document.conflicts {
        pairs.insert((&conflict.first, &conflict.second), conflict);
        pairs.insert((&conflict.second, &conflict.first), conflict);
    }
    let routes = axis(station, &pairs.keys().map(|(first, _)| *first).collect());
    let groups = || routes.chunk_by(|a, b| a.group == b.group);
    html! {
        h1 { "Conflicts" }
        p.quiet {
            "Routes that cannot be set together, as far as the sheets tell: there is no track plan, so an empty cell does not prove that two routes are safe together. "
            "The " a href={ (UP) "tables/conflicts.csv" } { "table of conflicts" } " lists every pair."
        }
        @if routes.is_empty() {
            p { "The sheets show no routes that exclude each other." }
        } @else if routes.len() > MOST_ROUTES {
            p { "With " (routes.len()) " routes, this station has too many for a matrix." }
        } @else {
            p #conflict aria-live="polite" { "Point at a mark, or tap it, to see by which devices two routes exclude each other." }
            div.paper.matrix { table {
                thead {
                    tr { td rowspan="2" colspan="2" {} @for group in groups() { @if let Some(first) = group.first() {
                        th.edge colspan=(group.len()) title=(short_title(first.procedure)) { (first.group) }
                    } } }
                    tr { @for column in &routes {
                        th.turned scope="col" { span { (route_name(column.procedure, column.route)) } }
                    } }
                }
                @for group in groups() { tbody {
                    @for (index, row) in group.iter().enumerate() {
                        tr data-route={ (short_title(row.procedure)) " (" (route_name(row.procedure, row.route)) ")" } {
                            @if index == 0 {
                                th.title scope="rowgroup" rowspan=(group.len()) {
                                    a href=(station.sheet_file(&row.procedure.id)) { b { (row.group) } " " span { (short_title(row.procedure)) } }
                                }
                            }
                            th.route scope="row" {
                                a href=(station.route_link(&row.procedure.id, row.route)) { (route_name(row.procedure, row.route)) }
                            }
                            @for columns in groups() { @for (index, column) in columns.iter().enumerate() {
                                (cell(pairs.get(&(row.id, column.id)).copied(), row.id == column.id, index == 0))
                            } }
                        }
                    }
                } }
            } }
            script src="../matrix.js" {}
        }
    }
}

/// The routes that exclude any other, in the order of the sheets.
fn axis<'a>(station: &StationPages<'a>, involved: &BTreeSet<&RouteRef>) -> Vec<MatrixAxis<'a>> {
    let mut axis: Vec<MatrixAxis> = Vec::new();
    let runs = station.document.assessment.runs.iter();
    for id in runs
        .map(|run| &run.route)
        .filter(|id| involved.contains(id))
    {
        let Some((procedure, route)) = station.route(id) else {
            continue;
        };
        let is_new = |last: &MatrixAxis| usize::from(last.procedure.id != procedure.id);
        let group = axis.last().map_or(1, |last| last.group + is_new(last));
        axis.push(MatrixAxis {
            id,
            procedure,
            route,
            group,
        });
    }
    axis
}

fn cell(conflict: Option<&Conflict>, is_itself: bool, starts_group: bool) -> Markup {
    let classes = [
        ("x", conflict.is_some()),
        ("self", is_itself),
        ("edge", starts_group),
    ];
    let class = joined(
        classes.iter().filter(|(_, has)| *has).map(|(name, _)| name),
        " ",
    );
    let devices = conflict.map(|conflict| joined(conflict.devices.iter().map(full_name), ", "));
    html! { td class=[(!class.is_empty()).then_some(class)] title=[devices] { @if conflict.is_some() { "×" } } }
}
