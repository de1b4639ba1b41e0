//! How well the rest of the station bears out a name in a disputed place.

use crate::domain::regulation::{Action, Kind, RouteNo};
use crate::model::habits::{DeviceUse, line};
use crate::model::inventory::{DeviceId, Item, Suffix};
use crate::model::op::Op;
use crate::model::station::Station;

/// One name is preferred to another from this difference in weight up.
const MARGIN: i32 = 2;
/// A frame's size is known from this many devices up.
const FEWEST_ON_A_FRAME: usize = 6;

/// What speaks for a name or against it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ground {
    /// Another sheet does this in the same place.
    SamePlace,
    /// Another sheet works it for the same track.
    SameTrack,
    /// The cell with this name also serves other tracks, where it is in order.
    OtherColumns,
    /// The route itself works it, and brings it back, in other steps.
    OtherSteps,
    /// The line has this field's other side, or the route its `°`.
    Pair,
    /// The krukje and the venster of one field are both worked, as on most other tracks.
    FieldAsOnOtherTracks,
    /// As above, where only other fields of the station show that this is the custom.
    FieldAsElsewhere,
    /// As above, with nothing to show that it is more than chance.
    Field,
    /// Another sheet has this field's other side.
    OtherSide,
    Named,
    /// It locks or signals the routes to other tracks only.
    OtherTracks,
    /// Its number lies far past all others at its post.
    PastTheFrame,
    /// Its field is otherwise thrown to a side.
    LacksSide,
}

impl Ground {
    fn weight(self) -> i32 {
        match self {
            Self::SamePlace | Self::FieldAsOnOtherTracks => 3,
            Self::SameTrack | Self::OtherColumns | Self::OtherSteps => 2,
            Self::Pair | Self::FieldAsElsewhere => 2,
            Self::Field | Self::OtherSide | Self::Named => 1,
            Self::OtherTracks => -1,
            Self::PastTheFrame => -2,
            Self::LacksSide => -4,
        }
    }
}

#[derive(Default)]
pub struct Backing(Vec<Ground>);

impl Backing {
    /// For `name`, in the cells `ends` that disagree about a device.
    pub fn of<'a>(station: &Station<'a>, name: DeviceId, ends: &[Op<'a>]) -> Self {
        let cells = ends.iter().filter_map(|end| end.action);
        let Some(narrowest) = cells.min_by_key(|action| action.routes.len()) else {
            return Self::default();
        };
        let uses = ends.iter().flat_map(|end| station.habits.of_cell(end));
        let routes = &narrowest.routes;
        let dispute = Dispute {
            station,
            name,
            item: &station.inventory[name],
            routes,
            here: (uses.filter(|it| routes.contains(&it.op.site.column.route))).collect(),
        };
        let grounds = [
            dispute.by_other_routes(),
            dispute.by_other_columns(),
            dispute.by_other_steps(),
            dispute.by_field(),
            dispute.by_frame(),
        ];
        Self(grounds.into_iter().flatten().collect())
    }

    pub fn weight(&self) -> i32 {
        self.0.iter().map(|ground| ground.weight()).sum()
    }

    pub fn has(&self, ground: Ground) -> bool {
        self.0.contains(&ground)
    }

    /// Why this name is clearly the better one, if it is.
    pub fn over(&self, other: &Self) -> Option<Ground> {
        let pro = (self.0.iter()).filter(|ground| ground.weight() > 0 && !other.has(**ground));
        let contra = other.0.iter().filter(|ground| ground.weight() < 0);
        let strongest = pro.chain(contra).max_by_key(|it| it.weight().abs());
        (strongest.copied()).filter(|_| self.weight() - other.weight() >= MARGIN)
    }
}

struct Dispute<'s, 'a> {
    station: &'s Station<'a>,
    name: DeviceId,
    item: &'s Item,
    routes: &'s [RouteNo],
    /// The disputed operations, on those routes.
    here: Vec<&'s DeviceUse<'a>>,
}

impl<'s, 'a> Dispute<'s, 'a> {
    fn is_own_sheet(&self, other: &DeviceUse) -> bool {
        self.here.iter().any(|own| own.sheet() == other.sheet())
    }

