//! Which sheets and columns of the other posts belong to the same movement.

use std::collections::BTreeSet;

use crate::domain::regulation::{MovementKind, Procedure, Style, Track};
use crate::model::op::{SheetNo, TrackColumn, own_post};
use crate::model::path;
use crate::model::station::Station;

/// Two spellings that are this alike name one neighbouring station.
const SAME_PLACE: f64 = 0.75;
/// Without a title to go by, this many steps of two sheets must point at each other.
const MIN_MUTUAL: usize = 2;

/// The posts that a sheet names in "Medewerking met".
pub fn posts_named(procedure: &Procedure) -> BTreeSet<&str> {
    let references = procedure.steps.iter().flat_map(|step| &step.references);
    let posts = references
        .filter(|r| r.step.is_some())
        .map(|r| r.post.as_str());
    posts
        .filter(|&post| Some(post) != own_post(procedure))
        .collect()
}

/// The steps of `from`, each with the step of `to` that it points at.
fn entries<'a>(from: &'a Procedure, to: &Procedure) -> Vec<(&'a str, &'a str)> {
    let all = from
        .steps
        .iter()
        .flat_map(|s| s.references.iter().map(move |r| (s, r)));
    all.filter(|(_, reference)| Some(reference.post.as_str()) == own_post(to))
        .filter_map(|(step, r)| Some((step.id.as_str(), r.step.as_ref()?.as_str())))
        .collect()
}

/// How surely two sheets are for one movement: the higher, the surer.
fn kinship(one: &Procedure, other: &Procedure) -> Option<(u8, usize)> {
    let (Some(a), Some(b)) = (&one.movement, &other.movement) else {
        let (forth, back) = (entries(one, other), entries(other, one));
        let mutual = forth.iter().filter(|(a, b)| back.contains(&(b, a))).count();
        return (mutual >= MIN_MUTUAL).then_some((0, mutual));
    };
    let same_way = a.via.is_empty() || b.via.is_empty() || a.via.iter().any(|v| b.via.contains(v));
    if a.kind != b.kind || !same_way {
        return None;
    }
    let places = [&a.place, &b.place].map(|place| place.to_lowercase());
    if places[0] == places[1] {
        return Some((2, 0));
    }
    let is_alike = places.iter().any(String::is_empty)
        || strsim::normalized_levenshtein(&places[0], &places[1]) >= SAME_PLACE;
    is_alike.then_some((1, 0))
}

/// The sheets of `post` for the movement of `sheet`.
pub fn sheets(station: &Station, sheet: SheetNo, post: &str) -> Vec<SheetNo> {
    let candidates = (station.sheets())
        .filter(|(_, other)| other.style == Style::PerPost && own_post(other) == Some(post));
    let own = station.sheet(sheet);
    let mut ranked: Vec<_> = candidates
        .filter_map(|(number, other)| Some((kinship(own, other)?, number)))
        .collect();
    let best = ranked.iter().map(|(kinship, _)| *kinship).max();
    ranked.retain(|(kinship, _)| Some(*kinship) == best);
    // A document may hold a sheet in several editions. Each goes with the partner's of its turn.
    let edition = editions(station, sheet)
        .take_while(|&other| other != sheet)
        .count();
    let is_its_turn =
        |&other: &SheetNo| editions(station, other).take(edition + 1).last() == Some(other);
    (ranked
        .into_iter()
        .map(|(_, number)| number)
        .filter(is_its_turn))
    .collect()
}

/// The sheets of the same post with the same title and columns, this one included.
fn editions(station: &Station, sheet: SheetNo) -> impl Iterator<Item = SheetNo> {
    let own = station.sheet(sheet);
    let same = station.sheets().filter(move |&(number, other)| {
        number == sheet
            || (own.movement.is_some()
                && (own_post(own), &own.movement, &own.routes)
                    == (own_post(other), &other.movement, &other.routes))
    });
    same.map(|(number, _)| number)
}

/// How far `theirs` is from naming the track `own`: the lower, the nearer.
///
/// A route over two sections meets each post in one of them. Where both would do, it is the section
/// at the end of the station where the train comes in or leaves.
fn distance(own: &Track, theirs: &Track, kind: Option<MovementKind>) -> Option<(u8, usize)> {
    if own == theirs {
        return Some((0, 0));
    }
    let letter = |name: &str| name.chars().last().filter(char::is_ascii_lowercase);
    let sections = |track: &Track| -> Vec<(String, Option<char>)> {
        (track.stems().zip(track.as_str().split('/').map(letter))).collect()
    };
    let (mut own, theirs) = (sections(own), sections(theirs));
    if kind == Some(MovementKind::Departure) {
        own.reverse();
    }
    let pairs = (own.iter().enumerate()).flat_map(|(i, a)| theirs.iter().map(move |b| (i, a, b)));
    let distances = pairs.filter_map(|(index, a, b)| match a == b {
        true => Some((1, index)),
        false => (a.0 == b.0 && a.1.zip(b.1).is_none()).then_some((2, index)),
    });
    distances.min()
}

/// The columns of these sheets that serve a track. A sheet that names no track serves all.
pub fn columns(station: &Station, sheets: &[SheetNo], track: Option<&Track>) -> Vec<TrackColumn> {
    let rank = |column: TrackColumn| {
        let procedure = station.sheet(column.sheet);
        let kind = procedure.movement.as_ref().map(|movement| movement.kind);
        match (track, path::tracks(procedure, column)) {
            (None, _) => Some((0, 0)),
            (_, []) => (procedure.columns <= 1).then_some((3, 0)),
            (Some(own), theirs) => theirs.iter().filter_map(|t| distance(own, t, kind)).min(),
        }
    };
    let all = sheets.iter().flat_map(|&sheet| station.columns(sheet));
    let ranked: Vec<_> = all.filter_map(|c| Some((rank(c)?, c))).collect();
    let best = ranked.iter().map(|(rank, _)| *rank).min();
    let nearest = ranked.into_iter().filter(|(rank, _)| Some(*rank) == best);
    nearest.map(|(_, column)| column).collect()
}
