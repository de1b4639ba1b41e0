//! What is known of one glyph apart from its likeness to others.

use super::glyph::Glyph;
use super::opinion::{MISCUT, Opinion};
use super::tally::LetterTally;

/// The letter of a glyph that is only dirt.
pub const DIRT: char = ' ';
/// Letters that an engine tells apart by their neighbours, not by their looks.
const TWINS: &str = "l1I| O0";
const TWIN_SLIP: f32 = 0.5;
/// Letters that an engine often takes for each other.
const LOOKALIKES: &str = "li1I]!/ Oo0Q Ss5 B8 Zz2 Cc Vv Ww Xx Uu Pp Kk Jj g9 6b \
    eéèêë aàâ iïîí uùûü oôöó cç ,. ;: ({[ )}] /7 ?7";
/// How often the sheet does not say what its neighbours lead one to expect.
const SURPRISE: f32 = 0.01;
/// A mark that stands wholly above or below these heights, in capitals, is high or low.
const HIGH: f32 = 0.62;
const LOW: f32 = 0.27;
/// The odds of any one other letter where the engine is sure, and where it has no idea.
const SURE_SLIP: f32 = 0.02;
const UNSURE_SLIP: f32 = 0.15;
/// How many times likelier a slip to a lookalike is.
const LOOKALIKE_SLIPS: f32 = 10.0;
/// How well a letter suits a glyph that is too small for one.
const REMNANT: f32 = 0.03;
/// A typical glyph is whatever its shape is, so the engine's word on it counts for little.
const TYPICAL_SLIP: f32 = 0.1;
/// What wear adds to the odds of a slip.
const WORN_SLIP: f32 = 0.03;
const NEGLIGIBLE: f32 = 0.003;

/// A letter that the engine read, and its chance of being right.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct EngineLetter {
    pub letter: char,
    pub chance: f32,
}

/// How a glyph compares with the shapes.
#[derive(Clone, Copy, PartialEq)]
pub enum Looks {
    Typical,
    Odd { wear: f32 },
}

#[derive(Clone, Default)]
pub struct Clues {
    pub opinion: Option<Opinion>,
    pub said: Option<EngineLetter>,
    /// The letter that the grammar expects here.
    pub expected: Option<char>,
}

impl Clues {
    /// The letters that it speaks for.
    pub fn letters(&self, glyph: &Glyph) -> Vec<char> {
        let mut letters: Vec<char> = self.expected.into_iter().collect();
        let seen = self.opinion.iter().flat_map(|opinion| &opinion.0.0);
        letters.extend(seen.map(|entry| entry.0).filter(|letter| *letter != MISCUT));
        if let Some(said) = self.said {
            letters.push(said.letter);
            letters.extend(kin(TWINS, said.letter).chain(kin(LOOKALIKES, said.letter)));
        }
        if glyph.is_mark {
            letters.extend(['.', ',', '-', '\'', '"', DIRT]);
        }
        letters
    }

    /// How well it agrees with a letter, from 0 to 1.
    pub fn weight(&self, glyph: &Glyph, letter: char, looks: Looks) -> f32 {
        let said = self.said.map_or(1.0, |said| {
            let slip = UNSURE_SLIP * (1.0 - said.chance).powi(2)
                + match looks {
                    Looks::Typical => TYPICAL_SLIP,
                    Looks::Odd { wear } => SURE_SLIP + WORN_SLIP * wear,
                };
            let among = |groups| kin(groups, said.letter).any(|other| other == letter);
            match said.letter {
                same if same == letter => 1.0,
                // Where it is sure of a letter, a rare mark is what wear left of that letter.
                other if glyph.is_mark && other.is_alphanumeric() && looks != Looks::Typical => {
                    (1.0 - said.chance).clamp(0.01, 0.5)
                }
                // The engine sees a mark poorly, and reads dirt as one.
                other if glyph.is_mark && (letter == DIRT || other.is_alphanumeric()) => 0.5,
                _ if glyph.is_mark => 0.1,
                _ if among(TWINS) => TWIN_SLIP,
                _ if among(LOOKALIKES) => (LOOKALIKE_SLIPS * slip).min(TWIN_SLIP / 2.0).max(slip),
                _ => slip,
            }
        });
        let expected = if self.expected.is_some_and(|other| other != letter) {
            SURPRISE
        } else {
            1.0
        };
        let seen = self.opinion.as_ref().map_or(1.0, |it| it.weight(letter));
        seen * said * expected * fit(glyph, letter, looks)
    }

