//! What the sheets of a station say together.

use std::collections::{BTreeMap, BTreeSet};

use super::habits::Habits;
use super::inventory::{DeviceId, Inventory, Item};
use super::op::{Force, Op, SheetNo, StepSite, TrackColumn, own_post};
use super::outcome::RouteRef;
use super::position::DevicePosition;
use crate::domain::regulation::{
    MovementKind, Procedure, ProcedureId, Regulation, RouteNo, Style, Verb,
};

/// How one route finds a venster or an indicator at rest.
struct RestVote {
    sheet: SheetNo,
    position: DevicePosition<'static>,
    /// The route changes the device and changes it back; it does not merely look at it.
    round_trip: bool,
}

pub struct Station<'a> {
    pub regulation: &'a Regulation,
    pub inventory: Inventory,
    pub habits: Habits<'a>,
    /// Every step of every route that can be judged, whatever its branch.
    printed: BTreeMap<TrackColumn, Vec<Op<'a>>>,
    votes: BTreeMap<DeviceId, Vec<RestVote>>,
}

impl<'a> Station<'a> {
    pub fn of(regulation: &'a Regulation) -> Self {
        let mut station = Self {
            regulation,
            inventory: Inventory::of(regulation),
            habits: Habits::default(),
            printed: BTreeMap::new(),
            votes: BTreeMap::new(),
        };
        for (sheet, procedure) in station.sheets().filter(|(_, sheet)| !sheet.scrambled) {
            let all = station.compile(sheet, procedure);
            for route in procedure.route_numbers() {
                let applies = |op: &&Op| op.action.is_none_or(|a| a.routes.contains(&route));
                let mut ops: Vec<Op> = all.iter().filter(applies).copied().collect();
                ops.iter_mut().for_each(|op| op.site.column.route = route);
                station.learn(sheet, &ops);
                station.habits.learn(&station.inventory, &ops);
                station.printed.insert(TrackColumn { sheet, route }, ops);
            }
        }
        station
    }

    pub fn sheets(&self) -> impl Iterator<Item = (SheetNo, &'a Procedure)> + use<'a> {
        let procedures = self.regulation.procedures.iter().enumerate();
        procedures.map(|(index, procedure)| (SheetNo(index), procedure))
    }

    pub fn sheet(&self, sheet: SheetNo) -> &'a Procedure {
        &self.regulation.procedures[sheet.0]
    }

    pub fn find(&self, id: &ProcedureId) -> Option<SheetNo> {
        (self.sheets().find(|(_, procedure)| procedure.id == *id)).map(|(sheet, _)| sheet)
    }

    pub fn route_ref(&self, column: TrackColumn) -> RouteRef {
        RouteRef {
            procedure: self.sheet(column.sheet).id.clone(),
            route: column.route,
        }
    }

    pub fn columns(&self, sheet: SheetNo) -> impl Iterator<Item = TrackColumn> + use<> {
        (self.sheet(sheet).route_numbers()).map(move |route| TrackColumn { sheet, route })
    }

    /// Empty for a scrambled sheet.
    pub fn printed(&self, column: TrackColumn) -> &[Op<'a>] {
        self.printed.get(&column).map_or(&[], Vec::as_slice)
    }

    pub fn item(&self, op: &Op) -> Option<&Item> {
        op.device.map(|id| &self.inventory[id])
    }

    pub fn is(&self, op: &Op, test: impl Fn(&Item) -> bool) -> bool {
        self.item(op).is_some_and(test)
    }

    /// Whether the sheet of another post, for the same kind of movement, has such an operation.
    pub fn at_another_post(&self, own: &Procedure, test: impl Fn(&Op) -> bool) -> bool {
        let kind = |procedure: &Procedure| procedure.movement.as_ref().map(|m| m.kind);
        let sheets = self.sheets().filter(|(_, other)| {
            other.style == own.style && kind(other) == kind(own) && own_post(other) != own_post(own)
        });
        let columns = sheets.flat_map(|(sheet, _)| self.columns(sheet));
        columns.flat_map(|column| self.printed(column)).any(test)
    }

