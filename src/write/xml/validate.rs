//! Validation by libxml2, as a stream: building its tree would double the time and cost ten times
//! the file's size in memory.
//!
//! The few functions are declared here, since generating all bindings takes minutes of each build.

use std::ffi::{CStr, c_char, c_int, c_void};
use std::ptr::null_mut;
use std::sync::Once;

use super::error::{MAX_BYTES, XmlError};

pub const SCHEMA: &str = include_str!("../../../schemas/regulation.xsd");

/// `XML_CHAR_ENCODING_NONE`: the text says it itself.
const DECLARED_ENCODING: c_int = 0;

/// The first fields of `xmlError`.
#[repr(C)]
struct LibxmlError {
    domain: c_int,
    code: c_int,
    message: *const c_char,
    level: c_int,
    file: *const c_char,
    line: c_int,
}

type LibxmlPointer = *mut c_void;

#[link(name = "xml2")]
unsafe extern "C" {
    fn xmlInitParser();
    fn xmlSchemaInitTypes();
    fn xmlSchemaNewMemParserCtxt(text: *const c_char, size: c_int) -> LibxmlPointer;
    fn xmlSchemaParse(parser: LibxmlPointer) -> LibxmlPointer;
    fn xmlSchemaFreeParserCtxt(parser: LibxmlPointer);
    fn xmlSchemaFree(schema: LibxmlPointer);
    fn xmlSchemaNewValidCtxt(schema: LibxmlPointer) -> LibxmlPointer;
    fn xmlSchemaFreeValidCtxt(validator: LibxmlPointer);
    fn xmlSchemaSetValidStructuredErrors(
        validator: LibxmlPointer,
        handler: unsafe extern "C" fn(LibxmlPointer, *const LibxmlError),
        context: LibxmlPointer,
    );
    fn xmlParserInputBufferCreateIO(
        read: unsafe extern "C" fn(LibxmlPointer, *mut c_char, c_int) -> c_int,
        close: LibxmlPointer,
        context: LibxmlPointer,
        encoding: c_int,
    ) -> LibxmlPointer;
    fn xmlSchemaValidateStream(
        validator: LibxmlPointer,
        buffer: LibxmlPointer,
        encoding: c_int,
        sax: LibxmlPointer,
        context: LibxmlPointer,
    ) -> c_int;
}

/// `xml` must be well-formed and without a DOCTYPE.
pub fn against_schema(xml: &str) -> Result<(), XmlError> {
    static START: Once = Once::new();
    if xml.len() > MAX_BYTES {
        return Err(XmlError::TooLarge);
    }
    let mut unread = xml.as_bytes();
    let mut first_error: Option<XmlError> = None;
    // SAFETY: the library's globals are set up once, before any use. `unread` and `first_error`
    // outlive the validator. Each call refuses a null handle, and the validation frees its buffer.
    let status = unsafe {
        START.call_once(|| {
            xmlInitParser();
            xmlSchemaInitTypes();
        });
        let parser = xmlSchemaNewMemParserCtxt(SCHEMA.as_ptr().cast(), SCHEMA.len() as c_int);
        let schema = xmlSchemaParse(parser);
        xmlSchemaFreeParserCtxt(parser);
        if schema.is_null() {
            return Err(invalid(1, "libxml2 could not load the schema"));
        }
        let validator = xmlSchemaNewValidCtxt(schema);
        xmlSchemaSetValidStructuredErrors(validator, keep_first, (&raw mut first_error).cast());
        let source = (&raw mut unread).cast();
        let buffer = xmlParserInputBufferCreateIO(feed, null_mut(), source, DECLARED_ENCODING);
        let status =
            xmlSchemaValidateStream(validator, buffer, DECLARED_ENCODING, null_mut(), null_mut());
        xmlSchemaFreeValidCtxt(validator);
        xmlSchemaFree(schema);
        status
    };
    match status {
        0 => Ok(()),
        _ => Err(first_error.unwrap_or_else(|| invalid(1, "libxml2 gave no reason"))),
    }
}

/// Hands libxml2 the next piece of the text: it refuses more than 10 MB at once.
unsafe extern "C" fn feed(source: LibxmlPointer, buffer: *mut c_char, room: c_int) -> c_int {
    // SAFETY: `source` is the caller's `unread`, and `buffer` has room for `room` bytes.
    unsafe {
        let unread = &mut *source.cast::<&[u8]>();
        let (piece, rest) = unread.split_at(unread.len().min(room.max(0) as usize));
        buffer.copy_from_nonoverlapping(piece.as_ptr().cast(), piece.len());
        *unread = rest;
        piece.len() as c_int
    }
}

unsafe extern "C" fn keep_first(first: LibxmlPointer, complaint: *const LibxmlError) {
    // SAFETY: `first` is the caller's `first_error`, and a message is null or a C string.
    unsafe {
        if let Some(complaint) = complaint.as_ref().filter(|it| !it.message.is_null()) {
            let message = CStr::from_ptr(complaint.message).to_string_lossy();
            (*first.cast::<Option<XmlError>>())
                .get_or_insert_with(|| invalid(complaint.line, message.trim()));
        }
    }
}

fn invalid(line: c_int, cause: &str) -> XmlError {
    XmlError::Invalid {
        line: line.max(1).unsigned_abs() as usize,
        cause: cause.to_owned(),
    }
}
