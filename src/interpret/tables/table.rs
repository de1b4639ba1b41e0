//! Makes a procedure of a draft: columns, lines and values.

use super::columns::{Ruler, holds_two_columns, route};
use super::draft::{Draft, DraftStep};
use super::furniture::references;
use super::item::Tier;
use super::lines::{self, Block};
use super::piece::Piece;
use super::prose::Loose;
use super::{foldout, piece};
use crate::domain::regulation::{
    Kind, Line, Party, Procedure, Reading, Role, Status, Step, Style, Verb,
};
use crate::domain::styled::{STRIKE, unstruck};
use crate::interpret::grammar::{self, Carried, Filling};

/// So many rows that cannot be right make a sheet scrambled, and not merely damaged.
const MOST_BROKEN_ROWS: usize = 2;
const ROWS_OUTWEIGHING_HEADER: usize = 3;
/// Below this share of understood steps a numbered table is no procedure.
const LEAST_UNDERSTOOD: f32 = 0.25;

/// A procedure, and what would not fit in it.
pub struct Table {
    pub procedure: Procedure,
    /// By the index of their step: values that its text has no place for.
    pub strays: Vec<(usize, Vec<Reading>)>,
}

pub fn actor_of(actor: Option<&Reading>) -> Carried {
    Carried::by(actor.and_then(|actor| grammar::party_of(actor.meant())))
}

/// A draft that is no procedure goes to `loose`, as does what a procedure repeats.
pub fn table(mut draft: Draft, loose: &mut Vec<Loose>) -> Option<Table> {
    if !is_procedure(&draft) {
        let head = draft
            .title
            .into_iter()
            .chain(draft.post)
            .map(|reading| vec![reading]);
        let tiers = draft.headers.into_iter().flatten().map(tier_readings);
        let steps = draft.steps.into_iter().map(DraftStep::into_readings);
        let half = draft
            .right_half
            .into_iter()
            .map(super::item::Body::into_readings);
        let notes = draft.footnotes.into_iter().map(|note| vec![note.reading]);
        let headings = draft
            .branches
            .into_iter()
            .map(|branch| Vec::from_iter(branch.heading));
        let feet = draft.sheets.into_iter().map(|mark| mark.readings);
        loose.extend(
            head.chain(tiers)
                .chain(steps)
                .chain(half)
                .chain(notes)
                .chain(headings)
                .chain(feet)
                .map(Loose::prose),
        );
        return None;
    }
    let (ruler, rulers) = rulers(&draft);
    let mut procedure = Procedure {
        title: draft.title,
        post: draft.post,
        sheets: draft.sheets,
        columns: ruler.as_ref().map_or(1, |ruler| route(ruler.count() - 1).0),
        branches: draft.branches,
        footnotes: draft.footnotes,
        ..Procedure::default()
    };
    let printed = rulers.iter().position(|own| own.is_some());
    for (index, tiers) in draft.headers.into_iter().enumerate() {
        match &rulers[index] {
            Some(ruler) if Some(index) == printed => procedure.header = ruler.header(tiers),
            _ => loose.extend(
                tiers
                    .into_iter()
                    .map(|tier| Loose::of(Role::Furniture, tier_readings(tier))),
            ),
        }
    }
    let is_list = draft.steps.iter().all(|step| step.is_listed);
    let mut strays = Vec::new();
    for step in draft.steps.drain(..) {
        let (step, unplaced) = step_of(step, &rulers, ruler.as_ref(), procedure.columns);
        strays.extend((!unplaced.is_empty()).then_some((procedure.steps.len(), unplaced)));
        procedure.steps.push(step);
    }
    if !draft.right_half.is_empty() {
        split_at_gaps(&mut procedure);
        let unplaced = foldout::join(&mut procedure, draft.right_half);
        loose.extend(
            unplaced
                .into_iter()
                .map(|reading| Loose::of(Role::Unplaced, vec![reading])),
        );
    }
    settle_style(&mut procedure, is_list);
    if is_scrambled(&procedure, strays.len()) {
        procedure.scrambled = true;
        loose.extend(
            strays
                .drain(..)
                .map(|(_, readings)| Loose::of(Role::Unplaced, readings)),
        );
        clear_columns(&mut procedure, loose);
    }
    Some(Table { procedure, strays })
}

