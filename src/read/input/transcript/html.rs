//! HTML tables, on their own or amid lines of text.

use std::sync::LazyLock;

use html5gum::{DefaultEmitter, StartTag, Token, Tokenizer};
use regex::Regex;

use super::{CellLine, encoding};
use crate::domain::styled::STRIKE;
use crate::read::input::limits;

/// Wider spans than this are nonsense, and would only take memory.
const WIDEST_SPAN: usize = 100;

/// What stands in these is not shown.
const UNSEEN: [&str; 4] = ["title", "style", "script", "template"];

static BREAK: LazyLock<Regex> =
    LazyLock::new(|| Regex::new("(?i-u) *<br */?> *").expect("the pattern is valid"));

pub fn has_table(text: &str) -> bool {
    text.contains("<table") || text.contains("<TABLE") || text.contains("<Table")
}

/// The text of a Markdown cell, in which HTML's line breaks and entities may stand.
pub fn inline_text(cell: &str) -> String {
    unescape(&BREAK.replace_all(cell, "\n")).trim().to_owned()
}

/// A line for each table row, and the text outside the tables as lines of one cell.
pub fn lines(text: &str) -> Vec<CellLine> {
    let mut parser = HtmlParser {
        number: 1,
        ..HtmlParser::default()
    };
    let ends: Vec<usize> = text.match_indices('\n').map(|(at, _)| at).collect();
    let line_at = |at: usize| ends.partition_point(|&end| end < at) as u32 + 1;
    let mut emitter = DefaultEmitter::<usize>::new_with_span();
    emitter.naively_switch_states(true);
    let (mut pending, mut is_unseen) = (String::new(), false);
    for token in Tokenizer::new_with_emitter(text, emitter).flatten() {
        let (span, name, start) = match &token {
            Token::String(text) if !is_unseen => {
                pending += &encoding::normalise(&String::from_utf8_lossy(&text.value));
                continue;
            }
            Token::String(_) | Token::Error(_) => continue,
            Token::StartTag(tag) => (tag.span, String::from_utf8_lossy(&tag.name), Some(tag)),
            Token::EndTag(tag) => (tag.span, String::from_utf8_lossy(&tag.name), None),
            Token::Comment(comment) => (comment.span, "".into(), None),
            Token::Doctype(doctype) => (doctype.span, "".into(), None),
        };
        parser.text(&std::mem::take(&mut pending), line_at(span.start));
        if UNSEEN.contains(&&*name) {
            is_unseen = start.is_some();
        }
        parser.tag(&name, start);
        parser.number = parser.number.max(line_at(span.end.saturating_sub(1)));
        if parser.cells_made > limits::TRANSCRIPT_CELLS {
            break;
        }
    }
    parser.text(&pending, line_at(text.len().saturating_sub(1)));
    parser.end_row();
    parser.end_prose();
    parser.lines
}

#[derive(Default)]
struct HtmlParser {
    lines: Vec<CellLine>,
    /// The line of the file that is being read.
    number: u32,
    cells_made: usize,
    open_tables: usize,
    /// Within `<p>` or a heading a line end is only a space.
    in_paragraph: bool,
    /// The current source line held a tag, so it is not a blank line.
    tagged: bool,
    prose: Option<(u32, String)>,
    row: Option<CellLine>,
    cell: Option<OpenCell>,
    /// For each column, how many rows a cell from above still covers.
    covered: Vec<usize>,
}

struct OpenCell {
    text: String,
    columns: usize,
    rows: usize,
}

impl HtmlParser {
    /// A line end that was written `&#10;` must not count past `last_line`.
    fn text(&mut self, text: &str, last_line: u32) {
        for (index, piece) in text.split('\n').enumerate() {
            if index > 0 {
                self.line_end();
                self.number += u32::from(self.number < last_line);
            }
            self.push(piece);
        }
    }

    fn line_end(&mut self) {
        if self.cell.is_some() || self.in_paragraph {
            self.push(" ");
        } else if self.prose.is_some() {
            self.end_prose();
        } else if self.open_tables == 0 && !self.tagged {
            self.lines.push(CellLine::new(self.number, Vec::new()));
        }
        self.tagged = false;
    }

    fn push(&mut self, piece: &str) {
        match (&mut self.cell, &mut self.prose) {
            (Some(OpenCell { text, .. }), _) | (None, Some((_, text))) => text.push_str(piece),
            _ if piece.trim_matches(' ').is_empty() => {}
            _ => self.prose = Some((self.number, piece.to_owned())),
        }
    }

