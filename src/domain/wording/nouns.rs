//! What devices, people, places and states are called in English.

use std::fmt::Display;

use crate::domain::regulation::{Action, Device, Kind, Message, Party, Place, PlaceKind, State};

/// The common nouns that serve as the name of a device or a place that has no other.
const GLOSSARY: [(&str, &str); 25] = [
    ("aansluiting", "the siding"),
    ("bedieningstoestel", "the lever frame"),
    ("bloktoestel", "the block instrument"),
    ("blokvenster", "the block venster"),
    ("brug", "the bridge"),
    ("brugslot", "the bridge lock"),
    ("derailer", "the derailer"),
    ("enkelspoorvenster", "the single-line venster"),
    ("hoofdspoor", "the main line"),
    ("las", "the insulated joint"),
    ("lichtsein", "the light signal"),
    ("overweg", "the level crossing"),
    ("overwegbomen", "the barriers"),
    ("points", "the points"),
    ("schel", "the bell"),
    ("sein", "the signal"),
    ("seinschieter", "the signal bolt"),
    ("sleutelcontactkastje", "the key contact box"),
    ("sleutelrelaiskastje", "the key relay box"),
    ("sleutelvergrendelkast", "the key locking box"),
    ("spooraansluiting", "the siding"),
    ("toestemmingsvenster", "the permission venster"),
    ("voorbijgangsvenster", "the train-passed venster"),
    ("wachtpost", "the keeper's post"),
    ("z-slot", "the Z lock"),
];

fn translated(name: &str) -> Option<String> {
    if let Some((noun, kilometre)) = name.split_once(" km ") {
        return Some(format!("{} at km {kilometre}", entry(noun)?));
    }
    entry(name).map(str::to_owned)
}

fn entry(noun: &str) -> Option<&'static str> {
    let entry = GLOSSARY.iter().find(|(dutch, _)| *dutch == noun);
    entry.map(|(_, english)| *english)
}

pub fn joined(values: impl IntoIterator<Item = impl Display>, separator: &str) -> String {
    let values: Vec<_> = values.into_iter().map(|value| value.to_string()).collect();
    values.join(separator)
}

/// Its kind, its name and its post, as messages have it.
pub fn device(device: &Device) -> Message {
    let Message { en, nl } = by_common_noun(device).unwrap_or_else(|| {
        let [en, nl] = device.kind.nouns();
        let quote = if device.kind.is_worded() { "\"" } else { "" };
        let name = format!("{quote}{}{quote}", device.name);
        Message::new(format!("{en} {name}"), format!("{nl} {name}"))
    });
    match &device.post {
        Some(post) => Message::new(format!("{en} at {post}"), format!("{nl} bij {post}")),
        None => Message::new(en, nl),
    }
}

/// A device whose name only says what it is, such as "de brug" or "het blokvenster".
fn by_common_noun(device: &Device) -> Option<Message> {
    let (name, [en, nl]) = (device.name.as_str(), device.kind.nouns());
    let (article, _) = device.kind.row().dutch.split_once(' ')?;
    let head = name.split(" km ").next()?;
    // A Dutch compound has the gender of its last part.
    let dutch = match translated(name) {
        Some(_) if head.ends_with(nl) => name,
        Some(_) if name == en || device.kind.is_gate() && name.starts_with(nl) => nl,
        None if name == nl => nl,
        _ => return None,
    };
    let english = translated(dutch).unwrap_or_else(|| format!("the {en}"));
    Some(Message::new(english, format!("{article} {dutch}")))
}

/// "Which" with a noun. The Dutch noun comes with its article, which gives its gender.
pub fn which(english: &str, dutch: &str) -> Message {
    let asked = match dutch.split_once(' ') {
        Some(("het", noun)) => format!("welk {noun}"),
        Some((_, noun)) => format!("welke {noun}"),
        None => format!("welke {dutch}"),
    };
    Message::new(format!("which {english}"), asked)
}

pub fn which_device(kind: Kind) -> Message {
    which(kind.nouns()[0], kind.row().dutch)
}

/// Its kind and its name, as running text has it.
pub fn device_name(device: &Device) -> String {
    let [noun, _] = device.kind.nouns();
    format!("{noun} {}", quoted(device.name.as_str()))
}

/// The devices of some actions that are alike.
pub fn things(group: &[&Action]) -> Option<String> {
    let action = group.first()?;
    let (device, is_plural) = (action.device.as_ref()?, group.len() > 1);
    if let Some(english) = translated(device.name.as_str()).filter(|_| !is_plural) {
        return Some(english);
    }
    let names = joined(group.iter().filter_map(|a| name_with_misprint(a)), ", ");
    let role = if action.works_signal { "signal " } else { "" };
    let noun = device.kind.row().english[usize::from(is_plural)];
    Some(format!("{role}{noun} {names}"))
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

pub fn person(party: &Party) -> String {
    if party.is_train() {
        "the train".to_owned()
    } else {
        party.to_string()
    }
}

pub fn place(place: &Place) -> String {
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
        name => match translated(name) {
            Some(lock) if lock.ends_with(" lock") => lock,
            Some(english) => format!("{noun}{english}"),
            None => format!("{noun}{}", quoted(name)),
        },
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
