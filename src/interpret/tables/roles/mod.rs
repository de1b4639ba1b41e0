//! Reads each table by the roles of its columns, in whatever order they stand.
//!
//! A sheet is cut into tables (`parts`), and each column gets its role from what stands in it
//! (`layout`). Here each row is put in the usual order, and handed on to be classified.

mod layout;
mod parts;

use std::collections::BTreeMap;

use super::cells::{ColumnRole, FilledCell, is_scanned, joined};
use super::classify::{Classifier, RowKind, Tier, readings, rows_in};
use super::content::{self, has_ditto, is_ditto, is_text, track_heading};
use super::header_footer::{self, has_words};
use super::lines::has_gap;
use super::spelling::counted;
use crate::domain::origin::{Origin, PageKind};
use crate::domain::regulation::{Reading, State, Status};
use crate::domain::sheet::Sheet;
use crate::interpret::grammar;
use crate::interpret::prose::passages::footnote_mark;
use layout::{Judgement, Layout};
use parts::{TablePart, TableRow};

/// The places that a label, an actor and a sentence take at the start of a row.
const LEADING_SLOTS: usize = 3;
/// A row without a label that starts so is more of the step above.
const CONNECTIVES: [&str; 4] = ["bij", "en", "waardoor", "waarna"];

/// A cell of a column of remarks.
pub struct Remark {
    pub reading: Reading,
    /// A cell of the row that it stands in.
    pub beside: Option<Origin>,
}

#[derive(Default)]
pub struct SortedRows {
    pub rows: Vec<RowKind>,
    pub remarks: Vec<Remark>,
}

impl SortedRows {
    /// Whatever name recurs in the actors' column is a post.
    pub fn unknown_posts(&self) -> Vec<String> {
        let actors = self.rows.iter().filter_map(|row| match row {
            RowKind::Step(start) => start.actor.as_ref(),
            _ => None,
        });
        // On a scan, a letter or two may be a worn post.
        let legible = actors.filter(|actor| !is_scanned(actor) || has_words(&actor.text));
        let is_new = |name: &String| {
            content::is_name(name)
                && !is_ditto(name)
                && !grammar::is_known(name)
                && grammar::party_of(name).is_none()
                && !header_footer::is_partner_without_step(name)
        };
        let counts = counted(legible.map(|actor| grammar::plain(&actor.text)));
        let recurring = counts.into_iter().filter(|(_, count)| *count > 1);
        recurring.map(|(name, _)| name).filter(is_new).collect()
    }
}

pub fn rows(sheets: &[Sheet]) -> SortedRows {
    let mut sorted = SortedRows::default();
    for sheet in sheets {
        if let Some(kind @ (PageKind::Cover | PageKind::Drawing)) =
            sheet.pages.first().map(|page| page.kind)
        {
            let lines = sheet.rows.iter().flat_map(|row| rows_in(row, false));
            let lettering = lines.map(|line| RowKind::Lettering(kind, readings(line)));
            sorted.rows.extend(lettering);
            continue;
        }
        let mut classifier = Classifier::new(&mut sorted.rows);
        for mut table in parts::tables(sheet) {
            classifier.open_table();
            match layout::judge(&table) {
                Judgement::Steps(layout) => {
                    repeat_parts(&mut table, &layout);
                    for row in table {
                        read(row, &layout, &mut classifier, &mut sorted.remarks);
                    }
                }
                Judgement::NotUnderstood => set_aside(table, &mut classifier),
                Judgement::Other => table
                    .into_iter()
                    .for_each(|row| as_it_is(row, &mut classifier)),
            }
        }
    }
    sorted
}

/// Where a sentence is spread over columns, a mark repeats only its own column's part.
fn repeat_parts(table: &mut [TableRow], layout: &Layout) {
    if layout.count(ColumnRole::Sentence) < 2 || !layout.posts.is_empty() {
        return;
    }
    let mut above: BTreeMap<usize, String> = BTreeMap::new();
    let body = table.iter_mut().filter(|row| row.part == TablePart::Body);
    let cells = body.flat_map(|row| &mut row.cells);
    for cell in cells.filter(|cell| layout.role(cell) == Some(ColumnRole::Sentence)) {
        let column = layout.column(cell);
        if !has_ditto(cell.text()) {
            above.insert(column, cell.text().to_owned());
        } else if !is_ditto(cell.text()) {
            above.remove(&column);
        } else if let Some(text) = above.get(&column) {
            (cell.reading.text, cell.reading.status) = (text.clone(), Status::Inferred);
            cell.reading.alternatives.clear();
        }
    }
}

