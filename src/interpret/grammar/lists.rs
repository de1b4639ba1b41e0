//! Lists of device names, with their ranges, colours, footnotes and alternatives.

use super::cursor::{Cursor, spelled};
use super::lexicon::{self, PHRASES, WordMeaning};
use super::names;
use super::token::{CellRole, Class, Location, TextToken};
use super::tracks::{Limit, bracketed_limit, limit};
use super::verb_forms::Inflection;
use crate::domain::regulation::{DeviceName, Kind, Mode, State};

const ANGLES: &str = "45°|90°|45o|90o";

#[derive(Clone, Debug, Default)]
pub struct List {
    pub names: Vec<Name>,
    /// The token before which per-track values belong, if the list waits for them.
    pub gap: Option<usize>,
}

#[derive(Clone, Debug)]
pub struct Name {
    /// `None` where something stands that is no name of this kind.
    pub name: Option<DeviceName>,
    pub state: Option<State>,
    pub mode: Mode,
    /// The stars of its footnote.
    pub mark: Option<String>,
    pub limit: Option<Limit>,
    /// It follows the name before it without a comma or "en".
    pub adjoins: bool,
    pub at: Location,
}

impl Name {
    fn new(name: Option<DeviceName>, at: Location) -> Self {
        Self {
            name,
            state: None,
            mode: Mode::Always,
            mark: None,
            limit: None,
            adjoins: false,
            at,
        }
    }
}

/// Stars that belong to the name before them, and do not start a footnote.
fn own_mark(cursor: &mut Cursor) -> Option<String> {
    let cell = cursor.previous()?.at.cell;
    let mark = cursor
        .eat_class(Class::Mark)
        .filter(|mark| mark.at.cell == cell)?;
    limit(&mut { *cursor }).is_none().then(|| mark.text.clone())
}

/// "(naar links)".
fn side(cursor: &mut Cursor) -> Option<State> {
    cursor.eat_class(Class::Open)?;
    let WordMeaning::Angle(side) = cursor.longest(&PHRASES)? else {
        return None;
    };
    cursor.eat_class(Class::Close).map(|_| side)
}

/// "(wordt wit)".
pub fn becomes(cursor: &mut Cursor, kind: Kind, operated: bool) -> Option<State> {
    cursor.attempt(|cursor| {
        kind.is_window().then_some(())?;
        let opened = cursor.eat_class(Class::Open).is_some();
        let is_parted = cursor.eat_class(Class::Comma).is_some() | cursor.eat("en|waardoor|zodat");
        let points_back = cursor.eat("dit|dat|deze|die|welke|beide|hetwelk|hetgeen|het venster?")
            && (is_parted || opened || operated);
        (opened || operated || points_back || is_parted).then_some(())?;
        // "(van rood naar wit)".
        cursor.attempt(|cursor| {
            let mut ahead = *cursor;
            ahead.eat("van");
            colour(&mut ahead).filter(|_| opened)?;
            *cursor = ahead;
            ahead.expect("wordt|naar|-")?;
            colour(&mut ahead).map(drop)
        });
        if let Some(colour) = cursor.attempt(|cursor| {
            let colour = colour(cursor)?;
            let has_verb = (opened || points_back) && cursor.eat("wordt|worden|toont");
            let is_closed = opened && cursor.eat_class(Class::Close).is_some();
            (has_verb || is_closed).then_some(colour)
        }) {
            return Some(colour);
        }
        // Between a bracket and a colour, no other word ever stands.
        let is_led = cursor.eat("wordt|worden|toont|tonen")
            || (opened && (cursor.eat("naar|-") || cursor.eat_name().is_some()));
        let colour = colour(cursor).filter(|_| is_led)?;
        // In "… en wordt wit het venstertje" the colour is another's.
        let mut ahead = *cursor;
        let _ = ahead.eat("de|het") | ahead.eat(lexicon::ADJECTIVES);
        let is_others = ahead
            .peek()
            .is_some_and(|next| lexicon::noun(next.head()).is_some());
        (opened || points_back || !is_parted || !is_others).then_some(())?;
        cursor.eat_class(Class::Close);
        Some(colour)
    })
}

