//! Cuts a sheet into its tables, and tells their heads, titles and headings from their bodies.

use super::super::cells::{FilledCell, is_scanned};
use super::super::classify::{leading_label, rows_in};
use super::super::content::{self, is_act, is_usual_heading, is_work, track_heading};
use super::super::header_footer::{self, has_words, is_head, is_partner};
use super::super::labels;
use crate::domain::sheet::Sheet;
use crate::interpret::grammar;
use crate::interpret::prose::passages::{footnote_mark, is_heading, without_marks};

/// Where each cell has become a line, a step is no more lines long than this.
const LONGEST_FALLEN_ROW: usize = 24;
/// A table starts within so many rows of its page's head.
const HEAD_DEPTH: usize = 4;
/// In words, beside a heading that is plainly one.
const LONGEST_HEADING: usize = 6;
const MOST_IMPRINT_WORDS: usize = 10;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TablePart {
    Head,
    /// A title, or other text above the table.
    Above,
    Headings,
    /// Tracks, bare or behind a caption such as "op spoor".
    Tracks,
    Body,
    Foot,
    /// A foot that only its place shows to be one.
    Imprint,
    /// A cell of a table whose rows have fallen apart.
    Fallen,
}

#[derive(Clone, Debug)]
pub struct TableRow {
    /// Never empty.
    pub cells: Vec<FilledCell>,
    pub part: TablePart,
    /// It ends its sheet.
    pub is_last: bool,
    /// It has several cells, filled or not.
    is_ruled: bool,
    after_blank: bool,
}

impl TableRow {
    fn texts(&self) -> impl Iterator<Item = &str> + Clone {
        self.cells.iter().map(FilledCell::text)
    }

    fn first(&self) -> &str {
        self.texts().next().unwrap_or_default()
    }

    /// An abbreviation, and what it stands for.
    pub fn is_definition(&self) -> bool {
        let cells: Vec<&str> = self.texts().collect();
        cells.len() == 2
            && !is_act(cells[1])
            && grammar::Vocabulary::is_defined_by(&cells.join("\t"))
    }

    pub fn is_numbered(&self) -> bool {
        content::starts_with_digit(self.first()) && leading_label(self.first()).is_some()
    }
}

pub fn tables(sheet: &Sheet) -> Vec<Vec<TableRow>> {
    let mut rows = rows(sheet);
    mark_fallen(&mut rows);
    let mut tables: Vec<Vec<TableRow>> = Vec::new();
    let (mut has_body, mut before) = (false, None);
    // Under "Handels | Krukjes", numbers are values and no tracks.
    let mut under_kinds = false;
    let mut is_numbered = false;
    let mut rows = rows.into_iter().peekable();
    while let Some(mut row) = rows.next() {
        if row.part != TablePart::Fallen {
            row.part = part_of(&row, has_body || under_kinds, before);
        }
        let ends_table = is_numbered && has_body && rows.peek().is_none_or(|it| it.after_blank);
        if ends_table && row.part == TablePart::Body && is_imprint(&row) {
            row.part = TablePart::Imprint;
        }
        is_numbered = row.is_numbered() || (is_numbered && !row.after_blank);
        let kinds = row
            .texts()
            .filter(|text| content::names_device(text))
            .count();
        under_kinds = row.part == TablePart::Headings && kinds > 1;
        let opens = match row.part {
            _ if matches!(before, Some(TablePart::Foot | TablePart::Imprint)) => true,
            TablePart::Fallen => before != Some(TablePart::Fallen),
            _ if before == Some(TablePart::Fallen) => true,
            TablePart::Head | TablePart::Above => has_body,
            TablePart::Headings => {
                let usual = row.texts().filter(|text| is_usual_heading(text)).count();
                let tracks = row.texts().filter_map(track_heading).count();
                has_body && usual > 0 && usual + tracks > 1
            }
            _ => false,
        };
        has_body = row.part == TablePart::Body
            || (has_body && !opens && !matches!(row.part, TablePart::Foot | TablePart::Imprint));
        before = Some(row.part);
        match tables.last_mut().filter(|_| !opens) {
            Some(table) => table.push(row),
            None => tables.push(vec![row]),
        }
    }
    tables
}

