//! The typed layer in words: English for all of it, and Dutch too for devices and sheets.

mod nouns;
mod sentence;

#[cfg(test)]
mod tests;

pub use nouns::{adjective, device, device_name, joined, place, which, which_device};

use crate::domain::regulation::{
    Action, Message, MovementKind, Part, Procedure, RouteNo, Rule, RuleKind, Step, Track, Verb,
};
use sentence::sentences;

/// Stands for the values under the track columns.
const GAP: &str = "…";

/// In characters. A message cuts a longer title short.
const LONGEST_TITLE: usize = 72;

/// A sheet as messages call it: by its title, else by its number or its post.
pub fn sheet(procedure: &Procedure) -> Message {
    let title = procedure.title.as_ref().map_or("", |title| title.meant());
    let number = procedure.sheets.iter().find_map(|it| it.number.as_ref());
    match (shortened(title).as_str(), number, &procedure.post) {
        ("", Some(number), _) => Message::new(format!("sheet {number}"), format!("blad {number}")),
        ("", None, Some(post)) => Message::new(
            format!("the untitled sheet of {}", post.meant()),
            format!("het blad zonder titel van {}", post.meant()),
        ),
        ("", None, None) => Message::new("the untitled sheet", "het blad zonder titel"),
        (title, ..) => Message::new(
            format!("the sheet \"{title}\""),
            format!("het blad \"{title}\""),
        ),
    }
}

/// On one line, and cut at the end of a word.
fn shortened(title: &str) -> String {
    let title = joined(title.split_whitespace(), " ").replace(" ^", "^");
    let Some((end, _)) = title.char_indices().nth(LONGEST_TITLE) else {
        return title;
    };
    let (kept, _) = title[..end].rsplit_once(' ').unwrap_or((&title[..end], ""));
    format!("{kept} {GAP}")
}

/// The movement with its tracks.
pub fn title(procedure: &Procedure) -> String {
    let listed = |word: &str, tracks: &[Track]| match tracks {
        [] => String::new(),
        [track] => format!(" {word} track {track}"),
        _ => format!(" {word} tracks {}", joined(tracks, ", ")),
    };
    let stated = procedure.movement.as_ref();
    let preposition = match stated.map(|movement| movement.kind) {
        Some(MovementKind::Arrival) => "on",
        Some(_) => "from",
        None => "for",
    };
    let in_header = procedure
        .routes
        .iter()
        .flat_map(|route| route.tracks.clone());
    let tracks = match stated.filter(|movement| !movement.tracks.is_empty()) {
        Some(movement) => movement.tracks.clone(),
        None => in_header.collect(),
    };
    let via = stated.map_or(&[][..], |movement| &movement.via);
    movement(procedure) + &listed(preposition, &tracks) + &listed("via", via)
}

pub fn movement(procedure: &Procedure) -> String {
    let Some(movement) = &procedure.movement else {
        return without_movement(procedure);
    };
    let (lead, before, after) = match movement.kind {
        MovementKind::Arrival => ("Arrival", " from ", ""),
        MovementKind::Departure => ("Departure", " for ", ""),
        MovementKind::Siding => ("Working the siding", " “", "”"),
        MovementKind::Bridge if procedure.sequel.is_some() => ("Opening the bridge", " “", "”"),
        MovementKind::Bridge => ("Working the bridge", " “", "”"),
    };
    match movement.place.as_str() {
        "" => lead.to_owned(),
        place => format!("{lead}{before}{place}{after}"),
    }
}

fn without_movement(procedure: &Procedure) -> String {
    let mut actions = procedure.steps.iter().flat_map(|step| &step.actions);
    let switching = actions.find_map(|action| match action.verb {
        Verb::SwitchOut => Some("Switching the post out".to_owned()),
        Verb::SwitchIn => Some("Switching the post in".to_owned()),
        _ => None,
    });
    let number = procedure.sheets.iter().find_map(|s| s.number.as_ref());
    let sheet = number.map(|number| format!("Sheet {number}"));
    switching.or(sheet).unwrap_or("Untitled procedure".into())
}

