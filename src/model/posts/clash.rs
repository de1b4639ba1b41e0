//! Findings for sheets that each run alone, but not together.

use super::interleave::{Exploration, Interleaving, MAX_STATES, NextTurns};
use super::links::Link;
use crate::domain::codes::Wording;
use crate::domain::message::{fill, joined, plain, sentences};
use crate::domain::regulation::{Finding, Message, Part};
use crate::model::diagnosis::{self, Fault};
use crate::model::findings::Subject;
use crate::model::laws::Breach;
use crate::model::op::{self, Op, StepSite, own_post};
use crate::model::station::Station;
use crate::model::wording;

/// A finding, with the shortest order of steps that leads to it.
pub struct Clash<'a> {
    pub finding: Finding,
    pub order: Vec<StepSite<'a>>,
    /// The posts that cannot go on.
    pub stuck: Vec<usize>,
}

pub struct ClashContext<'s, 'a> {
    pub station: &'s Station<'a>,
    pub paths: &'s [&'s [Op<'a>]],
    pub links: &'s [Link<'a>],
    pub interleaving: &'s Interleaving<'a>,
    pub sound: bool,
}

impl<'a> ClashContext<'_, 'a> {
    pub fn deadlock(&self, progress: &NextTurns) -> Option<Clash<'a>> {
        let interleaving = self.interleaving;
        // Following who waits for whom ends in the circle of posts that wait for each other.
        let mut turn =
            (0..progress.len()).find_map(|post_index| interleaving.next(progress, post_index))?;
        let mut circle = Vec::new();
        while !circle.contains(&turn) {
            circle.push(turn);
            turn = progress[interleaving.turns[interleaving.awaited(progress, turn)?].post_index];
        }
        let circle: Vec<usize> = circle.into_iter().skip_while(|&t| t != turn).collect();
        let (all, _) = interleaving.schedule(|_| true);
        let order = interleaving.leading_to(&all, &circle);
        let reordering = circle.iter().find_map(|&t| Some((t, self.reordering(t)?)));
        let site = interleaving.site(reordering.as_ref().map_or(turn, |reordering| reordering.0));
        let wait = |&turn: &usize| {
            let awaited = interleaving.site(interleaving.awaited(progress, turn)?);
            let words = [
                ("step", &wording::step(interleaving.site(turn), site)),
                ("there", &wording::step(awaited, site)),
            ];
            Some(fill(
                ["{step} waits for {there}", "{step} wacht op {there}"],
                &words,
            ))
        };
        let waits = joined(&circle.iter().filter_map(wait).collect::<Vec<_>>(), "; ");
        let complaint = Wording::Deadlock.fill(&[("it", &waits)]);
        let message = self.message(complaint, &order, reordering.map(|reordering| reordering.1));
        let mut others = circle.iter().map(|&turn| interleaving.site(turn));
        let related = others.find(|other| !other.is_step(site.step));
        Some(Clash {
            finding: Finding {
                related: related.map(|other| other.cell(Part::Label)),
                ..Subject::part(site, Part::Label).saying(Wording::Deadlock, message)
            },
            order: order.iter().map(|&turn| interleaving.site(turn)).collect(),
            stuck: circle
                .iter()
                .map(|&t| interleaving.turns[t].post_index)
                .collect(),
        })
    }

    pub fn race(&self, breach: Breach, done: &[usize]) -> Option<Clash<'a>> {
        let interleaving = self.interleaving;
        let fault = Fault::of(breach, &interleaving.ops);
        let turn = interleaving.turn_of(breach.at)?;
        let other = breach.other.and_then(|other| interleaving.turn_of(other));
        let mut order = interleaving.leading_to(done, &[turn, other.unwrap_or(turn)]);
        order.retain(|&earlier| earlier != turn || breach.law.is_final());
        let complaint = diagnosis::complaint(&self.station.inventory, &[fault], fault.op.site)?;
        let message = self.message(complaint, &order, self.reordering(turn));
        Some(Clash {
            finding: Finding {
                related: fault.other.map(|other| other.cell()),
                ..Subject::of(&fault.op).saying(breach.law.complaint, message)
            },
            order: order.iter().map(|&turn| interleaving.site(turn)).collect(),
            stuck: vec![interleaving.turns[turn].post_index],
        })
    }

    /// The nearest place on its own sheet for a step, at which all posts finish in every order.
    fn reordering(&self, turn: usize) -> Option<Message> {
        let (site, post_index) = (
            self.interleaving.site(turn),
            self.interleaving.turns[turn].post_index,
        );
        let path = self.paths[post_index];
        let mut steps: Vec<_> = op::steps(path).enumerate().collect();
        let own = steps
            .iter()
            .position(|(_, s)| path[s.start].site.is_step(site.step))?;
        let (_, range) = steps.remove(own);
        steps.sort_by_key(|(index, _)| index.abs_diff(own));
        let faults = |path: &[Op<'a>]| diagnosis::faults(self.station, path).len();
        let (index, beside) =
            steps
                .into_iter()
                .take(2 * diagnosis::MAX_MOVE)
                .find(|(index, step)| {
                    let place = if *index < own { step.start } else { step.end };
                    let moved = op::moved(path, range.clone(), place);
                    let mut paths = self.paths.to_vec();
                    paths[post_index] = &moved;
                    let outcome = || {
                        Interleaving::new(&paths, self.links).explore(
                            self.station,
                            self.sound,
                            MAX_STATES,
                        )
                    };
                    faults(&moved) <= faults(path) && matches!(outcome(), Exploration::Finishes)
                })?;
        let remedy = wording::moving(site, index < own, path[beside.start].site, site);
        Some(wording::remedy_clause(&remedy))
    }

    fn message(&self, complaint: Message, order: &[usize], reordering: Option<Message>) -> Message {
        let turns = &self.interleaving.turns;
        let runs = order.chunk_by(|&a, &b| turns[a].post_index == turns[b].post_index);
        let stretch = |run: &[usize]| {
            let (first, last) = (
                self.interleaving.site(*run.first()?),
                self.interleaving.site(*run.last()?),
            );
            let post = own_post(first.procedure).unwrap_or_default();
            Some(match run.len() {
                1 => format!("{post} {}", first.label()),
                _ => format!("{post} {}-{}", first.label(), last.label()),
            })
        };
        let way = runs.filter_map(stretch).collect::<Vec<_>>().join(", ");
        let template = [
            "the shortest way there is {it}",
            "de kortste weg daarheen is {it}",
        ];
        let way = (!way.is_empty()).then(|| fill(template, &[("it", &plain(way))]));
        sentences([Some(complaint), way, reordering].iter().flatten())
    }
}