    /// The chances of the letters by these clues alone.
    pub fn verdict(&self, glyph: &Glyph) -> LetterTally {
        let mut letters = self.letters(glyph);
        letters.sort_unstable();
        letters.dedup();
        let weighed = |letter| (letter, self.weight(glyph, letter, Looks::Odd { wear: 0.0 }));
        let mut tally = LetterTally(letters.into_iter().map(weighed).collect());
        tally.scale(tally.total().max(f32::MIN_POSITIVE).recip());
        tally.0.retain(|entry| entry.1 > NEGLIGIBLE);
        tally
    }

    /// The network or the engine has seen the glyph.
    pub fn is_seen(&self) -> bool {
        self.opinion.is_some() || self.said.is_some()
    }
}

fn kin(groups: &'static str, letter: char) -> impl Iterator<Item = char> {
    groups
        .split(' ')
        .filter(move |group| group.contains(letter))
        .flat_map(|group| group.chars())
}

/// How well a letter suits a glyph's size and height. All sizes are in capitals.
fn fit(glyph: &Glyph, letter: char, looks: Looks) -> f32 {
    let (width, height) = (glyph.width(), glyph.height());
    let middle = glyph.heights().map(|(foot, head)| (foot + head) / 2.0);
    let low = middle.is_some_and(|middle| (-LOW..LOW).contains(&middle));
    let high = middle.is_none_or(|middle| (HIGH..1.2).contains(&middle));
    let when = |suits: bool, otherwise: f32| if suits { 1.0 } else { otherwise };
    if !glyph.is_mark {
        return match letter {
            DIRT | '.' | '-' => 1e-3,
            ',' => when(middle.is_some_and(|middle| middle < HIGH), 0.0),
            '\'' | '"' => when(high, 1e-3),
            'C' | 'O' | 'S' | 'U' | 'V' | 'W' | 'X' | 'Z' => when(height > 0.82, 0.05),
            'a' | 'c' | 'e' | 'm' | 'n' | 'o' | 'r' | 's' | 'u' | 'v' | 'w' | 'x' | 'z' => {
                when(height < 0.9, 0.05)
            }
            _ => 1.0,
        };
    }
    let low_foot = glyph.heights().is_some_and(|(foot, _)| foot < 0.15);
    let flat = width > 0.35 && width > 1.7 * height;
    let tailed = height > 0.42 || glyph.heights().is_some_and(|(foot, _)| foot < -0.15);
    match letter {
        '.' => when(low, 0.0) * when(!flat && !tailed, 0.15) * when(height > 0.12, 0.05),
        ',' => when(low, 0.0) * when(!flat && tailed, 0.15),
        '-' => {
            when(
                middle.is_none_or(|middle| (0.15..0.8).contains(&middle)),
                0.0,
            ) * when(flat, 1e-3)
        }
        '"' | '\'' if matches!(looks, Looks::Odd { wear } if wear > 0.5) => {
            when(high, 0.0) * REMNANT
        }
        '\'' => when(high && middle.is_some(), 0.0) * when(height > 0.27 && width < 0.4, 0.02),
        '"' => when(high, 0.0) * when(height > 0.27 && width >= 0.33, 0.01),
        '°' | '*' | '=' | '+' | '«' | '»' | '<' | '>' => when(width.min(height) > 0.25, 0.0),
        ':' | ';' => when(height > 0.5 && low_foot, 1e-3),
        DIRT => when(width.max(height) < 0.27, 0.1),
        // A small raised letter stands higher than any mark.
        _ if height > 0.4 && glyph.heights().is_some_and(|(_, head)| head > 1.2) => 0.3,
        _ if looks == Looks::Typical => 1e-5,
        // What is left of a letter that hardly printed.
        _ => when(width.max(height) > 0.3, 0.03) * REMNANT,
    }
}
