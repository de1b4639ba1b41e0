//! Groups tokens into the phrases that clauses are made of.

use super::calls::{Calls, calls};
use super::cursor::Cursor;
use super::lexicon::{PHRASES, WordMeaning};
use super::lists::{List, list};
use super::places::{self, Landmark};
use super::things::{self, Thing};
use super::token::{Class, Location, TextToken};
use super::tracks::{Limit, limit, track_list};
use crate::domain::regulation::{DeviceName, Kind, Mode, Party, Place, Track};

#[derive(Clone, Debug)]
pub enum PhraseKind {
    Fixed(WordMeaning),
    Parties(Vec<Party>),
    /// "aan Bgl", "van T", "met T".
    Addressees(Vec<Party>),
    /// "voor een trein op de sporen … ook III".
    Also(Vec<Party>, Vec<Track>),
    /// "bij T".
    At(Vec<Party>),
    Thing(Thing),
    /// "in veld 41".
    Field(List),
    /// "met de daaraan bevestigde sleutels …".
    Fastened(Vec<Thing>),
    /// "in het bezit van de sleutel …".
    Carrying(Thing),
    Lock(Place),
    /// "van het ontgrendelkastje", apart from its noun.
    Mounting(String),
    Landmark(Landmark),
    /// The tracks, or the party after "van", stand in the columns.
    Gap,
    Calls(Calls),
    /// "* van spoor 4".
    Footnote(String, Limit),
    /// Words that were taught to mean nothing for the apparatus.
    Aside,
    Unknown,
}

#[derive(Clone, Debug)]
pub struct Constituent {
    pub content: PhraseKind,
    /// Its tokens.
    pub range: std::ops::Range<usize>,
    pub at: Location,
    pub starts_line: bool,
}

/// What has been seen that decides how the next words are read.
#[derive(Default)]
struct Context {
    operated: bool,
    last_kind: Option<Kind>,
}

pub fn phrases(tokens: &[TextToken]) -> Vec<Constituent> {
    let mut cursor = Cursor::new(tokens);
    let mut context = Context::default();
    let mut found = Vec::new();
    while let Some(first) = cursor.peek() {
        let start = cursor.position;
        let content = longest_phrase(&mut cursor, &context).or_else(|| {
            cursor.advance();
            // Brackets, stray signs and a "bij" that has lost its post say nothing.
            let speaks = matches!(first.class, Class::Word | Class::Inscription);
            (speaks && first.word != "bij").then_some(PhraseKind::Unknown)
        });
        let Some(content) = content else { continue };
        match &content {
            PhraseKind::Fixed(WordMeaning::Verb(verb)) => context.operated = *verb == "bedient",
            PhraseKind::Thing(thing) => context.last_kind = Some(thing.kind),
            _ => {}
        }
        found.push(Constituent {
            content,
            range: start..cursor.position,
            at: cursor.location_since(start).unwrap_or(first.at),
            starts_line: first.starts_line,
        });
    }
    found
}

type PhraseParser = fn(&mut Cursor, &Context) -> Option<PhraseKind>;

/// Of two that reach equally far, the earlier is taken.
const PARSERS: [PhraseParser; 17] = [
    |cursor, _| cursor.longest(&PHRASES).map(PhraseKind::Fixed),
    |cursor, _| cursor.eat_class(Class::Aside).map(|_| PhraseKind::Aside),
    |cursor, context| things::thing(cursor, context.operated).map(PhraseKind::Thing),
    |cursor, _| places::parties(cursor).map(PhraseKind::Parties),
    |cursor, _| places::at_posts(cursor).map(PhraseKind::At),
    |cursor, _| places::lock(cursor).map(PhraseKind::Lock),
    |cursor, _| places::landmark(cursor).map(PhraseKind::Landmark),
    |cursor, _| calls(cursor).map(PhraseKind::Calls),
    |cursor, _| {
        let place = places::other_regulation(cursor)?;
        Some(PhraseKind::Landmark(Landmark { place, gap: None }))
    },
    |cursor, _| things::mounting(cursor, Kind::Knop).map(PhraseKind::Mounting),
    field,
    addressees,
    fastened,
    carrying,
    for_tracks,
    circumstance,
    |cursor, _| {
        let mark = cursor.eat_class(Class::Mark)?;
        Some(PhraseKind::Footnote(mark.text.clone(), limit(cursor)?))
    },
];

