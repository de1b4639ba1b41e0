//! Gathers the rows of a document into procedures, and sets the rest aside.

use super::cells::{FilledCell, joined};
use super::classify::{RowKind, StepRow, StepStart, Tier};
use super::raw_procedure::{
    RawProcedure, RawStep, branch_of, continues, glued_heading, is_bare_header, repeated_steps,
    textless_step,
};
use crate::domain::origin::Origin;
use crate::domain::regulation::{Footnote, Reading, Role};
use crate::interpret::grammar::{self, Carried};
use crate::interpret::prose::passages::{self as prose, LooseText};

/// A right half has at least this many rows of values.
const FEWEST_HALF_ROWS: usize = 3;
/// Between the post's name and the title, a head may name the office or the kind of regulation.
const MOST_LINES_UNDER_HEAD: usize = 3;

#[derive(Default)]
pub struct Gathered {
    pub procedures: Vec<RawProcedure>,
    pub stations: Vec<Reading>,
    pub loose: Vec<LooseText>,
    /// The rows of each table whose layout is not understood.
    pub unread: Vec<Vec<Vec<Reading>>>,
}

#[derive(Default)]
struct Gatherer {
    done: Gathered,
    /// What has come since the last step, and waits for the next to say what it is.
    waiting: Vec<RowKind>,
    in_right_half: bool,
    /// A table that is not understood has ended the last procedure.
    is_closed: bool,
    /// The last row was a tier of a header.
    in_header: bool,
    /// The branch that the next step starts.
    heading: Option<Reading>,
}

pub fn gather(rows: Vec<RowKind>) -> Gathered {
    let mut gatherer = Gatherer::default();
    for (index, row) in rows.iter().enumerate() {
        gatherer.row(row.clone(), &rows[index..]);
    }
    gatherer.settle(None);
    gatherer.done
}

impl Gatherer {
    fn row(&mut self, row: RowKind, ahead: &[RowKind]) {
        let is_open =
            self.waiting.is_empty() && !self.done.procedures.is_empty() && !self.is_closed;
        if !self.in_right_half && !matches!(row, RowKind::Step(_) | RowKind::Foot(_)) {
            self.in_right_half = self.starts_right_half(&row, ahead);
        }
        match row {
            RowKind::Step(start) => self.step(*start),
            RowKind::Unread(rows) => {
                self.settle(None);
                (self.in_right_half, self.is_closed) = (false, true);
                self.done.unread.push(rows);
            }
            RowKind::Station(name) => {
                self.in_right_half = false;
                self.done.stations.push(name.clone());
                self.waiting.push(RowKind::Station(name));
            }
            RowKind::HeaderFooter(reading) => self.set_aside(Role::Furniture, vec![reading]),
            row if self.in_right_half && !is_title(&row) => self.right_half(row),
            RowKind::Header(tier) if is_open => self.header(tier),
            RowKind::Body(body) if is_open => self.body(body, ahead),
            RowKind::Free(line) if is_open && self.continues_step(&line) => {
                let text = line.into_iter().next().map(as_cell);
                self.body(
                    StepRow {
                        text,
                        ..StepRow::default()
                    },
                    ahead,
                );
            }
            row => {
                self.in_right_half = false;
                self.waiting.push(row);
            }
        }
    }

    fn set_aside(&mut self, role: Role, readings: Vec<Reading>) {
        self.done.loose.push(LooseText::of(role, readings));
    }

    /// After its last step a sheet goes on with a second header, and rows without labels.
    fn starts_right_half(&self, row: &RowKind, ahead: &[RowKind]) -> bool {
        let Some(raw) = self.done.procedures.last().filter(|_| !self.is_closed) else {
            return false;
        };
        let is_own_row =
            matches!(row, RowKind::Body(body) if !body.lists_tracks()) && self.waiting.is_empty();
        if is_own_row
            || self
                .waiting
                .iter()
                .any(|row| !matches!(row, RowKind::Foot(_)))
        {
            return false;
        }
        let ends =
            |row: &RowKind| matches!(row, RowKind::Step(_) | RowKind::Station(_)) || is_title(row);
        let block = &ahead[..ahead.iter().position(ends).unwrap_or(ahead.len())];
        let goes_on =
            matches!(ahead.get(block.len()), Some(RowKind::Step(next)) if next.label.text != "1");
        let rows = block.iter().filter_map(|row| match row {
            RowKind::Body(body) => Some(body),
            _ => None,
        });
        let under_header = rows.skip_while(|body| !body.lists_tracks()).skip(1);
        let valued = under_header.filter(|body| body.text.is_none() && body.values.len() > 1);
        let is_apart =
            !matches!(row, RowKind::Body(_)) || !self.waiting.is_empty() || raw.headers.is_empty();
        is_apart && !goes_on && raw.right_half.is_empty() && valued.count() >= FEWEST_HALF_ROWS
    }