    /// The uses of a device on all routes but the disputed ones. A lever that a route works only
    /// once is in dispute there too, and so is no witness.
    fn elsewhere(&self, device: DeviceId) -> impl Iterator<Item = &'s DeviceUse<'a>> {
        let is_lever = self.station.inventory[device].kind().is_lever();
        (self.station.habits.of(device))
            .chunk_by(|a, b| a.op.site.column == b.op.site.column)
            .filter(
                move |on_route| !matches!(on_route, [one] if is_lever && !one.op.verb.is_check()),
            )
            .flatten()
            .filter(|it| !self.is_own_sheet(it) || !self.routes.contains(&it.op.site.column.route))
    }

    /// What the line of this use has for other tracks.
    fn beside(&self, own: &DeviceUse<'a>) -> impl Iterator<Item = (&'a Action, DeviceId)> {
        let actions = own.op.site.step.actions.iter().filter(move |other| {
            (line(other), other.verb) == (line(own.action), own.op.verb)
                && other.source.part != own.action.source.part
        });
        actions.filter_map(|it| Some((it, self.station.inventory.id(it.device.as_ref()?)?)))
    }

    fn by_other_routes(&self) -> Option<Ground> {
        let worked = || (self.elsewhere(self.name)).filter(|it| !it.op.verb.is_check());
        let on_a_sister = |test: &dyn Fn(&DeviceUse<'a>, &DeviceUse<'a>) -> bool| {
            let mut sisters = worked().filter(|it| !self.is_own_sheet(it));
            sisters.any(|other| self.here.iter().any(|own| test(own, other)))
        };
        let suits_track = |own: &DeviceUse, other: &DeviceUse| {
            !(own.is_by_track() || other.is_by_track()) || own.has_track_of(other)
        };
        let has_line_of = |own: &DeviceUse<'a>, other: &DeviceUse<'a>| {
            (self.beside(own)).any(|(_, id)| self.beside(other).any(|(_, theirs)| theirs == id))
        };
        let is_for_one_route = self.item.is_lock() || self.item.is_signal();
        if on_a_sister(&|own, other| {
            (own.has_place_of(other) || has_line_of(own, other)) && suits_track(own, other)
        }) {
            Some(Ground::SamePlace)
        } else if !self.item.is_lock()
            && on_a_sister(&|own, other| {
                other.is_by_track()
                    && (own.is_by_track() || self.item.is_points_handel())
                    && own.has_track_of(other)
            })
        {
            Some(Ground::SameTrack)
        } else if is_for_one_route && worked().next().is_some() {
            let suits = |other| self.here.iter().any(|own| suits_track(own, other));
            (!worked().any(suits)).then_some(Ground::OtherTracks)
        } else {
            self.elsewhere(self.name).next().map(|_| Ground::Named)
        }
    }

    fn by_other_columns(&self) -> Option<Ground> {
        let is_paired = |route: &RouteNo| {
            let uses = (self.elsewhere(self.name))
                .filter(|it| self.is_own_sheet(it) && it.op.site.column.route == *route);
            uses.count() > 1
        };
        let with_name = (self.here.iter()).filter(|it| it.op.device == Some(self.name));
        let mut served = with_name.flat_map(|own| &own.action.routes);
        served.any(is_paired).then_some(Ground::OtherColumns)
    }

    fn by_other_steps(&self) -> Option<Ground> {
        let own = self.here.first()?.op.site.column;
        let others = self.station.habits.of(self.name).iter().filter(|it| {
            it.op.site.column == own
                && !it.op.verb.is_check()
                && (self.here.iter()).all(|end| !std::ptr::eq(end.action, it.action))
        });
        (others.count() > 1).then_some(Ground::OtherSteps)
    }

