//! The positions that a device can have while a path is executed.

use super::inventory::{DeviceId, Item};
use super::op::Op;
use crate::domain::regulation::{Kind, State, Verb};

/// How a device stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum DevicePosition<'a> {
    Normal,
    /// With a knop's angle.
    Over(Option<State>),
    Free,
    Blocked,
    Showing(State),
    Stop,
    Clear,
    Open,
    Closed,
    Locked,
    Unlocked,
    /// A ring hangs by this key in the named lock.
    InLock(DeviceId, &'a str),
    Held(Option<&'a str>),
    Unknown,
}

impl<'a> DevicePosition<'a> {
    /// How an operation leaves a venster or an indicator, or expects to find it.
    pub fn shown_by(op: &Op, item: &Item) -> Option<DevicePosition<'static>> {
        match op.verb {
            Verb::Operate if item.kind() == Kind::Venster => Some(DevicePosition::Blocked),
            Verb::Release | Verb::RequireFree if item.kind() == Kind::Venster => {
                Some(DevicePosition::Free)
            }
            Verb::Show | Verb::RequireState if item.is_indicator() => {
                op.state.map(DevicePosition::Showing)
            }
            _ => None,
        }
    }

    /// How an operation leaves its device, if it changes it.
    pub fn after(op: &Op<'a>, item: &Item) -> Option<Self> {
        use State::{Angle45, Angle90, Fully, Partly};
        let angle = (op.state).filter(|state| matches!(state, Angle45 | Angle90 | Partly | Fully));
        Some(match (op.verb, item.kind()) {
            (Verb::RequireState, Kind::Bridge) => Self::Closed,
            (verb, _) if verb.is_check() => return None,
            (Verb::Reverse, _) => Self::Over(angle),
            (Verb::Restore, _) if matches!(angle, Some(Angle45 | Partly)) => Self::Over(angle),
            (Verb::Restore, _) => Self::Normal,
            (Verb::Operate, Kind::BlockVenster) => Self::Blocked,
            (Verb::Release, Kind::BlockVenster) => Self::Free,
            (Verb::Clear, _) => Self::Clear,
            (Verb::Replace, _) => Self::Stop,
            (Verb::Open, _) => Self::Open,
            (Verb::Close, _) => Self::Closed,
            (Verb::Unlock, _) => Self::Unlocked,
            (Verb::Lock, _) => Self::Locked,
            (Verb::Insert, Kind::Bolt) => Self::InLock(op.device?, ""),
            (Verb::Insert, _) => Self::InLock(op.device?, op.place()),
            (Verb::Take, _) | (Verb::Pull, Kind::Bolt) => Self::Held(op.post),
            (Verb::HandOver, _) => Self::Held(op.party()),
            _ => return DevicePosition::shown_by(op, item),
        })
    }

    pub fn is_over(self) -> bool {
        matches!(self, Self::Over(_))
    }

    /// Like `==`, but a lock or a person without a name may be any, and a lock may be named
    /// without the place that it had `earlier`.
    pub fn matches(self, earlier: Self) -> bool {
        match (self, earlier) {
            (Self::InLock(a, here), Self::InLock(b, there)) => {
                let left_out = there.strip_prefix(here);
                let is_short = left_out.is_some_and(|it| !it.starts_with(char::is_alphanumeric));
                a == b && (is_short || here.is_empty() || there.is_empty())
            }
            (Self::Held(a), Self::Held(b)) => a == b || a.is_none() || b.is_none(),
            _ => self == earlier,
        }
    }
}
