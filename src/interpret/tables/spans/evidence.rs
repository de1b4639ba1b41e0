//! The ways to tell how far each value of a row reaches.

use super::row::{Reach, RowValue, ValueRow, collides};
use crate::interpret::tables::columns::column;
use crate::interpret::tables::header_footer::references;

use crate::domain::regulation::{
    DeviceName, Kind, Party, Procedure, Route, Style, Track, Value, Verb,
};

pub enum Slip {
    /// It has the shape of the row that proved the slip, and takes its true places.
    Like(Vec<Reach>),
    Left,
}

/// Where the text has taken the first column's cell, a sheet's rows stand one column too far right.
/// A row proves that if its mirror has the same values, starting in the first column.
pub fn slips(rows: &[ValueRow]) -> Vec<(usize, Slip)> {
    let starts_at = |row: &ValueRow| row.cells.first().map(|cell| cell.reach.0);
    let proofs = rows
        .iter()
        .filter(|row| !row.is_settled && starts_at(row) == Some(1) && row.cells.len() > 2);
    let proofs = proofs.filter_map(|row| {
        let is_mirror = |other: &&ValueRow| {
            other.procedure == row.procedure
                && other.has_values_of(row)
                && other.cells.len() == row.cells.len()
        };
        let mirror = rows
            .iter()
            .filter(is_mirror)
            .find(|other| starts_at(other) == Some(0))?;
        Some((row, filled(mirror, false)))
    });
    let proofs: Vec<_> = proofs.collect();
    let slip = |(index, row): (usize, &ValueRow)| {
        let (proof, reaches) = proofs
            .iter()
            .find(|(proof, _)| proof.procedure == row.procedure)?;
        (!row.is_settled && starts_at(row)? > 0).then(|| {
            match row.positions() == proof.positions() && row.cells.len() == proof.cells.len() {
                true => (index, Slip::Like(reaches.clone())),
                false => (index, Slip::Left),
            }
        })
    };
    rows.iter().enumerate().filter_map(slip).collect()
}

/// Each value reaches up to the next cell, and with `leading` the first also back to the cell before.
pub fn filled(row: &ValueRow, leading: bool) -> Vec<Reach> {
    let mut reaches = Vec::new();
    for (index, cell) in row
        .cells
        .iter()
        .enumerate()
        .filter(|(_, cell)| !cell.names.is_empty())
    {
        let end = row
            .cells
            .get(index + 1)
            .map_or(row.columns, |next| next.reach.0);
        let before = index.checked_sub(1).map(|before| &row.cells[before]);
        let start = match before {
            None if leading => 0,
            _ => cell.reach.0,
        };
        reaches.push((start, end.saturating_sub(1).max(cell.reach.1)));
    }
    reaches
}

/// As many values as the header has groups: by an upper tier, or by the tracks' first sections.
pub fn by_header(row: &ValueRow, _: &[ValueRow], procedures: &[Procedure]) -> Option<Vec<Reach>> {
    let procedure = &procedures[row.procedure];
    let start = row.valued().next()?.reach.0;
    let tiers = procedure.header.iter().map(|tier| {
        let reach = |value: &Value| (column(value.first), column(value.last));
        tier.values.iter().map(reach).collect::<Vec<_>>()
    });
    let mut sections: Vec<(Reach, &str)> = Vec::new();
    for (index, route) in procedure.routes.iter().enumerate().skip(start) {
        let section = route
            .tracks
            .first()
            .and_then(|track| track.0.split_once('/'))
            .map_or("", |halves| halves.0);
        match sections.last_mut() {
            Some((reach, last)) if *last == section && !section.is_empty() => reach.1 = index,
            _ => sections.push(((index, index), section)),
        }
    }
    let has_sections = sections.iter().all(|group| !group.1.is_empty());
    let by_section = has_sections.then(|| sections.iter().map(|group| group.0).collect());
    let mut groupings = tiers.chain(by_section);
    let count = row.cells.len();
    let fits = |groups: &Vec<Reach>| {
        groups.len() == count && groups.first().is_some_and(|group| group.0 == start)
    };
    groupings
        .find(fits)
        .filter(|_| count > 1 && row.may_span() && count == row.valued().count() && !collides(row))
}

