//! Sheets that choose among the same devices give each track the same one.

use std::collections::{BTreeMap, BTreeSet};

use super::MOST_SISTERS;
use crate::domain::codes::Wording;
use crate::domain::message::{joined, plain};
use crate::domain::regulation::{Finding, RouteNo, Verb};
use crate::model::findings::{self, Subject};
use crate::model::habits::{DeviceUse, line};
use crate::model::inventory::DeviceId;
use crate::model::op::SheetNo;
use crate::model::route::Routes;
use crate::model::station::Station;
use crate::model::wording;

/// Two lines are about the same thing if they have this many devices in common.
const FEWEST_SHARED: usize = 2;

/// A line that gives each track one device, where those devices are first worked.
struct Choice<'s, 'a> {
    cells: Vec<(DeviceId, &'s DeviceUse<'a>)>,
    devices: BTreeSet<DeviceId>,
}

/// A cell for which more sisters have another device than this one.
struct Dissent<'s, 'a> {
    own: &'s DeviceUse<'a>,
    /// One cell of each such sister.
    against: Vec<&'s DeviceUse<'a>>,
}

fn choices<'s, 'a>(station: &'s Station<'a>, routes: &Routes) -> Vec<Choice<'s, 'a>> {
    let mut lines: BTreeMap<_, Vec<(DeviceId, &DeviceUse)>> = BTreeMap::new();
    // Which points a train needs depends on where it goes, and not on its track alone.
    let chosen = (station.inventory.iter())
        .filter(|(_, item)| item.kind().is_numbered() && !item.is_points_handel());
    for (id, _) in chosen {
        let uses = station.habits.of(id);
        for on_route in uses.chunk_by(|a, b| a.op.site.column == b.op.site.column) {
            let first = on_route.iter().find(|it| !it.op.verb.is_check());
            let is_sound = |it: &&DeviceUse| {
                (routes.of(it.op.site.column).iter()).all(|path| !path.suspects.contains(&id))
            };
            if let Some(own) = first.filter(|it| it.is_by_track()).filter(is_sound) {
                let place = (own.sheet(), &own.op.site.step.id, line(own.action));
                let key = (place, own.op.verb);
                lines.entry(key).or_default().push((id, own));
            }
        }
    }
    let choice = |mut cells: Vec<(DeviceId, &'s DeviceUse<'a>)>| {
        cells.sort_by_key(|(_, it)| it.op.site.column);
        let routes = cells.chunk_by(|a, b| a.1.op.site.column == b.1.op.site.column);
        let cells: Vec<_> = routes.filter(|it| it.len() == 1).map(|it| it[0]).collect();
        let devices = cells.iter().map(|cell| cell.0).collect();
        Choice { cells, devices }
    };
    let choices = lines.into_values().map(choice);
    choices
        .filter(|it| it.devices.len() >= FEWEST_SHARED)
        .collect()
}

impl<'s, 'a> Choice<'s, 'a> {
    fn head(&self) -> (SheetNo, Verb) {
        (self.cells[0].1.sheet(), self.cells[0].1.op.verb)
    }

    fn is_sister_of(&self, other: &Self) -> bool {
        let ((sheet, verb), (their_sheet, their_verb)) = (self.head(), other.head());
        let shared = || self.devices.intersection(&other.devices).count();
        let fewest = self.devices.len().min(other.devices.len());
        sheet != their_sheet && verb == their_verb && shared() >= FEWEST_SHARED.max(fewest / 2 + 1)
    }

    /// What this line has for the same track or, where a sheet names none, after the same venster.
    fn answers(&self, own: &DeviceUse) -> Vec<&(DeviceId, &'s DeviceUse<'a>)> {
        let is_named = |it: &DeviceUse| it.route().is_some_and(|route| !route.tracks.is_empty());
        let is_counterpart = |other: &DeviceUse| match is_named(own) && is_named(other) {
            true => own.has_route_of(other),
            false => own.neighbours[0].is_some() && own.neighbours[0] == other.neighbours[0],
        };
        self.cells
            .iter()
            .filter(|it| is_counterpart(it.1))
            .collect()
    }

    fn dissent(&self, sisters: &[&Self]) -> Vec<Dissent<'s, 'a>> {
        let poll = |&(device, own): &(DeviceId, &'s DeviceUse<'a>)| {
            let mut votes: BTreeMap<DeviceId, Vec<&DeviceUse>> = BTreeMap::new();
            for sister in sisters {
                let answers = sister.answers(own);
                let same = answers.iter().find(|it| it.0 == device);
                if let Some(&&(answer, cell)) = same.or(answers.first()) {
                    votes.entry(answer).or_default().push(cell);
                }
            }
            let with = votes.remove(&device).map_or(0, |it| it.len());
            let against = votes.into_values().max_by_key(Vec::len)?;
            (against.len() > with).then_some(Dissent { own, against })
        };
        self.cells.iter().filter_map(poll).collect()
    }
}

pub fn tracks(station: &Station, routes: &Routes) -> Vec<Finding> {
    let choices = choices(station, routes);
    let mut findings = Vec::new();
    let mut told: Vec<(SheetNo, Vec<RouteNo>)> = Vec::new();
    let mut reported = BTreeSet::new();
    for choice in &choices {
        let sisters = choices.iter().filter(|other| choice.is_sister_of(other));
        let dissent = choice.dissent(&sisters.take(MOST_SISTERS).collect::<Vec<_>>());
        let Some(Dissent { own, against }) = dissent.first() else {
            continue;
        };
        let (site, witness) = (own.op.site, against[0].op);
        let routes = dissent.iter().map(|it| it.own.op.site.column.route);
        let place = (own.sheet(), routes.collect::<Vec<_>>());
        // Columns that have changed places are one fault, in however many lines.
        if told.contains(&place) {
            continue;
        }
        reported.insert((site.column.sheet, &site.step.id));
        // One sheet against one: the finding stands at the first, and either may be wrong.
        if against.len() == 1
            && reported.contains(&(witness.site.column.sheet, &witness.site.step.id))
        {
            findings.extend(findings::other_end(
                &own.op,
                witness.site,
                &witness.cell(),
                true,
            ));
            continue;
        }
        findings.push(Finding {
            routes: place.1.clone(),
            related: Some(witness.cell()),
            ..finding(station, &dissent)
        });
        told.push(place);
    }
    findings
}

fn finding(station: &Station, dissent: &[Dissent]) -> Finding {
    let Dissent { own, against } = &dissent[0];
    let list = |name: &dyn Fn(&Dissent) -> Option<String>| {
        let mut names: Vec<_> = dissent.iter().filter_map(name).map(plain).collect();
        names.dedup();
        joined(&names, " | ")
    };
    let name = |it: &DeviceUse| Some(station.item(&it.op)?.name().to_owned());
    let holes = [
        ("tracks", &list(&|it| Some(it.own.route()?.name.clone()))),
        ("it", &list(&|it| name(it.own))),
        ("usual", &list(&|it| name(it.against[0]))),
        ("there", &wording::step(against[0].op.site, own.op.site)),
        ("count", &plain(against.len())),
    ];
    let wording = match against.len() {
        1 => Wording::SisterDiffers,
        _ => Wording::SistersDiffer,
    };
    Subject::of(&own.op).finding(wording, &holes)
}
