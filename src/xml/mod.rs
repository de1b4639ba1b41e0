//! The regulation as XML, and back.

use crate::regulation::Regulation;

pub const SCHEMA: &str = "";

#[derive(Debug, thiserror::Error)]
pub enum XmlError {}

/// The regulation as XML that has been validated against the schema.
pub fn write(regulation: &Regulation) -> Result<String, XmlError> {
    Ok(String::new())
}

/// Validates and reads a regulation.
pub fn read(xml: &[u8]) -> Result<Regulation, XmlError> {
    todo!()
}
