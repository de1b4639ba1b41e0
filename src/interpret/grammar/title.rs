//! Titles, the captions of track headers, and the headings of branches.

use std::sync::LazyLock;

use regex::Regex;

use super::cursor::Cursor;
use super::lexicon::{self, is_one_of};
use super::plain::plain;
use super::spelling::distance;
use super::token::{CellRole, TextToken, bare_tokens};
use super::tracks::track_list;
use super::vocabulary::tokens;
use crate::domain::regulation::{Movement, MovementKind, Track};

/// How worn a caption may be.
const CAPTION_WEAR: f64 = 0.2;

/// The letters in a station's telegraphic code.
const LONGEST_CODE: usize = 4;

pub fn pattern(source: &str) -> Regex {
    Regex::new(source).expect("patterns are constants, and tested")
}

static SIDING: LazyLock<Regex> = LazyLock::new(|| {
    pattern(
        r"(?i)^(?:van en naar|naar en van|bediening van) (?:de |het )?(?:(?:spoor)?aansluiting|raccordement)\s*(.*)$",
    )
});
static BRIDGE: LazyLock<Regex> = LazyLock::new(|| {
    pattern(r"(?i)^(?:\S{1,2} )?(?:openen en sluiten|openen|sluiten) van de \w*brug\s*(.*)$")
});
static MOVEMENT: LazyLock<Regex> = LazyLock::new(|| {
    pattern(
        r"(?i)^(?:treinen )?(van|naar) (.+?)(?:,? ?((?:op|van|over) (?:de sporen|spoor|sp)\b.*)|,.*)?$",
    )
});
static NUMBERING: LazyLock<Regex> = LazyLock::new(|| pattern(r"^(?:[A-Z]|[IVX]+|§ ?\d+)[.)] +"));
static TRACKS: LazyLock<Regex> =
    LazyLock::new(|| pattern(r"(?i)^(?:op|van|over) (?:de sporen|spoor|sp)\b"));

/// The movement that a title names.
pub fn movement(title: &str) -> Option<Movement> {
    let title = plain(title);
    let title = title.trim_end_matches('.');
    let short = shortened(title);
    let mut movement = Movement {
        kind: MovementKind::Siding,
        place: String::new(),
        via: Vec::new(),
        tracks: Vec::new(),
    };
    let place = if let Some(found) = SIDING.captures(title) {
        found.get(1)
    } else if let Some(found) = BRIDGE.captures(title) {
        movement.kind = MovementKind::Bridge;
        found.get(1)
    } else {
        let found = MOVEMENT
            .captures(short.as_deref().unwrap_or(title))
            .filter(|_| !continues_title(title))?;
        movement.kind = match found[1].eq_ignore_ascii_case("van") {
            true => MovementKind::Arrival,
            false => MovementKind::Departure,
        };
        (movement.via, movement.tracks) = ways(found.get(3).map_or("", |rest| rest.as_str()));
        found.get(2)
    };
    movement.place = place?.as_str().replace('"', "");
    Some(movement)
}

