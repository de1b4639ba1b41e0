//! English, worded from the typed layer alone.

mod sentence;

#[cfg(test)]
mod tests;

pub use sentence::{adjective, device_name, noun};

use crate::regulation::{Action, MovementKind, Part, Procedure, RouteNo, Step, Track};
use crate::tables::joined;
use sentence::{Number, sentences};

const GAP: &str = "…";
/// Stands under the tracks that a line is for, where it says the same for each.
const APPLIES: &str = "applies";

/// The movement with its tracks.
pub fn title(procedure: &Procedure) -> String {
    let listed = |word: &str, tracks: &[Track]| match tracks {
        [] => String::new(),
        [track] => format!(" {word} track {track}"),
        _ => format!(" {word} tracks {}", joined(tracks, ", ")),
    };
    let tracks = procedure.movement.as_ref().map(|movement| {
        let arrives = movement.kind == MovementKind::Arrival;
        listed(if arrives { "on" } else { "from" }, &movement.tracks)
            + &listed("via", &movement.via)
    });
    movement(procedure) + &tracks.unwrap_or_default()
}

pub fn movement(procedure: &Procedure) -> String {
    let Some(movement) = &procedure.movement else {
        let number = procedure.sheets.iter().find_map(|s| s.number.as_ref());
        return number.map_or("Untitled procedure".into(), |n| format!("Sheet {n}"));
    };
    let (lead, link) = match movement.kind {
        MovementKind::Arrival => ("Arrival", " from "),
        MovementKind::Departure => ("Departure", " for "),
        MovementKind::Siding => ("Working the siding", " "),
        MovementKind::Bridge => ("Working the bridge", ": "),
    };
    match movement.place.as_str() {
        "" => lead.to_owned(),
        place => format!("{lead}{link}{place}"),
    }
}

/// What a step says for one route.
pub fn step_on(step: &Step, route: RouteNo) -> String {
    sentences(
        &step.actions_on(route).collect::<Vec<_>>(),
        Number::AsNeeded,
    )
}

/// What a step says for all routes, with a gap for what differs.
pub fn step_in_general(procedure: &Procedure, step: &Step) -> String {
    let lines = lines(procedure, step).into_iter().map(|line| line.text);
    joined(lines.filter(|text| !text.is_empty()), " ")
}

/// A line of a step in the shape of the sheets: shared words, and the rest under the tracks.
#[derive(Debug, PartialEq)]
pub struct WordedLine {
    pub text: String,
    pub values: Vec<WordedValue>,
}

#[derive(Debug, PartialEq)]
pub struct WordedValue {
    pub first: RouteNo,
    pub last: RouteNo,
    pub text: String,
}

/// One for each printed line, and at least one.
pub fn lines(procedure: &Procedure, step: &Step) -> Vec<WordedLine> {
    let line = |index| {
        let by_route = |number| {
            let worded = procedure.route_numbers().map(|route| {
                let actions = step.actions_on(route).filter(|a| line_of(step, a) == index);
                (route, sentences(&actions.collect::<Vec<_>>(), number))
            });
            worded.collect::<Vec<_>>()
        };
        match by_route(Number::AsNeeded).as_slice() {
            [(_, text), rest @ ..] if rest.iter().all(|(_, other)| other == text) => WordedLine {
                text: text.clone(),
                values: Vec::new(),
            },
            _ => factored(&by_route(Number::Singular)),
        }
    };
    (0..step.lines.len().max(1)).map(line).collect()
}

/// The printed line that an action comes from.
pub fn line_of(step: &Step, action: &Action) -> usize {
    match action.source.part {
        Part::Text { line } | Part::Value { line, .. } if line < step.lines.len() => line,
        _ => 0,
    }
}

/// Takes the words with which all sentences start and end out of them.
fn factored(by_route: &[(RouteNo, String)]) -> WordedLine {
    let worded: Vec<(RouteNo, Vec<&str>)> = (by_route.iter())
        .filter_map(|(route, text)| Some((*route, text.strip_suffix('.')?.split(' ').collect())))
        .collect();
    let shortest = worded
        .iter()
        .map(|(_, words)| words)
        .min_by_key(|w| w.len());
    let model = shortest.map_or(&[][..], Vec::as_slice);
    let everywhere = |test: &dyn Fn(&[&str]) -> bool| worded.iter().all(|(_, words)| test(words));
    // No cut falls within a list, and each route keeps a word.
    let may_cut = |words: &[&str], at: usize| !words[..at].last().is_some_and(|w| w.ends_with(','));
    let head = (0..model.len())
        .rfind(|&n| everywhere(&|words| words.starts_with(&model[..n]) && may_cut(words, n)))
        .unwrap_or(0);
    let tail = (0..model.len() - head)
        .rfind(|&n| {
            let end = &model[model.len() - n..];
            everywhere(&|words| words.ends_with(end) && may_cut(words, words.len() - n))
        })
        .unwrap_or(0);

    let is_uniform = everywhere(&|words| words == model);
    let mut values: Vec<WordedValue> = Vec::new();
    for (route, words) in &worded {
        let text = match is_uniform {
            true => APPLIES.to_owned(),
            false => words[head..words.len() - tail].join(" "),
        };
        match values.last_mut() {
            Some(value) if value.text == text && value.last.0 + 1 == route.0 => value.last = *route,
            _ => values.push(WordedValue {
                first: *route,
                last: *route,
                text,
            }),
        }
    }
    let shared = [&model[..head], &[GAP], &model[model.len() - tail..]].concat();
    let text = match (is_uniform, tail) {
        (true, _) => model.join(" ") + ".",
        (false, 0) => shared.join(" "),
        (false, _) => shared.join(" ") + ".",
    };
    WordedLine { text, values }
}