fn colour(cursor: &mut Cursor) -> Option<State> {
    match cursor.longest(&PHRASES)? {
        WordMeaning::Colour(colour) => Some(colour),
        _ => None,
    }
}

/// The names of devices of one kind.
pub fn list(cursor: &mut Cursor, kind: Kind, operated: bool) -> List {
    let mut names: Vec<Name> = Vec::new();
    let mut limited = None;
    let mut mode = Mode::Always;
    loop {
        let mut ahead = *cursor;
        let mut parted = false;
        while ahead.eat(",|en") || ahead.eat_class(Class::Comma).is_some() {
            parted = true;
        }
        parted = parted || (!names.is_empty() && ahead.eat("+|&"));
        parted |= kind == Kind::Signal && !names.is_empty() && ahead.eat("-");
        // The stop of an abbreviation stands in for the comma.
        parted |= kind == Kind::Handel
            && !names.is_empty()
            && ahead
                .previous()
                .is_some_and(|last| last.stop && !last.has_digit());
        ahead.eat("vervolgens|daarna");
        let choice = ahead.eat("of|resp");
        let optional = ahead.eat("en/of");
        if let Some(new) =
            ahead.attempt(|c| limit(c).filter(|_| c.eat_class(Class::Colon).is_some()))
        {
            limited = Some(new);
            parted = true;
        }
        let is_named_after_comma = kind == Kind::Derailer
            && ahead
                .previous()
                .is_some_and(|last| last.class == Class::Comma);
        if names.is_empty() && parted && limited.is_none() && !is_named_after_comma {
            break;
        }
        let parted = parted || choice || optional;
        if ahead.eat("met? @number") && names.is_empty() {
            *cursor = ahead;
        }
        let Some(mut found) = list_entry(&mut ahead, kind, names.is_empty(), parted) else {
            // A list that ends in "en" goes on in the track columns.
            if ahead.at_end() && ahead.previous().is_some_and(|token| token.word == "en") {
                *cursor = ahead;
                let gap = Some(cursor.position);
                return List { names, gap };
            }
            break;
        };
        // Among numbers, a word with a stop is no name.
        let has_field = |one: &Name| one.name.as_ref().and_then(DeviceName::field).is_some();
        let is_word = |one: &Name| {
            one.name
                .as_ref()
                .is_some_and(|name| name.0.starts_with(char::is_lowercase))
        };
        if names.iter().any(has_field) && found.iter().any(is_word) {
            break;
        }
        *cursor = ahead;
        if choice || optional {
            let (earlier, later) = match (optional, mode) {
                (true, _) => (Mode::IfNeeded, Mode::IfNeeded),
                (false, Mode::Either(n)) => (Mode::Either(1), Mode::Either(n.saturating_add(1))),
                (false, _) => (Mode::Either(1), Mode::Either(2)),
            };
            let undecided = names.iter_mut().filter(|name| name.mode == Mode::Always);
            undecided.for_each(|name| name.mode = earlier);
            mode = later;
        }
        let side = cursor.attempt(side);
        let mark = cursor.attempt(own_mark);
        let own_limit = cursor.attempt(bracketed_limit);
        for (index, name) in found.iter_mut().enumerate() {
            name.adjoins = index == 0 && !parted && !names.is_empty();
            name.mode = name.mode.max(mode);
            name.state = side;
            name.mark.clone_from(&mark);
            name.limit = own_limit.clone().or(limited.clone());
        }
        names.append(&mut found);
        if let Some(colour) = becomes(cursor, kind, operated) {
            for name in &mut names {
                name.state.get_or_insert(colour);
            }
        }
    }
    // In "41 (sp 1) of 42 (sp 2)" the track chooses.
    if matches!(mode, Mode::Either(_)) && names.iter().all(|name| name.limit.is_some()) {
        names.iter_mut().for_each(|name| name.mode = Mode::Always);
    }
    let gap = names.is_empty().then_some(cursor.position);
    List { names, gap }
}

