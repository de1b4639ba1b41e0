//! Runs the sheets of all posts of a movement as one.

mod clash;
mod ensemble;
mod gather;
mod links;
mod partners;
#[cfg(test)]
mod tests;

use std::collections::BTreeSet;

use clash::Setting;
use ensemble::{Ensemble, MAX_STATES, Outcome};
use gather::{Crew, Partners};
use links::{End, Link, Role, both_ways};

use super::findings::{self, HAND_OVER_MISSING, PARTNER_MISSING, PARTNER_STOPS, Subject};
use super::op::{Column, Op, Site};
use super::outcome::Verdict;
use super::path::{self, MAX_PATHS};
use super::route::{Judged, Routes};
use super::station::Station;
use super::wording::{self, fill};
use crate::domain::regulation::{Finding, Part, Track};

/// One path of each post that takes part, run together. A joint sheet is its only member.
pub struct Movement<'r, 'a> {
    pub members: Vec<Member<'r, 'a>>,
    /// The steps that can be executed, in an order that is possible.
    pub order: Vec<Site<'a>>,
}

pub struct Member<'r, 'a> {
    pub column: Column,
    pub judged: &'r Judged<'a>,
    pub verdict: Verdict,
    /// How many operations of its printed path are executed.
    pub reach: usize,
    /// Why it does not run.
    pub stop: Option<Finding>,
    /// The shortest order of steps that leads to its fault.
    pub shortest: Option<Vec<Site<'a>>>,
}

impl Member<'_, '_> {
    /// Lowers the verdict. The first reason for the worst verdict is kept.
    fn halt(&mut self, verdict: Verdict, before: Option<Site>, finding: &Finding) {
        let mut ops = self.judged.path.ops.iter();
        let place = before.and_then(|site| ops.position(|op| op.site.is_step(site.step)));
        if verdict > self.verdict {
            (self.verdict, self.stop) = (verdict, Some(finding.clone()));
            self.reach = self.reach.min(place.unwrap_or(self.reach));
        }
    }
}

/// Every movement of the station, and what is wrong between its posts.
pub fn run<'r, 'a>(
    station: &Station<'a>,
    routes: &'r Routes<'a>,
) -> (Vec<Movement<'r, 'a>>, Vec<Finding>) {
    let partners = Partners::of(station);
    let mut findings = partners.wrong_references(station);
    let mut movements = Vec::new();
    // The sheet that works with most posts tells the tracks apart best, so it leads.
    let mut sheets: Vec<_> = station.sheets().collect();
    sheets.sort_by_cached_key(|(_, sheet)| std::cmp::Reverse(partners::posts_named(sheet).len()));
    let mut joined = BTreeSet::new();
    for column in sheets.into_iter().flat_map(|(s, _)| station.columns(s)) {
        if joined.contains(&column) {
            continue;
        }
        let tracks = path::tracks(station.sheet(column.sheet), column);
        let mut known = BTreeSet::new();
        for track in (tracks.iter().map(Some)).chain(tracks.is_empty().then_some(None)) {
            let crews = partners.crews(station, column, track);
            let ways = crews.len();
            for crew in crews {
                joined.extend(crew.columns.iter().copied());
                let links = partners.links(&crew.columns);
                let casts = casts(routes, &crew, track);
                let limit = match ways * casts.len().max(1) {
                    ways @ ..=MAX_PATHS => MAX_STATES / ways,
                    _ => 0,
                };
                for cast in casts {
                    let paths: Vec<_> = cast.iter().map(|m| std::ptr::from_ref(m.judged)).collect();
                    if known.insert((paths, crew.absent.len())) {
                        movements.push(perform(station, cast, &crew, &links, limit, &mut findings));
                    }
                }
                findings.extend(crew.absent.into_iter().chain(crew.doubts));
            }
        }
    }
    (movements, once_per_sheet(findings::merged(findings)))
}

/// A missing sheet is one fault, however many steps refer to it.
fn once_per_sheet(mut findings: Vec<Finding>) -> Vec<Finding> {
    let mut seen = BTreeSet::new();
    findings.retain(|finding| {
        let sheet = finding.cell.as_ref().map(|cell| cell.procedure.clone());
        finding.code.as_str() != PARTNER_MISSING.code
            || seen.insert((sheet, finding.message.en.clone()))
    });
    findings
}