    fn tag(&mut self, name: &str, start: Option<&StartTag<usize>>) {
        self.tagged = true;
        let opens = start.is_some();
        let slash = if opens { "" } else { "/" };
        match name {
            "table" | "tr" => {
                self.end_prose();
                self.end_row();
                self.in_paragraph = false;
                if name == "table" {
                    self.covered.clear();
                    let change = if opens { 1 } else { -1 };
                    self.open_tables = self.open_tables.saturating_add_signed(change);
                }
            }
            "td" | "th" if opens => self.start_cell(start),
            "td" | "th" => self.end_cell(),
            "sub" | "sup" | "u" => self.push(&format!("<{slash}{name}>")),
            "s" | "del" | "strike" => self.push(STRIKE),
            "p" if self.cell.is_some() => self.push(if opens { "\n<p>" } else { "</p>\n" }),
            "br" | "div" | "li" if self.cell.is_some() => self.push("\n"),
            "br" => self.end_prose(),
            "p" | "li" | "caption" | "h1" | "h2" | "h3" | "h4" | "h5" | "h6" => {
                self.end_prose();
                self.in_paragraph = opens && self.cell.is_none();
            }
            "div" | "pre" | "body" | "hr" => self.end_prose(),
            _ => {}
        }
    }

    fn end_prose(&mut self) {
        if let Some((number, text)) = self.prose.take() {
            self.lines
                .push(CellLine::tabbed(number, &encoding::normalise(&text)));
        }
    }

    fn start_cell(&mut self, tag: Option<&StartTag<usize>>) {
        self.end_prose();
        self.end_cell();
        let span = |direction: &str| {
            tag.and_then(|tag| tag.attributes.get(direction.as_bytes()))
                .and_then(|span| String::from_utf8_lossy(&span.value).trim().parse().ok())
                .map_or(1, |count: usize| count.clamp(1, WIDEST_SPAN))
        };
        self.cell = Some(OpenCell {
            text: String::new(),
            columns: span("colspan"),
            rows: span("rowspan"),
        });
        self.row
            .get_or_insert(CellLine::new(self.number, Vec::new()));
    }

    fn end_cell(&mut self) {
        let (Some(cell), Some(row)) = (self.cell.take(), &mut self.row) else {
            return;
        };
        let before = row.cells.len();
        while self
            .covered
            .get(row.cells.len())
            .is_some_and(|&rows| rows > 0)
        {
            row.cells.push(String::new());
        }
        let (first, end) = (row.cells.len(), row.cells.len() + cell.columns);
        row.cells.push(collapse(&cell.text));
        row.cells.resize(end, String::new());
        self.covered.resize(self.covered.len().max(end), 0);
        self.covered[first..end].fill(cell.rows);
        self.cells_made += end - before;
    }

    fn end_row(&mut self) {
        self.end_cell();
        let Some(mut row) = self.row.take() else {
            return;
        };
        while self.covered.last() == Some(&0) {
            self.covered.pop();
        }
        self.cells_made += self.covered.len().saturating_sub(row.cells.len());
        row.cells.resize(self.covered.len(), String::new());
        for rows in &mut self.covered {
            *rows = rows.saturating_sub(1);
        }
        drop_paragraphs(&mut row.cells);
        self.lines.push(row);
    }
}

/// Word processors wrap every cell's text in `<p>`. Only where one cell fills a row with several
/// paragraphs do they say something: each is a row of its own.
fn drop_paragraphs(cells: &mut [String]) {
    let bare = |cell: &String| collapse(&cell.replace("<p>", "").replace("</p>", ""));
    let is_alone = cells.iter().filter(|cell| !bare(cell).is_empty()).count() == 1;
    for cell in cells {
        if !(is_alone && cell.matches("</p>").count() > 1) {
            *cell = bare(cell);
        }
    }
}

/// HTML shows any run of spaces as one.
fn collapse(text: &str) -> String {
    let lines = text.lines().filter(|line| !line.trim().is_empty());
    let lines = lines.map(|line| line.split_whitespace().collect::<Vec<_>>().join(" "));
    lines.collect::<Vec<_>>().join("\n")
}

/// Replaces character references as the HTML standard says.
pub fn unescape(text: &str) -> String {
    if !text.contains('&') {
        return text.to_owned();
    }
    let escaped = text.replace('<', "&lt;");
    let piece = |token| match token {
        Token::String(text) => Some(String::from_utf8_lossy(&text.value).into_owned()),
        _ => None,
    };
    let pieces = Tokenizer::new(&escaped).flatten().filter_map(piece);
    encoding::normalise(&pieces.collect::<String>())
}
