//! Says what each row of a sheet is.

use std::sync::LazyLock;

use regex::Regex;

use super::furniture::{self, has_words, renamed};
use super::piece::{Piece, is_scanned, joined};
use crate::domain::origin::PageKind;
use crate::domain::regulation::{Reading, SheetMark};
use crate::domain::sheet::{Extent, Row, Sheet};
use crate::domain::styled::unstruck;
use crate::interpret::grammar::{self, pattern, plain};

/// What a row, or a part of one, is.
#[derive(Clone, Debug)]
pub enum Item {
    Station(Reading),
    Post(Reading),
    Furniture(Reading),
    Foot(SheetMark),
    /// One tier of a track header.
    Header(Tier),
    Step(Box<Start>),
    Body(Body),
    /// Text outside any table.
    Free(Vec<Reading>),
    /// Text of a cover or a drawing.
    Lettering(PageKind, Vec<Reading>),
}

#[derive(Clone, Debug, Default)]
pub struct Tier {
    pub caption: Option<Reading>,
    pub tracks: Vec<Piece>,
}

/// The first row of a step.
#[derive(Clone, Debug)]
pub struct Start {
    pub label: Reading,
    pub actor: Option<Reading>,
    pub body: Body,
    /// The whole line, if the step has no columns: it may yet prove to be prose.
    pub line: Option<Reading>,
}

/// A row of a step.
#[derive(Clone, Debug, Default)]
pub struct Body {
    pub text: Option<Piece>,
    pub values: Vec<Piece>,
    pub partners: Vec<Reading>,
}

impl Body {
    pub fn into_readings(self) -> Vec<Reading> {
        let pieces = self.text.into_iter().chain(self.values);
        pieces
            .map(|piece| piece.reading)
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
        r"(?i)^(?:[-*•]\s+)?((?:~~)?(?:<u>)?(?:[\dl]{1,2}(?:\s?\^[a-z]|[a-z]|<sup>[a-z]</sup>)?|[a-z])(?:</u>)?(?:~~)?\*?)[.)]?(?:\s+|$)",
    )
});
static PARAGRAPH: LazyLock<Regex> = LazyLock::new(|| pattern(r"(?is)<p>(.*?)</p>"));

/// The longest text that a worn label or actor can be on a scan.
const LONGEST_LABEL: usize = 4;

pub fn items(sheets: &[Sheet]) -> Vec<Item> {
    let mut found = Vec::new();
    for sheet in sheets {
        let rows: Vec<Vec<Piece>> = sheet.rows.iter().flat_map(rows_in).collect();
        let kind = sheet.pages.first().map(|page| page.kind);
        let mut sorter = Sorter {
            items: &mut found,
            partner_edge: None,
        };
        let count = rows.len();
        for (index, row) in rows.into_iter().enumerate() {
            match kind {
                Some(kind @ (PageKind::Cover | PageKind::Drawing)) => {
                    sorter.items.push(Item::Lettering(kind, readings(row)));
                }
                _ => sorter.row(row, index + 1 == count),
            }
        }
    }
    found
}

fn readings(pieces: Vec<Piece>) -> Vec<Reading> {
    pieces.into_iter().map(|piece| piece.reading).collect()
}

/// The row's pieces. Paragraphs in one cell, and a title under the station's name, are rows too.
fn rows_in(row: &Row) -> Vec<Vec<Piece>> {
    let cells = row.cells.iter().enumerate();
    let mut pieces: Vec<Piece> = cells
        .filter_map(|(slot, cell)| Piece::of(cell, slot))
        .collect();
    // Dirt in an empty cell of a scan is read as stops and quotes.
    let is_dirt = |piece: &Piece| piece.text().chars().all(|c| ".,'`:;·‘’ \n".contains(c));
    pieces.retain(|piece| !(is_scanned(&piece.reading) && is_dirt(piece)));
    let Some(first) = pieces.first().cloned() else {
        return Vec::new();
    };
    let text = first.text();
    if pieces.len() == 1 && PARAGRAPH.replace_all(text, "").trim().is_empty() {
        let inner = PARAGRAPH
            .captures_iter(text)
            .filter_map(|found| found.get(1));
        return inner.map(|inner| vec![first.part(inner.range())]).collect();
    }
    match text.split_once('\n') {
        Some((head, _)) if furniture::station_name(head).is_some() => {
            pieces[0] = first.part(0..head.len());
            vec![pieces, vec![first.part(head.len()..text.len())]]
        }
        _ => vec![pieces],
    }
}

