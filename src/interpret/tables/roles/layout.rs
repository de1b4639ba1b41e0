//! The role of each column of a table, from what stands in it.

use std::collections::BTreeMap;
use std::ops::Range;

use super::super::cells::{ColumnRole, FilledCell, is_scanned};
use super::super::classify::leading_label;
use super::super::content::{self, is_ditto, is_text, is_work, track_heading};
use super::super::header_footer::{has_words, is_partner, is_reference};
use super::super::labels;
use super::super::lines::has_gap;
use super::parts::{TablePart, TableRow};
use crate::domain::regulation::{ROMAN_NUMERALS, Reading};
use crate::domain::sheet::{Extent, GridLines};
use crate::interpret::grammar::{self, plain};

/// In the choice of the sentences' column, a cell about apparatus weighs as much as this many words.
const WORK_WEIGHT: usize = 12;
/// A cell with neighbours weighs so much more than a lone one, which may lie across the table.
const FULL_ROW_WEIGHT: usize = 4;
/// So many sentences side by side are steps that run across the sheet.
const STEPS_ACROSS: usize = 3;
/// So many labels must count up to be labels in an unusual place.
const LABELS_THAT_PROVE: usize = 3;

pub enum Judgement {
    Steps(Layout),
    /// A table about apparatus, ruled in a way that cannot be read.
    NotUnderstood,
    /// Prose, a list, a register or the right half of a fold-out.
    Other,
}

pub struct Layout {
    grid: Grid,
    roles: BTreeMap<usize, ColumnRole>,
    /// Where each post has a column of sentences of its own: its heading.
    pub posts: BTreeMap<usize, Reading>,
    pub is_unnumbered: bool,
}

/// Tells the columns of a cell: by its edges on a scan, else by its place in the row.
struct Grid(GridLines);

impl Grid {
    fn of(rows: &[TableRow]) -> Self {
        let cells = rows.iter().flat_map(|row| &row.cells);
        Self(GridLines::of(cells.filter_map(|cell| match cell.extent {
            Extent::Between { left, right } => Some((left, right)),
            Extent::Slot => None,
        })))
    }

    fn span(&self, cell: &FilledCell) -> Range<usize> {
        match cell.extent {
            Extent::Between { left, right } => self.0.span((left, right)),
            Extent::Slot => cell.slot..cell.slot + 1,
        }
    }
}

#[derive(Default)]
struct Column<'a> {
    /// The cells of the body, by their row.
    cells: BTreeMap<usize, &'a FilledCell>,
    heading: Option<&'a FilledCell>,
    is_under_track: bool,
}

impl Column<'_> {
    fn texts(&self) -> impl Iterator<Item = &str> + Clone {
        let texts = self.cells.values().map(|cell| cell.text());
        texts.filter(|text| !is_ditto(text) && !grammar::is_dash(text))
    }

    fn count(&self, test: impl Fn(&str) -> bool) -> usize {
        self.texts().filter(|text| test(text)).count()
    }

    fn mostly(&self, test: impl Fn(&str) -> bool) -> bool {
        2 * self.count(test) > self.texts().count()
    }

    fn is_headed(&self, test: impl Fn(&str) -> bool) -> bool {
        self.heading.is_some_and(|heading| test(heading.text()))
    }

    /// In how many rows both columns are filled.
    fn shared(&self, other: &Self) -> usize {
        let rows = self.cells.keys();
        rows.filter(|row| other.cells.contains_key(row)).count()
    }

    fn weight(&self, rows: &[TableRow]) -> usize {
        let weight = |text: &str| match is_work(text) {
            true => WORK_WEIGHT,
            false => text.split_whitespace().count().min(WORK_WEIGHT / 2),
        };
        let is_sentence = |text: &str| is_text(text) && !content::is_named_value(text);
        let texts = self
            .cells
            .iter()
            .filter(|(_, cell)| is_sentence(cell.text()));
        let each = texts.map(|(&row, cell)| match rows[row].cells.len() {
            1 => weight(cell.text()),
            _ => weight(cell.text()) * FULL_ROW_WEIGHT,
        });
        each.sum()
    }

    /// How many of its cells come straight after the cell above.
    fn counting(&self) -> usize {
        let texts: Vec<&str> = self.texts().collect();
        let numeral = |text: &str| {
            let text = text.trim_end_matches(['.', ')']);
            ROMAN_NUMERALS.iter().position(|numeral| *numeral == text)
        };
        let follows = |pair: &&[&str]| match (numeral(pair[0]), numeral(pair[1])) {
            (Some(above), Some(below)) => below == above + 1,
            _ => (leading_label(pair[0]).zip(leading_label(pair[1])))
                .is_some_and(|(above, below)| labels::follows(&above, &below)),
        };
        texts.windows(2).filter(follows).count()
    }

    fn counts_up(&self) -> bool {
        let counting = self.counting() + 1;
        counting >= LABELS_THAT_PROVE && 4 * counting > 3 * self.texts().count()
    }

    /// Before the sentence, labels may be few, worn or far apart. But they seldom recur.
    fn could_be_labels(&self) -> bool {
        let is_label = |text: &str| {
            let text = plain(text);
            let text = text.trim_start_matches(['(', '-', ' ']);
            text.starts_with(|c: char| c.is_ascii_digit())
                || (text.starts_with(char::is_lowercase) && leading_label(text).is_some())
        };
        let labels: Vec<&str> = self.texts().filter(|text| is_label(text)).collect();
        let distinct = std::collections::BTreeSet::from_iter(&labels).len();
        let is_worn = self.cells.values().any(|cell| is_scanned(&cell.reading));
        !labels.is_empty()
            && 3 * labels.len() >= self.texts().count()
            && (is_worn || 2 * distinct > labels.len() || 2 * self.counting() >= labels.len())
    }
}