/// A settled row of the same post that sets what this one restores, or frees what it works.
pub fn by_mirror(
    row: &ValueRow,
    rows: &[ValueRow],
    procedures: &[Procedure],
) -> Option<Vec<Reach>> {
    let is_mirror = |other: &&ValueRow| {
        let is_opposite =
            other.verb != row.verb && ![other.verb, row.verb].contains(&Verb::RequireNormal);
        other.procedure == row.procedure
            && is_opposite
            && (&other.post, other.kind) == (&row.post, row.kind)
            && row.kind.is_some()
    };
    let holds = |whole: &RowValue, part: &RowValue| {
        let shared = part.names.intersection(&whole.names).count();
        2 * shared >= part.names.len()
    };
    let mut mirrors = rows
        .iter()
        .filter(|other| other.is_settled)
        .filter(is_mirror);
    mirrors
        .find_map(|mirror| guided(row, mirror, holds))
        .or_else(|| {
            let is_twin = |other: &&ValueRow| {
                other.has_values_of(row) && other.positions() == row.positions()
            };
            let twin = rows.iter().filter(is_mirror).find(is_twin)?;
            // A dash in the mirror is a dash here, even if the mirror has empty cells of its own.
            let has_dashes = twin.cells.len() > row.cells.len();
            match row.is_scanned {
                // Two cells that are both blank on a scan hold no faint number.
                true => Some(row.positions()),
                false if row.may_span() => has_dashes.then(|| filled(twin, true)),
                false => (has_dashes || !(types_dashes(row, rows) || is_limited(row, procedures)))
                    .then(|| row.positions()),
            }
        })
}

/// A venster stands over the krukjes of its own field.
pub fn by_fields(row: &ValueRow, rows: &[ValueRow], _: &[Procedure]) -> Option<Vec<Reach>> {
    let fields = |cell: &RowValue| -> Vec<_> {
        cell.names
            .iter()
            .filter_map(|name| DeviceName::new(name).field())
            .collect()
    };
    let holds = |krukjes: &RowValue, vensters: &RowValue| {
        fields(vensters)
            .iter()
            .any(|field| fields(krukjes).contains(field))
    };
    let is_guide = |other: &&ValueRow| {
        (other.procedure, &other.post, other.kind, other.verb)
            == (row.procedure, &row.post, Some(Kind::Krukje), Verb::Reverse)
    };
    let guides = rows
        .iter()
        .filter(|other| other.is_settled && row.kind == Some(Kind::Venster));
    guides.filter(is_guide).find_map(|guide| {
        let is_known = |cell| guide.valued().any(|krukjes| holds(krukjes, cell));
        let reaches = guided(row, guide, holds).filter(|_| row.valued().all(is_known))?;
        let covered: usize = reaches.iter().map(|reach| reach.1 + 1 - reach.0).sum();
        (covered == guide.applies().iter().filter(|applies| **applies).count()).then_some(reaches)
    })
}

