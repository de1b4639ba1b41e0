//! Gives a raw procedure its columns, lines and values.

use super::accounting::Explained;
use super::cells::FilledCell;
use super::classify::Tier;
use super::columns::{ColumnGrid, holds_two_columns, route};
use super::header_footer::{numerals, references};
use super::lines::{self, TextWithValues, actor_of};
use super::raw_procedure::{RawProcedure, RawStep};
use super::{cells, content, foldout, proof};
use crate::domain::regulation::{
    Kind, Line, Party, Procedure, Reading, Role, Status, Step, Style, Verb,
};
use crate::domain::styled::{STRIKE, unstruck};
use crate::interpret::grammar::{self, Carried, Filling};
use crate::interpret::prose::passages::LooseText;

/// So many rows that cannot be right make a sheet scrambled, and not merely damaged.
const MOST_BROKEN_ROWS: usize = 2;
const ROWS_OUTWEIGHING_HEADER: usize = 3;
/// Below this share of understood steps a numbered table is no procedure.
const LEAST_UNDERSTOOD: f32 = 0.25;

/// A procedure, and what would not fit in it.
pub struct Assembled {
    pub procedure: Procedure,
    /// By the index of their step: values that its text has no place for.
    pub strays: Vec<(usize, Vec<Reading>)>,
    /// Its header is lost, and its values stand under the tracks of its title.
    pub follows_title: bool,
}

/// What proves to be no procedure goes to `loose`, as does what a procedure repeats.
pub fn procedure(
    mut raw: RawProcedure,
    loose: &mut Vec<LooseText>,
    explained: &mut Explained,
) -> Option<Assembled> {
    if !is_procedure(&raw) {
        let head = raw
            .title
            .into_iter()
            .chain(raw.post)
            .map(|reading| vec![reading]);
        let tiers = raw.headers.into_iter().flatten().map(tier_readings);
        let steps = raw.steps.into_iter().map(RawStep::into_readings);
        let half = raw
            .right_half
            .into_iter()
            .map(super::classify::StepRow::into_readings);
        let notes = raw.footnotes.into_iter().map(|note| vec![note.reading]);
        let headings = raw
            .branches
            .into_iter()
            .map(|branch| Vec::from_iter(branch.heading));
        let feet = raw.sheets.into_iter().map(|mark| mark.readings);
        loose.extend(
            head.chain(tiers)
                .chain(steps)
                .chain(half)
                .chain(notes)
                .chain(headings)
                .chain(feet)
                .map(LooseText::prose),
        );
        return None;
    }
    let mut aside = Vec::new();
    let mut made = with_columns(raw.clone(), grids(&raw), &mut aside);
    if is_scrambled(&made.procedure, made.strays.len()) {
        match proof::columns(&raw) {
            Some(count) => {
                for tier in raw.headers.drain(..).flatten() {
                    explained.add_values(tier_readings(tier), loose);
                }
                aside.clear();
                let grid = ColumnGrid::of_full_rows(count);
                made = with_columns(raw, (Some(grid), Vec::new()), &mut aside);
                made.follows_title = true;
                let lines = made
                    .procedure
                    .steps
                    .iter_mut()
                    .flat_map(|step| &mut step.lines);
                for value in lines.flat_map(|line| &mut line.values) {
                    value.placement = Status::Inferred;
                }
            }
            None => {
                let strays = made.strays.drain(..).map(|(_, readings)| readings);
                for values in strays.chain(clear_columns(&mut made.procedure)) {
                    explained.add_values(values, loose);
                }
            }
        }
    }
    loose.append(&mut aside);
    Some(made)
}

fn with_columns(
    mut raw: RawProcedure,
    (grid, grids): (Option<ColumnGrid>, Vec<Option<ColumnGrid>>),
    loose: &mut Vec<LooseText>,
) -> Assembled {
    let mut procedure = Procedure {
        title: raw.title,
        post: raw.post,
        sheets: raw.sheets,
        columns: grid.as_ref().map_or(1, |grid| route(grid.count() - 1).0),
        branches: raw.branches,
        footnotes: raw.footnotes,
        ..Procedure::default()
    };
    let printed = grids.iter().position(|own| own.is_some());
    for (index, tiers) in raw.headers.into_iter().enumerate() {
        match &grids[index] {
            Some(grid) if Some(index) == printed => procedure.header = grid.header(tiers),
            _ => loose.extend(
                tiers
                    .into_iter()
                    .map(|tier| LooseText::of(Role::Furniture, tier_readings(tier))),
            ),
        }
    }
    let is_list = raw.steps.iter().all(|step| step.is_listed);
    let mut strays = Vec::new();
    for step in raw.steps.drain(..) {
        let (step, unplaced) = step_of(step, &grids, grid.as_ref(), procedure.columns);
        strays.extend((!unplaced.is_empty()).then_some((procedure.steps.len(), unplaced)));
        procedure.steps.push(step);
    }
    if !raw.right_half.is_empty() {
        split_at_gaps(&mut procedure);
        let unplaced = foldout::join(&mut procedure, raw.right_half);
        loose.extend(
            unplaced
                .into_iter()
                .map(|reading| LooseText::of(Role::Unplaced, vec![reading])),
        );
    }
    settle_style(&mut procedure, is_list);
    Assembled {
        procedure,
        strays,
        follows_title: false,
    }
}

