//! Says what each row of a sheet is.

use std::sync::LazyLock;

use regex::Regex;

use super::cells::{ColumnRole, FilledCell, is_scanned, joined};
use super::content;
use super::header_footer::{self, has_words, renamed};
use crate::domain::origin::PageKind;
use crate::domain::regulation::{Reading, SheetMark, Verb};
use crate::domain::sheet::{Extent, Row};
use crate::domain::styled::unstruck;
use crate::interpret::grammar::{self, Statement, pattern, plain};

/// What a row, or a part of one, is.
#[derive(Clone, Debug)]
pub enum RowKind {
    Station(Reading),
    Post(Reading),
    HeaderFooter(Reading),
    Foot(SheetMark),
    /// One tier of a track header.
    Header(Tier),
    Step(Box<StepStart>),
    Body(StepRow),
    /// Text outside any table.
    Free(Vec<Reading>),
    /// Text of a cover or a drawing.
    Lettering(PageKind, Vec<Reading>),
    /// The rows of a table whose layout is not understood.
    Unread(Vec<Vec<Reading>>),
}

#[derive(Clone, Debug, Default)]
pub struct Tier {
    pub caption: Option<Reading>,
    pub tracks: Vec<FilledCell>,
}

/// The first row of a step.
#[derive(Clone, Debug)]
pub struct StepStart {
    pub label: Reading,
    pub actor: Option<Reading>,
    pub body: StepRow,
    /// The whole line, if the step has no columns: it may yet prove to be prose.
    pub line: Option<Reading>,
    /// No step stands above it in its table.
    pub opens_table: bool,
}

/// A row of a step.
#[derive(Clone, Debug, Default)]
pub struct StepRow {
    pub text: Option<FilledCell>,
    pub values: Vec<FilledCell>,
    pub partners: Vec<Reading>,
}

impl StepRow {
    pub fn into_readings(self) -> Vec<Reading> {
        let cells = self.text.into_iter().chain(self.values);
        cells
            .map(|cell| cell.reading)
            .chain(self.partners)
            .collect()
    }

    /// Whether it could be a header that has lost its caption.
    pub fn lists_tracks(&self) -> bool {
        let tracks = self
            .values
            .iter()
            .filter(|value| grammar::tracks(value.text()).is_some());
        self.text.is_none() && self.values.len() >= 2 && tracks.count() == self.values.len()
    }
}

static LABEL: LazyLock<Regex> = LazyLock::new(|| {
    pattern(
        r"(?i)^(?:[-*•]\s+|\()?((?:~~)?(?:<u>)?(?:[\dl]{1,2}(?:\s?\^[a-z]|[a-z]|<sup>[a-z]</sup>)?|[a-z])(?:</u>)?(?:~~)?\*?)[.)]?(?:\s+|$)",
    )
});
/// "B. Rangeren": steps have small letters, and a capital with a stop after it is no post.
static SECTION: LazyLock<Regex> = LazyLock::new(|| pattern(r"^[A-H][.)] +\p{Lu}\p{Ll}{3}"));
static PARAGRAPH: LazyLock<Regex> = LazyLock::new(|| pattern(r"(?is)<p>(.*?)</p>"));

/// The longest text that a worn label or actor can be on a scan.
const LONGEST_LABEL: usize = 4;

pub fn readings(cells: Vec<FilledCell>) -> Vec<Reading> {
    cells.into_iter().map(|cell| cell.reading).collect()
}

/// The row's filled cells. Paragraphs in one cell, and a title under the station's name, are rows too.
///
/// `has_dittos` says that the sheet uses ditto marks, so that two commas are not dirt.
pub fn rows_in(row: &Row, has_dittos: bool) -> Vec<Vec<FilledCell>> {
    let cells = row.cells.iter().enumerate();
    let mut cells: Vec<FilledCell> = cells
        .filter_map(|(slot, cell)| FilledCell::of(cell, slot))
        .collect();
    // Dirt in an empty cell of a scan is read as stops and quotes.
    let is_dirt = |cell: &FilledCell| cell.text().chars().all(|c| ".,'`:;·‘’ \n".contains(c));
    let is_mark = |cell: &FilledCell| has_dittos && content::is_ditto(cell.text());
    cells.retain(|cell| !is_scanned(&cell.reading) || !is_dirt(cell) || is_mark(cell));
    let Some(first) = cells.first().cloned() else {
        return Vec::new();
    };
    let text = first.text();
    if cells.len() == 1 && PARAGRAPH.replace_all(text, "").trim().is_empty() {
        let inner = PARAGRAPH
            .captures_iter(text)
            .filter_map(|found| found.get(1));
        return inner.map(|inner| vec![first.part(inner.range())]).collect();
    }
    match text.split_once('\n') {
        Some((head, _)) if header_footer::station_name(head).is_some() => {
            cells[0] = first.part(0..head.len());
            vec![cells, vec![first.part(head.len()..text.len())]]
        }
        _ => vec![cells],
    }
}

