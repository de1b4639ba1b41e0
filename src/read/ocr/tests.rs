//! The stages on pictures and engines that are made up.

use std::collections::BTreeMap;
use std::ops::Range;

use image::GrayImage;

use super::decode::{Choices, decode};
use super::engine::Symbol;
use super::glyph::TypedLine;
use super::query::{WordGlyphs, ask};
use super::segmentation::cut_pages;
use super::spelling::{Character, Place, Speller, plain};
use super::{Engine, PageLines, read};
use crate::domain::styled::Level;

const HEIGHT: u32 = 28;

/// Says its text of every line, with a letter for each 20 pixels, and knows one word.
struct Parrot(&'static str);

impl Engine for Parrot {
    fn read(&self, _: &GrayImage) -> Result<Vec<Symbol>, String> {
        let letters: Vec<_> = self.0.chars().collect();
        let symbols = letters
            .iter()
            .enumerate()
            .filter(|(_, letter)| **letter != ' ');
        let symbols = symbols.map(|(at, letter)| Symbol {
            letter: *letter,
            left: 10.0 + 20.0 * at as f32,
            right: 30.0 + 20.0 * at as f32,
            confidence: 1.0,
            starts_word: at == 0 || letters[at - 1] == ' ',
        });
        Ok(symbols.collect())
    }

    fn knows(&self, word: &str) -> bool {
        word == "wissel"
    }
}

/// The strokes of a figure on a calculator.
fn strokes(figure: char) -> Vec<(Range<u32>, Range<u32>)> {
    let all = [
        (0..18, 0..3),
        (15..18, 0..15),
        (15..18, 13..28),
        (0..18, 25..28),
        (0..3, 13..28),
        (0..3, 0..15),
        (0..18, 13..16),
    ];
    let lit: &[usize] = match figure {
        '0' => &[0, 1, 2, 3, 4, 5],
        '2' => &[0, 1, 3, 4, 6],
        '5' => &[0, 2, 3, 5, 6],
        '8' => &[0, 1, 2, 3, 4, 5, 6],
        // A 5 that lost its top.
        's' => &[2, 3, 5, 6],
        _ => &[],
    };
    lit.iter().map(|at| all[*at].clone()).collect()
}

fn typed(text: &str, mut advance: impl FnMut() -> f32) -> PageLines {
    let mut line = GrayImage::from_pixel(50 * text.len() as u32, HEIGHT, [255].into());
    let mut left = 0.0;
    for figure in text.chars() {
        for (columns, rows) in strokes(figure) {
            for (x, y) in columns.flat_map(|x| rows.clone().map(move |y| (x, y))) {
                line.put_pixel(left as u32 + x, y, [0].into());
            }
        }
        left += advance();
    }
    PageLines {
        lines: vec![line],
        columns: Vec::new(),
        type_height: HEIGHT as f32,
    }
}

const FIGURES: &str = "2058 80 5 s2205 888 0025 52 08 2580 55";

fn cut(pitch: f32) -> TypedLine {
    let mut page = typed(FIGURES, || pitch);
    page.lines = vec![page.lines[0].clone(); 5];
    cut_pages(&[page]).remove(0).remove(0).unwrap()
}

fn words(line: &TypedLine) -> Vec<WordGlyphs<'_>> {
    let words = line.glyphs.chunk_by(|_, next| !next.starts_word);
    words
        .map(|glyphs| WordGlyphs {
            strip: &line.strip,
            glyphs,
        })
        .collect()
}

#[test]
fn a_line_is_cut_into_its_letters_at_any_pitch() {
    for pitch in [21.0, 23.7, 25.0, 30.0] {
        let lengths: Vec<_> = words(&cut(pitch))
            .iter()
            .map(|word| word.glyphs.len())
            .collect();
        assert_eq!(
            lengths,
            FIGURES.split(' ').map(str::len).collect::<Vec<_>>(),
            "at {pitch}"
        );
    }
}

#[test]
fn a_line_without_a_pitch_is_not_cut() {
    let mut random = fastrand::Rng::with_seed(1);
    let page = typed(&FIGURES.repeat(3), || 20.0 + 25.0 * random.f32());
    assert!(cut_pages(&[page])[0][0].is_none());
}

#[test]
fn a_page_with_little_on_it_takes_the_pitch_of_another() {
    let pages = [typed(FIGURES, || 25.0), typed("58", || 25.0)];
    assert!(cut_pages(&pages[1..])[0][0].is_none());
    assert_eq!(cut_pages(&pages)[1][0].as_ref().unwrap().glyphs.len(), 2);
}

#[test]
fn a_pale_letter_is_cut_as_a_black_one_is() {
    let mut page = typed(FIGURES, || 25.0);
    let mut pale = typed("8", || 25.0).lines.remove(0);
    pale.iter_mut().for_each(|grey| *grey = (*grey).max(200));
    page.lines = vec![page.lines[0].clone(); 5];
    page.lines.push(pale);
    let line = cut_pages(&[page]).remove(0).remove(5).unwrap();
    assert!(matches!(&line.glyphs[..], [one] if one.is_faint && one.columns.len() >= 14));
}