pub fn rule(rule: &Rule) -> String {
    let (subject, object) = (device_name(&rule.subject), device_name(&rule.object));
    let binding = match rule.kind {
        RuleKind::KeyHoldsSignal => format!("While {subject} is out, {object} stays at stop"),
        RuleKind::SignalsExclude => format!("While {subject} is clear, {object} stays at stop"),
        RuleKind::NeedsLamp => format!("Only while {object} is lit may {subject} be worked"),
        RuleKind::DevicesExclude => format!("While {subject} is worked, {object} is not"),
        RuleKind::NeedsWorked => format!("Only while {object} is worked may {subject} be worked"),
        RuleKind::NeedsNormal => format!("Only while {object} is normal may {subject} be worked"),
        RuleKind::NeedsFree => format!("Only while {object} is free may {subject} be worked"),
        RuleKind::NeedsClosed => format!("Only while {object} is closed may {subject} be worked"),
    };
    match &rule.unless_free {
        Some(venster) => format!("{binding}, unless {} is free.", device_name(venster)),
        None => binding + ".",
    }
}

/// What a step says for one route.
pub fn step_on(step: &Step, route: RouteNo) -> String {
    sentences(&step.actions_on(route).collect::<Vec<_>>())
}

/// What a step says for all routes, with a gap for the values under the tracks.
pub fn step_in_general(procedure: &Procedure, step: &Step) -> String {
    let lines = lines(procedure, step).into_iter();
    joined(lines.filter(|text| !text.is_empty()), " ")
}

/// The same for each printed line, and for at least one.
pub fn lines(procedure: &Procedure, step: &Step) -> Vec<String> {
    let lines = 0..step.lines.len().max(1);
    lines.map(|index| line(procedure, step, index)).collect()
}

fn line(procedure: &Procedure, step: &Step, index: usize) -> String {
    let mut general: Vec<Action> = Vec::new();
    for action in step.actions.iter().filter(|a| line_of(step, a) == index) {
        let action = with_gap(action);
        match general
            .iter_mut()
            .find(|known| says_the_same(known, &action))
        {
            Some(known) => known.routes.extend(action.routes),
            None => general.push(action),
        }
    }
    // Without a gap, nothing else shows that a sentence is for some of the tracks only.
    let printed = step.lines.get(index).filter(|line| !line.values.is_empty());
    let applies = |route: &RouteNo| printed.is_none_or(|line| line.value(*route).is_some());
    for action in general.iter_mut().filter(|action| !is_from_a_value(action)) {
        let is_for = |route: RouteNo| action.routes.contains(&route);
        if action.only_tracks.is_empty() && !procedure.route_numbers().filter(applies).all(is_for) {
            let routes = procedure.routes.iter().filter(|route| is_for(route.number));
            action.only_tracks = routes.map(|route| Track::new(&route.name)).collect();
            action.only_tracks.retain(|name| !name.as_str().is_empty());
        }
    }
    sentences(&general.iter().collect::<Vec<_>>())
}

/// The printed line that an action comes from.
fn line_of(step: &Step, action: &Action) -> usize {
    match action.source.part {
        Part::Text { line } | Part::Value { line, .. } if line < step.lines.len() => line,
        _ => 0,
    }
}

fn is_from_a_value(action: &Action) -> bool {
    matches!(action.source.part, Part::Value { .. })
}

fn with_gap(action: &Action) -> Action {
    let mut general = action.clone();
    if is_from_a_value(action) {
        general.printed = None;
        general.only_tracks.clear();
        if let Some(name) = name_mut(&mut general) {
            GAP.clone_into(name);
        }
    }
    general
}

/// The name that an action takes from its cell: of a device, else of a party, else of a place.
pub fn name(action: &Action) -> Option<String> {
    name_mut(&mut action.clone()).map(std::mem::take)
}

fn name_mut(action: &mut Action) -> Option<&mut String> {
    let device = action.device.as_mut().map(|device| &mut device.name.0);
    let party = action.party.as_mut().map(|party| &mut party.0);
    let place = action.place.as_mut().map(|place| &mut place.name);
    device.or(party).or(place)
}

fn says_the_same(a: &Action, b: &Action) -> bool {
    a.clause == b.clause && a.device == b.device && sentence::gist(a) == sentence::gist(b)
}
