//! Who and where: parties, posts, locks and spots on the line.

use super::cursor::{Cursor, spelled};
use super::lexicon::{
    self, ADJECTIVES, DETERMINERS, LOCKS, MOUNTINGS, PEOPLE, POSTS, PREPOSITIONS, SPOTS,
};
use super::lists::list;
use super::names;
use super::token::{CellRole, Class, TextToken};
use super::tracks::track_list;
use super::vocabulary::{Vocabulary, tokens};
use crate::domain::regulation::{Kind, Party, Place, PlaceKind};

const CROSSING_POST: &str = "overwegpost";

/// The party that a cell names, if it names nothing else.
pub fn party_of(text: &str) -> Option<Party> {
    let tokens = tokens(text, CellRole::Text);
    let mut cursor = Cursor::new(&tokens);
    let found = match cursor.eat("trein") {
        true => Party::train(),
        false => party(&mut cursor)?,
    };
    cursor.at_end().then_some(found)
}

pub fn party(cursor: &mut Cursor) -> Option<Party> {
    cursor.attempt(|cursor| {
        let keeper = cursor.eat("de wachter");
        if cursor.eat(if keeper {
            "in|van de overwegpost"
        } else {
            "de? overwegpost"
        }) {
            cursor.attempt(|cursor| cursor.expect("bij km").and(cursor.eat_name()));
            return Some(Party::new(CROSSING_POST));
        }
        if let Some(post) = cursor.attempt(|cursor| {
            (keeper || cursor.eat("de? @person")).then_some(())?;
            cursor.eat("in|van|op");
            cursor.sees("de|het? @post").then(|| party(cursor))?
        }) {
            return Some(post);
        }
        if keeper {
            return Some(Party::new("wachter"));
        }
        cursor.attempt(|cursor| {
            cursor.expect("de|het")?;
            let is_code = |name: &TextToken| {
                name.text.starts_with(char::is_uppercase)
                    && name.text.len() > 1
                    && names::party(&name.text).is_some()
            };
            (cursor.sees(POSTS) || cursor.sees(PEOPLE) || cursor.peek().is_some_and(is_code))
                .then_some(())
        });
        let is_post = !cursor.sees("wachtpost") && cursor.eat(POSTS);
        if is_post {
            cursor.eat("@number");
        }
        if let Some(named) = cursor.eat_class(Class::Post) {
            return Some(Party::new(&named.text));
        }
        let is_numbered = |token: &TextToken| is_post && token.has_digit() && token.text.len() <= 3;
        if let Some(number) = cursor.eat_if(is_numbered) {
            return Some(Party::new(number.text.to_uppercase()));
        }
        let is_person =
            |token: &TextToken| token.head_at > 0 && lexicon::is_one_of(token.head(), PEOPLE);
        if let Some(person) = cursor.eat_if(is_person) {
            return Some(Party(names::capitalised(&person.word)));
        }
        // "De wisselpost" needs no name where a station has one.
        let noun = cursor
            .previous()
            .filter(|noun| is_post && noun.word != "post");
        if let Some(noun) = noun.filter(|_| {
            cursor
                .peek()
                .is_none_or(|next| next.is_known || next.class != Class::Word)
        }) {
            return Some(Party(names::capitalised(&noun.word)));
        }
        let token = cursor.eat_name()?;
        let number = lexicon::is_one_of(&token.word, PEOPLE)
            .then(|| cursor.eat_if(|next| next.text.len() == 1 && next.has_digit()))
            .flatten();
        let party = names::party(&[token.text.as_str(), number.map_or("", |n| &n.text)].concat())?;
        // On a scan, only its height tells a capital S from a small one.
        let is_acronym = token.text == token.text.to_ascii_uppercase()
            && !lexicon::is_one_of(&token.word, PEOPLE)
            && !token.has_digit()
            && !Vocabulary::in_force().is_one_case()
            && Vocabulary::in_force().is_transcribed();
        Some(if is_acronym {
            Party::new(&token.text)
        } else {
            party
        })
    })
}

/// "I en IV", "III, I".
pub fn parties(cursor: &mut Cursor) -> Option<Vec<Party>> {
    let mut found = vec![party(cursor)?];
    while let Some(next) = cursor.attempt(|cursor| cursor.expect(",|en").and(party(cursor))) {
        found.push(next);
    }
    Some(found)
}

