//! A procedure as rows of spanning cells, measured in characters.

use std::ops::Range;

use crate::recipe::{Recipe, Rules, Shape};
use crate::station::{Devices, Fact, Procedure, Step};

const LABEL_WIDTH: usize = 5;
const ACTOR_WIDTH: usize = 8;
const PARTNER_WIDTH: usize = 10;
const POST_WIDTH: usize = 12;
const LEAST_SENTENCE_WIDTH: usize = 24;
const WIDEST_TRACK: usize = 14;
/// So many fields in a row are typed with "t/m".
const SHORTEST_RANGE: usize = 3;

#[derive(Clone)]
pub struct Row {
    pub cells: Vec<Cell>,
    /// It goes on with the step above, so its first cells have no rule on top.
    pub continues: bool,
    /// Also a sparing typist rules it off.
    pub boxed: bool,
}

#[derive(Clone)]
pub struct Cell {
    pub columns: Range<usize>,
    pub text: String,
    /// The number of tracks that it spans; 0 outside the track columns.
    pub tracks: usize,
}

impl Row {
    /// Tab-separated, with an empty cell for each further column that a cell spans.
    pub fn transcribe(&self) -> Vec<String> {
        if let [only] = &self.cells[..] {
            return only.text.split('\n').map(String::from).collect();
        }
        let transcribe = |cell: &Cell| {
            let over_label_and_actor = cell.columns == (0..LABEL_WIDTH + ACTOR_WIDTH);
            let spanned = cell.tracks.saturating_sub(1) + usize::from(over_label_and_actor);
            cell.text.replace('\n', " ") + &"\t".repeat(spanned)
        };
        vec![
            self.cells
                .iter()
                .map(transcribe)
                .collect::<Vec<_>>()
                .join("\t"),
        ]
    }
}

pub struct Table<'a> {
    procedure: &'a Procedure,
    recipe: &'a Recipe,
    width: usize,
    /// Between the values of a list.
    separator: &'static str,
}

fn cell(columns: Range<usize>, text: impl Into<String>) -> Cell {
    Cell {
        columns,
        text: text.into(),
        tracks: 0,
    }
}

fn boxed(cells: Vec<Cell>) -> Row {
    Row {
        cells,
        continues: false,
        boxed: true,
    }
}

impl<'a> Table<'a> {
    pub fn new(procedure: &'a Procedure, recipe: &'a Recipe, width: usize, tight: bool) -> Self {
        let separator = if tight { "," } else { ", " };
        Self {
            procedure,
            recipe,
            width,
            separator,
        }
    }

    pub fn title(&self, station: &str) -> Vec<Row> {
        let (station, title) = (format!("Station {station}"), &self.procedure.title);
        let Some(post) = self.procedure.post else {
            return vec![self.across(format!("{station}\n\n{title}"))];
        };
        let end = self.body().end;
        vec![
            boxed(vec![
                cell(0..end - POST_WIDTH, station),
                cell(end - POST_WIDTH..end, format!("Post {post}")),
                self.partner("Mede-\nwerking\nmet:"),
            ]),
            boxed(vec![cell(0..end, title), self.partner("")]),
        ]
    }

    pub fn header(&self) -> Vec<Row> {
        let start = self.track_columns().start;
        let rows = self.procedure.header.iter().map(|tier| {
            let names = self.track_cells(&tier.names, None);
            boxed(match self.procedure.post {
                None => [vec![cell(0..start, tier.caption)], names].concat(),
                Some(_) => {
                    let caption = vec![
                        cell(0..LABEL_WIDTH, ""),
                        cell(LABEL_WIDTH..start, tier.caption),
                    ];
                    [caption, names, vec![self.partner("")]].concat()
                }
            })
        });
        rows.collect()
    }

    pub fn across(&self, text: impl Into<String>) -> Row {
        boxed(vec![cell(0..self.width, text)])
    }

    pub fn foot(sheet: &str, edition: &str) -> Row {
        boxed(vec![
            cell(0..LABEL_WIDTH + 1, sheet),
            cell(LABEL_WIDTH + 1..18, edition),
        ])
    }

