//! Strikes cut from the pages of a real typewriter: a picture with a row of cells for each character.

use std::collections::HashMap;
use std::path::Path;

use image::{GrayImage, imageops};

use crate::Result;
use crate::form::Point;

/// From the top.
const ROWS: &str = "0123456789ABDEGHIKLMNOPRSTVWZabcdefghijklmnoprstuvwz,./()-\":";
/// In pixels: a cell, the start of its baseline, and the width of a character.
const CELL: (u32, u32) = (37, 56);
pub const ORIGIN: Point = Point { x: 6.0, y: 39.0 };
pub const ADVANCE: f32 = 25.0;
/// A cell with nothing darker than this is empty.
const FAINTEST: u8 = 24;

#[derive(Clone)]
pub struct Strike {
    /// 255 is full ink.
    pub ink: GrayImage,
    pub darkest: u8,
}

/// Only the characters that have a strike.
pub type Strikes = HashMap<char, Vec<Strike>>;

pub fn load(path: &Path) -> Result<Strikes> {
    let named = |cause: String| format!("{}: {cause}", path.display());
    let grid = image::open(path).map_err(|cause| named(cause.to_string()))?;
    let mut grid = grid.into_luma8();
    let ((width, height), rows) = (CELL, ROWS.len() as u32);
    if !grid.width().is_multiple_of(width) || grid.height() != rows * height {
        let cause = format!("not a grid of {rows} rows with cells of {width} by {height} pixels");
        return Err(named(cause).into());
    }
    imageops::invert(&mut grid);
    let strike = |column: u32, row: u32| {
        let ink = imageops::crop_imm(&grid, column * width, row * height, width, height).to_image();
        let darkest = ink.iter().copied().max()?;
        (darkest > FAINTEST).then_some(Strike { ink, darkest })
    };
    let strikes_in = |row| (0..grid.width() / width).filter_map(move |column| strike(column, row));
    let mut strikes: Strikes = (ROWS.chars().zip(0..))
        .map(|(character, row)| (character, strikes_in(row).collect()))
        .collect();
    strikes.retain(|_, strikes| !strikes.is_empty());
    if strikes.is_empty() {
        return Err(named("the grid holds no strikes".into()).into());
    }
    Ok(strikes)
}