    fn by_field(&self) -> Option<Ground> {
        let inventory = &self.station.inventory;
        let place = |id: DeviceId| (inventory[id].post(), inventory[id].device.name.field());
        let field_mate = |own: &DeviceUse, id: DeviceId| {
            let mut neighbours = own.neighbours.iter().flatten().map(|deed| deed.1);
            neighbours.find(|&other| {
                other != id
                    && Some(other) != own.op.device.filter(|_| own.op.device != Some(id))
                    && place(other) == place(id)
                    && (inventory[other].is_lock() || inventory[id].is_lock())
            })
        };
        let mates =
            || (self.here.iter()).filter_map(|own| Some((own, field_mate(own, self.name)?)));
        let is_degree_pair = |mate: DeviceId| {
            inventory[mate].field == self.item.field
                && [&inventory[mate], self.item]
                    .map(|it| it.suffix)
                    .contains(&Suffix::Degree)
        };
        let is_other_side = |id: DeviceId| {
            id != self.name
                && inventory[id].field == self.item.field
                && (inventory[id].suffix, self.item.suffix) == (Suffix::Side, Suffix::Side)
        };
        let is_worked = |id| self.elsewhere(id).any(|it| !it.op.verb.is_check());
        let mut beside = self.here.iter().flat_map(|own| self.beside(own));
        // One other track may have a mate by chance.
        let is_custom = |own: &DeviceUse<'a>, has_mate: &dyn Fn(&DeviceUse, DeviceId) -> bool| {
            let mated = self.beside(own).filter(|&(action, id)| {
                let mut uses = self.station.habits.of(id).iter();
                uses.any(|it| std::ptr::eq(it.action, action) && has_mate(it, id))
            });
            let mated = mated.count();
            mated > 0 && 2 * mated >= self.beside(own).count()
        };
        let goes_with_window = |id: DeviceId, other: DeviceId| {
            let [one, other] = [id, other].map(|it| &inventory[it]);
            (one.is_lock() && other.kind() == Kind::Venster)
                || (other.is_lock() && one.kind() == Kind::Venster)
        };
        let has_mate_on_route = |own: &DeviceUse, id: DeviceId| {
            let mut uses = (inventory.iter())
                .filter(|(other, _)| goes_with_window(id, *other) && place(*other) == place(id))
                .flat_map(|(other, _)| self.station.habits.of(other));
            // One that serves other tracks too says nothing of this track's name.
            uses.any(|it| {
                it.op.site.column == own.op.site.column
                    && it.action.routes == own.action.routes
                    && !it.op.verb.is_check()
            })
        };
        let has_mate_beside = |own: &DeviceUse, id: DeviceId| field_mate(own, id).is_some();
        let is_as_on_other_tracks = |has_mate: &dyn Fn(&DeviceUse, DeviceId) -> bool| {
            (self.here.iter()).any(|own| has_mate(own, self.name) && is_custom(own, has_mate))
        };
        // A side that another route throws is that route's, and no proof for this one.
        let is_free = !is_worked(self.name);
        if mates().any(|(_, mate)| is_degree_pair(mate))
            || (is_free && beside.any(|(_, id)| is_other_side(id)))
        {
            Some(Ground::Pair)
        } else if is_as_on_other_tracks(&has_mate_beside)
            || is_as_on_other_tracks(&has_mate_on_route)
        {
            Some(Ground::FieldAsOnOtherTracks)
        } else if mates().next().is_some() {
            let is_window = mates().any(|(_, mate)| goes_with_window(self.name, mate));
            Some(match is_window && self.do_other_fields_pair() {
                true => Ground::FieldAsElsewhere,
                false => Ground::Field,
            })
        } else {
            let mut sides = inventory.iter().filter(|(id, _)| is_other_side(*id));
            (is_free && sides.any(|(id, _)| is_worked(id))).then_some(Ground::OtherSide)
        }
    }

    /// Whether this station puts a venster in the field of the krukje that it goes with.
    fn do_other_fields_pair(&self) -> bool {
        let inventory = &self.station.inventory;
        let place = |item: &'s Item| (item.post(), item.device.name.field());
        let mut paired = self.station.habits.all().filter_map(|it| {
            let window = self
                .station
                .item(&it.op)
                .filter(|it| it.kind() == Kind::Venster)?;
            let mut beside = it
                .neighbours
                .iter()
                .flatten()
                .map(|deed| &inventory[deed.1]);
            (beside.any(|lock| lock.is_lock() && place(lock) == place(window)))
                .then_some(place(window))
                .filter(|field| *field != place(self.item))
        });
        paired
            .next()
            .is_some_and(|first| paired.any(|other| other != first))
    }

    fn by_frame(&self) -> Option<Ground> {
        let inventory = &self.station.inventory;
        if inventory.lacks_side(self.name)
            && self.elsewhere(self.name).all(|it| it.op.verb.is_check())
        {
            return Some(Ground::LacksSide);
        }
        let field = self.item.device.name.field()?;
        let others = inventory.iter().filter(|(id, other)| {
            *id != self.name && other.kind().is_numbered() && other.post() == self.item.post()
        });
        let fields: Vec<u32> = others
            .filter_map(|(_, it)| it.device.name.field())
            .collect();
        let last = *fields.iter().max()?;
        let is_past = self.item.kind().is_numbered()
            && fields.len() >= FEWEST_ON_A_FRAME
            && field.saturating_sub(last) > last / 2
            && self.elsewhere(self.name).next().is_none();
        is_past.then_some(Ground::PastTheFrame)
    }
}
