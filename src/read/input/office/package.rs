//! What docx and xlsx share: a ZIP of XML parts, and runs of styled text.

use std::io::{Cursor, Read};

use quick_xml::events::Event;
use roxmltree::{Document, Node};
use zip::ZipArchive;
use zip::result::ZipError;

use crate::domain::styled::{Level, TextStyle};
use crate::read::input::{InputError, limits};

/// Word takes about a kilobyte for each cell.
const UNPACKED_BYTES: u64 = 4 * limits::TEXT_BYTES;

pub struct Package<'a> {
    zip: ZipArchive<Cursor<&'a [u8]>>,
    bytes_left: u64,
}

impl<'a> Package<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self, InputError> {
        Ok(Self {
            zip: ZipArchive::new(Cursor::new(bytes))?,
            bytes_left: UNPACKED_BYTES,
        })
    }

    /// The names of the parts that start so, sorted.
    pub fn names(&self, start: &str) -> Vec<String> {
        let names = self.zip.file_names().flatten();
        let names = names.filter(|name| name.starts_with(start) && name.ends_with(".xml"));
        let mut names: Vec<String> = names.map(String::from).collect();
        names.sort();
        names
    }

    /// A part that is not there reads as one that holds nothing.
    pub fn optional(&mut self, name: &str) -> Result<String, InputError> {
        Ok(self.read(name)?.unwrap_or_else(|| "<none/>".to_owned()))
    }

    pub fn part(&mut self, name: &str) -> Result<String, InputError> {
        self.read(name)?
            .ok_or_else(|| InputError::damaged(format!("its part {name} is missing")))
    }

    fn read(&mut self, name: &str) -> Result<Option<String>, InputError> {
        let entry = match self.zip.by_name(name) {
            Err(ZipError::FileNotFound) => return Ok(None),
            entry => entry?,
        };
        let too_large = InputError::TooLarge {
            limit: UNPACKED_BYTES,
        };
        let (length, mut text) = (entry.size(), String::new());
        self.bytes_left = self.bytes_left.checked_sub(length).ok_or(too_large)?;
        (entry.take(length + 1).read_to_string(&mut text)).map_err(InputError::damaged)?;
        Ok(Some(text))
    }
}

pub fn parse(part: &str) -> Result<Document<'_>, InputError> {
    // The parser and our walks recurse.
    let (mut reader, mut depth) = (quick_xml::Reader::from_str(part), 0_usize);
    while depth <= limits::XML_DEPTH {
        match reader.read_event().map_err(InputError::damaged)? {
            Event::Start(_) => depth += 1,
            Event::End(_) => depth = depth.saturating_sub(1),
            Event::Eof => return Document::parse(part).map_err(InputError::damaged),
            _ => {}
        }
    }
    Err(InputError::TooMany {
        what: "levels of nested elements",
        limit: limits::XML_DEPTH,
    })
}

pub fn name<'a>(node: Node<'a, '_>) -> &'a str {
    node.tag_name().name()
}

pub fn named<'a, 'x>(
    node: Node<'a, 'x>,
    wanted: &'static str,
) -> impl Iterator<Item = Node<'a, 'x>> {
    node.children().filter(move |child| name(*child) == wanted)
}

/// The first element down this path of names.
pub fn find<'a, 'x>(node: Node<'a, 'x>, path: &[&'static str]) -> Option<Node<'a, 'x>> {
    (path.iter()).try_fold(node, |node, wanted| named(node, wanted).next())
}

/// In whatever namespace, since the strict and the transitional form differ in those.
pub fn attribute<'a>(node: Node<'a, '_>, wanted: &str) -> Option<&'a str> {
    let found = node.attributes().find(|it| it.name() == wanted);
    found.map(|it| it.value())
}

pub fn value<'a>(node: Node<'a, '_>, path: &[&'static str]) -> Option<&'a str> {
    attribute(find(node, path)?, "val")
}

/// `style`, changed by a run's or a font's properties.
pub fn restyled(mut style: TextStyle, properties: Option<Node>) -> TextStyle {
    let mut strikes = None;
    for property in properties.iter().flat_map(Node::children) {
        let value = attribute(property, "val");
        match (name(property), value) {
            ("strike" | "dstrike", _) => {
                *strikes.get_or_insert(false) |= !matches!(value, Some("0" | "false" | "off"));
            }
            ("vertAlign", Some("superscript")) => style.level = Level::Raised,
            ("vertAlign", Some("subscript")) => style.level = Level::Lowered,
            ("vertAlign", _) => style.level = Level::Base,
            _ => {}
        }
    }
    style.struck = strikes.unwrap_or(style.struck);
    style
}

/// Editors cut a word into runs at will, so equal neighbours are joined first.
pub fn marked(runs: &[(TextStyle, String)]) -> String {
    let mark = |runs: &[(TextStyle, String)]| {
        let (style, text): (_, String) = (runs[0].0, runs.iter().map(|it| &*it.1).collect());
        let piece = |piece: &str| {
            let core = piece.trim();
            let inner = match style.level {
                _ if core.is_empty() => return piece.to_owned(),
                // Not `^`, which would take in a letter that follows.
                Level::Raised => format!("<sup>{core}</sup>"),
                Level::Lowered => format!("<sub>{core}</sub>"),
                Level::Base => core.to_owned(),
            };
            let level = Level::Base;
            piece.replacen(core, &TextStyle { level, ..style }.mark(&inner), 1)
        };
        (text.split_inclusive(['\t', '\n']).map(piece)).collect::<String>()
    };
    runs.chunk_by(|a, b| a.0 == b.0).map(mark).collect()
}
