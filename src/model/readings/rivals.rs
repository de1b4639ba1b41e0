//! Finds the cells whose other readings would change the data.

use super::LEGIBLE;
use super::describe::difference;
use crate::domain::origin::{Alternative, Confidence};
use crate::domain::regulation::{
    Action, CellRef, Device, Part, Procedure, Reading, Reference, Regulation, RouteNo, State, Step,
    Verb,
};
use crate::interpret::grammar;
use crate::interpret::step_meaning;

/// How many of a cell's other meanings are tried.
const MOST_RIVALS: usize = 4;
/// Cells that all have one rival with this chance may all be misread, as their shape is.
const SHARED_DOUBT: f32 = 0.15;

pub struct Contested {
    pub cell: CellRef,
    /// The chance that the cell means what it is read as.
    pub chance: f32,
    /// Readings with another meaning, the likeliest first.
    pub rivals: Vec<Alternative>,
    /// Every device in it is named by another step of the same route too.
    pub is_confirmed: bool,
    pub has_numbers: bool,
    /// A rival that every step that would confirm the cell has too.
    pub shared_rival: Option<Alternative>,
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
    let is_shared = |rival: &&Alternative| {
        let change = changed_words(reading, rival);
        let has_it = |mirror: &Reading| {
            (mirror.alternatives.iter()).any(|other| changed_words(mirror, other) == change)
        };
        change.is_some()
            && named().any(|action| {
                let mut mirrors = mirrors(action, step, procedure).peekable();
                mirrors.peek().is_some() && mirrors.all(has_it)
            })
    };
    is_contested.then(|| Contested {
        shared_rival: rivals.iter().map(|it| &it.1).find(is_shared).cloned(),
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
            && named().all(|action| mirrors(action, step, procedure).next().is_some()),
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

/// The words that a likely enough alternative replaces, and by what.
fn changed_words<'a>(reading: &'a Reading, other: &'a Alternative) -> Option<(&'a str, &'a str)> {
    let (span, new) = difference(&reading.text, &other.text);
    (other.confidence.probability() >= SHARED_DOUBT).then_some((span.of(&reading.text)?, new))
}

/// The legible cells of other steps that name the same device. What is set is restored, and what
/// is freed is worked: two misreadings would have to agree.
fn mirrors<'a>(
    action: &'a Action,
    own: &'a Step,
    procedure: &'a Procedure,
) -> impl Iterator<Item = &'a Reading> {
    let is_mirror = move |other: &&Action| {
        other.device == action.device
            && action.verb != Verb::RequireNormal
            && ![action.verb, Verb::RequireNormal].contains(&other.verb)
            && (action.routes.iter()).all(|route| other.routes.contains(route))
    };
    let others = procedure.steps.iter().filter(|step| step.id != own.id);
    others
        .flat_map(move |step| {
            let mirrors = step.actions.iter().filter(is_mirror);
            mirrors.filter_map(|other| step.reading(other.source.part))
        })
        .filter(|reading| (reading.confidence).is_none_or(|it| it.probability() >= LEGIBLE))
}
