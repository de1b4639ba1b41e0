//! The images inside a PDF, without resampling.

use hayro::hayro_interpret::{Image, ImageData, LumaData, RasterImage};
use hayro::hayro_syntax::Filter;
use hayro::hayro_syntax::object::dict::keys;
use hayro::hayro_syntax::object::{Array, Dict, Name, Stream};
use hayro::kurbo::{Affine, Rect};
use image::metadata::Orientation;
use image::{GrayImage, imageops};

use super::undecodable;
use crate::read::input::InputError;
use crate::read::input::pages::{WHOLE_IMAGE, grey, jpeg};

/// The headers of a JBIG2 image take fewer bytes than this.
const JBIG2_OVERHEAD: usize = 512;

pub fn decode(image: &Image) -> Result<GrayImage, InputError> {
    let mut decoded = Err(undecodable());
    match image {
        Image::Raster(raster) => decoded = decode_raster(raster),
        Image::Stencil(stencil) => stencil.with_stencil(|luma, _| decoded = from_luma(luma), None),
    }
    let stream = stream(image);
    let is_jbig2 = stream.filters().contains(&Filter::Jbig2Decode);
    let least_rows = f64::from(image.height()) * WHOLE_IMAGE;
    decoded.and_then(|decoded| {
        let is_whole = f64::from(decoded.height()) >= least_rows;
        let is_lost = is_jbig2 && is_emptier_than_its_data(&decoded, stream.raw_data().len());
        (is_whole && !is_lost)
            .then_some(decoded)
            .ok_or_else(undecodable)
    })
}

pub fn stream<'a>(image: &'a Image) -> &'a Stream<'a> {
    match image {
        Image::Raster(raster) => raster.stream(),
        Image::Stencil(stencil) => stencil.stream(),
    }
}

/// The JBIG2 decoder skips what it cannot decode. No sound image takes a byte for each edge.
fn is_emptier_than_its_data(image: &GrayImage, bytes: usize) -> bool {
    let edges = image.windows(2).filter(|pair| pair[0] != pair[1]);
    let least = bytes.saturating_sub(JBIG2_OVERHEAD);
    edges.take(least).count() < least
}

fn decode_raster(image: &RasterImage) -> Result<GrayImage, InputError> {
    let stream = image.stream();
    if stream.filters().as_slice() == [Filter::DctDecode] {
        let data = stream.raw_data();
        if !jpeg::is_whole(&data) {
            return Err(undecodable());
        }
        if has_plain_colours(stream.dict()) {
            let (decoded, _) = jpeg::decode(&data)?;
            if decoded.dimensions() == (image.width(), image.height()) {
                return Ok(decoded);
            }
        }
    }
    let mut decoded = Err(undecodable());
    let keep = |data, _| {
        decoded = match data {
            ImageData::Luma(luma) => from_luma(luma),
            ImageData::Rgb(rgb) => grey::from_samples(rgb.width, rgb.height, rgb.data),
        };
    };
    image.with_rgba(keep, None);
    decoded
}

fn from_luma(luma: LumaData) -> Result<GrayImage, InputError> {
    grey::from_samples(luma.width, luma.height, luma.data)
}

/// Whether a JPEG means in the PDF what it means on its own: grey or RGB, and not inverted.
fn has_plain_colours(image: &Dict) -> bool {
    let is_plain = match image.get::<Array>(keys::COLORSPACE) {
        Some(space) => {
            let mut parts = space.flex_iter();
            let is_profile = parts
                .next::<Name>()
                .is_some_and(|name| &*name == keys::ICC_BASED);
            let channels = parts
                .next::<Stream>()
                .and_then(|icc| icc.dict().get::<u8>(keys::N));
            is_profile && matches!(channels, Some(1 | 3))
        }
        None => (image.get::<Name>(keys::COLORSPACE))
            .is_some_and(|name| [keys::DEVICE_GRAY, keys::DEVICE_RGB].contains(&&*name)),
    };
    is_plain && !image.contains_key(keys::DECODE) && !image.contains_key(keys::DECODE_PARMS)
}

/// Crops, stretches and turns an image as the page shows it.
pub fn place(mut image: GrayImage, to_page: Affine, page: Rect) -> Result<GrayImage, InputError> {
    let whole = Rect::new(0.0, 0.0, image.width().into(), image.height().into());
    let shown = to_page
        .inverse()
        .transform_rect_bbox(page)
        .round()
        .intersect(whole);
    if shown != whole && shown.area() > 0.0 {
        let [x, y, width, height] =
            [shown.x0, shown.y0, shown.width(), shown.height()].map(|side| side as u32);
        image = imageops::crop_imm(&image, x, y, width, height).to_image();
    }
    let [a, b, c, d, ..] = to_page.as_coeffs();
    let image = grey::squared(image, c.hypot(d) / a.hypot(b))?;
    Ok(grey::turned(
        image,
        orientation(to_page).ok_or_else(undecodable)?,
    ))
}

/// The quarter turn or mirroring that a transform comes to, if it is one.
pub fn orientation(to_page: Affine) -> Option<Orientation> {
    const NEGLIGIBLE: f64 = 1e-3;
    let [a, b, c, d, ..] = to_page.as_coeffs();
    let scale = to_page.determinant().abs().sqrt();
    let sign =
        |value: f64| i8::from(value > scale * NEGLIGIBLE) - i8::from(value < -scale * NEGLIGIBLE);
    Some(match [a, b, c, d].map(sign) {
        [1, 0, 0, 1] => Orientation::NoTransforms,
        [-1, 0, 0, -1] => Orientation::Rotate180,
        [-1, 0, 0, 1] => Orientation::FlipHorizontal,
        [1, 0, 0, -1] => Orientation::FlipVertical,
        [0, 1, -1, 0] => Orientation::Rotate90,
        [0, -1, 1, 0] => Orientation::Rotate270,
        [0, 1, 1, 0] => Orientation::Rotate90FlipH,
        [0, -1, -1, 0] => Orientation::Rotate270FlipH,
        _ => return None,
    })
}