/// Classifies the rows of one sheet.
pub struct Classifier<'a> {
    rows: &'a mut Vec<RowKind>,
    /// On a scan: where the caption "Medewerking met" starts.
    partner_edge: Option<u32>,
    table_has_step: bool,
}

impl<'a> Classifier<'a> {
    pub fn new(rows: &'a mut Vec<RowKind>) -> Self {
        Self {
            rows,
            partner_edge: None,
            table_has_step: false,
        }
    }

    pub fn open_table(&mut self) {
        self.table_has_step = false;
    }

    pub fn push(&mut self, row: RowKind) {
        self.rows.push(row);
    }

    /// `is_body` says that the row stands among the steps, so that no post in it is the page's head.
    pub fn row(&mut self, mut cells: Vec<FilledCell>, is_last: bool, is_body: bool) {
        let is_head = self.head(&mut cells, is_body);
        let has_sentence = cells
            .iter()
            .any(|cell| cell.role == Some(ColumnRole::Sentence));
        if !has_sentence && let Some(foot) = header_footer::foot(&cells, is_last && !is_head) {
            return self.rows.push(RowKind::Foot(foot));
        }
        let partners = self.partners(&mut cells);
        let Some(first) = cells.first() else {
            return self.body(None, Vec::new(), partners);
        };
        let is_stars = first.text().starts_with('*') && first.text().len() <= LONGEST_LABEL;
        let is_footnote = (is_stars && cells.len() == 2)
            || (cells.len() == 1
                && crate::interpret::prose::passages::footnote_mark(first.text()).is_some());
        if is_footnote && cells.last().is_some_and(|last| has_words(last.text())) {
            let whole = readings(cells)
                .into_iter()
                .reduce(|mark, text| joined(&mark, &text));
            self.rows.push(RowKind::Free(Vec::from_iter(whole)));
            return self.body(None, Vec::new(), partners);
        }
        if self.header(&cells) {
            return self.body(None, Vec::new(), partners);
        }
        let stands_alone = cells.len() == 1;
        let follows_head = matches!(
            self.rows.last(),
            Some(RowKind::Station(_) | RowKind::Post(_) | RowKind::HeaderFooter(_))
        );
        let is_lettered =
            !is_body && SECTION.is_match(first.text()) && !content::names_device(first.text());
        let is_title = stands_alone
            && (is_lettered || (follows_head && grammar::movement(first.text()).is_some()));
        if !is_title && let Some(start) = start(&cells, &partners) {
            return self.step(start);
        }
        let is_under_head = match self.rows.last() {
            Some(RowKind::Step(above)) => above.label.text.is_empty(),
            above => {
                !self.table_has_step
                    && matches!(above, Some(RowKind::Header(_) | RowKind::HeaderFooter(_)))
            }
        };
        if is_under_head
            && !is_scanned(&first.reading)
            && let Some(start) = leading_condition(&cells, &partners)
        {
            return self.step(start);
        }
        let first_is_text = is_text(first);
        if is_title || (stands_alone && first.slot == 0 && (partners.is_empty() || first_is_text)) {
            self.rows.push(RowKind::Free(readings(cells)));
            return self.body(None, Vec::new(), partners);
        }
        let text = first_is_text.then(|| cells.remove(0));
        self.body(text, cells, partners);
    }

    fn body(&mut self, text: Option<FilledCell>, values: Vec<FilledCell>, partners: Vec<Reading>) {
        if text.is_some() || !values.is_empty() || !partners.is_empty() {
            self.rows.push(RowKind::Body(StepRow {
                text,
                values,
                partners,
            }));
        }
    }

