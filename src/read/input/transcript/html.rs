//! HTML tables, on their own or amid lines of text.

use std::sync::LazyLock;

use regex::{Captures, Regex};

use super::{CellLine, encoding};
use crate::domain::styled::STRIKE;
use crate::read::input::limits;

/// Wider spans than this are nonsense, and would only take memory.
const WIDEST_SPAN: usize = 100;

fn pattern(source: &str) -> Regex {
    Regex::new(source).expect("the pattern is valid")
}

static TAG: LazyLock<Regex> = LazyLock::new(|| {
    pattern(concat!(
        r"(?is-u)<!--(?u:.*?)-->|<[!?](?u:[^<>]*)>|<head[\s>](?u:.*?)</head>",
        r"|<style(?u:.*?)</style>|<script(?u:.*?)</script>|<title(?u:.*?)</title>",
        r"|<(?<close>/)?(?<name>[a-z][a-z0-9:]*)(?<attributes>[\s/](?u:[^<>]*))?>",
    ))
});
static SPAN: LazyLock<Regex> =
    LazyLock::new(|| pattern(r#"(?i-u)(col|row)span\s*=\s*["']?([0-9]+)"#));
static ENTITY: LazyLock<Regex> = LazyLock::new(|| pattern("&(#?[A-Za-z0-9]+);"));
static BREAK: LazyLock<Regex> = LazyLock::new(|| pattern("(?i-u) *<br */?> *"));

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
    let mut done = 0;
    for tag in TAG.captures_iter(text) {
        let whole = tag.get_match();
        parser.text(&text[done..whole.start()]);
        parser.tag(&tag);
        parser.number += whole.as_str().matches('\n').count() as u32;
        done = whole.end();
        if parser.cells_made > limits::TRANSCRIPT_CELLS {
            break;
        }
    }
    parser.text(&text[done..]);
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
    fn text(&mut self, text: &str) {
        for (index, piece) in text.split('\n').enumerate() {
            if index > 0 {
                self.line_end();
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
        self.number += 1;
        self.tagged = false;
    }

    fn push(&mut self, piece: &str) {
        match (&mut self.cell, &mut self.prose) {
            (Some(OpenCell { text, .. }), _) | (None, Some((_, text))) => text.push_str(piece),
            _ if piece.trim_matches(' ').is_empty() => {}
            _ => self.prose = Some((self.number, piece.to_owned())),
        }
    }

    fn tag(&mut self, tag: &Captures) {
        self.tagged = true;
        let Some(name) = tag.name("name") else { return };
        let name = name.as_str().to_ascii_lowercase();
        let opens = tag.name("close").is_none();
        let slash = if opens { "" } else { "/" };
        match name.as_str() {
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
            "td" | "th" if opens => self.start_cell(tag.name("attributes").map(|a| a.as_str())),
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
            self.lines.push(CellLine::tabbed(number, &unescape(&text)));
        }
    }

    fn start_cell(&mut self, attributes: Option<&str>) {
        self.end_prose();
        self.end_cell();
        let span = |direction: &str| {
            SPAN.captures_iter(attributes.unwrap_or_default())
                .find(|span| span[1].eq_ignore_ascii_case(direction))
                .and_then(|span| span[2].parse().ok())
                .map_or(1, |count: usize| count.clamp(1, WIDEST_SPAN))
        };
        self.cell = Some(OpenCell {
            text: String::new(),
            columns: span("col"),
            rows: span("row"),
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
        row.cells.push(collapse(&unescape(&cell.text)));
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

pub fn unescape(text: &str) -> String {
    if !text.contains('&') {
        return text.to_owned();
    }
    let replacement = |found: &Captures| entity(&found[1]).unwrap_or_else(|| found[0].to_owned());
    encoding::normalise(&ENTITY.replace_all(text, replacement))
}

fn entity(name: &str) -> Option<String> {
    const ACCENTS: [(&str, char); 6] = [
        ("grave", '\u{300}'),
        ("acute", '\u{301}'),
        ("circ", '\u{302}'),
        ("tilde", '\u{303}'),
        ("uml", '\u{308}'),
        ("cedil", '\u{327}'),
    ];
    if let Some(number) = name.strip_prefix('#') {
        let code = match number.strip_prefix(['x', 'X']) {
            Some(hex) => u32::from_str_radix(hex, 16),
            None => number.parse(),
        };
        return char::from_u32(code.ok()?).map(String::from);
    }
    let character = match name {
        "amp" => '&',
        "lt" => '<',
        "gt" => '>',
        "quot" => '"',
        "apos" => '\'',
        "nbsp" | "ensp" | "emsp" | "thinsp" => ' ',
        "shy" => '\u{ad}',
        "deg" => '°',
        "ordm" => 'º',
        "sup1" => '¹',
        "sup2" => '²',
        "sup3" => '³',
        "frac12" => '½',
        "ndash" => '–',
        "mdash" => '—',
        "lsquo" => '‘',
        "rsquo" => '’',
        "ldquo" => '“',
        "rdquo" => '”',
        "bdquo" => '„',
        "hellip" => '…',
        "rarr" => '→',
        _ => {
            let (letter, accent) = name.split_at_checked(1)?;
            let (_, mark) = ACCENTS.iter().find(|(known, _)| *known == accent)?;
            return Some(format!("{letter}{mark}"));
        }
    };
    Some(character.to_string())
}
