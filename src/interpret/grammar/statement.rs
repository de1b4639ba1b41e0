//! What a clause says, as plain data.

use super::calls::Calls;
use super::token::Location;
use super::tracks::Limit;
use crate::domain::regulation::{DeviceName, Kind, Mode, Party, Place, State, Verb};

#[derive(Clone, Debug, PartialEq)]
pub struct Statement {
    pub verb: Verb,
    /// Who the clause says acts, or who acted in the clause before.
    pub subject: Option<Party>,
    /// The post that "bij …" names for it, in this clause or an earlier one.
    pub post: Option<Party>,
    /// That post was named in an earlier clause.
    pub post_is_carried: bool,
    pub kind: Option<Kind>,
    pub naming: Naming,
    pub state: Option<State>,
    pub party: Option<Party>,
    pub place: Option<Place>,
    pub works_signal: bool,
    pub mode: Mode,
    pub condition: Option<String>,
    /// Where the words stand that are kept as they are.
    pub content: Option<Location>,
    /// The compound that names the device.
    pub noun: Option<String>,
    /// The clause has no verb, and may state how things stand as well as what happens.
    pub is_terse: bool,
    /// It says what has been done or can be done, so another step may be the one that does it.
    pub is_mention: bool,
    pub mark: Option<String>,
    pub limit: Option<Limit>,
    /// It follows the statement before it in a list without commas.
    pub adjoins: bool,
    pub at: Location,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Naming {
    Named(DeviceName),
    /// It has no name of its own, like "het gele lampje".
    Described(DeviceName),
    /// "De sleutel", "de wissels": what was named before.
    Earlier {
        plural: bool,
    },
    /// Its number should be there and is not.
    Missing,
    Illegible,
    /// There is no device, or it is whichever are concerned.
    Nothing,
}

/// A place in the text that per-track values can fill.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Gap {
    pub(super) token: usize,
    pub filling: Filling,
    /// The clause means nothing without it.
    pub required: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Filling {
    Device(Kind),
    Party,
    /// Tracks, or a spot on the line.
    Place,
}

/// One clause, understood or not.
#[derive(Clone, Debug)]
pub struct Sentence {
    pub statements: Vec<Statement>,
    pub gap: Option<Gap>,
    pub calls: Calls,
    /// The words in it that the grammar has no use for.
    pub unknown: Vec<Location>,
    pub at: Location,
}

/// What carries over from one clause of a step to the next.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Carried {
    pub(super) subject: Option<Party>,
    pub(super) posts: Vec<Party>,
    pub(super) checking: bool,
    pub(super) later: bool,
    /// The mode of the last act, which its effects share.
    pub(super) mode: Mode,
    pub(super) condition: Option<String>,
    /// Something has been said under that condition, so a new sentence ends it.
    pub(super) condition_is_used: bool,
    /// What "hieraan" and "dit kastje" point at.
    pub(super) mounting: Option<String>,
    /// Footnotes that stand in the text itself.
    pub footnotes: Vec<(String, Limit)>,
}

impl Carried {
    pub(super) fn mount(&mut self, mounting: Option<&String>) {
        if let Some(named) = mounting.filter(|name| !name.is_empty() && *name != "kastje") {
            self.mounting = Some(named.clone());
        }
    }

    /// The start of a step whose actor has a column of its own.
    pub fn by(actor: Option<Party>) -> Self {
        Self {
            subject: actor,
            ..Self::default()
        }
    }
}
