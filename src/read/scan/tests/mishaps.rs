use image::imageops;
use proptest::prelude::*;

use super::typing::{CAPITAL, LINE, PITCH, page, paint, pen, place, scanned, skewed};
use super::*;
use crate::domain::mishap::{Edge, MishapKind};
use crate::domain::origin::{Origin, PageKind};
use crate::read::scan::paper::{copy, white};
use crate::read::scan::retouch::crop;
use crate::read::scan::{analyse_mirrored, join};

const PROSE: &str = "\
de trein staat stil bij het sein en de
bediende legt dan de handel in het veld.
daarna gaat het sein terug. de sleutel
ligt bij de brug
naar het station.";
const LINES: &str = "30/33/32/13/15";

fn kinds(scanned: &Scanned) -> Vec<MishapKind> {
    scanned.mishaps.iter().map(|mishap| mishap.kind).collect()
}

#[track_caller]
fn check_mishaps(image: &GrayImage, expected: &str, mishaps: &[MishapKind]) -> Scanned {
    let scanned = check(image, expected);
    assert_eq!(kinds(&scanned), mishaps);
    scanned
}

fn is_shown(scanned: &Scanned, area: Area) -> bool {
    let shows = |origin| matches!(origin, Origin::Scan { rect, .. } if area.gap(rect.into()) < 0);
    scanned.mishaps.iter().any(|mishap| shows(mishap.origin))
}

fn change(image: &mut GrayImage, area: Area, grey: impl Fn(f32) -> f32) {
    for row in area.rows(image) {
        for pixel in &mut image.as_mut()[row] {
            *pixel = grey(f32::from(*pixel)) as u8;
        }
    }
}

/// Puts the ink of one image on another.
fn print(image: &mut GrayImage, ink: &GrayImage, (left, top): (i32, i32)) {
    for (x, y, grey) in ink.enumerate_pixels() {
        let (x, y) = ((x as i32 + left) as u32, (y as i32 + top) as u32);
        if let Some(pixel) = image.get_pixel_mut_checked(x, y) {
            pixel[0] = (u32::from(pixel[0]) * u32::from(grey[0]) / 255) as u8;
        }
    }
}

fn rubber() -> GrayImage {
    crop(
        &page("+=======+\n| terug |\n+=======+"),
        Area::sized(360, 300).moved(70, 50),
    )
}

/// The grey of the image in the middle of the dash of a [`TABLE`] that begins with this band.
fn grey_of_dash(scanned: &Scanned, first_band: usize, image: &GrayImage) -> u8 {
    let rect = scanned.bands[first_band + 1].regions[4].lines[0].rect;
    let dash = Area::from(rect);
    let (x, y) = (dash.x.middle() as f32 + 0.5, dash.y.middle() as f32 + 0.5);
    let [a, b, c, d, e, f] = scanned.pages[0].to_source_of(rect);
    image.get_pixel((a * x + b * y + c) as u32, (d * x + e * y + f) as u32)[0]
}

#[test]
fn a_sound_page_has_no_mishap() {
    check_mishaps(&skewed(&page(TABLE), 1.0), CELLS, &[]);
    check_mishaps(&page(PROSE), LINES, &[]);
}

#[test]
fn a_negative_is_read_but_dark_paper_is_none() {
    type Film = fn(f32) -> f32;
    let cases: [(Film, &[MishapKind]); 3] = [
        (|grey| 255.0 - grey, &[MishapKind::Negative]),
        (|grey| 210.0 - 0.6 * grey, &[MishapKind::Negative]),
        (|grey| 0.4 * grey, &[]),
    ];
    for (film, mishaps) in cases {
        let mut image = page(TABLE);
        change(&mut image, Area::of(&page(TABLE)), film);
        check_mishaps(&image, CELLS, mishaps);
    }
}

#[test]
fn a_mirrored_page_is_suspected_and_leads_back_to_its_image() {
    let image = imageops::flip_horizontal(&skewed(&page(TABLE), 2.0));
    assert!(scan(&image).is_ragged_left());
    let (scanned, _) = analyse_mirrored(&image, PageNo(1));
    assert_eq!(shape(&scanned), CELLS);
    assert!(!scanned.is_ragged_left() && grey_of_dash(&scanned, 0, &image) < 128);
}

