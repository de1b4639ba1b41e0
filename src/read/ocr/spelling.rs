//! How likely a string of letters is as a word, before the image is looked at.

use std::collections::{BTreeMap, HashMap};
use std::ops::Range;
use std::sync::RwLock;

use super::columns::ColumnForms;
use super::evidence::DIRT;
use super::{Engine, Grammar};
use crate::domain::styled::Level;

/// The weight of the vocabulary among all tokens, and of the words that repeat an earlier one.
const VOCABULARY_SHARE: f32 = 2.0;
const REPEAT_SHARE: f32 = 0.3;
/// The weight of the codes that have the form of an earlier one.
const FORM_SHARE: f32 = 1.0;
/// Shorter words are too easily matched by chance.
pub const SHORTEST_WORD: usize = 3;
/// Many typewriters have no keys for 1 and 0, so that `l` alone and `O.5` are numbers.
const LETTER_FOR_DIGIT: f32 = 0.002;
const DIGIT_FOR_LETTER: f32 = 0.05;

/// One character of a reading.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Character {
    pub value: char,
    pub level: Level,
}

impl Character {
    fn joins(&self, next: &Self) -> bool {
        self.value.is_alphanumeric() && next.value.is_alphanumeric() && self.level == next.level
    }
}

/// Runs of letters and digits on one level, and each other character by itself.
pub fn tokens(word: &[Character]) -> impl Iterator<Item = &[Character]> {
    word.chunk_by(Character::joins)
}

fn letters_of(word: &[Character]) -> impl Iterator<Item = char> {
    word.iter().map(|letter| letter.value)
}

pub fn plain(token: &[Character]) -> String {
    let text: String = letters_of(token).collect();
    // A Dutch typewriter has one key for both.
    if text.contains('ĳ') {
        text.replace('ĳ', "ij")
    } else {
        text
    }
}

/// Where a word stands.
#[derive(Clone, Copy, Default)]
pub struct Place<'a> {
    pub column: Option<usize>,
    /// Its neighbours are the letters of a word that is typed w i t h spaces.
    pub is_spaced_out: bool,
    /// The reading of this same word that [`Speller::learn`] took in, which must not vouch for itself.
    pub counted: &'a [Character],
}

pub struct Speller<'a> {
    grammar: Option<&'a dyn Grammar>,
    engine: &'a dyn Engine,
    /// What the engine answered when it was asked for a word.
    dictionary: RwLock<HashMap<String, bool>>,
    /// By length.
    vocabulary: BTreeMap<usize, Vec<Vec<char>>>,
    in_vocabulary: HashMap<String, f32>,
    /// The words that the document was last read to have, and how often.
    seen: HashMap<String, f32>,
    seen_total: f32,
    /// The same for the forms of its codes.
    forms: HashMap<String, f32>,
    columns: ColumnForms,
    /// The share of each letter among those of its case.
    shares: HashMap<char, f32>,
}

impl<'a> Speller<'a> {
    pub fn new(engine: &'a dyn Engine, grammar: Option<&'a dyn Grammar>) -> Self {
        let words = grammar.map(Grammar::vocabulary).unwrap_or_default();
        let mut vocabulary: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for word in &words {
            let letters: Vec<_> = word.chars().collect();
            vocabulary.entry(letters.len()).or_default().push(letters);
        }
        let chance = VOCABULARY_SHARE / words.len() as f32;
        Self {
            grammar,
            engine,
            dictionary: RwLock::default(),
            vocabulary,
            in_vocabulary: words
                .into_iter()
                .map(|word| (word.to_owned(), chance))
                .collect(),
            seen: HashMap::new(),
            seen_total: 0.0,
            forms: HashMap::new(),
            columns: ColumnForms::default(),
            shares: HashMap::new(),
        }
    }

