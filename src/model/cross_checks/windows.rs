//! Each venster has its own colours and its own partners, on every sheet.

use std::collections::{BTreeMap, BTreeSet};

use super::trusted;
use crate::domain::codes::Wording;
use crate::domain::message::plain;
use crate::domain::regulation::{Finding, Kind, Message, State, Verb};
use crate::model::findings::Subject;
use crate::model::inventory::{DeviceId, Item};
use crate::model::op::Op;
use crate::model::route::Routes;
use crate::model::station::Station;
use crate::model::wording;

/// What the steps say about one thing: each answer with the operations that give it, one a step.
struct WindowPoll<'o, 'a, T>(BTreeMap<T, Vec<&'o Op<'a>>>);

impl<T> Default for WindowPoll<'_, '_, T> {
    fn default() -> Self {
        Self(BTreeMap::new())
    }
}

impl<'o, 'a, T: Ord> WindowPoll<'o, 'a, T> {
    fn add(&mut self, answer: T, op: &'o Op<'a>) {
        self.0.entry(answer).or_default().push(op);
    }

    /// A finding for each operation whose answer no more steps give than another answer.
    fn dissent(&self, say: impl Fn(&T, &Op, &Message) -> Finding) -> Vec<Finding> {
        let weight = |ops: &[&Op]| {
            let steps = ops.iter().map(|op| std::ptr::from_ref(op.site.step));
            steps.collect::<BTreeSet<_>>().len()
        };
        let mut findings = Vec::new();
        let Some((usual, many)) = self.0.iter().max_by_key(|(_, ops)| weight(ops)) else {
            return findings;
        };
        for op in (self.0.iter().filter(|(answer, _)| *answer != usual)).flat_map(|(_, ops)| ops) {
            if let Some(witness) = many.iter().find(|other| !other.same_step(op)) {
                let finding = say(usual, op, &wording::step(witness.site, op.site));
                findings.push(Finding {
                    related: Some(witness.cell()),
                    ..finding
                });
            }
        }
        findings
    }
}

fn is_window(item: &Item) -> bool {
    item.kind() == Kind::Venster
}

pub fn colours(station: &Station, routes: &Routes) -> Vec<Finding> {
    let mut polls: BTreeMap<(DeviceId, bool), WindowPoll<State>> = BTreeMap::new();
    for op in routes.judged.values().flatten().flat_map(trusted) {
        let is_free = matches!(op.verb, Verb::Release | Verb::RequireFree);
        if let (Some(id), Some(colour)) = (op.device, op.state)
            && station.is(op, is_window)
            && (is_free || op.verb == Verb::Operate)
        {
            polls.entry((id, is_free)).or_default().add(colour, op);
        }
    }
    let mut findings = Vec::new();
    for (&(id, is_free), poll) in &polls {
        let device = wording::device(&station.inventory[id].device);
        findings.extend(poll.dissent(|usual, op, there| {
            let colour = plain(op.state.unwrap_or(*usual));
            let words = [
                ("device", &device),
                ("colour", &colour),
                ("usual", &plain(usual)),
                ("there", there),
            ];
            Subject::of(op).finding(Wording::WindowColour, &words)
        }));
        let blocked = polls.get(&(id, false)).filter(|_| is_free);
        findings.extend(blocked.and_then(|blocked| same_colour(&device, poll, blocked)));
    }
    findings
}

/// All steps agree, but give the venster one colour whether it is free or blocked.
fn same_colour(
    device: &Message,
    free: &WindowPoll<State>,
    blocked: &WindowPoll<State>,
) -> Option<Finding> {
    let (colour, freeing) = free.0.first_key_value().filter(|_| free.0.len() == 1)?;
    let working = blocked.0.get(colour).filter(|_| blocked.0.len() == 1)?;
    let (op, other) = (freeing.first()?, working.first()?);
    let words = [
        ("device", device),
        ("colour", &plain(colour)),
        ("there", &wording::step(other.site, op.site)),
    ];
    Some(Finding {
        related: Some(other.cell()),
        ..Subject::of(op).finding(Wording::OneColour, &words)
    })
}

/// What is asked about a venster.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum WindowQuestion {
    /// Which venster at another post it frees, with these krukjes over at the two posts.
    Frees(DeviceId, Vec<DeviceId>),
    /// Which venster frees it, or none if the train does.
    FreedByTrain(DeviceId),
}