#[test]
fn the_back_of_a_sheet_is_pale_and_no_half_of_a_foldout() {
    let (front, mut image) = (scan(&page(TABLE)), imageops::flip_horizontal(&page(TABLE)));
    change(&mut image, Area::of(&page(TABLE)), |it| 190.0 + it / 4.0);
    let back = scan(&image);
    assert!(back.is_pale && back.is_ragged_left() && !front.is_pale);
    assert!(join(&front, &back.into_blank_back()).is_none());
}

#[test]
fn two_sheets_in_one_image_are_straightened_apart() {
    let (first, second) = (skewed(&page(TABLE), -1.0), skewed(&page(TABLE), 1.5));
    let (width, height) = (first.width() as i32, first.height() as i32);
    for (second, (x, y)) in [
        (second.clone(), (width, 0)),
        (imageops::rotate180(&second), (0, height)),
    ] {
        let mut image = white((width + x) as u32, (height + y) as u32);
        print(&mut image, &first, (0, 0));
        print(&mut image, &second, (x, y));
        let both = format!("{CELLS}\n{CELLS}");
        let scanned = check_mishaps(&image, &both, &[MishapKind::SecondSheet]);
        assert_eq!(scanned.second_kind, Some(PageKind::Table));
        assert!(grey_of_dash(&scanned, 0, &image).max(grey_of_dash(&scanned, 5, &image)) < 128);
    }
}

#[test]
fn a_wide_table_without_rules_is_one_sheet() {
    let row = "1   legt de handel in het veld          14     15     16     17\n\n";
    assert_eq!(scan(&page(&row.repeat(6))).second_kind, None);
}

#[test]
fn a_streak_is_no_rule_and_spares_the_letters() {
    for grey in [0.0, 0.6] {
        let mut image = skewed(&page(TABLE), 0.6);
        let streak = Area::sized(3, image.height()).moved(place(17..18, 0).x.start + 6, 0);
        change(&mut image, streak, |it| grey * it);
        let scanned = check_mishaps(&image, CELLS, &[MishapKind::Streak]);
        let crossed = &scanned.bands[1].regions;
        assert!(crossed[1].obscured && !crossed[2].obscured);
    }
}

#[test]
fn type_under_a_highlighter_is_read() {
    for tint in [0.4, 0.7] {
        let mut image = page(TABLE);
        change(&mut image, place(5..21, 3).grown(6), |it| tint * it);
        check_mishaps(&image, CELLS, &[MishapKind::Highlighted]);
    }
}

#[test]
fn a_faded_line_is_read() {
    let mut image = page(TABLE);
    change(&mut image, place(5..17, 4).grown(4), |it| 175.0 + it / 3.2);
    check_mishaps(&image, CELLS, &[MishapKind::Faded]);
}

#[test]
fn a_stamp_is_shown_and_the_title_beside_it_is_kept() {
    let title = "naar het station de brug\n\n\n\n\n\n";
    let mut image = page(&format!("{title}{TABLE}"));
    let mut stamp = skewed(&scanned(&rubber(), 2.4, |x, y| (x, y)), 14.0);
    let whole = Area::of(&stamp);
    change(&mut stamp, whole, |it| 90.0 + 0.65 * it);
    print(&mut image, &stamp, (480, -190));
    let scanned = check_mishaps(&image, &format!("20\n{CELLS}"), &[MishapKind::Stamp]);
    assert!(is_shown(&scanned, place(36..37, 0)));
}

#[test]
fn a_line_of_type_goes_on_under_the_frame_of_a_stamp() {
    let mut image = page(&format!("\n\n\n\n{PROSE}"));
    let mut stamp = skewed(&scanned(&rubber(), 2.4, |x, y| (x, y)), 14.0);
    let whole = Area::of(&stamp);
    change(&mut stamp, whole, |it| 150.0 + 0.42 * it);
    print(&mut image, &stamp, (150, -215));
    let scanned = scan(&image);
    assert_eq!(kinds(&scanned), [MishapKind::Stamp]);
    let lines = scanned.regions().flat_map(|region| &region.lines);
    let widths: Vec<i32> = lines.map(|line| line.rect.width as i32 / PITCH).collect();
    assert_eq!(widths, [37, 39, 37, 15, 16]);
}