fn longest_phrase(cursor: &mut Cursor, context: &Context) -> Option<PhraseKind> {
    let trials = PARSERS.iter().rev().filter_map(|parser| {
        let mut trial = *cursor;
        parser(&mut trial, context).map(|content| (trial, content))
    });
    let (end, content) = trials.max_by_key(|(trial, _)| trial.position)?;
    *cursor = end;
    Some(content)
}

fn field(cursor: &mut Cursor, context: &Context) -> Option<PhraseKind> {
    cursor.expect("in? de? veld|velden")?;
    let kind = context.last_kind.filter(|&kind| kind.is_numbered());
    let mut fields = list(cursor, kind.unwrap_or(Kind::Venster), false);
    // Only a signal's handel has letters of its own, and the sheets never give its field.
    let is_field =
        |name: &DeviceName| name.field().is_some() && ["", "A", "B"].contains(&name.suffix());
    for entry in fields
        .names
        .iter_mut()
        .filter(|_| kind == Some(Kind::Handel))
    {
        entry.name.take_if(|name| !is_field(name));
    }
    Some(PhraseKind::Field(fields))
}

fn addressees(cursor: &mut Cursor, _: &Context) -> Option<PhraseKind> {
    let is_from = cursor.sees("van");
    cursor.expect("aan|van|met")?;
    if is_from && cursor.at_end() {
        return Some(PhraseKind::Gap);
    }
    let parties = places::parties(cursor)?;
    cursor.attempt(|cursor| {
        cursor.eat_class(Class::Open)?;
        limit(cursor).and(cursor.eat_class(Class::Close))
    });
    Some(PhraseKind::Addressees(parties))
}

fn fastened(cursor: &mut Cursor, _: &Context) -> Option<PhraseKind> {
    cursor.expect("met")?;
    let mut keys = vec![things::thing(cursor, false).filter(|key| key.fastened)?];
    while let Some(more) = cursor.attempt(|cursor| {
        cursor.expect("en")?;
        things::thing(cursor, false).filter(|thing| thing.kind == Kind::Key)
    }) {
        keys.push(more);
    }
    Some(PhraseKind::Fastened(keys))
}

fn carrying(cursor: &mut Cursor, _: &Context) -> Option<PhraseKind> {
    cursor.expect("en? in het? bezit van")?;
    things::thing(cursor, false).map(PhraseKind::Carrying)
}

fn for_tracks(cursor: &mut Cursor, _: &Context) -> Option<PhraseKind> {
    cursor.expect("voor een|de trein op|van|naar de? spoor|sporen")?;
    if cursor.at_end() {
        return Some(PhraseKind::Gap);
    }
    let tracks = track_list(cursor);
    Some(
        match cursor.attempt(|cursor| cursor.expect("ook").and(places::parties(cursor))) {
            Some(parties) => PhraseKind::Also(parties, tracks),
            None => PhraseKind::Fixed(WordMeaning::Filler),
        },
    )
}

/// Adverbials that hold a name.
fn circumstance(cursor: &mut Cursor, _: &Context) -> Option<PhraseKind> {
    if cursor.eat("bij abnormale stand van") {
        return things::thing(cursor, false)
            .map(|_| PhraseKind::Fixed(WordMeaning::Mode(Mode::IfNeeded)));
    }
    places::at_posts(cursor)?;
    cursor.expect("aangekomen")?;
    Some(PhraseKind::Fixed(WordMeaning::Filler))
}
