use image::imageops;

use super::typing::{disc, page, place, skewed};
use super::*;
use crate::domain::origin::{Origin, PageKind};
use crate::read::scan::join;
use crate::read::scan::paper::white;

/// The columns of [`TABLE`] from one up to another, scanned with a margin around them.
fn half(columns: std::ops::Range<i32>, drop: i64) -> GrayImage {
    let (sheet, x) = (page(TABLE), place(columns, 0).x.grown(2));
    let part =
        imageops::crop_imm(&sheet, x.start as u32, 0, x.len() as u32, sheet.height()).to_image();
    let mut image = white(part.width() + 200, part.height());
    imageops::replace(&mut image, &part, 100, drop);
    image
}

fn joined(left: &GrayImage, right: &GrayImage) -> Option<Scanned> {
    join(&scan(left), &analyse(right, PageNo(2)).0)
}

#[test]
fn halves_that_overlap_are_read_once() {
    let sheet = joined(
        &skewed(&half(0..33, 0), 1.0),
        &skewed(&half(20..47, 25), -1.5),
    )
    .unwrap();
    assert_eq!(shape(&sheet), CELLS);
    assert_eq!(
        [sheet.pages[0].kind, sheet.pages[1].kind],
        [PageKind::Table, PageKind::RightHalf]
    );

    let pages = |band: usize, region: usize| -> Vec<u32> {
        let origins = sheet.origins(sheet.bands[band].regions[region].rect);
        origins
            .into_iter()
            .filter_map(Origin::page)
            .map(|page| page.0)
            .collect()
    };
    assert_eq!(
        [pages(1, 1), pages(1, 4), pages(3, 1)],
        [vec![1], vec![2], vec![1, 2]]
    );
}

#[test]
fn what_a_hole_hides_is_taken_from_the_other_half() {
    let mut right = half(16..47, 0);
    let hidden = place(26..27, 3).moved(102 - place(16..17, 0).x.start, 0);
    disc(&mut right, (hidden.x.middle(), hidden.y.middle() + 8), 22);
    let sheet = joined(&half(0..33, 0), &right).unwrap();
    assert_eq!(shape(&sheet), CELLS);
    assert!(!sheet.regions().any(|region| region.obscured));
}

#[test]
fn halves_without_overlap_abut_and_text_at_the_cut_is_in_doubt() {
    let sheet = joined(&half(0..28, 0), &half(28..47, -20)).unwrap();
    assert_eq!(shape(&sheet), CELLS);
    assert!(sheet.bands[3].regions[1].obscured);
    assert!(!sheet.bands[4].regions[1].obscured);
}

#[test]
fn other_pairs_of_pages_stay_apart() {
    let (whole, left, right) = (page(TABLE), half(0..33, 0), half(20..47, 0));
    let open_sided = half(1..46, 0);
    for (first, second) in [
        (&whole, &whole),
        (&right, &left),
        (&left, &left),
        (&right, &right),
        (&open_sided, &open_sided),
        (&left, &whole),
    ] {
        assert!(joined(first, second).is_none());
    }
}
