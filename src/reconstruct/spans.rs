//! Decides what an empty cell means: part of a span, a step that does not apply, or a slip.
//!
//! The evidence is tried from the strongest down, and each row that is settled can guide others.

use std::collections::BTreeSet;

use super::columns::{column, route};
use super::furniture::references;
use super::piece::{is_scanned, joined};
use super::remarks::{self, Evidence};
use super::table::actor_of;
use crate::language::{self, Cell, Naming};
use crate::regulation::{
    DeviceName, Finding, Kind, Part, Party, Procedure, Status, Style, Track, Value, Verb,
};

/// The first and last column of a value, from 0.
type Reach = (usize, usize);

/// A line that has values, as far as spans are concerned.
#[derive(Clone, Debug)]
struct Row {
    procedure: usize,
    step: usize,
    line: usize,
    verb: Verb,
    kind: Option<Kind>,
    works_signal: bool,
    /// The post whose devices it names, or that it rings.
    post: Option<Party>,
    cells: Vec<Entry>,
    columns: usize,
    is_settled: bool,
}

#[derive(Clone, Debug)]
struct Entry {
    /// Empty for a dash.
    names: BTreeSet<String>,
    reach: Reach,
}

impl Row {
    fn valued(&self) -> impl Iterator<Item = &Entry> + Clone {
        self.cells.iter().filter(|cell| !cell.names.is_empty())
    }

    fn at(&self, column: usize) -> Option<&Entry> {
        self.cells
            .iter()
            .find(|cell| (cell.reach.0..=cell.reach.1).contains(&column))
    }

    /// Whether the step applies in each column.
    fn applies(&self) -> Vec<bool> {
        (0..self.columns)
            .map(|column| self.at(column).is_some_and(|cell| !cell.names.is_empty()))
            .collect()
    }

    fn positions(&self) -> Vec<Reach> {
        self.valued().map(|cell| cell.reach).collect()
    }

    fn has_values_of(&self, other: &Self) -> bool {
        self.valued()
            .map(|cell| &cell.names)
            .eq(other.valued().map(|cell| &cell.names))
    }

    /// Lists of points and locking are typed out for every track.
    fn may_span(&self) -> bool {
        let is_points = self.kind == Some(Kind::Handel) && !self.works_signal;
        self.verb != Verb::RequireNormal && !is_points && self.kind != Some(Kind::Key)
    }
}

pub fn settle(procedures: &mut [Procedure]) -> Vec<Finding> {
    move_to_owner(procedures);
    let mut rows = rows(procedures);
    let mut findings = Vec::new();
    let slipped = slips(&rows);
    type Method = fn(&Row, &[Row], &[Procedure]) -> Option<Vec<Reach>>;
    let methods: [(Evidence, Method); 8] = [
        (Evidence::Header, by_header),
        (Evidence::Post, by_post),
        (Evidence::Mirror, by_mirror),
        (Evidence::Partner, by_partner),
        (Evidence::Mirror, by_mirror),
        (Evidence::Fields, by_fields),
        (Evidence::Post, by_own_partners),
        (Evidence::Custom, by_custom),
    ];
    let mut decide = |rows: &mut [Row],
                      index: usize,
                      reaches: Vec<Reach>,
                      evidence,
                      procedures: &mut [Procedure]| {
        findings.extend(apply(&mut rows[index], &reaches, evidence, procedures));
    };
    for (index, reaches) in slipped {
        match reaches {
            Slip::Like(reaches) => decide(&mut rows, index, reaches, Evidence::Slip, procedures),
            Slip::Left => rows[index]
                .cells
                .iter_mut()
                .for_each(|cell| cell.reach = (cell.reach.0 - 1, cell.reach.1 - 1)),
        }
    }
    for (evidence, method) in methods {
        // The widest rows first: they say most about the others.
        let mut open: Vec<usize> = (0..rows.len())
            .filter(|&index| !rows[index].is_settled)
            .collect();
        open.sort_by_key(|&index| {
            (
                collides(&rows[index]),
                std::cmp::Reverse(rows[index].cells.len()),
            )
        });
        for index in open {
            let mirrored = by_mirror(&rows[index], &rows, procedures)
                .filter(|_| evidence == Evidence::Custom && collides(&rows[index]));
            let found = match mirrored {
                Some(reaches) => Some((reaches, Evidence::Mirror)),
                None => method(&rows[index], &rows, procedures).map(|reaches| (reaches, evidence)),
            };
            if let Some((reaches, evidence)) = found {
                decide(&mut rows, index, reaches, evidence, procedures);
            }
        }
    }
    findings
}

