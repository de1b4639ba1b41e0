//! Runs the sheets of all posts of a movement as one.

mod clash;
mod gather;
mod interleave;
mod links;
mod partners;
mod scrambled;
#[cfg(test)]
mod tests;

use std::collections::BTreeSet;

use clash::ClashContext;
use gather::{Partners, PostGroup};
use interleave::{Exploration, Interleaving, MAX_STATES};
use links::{End, Link, StepRole, both_ways};

use super::findings::{self, Subject};
use super::laws;
use super::op::{Op, StepSite, TrackColumn};
use super::outcome::Verdict;
use super::path::{self, JudgedPath, MAX_PATHS};
use super::route::Routes;
use super::station::Station;
use super::wording;
use crate::domain::codes::Wording;
use crate::domain::message::plain;
use crate::domain::regulation::{Code, Finding, Part, Track};

/// One path of each post that takes part, run together. A joint sheet is its only member.
pub struct MovementRun<'r, 'a> {
    pub members: Vec<Member<'r, 'a>>,
    /// The steps that can be executed, in an order that is possible.
    pub order: Vec<StepSite<'a>>,
}

pub struct Member<'r, 'a> {
    pub column: TrackColumn,
    pub judged: &'r JudgedPath<'a>,
    pub verdict: Verdict,
    /// How many operations of its printed path are executed.
    pub reach: usize,
    /// Why it does not run.
    pub stop: Option<Finding>,
    /// The shortest order of steps that leads to its fault.
    pub shortest: Option<Vec<StepSite<'a>>>,
}

impl Member<'_, '_> {
    /// Lowers the verdict. The first reason for the worst verdict is kept.
    fn halt(&mut self, verdict: Verdict, before: Option<StepSite>, finding: &Finding) {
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
) -> (Vec<MovementRun<'r, 'a>>, Vec<Finding>) {
    let partners = Partners::of(station);
    let mut findings = partners.wrong_references(station);
    findings.extend(scrambled::proven_by_partners(station));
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
            let groups = partners.groups(station, column, track);
            let ways = groups.len();
            for group in groups {
                joined.extend(group.columns.iter().copied());
                let links = partners.links(&group.columns);
                let combinations = combinations(routes, &group, track);
                let limit = match ways * combinations.len().max(1) {
                    ways @ ..=MAX_PATHS => MAX_STATES / ways,
                    _ => 0,
                };
                for combination in combinations {
                    let paths: Vec<_> = combination
                        .iter()
                        .map(|m| std::ptr::from_ref(m.judged))
                        .collect();
                    if known.insert((paths, group.absent.len())) {
                        movements.push(run_together(
                            station,
                            combination,
                            &group,
                            &links,
                            limit,
                            &mut findings,
                        ));
                    }
                }
                let doubts = group.absent.into_iter().filter(Finding::needs_a_look);
                findings.extend(doubts.chain(group.doubts));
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
        finding.code != Code::PartnerMissing || seen.insert((sheet, finding.message.en.clone()))
    });
    findings
}

/// Every choice of one path for each column.
fn combinations<'r, 'a>(
    routes: &'r Routes<'a>,
    group: &PostGroup,
    track: Option<&Track>,
) -> Vec<Vec<Member<'r, 'a>>> {
    let mut combinations: Vec<Vec<(TrackColumn, &JudgedPath)>> = vec![Vec::new()];
    for &column in &group.columns {
        let on = |same: fn(&Track, &Track) -> bool| -> Vec<&JudgedPath> {
            let suits = |j: &&JudgedPath| j.path.track.zip(track).is_none_or(|(a, b)| same(a, b));
            routes.of(column).iter().filter(suits).collect()
        };
        let mut choices = [Track::eq, Track::meets, |_: &Track, _: &Track| true]
            .into_iter()
            .map(on);
        let paths = choices.find(|paths| !paths.is_empty()).unwrap_or_default();
        let longer = combinations.iter().flat_map(|combination| {
            (paths.iter())
                .map(move |&judged| [combination.as_slice(), &[(column, judged)]].concat())
        });
        combinations = longer.take(MAX_PATHS + 1).collect();
    }
    let member = |(column, judged): (TrackColumn, &'r JudgedPath<'a>)| Member {
        column,
        judged,
        verdict: judged.verdict,
        reach: judged.reach,
        stop: judged.stop.clone(),
        shortest: None,
    };
    (combinations
        .into_iter()
        .map(|combination| combination.into_iter().map(member).collect()))
    .collect()
}

