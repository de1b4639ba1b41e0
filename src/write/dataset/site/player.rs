//! The player's page, and the model's traces in the shape that its script replays.

use std::collections::{BTreeSet, HashMap};
use std::hash::Hash;

use maud::{Markup, PreEscaped, html};
use serde_json::{Value, json};

use super::page::script_safe;
use super::station::{StationPages, Tab, short_title};
use crate::domain::regulation::{Device, Procedure, Regulation, RouteNo, Step, StepId};
use crate::domain::wording;
use crate::model::{self, Position, RouteRef, Trace};
use crate::review::pages::typeset;

/// For each route of each procedure, its paths.
pub fn traces_by_procedure(
    regulation: &Regulation,
) -> impl Iterator<Item = (&Procedure, Vec<Vec<Trace>>)> {
    let routes = regulation.procedures.iter().flat_map(|procedure| {
        procedure.route_numbers().map(|route| RouteRef {
            procedure: procedure.id.clone(),
            route,
        })
    });
    let mut traces = model::traces(regulation, &routes.collect::<Vec<_>>()).into_iter();
    regulation.procedures.iter().map(move |procedure| {
        let own = traces.by_ref().take(procedure.route_numbers().count());
        (procedure, own.collect())
    })
}

/// Things that the traces mention many times, each listed once.
struct Numbered<T> {
    items: Vec<T>,
    numbers: HashMap<T, usize>,
}

impl<T: Copy + Eq + Hash> Numbered<T> {
    fn new() -> Self {
        Self {
            items: Vec::new(),
            numbers: HashMap::new(),
        }
    }

    fn number(&mut self, item: T) -> usize {
        *self.numbers.entry(item).or_insert_with(|| {
            self.items.push(item);
            self.items.len() - 1
        })
    }
}

struct Recording<'a> {
    devices: Numbered<&'a Device>,
    positions: Numbered<&'a Position>,
    steps: Numbered<(&'a RouteRef, &'a StepId)>,
}

impl<'a> Recording<'a> {
    fn moves(&mut self, moves: &'a [(Device, Position)]) -> Value {
        let numbered = |(device, position): &'a (Device, Position)| {
            json!([self.devices.number(device), self.positions.number(position)])
        };
        moves.iter().map(numbered).collect()
    }

    fn path(&mut self, station: &StationPages, trace: &'a Trace) -> Value {
        let rest = self.moves(&trace.rest);
        let frames = trace.frames.iter().map(|frame| {
            let step = self.steps.number((&frame.route, &frame.step));
            json!({ "step": step, "changes": self.moves(&frame.changes) })
        });
        let stop = trace.stop.as_ref().map(|finding| {
            let place = finding.cell.as_ref().and_then(|cell| {
                let procedure = station.regulation.procedure(&cell.procedure)?;
                let step = station.regulation.step(cell)?;
                Some(json!({ "label": step.label.meant(), "link": station.step_link(procedure, &step.id) }))
            });
            json!({ "message": finding.message.en, "step": place })
        });
        json!({
            "name": trace.path,
            "verdict": trace.verdict,
            "rest": rest,
            "frames": Value::from_iter(frames),
            "stop": stop,
        })
    }
}