fn columns<'a>(rows: &'a [TableRow], grid: &Grid) -> BTreeMap<usize, Column<'a>> {
    let mut columns: BTreeMap<usize, Column> = BTreeMap::new();
    for (index, row) in rows.iter().enumerate() {
        let mut after_caption = false;
        for cell in &row.cells {
            let (text, span) = (cell.text(), grid.span(cell));
            let is_track = match row.part {
                TablePart::Headings | TablePart::Tracks => {
                    track_heading(text).is_some() || grammar::tracks(text).is_some()
                }
                TablePart::Body => after_caption && !is_partner(text),
                _ => continue,
            };
            after_caption |= has_words(text) && grammar::glued_caption(text).is_some();
            for at in span.clone().filter(|_| is_track) {
                columns.entry(at).or_default().is_under_track = true;
            }
            let column = columns.entry(span.start).or_default();
            match row.part {
                TablePart::Body => column.cells.extend([(index, cell)]),
                TablePart::Headings => column.heading = column.heading.or(Some(cell)),
                _ => {}
            }
        }
    }
    columns
}

pub fn judge(rows: &[TableRow]) -> Judgement {
    if rows.iter().any(|row| row.part == TablePart::Fallen) {
        return Judgement::NotUnderstood;
    }
    let body = || rows.iter().filter(|row| row.part == TablePart::Body);
    if body().all(|row| row.cells.len() == 1) && rows.iter().all(|r| r.part != TablePart::Headings)
    {
        return Judgement::Other;
    }
    let grid = Grid::of(rows);
    let columns = columns(rows, &grid);
    let candidates = columns.iter().rev();
    let heaviest = candidates.max_by_key(|(_, column)| {
        (
            !column.is_headed(content::heads_remarks),
            column.weight(rows),
        )
    });
    let Some((&at, sentences)) = heaviest else {
        return Judgement::Other;
    };
    // The device may stand in a column of its own.
    let is_worked = |&(&row, cell): &(&usize, &&FilledCell)| {
        let mut beside = rows[row].cells.iter().map(FilledCell::text);
        is_work(cell.text())
            || (beside.any(content::is_named_value) && content::bears_on_work(cell.text()))
    };
    let texts = sentences.count(is_text);
    let work = sentences.cells.iter().filter(is_worked).count();
    let is_step =
        |cell: &&FilledCell| is_work(cell.text()) && !content::is_named_value(cell.text());
    let across = |row: &TableRow| row.cells.iter().filter(is_step).count();
    if body().any(|row| across(row) >= STEPS_ACROSS && across(row) > work) {
        return Judgement::NotUnderstood;
    }
    let has_tracks = columns.values().any(|column| column.is_under_track);
    let has_headings = columns.values().any(|column| column.heading.is_some());
    let wordy = body().filter(|row| row.cells.iter().any(|cell| is_text(cell.text())));
    let has_steps = texts > 0
        && 4 * wordy.count() >= body().count()
        && (4 * work >= texts || (has_tracks && has_headings));
    if !has_steps {
        let heads_device = |column: &&Column| column.is_headed(content::names_device);
        let top = body().take(1).flat_map(|row| &row.cells);
        let devices = columns.values().filter(heads_device).count()
            + top
                .filter(|cell| content::names_device(cell.text()))
                .count();
        return match devices > 1 {
            true => Judgement::NotUnderstood,
            false => Judgement::Other,
        };
    }
    let roles = roles(&columns, at, has_tracks);
    let with = |role| {
        let own = roles.iter().filter(move |(_, own)| **own == role);
        own.map(|(at, _)| (*at, &columns[at]))
    };
    let is_side_by_side = with(ColumnRole::Sentence).count() > 1
        && with(ColumnRole::Sentence).all(|(at, _)| {
            let before = columns.range(..at).rev().take(2);
            before.into_iter().any(|(_, column)| column.counts_up())
        })
        && columns.values().filter(|column| column.counts_up()).count() > 1;
    // Its columns are kinds of apparatus, or its rows are tracks.
    let is_by_kind = with(ColumnRole::Track).filter(|(_, c)| c.is_headed(content::names_device));
    let is_by_row = with(ColumnRole::Track).any(|(_, c)| c.is_headed(content::is_track_word));
    if is_side_by_side || is_by_kind.count() > 1 || (is_by_row && !has_tracks) {
        return Judgement::NotUnderstood;
    }
    let posts: Option<BTreeMap<_, _>> = with(ColumnRole::Sentence)
        .map(|(at, column)| {
            let heading = column.heading?;
            grammar::party_of(heading.text()).map(|_| (at, heading.reading.clone()))
        })
        .collect();
    let is_glued = |text: &str| content::starts_with_digit(text) && leading_label(text).is_some();
    let is_lettered = 2 * sentences.counting() >= texts && sentences.counting() > 0;
    Judgement::Steps(Layout {
        is_unnumbered: with(ColumnRole::Label).count() == 0
            && 4 * sentences.count(|text| is_glued(text) && is_text(text)) < texts
            && !is_lettered,
        posts: posts.filter(|posts| posts.len() > 1).unwrap_or_default(),
        roles,
        grid,
    })
}

