use image::{Luma, imageops};

use super::typing::{CAPITAL, LINE, disc, page, paint, pen, place, scanned, skewed};
use super::*;
use crate::domain::origin::PageKind;
use crate::read::scan::paper::white;
use crate::read::scan::{Rotation, analyse_turned, overlay};

const PROSE: &str = "\
de trein staat stil bij het sein en de
bediende legt dan de handel in het veld.

daarna gaat het sein terug. de sleutel
ligt bij de brug tot de trein vertrekt
naar het station.";

/// The line of each struck part, and its width.
fn struck(scanned: &Scanned) -> Vec<(usize, u32)> {
    let lines = scanned
        .regions()
        .flat_map(|region| &region.lines)
        .enumerate();
    lines
        .flat_map(|(number, line)| line.struck.iter().map(move |part| (number, part.width)))
        .collect()
}

#[test]
fn prose_is_cut_into_paragraphs_with_its_full_stops() {
    assert_eq!(
        check(&page(PROSE), "30/33\n32/31/15").pages[0].kind,
        PageKind::Prose
    );
}

#[test]
fn a_page_is_turned_upright_and_its_boxes_lead_back_to_the_image() {
    let mut image = skewed(&page(TABLE), -3.0);
    for turn in [
        Rotation::None,
        Rotation::Quarter,
        Rotation::Half,
        Rotation::ThreeQuarters,
    ] {
        let scanned = check(&image, CELLS);
        assert_eq!(scanned.turn, turn);
        let dash = Area::from(scanned.bands[1].regions[4].lines[0].rect);
        let (x, y) = (dash.x.middle() as f32 + 0.5, dash.y.middle() as f32 + 0.5);
        let [a, b, c, d, e, f] = scanned.pages[0].to_source;
        assert!(image.get_pixel((a * x + b * y + c) as u32, (d * x + e * y + f) as u32)[0] < 128);
        image = imageops::rotate270(&image);
    }
}

#[test]
fn a_stated_turn_is_obeyed() {
    let (scanned, _) = analyse_turned(&page(TABLE), PageNo(1), Rotation::None.then(Rotation::Half));
    assert_eq!(scanned.turn, Rotation::Half);
    assert!(shape(&scanned).ends_with("1|1|1|14|"));
}

#[test]
fn skew_and_resolution_do_not_matter() {
    for degrees in [-8.0, -0.4, 1.3, 5.0] {
        check(&skewed(&page(TABLE), degrees), CELLS);
    }
    for zoom in [0.65, 1.5, 3.0] {
        let found = check(&scanned(&page(TABLE), zoom, |x, y| (x, y)), CELLS);
        assert!(
            (13.0..48.0).contains(&found.type_height),
            "{}",
            found.type_height
        );
    }
}

#[test]
fn a_thin_black_edge_does_not_undo_the_deskew() {
    let row = "sein      141      8       brug      142      7\n";
    let mut image = skewed(&page(&row.repeat(6)), 2.0);
    let Area { x, y } = Area::of(&image);
    for edge in [
        Area::new(x, Interval::new(0, 4)),
        Area::new(x, Interval::new(y.end - 4, y.end)),
        Area::new(Interval::new(x.end - 4, x.end), y),
    ] {
        paint(&mut image, edge, 0);
    }
    let scanned = scan(&image);
    let rows: Vec<String> = shape(&scanned)
        .lines()
        .map(|row| row.trim_matches('|').to_owned())
        .filter(|row| !row.is_empty())
        .collect();
    assert_eq!(rows, ["4|3|1|4|3|1"; 6]);
}

#[test]
fn letters_that_run_together_do_not_make_a_hole_the_size_of_the_type() {
    let mut image = page(&"4  het  dat  hek  dit  8\n\n".repeat(8));
    for (line, word) in (0..8).flat_map(|line| [3, 8, 13, 18].map(|word| (2 * line, word))) {
        for letter in [word, word + 1] {
            let Area { x, y } = place(letter..letter + 1, line);
            paint(
                &mut image,
                Area::sized(16, 4).moved(x.end - 5, y.end - 4),
                0,
            );
        }
    }
    for y in [200, 600] {
        disc(&mut image, (70, y), 25);
    }
    let height = scan(&image).type_height as i32;
    assert!((height - CAPITAL).abs() <= 2, "{height}");
}

