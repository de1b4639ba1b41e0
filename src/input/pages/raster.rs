//! PNG and JPEG 2000, through the `image` crate.

use std::io::Cursor;

use hayro_jpeg2000::integration::Jp2Decoder;
use image::codecs::png::PngDecoder;
use image::metadata::Orientation;
use image::{DynamicImage, GrayImage, ImageDecoder, ImageResult};

use super::{InputError, check_size, grey};

pub fn png(bytes: &[u8]) -> Result<GrayImage, InputError> {
    let is_whole = bytes.windows(4).rev().any(|chunk| chunk == b"IEND");
    decode(PngDecoder::new(Cursor::new(bytes)), is_whole)
}

pub fn jpeg2000(bytes: &[u8]) -> Result<GrayImage, InputError> {
    // The end marker cannot occur within the coded data; other boxes may follow it.
    let is_whole = bytes.windows(2).rev().any(|pair| pair == [0xff, 0xd9]);
    decode(Jp2Decoder::new(Cursor::new(bytes)), is_whole)
}

fn decode(
    decoder: ImageResult<impl ImageDecoder>,
    is_whole: bool,
) -> Result<GrayImage, InputError> {
    let (width, height) = decoder.as_ref().map_or((1, 1), ImageDecoder::dimensions);
    check_size(width.into(), height.into())?;
    if !is_whole {
        return Err(InputError::CutOff);
    }
    let undecodable = |_| InputError::damaged("its image data cannot be decoded");
    let mut decoder = decoder.map_err(undecodable)?;
    let orientation = decoder.orientation().unwrap_or(Orientation::NoTransforms);
    let image = match DynamicImage::from_decoder(decoder).map_err(undecodable)? {
        DynamicImage::ImageLuma16(deep) => grey::from_deep_samples(width, height, &deep),
        DynamicImage::ImageLumaA16(deep) => grey::from_deep_samples(width, height, &deep),
        DynamicImage::ImageRgb16(deep) => grey::from_deep_samples(width, height, &deep),
        DynamicImage::ImageRgba16(deep) => grey::from_deep_samples(width, height, &deep),
        image => grey::from_samples(width, height, image.into_bytes()),
    };
    Ok(grey::turned(image?, orientation))
}
