//! Reads one element. Each way of storing a field has its namesake in [`super::Writer`].

use super::value::XmlValue;
use super::{XmlError, XmlMapping};

#[derive(Clone, Copy)]
pub struct ElementReader<'a>(pub roxmltree::Node<'a, 'a>);

impl ElementReader<'_> {
    pub fn invalid(self, cause: &str) -> XmlError {
        let position = self.0.document().text_pos_at(self.0.range().start);
        XmlError::Invalid {
            line: position.row as usize,
            cause: format!("<{}> {cause}", self.0.tag_name().name()),
        }
    }

    pub fn attribute<T: XmlValue>(self, name: &str) -> Result<T, XmlError> {
        self.optional(name)?.ok_or_else(|| self.lacks(name))
    }

    pub fn optional<T: XmlValue>(self, name: &str) -> Result<Option<T>, XmlError> {
        let text = self.0.attribute(name);
        text.map(|text| self.parse(text)).transpose()
    }

    pub fn defaulted<T: XmlValue + Default>(self, name: &str) -> Result<T, XmlError> {
        Ok(self.optional(name)?.unwrap_or_default())
    }

    pub fn content<T: XmlValue>(self) -> Result<T, XmlError> {
        let pieces = self.0.children().filter(roxmltree::Node::is_text);
        self.parse(&pieces.filter_map(|node| node.text()).collect::<String>())
    }

    pub fn flattened<T: XmlMapping>(self) -> Result<T, XmlError> {
        T::read(self)
    }

    pub fn child<T: XmlMapping>(self, name: &str) -> Result<T, XmlError> {
        self.optional_child(name)?.ok_or_else(|| self.lacks(name))
    }

    pub fn optional_child<T: XmlMapping>(self, name: &str) -> Result<Option<T>, XmlError> {
        self.named(name).next().map(T::read).transpose()
    }

    pub fn children<T: XmlMapping>(self, name: &str) -> Result<Vec<T>, XmlError> {
        self.named(name).map(T::read).collect()
    }

    pub fn grouped<T: XmlMapping>(self, group: &str, name: &str) -> Result<Vec<T>, XmlError> {
        let group = self.named(group).next().ok_or_else(|| self.lacks(group))?;
        group.children(name)
    }

    pub fn named(self, name: &str) -> impl Iterator<Item = Self> {
        let children = self.0.children();
        children.filter(move |c| c.has_tag_name(name)).map(Self)
    }

    fn parse<T: XmlValue>(self, text: &str) -> Result<T, XmlError> {
        T::parse(text).ok_or_else(|| self.invalid(&format!("cannot have the value '{text}'")))
    }

    fn lacks(self, name: &str) -> XmlError {
        self.invalid(&format!("lacks '{name}'"))
    }
}
