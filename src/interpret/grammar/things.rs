//! Noun phrases for apparatus.

use super::cursor::Cursor;
use super::lexicon::{self, ADJECTIVES, COLOUR_ADJECTIVES, DETERMINERS, MOUNTINGS};
use super::lists::{List, becomes, list};
use super::morphology::is_compound;
use super::token::{CellRole, Class, Location, TextToken};
use crate::domain::regulation::{Kind, State};

/// One or more devices of one kind.
#[derive(Clone, Debug)]
pub struct Thing {
    pub kind: Kind,
    pub noun: String,
    /// The noun has a first part, as "seinkrukje" has.
    pub is_compound: bool,
    pub list: List,
    /// Its colour and its noun.
    pub description: String,
    /// What it is mounted on, where the text says so.
    pub mounting: Option<String>,
    /// "(wordt wit)", for names that have no colour of their own.
    pub state: Option<State>,
    /// "De daaraan bevestigde sleutel": it hangs on the key that was named before.
    pub fastened: bool,
    /// "De betreffende …": whichever are concerned.
    pub concerned: bool,
    pub at: Location,
}

/// `operated` says that the verb is "bedient", so that "wordt wit" needs no brackets.
pub fn thing(cursor: &mut Cursor, operated: bool) -> Option<Thing> {
    cursor.attempt(|cursor| {
        let start = cursor.position;
        let pointed_at = cursor.sees("deze");
        cursor.eat(DETERMINERS);
        let fastened = cursor.eat("daaraan|hieraan bevestigde")
            || cursor.eat("aan de|deze|die sleutel bevestigde");
        let concerned = cursor.sees("betreffende|desbetreffende");
        cursor.eat(ADJECTIVES);
        let adjective = cursor.expect(COLOUR_ADJECTIVES).and(cursor.previous());
        let compound = |cursor: &mut Cursor| lexicon::noun(cursor.advance()?.head());
        let (kind, noun) = match cursor.attempt(compound) {
            Some(kind) => (kind, cursor.previous()?.word.clone()),
            None if adjective.is_some() => (Kind::Lamp, "lampje".to_owned()),
            None if pointed_at && cursor.sees("aan") => (Kind::Key, "sleutel".to_owned()),
            None => return None,
        };
        let at = cursor.location_since(start)?;
        // A value repeats the noun: "komt sein | sein K3".
        cursor.eat_if(|token| token.at.cell == CellRole::Value && token.word == noun);
        let state_first = becomes(cursor, kind, operated);
        // "Handel(s)".
        cursor.eat("( s|en|pen )");
        let mut list = list(cursor, kind, operated);
        // With a number it stands in the post's own block instrument.
        let kind = match kind {
            Kind::BlockVenster if list.names.iter().any(|name| name.name.is_some()) => {
                Kind::Venster
            }
            Kind::Venster
                if list.names.is_empty() && is_compound(&noun) && !cursor.sees("in veld") =>
            {
                Kind::BlockVenster
            }
            kind => kind,
        };
        let mounting = mounting(cursor, kind);
        // After its mounting a knop may have the angle that it is turned by, and a lamp the
        // name of the box.
        let is_extra = |token: &TextToken| {
            mounting.is_some() && (token.class == Class::Inscription || token.has_digit())
        };
        let is_turned = cursor.eat_if(is_extra).is_some() && kind == Kind::Knop;
        let words = [adjective.map(|token| token.word.as_str()), Some(&noun)];
        let description = words.into_iter().flatten().collect::<Vec<_>>().join(" ");
        let partly = is_turned.then_some(State::Partly);
        let state = state_first
            .or_else(|| becomes(cursor, kind, operated))
            .or(partly);
        if mounting.is_some() || concerned || pointed_at {
            list.gap = None;
        }
        Some(Thing {
            kind,
            is_compound: is_compound(&noun),
            noun,
            list,
            description,
            mounting,
            state,
            fastened,
            concerned,
            at,
        })
    })
}

/// "Blokt veld 41": a field of the block instrument is its window.
pub fn field_as_window(cursor: &mut Cursor, operated: bool) -> Option<Thing> {
    let start = cursor.position;
    cursor.expect("de|het? veld|velden")?;
    let (noun, at) = (
        cursor.previous()?.word.clone(),
        cursor.location_since(start)?,
    );
    let list = list(cursor, Kind::Venster, operated);
    Some(Thing {
        kind: Kind::Venster,
        description: noun.clone(),
        noun,
        is_compound: false,
        list,
        mounting: None,
        state: becomes(cursor, Kind::Venster, operated),
        fastened: false,
        concerned: false,
        at,
    })
}

/// "op het blokkastje", "van de overweg bij km 12.345".
pub fn mounting(cursor: &mut Cursor, kind: Kind) -> Option<String> {
    cursor.attempt(|cursor| {
        cursor.expect("op|aan|in|van")?;
        cursor.eat(DETERMINERS);
        cursor.eat(ADJECTIVES);
        match kind {
            Kind::Barrier => {
                cursor.expect("overweg bij|in km")?;
                Some(format!("km {}", cursor.eat_name()?.text))
            }
            Kind::Lamp | Kind::Button | Kind::Knop => {
                cursor.expect(MOUNTINGS)?;
                Some(cursor.previous()?.word.clone())
            }
            _ => None,
        }
    })
}
