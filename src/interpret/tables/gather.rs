//! Gathers the items of a document into procedures, and sets the rest aside.

use super::draft::{
    Draft, DraftStep, branch_of, continues, glued_heading, is_bare_header, repeated_steps,
    textless_step,
};
use super::item::{Body, Item, Start, Tier};
use super::piece::{Piece, joined};
use super::prose::{self, Loose};
use crate::domain::origin::Origin;
use crate::domain::regulation::{Footnote, Reading, Role};
use crate::interpret::grammar::{self, Carried};

/// A right half has at least this many rows of values.
const FEWEST_HALF_ROWS: usize = 3;

#[derive(Default)]
pub struct Gathered {
    pub drafts: Vec<Draft>,
    pub stations: Vec<Reading>,
    pub loose: Vec<Loose>,
}

#[derive(Default)]
struct Gatherer {
    done: Gathered,
    /// What has come since the last step, and waits for the next to say what it is.
    waiting: Vec<Item>,
    in_right_half: bool,
    /// The last row was a tier of a header.
    in_header: bool,
    /// The branch that the next step starts.
    heading: Option<Reading>,
}

pub fn gather(items: Vec<Item>) -> Gathered {
    let mut gatherer = Gatherer::default();
    for (index, item) in items.iter().enumerate() {
        gatherer.item(item.clone(), &items[index..]);
    }
    gatherer.settle(None);
    gatherer.done
}

impl Gatherer {
    fn item(&mut self, item: Item, ahead: &[Item]) {
        let is_open = self.waiting.is_empty() && !self.done.drafts.is_empty();
        if !self.in_right_half && !matches!(item, Item::Step(_) | Item::Foot(_)) {
            self.in_right_half = self.starts_right_half(&item, ahead);
        }
        match item {
            Item::Step(start) => self.step(*start),
            Item::Station(name) => {
                self.in_right_half = false;
                self.done.stations.push(name.clone());
                self.waiting.push(Item::Station(name));
            }
            Item::Furniture(reading) => self.set_aside(Role::Furniture, vec![reading]),
            item if self.in_right_half && !is_title(&item) => self.right_half(item),
            Item::Header(tier) if is_open => self.header(tier),
            Item::Body(body) if is_open => self.body(body, ahead),
            Item::Free(line) if is_open && self.continues_step(&line) => {
                let text = line.into_iter().next().map(as_piece);
                self.body(
                    Body {
                        text,
                        ..Body::default()
                    },
                    ahead,
                );
            }
            item => {
                self.in_right_half = false;
                self.waiting.push(item);
            }
        }
    }

    fn set_aside(&mut self, role: Role, readings: Vec<Reading>) {
        self.done.loose.push(Loose::of(role, readings));
    }

    /// After its last step a sheet goes on with a second header, and rows without labels.
    fn starts_right_half(&self, item: &Item, ahead: &[Item]) -> bool {
        let Some(draft) = self.done.drafts.last() else {
            return false;
        };
        let is_own_row =
            matches!(item, Item::Body(body) if !body.lists_tracks()) && self.waiting.is_empty();
        if is_own_row
            || self
                .waiting
                .iter()
                .any(|item| !matches!(item, Item::Foot(_)))
        {
            return false;
        }
        let ends = |item: &Item| matches!(item, Item::Step(_) | Item::Station(_)) || is_title(item);
        let block = &ahead[..ahead.iter().position(ends).unwrap_or(ahead.len())];
        let goes_on =
            matches!(ahead.get(block.len()), Some(Item::Step(next)) if next.label.text != "1");
        let rows = block.iter().filter_map(|item| match item {
            Item::Body(body) => Some(body),
            _ => None,
        });
        let under_header = rows.skip_while(|body| !body.lists_tracks()).skip(1);
        let valued = under_header.filter(|body| body.text.is_none() && body.values.len() > 1);
        let is_apart =
            !matches!(item, Item::Body(_)) || !self.waiting.is_empty() || draft.headers.is_empty();
        is_apart && !goes_on && draft.right_half.is_empty() && valued.count() >= FEWEST_HALF_ROWS
    }

