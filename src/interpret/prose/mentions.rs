//! The devices that prose names, and which of the station's devices they are.

use std::collections::BTreeMap;

use crate::domain::regulation::{Device, DeviceName, Kind, Party, Span};
use crate::interpret::grammar::cursor::Cursor;
use crate::interpret::grammar::lexicon::DETERMINERS;
use crate::interpret::grammar::lists::list;
use crate::interpret::grammar::name_key;
use crate::interpret::grammar::places::at_posts;
use crate::interpret::grammar::things::thing;

/// One noun with its names.
#[derive(Clone, Debug)]
pub struct Mention {
    pub kind: Kind,
    pub post: Option<Party>,
    /// Empty for "de brug" and "deze seinen".
    pub names: Vec<DeviceName>,
    /// "Witte lampje ontgrendelkastje".
    pub description: DeviceName,
    /// Where its noun stands, with the words before it.
    pub noun: Span,
}

impl Mention {
    /// Without a name it is one device, which goes by its description.
    pub fn devices(&self) -> Vec<Device> {
        let described = self.names.is_empty().then_some(&self.description);
        let device = |name: &DeviceName| Device {
            post: self.post.clone(),
            kind: self.kind,
            name: name.clone(),
        };
        self.names.iter().chain(described).map(device).collect()
    }
}

pub fn mention(cursor: &mut Cursor) -> Option<Mention> {
    let (kind, mut entries, description, noun) = match thing(cursor, false) {
        Some(thing) => {
            let words = [Some(thing.description), thing.mounting];
            let description = words.into_iter().flatten().collect::<Vec<_>>().join(" ");
            (thing.kind, thing.list, description, thing.at.span)
        }
        // To a step, an "inrijsein" is only a spot on the line.
        None => cursor.attempt(|cursor| {
            cursor.eat(DETERMINERS);
            let noun =
                cursor.eat_if(|it| it.word.ends_with("sein") || it.word.ends_with("seinen"))?;
            let entries = list(cursor, Kind::Signal, false);
            (!entries.names.is_empty())
                .then(|| (Kind::Signal, entries, noun.word.clone(), noun.at.span))
        })?,
    };
    if entries.names.is_empty() && cursor.eat("in|van de? veld|velden") {
        entries = list(cursor, kind, false);
    }
    let post = cursor.attempt(at_posts).and_then(|mut posts| posts.pop());
    Some(Mention {
        kind,
        post: post.filter(|_| kind.belongs_to_post()),
        names: entries.names.into_iter().filter_map(|it| it.name).collect(),
        description: DeviceName(description),
        noun,
    })
}

/// What a document knows of its devices.
pub struct KnownDevices<'a> {
    /// Those that its steps name.
    worked: &'a [Device],
    /// How many of its sentences name each.
    told: BTreeMap<(Kind, String), usize>,
}

/// Prose calls a signal and its handel by one name.
fn identity(device: &Device) -> (Kind, String) {
    let kind = match device.kind {
        Kind::Handel => Kind::Signal,
        kind => kind,
    };
    (kind, name_key(device.name.as_str()))
}

impl<'a> KnownDevices<'a> {
    pub fn new(worked: &'a [Device]) -> Self {
        Self {
            worked,
            told: BTreeMap::new(),
        }
    }

    /// Notes the devices of one sentence.
    pub fn add(&mut self, devices: impl Iterator<Item = Device>) {
        let mut named: Vec<_> = devices.map(|device| identity(&device)).collect();
        named.sort();
        named.dedup();
        for device in named {
            *self.told.entry(device).or_default() += 1;
        }
    }

    /// The device as the steps spell it. A sentence that alone names a device may be misread, and
    /// binds nothing.
    pub fn find(&self, named: &Device) -> Option<Device> {
        let with_name = |name: &DeviceName| Device {
            name: name.clone(),
            ..named.clone()
        };
        let spelled = |sought: &Device| {
            let mut at_post = self
                .worked
                .iter()
                .filter(|it| sought.post.is_none() || it.post.is_none() || it.post == sought.post);
            let found = at_post.find(|it| identity(it) == identity(sought))?;
            Some(with_name(&found.name))
        };
        let is_told = |sought: &Device, others| self.told.get(&identity(sought)) > Some(&others);
        let handel = without_position(named).map(|name| with_name(&name));
        (spelled(named).or_else(|| spelled(handel.as_ref()?)))
            .or_else(|| self.described(named).map(|it| with_name(&it.name)))
            .or_else(|| handel.filter(|handel| is_told(handel, 0)))
            .or_else(|| (is_told(named, 1) || self.is_anonymous(named)).then(|| named.clone()))
    }

    /// "De brugsleutel" is the only key, and "het witte lampje" the only lamp so described.
    fn described(&self, named: &Device) -> Option<&Device> {
        let is_description = named.name.0.chars().all(|c| c.is_lowercase() || c == ' ');
        let is_unique = named.kind == Kind::Key || named.kind.is_gate();
        let mut fitting = self.worked.iter().filter(|it| {
            it.kind == named.kind && (is_unique || it.name.0.starts_with(named.name.as_str()))
        });
        let only = fitting.next().filter(|_| is_description)?;
        fitting.all(|it| it.name == only.name).then_some(only)
    }

    /// A step has "het betreffende lampje", which may be this one.
    fn is_anonymous(&self, named: &Device) -> bool {
        let is_bare = |it: &Device| it.name.as_str() == it.kind.nouns()[1];
        named.kind.is_indicator()
            && self
                .worked
                .iter()
                .any(|it| it.kind == named.kind && is_bare(it))
    }

    pub fn is_worked(&self, device: &Device) -> bool {
        self.worked
            .iter()
            .any(|it| identity(it) == identity(device))
    }
}

/// The raised letter after a seinhandel's index is one of its positions: `K1,3b` is `K1,3`.
fn without_position(device: &Device) -> Option<DeviceName> {
    let stem = device
        .name
        .0
        .strip_suffix(|c: char| c.is_ascii_lowercase())?;
    let is_indexed = device.name.field().is_none() && stem.ends_with(|c: char| c.is_ascii_digit());
    (device.kind == Kind::Handel && is_indexed).then(|| DeviceName::new(stem))
}
