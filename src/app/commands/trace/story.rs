//! A trace in words.

use std::collections::BTreeMap;

use super::{one_line, route_name, title};
use crate::domain::regulation::{Device, Kind, Procedure, Regulation, RouteNo, Step};
use crate::domain::wording;
use crate::model::{Position, Trace, TraceStep, Verdict};

const INDENT: &str = "           ";

pub fn tell(
    regulation: &Regulation,
    procedure: &Procedure,
    route: RouteNo,
    traces: &[Trace],
) -> String {
    let mut lines = Vec::new();
    for (index, trace) in traces.iter().enumerate() {
        let name = route_name(procedure, route);
        lines.push(title(procedure));
        lines.push(match name.is_empty() {
            true => format!("Route {route}"),
            false => format!("Route {route}: {name}"),
        });
        if !trace.path.is_empty() {
            lines.push(format!(
                "Path {} of {}: {}",
                index + 1,
                traces.len(),
                trace.path
            ));
        }
        lines.push(String::new());
        lines.extend(steps(regulation, procedure, trace));
        lines.push(ending(regulation, procedure, trace));
        lines.push(String::new());
    }
    lines.iter().map(|line| one_line(line) + "\n").collect()
}

fn steps(regulation: &Regulation, own: &Procedure, trace: &Trace) -> Vec<String> {
    let mut lines = Vec::new();
    let is_worth_saying = |(device, position): &&(Device, Position)| {
        matches!(device.kind, Kind::Venster | Kind::Key) && *position != Position::Unknown
    };
    let at_rest: Vec<_> = trace.rest.iter().filter(is_worth_saying).collect();
    if !at_rest.is_empty() {
        lines.push("At rest".to_owned());
        lines.extend(
            by_post(&at_rest)
                .into_iter()
                .map(|post| format!("{INDENT}{post}")),
        );
        lines.push(String::new());
    }
    let mut now = trace.rest.clone();
    for frame in &trace.frames {
        lines.extend(printed(regulation, own, frame));
        for (device, position) in &frame.changes {
            lines.push(format!(
                "{INDENT}-> {}: {}",
                wording::device(device).en,
                in_words(position)
            ));
            for (_, stand) in now.iter_mut().filter(|(other, _)| other == device) {
                stand.clone_from(position);
            }
        }
        if !frame.changes.is_empty() {
            let moved = now
                .iter()
                .zip(&trace.rest)
                .filter(|(now, rest)| now != rest);
            let posts = by_post(&moved.map(|(now, _)| now).collect::<Vec<_>>());
            let posts = if posts.is_empty() {
                vec!["everything at rest".to_owned()]
            } else {
                posts
            };
            lines.extend(posts.into_iter().map(|post| format!("{INDENT}   [{post}]")));
        }
    }
    lines.extend((!trace.frames.is_empty()).then(String::new));
    lines
}

/// The step as the sheet has it, with this route's values.
fn printed(regulation: &Regulation, own: &Procedure, frame: &TraceStep) -> Vec<String> {
    let procedure = regulation.procedure(&frame.route.procedure).unwrap_or(own);
    let step = procedure.step(&frame.step);
    let actor = step
        .and_then(|step| step.actor.as_ref())
        .map(|actor| actor.meant().to_owned());
    let post = procedure.own_post().map(|post| post.to_string());
    let label = step.map_or(frame.step.to_string(), |step| {
        step.plain_label().to_string()
    });
    let head = format!("{label:>3} {:<6} ", post.or(actor).unwrap_or_default());
    let mut lines = step.map_or(Vec::new(), |step| text_on(step, frame.route.route));
    if procedure.id != own.id && procedure.own_post() == own.own_post() {
        lines.push(format!("(from {})", procedure.id));
    }
    lines.resize(lines.len().max(1), String::new());
    let heads = std::iter::once(head).chain(std::iter::repeat(INDENT.to_owned()));
    heads.zip(lines).map(|(head, line)| head + &line).collect()
}

fn text_on(step: &Step, route: RouteNo) -> Vec<String> {
    let lines = step
        .lines
        .iter()
        .filter_map(|line| match line.value(route) {
            Some(value) => Some(format!("{} {}", line.text.meant(), value.reading.meant())),
            None => line.values.is_empty().then(|| line.text.meant().to_owned()),
        });
    lines.map(|line| line.trim().to_owned()).collect()
}

/// One line for each post, and one for what belongs to the whole station.
fn by_post(devices: &[&(Device, Position)]) -> Vec<String> {
    let mut posts: BTreeMap<_, Vec<String>> = BTreeMap::new();
    for (device, position) in devices {
        let name = wording::device(&Device {
            post: None,
            ..device.clone()
        })
        .en;
        posts
            .entry(&device.post)
            .or_default()
            .push(format!("{name} {}", in_words(position)));
    }
    let line = |(post, devices): (&Option<_>, Vec<String>)| match post {
        Some(post) => format!("{post}: {}", devices.join(", ")),
        None => devices.join(", "),
    };
    posts.into_iter().map(line).collect()
}

fn in_words(position: &Position) -> String {
    match position {
        Position::Free(Some(colour)) | Position::Blocked(Some(colour)) => {
            format!("{} ({})", position.caption(), wording::adjective(*colour))
        }
        _ => position.caption(),
    }
}

fn ending(regulation: &Regulation, procedure: &Procedure, trace: &Trace) -> String {
    let verdict = match trace.verdict {
        Verdict::Runs => return "The route runs.".to_owned(),
        Verdict::Fails => "The route fails",
        Verdict::Incomplete => "The route is incomplete",
    };
    let Some(finding) = &trace.stop else {
        return match procedure.scrambled {
            true => format!("{verdict}: the sheet's values could not be put in their columns."),
            false => format!("{verdict}: none of its steps does anything."),
        };
    };
    let step = finding.cell.as_ref().and_then(|cell| cell.step.as_ref());
    let origin = regulation.place_of(finding).map(|origin| match origin {
        crate::domain::origin::Origin::Scan { page, .. } => format!("page {}", page.0),
        crate::domain::origin::Origin::Transcript { line, .. } => format!("line {}", line.0),
    });
    let places: Vec<String> = step
        .map(|step| format!("step {step}"))
        .into_iter()
        .chain(origin)
        .collect();
    format!("{verdict} ({}). {}", places.join(", "), finding.message.en)
}