    fn right_half(&mut self, item: Item) {
        self.settle(None);
        let Some(draft) = self.done.drafts.last_mut() else {
            return;
        };
        match item {
            Item::Foot(mark) => draft.sheets.push(mark),
            Item::Post(post) => draft.post = Some(post),
            Item::Body(body) => draft.right_half.push(body),
            Item::Free(mut line) => match line
                .first()
                .and_then(|first| prose::footnote_mark(&first.text))
            {
                Some(mark) => draft.footnotes.push(Footnote {
                    mark,
                    reading: line.remove(0),
                }),
                None => draft.right_half.push(Body {
                    text: line.into_iter().next().map(as_piece),
                    ..Body::default()
                }),
            },
            other => self.set_aside(Role::Unplaced, readings_of(other)),
        }
    }

    /// A line at the margin belongs to the step above it if it reads as more of that step.
    fn continues_step(&self, line: &[Reading]) -> bool {
        let step = self.done.drafts.last().and_then(|draft| draft.steps.last());
        let (Some(step), [line]) = (step, line) else {
            return false;
        };
        if prose::footnote_mark(&line.text).is_some()
            || grammar::branch_heading(&line.text).is_some()
        {
            return false;
        }
        let above = step
            .rows
            .iter()
            .rev()
            .find_map(|(row, _)| row.text.as_ref());
        let above = above.map_or("", Piece::text);
        let both = format!("{above}\n{}", line.text);
        let is_understood = |text: &str| {
            let sentences = grammar::parse(
                &grammar::mend(text, &Carried::default()).0,
                &mut Carried::default(),
            );
            !sentences.is_empty() && sentences.iter().all(|sentence| sentence.unknown.is_empty())
        };
        grammar::movement(&line.text).is_none()
            && (is_understood(&line.text) || (!is_understood(above) && is_understood(&both)))
    }

    fn header(&mut self, tier: Tier) {
        let Some(draft) = self.done.drafts.last_mut() else {
            return;
        };
        let same_printing = std::mem::replace(&mut self.in_header, true);
        let Some(tiers) = draft.headers.last_mut().filter(|_| same_printing) else {
            return draft.headers.push(vec![tier]);
        };
        match tiers.last_mut() {
            // The caption was read below its tracks.
            Some(above) if above.caption.is_none() && tier.tracks.len() <= 1 => {
                above.caption = tier.caption;
                let repeated = tier.tracks.into_iter().map(|piece| piece.reading).collect();
                self.set_aside(Role::Furniture, repeated);
            }
            _ => tiers.push(tier),
        }
    }

    fn body(&mut self, mut body: Body, ahead: &[Item]) {
        let Some(draft) = self.done.drafts.last_mut() else {
            return;
        };
        if let Some(start) = textless_step(&body, draft) {
            return self.step(start);
        }
        let waiting_tier = draft.headers.last_mut().and_then(|tiers| tiers.last_mut());
        let has_values = draft
            .steps
            .iter()
            .flat_map(|step| &step.rows)
            .any(|row| !row.0.values.is_empty());
        if let Some(tier) =
            waiting_tier.filter(|tier| tier.tracks.is_empty() && body.lists_tracks())
        {
            tier.tracks = std::mem::take(&mut body.values);
        } else if draft.headers.is_empty() && !has_values && is_bare_header(&body, draft, ahead) {
            let tier = Tier {
                caption: body.text.take().map(|piece| piece.reading),
                tracks: std::mem::take(&mut body.values),
            };
            self.header(tier);
        } else if body.text.is_some() || !body.values.is_empty() {
            self.in_header = false;
        }
        let Some(draft) = self.done.drafts.last_mut() else {
            return;
        };
        let printing = draft.headers.len().saturating_sub(1);
        match draft.steps.last_mut() {
            Some(step) => step.rows.push((body, printing)),
            None => self.waiting.push(Item::Body(body)),
        }
    }

