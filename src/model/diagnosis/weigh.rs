//! Two cells disagree about a device. The rest of the station says which is wrong, or cannot.

use super::backing::{Backing, Ground};
use super::{CauseSearch, PathChange, Trial};
use crate::domain::regulation::Part;
use crate::model::habits::line;
use crate::model::inventory::DeviceId;
use crate::model::op::Op;

/// What the station says to a new name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Weighing {
    /// Another change is as likely, or the station speaks against this one.
    Even,
    /// No other name mends the route, and nothing speaks against this one.
    Unopposed,
    Proven(Ground),
    /// The step has one name for all tracks, where its counterpart has one for each.
    LostValue,
}

impl Weighing {
    pub fn is_safe(self) -> bool {
        matches!(self, Self::Unopposed | Self::Proven(_))
    }
}

type Renaming<'a> = (Op<'a>, DeviceId);

impl<'a> CauseSearch<'_, 'a> {
    /// Which of these trials, that cure equally much, to take. Without proof it is the first.
    pub(super) fn weigh(&self, trials: &[Trial<'a>]) -> (usize, Weighing) {
        let renamings: Vec<Renaming> = (trials.iter())
            .map_while(|trial| match trial.change {
                PathChange::Rename(op, name) => Some((op, name)),
                _ => None,
            })
            .collect();
        match renamings[..] {
            [] => return (0, Weighing::Even),
            [only] => return (0, self.weigh_alone(only, &trials[0])),
            [one, other] if self.has_lost_value(one, other) => return (0, Weighing::LostValue),
            [one, other] if self.has_lost_value(other, one) => return (1, Weighing::LostValue),
            _ => {}
        }
        let proven = renamings.iter().enumerate().find_map(|(at, own)| {
            let rivals = renamings.iter().enumerate().filter(|(it, _)| *it != at);
            let mut ground = None;
            for (_, rival) in rivals {
                let backing = |name| Backing::of(self.station, name, &[own.0, rival.0]);
                let (ours, theirs) = (backing(own.1), backing(rival.1));
                // Of two wrong names in one step, each goes with the right one that it resembles.
                let is_further = rival.0.same_step(&own.0) && self.slip(rival) > self.slip(own);
                if !is_further || theirs.weight() > ours.weight() {
                    ground = ground.or(Some(ours.over(&theirs)?));
                }
            }
            let ground = ground?;
            Some((at, Weighing::Proven(ground)))
        });
        proven.unwrap_or((0, Weighing::Even))
    }

    /// How many characters a new name differs from the printed one.
    pub(super) fn slip(&self, (op, name): &Renaming) -> usize {
        let old = self.station.item(op).map_or("", |item| item.name());
        strsim::levenshtein(old, self.station.inventory[*name].name())
    }

    fn weigh_alone(&self, (op, name): Renaming<'a>, trial: &Trial<'a>) -> Weighing {
        let weight = |name| Backing::of(self.station, name, &[op]).weight();
        let is_in_trouble = |id| trial.faults.iter().any(|it| it.op.device == Some(id));
        let device = Some(&self.station.inventory[name].device);
        let mut beside = op.site.step.actions_on(op.site.column.route);
        let is_repeated = beside.any(|it| (it.verb, it.device.as_ref()) == (op.verb, device));
        let is_sound = op.device.is_some_and(|old| {
            !is_repeated
                && !is_in_trouble(old)
                && !is_in_trouble(name)
                && (op.verb.is_check() || weight(name) >= weight(old))
        });
        match is_sound {
            true => Weighing::Unopposed,
            false => Weighing::Even,
        }
    }

    /// The first has one name for all tracks. Taking that name for the second would wipe out a
    /// device that the station bears out.
    fn has_lost_value(&self, (op, name): Renaming<'a>, (rival, _): Renaming<'a>) -> bool {
        let Some((own, theirs)) = op.action.zip(rival.action) else {
            return false;
        };
        let mut in_line = (rival.site.step.actions.iter())
            .filter(|it| it.device.is_some() && (line(it), it.verb) == (line(theirs), theirs.verb));
        let backing = Backing::of(self.station, name, &[op, rival]);
        // Nobody types a row of two wide cells to say the same in both.
        let is_halved = theirs.routes.len() > 1
            && (in_line.clone()).all(|it| it.device == own.device || std::ptr::eq(it, theirs));
        matches!(own.source.part, Part::Text { .. })
            && matches!(theirs.source.part, Part::Value { .. })
            && in_line.any(|it| it.device == own.device)
            && (is_halved
                || backing.has(Ground::SamePlace)
                || backing.has(Ground::FieldAsOnOtherTracks))
    }
}