pub fn partners(station: &Station, routes: &Routes) -> Vec<Finding> {
    let mut polls: BTreeMap<WindowQuestion, WindowPoll<Option<DeviceId>>> = BTreeMap::new();
    let is_lock = |&id: &DeviceId| station.inventory[id].is_lock();
    for judged in (routes.judged.values().flatten()).filter(|j| !j.suspects.iter().any(is_lock)) {
        let mut over: BTreeSet<DeviceId> = BTreeSet::new();
        let is_trusted = |op: &&Op| {
            op.printed().is_some()
                && station.is(op, is_window)
                && op.device.is_some_and(|id| !judged.suspects.contains(&id))
        };
        for step in judged.adjusted.chunk_by(Op::same_step) {
            let windows = |verb| {
                step.iter()
                    .filter(move |op| op.verb == verb)
                    .filter(is_trusted)
            };
            let by_train = step.iter().any(|op| op.verb.is_passage());
            for freed in windows(Verb::Release) {
                let worked = windows(Verb::Operate).next();
                if let Some(id) = freed.device.filter(|_| by_train || worked.is_some()) {
                    let poll = polls.entry(WindowQuestion::FreedByTrain(id)).or_default();
                    poll.add(by_train.then_some(id), freed);
                }
                let is_only = windows(Verb::Release)
                    .filter(|op| op.post == freed.post)
                    .count()
                    == 1;
                if let Some(worked) = worked.filter(|w| is_only && w.post != freed.post)
                    && let Some(id) = worked.device
                {
                    let posts = [worked.post, freed.post];
                    let locks = over
                        .iter()
                        .filter(|&&id| posts.contains(&station.inventory[id].post()));
                    let question = WindowQuestion::Frees(id, locks.copied().collect());
                    polls.entry(question).or_default().add(freed.device, freed);
                }
            }
            for op in step.iter().filter(|op| station.is(op, Item::is_lock)) {
                match op.verb {
                    Verb::Reverse => over.extend(op.device),
                    Verb::Restore => over.retain(|&id| Some(id) != op.device),
                    _ => {}
                }
            }
        }
    }
    let name = |id: Option<DeviceId>| wording::devices(&station.inventory, id.as_slice());
    let dissent = polls.iter().flat_map(|(question, poll)| {
        poll.dissent(|usual, op, there| {
            let (wording, worked) = match (question, usual) {
                (WindowQuestion::Frees(worked, _), _) => (Wording::WindowPartner, Some(*worked)),
                (_, Some(_)) => (Wording::FreedByWindow, None),
                (_, None) => (Wording::FreedByTrain, None),
            };
            let words = [
                ("worked", &name(worked)),
                ("device", &name(op.device)),
                ("usual", &name(*usual)),
                ("there", there),
            ];
            Subject::of(op).finding(wording, &words)
        })
    });
    dissent.collect()
}

#[cfg(test)]
mod tests {
    use crate::model::fixture::{check_law, check_runs};

    fn sheet(krukje: &str, partner: &str, colour: &str) -> String {
        format!(
            "== {krukje}{partner}{colour} \n A reverse krukje {krukje}
             A operate venster 2 wit; release venster T:{partner} {colour}
             T operate venster {partner}; release venster A:2 rood \n A restore krukje {krukje} \n"
        )
    }

    #[test]
    fn window_colour() {
        let usual = sheet("2L", "5", "wit") + &sheet("2R", "5", "wit");
        check_law(
            "window-colour",
            &(usual.clone() + &sheet("3", "5", "groen")),
            &usual,
        );
    }

    #[test]
    fn a_window_has_two_colours() {
        let steps = |colour| format!("T operate venster 2 wit \n T release venster 2 {colour}");
        check_law("window-colour", &steps("wit"), &steps("rood"));
    }

    #[test]
    fn the_partner_depends_on_the_krukje_alone() {
        let with = |krukje| sheet("2L", "5", "wit") + &sheet(krukje, "6", "wit");
        check_law("window-partner", &with("2L"), &with("2R"));
    }

    #[test]
    fn a_window_is_freed_by_the_train_on_every_sheet_or_on_none() {
        let by_train = "T operate venster 2b \n trein last-axle; release venster T:2b";
        let by_window = "T operate venster 2b \n T release venster 3 \n T operate venster 3; release venster 2b";
        check_runs(by_window);
        let both = |second| format!("{by_train} \n == other \n {second}");
        check_law("window-partner", &both(by_window), &both(by_train));
    }
}
