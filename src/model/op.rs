//! An action on one route, ready to be executed, and where it is printed.

use super::inventory::{DeviceId, Inventory};
use crate::domain::regulation::{
    Action, Call, CellRef, Kind, Mode, Part, Party, Procedure, RouteNo, Source, State, Step, Style,
    Verb,
};

/// A procedure's index in its regulation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SheetNo(pub usize);

/// One track column of one sheet.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TrackColumn {
    pub sheet: SheetNo,
    pub route: RouteNo,
}

/// A step, on one route.
#[derive(Clone, Copy, Debug)]
pub struct StepSite<'a> {
    pub column: TrackColumn,
    pub procedure: &'a Procedure,
    pub step: &'a Step,
}

impl<'a> StepSite<'a> {
    pub fn is_step(self, step: &Step) -> bool {
        std::ptr::eq(self.step, step)
    }

    pub fn label(self) -> &'a str {
        self.step.id.as_str().split('.').next().unwrap_or_default()
    }

    pub fn cell(self, part: Part) -> CellRef {
        self.procedure.cell(Some(self.step), part)
    }
}

/// The post whose sheet this is.
pub fn own_post(procedure: &Procedure) -> Option<&str> {
    procedure.post.as_ref().map(|post| post.meant())
}

/// How far the laws bind an operation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Force {
    Strict,
    /// It is done only if no law objects, and its device need not return to rest.
    IfPossible,
    /// It is done whatever the laws say, and its device need not return to rest.
    Unjudged,
    /// It moves a key that other posts' sheets move too: strict only when they run together.
    Shared,
    /// It changes nothing.
    Ignored,
}

#[derive(Clone, Copy, Debug)]
pub struct Op<'a> {
    pub site: StepSite<'a>,
    /// The call that brought this operation onto another sheet's path.
    pub call: Option<(StepSite<'a>, &'a Call)>,
    /// Absent for the mark with which every step begins, even one that a route leaves blank.
    pub action: Option<&'a Action>,
    /// Not printed, but supplied to mend the path; `action` is then the one that it undoes.
    pub supplied: bool,
    pub verb: Verb,
    pub device: Option<DeviceId>,
    pub state: Option<State>,
    /// Who owns the device or, if the whole station does, who acts.
    pub post: Option<&'a str>,
    pub force: Force,
    /// Its place on the printed path, which it keeps while the path is adjusted.
    pub serial: usize,
}

impl<'a> Op<'a> {
    pub fn mark(site: StepSite<'a>) -> Self {
        Self {
            site,
            call: None,
            action: None,
            supplied: false,
            verb: Verb::Remark,
            device: None,
            state: None,
            post: None,
            force: Force::Ignored,
            serial: 0,
        }
    }

    pub fn of(action: &'a Action, site: StepSite<'a>, inventory: &Inventory) -> Self {
        let device = action.device.as_ref();
        let id = device.and_then(|device| inventory.id(device));
        let owner = device.and_then(|device| device.post.as_ref());
        let actor = action.actor.as_ref().filter(|actor| !actor.is_train());
        let while_approaching = || (site.step.actions.iter()).any(|a| a.verb == Verb::Approach);
        let if_needed = || (site.step.actions.iter()).any(|a| a.mode == Mode::IfNeeded);
        let force = match action.mode {
            Mode::OnFailure | Mode::Meanwhile => Force::Ignored,
            _ if action.verb == Verb::Show && while_approaching() => Force::Ignored,
            Mode::IfNeeded => Force::IfPossible,
            Mode::Conditional if action.verb.is_effect() && if_needed() => Force::IfPossible,
            _ if id.is_some_and(|id| {
                inventory[id].outside && inventory[id].kind() != Kind::Signal
            }) =>
            {
                Force::Unjudged
            }
            _ => Force::Strict,
        };
        Self {
            action: Some(action),
            verb: action.lost.map_or(action.verb, |_| Verb::NotUnderstood),
            device: id,
            state: action.state,
            post: (owner.or(actor).map(Party::as_str)).or(own_post(site.procedure)),
            force,
            ..Self::mark(site)
        }
    }

    pub fn is_gap(&self) -> bool {
        self.verb == Verb::NotUnderstood
    }

    pub fn same_step(&self, other: &Op) -> bool {
        self.site.is_step(other.site.step)
    }