    fn right_half(&mut self, row: RowKind) {
        self.settle(None);
        let Some(raw) = self.done.procedures.last_mut() else {
            return;
        };
        match row {
            RowKind::Foot(mark) => raw.sheets.push(mark),
            RowKind::Post(post) => raw.post = Some(post),
            RowKind::Body(body) => raw.right_half.push(body),
            RowKind::Free(mut line) => match line
                .first()
                .and_then(|first| prose::footnote_mark(&first.text))
            {
                Some(mark) => raw.footnotes.push(Footnote {
                    mark,
                    reading: line.remove(0),
                }),
                None => raw.right_half.push(StepRow {
                    text: line.into_iter().next().map(as_cell),
                    ..StepRow::default()
                }),
            },
            other => self.set_aside(Role::Unplaced, readings_of(other)),
        }
    }

    /// A line at the margin belongs to the step above it if it reads as more of that step.
    fn continues_step(&self, line: &[Reading]) -> bool {
        let step = self.done.procedures.last().and_then(|raw| raw.steps.last());
        let (Some(step), [line]) = (step, line) else {
            return false;
        };
        if prose::footnote_mark(&line.text).is_some()
            || grammar::branch_heading(&line.text).is_some()
            || crate::interpret::prose::is_a_ruling(&line.text)
        {
            return false;
        }
        let above = step
            .rows
            .iter()
            .rev()
            .find_map(|(row, _)| row.text.as_ref());
        let above = above.map_or("", FilledCell::text);
        let both = format!("{above}\n{}", line.text);
        let is_understood = |text: &str| {
            let sentences = grammar::parse(
                &grammar::respell(text, &Carried::default()).0,
                &mut Carried::default(),
            );
            !sentences.is_empty() && sentences.iter().all(|sentence| sentence.unknown.is_empty())
        };
        grammar::movement(&line.text).is_none()
            && (is_understood(&line.text) || (!is_understood(above) && is_understood(&both)))
    }

    fn header(&mut self, tier: Tier) {
        let Some(raw) = self.done.procedures.last_mut() else {
            return;
        };
        let same_printing = std::mem::replace(&mut self.in_header, true);
        let Some(tiers) = raw.headers.last_mut().filter(|_| same_printing) else {
            return raw.headers.push(vec![tier]);
        };
        match tiers.last_mut() {
            // The caption was read below its tracks.
            Some(above) if above.caption.is_none() && tier.tracks.len() <= 1 => {
                above.caption = tier.caption;
                let repeated = tier.tracks.into_iter().map(|cell| cell.reading).collect();
                self.set_aside(Role::Furniture, repeated);
            }
            // Its tracks have a row of their own.
            Some(above) if above.tracks.is_empty() && tier.caption.is_none() => {
                above.tracks = tier.tracks
            }
            _ => tiers.push(tier),
        }
    }

    fn body(&mut self, mut body: StepRow, ahead: &[RowKind]) {
        let Some(raw) = self.done.procedures.last_mut() else {
            return;
        };
        if let Some(start) = textless_step(&body, raw) {
            return self.step(start);
        }
        let waiting_tier = raw.headers.last_mut().and_then(|tiers| tiers.last_mut());
        let has_values = raw
            .steps
            .iter()
            .flat_map(|step| &step.rows)
            .any(|row| !row.0.values.is_empty());
        if let Some(tier) =
            waiting_tier.filter(|tier| tier.tracks.is_empty() && body.lists_tracks())
        {
            tier.tracks = std::mem::take(&mut body.values);
        } else if raw.headers.is_empty() && !has_values && is_bare_header(&body, raw, ahead) {
            let tier = Tier {
                caption: body.text.take().map(|cell| cell.reading),
                tracks: std::mem::take(&mut body.values),
            };
            self.header(tier);
        } else if body.text.is_some() || !body.values.is_empty() {
            self.in_header = false;
        }
        let Some(raw) = self.done.procedures.last_mut() else {
            return;
        };
        let printing = raw.headers.len().saturating_sub(1);
        match raw.steps.last_mut() {
            Some(step) => step.rows.push((body, printing)),
            None => self.waiting.push(RowKind::Body(body)),
        }
    }