fn tier_readings(tier: Tier) -> Vec<Reading> {
    let tracks = tier.tracks.into_iter().map(|piece| piece.reading);
    tier.caption.into_iter().chain(tracks).collect()
}

fn is_procedure(draft: &Draft) -> bool {
    let is_understood = |step: &&DraftStep| {
        let texts = step.rows.iter().filter_map(|(row, _)| row.text.as_ref());
        let actor = actor_of(step.actor.as_ref());
        let mut sentences = texts.flat_map(|text| lines::read(&unstruck(&text.text()), &actor));
        sentences.any(|sentence| sentence.statements.iter().any(|said| said.verb.is_typed()))
    };
    let has_movement = draft
        .title
        .as_ref()
        .and_then(|title| grammar::movement(&title.text));
    let needed = (LEAST_UNDERSTOOD * draft.steps.len() as f32).ceil() as usize;
    has_movement.is_some_and(|movement| !movement.tracks.is_empty())
        || draft
            .steps
            .iter()
            .filter(is_understood)
            .take(needed)
            .count()
            == needed
}

/// The procedure's ruler, and that of each printing of its header that has as many columns.
fn rulers(draft: &Draft) -> (Option<Ruler>, Vec<Option<Ruler>>) {
    // On a scan, a track that is too faint to read still has its column in the rows below.
    let ruler = |(printing, tiers): (usize, &Vec<Tier>)| {
        let own = Ruler::of(tiers)?;
        let rows = draft
            .steps
            .iter()
            .flat_map(|step| &step.rows)
            .filter(|row| row.1 == printing);
        let is_wider = |values: &&Vec<Piece>| {
            values.len() == own.count() + 1 && piece::is_scanned(&values[0].reading)
        };
        let wider = rows
            .map(|(row, _)| &row.values)
            .filter(is_wider)
            .nth(ROWS_OUTWEIGHING_HEADER - 1);
        wider.and_then(|values| Ruler::of_row(values)).or(Some(own))
    };
    let mut rulers: Vec<_> = draft.headers.iter().enumerate().map(ruler).collect();
    let rows = draft.steps.iter().flat_map(|step| &step.rows);
    let widest = rows
        .map(|(row, _)| &row.values)
        .max_by_key(|values| values.len());
    let own = rulers
        .iter()
        .flatten()
        .next()
        .cloned()
        .or_else(|| Ruler::of_row(widest?));
    for ruler in &mut rulers {
        ruler.take_if(|ruler| Some(ruler.count()) != own.as_ref().map(Ruler::count));
    }
    (own, rulers)
}

fn step_of(
    draft: DraftStep,
    rulers: &[Option<Ruler>],
    main: Option<&Ruler>,
    columns: u16,
) -> (Step, Vec<Reading>) {
    let mut step = Step {
        label: draft.label,
        actor: draft.actor,
        branch: draft.branch,
        ..Step::default()
    };
    let (mut blocks, mut unplaced) = (Vec::<Block>::new(), Vec::new());
    for (row, printing) in draft.rows {
        step.partners.extend(row.partners);
        if row.text.is_some() || (blocks.is_empty() && !row.values.is_empty()) {
            let text = row.text.map(|piece| piece.reading).unwrap_or_default();
            blocks.push(Block {
                text,
                rows: Vec::new(),
            });
        }
        let ruler = rulers.get(printing).and_then(Option::as_ref).or(main);
        match (blocks.last_mut(), ruler) {
            _ if row.values.is_empty() => {}
            (Some(block), Some(ruler)) => block.rows.push(ruler.place(row.values)),
            _ => unplaced.extend(row.values.into_iter().map(|piece| piece.reading)),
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
            let block = Block {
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
                workers.extend(said.subject);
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
            if piece::is_scanned(read) && !workers.contains(&Party::new(&read.text)) =>
        {
            procedure.post = Some(piece::repaired(read, post.to_string()));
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
        .any(|track| holds_two_columns(&track.reading.text) && !piece::is_scanned(&track.reading));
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
                .any(|value| piece::is_scanned(&value.reading));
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
fn clear_columns(procedure: &mut Procedure, loose: &mut Vec<Loose>) {
    procedure.columns = 1;
    let steps = procedure.steps.iter_mut().flat_map(|step| &mut step.lines);
    for line in steps.chain(&mut procedure.header) {
        let values = line.values.drain(..).map(|value| value.reading).collect();
        loose.push(Loose::of(Role::Unplaced, values));
    }
}
