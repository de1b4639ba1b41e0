//! JPEG. Of a colour image only the brightness is decoded.

use image::GrayImage;
use image::metadata::Orientation;
use zune_jpeg::JpegDecoder;
use zune_jpeg::zune_core::bytestream::ZCursor;
use zune_jpeg::zune_core::colorspace::ColorSpace;
use zune_jpeg::zune_core::options::DecoderOptions;

use super::{InputError, check_size, grey};

const START_OF_SCAN: u8 = 0xda;
const END_OF_IMAGE: u8 = 0xd9;

pub fn decode_upright(bytes: &[u8]) -> Result<GrayImage, InputError> {
    let (image, orientation) = decode(bytes)?;
    Ok(grey::turned(image, orientation))
}

/// The image as it is stored, and how its Exif data says to turn it.
pub fn decode(bytes: &[u8]) -> Result<(GrayImage, Orientation), InputError> {
    let undecodable = |_| InputError::damaged("its JPEG data cannot be decoded");
    let options = DecoderOptions::default()
        .set_max_width(usize::MAX)
        .set_max_height(usize::MAX);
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
    let orientation = decoder
        .exif()
        .and_then(|exif| Orientation::from_exif_chunk(exif));
    Ok((
        grey::from_samples(width as u32, height as u32, samples)?,
        orientation.unwrap_or(Orientation::NoTransforms),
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
