//! Footnotes that limit a value to some tracks.

use crate::domain::regulation::{Procedure, Route, Track};
use crate::interpret::grammar::{self, Carried, Limit, Statement};

/// `None` if a footnote excludes the route; else the tracks that it is limited to, if any.
pub fn tracks_of(
    procedure: &Procedure,
    said: &Statement,
    route: &Route,
    carried: &Carried,
) -> Option<Vec<Track>> {
    let of_mark = |mark: &String| {
        let inline = carried
            .footnotes
            .iter()
            .find(|(own, _)| own == mark)
            .map(|note| note.1.clone());
        let below = procedure.footnotes.iter().filter(|note| note.mark == *mark);
        inline.or_else(|| {
            below
                .into_iter()
                .find_map(|note| grammar::footnote_limit(note.reading.meant()))
        })
    };
    let (named, wanted) = match said
        .limit
        .clone()
        .or_else(|| said.mark.as_ref().and_then(of_mark))
    {
        _ if route.tracks.is_empty() => return Some(Vec::new()),
        None => return Some(Vec::new()),
        Some(Limit::Only(tracks)) => (tracks, true),
        Some(Limit::Except(tracks)) => (tracks, false),
    };
    let is_named = |own: &Track| named.iter().any(|track| lies_in(track, own));
    let kept: Vec<Track> = route
        .tracks
        .iter()
        .filter(|own| is_named(own) == wanted)
        .cloned()
        .collect();
    match kept.len() {
        0 => None,
        all if all == route.tracks.len() => Some(Vec::new()),
        _ => Some(kept),
    }
}

/// Whether every section of `part` is one of `whole`, in Roman or Arabic numerals.
fn lies_in(part: &Track, whole: &Track) -> bool {
    let letter = |section: &str| section.chars().last().filter(char::is_ascii_lowercase);
    part.0.split('/').all(|section| {
        let is_same = |other: &str| {
            letter(section).is_none_or(|own| Some(own) == letter(other))
                && Track::new(section).meets(&Track::new(other))
        };
        whole.0.split('/').any(is_same)
    })
}
