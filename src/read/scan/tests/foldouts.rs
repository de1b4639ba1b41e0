use image::imageops;

use super::typing::{PITCH, disc, page, pen, place, skewed};
use super::*;
use crate::domain::origin::{Origin, PageKind};
use crate::read::scan::join;
use crate::read::scan::paper::white;

/// The columns of [`TABLE`] from one up to another, scanned with a margin around them.
fn half(columns: std::ops::Range<i32>, drop: i64) -> GrayImage {
    strip(&page(TABLE), place(columns, 0).x.grown(2), drop)
}

fn strip(sheet: &GrayImage, x: Interval, drop: i64) -> GrayImage {
    let part =
        imageops::crop_imm(sheet, x.start as u32, 0, x.len() as u32, sheet.height()).to_image();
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
fn letters_that_the_cut_runs_through_are_whole_again() {
    let (sheet, all) = (page(TABLE), place(0..47, 0).x);
    for into_letter in [2, 8, 14, 18] {
        let cut = place(26..27, 0).x.start + into_letter;
        let left = strip(&sheet, Interval::new(all.start, cut), 0);
        let right = strip(&sheet, Interval::new(cut, all.end), -20);
        let sheet = joined(&skewed(&left, 0.8), &skewed(&right, -1.1)).unwrap();
        assert_eq!(shape(&sheet), CELLS, "{into_letter}");
        assert!(
            !sheet.regions().any(|region| region.obscured),
            "{into_letter}"
        );
    }
}

#[test]
fn text_at_the_cut_is_in_doubt_where_a_strip_is_missing() {
    let (sheet, all) = (page(TABLE), place(0..47, 0).x);
    for (into_letter, missing) in [(-3, PITCH), (8, PITCH), (8, 12), (4, 2 * PITCH)] {
        let cut = place(26..27, 0).x.start + into_letter;
        let left = strip(&sheet, Interval::new(all.start, cut), 0);
        let right = strip(&sheet, Interval::new(cut + missing, all.end), -20);
        let sheet = joined(&left, &right).unwrap();
        assert!(
            sheet.bands[3].regions[1].obscured,
            "{into_letter} {missing}"
        );
        assert!(!sheet.bands[1].regions[1].obscured);
    }
}

#[test]
fn two_copies_of_a_form_stay_apart_whatever_the_edge_of_the_paper_shows() {
    let row = "|  4  |  12  |  8   |  56  |\n+=====+======+======+======+\n";
    let form = page(&format!("+=====+======+======+======+\n{}", row.repeat(10)));
    let mut edged = form.clone();
    for y in [6, form.height() as i32 - 8] {
        pen(&mut edged, (60, y), (400, y));
    }
    assert!(joined(&form, &edged).is_none());
    assert!(joined(&edged, &form).is_none());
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
