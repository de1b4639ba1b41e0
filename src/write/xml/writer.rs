//! Writes indented XML. Each way of storing a field has its namesake in [`super::Reader`].

use super::Element;
use super::token::Token;

/// These stay on their parent's line, so that a reading or an action is one line.
const INLINE: [&str; 10] = [
    "text",
    "raw",
    "intended",
    "origin",
    "alternative",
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
    pub fn new() -> Self {
        Self {
            out: r#"<?xml version="1.0" encoding="UTF-8"?>"#.to_owned(),
            depth: 0,
            in_tag: false,
            broken: false,
        }
    }

    pub fn finish(self) -> String {
        self.out + "\n"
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

    pub fn attribute(&mut self, name: &str, value: &impl Token) {
        debug_assert!(self.in_tag, "attribute {name} comes after content");
        self.out.extend([" ", name, "=\""]);
        value.push_to(&mut self.out);
        self.out.push('"');
    }

    pub fn optional(&mut self, name: &str, value: &Option<impl Token>) {
        if let Some(value) = value {
            self.attribute(name, value);
        }
    }

    pub fn defaulted<T: Token + Default + PartialEq>(&mut self, name: &str, value: &T) {
        if *value != T::default() {
            self.attribute(name, value);
        }
    }

    pub fn content(&mut self, value: &impl Token) {
        self.end_tag();
        value.push_to(&mut self.out);
    }

    pub fn flattened(&mut self, value: &impl Element) {
        value.write(self);
    }

    pub fn child(&mut self, name: &str, value: &impl Element) {
        self.element(name, |writer| value.write(writer));
    }

    pub fn optional_child(&mut self, name: &str, value: &Option<impl Element>) {
        self.children(name, value.as_slice());
    }

    pub fn children(&mut self, name: &str, values: &[impl Element]) {
        for value in values {
            self.child(name, value);
        }
    }

    pub fn grouped(&mut self, group: &str, name: &str, values: &[impl Element]) {
        self.element(group, |writer| writer.children(name, values));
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