fn collides(row: &Row) -> bool {
    row.cells
        .windows(2)
        .any(|pair| pair[0].reach.1 >= pair[1].reach.0)
}

fn rows(procedures: &[Procedure]) -> Vec<Row> {
    let mut rows = Vec::new();
    for (procedure_index, procedure) in procedures.iter().enumerate() {
        for (step_index, step) in procedure.steps.iter().enumerate() {
            let mut carried = actor_of(step.actor.as_ref());
            for (line_index, line) in step.lines.iter().enumerate() {
                let before = carried.clone();
                let sentences = language::parse(&line.text.text, &mut carried);
                let gap = language::main_gap(&sentences);
                let sentence = sentences
                    .iter()
                    .find(|sentence| gap.is_some() && sentence.gap.as_ref() == gap);
                let said = sentence.and_then(|sentence| sentence.statements.last());
                let entry = |value: &Value| Entry {
                    names: names(&line.text.text, value, &before),
                    reach: (column(value.first), column(value.last)),
                };
                let mut row = Row {
                    procedure: procedure_index,
                    step: step_index,
                    line: line_index,
                    verb: said.map_or(Verb::Remark, |said| said.verb),
                    kind: said.and_then(|said| said.kind),
                    works_signal: said.is_some_and(|said| said.works_signal),
                    post: said
                        .and_then(|said| said.post.clone().or(said.subject.clone()))
                        .or(procedure.own_post()),
                    cells: line.values.iter().map(entry).collect(),
                    columns: usize::from(procedure.columns),
                    is_settled: false,
                };
                if row.verb == Verb::Ring {
                    let rung = row.valued().next().and_then(|cell| cell.names.first());
                    row.post = rung.map(Party::new);
                }
                let is_lettered = row
                    .valued()
                    .flat_map(|cell| &cell.names)
                    .any(|name| name.starts_with(char::is_alphabetic));
                row.works_signal |= is_lettered;
                row.is_settled =
                    (0..row.columns).all(|column| row.at(column).is_some()) && !collides(&row);
                rows.push(row);
            }
        }
    }
    rows.iter_mut()
        .for_each(|row| row.is_settled |= row.cells.is_empty());
    rows
}

fn names(text: &str, value: &Value, carried: &language::Carried) -> BTreeSet<String> {
    if language::is_dash(&value.reading.text) {
        return BTreeSet::new();
    }
    let sentences = language::parse_with(text, &value.reading.text, &mut carried.clone());
    let said = sentences.iter().flat_map(|sentence| &sentence.statements);
    let names: BTreeSet<String> = said
        .filter_map(|said| match (&said.naming, &said.party) {
            (Naming::Named(name), _) if said.at.cell == Cell::Value => Some(name.0.clone()),
            (_, Some(party)) => Some(party.0.clone()),
            _ => None,
        })
        .collect();
    if names.is_empty() {
        BTreeSet::from([language::plain(&value.reading.text)])
    } else {
        names
    }
}

