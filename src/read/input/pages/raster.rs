//! PNG and JPEG 2000, through the `image` crate.

use std::io::Cursor;

use hayro_jpeg2000::integration::Jp2Decoder;
use image::codecs::png::PngDecoder;
use image::metadata::Orientation;
use image::{DynamicImage, GrayImage, ImageDecoder, ImageResult, Rgb, RgbImage};

use super::{InputError, Original, check_size, grey};

const INCHES_PER_METRE: f32 = 39.37;

pub fn png(bytes: &[u8]) -> Result<GrayImage, InputError> {
    to_grey(decode_png(bytes)?)
}

pub fn jpeg2000(bytes: &[u8]) -> Result<GrayImage, InputError> {
    // The end marker cannot occur within the coded data; other boxes may follow it.
    let is_whole = bytes.windows(2).rev().any(|pair| pair == [0xff, 0xd9]);
    let image = hayro_jpeg2000::Image::new(bytes, &Default::default());
    let is_deep_grey = |image: &hayro_jpeg2000::Image| {
        let is_grey = image.color_space().num_channels() == 1 && !image.has_alpha();
        is_grey && (9..=16).contains(&image.original_bit_depth())
    };
    let Some(image) = image.ok().filter(|image| is_whole && is_deep_grey(image)) else {
        return to_grey(decode(Jp2Decoder::new(Cursor::new(bytes)), is_whole)?);
    };
    // Its adapter for `image` would keep only the upper eight bits.
    check_size(image.width().into(), image.height().into())?;
    let mut context = Default::default();
    let decoded = image.decode(&mut context).map_err(undecodable)?;
    let samples = decoded
        .components()
        .iter()
        .flat_map(|channel| channel.samples());
    let samples: Vec<u16> = samples.map(|&sample| sample as u16).collect();
    grey::from_deep_samples(image.width(), image.height(), &samples)
}

pub fn original_png(bytes: &[u8]) -> Result<Original<'static>, InputError> {
    let image = decode_png(bytes)?;
    let image = if image.color().has_color() {
        let clear = image.into_rgba8();
        let on_white = |x, y| {
            let [red, green, blue, alpha] = clear[(x, y)].0;
            Rgb([red, green, blue].map(|colour| grey::on_white(colour, alpha)))
        };
        RgbImage::from_fn(clear.width(), clear.height(), on_white).into()
    } else {
        to_grey(image)?.into()
    };
    let mut before_pixels = bytes
        .windows(13)
        .take_while(|chunk| !chunk.starts_with(b"IDAT"));
    let dpi = before_pixels.find_map(|chunk| match *chunk {
        [b'p', b'H', b'Y', b's', a, b, c, d, .., 1] => {
            Some(u32::from_be_bytes([a, b, c, d]) as f32 / INCHES_PER_METRE)
        }
        _ => None,
    });
    Ok(Original::Pixels { image, dpi })
}

fn decode_png(bytes: &[u8]) -> Result<DynamicImage, InputError> {
    let is_whole = bytes.windows(4).rev().any(|chunk| chunk == b"IEND");
    decode(PngDecoder::new(Cursor::new(bytes)), is_whole)
}

fn decode(
    decoder: ImageResult<impl ImageDecoder>,
    is_whole: bool,
) -> Result<DynamicImage, InputError> {
    let (width, height) = decoder.as_ref().map_or((1, 1), ImageDecoder::dimensions);
    check_size(width.into(), height.into())?;
    if !is_whole {
        return Err(InputError::CutOff);
    }
    let mut decoder = decoder.map_err(undecodable)?;
    let orientation = decoder.orientation().unwrap_or(Orientation::NoTransforms);
    let mut image = DynamicImage::from_decoder(decoder).map_err(undecodable)?;
    image.apply_orientation(orientation);
    Ok(image)
}

fn undecodable<E>(_: E) -> InputError {
    InputError::damaged("its image data cannot be decoded")
}

fn to_grey(image: DynamicImage) -> Result<GrayImage, InputError> {
    let (width, height) = (image.width(), image.height());
    match image.as_flat_samples_u16() {
        Some(deep) => grey::from_deep_samples(width, height, deep.samples),
        None => grey::from_samples(width, height, image.into_bytes()),
    }
}