    /// Takes in how often each letter occurs, and the words that are sure.
    pub fn learn<'w>(
        &mut self,
        counts: &BTreeMap<char, f32>,
        words: impl Iterator<Item = Place<'w>> + Clone,
    ) {
        let total = |upper: bool| -> f32 {
            let letters = counts.iter().filter(|(letter, _)| letter.is_alphabetic());
            letters
                .filter(|(letter, _)| letter.is_uppercase() == upper)
                .map(|entry| entry.1)
                .sum()
        };
        let totals = [total(false), total(true)].map(|total| total + 26.0 * UNSEEN);
        let share = |letter: char, count: f32| {
            (count + unseen(letter)) / totals[usize::from(letter.is_uppercase())]
        };
        let letters = ('a'..='z').chain('A'..='Z').map(|letter| (letter, 0.0));
        let letters = letters.chain(counts.iter().map(|(letter, count)| (*letter, *count)));
        self.shares = letters
            .map(|(letter, count)| (letter, share(letter, count)))
            .collect();
        self.seen.clear();
        self.seen_total = 0.0;
        self.forms.clear();
        let placed = words.clone();
        self.columns =
            ColumnForms::new(placed.filter_map(|it| Some((it.column?, letters_of(it.counted)))));
        for token in words.flat_map(|word| tokens(word.counted)) {
            if is_word(token) {
                *self.seen.entry(plain(token)).or_default() += 1.0;
            } else if let Some((form, _)) = form(token) {
                *self.forms.entry(form).or_default() += 1.0;
            } else {
                continue;
            }
            self.seen_total += 1.0;
        }
    }

    pub fn is_in_vocabulary(&self, token: &[Character]) -> bool {
        is_word(token)
            && self
                .in_vocabulary
                .contains_key(&plain(token).to_lowercase())
    }

    /// How much likelier the engine's dictionary makes a word, as a logarithm.
    pub fn log_familiarity(&self, word: &[Character]) -> f32 {
        let familiar = tokens(word).filter(|token| is_word(token) && self.is_in_dictionary(token));
        familiar
            .map(|token| FAMILIAR_LETTER * (token.len() + 1 - SHORTEST_WORD) as f32)
            .map(|gain| gain.min(MOST_FAMILIAR))
            .sum()
    }

    fn is_in_dictionary(&self, token: &[Character]) -> bool {
        let text = plain(token);
        let asked = self
            .dictionary
            .read()
            .ok()
            .and_then(|asked| asked.get(&text).copied());
        asked.unwrap_or_else(|| {
            let is_cased = token[1..]
                .iter()
                .all(|letter| letter.value.is_uppercase() == token[1].value.is_uppercase());
            let known =
                is_cased && (self.engine.knows(&text) || self.engine.knows(&text.to_lowercase()));
            if let Ok(mut asked) = self.dictionary.write() {
                asked.insert(text, known);
            }
            known
        })
    }

    /// The words of the vocabulary that differ from a token in few letters.
    pub fn similar(&self, token: &[Character]) -> impl Iterator<Item = &[char]> {
        let most = (token.len() / SHORTEST_WORD).min(2);
        let words = self
            .vocabulary
            .get(&token.len())
            .filter(|_| most > 0)
            .into_iter()
            .flatten();
        words.map(Vec::as_slice).filter(move |word| {
            let differing = word.iter().zip(token).filter(|(a, b)| **a != b.value);
            differing.take(most + 1).count() <= most
        })
    }

    /// The logarithm of a word's chance.
    pub fn log_chance(&self, word: &[Character], place: Place) -> f32 {
        let Place {
            column,
            counted,
            is_spaced_out,
        } = place;
        let mut at = 0;
        let chances = tokens(word).map(|token| {
            at += token.len();
            let first = token[0];
            if !first.value.is_alphanumeric() {
                let (starts, goes_on) = (
                    at == 1,
                    word.get(at)
                        .is_some_and(|next| next.value.is_alphanumeric()),
                );
                return punctuation(first.value, starts, goes_on).ln();
            }
            let elided = word.get(at).is_some_and(|next| next.value == '\'');
            let as_typed = match token {
                [one] if is_spaced_out => {
                    if one.value.is_numeric() {
                        DIGIT_FOR_LETTER
                    } else {
                        1.0
                    }
                }
                _ if is_number_in_letters(word, at - token.len()..at) => LETTER_FOR_DIGIT,
                _ if elided || !is_number_in_l(token) => 1.0,
                // Outside a regulation, `Kl` may well be an abbreviation.
                [first, ..] if first.value != 'l' && self.grammar.is_none() => {
                    LETTER_FOR_DIGIT.sqrt()
                }
                _ => LETTER_FOR_DIGIT,
            };
            let is_counted = counted.get(at - token.len()..at) == Some(token);
            let unforeseen = self.grammar.map_or(0.0, |_| OUTSIDE_GRAMMAR.ln());
            let (spelled, known) = (
                self.log_spelled(token) + unforeseen,
                self.known(token, is_counted),
            );
            let chance = if known > 0.0 {
                (known + spelled.exp()).ln()
            } else {
                spelled
            };
            chance + as_typed.ln()
        });
        let in_column = |column| {
            self.columns
                .odds(column, letters_of(word), letters_of(counted))
        };
        chances.sum::<f32>()
            + column.map_or(0.0, |column| in_column(column).ln())
            + self
                .grammar
                .map_or(0.0, |grammar| grammar.suits(&plain(word)).ln())
    }

    /// The chance of a token as a word or form that is known.
    fn known(&self, token: &[Character], is_counted: bool) -> f32 {
        let mut text = plain(token);
        let mut chance = self
            .grammar
            .map_or(0.0, |grammar| grammar.chance(&text, token[0].level));
        if is_word(token) {
            let others = self
                .seen
                .get(&text)
                .map_or(0.0, |count| count - f32::from(is_counted));
            chance += REPEAT_SHARE * others.max(0.0) / (self.seen_total + 100.0);
        } else if let Some((form, share)) = form(token) {
            let others = self.forms.get(&form).unwrap_or(&0.0) - f32::from(is_counted);
            chance += FORM_SHARE * share * others.max(0.0) / (self.seen_total + 100.0);
        }
        let capitalised = text
            .get_mut(..1)
            .filter(|first| first.starts_with(char::is_uppercase));
        let case = capitalised.map_or(1.0, |first| {
            first.make_ascii_lowercase();
            0.1
        });
        chance
            + self
                .in_vocabulary
                .get(&text)
                .map_or(0.0, |chance| case * chance)
    }

    /// The same for a token that is made up letter by letter.
    fn log_spelled(&self, token: &[Character]) -> f32 {
        let mut state = TokenState::Start;
        let mut sum = 0.0;
        for letter in token {
            let (next, chance) = state.step(letter.value);
            let share = match self.shares.get(&letter.value) {
                _ if letter.value.is_numeric() => 0.1,
                Some(share) => *share,
                None => 1e-3,
            };
            sum += (chance * share).ln();
            state = next;
        }
        sum + state.end().ln()
    }
}