fn as_it_is(row: TableRow, classifier: &mut Classifier) {
    if row.part == TablePart::Imprint {
        return classifier.push(RowKind::Foot(header_footer::imprint(&row.cells)));
    }
    if row.is_definition() {
        return classifier.push(RowKind::Free(readings(row.cells)));
    }
    classifier.row(row.cells, row.is_last, row.part == TablePart::Body);
}

fn set_aside(table: Vec<TableRow>, classifier: &mut Classifier) {
    let (above, own): (Vec<_>, Vec<_>) =
        (table.into_iter()).partition(|row| matches!(row.part, TablePart::Head | TablePart::Above));
    above.into_iter().for_each(|row| as_it_is(row, classifier));
    let own = own.into_iter().map(|row| readings(row.cells));
    classifier.push(RowKind::Unread(own.collect()));
}

fn read(
    mut row: TableRow,
    layout: &Layout,
    classifier: &mut Classifier,
    remarks: &mut Vec<Remark>,
) {
    let first = &row.cells[0];
    let is_across = row.cells.len() == 1
        && layout.column(first) == 0
        && has_words(first.text())
        && (layout.role(first) != Some(ColumnRole::Sentence)
            || footnote_mark(first.text()).is_some()
            || (grammar::branch_heading(first.text()).is_some()
                && !content::names_device(first.text())));
    let is_in_place =
        |cell: &FilledCell| layout.role(cell) == Some(ColumnRole::Sentence) && is_text(cell.text());
    let has_slipped = row.is_numbered()
        && !row.cells.iter().any(is_in_place)
        && row.cells.iter().any(|cell| {
            content::is_act(cell.text()) && layout.role(cell) != Some(ColumnRole::Remark)
        });
    match row.part {
        TablePart::Head | TablePart::Foot | TablePart::Imprint => return as_it_is(row, classifier),
        _ if row.is_definition() => return as_it_is(row, classifier),
        TablePart::Headings => return headings(row.cells, layout, classifier),
        _ if is_across || has_slipped || (row.part == TablePart::Above && row.cells.len() == 1) => {
            return as_it_is(row, classifier);
        }
        _ => {}
    }
    let from = usize::from(row.part == TablePart::Above);
    let is_remark = |cell: &mut FilledCell| layout.role(cell) == Some(ColumnRole::Remark);
    let own: Vec<_> = row.cells.extract_if(from.., is_remark).collect();
    let longest = row.cells.iter().max_by_key(|cell| cell.text().len());
    let beside = longest.and_then(|cell| cell.reading.origin());
    remarks.extend(
        readings(own)
            .into_iter()
            .map(|reading| Remark { reading, beside }),
    );
    if row.part == TablePart::Above || header_footer::foot(&row.cells, false).is_some() {
        return as_it_is(row, classifier);
    }
    let is_body = row.part == TablePart::Body;
    let mut cells = with_roles(row.cells, layout, is_body);
    let further = one_sentence(&mut cells, layout);
    for (index, mut cells) in std::iter::once(cells).chain(further).enumerate() {
        let may_start = index == 0 || !layout.posts.is_empty();
        if layout.is_unnumbered && may_start && starts_step(&cells, layout) {
            cells.push(FilledCell {
                role: Some(ColumnRole::Label),
                ..cells[0].part(0..0)
            });
        }
        put_in_order(&mut cells, layout);
        classifier.row(cells, row.is_last, is_body);
    }
}

