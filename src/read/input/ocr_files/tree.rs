//! XML or HTML as a tree. Nothing outside the file is ever loaded.

use html5gum::{Token, Tokenizer};
use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

use crate::read::input::transcript::{decode, normalise, unescape};
use crate::read::input::{InputError, limits};

const ELEMENTS: usize = 1_000_000;
/// HTML does not close these.
const VOID: [&str; 8] = ["base", "br", "col", "hr", "img", "link", "meta", "wbr"];
/// HTML closes each of these where the next one starts.
const IMPLIED_ENDS: [&str; 4] = ["p", "li", "td", "tr"];
/// Nor need these be closed at the end.
const OUTER: [&str; 3] = ["", "html", "body"];

/// Names are in lower case, and have no prefix.
#[derive(Default)]
pub struct XmlTag {
    pub name: String,
    attributes: Vec<(String, String)>,
    pub content: Vec<Node>,
}

pub enum Node {
    Element(XmlTag),
    Text(String),
}

pub fn parse(bytes: &[u8]) -> Result<XmlTag, InputError> {
    let text = decode(bytes)?;
    let mut reader = Reader::from_str(&text);
    reader.config_mut().check_end_names = false;
    reader.config_mut().allow_unmatched_ends = true;
    reader.config_mut().allow_dangling_amp = true;
    let mut tree = OpenTree::default();
    loop {
        let event = reader.read_event().map_err(|cause| match cause {
            quick_xml::Error::Syntax(_) if reader.buffer_position() as usize >= text.len() => {
                InputError::CutOff
            }
            cause => InputError::damaged(cause),
        })?;
        let mut closed = None;
        match &event {
            Event::Start(start) | Event::Empty(start) => {
                let element = XmlTag::new(start);
                let name = element.name.clone();
                if tree.open.is_empty() && !["alto", "pcgts"].contains(&name.as_str()) {
                    return parse_html(&text);
                }
                tree.start(element)?;
                if matches!(event, Event::Empty(_)) {
                    closed = tree.end(&name);
                }
            }
            Event::End(end) => closed = tree.end(&end.local_name().as_ref().to_ascii_lowercase()),
            Event::Text(text) => add_text(&mut tree.open, text),
            Event::CData(text) => add_text(&mut tree.open, text),
            Event::GeneralRef(name) => {
                add_text(&mut tree.open, &unescape(&format!("&{};", &**name)));
            }
            Event::DocType(declarations) if declarations.contains("<!ENTITY") => {
                return Err(InputError::damaged(
                    "it declares entities, which bvs does not load",
                ));
            }
            Event::Eof => return Err(InputError::CutOff),
            _ => {}
        }
        if let Some(root) = closed {
            return Ok(root);
        }
    }
}

/// Under a root without a name. An element that XHTML closes with `/>` is closed here too.
fn parse_html(text: &str) -> Result<XmlTag, InputError> {
    let string = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
    let mut tree = OpenTree::default();
    tree.start(XmlTag::default())?;
    for token in Tokenizer::new(text).flatten() {
        match token {
            Token::StartTag(tag) => {
                let name = string(&tag.name);
                let is_next = tree.open.last().is_some_and(|open| open.name == name)
                    || (name == "tr" && tree.open.last().is_some_and(|open| open.name == "td"));
                if is_next && IMPLIED_ENDS.contains(&name.as_str()) {
                    tree.end(&name);
                }
                let attributes = tag.attributes.iter();
                let attributes = attributes.map(|(key, it)| (string(key), normalise(&string(it))));
                tree.start(XmlTag {
                    name: name.clone(),
                    attributes: attributes.collect(),
                    content: Vec::new(),
                })?;
                if tag.self_closing || VOID.contains(&name.as_str()) {
                    tree.end(&name);
                }
            }
            Token::EndTag(tag) => drop(tree.end(&string(&tag.name))),
            Token::String(text) => add_text(&mut tree.open, &string(&text)),
            _ => {}
        }
    }
    let is_whole = tree.open.iter().all(|it| OUTER.contains(&it.name.as_str()));
    tree.end("").filter(|_| is_whole).ok_or(InputError::CutOff)
}

#[derive(Default)]
struct OpenTree {
    open: Vec<XmlTag>,
    elements: usize,
}

impl OpenTree {
    fn start(&mut self, element: XmlTag) -> Result<(), InputError> {
        self.open.push(element);
        self.elements += 1;
        let too_many = |what, limit| Err(InputError::TooMany { what, limit });
        if self.open.len() > limits::XML_DEPTH {
            return too_many("levels of nested elements", limits::XML_DEPTH);
        }
        if self.elements > ELEMENTS {
            return too_many("elements", ELEMENTS);
        }
        Ok(())
    }

    /// Also closes what was left open within it. Returns the root once that is closed.
    fn end(&mut self, name: &str) -> Option<XmlTag> {
        let depth = self.open.iter().rposition(|open| open.name == name)?;
        let mut closed = self.open.drain(depth..).rev().reduce(|child, mut parent| {
            parent.content.push(Node::Element(child));
            parent
        });
        if let Some(parent) = self.open.last_mut() {
            parent.content.extend(closed.take().map(Node::Element));
        }
        closed
    }
}

fn add_text(open: &mut [XmlTag], text: &str) {
    let Some(element) = open.last_mut() else {
        return;
    };
    match element.content.last_mut() {
        Some(Node::Text(before)) => before.push_str(text),
        _ => element.content.push(Node::Text(text.to_owned())),
    }
}

impl XmlTag {
    fn new(start: &BytesStart) -> Self {
        let mut attributes = start.html_attributes();
        let attributes = attributes.with_checks(false).flatten().map(|attribute| {
            (
                attribute.key.local_name().as_ref().to_ascii_lowercase(),
                normalise(&unescape(&attribute.value)),
            )
        });
        Self {
            name: start.local_name().as_ref().to_ascii_lowercase(),
            attributes: attributes.collect(),
            content: Vec::new(),
        }
    }

    pub fn attribute(&self, name: &str) -> Option<&str> {
        self.attributes
            .iter()
            .find(|(key, _)| key == name)
            .map(|(_, value)| value.as_str())
    }

    pub fn number<T: std::str::FromStr>(&self, attribute: &str) -> Option<T> {
        self.attribute(attribute)?.trim().parse().ok()
    }

    pub fn children(&self) -> impl Iterator<Item = &Self> {
        self.content.iter().filter_map(|node| match node {
            Node::Element(element) => Some(element),
            Node::Text(_) => None,
        })
    }

    pub fn named(&self, name: &'static str) -> impl Iterator<Item = &Self> {
        self.children().filter(move |child| child.name == name)
    }

    pub fn child(&self, name: &'static str) -> Option<&Self> {
        self.named(name).next()
    }

    /// The descendants that are wanted, without those that stand within another of them.
    pub fn outermost(&self, wanted: &impl Fn(&Self) -> bool) -> Vec<&Self> {
        let within = |child| {
            if wanted(child) {
                vec![child]
            } else {
                Self::outermost(child, wanted)
            }
        };
        self.children().flat_map(within).collect()
    }

    /// The text that stands directly in it.
    pub fn text(&self) -> String {
        let pieces = self.content.iter().filter_map(|node| match node {
            Node::Text(text) => Some(text.as_str()),
            Node::Element(_) => None,
        });
        normalise(pieces.collect::<String>().trim())
    }
}