/// `main` is the column of the sentences.
fn roles(
    columns: &BTreeMap<usize, Column>,
    main: usize,
    has_tracks: bool,
) -> BTreeMap<usize, ColumnRole> {
    let sentences = &columns[&main];
    let mut roles = BTreeMap::from([(main, ColumnRole::Sentence)]);
    let free = || (columns.iter()).filter(|&(&at, column)| at != main && !column.is_under_track);
    let label = (free().find(|(_, column)| column.counts_up()))
        .filter(|&(&at, column)| at < main || 2 * column.shared(sentences) > sentences.cells.len())
        .filter(|&(&at, column)| at < main || column.heading.is_some() || has_tracks);
    let before = free().find(|&(&at, column)| at < main && column.could_be_labels());
    let label = match (label, before) {
        (Some(counting), Some(before)) if before.1.counting() > 0 && before.0 < counting.0 => {
            Some(before)
        }
        (label, before) => label.or(before),
    };
    roles.extend(label.map(|(&at, _)| (at, ColumnRole::Label)));

    let has_subject = |text: &str| {
        let first = text.split(' ').next().unwrap_or_default();
        first.starts_with(char::is_uppercase) && grammar::party_of(first).is_some()
    };
    let lacks_subjects = 4 * sentences.count(has_subject) < sentences.count(is_text);
    let is_actor = |&(&at, column): &(&usize, &Column)| {
        let is_party = |text: &str| grammar::party_of(text).is_some();
        let is_numbered = |text: &str| text.len() == 1 && content::starts_with_digit(text);
        let is_full = 2 * column.shared(sentences) > sentences.cells.len();
        let starts_at_top = column.cells.keys().next() == sentences.cells.keys().next();
        let fits = match at < main {
            true if column.mostly(is_reference) => column.mostly(is_party) && starts_at_top,
            true => {
                column.mostly(is_party)
                    || (lacks_subjects && starts_at_top && column.mostly(content::is_name))
                    || (label.is_some() && is_full && column.mostly(is_numbered))
            }
            false => {
                lacks_subjects
                    && starts_at_top
                    && (is_full || at == main + 1)
                    && column.mostly(content::is_name)
                    && (!column.mostly(is_reference) || (is_full && column.mostly(is_party)))
                    && (column.mostly(is_party) || (is_full && column.heading.is_some()))
            }
        };
        fits && !roles.contains_key(&at)
            && !column.mostly(content::names_device)
            && !column.is_headed(content::heads_remarks)
    };
    let actor = free().filter(is_actor).max_by_key(|&(&at, column)| {
        let parties = column.count(|text| grammar::party_of(text).is_some());
        (parties, std::cmp::Reverse(at.abs_diff(main)))
    });
    roles.extend(actor.map(|(&at, _)| (at, ColumnRole::Actor)));

    for (&at, column) in columns {
        if let Some(role) = other_role(column, sentences, has_tracks, at > main) {
            roles.entry(at).or_insert(role);
        }
    }
    roles
}

