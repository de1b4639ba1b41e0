//! `actions.csv`: one row for each device of each action on each route.

use super::{Column, Maybe, Rows, joined, page_and_line, route_name};
use crate::domain::regulation::Regulation;

pub const COLUMNS: &[Column] = &[
    Column::DOCUMENT,
    Column::PROCEDURE,
    Column::ROUTE,
    Column::ROUTE_NAME,
    Column::STEP,
    Column::PAGE,
    Column::LINE,
    Column::text("actor", "Who acts; for an effect, whose step it is."),
    Column::text("post", "The post that owns the device."),
    Column::text("action", "What is done, happens or must hold."),
    Column::text("kind", "The kind of device."),
    Column::text("device", "The device's name as the sheet prints it."),
    Column::text("state", "The colour, angle or other state."),
    Column::text(
        "intended",
        "The device that was meant, where a reviewer confirmed a misprint.",
    ),
    Column::text(
        "status",
        "Whether the value was read, inferred, repaired or corrected.",
    ),
    Column::text("party", "Who is rung, told or handed something."),
    Column::text(
        "place_kind",
        "What the place is: a lock, a signal, points …",
    ),
    Column::text(
        "place",
        "The lock of a key, or the spot that a train reaches.",
    ),
    Column::text(
        "mode",
        "When it applies: always, if-needed, on-failure, later, meanwhile, or either-1, either-2 … for alternatives.",
    ),
    Column::text(
        "only_tracks",
        "The tracks to which a footnote limits it, parted by spaces.",
    ),
    Column::STEP_ID,
    Column::integer("action_no", "Its place among the step's actions, from 1."),
    Column::text(
        "device_id",
        "Post, kind and name of the device that is meant.",
    ),
    Column::text(
        "lost",
        "The kind of a device whose name is missing or illegible.",
    ),
];

pub fn push(rows: &mut Rows, regulation: &Regulation) {
    for procedure in &regulation.procedures {
        for route in procedure.route_numbers() {
            for step in procedure.steps.iter().filter(|step| !step.withdrawn) {
                let [page, line] = page_and_line(step.label.origin());
                let numbered = step.actions.iter().zip(1_usize..);
                for (action, number) in numbered.filter(|(a, _)| a.routes.contains(&route)) {
                    let device = action.device.as_ref();
                    let meant = device.map(|device| &device.name);
                    let place = action.place.as_ref();
                    rows.push(&[
                        &regulation.document,
                        &procedure.id,
                        &route,
                        &route_name(procedure, route),
                        &step.label.meant(),
                        &page,
                        &line,
                        &Maybe(action.actor.as_ref()),
                        &Maybe(device.and_then(|device| device.post.as_ref())),
                        &action.verb,
                        &Maybe(device.map(|device| device.kind)),
                        &Maybe(action.printed.as_ref().or(meant)),
                        &Maybe(action.state),
                        &Maybe(action.printed.as_ref().and(meant)),
                        &action.status,
                        &Maybe(action.party.as_ref()),
                        &Maybe(place.map(|place| place.kind)),
                        &Maybe(place.map(|place| &place.name)),
                        &action.mode.name(),
                        &joined(&action.only_tracks, " "),
                        &step.id,
                        &number,
                        &Maybe(device.map(|device| device.id())),
                        &Maybe(action.lost),
                    ]);
                }
            }
        }
    }
}
