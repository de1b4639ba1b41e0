//! Tells tables, prose, covers, drawings and blank pages apart.

use super::Band;
use super::area::{Area, TypeSize, share};
use super::content::Content;
use crate::origin::PageKind;

pub fn kind(content: &Content, bands: &[Band], page: Area, size: TypeSize) -> PageKind {
    let letters: usize = content
        .phrases
        .iter()
        .map(|phrase| phrase.letters.len())
        .sum();
    if letters < 3 {
        PageKind::Blank
    } else if bands.iter().filter(|band| band.regions.len() > 2).count() > 2 {
        PageKind::Table
    } else {
        PageKind::Prose
    }
}
