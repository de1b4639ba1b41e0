//! The regulation as XML, and back.

mod error;
mod find;
mod mapping;
mod precheck;
mod reader;
mod text;
#[allow(unsafe_code)]
mod validate;
mod value;
mod writer;

#[cfg(test)]
mod tests;

use std::io::Read;
use std::path::Path;

pub use error::{XmlError, XmlFileError};
pub use find::{find, find_except};
pub use validate::SCHEMA;

use crate::domain::regulation::Regulation;
use error::{MAX_BYTES, MAX_DEPTH, ROOT, VERSION};
use reader::ElementReader;
pub use writer::Writer;

/// What an XML element holds: its attributes and its content.
pub trait XmlMapping: Sized {
    fn write(&self, writer: &mut Writer);
    fn read(reader: ElementReader<'_>) -> Result<Self, XmlError>;
}

/// The regulation as XML that has been validated against the schema.
pub fn write(regulation: &Regulation) -> Result<String, XmlError> {
    let xml = Writer::document(ROOT, |writer| {
        writer.attribute("version", &VERSION);
        regulation.write(writer);
    });
    validate::against_schema(&xml)?;
    Ok(xml)
}

/// Validates and reads a regulation.
pub fn read(xml: &[u8]) -> Result<Regulation, XmlError> {
    let text = precheck::decode(xml)?;
    let document = precheck::parse(&text)?;
    validate::against_schema(&text)?;
    let root = ElementReader(document.root_element());
    let regulation = Regulation::read(root)?;
    // The schema cannot say this, and a column without a route would run without a single action.
    for (procedure, element) in regulation.procedures.iter().zip(root.named("procedure")) {
        let numbers = procedure.routes.iter().map(|route| route.number);
        if !numbers.eq(procedure.route_numbers()) {
            return Err(element.invalid("must have one route for each of its columns, from 1 up"));
        }
    }
    Ok(regulation)
}

/// As [`read`], and refuses a file past the size limit without loading it.
pub fn read_file(path: &Path) -> Result<Regulation, XmlFileError> {
    let load = || {
        let file = std::fs::File::open(path)?;
        if file.metadata()?.len() > MAX_BYTES as u64 {
            return Err(XmlError::TooLarge);
        }
        // A pipe does not tell its length.
        let mut bytes = Vec::new();
        file.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes)?;
        read(&bytes)
    };
    load().map_err(|cause| XmlFileError {
        path: path.to_owned(),
        cause,
    })
}
