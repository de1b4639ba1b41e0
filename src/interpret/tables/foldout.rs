//! Joins the right half of a fold-out, read as a block of its own, to the steps on the left.

use super::cells::{FilledCell, joined, repaired};
use super::classify::StepRow;
use super::columns::{ColumnGrid, route};
use super::header_footer::{has_words, is_partner_without_step, references};
use super::lines::{actor_of, read};
use crate::domain::regulation::{Line, Procedure, Reading, RouteNo, Value, Verb};
use crate::interpret::grammar::{self, Filling, plain};

/// What it is worth to put a row beside a line, or to leave either alone.
const VALUES_FIT: i32 = 10;
const VALUES_MISFIT: i32 = -6;
const OVERLAP_AGREES: i32 = 3;
const PARTNER_FITS: i32 = 4;
const PARTNER_MISFITS: i32 = -4;
const PARTNER_LACKS: i32 = -1;
const FURTHER_PARTNER: i32 = 1;
const ROW_LEFT_OVER: i32 = -8;
const GAP_LEFT_OPEN: i32 = -3;
/// A longer block is no half of a sheet, and would take long to align.
const MOST_ROWS: usize = 400;
/// In words.
const LONGEST_STEP: usize = 60;

/// A line on the left, and what it expects to find beside it.
struct LeftLine {
    step: usize,
    line: usize,
    gap: Option<grammar::Gap>,
    takes_partner: bool,
    is_train: bool,
    /// The value in the last column of the left half.
    overlap: Option<String>,
}

/// Returns the readings that have no place.
pub fn join(procedure: &mut Procedure, mut rows: Vec<StepRow>) -> Vec<Reading> {
    let mut unplaced = Vec::new();
    let header_at = rows
        .iter()
        .position(StepRow::lists_tracks)
        .filter(|_| rows.len() <= MOST_ROWS);
    let header = header_at
        .map(|at| std::mem::take(&mut rows[at].values))
        .unwrap_or_default();
    let Some(grid) = ColumnGrid::of_row(&header) else {
        return rows.into_iter().flat_map(StepRow::into_readings).collect();
    };
    for row in rows.iter_mut().take(header_at.unwrap_or(0)) {
        for cell in row.text.take().into_iter().chain(row.values.drain(..)) {
            let lists_tracks = grammar::tracks(cell.text()).is_some();
            if let Some(title) = procedure.title.as_mut().filter(|_| lists_tracks) {
                *title = joined(title, &cell.reading);
            } else if !complete_text(procedure, &cell.reading) {
                unplaced.push(cell.reading);
            }
        }
    }
    unplaced.extend(
        rows.iter_mut()
            .filter_map(|row| Some(row.text.take()?.reading)),
    );
    rows.retain(|row| !row.values.is_empty() || !row.partners.is_empty());
    let (offset, overlaps) = widen(procedure, &grid, header, &mut unplaced);
    let left_lines = left_lines(procedure, overlaps.then(|| route(offset)));
    let chosen = align(&rows, &left_lines);
    for (row, left) in rows.into_iter().zip(chosen) {
        let Some(left) = left.map(|index| &left_lines[index]) else {
            unplaced.extend(row.into_readings());
            continue;
        };
        let step = &mut procedure.steps[left.step];
        step.partners.extend(row.partners);
        if !row.values.is_empty() {
            extend(
                &mut step.lines[left.line],
                grid.place(row.values),
                offset,
                &mut unplaced,
            );
        }
    }
    unplaced
}