#[track_caller]
fn check_query(said: &'static str, by_glyph: &str) {
    let line = cut(25.0);
    let answers = ask(&words(&line)[..3], &Parrot(said)).unwrap();
    let letters = answers.iter().map(|answer| {
        let letters = answer
            .by_glyph
            .iter()
            .map(|said| said.map_or('_', |said| said.letter));
        letters.collect::<String>()
    });
    assert_eq!(letters.collect::<Vec<_>>().join(" "), by_glyph);
}

#[test]
fn what_the_engine_drops_or_adds_shifts_no_other_letter() {
    check_query("2058 80 5", "2058 80 5");
    check_query("2058    5", "2058 __ 5");
    check_query("2058 80 5|", "2058 80 5");
    check_query("", "____ __ _");
}

fn characters(word: &str) -> Vec<Character> {
    let level = Level::Base;
    word.chars()
        .map(|value| Character { value, level })
        .collect()
}

/// The readings of a word whose glyphs look as much like each of their letters.
fn readings(glyphs: &[&str]) -> Vec<(String, f32)> {
    readings_at(glyphs, &[], Place::default())
}

/// The same in a place, in a document whose first column has some other words.
fn readings_at(glyphs: &[&str], column: &[&str], place: Place) -> Vec<(String, f32)> {
    let choices = glyphs.iter().map(|letters| {
        let letters = characters(letters).into_iter();
        Choices::new(letters.map(|letter| (letter, 1.0)).collect(), 1e-9)
    });
    let column: Vec<_> = column.iter().map(|word| characters(word)).collect();
    let column = column.iter().map(|counted| Place {
        column: Some(0),
        counted,
        ..Place::default()
    });
    let mut speller = Speller::new(&Parrot(""), None);
    speller.learn(&BTreeMap::new(), column);
    let readings = decode(&choices.collect::<Vec<_>>(), &speller, place);
    readings
        .iter()
        .map(|reading| (plain(&reading.letters), reading.chance))
        .collect()
}

#[test]
fn context_decides_between_letters_that_look_alike() {
    let best = |glyphs| readings(glyphs).remove(0).0;
    assert_eq!(best(&["l1", "O0"]), "10");
    assert_eq!(best(&["l1"]), "1");
    assert_eq!(best(&["v", "e", "1l", "d"]), "veld");
    assert_eq!(best(&["w", "i", "s", "s", "ce", "l"]), "wissel");
}

#[test]
fn context_never_decides_between_numbers() {
    let readings = readings(&["2", "38"]);
    assert_eq!(readings.len(), 2);
    assert!(
        readings
            .iter()
            .all(|reading| (reading.1 - 0.5).abs() < 0.01),
        "{readings:?}"
    );
}

#[test]
fn a_column_lends_its_form_but_not_its_numbers() {
    let in_column = |glyphs, column, number| {
        let place = Place {
            column: Some(number),
            ..Place::default()
        };
        readings_at(glyphs, column, place).remove(0)
    };
    let levers = ["12L", "30L", "17L", "12L", "45L"];
    let (own, other) = (
        in_column(&["5", "2", "L1"], &levers, 0),
        in_column(&["5", "2", "L1"], &levers, 1),
    );
    assert!(
        own.0 == "52L" && own.1 > 0.99 && other.1 < own.1,
        "{own:?} {other:?}"
    );
    assert!((in_column(&["1", "23", "L"], &levers, 0).1 - 0.5).abs() < 0.01);
    assert_eq!(in_column(&["5", "2", "1"], &levers, 0).0, "521");
    let post = in_column(&["FT"], &["T", "A", "T", "T"], 0);
    assert!(post.0 == "T" && post.1 > 0.95, "{post:?}");
}

#[test]
fn an_l_in_a_spaced_out_word_is_a_letter() {
    let place = Place {
        is_spaced_out: true,
        ..Place::default()
    };
    assert_eq!(readings_at(&["l1"], &[], place)[0].0, "l");
}

#[test]
fn noise_of_any_size_is_read_without_a_panic() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..10 {
        let mut page = typed(FIGURES, || 25.0);
        for _ in 0..6 {
            let (width, height, darkness) = (random.u32(0..300), random.u32(0..90), random.u8(..));
            let noise = |_, _| [if random.u8(..) < darkness { 0 } else { 255 }].into();
            page.lines.push(GrayImage::from_fn(width, height, noise));
        }
        page.type_height = [0.0, 3.0, 28.0, 400.0][random.usize(..4)];
        assert_eq!(read(&[page], &Parrot("ij 8. é"), None).unwrap().len(), 7);
    }
}
