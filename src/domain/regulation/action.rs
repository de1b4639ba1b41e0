//! What a step does, in types.

use serde::{Deserialize, Serialize};

use super::{
    Device, DeviceName, Kind, Party, ProcedureId, RouteNo, Source, Status, StepLabel, Track,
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
    pub status: Status,
    /// The device's name in the printed layer or, without a name, the clause.
    pub source: Source,
}

named_enum! {
    pub enum Verb {
        /// Legt om; each 45° or 90° throw of a knop too.
        Reverse,
        /// Legt normaal; with an angle, a knop goes back by that much.
        /// Without a device: all that the actor still has reversed.
        Restore,
        /// Bedient a venster.
        Operate,
        /// A venster becomes free.
        Release,
        RequireNormal,
        RequireFree,
        /// A lamp, indicator or bell takes a state.
        Show,
        /// Someone makes sure that a device is in a state.
        RequireState,
        /// A signal leaves "stop".
        Clear,
        /// A signal returns to "stop".
        Replace,
        Press,
        /// A pressed button is kept down during the step's next action.
        Hold,
        LetGo,
        /// A knop or a bolt is pulled out.
        Pull,
        /// A barrier or a bridge.
        Open,
        Close,
        /// Hand points or a derailer.
        Unlock,
        Lock,
        /// A key leaves the lock in `place`.
        Take,
        /// A key or a bolt goes into the lock in `place`.
        Insert,
        /// A key goes to `party`. Without a device: every key that the actor holds.
        HandOver,
        /// The actor has the key on him. Without a device: the keys last named.
        Carry,
        /// The key is on one ring with the key in `place`.
        Fasten,
        /// The key must be in the lock in `place`.
        RequireKey,
        /// Wekt `party`.
        Ring,
        /// Ontvangt wekkersein van `party`.
        Receive,
        /// Asks `party` for permission or a block release.
        Ask,
        /// Announces a train to `party`.
        Announce,
        Report,
        Consult,
        /// Gives the order to depart.
        Order,
        /// Makes sure that the post `party` is manned.
        Staff,
        /// A neighbour or a driver works the block apparatus.
        WorkBlock,
        /// A post is switched out or in.
        SwitchOut,
        SwitchIn,
        /// The train is on the approach.
        Approach,
        FirstAxle,
        LastAxle,
        /// The train passes `place`.
        Pass,
        Depart,
        Halt,
        Shunt,
        /// Someone goes somewhere.
        Walk,
        /// Acts as another regulation, named in `place`, prescribes.
        Follow,
        /// Performs the step's [`Call`]s.
        Perform,
        /// Not understood, and it names no apparatus: the route can still run.
        Remark,
        /// Not understood, and it may touch apparatus: the route is incomplete.
        NotUnderstood,
    }
}

impl Verb {
    pub fn is_typed(self) -> bool {
        !matches!(self, Self::Remark | Self::NotUnderstood)
    }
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
