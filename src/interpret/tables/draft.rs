//! A procedure in the making, and what decides whether a row belongs to it.

use super::item::{Body, Item, Start, Tier};
use super::labels;
use super::piece::Piece;
use crate::domain::regulation::{Branch, BranchNo, Footnote, Reading, SheetMark};
use crate::interpret::grammar::{self, BranchHeading, Carried};

/// How different two readings of one title, or of one repeated row, may be.
const SAME_TEXT: f64 = 0.15;
/// How many rows a page seam repeats at most.
const SEAM_DEPTH: usize = 3;

/// A procedure whose values are not yet in their columns.
#[derive(Debug, Default)]
pub struct Draft {
    pub title: Option<Reading>,
    pub post: Option<Reading>,
    pub sheets: Vec<SheetMark>,
    /// Each time the header is printed: its tiers.
    pub headers: Vec<Vec<Tier>>,
    pub steps: Vec<DraftStep>,
    pub branches: Vec<Branch>,
    pub footnotes: Vec<Footnote>,
    /// The rows of a fold-out's right half, where that follows as a block of its own.
    pub right_half: Vec<Body>,
}

#[derive(Debug)]
pub struct DraftStep {
    pub label: Reading,
    pub actor: Option<Reading>,
    pub branch: Option<BranchNo>,
    pub is_listed: bool,
    /// Each with the printing of the header that it stands under.
    pub rows: Vec<(Body, usize)>,
}

impl DraftStep {
    fn first_text(&self) -> &str {
        let text = self.rows.iter().find_map(|(row, _)| row.text.as_ref());
        text.map_or("", Piece::text)
    }

    pub fn into_readings(self) -> Vec<Reading> {
        let rows = self
            .rows
            .into_iter()
            .flat_map(|(row, _)| row.into_readings());
        std::iter::once(self.label)
            .chain(self.actor)
            .chain(rows)
            .collect()
    }
}

/// Whether the next step belongs to the procedure before it.
pub fn continues(draft: &Draft, title: Option<&Reading>, next: &Start) -> bool {
    let label = next.label.text.as_str();
    let last = draft
        .steps
        .last()
        .map_or("", |step| step.label.text.as_str());
    let restarts = match label {
        "1" => true,
        "a" => draft
            .steps
            .iter()
            .all(|step| labels::number(&step.label.text).is_none()),
        _ => false,
    };
    let has_other_title = draft.title.as_ref().zip(title).is_some_and(|(own, new)| {
        grammar::distance(&grammar::plain(&own.text), &grammar::plain(&new.text)) > SAME_TEXT
    });
    let goes_back = labels::number(label)
        .zip(labels::number(last))
        .is_some_and(|(new, last)| new < last);
    !restarts
        && (labels::follows(last, label) || !(has_other_title || (title.is_some() && goes_back)))
}

/// A row of tracks with no caption, before any value has been seen.
pub fn is_bare_header(body: &Body, draft: &Draft, ahead: &[Item]) -> bool {
    let is_track = |value: &&Piece| grammar::tracks(value.text()).is_some();
    let has_tracks = body.values.len() >= 2 && body.values.iter().all(|value| is_track(&value));
    let waits_for_values = |text: &str| {
        let sentences = grammar::parse(text, &mut Carried::default());
        grammar::main_gap(&sentences).is_some_and(|gap| gap.required)
    };
    let above = draft
        .steps
        .last()
        .and_then(|step| step.rows.last()?.0.text.as_ref());
    let values_follow = matches!(ahead.get(1), Some(Item::Body(next)) if next.text.is_none() && !next.values.is_empty());
    has_tracks
        && match &body.text {
            Some(caption) => !waits_for_values(caption.text()),
            None => values_follow || !above.is_some_and(|text| waits_for_values(text.text())),
        }
}

/// A row whose text is lost, but whose first cell is the next step's number.
pub fn textless_step(body: &Body, draft: &Draft) -> Option<Start> {
    let (first, values) = body.values.split_first().filter(|_| body.text.is_none())?;
    let label = super::item::plain_label(first.text());
    let is_next = first.slot == 0 && labels::follows(&draft.steps.last()?.label.text, &label);
    is_next.then(|| Start {
        label: super::furniture::renamed(&first.reading, &label),
        actor: None,
        line: None,
        body: Body {
            values: values.to_vec(),
            ..body.clone()
        },
    })
}

/// Takes out the steps that the next page starts with again. Its copy is the whole one.
pub fn repeated_steps(draft: &mut Draft, next: &Start) -> Vec<DraftStep> {
    let text = next.body.text.as_ref().map_or("", Piece::text);
    let is_same = |step: &DraftStep| {
        step.label.text == next.label.text
            && grammar::distance(step.first_text(), text) <= SAME_TEXT / 3.0
    };
    let depth = draft.steps.iter().rev().take(SEAM_DEPTH).position(is_same);
    depth.map_or_else(Vec::new, |depth| {
        draft.steps.split_off(draft.steps.len() - depth - 1)
    })
}

/// "Bgl 3 Bij vertrek van de aansluiting": the heading has slid into the step.
pub fn glued_heading(start: &mut Start) -> Option<Reading> {
    let piece = start
        .body
        .text
        .as_mut()
        .filter(|_| labels::letter(&start.label.text).is_some())?;
    let text = piece.text();
    let mut cuts = text.match_indices(' ').map(|(at, _)| at).take(2);
    let at = cuts.find(|&at| {
        grammar::party_of(&text[..at]).is_some()
            && grammar::branch_heading(&text[at..]) == Some(BranchHeading::Sequel)
    })?;
    let heading = piece.part(at..text.len()).reading;
    start.actor = Some(piece.part(0..at).reading);
    start.body.text = None;
    Some(heading)
}

/// Lettered steps among numbered ones are a branch, and each heading starts another.
pub fn branch_of(draft: &mut Draft, start: &Start, heading: Option<Reading>) -> Option<BranchNo> {
    let current = draft.steps.last().and_then(|step| step.branch);
    let has_numbers = draft
        .steps
        .iter()
        .any(|step| labels::number(&step.label.text).is_some());
    if labels::letter(&start.label.text).is_none() || !has_numbers {
        let remark = heading.map(|reading| Footnote {
            mark: String::new(),
            reading,
        });
        draft.footnotes.extend(remark);
        return None;
    }
    if heading.is_none() && current.is_some() {
        return current;
    }
    let kind = heading
        .as_ref()
        .and_then(|heading| grammar::branch_heading(&heading.text));
    let number = BranchNo(u16::try_from(draft.branches.len() + 1).ok()?);
    draft.branches.push(Branch {
        number,
        heading,
        follows: current.filter(|_| kind == Some(BranchHeading::Sequel)),
    });
    Some(number)
}