    /// Takes the station, the post and the partners' caption out of the row.
    fn head(&mut self, cells: &mut Vec<FilledCell>, is_body: bool) -> bool {
        let is_head = |cell: &FilledCell| match is_body {
            true => header_footer::is_partner_caption(cell.text()),
            false => header_footer::is_head(cell.text()),
        };
        let Some(first) = cells.iter().position(is_head) else {
            return false;
        };
        let head = cells.split_off(first);
        if let Some(foot) = header_footer::foot(cells, false) {
            self.rows.push(RowKind::Foot(foot));
            cells.clear();
        }
        let mut head = head.into_iter().peekable();
        let mut after_post = false;
        while let Some(cell) = head.next() {
            if let Some(name) = header_footer::station_name(cell.text()) {
                let apart = head.next_if(|next| name.is_empty() && !is_head(next));
                if let Some(apart) = apart {
                    self.rows.push(RowKind::HeaderFooter(cell.reading));
                    self.rows.push(RowKind::Station(apart.reading));
                } else {
                    self.rows.push(RowKind::Station(cell.reading));
                }
            } else if let Some(post) = header_footer::post_name(cell.text()) {
                let name = match is_scanned(&cell.reading) {
                    true => header_footer::numerals(post.as_str()),
                    false => post.0,
                };
                self.rows.push(RowKind::Post(renamed(&cell.reading, &name)));
                after_post = true;
            } else if grammar::movement(cell.text()).is_some() {
                cells.push(cell);
            } else {
                let is_caption = after_post || header_footer::is_partner_caption(cell.text());
                if let (true, Extent::Between { left, .. }) = (is_caption, cell.extent) {
                    self.partner_edge = Some(left);
                }
                self.rows.push(RowKind::HeaderFooter(cell.reading));
            }
        }
        // The company's name, or what is left of a foot whose other cells were lost.
        let is_scrap = |text: &str| {
            let is_name = text.starts_with(char::is_uppercase) && content::is_brief(text);
            let says_more = content::is_work(text) || grammar::movement(text).is_some();
            text.len() <= 2 || (is_name && !says_more)
        };
        let scraps = cells.extract_if(.., |cell| !is_body && is_scrap(cell.text()));
        self.rows
            .extend(scraps.map(|cell| RowKind::HeaderFooter(cell.reading)));
        true
    }

    fn partners(&self, cells: &mut Vec<FilledCell>) -> Vec<Reading> {
        let is_partner = |cell: &mut FilledCell| match (cell.extent, self.partner_edge) {
            (Extent::Between { left, right }, Some(edge)) if left.midpoint(right) > edge => true,
            _ => header_footer::is_partner(cell.text()),
        };
        let last = cells.pop_if(is_partner);
        let others = cells.extract_if(.., |cell| cell.role == Some(ColumnRole::Partner));
        readings(others.chain(last).collect())
    }

    fn header(&mut self, cells: &[FilledCell]) -> bool {
        let Some((first, tracks)) = cells.split_first() else {
            return false;
        };
        let text = first.text();
        let second_caption =
            grammar::glued_caption(text).filter(|&at| grammar::caption(&text[..at]).is_some());
        let (caption, tracks) = match tracks.split_first() {
            _ if second_caption.is_some() => {
                (first.part(0..second_caption.unwrap_or(0)).reading, tracks)
            }
            _ if grammar::caption(text).is_some() => (first.reading.clone(), tracks),
            // The rule between step and actor runs through the caption.
            Some((second, tracks))
                if text.starts_with(char::is_alphabetic)
                    && grammar::caption(&format!("{text} {}", second.text())).is_some() =>
            {
                (joined(&first.reading, &second.reading), tracks)
            }
            _ => return false,
        };
        self.rows.push(RowKind::Header(Tier {
            caption: Some(caption),
            tracks: tracks.to_vec(),
        }));
        if let Some(at) = second_caption {
            self.rows.push(RowKind::Header(Tier {
                caption: Some(first.part(at..text.len()).reading),
                tracks: Vec::new(),
            }));
        }
        true
    }

    /// A header that is glued to the step follows it.
    fn step(&mut self, mut start: StepStart) {
        let glued = start.body.text.as_mut().and_then(|cell| {
            let is_caption = grammar::caption(cell.text()).map(|_| 0);
            let at = is_caption.or_else(|| grammar::glued_caption(cell.text()))?;
            let caption = cell.part(at..cell.text().len());
            *cell = cell.part(0..at);
            Some(caption.reading)
        });
        start.opens_table = !std::mem::replace(&mut self.table_has_step, true);
        start.body.text.take_if(|cell| cell.text().is_empty());
        let header = glued.map(|caption| Tier {
            caption: Some(caption),
            tracks: std::mem::take(&mut start.body.values),
        });
        self.rows.push(RowKind::Step(Box::new(start)));
        self.rows.extend(header.map(RowKind::Header));
    }
}

/// A label as the data has it: `7`, `3a`, `g`.
pub fn plain_label(text: &str) -> String {
    let label = plain(&unstruck(text)).to_lowercase();
    let label: String = label.chars().filter(|c| c.is_alphanumeric()).collect();
    match label.len() > 1 {
        true => label.replace('l', "1"),
        false => label,
    }
}

/// The plain label that a text starts with, or consists of.
pub fn leading_label(text: &str) -> Option<String> {
    let found = LABEL.captures(text.trim_start_matches('('))?;
    Some(plain_label(&found[1]))
}