fn rows(sheet: &Sheet) -> Vec<TableRow> {
    let cells = sheet.rows.iter().flat_map(|row| &row.cells);
    let dittos = cells.filter(|cell| content::is_ditto(cell.text.trim()));
    let has_dittos = dittos.count() > 1;
    let mut rows = Vec::new();
    let mut after_blank = false;
    for (index, row) in sheet.rows.iter().enumerate() {
        let mut lines = rows_in(row, has_dittos);
        after_blank |= lines.is_empty();
        let mut below = sheet.rows[index + 1..].iter().take(HEAD_DEPTH);
        let may_be_head = (after_blank || rows.is_empty()) && below.any(|it| it.cells.len() > 1);
        if let Some(head) = lines
            .first()
            .and_then(|line| with_post_apart(line, may_be_head))
        {
            lines.splice(..1, head);
        }
        rows.extend(lines.into_iter().map(|cells| TableRow {
            cells,
            part: TablePart::Body,
            is_last: false,
            is_ruled: row.cells.len() > 1,
            after_blank: std::mem::take(&mut after_blank),
        }));
    }
    if let Some(last) = rows.last_mut() {
        last.is_last = true;
    }
    rows
}

/// The rows of a head that names its post among other words. A title in it gets a row of its own.
fn with_post_apart(cells: &[FilledCell], may_be_head: bool) -> Option<Vec<Vec<FilledCell>>> {
    let (at, parts) = (cells.iter().enumerate())
        .find_map(|(at, cell)| Some((at, header_footer::parts_around_post(cell.text())?)))?;
    let [before, post, after] = parts.map(|part| cells[at].part(part));
    let names_station = header_footer::station_name(before.text()).is_some();
    let is_other = leading_label(cells[0].text()).is_some()
        || cells
            .iter()
            .any(|it| is_usual_heading(it.text()) || it.text().contains('\n'))
        || cells.iter().any(|it| content::names_device(it.text()))
        || is_act(after.text())
        || is_act(before.text());
    (names_station || (may_be_head && !is_other)).then_some(())?;
    let (mut head, mut titles) = (cells[..at].to_vec(), Vec::new());
    for part in [before, post, after]
        .into_iter()
        .filter(|it| !it.text().is_empty())
    {
        match is_head(part.text()) || (content::is_brief(part.text()) && !is_title(part.text())) {
            true => head.push(part),
            false => titles.push(vec![part]),
        }
    }
    head.extend_from_slice(&cells[at + 1..]);
    Some([vec![head], titles].concat())
}

/// A table that is saved as plain text can get a line for each cell: a number, then its sentence.
fn mark_fallen(rows: &mut [TableRow]) {
    let is_lone = |row: &TableRow| row.cells.len() == 1;
    let starts_step = |&at: &usize| {
        let mut next = rows[at + 1..].iter().take(2).take_while(|row| is_lone(row));
        is_lone(&rows[at])
            && labels::number(rows[at].first().trim_end_matches('.')).is_some()
            && next.any(|row| !row.is_numbered() && is_work(row.first()))
    };
    let starts: Vec<usize> = (0..rows.len()).filter(starts_step).collect();
    let adjoin =
        |&a: &usize, &b: &usize| b - a <= LONGEST_FALLEN_ROW && rows[a..b].iter().all(is_lone);
    let runs: Vec<_> = (starts.chunk_by(adjoin))
        .filter_map(|run| match *run {
            [first, .., last] => Some((first, last)),
            _ => None,
        })
        .collect();
    for (first, last) in runs {
        let is_cell = |row: &&TableRow| {
            is_lone(row) && !row.is_ruled && (!has_words(row.first()) || is_work(row.first()))
        };
        let end = last + 1 + rows[last + 1..].iter().take_while(is_cell).count();
        for row in &mut rows[first..end] {
            row.part = TablePart::Fallen;
        }
    }
}

fn part_of(row: &TableRow, has_body: bool, before: Option<TablePart>) -> TablePart {
    let runs_on = has_body && !row.after_blank;
    let first = row.first();
    let is_lone = row.cells.len() == 1;
    let all_tracks = row.texts().all(|text| grammar::tracks(text).is_some());
    let caption_at = row
        .texts()
        .position(|text| grammar::caption(text).is_some());
    let under_headings = before == Some(TablePart::Headings);
    if row.is_definition() {
        TablePart::Above
    } else if has_headings(row) || (under_headings && all_tracks && !has_body && !row.is_last) {
        TablePart::Headings
    } else if is_page_head(row, runs_on, before.is_none()) {
        TablePart::Head
    } else if header_footer::foot(&row.cells, row.is_last).is_some() && !row.texts().any(is_act) {
        TablePart::Foot
    } else if caption_at.is_some_and(|at| at != 1 || !row.is_numbered())
        || (all_tracks && !is_lone && !has_body)
    {
        TablePart::Tracks
    } else if is_title(first) && !((runs_on || under_headings) && is_work(first)) {
        TablePart::Above
    } else if is_lone {
        let is_branch = grammar::branch_heading(first).is_some();
        let is_row = match has_body {
            true => runs_on || is_branch || (row.is_ruled && !is_heading(first)),
            false => (row.is_ruled && is_work(first)) || under_headings || row.is_numbered(),
        };
        if is_row {
            TablePart::Body
        } else {
            TablePart::Above
        }
    } else if !has_body && could_be_headings(row) {
        TablePart::Headings
    } else {
        TablePart::Body
    }
}