/// Each cell takes the role of its column, unless it plainly has slipped there.
fn with_roles(mut cells: Vec<FilledCell>, layout: &Layout, is_body: bool) -> Vec<FilledCell> {
    let has = |cells: &[FilledCell], role| cells.iter().any(|cell| layout.role(cell) == Some(role));
    let is_labelled = layout.is_unnumbered || has(&cells, ColumnRole::Label);
    let is_sentence = |cell: &FilledCell| {
        let text = cell.text();
        let is_repeated = has_ditto(text) && (is_labelled || !is_ditto(text) || cells.len() == 1);
        is_body && layout.role(cell) == Some(ColumnRole::Sentence) && (is_text(text) || is_repeated)
    };
    let has_sentence = cells.iter().any(is_sentence);
    let role = |cell: &FilledCell| {
        let text = cell.text();
        layout.role(cell).filter(|role| match role {
            ColumnRole::Label => is_body && (has_sentence || !has_words(text)),
            ColumnRole::Actor => {
                has_sentence
                    && content::is_brief(text)
                    && (is_labelled || content::is_name(text) || is_ditto(text))
            }
            ColumnRole::Sentence => is_sentence(cell),
            ColumnRole::Partner => {
                header_footer::is_reference(text)
                    || !(content::starts_with_digit(text) || text.contains(','))
                    || is_ditto(text)
            }
            ColumnRole::Track | ColumnRole::Remark => true,
        })
    };
    let roles: Vec<_> = cells.iter().map(role).collect();
    (cells.iter_mut().zip(roles)).for_each(|(cell, role)| cell.role = role);
    // The same actor again, without a label: the step goes on.
    cells.retain(|cell| {
        is_labelled || cell.role != Some(ColumnRole::Actor) || !is_ditto(cell.text())
    });
    cells
}

/// Joins the row's sentences. Where each post has a column, each further sentence is a row of its own.
fn one_sentence(cells: &mut Vec<FilledCell>, layout: &Layout) -> Vec<Vec<FilledCell>> {
    let is_sentence = |cell: &FilledCell| cell.role == Some(ColumnRole::Sentence);
    let Some(at) = cells.iter().position(is_sentence) else {
        return Vec::new();
    };
    let mut sentences: Vec<_> = cells.extract_if(.., |cell| is_sentence(cell)).collect();
    if layout.posts.is_empty() {
        // What follows a whole sentence, as in a column of effects, is the step's next line.
        let own = if starts_anew(&sentences) {
            1
        } else {
            sentences.len()
        };
        let further = sentences.split_off(own).into_iter().map(|cell| vec![cell]);
        // Values that bring their noun finish the first part.
        let has_device = cells.iter().any(|it| content::is_named_value(it.text()));
        let whole = sentences.into_iter().reduce(|mut first, next| {
            let text = match is_new_colour(next.text()) {
                true => format!("{} ({})", first.text(), next.text()),
                false if has_device => format!("{}\n{}", first.text(), next.text()),
                false => format!("{} {}", first.text(), next.text()),
            };
            first.reading = Reading {
                text,
                ..joined(&first.reading, &next.reading)
            };
            first
        });
        cells.splice(at..at, whole);
        return further.collect();
    }
    // What one post does comes before its effect at the other.
    sentences.sort_by_key(|cell| is_effect(cell.text()));
    let valued = (sentences.iter()).position(|cell| has_gap(cell.text(), &Default::default()));
    let mut rows: Vec<Vec<FilledCell>> = (sentences.into_iter().enumerate())
        .map(|(index, mut sentence)| {
            let mut actor = layout.posts.get(&layout.column(&sentence));
            // One number is one step, so a further post's sentence must name that post itself.
            if let Some(post) = actor.take_if(|_| index > 0 && !layout.is_unnumbered) {
                let lead = if is_effect(sentence.text()) {
                    "bij "
                } else {
                    ""
                };
                let reading = &mut sentence.reading;
                reading.text = format!("{lead}{} {}", post.text, reading.text);
                reading.status = Status::Inferred;
                reading.alternatives.clear();
            }
            let actor = actor.map(|heading| FilledCell {
                reading: Reading {
                    origins: sentence.reading.origins.clone(),
                    ..heading.clone()
                },
                role: Some(ColumnRole::Actor),
                ..sentence
            });
            actor.into_iter().chain([sentence]).collect()
        })
        .collect();
    let values = cells.extract_if(.., |cell| cell.role == Some(ColumnRole::Track));
    rows[valued.unwrap_or(0)].extend(values);
    cells.append(&mut rows.remove(0));
    rows
}