pub fn page(station: &StationPages, procedure: &Procedure, traces: &[Vec<Trace>]) -> String {
    let regulation = station.regulation;
    let mut recording = Recording {
        devices: Numbered::new(),
        positions: Numbered::new(),
        steps: Numbered::new(),
    };
    let routes: Value = (traces.iter())
        .map(|paths| Value::from_iter(paths.iter().map(|trace| recording.path(station, trace))))
        .collect();
    // The rest of each frame is drawn too, faintly.
    let posts: BTreeSet<_> = recording.devices.items.iter().map(|d| &d.post).collect();
    for device in regulation
        .inventory
        .iter()
        .filter(|d| posts.contains(&d.post))
    {
        if device.kind.is_numbered() {
            recording.devices.number(device);
        }
    }
    let steps = regulation
        .procedures
        .iter()
        .flat_map(|procedure| &procedure.steps);
    let signal_handels: BTreeSet<_> = (steps.flat_map(|step| &step.actions))
        .filter_map(|action| action.device.as_ref().filter(|_| action.works_signal))
        .collect();
    let devices = recording.devices.items.iter().map(|device| {
        json!({
            "post": device.post,
            "kind": device.kind,
            "name": device.name,
            "field": device.name.field(),
            "label": wording::device_name(device),
            "link": station.device_link(device),
            "worksSignal": signal_handels.contains(device),
        })
    });
    let data = json!({
        "devices": Value::from_iter(devices),
        "positions": Value::from_iter(recording.positions.items.iter().map(|p| position(p))),
        "routes": routes,
    });
    let content = html! {
        link rel="stylesheet" href="../player.css";
        div.intro {
            div { (station.heading(procedure)) }
            a href=(station.sheet_file(&procedure.id)) { "Read the sheet" }
        }
        (controls(station, procedure))
        template #steps {
            @for (route, step) in &recording.steps.items { (step_item(station, &recording, route, step, route.procedure == procedure.id)) }
        }
        script #recording type="application/json" { (PreEscaped(script_safe(&data))) }
        script src="../frame.js" {}
        script src="../player.js" {}
    };
    station.page(
        Tab::Sheets,
        &format!("Play: {}", short_title(procedure)),
        content,
    )
}

fn controls(station: &StationPages, procedure: &Procedure) -> Markup {
    html! {
        noscript { p { "The player needs JavaScript. The sheet shows the same steps." } }
        div.choices {
            nav #routes .chips hidden[procedure.columns <= 1] aria-label="Routes" {
                @for route in procedure.route_numbers() { (station.route_chip(procedure, route)) }
            }
            label #paths hidden { "Path " select {} }
        }
        div.player {
            div #stage {}
            ol #trace aria-label="Steps" {}
        }
        div.console {
            div #caption aria-live="polite" {}
            div.transport {
                button #first title="To the start (Home)" aria-label="To the start" { "↺" }
                button #back title="Step back (←)" { "‹ Back" }
                button #next .primary title="Step forward (→)" { "Next ›" }
                button #play title="Play or pause (space)" { "Play" }
                input #position type="range" min="0" value="0" aria-label="Step";
                output #count {}
            }
        }
    }
}

/// Always one item, since the script finds it by its number.
fn step_item(
    station: &StationPages,
    recording: &Recording,
    route: &RouteRef,
    step: &StepId,
    is_own: bool,
) -> Markup {
    let found = (station.route(route)).and_then(|(p, route)| Some((p, p.step(step)?, route)));
    let Some((procedure, step, route)) = found else {
        return html! { li {} };
    };
    let named = step
        .actions_on(route)
        .filter_map(|action| action.device.as_ref());
    let numbers = named.filter_map(|device| recording.devices.numbers.get(device));
    html! {
        li data-devices=(crate::domain::wording::joined(numbers, " ")) {
            span.label title=(short_title(procedure)) {
                @if let Some(post) = procedure.own_post() { small { (post) } }
                @else if !is_own { small { "↳" } }
                (step.label.meant())
            }
            span.words {
                span.said { (wording::step_on(step, route)) }
                @if station.has_text() { span.typed lang="nl" { (printed_on(step, route)) } }
            }
        }
    }
}

/// The step's lines as they read for one route.
fn printed_on(step: &Step, route: RouteNo) -> Markup {
    let lines = step.lines.iter();
    html! {
        @if let Some(actor) = &step.actor { (typeset(actor.meant())) " " }
        @for line in lines.filter(|line| line.values.is_empty() || line.value(route).is_some()) {
            (typeset(line.text.meant())) " "
            @if let Some(value) = line.value(route) { (typeset(value.reading.meant())) " " }
        }
    }
}

/// The position as the model serialises it, with a caption.
fn position(position: &Position) -> Value {
    json!({ "model": position, "caption": position.caption() })
}
