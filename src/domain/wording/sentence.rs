//! One English sentence for each thing that is done.

use crate::domain::regulation::{Action, Mode, State, Verb};

use super::nouns::{adjective, joined, person, place, things};

/// Actions that differ only in their device's name share a sentence.
pub fn sentences(actions: &[&Action]) -> String {
    let groups = actions.chunk_by(|a, b| gist(a) == gist(b));
    joined(groups.filter_map(sentence), " ")
}

/// All that a sentence says of an action, but for its device's name.
pub fn gist(a: &Action) -> impl PartialEq {
    let device = a.device.as_ref().map(|device| (&device.post, device.kind));
    let manner = (a.state, a.mode, a.lost, a.works_signal, &a.only_tracks);
    (a.verb, &a.actor, device, &a.party, &a.place, manner)
}

fn sentence(group: &[&Action]) -> Option<String> {
    let action = group.first()?;
    let clause = clause(
        action,
        action
            .lost
            .map(|kind| format!("a {kind} whose name is lost"))
            .or_else(|| things(group)),
        group.len() > 1,
    );
    let limit = match action.only_tracks.as_slice() {
        [] => String::new(),
        tracks => format!(" (only for {})", joined(tracks, ", ")),
    };
    let lead = match action.mode {
        Mode::Always => "",
        Mode::IfNeeded | Mode::Conditional => "If needed, ",
        Mode::OnFailure => "If the apparatus sticks, ",
        Mode::Later => "Later, ",
        Mode::Meanwhile => "Meanwhile, ",
        Mode::Either(1) => "Either ",
        Mode::Either(_) => "Or ",
    };
    let text = format!("{lead}{clause}{limit}");
    let stop = (!text.ends_with(['.', '…'])).then_some('.');
    let mut letters = text.chars();
    Some(
        letters
            .next()?
            .to_uppercase()
            .chain(letters)
            .chain(stop)
            .collect(),
    )
}

/// Fills the holes in the verb's sentence.
///
/// `{a|b}` is the first of them that the action has, or else the last as plain text. What stands
/// before a colon is written only if the hole is filled. `{is/are}` agrees with the devices.
fn clause(action: &Action, things: Option<String>, is_plural: bool) -> String {
    let template = match action.verb {
        Verb::Restore if things.is_none() => "{who} puts everything back to normal",
        verb => verb.row().sentence,
    };
    let agreeing = |forms: &str| Some(forms.split('/').nth(usize::from(is_plural))?.to_owned());
    let it = things.as_deref().unwrap_or("it");
    let owner = action.device.as_ref().and_then(|d| d.post.as_ref());
    let is_angle = |state: &State| matches!(state, State::Angle45 | State::Angle90);
    let word = |name: &str| match name {
        "who" => Some(action.actor.as_ref().map_or("someone".into(), person)),
        "things" => things.clone(),
        "it" => Some(
            match owner.filter(|post| Some(*post) != action.actor.as_ref()) {
                Some(post) => format!("{it} at {post}"),
                None => it.to_owned(),
            },
        ),
        // An effect has no actor in its sentence, so it says where it happens.
        "subject" => Some(owner.map_or(it.to_owned(), |post| format!("at {post}, {it}"))),
        "party" => action.party.as_ref().map(person),
        "place" => action.place.as_ref().map(place),
        "colour" => action.state.map(|state| format!("({})", adjective(state))),
        "angle" => action.state.filter(is_angle).map(adjective),
        "way" => action.state.filter(|state| !is_angle(state)).map(way),
        "change" => agreeing(&change(action.state)),
        forms if forms.contains('/') => agreeing(forms),
        text => Some(text.to_owned()),
    };
    let mut parts = template.split('{');
    let mut text = parts.next().unwrap_or_default().to_owned();
    for (hole, rest) in parts.filter_map(|part| part.split_once('}')) {
        let (lead, names) = hole.split_once(':').unwrap_or(("", hole));
        if let Some(word) = names.split('|').find_map(word) {
            text.extend([lead, &word]);
        }
        text += rest;
    }
    text
}

/// How one indicator takes a state, and how several do.
fn change(state: Option<State>) -> String {
    match state {
        Some(State::Lit) => "lights up/light up".into(),
        Some(State::Dark) => "goes out/go out".into(),
        Some(State::Ringing) => "rings/ring".into(),
        Some(State::Silent) => "falls silent/fall silent".into(),
        Some(State::Shown) => "appears/appear".into(),
        Some(State::Hidden) => "disappears/disappear".into(),
        Some(state) => format!("turns {0}/turn {0}", adjective(state)),
        None => "changes/change".into(),
    }
}

/// How far, or which way, a krukje or a knop is turned.
fn way(state: State) -> String {
    match state {
        State::Left | State::Right => format!("to the {state}"),
        other => adjective(other),
    }
}
