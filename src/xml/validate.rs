//! Validation by libxml2, as a stream: building its tree would double the time and cost ten times
//! the file's size in memory.

use std::ffi::{c_char, c_int, c_void};
use std::ptr::null_mut;

use libxml::bindings::{
    xmlCharEncoding_XML_CHAR_ENCODING_NONE, xmlParserInputBufferCreateIO, xmlSchemaValidateStream,
};
use libxml::error::StructuredError;
use libxml::schemas::{SchemaParserContext, SchemaValidationContext};

use super::{MAX_BYTES, SCHEMA, XmlError};

/// `xml` must be well-formed and without a DOCTYPE.
pub fn against_schema(xml: &str) -> Result<(), XmlError> {
    if xml.len() > MAX_BYTES {
        return Err(XmlError::TooLarge);
    }
    let mut schema = SchemaParserContext::from_buffer(SCHEMA);
    let mut validator = SchemaValidationContext::from_parser(&mut schema).map_err(first_error)?;
    let mut unread = xml.as_bytes();
    // SAFETY: `unread` and `validator` outlive both calls. The second call refuses a null buffer,
    // and frees any other.
    let status = unsafe {
        let encoding = xmlCharEncoding_XML_CHAR_ENCODING_NONE;
        let source = (&raw mut unread).cast();
        let buffer = xmlParserInputBufferCreateIO(Some(feed), None, source, encoding);
        xmlSchemaValidateStream(validator.as_ptr(), buffer, encoding, null_mut(), null_mut())
    };
    match status {
        0 => Ok(()),
        _ => Err(first_error(validator.drain_errors())),
    }
}

/// Hands libxml2 the next piece of the text: it refuses more than 10 MB at once.
unsafe extern "C" fn feed(source: *mut c_void, buffer: *mut c_char, room: c_int) -> c_int {
    // SAFETY: `source` is the caller's `unread`, and `buffer` has room for `room` bytes.
    unsafe {
        let unread = &mut *source.cast::<&[u8]>();
        let (piece, rest) = unread.split_at(unread.len().min(room.max(0) as usize));
        buffer.copy_from_nonoverlapping(piece.as_ptr().cast(), piece.len());
        *unread = rest;
        piece.len() as c_int
    }
}

fn first_error(errors: Vec<StructuredError>) -> XmlError {
    let first = errors.into_iter().next();
    let line = first.as_ref().and_then(|error| error.line);
    let message = first.and_then(|error| error.message);
    XmlError::Invalid {
        line: line.map_or(1, |line| line.unsigned_abs() as usize),
        cause: message.map_or("libxml2 gave no reason".into(), |m| m.trim().to_owned()),
    }
}
