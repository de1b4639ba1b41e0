//! Places a station on sheets of paper, and keeps its transcript and where each step stands.

use fastrand::Rng;

use crate::labels::{Place, Places};
use crate::markup::{self, Key};
use crate::recipe::{Recipe, Rules, Shape};
use crate::station::{Procedure, Prose, Station, Step};
use crate::table::{Row, Table};
use crate::typewriter::Typewriter;

/// A4. All lengths are in inches.
pub const PAGE: Point = Point { x: 8.27, y: 11.69 };
const FOLD_OUT_WIDTH: f32 = 15.2;
const MARGIN: Point = Point { x: 0.7, y: 0.6 };
const RIGHT_MARGIN: f32 = 0.35;
const FOOT: f32 = 10.85;
/// No table goes below this.
const LAST_ROW: f32 = 10.3;
pub const LINE: f32 = 1.0 / 6.0;
/// Where a continuation is wanted, it starts with this step.
const EARLY_BREAK: usize = 10;

#[derive(Clone, Copy)]
pub struct Point {
    pub x: f32,
    pub y: f32,
}

/// Everything that stands on one sheet.
pub struct Form {
    pub width: f32,
    /// The index of the typewriter.
    pub machine: usize,
    /// Each from the start of its baseline.
    pub lines: Vec<(Point, Vec<Key>)>,
    pub strokes: Vec<[Point; 2]>,
}

#[derive(Default)]
pub struct Typescript {
    pub forms: Vec<Form>,
    pub transcript: Vec<String>,
    pub pages: Places,
    pub lines: Places,
}

pub fn lay_out(
    station: &Station,
    recipe: &Recipe,
    typewriters: &[Typewriter],
    rng: &mut Rng,
) -> Typescript {
    let mut typescript = Typescript::default();
    let blank = |width, machine: usize| Typist {
        form: Form {
            width,
            machine,
            lines: Vec::new(),
            strokes: Vec::new(),
        },
        rules: recipe.rules,
        advance: typewriters[machine].advance(),
        y: MARGIN.y,
        above: None,
    };
    for prose in &station.front_matter {
        let mut typist = blank(PAGE.x, 0);
        for paragraph in typist.prose(prose) {
            typescript
                .transcript
                .extend([paragraph.clone(), String::new()]);
        }
        typescript.forms.push(typist.form);
    }
    for (index, procedure) in station.procedures.iter().enumerate() {
        let wide = recipe.folds_out() && !procedure.header.is_empty();
        let machine = if index % 3 == 2 {
            typewriters.len() - 1
        } else {
            0
        };
        let blank = || blank(if wide { FOLD_OUT_WIDTH } else { PAGE.x }, machine);
        let table = Table::new(procedure, recipe, blank().columns(), rng.bool());
        let breaks_early = recipe.has(Shape::Continuations) && index % 2 == 1;
        let sheets = paginate(procedure, &table, station.name, &blank(), breaks_early);
        let continued = sheets.len() > 1;
        typescript.pages.push(Vec::new());
        typescript.lines.push(Vec::new());
        for (letter, mut rows) in ('a'..).zip(sheets) {
            let suffix = if continued {
                letter.to_string()
            } else {
                String::new()
            };
            let edition = match machine > 0 || rng.bool() {
                true => format!("{}^e wbl", rng.u32(1..24)),
                false => rng.u32(1958..1972).to_string(),
            };
            rows.push((
                Table::foot(&format!("{}{suffix}", index + 3), &edition),
                false,
            ));
            typescript.add_sheet(blank(), &rows);
        }
    }
    typescript
}