/// Every choice of one path for each column.
fn casts<'r, 'a>(
    routes: &'r Routes<'a>,
    crew: &Crew,
    track: Option<&Track>,
) -> Vec<Vec<Member<'r, 'a>>> {
    let mut casts: Vec<Vec<(Column, &Judged)>> = vec![Vec::new()];
    for &column in &crew.columns {
        let on = |same: fn(&Track, &Track) -> bool| -> Vec<&Judged> {
            let suits = |j: &&Judged| j.path.track.zip(track).is_none_or(|(a, b)| same(a, b));
            routes.of(column).iter().filter(suits).collect()
        };
        let mut choices = [Track::eq, Track::meets, |_: &Track, _: &Track| true]
            .into_iter()
            .map(on);
        let paths = choices.find(|paths| !paths.is_empty()).unwrap_or_default();
        let longer = casts.iter().flat_map(|cast| {
            (paths.iter()).map(move |&judged| [cast.as_slice(), &[(column, judged)]].concat())
        });
        casts = longer.take(MAX_PATHS + 1).collect();
    }
    let member = |(column, judged): (Column, &'r Judged<'a>)| Member {
        column,
        judged,
        verdict: judged.verdict,
        reach: judged.reach,
        stop: judged.stop.clone(),
        shortest: None,
    };
    (casts
        .into_iter()
        .map(|cast| cast.into_iter().map(member).collect()))
    .collect()
}

fn perform<'r, 'a>(
    station: &Station<'a>,
    mut members: Vec<Member<'r, 'a>>,
    crew: &Crew,
    links: &[Link<'a>],
    max_states: usize,
    findings: &mut Vec<Finding>,
) -> Movement<'r, 'a> {
    let unexplored = members.iter().find(|m| m.judged.path.ops.is_empty());
    if let Some(finding) = unexplored.and_then(|member| member.stop.clone()) {
        (members.iter_mut()).for_each(|m| m.halt(Verdict::Incomplete, None, &finding));
    } else if members.len() > 1 {
        findings.extend(judge_together(
            station,
            &mut members,
            crew,
            links,
            max_states,
        ));
    }
    let paths: Vec<&[Op]> = members.iter().map(|m| &m.judged.path.ops[..]).collect();
    let printed = Ensemble::new(&paths, links);
    let is_reached = |turn: usize| {
        let reach = members[printed.turns[turn].strand].reach;
        printed.ops_of(turn).iter().all(|op| op.serial < reach)
    };
    let (order, progress) = printed.schedule(is_reached);
    for (strand, member) in members.iter_mut().enumerate() {
        if let Some(turn) = printed.next(&progress, strand) {
            let site = printed.site(turn);
            match (printed.awaited(&progress, turn), member.verdict) {
                (Some(awaited), Verdict::Runs) => {
                    let finding = partner_stops(site, printed.site(awaited));
                    member.halt(Verdict::Incomplete, Some(site), &finding);
                    findings.push(finding);
                }
                (_, Verdict::Fails) if member.shortest.is_none() => {
                    member.shortest = way_to(&printed, strand, member.reach);
                }
                _ => {}
            }
        }
        if let Some(finding) = crew.absent.first() {
            member.halt(Verdict::Incomplete, None, finding);
        }
    }
    let order = order.into_iter().map(|turn| printed.site(turn)).collect();
    Movement { members, order }
}

/// The steps that must come before the operation `reach` of one post, whatever else goes wrong.
fn way_to<'a>(printed: &Ensemble<'a>, strand: usize, reach: usize) -> Option<Vec<Site<'a>>> {
    let mut turns = printed.strands[strand].clone();
    let stop = turns.find(|&turn| printed.ops_of(turn).iter().any(|op| op.serial >= reach))?;
    let (order, _) = printed.schedule(|turn| turn != stop);
    let way = printed.leading_to(&order, &[stop]);
    Some(way.into_iter().map(|turn| printed.site(turn)).collect())
}

