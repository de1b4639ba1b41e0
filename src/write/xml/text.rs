//! Any text in XML, including the characters that XML forbids: those become `_xHHHH_`, as in
//! Office Open XML.

use std::fmt::Write;

const CODE_LENGTH: usize = "_xHHHH_".len();

pub fn push_escaped(out: &mut String, text: &str) {
    for (at, character) in text.char_indices() {
        match character {
            '&' => out.push_str("&amp;"),
            '<' => out.push_str("&lt;"),
            '>' => out.push_str("&gt;"),
            '"' => out.push_str("&quot;"),
            // A parser would turn these into spaces or into each other.
            '\t' => out.push_str("&#9;"),
            '\n' => out.push_str("&#10;"),
            '\r' => out.push_str("&#13;"),
            '\0'..='\x1f' | '\u{fffe}' | '\u{ffff}' => push_code(out, character),
            // Whatever follows the digits, because that may itself become a code.
            '_' if code_at(text, at).is_some() => push_code(out, character),
            _ => out.push(character),
        }
    }
}

/// Escaped without the codes: a forbidden character, as a file's name may hold, is replaced.
pub fn plain(text: &str) -> String {
    let forbidden = |c| matches!(c, '\0'..='\t' | '\x0b'..='\x1f' | '\u{fffe}' | '\u{ffff}');
    quick_xml::escape::escape(text.replace(forbidden, "\u{fffd}")).into_owned()
}

/// Undoes the codes; the XML parser has undone the rest.
pub fn decoded(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    let mut characters = text.char_indices();
    while let Some((at, character)) = characters.next() {
        let closed = || text.as_bytes().get(at + CODE_LENGTH - 1) == Some(&b'_');
        match (character == '_' && closed()).then(|| code_at(text, at)) {
            Some(Some(coded)) => {
                out.push(coded);
                characters.nth(CODE_LENGTH - 2);
            }
            _ => out.push(character),
        }
    }
    out
}

fn push_code(out: &mut String, character: char) {
    let _ = write!(out, "_x{:04X}_", u32::from(character));
}

/// The character that `_xHHHH` at this place stands for.
fn code_at(text: &str, at: usize) -> Option<char> {
    let digits = text.get(at..)?.strip_prefix("_x")?.get(..4)?;
    let hexadecimal = digits.bytes().all(|byte| byte.is_ascii_hexdigit());
    char::from_u32(
        u32::from_str_radix(digits, 16)
            .ok()
            .filter(|_| hexadecimal)?,
    )
}
