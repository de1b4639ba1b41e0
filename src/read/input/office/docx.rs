//! Word: a row for each paragraph, and for each row of a table.

use std::collections::BTreeMap;

use roxmltree::Node;

use super::package::{Package, attribute, find, marked, name, named, parse, restyled, value};
use crate::domain::styled::TextStyle;
use crate::read::input::{InputError, limits};

/// Word's tables have at most 63 columns.
const WIDEST_SPAN: usize = 64;
/// A style is based on no more others than this, unless they run in a circle.
const STYLE_DEPTH: usize = 10;
/// Tracked deletions, and the second copy of a text box.
const NOT_TEXT: [&str; 4] = ["del", "moveFrom", "Fallback", "pPr"];

type Rows = Vec<Vec<String>>;

/// Page headers come first, and footnotes and page footers last. Tracked changes count as accepted.
pub fn rows(bytes: &[u8]) -> Result<Rows, InputError> {
    let mut package = Package::open(bytes)?;
    let styles = package.optional("word/styles.xml")?;
    let numbering = package.optional("word/numbering.xml")?;
    let (styles, numbering) = (parse(&styles)?, parse(&numbering)?);
    let by_id = |style| Some((attribute(style, "styleId")?, style));
    let mut reader = BodyReader {
        styles: (named(styles.root_element(), "style").filter_map(by_id)).collect(),
        numbering: numbering.root_element(),
        counters: BTreeMap::new(),
        cells: 0,
    };
    let body = package.names("word/document");
    if body.is_empty() {
        return Err(InputError::damaged("it holds no Word document"));
    }
    let [headers, footnotes, footers] =
        ["word/header", "word/footnotes", "word/footer"].map(|start| package.names(start));
    let mut parts: Vec<Rows> = Vec::new();
    for name in [headers, body, footnotes, footers].concat() {
        let rows = reader.blocks(parse(&package.part(&name)?)?.root_element());
        if !parts.contains(&rows) && rows.iter().flatten().any(|cell| !cell.is_empty()) {
            parts.push(rows);
        }
    }
    if reader.cells > limits::TRANSCRIPT_CELLS {
        return Err(InputError::TooMany {
            what: "cells",
            limit: limits::TRANSCRIPT_CELLS,
        });
    }
    Ok(parts.concat())
}

struct BodyReader<'a, 'x> {
    styles: BTreeMap<&'a str, Node<'a, 'x>>,
    numbering: Node<'a, 'x>,
    /// The last number of each list, at each level.
    counters: BTreeMap<(String, String), u32>,
    cells: usize,
}

impl<'a, 'x> BodyReader<'a, 'x> {
    fn blocks(&mut self, parent: Node) -> Rows {
        let mut rows = Vec::new();
        for node in parent.children() {
            match name(node) {
                "p" => rows.push(self.paragraph(node).split('\t').map(String::from).collect()),
                "tr" if find(node, &["trPr", "del"]).is_some() => {}
                "tr" => rows.extend(self.table_row(node)),
                other if NOT_TEXT.contains(&other) => {}
                _ => rows.extend(self.blocks(node)),
            }
        }
        rows
    }

    /// A merged cell has its text in its first place, and leaves the others empty.
    fn table_row(&mut self, row: Node) -> Rows {
        let count = |count: Option<&str>| Some(count?.parse::<usize>().ok()?.min(WIDEST_SPAN));
        let mut cells =
            vec![String::new(); count(value(row, &["trPr", "gridBefore"])).unwrap_or(0)];
        let mut inner_tables = Vec::new();
        let is_own = |cell: &Node| {
            name(*cell) == "tc" && cell.ancestors().find(|it| name(*it) == "tr") == Some(row)
        };
        for cell in row.descendants().filter(is_own) {
            let span = count(value(cell, &["tcPr", "gridSpan"])).unwrap_or(1);
            self.cells += span;
            if self.cells > limits::TRANSCRIPT_CELLS {
                return Vec::new();
            }
            let mut lines = self.blocks(cell);
            if find(cell, &["tbl"]).is_some() {
                inner_tables.append(&mut lines);
            }
            let lines: Vec<String> = lines.iter().map(|line| line.join(" ")).collect();
            cells.push(lines.join("\n"));
            cells.extend((1..span).map(|_| String::new()));
        }
        [vec![cells], inner_tables].concat()
    }

