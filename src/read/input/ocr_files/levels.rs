//! PAGE holds a text three times: in words, in lines and in the region. An editor may change one.

use super::parsed::{OcrLine, OcrPiece, OcrText, Outline};
use crate::domain::origin::Confidence;
use crate::domain::styled::without_markup;
use crate::read::input::sha256;

const CHECKSUM_LENGTH: usize = 8;
/// For each of two levels, where the file does not tell which was corrected.
const EITHER: Confidence = Confidence(500);

pub struct LineLevels {
    pub words: OcrLine,
    pub whole: Option<OcrPiece>,
}

/// What bvs notes of a region that it writes, to know later which level has changed.
pub fn letters_checksum(text: &str) -> String {
    sha256(letters(text).as_bytes())[..CHECKSUM_LENGTH].to_owned()
}

fn letters(text: &str) -> String {
    without_markup(text).replace(char::is_whitespace, "")
}

fn text_of(pieces: &[OcrPiece]) -> String {
    Vec::from_iter(pieces.iter().map(|it| it.reading.text.as_str())).join(" ")
}

/// The lines with the corrected text and, where that is a guess, it and its rival.
///
/// The corrected level is the one that no longer has the checksum `as_written`, or else the one
/// that differs from the two others. Where neither tells, it is the lines.
pub fn settle(
    lines: Vec<LineLevels>,
    region: Option<&str>,
    as_written: Option<&str>,
    outline: &Outline,
) -> (Vec<OcrLine>, Vec<OcrText>) {
    let all =
        |text: &dyn Fn(&LineLevels) -> String| Vec::from_iter(lines.iter().map(text)).join("\n");
    let in_words = all(&|line| text_of(&line.words.pieces));
    let in_lines = all(&|line| match &line.whole {
        Some(whole) => whole.reading.text.clone(),
        None => text_of(&line.words.pieces),
    });
    let has_words = lines.iter().all(|line| !line.words.pieces.is_empty());
    let has_all = has_words && !lines.is_empty() && lines.iter().all(|line| line.whole.is_some());
    let differs = |text: &str| letters(text) != letters(&in_lines);
    let lines_are_stale = match as_written {
        Some(checksum) => checksum == letters_checksum(&in_lines) && !lines.is_empty(),
        None => has_all && region.is_some_and(|region| differs(region) != differs(&in_words)),
    };
    let words_win = lines_are_stale && has_words && differs(&in_words);
    let region = region.filter(|region| lines_are_stale && !words_win && differs(region));
    let rivals = (words_win.then_some(in_words.as_str()).or(region))
        .filter(|_| as_written.is_none())
        .map(|winner| [winner, &in_lines].map(|text| piece(text, Some(EITHER), outline).reading));

    let corrected = Vec::from_iter(region.into_iter().flat_map(str::lines));
    let settled = if region.is_some() && corrected.len() != lines.len() {
        let line = |text: &&str| OcrLine {
            pieces: vec![piece(text, None, outline)],
            ..OcrLine::default()
        };
        corrected.iter().map(line).collect()
    } else {
        let line = |(index, LineLevels { mut words, whole }): (usize, LineLevels)| {
            let around = whole.as_ref().map_or(outline, |whole| &whole.outline);
            let of_region = corrected.get(index).map(|text| piece(text, None, around));
            if let Some(whole) = of_region.or(whole).filter(|_| !words_win) {
                amend(&mut words.pieces, whole);
            }
            words
        };
        lines.into_iter().enumerate().map(line).collect()
    };
    (settled, rivals.into_iter().flatten().collect())
}

fn piece(text: &str, confidence: Option<Confidence>, outline: &Outline) -> OcrPiece {
    OcrPiece {
        outline: outline.clone(),
        reading: OcrText {
            text: text.to_owned(),
            confidence,
        },
    }
}

/// Words that are unchanged keep their boxes and their marks, where they can be paired.
fn amend(words: &mut Vec<OcrPiece>, whole: OcrPiece) {
    let text = &whole.reading.text;
    if letters(text) == letters(&text_of(words)) {
        return;
    }
    if text.split_whitespace().count() != words.len() {
        *words = vec![whole];
        return;
    }
    for (word, text) in words.iter_mut().zip(text.split_whitespace()) {
        if letters(text) != letters(&word.reading.text) {
            *word = piece(text, whole.reading.confidence, &word.outline);
        }
    }
}