/// "Aankomst van een trein uit de richting Oosterzand" as "van Oosterzand".
fn shortened(title: &str) -> Option<String> {
    let title = NUMBERING.replace(title, "");
    let tokens = bare_tokens(&title);
    let is_order = |token: &TextToken| {
        lexicon::verb(&token.word).is_some() && !is_one_of(&token.word, "@title")
    };
    let mut cursor = Cursor::new(&tokens);
    let mut tracks = String::new();
    let mut is_departure = false;
    while !tokens.iter().any(is_order) {
        let start = cursor.position;
        if cursor.eat("van|op|naar de? spoor|sporen|sp") && !track_list(&mut cursor).is_empty() {
            tracks = cursor.location_since(start)?.span.of(&title)?.to_owned();
            continue;
        }
        cursor.position = start;
        let mut ahead = cursor;
        // "v. Oz" is how a lamp is inscribed, but a title has the whole name.
        let is_spelled = tokens
            .get(start + 1)
            .is_some_and(|name| name.text.len() > LONGEST_CODE);
        let is_from = ahead.eat("van|uit|vanuit|vanaf") || (is_spelled && ahead.eat("v"));
        let is_led = is_from
            | (ahead.eat(if is_spelled { "naar|n" } else { "naar" })
                || (ahead.sees("in de? richting") && ahead.eat("in")));
        let names_side = ahead.eat("de? richting|zijde|kant van?");
        let is_place = |place: &&TextToken| {
            place
                .text
                .starts_with(|c: char| c.is_uppercase() || c == '\'')
                && (!place.is_known || place.text.contains(char::is_lowercase))
        };
        let place = ahead.peek().filter(is_place);
        if let Some(place) = place.filter(|_| is_led || names_side) {
            let is_arrival = is_from || !(is_led || is_departure);
            let rest = title.get(place.at.span.start..)?;
            let whole = format!(
                "{} {rest} {tracks}",
                if is_arrival { "van" } else { "naar" }
            );
            return Some(
                whole
                    .trim_end()
                    .replace(" naar spoor", " op spoor")
                    .replace(" naar de sporen", " op de sporen"),
            );
        }
        is_departure |= cursor.sees("vertrek|vertrekken|vertrekkende|uitrijden|afzenden|uitloop");
        (cursor.eat("@title") || cursor.eat(",|:|-")).then_some(())?;
    }
    None
}

/// "van de sporen 1 en 2 over spoor K": a further line of a title.
pub fn continues_title(text: &str) -> bool {
    TRACKS.is_match(&plain(text))
}

fn ways(text: &str) -> (Vec<Track>, Vec<Track>) {
    let tokens = tokens(text, CellRole::Text);
    let mut cursor = Cursor::new(&tokens);
    let (mut via, mut tracks) = (Vec::new(), Vec::new());
    while !cursor.at_end() {
        let list = if cursor.eat("over de? spoor|sporen|sp") {
            // Lines have letters, so here an l is no figure one.
            via.extend(cursor.expect("l").map(|()| Track::new("L")));
            &mut via
        } else if cursor.eat("op|van de? spoor|sporen|sp") {
            &mut tracks
        } else {
            cursor.advance();
            continue;
        };
        for track in track_list(&mut cursor) {
            if !list.contains(&track) {
                list.push(track);
            }
        }
    }
    (via, tracks)
}

/// What a tier of the track header lists.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Caption {
    Tracks(MovementKind),
    Via,
}

const CAPTIONS: [(&str, Caption); 12] = [
    (
        "bij aankomst op spoor",
        Caption::Tracks(MovementKind::Arrival),
    ),
    (
        "bij vertrek van spoor",
        Caption::Tracks(MovementKind::Departure),
    ),
    ("aankomst op spoor", Caption::Tracks(MovementKind::Arrival)),
    (
        "vertrek van spoor",
        Caption::Tracks(MovementKind::Departure),
    ),
    ("over spoor", Caption::Via),
    ("over sp", Caption::Via),
    ("op spoor", Caption::Tracks(MovementKind::Arrival)),
    ("op sp", Caption::Tracks(MovementKind::Arrival)),
    ("van spoor", Caption::Tracks(MovementKind::Departure)),
    ("van sp", Caption::Tracks(MovementKind::Departure)),
    ("v sp", Caption::Tracks(MovementKind::Departure)),
    ("naar sp", Caption::Tracks(MovementKind::Arrival)),
];

fn nearest_caption(text: &str, among: &[(&str, Caption)]) -> Option<Caption> {
    let text = plain(text).replace('.', "");
    let among = among
        .iter()
        .filter(|(words, _)| words.len().abs_diff(text.len()) <= words.len() / 4);
    let measured = among.map(|&(words, caption)| (distance(&text, words), caption));
    let (wear, caption) = measured.min_by(|a, b| a.0.total_cmp(&b.0))?;
    (wear <= CAPTION_WEAR).then_some(caption)
}

/// The caption that a cell consists of.
pub fn caption(text: &str) -> Option<Caption> {
    nearest_caption(text, &CAPTIONS)
}