/// How often a letter counts before it is seen.
const UNSEEN: f32 = 5.0;
/// How well a mark suits between letters that it cannot join.
const MISPLACED: f32 = 0.05;
/// What the engine's dictionary adds to the logarithm of a word's chance: a letter, and at most.
const FAMILIAR_LETTER: f32 = 1.5;
const MOST_FAMILIAR: f32 = 5.0;
/// The share of the tokens that a grammar does not foresee.
const OUTSIDE_GRAMMAR: f32 = 0.25;

fn unseen(letter: char) -> f32 {
    if letter.is_ascii() {
        UNSEEN
    } else {
        UNSEEN / 4.0
    }
}

/// Numbers are no words: that one occurs often must never change another.
fn is_word(token: &[Character]) -> bool {
    token.len() >= SHORTEST_WORD && token.iter().all(|letter| letter.value.is_alphabetic())
}

/// A token with a digit, or of capitals alone.
pub fn is_code(token: &[Character]) -> bool {
    letters_of(token).any(|it| it.is_ascii_digit()) || letters_of(token).all(char::is_uppercase)
}

/// The form of a code, and the share of that form that this one is: `36R` is a hundredth of `99R`.
/// A document has few forms, such as the letters of its posts, but any number may have them.
fn form(token: &[Character]) -> Option<(String, f32)> {
    let digits = token.iter().filter(|it| it.value.is_ascii_digit()).count();
    let form = token.iter().enumerate().map(|(at, it)| match it.value {
        '0' if at == 0 && token.len() > 1 => '0',
        '0'..='9' => '9',
        other => other,
    });
    (is_code(token) && token[0].level == Level::Base)
        .then(|| (form.collect(), 0.1f32.powi(digits as i32)))
}

