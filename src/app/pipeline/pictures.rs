//! The pictures of a page: a small one and a full one for reviewers, and an overlay that shows the layout.

use std::fs;
use std::io;
use std::path::{Path, PathBuf};

use image::{GrayImage, ImageBuffer, Pixel};
use jpeg_encoder::{ColorType, Encoder};

use crate::domain::origin::PageNo;
use crate::read::scan::{self, Scanned};
use crate::write::folder::{OutputError, Staging, full_picture};

/// A picture aims at the pixels of A4 at 150 dpi.
const USUAL_PIXELS: f32 = 2.2e6;
/// It is larger where capitals would otherwise be lower than this many pixels.
const LEGIBLE_TYPE: f32 = 11.0;
/// Browsers open no picture with a much longer side.
const LONGEST_SIDE: u32 = 12_000;
const QUALITY: u8 = 70;

pub fn path(folder: &Path, page: PageNo) -> PathBuf {
    folder.join(format!("{}.jpg", page.0))
}

/// The full picture is kept beside the small one, unless that is not reduced.
pub fn save(
    path: &Path,
    scratch: &Path,
    type_height: f32,
    picture: &GrayImage,
) -> Result<(), OutputError> {
    let encoded = |picture| jpeg(picture, ColorType::Luma).map_err(OutputError::writing(path));
    let factor = reduction(picture.dimensions(), type_height);
    let small = reduced(picture, factor);
    let mut staging = Staging::new(scratch)?;
    if factor > 1 && picture.width().max(picture.height()) <= LONGEST_SIDE {
        staging.put(&full_picture(path), &encoded(picture)?)?;
    }
    staging.put(path, &encoded(&small)?)?;
    staging.commit()
}

pub fn save_overlay(
    folder: &Path,
    page: PageNo,
    scanned: &Scanned,
    picture: &GrayImage,
) -> Result<(), OutputError> {
    let path = path(folder, page);
    fs::create_dir_all(folder)
        .and_then(|()| jpeg(&scan::overlay(scanned, picture), ColorType::Rgb))
        .and_then(|jpeg| fs::write(&path, jpeg))
        .map_err(OutputError::writing(&path))
}

fn jpeg<P: Pixel<Subpixel = u8>>(
    image: &ImageBuffer<P, Vec<u8>>,
    colours: ColorType,
) -> io::Result<Vec<u8>> {
    let side = |pixels| u16::try_from(pixels).map_err(|_| io::Error::other("too large for JPEG"));
    let mut bytes = Vec::new();
    Encoder::new(&mut bytes, QUALITY)
        .encode(
            image.as_raw(),
            side(image.width())?,
            side(image.height())?,
            colours,
        )
        .map_err(io::Error::other)?;
    Ok(bytes)
}

/// How many pixels, each way, become one.
fn reduction((width, height): (u32, u32), type_height: f32) -> u32 {
    let usual = (width as f32 * height as f32 / USUAL_PIXELS).sqrt().round() as u32;
    let legible = if type_height > 0.0 {
        (type_height / LEGIBLE_TYPE) as u32
    } else {
        usual
    };
    usual
        .min(legible)
        .max(width.max(height).div_ceil(LONGEST_SIDE))
        .max(1)
}

/// Averages squares of `factor` by `factor` pixels.
fn reduced(picture: &GrayImage, factor: u32) -> GrayImage {
    let (width, height) = (picture.width() / factor, picture.height() / factor);
    if width == 0 || height == 0 {
        return GrayImage::new(width.max(1), height.max(1));
    }
    let rounded = |sum, count| (sum as f32 * (count as f32).recip() + 0.5) as u8;
    scan::downscale(picture, factor, (width, height), rounded)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_picture_is_as_small_as_its_type_allows() {
        assert_eq!(reduction((2480, 3508), 30.0), 2);
        assert_eq!(reduction((2480, 3508), 15.0), 1);
        assert_eq!(reduction((4960, 7016), 60.0), 4);
        assert_eq!(reduction((70_000, 1000), 12.0), 6);
    }

    #[test]
    fn reducing_averages_and_drops_the_remainder() {
        let picture = GrayImage::from_raw(5, 2, vec![0, 100, 255, 255, 9, 100, 200, 255, 255, 9]);
        assert_eq!(reduced(&picture.unwrap(), 2).into_raw(), [100, 255]);
    }
}
