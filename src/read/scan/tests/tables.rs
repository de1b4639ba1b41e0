use super::typing::{CAPITAL, LINE, page, paint, pen, place};
use super::*;
use crate::domain::origin::PageKind;

#[test]
fn a_spanning_cell_has_the_edges_of_the_columns_that_it_covers() {
    let scanned = check(&page(TABLE), CELLS);
    let (header, span) = (&scanned.bands[0].regions, scanned.bands[2].regions[2].rect);
    assert_eq!(
        (span.x, span.right()),
        (header[2].rect.x, header[3].rect.right())
    );
    assert_eq!(scanned.pages[0].kind, PageKind::Table);
}

#[test]
fn a_rule_across_part_of_the_table_ends_a_band() {
    let text = "\
+==+==================+
|1 | T legt de handel |
|  +========+=========+
|  |   4    |    5    |
|  +========+=========+
|  | bij het krukje   |
|2 | dat sein gaat    |
+==+==================+";
    check(&page(text), "1|13\n|1|1\n|12\n1|11");
}

#[test]
fn a_wrapped_first_cell_is_one_row() {
    let text = "\
+===========+==========+
| het derde | de rest  |
| krukje    | valt al  |
+===========+==========+";
    check(&page(text), "8/6|6/6");
}

#[test]
fn broken_rules_still_make_the_cells() {
    let (mut image, bare) = (page(TABLE), page(&TABLE.replace(['=', '|', '+'], " ")));
    for (x, y, pixel) in image.enumerate_pixels_mut() {
        if (x + y) % 53 < 9 {
            *pixel = *bare.get_pixel(x, y);
        }
    }
    check(&image, CELLS);
}

#[test]
fn a_divider_that_has_worn_away_is_taken_from_the_other_rows() {
    let mut image = page(TABLE);
    let rows = place(30..31, 2).union(place(30..31, 5));
    paint(&mut image, rows.padded(0, -CAPITAL / 2 - 3), 255);
    let scanned = check(&image, CELLS);
    assert_eq!(
        scanned.bands[1].regions[3].rect.x,
        scanned.bands[0].regions[3].rect.x
    );
}

#[test]
fn rules_may_be_typed() {
    check(
        &page(&TABLE.replace(['=', '+'], "-").replace('|', "!")),
        CELLS,
    );
}

#[test]
fn letters_that_touch_a_rule_are_kept_and_divide_nothing() {
    let mut image = page("1   bij het krukje\n2   legt de jongen\n3   gaat de trein");
    let (first, last) = (place(-1..19, 0), place(-1..19, 2));
    for line in 0..4 {
        let y = first.y.start - 9 + line * LINE;
        pen(&mut image, (first.x.start, y), (first.x.end, y));
    }
    for x in [first.x.start, place(3..4, 0).x.start, first.x.end] {
        pen(&mut image, (x, first.y.start - 9), (x, last.y.end + 6));
    }
    check(&image, "1|12\n1|12\n1|11");
}

#[test]
fn white_space_makes_columns_with_empty_cells_and_ditto_marks() {
    let text = "\
1    legt de handel     4      12
2    bij het krukje     \"      13
     en het venster
3    gaat terug                14
4    keert              -      15";
    // The two strokes of a ditto mark count as two.
    check(&page(text), "1|12|1|2\n1|12/12|2|2\n1|9||2\n1|5|1|2");
}

#[test]
fn values_under_a_sentence_are_a_band_of_their_own_without_rules() {
    let text = "\
1    legt de handel in het veld
       4        5        6
2    legt het krukje in het veld
       7        8        12
3    legt de handel in het veld
       1        2        3";
    check(&page(text), "1|21\n|1|1|1\n1|22\n|1|1|2\n1|21\n|1|1|1");
}

