//! Writes indented XML. Each way of storing a field has its namesake in [`super::ElementReader`].

use std::fmt::Display;

use super::XmlMapping;
use super::text::plain;
use super::value::XmlValue;

/// These stay on their parent's line, so that a reading or an action is one line.
const INLINE: [&str; 11] = [
    "text",
    "raw",
    "intended",
    "origin",
    "alternative",
    "glyphs",
    "on",
    "place",
    "track",
    "via",
    "except",
];

pub struct Writer {
    out: String,
    depth: usize,
    /// The start tag still takes attributes.
    in_tag: bool,
    /// The element being written has children on lines of their own.
    broken: bool,
}

impl Writer {
    pub fn document(root: &str, fill: impl FnOnce(&mut Self)) -> String {
        let mut writer = Self {
            out: r#"<?xml version="1.0" encoding="UTF-8"?>"#.to_owned(),
            depth: 0,
            in_tag: false,
            broken: false,
        };
        writer.element(root, fill);
        writer.out + "\n"
    }

    pub fn element(&mut self, name: &str, fill: impl FnOnce(&mut Self)) {
        self.end_tag();
        let own_line = self.broken || !INLINE.contains(&name);
        if own_line {
            self.new_line();
        }
        self.out.extend(["<", name]);
        (self.in_tag, self.broken) = (true, false);
        self.depth += 1;
        fill(self);
        self.depth -= 1;
        if self.in_tag {
            self.out.push_str("/>");
        } else {
            if self.broken {
                self.new_line();
            }
            self.out.extend(["</", name, ">"]);
        }
        (self.in_tag, self.broken) = (false, own_line);
    }

    pub fn attribute(&mut self, name: &str, value: &impl XmlValue) {
        self.quoted(name, |out| value.push_to(out));
    }

    /// An attribute for other tools, which do not know our codes for forbidden characters.
    pub fn plain(&mut self, name: &str, value: impl Display) {
        let value = plain(&value.to_string()).replace('\n', "&#10;");
        self.quoted(name, |out| out.push_str(&value));
    }

    /// An element that holds only text, likewise for other tools.
    pub fn plain_element(&mut self, name: &str, text: &str) {
        self.element(name, |writer| {
            writer.end_tag();
            writer.out.push_str(&plain(text));
        });
    }

    pub fn optional(&mut self, name: &str, value: &Option<impl XmlValue>) {
        if let Some(value) = value {
            self.attribute(name, value);
        }
    }

    pub fn defaulted<T: XmlValue + Default + PartialEq>(&mut self, name: &str, value: &T) {
        if *value != T::default() {
            self.attribute(name, value);
        }
    }

    pub fn content(&mut self, value: &impl XmlValue) {
        self.end_tag();
        value.push_to(&mut self.out);
    }

    pub fn flattened(&mut self, value: &impl XmlMapping) {
        value.write(self);
    }

    pub fn child(&mut self, name: &str, value: &impl XmlMapping) {
        self.element(name, |writer| value.write(writer));
    }

    pub fn optional_child(&mut self, name: &str, value: &Option<impl XmlMapping>) {
        self.children(name, value.as_slice());
    }

    pub fn children(&mut self, name: &str, values: &[impl XmlMapping]) {
        for value in values {
            self.child(name, value);
        }
    }

    pub fn grouped(&mut self, group: &str, name: &str, values: &[impl XmlMapping]) {
        self.element(group, |writer| writer.children(name, values));
    }

    fn quoted(&mut self, name: &str, push_value: impl FnOnce(&mut String)) {
        debug_assert!(self.in_tag, "attribute {name} comes after content");
        self.out.extend([" ", name, "=\""]);
        push_value(&mut self.out);
        self.out.push('"');
    }

    fn end_tag(&mut self) {
        if std::mem::take(&mut self.in_tag) {
            self.out.push('>');
        }
    }

    fn new_line(&mut self) {
        self.out.push('\n');
        self.out.extend(std::iter::repeat_n("  ", self.depth));
    }
}
