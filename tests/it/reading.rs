//! Reading pages that are typed here, and real typescripts.

use std::path::Path;
use std::process::Command;

use ab_glyph::{Font, FontVec, point};
use image::GrayImage;
use walkdir::WalkDir;

use crate::score::{Bound::*, score};
use crate::support::{bvs, converted, shared, succeeded};

const TYPE_SIZE: f32 = 46.0;
const LINE: f32 = 80.0;
const MARGIN: f32 = 150.0;
/// The share of its ink that a worn letter has lost at its foot.
const FADING: f32 = 0.75;

const STEPS: &str = "\
T legt krukje om in veld 9L en 36R
T bedient venster 18 (wordt wit)
bij A wordt vrij (wit) venster 10
niet omgelegd mag zijn krukje in veld 3R,4 t/m 7
niet omgelegd mag zijn handel in veld 11, 25, 61
A legt om het seinhandel 12B
A legt normaal het seinhandel 12B
T legt krukje normaal in veld 36R en 9L
A bedient venster 10 (wordt rood)
bij T wordt vrij (rood) venster 18
T legt handel normaal in veld 47, 50 en 1";

/// Types pages in which `^` raises the next letter and `_` lowers it.
struct Typist {
    font: FontVec,
    /// Without one, letters are set as a printer would.
    pitch: Option<f32>,
    /// The share of the letters that fade towards the foot.
    wear: f32,
}

impl Typist {
    fn new(font: &str, pitch: Option<f32>) -> Self {
        let mut fonts = ["/usr/share/fonts", "/Library/Fonts"]
            .into_iter()
            .flat_map(WalkDir::new)
            .flatten();
        let file = fonts
            .find(|entry| entry.file_name() == font)
            .expect("run `make setup` for the fonts");
        let font = FontVec::try_from_vec(std::fs::read(file.path()).unwrap()).unwrap();
        Self {
            font,
            pitch,
            wear: 0.0,
        }
    }

    fn typewriter() -> Self {
        Self::new("LiberationMono-Regular.ttf", Some(25.0))
    }

    fn page(&self, text: &str) -> GrayImage {
        let mut page = GrayImage::from_pixel(1900, 1400, [250].into());
        let mut random = fastrand::Rng::with_seed(1);
        for (number, line) in text.lines().enumerate() {
            let (mut x, mut shift) = (MARGIN, 0.0);
            for letter in line.chars() {
                if let '^' | '_' = letter {
                    shift = if letter == '^' {
                        -0.4 * TYPE_SIZE
                    } else {
                        0.4 * TYPE_SIZE
                    };
                    continue;
                }
                let y = MARGIN + LINE * number as f32 + std::mem::take(&mut shift);
                let id = self.font.glyph_id(letter);
                let place = point(x + random.f32(), y + random.f32());
                let is_worn = random.f32() < self.wear;
                if let Some(outline) = self
                    .font
                    .outline_glyph(id.with_scale_and_position(TYPE_SIZE, place))
                {
                    let bounds = outline.px_bounds();
                    outline.draw(|x, y, ink| {
                        let pressure = if is_worn {
                            1.0 - FADING * y as f32 / bounds.height()
                        } else {
                            1.0
                        };
                        let grey =
                            &mut page[(bounds.min.x as u32 + x, bounds.min.y as u32 + y)].0[0];
                        *grey = grey.saturating_sub((220.0 * ink * pressure) as u8);
                    });
                }
                let advance =
                    self.font.h_advance_unscaled(id) * TYPE_SIZE / self.font.height_unscaled();
                x += self.pitch.unwrap_or(advance);
            }
        }
        page
    }
}

fn read_folder(folder: &Path, jobs: &str) -> String {
    succeeded(bvs(&[
        &"ocr",
        &folder,
        &"--format",
        &"text",
        &"--jobs",
        &jobs,
    ]))
}

fn read(pages: &[GrayImage]) -> String {
    let folder = tempfile::tempdir().unwrap();
    for (number, page) in pages.iter().enumerate() {
        page.save(folder.path().join(format!("{number}.png")))
            .unwrap();
    }
    read_folder(folder.path(), "2")
}

