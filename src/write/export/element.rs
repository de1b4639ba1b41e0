//! XML elements that are built as values, and then written.

use std::io;

use quick_xml::Writer;
use quick_xml::events::{BytesDecl, BytesStart, BytesText, Event};

pub struct Element {
    start: BytesStart<'static>,
    text: Option<String>,
    children: Vec<Element>,
}

impl Element {
    pub fn new(name: &'static str) -> Self {
        Self {
            start: BytesStart::new(name),
            text: None,
            children: Vec::new(),
        }
    }

    pub fn with_text(name: &'static str, text: &str) -> Self {
        Self {
            text: Some(allowed(text)),
            ..Self::new(name)
        }
    }

    pub fn attribute(mut self, name: &str, value: impl ToString) -> Self {
        self.start
            .push_attribute((name, allowed(&value.to_string()).as_str()));
        self
    }

    pub fn optional(self, name: &str, value: Option<impl ToString>) -> Self {
        value
            .into_iter()
            .fold(self, |element, value| element.attribute(name, value))
    }

    pub fn child(self, child: Self) -> Self {
        self.children([child])
    }

    pub fn children(mut self, children: impl IntoIterator<Item = Self>) -> Self {
        self.children.extend(children);
        self
    }

    pub fn into_document(self) -> String {
        let mut writer = Writer::new_with_indent(Vec::new(), b' ', 2);
        (writer.write_event(Event::Decl(BytesDecl::new("1.0", Some("UTF-8"), None))))
            .and_then(|()| self.write(&mut writer))
            .expect("memory takes every write");
        String::from_utf8_lossy(writer.get_ref()).into_owned() + "\n"
    }

    fn write(&self, writer: &mut Writer<Vec<u8>>) -> io::Result<()> {
        if self.text.is_none() && self.children.is_empty() {
            return writer.write_event(Event::Empty(self.start.borrow()));
        }
        writer.write_event(Event::Start(self.start.borrow()))?;
        if let Some(text) = &self.text {
            writer.write_event(Event::Text(BytesText::new(text)))?;
        }
        self.children
            .iter()
            .try_for_each(|child| child.write(writer))?;
        writer.write_event(Event::End(self.start.to_end()))
    }
}

/// Replaces the characters that XML forbids, as a file's name may hold.
fn allowed(text: &str) -> String {
    let forbidden = |c| matches!(c, '\0'..='\t' | '\x0b'..='\x1f' | '\u{fffe}' | '\u{ffff}');
    text.replace(forbidden, "\u{fffd}")
}