#[test]
fn rows_of_values_need_nothing_in_the_first_column() {
    let text = "\
12     145     3.6     3.1
       215     3.8     2.7
       225     3.3     4.1
       235     2.5     3.7
14     145     3.4     2.8
       165     3.2     2.6
15     175     3.1     2.2";
    let rows = ["2", "", "", "", "2", "", "2"].map(|first| format!("{first}|3|3|3"));
    check(&page(text), &rows.join("\n"));
}

#[test]
fn values_stacked_beside_a_sentence_stay_in_its_row() {
    let text = "\
1    legt de handel     4      12
2    bij het krukje     5      13
                        6      14
3    gaat terug         7      15";
    check(&page(text), "1|12|1|2\n1|12|1/1|2/2\n1|9|1|2");
}

#[test]
fn a_word_that_fills_its_column_is_parted_from_the_next_value() {
    let text = "\
sein    141    8
brug    142    7
sleutel 143    6
veld    144    5
trein   145    4";
    check(&page(text), "4|3|1\n4|3|1\n7|3|1\n4|3|1\n5|3|1");
}

#[test]
fn a_point_beside_a_rule_is_kept() {
    let mut image = page("1   bij het krukje\n2   4 5\n3   gaat de trein");
    let (row, point) = (place(-1..19, 1), place(5..6, 1));
    for y in [row.y.start - 7, row.y.end + 1] {
        pen(&mut image, (row.x.start, y), (row.x.end, y));
    }
    let bare = shape(&scan(&image));
    paint(
        &mut image,
        Area::sized(5, 5).moved(point.x.start + 6, row.y.end - 4),
        0,
    );
    assert_eq!(
        [bare, shape(&scan(&image))],
        ["1|12\n1|2\n1|11", "1|12\n1|3\n1|11"]
    );
}

#[test]
fn a_point_before_digits_that_stand_on_a_rule_is_kept() {
    let mut image = page("1   bij het krukje\n2    55\n\n3   gaat de trein");
    let (row, digit) = (place(-1..19, 1), place(5..6, 1));
    paint(
        &mut image,
        Area::new(row.x, Interval::new(0, 4).moved(row.y.end)),
        0,
    );
    paint(
        &mut image,
        Area::sized(5, 5).moved(digit.x.start - 13, row.y.end - 7),
        0,
    );
    check(&image, "1|12\n1|3\n1|11");
}

#[test]
fn a_note_beside_the_frame_makes_no_column() {
    let lines = TABLE
        .lines()
        .enumerate()
        .map(|(line, text)| format!("{}{text}\n", if line == 3 { "55   " } else { "     " }));
    check(&page(&lines.collect::<String>()), &format!("{CELLS}\n2"));
}

#[test]
fn underlining_is_erased() {
    let plain = page(TABLE);
    let mut image = plain.clone();
    for (words, depth) in [
        (place(1..2, 3), 4),
        (place(1..2, 6), 1),
        (place(5..13, 8), 4),
    ] {
        paint(
            &mut image,
            Area::new(
                words.x.grown(2),
                Interval::new(0, 3).moved(words.y.end + depth),
            ),
            0,
        );
    }
    let heights = |scanned: &Scanned| {
        scanned
            .regions()
            .flat_map(|region| &region.lines)
            .map(|line| line.rect.height)
            .collect::<Vec<_>>()
    };
    let (underlined, plain) = (heights(&check(&image, CELLS)), heights(&scan(&plain)));
    assert!(
        underlined
            .iter()
            .zip(&plain)
            .all(|(a, b)| a.abs_diff(*b) <= 1),
        "{underlined:?} {plain:?}"
    );
}

#[test]
fn what_is_left_of_a_vanished_value_is_still_a_line() {
    let mut image = page(TABLE);
    let value = place(26..27, 3);
    paint(&mut image, value.grown(2), 255);
    for (x, y) in [(2, 1), (9, 9), (3, 16)] {
        paint(
            &mut image,
            Area::sized(5, 2).moved(value.x.start + x, value.y.start + y),
            0,
        );
    }
    assert_eq!(scan(&image).bands[1].regions[2].lines.len(), 1);
}
