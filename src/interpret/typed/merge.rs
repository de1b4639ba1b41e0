//! Makes one action of what several routes have in common.

use std::collections::BTreeMap;

use crate::domain::regulation::{Action, Kind, Party, Route, RouteNo};
use crate::interpret::grammar::Naming;

/// An action whose device may still have to be looked up in the steps before it.
pub struct PendingAction {
    pub action: Action,
    pub kind: Option<Kind>,
    pub naming: Naming,
    /// Who would own the device.
    pub owner: Option<Party>,
    /// The owner is only carried over from a "bij …" in an earlier clause.
    pub owner_is_carried: bool,
    /// No verb says whether this happens or must hold.
    pub is_terse: bool,
    /// Another step may be the one that does it.
    pub is_mention: bool,
}

pub struct Merged<'a> {
    routes: &'a [Route],
    /// By clause, position in the clause and first route: that keeps each route's order.
    actions: BTreeMap<(u16, usize, RouteNo), PendingAction>,
}

impl<'a> Merged<'a> {
    pub fn new(routes: &'a [Route]) -> Self {
        Self {
            routes,
            actions: BTreeMap::new(),
        }
    }

    pub fn into_list(self) -> Vec<PendingAction> {
        self.actions.into_values().collect()
    }

    /// Adds an action for one route, or that route to an equal action.
    pub fn add(&mut self, mut found: PendingAction, position: usize) {
        let [route] = found.action.routes[..] else {
            return;
        };
        let clause = found.action.clause;
        if !found.action.only_tracks.is_empty() && self.widen(&mut found.action, route) {
            return;
        }
        let same_place = (clause, position, RouteNo(0))..=(clause, position, RouteNo(u16::MAX));
        for (_, other) in self.actions.range_mut(same_place) {
            found.action.routes.clone_from(&other.action.routes);
            if other.action == found.action {
                return other.action.routes.push(route);
            }
        }
        found.action.routes = vec![route];
        self.actions.insert((clause, position, route), found);
    }

    /// "sp 1: 8,9 sp 2: 9" names one device twice: the first mention gets the tracks of both.
    fn widen(&mut self, action: &mut Action, route: RouteNo) -> bool {
        let is_twin = |other: &&mut Action| {
            let is_same = (other.clause, &other.routes, &other.device)
                == (action.clause, &action.routes, &action.device);
            is_same && other.device.is_some() && !other.only_tracks.is_empty()
        };
        let Some(twin) = self
            .actions
            .values_mut()
            .map(|found| &mut found.action)
            .find(is_twin)
        else {
            return false;
        };
        twin.only_tracks.append(&mut action.only_tracks);
        let mut tracks = self
            .routes
            .iter()
            .filter(|own| own.number == route)
            .flat_map(|own| &own.tracks);
        if tracks.all(|track| twin.only_tracks.contains(track)) {
            twin.only_tracks.clear();
        }
        true
    }
}