fn tier_readings(tier: Tier) -> Vec<Reading> {
    let tracks = tier.tracks.into_iter().map(|cell| cell.reading);
    tier.caption.into_iter().chain(tracks).collect()
}

fn is_procedure(raw: &RawProcedure) -> bool {
    let is_understood = |step: &&RawStep| {
        let texts = step.rows.iter().filter_map(|(row, _)| row.text.as_ref());
        let actor = actor_of(step.actor.as_ref());
        let mut sentences = texts.flat_map(|text| lines::read(&unstruck(text.text()), &actor));
        // In a table, a step whose words have yet to be taught is a step all the same.
        step.rows
            .iter()
            .filter_map(|(row, _)| row.text.as_ref())
            .any(|text| {
                content::names_device(text.text()) && (!step.is_listed || raw.steps.len() > 1)
            })
            || sentences.any(|sentence| sentence.statements.iter().any(|said| said.verb.is_typed()))
    };
    let has_movement = raw
        .title
        .as_ref()
        .and_then(|title| grammar::movement(&title.text));
    let needed = (LEAST_UNDERSTOOD * raw.steps.len() as f32).ceil() as usize;
    has_movement.is_some_and(|movement| !movement.tracks.is_empty())
        || raw
            .headers
            .iter()
            .flatten()
            .any(|tier| tier.tracks.len() > 1)
        || raw.steps.iter().filter(is_understood).take(needed).count() == needed
}

/// The procedure's grid, and that of each printing of its header that has as many columns.
fn grids(raw: &RawProcedure) -> (Option<ColumnGrid>, Vec<Option<ColumnGrid>>) {
    // On a scan, a track that is too faint to read still has its column in the rows below.
    let grid = |(printing, tiers): (usize, &Vec<Tier>)| {
        let own = ColumnGrid::of(tiers)?;
        let rows = raw
            .steps
            .iter()
            .flat_map(|step| &step.rows)
            .filter(|row| row.1 == printing);
        let is_wider = |values: &&Vec<FilledCell>| {
            values.len() == own.count() + 1 && cells::is_scanned(&values[0].reading)
        };
        let wider = rows
            .map(|(row, _)| &row.values)
            .filter(is_wider)
            .nth(ROWS_OUTWEIGHING_HEADER - 1);
        wider
            .and_then(|values| ColumnGrid::of_row(values))
            .or(Some(own))
    };
    let mut grids: Vec<_> = raw.headers.iter().enumerate().map(grid).collect();
    let rows = raw.steps.iter().flat_map(|step| &step.rows);
    let widest = rows
        .map(|(row, _)| &row.values)
        .max_by_key(|values| values.len());
    let own = grids
        .iter()
        .flatten()
        .next()
        .cloned()
        .or_else(|| ColumnGrid::of_row(widest?));
    for grid in &mut grids {
        grid.take_if(|grid| Some(grid.count()) != own.as_ref().map(ColumnGrid::count));
    }
    (own, grids)
}

fn step_of(
    raw: RawStep,
    grids: &[Option<ColumnGrid>],
    main: Option<&ColumnGrid>,
    columns: u16,
) -> (Step, Vec<Reading>) {
    let mut step = Step {
        label: raw.label,
        actor: raw.actor,
        branch: raw.branch,
        ..Step::default()
    };
    let (mut blocks, mut unplaced) = (Vec::<TextWithValues>::new(), Vec::new());
    for (row, printing) in raw.rows {
        step.partners.extend(row.partners);
        if row.text.is_some() || (blocks.is_empty() && !row.values.is_empty()) {
            let text = row.text.map(|cell| cell.reading).unwrap_or_default();
            blocks.push(TextWithValues {
                text,
                rows: Vec::new(),
            });
        }
        let grid = grids.get(printing).and_then(Option::as_ref).or(main);
        match (blocks.last_mut(), grid) {
            _ if row.values.is_empty() => {}
            (Some(block), Some(grid)) => block.rows.push(grid.place(row.values)),
            _ => unplaced.extend(row.values.into_iter().map(|cell| cell.reading)),
        }
    }
    let (lines, strays) = lines::lines(blocks, &actor_of(step.actor.as_ref()), columns);
    step.lines = lines;
    let struck = |reading: &Reading| grammar::is_struck_out(&reading.text);
    step.withdrawn = step.label.raw.contains(STRIKE)
        || (!step.lines.is_empty() && step.lines.iter().all(|line| struck(&line.text)));
    unplaced.extend(strays.into_iter().map(|value| value.reading));
    (step, unplaced)
}