    fn step(&mut self, mut start: Start) {
        self.in_right_half = false;
        self.settle(Some(&start));
        let early: Vec<_> = std::mem::take(&mut self.waiting);
        self.in_header = false;
        let Some(draft) = self.done.drafts.last_mut() else {
            return;
        };
        let repeated = repeated_steps(draft, &start);
        let heading = self.heading.take().or_else(|| glued_heading(&mut start));
        let branch = branch_of(draft, &start, heading);
        let printing = draft.headers.len().saturating_sub(1);
        let early = early.into_iter().filter_map(|item| match item {
            Item::Body(body) => Some((body, printing)),
            _ => None,
        });
        draft.steps.push(DraftStep {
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
    fn settle(&mut self, next: Option<&Start>) {
        let mut waiting = prose::rejoin(std::mem::take(&mut self.waiting));
        let last = self.done.drafts.last();
        let title_at = waiting.iter().rposition(is_title);
        let title = title_at.and_then(|at| first_reading(&waiting[at]));
        let is_new = next.is_some_and(|next| last.is_none_or(|last| !continues(last, title, next)));
        let heading_at = waiting
            .iter()
            .rposition(|item| first_reading(item).is_some());
        let is_heading = |at: &usize| {
            first_reading(&waiting[*at]).is_some_and(|line| prose::is_heading(&line.text))
        };
        let title_at = title_at.or(heading_at.filter(is_heading).filter(|_| is_new));
        let is_head = |item: &Item| matches!(item, Item::Station(_) | Item::Post(_));
        let head_at = waiting
            .iter()
            .rposition(|item| matches!(item, Item::Station(_)));
        // A station's name with prose under it is on a cover, not at the head of this sheet.
        let adjoins = |&at: &usize| {
            (at..title_at.unwrap_or(waiting.len())).all(|at| first_reading(&waiting[at]).is_none())
        };
        let head_at = head_at.or(waiting.iter().position(is_head)).filter(adjoins);
        let upcoming_at = match (next, title_at, head_at) {
            (None, ..) => waiting.len(),
            (_, Some(title), head) => head.map_or(title, |head| head.min(title)),
            (_, None, Some(head)) => head,
            _ => waiting
                .iter()
                .rposition(|item| !matches!(item, Item::Body(_) | Item::Header(_)))
                .map_or(0, |at| at + 1),
        };
        let upcoming = waiting.split_off(upcoming_at);
        self.after_procedure(waiting, next.is_some() && !is_new);
        if is_new {
            self.done.drafts.push(Draft::default());
        }
        self.in_header = false;
        for (index, item) in upcoming.into_iter().enumerate() {
            self.before_step(item, Some(upcoming_at + index) == title_at);
        }
    }

    /// `goes_on` says that more steps of the same procedure follow.
    fn after_procedure(&mut self, items: Vec<Item>, goes_on: bool) {
        let mut is_own = true;
        for item in items {
            let draft = self.done.drafts.last_mut().filter(|_| is_own || goes_on);
            match (item, draft) {
                (Item::Foot(mark), Some(draft)) => draft.sheets.push(mark),
                (Item::Header(tier), Some(_)) if goes_on => self.header(tier),
                (Item::Lettering(kind, readings), _) => {
                    self.done.loose.push(Loose::lettering(kind, readings))
                }
                (item, Some(draft)) => {
                    let is_row = matches!(item, Item::Body(_) | Item::Header(_));
                    let readings = readings_of(item);
                    let mark = readings
                        .first()
                        .and_then(|first| prose::footnote_mark(&first.text));
                    let whole = readings.iter().cloned().reduce(|a, b| joined(&a, &b));
                    match (whole, mark) {
                        (Some(reading), Some(mark)) => {
                            draft.footnotes.push(Footnote { mark, reading })
                        }
                        (Some(heading), None)
                            if goes_on && grammar::branch_heading(&heading.text).is_some() =>
                        {
                            let unused = self.heading.replace(heading);
                            self.set_aside(Role::Unplaced, Vec::from_iter(unused));
                        }
                        (Some(reading), None) if goes_on && !is_row => {
                            draft.footnotes.push(Footnote {
                                mark: String::new(),
                                reading,
                            });
                        }
                        _ if is_row => self.set_aside(Role::Unplaced, readings),
                        _ => {
                            is_own = false;
                            self.done.loose.push(Loose::prose(readings));
                        }
                    }
                }
                (item, None) => self.done.loose.push(Loose::prose(readings_of(item))),
            }
        }
    }

    fn before_step(&mut self, item: Item, is_title: bool) {
        let Some(draft) = self.done.drafts.last_mut() else {
            return;
        };
        let is_fresh = draft.steps.is_empty();
        match item {
            Item::Free(mut line) if is_title && draft.title.is_none() => draft.title = line.pop(),
            Item::Post(post) if draft.post.is_none() => draft.post = Some(post),
            Item::Header(tier) => self.header(tier),
            Item::Body(mut body) => {
                let is_header = body.lists_tracks()
                    || (!is_fresh && body.values.len() > 1 && !draft.headers.is_empty());
                if is_header {
                    let caption = body.text.take().map(|piece| piece.reading);
                    let tracks = std::mem::take(&mut body.values);
                    match draft.headers.last_mut().and_then(|tiers| tiers.last_mut()) {
                        Some(tier) if tier.tracks.is_empty() && caption.is_none() => {
                            tier.tracks = tracks
                        }
                        _ => self.header(Tier { caption, tracks }),
                    }
                }
                self.before_row(body, is_fresh);
            }
            Item::Foot(mark) => draft.sheets.push(mark),
            Item::Free(line) if !is_title => self.done.loose.push(Loose::prose(line)),
            Item::Lettering(kind, readings) => {
                self.done.loose.push(Loose::lettering(kind, readings))
            }
            other => self.set_aside(Role::Furniture, readings_of(other)),
        }
    }

    /// A row above a sheet's first step: its partner is that step's, its text the step's before.
    fn before_row(&mut self, body: Body, is_fresh: bool) {
        let is_partner = body.text.is_none() && body.values.is_empty();
        match is_fresh {
            _ if is_partner => self.waiting.push(Item::Body(body)),
            true => self.set_aside(Role::Unplaced, body.into_readings()),
            false => self.body(body, &[]),
        }
    }
}

fn as_piece(reading: Reading) -> Piece {
    let slot = match reading.origin() {
        Some(Origin::Transcript { cell, .. }) => cell.saturating_sub(1) as usize,
        _ => 0,
    };
    Piece {
        reading,
        slot,
        extent: crate::domain::sheet::Extent::Slot,
    }
}

fn first_reading(item: &Item) -> Option<&Reading> {
    match item {
        Item::Free(line) => line.first(),
        _ => None,
    }
}

fn is_title(item: &Item) -> bool {
    first_reading(item)
        .is_some_and(|line| grammar::movement(prose::without_marks(&line.text)).is_some())
}

fn readings_of(item: Item) -> Vec<Reading> {
    match item {
        Item::Station(reading) | Item::Furniture(reading) => vec![reading],
        Item::Post(post) => vec![super::furniture::renamed(&post, &post.raw)],
        Item::Foot(mark) => mark.readings,
        Item::Header(tier) => {
            let tracks = tier.tracks.into_iter().map(|piece| piece.reading);
            tier.caption.into_iter().chain(tracks).collect()
        }
        Item::Step(start) => {
            let head = std::iter::once(start.label).chain(start.actor);
            head.chain(start.body.into_readings()).collect()
        }
        Item::Body(body) => body.into_readings(),
        Item::Free(line) | Item::Lettering(_, line) => line,
    }
}
