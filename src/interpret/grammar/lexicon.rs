//! The words and fixed phrases of the regulations.

use std::collections::{BTreeSet, HashMap};
use std::sync::LazyLock;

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

#[rustfmt::skip]
const PHRASE_LIST: &[(&str, WordMeaning)] = &[
    ("legt|leggen|draait|draaien|zet|haalt", Verb("legt")),
    ("bedient|bedienen|blokt", Verb("bedient")),
    ("wordt|worden", Verb("wordt")),
    ("maakt|maken", Verb("maakt")),
    ("is|zijn|ligt|liggen|toont|tonen|staat|staan|inneemt|innemen", Verb("is")),
    ("mag|mogen", Verb("mag")),
    ("moet|moeten", Verb("moet")),
    ("kan|kunnen", Verb("kan")),
    ("gaat|gaan|doet|doen|blijft|blijven", Verb("gaat")),
    ("komt|komen|valt|vallen", Verb("komt")),
    ("brandt", Verb("brandt")),
    ("dooft", Verb("dooft")),
    ("luidt", Verb("luidt")),
    ("zwijgt|zwijgen", Verb("zwijgt")),
    ("drukt|drukken", Verb("drukt")),
    ("ontzegelt en drukt", Verb("drukt")),
    ("laat|laten", Verb("laat")),
    ("trekt|trekken", Verb("trekt")),
    ("sluit|vergrendelt", Verb("sluit")),
    ("ontsluit|ontsluiten|ontgrendelt", Verb("ontsluit")),
    ("na het? ontsluiten en? omleggen? van", Verb("ontsluit")),
    ("opent", Verb("opent")),
    ("neemt|nemen", Verb("neemt")),
    ("brengt|brengen|steekt|plaatst", Verb("brengt")),
    ("overhandigt|overhandigen", Verb("overhandigt")),
    ("wekt|wekken|belt", Verb("wekt")),
    ("ontvangt|ontvangen", Verb("ontvangt")),
    ("vraagt|vragen|verzoekt", Verb("vraagt")),
    ("kondigt", Verb("kondigt")),
    ("meldt|melden|waarschuwt", Verb("meldt")),
    ("treedt", Verb("treedt")),
    ("geeft|geven|verleent", Verb("geeft")),
    ("ontblokt", Verb("ontblokt")),
    ("verricht|verrichten", Verb("verricht")),
    ("handelt|handelen", Verb("handelt")),
    ("overtuigt|overtuigen|vergewist|controleert", Verb("overtuigt")),
    ("zorgt", Verb("zorgt")),
    ("bevindt|nadert", Verb("bevindt")),
    ("vertrekt", Verb("vertrekt")),
    ("stopt", Verb("stopt")),
    ("rijdt|oprijdt", Verb("rijdt")),
    ("berijdt|passeert", Verb("passeert")),
    ("voert|voeren", Verb("voert")),
    ("begeeft", Verb("begeeft")),

    ("om", Cue("om")),
    ("normaal", Cue("normaal")),
    ("terug", Cue("terug")),
    ("uit", Cue("uit")),
    ("aan", Cue("aan")),
    ("in", Cue("in")),
    ("op", Cue("op")),
    ("over", Cue("over")),
    ("los", Cue("los")),
    ("weg", Cue("weg")),
    ("vrij", Cue("vrij")),
    ("niet", Cue("niet")),
    ("omgelegd", Cue("omgelegd")),
    ("aanwezig", Cue("aanwezig")),
    ("branden", Cue("branden")),
    ("doven", Cue("doven")),
    ("gedoofd", Cue("gedoofd")),
    ("luiden", Cue("luiden")),
    ("gesloten", Cue("gesloten")),
    ("openen", Cue("openen")),
    ("bewaakt|bezet", Cue("bewaakt")),
    ("gereed", Cue("gereed")),
    ("uitgeschakeld", Cue("uitgeschakeld")),
    ("ingeschakeld", Cue("ingeschakeld")),
    ("in? de normale stand", Cue("normaal")),
    ("in|op de? stand? stop", Cue("normaal")),
    ("uit de normale stand", Cue("uit-stop")),
    ("uit de stand stop", Cue("uit-stop")),
    ("een|het? wekkersein|weksein", Cue("wekkersein")),
    ("om? ontblokking|toestemming", Cue("toestemming")),
    ("in overleg", Cue("overleg")),
    ("de? opdracht tot vertrek", Cue("opdracht")),
    ("de blokhandeling|blokhandelingen", Cue("blokhandeling")),
    ("de voorgeschreven handelingen", Cue("blokhandeling")),
    ("de nodige? rangeerbewegingen", Cue("rangeren")),
    ("worden? uitgevoerd", Cue("uitgevoerd")),
    ("worden verricht", Cue("uitgevoerd")),
    ("overgereden|voorbijgereden|gepasseerd|binnengekomen", Cue("gereden")),
    ("over|voorbij gereden", Cue("gereden")),
    ("tot stilstand worden? gebracht?", Cue("stoppen")),
    ("stoppen", Cue("stoppen")),
    ("opgesloten", Cue("opgesloten")),
    ("keren|terugkeren", Cue("keren")),
    ("de? eerste as", Cue("eerste-as")),
    ("de? laatste as", Cue("laatste-as")),
    ("voor het openen van", Cue("openen")),
    ("voor het sluiten van", Cue("sluiten")),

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

/// The nouns for apparatus.
#[rustfmt::skip]
const NOUN_LIST: &[(&str, Kind)] = &[
    ("krukje|krukjes", Kind::Krukje),
    ("handel|handels|seinhandel|seinhandels|wisselhandel|wisselhandels|grendelhandel|kruk|krukken", Kind::Handel),
    ("knop|knoppen|grendelstelknop", Kind::Knop),
    ("venster|vensters", Kind::Venster),
    ("voorbijgangsvenster|ontblokkenvenster|ontblokvenster|enkelspoorvenster|blokvenster|toestemmingsvenster|treinrichtingsvenster", Kind::BlockVenster),
    ("venstertje|venstertjes|melder|melders|spervenster|koppelstroomvenster|onveiligmeldingsvenster|seinmeldingsvenstertje|sperwijzer", Kind::Indicator),
    ("lampje|lampjes|lamp|lampen", Kind::Lamp),
    ("sein|seinen|lichtsein|lichtseinen", Kind::Signal),
    ("schel|wekker|bel|zoemer", Kind::Bell),
    ("drukknop|drukknoppen|noodknop|wekknop", Kind::Button),
    ("overwegbomen|overwegboom|bomen", Kind::Barrier),
    ("wissel|wissels", Kind::Points),
    ("stop-ontspoorblok|ontspoorblok|stopblok|ontspoortong", Kind::Derailer),
    ("sleutel|sleutels|penning", Kind::Key),
    ("brug", Kind::Bridge),
    ("seinschieter", Kind::Bolt),
];

pub static PHRASES: LazyLock<PatternIndex<WordMeaning>> =
    LazyLock::new(|| PatternIndex::new(PHRASE_LIST));
pub static NOUNS: LazyLock<PatternIndex<Kind>> = LazyLock::new(|| PatternIndex::new(NOUN_LIST));

/// Patterns with their meanings, by the words that they can start with.
pub struct PatternIndex<T> {
    pub by_first_word: HashMap<&'static str, Vec<(&'static str, T)>>,
}

impl<T: Copy> PatternIndex<T> {
    fn new(entries: &[(&'static str, T)]) -> Self {
        let mut by_first_word: HashMap<_, Vec<_>> = HashMap::new();
        for &(pattern, meaning) in entries {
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
    let patterns = (PHRASE_LIST.iter().map(|entry| entry.0))
        .chain(NOUN_LIST.iter().map(|entry| entry.0))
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
    let shows_only = |kind| matches!(kind, Kind::Lamp | Kind::Indicator | Kind::Bell);
    let names = NOUN_LIST
        .iter()
        .any(|&(nouns, kind)| is_one_of(word, nouns) && !shows_only(kind));
    names || is_one_of(word, "legt|bedient|veld|omgelegd|vrij|handelingen")
}

#[cfg(test)]
mod tests {
    use super::super::frames::FRAMES;
    use super::*;

    #[test]
    fn every_frame_can_be_reached() {
        let has = |meaning: WordMeaning| PHRASE_LIST.iter().any(|entry| entry.1 == meaning);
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
