//! What is known of one glyph apart from its likeness to others.

use super::glyph::Glyph;
use super::opinion::{MISCUT, Opinion};

/// The letter of a glyph that is only dirt.
pub const DIRT: char = ' ';
/// Letters that an engine tells apart by their neighbours, not by their looks.
const TWINS: &str = "l1I| O0";
const TWIN_SLIP: f32 = 0.5;
const MARK_SLIP: f32 = 0.3;
/// Letters that an engine often takes for each other.
const LOOKALIKES: &str = "li1IL]!/ Oo0Q Ss5 35 56 B8 BR Zz2 Cc Vv Ww Xx Uu Pp Kk Jj g9 6b \
    eéèêë aàâ iïîí uùûü oôöó cç ,. ;: ({[ )}] /7 ?7";
/// How often the sheet does not say what its neighbours lead one to expect.
const SURPRISE: f32 = 0.01;
/// A mark that stands wholly above or below these heights, in capitals, is high or low.
const HIGH: f32 = 0.62;
const LOW: f32 = 0.35;
/// The odds of any one other letter where the engine is sure, and where it has no idea.
const SURE_SLIP: f32 = 0.05;
const UNSURE_SLIP: f32 = 0.3;
/// No dictionary helps it with a digit.
const DIGIT_SLIP: f32 = 0.2;
/// How many times likelier a slip to a lookalike is.
const LOOKALIKE_SLIPS: f32 = 5.0;
/// How well a letter suits a glyph that is too small for one.
const REMNANT: f32 = 0.03;
/// The least that a faint glyph looks like dirt.
const GHOST: f32 = 0.1;

/// A letter that the engine read, and its chance of being right.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct EngineLetter {
    pub letter: char,
    pub chance: f32,
}

impl EngineLetter {
    /// How well it agrees with a letter, from 0 to 1.
    pub fn weight(self, letter: char) -> f32 {
        let sure = if self.letter.is_ascii_digit() {
            DIGIT_SLIP
        } else {
            SURE_SLIP
        };
        let slip = sure + UNSURE_SLIP * (1.0 - self.chance).powi(2);
        let among = |groups| kin(groups, self.letter).any(|other| other == letter);
        match self.letter {
            same if same == letter => 1.0,
            _ if among(TWINS) => TWIN_SLIP,
            // The engine sees a mark poorly, and reads dirt as one.
            _ if !letter.is_alphanumeric() => MARK_SLIP,
            _ if among(LOOKALIKES) => (LOOKALIKE_SLIPS * slip).min(TWIN_SLIP).max(slip),
            _ => slip,
        }
    }
}

pub struct Clues {
    pub opinion: Opinion,
    pub said: Option<EngineLetter>,
    /// The letter that the grammar expects here.
    pub expected: Option<char>,
}

impl Clues {
    pub fn new(opinion: Opinion) -> Self {
        Self {
            opinion,
            said: None,
            expected: None,
        }
    }

    /// The letters that it speaks for.
    pub fn letters(&self, glyph: &Glyph) -> impl Iterator<Item = char> {
        let seen = self.opinion.0.0.iter().map(|entry| entry.0);
        seen.filter(|letter| *letter != MISCUT)
            .chain(self.expected)
            .chain(self.said.map(|said| said.letter))
            .chain((glyph.is_mark || glyph.is_faint).then_some(DIRT))
    }

    /// How well the network and the engine agree with a letter, from 0 to about 1.
    pub fn looks(&self, glyph: &Glyph, letter: char) -> f32 {
        let seen = self.opinion.weight(letter);
        match letter {
            DIRT if glyph.is_faint => seen.max(GHOST),
            _ => seen * self.said.map_or(1.0, |said| said.weight(letter)),
        }
    }

    /// How well a letter suits the glyph's size, and what is expected in its place.
    pub fn suits(&self, glyph: &Glyph, letter: char) -> f32 {
        let is_surprise = self.expected.is_some_and(|other| other != letter);
        fit(glyph, letter) * if is_surprise { SURPRISE } else { 1.0 }
    }
}

fn kin(groups: &'static str, letter: char) -> impl Iterator<Item = char> {
    groups
        .split(' ')
        .filter(move |group| group.contains(letter))
        .flat_map(|group| group.chars())
}

/// How well a letter suits a glyph's size and height. All sizes are in capitals.
fn fit(glyph: &Glyph, letter: char) -> f32 {
    let (width, height) = (glyph.width(), glyph.height());
    let middle = glyph.heights().map(|(foot, head)| (foot + head) / 2.0);
    let low = middle.is_some_and(|middle| (-LOW..LOW).contains(&middle));
    let high = middle.is_none_or(|middle| (HIGH..1.2).contains(&middle));
    let when = |suits: bool, otherwise: f32| if suits { 1.0 } else { otherwise };
    if !glyph.is_mark {
        return match letter {
            DIRT if glyph.is_faint => 1.0,
            DIRT | '.' | '-' => 0.01,
            ',' => when(middle.is_some_and(|middle| middle < HIGH), 0.0),
            '\'' | '"' => when(high, 0.02),
            'C' | 'O' | 'S' | 'U' | 'V' | 'W' | 'X' | 'Z' => when(height > 0.82, 0.1),
            'a' | 'c' | 'e' | 'm' | 'n' | 'o' | 'r' | 's' | 'u' | 'v' | 'w' | 'x' | 'z' => {
                when(height < 0.9, 0.1)
            }
            _ => 1.0,
        };
    }
    let low_foot = glyph.heights().is_some_and(|(foot, _)| foot < 0.15);
    let flat = width > 0.35 && width > 1.7 * height;
    let tailed = glyph.heights().is_some_and(|(foot, _)| foot < -0.15);
    match letter {
        '.' => when(low, 0.03) * when(!tailed, 0.3) * when(height > 0.12, 0.1),
        ',' => when(low, 0.03) * when(tailed, 0.3),
        '-' => {
            when(
                middle.is_none_or(|middle| (0.15..0.8).contains(&middle)),
                0.0,
            ) * when(flat, 0.02)
        }
        '\'' => when(high && middle.is_some(), 0.0) * when(height > 0.27 && width < 0.4, 0.1),
        '"' => {
            when(high, 0.0)
                * when(glyph.heights().is_none_or(|(_, head)| head < 1.4), 0.1)
                * when(height > 0.27 && width >= 0.33, 0.05)
        }
        '°' | '*' | '=' | '+' | '«' | '»' | '<' | '>' => when(width.min(height) > 0.25, 0.0),
        ':' | ';' => when(height > 0.5 && low_foot, 0.02),
        DIRT => when(width.max(height) < 0.27 || glyph.is_faint, 0.1),
        // A small raised letter stands higher than any mark.
        _ if height > 0.4 && glyph.heights().is_some_and(|(_, head)| head > 1.2) => 1.0,
        // What is left of a letter that hardly printed.
        _ => when(width.max(height) > 0.3, 0.03) * REMNANT,
    }
}