/// Each value goes where the guide holds it, as near to where it stands as can be.
fn guided(
    row: &ValueRow,
    guide: &ValueRow,
    holds: impl Fn(&RowValue, &RowValue) -> bool,
) -> Option<Vec<Reach>> {
    let mut reaches: Vec<Reach> = Vec::new();
    let cells: Vec<&RowValue> = row.valued().collect();
    let mut misses = 0;
    for (index, cell) in cells.iter().enumerate() {
        let is_dash = |column| row.at(column).is_some_and(|own| own.names.is_empty());
        let is_held =
            |column| guide.at(column).is_some_and(|other| holds(other, cell)) && !is_dash(column);
        let is_unique = |column| {
            guide
                .at(column)
                .is_some_and(|other| other.names.len() <= cell.names.len())
        };
        let from = reaches.last().map_or(0, |reach| reach.1 + 1);
        let stays = |next: &&&RowValue| {
            guide
                .at(next.reach.0)
                .is_some_and(|other| holds(other, next))
                && next.reach.0 > cell.reach.1
        };
        let end = cells[index + 1..]
            .iter()
            .find(stays)
            .map_or(row.columns, |next| next.reach.0);
        let held = (from..end).filter(|&column| is_held(column));
        // A misread value is in no column of the guide, and stays where it stands.
        let Some(anchor) = held
            .min_by_key(|column| column.abs_diff(cell.reach.0))
            .filter(|&anchor| anchor == cell.reach.0 || is_unique(anchor))
        else {
            misses += 1;
            reaches.push(Some(cell.reach).filter(|reach| reach.0 >= from)?);
            continue;
        };
        let first = (from..anchor)
            .rev()
            .take_while(|&column| is_held(column))
            .last()
            .unwrap_or(anchor);
        let last = (anchor..end)
            .take_while(|&column| is_held(column))
            .last()
            .unwrap_or(anchor);
        // Where it stands at the left of empty cells, it spans them; it has not slipped.
        let spans = cell.reach.0 >= from
            && (cell.reach.1 + 1..=anchor).all(|column| row.at(column).is_none());
        reaches.push((
            if spans {
                first.min(cell.reach.0)
            } else {
                first
            },
            last,
        ));
    }
    (2 * misses < cells.len()).then_some(reaches)
}

/// The step that this one names as its partner applies to the same tracks.
pub fn by_partner(
    row: &ValueRow,
    rows: &[ValueRow],
    procedures: &[Procedure],
) -> Option<Vec<Reach>> {
    let own = &procedures[row.procedure];
    let movement = own.movement.as_ref().filter(|_| row.may_span())?;
    let partners = own.steps[row.step]
        .partners
        .iter()
        .flat_map(|partner| references(&partner.text));
    let [(post, label, _)] = &partners.collect::<Vec<_>>()[..] else {
        return None;
    };
    let theirs = rows.iter().find(|other| {
        let procedure = &procedures[other.procedure];
        let is_same = procedure.movement.as_ref().is_some_and(|m| {
            (m.kind, &m.place, &m.via) == (movement.kind, &movement.place, &movement.via)
        });
        let has_dash = other.cells.len() > other.valued().count();
        is_same
            && has_dash
            && procedure.own_post().as_ref() == Some(post)
            && procedure.steps[other.step].plain_label() == *label
    })?;
    let routes = procedures[theirs.procedure]
        .routes
        .iter()
        .zip(theirs.applies());
    let tracks: Vec<&Track> = routes
        .filter(|(_, applies)| *applies)
        .flat_map(|(route, _)| &route.tracks)
        .collect();
    let applies = |route: &Route| {
        route
            .tracks
            .iter()
            .any(|own| tracks.iter().any(|track| track.meets(own)))
    };
    within(row, &own.routes.iter().map(applies).collect::<Vec<_>>())
}

/// On a joint sheet, a step with a post that works only some tracks holds for those tracks.
pub fn by_post(row: &ValueRow, rows: &[ValueRow], procedures: &[Procedure]) -> Option<Vec<Reach>> {
    let sheet = || rows.iter().filter(|other| other.procedure == row.procedure);
    let involved = |post: &Party| {
        let own =
            sheet().filter(|other| other.post.as_ref() == Some(post) && other.verb != Verb::Ring);
        let widest = own.clone().max_by_key(|other| other.valued().count())?;
        let is_packed = widest
            .positions()
            .windows(2)
            .all(|pair| pair[0].1 + 1 == pair[1].0);
        let works_first = own
            .into_iter()
            .any(|other| other.valued().any(|cell| cell.reach.0 == 0));
        (widest.valued().count() > 1 && is_packed && !works_first).then(|| widest.applies())
    };
    let posts = sheet()
        .filter(|other| other.step == row.step)
        .filter_map(|other| other.post.as_ref());
    let is_joint = procedures[row.procedure].style == Style::Joint;
    within(row, &posts.filter(|_| is_joint).find_map(involved)?)
}