/// One entry of a list: a name, or several for a range or a pair.
fn list_entry(cursor: &mut Cursor, kind: Kind, first: bool, parted: bool) -> Option<Vec<Name>> {
    let token = cursor.peek()?;
    let in_value = token.at.cell == CellRole::Value;
    if kind == Kind::Knop && !first && !parted && lexicon::is_one_of(&token.word, ANGLES) {
        return None;
    }
    if token.class == Class::Inscription {
        (first || parted || in_value).then(|| cursor.advance())?;
        return Some(inscribed(token, kind));
    }
    match kind {
        Kind::Key => key_name(cursor).filter(|_| first || parted),
        _ if kind.is_inscribed() && first => unquoted_inscription(cursor),
        _ if kind.is_worded() => None,
        _ => {
            let may_be_lettered = in_value || first || (parted && !is_subject(*cursor));
            let found = cursor.attempt(|cursor| plain_names(cursor, kind, may_be_lettered));
            // Whatever else stands in a list of numbers is a number that could not be read.
            let is_noise = matches!(token.class, Class::Close | Class::Mark);
            let is_entry =
                in_value || (token.has_digit() && !token.starts_line && !is_angle(token));
            found.or_else(|| {
                (is_entry && kind.is_numbered()).then(|| cursor.advance())?;
                Some(Vec::from_iter(
                    (!is_noise).then(|| Name::new(None, token.at)),
                ))
            })
        }
    }
}

/// "… en T wekt": the letter is a post, not a signal.
fn is_subject(mut cursor: Cursor) -> bool {
    let is_party = cursor
        .advance()
        .and_then(|token| names::party(&token.text))
        .is_some();
    let is_singular = cursor.peek().is_some_and(|verb| !verb.word.ends_with('n'));
    is_party && is_singular && sees_verb(cursor)
}

fn sees_verb(mut cursor: Cursor) -> bool {
    let form = cursor
        .peek()
        .and_then(|token| lexicon::verb_form(&token.word));
    form.is_some_and(|form| {
        matches!(
            form.inflection,
            Inflection::Singular | Inflection::Infinitive
        )
    }) || matches!(cursor.longest(&PHRASES), Some(WordMeaning::Verb(_)))
}

/// "41 L", and in a track column "41 links".
fn loose_side(cursor: &mut Cursor) -> Option<&'static str> {
    let cell = cursor.previous()?.at.cell;
    let is_bracketed = cursor.eat("(");
    let _ = cursor.eat("naar") || cursor.eat("in de? stand");
    let token = cursor.eat_if(|token| token.at.cell == cell && !token.starts_line)?;
    let side = match (&*token.text, cell) {
        ("L", _) | ("links", CellRole::Value) => "L",
        ("R", _) | ("rechts", CellRole::Value) => "R",
        _ => return None,
    };
    (!is_bracketed || cursor.eat(")")).then_some(())?;
    let verb = cursor
        .peek()
        .and_then(|next| lexicon::verb_form(&next.word));
    verb.is_none_or(|form| form.inflection != Inflection::Singular)
        .then_some(side)
}

fn is_angle(token: &TextToken) -> bool {
    token.at.cell == CellRole::Text && lexicon::is_one_of(&token.word, ANGLES)
}

