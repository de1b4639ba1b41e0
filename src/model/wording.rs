//! Devices, steps and changes in a signalman's words, in English and Dutch.

use super::inventory::{DeviceId, Inventory};
use super::op::{StepSite, own_post};
use crate::domain::message::{fill, joined, plain};
use crate::domain::regulation::{Device, Message};
pub use crate::domain::wording::{device, sheet};

/// Devices of one kind and post as one phrase; others one by one.
pub fn devices(inventory: &Inventory, ids: &[DeviceId]) -> Message {
    let all: Vec<&Device> = ids.iter().map(|&id| &inventory[id].device).collect();
    let alike = all.chunk_by(|a, b| (a.kind, &a.post) == (b.kind, &b.post));
    let phrases = alike.filter_map(|group| {
        let names: Vec<&str> = group.iter().map(|device| device.name.as_str()).collect();
        let mut together = (*group.first()?).clone();
        together.name.0 = names.join(", ");
        Some(device(&together))
    });
    joined(&phrases.collect::<Vec<_>>(), "; ")
}

/// The pronoun of some devices, with its verb.
pub fn it_is(inventory: &Inventory, ids: &[DeviceId]) -> Message {
    match ids {
        [_, _, ..] => Message::new("they are", "die zijn"),
        [id] if inventory[*id].device.kind.row().dutch.starts_with("de ") => {
            Message::new("it is", "die is")
        }
        _ => Message::new("it is", "dat is"),
    }
}

/// A step, as it is called on the sheet of `seen_from`.
pub fn step(site: StepSite, seen_from: StepSite) -> Message {
    let step = fill(
        ["step {n}", "handeling {n}"],
        &[("n", &plain(site.label()))],
    );
    if site.column.sheet == seen_from.column.sheet {
        return step;
    }
    let other_post = own_post(site.procedure).filter(|&p| Some(p) != own_post(seen_from.procedure));
    let sheet = other_post.map_or_else(|| sheet(site.procedure), plain);
    fill(
        ["{step} of {sheet}", "{step} van {sheet}"],
        &[("step", &step), ("sheet", &sheet)],
    )
}

/// A route, with its sheet if that is another than the one of `seen_from`.
pub fn route(site: StepSite, seen_from: StepSite) -> Message {
    let route = fill(
        ["route {n}", "rijweg {n}"],
        &[("n", &plain(site.column.route))],
    );
    if site.column.sheet == seen_from.column.sheet {
        return route;
    }
    let words = [("route", &route), ("sheet", &sheet(site.procedure))];
    fill(["{route} of {sheet}", "{route} van {sheet}"], &words)
}

pub fn remedy_clause(remedy: &Message) -> Message {
    fill(
        ["it is mended if {it}", "het klopt als {it}"],
        &[("it", remedy)],
    )
}

/// That a step comes before (`earlier`) or after another.
pub fn moving(site: StepSite, earlier: bool, beside: StepSite, seen_from: StepSite) -> Message {
    let template = match earlier {
        true => ["{step} comes before {there}", "{step} vóór {there} komt"],
        false => ["{step} comes after {there}", "{step} na {there} komt"],
    };
    let words = [
        ("step", &step(site, seen_from)),
        ("there", &step(beside, seen_from)),
    ];
    fill(template, &words)
}
