//! One English sentence for each thing that is done.

use crate::regulation::{Action, Device, Kind, Mode, Party, Place, PlaceKind, State, Verb};
use crate::tables::joined;

#[derive(Clone, Copy, PartialEq)]
pub enum Number {
    AsNeeded,
    /// As above track columns, where one noun serves lists of any length.
    Singular,
}

/// Actions that differ only in their device's name share a sentence.
pub fn sentences(actions: &[&Action], number: Number) -> String {
    fn gist(a: &Action) -> impl PartialEq {
        let device = a.device.as_ref().map(|device| (&device.post, device.kind));
        let manner = (a.state, a.mode, a.works_signal, &a.only_tracks);
        (a.verb, &a.actor, device, &a.party, &a.place, manner)
    }
    let groups = actions.chunk_by(|a, b| gist(a) == gist(b));
    joined(groups.filter_map(|group| sentence(group, number)), " ")
}

fn sentence(group: &[&Action], number: Number) -> Option<String> {
    let action = group.first()?;
    let names: Vec<String> = group.iter().filter_map(|a| name_with_misprint(a)).collect();
    let is_plural = names.len() > 1 && number == Number::AsNeeded;
    let things = action.device.as_ref().map(|device| {
        let noun = match (device.kind, action.works_signal) {
            (Kind::Handel, true) => "signal handel",
            (kind, _) => noun(kind, is_plural),
        };
        let ending = if is_plural && action.works_signal {
            "s"
        } else {
            ""
        };
        format!("{noun}{ending} {}", names.join(", "))
    });
    let clause = clause(action, things, is_plural);
    let limit = match action.only_tracks.as_slice() {
        [] => String::new(),
        tracks => format!(" (only for track {})", joined(tracks, ", ")),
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
    let text = format!("{lead}{clause}{limit}.");
    let mut letters = text.chars();
    Some(letters.next()?.to_uppercase().chain(letters).collect())
}

fn clause(action: &Action, things: Option<String>, is_plural: bool) -> String {
    let who = action.actor.as_ref().map_or("the signalman".into(), person);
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

/// Krukje, handel, knop and venster keep their Dutch names.
pub fn noun(kind: Kind, is_plural: bool) -> &'static str {
    let (one, several) = match kind {
        Kind::Krukje => ("krukje", "krukjes"),
        Kind::Handel => ("handel", "handels"),
        Kind::Knop => ("knop", "knoppen"),
        Kind::Venster => ("venster", "vensters"),
        Kind::BlockVenster => ("block venster", "block vensters"),
        Kind::Indicator => ("indicator", "indicators"),
        Kind::Lamp => ("lamp", "lamps"),
        Kind::Signal => ("signal", "signals"),
        Kind::Bell => ("bell", "bells"),
        Kind::Button => ("button", "buttons"),
        Kind::Barrier => ("barriers", "barriers"),
        Kind::Points => ("points", "points"),
        Kind::Derailer => ("derailer", "derailers"),
        Kind::Key => ("key", "keys"),
        Kind::Bridge => ("bridge", "bridges"),
        Kind::Bolt => ("bolt", "bolts"),
    };
    if is_plural { several } else { one }
}

/// Its kind and its name, without its post.
pub fn device_name(device: &Device) -> String {
    format!(
        "{} {}",
        noun(device.kind, false),
        quoted(device.name.as_str())
    )
}

fn name_with_misprint(action: &Action) -> Option<String> {
    let name = quoted(action.device.as_ref()?.name.as_str());
    Some(match &action.printed {
        Some(printed) => format!("{name} (misprinted as {printed})"),
        None => name,
    })
}

/// An inscription stands in quotes, a number or a code does not.
fn quoted(name: &str) -> String {
    if name.contains(' ') || name.starts_with(char::is_lowercase) {
        format!("“{name}”")
    } else {
        name.to_owned()
    }
}

fn person(party: &Party) -> String {
    if party.is_train() {
        "the train".to_owned()
    } else {
        party.to_string()
    }
}

fn place(place: &Place) -> String {
    let (noun, unnamed) = match place.kind {
        PlaceKind::Lock => ("the lock on ", "the lock"),
        PlaceKind::Key => ("key ", "the key"),
        PlaceKind::Signal => ("signal ", "the signal"),
        PlaceKind::Points => ("points ", "the points"),
        PlaceKind::Kilometre => ("km ", "the kilometre post"),
        PlaceKind::Post => ("post ", "the post"),
        PlaceKind::Document => ("regulation ", "another regulation"),
        PlaceKind::Other => ("", "the place named"),
    };
    match place.name.as_str() {
        "" => unnamed.to_owned(),
        name => format!("{noun}{}", quoted(name)),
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

pub fn adjective(state: State) -> String {
    match state {
        State::Wit => "white".into(),
        State::Rood => "red".into(),
        State::Groen => "green".into(),
        State::Blauw => "blue".into(),
        State::Geel => "yellow".into(),
        english => english.to_string(),
    }
}
