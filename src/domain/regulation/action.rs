//! What a step does, in types.

use serde::{Deserialize, Serialize};

use super::{
    Device, DeviceName, Kind, Party, ProcedureId, RouteNo, Source, Status, StepLabel, Track, Verb,
};

/// One thing that is done, happens or must hold, for at most one device.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Action {
    /// Ascending, and never empty.
    pub routes: Vec<RouteNo>,
    /// Where a footnote limits it to some of a column's tracks: those tracks. Otherwise empty.
    pub only_tracks: Vec<Track>,
    /// Which clause of its step this is, from 1.
    pub clause: u16,
    pub verb: Verb,
    /// Who acts in this clause; for an effect, whose step it is.
    pub actor: Option<Party>,
    pub device: Option<Device>,
    /// The kind of the device, where its name is missing or illegible. The route is incomplete.
    pub lost: Option<Kind>,
    /// The name on the sheet, where a reviewer confirmed it as a misprint for `device`.
    pub printed: Option<DeviceName>,
    pub state: Option<State>,
    /// Who is rung, told or handed something, or who a message comes from.
    pub party: Option<Party>,
    /// The lock that a key is in, the spot that a train reaches, or the other key of `fasten`.
    pub place: Option<Place>,
    /// The handel is a seinhandel.
    pub works_signal: bool,
    pub mode: Mode,
    /// The words of the condition under which it applies. Equal words are one condition.
    #[serde(default)]
    pub condition: Option<String>,
    /// The words of a message or a remark, or of a check that names no apparatus.
    #[serde(default)]
    pub content: Option<String>,
    /// The compound by which the sheet calls the device, such as "wisselstraatkrukje".
    #[serde(default)]
    pub noun: Option<String>,
    pub status: Status,
    /// The device's name in the printed layer or, without a name, the clause.
    pub source: Source,
}

named_enum! {
    /// A colour, an angle or another state that the sheet states.
    pub enum State {
        Wit,
        Rood,
        Groen,
        Blauw,
        Geel,
        #[serde(rename = "45°")]
        #[strum(serialize = "45°")]
        Angle45,
        #[serde(rename = "90°")]
        #[strum(serialize = "90°")]
        Angle90,
        /// A knop is turned part of the way, and then all the way, by other angles than these.
        Partly,
        Fully,
        /// A krukje or knop that is thrown "naar links" or "naar rechts".
        Left,
        Right,
        Lit,
        Dark,
        Ringing,
        Silent,
        /// An indicator shows its mark.
        Shown,
        Hidden,
        Closed,
    }
}

/// When an action applies.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize,
)]
#[serde(rename_all = "kebab-case")]
pub enum Mode {
    #[default]
    Always,
    /// Only if the state calls for it: "zonodig", "eventueel", "en/of".
    IfNeeded,
    /// Only when the apparatus sticks.
    OnFailure,
    /// Some time after this step, by a neighbour's doing.
    Later,
    /// Only while a button is held down.
    Meanwhile,
    /// One of the step's alternatives ("of", "resp."), counted from 1.
    Either(u8),
    /// Only under the action's `condition`: "wanneer", "als", "indien".
    Conditional,
}

/// A lock, or a spot on the line.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Place {
    pub kind: PlaceKind,
    /// Empty where the sheet says only "het slot".
    pub name: String,
}

named_enum! {
    pub enum PlaceKind {
        /// Named after what it is mounted on.
        Lock,
        Key,
        Signal,
        Points,
        Kilometre,
        Post,
        /// Another regulation.
        Document,
        Other,
    }
}

/// An entry of the column "Medewerking met".
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Reference {
    pub post: Party,
    pub step: Option<StepLabel>,
    pub source: Source,
}

/// "Verricht de handelingen als voor …": one of the targets is performed.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Call {
    /// Empty where the called sheet is not in the document.
    pub targets: Vec<Target>,
    pub source: Source,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Target {
    pub procedure: ProcedureId,
    /// The routes that may be meant.
    pub routes: Vec<RouteNo>,
    pub exceptions: Vec<Exception>,
}

/// A step that a call leaves out.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Exception {
    pub step: StepLabel,
    /// Only these printed lines of it, from 1. Empty for the whole step.
    pub lines: Vec<u16>,
}
