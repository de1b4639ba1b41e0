//! The words and fixed phrases of the regulations.

use std::collections::{BTreeSet, HashMap};
use std::sync::LazyLock;

use strum::IntoEnumIterator;

use super::frames::CUES;
use crate::domain::catalogue;
use crate::domain::regulation::{Kind, Mode, State};

/// What a fixed phrase contributes to its clause.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WordMeaning {
    /// A finite verb, in the form that the frames use.
    Verb(&'static str),
    /// A particle, participle or stock object that a frame asks for.
    Cue(&'static str),
    Colour(State),
    Angle(State),
    Mode(Mode),
    Train,
    /// A button is held down meanwhile.
    Holding,
    /// Starts a clause whose verb may come last.
    Subordinator,
    And,
    Or,
    /// Says nothing that the model needs.
    Filler,
}

use WordMeaning::{And, Angle, Colour, Cue, Filler, Holding, Or, Subordinator, Train, Verb};

/// The catalogue has the nouns for apparatus and the other verbs, and `frames` has the cues.
#[rustfmt::skip]
const PHRASE_LIST: &[(&str, WordMeaning)] = &[
    ("wordt|worden", Verb("wordt")),
    ("is|zijn|ligt|liggen|toont|tonen|staat|staan|inneemt|innemen", Verb("is")),
    ("mag|mogen", Verb("mag")),
    ("moet|moeten", Verb("moet")),
    ("kan|kunnen", Verb("kan")),
    ("gaat|gaan|doet|doen|blijft|blijven", Verb("gaat")),
    ("komt|komen|valt|vallen", Verb("komt")),
    ("ontzegelt en drukt", Verb("drukt")),
    ("na het? ontsluiten en? omleggen? van", Verb("ontsluit")),
    ("zorgt", Verb("zorgt")),

    ("wit", Colour(State::Wit)),
    ("rood", Colour(State::Rood)),
    ("groen", Colour(State::Groen)),
    ("blauw", Colour(State::Blauw)),
    ("geel", Colour(State::Geel)),
    ("45°|45o", Angle(State::Angle45)),
    ("90°|90o", Angle(State::Angle90)),
    ("geheel", Angle(State::Fully)),
    ("naar links", Angle(State::Left)),
    ("naar rechts", Angle(State::Right)),

    ("zonodig|eventueel|event|evt|desgewenst", WordMeaning::Mode(Mode::IfNeeded)),
    ("zo|indien nodig", WordMeaning::Mode(Mode::IfNeeded)),
    ("in geval van weigeren|storing", WordMeaning::Mode(Mode::OnFailure)),
    ("tijdens het drukken van de drukknop|knop", WordMeaning::Mode(Mode::Meanwhile)),
    ("tijdens het drukken", Holding),
    ("tijdens het gedrukt|ingedrukt houden van de|deze? b.g|bg|bovengenoemde|genoemde? knop|drukknop ,?", Holding),

    ("de|het? trein|rangeerdeel", Train),
    ("het gedeelte van de trein ,? waarmee gerangeerd moet worden ,?", Train),
    ("dat|wanneer|zolang|nadat|zodra|indien|waarna|waardoor|als", Subordinator),
    (",|en", And),
    ("of|resp", Or),

    ("vervolgens|daarna|hierna|verder|weer|tevens|dan|nu|zich|dit|telefonisch|ervan|ervoor", Filler),
    ("er van|voor", Filler),
    ("achter de eerste? trein", Filler),
    ("voor de|een trein", Filler),
    ("met de|het trein|rangeerdeel", Filler),
    ("per telefoon", Filler),
    ("in zijn geheel", Filler),
    ("met langzame|snelle slag", Filler),
    ("onder gelijktijdig draaien van|aan de inductor", Filler),
    ("na afloop van? de|der rangeerbewegingen", Filler),
    ("met de aan deze sleutel bevestigde sleutel", Filler),
    ("het gesloten zijn van de brug", Filler),
    ("voor het openen en sluiten van de brug", Filler),
    ("aan de andere voorwaarden voor het uit de stand stop komen van deze seinen is voldaan", Filler),
];

fn phrases() -> impl Iterator<Item = (&'static str, WordMeaning)> {
    let verbs = catalogue::Verb::iter().flat_map(|verb| verb.row().words);
    let verbs = verbs.map(|&words| (words, Verb(words.split('|').next().unwrap_or(words))));
    let cues = CUES.iter().map(|&(pattern, cue)| (pattern, Cue(cue)));
    verbs.chain(cues).chain(PHRASE_LIST.iter().copied())
}

fn nouns() -> impl Iterator<Item = (&'static str, Kind)> {
    Kind::iter().map(|kind| (kind.row().words, kind))
}

pub static PHRASES: LazyLock<PatternIndex<WordMeaning>> =
    LazyLock::new(|| PatternIndex::new(phrases()));
pub static NOUNS: LazyLock<PatternIndex<Kind>> = LazyLock::new(|| PatternIndex::new(nouns()));

/// Patterns with their meanings, by the words that they can start with.
pub struct PatternIndex<T> {
    pub by_first_word: HashMap<&'static str, Vec<(&'static str, T)>>,
}