    fn step(&mut self, mut start: StepStart) {
        self.in_right_half = false;
        self.settle(Some(&start));
        self.is_closed = false;
        let early: Vec<_> = std::mem::take(&mut self.waiting);
        self.in_header = false;
        let Some(raw) = self.done.procedures.last_mut() else {
            return;
        };
        let repeated = repeated_steps(raw, &start);
        let heading = self.heading.take().or_else(|| glued_heading(&mut start));
        let branch = branch_of(raw, &start, heading);
        let printing = raw.headers.len().saturating_sub(1);
        let early = early.into_iter().filter_map(|row| match row {
            RowKind::Body(body) => Some((body, printing)),
            _ => None,
        });
        raw.steps.push(RawStep {
            label: start.label,
            actor: start.actor,
            branch,
            is_listed: start.line.is_some(),
            rows: std::iter::once((start.body, printing))
                .chain(early)
                .collect(),
        });
        for step in repeated {
            self.set_aside(Role::Furniture, step.into_readings());
        }
    }

    /// Deals out what has been waiting between the procedure before it and the step after it.
    fn settle(&mut self, next: Option<&StepStart>) {
        let mut waiting = rejoin(std::mem::take(&mut self.waiting));
        let last = self.done.procedures.last().filter(|_| !self.is_closed);
        let title_at = waiting.iter().rposition(is_title);
        let heading_at = waiting.iter().rposition(|row| first_reading(row).is_some());
        let is_heading = |at: &usize| {
            first_reading(&waiting[*at]).is_some_and(|line| prose::is_heading(&line.text))
        };
        let is_unnumbered = next.is_some_and(|next| next.opens_table && next.label.text.is_empty());
        let title = title_at.or(heading_at.filter(is_heading).filter(|_| is_unnumbered));
        let title = title.and_then(|at| first_reading(&waiting[at]));
        let post = waiting.iter().rev().find_map(|row| match row {
            RowKind::Post(post) => Some(post),
            _ => None,
        });
        let is_new =
            next.is_some_and(|next| last.is_none_or(|last| !continues(last, title, post, next)));
        let title_at = title_at.or(heading_at.filter(is_heading).filter(|_| is_new));
        let is_head = |row: &RowKind| matches!(row, RowKind::Station(_) | RowKind::Post(_));
        let head_at = waiting
            .iter()
            .rposition(|row| matches!(row, RowKind::Station(_)));
        // A station's name with prose under it is on a cover, not at the head of this sheet.
        let adjoins = |&at: &usize| {
            let between = waiting.get(at..title_at.unwrap_or(waiting.len()));
            let between = between.unwrap_or_default();
            let names_post = between.iter().any(|row| matches!(row, RowKind::Post(_)));
            let lines = between.iter().filter_map(first_reading).count();
            lines == 0 || (names_post && lines <= MOST_LINES_UNDER_HEAD)
        };
        let head_at = head_at.or(waiting.iter().position(is_head)).filter(adjoins);
        let upcoming_at = match (next, title_at, head_at) {
            (None, ..) => waiting.len(),
            (_, Some(title), head) => head.map_or(title, |head| head.min(title)),
            (_, None, Some(head)) => head,
            _ => waiting
                .iter()
                .rposition(|row| !matches!(row, RowKind::Body(_) | RowKind::Header(_)))
                .map_or(0, |at| at + 1),
        };
        let upcoming = waiting.split_off(upcoming_at);
        self.after_procedure(waiting, next.is_some() && !is_new);
        if is_new {
            self.done.procedures.push(RawProcedure::default());
        }
        self.in_header = false;
        for (index, row) in upcoming.into_iter().enumerate() {
            self.before_step(row, Some(upcoming_at + index) == title_at);
        }
    }

    /// `goes_on` says that more steps of the same procedure follow.
    fn after_procedure(&mut self, rows: Vec<RowKind>, goes_on: bool) {
        let mut is_own = !self.is_closed;
        for row in rows {
            let raw = self
                .done
                .procedures
                .last_mut()
                .filter(|_| is_own || goes_on);
            match (row, raw) {
                (RowKind::Foot(mark), Some(raw)) => raw.sheets.push(mark),
                (RowKind::Header(tier), Some(_)) if goes_on => self.header(tier),
                (RowKind::Lettering(kind, readings), _) => {
                    self.done.loose.push(LooseText::lettering(kind, readings))
                }
                (row, Some(raw)) => {
                    let is_row = matches!(row, RowKind::Body(_) | RowKind::Header(_));
                    let readings = readings_of(row);
                    let mark = readings
                        .first()
                        .and_then(|first| prose::footnote_mark(&first.text));
                    let whole = readings.iter().cloned().reduce(|a, b| joined(&a, &b));
                    match (whole, mark) {
                        (Some(reading), Some(mark)) => {
                            raw.footnotes.push(Footnote { mark, reading })
                        }
                        (Some(heading), None)
                            if goes_on && grammar::branch_heading(&heading.text).is_some() =>
                        {
                            let unused = self.heading.replace(heading);
                            self.set_aside(Role::Unplaced, Vec::from_iter(unused));
                        }
                        (Some(reading), None) if goes_on && !is_row => {
                            raw.footnotes.push(Footnote {
                                mark: String::new(),
                                reading,
                            });
                        }
                        _ if is_row => self.set_aside(Role::Unplaced, readings),
                        _ => {
                            is_own = false;
                            self.done.loose.push(LooseText::prose(readings));
                        }
                    }
                }
                (row, None) => self.done.loose.push(LooseText::prose(readings_of(row))),
            }
        }
    }