/// A long first step runs on over the fold, and may come back to the left for its last words.
/// The piece from the right half goes where the whole then reads without a hitch.
fn complete_text(procedure: &mut Procedure, rest: &Reading) -> bool {
    let first_line = procedure
        .steps
        .first_mut()
        .and_then(|step| step.lines.first_mut());
    // The fold has cut through its first word.
    let (Some(line), Some((_, whole_words))) = (first_line, rest.text.split_once(' ')) else {
        return false;
    };
    let said = |text: &str| {
        let sentences = read(text, &actor_of(None));
        let is_understood = sentences.iter().all(|sentence| sentence.unknown.is_empty());
        sentences.len() * usize::from(is_understood)
    };
    let text = &line.text.text;
    let before = said(text);
    let cuts = text
        .match_indices(' ')
        .map(|(at, _)| at)
        .chain([text.len()])
        .take(LONGEST_STEP);
    let mut wholes = cuts.map(|at| format!("{} {whole_words}{}", &text[..at], &text[at..]));
    let Some(whole) = wholes.find(|whole| said(whole) > before) else {
        return false;
    };
    line.text = repaired(&joined(&line.text, rest), whole);
    true
}

/// Adds the right half's columns. Returns the first of them, and whether the halves overlap.
fn widen(
    procedure: &mut Procedure,
    grid: &ColumnGrid,
    header: Vec<FilledCell>,
    cut: &mut Vec<Reading>,
) -> (usize, bool) {
    if procedure.header.is_empty() {
        procedure.header.push(Line::default());
    }
    let Some(tier) = procedure.header.last_mut() else {
        return (0, false);
    };
    let left: Vec<String> = tier
        .values
        .iter()
        .map(|value| plain(&value.reading.text))
        .collect();
    let starts_right = |from: usize| {
        let mut pairs = left[from..]
            .iter()
            .zip(&header)
            .map(|(left, right)| (left, plain(right.text())));
        let is_cut_off = |left: &str, right: &str| left.ends_with('/') && right.starts_with(left);
        left.len() - from <= header.len()
            && pairs.all(|(left, right)| *left == right || is_cut_off(left, &right))
    };
    let offset = (0..left.len())
        .find(|&from| starts_right(from))
        .unwrap_or(left.len());
    extend(tier, grid.place(header), offset, cut);
    procedure.columns = route(offset + grid.count() - 1).0;
    (offset, offset < left.len())
}

/// Where both halves show a column, the left one's copy may be cut off: the right one's is kept.
fn extend(line: &mut Line, mut right: Vec<Value>, offset: usize, cut: &mut Vec<Reading>) {
    let shift = |at: RouteNo| route(super::columns::column(at) + offset);
    for value in &mut right {
        (value.first, value.last) = (shift(value.first), shift(value.last));
    }
    let is_shared = |left: &mut Value| right.iter().any(|value| value.covers(left.first));
    for left in line.values.extract_if(.., is_shared).collect::<Vec<_>>() {
        match right.iter_mut().find(|value| value.covers(left.first)) {
            Some(value) => value.reading.origins.extend(left.reading.origins),
            None => cut.push(left.reading),
        }
    }
    line.values.append(&mut right);
    line.values.sort_by_key(|value| value.first);
}

fn left_lines(procedure: &Procedure, overlap: Option<RouteNo>) -> Vec<LeftLine> {
    let mut left_lines = Vec::new();
    for (step_index, step) in procedure.steps.iter().enumerate() {
        for (line_index, line) in step.lines.iter().enumerate() {
            let sentences = read(&line.text.text, &actor_of(step.actor.as_ref()));
            let says = |fits: fn(Verb) -> bool| {
                let mut said = sentences.iter().flat_map(|sentence| &sentence.statements);
                said.any(|statement| fits(statement.verb))
            };
            left_lines.push(LeftLine {
                step: step_index,
                line: line_index,
                gap: grammar::main_gap(&sentences).cloned(),
                takes_partner: says(|verb| {
                    matches!(
                        verb,
                        Verb::Release | Verb::Operate | Verb::Ring | Verb::Receive
                    )
                }),
                is_train: says(Verb::is_by_train),
                overlap: overlap
                    .and_then(|at| line.value(at))
                    .map(|value| plain(&value.reading.text)),
            });
        }
    }
    left_lines
}