struct Sorter<'a> {
    items: &'a mut Vec<Item>,
    /// On a scan: where the column "Medewerking met" starts.
    partner_edge: Option<u32>,
}

impl Sorter<'_> {
    fn row(&mut self, mut pieces: Vec<Piece>, is_last: bool) {
        let is_head = self.head(&mut pieces);
        if let Some(foot) = furniture::foot(&pieces, is_last && !is_head) {
            return self.items.push(Item::Foot(foot));
        }
        let partners = self.partners(&mut pieces);
        let Some(first) = pieces.first() else {
            return self.body(None, Vec::new(), partners);
        };
        let is_stars = first.text().starts_with('*') && first.text().len() <= LONGEST_LABEL;
        let is_footnote = (is_stars && pieces.len() == 2)
            || (pieces.len() == 1 && super::prose::footnote_mark(first.text()).is_some());
        if is_footnote && pieces.last().is_some_and(|last| has_words(last.text())) {
            let whole = readings(pieces)
                .into_iter()
                .reduce(|mark, text| joined(&mark, &text));
            self.items.push(Item::Free(Vec::from_iter(whole)));
            return self.body(None, Vec::new(), partners);
        }
        if self.header(&pieces) {
            return self.body(None, Vec::new(), partners);
        }
        let stands_alone = pieces.len() == 1;
        let follows_head = matches!(
            self.items.last(),
            Some(Item::Station(_) | Item::Post(_) | Item::Furniture(_))
        );
        let is_title = stands_alone && follows_head && grammar::movement(first.text()).is_some();
        if !is_title && let Some(start) = start(&pieces, &partners) {
            return self.step(start);
        }
        let first_is_text = has_words(first.text());
        if is_title || (stands_alone && first.slot == 0 && (partners.is_empty() || first_is_text)) {
            self.items.push(Item::Free(readings(pieces)));
            return self.body(None, Vec::new(), partners);
        }
        let text = first_is_text.then(|| pieces.remove(0));
        self.body(text, pieces, partners);
    }

    fn body(&mut self, text: Option<Piece>, values: Vec<Piece>, partners: Vec<Reading>) {
        if text.is_some() || !values.is_empty() || !partners.is_empty() {
            self.items.push(Item::Body(Body {
                text,
                values,
                partners,
            }));
        }
    }

    /// Takes the station, the post and the partners' caption out of the row.
    fn head(&mut self, pieces: &mut Vec<Piece>) -> bool {
        let is_head = |piece: &Piece| {
            let text = piece.text();
            furniture::station_name(text).is_some()
                || furniture::post_name(text).is_some()
                || furniture::is_partner_caption(text)
        };
        let Some(first) = pieces.iter().position(is_head) else {
            return false;
        };
        let head = pieces.split_off(first);
        if let Some(foot) = furniture::foot(pieces, false) {
            self.items.push(Item::Foot(foot));
            pieces.clear();
        }
        let mut head = head.into_iter().peekable();
        let mut after_post = false;
        while let Some(piece) = head.next() {
            if let Some(name) = furniture::station_name(piece.text()) {
                let apart = head.next_if(|next| name.is_empty() && !is_head(next));
                if let Some(apart) = apart {
                    self.items.push(Item::Furniture(piece.reading));
                    self.items.push(Item::Station(apart.reading));
                } else {
                    self.items.push(Item::Station(piece.reading));
                }
            } else if let Some(post) = furniture::post_name(piece.text()) {
                self.items
                    .push(Item::Post(renamed(&piece.reading, post.as_str())));
                after_post = true;
            } else if grammar::movement(piece.text()).is_some() {
                pieces.push(piece);
            } else {
                let is_caption = after_post || furniture::is_partner_caption(piece.text());
                if let (true, Extent::Between { left, .. }) = (is_caption, piece.extent) {
                    self.partner_edge = Some(left);
                }
                self.items.push(Item::Furniture(piece.reading));
            }
        }
        // What is left of a foot whose other cells were lost.
        let scraps = pieces.extract_if(.., |piece| piece.text().len() <= 2);
        self.items
            .extend(scraps.map(|piece| Item::Furniture(piece.reading)));
        true
    }

    fn partners(&self, pieces: &mut Vec<Piece>) -> Vec<Reading> {
        let is_partner = |piece: &mut Piece| match (piece.extent, self.partner_edge) {
            (Extent::Between { left, right }, Some(edge)) if left.midpoint(right) > edge => true,
            _ => furniture::is_partner(piece.text()),
        };
        Vec::from_iter(pieces.pop_if(is_partner).map(|piece| piece.reading))
    }

    fn header(&mut self, pieces: &[Piece]) -> bool {
        let Some((first, tracks)) = pieces.split_first() else {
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
        self.items.push(Item::Header(Tier {
            caption: Some(caption),
            tracks: tracks.to_vec(),
        }));
        if let Some(at) = second_caption {
            self.items.push(Item::Header(Tier {
                caption: Some(first.part(at..text.len()).reading),
                tracks: Vec::new(),
            }));
        }
        true
    }

    /// A header that is glued to the step follows it.
    fn step(&mut self, mut start: Start) {
        let glued = start.body.text.as_mut().and_then(|piece| {
            let is_caption = grammar::caption(piece.text()).map(|_| 0);
            let at = is_caption.or_else(|| grammar::glued_caption(piece.text()))?;
            let caption = piece.part(at..piece.text().len());
            *piece = piece.part(0..at);
            Some(caption.reading)
        });
        start.body.text.take_if(|piece| piece.text().is_empty());
        let header = glued.map(|caption| Tier {
            caption: Some(caption),
            tracks: std::mem::take(&mut start.body.values),
        });
        self.items.push(Item::Step(Box::new(start)));
        self.items.extend(header.map(Item::Header));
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

/// The label in a row's first cell, and what is glued to it.
fn label_of(first: &Piece, rest: &[Piece]) -> Option<(Piece, Option<Piece>)> {
    let found = LABEL.captures(first.text());
    let after = |found: &regex::Captures| {
        first.part(found.get(0).map_or(0, |all| all.end())..first.text().len())
    };
    let glued = found
        .as_ref()
        .map(after)
        .filter(|glued| glued.text().contains(char::is_alphabetic));
    match found {
        // On a scan, whatever stands in the narrow first column is the label.
        _ if is_short(first) && !rest.is_empty() && glued.is_none() => Some((first.clone(), None)),
        Some(found) if glued.is_some() || !after(&found).text().contains(char::is_alphanumeric) => {
            Some((first.part(found.get(1)?.range()), glued))
        }
        _ => None,
    }
}

fn is_short(piece: &Piece) -> bool {
    is_scanned(&piece.reading) && plain(piece.text()).chars().count() <= LONGEST_LABEL
}

fn is_actor(piece: &Piece) -> bool {
    let is_name =
        !has_words(piece.text()) && !piece.text().starts_with(|c: char| c.is_ascii_digit());
    is_name || furniture::is_partner_without_step(piece.text())
}

fn start(pieces: &[Piece], partners: &[Reading]) -> Option<Start> {
    let (first, mut rest) = pieces.split_first()?;
    let (label, glued) = match first.slot {
        0 => label_of(first, rest)?,
        // An actor starts a step, also where its label is too faint to see.
        1 if is_scanned(&first.reading) && grammar::party_of(first.text()).is_some() => {
            rest = pieces;
            (first.part(0..0), None)
        }
        _ => return None,
    };
    let precedes_text = |rest: &[Piece]| rest.first().is_some_and(|next| has_words(next.text()));
    let (mut actor, mut text) = (None, None);
    match glued {
        Some(glued) if is_actor(&glued) && precedes_text(rest) => actor = Some(glued),
        Some(glued) if has_words(glued.text()) => text = Some(glued),
        Some(_) => return None,
        None => {
            if let Some((next, after)) = rest.split_first()
                && (is_actor(next) || is_short(next))
                && precedes_text(after)
                && next.slot == 1
            {
                (actor, rest) = (Some(next.clone()), after);
            }
        }
    }
    if text.is_none() {
        let (next, after) = rest.split_first().filter(|_| precedes_text(rest))?;
        (text, rest) = (Some(next.clone()), after);
    }
    Some(Start {
        label: renamed(&label.reading, &plain_label(label.text())),
        actor: actor.map(|actor| actor.reading),
        line: (pieces.len() == 1 && partners.is_empty()).then(|| first.reading.clone()),
        body: Body {
            text,
            values: rest.to_vec(),
            partners: partners.to_vec(),
        },
    })
}