/// The rows of each sheet, and whether each bears a step's label.
fn paginate(
    procedure: &Procedure,
    table: &Table,
    station: &str,
    typist: &Typist,
    breaks_early: bool,
) -> Vec<Vec<(Row, bool)>> {
    let unlabelled = |rows: Vec<Row>| rows.into_iter().map(|row| (row, false)).collect::<Vec<_>>();
    let height = |rows: &[(Row, bool)]| rows.iter().map(|(row, _)| typist.height(row)).sum::<f32>();
    let has_columns = |step: &Step| step.lines.iter().any(|line| line.typed().1.is_some());
    let first_with_columns = procedure.steps.iter().position(has_columns);
    let (mut sheets, mut sheet) = (Vec::new(), unlabelled(table.title(station)));
    for (index, step) in procedure.steps.iter().enumerate() {
        let mut rows = unlabelled(
            step.heading
                .iter()
                .map(|&heading| table.across(heading))
                .collect(),
        );
        if first_with_columns == Some(index) {
            rows.extend(unlabelled(table.header()));
        }
        rows.extend(
            table
                .step(step)
                .into_iter()
                .enumerate()
                .map(|(nth, row)| (row, nth == 0)),
        );
        if MARGIN.y + height(&sheet) + height(&rows) > LAST_ROW
            || (breaks_early && index == EARLY_BREAK)
        {
            let next = unlabelled([table.title(station), table.header()].concat());
            sheets.push(std::mem::replace(&mut sheet, next));
        }
        sheet.extend(rows);
    }
    sheet.extend(
        procedure
            .footnote
            .iter()
            .map(|footnote| (table.across(footnote), false)),
    );
    sheets.push(sheet);
    sheets
}

impl Typescript {
    /// The last row is the foot.
    fn add_sheet(&mut self, mut typist: Typist, rows: &[(Row, bool)]) {
        let halves = |form: &Form| if form.width > PAGE.x { 2 } else { 1 };
        let page = 1 + self.forms.iter().map(halves).sum::<usize>();
        for (index, (row, labelled)) in rows.iter().enumerate() {
            if index + 1 == rows.len() {
                typist.close_table();
                typist.y = FOOT;
            }
            typist.row(row);
            if let (true, Some(pages), Some(lines)) =
                (labelled, self.pages.last_mut(), self.lines.last_mut())
            {
                pages.push(Place::Page(page));
                lines.push(Place::Line(self.transcript.len() + 1));
            }
            self.transcript.extend(row.transcribe());
        }
        typist.close_table();
        typist.frame();
        self.transcript.push(String::new());
        self.forms.push(typist.form);
    }
}

struct Typist {
    form: Form,
    rules: Rules,
    /// The width of a character.
    advance: f32,
    y: f32,
    /// The row before, which still needs its bottom rule.
    above: Option<Row>,
}

impl Typist {
    fn columns(&self) -> usize {
        ((self.form.width - MARGIN.x - RIGHT_MARGIN) / self.advance) as usize
    }

    fn at(&self, column: usize, y: f32) -> Point {
        Point {
            x: MARGIN.x + column as f32 * self.advance,
            y,
        }
    }

    /// The room between a row's type and each of its rules.
    fn padding(&self) -> f32 {
        match self.rules {
            Rules::Touching => 0.0,
            Rules::Typed => LINE / 2.0,
            _ => LINE / 4.0,
        }
    }

    fn height(&self, row: &Row) -> f32 {
        let lines = row
            .cells
            .iter()
            .map(|cell| markup::wrap(&cell.text, cell.columns.len() - 2).len());
        lines.max().unwrap_or(1) as f32 * LINE + 2.0 * self.padding()
    }

    fn row(&mut self, row: &Row) {
        let (top, height) = (self.y, self.height(row));
        self.rule_above(row);
        for cell in &row.cells {
            let room = cell.columns.len() - 2;
            let lines = markup::wrap(&cell.text, room);
            let centred = cell.tracks > 0 && lines.len() == 1;
            for (line, keys) in lines.into_iter().enumerate() {
                let indent = match (centred, self.rules) {
                    (true, _) => 1 + room.saturating_sub(keys.len()).div_ceil(2),
                    (false, Rules::Typed) => 2,
                    (false, _) => 1,
                };
                let baseline = top + self.padding() + (line as f32 + 0.78) * LINE;
                self.form
                    .lines
                    .push((self.at(cell.columns.start + indent, baseline), keys));
            }
            self.vertical(cell.columns.start, top, top + height);
        }
        self.vertical(Self::end(row), top, top + height);
        self.y += height;
        self.above = Some(row.clone());
    }

