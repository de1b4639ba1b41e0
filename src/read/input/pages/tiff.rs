//! TIFF and BigTIFF. libtiff decodes; the directories are walked here, because it takes a
//! cut-off chain of pages for the end of the file.

use std::array::from_fn;
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use image::metadata::Orientation;
use image::{DynamicImage, GrayImage, RgbImage};

use super::aspect::LIKELY_ASPECTS;
use super::libtiff::{self, Decoder};
use super::{InputError, Mapped, Original, StoredImage, check_size, grey, limits};

const SUBFILE_TYPE: u64 = 254;
const WIDTH: u64 = 256;
const HEIGHT: u64 = 257;
const BITS: u64 = 258;
const COMPRESSION: u64 = 259;
const PHOTOMETRIC: u64 = 262;
const ORIENTATION: u64 = 274;
const SAMPLES: u64 = 277;
const X_RESOLUTION: u64 = 282;
const Y_RESOLUTION: u64 = 283;
const RESOLUTION_UNIT: u64 = 296;
const TILE_WIDTH: u64 = 322;
const EXTRA_SAMPLES: u64 = 338;
/// The kinds of extra sample that are alpha. Another may be anything, such as infrared.
const ALPHA: [u64; 2] = [1, 2];
/// The tags for the offsets and the lengths of strips, and for those of tiles.
const PIECES: [(u64, u64); 2] = [(273, 279), (324, 325)];
const GROUP_4: u64 = 4;
const WHITE_IS_ZERO: u64 = 0;
/// The subfile types that are not pages: a thumbnail, and a transparency mask.
const NOT_A_PAGE: u64 = 0b101;
const CENTIMETRES_PER_INCH: f64 = 2.54;

pub struct Tiff {
    path: PathBuf,
    bytes: Mapped,
    big_endian: bool,
    /// The size of an offset: 4 bytes, or 8 in a BigTIFF.
    word: u64,
    /// Where each page's directory stands.
    directories: Vec<u64>,
}

impl Tiff {
    pub fn open(path: &Path, bytes: Mapped) -> Result<Self, InputError> {
        if !libtiff::is_available() {
            return Err(InputError::NoTiffLibrary);
        }
        let header = bytes.as_ref().get(..4).ok_or(InputError::CutOff)?;
        let mut tiff = Self {
            path: path.to_owned(),
            big_endian: header.starts_with(b"MM"),
            word: if header.contains(&43) { 8 } else { 4 },
            directories: Vec::new(),
            bytes,
        };
        let mut seen = BTreeSet::new();
        let mut next = tiff
            .number(tiff.word, tiff.word)
            .ok_or(InputError::CutOff)?;
        while next != 0 && tiff.directories.len() <= limits::PAGES as usize {
            if !seen.insert(next) {
                return Err(InputError::damaged("its chain of pages runs in a circle"));
            }
            let entries = tiff.entries(next).ok_or(InputError::CutOff)?;
            if seen.len() == 1 || tiff.first(next, SUBFILE_TYPE).unwrap_or(0) & NOT_A_PAGE == 0 {
                tiff.directories.push(next);
            }
            next = tiff
                .number(entries.end, tiff.word)
                .ok_or(InputError::CutOff)?;
        }
        // A file may open with a thumbnail; if that is all there is, it is the page.
        if let [first, _, ..] = tiff.directories[..]
            && tiff.first(first, SUBFILE_TYPE).unwrap_or(0) & NOT_A_PAGE != 0
        {
            tiff.directories.remove(0);
        }
        Ok(tiff)
    }

    pub fn count(&self) -> usize {
        self.directories.len()
    }

    pub fn decode(&self, index: usize) -> Result<GrayImage, InputError> {
        let directory = self.directories[index];
        let aspect = self.resolution(directory).map_or(1.0, |(x, y)| x / y);
        grey::squared(self.pixels(directory, false)?.into_luma8(), aspect)
    }

