//! A procedure as rows, and what decides whether a row belongs to it.

use super::cells::{FilledCell, is_scanned};
use super::classify::{RowKind, StepRow, StepStart, Tier};
use super::labels;
use crate::domain::regulation::{Branch, BranchNo, Footnote, Reading, SheetMark};
use crate::interpret::grammar::{self, BranchHeading, Carried};

/// How different two readings of one title, or of one repeated row, may be.
const SAME_TEXT: f64 = 0.15;
/// How many rows a page seam repeats at most.
const SEAM_DEPTH: usize = 3;

/// A procedure whose values are not yet in their columns.
#[derive(Clone, Debug, Default)]
pub struct RawProcedure {
    pub title: Option<Reading>,
    pub post: Option<Reading>,
    pub sheets: Vec<SheetMark>,
    /// Each time the header is printed: its tiers.
    pub headers: Vec<Vec<Tier>>,
    pub steps: Vec<RawStep>,
    pub branches: Vec<Branch>,
    pub footnotes: Vec<Footnote>,
    /// The rows of a fold-out's right half, where that follows as a block of its own.
    pub right_half: Vec<StepRow>,
}

#[derive(Clone, Debug)]
pub struct RawStep {
    pub label: Reading,
    pub actor: Option<Reading>,
    pub branch: Option<BranchNo>,
    pub is_listed: bool,
    /// Each with the printing of the header that it stands under.
    pub rows: Vec<(StepRow, usize)>,
}