/// "bij A en T", "te Oosterzand", "in post T": whose apparatus follows.
pub fn at_posts(cursor: &mut Cursor) -> Option<Vec<Party>> {
    cursor.attempt(|cursor| {
        let is_town = cursor.sees("te");
        let is_on = cursor.sees("op de|het? @post");
        (cursor.eat("bij|in|te") || (is_on && cursor.eat("op"))).then_some(())?;
        if let Some(found) = parties(cursor) {
            return Some(found);
        }
        let is_post = cursor.eat("de? post");
        let name = proper_name(cursor).filter(|_| is_town || is_post)?;
        Some(vec![Party(name)])
    })
}

/// One word, or an abbreviation and the word after it.
pub fn proper_name(cursor: &mut Cursor) -> Option<String> {
    let start = cursor.position;
    let first = cursor.eat_name().filter(|token| !token.has_digit())?;
    if first.stop || first.word == "'t" {
        cursor.eat_if(|next| {
            !next.starts_line && next.class == Class::Word && !lexicon::knows(&next.word)
        });
    }
    Some(names::capitalised(&spelled(cursor.since(start))))
}

/// "uit het slot aan het bedieningstoestel". A lock is named after its first mounting and,
/// after a comma, the place that tells it from its like.
pub fn lock(cursor: &mut Cursor) -> Option<Place> {
    cursor.attempt(|cursor| {
        cursor.expect("in|uit|met")?;
        cursor.eat(DETERMINERS);
        cursor.eat(ADJECTIVES);
        let is_plain = cursor.sees("slot");
        (cursor.eat(LOCKS) || cursor.eat(MOUNTINGS)).then_some(())?;
        let mut name = (!is_plain).then(|| cursor.previous()).flatten();
        cursor.eat("hieraan|daaraan");
        let mut place = String::new();
        while let Some(mounting) = cursor.attempt(|cursor| {
            cursor.expect("aan|van|in|op")?;
            cursor.eat(DETERMINERS);
            let side = cursor.peek().filter(|_| cursor.sees("@side"));
            cursor.eat(ADJECTIVES);
            let mounted = cursor.eat(MOUNTINGS) || cursor.eat("seinschieter|brugslot");
            let mounting = cursor.previous().filter(|_| mounted)?;
            if let Some(side) = side {
                place = format!(", {} {}", side.word.trim_end_matches('e'), mounting.word);
            }
            Some(mounting)
        }) {
            name.get_or_insert(mounting);
        }
        let start = cursor.position;
        let near = cursor.attempt(|cursor| {
            cursor
                .expect("nabij|bij wissel|sein|km")
                .and(cursor.eat_name())
        });
        if near.is_some() {
            place = format!(", {}", spelled(cursor.since(start + 1)));
        }
        Some(Place {
            kind: PlaceKind::Lock,
            name: name
                .map(|token| token.word.clone() + &place)
                .unwrap_or_default(),
        })
    })
}

/// "volgens het BBB".
pub fn other_regulation(cursor: &mut Cursor) -> Option<Place> {
    cursor.attempt(|cursor| {
        (cursor.eat("volgens") || cursor.eat("als|zoals is? omschreven? in")).then_some(())?;
        cursor.expect("het")?;
        cursor.eat(ADJECTIVES);
        let name = cursor.eat_name()?.text.to_uppercase();
        cursor.eat("is omschreven");
        Some(Place {
            kind: PlaceKind::Document,
            name,
        })
    })
}

/// A spot on the line.
#[derive(Clone, Debug)]
pub struct Landmark {
    pub place: Place,
    /// The token before which the number of its signal or points is missing.
    pub gap: Option<usize>,
    /// A move goes up to it.
    pub is_goal: bool,
}

/// A chain such as "over isolerende las voorbij sein 41". Its most exact link names it.
pub fn landmark(cursor: &mut Cursor) -> Option<Landmark> {
    let start = cursor.position;
    let mut best: Option<Landmark> = None;
    let mut in_range = false;
    while let Some(found) = cursor.attempt(|cursor| {
        let first = cursor.position == start;
        link(cursor, first, &mut in_range)
    }) {
        let exactness = |landmark: &Landmark| match landmark.place.kind {
            PlaceKind::Signal | PlaceKind::Points => 2,
            PlaceKind::Other => 0,
            _ => 1,
        };
        if best
            .as_ref()
            .is_none_or(|best| exactness(&found) > exactness(best))
        {
            best = Some(found);
        }
    }
    let mut best = best?;
    // "Het spoor naar Oosterzand" only says which track.
    let words = cursor.since(start);
    best.is_goal = words.iter().enumerate().any(|(at, token)| {
        lexicon::is_one_of(&token.word, "tot|naar") && (at == 0 || words[at - 1].word != "spoor")
    });
    if best.place.kind == PlaceKind::Other && cursor.at_end() {
        best.gap = Some(cursor.position);
    }
    Some(best)
}

