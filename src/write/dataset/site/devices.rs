//! Each device, with the steps that use it.

use std::collections::BTreeMap;

use maud::{Markup, html};

use super::station::{StationPages, short_title};
use crate::domain::regulation::{Device, Procedure, Step, Verb};
use crate::domain::wording::device_name;

/// A step that names a device, and what it does with it.
struct Mention<'a> {
    procedure: &'a Procedure,
    step: &'a Step,
    verb: Verb,
}

pub fn list(station: &StationPages) -> Markup {
    let uses = uses(station);
    let mut devices: Vec<&Device> = station.regulation.inventory.iter().collect();
    devices.sort_by_key(|d| (d.post.is_none(), &d.post, d.kind, d.name.field(), &d.name));
    let posts = || devices.chunk_by(|a, b| a.post == b.post);
    let post_name = |devices: &[&Device]| match devices.first().and_then(|d| d.post.as_ref()) {
        Some(post) => format!("Post {post}"),
        None => "The whole station".to_owned(),
    };
    html! {
        h1 { "Devices" }
        @if devices.is_empty() { p { "No step of this document names a device." } }
        @for devices in posts() {
            section.inventory {
                h2 { (post_name(devices)) }
                dl {
                    @for devices in devices.chunk_by(|a, b| a.kind == b.kind) {
                        dt { @if let Some(first) = devices.first() { (first.kind.row().english[1]) } }
                        dd.chips { @for device in devices { a.chip href={ "#" (station.device_anchor(device)) } { (device.name) } } }
                    }
                }
            }
        }
        @for devices in posts() {
            h2 { (post_name(devices)) ": the steps that use each device" }
            @for device in devices {
                (entry(station, device, uses.get(device).map_or(&[], Vec::as_slice)))
            }
        }
    }
}

fn uses<'a>(station: &StationPages<'a>) -> BTreeMap<&'a Device, Vec<Mention<'a>>> {
    let mut uses = BTreeMap::<_, Vec<Mention>>::new();
    for procedure in &station.regulation.procedures {
        for step in procedure.steps.iter().filter(|step| !step.withdrawn) {
            for action in &step.actions {
                let Some(device) = &action.device else {
                    continue;
                };
                let (known, verb) = (uses.entry(device).or_default(), action.verb);
                if !known
                    .last()
                    .is_some_and(|last| std::ptr::eq(last.step, step) && last.verb == verb)
                {
                    known.push(Mention {
                        procedure,
                        step,
                        verb,
                    });
                }
            }
        }
    }
    uses
}

fn entry(station: &StationPages, device: &Device, uses: &[Mention]) -> Markup {
    html! {
        section.device #(station.device_anchor(device)) {
            h3 { (device_name(device)) }
            ul {
                @for uses in uses.chunk_by(|a, b| a.procedure.id == b.procedure.id) {
                    li {
                        span { @if let Some(first) = uses.first() { (short_title(first.procedure)) } }
                        span {
                            @for Mention { procedure, step, verb } in uses {
                                a href=(station.step_link(procedure, &step.id)) {
                                    (step.label.meant()) ". " (verb.to_string().replace('-', " "))
                                } " "
                            }
                        }
                    }
                }
            }
        }
    }
}