    /// What is done, anywhere in the station, in the same step as this.
    pub fn companions(&self, op: &Op) -> BTreeSet<(Verb, DeviceId)> {
        let is_same = |other: &Op| {
            (other.verb, other.device) == (op.verb, op.device)
                && (op.verb != Verb::Show || other.state == op.state)
        };
        let uses = op.device.into_iter().flat_map(|id| self.habits.of(id));
        let beside = uses.filter(|it| is_same(&it.op)).flat_map(|it| {
            (self.printed(it.op.site.column).iter()).filter(|other| other.same_step(&it.op))
        });
        let acts = beside.filter(|other| other.verb != Verb::Show && !is_same(other));
        (acts.filter_map(|other| Some((other.verb, other.device?)))).collect()
    }

    /// How a venster or an indicator stands at rest, for judging `sheet`.
    ///
    /// The other sheets decide. The sheet's own routes count only where the others are silent or
    /// divided, and a mere look counts less than a change that is undone.
    pub fn rest(&self, device: DeviceId, sheet: SheetNo) -> Option<DevicePosition<'static>> {
        // Sidings and bridges have lamps without an inscription, which one description may fit.
        let kind = self.sheet(sheet).movement.as_ref().map(|m| m.kind);
        let is_aside = self.sheet(sheet).style == Style::List
            || matches!(kind, Some(MovementKind::Siding | MovementKind::Bridge));
        if is_aside && self.inventory[device].is_indicator() {
            return None;
        }
        let votes = self.votes.get(&device)?;
        let among = |own: bool, round_trip: bool| {
            let voters = || {
                (votes.iter())
                    .filter(move |v| (v.sheet == sheet) == own && v.round_trip == round_trip)
            };
            let share = |position| voters().filter(|vote| vote.position == position).count();
            let total = voters().count();
            (voters().map(|vote| vote.position)).find(|&position| 2 * share(position) > total)
        };
        among(false, true)
            .or_else(|| among(true, true))
            .or_else(|| among(false, false))
    }

    fn compile(&self, sheet: SheetNo, procedure: &'a Procedure) -> Vec<Op<'a>> {
        let mut ops = Vec::new();
        let route = RouteNo(1);
        for step in procedure.steps.iter().filter(|step| !step.withdrawn) {
            let site = StepSite {
                column: TrackColumn { sheet, route },
                procedure,
                step,
            };
            ops.push(Op::mark(site));
            ops.extend((step.actions.iter()).map(|action| Op::of(action, site, &self.inventory)));
        }
        ops
    }

    fn learn(&mut self, sheet: SheetNo, ops: &[Op<'a>]) {
        let mut histories: BTreeMap<DeviceId, Vec<(DevicePosition<'static>, bool)>> =
            BTreeMap::new();
        for op in ops.iter().filter(|op| op.force == Force::Strict) {
            let (Some(device), None) = (op.device, op.alternative()) else {
                continue;
            };
            if let Some(position) = DevicePosition::shown_by(op, &self.inventory[device]) {
                let history = histories.entry(device).or_default();
                history.push((position, op.verb.is_check()));
            }
        }
        for (device, history) in histories {
            let mut changes = history.iter().filter(|(_, is_check)| !is_check);
            let (position, round_trip) =
                match (changes.next(), changes.next_back(), history.first()) {
                    (Some(first), Some(last), _) if first.0 != last.0 => (last.0, true),
                    (None, _, Some(look)) => (look.0, false),
                    _ => continue,
                };
            let votes = self.votes.entry(device).or_default();
            let is_same =
                |v: &RestVote| (v.sheet, v.position, v.round_trip) == (sheet, position, round_trip);
            if !votes.iter().any(is_same) {
                votes.push(RestVote {
                    sheet,
                    position,
                    round_trip,
                });
            }
        }
    }
}
