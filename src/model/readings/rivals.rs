//! Finds the cells whose other readings would change the data.

use super::LEGIBLE;
use crate::domain::origin::{Alternative, Confidence};
use crate::domain::regulation::{
    Action, CellRef, Device, Part, Procedure, Reference, Regulation, RouteNo, State, Step, Verb,
};
use crate::interpret::grammar;
use crate::interpret::step_meaning;

/// How many of a cell's other meanings are tried.
const MOST_RIVALS: usize = 4;

pub struct Contested {
    pub cell: CellRef,
    /// The chance that the cell means what it is read as.
    pub chance: f32,
    /// Readings with another meaning, the likeliest first.
    pub rivals: Vec<Alternative>,
    /// Every device in it is named by another step of the same route too.
    pub is_confirmed: bool,
    pub has_numbers: bool,
}

pub fn contested(regulation: &Regulation) -> Vec<Contested> {
    let mut found = Vec::new();
    for procedure in &regulation.procedures {
        for step in procedure.steps.iter().filter(|step| !step.withdrawn) {
            found.extend(
                step.parts()
                    .filter_map(|part| contest(procedure, step, part)),
            );
        }
    }
    found
}

/// What matters of a step to the model, and how much of it is not understood.
#[derive(PartialEq)]
struct ReadingEffect {
    deeds: Vec<(Vec<RouteNo>, Verb, Device, Option<State>)>,
    partners: Vec<String>,
    misses: usize,
}

impl ReadingEffect {
    fn of(procedure: &Procedure, step: &Step) -> Self {
        let (actions, references, misses) = step_meaning(procedure, step);
        let deed = |action: Action| {
            let device = action
                .device
                .filter(|device| device.kind.is_numbered() || device.name.field().is_some())?;
            Some((action.routes, action.verb, device, action.state))
        };
        let partner = |reference: &Reference| format!("{}{:?}", reference.post, reference.step);
        Self {
            deeds: actions.into_iter().filter_map(deed).collect(),
            partners: references.iter().map(partner).collect(),
            misses,
        }
    }
}

fn contest(procedure: &Procedure, step: &Step, part: Part) -> Option<Contested> {
    let reading = step.reading(part).filter(|_| part != Part::Label)?;
    let mut chance = reading.confidence?.probability();
    if reading.alternatives.is_empty() && chance >= LEGIBLE {
        return None;
    }
    let own = ReadingEffect::of(procedure, step);
    let mut trial = step.clone();
    let mut rivals: Vec<(ReadingEffect, Alternative)> = Vec::new();
    // A cell with ink in it is not empty.
    for alternative in reading
        .alternatives
        .iter()
        .filter(|other| part != Part::Actor || !other.text.is_empty())
    {
        let text = match part {
            Part::Text { .. } => {
                grammar::respell(&alternative.text, &grammar::Carried::default()).0
            }
            _ => alternative.text.clone(),
        };
        trial.reading_mut(part)?.text.clone_from(&text);
        let meaning = ReadingEffect::of(procedure, &trial);
        let share = alternative.confidence.probability();
        // What the grammar cannot read was not typed.
        if meaning == own || meaning.misses > own.misses {
            chance += share;
        } else if let Some((_, known)) = rivals.iter_mut().find(|(known, _)| *known == meaning) {
            known.confidence = Confidence::from_probability(known.confidence.probability() + share);
        } else {
            rivals.push((
                meaning,
                Alternative {
                    text,
                    ..*alternative
                },
            ));
        }
    }
    rivals.sort_by_key(|(_, rival)| std::cmp::Reverse(rival.confidence));
    let named = || {
        step.actions
            .iter()
            .filter(|action| action.source.part == part && is_numbered(action))
    };
    let is_contested = !rivals.is_empty() || (chance < LEGIBLE && named().next().is_some());
    is_contested.then(|| Contested {
        cell: procedure.cell(Some(step), part),
        // A reading that is not understood yields to any that is.
        chance: if rivals
            .iter()
            .any(|(meaning, _)| meaning.misses < own.misses)
        {
            0.0
        } else {
            chance
        },
        has_numbers: named().next().is_some(),
        is_confirmed: named().next().is_some()
            && named().all(|action| is_mirrored(action, step, procedure)),
        rivals: rivals
            .into_iter()
            .map(|(_, rival)| rival)
            .take(MOST_RIVALS)
            .collect(),
    })
}

fn is_numbered(action: &Action) -> bool {
    action
        .device
        .as_ref()
        .is_some_and(|device| device.kind.is_numbered())
}

/// What is set is restored, and what is freed is worked: two misreadings would have to agree.
fn is_mirrored(action: &Action, own: &Step, procedure: &Procedure) -> bool {
    let is_mirror = |step: &Step, other: &Action| {
        let confidence = step
            .reading(other.source.part)
            .and_then(|reading| reading.confidence);
        other.device == action.device
            && ![action.verb, Verb::RequireNormal].contains(&other.verb)
            && action
                .routes
                .iter()
                .all(|route| other.routes.contains(route))
            && confidence.is_none_or(|confidence| confidence.probability() >= LEGIBLE)
    };
    let mut others = procedure.steps.iter().filter(|step| step.id != own.id);
    action.verb != Verb::RequireNormal
        && others.any(|step| step.actions.iter().any(|other| is_mirror(step, other)))
}