    fn end(row: &Row) -> usize {
        row.cells.last().map_or(0, |cell| cell.columns.end)
    }

    fn rule_above(&mut self, row: &Row) {
        let above = self.above.take();
        let ruled = self.rules != Rules::Partial && !row.continues;
        if ruled || row.boxed || above.as_ref().is_some_and(|above| above.boxed) {
            return self.horizontal(0, Self::end(row));
        }
        let cells = row
            .cells
            .iter()
            .chain(above.iter().flat_map(|above| &above.cells));
        let values: Vec<_> = cells
            .filter(|cell| cell.tracks > 0)
            .map(|cell| &cell.columns)
            .collect();
        if let (Some(first), Some(last)) = (values.first(), values.last()) {
            self.horizontal(first.start, last.end);
        }
    }

    fn close_table(&mut self) {
        if let Some(last) = self.above.take() {
            self.horizontal(0, Self::end(&last));
        }
    }

    fn frame(&mut self) {
        if self.rules != Rules::Typed {
            self.horizontal(0, self.columns());
            self.vertical(0, MARGIN.y, self.y);
            self.vertical(self.columns(), MARGIN.y, self.y);
        }
    }

    fn horizontal(&mut self, from: usize, to: usize) {
        match self.rules {
            Rules::None => {}
            Rules::Typed => {
                let dashes = markup::keys(&"-".repeat(to - from + 1));
                self.form
                    .lines
                    .push((self.at(from, self.y + 0.25 * LINE), dashes));
            }
            _ => self
                .form
                .strokes
                .push([self.ruled(from, self.y), self.ruled(to, self.y)]),
        }
    }

    fn vertical(&mut self, column: usize, top: f32, bottom: f32) {
        match self.rules {
            Rules::None => {}
            Rules::Typed => {
                for line in 1..((bottom - top) / LINE).round() as usize {
                    let baseline = top + (line as f32 + 0.28) * LINE;
                    self.form
                        .lines
                        .push((self.at(column, baseline), markup::keys("!")));
                }
            }
            _ => self
                .form
                .strokes
                .push([self.ruled(column, top), self.ruled(column, bottom)]),
        }
    }

    fn ruled(&self, column: usize, y: f32) -> Point {
        let into_column = if self.rules == Rules::Touching {
            0.9
        } else {
            0.2
        };
        Point {
            x: self.at(column, y).x + into_column * self.advance,
            y,
        }
    }

    /// Returns the paragraphs.
    fn prose<'a>(&mut self, prose: &'a Prose) -> &'a [String] {
        let (paragraphs, spacing, centred) = match prose {
            Prose::Cover(lines) => (lines, 1.6, true),
            Prose::Description(paragraphs) => (paragraphs, LINE, false),
            Prose::Drawing(captions) => {
                self.track_plan();
                (captions, 1.7, true)
            }
        };
        let room = self.columns() - 4;
        for paragraph in paragraphs {
            self.y += spacing;
            for keys in markup::wrap(paragraph, room) {
                let indent = if centred { (room - keys.len()) / 2 } else { 2 };
                self.form.lines.push((self.at(indent, self.y), keys));
                self.y += LINE;
            }
        }
        paragraphs
    }

    /// Tracks that fan out from a main line.
    fn track_plan(&mut self) {
        for track in 0..6 {
            let (inset, y) = (0.35 * track as f32, 4.6 + 0.24 * track as f32);
            let (left, right) = (Point { x: 1.0 + inset, y }, Point { x: 7.6 - inset, y });
            self.form.strokes.push([left, right]);
            if track > 0 {
                self.form.strokes.push([
                    Point {
                        x: left.x - 0.3,
                        y: y - 0.24,
                    },
                    left,
                ]);
                self.form.strokes.push([
                    right,
                    Point {
                        x: right.x + 0.3,
                        y: y - 0.24,
                    },
                ]);
            }
        }
    }
}
