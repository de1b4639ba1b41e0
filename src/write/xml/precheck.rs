//! What is checked before a file is trusted to a parser: size, encoding, depth and version.

use std::sync::LazyLock;

use encoding_rs::{Encoding, UTF_8};
use quick_xml::events::Event;
use regex::bytes::Regex;

use super::{MAX_BYTES, MAX_DEPTH, ROOT, VERSION, XmlError};

static DECLARED_ENCODING: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(r#"^<\?xml\s[^>]*?(encoding\s*=\s*["']([\w.-]+)["'])"#).expect("a valid pattern")
});

/// The text, without any claim to an encoding, which would no longer be true.
pub fn decode(bytes: &[u8]) -> Result<String, XmlError> {
    if bytes.len() > MAX_BYTES {
        return Err(XmlError::TooLarge);
    }
    let declared = || {
        let label = DECLARED_ENCODING.captures(bytes)?.get(2)?;
        Some(Encoding::for_label(label.as_bytes())?.output_encoding())
    };
    let (text, encoding, damaged) = declared().unwrap_or(UTF_8).decode(bytes);
    if damaged {
        return Err(XmlError::Encoding(encoding.name().to_owned()));
    }
    let mut text = text.into_owned();
    let found = DECLARED_ENCODING.captures(text.as_bytes());
    if let Some(claim) = found.and_then(|found| Some(found.get(1)?.range())) {
        text.replace_range(claim, "");
    }
    Ok(text)
}

/// The tree of a well-formed regulation in a version that we know.
pub fn parse(text: &str) -> Result<roxmltree::Document<'_>, XmlError> {
    check_shape(text)?;
    let document = roxmltree::Document::parse(text).map_err(|error| XmlError::Malformed {
        line: match error {
            roxmltree::Error::UnclosedRootNode | roxmltree::Error::UnexpectedEndOfStream => {
                text.lines().count().max(1)
            }
            _ => error.pos().row as usize,
        },
        cause: error.to_string(),
    })?;
    let root = document.root_element();
    if root.tag_name().name() != ROOT {
        return Err(XmlError::NotARegulation(root.tag_name().name().to_owned()));
    }
    match root.attribute("version").map(str::parse) {
        Some(Ok(version)) if version > VERSION => Err(XmlError::Newer(version)),
        _ => Ok(document),
    }
}

/// Streams through the text, because the tree parser recurses.
fn check_shape(text: &str) -> Result<(), XmlError> {
    let line_at = |position: u64| {
        let before = text.bytes().take(position as usize);
        before.filter(|&byte| byte == b'\n').count() + 1
    };
    let mut reader = quick_xml::Reader::from_str(text);
    let mut depth = 0_usize;
    loop {
        let start = reader.buffer_position();
        match reader.read_event() {
            Ok(Event::Start(_)) if depth == MAX_DEPTH => {
                return Err(XmlError::TooDeep {
                    line: line_at(start),
                });
            }
            Ok(Event::Start(_)) => depth += 1,
            Ok(Event::End(_)) => depth = depth.saturating_sub(1),
            Ok(Event::DocType(_)) => {
                return Err(XmlError::Doctype {
                    line: line_at(start),
                });
            }
            Ok(Event::Eof) => return Ok(()),
            Ok(_) => {}
            Err(error) => {
                return Err(XmlError::Malformed {
                    line: line_at(reader.error_position()),
                    cause: error.to_string(),
                });
            }
        }
    }
}