fn run_together<'r, 'a>(
    station: &Station<'a>,
    mut members: Vec<Member<'r, 'a>>,
    group: &PostGroup,
    links: &[Link<'a>],
    max_states: usize,
    findings: &mut Vec<Finding>,
) -> MovementRun<'r, 'a> {
    let unexplored = members.iter().find(|m| m.judged.path.ops.is_empty());
    if let Some(finding) = unexplored.and_then(|member| member.stop.clone()) {
        (members.iter_mut()).for_each(|m| m.halt(Verdict::Incomplete, None, &finding));
    } else if members.len() > 1 {
        findings.extend(judge_together(
            station,
            &mut members,
            group,
            links,
            max_states,
        ));
    }
    let paths: Vec<&[Op]> = members.iter().map(|m| &m.judged.path.ops[..]).collect();
    let printed = Interleaving::new(&paths, links);
    let is_reached = |turn: usize| {
        let reach = members[printed.turns[turn].post_index].reach;
        printed.ops_of(turn).iter().all(|op| op.serial < reach)
    };
    let (order, progress) = printed.schedule(is_reached);
    for (post_index, member) in members.iter_mut().enumerate() {
        if let Some(turn) = printed.next(&progress, post_index) {
            let site = printed.site(turn);
            match (printed.awaited(&progress, turn), member.verdict) {
                (Some(awaited), Verdict::Runs) => {
                    let finding = partner_stops(site, printed.site(awaited));
                    member.halt(Verdict::Incomplete, Some(site), &finding);
                    findings.push(finding);
                }
                (_, Verdict::Fails) if member.shortest.is_none() => {
                    member.shortest = way_to(&printed, post_index, member.reach);
                }
                _ => {}
            }
        }
        if let Some(finding) = group.absent.first() {
            let finding = waiting_note(member, finding);
            member.halt(Verdict::Incomplete, None, &finding);
            findings.extend((!finding.needs_a_look()).then_some(finding));
        }
    }
    let order = order.into_iter().map(|turn| printed.site(turn)).collect();
    MovementRun { members, order }
}

/// Tells each post's sheet, and not only the one that names it, that a partner cannot be read.
fn waiting_note(member: &Member, absent: &Finding) -> Finding {
    let mut note = absent.clone();
    let Some(first) = member
        .judged
        .path
        .ops
        .first()
        .filter(|_| !note.needs_a_look())
    else {
        return note;
    };
    let site = first.own_site();
    if (note.cell.as_ref()).is_some_and(|cell| cell.procedure != site.procedure.id) {
        let subject = Subject::part(site, Part::Label);
        note = subject.saying(Wording::PartnerUnreadable, note.message);
        note.related.clone_from(&absent.related);
    }
    if member.judged.verdict == Verdict::Runs {
        note.code = Code::OwnStepsRan;
        findings::add_sentence(&mut note, &Wording::OwnStepsRan.fill(&[]));
    }
    note
}

/// The steps that must come before the operation `reach` of one post, whatever else goes wrong.
fn way_to<'a>(
    printed: &Interleaving<'a>,
    post_index: usize,
    reach: usize,
) -> Option<Vec<StepSite<'a>>> {
    let mut turns = printed.by_post[post_index].clone();
    let stop = turns.find(|&turn| printed.ops_of(turn).iter().any(|op| op.serial >= reach))?;
    let (order, _) = printed.schedule(|turn| turn != stop);
    let way = printed.leading_to(&order, &[stop]);
    Some(way.into_iter().map(|turn| printed.site(turn)).collect())
}

