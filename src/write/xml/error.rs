//! What a regulation file must keep to, and the ways in which it may not.

use std::path::PathBuf;

pub const ROOT: &str = "regulation";
pub const VERSION: u32 = 2;
const MAX_MEGABYTES: usize = 256;
pub const MAX_BYTES: usize = MAX_MEGABYTES << 20;
/// The schema itself allows six levels.
pub const MAX_DEPTH: usize = 32;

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