    fn before_step(&mut self, row: RowKind, is_title: bool) {
        let Some(raw) = self.done.procedures.last_mut() else {
            return;
        };
        let is_fresh = raw.steps.is_empty();
        match row {
            RowKind::Free(mut line) if is_title && raw.title.is_none() => raw.title = line.pop(),
            RowKind::Post(post) if raw.post.is_none() => raw.post = Some(post),
            RowKind::Header(tier) => self.header(tier),
            RowKind::Body(mut body) => {
                let is_header = body.lists_tracks()
                    || (!is_fresh && body.values.len() > 1 && !raw.headers.is_empty());
                if is_header {
                    let caption = body.text.take().map(|cell| cell.reading);
                    let tracks = std::mem::take(&mut body.values);
                    match raw.headers.last_mut().and_then(|tiers| tiers.last_mut()) {
                        Some(tier) if tier.tracks.is_empty() && caption.is_none() => {
                            tier.tracks = tracks
                        }
                        _ => self.header(Tier { caption, tracks }),
                    }
                }
                self.before_row(body, is_fresh);
            }
            RowKind::Foot(mark) => raw.sheets.push(mark),
            RowKind::Free(line) if !is_title => self.done.loose.push(LooseText::prose(line)),
            RowKind::Lettering(kind, readings) => {
                self.done.loose.push(LooseText::lettering(kind, readings))
            }
            other => self.set_aside(Role::Furniture, readings_of(other)),
        }
    }

    /// A row above a sheet's first step: its partner is that step's, its text the step's before.
    fn before_row(&mut self, body: StepRow, is_fresh: bool) {
        let is_partner = body.text.is_none() && body.values.is_empty();
        match is_fresh {
            _ if is_partner => self.waiting.push(RowKind::Body(body)),
            true => self.set_aside(Role::Unplaced, body.into_readings()),
            false => self.body(body, &[]),
        }
    }
}

fn as_cell(reading: Reading) -> FilledCell {
    let slot = match reading.origin() {
        Some(Origin::Transcript { cell, .. }) => cell.saturating_sub(1) as usize,
        _ => 0,
    };
    FilledCell {
        reading,
        slot,
        extent: crate::domain::sheet::Extent::Slot,
        role: None,
    }
}

fn first_reading(row: &RowKind) -> Option<&Reading> {
    match row {
        RowKind::Free(line) => line.first(),
        _ => None,
    }
}

fn is_title(row: &RowKind) -> bool {
    first_reading(row)
        .is_some_and(|line| grammar::movement(prose::without_marks(&line.text)).is_some())
}

pub fn readings_of(row: RowKind) -> Vec<Reading> {
    match row {
        RowKind::Station(reading) | RowKind::HeaderFooter(reading) => vec![reading],
        RowKind::Post(post) => vec![super::header_footer::renamed(&post, &post.raw)],
        RowKind::Foot(mark) => mark.readings,
        RowKind::Header(tier) => {
            let tracks = tier.tracks.into_iter().map(|cell| cell.reading);
            tier.caption.into_iter().chain(tracks).collect()
        }
        RowKind::Step(start) => {
            let head = std::iter::once(start.label).chain(start.actor);
            head.chain(start.body.into_readings()).collect()
        }
        RowKind::Body(body) => body.into_readings(),
        RowKind::Unread(rows) => rows.concat(),
        RowKind::Free(line) | RowKind::Lettering(_, line) => line,
    }
}

/// Joins the lines of a wrapped title, footnote or sentence.
fn rejoin(rows: Vec<RowKind>) -> Vec<RowKind> {
    let mut out: Vec<RowKind> = Vec::new();
    for row in rows {
        if let (Some(RowKind::Free(above)), RowKind::Free(below)) = (out.last_mut(), &row)
            && let ([above], [below]) = (&mut above[..], &below[..])
            && prose::wraps(above, below)
        {
            *above = joined(above, below);
        } else {
            out.push(row);
        }
    }
    out
}
