//! JPEG. Of a colour image only the brightness is decoded.

use image::GrayImage;
use image::metadata::Orientation;
use zune_jpeg::JpegDecoder;
use zune_jpeg::zune_core::bytestream::ZCursor;
use zune_jpeg::zune_core::colorspace::ColorSpace;
use zune_jpeg::zune_core::options::DecoderOptions;

use super::{FileFormat, InputError, StoredImage, aspect, check_size, grey, messages};

const START_OF_SCAN: u8 = 0xda;
const END_OF_IMAGE: u8 = 0xd9;

pub fn decode_upright(bytes: &[u8]) -> Result<GrayImage, InputError> {
    let (image, exif) = decode(bytes)?;
    let exif = exif.as_deref();
    let image = grey::squared(image, aspect::of(FileFormat::Jpeg, bytes, exif))?;
    Ok(grey::turned(image, orientation(exif)))
}

pub fn stored(bytes: &[u8]) -> Option<StoredImage> {
    let mut decoder = JpegDecoder::new_with_options(ZCursor::new(bytes), of_any_size());
    decoder.decode_headers().ok()?;
    let (width, height) = decoder.dimensions()?;
    Some(StoredImage {
        width: width as u32,
        height: height as u32,
        orientation: orientation(decoder.exif().map(Vec::as_slice)),
    })
}

fn orientation(exif: Option<&[u8]>) -> Orientation {
    (exif.and_then(Orientation::from_exif_chunk)).unwrap_or(Orientation::NoTransforms)
}

fn of_any_size() -> DecoderOptions {
    DecoderOptions::default()
        .set_max_width(usize::MAX)
        .set_max_height(usize::MAX)
}

/// The image as it is stored, and its Exif data.
pub fn decode(bytes: &[u8]) -> Result<(GrayImage, Option<Vec<u8>>), InputError> {
    let undecodable = |error| {
        messages::say(format_args!("JPEG: {error}"));
        InputError::damaged("its JPEG data cannot be decoded")
    };
    let options = of_any_size();
    let mut decoder = JpegDecoder::new_with_options(ZCursor::new(bytes), options);
    let headers = decoder.decode_headers();
    let (width, height) = decoder.dimensions().unwrap_or((1, 1));
    check_size(width as u64, height as u64)?;
    if !is_whole(bytes) {
        return Err(InputError::CutOff);
    }
    headers.map_err(undecodable)?;
    let colours = match decoder.input_colorspace() {
        Some(ColorSpace::Luma | ColorSpace::YCbCr) => ColorSpace::Luma,
        _ => ColorSpace::RGB,
    };
    // Untidy headers are common and harmless, but a lenient decoder paints damaged data grey.
    decoder.set_options(
        options
            .set_strict_mode(true)
            .jpeg_set_out_colorspace(colours),
    );
    let samples = decoder.decode().map_err(undecodable)?;
    Ok((
        grey::from_samples(width as u32, height as u32, samples)?,
        decoder.exif().cloned(),
    ))
}

/// Whether the image's own end marker is there, and not only that of a thumbnail.
pub fn is_whole(mut bytes: &[u8]) -> bool {
    loop {
        bytes = match bytes {
            [0xff, START_OF_SCAN, rest @ ..] => {
                return rest
                    .windows(2)
                    .rev()
                    .any(|pair| pair == [0xff, END_OF_IMAGE]);
            }
            [0xff, 0xc0..=0xcf | 0xdb..=0xfe, high, low, ..] => {
                let length = usize::from(u16::from_be_bytes([*high, *low]));
                bytes.get(2 + length..).unwrap_or_default()
            }
            [_, rest @ ..] => rest,
            [] => return false,
        };
    }
}
