//! Sheets whose head names another station.

use super::leaf::{Leaf, SAME_TEXT};
use super::notice::Notice;
use crate::domain::codes::Wording;
use crate::domain::message::plain as name_of;
use crate::domain::origin::Confidence;
use crate::interpret::grammar::{distance, fold, plain};
use crate::interpret::tables::header_footer::station_name;

/// Wear makes a name differ by no more than this.
const WORN_NAME: f64 = 0.3;
/// Beyond this, hardly a letter is shared.
const OTHER_NAME: f64 = 0.5;
/// A shorter name may be the station's abbreviation.
const SHORTEST_NAME: usize = 4;
/// Below this, a head on a scan may say anything.
const LEGIBLE: Confidence = Confidence(300);

/// The name behind "Station". A block post or a halt may well be part of a station's regulation.
fn station(leaf: &Leaf) -> Option<String> {
    let head = plain(&leaf.station.as_ref()?.text);
    let name = match station_name(&head) {
        Some(name) => {
            (distance(&fold(head.split(' ').next()?), "station") <= WORN_NAME).then_some(name)?
        }
        None => head,
    };
    let is_in_name = |c: char| c.is_alphabetic() || " -'’.=".contains(c);
    (name.chars().count() >= SHORTEST_NAME && name.chars().all(is_in_name)).then_some(name)
}

fn difference(a: &str, b: &str) -> f64 {
    let (a, b) = (fold(a), fold(b));
    match a.contains(&b) || b.contains(&a) {
        true => 0.0,
        false => distance(&a, &b),
    }
}

/// Takes out the leaves that are surely of another station than most, with their continuations.
pub fn take_foreign(leaves: &mut Vec<Leaf>, notices: &mut Vec<Notice>) -> Vec<Leaf> {
    let names: Vec<Option<String>> = leaves.iter().map(station).collect();
    let mut distinct = Vec::from_iter(names.iter().flatten());
    let mut seen = std::collections::BTreeSet::new();
    distinct.retain(|name| seen.insert(*name));
    let is_of = |at: usize, name: &str| {
        (names[at].as_ref()).is_some_and(|own| difference(own, name) <= WORN_NAME)
    };
    let votes = |name: &str| (0..names.len()).filter(|&at| is_of(at, name)).count();
    let Some(home) = distinct.into_iter().rev().max_by_key(|name| votes(name)) else {
        return Vec::new();
    };
    let own = Vec::from_iter((0..leaves.len()).filter(|&at| is_of(at, home)));
    // A cover may name the line or the district.
    if !own.iter().any(|&at| leaves[at].has_steps()) {
        return Vec::new();
    }
    let neighbours = Vec::from_iter(own.iter().filter_map(|&at| leaves[at].movement.as_ref()));
    let mut is_foreign = vec![false; leaves.len()];
    let mut told: Vec<(&str, Wording)> = Vec::new();
    for (at, leaf) in leaves.iter().enumerate().filter(|(_, it)| it.has_steps()) {
        let goes_on = at > 0 && leaves[at - 1].leads_to(leaf);
        let Some(name) = &names[at] else {
            is_foreign[at] = goes_on && is_foreign[at - 1];
            continue;
        };
        if is_of(at, home) {
            continue;
        }
        let has_neighbour = leaf.movement.as_ref().is_some_and(|own| {
            (neighbours.iter()).any(|it| distance(&it.place, &own.place) <= SAME_TEXT)
        });
        let is_legible =
            (leaf.station.iter()).all(|it| it.confidence.is_none_or(|it| it >= LEGIBLE));
        let is_far = difference(name, home) > OTHER_NAME;
        let fits_here = has_neighbour || (goes_on && !is_foreign[at - 1]);
        if fits_here && !(is_legible && is_far) {
            continue;
        }
        is_foreign[at] = is_far && (votes(name) > 1 || (is_legible && !fits_here));
        let wording = match is_foreign[at] {
            true => Wording::OtherStation,
            false => Wording::OtherStationPerhaps,
        };
        if !(goes_on && told.contains(&(name, wording))) {
            told.push((name, wording));
            let holes = [("name", &name_of(name)), ("station", &name_of(home))];
            notices.push(Notice::about(leaf, wording, &holes));
        }
    }
    let mut is_foreign = is_foreign.into_iter();
    (leaves.extract_if(.., |_| is_foreign.next() == Some(true))).collect()
}