    /// The step of the path's own sheet: for a called step, the call.
    pub fn own_site(&self) -> StepSite<'a> {
        self.call.map_or(self.site, |(site, _)| site)
    }

    /// Whether both belong to one post's run of steps, and so have a fixed order.
    pub fn same_path(&self, other: &Op) -> bool {
        self.own_site().column.sheet == other.own_site().column.sheet
            || self.own_site().procedure.style != Style::PerPost
    }

    /// The action as it stands on the path's own sheet.
    pub fn printed(&self) -> Option<&'a Action> {
        self.action
            .filter(|_| !self.supplied && self.call.is_none())
    }

    pub fn source(&self) -> Option<Source> {
        let call = self.call.map(|(_, call)| call.source);
        call.or(self.printed().map(|action| action.source))
    }

    /// Whether its words name this device alone, and not a range or both krukjes of a field.
    pub fn stands_alone(&self) -> bool {
        self.printed().is_some_and(|own| {
            let mut others = self.site.step.actions_on(self.site.column.route);
            !others.any(|other| other.source == own.source && other.device != own.device)
        })
    }

    pub fn cell(&self) -> CellRef {
        let part = self.source().map_or(Part::Label, |source| source.part);
        self.own_site().cell(part)
    }

    /// The name of the lock or the spot; empty if there is none.
    pub fn place(&self) -> &'a str {
        let place = self.action.and_then(|action| action.place.as_ref());
        place.map_or("", |place| &place.name)
    }

    pub fn party(&self) -> Option<&'a str> {
        self.action?.party.as_ref().map(Party::as_str)
    }

    pub fn alternative(&self) -> Option<u8> {
        match self.action?.mode {
            Mode::Either(number) => Some(number),
            _ => None,
        }
    }

    /// The words of the condition under which alone it is done.
    pub fn condition(&self) -> Option<&'a str> {
        let action = self.action.filter(|it| it.mode == Mode::Conditional)?;
        let words = action.condition.as_deref().unwrap_or_default();
        (self.force != Force::IfPossible).then_some(words)
    }

    /// The operation that undoes this one.
    pub fn inverse(&self) -> Option<Self> {
        const PAIRS: [(Verb, Verb); 8] = [
            (Verb::Reverse, Verb::Restore),
            (Verb::Operate, Verb::Release),
            (Verb::Clear, Verb::Replace),
            (Verb::Open, Verb::Close),
            (Verb::Unlock, Verb::Lock),
            (Verb::Take, Verb::Insert),
            (Verb::Pull, Verb::Insert),
            (Verb::Show, Verb::Show),
        ];
        let verb = PAIRS.iter().find_map(|&(one, other)| {
            let forth = (self.verb == one).then_some(other);
            forth.or((self.verb == other).then_some(one))
        })?;
        let state = match (self.verb, self.state) {
            (Verb::Show, state) => state.map(opposite),
            (Verb::Reverse, Some(State::Angle90)) => Some(State::Angle45),
            (Verb::Restore, Some(State::Angle45)) => Some(State::Angle90),
            _ => None,
        };
        Some(Self {
            verb,
            state,
            supplied: true,
            force: Force::Strict,
            ..*self
        })
    }
}

/// What an indicator most likely showed before it showed this.
pub fn opposite(state: State) -> State {
    match state {
        State::Lit => State::Dark,
        State::Dark => State::Lit,
        State::Ringing => State::Silent,
        State::Silent => State::Ringing,
        State::Shown => State::Hidden,
        State::Hidden => State::Shown,
        State::Wit => State::Rood,
        _ => State::Wit,
    }
}

/// The operations of a path, step by step.
pub fn steps<'o, 'a>(ops: &'o [Op<'a>]) -> impl Iterator<Item = std::ops::Range<usize>> + 'o {
    let mut start = 0;
    ops.chunk_by(Op::same_step).map(move |step| {
        start += step.len();
        start - step.len()..start
    })
}

/// A path with some of its operations moved to stand before the one that is now at `place`.
pub fn moved<'a>(ops: &[Op<'a>], range: std::ops::Range<usize>, place: usize) -> Vec<Op<'a>> {
    let mut ops = ops.to_vec();
    if place <= range.start {
        ops[place..range.end].rotate_right(range.len());
    } else if place >= range.end {
        ops[range.start..place].rotate_left(range.len());
    }
    ops
}