    fn paragraph(&mut self, paragraph: Node) -> String {
        let style = self.styled(TextStyle::default(), value(paragraph, &["pPr", "pStyle"]));
        let mut runs = Vec::new();
        self.runs(paragraph, style, &mut runs);
        let text = marked(&runs);
        match self.number(paragraph) {
            Some(number) if text.trim().is_empty() => number,
            Some(number) => format!("{number}\t{text}"),
            None => text,
        }
    }

    fn runs(&self, parent: Node, style: TextStyle, runs: &mut Vec<(TextStyle, String)>) {
        for node in parent.children() {
            let text = match name(node) {
                "t" => node.text().unwrap_or_default(),
                "tab" | "ptab" => "\t",
                "br" | "cr" => "\n",
                "noBreakHyphen" => "-",
                "sym" => symbol(attribute(node, "char")),
                other if NOT_TEXT.contains(&other) => continue,
                other => {
                    let style = self.styled(style, value(node, &["rPr", "rStyle"]));
                    self.runs(node, restyled(style, find(node, &["rPr"])), runs);
                    if other != "p" {
                        continue;
                    }
                    "\n"
                }
            };
            runs.push((style, text.to_owned()));
        }
    }

    /// A named style, then the one that it is based on, and so on.
    fn lineage(&self, id: Option<&str>) -> Vec<Node<'a, 'x>> {
        let style = |id: Option<&str>| self.styles.get(id?).copied();
        std::iter::successors(style(id), |own| style(value(*own, &["basedOn"])))
            .take(STYLE_DEPTH)
            .collect()
    }

    fn styled(&self, style: TextStyle, id: Option<&str>) -> TextStyle {
        let lineage = self.lineage(id).into_iter();
        lineage.rfold(style, |style, own| restyled(style, find(own, &["rPr"])))
    }

    /// The number that Word itself puts before a paragraph of a list.
    fn number(&mut self, paragraph: Node) -> Option<String> {
        let lineage = self.lineage(value(paragraph, &["pPr", "pStyle"]));
        let setting = |key| {
            let path = ["pPr", "numPr", key];
            let inherited = || lineage.iter().find_map(|style| value(*style, &path));
            value(paragraph, &path).or_else(inherited).map(String::from)
        };
        let (list, depth) = (setting("numId")?, setting("ilvl").unwrap_or("0".into()));
        let with = |parent, name, key, wanted: &str| {
            named(parent, name).find(|node| attribute(*node, key) == Some(wanted))
        };
        let own = with(self.numbering, "num", "numId", &list)?;
        let shared = value(own, &["abstractNumId"])?;
        let levels = with(self.numbering, "abstractNum", "abstractNumId", shared)?;
        let level = with(levels, "lvl", "ilvl", &depth)?;
        let restart = with(own, "lvlOverride", "ilvl", &depth);
        let start = (restart.and_then(|it| value(it, &["startOverride"])))
            .or(value(level, &["start"]))
            .and_then(|start| start.parse().ok());
        (self.counters).retain(|(other, deeper), _| *other != list || *deeper <= depth);
        let counter = self.counters.entry((list.clone(), depth));
        counter
            .and_modify(|last| *last = last.saturating_add(1))
            .or_insert(start.unwrap_or(1));
        let mut label = value(level, &["lvlText"])?.to_owned();
        for ((_, depth), &count) in self.counters.iter().filter(|((own, _), _)| *own == list) {
            let shown = match value(with(levels, "lvl", "ilvl", depth)?, &["numFmt"]) {
                Some("lowerLetter") => ('a'..='z').nth(count.checked_sub(1)? as usize)?.into(),
                Some("upperLetter") => ('A'..='Z').nth(count.checked_sub(1)? as usize)?.into(),
                _ => count.to_string(),
            };
            label = label.replace(
                &format!("%{}", u16::from(depth.parse::<u8>().ok()?) + 1),
                &shown,
            );
        }
        label.contains(char::is_alphanumeric).then_some(label)
    }
}

/// A character of the Symbol font. One that we do not know must not vanish.
fn symbol(code: Option<&str>) -> &'static str {
    match code.map(str::to_ascii_uppercase).as_deref() {
        Some("F0B0") => "°",
        Some("F02D" | "F0BE") => "—",
        Some("F0B2") => "\"",
        _ => "\u{fffd}",
    }
}
