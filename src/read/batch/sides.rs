//! Asks the letters what the layout cannot tell: whether a page is mirrored, and whether it makes sense.

use image::{GrayImage, imageops};

use crate::domain::origin::{PageKind, PageNo, Rect};
use crate::read::ocr::{self, Engine};
use crate::read::scan::{self, Scanned};

const LINES_TRIED: usize = 3;
/// A page of text with so many letters has at least this share of them in known words.
const FEWEST_LETTERS: usize = 120;
const LEAST_KNOWN: f32 = 0.12;
const SHORTEST_WORD: usize = 4;

/// Finds the layout of a page. A mirrored one is turned over, unless it is so pale that it is the
/// front of the sheet, seen through a blank back.
pub fn analyse(
    image: &GrayImage,
    number: PageNo,
    engine: &dyn Engine,
) -> Result<(Scanned, GrayImage), String> {
    let (scanned, picture) = scan::analyse(image, number);
    let is_ragged_left = scanned.is_ragged_left();
    if !is_ragged_left && !scanned.is_pale {
        return Ok((scanned, picture));
    }
    let lines = scanned.regions().flat_map(|region| &region.lines);
    let mut lines: Vec<Rect> = lines.map(|line| line.rect).collect();
    lines.sort_by_key(|line| std::cmp::Reverse(line.width));
    let crop = |it: &Rect| imageops::crop_imm(&scanned.ink, it.x, it.y, it.width, it.height);
    let lines = lines.iter().take(LINES_TRIED);
    let lines: Vec<GrayImage> = lines.map(|line| crop(line).to_image()).collect();
    let mirrored: Vec<GrayImage> = lines.iter().map(imageops::flip_horizontal).collect();
    let [as_it_lies, mirrored] =
        [lines, mirrored].map(|lines| ocr::Clarity::of(&lines, scanned.type_height, engine));
    let (as_it_lies, mirrored) = (as_it_lies?, mirrored?);
    // Show-through may be too blurred to read either way.
    let is_back = mirrored.beats(as_it_lies) || is_ragged_left && !as_it_lies.beats(mirrored);
    Ok(if scanned.is_pale && is_back {
        (scanned.into_blank_back(), picture)
    } else if mirrored.beats(as_it_lies) {
        scan::analyse_mirrored(image, number)
    } else {
        (scanned, picture)
    })
}

/// Whether a page that seemed to be text was read as hardly any words.
pub fn is_illegible(scanned: &Scanned, lines: &[Vec<ocr::ReadWord>], engine: &dyn Engine) -> bool {
    let is_text = |kind: PageKind| matches!(kind, PageKind::Prose | PageKind::Cover);
    let texts = || lines.iter().flatten().map(|word| word.text.as_str());
    let letters: usize = texts().map(|text| text.chars().count()).sum();
    if letters < FEWEST_LETTERS || !scanned.pages.iter().all(|page| is_text(page.kind)) {
        return false;
    }
    let words = texts().map(|text| text.trim_matches(|c: char| !c.is_alphabetic()));
    let mut known = 0;
    !words
        .filter(|word| word.chars().count() >= SHORTEST_WORD && engine.knows(&word.to_lowercase()))
        .any(|word| {
            known += word.chars().count();
            known as f32 >= LEAST_KNOWN * letters as f32
        })
}
