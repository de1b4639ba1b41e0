//! The parts of which clauses are made.

use super::calls::Calls;
use super::lexicon::WordMeaning;
use super::lists::List;
use super::places::Landmark;
use super::things::Thing;
use super::token::Location;
use super::tracks::Limit;
use super::verb_forms::VerbForm;
use crate::domain::regulation::{Party, Place, Track};

#[derive(Clone, Debug)]
pub enum PhraseKind {
    Fixed(WordMeaning),
    /// A form of a verb that is no finite verb or cue by itself: "omleggen", "gewekt".
    Form,
    /// "door T".
    Agent(Vec<Party>),
    /// "met handel 41".
    Instrument(Thing),
    /// "(sp 4)", "voor een trein op spoor 4".
    Limit(Limit),
    /// "Indien de trein moet wachten".
    Condition,
    /// Part of what is told or asked.
    Content,
    /// What is looked at, where that is no apparatus.
    Observation,
    Parties(Vec<Party>),
    /// "aan Bgl", "van T", "met T".
    Addressees(Vec<Party>),
    /// "voor een trein op de sporen … ook III".
    Also(Vec<Party>, Vec<Track>),
    /// "bij T".
    At(Vec<Party>),
    Thing(Thing),
    /// "in veld 41".
    Field(List),
    /// "met de daaraan bevestigde sleutels …".
    Fastened(Vec<Thing>),
    /// "in het bezit van de sleutel …".
    Carrying(Thing),
    Lock(Place),
    /// "van het ontgrendelkastje", apart from its noun.
    Mounting(String),
    Landmark(Landmark),
    /// The tracks, or the party after "van", stand in the columns.
    Gap,
    Calls(Calls),
    /// "* van spoor 4".
    Footnote(String, Limit),
    /// Words that were taught to mean nothing for the apparatus.
    Aside,
    Unknown,
}

#[derive(Clone, Debug)]
pub struct Constituent {
    pub content: PhraseKind,
    /// The verb that it is a form of, unless that is an auxiliary.
    pub form: Option<VerbForm>,
    /// Its tokens.
    pub range: std::ops::Range<usize>,
    pub at: Location,
    pub starts_line: bool,
}

impl Constituent {
    pub fn means(&self, meaning: WordMeaning) -> bool {
        matches!(self.content, PhraseKind::Fixed(own) if own == meaning)
    }

    /// Its verb, in whatever form.
    pub fn verb(&self) -> Option<&'static str> {
        match self.content {
            PhraseKind::Fixed(WordMeaning::Verb(verb)) => Some(verb),
            _ => self.form.map(|form| form.verb),
        }
    }
}