    pub fn original(&self, index: usize) -> Result<Original<'static>, InputError> {
        let directory = self.directories[index];
        Ok(Original::Pixels {
            image: self.pixels(directory, true)?,
            dpi: self.resolution(directory).map(|(x, y)| x.max(y) as f32),
        })
    }

    pub fn stored(&self, index: usize) -> StoredImage {
        let directory = self.directories[index];
        let side = |tag| self.first(directory, tag).unwrap_or(0) as u32;
        StoredImage {
            width: side(WIDTH),
            height: side(HEIGHT),
            orientation: self.orientation(directory),
        }
    }

    fn orientation(&self, directory: u64) -> Orientation {
        (self.first(directory, ORIENTATION))
            .and_then(|turn| Orientation::from_exif(turn.try_into().ok()?))
            .unwrap_or(Orientation::NoTransforms)
    }

    /// The upright page, in grey unless it has colours and they are wanted.
    fn pixels(&self, directory: u64, keep_colours: bool) -> Result<DynamicImage, InputError> {
        let tag = |tag| self.first(directory, tag);
        let (width, height) = (tag(WIDTH).unwrap_or(0), tag(HEIGHT).unwrap_or(0));
        check_size(width, height)?;
        self.check_pieces(directory)?;
        let size = (width as u32, height as u32);
        let turn = self.orientation(directory);
        let has_alpha = tag(EXTRA_SAMPLES).is_some_and(|kind| ALPHA.contains(&kind));
        let decoder = Decoder::open(&self.path, self.bytes.as_ref(), directory);
        let decoder = decoder.ok_or_else(undecodable)?;
        let is_grey = tag(SAMPLES).unwrap_or(1) == 1 && tag(PHOTOMETRIC).unwrap_or(0) <= 1;
        let mut image = match tag(BITS).unwrap_or(1) {
            bits @ (1 | 8 | 16) if is_grey && tag(TILE_WIDTH).is_none() => {
                let mut image = grey_rows(decoder, size, bits as usize)?;
                if tag(PHOTOMETRIC).unwrap_or(WHITE_IS_ZERO) == WHITE_IS_ZERO {
                    image.iter_mut().for_each(|grey| *grey = !*grey);
                }
                image.into()
            }
            _ => any_pixels(
                decoder,
                size,
                turn.to_exif(),
                has_alpha,
                keep_colours && !is_grey,
            )?,
        };
        image.apply_orientation(turn);
        Ok(image)
    }

    fn check_pieces(&self, directory: u64) -> Result<(), InputError> {
        let is_group_4 = self.first(directory, COMPRESSION) == Some(GROUP_4);
        for (offsets, lengths) in PIECES {
            for (offset, length) in self
                .values(directory, offsets)
                .zip(self.values(directory, lengths))
            {
                let range = offset as usize..offset.saturating_add(length) as usize;
                let piece = self.bytes.as_ref().get(range).ok_or(InputError::CutOff)?;
                // libtiff takes zeros for the end of the page, and leaves the rest white.
                let mut after_zeros = piece.windows(9).filter(|run| run[..8] == [0; 8]);
                if is_group_4 && after_zeros.any(|run| run[8] != 0) {
                    return Err(undecodable());
                }
            }
        }
        Ok(())
    }

    /// The dots an inch across and down the upright page, where the tags are believable.
    fn resolution(&self, directory: u64) -> Option<(f64, f64)> {
        let in_centimetres = self.first(directory, RESOLUTION_UNIT) == Some(3);
        let dpi = |tag| {
            let mut fraction = self.values(directory, tag);
            let dots = fraction.next()? as f64 / fraction.next()? as f64;
            Some(if in_centimetres {
                dots * CENTIMETRES_PER_INCH
            } else {
                dots
            })
        };
        let (x, y) = (dpi(X_RESOLUTION)?, dpi(Y_RESOLUTION)?);
        let is_sideways = self
            .first(directory, ORIENTATION)
            .is_some_and(|turn| turn > 4);
        LIKELY_ASPECTS
            .contains(&(x / y))
            .then_some(if is_sideways { (y, x) } else { (x, y) })
    }

    fn number(&self, at: u64, size: u64) -> Option<u64> {
        let rest = self.bytes.as_ref().get(usize::try_from(at).ok()?..)?;
        let bytes = rest.get(..size as usize)?.iter();
        let append = |number, &byte| number << 8 | u64::from(byte);
        Some(if self.big_endian {
            bytes.fold(0, append)
        } else {
            bytes.rev().fold(0, append)
        })
    }

    fn entry_size(&self) -> u64 {
        4 + 2 * self.word
    }

    /// Where the entries of a directory stand, if they all lie within the file.
    fn entries(&self, directory: u64) -> Option<std::ops::Range<u64>> {
        let count_size = if self.word == 8 { 8 } else { 2 };
        let count = u16::try_from(self.number(directory, count_size)?).ok()?;
        let start = directory + count_size;
        let end = start + u64::from(count) * self.entry_size();
        (end <= self.bytes.as_ref().len() as u64).then_some(start..end)
    }

    fn first(&self, directory: u64, tag: u64) -> Option<u64> {
        self.values(directory, tag).next()
    }

    /// The whole numbers of a tag; a fraction gives two.
    fn values(&self, directory: u64, tag: u64) -> impl Iterator<Item = u64> {
        let (start, size, count) = self.field(directory, tag).unwrap_or_default();
        (0..count).map_while(move |index| self.number(start.checked_add(index * size)?, size))
    }

    /// Where a tag's numbers start, the size of each, and how many there are.
    fn field(&self, directory: u64, tag: u64) -> Option<(u64, u64, u64)> {
        let mut entries = self.entries(directory)?.step_by(self.entry_size() as usize);
        let entry = entries.find(|&entry| self.number(entry, 2) == Some(tag))?;
        let count = self.number(entry + 4, self.word)?;
        let (size, count) = match self.number(entry + 2, 2)? {
            1 => (1, count),
            3 => (2, count),
            4 => (4, count),
            5 => (4, count.checked_mul(2)?),
            16 => (8, count),
            _ => return None,
        };
        let inline = entry + 4 + self.word;
        let fits = count.checked_mul(size)? <= self.word;
        let start = if fits {
            inline
        } else {
            self.number(inline, self.word)?
        };
        Some((start, size, count))
    }
}