#[track_caller]
fn check(pages: &[GrayImage], expected: &str, most_wrong_words: usize) {
    let text = read(pages);
    let words = |text: &str| {
        text.split_whitespace()
            .map(str::to_owned)
            .collect::<Vec<_>>()
    };
    let wrong = strsim::generic_levenshtein(&words(&text), &words(expected));
    assert!(wrong <= most_wrong_words, "{wrong} wrong words in\n{text}");
}

#[test]
fn one_page_is_enough_to_learn_from() {
    check(&[Typist::typewriter().page(STEPS)], STEPS, 1);
}

#[test]
fn an_l_in_a_number_is_a_one() {
    check(
        &[Typist::typewriter().page(&STEPS.replace('1', "l"))],
        STEPS,
        1,
    );
}

#[test]
fn worn_letters_are_read_by_their_sound_fellows() {
    let worn = Typist {
        wear: 0.15,
        ..Typist::typewriter()
    };
    check(
        &[Typist::typewriter().page(STEPS), worn.page(STEPS)],
        &[STEPS; 2].join("\n"),
        4,
    );
}

#[test]
fn two_machines_share_a_document() {
    let other = Typist::new("DejaVuSansMono.ttf", Some(30.0));
    check(
        &[Typist::typewriter().page(STEPS), other.page(STEPS)],
        &[STEPS; 2].join("\n"),
        2,
    );
}

#[test]
fn print_is_left_to_tesseract() {
    let text = "De stationschef zorgt dat dit voorschrift in elke post aanwezig is.\n\
                Wijzigingen worden op het eerste blad aangetekend, met de datum.\n\
                Bij storing waarschuwt de wachter onmiddellijk de treindienstleider.";
    check(
        &[Typist::new("LiberationSerif-Regular.ttf", None).page(text)],
        text,
        1,
    );
}

#[test]
fn raised_and_lowered_letters_are_marked() {
    let page = Typist::typewriter().page(&format!(
        "{STEPS}\nT legt krukje 8^o om en bedient venster 4^b voor sein A_2"
    ));
    let text = read(&[page]);
    for word in ["8^o", "4^b", "A<sub>2</sub>"] {
        assert!(text.contains(word), "no {word} in\n{text}");
    }
}

#[test]
fn the_number_of_workers_changes_nothing() {
    let Some(folder) = shared("real/typed/recipe-nl") else {
        return;
    };
    assert_eq!(read_folder(&folder, "1"), read_folder(&folder, "3"));
}

#[test]
fn real_typescripts_are_read_better_than_by_tesseract() {
    let (Some(scorer), Some(set)) = (shared("tools/score-text"), shared("real/typed")) else {
        return;
    };
    let mut command = Command::new("python3");
    command
        .arg(scorer)
        .arg(env!("CARGO_BIN_EXE_bvs"))
        .arg(set)
        .arg("0.75");
    succeeded(command.output().unwrap());
}

#[test]
fn the_specimens_are_read_to_their_bounds() {
    let Some(specimens) = shared("specimens") else {
        return;
    };
    let bounds = [
        FactsAtLeast(99.7),
        SilentAtMost(0.05),
        FaultsAtLeast(100.0),
        VerdictsAtLeast(98.0),
        AlarmsAtMost(2.0),
    ];
    score(
        &specimens,
        converted(&specimens.join("scans")).path(),
        &bounds,
    );
}

#[test]
fn real_ink_is_read_to_its_bounds() {
    let Some(set) = shared("real-ink") else {
        return;
    };
    let bounds = [
        FactsAtLeast(99.5),
        SilentAtMost(0.05),
        FaultsAtLeast(100.0),
        VerdictsAtLeast(97.0),
        AlarmsAtMost(2.0),
    ];
    score(&set, converted(&set.join("scans")).path(), &bounds);
}

#[test]
fn the_values_on_real_pages_are_read_to_their_bounds() {
    let (Some(scorer), Some(set)) = (shared("tools/score-cells"), shared("real/values")) else {
        return;
    };
    let mut command = Command::new("python3");
    command.arg(scorer).arg(env!("CARGO_BIN_EXE_bvs")).arg(set);
    command.args([
        "cells>=98",
        "placed>=95",
        "numbers>=97",
        "confident>=85",
        "misled<=0.3",
    ]);
    succeeded(command.output().unwrap());
}
