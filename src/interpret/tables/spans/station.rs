//! What the station's other rows and sheets say of an empty cell.

use super::evidence::filled;
use super::row::{Reach, RowValue, ValueRow, collides};
use crate::domain::regulation::{DeviceName, Kind, Party, Procedure, Route, Track, Verb};
use crate::interpret::tables::content::statements;
use crate::interpret::tables::header_footer::references;

fn empty_columns(row: &ValueRow) -> impl Iterator<Item = usize> {
    (0..row.columns).filter(|&column| row.at(column).is_none())
}

/// Whether two columns have a section of track in common. `4a` and `4b` have not, but `4` has both.
fn overlap(a: &Route, b: &Route) -> bool {
    let sections = |route: &Route| -> Vec<Track> {
        let all = route.tracks.iter().flat_map(|track| track.0.split('/'));
        all.map(Track::new).collect()
    };
    let half = |track: &Track| track.0.chars().last().filter(char::is_ascii_lowercase);
    let theirs = sections(b);
    sections(a).iter().any(|own| {
        let is_other_half = |other| half(own).zip(half(other)).is_some_and(|(a, b)| a != b);
        theirs
            .iter()
            .any(|other| own.meets(other) && !is_other_half(other))
    })
}

/// An empty cell is part of the cell at its right, if only that one rings a post that waits there.
pub fn by_bell(row: &ValueRow, _: &[ValueRow], procedures: &[Procedure]) -> Option<Vec<Reach>> {
    let own = &procedures[row.procedure];
    let is_open = row.verb == Verb::Ring && !row.is_scanned && !collides(row);
    let movement = own.movement.as_ref().filter(|_| is_open)?;
    let this_step = (own.own_post()?, own.steps[row.step].plain_label());
    let waits_for_bell = |sheet: &Procedure| {
        sheet.steps.iter().any(|step| {
            let mut named = step.partners.iter().flat_map(|cell| references(&cell.text));
            let mut said = step
                .lines
                .iter()
                .flat_map(|line| statements(&line.text.text));
            named.any(|(post, label, _)| (post, label) == this_step)
                || said.any(|said| {
                    said.verb == Verb::Receive && said.party.as_ref() == Some(&this_step.0)
                })
        })
    };
    let waits = |post: &str, column: usize| {
        procedures.iter().any(|sheet| {
            let is_same = sheet.movement.as_ref().is_some_and(|other| {
                (other.kind, &other.place, &other.via)
                    == (movement.kind, &movement.place, &movement.via)
            });
            let has_track = |route| sheet.routes.iter().any(|other| overlap(route, other));
            is_same
                && sheet.own_post() == Some(Party::new(post))
                && own.routes.get(column).is_some_and(has_track)
                && waits_for_bell(sheet)
        })
    };
    let usual = filled(row, false);
    let mut reaches = usual.clone();
    let cells: Vec<&RowValue> = row.valued().collect();
    for (index, cell) in cells.iter().enumerate() {
        let left = index.checked_sub(1).map(|left| cells[left]);
        let only_here = |post: &&String| left.is_none_or(|left| !left.names.contains(*post));
        let is_claimed = |&column: &usize| {
            let mut posts = cell.names.iter().filter(only_here);
            row.at(column).is_none() && posts.any(|post| waits(post, column))
        };
        if let Some(first) = (0..cell.reach.0).rev().take_while(is_claimed).last() {
            reaches[index].0 = first;
            for before in &mut reaches[..index] {
                before.1 = before.1.min(first.saturating_sub(1));
            }
        }
    }
    (reaches != usual).then_some(reaches)
}

/// An empty cell among the points is a dash, if the post types one for that track in a like row.
pub fn by_dash_elsewhere(
    row: &ValueRow,
    rows: &[ValueRow],
    procedures: &[Procedure],
) -> Option<Vec<Reach>> {
    let route = |row: &ValueRow, column: usize| procedures[row.procedure].routes.get(column);
    let is_like = |other: &&ValueRow| {
        (&other.post, other.kind, other.verb) == (&row.post, row.kind, row.verb)
    };
    let has_dash = |column| {
        rows.iter().filter(is_like).any(|other| {
            let mut dashes = other.cells.iter().filter(|cell| cell.names.is_empty());
            dashes.any(|dash| {
                let both = route(row, column).zip(route(other, dash.reach.0));
                both.is_some_and(|(own, other)| {
                    !own.tracks.is_empty() && own.tracks == other.tracks
                })
            })
        })
    };
    let is_listed = !row.may_span() && !row.is_scanned && !collides(row);
    let is_limited = (procedures[row.procedure].steps[row.step].lines[row.line]
        .values
        .iter())
    .any(|value| value.reading.text.contains('*'));
    (is_listed && !is_limited && empty_columns(row).all(has_dash)).then(|| row.positions())
}

/// An empty cell among the vensters is a dash, if that track's own venster has a row of its own.
pub fn by_own_venster(row: &ValueRow, rows: &[ValueRow], _: &[Procedure]) -> Option<Vec<Reach>> {
    let fields = |row: &ValueRow, column| -> Vec<u32> {
        let names = row.at(column).into_iter().flat_map(|cell| &cell.names);
        names
            .filter_map(|name| DeviceName::new(name).field())
            .collect()
    };
    let sheet = || {
        let is_own =
            |other: &&ValueRow| (other.procedure, &other.post) == (row.procedure, &row.post);
        rows.iter().filter(is_own)
    };
    let is_guide = |other: &&ValueRow| {
        other.is_settled && (other.kind, other.verb) == (Some(Kind::Krukje), Verb::Reverse)
    };
    let proves = |krukjes: &ValueRow| {
        let is_over = |vensters: &ValueRow, column| {
            let own = fields(krukjes, column);
            vensters.kind == Some(Kind::Venster)
                && fields(vensters, column)
                    .iter()
                    .any(|field| own.contains(field))
        };
        row.valued().all(|cell| is_over(row, cell.reach.0))
            && empty_columns(row).all(|column| sheet().any(|other| is_over(other, column)))
    };
    let is_open = row.kind == Some(Kind::Venster) && !collides(row);
    (is_open && sheet().filter(is_guide).any(proves)).then(|| row.positions())
}
