//! Divides out what lies under or over the type and is broader than its strokes.

use image::{GrayImage, imageops};

use crate::domain::origin::Rect;
use crate::read::scan::area::Area;

/// What is within this share of its ground is the ground's own grain.
const GRAIN: f32 = 0.1;

pub fn crop(image: &GrayImage, area: Area) -> GrayImage {
    let rect = Rect::from(area);
    imageops::crop_imm(image, rect.x, rect.y, rect.width, rect.height).to_image()
}

/// Keeps the strokes up to twice `radius` thick. No ground is taken to be darker than `darkest`.
pub fn without_ground(image: &GrayImage, radius: i32, darkest: u8) -> GrayImage {
    let mut ground = spread(&spread(image, radius, u8::max), radius, u8::min);
    for (ground, &grey) in ground.iter_mut().zip(image.iter()) {
        *ground = match (*ground).max(darkest) {
            u8::MAX => grey,
            shade if grey >= shade => u8::MAX,
            shade => (255.0 * f32::from(grey) / (f32::from(shade) * (1.0 - GRAIN))) as u8,
        };
    }
    ground
}

/// Combines each pixel with those in a square around it.
fn spread(image: &GrayImage, radius: i32, combine: impl Fn(u8, u8) -> u8) -> GrayImage {
    let across = |image: &GrayImage| {
        let (mut result, width) = (image.clone(), (image.width() as usize).max(1));
        for (target, row) in result.chunks_mut(width).zip(image.chunks(width)) {
            for (x, target) in target.iter_mut().enumerate() {
                let near = x.saturating_sub(radius as usize)..width.min(x + radius as usize + 1);
                *target = row[near].iter().fold(*target, |all, &it| combine(all, it));
            }
        }
        result
    };
    imageops::rotate270(&across(&imageops::rotate90(&across(image))))
}
