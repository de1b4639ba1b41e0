//! How many times as high as wide an image file says that its stored pixels are.

use crate::read::input::format::FileFormat;

/// A fax's pixels are twice as high as wide. Tags that go far beyond that are wrong.
pub const LIKELY_ASPECTS: std::ops::Range<f64> = 0.24..4.2;
/// Resolutions stand before the pixels, and so within this many bytes.
const HEADER_REACH: usize = 1 << 20;

pub fn of(format: FileFormat, bytes: &[u8], exif: Option<&[u8]>) -> f64 {
    let header = bytes.get(..HEADER_REACH).unwrap_or(bytes);
    let stated = match format {
        FileFormat::Jpeg => jfif(header),
        FileFormat::Png => png(header),
        FileFormat::Jpeg2000 => jpeg2000(header),
        FileFormat::Bmp => bmp(header),
        FileFormat::Gif => gif(header),
        _ => None,
    };
    (stated.or_else(|| exif_aspect(exif?)))
        .filter(|aspect| LIKELY_ASPECTS.contains(aspect))
        .unwrap_or(1.0)
}

fn number(bytes: &[u8], at: usize, size: usize, big_endian: bool) -> Option<u32> {
    let bytes = bytes.get(at..)?.get(..size)?.iter();
    let append = |number, &byte| number << 8 | u32::from(byte);
    Some(match big_endian {
        true => bytes.fold(0, append),
        false => bytes.rev().fold(0, append),
    })
}

/// The first of two numbers in a row, divided by the second.
fn ratio(bytes: &[u8], at: usize, size: usize, big_endian: bool) -> Option<f64> {
    let term = |at| number(bytes, at, size, big_endian).map(f64::from);
    Some(term(at)? / term(at + size)?)
}

/// What follows the name of a chunk, if that comes before the chunk of pixels.
fn chunk<'a>(bytes: &'a [u8], name: &[u8; 4], pixels: &[u8; 4]) -> Option<&'a [u8]> {
    let mut before = bytes.windows(4).take_while(|other| other != pixels);
    bytes.get(before.position(|other| other == name)? + 4..)
}

/// Without a unit, 1 by 1 says nothing.
fn jfif(bytes: &[u8]) -> Option<f64> {
    let fields = bytes.get(6..)?.strip_prefix(b"JFIF\0")?;
    ratio(fields, 3, 2, true).filter(|&aspect| fields[2] != 0 || aspect != 1.0)
}

fn png(bytes: &[u8]) -> Option<f64> {
    ratio(chunk(bytes, b"pHYs", b"IDAT")?, 0, 4, true)
}

/// Two fractions and their powers of ten, the vertical ones first.
fn jpeg2000(bytes: &[u8]) -> Option<f64> {
    let fields = chunk(bytes, b"resd", b"jp2c").or_else(|| chunk(bytes, b"resc", b"jp2c"))?;
    let dots = |at, power: usize| {
        Some(ratio(fields, at, 2, true)? * 10_f64.powi(fields.get(power)?.cast_signed().into()))
    };
    Some(dots(4, 9)? / dots(0, 8)?)
}

fn bmp(bytes: &[u8]) -> Option<f64> {
    const HEADER_WITH_RESOLUTION: u32 = 40;
    let has_resolution = number(bytes, 14, 4, false)? >= HEADER_WITH_RESOLUTION;
    ratio(bytes, 38, 4, false).filter(|_| has_resolution)
}

fn gif(bytes: &[u8]) -> Option<f64> {
    let code = bytes.get(12).filter(|&&code| code != 0)?;
    Some(64.0 / (f64::from(*code) + 15.0))
}

fn exif_aspect(exif: &[u8]) -> Option<f64> {
    const RESOLUTIONS: [u32; 2] = [282, 283];
    let exif = exif.strip_prefix(b"Exif\0\0").unwrap_or(exif);
    let big_endian = exif.starts_with(b"MM");
    let at = |at, size| Some(number(exif, at, size, big_endian)? as usize);
    let directory = at(4, 4)?;
    let [across, down] = RESOLUTIONS.map(|tag| {
        let mut entries = (0..at(directory, 2)?).map(|index| directory + 2 + 12 * index);
        let entry = entries.find(|&entry| number(exif, entry, 2, big_endian) == Some(tag))?;
        ratio(exif, at(entry + 8, 4)?, 4, big_endian)
    });
    Some(across? / down?)
}