/// The right half has a row for each gap, so each gap needs a line of its own.
fn split_at_gaps(procedure: &mut Procedure) {
    for step in &mut procedure.steps {
        let actor = actor_of(step.actor.as_ref());
        let parted = |line: Line| {
            let gaps = lines::read(&line.text.text, &actor)
                .iter()
                .filter(|s| s.gap.is_some())
                .count();
            if gaps < 2 || !line.values.is_empty() {
                return vec![line];
            }
            let block = TextWithValues {
                text: line.text,
                rows: vec![Vec::new(); gaps],
            };
            lines::lines(vec![block], &actor, 1).0
        };
        step.lines = std::mem::take(&mut step.lines)
            .into_iter()
            .flat_map(parted)
            .collect();
    }
}

/// A sheet on which one post does everything and others are named as partners is that post's.
fn settle_style(procedure: &mut Procedure, is_list: bool) {
    let mut workers: Vec<Party> = Vec::new();
    let mut has_locking = false;
    for step in &procedure.steps {
        let lines = step.lines.iter().filter(|_| step.actor.is_none());
        let sentences = lines.flat_map(|line| lines::read(&line.text.text, &Carried::default()));
        for said in sentences.flat_map(|sentence| sentence.statements) {
            has_locking |= said.verb == Verb::RequireNormal && said.subject.is_none();
            if matches!(
                said.verb,
                Verb::Reverse | Verb::Restore | Verb::Operate | Verb::Receive
            ) {
                workers.extend(said.subject.filter(|who| !who.is_train()));
            }
        }
    }
    let partners = procedure.steps.iter().flat_map(|step| &step.partners);
    let is_per_post = has_locking
        || partners
            .into_iter()
            .any(|partner| !references(&partner.text).is_empty());
    let busiest = workers
        .iter()
        .max_by_key(|worker| workers.iter().filter(|other| other == worker).count());
    match (&procedure.post, busiest.filter(|_| is_per_post)) {
        (None, Some(post)) => {
            procedure.post = Some(Reading::added(post.as_str(), Status::Inferred))
        }
        // Strokes are hard to count, and the steps name the post many times over.
        (Some(read), Some(post))
            if (cells::is_scanned(read) || numerals(&read.text) == post.0)
                && !workers.contains(&Party::new(&read.text)) =>
        {
            procedure.post = Some(cells::repaired(read, post.to_string()));
        }
        _ => {}
    }
    let has_columns = !procedure.header.is_empty() || procedure.columns > 1;
    let is_journey = procedure
        .title
        .as_ref()
        .and_then(|title| grammar::movement(&title.text));
    procedure.style = match procedure.post {
        Some(_) => Style::PerPost,
        None if has_columns || (!is_list && is_journey.is_some_and(|m| !m.tracks.is_empty())) => {
            Style::Joint
        }
        None => Style::List,
    };
}

fn is_scrambled(procedure: &Procedure, strays: usize) -> bool {
    let tracks = procedure.header.iter().flat_map(|tier| &tier.values);
    let is_merged = tracks
        .into_iter()
        .any(|track| holds_two_columns(&track.reading.text) && !cells::is_scanned(&track.reading));
    let (mut broken, mut widest, mut has_locking) = (strays, 0, false);
    for step in &procedure.steps {
        for line in step.lines.iter().filter(|line| !line.values.is_empty()) {
            let sentences = lines::read(&line.text.text, &actor_of(step.actor.as_ref()));
            let filling = grammar::main_gap(&sentences).map(|gap| gap.filling);
            let wants_fields =
                matches!(filling, Some(Filling::Device(Kind::Krukje | Kind::Venster)));
            let has_tracks = line
                .values
                .iter()
                .any(|value| starts_with_track(&value.reading.text));
            let is_transcript = !line
                .values
                .iter()
                .any(|value| cells::is_scanned(&value.reading));
            broken += usize::from(
                line.text.text.is_empty() || (wants_fields && has_tracks && is_transcript),
            );
            widest = widest.max(line.values.iter().map(|value| value.routes().count()).sum());
            has_locking |= sentences
                .iter()
                .flat_map(|s| &s.statements)
                .any(|said| said.verb == Verb::RequireNormal);
        }
    }
    // Every route has its locking, so a sheet with no full row has lost a column.
    let has_lost_column = has_locking && widest < usize::from(procedure.columns);
    is_merged || has_lost_column || broken > MOST_BROKEN_ROWS
}

/// A Roman numeral, which no field has.
fn starts_with_track(value: &str) -> bool {
    let text = grammar::plain(value);
    let first = text.split([',', ' ']).next().unwrap_or_default();
    first.starts_with(['I', 'V', 'i', 'v']) && grammar::tracks(first).is_some()
}

/// Nothing that stood in the columns of a scrambled sheet is sure.
fn clear_columns(procedure: &mut Procedure) -> Vec<Vec<Reading>> {
    (procedure.columns, procedure.scrambled) = (1, true);
    let steps = procedure.steps.iter_mut().flat_map(|step| &mut step.lines);
    let values = |line: &mut Line| line.values.drain(..).map(|value| value.reading).collect();
    steps.chain(&mut procedure.header).map(values).collect()
}