impl RawStep {
    fn first_text(&self) -> &str {
        let text = self.rows.iter().find_map(|(row, _)| row.text.as_ref());
        text.map_or("", FilledCell::text)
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
pub fn continues(
    raw: &RawProcedure,
    title: Option<&Reading>,
    post: Option<&Reading>,
    next: &StepStart,
) -> bool {
    let label = next.label.text.as_str();
    let last = raw.steps.last().map_or("", |step| step.label.text.as_str());
    let tracks = |title: Option<&Reading>| Some(grammar::movement(&title?.text)?.tracks);
    let has_other_tracks =
        (tracks(raw.title.as_ref()).zip(tracks(title))).is_some_and(|(own, new)| own != new);
    let restarts = match label {
        // Only locking conditions stand above it.
        "1" if last.is_empty() && !next.opens_table && title.is_none() => {
            raw.steps.iter().any(|step| !step.label.text.is_empty())
        }
        "1" | "01" | "1e" => true,
        "a" if has_other_tracks => true,
        "i" if next.opens_table && last != "h" => true,
        "a" => raw
            .steps
            .iter()
            .all(|step| labels::number(&step.label.text).is_none()),
        _ => false,
    };
    let has_other_title = raw.title.as_ref().zip(title).is_some_and(|(own, new)| {
        grammar::distance(&grammar::plain(&own.text), &grammar::plain(&new.text)) > SAME_TEXT
    });
    let has_other_post =
        (raw.post.as_ref().zip(post)).is_some_and(|(own, new)| own.text != new.text);
    // With no labels to count on, only a title that comes again continues a procedure.
    if label.is_empty() && next.opens_table && !is_scanned_gap(raw, next) {
        let is_repeated =
            title.is_none() || (raw.title.is_some() && !has_other_title && !has_other_tracks);
        return last.is_empty() && is_repeated && !has_other_post;
    }
    let kind = |title: Option<&Reading>| Some(grammar::movement(&title?.text)?.kind);
    let kinds = kind(raw.title.as_ref()).zip(kind(title));
    let is_other_way = has_other_title && kinds.is_some_and(|(own, new)| own != new);
    let goes_back = labels::number(label)
        .zip(labels::number(last))
        .is_some_and(|(new, last)| new < last);
    !restarts
        && !is_other_way
        && (labels::follows(last, label) || !(has_other_title || (title.is_some() && goes_back)))
}

/// On a scan of numbered steps, a step without a label has lost it.
fn is_scanned_gap(raw: &RawProcedure, next: &StepStart) -> bool {
    let is_numbered = raw.steps.iter().any(|step| !step.label.text.is_empty());
    is_numbered && is_scanned(&next.label) && next.actor.is_some()
}

/// A row of tracks with no caption, before any value has been seen.
pub fn is_bare_header(body: &StepRow, raw: &RawProcedure, ahead: &[RowKind]) -> bool {
    let is_track = |value: &&FilledCell| grammar::tracks(value.text()).is_some();
    let has_tracks = body.values.len() >= 2 && body.values.iter().all(|value| is_track(&value));
    let waits_for_values = |text: &str| {
        let sentences = grammar::parse(text, &mut Carried::default());
        grammar::main_gap(&sentences).is_some_and(|gap| gap.required)
    };
    let above = raw
        .steps
        .last()
        .and_then(|step| step.rows.last()?.0.text.as_ref());
    let values_follow = matches!(ahead.get(1), Some(RowKind::Body(next)) if next.text.is_none() && !next.values.is_empty());
    has_tracks
        && match &body.text {
            Some(caption) => !waits_for_values(caption.text()),
            None => values_follow || !above.is_some_and(|text| waits_for_values(text.text())),
        }
}

/// A row whose text is lost, but whose first cell is the next step's number.
pub fn textless_step(body: &StepRow, raw: &RawProcedure) -> Option<StepStart> {
    let (first, values) = body.values.split_first().filter(|_| body.text.is_none())?;
    let label = super::classify::plain_label(first.text());
    let is_next = first.slot == 0 && labels::follows(&raw.steps.last()?.label.text, &label);
    is_next.then(|| StepStart {
        label: super::header_footer::renamed(&first.reading, &label),
        actor: None,
        line: None,
        opens_table: false,
        body: StepRow {
            values: values.to_vec(),
            ..body.clone()
        },
    })
}

/// Takes out the steps that the next page starts with again. Its copy is the whole one.
pub fn repeated_steps(raw: &mut RawProcedure, next: &StepStart) -> Vec<RawStep> {
    let text = next.body.text.as_ref().map_or("", FilledCell::text);
    let is_same = |step: &RawStep| {
        step.label.text == next.label.text
            && !next.label.text.is_empty()
            && grammar::distance(step.first_text(), text) <= SAME_TEXT / 3.0
    };
    let depth = raw.steps.iter().rev().take(SEAM_DEPTH).position(is_same);
    depth.map_or_else(Vec::new, |depth| {
        raw.steps.split_off(raw.steps.len() - depth - 1)
    })
}

/// "Bgl 3 Bij vertrek van de aansluiting": the heading has slid into the step.
pub fn glued_heading(start: &mut StepStart) -> Option<Reading> {
    let cell = start
        .body
        .text
        .as_mut()
        .filter(|_| labels::letter(&start.label.text).is_some())?;
    let text = cell.text();
    let mut cuts = text.match_indices(' ').map(|(at, _)| at).take(2);
    let at = cuts.find(|&at| {
        grammar::party_of(&text[..at]).is_some()
            && grammar::branch_heading(&text[at..]) == Some(BranchHeading::Sequel)
    })?;
    let heading = cell.part(at..text.len()).reading;
    start.actor = Some(cell.part(0..at).reading);
    start.body.text = None;
    Some(heading)
}

/// Lettered steps among numbered ones are a branch, and each heading starts another.
pub fn branch_of(
    raw: &mut RawProcedure,
    start: &StepStart,
    heading: Option<Reading>,
) -> Option<BranchNo> {
    let current = raw.steps.last().and_then(|step| step.branch);
    let has_numbers = raw
        .steps
        .iter()
        .any(|step| labels::number(&step.label.text).is_some());
    if labels::letter(&start.label.text).is_none() || !has_numbers {
        let remark = heading.map(|reading| Footnote {
            mark: String::new(),
            reading,
        });
        raw.footnotes.extend(remark);
        return None;
    }
    if heading.is_none() && current.is_some() {
        return current;
    }
    let kind = heading
        .as_ref()
        .and_then(|heading| grammar::branch_heading(&heading.text));
    let number = BranchNo(u16::try_from(raw.branches.len() + 1).ok()?);
    raw.branches.push(Branch {
        number,
        heading,
        follows: current.filter(|_| kind == Some(BranchHeading::Sequel)),
    });
    Some(number)
}