impl<T: Copy> PatternIndex<T> {
    fn new(entries: impl Iterator<Item = (&'static str, T)>) -> Self {
        let mut by_first_word: HashMap<_, Vec<_>> = HashMap::new();
        for (pattern, meaning) in entries {
            let optional = pattern.split(' ').take_while(|part| part.ends_with('?'));
            let starts = pattern.split(' ').take(optional.count() + 1);
            for word in starts.flat_map(|part| part.trim_end_matches('?').split('|')) {
                by_first_word
                    .entry(word)
                    .or_default()
                    .push((pattern, meaning));
            }
        }
        Self { by_first_word }
    }
}

pub const COLOUR_ADJECTIVES: &str = "witte|rode|groene|blauwe|gele";
pub const DETERMINERS: &str = "de|het|een|deze|dit";
pub const ADJECTIVES: &str = "betreffende|desbetreffende|andere|genoemde|bovengenoemde|b.g|\
    isolerende|geisoleerd|geisoleerde|eerstvolgend|eerstvolgende|afkomende|noordelijk|noordelijke|zuidelijk|\
    zuidelijke|oostelijk|oostelijke|westelijk|westelijke";
/// What locks, lamps and buttons are mounted on.
pub const MOUNTINGS: &str = "sleutelrelaiskastje|sleutelcontactkastje|bedieningstoestel|\
    bloktoestel|blokkastje|blokkast|ontgrendelkastje|sleutelvergrendelkast|kastje|landhoofd";
pub const LOCKS: &str = "slot|z-slot|kz-slot|brugslot";
/// Spots on the line that are never the subject of a clause.
pub const SPOTS: &str = "las|spoorstaaf|sectie|overweg|hoofdspoor|spoor|km|aankomstwissel|\
    uitrijsein|inrijsein|bordessein|voorsein|aansluiting|spooraansluiting|wachtpost";
pub const PREPOSITIONS: &str = "op|over|voorbij|voor|achter|nabij|bij|tussen|tot|naar|van|te|ter";
/// People other than the posts, as the sheets abbreviate them.
pub const PEOPLE: &str = "bgl|mcn|hlt|hrm|trdl|hc|rgr";

/// The other words that the parsers look for, and common words that must not be taken for worn ones.
const OTHER_WORDS: &str = "veld|velden|t/m|en/of|post|overwegpost|wachter|station|sporen|sp|ook|\
    hieraan|daaraan|bevestigde|bezit|volgens|zoals|omschreven|hoogte|aangekomen|abnormale|\
    handeling|blad|bladen|behalve|regel|genoemd|aankomst|vertrek|uitgezonderd|alleen|\
    medewerking|wbl|bediening|opsluiten|uitschakelen|inschakelen|die|door|geen|nog|niets|wel|\
    zonder|tenzij|mits|eerst|hem|hij|heeft|hebben|reeds|omleggen|terugleggen|bediend|gelegd|\
    geopend|geblokt|tijdens|treinen|beide|alle|wacht|wachten|mogelijk|noodsein";

static VOCABULARY: LazyLock<BTreeSet<&'static str>> = LazyLock::new(|| {
    let lists = [
        COLOUR_ADJECTIVES,
        DETERMINERS,
        ADJECTIVES,
        MOUNTINGS,
        LOCKS,
        SPOTS,
        PREPOSITIONS,
        OTHER_WORDS,
    ];
    let patterns = (phrases().map(|entry| entry.0))
        .chain(nouns().map(|entry| entry.0))
        .chain(lists);
    patterns
        .flat_map(|pattern| pattern.split([' ', '|', '?']))
        .filter(|word| word.starts_with(char::is_alphabetic))
        .collect()
});

/// Every word of the lexicon, in lower case and without accents.
pub fn vocabulary() -> impl Iterator<Item = &'static str> {
    VOCABULARY.iter().copied()
}

pub fn knows(word: &str) -> bool {
    VOCABULARY.contains(word)
}

/// The form in which the frames know a finite verb.
pub fn verb(word: &str) -> Option<&'static str> {
    let mut phrases = PHRASES.by_first_word.get(word).into_iter().flatten();
    phrases.find_map(|&(pattern, meaning)| match meaning {
        Verb(verb) if !pattern.contains(' ') => Some(verb),
        _ => None,
    })
}

pub fn is_one_of(word: &str, choices: &str) -> bool {
    choices
        .as_bytes()
        .split(|&byte| byte == b'|')
        .any(|choice| choice == word.as_bytes())
}

/// Whether a word names apparatus whose state the model follows, or works it.
pub fn touches_apparatus(word: &str) -> bool {
    let names = nouns().any(|(nouns, kind)| is_one_of(word, nouns) && !kind.is_indicator());
    names || is_one_of(word, "legt|bedient|veld|omgelegd|vrij|handelingen")
}

#[cfg(test)]
mod tests {
    use super::super::frames::FRAMES;
    use super::*;

    #[test]
    fn no_pattern_has_two_meanings() {
        let patterns = phrases()
            .map(|entry| entry.0)
            .chain(nouns().map(|entry| entry.0));
        let mut seen = BTreeSet::new();
        for word in patterns
            .filter(|p| !p.contains(' '))
            .flat_map(|p| p.split('|'))
        {
            assert!(seen.insert(word), "{word} stands twice");
        }
    }

    #[test]
    fn every_frame_can_be_reached() {
        let has = |meaning: WordMeaning| phrases().any(|entry| entry.1 == meaning);
        for frame in FRAMES {
            for verb in frame.verbs.split('|').filter(|verb| !verb.is_empty()) {
                assert!(has(Verb(verb)), "no phrase gives the verb {verb}");
            }
            for cue in frame
                .cues
                .split([' ', '|', '?'])
                .filter(|cue| !cue.is_empty())
            {
                assert!(
                    has(Cue(cue)) || has(Verb(cue)),
                    "no phrase gives the cue {cue}"
                );
            }
        }
    }
}