/// Where two lines of a step wait for one row, it goes to the post that has those devices elsewhere.
fn move_to_owner(procedures: &mut [Procedure]) {
    let rows = rows(procedures);
    let rival = |row: &Row| {
        let is_open =
            |other: &&Row| other.cells.is_empty() && other.kind.is_some() && other.kind == row.kind;
        rows.iter()
            .filter(|other| (other.procedure, other.step) == (row.procedure, row.step))
            .find(is_open)
    };
    let mut owned = BTreeSet::new();
    for row in rows.iter().filter(|row| rival(row).is_none()) {
        owned.extend(
            row.valued()
                .flat_map(|cell| &cell.names)
                .map(|name| (&row.post, row.kind, name)),
        );
    }
    for row in rows.iter().filter(|row| !row.cells.is_empty()) {
        let known_at = |post| {
            row.valued()
                .flat_map(|cell| &cell.names)
                .filter(|name| owned.contains(&(post, row.kind, *name)))
                .count()
        };
        if let Some(other) = rival(row).filter(|other| known_at(&other.post) > known_at(&row.post))
        {
            let lines = &mut procedures[row.procedure].steps[row.step].lines;
            lines[other.line].values = std::mem::take(&mut lines[row.line].values);
        }
    }
}

enum Slip {
    /// It has the shape of the row that proved the slip, and takes its true places.
    Like(Vec<Reach>),
    Left,
}