/// What it is worth to put this row beside this line, if it can stand there at all.
fn worth(row: &StepRow, left: &LeftLine) -> Option<i32> {
    let partner = match row.partners.first() {
        Some(partner) if is_partner_without_step(&partner.text) && left.is_train => PARTNER_FITS,
        Some(partner)
            if !references(&partner.text).is_empty() && left.takes_partner && !left.is_train =>
        {
            PARTNER_FITS
        }
        Some(_) => PARTNER_MISFITS,
        None if left.takes_partner => PARTNER_LACKS,
        None => 0,
    };
    let Some(first) = row.values.first() else {
        return Some(partner + left_open(left));
    };
    let filling = left.gap.as_ref()?.filling;
    let mut values = row
        .values
        .iter()
        .map(FilledCell::text)
        .filter(|text| !grammar::is_dash(text));
    let fit = if values.all(|text| fills(text, filling)) {
        VALUES_FIT
    } else {
        VALUES_MISFIT
    };
    let agrees = left
        .overlap
        .as_ref()
        .is_some_and(|left| *left == plain(first.text()));
    Some(fit + partner + if agrees { OVERLAP_AGREES } else { 0 })
}

fn left_open(left: &LeftLine) -> i32 {
    if left.gap.as_ref().is_some_and(|gap| gap.required) {
        GAP_LEFT_OPEN
    } else {
        0
    }
}

fn fills(value: &str, filling: Filling) -> bool {
    let is_party = || {
        value
            .split(',')
            .all(|name| grammar::party_of(name).is_some())
    };
    let is_inscription = value.starts_with(['"', '„', '“']);
    match filling {
        Filling::Party => is_party(),
        Filling::Place => has_words(value) || grammar::tracks(value).is_some(),
        Filling::Device(kind) if kind.is_numbered() => !is_inscription && !is_party(),
        Filling::Device(_) => !is_party(),
    }
}

/// For each row its slot: the order-keeping assignment that is worth most.
fn align(rows: &[StepRow], left_lines: &[LeftLine]) -> Vec<Option<usize>> {
    #[derive(Clone, Copy)]
    enum Move {
        Pair,
        /// A further partner of the line before.
        Again,
        SkipRow,
        SkipLine,
    }
    let mut best = vec![vec![(0, Move::SkipLine); left_lines.len() + 1]; rows.len() + 1];
    for row in (0..=rows.len()).rev() {
        for left in (0..=left_lines.len()).rev() {
            let pair = rows
                .get(row)
                .zip(left_lines.get(left))
                .and_then(|(row, left)| worth(row, left));
            let after_partner = row > 0
                && left > 0
                && !rows[row - 1].partners.is_empty()
                && left_lines[left - 1].takes_partner;
            let is_again = after_partner && rows.get(row).is_some_and(|row| row.values.is_empty());
            let moves = [
                (row < rows.len()).then(|| (ROW_LEFT_OVER + best[row + 1][left].0, Move::SkipRow)),
                left_lines
                    .get(left)
                    .map(|open| (left_open(open) + best[row][left + 1].0, Move::SkipLine)),
                is_again.then(|| (FURTHER_PARTNER + best[row + 1][left].0, Move::Again)),
                pair.map(|worth| (worth + best[row + 1][left + 1].0, Move::Pair)),
            ];
            if let Some(chosen) = moves.into_iter().flatten().max_by_key(|chosen| chosen.0) {
                best[row][left] = chosen;
            }
        }
    }
    let (mut chosen, mut left) = (Vec::new(), 0);
    while chosen.len() < rows.len() {
        match best[chosen.len()][left].1 {
            Move::Pair => {
                chosen.push(Some(left));
                left += 1;
            }
            Move::Again => chosen.push(Some(left - 1)),
            Move::SkipRow => chosen.push(None),
            Move::SkipLine => left += 1,
        }
    }
    chosen
}