fn plain_names(cursor: &mut Cursor, kind: Kind, may_be_lettered: bool) -> Option<Vec<Name>> {
    let start = cursor.position;
    let opening = cursor.eat_class(Class::Open);
    let after_field = cursor
        .previous()
        .is_some_and(|token| !token.word.ends_with("knop"));
    let token = cursor
        .eat_name()
        .filter(|token| after_field || !is_angle(token))?;
    let one = |text: &str| {
        // A cross in a track column may say that the step applies, or that it does not.
        let is_cross = token.at.cell == CellRole::Value && token.word == "x";
        let lettered = kind.is_lettered() && may_be_lettered && !is_cross;
        names::numbered(text, kind).or_else(|| names::lettered(text, kind).filter(|_| lettered))
    };
    let found: Vec<DeviceName> = match one(&token.text) {
        Some(name) if kind.is_turned() && name.suffix().is_empty() => {
            let side = cursor.attempt(loose_side).unwrap_or_default();
            vec![DeviceName(name.0 + side)]
        }
        Some(name) => vec![name],
        None if kind == Kind::Handel && token.stop && token.at.cell == CellRole::Text => {
            cursor.eat_if(|next| next.stop && !next.is_known);
            vec![DeviceName(spelled(cursor.since(start)))]
        }
        None if kind == Kind::Handel && token.text.contains('/') && !token.has_digit() => {
            cursor.eat_name();
            vec![DeviceName(spelled(cursor.since(start)))]
        }
        None if kind.is_numbered() && names::is_dashed_numbers(&token.text) => {
            let mut all: Vec<_> = token.text.split('-').map(one).collect::<Option<_>>()?;
            all.iter()
                .all(|name| name.field().is_some())
                .then_some(())?;
            // Two rising numbers are a range, and others a list.
            if let [first, last] = &all[..] {
                let between = names::between(first, last).unwrap_or_default();
                all.splice(1..1, between);
            }
            all
        }
        // A pair of handels, or a comma that was read as a stop.
        None => {
            let pair: Vec<_> = token
                .text
                .split(['/', '.'])
                .map(one)
                .collect::<Option<_>>()?;
            let is_alike = pair
                .iter()
                .all(|name| name.field().is_some() == pair[0].field().is_some());
            (is_alike && (token.has_digit() || !token.text.contains('.'))).then_some(pair)?
        }
    };
    let mut names: Vec<Name> = (found.into_iter())
        .map(|name| Name::new(Some(name), token.at))
        .collect();
    if cursor.eat(",? t/m|tm") {
        cursor.eat(",");
        cursor.eat("@number");
        let last = cursor
            .eat_name()
            .and_then(|token| Some((one(&token.text)?, token.at)));
        let first = names.last()?.name.clone()?;
        let whole = cursor.location_since(start)?;
        match last.and_then(|(last, at)| Some((names::between(&first, &last)?, last, at))) {
            Some((between, last, at)) => {
                names.extend(between.into_iter().map(|name| Name::new(Some(name), whole)));
                names.push(Name::new(Some(last), at));
            }
            None => names.push(Name::new(None, whole)),
        }
    }
    if opening.is_some_and(|open| open.text == "(") && kind == Kind::Handel {
        names.iter_mut().for_each(|name| name.mode = Mode::IfNeeded);
    }
    if opening.is_some() || token.at.cell == CellRole::Value {
        cursor.eat_class(Class::Close);
    }
    Some(names)
}

/// Handels may be listed within one pair of quotes. A number after a quote is a worn number.
fn inscribed(token: &TextToken, kind: Kind) -> Vec<Name> {
    let name = |text: &str| Name::new(Some(DeviceName::new(text.trim())), token.at);
    let is_worn = token.text.starts_with(|c: char| c.is_ascii_digit()) || token.text.is_empty();
    match kind {
        Kind::Krukje | Kind::Handel | Kind::Venster if is_worn || kind == Kind::Krukje => {
            vec![Name::new(None, token.at)]
        }
        Kind::Handel => {
            let listed = token.text.replace(" en ", ", ").replace(" EN ", ", ");
            listed.split(", ").map(name).collect()
        }
        _ => vec![name(&token.text)],
    }
}

fn key_name(cursor: &mut Cursor) -> Option<Vec<Name>> {
    let start = cursor.position;
    (!is_subject(*cursor)).then(|| cursor.eat_name())??;
    while !is_subject(*cursor) && cursor.eat_name().is_some() {}
    cursor.attempt(|cursor| {
        cursor.eat_class(Class::Open)?;
        cursor.eat_name()?;
        cursor.eat_class(Class::Close)
    });
    let name = DeviceName(spelled(cursor.since(start)));
    Some(vec![Name::new(Some(name), cursor.location_since(start)?)])
}

/// An inscription whose quotes are missing runs up to the verb.
fn unquoted_inscription(cursor: &mut Cursor) -> Option<Vec<Name>> {
    let start = cursor.position;
    (!is_subject(*cursor)).then(|| cursor.eat_name())??;
    let goes_on = |ahead: Cursor| {
        let ends = ahead.peek().is_none_or(|token| token.starts_line)
            || ahead.sees("en|bij|branden|doven|gedoofd");
        !ends && !sees_verb(ahead)
    };
    while goes_on(*cursor) {
        cursor.advance();
    }
    let name = DeviceName(spelled(cursor.since(start)).replace(['"', '\''], ""));
    Some(vec![Name::new(Some(name), cursor.location_since(start)?)])
}