fn undecodable() -> InputError {
    InputError::damaged("its TIFF image cannot be decoded")
}

/// The usual scan, row by row: no more memory than the grey page itself.
fn grey_rows(
    decoder: Decoder,
    (width, height): (u32, u32),
    bits: usize,
) -> Result<GrayImage, InputError> {
    let (mut samples, mut deep) = (Vec::new(), Vec::new());
    let octets: [[u8; 8]; 256] = from_fn(|byte| from_fn(|bit| (byte >> (7 - bit) & 1) as u8 * 255));
    let mut end = 0;
    let take = |row: &[u8]| match bits {
        1 => {
            end += width as usize;
            samples.extend(row.iter().flat_map(|&byte| octets[usize::from(byte)]));
            samples.truncate(end);
        }
        8 => samples.extend_from_slice(row),
        _ => deep.extend(
            row.as_chunks()
                .0
                .iter()
                .map(|&pair| u16::from_ne_bytes(pair)),
        ),
    };
    decoder
        .rows(height, (width as usize * bits).div_ceil(8), take)
        .ok_or_else(undecodable)?;
    match bits {
        16 => grey::from_deep_samples(width, height, &deep),
        _ => grey::from_samples(width, height, samples),
    }
}

/// Tiles, palettes, colours and all else, on white paper.
fn any_pixels(
    decoder: Decoder,
    (width, height): (u32, u32),
    turn: u8,
    has_alpha: bool,
    in_colour: bool,
) -> Result<DynamicImage, InputError> {
    let pixels = decoder
        .colours(width, height, turn)
        .ok_or_else(undecodable)?;
    let colours = pixels.iter().map(|pixel| {
        let [colour @ .., alpha] = pixel.to_le_bytes();
        let paper = if has_alpha { !alpha } else { 0 };
        colour.map(|part| part.saturating_add(paper))
    });
    if in_colour {
        let image = RgbImage::from_raw(width, height, colours.flatten().collect());
        return Ok(image.ok_or_else(undecodable)?.into());
    }
    let samples = colours.map(|[red, green, blue]| grey::luma(red, green, blue));
    Ok(grey::from_samples(width, height, samples.collect())?.into())
}
