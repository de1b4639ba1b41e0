//! XML, or HTML that is nearly XML, as a tree. Nothing outside the file is ever loaded.

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

use crate::read::input::InputError;
use crate::read::input::transcript::{decode, normalise, unescape};

/// These formats nest about ten deep.
const DEPTH: usize = 100;
const ELEMENTS: usize = 1_000_000;
/// HTML does not close these.
const VOID: [&str; 5] = ["br", "hr", "img", "link", "meta"];

/// Names are in lower case, and have no prefix.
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
    let (mut open, mut elements): (Vec<XmlTag>, usize) = (Vec::new(), 0);
    loop {
        let event = reader.read_event().map_err(|cause| match cause {
            quick_xml::Error::Syntax(_) if reader.buffer_position() as usize >= text.len() => {
                InputError::CutOff
            }
            cause => InputError::damaged(cause),
        })?;
        let mut closing = 0;
        match &event {
            Event::Start(start) | Event::Empty(start) => {
                let element = XmlTag::new(start);
                closing = usize::from(
                    matches!(event, Event::Empty(_)) || VOID.contains(&element.name.as_str()),
                );
                open.push(element);
                elements += 1;
            }
            // HTML may also leave elements within this one open.
            Event::End(end) => {
                let name = end.local_name();
                let depth = open
                    .iter()
                    .rev()
                    .position(|element| element.name.eq_ignore_ascii_case(name.as_ref()));
                closing = depth.map_or(0, |depth| depth + 1);
            }
            Event::Text(text) => add_text(&mut open, text),
            Event::CData(text) => add_text(&mut open, text),
            Event::GeneralRef(name) => add_text(&mut open, &unescape(&format!("&{};", &**name))),
            Event::DocType(declarations) if declarations.contains("<!ENTITY") => {
                return Err(InputError::damaged(
                    "it declares entities, which bvs does not load",
                ));
            }
            Event::Eof => return Err(InputError::CutOff),
            _ => {}
        }
        if open.len() > DEPTH {
            return Err(InputError::TooMany {
                what: "levels of nested elements",
                limit: DEPTH,
            });
        }
        if elements > ELEMENTS {
            return Err(InputError::TooMany {
                what: "elements",
                limit: ELEMENTS,
            });
        }
        for _ in 0..closing {
            match (open.pop(), open.last_mut()) {
                (Some(closed), Some(parent)) => parent.content.push(Node::Element(closed)),
                (Some(root), None) => return Ok(root),
                (None, _) => {}
            }
        }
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
