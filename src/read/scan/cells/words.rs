//! The rows and cells of a page that is known only by the boxes of its words.

use super::gutters::lines;
use crate::domain::origin::Rect;
use crate::domain::statistics::median;
use crate::read::scan::area::{Area, BoxIndex, Interval, TypeSize};
use crate::read::scan::phrase::InkPhrase;
use crate::read::scan::scanned::NonText;

/// A gap of this many characters parts two phrases. One space leaves up to 1.7 between the inks.
const GAP: f32 = 1.9;
/// The height of capitals, against that of a word's box and against the width of a character.
const CAPITALS: (f32, f32) = (0.85, 1.5);
/// Words of at least so many characters show the size of the type.
const TELLING_WORD: usize = 5;
/// A page that is more type heights across than this has boxes that are nonsense.
const LARGEST_PAGE: f32 = 2000.0;

pub struct WordBox {
    pub rect: Rect,
    pub characters: usize,
    pub ends_in_comma: bool,
}

pub struct WordCell {
    pub rect: Rect,
    /// The words of each line, by their index.
    pub lines: Vec<Vec<usize>>,
}

/// Each word is in exactly one cell. Nothing, if the boxes do not show the size of the type.
pub fn word_rows(words: &[WordBox], rules: &[Rect]) -> Option<Vec<Vec<WordCell>>> {
    let telling = || words.iter().filter(|it| it.characters >= TELLING_WORD);
    let pitch = median(telling().map(|it| it.rect.width as f32 / it.characters as f32))?;
    let height = median(telling().map(|it| it.rect.height as f32))?;
    let size = TypeSize((CAPITALS.0 * height).min(CAPITALS.1 * pitch));
    let rules = Vec::from_iter(rules.iter().map(|&rule| Area::from(rule)));
    let ink = Area::around(
        words
            .iter()
            .map(|it| it.rect.into())
            .chain(rules.iter().copied()),
    )?;
    let far = ink.grown(size.times(2.0));
    let page = Area::new(Interval::new(0, far.x.end), Interval::new(0, far.y.end));
    if size.0 < 1.0 || page.longer_side() as f32 > LARGEST_PAGE * size.0 {
        return None;
    }
    let mut non_text = NonText::default();
    (non_text.rules.horizontal, non_text.rules.vertical) =
        rules.into_iter().partition(|it| it.width() > it.height());

    let mut inks = Vec::from_iter(words.iter().map(|word| as_ink(word, size)));
    let walls = &non_text.rules.vertical;
    let (mut phrases, mut bodies) = (Vec::<InkPhrase>::new(), Vec::new());
    for line in lines(inks.iter().collect(), &[]) {
        let first = phrases.len();
        for word in line.phrases {
            let index = inks.element_offset(word)?;
            bodies.push((index, line.body));
            let word = on_line(word, line.body);
            let joins = |before: &&mut InkPhrase| {
                let gap = Interval::new(before.area.x.end, word.area.x.start);
                let parts = |wall: &Area| {
                    gap.grown(1).contains(wall.x.middle()) && wall.y.contains(word.body.middle())
                };
                ((gap.end - gap.start) as f32) < GAP * pitch && !walls.iter().any(parts)
            };
            match phrases[first..].last_mut().filter(joins) {
                Some(before) => before.absorb(word),
                None => phrases.push(word),
            }
        }
    }
    for &(index, body) in &bodies {
        inks[index].area.y = body;
    }

    let (mut rows, mut places) = (Vec::<Vec<WordCell>>::new(), Vec::new());
    for (row, band) in super::find(&phrases, &non_text, page, size)
        .iter()
        .enumerate()
    {
        rows.push(Vec::new());
        for (cell, region) in band.regions.iter().enumerate() {
            let own = region.lines.iter().enumerate();
            places.extend(own.map(|(line, it)| (Area::from(it.rect), (row, cell, line))));
            rows[row].push(WordCell {
                rect: region.rect,
                lines: vec![Vec::new(); region.lines.len()],
            });
        }
    }
    let index = BoxIndex::new(places.iter().map(|place| place.0), size);
    for (word, _) in bodies {
        let area = inks[word].area;
        let shared = |&place: &usize| {
            let common = places[place].0.within(area);
            i64::from(common.width()) * i64::from(common.height())
        };
        match index.overlapping(area).into_iter().max_by_key(shared) {
            Some(place) => {
                let (row, cell, line) = places[place].1;
                rows[row][cell].lines[line].push(word);
            }
            // The grid finder took it for dirt.
            None => rows.push(vec![WordCell {
                rect: words[word].rect,
                lines: vec![vec![word]],
            }]),
        }
    }
    rows.retain(|row| !row.is_empty());
    Some(rows)
}

/// As letters of one width and of the usual height.
fn as_ink(word: &WordBox, size: TypeSize) -> InkPhrase {
    let (whole, height) = (Area::from(word.rect), size.times(1.0));
    let top = (whole.y.middle() - height / 2).max(0);
    let body = Interval::new(top, top + height);
    let count = word.characters.max(1) as i64;
    let edge = |at: i64| whole.x.start + (i64::from(whole.width().max(1)) * at / count) as i32;
    let letter = |at| Area::new(Interval::new(edge(at), edge(at + 1)), body);
    let area = Area::new(Interval::new(edge(0), edge(count)), body);
    let tail = Interval::new(body.end - height / 4, body.end + height / 4);
    let comma = Area::new(letter(count - 1).x, tail);
    InkPhrase {
        letters: (0..count).map(letter).collect(),
        small: Vec::from_iter(word.ends_in_comma.then_some(comma)),
        ..InkPhrase::sign(area, body, false)
    }
}

/// Ascenders and descenders move a word's box up and down.
fn on_line(word: &InkPhrase, body: Interval) -> InkPhrase {
    let moved = |mark: &Area| mark.moved(0, body.end - word.body.end);
    InkPhrase {
        letters: word.letters.iter().map(moved).collect(),
        small: word.small.iter().map(moved).collect(),
        ..InkPhrase::sign(moved(&word.area), body, false)
    }
}