#[test]
fn values_without_rules_span_the_columns_that_they_are_centred_in() {
    let scanned = scan(&page(
        "\
+==+=========================================+
|  |   1       2       3       4       5     |
+==+=========================================+
|1 | legt de handel in het veld              |
+==+=========================================+
|2 |   4           5               6         |
+==+=========================================+
|3 |           7                   8         |
+==+=========================================+",
    ));
    let tracks = |band: usize| -> Vec<usize> {
        let holds = |cell: Area| {
            let middles = scanned.bands[0].regions[1..].iter();
            let middles = middles.map(|track| Area::from(track.lines[0].rect).x.middle());
            middles.filter(|&x| cell.x.contains(x)).count()
        };
        let values = scanned.bands[band].regions[1..].iter();
        values.map(|value| holds(value.rect.into())).collect()
    };
    assert_eq!([tracks(2), tracks(3)], [vec![1, 2, 2], vec![3, 2]]);
}

#[test]
fn an_edge_that_is_cut_off_is_named_once() {
    let image = skewed(&page(TABLE), 0.7);
    let Area { x, y } = Area::of(&image);
    let (left, right, foot) = (
        place(2..3, 0).x.start,
        place(40..41, 0).x.end,
        place(0..1, 6).y.end,
    );
    for (edge, kept) in [
        (Edge::Left, Area::new(Interval::new(left, x.end), y)),
        (Edge::Right, Area::new(Interval::new(0, right), y)),
        (Edge::Bottom, Area::new(x, Interval::new(0, foot + 4))),
    ] {
        assert_eq!(
            kinds(&scan(&crop(&image, kept))),
            [MishapKind::CutOff(edge)]
        );
    }
}

#[test]
fn a_coarse_scan_says_so() {
    let image = scanned(&page(TABLE), 0.33, |x, y| (x, y));
    assert_eq!(kinds(&scan(&image)), [MishapKind::Coarse]);
}

#[test]
fn a_black_bar_over_a_line_and_a_pen_stroke_are_shown() {
    let mut image = page(PROSE);
    paint(&mut image, place(10..24, 2).grown(5), 0);
    assert_eq!(kinds(&scan(&image)), [MishapKind::Blot]);

    let (mut image, (x, y)) = (page(PROSE), (150 + 28 * PITCH, 150 + 3 * LINE));
    pen(&mut image, (x, y + 30), (x + 20, y + 60));
    pen(&mut image, (x + 20, y + 60), (x + 60, y));
    check_mishaps(&image, LINES, &[MishapKind::Pen]);
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 16,
        max_shrink_iters: 0,
        rng_seed: proptest::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn every_letter_put_on_a_page_is_read_or_shown(
        letters in prop::collection::vec(("[abdeks2-8]", 0..44 * PITCH, 0..14 * LINE, 1.0..3.0_f32), 1..4),
    ) {
        let mut image = page(TABLE);
        let mut places = Vec::new();
        for (letter, x, y, zoom) in letters {
            let ink = scanned(&crop(&page(&letter), place(0..1, 0).grown(1)), zoom, |x, y| (x, y));
            let area = Area::of(&ink).moved(150 + x, 150 + y);
            // On bare paper, so that it is a mark of its own.
            if crop(&image, area.grown(CAPITAL / 5)).iter().all(|&grey| grey == u8::MAX) {
                copy(&ink, area, area, &mut image);
                places.push(area);
            }
        }
        let scanned = scan(&image);
        for area in places {
            let mut lines = scanned.regions().flat_map(|region| &region.lines);
            let is_read = lines.any(|line| area.gap(line.rect.into()) < 0);
            prop_assert!(is_read || is_shown(&scanned, area), "{area:?}");
        }
    }
}
