//! Proves the columns of a sheet whose header or sentences are in disorder, but whose values are not.

use std::collections::BTreeSet;

use super::cells::FilledCell;
use super::raw_procedure::RawProcedure;
use crate::domain::regulation::Track;
use crate::interpret::grammar;

/// The number of columns, if the values themselves prove where they stand.
///
/// Every row has a cell for each track of the title, what is left of the header keeps the title's
/// order, and some row undoes an earlier one in the same places.
pub fn columns(raw: &RawProcedure) -> Option<usize> {
    let titled = grammar::movement(&raw.title.as_ref()?.text)?.tracks;
    let rows: Vec<&[FilledCell]> = (raw.steps.iter().flat_map(|step| &step.rows))
        .map(|(row, _)| &row.values[..])
        .filter(|values| !values.is_empty())
        .collect();
    let named: Vec<_> = rows.iter().map(|row| names(row)).collect();
    let is_mirrored = |(index, row): (usize, &Vec<BTreeSet<String>>)| {
        row.iter().any(|cell| *cell != row[0]) && named[index + 1..].contains(row)
    };
    let mut tiers = raw.headers.iter().flatten();
    let is_proved = titled.len() > 1
        && raw.right_half.is_empty()
        && rows.iter().all(|row| row.len() == titled.len())
        && named.iter().enumerate().any(is_mirrored)
        && tiers.all(|tier| keeps_order(&tier.tracks, &titled));
    is_proved.then_some(titled.len())
}

fn names(row: &[FilledCell]) -> Vec<BTreeSet<String>> {
    let names = |cell: &FilledCell| {
        let text = grammar::plain(cell.text());
        let names = text.split([',', ' ']).filter(|name| !name.is_empty());
        names.map(str::to_owned).collect()
    };
    row.iter().map(names).collect()
}

fn keeps_order(tier: &[FilledCell], titled: &[Track]) -> bool {
    let texts: Vec<String> = tier
        .iter()
        .map(|cell| grammar::plain(cell.text()))
        .collect();
    let words = texts.iter().flat_map(|text| text.split(' '));
    let tracks = words.filter_map(grammar::tracks).flatten();
    let places = tracks.filter_map(|track| titled.iter().position(|own| *own == track));
    places.is_sorted()
}
