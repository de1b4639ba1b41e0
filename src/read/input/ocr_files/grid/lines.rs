//! Gathers words into lines across the page, and those into phrases.

use crate::domain::origin::Rect;
use crate::domain::statistics::median;
use crate::domain::styled::without_markup;
use crate::read::input::ocr_files::straighten::BoxedWord;

/// A gap of this many characters parts two phrases. One space leaves up to 1.7 between the inks.
const GAP: f32 = 1.9;
/// Words whose middles differ by less than this share of their height stand on one line.
const SAME_LINE: f32 = 0.6;
/// A step's label has at most this many characters.
const LABEL_LENGTH: usize = 4;
/// What engines make of a vertical rule.
const RULE: char = '|';

/// Words with no more than a space between them. Never empty.
pub struct WordGroup(pub Vec<BoxedWord>);

/// Never empty.
pub struct WordLine(pub Vec<WordGroup>);

impl WordGroup {
    pub fn rect(&self) -> Rect {
        self.0
            .iter()
            .map(|word| word.rect)
            .reduce(Rect::union)
            .unwrap_or_default()
    }

    pub fn left(&self) -> f32 {
        self.rect().x as f32
    }

    pub fn centre(&self) -> f32 {
        centre(self.rect())
    }
}

pub fn centre(rect: Rect) -> f32 {
    rect.x as f32 + rect.width as f32 / 2.0
}

impl WordLine {
    pub fn words(&self) -> impl Iterator<Item = &BoxedWord> + Clone {
        self.0.iter().flat_map(|phrase| &phrase.0)
    }

    /// Whether it opens with one short word that stands apart.
    pub fn opens_with_label(&self) -> bool {
        matches!(&self.0[..], [WordGroup(first), _, ..] if matches!(&first[..], [word] if length(word) <= LABEL_LENGTH))
    }
}

fn length(word: &BoxedWord) -> usize {
    without_markup(&word.text).chars().count()
}

/// The pitch, from the boxes of whole words.
pub fn character_width(words: &[BoxedWord]) -> Option<f32> {
    let long = words.iter().filter(|word| length(word) > LABEL_LENGTH);
    median(long.map(|word| word.rect.width as f32 / length(word) as f32))
        .filter(|&pitch| pitch > 0.0)
}

pub fn lines(mut words: Vec<BoxedWord>, pitch: f32) -> Vec<WordLine> {
    let middle = |word: &BoxedWord| word.rect.y as f32 + word.rect.height as f32 / 2.0;
    let height = median(words.iter().map(|word| word.rect.height as f32)).unwrap_or_default();
    words.sort_by(|a, b| middle(a).total_cmp(&middle(b)));
    let mut lines: Vec<Vec<BoxedWord>> = Vec::new();
    for word in words {
        let reaches = |line: &[BoxedWord]| {
            middle(&word) - middle(&line[line.len() / 2]) <= SAME_LINE * height
        };
        match lines.last_mut() {
            Some(line) if reaches(line) => line.push(word),
            _ => lines.push(vec![word]),
        }
    }
    lines
        .into_iter()
        .map(|line| phrases(line, pitch))
        .filter(|line| !line.0.is_empty())
        .collect()
}

fn phrases(mut words: Vec<BoxedWord>, pitch: f32) -> WordLine {
    words.sort_by_key(|word| word.rect.x);
    let mut phrases: Vec<WordGroup> = Vec::new();
    let mut reach = f32::NEG_INFINITY;
    for word in words {
        for part in between_rules(word) {
            let Some(part) = part else {
                reach = f32::NEG_INFINITY;
                continue;
            };
            let (left, right) = (part.rect.x as f32, part.rect.right() as f32);
            match phrases.last_mut() {
                Some(phrase) if left < reach => phrase.0.push(part),
                _ => phrases.push(WordGroup(vec![part])),
            }
            reach = right + GAP * pitch;
        }
    }
    WordLine(phrases)
}

/// The parts of a word, with `None` for each rule that was read as a character of it.
fn between_rules(word: BoxedWord) -> Vec<Option<BoxedWord>> {
    let advance = word.rect.width as f32 / word.text.chars().count().max(1) as f32;
    let (mut parts, mut x) = (Vec::new(), word.rect.x as f32);
    for text in word.text.split(RULE) {
        let width = advance * text.chars().count() as f32;
        let rect = Rect {
            x: x as u32,
            width: width.round() as u32,
            ..word.rect
        };
        parts.extend((!text.is_empty()).then(|| {
            Some(BoxedWord {
                text: text.to_owned(),
                rect,
                confidence: word.confidence,
            })
        }));
        parts.push(None);
        x += width + advance;
    }
    parts.pop();
    parts
}
