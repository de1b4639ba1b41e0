//! Findings for sheets that each run alone, but not together.

use super::ensemble::{Ensemble, MAX_STATES, Outcome, Progress};
use super::links::Link;
use crate::domain::regulation::{Finding, Message, Part};
use crate::model::diagnosis::{self, Fault};
use crate::model::findings::{DEADLOCK, Subject};
use crate::model::machine::Breach;
use crate::model::op::{self, Op, Site, own_post};
use crate::model::station::Station;
use crate::model::wording::{self, fill, plain};

/// A finding, with the shortest order of steps that leads to it.
pub struct Clash<'a> {
    pub finding: Finding,
    pub order: Vec<Site<'a>>,
    /// The posts that cannot go on.
    pub strands: Vec<usize>,
}

pub struct Setting<'s, 'a> {
    pub station: &'s Station<'a>,
    pub paths: &'s [&'s [Op<'a>]],
    pub links: &'s [Link<'a>],
    pub ensemble: &'s Ensemble<'a>,
    pub sound: bool,
}

impl<'a> Setting<'_, 'a> {
    pub fn deadlock(&self, progress: &Progress) -> Option<Clash<'a>> {
        let ensemble = self.ensemble;
        // Following who waits for whom ends in the circle of posts that wait for each other.
        let mut turn = (0..progress.len()).find_map(|strand| ensemble.next(progress, strand))?;
        let mut circle = Vec::new();
        while !circle.contains(&turn) {
            circle.push(turn);
            turn = progress[ensemble.turns[ensemble.awaited(progress, turn)?].strand];
        }
        let circle: Vec<usize> = circle.into_iter().skip_while(|&t| t != turn).collect();
        let (all, _) = ensemble.schedule(|_| true);
        let order = ensemble.leading_to(&all, &circle);
        let mend = circle.iter().find_map(|&t| Some((t, self.mend(t)?)));
        let site = ensemble.site(mend.as_ref().map_or(turn, |mend| mend.0));
        let wait = |&turn: &usize| {
            let awaited = ensemble.site(ensemble.awaited(progress, turn)?);
            let words = [
                ("step", &wording::step(ensemble.site(turn), site)),
                ("there", &wording::step(awaited, site)),
            ];
            Some(fill(
                ["{step} waits for {there}", "{step} wacht op {there}"],
                &words,
            ))
        };
        let waits = wording::joined(&circle.iter().filter_map(wait).collect::<Vec<_>>(), "; ");
        let complaint = fill(
            [
                "the posts wait for each other: {it}",
                "de posten wachten op elkaar: {it}",
            ],
            &[("it", &waits)],
        );
        let message = self.message(complaint, &order, mend.map(|mend| mend.1));
        let mut others = circle.iter().map(|&turn| ensemble.site(turn));
        let related = others.find(|other| !other.is_step(site.step));
        Some(Clash {
            finding: Finding {
                related: related.map(|other| other.cell(Part::Label)),
                ..DEADLOCK.on(&Subject::part(site, Part::Label), message)
            },
            order: order.iter().map(|&turn| ensemble.site(turn)).collect(),
            strands: circle.iter().map(|&t| ensemble.turns[t].strand).collect(),
        })
    }

    pub fn race(&self, breach: Breach, done: &[usize]) -> Option<Clash<'a>> {
        let ensemble = self.ensemble;
        let fault = Fault::of(breach, &ensemble.ops);
        let turn = ensemble.turn_of(breach.at)?;
        let other = breach.other.and_then(|other| ensemble.turn_of(other));
        let mut order = ensemble.leading_to(done, &[turn, other.unwrap_or(turn)]);
        order.retain(|&earlier| earlier != turn || breach.law.is_final());
        let complaint = wording::complaint(&self.station.inventory, &[fault], fault.op.site)?;
        let message = self.message(complaint, &order, self.mend(turn));
        Some(Clash {
            finding: Finding {
                related: fault.other.map(|other| other.cell()),
                ..Subject::of(&fault.op).finding(breach.law.code, breach.law.severity, message)
            },
            order: order.iter().map(|&turn| ensemble.site(turn)).collect(),
            strands: vec![ensemble.turns[turn].strand],
        })
    }

    /// The nearest place on its own sheet for a step, at which all posts finish in every order.
    fn mend(&self, turn: usize) -> Option<Message> {
        let (site, strand) = (self.ensemble.site(turn), self.ensemble.turns[turn].strand);
        let path = self.paths[strand];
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
                    paths[strand] = &moved;
                    let outcome = || {
                        Ensemble::new(&paths, self.links).explore(
                            self.station,
                            self.sound,
                            MAX_STATES,
                        )
                    };
                    faults(&moved) <= faults(path) && matches!(outcome(), Outcome::Finishes)
                })?;
        let remedy = wording::moving(site, index < own, path[beside.start].site, site);
        Some(wording::mended_if(&remedy))
    }

    fn message(&self, complaint: Message, order: &[usize], mend: Option<Message>) -> Message {
        let turns = &self.ensemble.turns;
        let runs = order.chunk_by(|&a, &b| turns[a].strand == turns[b].strand);
        let stretch = |run: &[usize]| {
            let (first, last) = (
                self.ensemble.site(*run.first()?),
                self.ensemble.site(*run.last()?),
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
        wording::sentences([Some(complaint), way, mend].iter().flatten())
    }
}
