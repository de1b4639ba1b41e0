//! What the model concludes, as plain data.

use serde::Serialize;

use crate::domain::regulation::{
    DecisionKind, Device, Finding, FindingId, Part, Party, Place, PlaceKind, ProcedureId, RouteNo,
    State, StepId, named_enum,
};
use crate::domain::wording::{adjective, place};

/// The judgement of a whole station.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Assessment {
    /// The regulation's own findings and the model's, in the order of the source.
    pub findings: Vec<Reported>,
    /// One for each route of each procedure.
    pub runs: Vec<Run>,
}

/// A finding with its id. One that was decided has become a note.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Reported {
    pub id: FindingId,
    pub finding: Finding,
    pub decision: Option<DecisionKind>,
    /// What accepting the suggestion does, where that is more than replacing the reading.
    #[serde(skip)]
    pub amendments: Vec<Amendment>,
}

/// One change to the sheet of a finding. Steps and lines count from 0, as the changes before it
/// have left them.
#[derive(Clone, Debug, PartialEq)]
pub enum Amendment {
    /// A new step: its label and its first line.
    Step { after: usize, text: String },
    /// A new line.
    Line {
        step: usize,
        line: usize,
        text: String,
    },
    Text {
        step: usize,
        part: Part,
        text: String,
    },
    /// One for each column.
    Values {
        step: usize,
        line: usize,
        values: Vec<Option<String>>,
    },
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
pub struct RouteRef {
    pub procedure: ProcedureId,
    pub route: RouteNo,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Run {
    pub route: RouteRef,
    pub verdict: Verdict,
    /// The procedure's own steps, and how many of them were executed.
    pub steps: usize,
    pub executed: usize,
}

named_enum! {
    pub enum Verdict {
        Runs,
        /// Something that matters was unreadable or not understood.
        Incomplete,
        Fails,
    }
}

/// Two routes that cannot be set together.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Conflict {
    pub first: RouteRef,
    pub second: RouteRef,
    /// The devices by which they exclude each other.
    pub devices: Vec<Device>,
}

/// One path through a route, with the partner posts' steps in an order that is possible.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Trace {
    /// The branches, alternatives and partner routes taken; empty for the only path.
    pub path: String,
    pub verdict: Verdict,
    /// Every device that the path touches, at rest.
    pub rest: Vec<(Device, Position)>,
    pub frames: Vec<TraceStep>,
    /// Why the path stops after its last frame.
    pub stop: Option<Finding>,
}

/// One executed step.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct TraceStep {
    pub route: RouteRef,
    pub step: StepId,
    pub changes: Vec<(Device, Position)>,
}

/// How a device stands.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(tag = "is", content = "with", rename_all = "kebab-case")]
pub enum Position {
    Normal,
    /// With a knop's angle.
    Reversed(Option<State>),
    /// With the venster's colour.
    Free(Option<State>),
    Blocked(Option<State>),
    /// A lamp, an indicator or a bell.
    Showing(State),
    Stop,
    Clear,
    Open,
    Closed,
    Locked,
    Unlocked,
    /// A key or a bolt in the named lock.
    InLock(String),
    HeldBy(Party),
    Unknown,
}

impl Position {
    /// In a few English words, without a venster's colour.
    pub fn caption(&self) -> String {
        match self {
            Self::Normal => "normal".into(),
            Self::Reversed(None) => "reversed".into(),
            Self::Reversed(Some(state)) | Self::Showing(state) => adjective(*state),
            Self::Free(_) => "free".into(),
            Self::Blocked(_) => "blocked".into(),
            Self::Stop => "stop".into(),
            Self::Clear => "clear".into(),
            Self::Open => "open".into(),
            Self::Closed => "closed".into(),
            Self::Locked => "locked".into(),
            Self::Unlocked => "unlocked".into(),
            Self::InLock(name) => {
                let lock = Place {
                    kind: PlaceKind::Lock,
                    name: name.clone(),
                };
                format!("in {}", place(&lock))
            }
            Self::HeldBy(party) => format!("with {party}"),
            Self::Unknown => "unknown".to_owned(),
        }
    }
}
