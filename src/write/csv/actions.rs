//! `actions.csv`: one row for each device of each action on each route.

use super::{CsvColumn, CsvRows, Maybe, page_and_line, route_name};
use crate::domain::regulation::Regulation;
use crate::domain::wording::joined;

pub const COLUMNS: &[CsvColumn] = &[
    CsvColumn::DOCUMENT,
    CsvColumn::PROCEDURE,
    CsvColumn::ROUTE,
    CsvColumn::ROUTE_NAME,
    CsvColumn::STEP,
    CsvColumn::PAGE,
    CsvColumn::LINE,
    CsvColumn::text("actor", "Who acts; for an effect, whose step it is."),
    CsvColumn::text("post", "The post that owns the device."),
    CsvColumn::text("action", "What is done, happens or must hold."),
    CsvColumn::text("kind", "The kind of device."),
    CsvColumn::text("device", "The device's name as the sheet prints it."),
    CsvColumn::text("state", "The colour, angle or other state."),
    CsvColumn::text(
        "intended",
        "The device that was meant, where a reviewer confirmed a misprint.",
    ),
    CsvColumn::text(
        "status",
        "Whether the value was read, inferred, repaired or corrected.",
    ),
    CsvColumn::text("party", "Who is rung, told or handed something."),
    CsvColumn::text(
        "place_kind",
        "What the place is: a lock, a signal, points …",
    ),
    CsvColumn::text(
        "place",
        "The lock of a key, or the spot that a train reaches.",
    ),
    CsvColumn::text(
        "mode",
        "When it applies: always, if-needed, on-failure, later, meanwhile, conditional, or either-1, either-2 … for alternatives.",
    ),
    CsvColumn::text(
        "only_tracks",
        "The tracks to which a footnote limits it, parted by spaces.",
    ),
    CsvColumn::STEP_ID,
    CsvColumn::integer("action_no", "Its place among the step's actions, from 1."),
    CsvColumn::text(
        "device_id",
        "Post, kind and name of the device that is meant.",
    ),
    CsvColumn::text(
        "lost",
        "The kind of a device whose name is missing or illegible.",
    ),
    CsvColumn::text(
        "condition",
        "The words of the condition under which it applies.",
    ),
    CsvColumn::text("content", "The words of a message or a remark."),
    CsvColumn::text("noun", "The compound by which the sheet calls the device."),
];

pub fn push(rows: &mut CsvRows, regulation: &Regulation) {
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
                        &Maybe(action.condition.as_ref()),
                        &Maybe(action.content.as_ref()),
                        &Maybe(action.noun.as_ref()),
                    ]);
                }
            }
        }
    }
}