/// The paths are taken as adjusted, so that a sheet's own fault is not found again.
fn judge_together<'a>(
    station: &Station<'a>,
    members: &mut [Member<'_, 'a>],
    group: &PostGroup,
    links: &[Link<'a>],
    max_states: usize,
) -> Vec<Finding> {
    let paths: Vec<&[Op]> = members.iter().map(|m| &m.judged.adjusted[..]).collect();
    let interleaving = Interleaving::new(&paths, links);
    let mut findings = Vec::new();
    for (own, other) in both_ways(links) {
        if let Some((turn, finding)) = unanswered(&interleaving, links, own, other) {
            let member = &mut members[interleaving.turns[turn].post_index];
            member.halt(Verdict::Fails, Some(own.site), &finding);
            findings.push(finding);
        }
    }
    for (waiting, ringing) in laws::unrung(&interleaving.ops) {
        let [ringer, post] = [waiting.party(), waiting.post].map(|p| plain(p.unwrap_or_default()));
        let holes = [("ringer", &ringer), ("post", &post)];
        let finding = Finding {
            related: ringing.map(Op::cell),
            ..Subject::line_of(waiting).finding(Wording::RungElsewhere, &holes)
        };
        let site = waiting.own_site();
        for member in members.iter_mut().filter(|m| m.column == site.column) {
            member.halt(Verdict::Incomplete, Some(site), &finding);
        }
        findings.push(finding);
    }
    let is_loose = |turn: usize| {
        interleaving.turns[turn].awaits.is_empty()
            && StepRole::of(interleaving.site(turn).step) == StepRole::AwaitsWindow
    };
    let sound = group.absent.is_empty()
        && !interleaving.ops.iter().any(Op::is_gap)
        && !(0..interleaving.turns.len()).any(is_loose);
    let context = ClashContext {
        station,
        paths: &paths,
        links,
        interleaving: &interleaving,
        sound,
    };
    let clash = match interleaving.explore(station, sound, max_states) {
        Exploration::Finishes => None,
        // It may be the doing of a sheet's own fault, or of the change that mends that.
        _ if members.iter().any(|m| m.judged.verdict == Verdict::Fails) => None,
        Exploration::Deadlock(progress) => context.deadlock(&progress),
        Exploration::Breaks(breach, done) => context.race(breach, &done),
        Exploration::TooLarge => {
            if let Some(finding) =
                (interleaving.ops.first()).map(|op| Subject::of(op).finding(Wording::TooLarge, &[]))
            {
                (members.iter_mut()).for_each(|m| m.halt(Verdict::Incomplete, None, &finding));
                findings.push(finding);
            }
            None
        }
    };
    if let Some(clash) = clash {
        for post_index in clash.stuck {
            let mut turns = interleaving.by_post[post_index]
                .clone()
                .map(|turn| interleaving.site(turn));
            let next = turns.find(|site| !clash.order.iter().any(|done| done.is_step(site.step)));
            if members[post_index].verdict < Verdict::Fails {
                members[post_index].shortest = Some(clash.order.clone());
            }
            members[post_index].halt(Verdict::Fails, next, &clash.finding);
        }
        findings.push(clash.finding);
    }
    findings
}

/// A venster is handed over on this route, but the partner's step is blank for it.
fn unanswered(
    interleaving: &Interleaving,
    links: &[Link],
    own: End,
    other: End,
) -> Option<(usize, Finding)> {
    let turn = interleaving
        .turn(own.site)
        .filter(|_| own.role.is_window() && other.role.is_window())?;
    let mut ops = interleaving.ops_of(turn).iter();
    let window = ops.find(|op| op.device.is_some() && op.printed().is_some())?;
    let mut mates = both_ways(links).filter(|(end, _)| end.is(&own));
    if mates.any(|(_, mate)| interleaving.turn(mate.site).is_some()) {
        return None;
    }
    let there = wording::step(other.site, own.site);
    let finding = Finding {
        related: Some(other.site.cell(Part::Label)),
        ..Subject::of(window).finding(Wording::HandOverMissing, &[("there", &there)])
    };
    Some((turn, finding))
}

fn partner_stops(waiting: StepSite, awaited: StepSite) -> Finding {
    let there = wording::step(awaited, waiting);
    Finding {
        related: Some(awaited.cell(Part::Label)),
        ..Subject::part(waiting, Part::Label).finding(Wording::PartnerStops, &[("there", &there)])
    }
}