/// A token with `O` or `l` that stands in a number, as in `1O5`, `O.25`, `3.OO` and `G2OO`.
fn is_number_in_letters(word: &[Character], token: Range<usize>) -> bool {
    let is_stand_in = |it: &Character| matches!(it.value, 'O' | 'l');
    let is_digit = |it: &Character| it.value.is_ascii_digit();
    let is_figure = |it: &&Character| is_stand_in(it) || is_digit(it);
    let is_in_number = |it: &&Character| is_figure(it) || matches!(it.value, '.' | ',');
    let own = &word[token.clone()];
    let tail = &own[usize::from(own[0].value.is_uppercase() && !is_stand_in(&own[0]))..];
    if !tail.iter().any(is_stand_in) || !tail.iter().all(|it| is_figure(&it)) {
        return false;
    }
    let before = word[..token.start].iter().rev().take_while(is_in_number);
    let after = word[token.end..].iter().take_while(is_in_number);
    tail.iter().any(is_digit) || tail.len() == own.len() && before.chain(after).any(is_digit)
}

/// Such as `l`, `ll` and `Kl`.
fn is_number_in_l(token: &[Character]) -> bool {
    let is_prefix =
        |letter: &Character| letter.value.is_uppercase() && !"AEIO".contains(letter.value);
    let number = &token[usize::from(is_prefix(&token[0]))..];
    !number.is_empty() && number.iter().all(|letter| letter.value == 'l')
}

/// The chance of a mark, by whether it starts its word and whether a letter follows it.
fn punctuation(mark: char, starts: bool, goes_on: bool) -> f32 {
    let (chance, may_open, may_join) = match mark {
        '.' | ',' => (0.06, false, true),
        '-' | '\'' | '(' => (0.015, true, true),
        '"' | DIRT => (0.015, true, false),
        ')' => (0.015, false, false),
        '/' | '*' => (0.004, true, true),
        ':' | ';' | '?' | '!' => (0.004, false, false),
        _ => (3e-4, true, false),
    };
    let in_place = !goes_on || if starts { may_open } else { may_join };
    if in_place { chance } else { chance * MISPLACED }
}

/// What a token has been so far.
#[derive(Clone, Copy)]
enum TokenState {
    Start,
    Small,
    Capital,
    Capitals,
    Zero,
    Digits,
    /// Letters after a number.
    Suffix,
}

impl TokenState {
    /// The next state, and the chance of a character of this kind.
    fn step(self, letter: char) -> (Self, f32) {
        use TokenState::{Capital, Capitals, Digits, Small, Start, Suffix, Zero};
        let (digit, capital) = (letter.is_numeric(), letter.is_uppercase());
        match self {
            Start if letter == '0' => (Zero, 0.01),
            Start if digit => (Digits, 0.2),
            Start if capital => (Capital, 0.2),
            Start => (Small, 0.6),
            Small if digit => (Digits, 3e-4),
            Small if capital => (Capital, 3e-4),
            Small => (Small, 0.8),
            Capital if digit => (Digits, 0.02),
            Capital if capital => (Capitals, 0.15),
            Capital => (Small, 0.65),
            Capitals if digit => (Digits, 0.003),
            Capitals if capital => (Capitals, 0.75),
            Capitals => (Small, 0.003),
            Zero | Digits if digit => (Digits, 0.45),
            Zero | Digits if capital => (Suffix, 0.02),
            Zero | Digits => (Suffix, 0.006),
            Suffix if digit => (Digits, 0.02),
            Suffix => (Suffix, 0.08),
        }
    }

    fn end(self) -> f32 {
        match self {
            Self::Start | Self::Small | Self::Capital | Self::Capitals => 0.2,
            Self::Zero | Self::Digits => 0.54,
            Self::Suffix => 0.8,
        }
    }
}