/// A post is rung for the tracks on which this sheet works together with it.
pub fn by_own_partners(
    row: &ValueRow,
    rows: &[ValueRow],
    procedures: &[Procedure],
) -> Option<Vec<Reach>> {
    let is_ring = |row: &ValueRow| matches!(row.verb, Verb::Ring | Verb::Receive);
    let steps = &procedures[row.procedure].steps;
    let reach = |cell: &RowValue| {
        let names_post = |other: &&ValueRow| {
            let mut partners = steps[other.step]
                .partners
                .iter()
                .flat_map(|partner| references(&partner.text));
            partners.any(|(post, ..)| cell.names.contains(&post.0))
        };
        let own = rows
            .iter()
            .filter(|other| other.procedure == row.procedure && !is_ring(other));
        let reaches = own.filter(names_post).flat_map(ValueRow::positions);
        let (first, last) = reaches.reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))?;
        let is_alone = (first..=last)
            .all(|column| row.at(column).is_none_or(|other| other.reach == cell.reach));
        (is_ring(row) && is_alone && (first..=last).contains(&cell.reach.0))
            .then_some((first, last))
    };
    let reaches: Vec<Reach> = row.valued().map(reach).collect::<Option<_>>()?;
    reaches
        .windows(2)
        .all(|pair| pair[0].1 < pair[1].0)
        .then_some(reaches)
}

/// The values spread over the columns that apply, if each stands in one of them.
fn within(row: &ValueRow, applies: &[bool]) -> Option<Vec<Reach>> {
    let is_free = |column: &usize| applies.get(*column) == Some(&true) && row.at(*column).is_none();
    let mut reaches: Vec<Reach> = Vec::new();
    for cell in row.valued() {
        applies.get(cell.reach.0).filter(|applies| **applies)?;
        let from = reaches.last().map_or(0, |reach| reach.1 + 1);
        let first = (from..cell.reach.0)
            .rev()
            .take_while(is_free)
            .last()
            .unwrap_or(cell.reach.0);
        let last = (cell.reach.1 + 1..row.columns)
            .take_while(is_free)
            .last()
            .unwrap_or(cell.reach.1);
        reaches.push((first, last));
    }
    Some(reaches).filter(|_| !collides(row))
}

/// Whether the row's sheet has a dash anywhere.
fn types_dashes(row: &ValueRow, rows: &[ValueRow]) -> bool {
    let has_dash = |other: &ValueRow| other.cells.len() > other.valued().count();
    (rows.iter()).any(|other| other.procedure == row.procedure && has_dash(other))
}

/// A footnote that limits a value to one track shows that the cell serves several.
fn is_limited(row: &ValueRow, procedures: &[Procedure]) -> bool {
    let values = &procedures[row.procedure].steps[row.step].lines[row.line].values;
    values.iter().any(|value| value.reading.text.contains('*'))
}

/// With no other evidence: how transcripts usually render a span.
pub fn by_custom(
    row: &ValueRow,
    rows: &[ValueRow],
    procedures: &[Procedure],
) -> Option<Vec<Reach>> {
    let procedure = &procedures[row.procedure];
    // A sheet that types a dash where a step does not apply leaves no cell empty for that.
    let has_dashes = types_dashes(row, rows);
    let is_limited = is_limited(row, procedures);
    let spans = row.may_span() || (row.verb != Verb::RequireNormal && (has_dashes || is_limited));
    if !spans || row.is_scanned {
        return Some(row.positions());
    }
    Some(filled(row, has_dashes && procedure.style == Style::PerPost))
}