#[test]
fn a_warped_page_gets_straight_lines() {
    let warped = scanned(&page(TABLE), 1.0, |x, y| (x, y + 11.0 * (x / 190.0).sin()));
    let line = check(&warped, CELLS).bands[3].regions[1].lines[0].rect;
    assert!(line.height <= CAPITAL as u32 + 5, "{line:?}");
}

#[test]
fn stains_and_show_through_become_white_and_faded_type_black() {
    let front = page(TABLE);
    let back = imageops::flip_horizontal(&front);
    let mut noise = fastrand::Rng::with_seed(1);
    let image = GrayImage::from_fn(front.width(), front.height(), |x, y| {
        let light = |page: &GrayImage, y: u32, darkness: f32| {
            1.0 - darkness * (1.0 - f32::from(page.get_pixel(x, y)[0]) / 255.0)
        };
        let paper =
            170.0 + 35.0 * (x as f32 / 300.0).sin() * (y as f32 / 200.0).cos() + 6.0 * noise.f32();
        Luma([(paper * light(&front, y, 0.55) * light(&back, y.saturating_sub(17), 0.12)) as u8])
    });
    let ink = check(&image, CELLS).ink;
    assert!(ink.iter().any(|&grey| grey < 20));
}

#[test]
fn borders_holes_and_specks_are_not_read() {
    let mut image = page(TABLE);
    let whole = Area::of(&image);
    paint(&mut image, Area::new(Interval::new(0, 50), whole.y), 10);
    paint(
        &mut image,
        Area::new(whole.x, Interval::new(whole.y.end - 80, whole.y.end)),
        10,
    );
    disc(&mut image, (100, 330), 27);
    for (column, line) in [(32, 4), (25, 6), (35, 9), (10, 13), (1, 1)] {
        let spot = place(column..column + 1, line);
        disc(&mut image, (spot.x.middle(), spot.y.middle()), 2);
    }
    assert!(!check(&image, CELLS).regions().any(|region| region.obscured));
}

#[test]
fn a_hole_in_a_cell_is_reported() {
    let mut image = page(TABLE);
    let spot = place(26..27, 4);
    disc(&mut image, (spot.x.middle(), spot.y.start), 24);
    let scanned = scan(&image);
    assert!(scanned.bands[1].regions[2].obscured);
    assert_eq!(
        scanned.regions().filter(|region| region.obscured).count(),
        1
    );
}

#[test]
fn a_raised_character_belongs_to_its_line() {
    let mut image = page(PROSE);
    let (raised, spot) = (page("b"), place(17..18, 5));
    let letter = place(0..1, 0);
    let letter = imageops::crop_imm(
        &raised,
        letter.x.start as u32,
        letter.y.start as u32,
        18,
        24,
    )
    .to_image();
    imageops::replace(
        &mut image,
        &letter,
        spot.x.start.into(),
        (spot.y.start - LINE / 3).into(),
    );
    check(&image, "30/33\n32/31/16");
}

#[test]
fn words_that_are_struck_through_are_reported() {
    let mut image = page(PROSE);
    let words = place(9..19, 0);
    pen(
        &mut image,
        (words.x.start, words.y.end - 9),
        (words.x.end, words.y.end - 9),
    );
    let found = struck(&scan(&image));
    assert!(
        matches!(found[..], [(0, width)] if width.abs_diff(words.width() as u32) < CAPITAL as u32),
        "{found:?}"
    );
    assert_eq!(struck(&scan(&page(PROSE))), []);
}

#[test]
fn a_cross_cancels_the_lines_of_its_passage() {
    let mut image = page(PROSE);
    let Area { x, y } = place(1..30, 3).union(place(1..30, 5));
    pen(&mut image, (x.start, y.start), (x.end, y.end));
    pen(&mut image, (x.start, y.end), (x.end, y.start));
    let lines: Vec<usize> = struck(&scan(&image)).iter().map(|part| part.0).collect();
    assert_eq!(lines, [2, 3, 4]);
}

