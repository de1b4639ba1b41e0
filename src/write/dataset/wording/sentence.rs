//! One English sentence for each thing that is done.

use crate::domain::regulation::{Action, Mode, State, Verb};
use crate::write::csv::joined;

use super::nouns::{adjective, person, place, things};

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
        Mode::IfNeeded => "If needed, ",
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

fn clause(action: &Action, things: Option<String>, is_plural: bool) -> String {
    let who = action.actor.as_ref().map_or("someone".into(), person);
    let whom = action.party.as_ref().map(person);
    let to = |word: &str| {
        whom.as_ref()
            .map_or(String::new(), |p| format!(" {word}{p}"))
    };
    let spot = action.place.as_ref().map(place);
    let at = |word: &str| {
        spot.as_ref()
            .map_or(String::new(), |p| format!(" {word} {p}"))
    };
    let lock = spot.as_deref().unwrap_or("its lock");
    let or = |fallback: &str| things.clone().unwrap_or_else(|| fallback.to_owned());
    let owner = action.device.as_ref().and_then(|d| d.post.as_ref());
    // An effect has no actor in its sentence, so it says where it happens.
    let there = owner.map_or(String::new(), |post| format!("at {post}, "));
    let it = match owner.filter(|post| Some(*post) != action.actor.as_ref()) {
        Some(post) => format!("{} at {post}", or("it")),
        None => or("it"),
    };
    let effect = |one: &str, several: &str| {
        format!(
            "{there}{} {}",
            or("it"),
            if is_plural { several } else { one }
        )
    };
    let colour = action
        .state
        .map_or(String::new(), |s| format!(" ({})", adjective(s)));
    match action.verb {
        Verb::Reverse => format!("{who} reverses {it}{}", throw(action.state, "to")),
        Verb::Restore if things.is_none() => format!("{who} puts everything back to normal"),
        Verb::Restore => format!("{who} restores {it}{}", throw(action.state, "by")),
        Verb::Operate => format!("{who} operates {it}{colour}"),
        Verb::Release => effect("becomes free", "become free") + &colour,
        Verb::RequireNormal => effect("must be normal", "must be normal"),
        Verb::RequireFree => effect("must be free", "must be free") + &colour,
        Verb::Show => match action.state {
            Some(State::Lit) => effect("lights up", "light up"),
            Some(State::Dark) => effect("goes out", "go out"),
            Some(State::Ringing) => effect("rings", "ring"),
            Some(State::Silent) => effect("falls silent", "fall silent"),
            Some(State::Shown) => effect("appears", "appear"),
            Some(State::Hidden) => effect("disappears", "disappear"),
            Some(state) => format!("{} {}", effect("turns", "turn"), adjective(state)),
            None => effect("changes", "change"),
        },
        Verb::RequireState => format!("{who} checks {it}{colour}"),
        Verb::Clear => effect("clears", "clear"),
        Verb::Replace => effect("returns to stop", "return to stop"),
        Verb::Press => format!("{who} presses {}", or("the button")),
        Verb::Hold => format!("{who} holds down {}", or("the button")),
        Verb::LetGo => format!("{who} lets go of {}", or("the button")),
        Verb::Pull => format!("{who} pulls out {it}"),
        Verb::Open => format!("{who} opens {it}"),
        Verb::Close => format!("{who} closes {it}"),
        Verb::Unlock => format!("{who} unlocks {it}"),
        Verb::Lock => format!("{who} locks {it}"),
        Verb::Take => format!("{who} takes {} out of {lock}", or("the key")),
        Verb::Insert => format!("{who} puts {} into {lock}", or("the key")),
        Verb::HandOver => format!("{who} hands over {}{}", or("the keys"), to("to ")),
        Verb::Carry => format!("{who} carries {}", or("the keys")),
        Verb::Fasten => effect("is fastened", "are fastened") + &at("to"),
        Verb::RequireKey => format!("{} must be in {lock}", or("the key")),
        Verb::Ring => format!("{who} rings{}", to("")),
        Verb::Receive => format!("{who} receives a bell signal{}", to("from ")),
        Verb::Ask => format!("{who} asks{} for permission", to("")),
        Verb::Announce => format!("{who} announces the train{}", to("to ")),
        Verb::Report => format!("{who} reports{}", to("to ")),
        Verb::Consult => format!("{who} consults{}", to("")),
        Verb::Order => format!("{who} gives{} the order to depart", to("")),
        Verb::Staff => format!("{who} makes sure that the post{} is manned", to("")),
        Verb::WorkBlock => format!("{who} works the block apparatus{}", to("for ")),
        Verb::SwitchOut => format!("{who} switches the post out"),
        Verb::SwitchIn => format!("{who} switches the post in"),
        Verb::Approach => "the train approaches".to_owned(),
        Verb::FirstAxle => format!("the first axle reaches the track contact{}", at("near")),
        Verb::LastAxle => format!("the last axle clears the track contact{}", at("near")),
        Verb::Pass => format!(
            "the train passes {}",
            spot.clone().unwrap_or_else(|| or("by"))
        ),
        Verb::Depart => format!("{who} departs{}", at("for")),
        Verb::Halt => format!("the train stops{}", at("at")),
        Verb::Shunt => format!("{who} shunts"),
        Verb::Walk => format!("{who} walks{}", at("to")),
        Verb::Follow => format!(
            "{who} follows {}",
            spot.as_deref().unwrap_or("another regulation")
        ),
        Verb::Perform => "the steps of another sheet are carried out".to_owned(),
        Verb::Remark => "a remark that touches no apparatus".to_owned(),
        Verb::NotUnderstood => "something here was not understood".to_owned(),
    }
}

/// How far, or which way, a krukje or a knop is turned.
fn throw(state: Option<State>, preposition: &str) -> String {
    match state {
        None => String::new(),
        Some(angle @ (State::Angle45 | State::Angle90)) => format!(" {preposition} {angle}"),
        Some(side @ (State::Left | State::Right)) => format!(" to the {side}"),
        Some(other) => format!(" {}", adjective(other)),
    }
}