/// Where the text has taken the first column's cell, a sheet's rows stand one column too far right.
/// A row proves that if its mirror has the same values, starting in the first column.
fn slips(rows: &[Row]) -> Vec<(usize, Slip)> {
    let starts_at = |row: &Row| row.cells.first().map(|cell| cell.reach.0);
    let proofs = rows
        .iter()
        .filter(|row| !row.is_settled && starts_at(row) == Some(1) && row.cells.len() > 2);
    let proofs = proofs.filter_map(|row| {
        let is_mirror = |other: &&Row| {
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
    let slip = |(index, row): (usize, &Row)| {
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
fn filled(row: &Row, leading: bool) -> Vec<Reach> {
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
fn by_header(row: &Row, _: &[Row], procedures: &[Procedure]) -> Option<Vec<Reach>> {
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
fn by_mirror(row: &Row, rows: &[Row], _: &[Procedure]) -> Option<Vec<Reach>> {
    let is_mirror = |other: &&Row| {
        let is_opposite =
            other.verb != row.verb && ![other.verb, row.verb].contains(&Verb::RequireNormal);
        other.procedure == row.procedure
            && is_opposite
            && (&other.post, other.kind) == (&row.post, row.kind)
            && row.kind.is_some()
    };
    let holds = |whole: &Entry, part: &Entry| {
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
            // A dash in the mirror is a dash here, even if the mirror has empty cells of its own.
            let mirror = rows
                .iter()
                .filter(is_mirror)
                .find(|other| other.has_values_of(row) && other.cells.len() > row.cells.len())?;
            (mirror.positions() == row.positions()).then(|| {
                if row.may_span() {
                    filled(mirror, true)
                } else {
                    row.positions()
                }
            })
        })
}

/// A venster stands over the krukjes of its own field.
fn by_fields(row: &Row, rows: &[Row], _: &[Procedure]) -> Option<Vec<Reach>> {
    let fields = |cell: &Entry| -> Vec<_> {
        cell.names
            .iter()
            .filter_map(|name| DeviceName::new(name).field())
            .collect()
    };
    let holds = |krukjes: &Entry, vensters: &Entry| {
        fields(vensters)
            .iter()
            .any(|field| fields(krukjes).contains(field))
    };
    let is_guide = |other: &&Row| {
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
fn guided(row: &Row, guide: &Row, holds: impl Fn(&Entry, &Entry) -> bool) -> Option<Vec<Reach>> {
    let mut reaches: Vec<Reach> = Vec::new();
    let cells: Vec<&Entry> = row.valued().collect();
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
        let stays = |next: &&&Entry| {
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
fn by_partner(row: &Row, rows: &[Row], procedures: &[Procedure]) -> Option<Vec<Reach>> {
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
    let applies = |route: &crate::regulation::Route| {
        route
            .tracks
            .iter()
            .any(|own| tracks.iter().any(|track| track.meets(own)))
    };
    within(row, &own.routes.iter().map(applies).collect::<Vec<_>>())
}

/// On a joint sheet, a step with a post that works only some tracks holds for those tracks.
fn by_post(row: &Row, rows: &[Row], procedures: &[Procedure]) -> Option<Vec<Reach>> {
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
fn by_own_partners(row: &Row, rows: &[Row], procedures: &[Procedure]) -> Option<Vec<Reach>> {
    let is_ring = |row: &Row| matches!(row.verb, Verb::Ring | Verb::Receive);
    let steps = &procedures[row.procedure].steps;
    let reach = |cell: &Entry| {
        let names_post = |other: &&Row| {
            let mut partners = steps[other.step]
                .partners
                .iter()
                .flat_map(|partner| references(&partner.text));
            partners.any(|(post, ..)| cell.names.contains(&post.0))
        };
        let own = rows
            .iter()
            .filter(|other| other.procedure == row.procedure && !is_ring(other));
        let reaches = own.filter(names_post).flat_map(Row::positions);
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
fn within(row: &Row, applies: &[bool]) -> Option<Vec<Reach>> {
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

/// With no other evidence: how transcripts usually render a span.
fn by_custom(row: &Row, rows: &[Row], procedures: &[Procedure]) -> Option<Vec<Reach>> {
    let procedure = &procedures[row.procedure];
    let values = &procedure.steps[row.step].lines[row.line].values;
    // A sheet that types a dash where a step does not apply leaves no cell empty for that.
    let has_dashes = rows.iter().any(|other| {
        other.procedure == row.procedure && other.cells.len() > other.valued().count()
    });
    // A footnote that limits a value to one track shows that the cell serves several.
    let is_limited = values.iter().any(|value| value.reading.text.contains('*'));
    let spans = row.may_span() || (row.verb != Verb::RequireNormal && (has_dashes || is_limited));
    if !spans || values.iter().any(|value| is_scanned(&value.reading)) {
        return Some(row.positions());
    }
    Some(filled(row, has_dashes && procedure.style == Style::PerPost))
}

fn apply(
    row: &mut Row,
    reaches: &[Reach],
    evidence: Evidence,
    procedures: &mut [Procedure],
) -> Option<Finding> {
    let procedure = &mut procedures[row.procedure];
    let is_per_post = procedure.style == Style::PerPost;
    let line = &mut procedure.steps[row.step].lines[row.line];
    let mut reaches = reaches.iter();
    let mut moved = None;
    for (cell, value) in row.cells.iter_mut().zip(&mut line.values) {
        if !cell.names.is_empty() {
            cell.reach = *reaches.next()?;
        }
        let reach = cell.reach;
        if (route(reach.0), route(reach.1)) != (value.first, value.last) {
            (value.first, value.last, value.placement) =
                (route(reach.0), route(reach.1), Status::Inferred);
            moved = moved.or(Some(value.first));
        }
    }
    row.is_settled = true;
    let collided = collides(row);
    let mut apart: Vec<Value> = Vec::new();
    for value in std::mem::take(&mut line.values) {
        match apart.last_mut().filter(|before| before.last >= value.first) {
            Some(before) => before.reading = joined(&before.reading, &value.reading),
            None => apart.push(value),
        }
    }
    line.values = apart;
    let first = line.values.first()?;
    let after_dash = |column: usize| {
        row.cells
            .iter()
            .rfind(|cell| cell.reach.0 < column)
            .is_some_and(|cell| cell.names.is_empty())
    };
    let has_empty = (0..row.columns).any(|column| row.at(column).is_none() && !after_dash(column));
    let is_odd_span = moved.is_some() && !row.may_span() && !first.reading.text.contains('*');
    let is_guess = evidence == Evidence::Custom
        && row.kind.is_some_and(language::is_numbered)
        && (has_empty || is_odd_span)
        && is_per_post;
    let part = Part::Value {
        line: row.line,
        route: moved.unwrap_or(first.first),
    };
    let cell = procedure.cell(procedure.steps.get(row.step), part);
    let finding = match moved {
        _ if collided || is_guess => remarks::span_uncertain(),
        Some(_) => remarks::span_inferred(evidence),
        None => return None,
    };
    Some(finding.at(cell))
}
