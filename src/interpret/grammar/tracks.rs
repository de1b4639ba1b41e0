//! Lists of tracks, and footnotes that limit a value to some of them.

use super::cursor::Cursor;
use super::names;
use super::token::{CellRole, Class};
use super::vocabulary::tokens;
use crate::domain::regulation::{ROMAN_NUMERALS, Track};

/// No station has a longer run of tracks.
const LONGEST_RUN: u32 = 40;

/// The tracks for which something holds.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Limit {
    Only(Vec<Track>),
    Except(Vec<Track>),
}

/// The tracks of a cell that holds nothing else.
pub fn tracks(text: &str) -> Option<Vec<Track>> {
    let tokens = tokens(text, CellRole::Value);
    let mut cursor = Cursor::new(&tokens);
    let list = track_list(&mut cursor);
    cursor.eat_class(Class::Mark);
    (cursor.at_end() && !list.is_empty()).then_some(list)
}

/// `4, 5a en 7-9`.
pub fn track_list(cursor: &mut Cursor) -> Vec<Track> {
    let mut list = Vec::new();
    while let Some(more) = cursor.attempt(|cursor| {
        let on_new_line = cursor.peek().is_some_and(|token| token.starts_line);
        let parted = on_new_line | cursor.eat(",") | cursor.eat("en|of");
        (parted || list.is_empty()).then_some(())?;
        let first = cursor.eat_name()?;
        match cursor.attempt(|cursor| cursor.expect("t/m|-").and(cursor.eat_name())) {
            Some(last) => run(&first.text, &last.text),
            None => match first.text.split_once('-') {
                Some((first, last)) => run(first, last),
                None => Some(vec![names::track(&first.text)?]),
            },
        }
    }) {
        list.extend(more);
    }
    list
}

fn run(first: &str, last: &str) -> Option<Vec<Track>> {
    let (first, last) = (names::track(first)?, names::track(last)?);
    let numeral = |track: &Track| {
        ROMAN_NUMERALS
            .iter()
            .position(|numeral| *numeral == track.0)
    };
    if let (Some(from), Some(to)) = (numeral(&first), numeral(&last)) {
        return Some(
            ROMAN_NUMERALS
                .get(from..=to)?
                .iter()
                .map(|n| Track::new(*n))
                .collect(),
        );
    }
    let prefix = first.0.trim_end_matches(|c: char| c.is_ascii_digit());
    let number = |track: &Track| track.0.trim_start_matches(prefix).parse::<u32>().ok();
    let (from, to) = (number(&first)?, number(&last)?);
    let all = (from..=to).map(|number| Track(format!("{prefix}{number}")));
    (from < to && to - from <= LONGEST_RUN).then(|| all.collect())
}

/// `van spoor 4`, `uitgezonderd bij vertrek van spoor 4`.
pub fn limit(cursor: &mut Cursor) -> Option<Limit> {
    cursor.attempt(|cursor| {
        let except = cursor.eat("uitgezonderd|behalve|niet");
        cursor.eat("alleen");
        let _ = cursor.eat("bij aankomst|vertrek") || cursor.eat("voor de|een? trein|treinen");
        cursor.expect("van|op|voor|naar|over? de? spoor|sporen|sp")?;
        let mut list = track_list(cursor);
        if let (true, [track]) = (cursor.eat("over spoor|sp?"), &mut list[..]) {
            let next = track_list(cursor).into_iter().next()?;
            track.0 = format!("{track}/{next}");
        }
        (!list.is_empty()).then_some(if except {
            Limit::Except(list)
        } else {
            Limit::Only(list)
        })
    })
}

/// `(sp 4)`.
pub fn bracketed_limit(cursor: &mut Cursor) -> Option<Limit> {
    cursor.eat_class(Class::Open)?;
    limit(cursor).filter(|_| cursor.eat_class(Class::Close).is_some())
}

/// The footnote marks that a cell bears, and those that it explains itself.
pub fn marks(text: &str) -> (Vec<String>, Vec<String>) {
    let (mut borne, mut explained) = (Vec::new(), Vec::new());
    let tokens = if text.contains('*') {
        tokens(text, CellRole::Text)
    } else {
        Vec::new()
    };
    let mut cursor = Cursor::new(&tokens);
    while let Some(token) = cursor.advance() {
        match token.class {
            Class::Mark if limit(&mut cursor).is_some() => explained.push(token.text.clone()),
            Class::Mark => borne.push(token.text.clone()),
            _ => {}
        }
    }
    (borne, explained)
}

/// The limit that a footnote sets, if that is all it says.
pub fn footnote_limit(text: &str) -> Option<Limit> {
    let tokens = tokens(text, CellRole::Text);
    let mut cursor = Cursor::new(&tokens);
    cursor.eat_class(Class::Mark);
    limit(&mut cursor).filter(|_| cursor.at_end())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[track_caller]
    fn check(text: &str, expected: &str) {
        let found: Vec<_> = tracks(text)
            .unwrap_or_default()
            .into_iter()
            .map(|t| t.0)
            .collect();
        assert_eq!(found.join(" "), expected);
    }

    #[test]
    fn runs_are_expanded() {
        check("H1-H3 en 9 ^a /9 ^b", "H1 H2 H3 9a/9b");
        check("VI t/m VIII", "VI VII VIII");
        check("9a 9b", "");
    }

    #[test]
    fn a_footnote_limits_or_excepts() {
        let nine = vec![Track::new("9b")];
        assert_eq!(
            footnote_limit("*) alleen van spoor 9^b"),
            Some(Limit::Only(nine.clone()))
        );
        assert_eq!(
            footnote_limit("*) Uitgezonderd op spoor 9b"),
            Some(Limit::Except(nine))
        );
        assert_eq!(footnote_limit("*) van spoor 9b moet T wachten"), None);
    }
}