    pub fn step(&self, step: &Step) -> Vec<Row> {
        let label = match self.recipe.has(Shape::Underlined) && step.actor != "trein" {
            true => format!("<u>{}</u>", step.label),
            false => step.label.clone(),
        };
        let mut rows = Vec::new();
        for cells in self.bodies(step) {
            let continues = !rows.is_empty();
            let once = |text: &str| {
                if continues {
                    String::new()
                } else {
                    text.to_owned()
                }
            };
            let label = vec![cell(0..LABEL_WIDTH, once(&label))];
            let cells = match self.procedure.post {
                None => [
                    label,
                    vec![cell(LABEL_WIDTH..self.body().start, once(step.actor))],
                    cells,
                ],
                Some(_) => [label, cells, vec![self.partner(&once(&step.partner))]],
            };
            rows.push(Row {
                cells: cells.concat(),
                continues,
                boxed: false,
            });
        }
        rows
    }

    /// The cells between a step's label and its partner, row by row.
    fn bodies(&self, step: &Step) -> Vec<Vec<Cell>> {
        let (mut rows, mut sentences) = (Vec::new(), Vec::new());
        for line in &step.lines {
            let (sentence, values) = line.typed();
            sentences.push(sentence);
            let Some(fact) = values else { continue };
            let (text, values) = (std::mem::take(&mut sentences).join("\n"), self.values(fact));
            if self.procedure.post.is_some() {
                rows.push(
                    [
                        vec![cell(LABEL_WIDTH..self.track_columns().start, text)],
                        values,
                    ]
                    .concat(),
                );
            } else {
                rows.extend([vec![cell(self.body(), text)], values]);
            }
        }
        if !sentences.is_empty() {
            rows.push(vec![cell(self.body(), sentences.join("\n"))]);
        }
        rows
    }

    fn values(&self, fact: &Fact) -> Vec<Cell> {
        let Devices::PerRoute(all) = &fact.devices else {
            return Vec::new();
        };
        let mut lists: Vec<_> = all.iter().map(|devices| self.list(devices)).collect();
        if let Some(route) = fact.footnote {
            let star = |device: &String| match all[route - 1].contains(device) {
                true => device.clone(),
                false => format!("{device}*"),
            };
            let shared = self.list(&all[route].iter().map(star).collect::<Vec<_>>());
            lists[route - 1..=route].fill(shared);
        }
        self.track_cells(&lists, fact.footnote)
    }

    fn list(&self, devices: &[String]) -> String {
        if devices.is_empty() {
            return "-".into();
        }
        let follows =
            |a: &String, b: &String| a.parse::<u32>().is_ok_and(|a| b.parse() == Ok(a + 1));
        let run = |run: &[String]| match run {
            [first, .., last] if run.len() >= SHORTEST_RANGE => format!("{first} t/m {last}"),
            _ => run.join(self.separator),
        };
        devices
            .chunk_by(follows)
            .map(run)
            .collect::<Vec<_>>()
            .join(self.separator)
    }

    /// Equal neighbours share a cell. Without rules only the route `joined` does so.
    fn track_cells(&self, texts: &[String], joined: Option<usize>) -> Vec<Cell> {
        let columns = self.track_columns();
        let edge = |route: usize| columns.start + columns.len() * route / texts.len();
        let mut cells: Vec<Cell> = Vec::new();
        for (route, text) in texts.iter().enumerate() {
            let may_span = self.recipe.rules != Rules::None || joined == Some(route);
            match cells.last_mut() {
                Some(last) if may_span && last.text == *text => {
                    last.columns.end = edge(route + 1);
                    last.tracks += 1;
                }
                _ => cells.push(Cell {
                    tracks: 1,
                    ..cell(edge(route)..edge(route + 1), text)
                }),
            }
        }
        cells
    }

    fn partner(&self, text: &str) -> Cell {
        cell(self.body().end..self.width, text)
    }

    fn body(&self) -> Range<usize> {
        match self.procedure.post {
            None => LABEL_WIDTH + ACTOR_WIDTH..self.width,
            Some(_) => LABEL_WIDTH..self.width - PARTNER_WIDTH,
        }
    }

    fn track_columns(&self) -> Range<usize> {
        let body = self.body();
        if self.procedure.post.is_none() {
            return body;
        }
        let wanted = WIDEST_TRACK * self.procedure.routes();
        body.end - wanted.min(body.len() - LEAST_SENTENCE_WIDTH)..body.end
    }
}
