//! From the bytes of a text file to one spelling of its text.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use unicode_normalization::{UnicodeNormalization, is_nfc};

use crate::read::input::InputError;

/// Text has fewer control characters than one in this many.
const CHARACTERS_PER_CONTROL: usize = 50;

/// Decodes UTF-8, UTF-16 or Windows-1252.
pub fn decode(bytes: &[u8]) -> Result<String, InputError> {
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| (guess(bytes), 0));
    let body = bytes.get(mark..).unwrap_or_default();
    let (text, malformed) = encoding.decode_without_bom_handling(body);
    if malformed && text.ends_with(char::REPLACEMENT_CHARACTER) {
        return Err(InputError::CutOff);
    }
    let is_binary = |c: &char| c.is_control() && !c.is_whitespace() && *c != '\u{1a}';
    if text.chars().filter(is_binary).count() > text.len() / CHARACTERS_PER_CONTROL {
        return Err(InputError::Misnamed {
            named: "text",
            holds: "binary data",
        });
    }
    Ok(text.into_owned())
}

fn guess(bytes: &[u8]) -> &'static Encoding {
    let zeros = |from| {
        bytes
            .iter()
            .skip(from)
            .step_by(2)
            .filter(|&&b| b == 0)
            .count()
    };
    if zeros(1) > bytes.len() / 4 {
        return UTF_16LE;
    }
    if zeros(0) > bytes.len() / 4 {
        return UTF_16BE;
    }
    // One stray byte in a UTF-8 file must not garble all its other accents.
    let (mut accents, mut strays) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        accents += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        strays += usize::from(!chunk.invalid().is_empty());
    }
    if strays > accents {
        WINDOWS_1252
    } else {
        UTF_8
    }
}

/// Composes accents, ends every line with `\n`, makes all spaces plain and drops what is invisible.
pub fn normalise(text: &str) -> String {
    let plain = |c: char| match c {
        '\t' | '\n' => Some(c),
        '\r' | '\u{85}' | '\u{2028}' | '\u{2029}' => Some('\n'),
        '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}' => None,
        '\u{fffe}' | '\u{ffff}' => None,
        _ if c.is_control() => None,
        _ if c.is_whitespace() => Some(' '),
        _ => Some(c),
    };
    let text = text.replace("\r\n", "\n");
    let text: String = text.chars().filter_map(plain).collect();
    if is_nfc(&text) {
        text
    } else {
        text.nfc().collect()
    }
}
