//! From decoded samples to an upright grey image.

use image::imageops::{self, FilterType};
use image::metadata::Orientation;
use image::{DynamicImage, GrayImage};

use super::{InputError, check_size};

/// Pixels that are this close to square are not resampled.
const SQUARE_ENOUGH: f64 = 0.03;

/// From grey or RGB samples, with or without alpha.
pub fn from_samples(
    width: u32,
    height: u32,
    mut samples: Vec<u8>,
) -> Result<GrayImage, InputError> {
    let pixels = width as usize * height as usize;
    match samples.len().checked_div(pixels) {
        Some(1) => {}
        Some(2) => reduce(&mut samples, |[grey, alpha]| on_white(grey, alpha)),
        Some(3) => reduce(&mut samples, |[r, g, b]| luma(r, g, b)),
        Some(4) => reduce(&mut samples, |[r, g, b, alpha]| {
            on_white(luma(r, g, b), alpha)
        }),
        _ => {
            return Err(InputError::damaged(
                "the image's data does not fit its size",
            ));
        }
    }
    samples.truncate(pixels);
    samples.shrink_to_fit();
    GrayImage::from_raw(width, height, samples).ok_or(InputError::CutOff)
}

fn reduce<const CHANNELS: usize>(samples: &mut Vec<u8>, grey: impl Fn([u8; CHANNELS]) -> u8) {
    *samples = samples
        .as_chunks()
        .0
        .iter()
        .map(|&pixel| grey(pixel))
        .collect();
}

/// Scanners often fill only the lower 10, 12 or 14 of the 16 bits, which would look black.
pub fn from_deep_samples(
    width: u32,
    height: u32,
    samples: &[u16],
) -> Result<GrayImage, InputError> {
    let lightest = samples.iter().copied().max().unwrap_or_default();
    let shift = u8::BITS.saturating_sub(lightest.leading_zeros());
    from_samples(
        width,
        height,
        samples.iter().map(|s| (s >> shift) as u8).collect(),
    )
}

/// The weights of JPEG, so that a page has the same grey in every format.
pub fn luma(red: u8, green: u8, blue: u8) -> u8 {
    ((77 * u16::from(red) + 150 * u16::from(green) + 29 * u16::from(blue) + 128) >> 8) as u8
}

pub fn on_white(grey: u8, alpha: u8) -> u8 {
    255 - (u16::from(255 - grey) * u16::from(alpha) / 255) as u8
}

pub fn turned(image: GrayImage, orientation: Orientation) -> GrayImage {
    let mut image = DynamicImage::ImageLuma8(image);
    image.apply_orientation(orientation);
    image.into_luma8()
}

/// Stretches an image whose pixels are `aspect` times as high as they are wide, as a fax's are.
pub fn squared(image: GrayImage, aspect: f64) -> Result<GrayImage, InputError> {
    if (aspect - 1.0).abs() <= SQUARE_ENOUGH {
        return Ok(image);
    }
    let width = (f64::from(image.width()) / aspect.min(1.0)).round() as u32;
    let height = (f64::from(image.height()) * aspect.max(1.0)).round() as u32;
    check_size(width.into(), height.into())?;
    Ok(imageops::resize(
        &image,
        width,
        height,
        FilterType::Triangle,
    ))
}