/// The paths are taken as mended, so that a sheet's own fault is not found again.
fn judge_together<'a>(
    station: &Station<'a>,
    members: &mut [Member<'_, 'a>],
    crew: &Crew,
    links: &[Link<'a>],
    max_states: usize,
) -> Vec<Finding> {
    let paths: Vec<&[Op]> = members.iter().map(|m| &m.judged.mended[..]).collect();
    let ensemble = Ensemble::new(&paths, links);
    let mut findings = Vec::new();
    for (own, other) in both_ways(links) {
        if let Some((turn, finding)) = unanswered(&ensemble, links, own, other) {
            let member = &mut members[ensemble.turns[turn].strand];
            member.halt(Verdict::Fails, Some(own.site), &finding);
            findings.push(finding);
        }
    }
    let is_loose = |turn: usize| {
        ensemble.turns[turn].awaits.is_empty()
            && Role::of(ensemble.site(turn).step) == Role::AwaitsWindow
    };
    let sound = crew.absent.is_empty()
        && !ensemble.ops.iter().any(Op::is_gap)
        && !(0..ensemble.turns.len()).any(is_loose);
    let setting = Setting {
        station,
        paths: &paths,
        links,
        ensemble: &ensemble,
        sound,
    };
    let clash = match ensemble.explore(station, sound, max_states) {
        Outcome::Finishes => None,
        // It may be the doing of a sheet's own fault, or of the change that mends that.
        _ if members.iter().any(|m| m.judged.verdict == Verdict::Fails) => None,
        Outcome::Deadlock(progress) => setting.deadlock(&progress),
        Outcome::Breaks(breach, done) => setting.race(breach, &done),
        Outcome::TooLarge => {
            if let Some(finding) =
                (ensemble.ops.first()).map(|op| findings::too_large(&Subject::of(op)))
            {
                (members.iter_mut()).for_each(|m| m.halt(Verdict::Incomplete, None, &finding));
                findings.push(finding);
            }
            None
        }
    };
    if let Some(clash) = clash {
        for strand in clash.strands {
            let mut turns = ensemble.strands[strand]
                .clone()
                .map(|turn| ensemble.site(turn));
            let next = turns.find(|site| !clash.order.iter().any(|done| done.is_step(site.step)));
            if members[strand].verdict < Verdict::Fails {
                members[strand].shortest = Some(clash.order.clone());
            }
            members[strand].halt(Verdict::Fails, next, &clash.finding);
        }
        findings.push(clash.finding);
    }
    findings
}

/// A venster is handed over on this route, but the partner's step is blank for it.
fn unanswered(
    ensemble: &Ensemble,
    links: &[Link],
    own: End,
    other: End,
) -> Option<(usize, Finding)> {
    let turn = ensemble
        .turn(own.site)
        .filter(|_| own.role.is_window() && other.role.is_window())?;
    let mut ops = ensemble.ops_of(turn).iter();
    let window = ops.find(|op| op.device.is_some() && op.printed().is_some())?;
    let mut mates = both_ways(links).filter(|(end, _)| end.is(&own));
    if mates.any(|(_, mate)| ensemble.turn(mate.site).is_some()) {
        return None;
    }
    let message = fill(
        [
            "This step hands a venster over with {there}, but that step is blank for this track.",
            "Deze handeling wisselt een venster uit met {there}, maar die handeling is voor dit spoor leeg.",
        ],
        &[("there", &wording::step(other.site, own.site))],
    );
    let finding = Finding {
        related: Some(other.site.cell(Part::Label)),
        ..HAND_OVER_MISSING.on(&Subject::of(window), message)
    };
    Some((turn, finding))
}

fn partner_stops(waiting: Site, awaited: Site) -> Finding {
    let message = fill(
        [
            "This step waits for {there}, which is not reached. No fault was found on this sheet.",
            "Deze handeling wacht op {there}, die niet bereikt wordt. Op dit blad is geen fout gevonden.",
        ],
        &[("there", &wording::step(awaited, waiting))],
    );
    Finding {
        related: Some(awaited.cell(Part::Label)),
        ..PARTNER_STOPS.on(&Subject::part(waiting, Part::Label), message)
    }
}