/// Where a caption starts that is glued to the end of a step's text, or to another caption.
pub fn glued_caption(text: &str) -> Option<usize> {
    let starts = text
        .match_indices(char::is_whitespace)
        .map(|(at, space)| at + space.len());
    let mut tails = starts.rev().take(4).collect::<Vec<_>>().into_iter().rev();
    tails.find(|&at| match caption(&text[..at]) {
        Some(_) => caption(&text[at..]).is_some(),
        None => {
            nearest_caption(&text[at..], &CAPTIONS[..2]).is_some()
                && !text[at..].starts_with(['a', 'v', 'A', 'V'])
        }
    })
}

/// What the heading of a branch says.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BranchHeading {
    /// "Indien de trein moet worden opgesloten".
    Condition,
    /// "Bij vertrek van de aansluiting": what comes after the branch before it.
    Sequel,
}

pub fn branch_heading(text: &str) -> Option<BranchHeading> {
    let tokens = tokens(text, CellRole::Text);
    let cursor = Cursor::new(&tokens);
    if cursor.sees("bij vertrek|terugkeer van|uit de") || cursor.sees("na het? opsluiten") {
        return Some(BranchHeading::Sequel);
    }
    let has_main_clause = tokens.iter().any(|token| token.word == ",");
    (cursor.sees("indien|als|wanneer|moet") && !has_main_clause).then_some(BranchHeading::Condition)
}

/// Whether the second title names what undoes the first.
pub fn undoes(first: &str, second: &str) -> bool {
    const PAIRS: [(&str, &str); 3] = [
        ("openen", "sluiten"),
        ("uitschakelen", "inschakelen"),
        ("afsluiten", "openstellen"),
    ];
    let says = |title: &str, word: &str| {
        tokens(title, CellRole::Text)
            .iter()
            .any(|token| token.word == word)
    };
    let only = |title, word, other| says(title, word) && !says(title, other);
    PAIRS
        .iter()
        .any(|&(there, back)| only(first, there, back) && only(second, back, there))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[track_caller]
    fn check(title: &str, expected: &str) {
        let names = |tracks: &[Track]| {
            tracks
                .iter()
                .map(Track::as_str)
                .collect::<Vec<_>>()
                .join(" ")
        };
        let found = movement(title).map(|m| {
            format!(
                "{} {} [{}] [{}]",
                m.kind,
                m.place,
                names(&m.via),
                names(&m.tracks)
            )
        });
        assert_eq!(found.unwrap_or_default(), expected);
    }

    #[test]
    fn a_title_names_a_movement() {
        check(
            "Van Zand op Zee op de sporen 8, 9^a en H1-H2",
            "arrival Zand op Zee [] [8 9a H1 H2]",
        );
        check(
            "naar Oosterzand over spoor z van spoor 9\nvan spoor 8 over sp Y",
            "departure Oosterzand [Z Y] [9 8]",
        );
        check(
            "Van en naar de aansluiting „Gasfabriek”",
            "siding Gasfabriek [] []",
        );
        check("van de sporen 8 en 9", "");
        check(
            "B. Aankomst van een trein uit de richting Oosterzand naar spoor 8",
            "arrival Oosterzand [] [8]",
        );
        check(
            "Vertrek van spoor 8 en 9 richting Oosterzand",
            "departure Oosterzand [] [8 9]",
        );
        check("Voor treinen naar Oosterzand moet K wachten", "");
        check("Bij vertrek van de aansluiting", "");
        check("In verband met", "");
    }

    #[test]
    fn a_caption_may_be_worn_or_glued() {
        assert_eq!(
            caption("bij aankonst op spoor"),
            Some(Caption::Tracks(MovementKind::Arrival))
        );
        assert_eq!(glued_caption("K wekt T bij vertrek van spoor"), Some(9));
        assert_eq!(glued_caption("over sp op sp"), Some(8));
        assert_eq!(glued_caption("T wekt K voor een trein op spoor"), None);
    }
}