fn other_role(
    column: &Column,
    sentences: &Column,
    has_tracks: bool,
    is_behind: bool,
) -> Option<ColumnRole> {
    let is_beside = 2 * column.shared(sentences) > column.cells.len();
    let is_headed = column.heading.is_some();
    let is_lone_speck = column.cells.len() == 1
        && !is_headed
        && column.cells.values().any(|cell| is_scanned(&cell.reading));
    let fills_gap = |row: &&usize| {
        let sentence = sentences.cells.get(row);
        sentence.is_some_and(|cell| has_gap(cell.text(), &Default::default()))
    };
    // "Handel | om".
    let completes = |row: &&usize| {
        let (start, end) = (sentences.cells.get(row), column.cells[row].text());
        end.starts_with(char::is_lowercase)
            && start.is_some_and(|start| {
                !content::is_act(start.text())
                    && content::is_act(&format!("{} {end}", start.text()))
            })
    };
    let is_value = |text: &str| !is_text(text) || !text.starts_with(char::is_alphabetic);
    Some(match () {
        _ if column.is_under_track => ColumnRole::Track,
        _ if column.is_headed(content::heads_remarks) && !column.mostly(is_reference) => {
            ColumnRole::Remark
        }
        _ if 3 * column.count(is_reference) > 2 * column.texts().count() => ColumnRole::Partner,
        _ if is_lone_speck || (column.cells.is_empty() && (has_tracks || !is_headed)) => {
            return None;
        }
        _ if column
            .mostly(|text| !content::starts_with_digit(text) && content::bears_on_work(text)) =>
        {
            ColumnRole::Sentence
        }
        _ if is_behind
            && 2 * column.cells.keys().filter(completes).count() > column.cells.len() =>
        {
            ColumnRole::Sentence
        }
        _ if is_behind && column.count(content::works_device) > 0 && !column.mostly(is_value) => {
            ColumnRole::Sentence
        }
        _ if column.mostly(|text| !is_value(text)) => {
            match is_beside || !is_headed && is_behind && has_tracks {
                true => ColumnRole::Remark,
                false => ColumnRole::Sentence,
            }
        }
        _ if has_tracks && is_headed => {
            let fills = 2 * column.cells.keys().filter(fills_gap).count() > column.cells.len();
            match fills && column.mostly(content::starts_with_digit) && !column.mostly(is_date) {
                true => ColumnRole::Track,
                false => ColumnRole::Remark,
            }
        }
        _ if is_behind || is_headed => ColumnRole::Track,
        _ => return None,
    })
}

/// No field has four figures.
fn is_date(text: &str) -> bool {
    let mut numbers = text.split(|c: char| !c.is_ascii_digit());
    numbers.any(|number| number.len() > 3)
}

impl Layout {
    pub fn column(&self, cell: &FilledCell) -> usize {
        self.grid.span(cell).start
    }

    pub fn role(&self, cell: &FilledCell) -> Option<ColumnRole> {
        self.roles.get(&self.column(cell)).copied()
    }

    /// How many columns before this one have the role.
    pub fn count_before(&self, role: ColumnRole, column: usize) -> usize {
        let before = self.roles.range(..column);
        before.filter(|(_, own)| **own == role).count()
    }

    pub fn count(&self, role: ColumnRole) -> usize {
        self.count_before(role, usize::MAX)
    }

    /// Labels first, then actors, sentences and tracks, with nothing before or between them.
    pub fn is_in_usual_order(&self) -> bool {
        let roles = self.roles.values();
        let last = roles
            .clone()
            .rposition(|role| *role <= ColumnRole::Sentence);
        !self.is_unnumbered && roles.take(last.map_or(0, |last| last + 1)).is_sorted()
    }
}
