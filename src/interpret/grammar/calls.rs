//! "Verricht de handelingen als voor …": which sheets are called, and with what exceptions.

use super::cursor::{Cursor, spelled};
use super::token::{Class, TextToken};
use super::tracks::track_list;
use crate::domain::regulation::{Exception, MovementKind, StepLabel, Track};

/// A sheet as a call describes it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Callee {
    pub kind: Option<MovementKind>,
    pub place: String,
    pub tracks: Vec<Track>,
    pub sheet: Option<String>,
    pub exceptions: Vec<Exception>,
}

/// Each entry is performed; the callees within an entry are alternatives.
pub type Calls = Vec<Vec<Callee>>;

pub fn calls(cursor: &mut Cursor) -> Option<Calls> {
    cursor.attempt(|cursor| {
        cursor.expect("de handelingen")?;
        let mut calls = Vec::new();
        while let Some(callee) = cursor.attempt(callee) {
            calls.push(alternatives(cursor, callee));
        }
        (!calls.is_empty()).then_some(calls)
    })
}

fn callee(cursor: &mut Cursor) -> Option<Callee> {
    cursor.eat(",|en");
    cursor.eat("genoemd|vermeld");
    cursor.eat("als|zoals");
    if let Some(sheet) = sheet(cursor) {
        return Some(Callee {
            sheet: Some(sheet),
            ..Callee::default()
        });
    }
    cursor.eat("voor|bij");
    cursor.eat("de|het? aankomst|vertrek");
    cursor.eat("van? een|de trein");
    let kind = match cursor.eat("van") {
        true => MovementKind::Arrival,
        false => cursor.expect("naar").map(|()| MovementKind::Departure)?,
    };
    let start = cursor.position;
    while !cursor.sees("m.u.v|m.v.v") && cursor.eat_name().is_some() {}
    let place = spelled(cursor.since(start));
    let on_track = cursor.eat("op|van de? spoor|sporen|sp");
    Some(Callee {
        kind: Some(kind),
        place,
        tracks: if on_track {
            track_list(cursor)
        } else {
            Vec::new()
        },
        sheet: sheet(cursor),
        exceptions: Vec::new(),
    })
}

fn sheet(cursor: &mut Cursor) -> Option<String> {
    cursor.attempt(|cursor| {
        cursor.eat_class(Class::Open);
        cursor.expect("van|in|op|volgens? blad")?;
        let number = cursor.eat_if(TextToken::has_digit)?;
        cursor.eat_class(Class::Close);
        Some(number.word.clone())
    })
}

/// "behalve de handelingen 1, 2 van blad 41 of de handelingen 1 van blad 42".
fn alternatives(cursor: &mut Cursor, callee: Callee) -> Vec<Callee> {
    let mut found = Vec::new();
    while let Some(exceptions) = cursor.attempt(|cursor| {
        cursor.eat(",");
        let abbreviated = |token: &TextToken| token.word.starts_with("m.") && token.word.len() <= 5;
        let leads = match found.is_empty() {
            true => {
                cursor.eat("behalve|uitgezonderd")
                    || cursor.eat("met uitzondering van")
                    || cursor.eat_if(abbreviated).is_some()
            }
            false => cursor.eat("of"),
        };
        (leads && cursor.eat("de? handeling|handelingen")).then(|| exceptions(cursor))
    }) {
        found.push(Callee {
            sheet: sheet(cursor).or_else(|| callee.sheet.clone()),
            exceptions,
            ..callee.clone()
        });
    }
    if found.is_empty() {
        found.push(callee);
    }
    found
}

fn exceptions(cursor: &mut Cursor) -> Vec<Exception> {
    let mut found: Vec<Exception> = Vec::new();
    let whole = |label: String| Exception {
        step: StepLabel(label),
        lines: Vec::new(),
    };
    while let Some((is_range, token)) = cursor.attempt(|cursor| {
        let is_range = cursor.eat("t/m");
        cursor.eat(",|en");
        Some((is_range, cursor.eat_if(TextToken::has_digit)?))
    }) {
        let from = found.last().and_then(|last| last.step.0.parse::<u8>().ok());
        if let (true, Some(from), Ok(to)) = (is_range, from, token.word.parse::<u8>()) {
            found.extend((from..to).skip(1).map(|number| whole(number.to_string())));
        }
        found.push(Exception {
            lines: cursor.attempt(lines).unwrap_or_default(),
            ..whole(token.word.clone())
        });
    }
    found
}

/// "(2e en 3e regel)".
fn lines(cursor: &mut Cursor) -> Option<Vec<u16>> {
    cursor.eat_class(Class::Open)?;
    let mut lines = Vec::new();
    while !cursor.eat("regel|regels") {
        cursor.eat(",|en");
        lines.push(cursor.advance()?.word.strip_suffix('e')?.parse().ok()?);
    }
    cursor.eat_class(Class::Close);
    Some(lines)
}