/// Under a transcript's last step, in the column of the labels: a name and numbers, and no work.
fn is_imprint(row: &TableRow) -> bool {
    let (first, words) = (&row.cells[0], row.texts().flat_map(str::split_whitespace));
    first.slot == 0
        && !is_scanned(&first.reading)
        && first.text().starts_with(char::is_alphabetic)
        && leading_label(first.text()).is_none()
        && footnote_mark(first.text()).is_none()
        && words.clone().count() <= MOST_IMPRINT_WORDS
        && words
            .clone()
            .any(|word| word.contains(|c: char| c.is_ascii_digit()))
        && words.clone().any(|word| word.contains(char::is_lowercase))
        && !row
            .texts()
            .any(|text| is_work(text) || is_partner(text) || is_title(text))
        && !grammar::names_apparatus(&Vec::from_iter(words).join(" "))
}

pub fn is_title(text: &str) -> bool {
    track_heading(text).is_none() && grammar::movement(without_marks(text)).is_some()
}

/// Some of its cells are plainly headings, and none is a step.
fn has_headings(row: &TableRow) -> bool {
    let is_plain = |text: &str| is_usual_heading(text) || track_heading(text).is_some();
    let posts = row.texts().filter_map(header_footer::post_name).count();
    let has_usual = row.texts().any(is_usual_heading) || posts == row.cells.len();
    let has_tracks = row.texts().any(|text| track_heading(text).is_some());
    let fits = |text: &str| {
        let is_short = text.split_whitespace().count() <= LONGEST_HEADING;
        let is_other = is_short && !is_act(text) && !is_partner(text);
        header_footer::station_name(text).is_none()
            && (is_plain(text) || is_title(text) || is_other)
    };
    let is_captioned = grammar::caption(row.first()).is_some() && !has_tracks;
    let only_remarks = (row.texts().filter(|text| is_plain(text))).all(content::heads_remarks);
    row.cells.len() > 1
        && !is_captioned
        && (has_usual || has_tracks)
        && (!row.is_numbered() || (has_usual && !only_remarks) || is_plain(row.first()))
        && (posts != 1 || !only_remarks)
        && row.texts().all(fits)
}

/// Above the first step, short words that do nothing are headings, whatever they say.
fn could_be_headings(row: &TableRow) -> bool {
    let fits = |text: &str| content::is_brief(text) && !is_work(text) && !is_partner(text);
    let is_tracks = |text: &str| grammar::tracks(text).is_some();
    let is_number = |text: &str| content::starts_with_digit(text) && !is_tracks(text);
    // Two tracks may stand before the other headings, where a label would have no number beside it.
    let starts_with_tracks = row.texts().take(2).all(content::starts_with_digit)
        && row.texts().nth(1) != Some(row.first())
        && !row.texts().any(|text| text.starts_with(char::is_lowercase));
    (leading_label(row.first()).is_none() || starts_with_tracks)
        && row.texts().all(|text| fits(text) && !is_number(text))
        && row.texts().any(has_words)
        && !row.texts().any(|text| {
            text.starts_with(char::is_lowercase)
                && text.contains(' ')
                && content::bears_on_work(text)
        })
}

/// A post's name is a head only where no step stands beside it.
fn is_page_head(row: &TableRow, runs_on: bool, opens_sheet: bool) -> bool {
    let names_station = |text: &str| header_footer::station_name(text).is_some();
    let is_scrap = opens_sheet && is_scanned(&row.cells[0].reading);
    let is_in_table =
        !row.texts().any(names_station) && (runs_on || (row.is_numbered() && !is_scrap));
    let is_step = |text: &str| {
        let is_wordy = (has_words(text) || content::is_ditto(text)) && !is_head(text);
        !is_title(text) && (is_work(text) || (is_in_table && is_wordy))
    };
    row.texts().any(is_head) && !row.texts().any(is_step)
}