/// The first cell is a whole sentence, and the second is not just its window's new colour.
fn starts_anew(sentences: &[FilledCell]) -> bool {
    let [first, second, ..] = sentences else {
        return false;
    };
    let (first, second) = (first.text(), second.text());
    let is_whole = content::is_act(first) || (has_ditto(first) && content::names_device(first));
    is_whole && !is_new_colour(second)
}

fn is_new_colour(text: &str) -> bool {
    let words: Vec<&str> = text.split_whitespace().collect();
    matches!(
        words[..],
        ["wordt" | "worden", colour] | ["dit" | "deze" | "beide", "wordt" | "worden", colour]
            if colour.parse::<State>().is_ok()
    )
}

fn is_effect(text: &str) -> bool {
    let said = content::statements(text);
    !said.is_empty() && said.iter().all(|said| said.verb.is_effect())
}

/// Without labels, a row is a new step unless it reads as more of the one above.
fn starts_step(cells: &[FilledCell], layout: &Layout) -> bool {
    let with = |role| cells.iter().find(|cell| cell.role == Some(role));
    let Some(text) = with(ColumnRole::Sentence).map(FilledCell::text) else {
        return false;
    };
    let is_connected = CONNECTIVES.contains(&text.split(' ').next().unwrap_or_default());
    let is_actors_effect = layout.count(ColumnRole::Actor) > 0 && is_effect(text);
    with(ColumnRole::Actor).is_some() || !(is_connected || is_actors_effect)
}

fn put_in_order(cells: &mut [FilledCell], layout: &Layout) {
    let is_usual = layout.is_in_usual_order() && layout.posts.is_empty();
    for cell in cells.iter_mut() {
        let remarks = layout.count_before(ColumnRole::Remark, layout.column(cell));
        cell.slot = match cell.role {
            Some(ColumnRole::Label) => 0,
            _ if is_usual => cell.slot.saturating_sub(remarks),
            _ => (cell.slot + LEADING_SLOTS).saturating_sub(remarks).max(1),
        };
    }
    if !is_usual {
        let is_caption = |cell: &FilledCell| grammar::caption(cell.text()).is_some();
        cells.sort_by_key(|cell| match cell.role {
            _ if is_caption(cell) => ColumnRole::Sentence,
            role => role.unwrap_or(ColumnRole::Track),
        });
    }
}

/// The headings over the tracks are a tier of the header. The others have done their work.
fn headings(mut cells: Vec<FilledCell>, layout: &Layout, classifier: &mut Classifier) {
    let titles = cells.iter().filter(|cell| parts::is_title(cell.text()));
    if titles.count() == 1 && parts::is_title(cells[0].text()) {
        classifier.push(RowKind::Free(vec![cells.remove(0).reading]));
    }
    let is_tracks = |text: &str| track_heading(text).is_some() || grammar::tracks(text).is_some();
    let (mut tracks, mut others): (Vec<_>, Vec<_>) =
        cells.into_iter().partition(|cell| match layout.role(cell) {
            Some(ColumnRole::Track) => true,
            Some(ColumnRole::Sentence) => layout.posts.is_empty() && is_tracks(cell.text()),
            _ => false,
        });
    // One word over all the tracks is their caption.
    let mut caption = match &tracks[..] {
        [only] if !is_tracks(only.text()) => tracks.pop().map(|cell| cell.reading),
        _ => None,
    };
    let is_caption = |cell: &FilledCell| grammar::caption(cell.text()).is_some();
    let is_sole = others.len() == 1 && !content::is_usual_heading(others[0].text());
    let at = others.iter().position(|cell| is_sole || is_caption(cell));
    if let Some(at) = at.filter(|_| caption.is_none() && !tracks.is_empty()) {
        caption = Some(others.remove(at).reading);
    }
    put_in_order(&mut tracks, layout);
    for cell in &mut tracks {
        if let Some(heading) = track_heading(cell.text()) {
            caption.get_or_insert_with(|| cell.part(heading.words).reading);
            cell.reading = Reading {
                raw: cell.reading.raw.clone(),
                ..cell.part(heading.tracks).reading
            };
        }
    }
    for other in readings(others) {
        classifier.push(RowKind::HeaderFooter(other));
    }
    if caption.is_some() || !tracks.is_empty() {
        classifier.push(RowKind::Header(Tier { caption, tracks }));
    }
}