fn link(cursor: &mut Cursor, first: bool, in_range: &mut bool) -> Option<Landmark> {
    let bracketed = !first && cursor.eat_class(Class::Open).is_some();
    let _ = !first && cursor.eat(",");
    cursor.eat("geheel");
    let start = cursor.position;
    let ends_range = *in_range && cursor.eat("en");
    let _ = !first && cursor.sees("in het spoor naar|van") && cursor.eat("in");
    while cursor.eat("ter hoogte van") || cursor.eat(PREPOSITIONS) {}
    let led_by = |words: &str| {
        cursor
            .since(start)
            .iter()
            .any(|t| lexicon::is_one_of(&t.word, words))
    };
    let (led, names_town) = (
        cursor.position > start,
        led_by("naar|te") || (!first && led_by("van|op|over")),
    );
    let (names_post, starts_range) = (led_by("naar|ter"), led_by("tussen"));
    *in_range = starts_range || (*in_range && !ends_range);
    if first && led_by("te") {
        return None;
    }
    cursor.eat(DETERMINERS);
    while cursor.eat(ADJECTIVES) {}
    let noun = cursor.peek()?;
    let found = |kind, name: &str| Landmark {
        place: Place {
            kind,
            name: name.to_owned(),
        },
        gap: None,
        is_goal: false,
    };
    let is_signal =
        cursor.sees("lichtsein|lichtseinen|bordessein") || (led && cursor.sees("sein|seinen"));
    let landmark = if is_signal || (led && cursor.sees("wissel|wissels")) {
        cursor.advance();
        let (kind, place) = match is_signal {
            true => (Kind::Signal, PlaceKind::Signal),
            false => (Kind::Points, PlaceKind::Points),
        };
        numbered_spot(cursor, noun, kind, place, ends_range || *in_range)
    } else if cursor.eat("km") || noun.word.starts_with("km.") {
        let number = cursor.advance()?.word.trim_start_matches("km.").to_owned();
        cursor.attempt(|cursor| cursor.expect(",").and(cursor.eat_if(TextToken::has_digit)));
        found(PlaceKind::Kilometre, &number)
    } else if cursor.eat(SPOTS) || (led && !first && cursor.eat("brug")) {
        if noun.word == "spoor" {
            track_list(cursor);
        }
        cursor.eat_class(Class::Inscription);
        cursor.attempt(|cursor| {
            cursor
                .expect("resp")
                .and(cursor.eat_class(Class::Inscription))
        });
        found(PlaceKind::Other, &noun.word)
    } else if names_post && cursor.sees("post") {
        found(PlaceKind::Post, party(cursor)?.as_str())
    } else if (cursor.sees("post") && party(&mut { *cursor }).is_none())
        || (!first && led && noun.has_digit())
    {
        found(PlaceKind::Other, &cursor.advance()?.word)
    } else if names_town {
        let town = proper_name(cursor)?;
        cursor.attempt(|cursor| cursor.expect("resp").and_then(|_| proper_name(cursor)));
        found(PlaceKind::Other, &town)
    } else {
        return None;
    };
    if bracketed || !first {
        cursor.eat_class(Class::Close);
    }
    Some(landmark)
}

fn numbered_spot(
    cursor: &mut Cursor,
    noun: &TextToken,
    kind: Kind,
    place: PlaceKind,
    in_range: bool,
) -> Landmark {
    let gap = cursor.position;
    let names: Vec<String> = match in_range {
        true => Vec::from_iter(cursor.eat_name().map(|token| token.text.clone())),
        false => (list(cursor, kind, false).names.into_iter())
            .filter_map(|name| Some(name.name?.0))
            .collect(),
    };
    // Of several, the text does not say which one this route passes.
    let mut name = (!names.is_empty()).then(|| names.join(" "));
    if name.is_none() {
        name = cursor
            .eat_if(|token| token.at.cell == CellRole::Value)
            .map(|t| t.text.clone());
    }
    // The raised v of a distant signal, read apart from its number.
    cursor.eat("v");
    let is_open = name.is_none() && lexicon::is_one_of(&noun.word, "sein|wissel");
    Landmark {
        place: Place {
            kind: if name.is_some() || is_open {
                place
            } else {
                PlaceKind::Other
            },
            name: name.unwrap_or_else(|| noun.word.clone()),
        },
        gap: is_open.then_some(gap),
        is_goal: false,
    }
}
