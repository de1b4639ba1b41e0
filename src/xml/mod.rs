//! The regulation as XML, and back.

mod find;
mod intake;
mod layout;
mod reader;
mod text;
mod token;
#[allow(unsafe_code)]
mod validate;
mod writer;

#[cfg(test)]
mod tests;

use std::io::Read;
use std::path::{Path, PathBuf};

pub use find::{find, find_except};

use crate::regulation::Regulation;
use reader::Reader;
use writer::Writer;

pub const SCHEMA: &str = include_str!("../../schemas/regulation.xsd");

const ROOT: &str = "regulation";
const VERSION: u32 = 1;
const MAX_MEGABYTES: usize = 256;
const MAX_BYTES: usize = MAX_MEGABYTES << 20;
/// The schema itself allows six levels.
const MAX_DEPTH: usize = 32;

#[derive(Debug, thiserror::Error)]
pub enum XmlError {
    #[error("{0}")]
    Io(#[from] std::io::Error),
    #[error("the XML is larger than the limit of {MAX_MEGABYTES} MB")]
    TooLarge,
    #[error("line {line}: elements are nested deeper than the limit of {MAX_DEPTH}")]
    TooDeep { line: usize },
    #[error("line {line}: a DOCTYPE is not allowed, because it could load other files")]
    Doctype { line: usize },
    #[error("the text is not valid {0}; save the file as UTF-8")]
    Encoding(String),
    #[error("line {line}: not well-formed XML: {cause}")]
    Malformed { line: usize, cause: String },
    #[error("not a regulation: its root element is <{0}>")]
    NotARegulation(String),
    #[error("format version {0} is newer than this bvs knows ({VERSION}); upgrade bvs")]
    Newer(u32),
    #[error("line {line}: not valid against the schema: {cause}")]
    Invalid { line: usize, cause: String },
}

#[derive(Debug, thiserror::Error)]
#[error("{}: {cause}", path.display())]
pub struct XmlFileError {
    pub path: PathBuf,
    pub cause: XmlError,
}

/// What an XML element holds: its attributes and its content.
trait Element: Sized {
    fn write(&self, writer: &mut Writer);
    fn read(reader: Reader<'_>) -> Result<Self, XmlError>;
}

/// The regulation as XML that has been validated against the schema.
pub fn write(regulation: &Regulation) -> Result<String, XmlError> {
    let mut writer = Writer::new();
    writer.element(ROOT, |writer| {
        writer.attribute("version", &VERSION);
        regulation.write(writer);
    });
    let xml = writer.finish();
    validate::against_schema(&xml)?;
    Ok(xml)
}

/// Validates and reads a regulation.
pub fn read(xml: &[u8]) -> Result<Regulation, XmlError> {
    let text = intake::decode(xml)?;
    let document = intake::parse(&text)?;
    validate::against_schema(&text)?;
    let root = Reader(document.root_element());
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
