//! PNG, JPEG 2000, WebP, BMP and GIF, through the `image` crate.

use std::io::Cursor;

use hayro_jpeg2000::integration::Jp2Decoder;
use image::codecs::{bmp::BmpDecoder, gif::GifDecoder, png::PngDecoder, webp::WebPDecoder};
use image::metadata::Orientation;
use image::{AnimationDecoder, DynamicImage, GrayImage, ImageDecoder, ImageResult, Rgb, RgbImage};

use super::{FileFormat, InputError, Original, StoredImage, aspect, check_size, grey, messages};

const INCHES_PER_METRE: f32 = 39.37;

pub fn decode(format: FileFormat, bytes: &[u8]) -> Result<GrayImage, InputError> {
    let mut decoder = decoder(format, bytes)?;
    let exif = decoder.exif_metadata().ok().flatten();
    let orientation = decoder.orientation().unwrap_or(Orientation::NoTransforms);
    let image = match deep_grey_jpeg2000(format, bytes)? {
        Some(image) => image,
        None => to_grey(DynamicImage::from_decoder(decoder).map_err(undecodable)?)?,
    };
    let image = grey::squared(image, aspect::of(format, bytes, exif.as_deref()))?;
    Ok(grey::turned(image, orientation))
}

pub fn stored(format: FileFormat, bytes: &[u8]) -> Result<StoredImage, InputError> {
    let mut decoder = decoder(format, bytes)?;
    let (width, height) = decoder.dimensions();
    Ok(StoredImage {
        width,
        height,
        orientation: decoder.orientation().unwrap_or(Orientation::NoTransforms),
    })
}

/// Of a file that is whole, and holds one image that is not too large.
fn decoder(format: FileFormat, bytes: &[u8]) -> Result<Box<dyn ImageDecoder + '_>, InputError> {
    fn boxed<'a>(
        it: ImageResult<impl ImageDecoder + 'a>,
    ) -> ImageResult<Box<dyn ImageDecoder + 'a>> {
        Ok(Box::new(it?))
    }
    let file = || Cursor::new(bytes);
    let has_end = |end: &[u8]| bytes.windows(end.len()).rev().any(|it| it == end);
    let has_length = |at: usize| {
        let stated = bytes.get(at..).and_then(<[u8]>::first_chunk);
        stated.is_some_and(|&length| u32::from_le_bytes(length) as usize <= bytes.len())
    };
    let (decoder, is_whole) = match format {
        // The end marker cannot occur within the coded data; other boxes may follow it.
        FileFormat::Jpeg2000 => (boxed(Jp2Decoder::new(file())), has_end(&[0xff, 0xd9])),
        FileFormat::WebP => (boxed(WebPDecoder::new(file())), has_length(4)),
        FileFormat::Bmp => (boxed(BmpDecoder::new(file())), has_length(2)),
        FileFormat::Gif => (
            boxed(GifDecoder::new(file())),
            bytes.ends_with(b";") || bytes.ends_with(b"\0"),
        ),
        _ => (boxed(PngDecoder::new(file())), has_end(b"IEND")),
    };
    let (width, height) = decoder.as_ref().map_or((1, 1), ImageDecoder::dimensions);
    check_size(width.into(), height.into())?;
    if !is_whole {
        return Err(InputError::CutOff);
    }
    let has_frames = match format {
        FileFormat::WebP => WebPDecoder::new(file()).is_ok_and(|it| it.has_animation()),
        FileFormat::Gif => GifDecoder::new(file())
            .is_ok_and(|it| it.into_frames().nth(1).is_some_and(|frame| frame.is_ok())),
        _ => false,
    };
    if has_frames {
        return Err(InputError::Frames);
    }
    decoder.map_err(undecodable)
}

/// The adapter for `image` would keep only the upper eight bits.
fn deep_grey_jpeg2000(format: FileFormat, bytes: &[u8]) -> Result<Option<GrayImage>, InputError> {
    if format != FileFormat::Jpeg2000 {
        return Ok(None);
    }
    let image = hayro_jpeg2000::Image::new(bytes, &Default::default());
    let is_deep_grey = |image: &hayro_jpeg2000::Image| {
        let is_grey = image.color_space().num_channels() == 1 && !image.has_alpha();
        is_grey && (9..=16).contains(&image.original_bit_depth())
    };
    let Some(image) = image.ok().filter(is_deep_grey) else {
        return Ok(None);
    };
    let mut context = Default::default();
    let decoded = image.decode(&mut context).map_err(undecodable)?;
    let samples = decoded
        .components()
        .iter()
        .flat_map(|channel| channel.samples());
    let samples: Vec<u16> = samples.map(|&sample| sample as u16).collect();
    grey::from_deep_samples(image.width(), image.height(), &samples).map(Some)
}

pub fn original(format: FileFormat, bytes: &[u8]) -> Result<Original<'static>, InputError> {
    let mut decoder = decoder(format, bytes)?;
    let orientation = decoder.orientation().unwrap_or(Orientation::NoTransforms);
    let mut image = DynamicImage::from_decoder(decoder).map_err(undecodable)?;
    image.apply_orientation(orientation);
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
        .take_while(|chunk| format == FileFormat::Png && !chunk.starts_with(b"IDAT"));
    let dpi = before_pixels.find_map(|chunk| match *chunk {
        [b'p', b'H', b'Y', b's', a, b, c, d, .., 1] => {
            Some(u32::from_be_bytes([a, b, c, d]) as f32 / INCHES_PER_METRE)
        }
        _ => None,
    });
    Ok(Original::Pixels { image, dpi })
}

fn undecodable(error: impl std::fmt::Display) -> InputError {
    messages::say(error);
    InputError::damaged("its image data cannot be decoded")
}

fn to_grey(image: DynamicImage) -> Result<GrayImage, InputError> {
    let (width, height) = (image.width(), image.height());
    match image.as_flat_samples_u16() {
        Some(deep) => grey::from_deep_samples(width, height, deep.samples),
        None => grey::from_samples(width, height, image.into_bytes()),
    }
}