fn is_text(cell: &FilledCell) -> bool {
    cell.role.map_or_else(
        || has_words(cell.text()),
        |role| {
            role == ColumnRole::Sentence || (role == ColumnRole::Track && has_words(cell.text()))
        },
    )
}

/// The label in a row's first cell, and what is glued to it.
fn label_of(first: &FilledCell, rest: &[FilledCell]) -> Option<(FilledCell, Option<FilledCell>)> {
    let found = LABEL.captures(first.text());
    let after = |found: &regex::Captures| {
        first.part(found.get(0).map_or(0, |all| all.end())..first.text().len())
    };
    let glued = found
        .as_ref()
        .map(after)
        .filter(|glued| glued.text().contains(char::is_alphabetic));
    match found {
        // Whatever is short and stands in the labels' column is the label, however worn.
        _ if is_short(first) && !rest.is_empty() && glued.is_none() => Some((first.clone(), None)),
        Some(found) if glued.is_some() || !after(&found).text().contains(char::is_alphanumeric) => {
            Some((first.part(found.get(1)?.range()), glued))
        }
        _ => None,
    }
}

fn is_short(cell: &FilledCell) -> bool {
    (is_scanned(&cell.reading) || cell.role == Some(ColumnRole::Label))
        && plain(cell.text()).chars().count() <= LONGEST_LABEL
}

fn is_actor(cell: &FilledCell) -> bool {
    let is_name = !has_words(cell.text()) && !cell.text().starts_with(|c: char| c.is_ascii_digit());
    is_name
        || grammar::party_of(cell.text()).is_some()
        || header_footer::is_partner_without_step(cell.text())
}

/// Whatever stands between a label and the row's only sentence is its actor, known or not.
fn is_only_act(cell: &FilledCell, after: &[FilledCell]) -> bool {
    !is_text(cell)
        && after
            .first()
            .is_some_and(|next| content::is_act(next.text()))
}

/// A locking condition may stand above the first step, without a label.
fn leading_condition(cells: &[FilledCell], partners: &[Reading]) -> Option<StepStart> {
    let (text, values) = cells.split_first()?;
    let is_in_table = !values.is_empty() || text.role == Some(ColumnRole::Sentence);
    let said = content::statements(text.text());
    let is_locking =
        |said: &Statement| matches!(said.verb, Verb::RequireNormal | Verb::RequireFree);
    (is_in_table && said.iter().any(is_locking)).then(|| StepStart {
        label: text.part(0..0).reading,
        actor: None,
        line: None,
        opens_table: false,
        body: StepRow {
            text: Some(text.clone()),
            values: values.to_vec(),
            partners: partners.to_vec(),
        },
    })
}

fn start(cells: &[FilledCell], partners: &[Reading]) -> Option<StepStart> {
    let (first, mut rest) = cells.split_first()?;
    // On a worn scan, the places in the row may tell more than the columns do.
    let is_second = |cell: &FilledCell| cell.role == Some(ColumnRole::Actor) || cell.slot == 1;
    let is_named = first.role == Some(ColumnRole::Actor)
        || (is_second(first)
            && is_scanned(&first.reading)
            && grammar::party_of(first.text()).is_some());
    let (label, glued) = match first.slot {
        // An actor starts a step, also where it has no label or a faint one.
        _ if is_named => {
            rest = cells;
            (first.part(0..0), None)
        }
        0 => label_of(first, rest)?,
        _ => return None,
    };
    let precedes_text = |rest: &[FilledCell]| rest.first().is_some_and(is_text);
    let (mut actor, mut text) = (None, None);
    match glued {
        Some(glued) if is_actor(&glued) && precedes_text(rest) => actor = Some(glued),
        Some(glued) if has_words(glued.text()) => text = Some(glued),
        Some(_) => return None,
        None => {
            if let Some((next, after)) = rest.split_first()
                && next.role != Some(ColumnRole::Sentence)
                && (next.role == Some(ColumnRole::Actor)
                    || is_actor(next)
                    || is_short(next)
                    || is_only_act(next, after))
                && precedes_text(after)
                && is_second(next)
            {
                (actor, rest) = (Some(next.clone()), after);
            }
        }
    }
    if text.is_none() {
        let (next, after) = rest.split_first().filter(|_| precedes_text(rest))?;
        (text, rest) = (Some(next.clone()), after);
    }
    Some(StepStart {
        label: renamed(&label.reading, &plain_label(label.text())),
        actor: actor.map(|actor| actor.reading),
        line: (cells.len() == 1 && partners.is_empty()).then(|| first.reading.clone()),
        opens_table: false,
        body: StepRow {
            text,
            values: rest.to_vec(),
            partners: partners.to_vec(),
        },
    })
}