#[test]
fn covers_drawings_and_blank_pages_are_recognised() {
    let kind = |image: &GrayImage| scan(image).pages[0].kind;
    let margin = " ".repeat(18);
    let cover = format!(
        "{margin}het station{margin}\n\n\n\n\n{margin}  de brug\n\n\n\n\n{margin}   1858\n\n\n"
    );
    let mut image = page(&cover);
    assert_eq!(kind(&image), PageKind::Cover);

    for track in 0..4 {
        let (left, right, y) = (150 + 90 * track, 1100 - 90 * track, 680 + 60 * track);
        pen(&mut image, (left, y), (right, y));
        pen(&mut image, (left + 10, y), (left + 90, y + 60));
        pen(&mut image, (right - 10, y), (right - 90, y + 60));
    }
    assert_eq!(kind(&image), PageKind::Drawing);

    let mut blank = white(1200, 1700);
    disc(&mut blank, (60, 600), 20);
    disc(&mut blank, (700, 900), 2);
    assert_eq!(kind(&blank), PageKind::Blank);
    assert!(scan(&blank).bands.is_empty());
}

#[test]
fn any_image_has_a_layout_within_its_page() {
    let mut noise = fastrand::Rng::with_seed(2);
    for (width, height) in [(0, 0), (1, 1), (1, 900), (900, 2), (17, 33), (500, 400)] {
        let patterns: [&mut dyn FnMut(u32, u32) -> u8; 4] = [
            &mut |_, _| 0,
            &mut |_, _| noise.u8(..),
            &mut |x, y| if x % 9 < 2 || y % 13 < 2 { 0 } else { 255 },
            &mut |x, y| {
                (128.0
                    + 127.0 * ((x * x) as f32 / 900.0).sin() * ((x + y * y) as f32 / 700.0).cos())
                    as u8
            },
        ];
        for pattern in patterns {
            let (scanned, picture) = analyse(
                &GrayImage::from_fn(width, height, |x, y| Luma([pattern(x, y)])),
                PageNo(1),
            );
            assert_eq!(
                overlay(&scanned, &picture).dimensions(),
                (scanned.pages[0].width, scanned.pages[0].height)
            );
            let mut rects = scanned.regions().flat_map(|region| {
                region
                    .lines
                    .iter()
                    .map(|line| line.rect)
                    .chain([region.rect])
            });
            assert!(
                rects.all(
                    |rect| rect.right() <= picture.width() && rect.bottom() <= picture.height()
                )
            );
        }
    }
}

#[test]
fn type_that_has_fallen_to_pieces_keeps_its_size_and_its_lines() {
    let mut image = page(PROSE);
    for (x, y, pixel) in image.enumerate_pixels_mut() {
        if (y + x / 21 * 5) % 13 == 0 {
            *pixel = Luma([u8::MAX]);
        }
    }
    let height = check(&image, "30/33\n32/31/15").type_height;
    assert!((height - CAPITAL as f32).abs() <= 3.0, "{height}");
}

#[test]
fn lines_that_nearly_touch_stay_apart() {
    const SQUEEZE: f32 = 9.0;
    let top = place(0..1, 0).y.start as f32;
    let loose = page("de trein staat stil\n12 34 56\n5 6\n1 2 3 4\nen dan stilstaan");
    let lines_before = |y: f32| ((y - top + 2.0) / (LINE as f32 - SQUEEZE)).floor().max(0.0);
    let tight = scanned(&loose, 1.0, |x, y| (x, y + SQUEEZE * lines_before(y)));
    check(&tight, "16/6/2/4/14");
}

#[test]
fn a_photograph_is_a_drawing() {
    let mut noise = fastrand::Rng::with_seed(3);
    let dithered = GrayImage::from_fn(600, 600, |x, _| {
        Luma([if noise.u32(..900) < x + 100 {
            0
        } else {
            u8::MAX
        }])
    });
    assert_eq!(scan(&dithered).pages[0].kind, PageKind::Drawing);
}
